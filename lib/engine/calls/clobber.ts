// Forgets what a call that is not followed may have changed.
import { KeySet } from '../../flow/key-set.js';
import { pointeeKey } from '../../flow/side-effects.js';
import { forgetAliases, recordAliases } from '../memory/aliases.js';
import { leadsToTaint } from '../memory/blends.js';
import { cut, overwritten } from '../memory/edits.js';
import {
  cellsIn,
  forEachPointer,
  isScalar,
  overlaps,
  taintOfCell,
  unknownFill,
  type Cell,
  type MemoryObject,
  type ScalarCell,
} from '../memory/object.js';
import type { Alias, Region } from '../memory/region.js';
import { spanOf, type ByteSpan } from '../memory/spans.js';
import { isWritable } from '../memory/store.js';
import { influenceOn } from '../numbers/influence.js';
import { TYPE_RANGES } from '../numbers/ranges.js';
import type { State } from '../state.js';
import { numberValue, pointerTo, type Pointer, type Value } from '../values.js';

const MAX_DEPTH = 3;
const NO_ALIASES: readonly Alias[] = [];

function carriesTaint(state: State, cell: Cell): boolean {
  return (
    taintOfCell(cell) !== undefined ||
    (isScalar(cell) && cell.value.kind === 'pointer' && leadsToTaint(state, cell.value))
  );
}

/** For exact answers, a pointer that may have been changed may also still point where it did. */
function mayStillPoint(state: State, cell: Cell): cell is ScalarCell & { value: Pointer } {
  if (!state.run.isExhaustive || !isScalar(cell) || cell.value.kind !== 'pointer') return false;
  const { kind, standsFor } = cell.value.region;
  return kind === 'stack' || kind === 'heap' || standsFor !== undefined;
}

function forgotten(state: State, cell: Cell): Cell {
  if (mayStillPoint(state, cell)) {
    const region = state.run.regions.symbolic({ isShared: true });
    recordAliases(state, region, [cell.value]);
    return { ...cell, value: pointerTo(region) };
  }
  const { start, end, key } = cell;
  return { start, end, key, fill: unknownFill(undefined, true) };
}

/**
 * An untrusted number that the call may have changed. For taint it is best left as it is, with its checks. For exact
 * answers it becomes any number, of which input still controls what it did.
 */
function unsettled(state: State, cell: Cell): Cell {
  if (!state.run.isExhaustive || !isScalar(cell) || cell.value.kind !== 'number') return cell;
  const { term } = state.symbols.fresh(TYPE_RANGES[cell.type], influenceOn(state, cell.value.term));
  return { ...cell, value: numberValue(term, cell.value.taint) };
}

/** Makes the trusted bytes of a span unknown. The untrusted ones stay as they are. */
function forgetSpan(state: State, region: Region, { start, end }: ByteSpan): void {
  const object = state.objectOf(region);
  if (start >= end) return;
  const isUntouched =
    object === region.initial && !region.isPrivate && object.rest.kind === 'unknown' && !object.rest.bytes.values;
  if (isUntouched) return;
  const cells: Cell[] = [];
  for (const whole of cellsIn(object, start, end)) {
    const cell = cut(state, whole, start, end);
    const last = cells.at(-1);
    if (carriesTaint(state, cell)) cells.push(unsettled(state, cell));
    else if (last && !isScalar(last) && !carriesTaint(state, last) && !mayStillPoint(state, cell))
      cells[cells.length - 1] = { ...last, end: cell.end, key: undefined };
    else cells.push(forgotten(state, cell));
  }
  const changed = overwritten(state, object, start, end, cells);
  const kept = object.scattered.filter(
    (entry) => overlaps(entry, start, end) && (entry.blend.taint || entry.blend.pointers.length > 0),
  );
  const keepsText = state.holdsTaint(region);
  state.setObject(region, {
    ...changed,
    scattered: [...changed.scattered, ...kept],
    strings: keepsText ? object.strings : changed.strings,
  });
}

export function forgetPointee(state: State, pointer: Value | undefined): void {
  if (!isWritable(pointer) || pointer.region.isConstant) return;
  forgetSpan(state, pointer.region, spanOf(state, pointer, undefined));
  forgetAliases(state, pointer, undefined);
}

/** For a function of which nothing is known: all that it can reach from a pointer may change. */
export function forgetReachable(
  state: State,
  pointer: Value,
  isPointeeConstant: boolean,
  seen: Set<Region>,
  depth: number = 0,
): void {
  if (pointer.kind !== 'pointer' || seen.has(pointer.region)) return;
  seen.add(pointer.region);
  const inner: Pointer[] = [];
  if (depth < MAX_DEPTH) forEachPointer(state.objectOf(pointer.region), (next) => inner.push(next));
  if (!isPointeeConstant) forgetPointee(state, pointer);
  for (const next of inner) forgetReachable(state, next, false, seen, depth + 1);
}

function withoutMembers(
  state: State,
  region: Region,
  object: MemoryObject,
  isWritten: (key: string | undefined) => boolean,
): MemoryObject {
  const isStale = (cell: Cell): boolean =>
    isWritten(cell.key) &&
    (!carriesTaint(state, cell) || state.run.isExhaustive) &&
    (isScalar(cell) || cell.fill.kind !== 'unknown' || cell.fill.bytes.values !== undefined);
  const hasStaleCells = object.cells.some(isStale);
  const loose = object.loose.filter(({ key, value }) => (value.taint && !state.run.isExhaustive) || !isWritten(key));
  if (!hasStaleCells && loose.length === object.loose.length && (object.isExposed || !region.isPrivate)) return object;
  const renewed = (cell: Cell): Cell => (carriesTaint(state, cell) ? unsettled(state, cell) : forgotten(state, cell));
  const cells = hasStaleCells ? object.cells.map((cell) => (isStale(cell) ? renewed(cell) : cell)) : object.cells;
  const strings = hasStaleCells && !state.holdsTaint(region) ? [] : object.strings;
  return { ...object, cells, loose, strings, isExposed: true };
}

/** For a function of the program: the members and globals that it may write, in all that it can reach. */
export function forgetWritten(state: State, writes: KeySet, roots: readonly Value[]): void {
  if (writes === KeySet.EMPTY) return;
  const { effects } = state.run.flow;
  const seen = new Set<Region>();
  const visit = (region: Region, depth: number): void => {
    if (region.isConstant || seen.has(region)) return;
    seen.add(region);
    for (const alias of region.standsFor ?? region.standIns ?? NO_ALIASES) visit(alias.region, depth);
    const object = state.objectOf(region);
    if (object === region.initial && !region.isPrivate) return;
    const keyOf = (key: string | undefined): string | undefined => key ?? region.global?.key;
    const has = (key: string | undefined): boolean => key !== undefined && writes.has(effects.numberOf(key));
    const isWholeWritten = has(region.global?.key);
    const changed = withoutMembers(state, region, object, (key) => isWholeWritten || has(key));
    if (changed !== object) state.setObject(region, changed);
    forEachPointer(object, (pointer, key) => {
      const name = keyOf(key);
      if (name !== undefined && has(pointeeKey(name))) forgetPointee(state, pointer);
      if (depth < MAX_DEPTH) visit(pointer.region, depth + 1);
    });
  };
  for (const root of roots) if (root.kind === 'pointer') visit(root.region, 0);
  for (const { region } of state.run.regions.variables) visit(region, 0);
  for (const region of state.run.regions.parameters) visit(region, 0);
  state.clobbered = KeySet.unite([state.clobbered, writes]);
  state.run.budget.spend(seen.size >> 4);
}
