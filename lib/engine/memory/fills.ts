// The values that runs of bytes hold.
import type { ProgramGlobal } from '../../flow/program.js';
import type { ScalarType } from '../../ir/instructions.js';
import { isFloat, sizeOf } from '../../ir/scalar-types.js';
import type { InitialRun, InitialScalar } from '../../ir/unit.js';
import { reinterpret, unknownValue } from '../conversions.js';
import { TYPE_RANGES, wrapOffset } from '../numbers/ranges.js';
import { constantOf, constantTerm } from '../numbers/terms.js';
import { constantOperand } from '../paths/constants.js';
import type { State } from '../state.js';
import { asText, type Taint } from '../taint/labels.js';
import { floatValue, movedBy, numberValue, withTaint, type Value } from '../values.js';
import { isScalar, type Cell, type Fill, type UnknownFill } from './object.js';

export type InitialItem = InitialScalar | InitialRun;

/** The ways to see some bytes. As signed and as unsigned, they must be the same number. */
const VIEWS: Readonly<Record<ScalarType, number>> = {
  bool: 0,
  i8: 1,
  u8: 1,
  i16: 2,
  u16: 2,
  i32: 3,
  u32: 3,
  i64: 4,
  u64: 4,
  i128: 5,
  u128: 5,
  f32: 6,
  f64: 7,
  f128: 8,
  ptr: 9,
};

export function itemEnd(item: InitialItem, pointerSize: number): number {
  return item.offset + sizeOf(item.type, pointerSize) * ('values' in item ? item.values.length : 1);
}

/** The index of the first item of a global's initialiser that ends after `offset`. */
export function firstItemAfter(global: ProgramGlobal, offset: number): number {
  const items = global.variable.initial ?? [];
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (itemEnd(items[middle], global.unit.target.pointerSize) <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function valueOfItem(state: State, global: ProgramGlobal, item: InitialScalar): Value {
  const value = constantOperand(state, global.unit, item.value) ?? unknownValue(state, item.type);
  return value.kind === 'pointer' && item.addend ? movedBy(value, constantTerm(item.addend)) : value;
}

/** The scalar of a global's initialiser that covers a byte. */
function initialScalarAt(
  state: State,
  global: ProgramGlobal,
  offset: number,
): { start: number; type: ScalarType; value: Value } | undefined {
  const item = global.variable.initial?.[firstItemAfter(global, offset)];
  if (!item || item.offset > offset) return undefined;
  const { type } = item;
  if (!('values' in item)) return { start: item.offset, type, value: valueOfItem(state, global, item) };
  const size = sizeOf(type, state.run.target.pointerSize);
  const index = Math.floor((offset - item.offset) / size);
  const element = item.values[index];
  return {
    start: item.offset + index * size,
    type,
    value: isFloat(type) ? floatValue(element) : numberValue(constantTerm(element)),
  };
}

function byteOf(state: State, value: bigint | undefined, size: number, index: number): number | undefined {
  const position = state.run.target.bigEndian ? size - 1 - index : index;
  return value === undefined ? undefined : Number((value >> BigInt(8 * position)) & 0xffn);
}

function byteOfValue(state: State, value: Value, size: number, index: number): number | undefined {
  return byteOf(state, value.kind === 'number' ? constantOf(value.term) : undefined, size, index);
}

/** The byte at an offset of the object, if it is a known constant. */
export function byteAt(state: State, cell: Cell, offset: number): number | undefined {
  if (isScalar(cell)) return byteOfValue(state, cell.value, cell.end - cell.start, offset - cell.start);
  const { fill } = cell;
  if (fill.kind === 'byte') return fill.byte;
  if (fill.kind === 'unknown' || fill.kind === 'scattered') return undefined;
  const position = offset - fill.origin;
  if (position < 0) return undefined;
  if (fill.kind === 'text') {
    const index = Math.floor(position / fill.width);
    if (index > fill.text.length) return undefined;
    const character = index === fill.text.length ? 0 : fill.text.charCodeAt(index);
    return fill.width === 1 ? character & 0xff : byteOf(state, BigInt(character), fill.width, position % fill.width);
  }
  const scalar = initialScalarAt(state, fill.global, position);
  if (!scalar) return position < (fill.global.variable.size ?? 0) ? 0 : undefined;
  return byteOfValue(state, scalar.value, sizeOf(scalar.type, state.run.target.pointerSize), position - scalar.start);
}

/** A wider span comes from the type of an index, and says nothing about the input. */
const MAX_NAMED_BYTES = 1 << 24;

/** The taint of a part of a fill, narrowed to the input bytes that lie there. */
export function taintOfSpan(fill: Fill, start: number, end: number): Taint | undefined {
  if (fill.kind !== 'unknown' || fill.inputOffset === undefined) return fill.taint;
  const shift = fill.inputOffset - fill.origin;
  const bytes = end - start <= MAX_NAMED_BYTES ? [start + shift, end + shift] : undefined;
  return fill.taint?.map((label) => ({ ...label, bytes }));
}

export function taintOfPart(cell: Cell, start: number, end: number): Taint | undefined {
  if (isScalar(cell)) return cell.value.taint;
  return cell.fill.taint && taintOfSpan(cell.fill, Math.max(start, cell.start), Math.min(end, cell.end));
}

/** The value that the bytes of some cells make up, if all of them are known constants. */
export function assemble(
  state: State,
  cells: readonly Cell[],
  start: number,
  type: ScalarType,
  taint: Taint | undefined,
): Value | undefined {
  const { pointerSize, bigEndian } = state.run.target;
  const size = sizeOf(type, pointerSize);
  let bits = 0n;
  for (const cell of cells) {
    for (let offset = Math.max(start, cell.start); offset < Math.min(start + size, cell.end); offset++) {
      const byte = byteAt(state, cell, offset);
      if (byte === undefined) return undefined;
      if (byte !== 0) bits |= BigInt(byte) << BigInt(8 * (bigEndian ? start + size - 1 - offset : offset - start));
    }
  }
  if (isFloat(type)) return floatValue(bits === 0n ? 0 : undefined, taint);
  return numberValue(constantTerm(bits + wrapOffset(bits, TYPE_RANGES[type])), taint);
}

/** A pointer member where characters lie shows that the path has confused two objects. */
export function isPointerInText(type: ScalarType, key: string | undefined, taint: Taint | undefined): boolean {
  return type === 'ptr' && key !== undefined && taint !== undefined && taint.every(({ isText }) => isText);
}

function valueOfUnknown(
  state: State,
  fill: UnknownFill,
  start: number,
  type: ScalarType,
  key: string | undefined,
): Value {
  const { bytes } = fill;
  const offset = start - fill.origin;
  const own = taintOfSpan(fill, start, start + sizeOf(type, state.run.target.pointerSize));
  const taint = isPointerInText(type, key, own) ? undefined : own;

  const name = offset * 32 + VIEWS[type] * 2 + (taint ? 1 : 0);
  const known = bytes.values?.get(name);
  if (known)
    return known.type === 'ptr' ? known.value : withTaint(reinterpret(state, known.value, known.type, type), taint);
  const origin = bytes.region && ({ kind: 'content', region: bytes.region, offset, key } as const);
  // Input holds no pointers. Only an object that is untrusted as a whole, like `argv`, leads on to more of its kind.
  const isWhollyUntrusted = bytes.region?.initial.rest.taint !== undefined;
  const value = unknownValue(
    state,
    type,
    type === 'ptr' && !isWhollyUntrusted ? asText(taint) : taint,
    origin,
    bytes.isShared,
  );
  const global = bytes.region?.global;
  const kind =
    global && value.kind === 'pointer' ? state.run.flow.program.rules.streamKindOf(global.variable.name) : undefined;
  if (kind && value.kind === 'pointer') value.region.stream = state.run.sources.standardStream(kind);
  (bytes.values ??= new Map()).set(name, { value, type });
  return value;
}

/** The value at `start` of a cell that covers all of it and is no scalar. */
export function valueOfFill(
  state: State,
  cell: Cell & { fill: Fill },
  start: number,
  type: ScalarType,
  key: string | undefined,
): Value {
  const { fill } = cell;
  if (fill.kind === 'unknown') return valueOfUnknown(state, fill, start, type, key);
  if (fill.kind === 'initial') {
    const { pointerSize } = state.run.target;
    const scalar = initialScalarAt(state, fill.global, start - fill.origin);
    if (scalar?.start === start - fill.origin && sizeOf(scalar.type, pointerSize) === sizeOf(type, pointerSize)) {
      return reinterpret(state, scalar.value, scalar.type, type);
    }
  }
  return assemble(state, [cell], start, type, fill.taint) ?? unknownValue(state, type, fill.taint);
}

/** The same content, lying `distance` bytes further on. */
export function shiftedFill(fill: Fill, distance: number): Fill {
  return 'origin' in fill && distance !== 0 ? { ...fill, origin: fill.origin + distance } : fill;
}
