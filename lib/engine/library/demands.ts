// Tells the checkers what a library call demands of its buffers.
import { checkAccess, describeTarget, liesAtFoundPosition } from '../checking/accesses.js';
import { checkCountedAccess } from '../checking/counters.js';
import { roomAt, roomInRow } from '../memory/spans.js';
import type { Text } from '../memory/strings.js';
import { wrapInto } from '../numbers/arithmetic.js';
import { withoutWraps } from '../numbers/constraints.js';
import { highest, lowest, TYPE_RANGES } from '../numbers/ranges.js';
import {
  add,
  constantOf,
  constantTerm,
  dependsOnInput,
  isMeasure,
  plus,
  subtract,
  times,
  type Term,
} from '../numbers/terms.js';
import { numberValue, type NumberValue, type Pointer, type Value } from '../values.js';
import type { LibraryCall } from './call.js';

function isOwnCode({ site }: LibraryCall): boolean {
  return site.frame.function.definition.origin !== 'model';
}

/** Whether the size is `end - pointer`, for an end that the amount of data in the object gave. */
function reachesFoundEnd({ offset, region }: Pointer, size: Term): boolean {
  const end = add(offset, withoutWraps(size));
  if (offset.parts.length > 0 && liesAtFoundPosition(region, end)) return true;
  const cancels = offset.parts.some(({ atom }) => atom.influence && end.parts.every((part) => part.atom !== atom));
  return cancels && isMeasure(end) && end.parts.every(({ factor }) => factor > 0n) && end.constant <= 0n;
}

/** The call reads or writes `size` bytes of each buffer. */
export function demandBytes(call: LibraryCall, buffers: readonly Value[], size: NumberValue): void {
  const { state, site } = call;
  const pointers = buffers.filter((buffer) => buffer.kind === 'pointer');
  for (const pointer of isOwnCode(call) ? pointers : []) {
    if (pointer.offset.parts.length === 0 && !pointer.taint) continue;
    const least = size.taint ? 0 : Math.max(0, Number(lowest(state.rangeOf(size.term))));
    (pointer.taint ? checkAccess : checkCountedAccess)(state, site, pointer, least);
  }
  const open = size.taint ? pointers.filter((pointer) => !reachesFoundEnd(pointer, size.term)) : [];
  if (open.length === 0) return;
  const rooms = open.map((pointer) => {
    const room = roomAt(pointer);
    return room && numberValue(room);
  });
  state.run.listeners.emit('onBufferUse', state, site, { callee: call.shownName, size, rooms });
}

/** The call reads a string. Only its start is checked, and only against an object of known size. */
export function demandText(call: LibraryCall, string: Value): void {
  if (string.kind === 'pointer' && string.taint && isOwnCode(call) && roomAt(string) && !isMeasure(string.offset))
    checkAccess(call.state, call.site, string, 0);
}

/** The call writes at least a byte, at a place that a loop may have moved. */
export function demandPlace(call: LibraryCall, place: Value): void {
  if (place.kind === 'pointer' && !place.taint && isOwnCode(call)) checkCountedAccess(call.state, call.site, place, 1);
}

export function inBytes(call: LibraryCall, characters: NumberValue): NumberValue {
  return numberValue(times(characters.term, BigInt(call.width)), characters.taint);
}

/** The call writes the text and its terminator, however long that is. */
export function demandRoomFor(
  call: LibraryCall,
  buffer: Value,
  { length, taint }: Text,
  width: number = call.width,
): void {
  const { state, site } = call;
  if (buffer.kind !== 'pointer') return;
  demandPlace(call, buffer);
  if (!taint || !dependsOnInput(length)) return;
  const row = roomInRow(buffer);
  const room = row === undefined ? roomAt(buffer) : constantTerm(row);
  if (!room) return;
  const size = numberValue(times(plus(length, 1), BigInt(width)), taint);
  state.run.listeners.emit('onStringCopy', state, site, {
    callee: call.shownName,
    target: describeTarget(buffer),
    size,
    room: numberValue(room),
  });
}

/** The call keeps to `capacity` characters. One that is fixed, but more than the room, lets input overflow it. */
export function demandCapacity(call: LibraryCall, buffer: Value, capacity: NumberValue, text: Text): void {
  const size = inBytes(call, capacity);
  demandBytes(call, [buffer], size);
  if (buffer.kind === 'pointer' && isOverstated(size, buffer)) demandRoomFor(call, buffer, text);
}

/** The same for `size` bytes of input, of which the call reports `delivered`. */
export function demandRoomForInput(call: LibraryCall, buffer: Value, size: NumberValue, delivered: NumberValue): void {
  if (buffer.kind === 'pointer' && isOverstated(size, buffer)) demandBytes(call, [buffer], delivered);
}

/** Programs fill several members at once on purpose, so only the end of the whole object counts. */
function isOverstated(size: NumberValue, { region, offset }: Pointer): boolean {
  const excess = region.extent && !size.taint ? constantOf(subtract(add(offset, size.term), region.extent)) : undefined;
  return excess !== undefined && excess > 0n;
}

/** The call picks one of `count` elements. */
export function demandElement({ state, site }: LibraryCall, { term, taint }: NumberValue, count: Term): void {
  // A negative index arrives as a huge `size_t`.
  const isNegative = lowest(state.rangeOf(term)) > highest(TYPE_RANGES.i64);
  const signed = isNegative ? wrapInto(state, term, TYPE_RANGES.i64) : withoutWraps(term);
  // An amount of data at hand counts as checked, against a size that is not fixed.
  if (!taint || (isMeasure(signed) && count.parts.length > 0)) return;
  state.run.listeners.index(state, site, numberValue(signed, taint), count, '');
}
