// DataFlowSanitizer's ABI lists: lines such as `fun:str*=functional`.
import type picomatch from 'picomatch';
import { loadModule } from '../base/load-module.js';
import type { Location } from '../base/location.js';
import { suggestion } from '../base/suggestions.js';
import { errorAt } from './input-file.js';
import type { AbiCategory } from './rule-set.js';

export interface AbiLine {
  readonly pattern: string;
  /** Empty when the line has none. */
  readonly category: string;
  readonly location: Location;
}

/** From the strongest to the weakest, as the sanitizer ranks them. */
export const ABI_CATEGORIES: readonly AbiCategory[] = ['functional', 'discard', 'custom', 'uninstrumented'];

/** The sanitizer knows them all; only `fun` says something about a function. */
const PREFIXES = ['fun', 'src', 'global', 'type', 'mainfile'];

const LONGEST_LINE = 10_000;
const GLOB_CHARACTER = /[*?[{\\]/;

export function parseAbiList(file: string, text: string): AbiLine[] {
  const lines: AbiLine[] = [];
  let isOurSection = true;
  for (const [index, whole] of text.split('\n').entries()) {
    const line = whole.trim();
    const at = (offset: number): Location => ({ file, line: index + 1, column: whole.search(/\S/) + offset + 1 });
    if (line === '' || line.startsWith('#')) continue;
    if (line.length > LONGEST_LINE) throw errorAt(at(0), `the line exceeds the limit of ${LONGEST_LINE} characters`);
    if (line.startsWith('[')) {
      if (!line.endsWith(']')) throw errorAt(at(line.length), "expected ']' at the end of the section's name");
      isOurSection = line
        .slice(1, -1)
        .split('|')
        .some((name) => name !== '' && matcherOf(name)('dataflow'));
      continue;
    }
    const colon = line.indexOf(':');
    if (colon < 0) throw errorAt(at(0), "expected a line such as 'fun:NAME=uninstrumented'");
    const prefix = line.slice(0, colon).trim();
    if (!PREFIXES.includes(prefix)) throw errorAt(at(0), `unknown prefix '${prefix}'${suggestion(prefix, PREFIXES)}`);
    const equals = line.includes('=') ? line.lastIndexOf('=') : line.length;
    const pattern = line.slice(colon + 1, equals).trim();
    if (pattern === '') throw errorAt(at(colon + 1), `expected a name or a pattern after '${prefix}:'`);
    const fault = globFault(pattern);
    if (fault) throw errorAt(at(line.indexOf(pattern, colon) + fault.offset), fault.cause);
    if (isOurSection && prefix === 'fun')
      lines.push({ pattern, category: line.slice(equals + 1).trim(), location: at(0) });
  }
  return lines;
}

export class AbiList {
  private readonly byName = new Map<string, AbiLine[]>();
  private readonly globs: { line: AbiLine; matches: (name: string) => boolean }[] = [];

  constructor(readonly lines: readonly AbiLine[]) {
    for (const line of lines) {
      if (GLOB_CHARACTER.test(line.pattern)) this.globs.push({ line, matches: matcherOf(line.pattern) });
      else this.byName.set(line.pattern, [...(this.byName.get(line.pattern) ?? []), line]);
    }
  }

  linesFor(name: string): AbiLine[] {
    return [
      ...(this.byName.get(name) ?? []),
      ...this.globs.filter(({ matches }) => matches(name)).map(({ line }) => line),
    ];
  }

  /** As in the sanitizer, a body is set aside only for a function that is also `uninstrumented`. */
  categoryOf(name: string, hasBody: boolean): AbiCategory | undefined {
    const categories = this.linesFor(name).map(({ category }) => category);
    if (hasBody && !categories.includes('uninstrumented')) return undefined;
    return ABI_CATEGORIES.find((category) => categories.includes(category));
  }
}

function matcherOf(glob: string): (name: string) => boolean {
  return loadModule<typeof picomatch>('picomatch')(glob, { dot: true, noext: true, nonegate: true, posix: true });
}

function globFault(glob: string): { offset: number; cause: string } | undefined {
  const unclosed = /(?<!\\)(?:\[[^\]]*|\{[^}]*)$/.exec(glob);
  if (unclosed) return { offset: unclosed.index, cause: `'${unclosed[0][0]}' is not closed` };
  const backwards = [...glob.matchAll(/(?<=\[[^\]]*)(\w)-(\w)/g)].find(([, first, last]) => first > last);
  return backwards && { offset: backwards.index, cause: `the range '${backwards[0]}' runs backwards` };
}
