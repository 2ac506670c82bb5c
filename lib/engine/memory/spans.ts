// Which bytes of its object a pointer can mean.
import { highest, lowest, onlyValue } from '../numbers/ranges.js';
import { add, constantOf, plus, subtract, ZERO, type Term } from '../numbers/terms.js';
import type { State } from '../state.js';
import type { Pointer } from '../values.js';

/** Offsets beyond this are taken as unbounded. */
const FAR = 1n << 40n;

export function toOffset(value: bigint): number {
  return value > FAR ? Infinity : value < -FAR ? -Infinity : Number(value);
}

/** The term's value, if the path leaves it only one that can be an offset. */
export function fixedOffset(state: State, term: Term): number | undefined {
  const value = constantOf(term) ?? onlyValue(state.rangeOf(term));
  const offset = value === undefined ? undefined : toOffset(value);
  return Number.isFinite(offset) ? offset : undefined;
}

/** Where the member or object that a pointer points into begins and ends. Either may be unknown. */
export function boundsOf({ member, region }: Pointer): { start: Term | undefined; end: Term | undefined } {
  if (member?.size !== undefined) return { start: member.start, end: plus(member.start, member.size) };
  return { start: region.kind === 'symbolic' && !region.extent ? undefined : ZERO, end: region.extent };
}

/** The bounds that an access must keep to. A block's further data may begin at a scalar, or follow a union's struct. */
export function limitsOf(pointer: Pointer): ReturnType<typeof boundsOf> {
  const { member, region } = pointer;
  const mayRunOn = (member?.isScalar || member?.isVariant) && (region.kind === 'heap' || region.kind === 'symbolic');
  return boundsOf(mayRunOn ? { ...pointer, member: undefined } : pointer);
}

/** The bytes from the pointer to the end of its member or object, if known. */ export function roomAt(
  pointer: Pointer,
): Term | undefined {
  const { end } = limitsOf(pointer);
  return end && subtract(end, pointer.offset);
}

/** A smaller step is that of characters or of their codes, and not of rows. */
export const MIN_ROW_SIZE: bigint = 8n;

/** The bytes to the end of its row, for a pointer such as `names[i]` into an array of strings. */
export function roomInRow({ offset, member, region }: Pointer): bigint | undefined {
  const { parts, constant } = member ? subtract(offset, member.start) : offset;
  const size = parts.length === 1 && !parts[0].atom.influence?.isMeasure ? parts[0].factor : 0n;
  const whole = member ? member.size : region.extent && constantOf(region.extent);
  const isRow = size >= MIN_ROW_SIZE && whole !== undefined && BigInt(whole) % size === 0n && constant % size === 0n;
  return isRow ? size : undefined;
}

export interface ByteSpan {
  readonly start: number;
  readonly end: number;
}

/** All that an access of `size` bytes, or to the end, can touch without leaving its member or object. */
export function spanOf(state: State, pointer: Pointer, size: Term | undefined): ByteSpan {
  const bounds = boundsOf(pointer);
  const { offset } = pointer;
  const least = toOffset(lowest(state.rangeOf(offset)));
  // An unknown offset into an unknown object is taken to lead forwards from its constant part.
  const floor = bounds.start ? toOffset(lowest(state.rangeOf(bounds.start))) : Math.min(0, toOffset(offset.constant));
  const start = offset.parts.length === 0 ? least : Math.max(least, floor, -Number(FAR));
  const most = size ? toOffset(highest(state.rangeOf(add(offset, size)))) : Infinity;
  const end = bounds.end ? Math.min(most, toOffset(highest(state.rangeOf(bounds.end)))) : most;
  return { start, end: Math.max(start, end) };
}
