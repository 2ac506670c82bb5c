// Reads and changes the taint of memory, leaving its values as they are.
import type { State } from '../state.js';
import { uniteTaint, type Taint } from '../taint/labels.js';
import { withTaint, type Pointer, type Value } from '../values.js';
import { cut, scatteredOutside, spliced } from './edits.js';
import { taintOfPart } from './fills.js';
import { cellsIn, holdsTaint, isScalar, overlaps, type Cell, type LooseCell, type MemoryObject } from './object.js';
import type { Region } from './region.js';
import { spanOf, type ByteSpan } from './spans.js';
import { readText } from './strings.js';

export type TaintChange = (taint: Taint) => Taint | undefined;

const MAX_DEPTH = 4;

function changedValue(value: Value, change: TaintChange): Value {
  return value.taint ? withTaint(value, change(value.taint)) : value;
}

function changedCell(cell: Cell, change: TaintChange): Cell {
  if (isScalar(cell)) return { ...cell, value: changedValue(cell.value, change) };
  const { fill } = cell;
  return (fill.kind === 'unknown' || fill.kind === 'byte') && fill.taint
    ? { ...cell, fill: { ...fill, taint: change(fill.taint) } }
    : cell;
}

/** One that lies only partly in the span is dropped, so that it is put together again from the changed bytes. */
function changedLooseCell(cell: LooseCell, { start, end }: ByteSpan, change: TaintChange): LooseCell | [] {
  const from = cell.offset.parts.length === 0 ? Number(cell.offset.constant) : undefined;
  if (from !== undefined && (from >= end || from + cell.size <= start)) return cell;
  if (from !== undefined && (from < start || from + cell.size > end)) return [];
  return { ...cell, value: changedValue(cell.value, change) };
}

export function changeTaint(state: State, region: Region, { start, end }: ByteSpan, change: TaintChange): void {
  const object = state.objectOf(region);
  if (start >= end || !holdsTaint(object)) return;
  const cells = cellsIn(object, start, end).map((cell) => changedCell(cut(state, cell, start, end), change));
  const inside = object.scattered
    .filter((entry) => overlaps(entry, start, end))
    .map((entry) => ({
      ...entry,
      start: Math.max(start, entry.start),
      end: Math.min(end, entry.end),
      blend: { ...entry.blend, taint: entry.blend.taint && change(entry.blend.taint) },
    }));
  state.setObject(region, {
    ...object,
    cells: spliced(state, object.cells, start, end, cells),
    scattered: [...scatteredOutside(object.scattered, start, end), ...inside],
    loose: object.loose.flatMap((cell) => changedLooseCell(cell, { start, end }, change)),
  });
}

/** What a test has shown of a copy, such as a string that was passed by value, holds for its original too. */
export function changeTestedTaint(state: State, region: Region, span: ByteSpan, change: TaintChange): void {
  const { version } = state.objectOf(region);
  for (let next: Region | undefined = region; next && state.objectOf(next).version === version; next = next.original)
    changeTaint(state, next, span, change);
}

function pointersIn(object: MemoryObject, { start, end }: ByteSpan): Pointer[] {
  const stored = cellsIn(object, start, end).flatMap((cell) =>
    isScalar(cell) && cell.value.kind === 'pointer' ? cell.value : [],
  );
  return [...stored, ...object.scattered.flatMap((entry) => (overlaps(entry, start, end) ? entry.blend.pointers : []))];
}

/** Visits what a pointer points to, and what the pointers found there do. */
export function forEachReachable(
  state: State,
  pointer: Pointer,
  span: ByteSpan,
  visit: (pointer: Pointer, span: ByteSpan) => void,
): void {
  const seen = new Set<Region>([pointer.region]);
  const walk = (next: Pointer, nextSpan: ByteSpan, depth: number): void => {
    const inner = depth < MAX_DEPTH ? pointersIn(state.objectOf(next.region), nextSpan) : [];
    visit(next, nextSpan);
    for (const target of inner) {
      if (seen.has(target.region) || target.region.isConstant) continue;
      seen.add(target.region);
      walk(target, spanOf(state, target, undefined), depth + 1);
    }
  };
  walk(pointer, span, 0);
}

function holdsOnlyCharacters(object: MemoryObject, { start, end }: ByteSpan): boolean {
  return (
    cellsIn(object, start, end).every((cell) => !isScalar(cell) || cell.end - cell.start === 1) &&
    object.scattered.every(({ size }) => size <= 1)
  );
}

/** The taint of an object and of all that it points to. With `textOnly`, that of its numbers is left out. */
export function taintInside(
  state: State,
  pointer: Pointer,
  span: ByteSpan,
  textOnly: boolean = false,
): Taint | undefined {
  let taint: Taint | undefined;
  forEachReachable(state, pointer, span, (next, { start, end }) => {
    const object = state.objectOf(next.region);
    if (!holdsTaint(object)) return;
    if (next !== pointer && object.strings.length > 0 && holdsOnlyCharacters(object, { start, end })) {
      taint = uniteTaint(taint, readText(state, next).taint);
      return;
    }
    for (const cell of cellsIn(object, start, end)) {
      if (!textOnly || !isScalar(cell) || cell.end - cell.start === 1)
        taint = uniteTaint(taint, taintOfPart(cell, start, end));
    }
    for (const entry of object.scattered) {
      if (overlaps(entry, start, end) && (!textOnly || entry.size <= 1)) taint = uniteTaint(taint, entry.blend.taint);
    }
  });
  return taint;
}
