// Keeps the number of paths small, by merging first those that differ in nothing that matters to taint.
import { forEachDifference, forEachEntry, someEntry } from '../int-map.js';
import { isScalar } from '../memory/object.js';
import { quickRange } from '../numbers/constraints.js';
import { contains, highest, lowest } from '../numbers/ranges.js';
import { isMeasure } from '../numbers/terms.js';
import type { Held, State } from '../state.js';
import { type Taint } from '../taint/labels.js';
import { presenceOf, type Value } from '../values.js';
import { joinStates, type Meeting } from './join-states.js';

/** Hashes of ever coarser views of a state. States that agree in one are merged if there are too many. */
type Signatures = [checks: number, taint: number, outcome: number];

const LEVELS = 3;
const MAX_CELLS_COMPARED = 32;

function mix(hash: number, value: number): number {
  return (Math.imul(hash, 31) + Math.imul(value + 1, 0x9e3779b1)) | 0;
}

/** Tells apart an untrusted number that has been checked from above, from below or against zero. */
function checksOf(state: State, value: Value): number {
  if (value.kind !== 'number') return 0;
  if (isMeasure(value.term)) return 1;
  const range = quickRange(state.constraints, value.term);
  if (highest(range) - lowest(range) < 256n) return 1;
  const magnitude = highest(range) > 1n << 30n ? 2 : highest(range) >= 65535n ? 1 : 0;
  const isRelated = value.term.parts.some(
    ({ atom }) =>
      atom.isRelated && state.constraints.relations.some(({ sum }) => sum.parts.some((part) => part.atom === atom)),
  );
  return 2 + magnitude * 8 + (lowest(range) < 0n ? 4 : 0) + (contains(range, 0n) ? 2 : 0) + Number(isRelated);
}

/** Tells success from failure, in the usual conventions. */
function outcomeOf(state: State): number {
  const { result, exception } = state;
  if (!result || result.kind === 'float') return exception?.types?.[0].name.length ?? 0;
  const range = quickRange(state.constraints, result.kind === 'pointer' ? presenceOf(result) : result.term);
  return highest(range) < 0n ? 1 : highest(range) === 0n ? 2 : 3;
}

/** Tells apart objects that are trusted, untrusted, and untrusted but for some checkers. */
function taintClassOf(held: Held | undefined): number {
  if (!held?.isTainted) return 0;
  const { object } = held;
  const isNarrowed = (taint: Taint | undefined): boolean =>
    taint !== undefined && (taint[0].excluded !== 0n || taint[0].cleanedFor.length > 0);
  const isVetted =
    object.cells.some(({ fill }) => isNarrowed(fill?.taint)) || object.strings.some(({ excluded }) => excluded);
  return isVetted ? 2 : 1;
}

/** Memory counts only where it differs from that of `reference`. */
function signaturesOf(state: State, reference: State, { live }: Meeting, comparesChecks: boolean): Signatures {
  let checks = 0;
  let taint = 0;
  const add = (place: number, value: Value | undefined): void => {
    if (value?.kind === 'pointer' && value.region.function) taint = mix(taint, value.region.id);
    if (!value?.taint) return;
    taint = mix(mix(taint, place), value.taint[0].cleanedFor.length);
    if (comparesChecks) checks = mix(checks, checksOf(state, value));
  };
  for (const register of live) {
    const value = state.registers[register];
    add(register, value);
    if (value?.kind === 'pointer' && state.holdsTaint(value.region)) taint = mix(taint, register);
  }
  add(-1, state.result);
  if (state.run.recorder) forEachEntry(state.positions, (position) => (taint = mix(taint, position)));
  forEachDifference(reference.memory, state.memory, (theirs, own) => {
    const { region } = (own ?? theirs)!;
    // A stand-in matters only through the pointers that lead to it.
    const difference = region.kind === 'symbolic' && region.isPrivate ? 0 : taintClassOf(own) - taintClassOf(theirs);
    if (difference !== 0) taint ^= mix(region.id, difference);
  });
  let allowance = MAX_CELLS_COMPARED;
  someEntry(comparesChecks ? state.tainted : undefined, (region) => {
    for (const cell of --allowance > 0 ? state.objectOf(region).cells : []) {
      const isNumber = isScalar(cell) && cell.value.taint && cell.end - cell.start > 1;
      if (isNumber && --allowance > 0) checks = mix(checks, checksOf(state, cell.value));
    }
    return allowance <= 0;
  });
  let outcome = outcomeOf(state);
  if (state.run.recorder)
    forEachEntry(state.positions, (position, stream) => (outcome = mix(mix(outcome, stream), position)));
  forEachEntry(
    state.data,
    (value, key) =>
      (outcome = mix(
        mix(outcome, key),
        [...value].reduce((hash, character) => mix(hash, character.charCodeAt(0)), 0),
      )),
  );
  return [mix(mix(outcome, taint), checks), mix(outcome, taint), outcome];
}

export function joinAll(states: readonly State[], meeting: Meeting): State {
  // Pairing neighbours keeps the chains of merged values short.
  let remaining = states;
  while (remaining.length > 1) {
    const joined: State[] = [];
    for (let index = 0; index < remaining.length; index += 2) {
      const next = remaining[index + 1];
      joined.push(next ? joinStates(remaining[index], next, meeting).state : remaining[index]);
    }
    remaining = joined;
  }
  return remaining[0];
}

/** At most `limit` states that cover the given ones. */
export function mergeStates(states: State[], meeting: Meeting, limit: number): State[] {
  const { mergesAlike } = states[0]?.run.budget.precision ?? {};
  if (states.length <= (mergesAlike ? 1 : limit)) return states;
  if (limit === 1) return [joinAll(states, meeting)];
  const signatures = states.map((state) => signaturesOf(state, states[0], meeting, mergesAlike !== 'taint'));
  let groups: State[][] = [];
  for (let level = mergesAlike === 'taint' ? 1 : 0; level < LEVELS; level++) {
    const bySignature = new Map<number, State[]>();
    states.forEach((state, index) => {
      const signature = signatures[index][level];
      if (!bySignature.has(signature)) bySignature.set(signature, []);
      bySignature.get(signature)!.push(state);
    });
    groups = [...bySignature.values()];
    if (groups.length <= limit) break;
  }
  const kept = groups.length > limit ? [...groups.slice(0, limit - 1), groups.slice(limit - 1).flat()] : groups;
  return kept.map((group) => joinAll(group, meeting));
}
