// Reads and writes the labels of memory, byte by byte.
import { blendOfBytes, scatteredIn } from '../memory/blends.js';
import { cut, overwritten, scatteredInto } from '../memory/edits.js';
import { taintOfPart } from '../memory/fills.js';
import { cellsIn, isScalar, unknownFill, type Cell, type MemoryObject } from '../memory/object.js';
import { changeTaint } from '../memory/retaint.js';
import { fixedOffset, spanOf, type ByteSpan } from '../memory/spans.js';
import { add, type Term } from '../numbers/terms.js';
import type { State } from '../state.js';
import { doubted, LIKELY, uniteTaint, type Taint } from '../taint/labels.js';
import { withTaint, type Pointer } from '../values.js';

/** The bytes that a call names, if they are known. As in the sanitizer, they may run on past a member. */
function exactSpan(state: State, { offset }: Pointer, size: Term): ByteSpan | undefined {
  const [start, count] = [fixedOffset(state, offset), fixedOffset(state, size)];
  return start === undefined || count === undefined ? undefined : { start, end: start + count };
}

function taintOfCell(object: MemoryObject, cell: Cell, span: ByteSpan): Taint | undefined {
  const own = taintOfPart(cell, span.start, span.end);
  if (isScalar(cell)) return own;
  const part = { start: Math.max(cell.start, span.start), end: Math.min(cell.end, span.end) };
  return uniteTaint(own, doubted(scatteredIn(object, part, undefined, 0).taint, LIKELY));
}

export function readShadow(state: State, pointer: Pointer, size: Term): Taint | undefined {
  const exact = exactSpan(state, pointer, size);
  const span = exact ?? spanOf(state, pointer, size);
  const object = state.objectOf(pointer.region);
  const cells = span.start < span.end ? cellsIn(object, span.start, span.end) : [];
  const taint = cells.reduce<Taint | undefined>(
    (all, cell) => uniteTaint(all, taintOfCell(object, cell, span)),
    undefined,
  );
  return exact ? taint : doubted(taint, LIKELY);
}

/** Labelled bytes are input, so they may hold any value from now on. A pointer still leads where it did. */
export function writeShadow(state: State, pointer: Pointer, size: Term, taint: Taint | undefined, adds: boolean): void {
  const { region, offset } = pointer;
  const span = exactSpan(state, pointer, size);
  const object = state.objectOf(region);
  if (!taint) {
    if (span && !adds) changeTaint(state, region, span, () => undefined);
  } else if (!span) {
    const key = pointer.member?.key;
    const entry = { ...spanOf(state, pointer, size), key, size: 0, blend: blendOfBytes(taint) };
    state.setObject(region, scatteredInto(state, object, { from: offset, to: add(offset, size), key }, entry));
  } else if (span.start < span.end) {
    const cells = cellsIn(object, span.start, span.end).map((whole): Cell => {
      const cell = cut(state, whole, span.start, span.end);
      const all = adds ? uniteTaint(taintOfCell(object, cell, span), taint) : taint;
      if (isScalar(cell) && cell.value.kind === 'pointer') return { ...cell, value: withTaint(cell.value, all) };
      return { start: cell.start, end: cell.end, key: cell.key ?? pointer.member?.key, fill: unknownFill(all) };
    });
    state.setObject(region, overwritten(state, object, span.start, span.end, cells));
  }
}
