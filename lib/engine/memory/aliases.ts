// A pointer that may mean any of several known objects gets a region of its own. A write on either side then outdates the
// other. Only exhaustive explorations pay for knowing that.
import { TYPE_RANGES } from '../numbers/ranges.js';
import { add, sameTerm, times, type Term } from '../numbers/terms.js';
import type { State } from '../state.js';
import { pointerTo, type Pointer } from '../values.js';
import { blendOfBytes } from './blends.js';
import { scatteredInto } from './edits.js';
import type { Alias, Region } from './region.js';
import { spanOf } from './spans.js';

/** Each pass over a loop makes new ones, and the oldest are then out of use. */
const MAX_STAND_INS = 32;

/** The objects that a pointer may really point into, each with the offset there. */
function targetsOf({ region, offset }: Pointer): readonly Alias[] {
  if (!region.standsFor) return [{ region, distance: offset }];
  return region.standsFor.map((alias) => ({ region: alias.region, distance: add(alias.distance, offset) }));
}

/** The start of `region` is where one of the pointers points. */
export function recordAliases(state: State, region: Region, pointers: readonly Pointer[]): void {
  if (!state.run.isExhaustive) return;
  const targets = new Map<Region, Alias>();
  for (const target of pointers.flatMap(targetsOf)) {
    const known = targets.get(target.region);
    const isElsewhere = known && !sameTerm(known.distance, target.distance);
    const distance = isElsewhere ? state.symbols.fresh(TYPE_RANGES.i64).term : target.distance;
    if (!target.region.isConstant && target.region.kind !== 'symbolic')
      targets.set(target.region, { region: target.region, distance });
  }
  if (targets.size === 0) return;
  region.standsFor = [...targets.values()];
  for (const { region: target, distance } of region.standsFor) {
    target.standIns = [...(target.standIns ?? []).slice(1 - MAX_STAND_INS), { region, distance: times(distance, -1n) }];
  }
}

/** Whether a stand-in may be in more places than an earlier one that it takes over from. */
export function standsForMore({ standsFor = [] }: Region, { standsFor: earlier = [] }: Region): boolean {
  const countFixed = (aliases: readonly Alias[]): number =>
    aliases.filter(({ distance }) => distance.parts.length === 0).length;
  return standsFor.length > earlier.length || countFixed(standsFor) < countFixed(earlier);
}

function forgetAt(state: State, region: Region, offset: Term, size: Term | undefined): void {
  const span = spanOf(state, pointerTo(region, offset), size);
  const write = { from: offset, to: size && add(offset, size), key: undefined };
  const entry = { ...span, key: undefined, size: 0, blend: blendOfBytes(undefined) };
  state.setObject(region, scatteredInto(state, state.objectOf(region), write, entry));
}

/** Makes unknown, in the other regions that may be the same memory, the bytes that a write may hit. */
export function forgetAliases(state: State, address: Pointer, size: Term | undefined): void {
  if (!address.region.standsFor && !address.region.standIns) return;
  for (const { region, distance } of targetsOf(address)) {
    if (region !== address.region) forgetAt(state, region, distance, size);
    for (const other of region.standIns ?? []) {
      if (other.region !== address.region) forgetAt(state, other.region, add(distance, other.distance), size);
    }
  }
}
