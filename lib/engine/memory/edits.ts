// The changes that can be made to an object. Each gives a new one.
import { highest, lowest } from '../numbers/ranges.js';
import { constantOf, constantTerm, plus, subtract, type Term } from '../numbers/terms.js';
import type { State } from '../state.js';
import { blendOf, joinBlends } from './blends.js';
import { byteAt } from './fills.js';
import {
  firstCellAfter,
  isScalar,
  keysAgree,
  overlaps,
  SCATTERED_ONLY,
  unknownFill,
  type Cell,
  type Fill,
  type LooseCell,
  type MemoryObject,
  type ScalarCell,
  type Scattered,
  type StringFact,
} from './object.js';

const MAX_LOOSE_CELLS = 10;
export const MAX_STRING_FACTS = 4;

/** The part of a cell between two offsets. Part of a scalar is a run of bytes. */
export function cut(state: State, cell: Cell, start: number, end: number): Cell {
  if (cell.start >= start && cell.end <= end) return cell;
  const [from, to] = [Math.max(start, cell.start), Math.min(end, cell.end)];
  return { start: from, end: to, key: cell.key, fill: isScalar(cell) ? bytesOf(state, cell, from, to) : cell.fill };
}

function bytesOf(state: State, cell: ScalarCell, start: number, end: number): Fill {
  let text = '';
  for (let offset = start; offset < end; offset++) {
    const byte = cell.value.taint ? undefined : byteAt(state, cell, offset);
    if (byte === undefined) return unknownFill(cell.value.taint);
    text += String.fromCharCode(byte);
  }
  return { kind: 'text', text, width: 1, origin: start };
}

/** The cells, with those between two offsets replaced. */
export function spliced(
  state: State,
  cells: readonly Cell[],
  start: number,
  end: number,
  inserted: readonly Cell[],
): Cell[] {
  const first = firstCellAfter(cells, start);
  let last = first;
  while (last < cells.length && cells[last].start < end) last++;
  const result = cells.slice(0, first);
  if (first < last && cells[first].start < start) result.push(cut(state, cells[first], -Infinity, start));
  for (const cell of inserted) result.push(cell);
  if (first < last && cells[last - 1].end > end) result.push(cut(state, cells[last - 1], end, Infinity));
  for (let index = last; index < cells.length; index++) result.push(cells[index]);
  return result;
}

export function withLooseCell(object: MemoryObject, cell: LooseCell): MemoryObject {
  return { ...object, loose: [...object.loose.slice(1 - MAX_LOOSE_CELLS), cell] };
}

export function withStringFact(object: MemoryObject, fact: StringFact): MemoryObject {
  return { ...object, strings: [fact, ...object.strings.slice(0, MAX_STRING_FACTS - 1)] };
}

/** A write, from `from` up to `to`. */
export interface Extent {
  readonly from: Term;
  readonly to: Term | undefined;
  readonly key: string | undefined;
}

function isBelow(state: State, left: Term, right: Term | undefined): boolean {
  if (!right) return true;
  const difference = subtract(left, right);
  return (constantOf(difference) ?? highest(state.rangeOf(difference))) < 0n;
}

function misses(state: State, write: Extent, start: Term, end: Term): boolean {
  return (
    isBelow(state, plus(end, -1), write.from) || (write.to !== undefined && isBelow(state, plus(write.to, -1), start))
  );
}

/** A string that is written into may get shorter. It gets longer only if its terminator is certainly hit. */
function stringsAfter(state: State, facts: readonly StringFact[], write: Extent): StringFact[] {
  return facts.flatMap((fact): StringFact | [] => {
    if (misses(state, write, fact.start, plus(fact.end, 1))) return fact;
    const size = write.to && constantOf(subtract(write.to, write.from));
    const isOneCharacter = size !== undefined && size <= 4n;
    const sparesEnd = isOneCharacter
      ? lowest(state.rangeOf(subtract(write.from, fact.end))) < 0n
      : write.to !== undefined && isBelow(state, plus(write.to, -1), fact.end);
    return sparesEnd ? { start: fact.start, end: fact.end, isExact: false } : [];
  });
}

/** The object after a write, with the new cells and scattered values given, and without what the write outdates. */
export function written(
  state: State,
  object: MemoryObject,
  write: Extent,
  cells: readonly Cell[],
  scattered: readonly Scattered[],
): MemoryObject {
  // Keys stand in for offsets only where those cannot be compared: the members of a union differ in their keys too.
  const isOtherMember = (cell: LooseCell): boolean =>
    !keysAgree(cell.key, write.key) && constantOf(subtract(cell.offset, write.from)) === undefined;
  const survives = (cell: LooseCell): boolean =>
    (isOtherMember(cell) && write.to !== undefined && isBelow(state, write.to, plus(write.from, 9))) ||
    misses(state, write, cell.offset, plus(cell.offset, cell.size));
  return {
    cells,
    rest: object.rest,
    scattered,
    loose: object.loose.length > 0 ? object.loose.filter(survives) : object.loose,
    strings: object.strings.length > 0 ? stringsAfter(state, object.strings, write) : object.strings,
    checks: object.checks?.filter(
      ({ key, start, end }) =>
        !keysAgree(key, write.key) ||
        (Number.isFinite(start + end) && misses(state, write, constantTerm(start), constantTerm(end))),
    ),
    isExposed: object.isExposed,
    version: state.symbols.nextId(),
    naming: undefined,
  };
}

export function scatteredOutside(scattered: readonly Scattered[], start: number, end: number): readonly Scattered[] {
  if (!scattered.some((entry) => overlaps(entry, start, end))) return scattered;
  return scattered.flatMap((entry) =>
    overlaps(entry, start, end)
      ? [
          { ...entry, end: start },
          { ...entry, start: end },
        ].filter((part) => part.start < part.end)
      : entry,
  );
}

/** Replaces all between two offsets. */
export function overwritten(
  state: State,
  object: MemoryObject,
  start: number,
  end: number,
  cells: readonly Cell[],
): MemoryObject {
  const write = { from: constantTerm(start), to: end === Infinity ? undefined : constantTerm(end), key: undefined };
  const scattered = scatteredOutside(object.scattered, start, end);
  return written(state, object, write, spliced(state, object.cells, start, end, cells), scattered);
}

export function filled(
  state: State,
  object: MemoryObject,
  start: number,
  end: number,
  fill: Fill,
  key: string | undefined,
): MemoryObject {
  return start < end ? overwritten(state, object, start, end, [{ start, end, key, fill }]) : object;
}

export function withScattered(scattered: readonly Scattered[], entry: Scattered): readonly Scattered[] {
  const index = scattered.findIndex(
    (known) => known.key === entry.key && known.size === entry.size && overlaps(known, entry.start - 1, entry.end + 1),
  );
  if (index < 0) return [...scattered, entry];
  const known = scattered[index];
  const blend = joinBlends(known.blend, entry.blend);
  if (blend === known.blend && known.start <= entry.start && known.end >= entry.end) return scattered;
  return scattered.with(index, {
    ...known,
    start: Math.min(known.start, entry.start),
    end: Math.max(known.end, entry.end),
    blend,
  });
}

/** A write that lands somewhere in the entry's span. The scalars that it may hit join it. */
export function scatteredInto(state: State, object: MemoryObject, write: Extent, entry: Scattered): MemoryObject {
  if (entry.start >= entry.end) return object;
  let scattered = withScattered(object.scattered, entry);
  const cells = object.cells.map((cell): Cell => {
    if (!isScalar(cell) || !overlaps(cell, entry.start, entry.end) || !keysAgree(cell.key, entry.key)) return cell;
    const { start, end, key } = cell;
    scattered = withScattered(scattered, { start, end, key, size: end - start, blend: blendOf(state, cell.value) });
    return { start, end, key, fill: SCATTERED_ONLY };
  });
  return written(state, object, write, cells, scattered);
}
