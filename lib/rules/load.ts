// Joins the built-in rules, the user's files and ABI lists into the rule set of a run.
import type * as Crypto from 'node:crypto';
import { resolve } from 'node:path';
import { loadModule } from '../base/load-module.js';
import type { SourceKind } from '../base/source-kind.js';
import { AbiList, parseAbiList } from './abi-list.js';
import { annotationsOf, impliedRule, rulesOfAnnotation, rulesOfOpaqueFunction } from './attributes.js';
import { readBuiltInRules } from './built-in.js';
import { compileEntry } from './compile-entry.js';
import { EntryIndex } from './entry-index.js';
import { readText } from './input-file.js';
import { type DeclaredFunction, noticesOf, type RuleNotice } from './notices.js';
import { parseUserFile } from './rule-file.js';
import { type FunctionIdentity, type FunctionRules, RESULT, type RuleSet } from './rule-set.js';

export interface RuleOptions {
  readonly configFiles: readonly string[];
  readonly abiLists: readonly string[];
  /** The full names of all checkers, plugins' included. */
  readonly checkerNames: readonly string[];
}

/** Throws an `InputError` for a file that cannot be read or is wrong. */
export function loadRules(options: RuleOptions): LoadedRules {
  return new LoadedRules(options);
}

export class LoadedRules implements RuleSet {
  readonly index: EntryIndex;
  readonly abiList: AbiList;
  private readonly checkerNames: readonly string[];
  private readonly texts: string[] = [];

  constructor({ configFiles, abiLists, checkerNames }: RuleOptions) {
    const builtIn = readBuiltInRules();
    const read = (file: string, what: string): string => {
      const text = readText(file);
      this.texts.push(what, text);
      return text;
    };
    this.texts.push(builtIn.text);
    this.checkerNames = checkerNames;
    const entries = distinct(configFiles).flatMap((file) => parseUserFile(file, read(file, 'rules'), checkerNames));
    this.index = new EntryIndex(builtIn.entries.concat(entries));
    this.abiList = new AbiList(distinct(abiLists).flatMap((file) => parseAbiList(file, read(file, 'ABI list'))));
  }

  rulesFor(identity: FunctionIdentity, hasBody: boolean): FunctionRules | undefined {
    const parts = this.index
      .match(identity, hasBody)
      .map(({ entry, id, name }) => compileEntry(entry, id, name, this.checkerNames));
    const isOpaque = !hasBody && !parts.some(({ summary }) => summary);
    if (isOpaque) parts.push(...rulesOfOpaqueFunction(identity));
    parts.push(...annotationsOf(identity).map((one) => rulesOfAnnotation(one, identity, this.checkerNames)));
    const abi = this.abiList.categoryOf([...identity.scope, identity.name].join('::'), hasBody);
    if (abi === 'functional' && !parts.some(({ summary }) => summary)) {
      const flow = { from: { indices: [], rest: 0 }, to: { indices: [RESULT] }, kind: 'custom' as const };
      parts.push({ propagations: [{ ...impliedRule(identity, abi), ...flow }] });
    }
    if (parts.length === 0 && abi === undefined) return undefined;
    return {
      sinks: parts.flatMap(({ sinks }) => sinks ?? []),
      summary: parts.find(({ summary }) => summary)?.summary,
      propagations: parts.flatMap(({ propagations }) => propagations ?? []),
      filters: parts.flatMap(({ filters }) => filters ?? []),
      validators: parts.flatMap(({ validators }) => validators ?? []),
      sources: parts.flatMap(({ sources }) => sources ?? []),
      abi,
    };
  }

  streamKindOf(global: string): SourceKind | undefined {
    const entry = this.index.named(global).findLast((match) => match.entry.section === 'Streams')?.entry;
    return entry?.section === 'Streams' ? entry.fields.Kind : undefined;
  }

  /** The user's rules that cannot work, or that match none of the program's functions. */
  notices(functions: Iterable<DeclaredFunction>): RuleNotice[] {
    return noticesOf(this.index, this.abiList, functions, this.checkerNames);
  }

  /** Changes whenever a rule does. */
  digest(): string {
    const hash = loadModule<typeof Crypto>('node:crypto').createHash('sha256');
    for (const text of this.texts) hash.update(`${text.length}:`).update(text);
    return hash.digest('hex');
  }
}

/** The default file may also be named on the command line. */
function distinct(files: readonly string[]): string[] {
  return [...new Map(files.map((file) => [resolve(file), file])).values()];
}
