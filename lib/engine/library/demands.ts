// Tells the checkers what a library call demands of its buffers.
import { checkAccess, describeTarget } from '../checking/accesses.js';
import { roomAt } from '../memory/spans.js';
import type { Text } from '../memory/strings.js';
import { lowest } from '../numbers/ranges.js';
import { dependsOnInput, plus, times } from '../numbers/terms.js';
import { numberValue, type NumberValue, type Value } from '../values.js';
import type { LibraryCall } from './call.js';

function isOwnCode({ site }: LibraryCall): boolean {
  return site.frame.function.definition.origin !== 'model';
}

/** The call reads or writes `size` bytes of each buffer. */
export function demandBytes(call: LibraryCall, buffers: readonly Value[], size: NumberValue): void {
  const { state, site } = call;
  const pointers = buffers.filter((buffer) => buffer.kind === 'pointer');
  for (const pointer of pointers) {
    if (pointer.taint && isOwnCode(call))
      checkAccess(state, site, pointer, size.taint ? 0 : Math.max(0, Number(lowest(state.rangeOf(size.term)))));
  }
  if (!size.taint || pointers.length === 0) return;
  const rooms = pointers.map((pointer) => {
    const room = roomAt(pointer);
    return room && numberValue(room);
  });
  state.run.listeners.emit('onBufferUse', state, site, { callee: call.shownName, size, rooms });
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
  const room = buffer.kind === 'pointer' ? roomAt(buffer) : undefined;
  if (!room || buffer.kind !== 'pointer' || !taint || !dependsOnInput(length)) return;
  const size = numberValue(times(plus(length, 1), BigInt(width)), taint);
  state.run.listeners.emit('onStringCopy', state, site, {
    callee: call.shownName,
    target: describeTarget(buffer),
    size,
    room: numberValue(room),
  });
}
