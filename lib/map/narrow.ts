import { InputError } from '../base/errors.js';
import { countOf } from '../report/wording.js';
import { callsLeadingTo } from './call-graph.js';
import type { MapUse, ProvenanceMap } from './model.js';
import { type ByteRange, intersectRanges } from './ranges.js';

export interface Narrowing {
  /** The ids of the sources to keep. All, when empty. */
  readonly sources: readonly string[];
  /** The input bytes to keep. All, when empty. */
  readonly bytes: readonly ByteRange[];
}

export function checkSourcesExist(map: ProvenanceMap, ids: readonly string[]): void {
  const known = map.sources.map(({ id }) => id);
  const unknown = ids.find((id) => !known.includes(id));
  if (unknown !== undefined)
    throw new InputError(`no source is called '${unknown}'; the map has: ${known.join(', ') || 'none'}`);
}

/** Keeps only what the chosen input reaches. */
export function narrowMap(
  map: ProvenanceMap,
  { sources, bytes }: Narrowing,
  notify?: (notice: string) => void,
): ProvenanceMap {
  const keepsAllBytes = bytes.length === 0 || bytes.some(([from, to]) => from === 0 && to === Infinity);
  const isChosen = (source: string): boolean => sources.length === 0 || sources.includes(source);
  const clip = <T extends Pick<MapUse, 'ranges'>>(items: readonly T[]): readonly T[] =>
    keepsAllBytes
      ? items
      : items
          .map((item) => ({ ...item, ranges: intersectRanges(item.ranges ?? [], bytes) }))
          .filter(({ ranges }) => ranges.length > 0);
  const narrow = (uses: readonly MapUse[]): readonly MapUse[] => clip(uses.filter(({ source }) => isChosen(source)));

  const functions = map.functions
    .map((entry) => ({ ...entry, handles: narrow(entry.handles), branchesOn: narrow(entry.branchesOn) }))
    .filter(({ handles }) => handles.length > 0);
  const ids = functions.map(({ id }) => id);
  const uncertain = map.functions.filter(
    ({ id, handles }) => !ids.includes(id) && handles.some(({ source, ranges }) => ranges === null && isChosen(source)),
  );
  if (uncertain.length > 0) {
    notify?.(
      `left out ${countOf(uncertain.length, 'function')} with input at unknown offsets, which may include those bytes`,
    );
  }
  return {
    ...map,
    sources: map.sources
      .map((source) => ({ ...source, origins: clip(source.origins) }))
      .filter(({ id, origins }) => isChosen(id) && origins.length > 0),
    functions,
    outputs: map.outputs
      .map((output) => ({ ...output, receives: narrow(output.receives) }))
      .filter(({ receives }) => receives.length > 0),
    calls: callsLeadingTo(map.calls, ids),
  };
}
