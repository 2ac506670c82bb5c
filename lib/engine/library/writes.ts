// The effects that write bytes and strings.
import type { Effect } from '../../rules/summary.js';
import { copyWithLabels } from '../dfsan/accesses.js';
import { copyBytes } from '../memory/copy.js';
import { withStringFact } from '../memory/edits.js';
import { unknownFill } from '../memory/object.js';
import { storeBytes } from '../memory/store.js';
import { knownText, readText, writeKnownText, writeText, type Text } from '../memory/strings.js';
import { operate } from '../numbers/arithmetic.js';
import { valueOf } from '../numbers/constraints.js';
import { highest, lowest } from '../numbers/ranges.js';
import { add, constantOf, constantTerm, plus, subtract, times, ZERO, type Term } from '../numbers/terms.js';
import { uniteTaint } from '../taint/labels.js';
import { numberValue, type Value } from '../values.js';
import type { LibraryCall } from './call.js';
import { demandBytes, demandCapacity, demandRoomFor, demandRoomForInput, demandText } from './demands.js';
import { deliver } from './input.js';
import { someLength } from './outcomes.js';
import { inputCanExceed } from '../checking/bounds.js';
import { roomAt } from '../memory/spans.js';

type Of<Kind extends Effect['kind']> = Effect & { kind: Kind };

/** Without a size, a pointer to a scalar or a struct stands for that one object. */
function sizeOfPointee(call: LibraryCall, { to }: Of<'write'>): Term | undefined {
  const size = to.kind === 'argument' ? call.argument(to.index)?.size : undefined;
  return size !== undefined && size > 1 ? constantTerm(size) : undefined;
}

export function write(call: LibraryCall, effect: Of<'write'>): void {
  const to = call.value(effect.to);
  const size = effect.size && call.number(effect.size);
  if (size) demandBytes(call, [to], size);
  if (size && effect.delivered) demandRoomForInput(call, to, size, call.number(effect.delivered));
  const { taint, inputOffset } = deliver(call, effect, size?.term);
  if (taint && size && constantOf(size.term) === 1n && to.kind === 'pointer' && !to.taint)
    call.state.run.drivenLoops.noteAccess(call.state, call.site, to, 1, true);
  storeBytes(call.state, to, size?.term ?? sizeOfPointee(call, effect), { ...unknownFill(taint), inputOffset });
}

export function writeString(call: LibraryCall, effect: Of<'writeString'>): void {
  const { state } = call;
  const to = call.value(effect.to);
  const capacity = effect.capacity && call.number(effect.capacity);
  const { taint, inputOffset } = deliver(call, effect, undefined);
  const [fitting, longest] = [capacity && plus(capacity.term, -1), effect.maxLength && call.term(effect.maxLength)];
  const most = fitting && longest ? operate(state, 'min', fitting, longest) : (fitting ?? longest);
  const text = { length: someLength(call, most, taint), taint };
  if (capacity) demandCapacity(call, to, capacity, text);
  else demandRoomFor(call, to, text);
  writeText(state, to, text, call.width, inputOffset);
}

export function copy(call: LibraryCall, effect: Of<'copy'>): void {
  const [to, from, size] = [call.value(effect.to), call.value(effect.from), call.number(effect.size)];
  demandBytes(call, [to, from], size);
  copyWithLabels(call.state, to, from, size.term, (taint) => call.traced(taint));
}

export function fill(call: LibraryCall, effect: Of<'fill'>): void {
  const { state } = call;
  const [to, value, size] = [call.value(effect.to), call.number(effect.byte), call.number(effect.size)];
  demandBytes(call, [to], size);
  const byte = valueOf(state.constraints, value.term);
  const { taint } = value;
  const isPlain = byte !== undefined && (call.width === 1 || byte === 0n);
  storeBytes(state, to, size.term, isPlain ? { kind: 'byte', byte: Number(byte & 0xffn), taint } : unknownFill(taint));
}

/** `strncpy` pads with zeros, and leaves no terminator when the source is too long. */
function copyPadded(call: LibraryCall, to: Value, from: Value, capacity: Term): void {
  const { state, width } = call;
  const { length, taint } = readText(state, from, width);
  const spare = state.rangeOf(subtract(capacity, length));
  const known = knownText(state, from, width);
  if (lowest(spare) > 0n && known !== undefined && !taint) {
    storeBytes(state, to, times(capacity, BigInt(width)), { kind: 'byte', byte: 0, taint: undefined });
    writeKnownText(state, to, known, width);
  } else if (lowest(spare) > 0n) writeText(state, to, { length, taint: call.traced(taint) }, width);
  else if (highest(spare) <= 0n)
    copyBytes(state, to, from, times(capacity, BigInt(width)), (labels) => call.traced(labels));
  else {
    // The program goes on as if the copy were terminated, and mostly sees to that next.
    const { start, end } =
      to.kind === 'pointer'
        ? { start: to.offset, end: add(to.offset, times(length, BigInt(width))) }
        : { start: ZERO, end: ZERO };
    storeBytes(state, to, times(capacity, BigInt(width)), unknownFill(call.traced(taint)));
    if (to.kind === 'pointer')
      state.setObject(to.region, withStringFact(state.objectOf(to.region), { start, end, isExact: false }));
  }
}

/** Trusted text after a string that may not have fitted is no finding of its own. */
function addsToOverflow({ state, width }: LibraryCall, to: Value, old: Text, added: Text): boolean {
  const room = to.kind === 'pointer' && old.taint && !added.taint ? roomAt(to) : undefined;
  return room !== undefined && inputCanExceed(state, times(plus(old.length, 1), BigInt(width)), room, {});
}

export function copyString(call: LibraryCall, effect: Of<'copyString'>): void {
  const { state, width } = call;
  const [to, from] = [call.value(effect.to), call.value(effect.from)];
  const capacity = effect.capacity && call.number(effect.capacity);
  demandText(call, from);
  const source = readText(state, from, width);
  if (capacity) demandCapacity(call, to, capacity, source);
  if (capacity && effect.mayNotTerminate) return copyPadded(call, to, from, capacity.term);

  const old = effect.append ? readText(state, to, width) : { length: ZERO, taint: undefined };
  const limit = effect.limit && call.number(effect.limit);
  const taken = limit ? call.least(source.length, limit.term) : source.length;
  const whole = { length: add(old.length, taken), taint: uniteTaint(call.traced(source.taint), old.taint) };
  if (!capacity && !addsToOverflow(call, to, old, source)) demandRoomFor(call, to, whole);
  if (!capacity && limit?.taint && !source.taint && lowest(state.rangeOf(source.length)) > 0n) {
    demandBytes(call, [to], numberValue(times(plus(whole.length, 1), BigInt(width)), limit.taint));
  }
  if (capacity && highest(state.rangeOf(capacity.term)) <= 0n) return undefined;
  const length = capacity
    ? operate(state, 'max', call.least(whole.length, plus(capacity.term, -1)), ZERO)
    : whole.length;
  const parts = [effect.append ? knownText(state, to, width) : '', knownText(state, from, width)];
  const isKnown = !whole.taint && parts.every((part) => part !== undefined) && length.parts.length === 0;
  if (isKnown) return writeKnownText(state, to, parts.join('').slice(0, Number(length.constant)), width);
  return writeText(state, to, { length, taint: whole.taint }, width);
}
