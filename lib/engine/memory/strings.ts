// Terminated strings: their lengths and their taint.
import { assume } from '../numbers/assume.js';
import { operate } from '../numbers/arithmetic.js';
import { isAtMost } from '../numbers/constraints.js';
import { contains, highest, interval, larger, lowest, NOT_NEGATIVE, onlyValue, smaller } from '../numbers/ranges.js';
import { MEASURE } from '../numbers/symbols.js';
import { add, constantTerm, factorOf, plus, sameTerm, subtract, times, type Term } from '../numbers/terms.js';
import type { State } from '../state.js';
import {
  ALL_CHARACTERS,
  asText,
  charactersOutside,
  excluding,
  uniteTaint,
  type Taint,
  isPrintedNumber,
} from '../taint/labels.js';
import type { Pointer, Value } from '../values.js';
import { withStringFact } from './edits.js';
import { byteAt, taintOfPart } from './fills.js';
import { cellsIn, isScalar, overlaps, unknownFill, type Cell, type MemoryObject, type StringFact } from './object.js';
import { fixedOffset, MIN_ROW_SIZE, roomInRow, spanOf, toOffset, type ByteSpan } from './spans.js';
import { isWritable, storeBytes } from './store.js';

/** No string in memory is longer. */
export const MAX_LENGTH: bigint = 1n << 47n;

/** A longer run of known bytes is taken as unknown. */
const MAX_SCANNED = 4096;

export interface Text {
  /** In characters. */
  readonly length: Term;
  readonly taint: Taint | undefined;
}

/** What the bytes from an offset on say for certain. */
interface Scan {
  /** The known characters before the first that is not. */
  prefix: string;
  /** The offset of the first certain terminator. */
  terminator: number | undefined;
}

function characterAt(state: State, cell: Cell, offset: number, width: number): number | undefined {
  if (isScalar(cell) && cell.value.kind === 'number' && cell.start === offset && cell.end === offset + width) {
    const value = onlyValue(state.rangeOf(cell.value.term));
    return value === undefined ? undefined : Number(BigInt.asUintN(8 * width, value));
  }
  let character = 0;
  for (let index = 0; index < width; index++) {
    const byte = offset + index < cell.end ? byteAt(state, cell, offset + index) : undefined;
    if (byte === undefined) return undefined;
    character += byte * 256 ** (state.run.target.bigEndian ? width - 1 - index : index);
  }
  return character;
}

function scan(state: State, object: MemoryObject, { start, end }: ByteSpan, width: number): Scan {
  const result: Scan = { prefix: '', terminator: undefined };
  for (const cell of cellsIn(object, start, end)) {
    let offset = start + Math.max(0, Math.ceil((cell.start - start) / width)) * width;
    while (offset < Math.min(cell.end, end)) {
      const hiding = isScalar(cell)
        ? undefined
        : object.scattered.find((entry) => overlaps(entry, offset, offset + width));
      if (hiding) {
        offset += Math.ceil((hiding.end - offset) / width) * width;
        continue;
      }
      const character = characterAt(state, cell, offset, width);
      if (character === 0) return { ...result, terminator: offset };
      if (
        character === undefined ||
        offset - cell.start > MAX_SCANNED ||
        (!isScalar(cell) && cell.fill.kind === 'byte' && cell.end - offset > 256)
      )
        break;
      if (offset === start + result.prefix.length * width) result.prefix += String.fromCharCode(character);
      offset += width;
    }
  }
  return result;
}

/** The string itself, if every character of it is known. */
export function knownText(state: State, address: Value | undefined, width: number = 1): string | undefined {
  if (address?.kind !== 'pointer') return undefined;
  const start = fixedOffset(state, address.offset);
  if (start === undefined) return undefined;
  const object = state.objectOf(address.region);
  if (object.rest.kind === 'text' && object.rest.width === width && object.cells.length === 0 && start >= 0) {
    return object.rest.text.slice(start / width).split('\0', 1)[0];
  }
  const { prefix, terminator } = scan(state, object, spanOf(state, address, undefined), width);
  return terminator === start + prefix.length * width ? prefix : undefined;
}

/** The taint of some bytes as text. What the path knows of each character narrows the text's alphabet. */
export function taintOfCharacters(state: State, object: MemoryObject, { start, end }: ByteSpan): Taint | undefined {
  let taint: Taint | undefined;
  let isUncovered = false;
  for (const cell of cellsIn(object, start, end)) {
    const own = taintOfPart(cell, start, end);
    const isCharacter = own && isScalar(cell) && cell.value.kind === 'number' && cell.end - cell.start === 1;
    const range = isCharacter && cell.value.kind === 'number' ? state.rangeOf(cell.value.term) : undefined;
    taint = uniteTaint(taint, range ? excluding(own, charactersOutside(range)) : own);
    isUncovered ||= !isScalar(cell);
  }
  for (const { blend, size } of isUncovered ? object.scattered.filter((entry) => overlaps(entry, start, end)) : []) {
    const range = size === 1 ? (blend.influence?.reach ?? blend.range) : undefined;
    taint = uniteTaint(taint, range ? excluding(blend.taint, charactersOutside(range)) : blend.taint);
  }
  return taint;
}

/** The facts whose string the offset lies in: those where that is certain, or else one where it is possible. */
function factsAround(state: State, object: MemoryObject, offset: Term): StringFact[] {
  const started = object.strings.filter(({ start }) => highest(state.rangeOf(subtract(offset, start))) >= 0n);
  const certain = started.filter(
    ({ start, end }) => isAtMost(state.constraints, start, offset) && isAtMost(state.constraints, offset, end),
  );
  if (certain.length > 0) return certain;
  const isOtherString = ({ start, beyond, isCut }: StringFact): boolean =>
    Boolean(beyond && isCut) ||
    start.parts.some(({ atom, factor }) => factor >= MIN_ROW_SIZE && factorOf(offset, atom) !== factor);
  const possible = started.find(
    (fact) => !isOtherString(fact) && assume(state.constraints, subtract(fact.end, offset), NOT_NEGATIVE),
  );
  // A program that reads from the middle of a string knows that the string is that long.
  if (possible) state.assume(subtract(possible.end, offset), NOT_NEGATIVE);
  return possible ? [possible] : [];
}

/** The offset of the terminator. An unknown one is recorded, so that the next question gets the same answer. */
function findEnd(state: State, pointer: Pointer, width: number): Term {
  const { region, offset } = pointer;
  const object = state.objectOf(region);
  const span = spanOf(state, pointer, undefined);
  const start = fixedOffset(state, offset);
  const { prefix, terminator } =
    start === undefined ? { prefix: '', terminator: undefined } : scan(state, object, span, width);
  if (start !== undefined && terminator === start + prefix.length * width) return constantTerm(terminator);

  const facts = factsAround(state, object, offset);
  const exact = facts.find((fact) => fact.isExact);
  if (exact) return exact.end;
  const last = terminator ?? span.end - width;
  let most = last === Infinity ? MAX_LENGTH : BigInt(Math.floor((last - span.start) / width));
  // At an unknown element of an array of structs, the span covers that member of them all.
  if (start === undefined && pointer.member?.size)
    most = smaller(most, BigInt(Math.floor(pointer.member.size / width) - 1));
  const row = roomInRow(pointer);
  if (row !== undefined) most = smaller(most, row / BigInt(width) - 1n);
  for (const { end } of facts) most = smaller(most, highest(state.rangeOf(subtract(end, offset))) / BigInt(width));
  const [first] = start === undefined ? [] : cellsIn(object, start, start + width);
  const isFilled =
    first &&
    isScalar(first) &&
    first.end - first.start === width &&
    first.value.kind === 'number' &&
    !contains(state.rangeOf(first.value.term), 0n);
  const least = BigInt(Math.max(prefix.length, Number(Boolean(isFilled))));
  const taint = taintOfCharacters(state, object, { start: span.start, end: span.start + toOffset(most) * width });
  // A few printed numbers cannot make a string fill its buffer.
  const isTainted = taint && !isPrintedNumber(taint) ? taint : undefined;
  const length = state.symbols.fresh(interval(least, larger(least, most)), isTainted && MEASURE, {
    kind: 'position',
    region,
  });
  const end = add(offset, times(length.term, BigInt(width)));
  for (const fact of facts) state.assume(subtract(fact.end, end), NOT_NEGATIVE);
  if (region.extent?.parts.length) state.assume(subtract(region.extent, plus(end, 1)), NOT_NEGATIVE);
  state.setObject(region, withStringFact(state.objectOf(region), { start: offset, end, isExact: true }));
  return end;
}

export function readText(state: State, address: Value | undefined, width: number = 1): Text {
  if (address?.kind !== 'pointer') return { length: state.symbols.fresh([0n, MAX_LENGTH]).term, taint: undefined };
  const end = findEnd(state, address, width);
  const bytes = subtract(end, address.offset);
  const length = width === 1 ? bytes : operate(state, 'div', bytes, constantTerm(width));
  if (address.region.isConstant || highest(state.rangeOf(bytes)) <= 0n) return { length, taint: undefined };
  const object = state.objectOf(address.region);
  const { offset } = address;
  const isPast = (fact: StringFact): boolean =>
    fact.beyond && fact.isCut && offset.parts.length > 0 && !sameTerm(fact.start, offset)
      ? !isAtMost(state.constraints, offset, fact.end)
      : isAtMost(state.constraints, plus(fact.end, 1), offset);
  const narrowing = object.strings.find(
    (fact) => fact.excluded && isAtMost(state.constraints, fact.start, address.offset) && !isPast(fact),
  );
  if (narrowing?.excluded === ALL_CHARACTERS) return { length, taint: undefined };
  const own = taintOfCharacters(state, object, spanOf(state, address, bytes));
  const earlier = object.strings.find((fact) => fact.beyond && isPast(fact));
  return { length, taint: excluding(uniteTaint(own, earlier?.beyond), narrowing?.excluded ?? 0n) };
}

/** Overwrites with a string of unknown characters. */
export function writeText(
  state: State,
  address: Value | undefined,
  text: Text,
  width: number = 1,
  inputOffset?: number,
): void {
  if (!isWritable(address)) return;
  const bytes = times(text.length, BigInt(width));
  const range = state.rangeOf(bytes);
  // All that the longest such string would cover is replaced, since bytes past the terminator do not count.
  const size = lowest(range) === highest(range) ? constantTerm(lowest(range) + BigInt(width)) : plus(bytes, width);
  storeBytes(state, address, size, { ...unknownFill(asText(text.taint)), inputOffset });
  const fact = { start: address.offset, end: add(address.offset, bytes), isExact: true };
  state.setObject(address.region, withStringFact(state.objectOf(address.region), fact));
}

export function writeKnownText(state: State, address: Value | undefined, text: string, width: number = 1): void {
  if (!isWritable(address)) return;
  if (fixedOffset(state, address.offset) === undefined) {
    return writeText(state, address, { length: constantTerm(text.length), taint: undefined }, width);
  }
  return storeBytes(state, address, constantTerm((text.length + 1) * width), { kind: 'text', text, width, origin: 0 });
}

/** What the bytes alone say of where the string at an offset ends. */
export function terminatorOf(state: State, object: MemoryObject, start: number): StringFact | undefined {
  const { prefix, terminator } = scan(state, object, { start, end: Infinity }, 1);
  if (terminator === undefined) return undefined;
  return { start: constantTerm(start), end: constantTerm(terminator), isExact: terminator === start + prefix.length };
}
