import { countOf } from '../report/wording.js';
import { CallDominators } from './call-graph.js';
import { knownRanges, type MapFunction, type MapPart, type ProvenanceMap, type Role } from './model.js';
import type { Sample } from './polyfile.js';
import { type ByteRange, intersectRanges, sizeOfRanges, subtractRanges } from './ranges.js';

/** Entropies are sums of logarithms, so equal ones may differ in their last bits. */
const TOLERANCE = 1e-9;

/** Adds the parts of a sample input to a map, each with the functions that deal with its bytes. */
export function joinSample(map: ProvenanceMap, sample: Sample, notify?: (notice: string) => void): ProvenanceMap {
  const using = (role: Role, range: ByteRange): string[] =>
    map.functions.filter((entry) => intersectRanges(knownRanges(entry[role]), [range]).length > 0).map(({ id }) => id);
  const parts = sample.parts.map(({ name, type, depth, range }) => {
    return { name, type, depth, range, handledBy: using('handles', range), branchedOnBy: using('branchesOn', range) };
  });
  const specialists = findSpecialists(map, sample, parts);
  for (const notice of caveats(map, sample)) notify?.(notice);
  return { ...map, parts: parts.map((part) => ({ ...part, specialists: specialists.get(part.type) ?? [] })) };
}

/**
 * For each type, of the functions that handle it: those within a standard deviation of the lowest entropy, and of
 * these the ones that no other dominates in the call graph.
 */
function findSpecialists(
  map: ProvenanceMap,
  sample: Sample,
  parts: readonly Omit<MapPart, 'specialists'>[],
): Map<string, string[]> {
  const ownBytes = sample.parts.map(({ type, range, inner }) => ({ type, ranges: subtractRanges([range], inner) }));
  const entropies = new Map(map.functions.map((entry) => [entry.id, entropyOf(entry, ownBytes)]));
  const entropy = (id: string): number => entropies.get(id) ?? 0;
  const dominators = new CallDominators(map.calls, [...entropies.keys()]);
  const handlers = new Map<string, Set<string>>();
  for (const { type, handledBy } of parts) handlers.set(type, new Set([...(handlers.get(type) ?? []), ...handledBy]));

  const specialists = new Map<string, string[]>();
  for (const [type, ids] of handlers) {
    const values = [...ids].map(entropy);
    const limit = Math.min(...values) + standardDeviation(values) + TOLERANCE;
    const narrowest = [...ids].filter((id) => entropy(id) <= limit);
    specialists.set(
      type,
      narrowest.filter((id) => !narrowest.some((other) => dominators.strictlyDominates(other, id))),
    );
  }
  return specialists;
}

/** The Shannon entropy of the types of the bytes that a function handles. A byte has the type of its innermost part. */
function entropyOf({ handles }: MapFunction, ownBytes: readonly { type: string; ranges: ByteRange[] }[]): number {
  const handled = knownRanges(handles);
  const counts = new Map<string, number>();
  for (const { type, ranges } of ownBytes) {
    const count = sizeOfRanges(intersectRanges(ranges, handled));
    if (count > 0) counts.set(type, (counts.get(type) ?? 0) + count);
  }
  const total = sum([...counts.values()]);
  return -sum([...counts.values()].map((count) => (count / total) * Math.log2(count / total)));
}

function standardDeviation(values: readonly number[]): number {
  const mean = sum(values) / values.length;
  return Math.sqrt(sum(values.map((value) => (value - mean) ** 2)) / values.length);
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

function caveats({ functions, sources }: ProvenanceMap, { decodedParts }: Sample): string[] {
  const located = sources.filter(({ origins }) => origins.some(({ ranges }) => ranges !== null)).map(({ id }) => id);
  const unplaced = functions.filter(({ handles }) => handles.some(({ ranges }) => ranges === null)).length;
  return [
    located.length > 1 && `the sample is matched with each of ${located.join(', ')}; --source picks one`,
    unplaced > 0 &&
      `input at unknown offsets, in ${countOf(unplaced, 'function')}, is matched with no part of the sample`,
    decodedParts > 0 && `left out ${countOf(decodedParts, 'part')} of decoded data, whose offsets are not the file's`,
  ].filter((notice) => notice !== false);
}
