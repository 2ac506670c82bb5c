// Finds the entries that apply to a function.
import { type Entry, type EntryOf, listOf } from './entries.js';
import type { FunctionIdentity } from './rule-set.js';
import { type Fit, fitOf, parseSignature } from './signature.js';
import { type Spelling, spellingsOf } from './spellings.js';

/** An entry under one of its names. */
export interface Match {
  readonly id: number;
  readonly entry: Entry;
  /** As written, so perhaps with a scope. */
  readonly name: string;
}

type SummaryMatch = Match & { readonly entry: EntryOf<'Summaries'> };

export class EntryIndex {
  private readonly byName = new Map<string, Match[]>();

  constructor(readonly entries: readonly Entry[]) {
    entries.forEach((entry, id) => {
      for (const name of listOf(entry.fields.Name)) this.add({ id, entry, name });
      for (const name of listOf(entry.fields.WideName)) this.add({ id, entry, name });
    });
  }

  names(): Iterable<string> {
    return this.byName.keys();
  }

  /** Every entry with this name, whatever its scope. */
  named(name: string): readonly Match[] {
    return this.byName.get(name) ?? [];
  }

  /** The spellings of `name` up to the first that the C library's rules know; just `name` if they know none. */
  spellings(name: string): Spelling[] {
    const spellings = spellingsOf(name);
    const known = spellings.findIndex((spelling) => this.named(spelling.name).some(isForCFunction));
    return spellings.slice(0, Math.max(known, 0) + 1);
  }

  /** The entries for a function, of which at most one is a summary. */
  match(identity: FunctionIdentity, hasBody: boolean): Match[] {
    const spellings = this.spellings(identity.name);
    const last = spellings[spellings.length - 1];
    const library = libraryMatches(this.named(last.name).filter(isForCFunction), last, identity, hasBody);
    // A user's rule for `memcpy` also holds for `__builtin_memcpy`.
    const names = library.length > 0 ? spellings : spellings.slice(0, 1);
    const others = names
      .flatMap(({ name }) => this.named(name))
      .filter((match) => !isForCFunction(match) && match.entry.section !== 'Streams' && isInScope(match, identity));
    // Later files override earlier ones, and the built-in ones come first.
    const candidates = others
      .filter(isSummary)
      .filter(({ entry }) => !hasBody || entry.fields.ReplacesBody !== false)
      .sort((left, right) => right.id - left.id);
    const summary = bestSummary(candidates, identity, last.extra)?.match ?? library.find(isSummary);
    return [...[...library, ...others].filter((match) => !isSummary(match)), ...(summary ? [summary] : [])];
  }

  private add(match: Match): void {
    const name = match.name.includes('::') ? unqualified(match.name) : match.name;
    const matches = this.byName.get(name);
    if (matches) matches.push(match);
    else this.byName.set(name, [match]);
  }
}

export function unqualified(name: string): string {
  return name.replace(/^(?:\w*::)+/, '');
}

/** `Scope`, and what a qualified name adds to it. */
export function scopeOf({ entry, name }: Match): string {
  const scope = entry.fields.Scope?.replace(/(?<=\w)(?:::)?$/, '::') ?? '';
  return scope + name.slice(0, name.length - unqualified(name).length);
}

/** The pieces of a scope must appear in order, and levels may be skipped. `::` alone means the global scope. */
export function isInScope(match: Match, identity: Pick<FunctionIdentity, 'scope'>): boolean {
  const scope = scopeOf(match);
  if (scope === '::') return identity.scope.length === 0;
  let next = 0;
  return scope.split('::').every((piece) => piece === '' || (next = identity.scope.indexOf(piece, next) + 1) > 0);
}

function isForCFunction({ entry, name }: Match): boolean {
  return entry.isBuiltIn && entry.section !== 'Streams' && entry.fields.Scope === undefined && !name.includes('::');
}

function isSummary(match: Match): match is SummaryMatch {
  return match.entry.section === 'Summaries';
}

/** The built-in entries of one name apply together, and only if the function is the library's. */
function libraryMatches(
  matches: readonly Match[],
  spelling: Spelling,
  identity: FunctionIdentity,
  hasBody: boolean,
): readonly Match[] {
  if (matches.length === 0 || identity.role !== 'function') return [];
  const isSystem = identity.inSystemHeader === true;
  if (identity.linkage === 'internal' && !isSystem) return [];
  const isDefinedByProject = hasBody && !(isSystem && identity.linkage !== 'external');
  const isCFunction = identity.hasCLinkage || (identity.scope.length === 0 && identity.name.startsWith('operator '));
  // Test files declare libc by hand in C++, and its headers add overloads such as `strchr` and `abs`.
  const isDeclaredLikeC = identity.scope.length === 0 ? !isDefinedByProject : identity.scope[0] === 'std' && !hasBody;
  if (!isCFunction && (!isDeclaredLikeC || identity.scope.slice(1).some((name) => !name.startsWith('__')))) return [];
  if (spelling.isGuess && isDefinedByProject) return [];

  const summaries = matches.filter(isSummary);
  if (summaries.length === 0) return isDefinedByProject ? [] : matches;
  const best = bestSummary(summaries, identity, spelling.extra);
  if (!best) return [];
  if (isDefinedByProject && (best.fit !== 'exact' || best.match.entry.fields.ReplacesBody === false)) return [];
  return [...matches.filter((match) => !isSummary(match)), best.match];
}

function bestSummary(
  summaries: readonly SummaryMatch[],
  identity: FunctionIdentity,
  extra: number,
): { match: SummaryMatch; fit: Fit } | undefined {
  const fits = summaries.map((match) => ({ match, fit: fitOf(parseSignature(match.entry.fields), identity, extra) }));
  return fits.find(({ fit }) => fit === 'exact') ?? fits.find(({ fit }) => fit === 'loose');
}
