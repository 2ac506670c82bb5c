import { isAtMost } from '../numbers/constraints.js';
import { lowest } from '../numbers/ranges.js';
import { add, constantOf, constantTerm, plus, subtract, type Term } from '../numbers/terms.js';
import type { State } from '../state.js';
import { uniteTaint, type Taint } from '../taint/labels.js';
import { movedBy, withTaint, type Pointer, type Value } from '../values.js';
import { forgetAliases } from './aliases.js';
import { blendOf, blendOfBytes } from './blends.js';
import { cut, overwritten, scatteredInto, withScattered, withStringFact } from './edits.js';
import { shiftedFill, taintOfPart } from './fills.js';
import {
  cellsIn,
  isScalar,
  overlaps,
  unknownFill,
  type Cell,
  type MemoryObject,
  type Scattered,
  type StringFact,
} from './object.js';
import { fixedOffset, spanOf, toOffset, type ByteSpan } from './spans.js';
import { isWritable, store, storeBytes } from './store.js';

/** Adds a step to the path of each label that a copy carries. */
export type Tracer = (taint: Taint | undefined) => Taint | undefined;

interface Copying {
  readonly state: State;
  readonly to: Pointer;
  readonly from: Pointer;
  readonly source: MemoryObject;
  readonly size: Term;
  readonly trace: Tracer;
}

/** Plain bytes belong to the member that they are copied to; the members of a struct keep their own keys. */
function keyAfter({ to, from }: Copying, key: string | undefined): string | undefined {
  return key === undefined || key === from.member?.key ? to.member?.key : key;
}

function movedCell(copying: Copying, cell: Cell, distance: number, certainEnd: number): Cell {
  const { trace } = copying;
  const span = { start: cell.start + distance, end: cell.end + distance, key: keyAfter(copying, cell.key) };
  const isCertain = cell.end <= certainEnd;
  if (isScalar(cell)) {
    const { value } = cell;
    if (!isCertain && value.kind !== 'pointer' && !value.taint) return { ...span, fill: unknownFill() };
    const isElement = cell.isElement || (span.key !== cell.key && copying.to.member?.size !== cell.end - cell.start);
    return { ...span, value: withTaint(value, trace(value.taint)), type: cell.type, isWritten: true, isElement };
  }
  const fill = shiftedFill(cell.fill, distance);
  if (fill.kind === 'unknown') return { ...span, fill: { ...fill, taint: trace(fill.taint), importedAs: undefined } };
  return { ...span, fill: isCertain || fill.kind === 'scattered' ? fill : unknownFill(fill.taint) };
}

function copyBetweenOffsets(copying: Copying, toStart: number, fromStart: number): void {
  const { state, to, from, source, size } = copying;
  const count =
    fixedOffset(state, size) ??
    Math.min(spanOf(state, to, size).end - toStart, spanOf(state, from, size).end - fromStart);
  if (count <= 0) return;
  const fromEnd = fromStart + count;
  const distance = toStart - fromStart;
  const certainEnd = fromStart + toOffset(lowest(state.rangeOf(size)));
  const cells = cellsIn(source, fromStart, fromEnd).map((cell) =>
    movedCell(copying, cut(state, cell, fromStart, fromEnd), distance, certainEnd),
  );
  const object = overwritten(state, state.objectOf(to.region), toStart, toStart + count, cells);
  const carried = source.scattered
    .filter((entry) => overlaps(entry, fromStart, fromEnd))
    .map((entry) => ({
      ...entry,
      start: Math.max(entry.start, fromStart) + distance,
      end: Math.min(entry.end, fromEnd) + distance,
      key: keyAfter(copying, entry.key),
    }));
  state.setObject(to.region, carried.length > 0 ? { ...object, scattered: [...object.scattered, ...carried] } : object);
}

/** All that a span of the source holds, without its places: the taint of its plain bytes, and its other values. */
function contentsOf(copying: Copying, span: ByteSpan, target: ByteSpan): [Taint | undefined, readonly Scattered[]] {
  const { state, source, trace } = copying;
  let taint: Taint | undefined;
  let values: readonly Scattered[] = [];
  const addValue = (key: string | undefined, size: number, blend: Scattered['blend']): void => {
    if (size <= 1 && keyAfter(copying, key) === copying.to.member?.key) taint = uniteTaint(taint, blend.taint);
    else if (blend.taint || blend.pointers.length > 0)
      values = withScattered(values, { ...target, key: keyAfter(copying, key), size, blend });
  };
  for (const cell of cellsIn(source, span.start, span.end)) {
    if (isScalar(cell)) addValue(cell.key, cell.end - cell.start, blendOf(state, cell.value));
    else addValue(cell.key, 0, blendOfBytes(taintOfPart(cell, span.start, span.end)));
  }
  for (const entry of source.scattered)
    if (overlaps(entry, span.start, span.end)) addValue(entry.key, entry.size, entry.blend);
  return [trace(taint), values];
}

function copyAnywhere(copying: Copying): void {
  const { state, to, from, source, size } = copying;
  const target = spanOf(state, to, size);
  const [taint, values] = contentsOf(copying, spanOf(state, from, size), target);
  storeBytes(state, to, size, unknownFill(taint));
  const write = { from: to.offset, to: add(to.offset, size), key: to.member?.key };
  for (const entry of values) state.setObject(to.region, scatteredInto(state, state.objectOf(to.region), write, entry));

  const count = constantOf(size);
  const fromStart = fixedOffset(state, from.offset);
  if (count === undefined) return;
  const scalars = fromStart === undefined ? [] : cellsIn(source, fromStart, fromStart + Number(count)).filter(isScalar);
  const known = [
    ...scalars.map((cell) => ({ ...cell, offset: constantTerm(cell.start), size: cell.end - cell.start })),
    ...source.loose,
  ];
  for (const cell of known) {
    const distance = constantOf(subtract(cell.offset, from.offset));
    if (
      distance === undefined ||
      distance < 0n ||
      distance + BigInt(cell.size) > count ||
      ('bits' in cell && cell.bits)
    )
      continue;
    const place = movedBy(to, constantTerm(distance));
    const member =
      cell.key === undefined || cell.key === from.member?.key
        ? to.member
        : { key: cell.key, start: place.offset, size: cell.size };
    store(state, { ...place, member }, cell.type, cell.value);
  }
}

function carriedStrings({ state, to, from, source, size }: Copying): StringFact[] {
  const distance = subtract(to.offset, from.offset);
  return source.strings
    .filter(({ end }) => isAtMost(state.constraints, from.offset, end))
    .filter(({ end }) => isAtMost(state.constraints, plus(end, 1), add(from.offset, size)))
    .map((fact) => {
      const start = isAtMost(state.constraints, from.offset, fact.start) ? add(fact.start, distance) : to.offset;
      return { ...fact, start, end: add(fact.end, distance) };
    });
}

export function copyBytes(
  state: State,
  to: Value | undefined,
  from: Value | undefined,
  size: Term,
  trace: Tracer = (taint) => taint,
): void {
  if (!isWritable(to)) return;
  if (from?.kind !== 'pointer') return storeBytes(state, to, size, unknownFill());
  const copying = { state, to, from, source: state.objectOf(from.region), size, trace };
  forgetAliases(state, to, size);
  const [toStart, fromStart] = [fixedOffset(state, to.offset), fixedOffset(state, from.offset)];
  if (toStart !== undefined && fromStart !== undefined) copyBetweenOffsets(copying, toStart, fromStart);
  else copyAnywhere(copying);
  if (copying.source.strings.length > 0) {
    state.setObject(to.region, carriedStrings(copying).reduce(withStringFact, state.objectOf(to.region)));
  }
  return undefined;
}
