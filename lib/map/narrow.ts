import { InputError } from '../base/errors.js';
import { countOf } from '../report/wording.js';
import { callsLeadingTo } from './call-graph.js';
import type { MapUse, MapUses, ProvenanceMap } from './model.js';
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

function isChosen(source: string, { sources }: Narrowing): boolean {
  return sources.length === 0 || sources.includes(source);
}

function clip<T extends Pick<MapUse, 'ranges'>>(items: readonly T[], { bytes }: Narrowing): readonly T[] {
  if (bytes.length === 0 || bytes.some(([from, to]) => from === 0 && to === Infinity)) return items;
  return items
    .map((item) => ({ ...item, ranges: intersectRanges(item.ranges ?? [], bytes) }))
    .filter(({ ranges }) => ranges.length > 0);
}

export function narrowUses({ functions, outputs }: MapUses, narrowing: Narrowing): MapUses {
  const narrow = (uses: readonly MapUse[]): readonly MapUse[] =>
    clip(
      uses.filter(({ source }) => isChosen(source, narrowing)),
      narrowing,
    );
  return {
    functions: functions
      .map((entry) => ({ ...entry, handles: narrow(entry.handles), branchesOn: narrow(entry.branchesOn) }))
      .filter(({ handles }) => handles.length > 0),
    outputs: outputs
      .map((output) => ({ ...output, receives: narrow(output.receives) }))
      .filter(({ receives }) => receives.length > 0),
  };
}

/** Keeps only what the chosen input reaches. */
export function narrowMap(map: ProvenanceMap, narrowing: Narrowing, notify?: (notice: string) => void): ProvenanceMap {
  const uses = narrowUses(map, narrowing);
  const ids = new Set(uses.functions.map(({ id }) => id));
  const uncertain = map.functions.filter(
    ({ id, handles }) =>
      !ids.has(id) && handles.some(({ source, ranges }) => ranges === null && isChosen(source, narrowing)),
  );
  if (uncertain.length > 0) {
    notify?.(
      `left out ${countOf(uncertain.length, 'function')} with input at unknown offsets, which may include those bytes`,
    );
  }
  const sources = map.sources
    .map((source) => ({ ...source, origins: clip(source.origins, narrowing) }))
    .filter(({ id, origins }) => isChosen(id, narrowing) && origins.length > 0);
  return { ...map, ...uses, sources, calls: callsLeadingTo(map.calls, [...ids]) };
}
