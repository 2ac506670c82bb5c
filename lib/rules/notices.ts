// Tells the user of rules that silently do nothing.
import { compareLocations, type Location } from '../base/location.js';
import { SOURCE_KINDS } from '../base/source-kind.js';
import { closestTo, suggestion } from '../base/suggestions.js';
import { ABI_CATEGORIES, type AbiList } from './abi-list.js';
import { annotationsOf } from './attributes.js';
import { findChecker } from './compile-entry.js';
import { type ArgumentText, type Entry, namesOf } from './entries.js';
import { type EntryIndex, isInScope, type Match, scopeOf, unqualified } from './entry-index.js';
import { type FunctionIdentity, RESULT } from './rule-set.js';
import { explicitParameters } from './signature.js';

export interface DeclaredFunction {
  readonly identity: FunctionIdentity;
  readonly hasBody: boolean;
}

export interface RuleNotice {
  /** Absent for an annotation, which the message places by its function. */
  readonly location?: Location;
  readonly message: string;
}

/** A key that lists arguments, and whether the rule changes them. */
interface ArgumentUse {
  readonly key: string;
  readonly indices: readonly ArgumentText[];
  readonly allowsResult: boolean;
  readonly needsPointer: boolean;
}

export function noticesOf(
  index: EntryIndex,
  abiList: AbiList,
  declared: Iterable<DeclaredFunction>,
  checkerNames: readonly string[],
): RuleNotice[] {
  const functions = [...declared];
  const notices = [...entryNotices(index, functions), ...abiNotices(abiList)];
  notices.sort((left, right) => compareLocations(left.location, right.location));
  const annotations = new Set(functions.flatMap(({ identity }) => annotationFaults(identity, checkerNames)));
  return [...notices, ...[...annotations].sort().map((message) => ({ message }))];
}

function entryNotices(index: EntryIndex, functions: readonly DeclaredFunction[]): Required<RuleNotice>[] {
  if (index.entries.every(({ isBuiltIn }) => isBuiltIn)) return [];
  const matched = new Map<string, DeclaredFunction[]>();
  for (const one of functions) {
    for (const { id, name, entry } of index.match(one.identity, one.hasBody)) {
      const key = `${id} ${name}`;
      if (!entry.isBuiltIn) matched.set(key, [...(matched.get(key) ?? []), one]);
    }
  }
  return index.entries.flatMap((entry, id) => {
    if (entry.isBuiltIn || entry.section === 'Streams') return [];
    return namesOf(entry.fields).flatMap((name) => {
      const match = { id, entry, name };
      const targets = matched.get(`${id} ${name}`) ?? [];
      // A rule may be meant for just one of several overloads.
      const faults = targets.map((target) => faultOn(entry, target));
      const fault =
        faultOf(entry) ??
        (targets.length === 0 ? whyUnmatched(match, functions) : faults.every(Boolean) && faults.sort()[0]);
      const message = `the ${entry.section} rule for '${scopeOf(match)}${unqualified(name)}' ${fault}`;
      return fault ? [{ location: entry.location, message }] : [];
    });
  });
}

function usesOf(entry: Entry): ArgumentUse[] {
  const use = (
    key: string,
    indices: readonly ArgumentText[] = [],
    allowsResult = false,
    needsPointer = false,
  ): ArgumentUse => ({
    key,
    indices,
    allowsResult,
    needsPointer,
  });
  switch (entry.section) {
    case 'Propagations':
      return [use('SrcArgs', entry.fields.SrcArgs), use('DstArgs', entry.fields.DstArgs, true, true)];
    case 'Filters':
      return [use('Args', entry.fields.Args, true)];
    case 'Sinks':
    case 'Validators':
      return [use('Args', entry.fields.Args)];
    case 'Sources':
      return [use('Params', entry.fields.Params)];
    case 'Summaries':
    case 'Streams':
      return [];
  }
}

/** What is wrong with an entry, whichever function it meets. */
function faultOf(entry: Entry): string | undefined {
  const uses = usesOf(entry);
  const misplaced = uses.find(({ indices, allowsResult }) => !allowsResult && indices.includes(RESULT));
  if (misplaced) return `cannot work: ${misplaced.key} has -1, and the result does not exist before the call`;
  if (entry.section === 'Propagations') {
    const { VariadicType = 'None', VariadicIndex, DstArgs } = entry.fields;
    if (VariadicType !== 'None' && VariadicIndex === undefined) return 'cannot work: VariadicType needs VariadicIndex';
    return DstArgs?.length || VariadicType === 'Dst' ? undefined : 'does nothing: it has no DstArgs';
  }
  const isEmpty = uses.length > 0 && uses[0].indices.length === 0 && !('VariadicIndex' in entry.fields);
  return isEmpty ? `does nothing: ${uses[0].key} is empty` : undefined;
}

function faultOn(entry: Entry, { identity, hasBody }: DeclaredFunction): string | undefined {
  if (entry.section === 'Sources' && !hasBody) {
    return 'does nothing: the function has no body here; a function that delivers input belongs under Propagations';
  }
  if (entry.section === 'Validators' && identity.returns === 'void') return 'cannot work: the function returns nothing';
  const parameters = explicitParameters(identity);
  for (const { key, indices, needsPointer } of usesOf(entry)) {
    for (const index of indices) {
      const start = `cannot work: ${key} has ${index}, but`;
      if (index === 'this') {
        if (identity.role === 'function') return `${start} the function has no object`;
      } else if (index === RESULT) {
        if (identity.returns === 'void') return `${start} the function returns nothing`;
      } else if (index >= parameters.length) {
        const count = `${parameters.length} argument${parameters.length === 1 ? '' : 's'}`;
        if (!identity.isVariadic) return `${start} the function takes ${count}, counted from 0`;
      } else if (needsPointer && parameters[index].type !== 'ptr') {
        return `${start} that argument (${parameters[index].spelling}) is passed by value`;
      }
    }
  }
  return undefined;
}

function whyUnmatched(match: Match, functions: readonly DeclaredFunction[]): string {
  const name = unqualified(match.name);
  const namesakes = functions.filter(({ identity }) => identity.name === name);
  if (namesakes.some(({ identity }) => isInScope(match, identity))) {
    return "never applied: its Takes does not fit the function's parameters, or another summary or the body came first";
  }
  const qualified = namesakes.map(({ identity }) => [...identity.scope, name].join('::')).sort();
  const closest = qualified.at(0) ?? closestTo(name, functions.map(({ identity }) => identity.name).sort());
  return `matched no function${closest === undefined ? ' that the program defines or uses' : `; did you mean '${closest}'?`}`;
}

function abiNotices({ lines }: AbiList): Required<RuleNotice>[] {
  const known: readonly string[] = [...ABI_CATEGORIES, 'force_zero_labels'];
  return lines
    .filter(({ category }) => !known.includes(category))
    .map(({ category, location }) => {
      const fault = category === '' ? 'it has no category' : `unknown category '${category}'`;
      return { location, message: `this line does nothing: ${fault}${suggestion(category, ABI_CATEGORIES)}` };
    });
}

function annotationFaults(identity: FunctionIdentity, checkerNames: readonly string[]): string[] {
  return annotationsOf(identity).flatMap(({ role, details }) =>
    details.flatMap((detail) => {
      const [what, known] = role === 'source' ? ['kind', SOURCE_KINDS] : ['checker', checkerNames];
      if (findChecker(detail, known) !== undefined) return [];
      const hint = suggestion(
        detail,
        known.map((full) => full.replace(/^taint\./, '')),
      );
      return [`the taint_${role} annotation of '${identity.name}' has the unknown ${what} '${detail}'${hint}`];
    }),
  );
}
