// What the models of strings and containers need: objects to move to when they are copied or grow, and look-ups.
import { integerTypeOf } from '../../ir/scalar-types.js';
import type { Expression, Outcome } from '../../rules/summary.js';
import { termOf } from '../conversions.js';
import { copyBytes } from '../memory/copy.js';
import { withStringFact } from '../memory/edits.js';
import { load } from '../memory/load.js';
import { unknownFill, ZERO_FILL } from '../memory/object.js';
import { fixedOffset } from '../memory/spans.js';
import { storeBytes } from '../memory/store.js';
import { knownText, readText } from '../memory/strings.js';
import { isAtMost } from '../numbers/constraints.js';
import { contains, onlyValue } from '../numbers/ranges.js';
import { add, constantTerm, plus, sameTerm, subtract, times, ZERO, type Term } from '../numbers/terms.js';
import { uniteTaint, type Taint } from '../taint/labels.js';
import { constantValue, movedBy, pointerTo, type Pointer, type Value } from '../values.js';
import type { LibraryCall } from './call.js';

type Of<Kind extends Outcome['kind']> = Outcome & { kind: Kind };

const MAX_COMPARED_KEYS = 32;
const UNDECIDED = constantValue(-1);

/** `size` counts characters. */
interface Piece {
  readonly from: Value;
  readonly size: Term;
}

function newBlock({ state }: LibraryCall, extent: Term | undefined): Pointer {
  const region = state.run.regions.allocate('heap', '', extent, { isNeverNull: true });
  state.setObject(region, region.initial);
  return pointerTo(region);
}

export function clone(call: LibraryCall, outcome: Of<'clone'>): Value {
  const { state } = call;
  const original = call.value(outcome.of);
  if (original.kind !== 'pointer') return newBlock(call, undefined);
  const { region, offset } = original;
  if (outcome.isUnbounded && !region.extent) return original;
  const copy = newBlock(call, outcome.isUnbounded ? undefined : region.extent);
  state.setObject(copy.region, state.objectOf(region));
  copy.region.original = region;
  return movedBy(copy, offset);
}

/** What is known of a string as a whole, such as what follows its last slash, holds for a piece within it. */
function taintOfPiece(call: LibraryCall, { from, size }: Piece): Taint | undefined {
  const { state, width } = call;
  if (from.kind !== 'pointer' || !state.holdsTaint(from.region)) return undefined;
  if (state.objectOf(from.region).strings.some((fact) => fact.excluded)) {
    const text = readText(state, from, width);
    if (isAtMost(state.constraints, size, text.length)) return text.taint;
  }
  return call.taintOfBytes(from, times(size, BigInt(width)));
}

function pieceOf(call: LibraryCall, { from, size }: { from: Expression; size: Expression }): Piece {
  return { from: call.value(from), size: call.term(size) };
}

export function join(call: LibraryCall, outcome: Of<'join'>): Value {
  const { state, width } = call;
  const all = outcome.pieces.map((piece) => pieceOf(call, piece));
  const length = all.reduce((sum, { size }) => add(sum, size), ZERO);
  const pieces = all.filter(({ size }) => fixedOffset(state, size) !== 0);
  const extent = times(plus(length, 1), BigInt(width));
  const result = newBlock(call, extent);
  const counts = pieces.map(({ size }) => fixedOffset(state, size) ?? -1);
  const firstUnsized = counts.findIndex((count) => count < 0);
  const placed = firstUnsized < 0 ? pieces : pieces.slice(0, firstUnsized);
  storeBytes(state, result, undefined, ZERO_FILL);
  let offset = 0;
  placed.forEach(({ from }, index) => {
    const [to, size] = [movedBy(result, constantTerm(offset)), counts[index] * width];
    if (from.kind === 'pointer') copyBytes(state, to, from, constantTerm(size), (taint) => call.traced(taint));
    offset += size;
  });
  if (firstUnsized < 0) return result;

  // From the first piece of unknown size on, only the taint is kept.
  const taint = pieces
    .slice(firstUnsized)
    .map((piece) => taintOfPiece(call, piece))
    .reduce((all, own) => uniteTaint(all, own));
  storeBytes(state, movedBy(result, constantTerm(offset)), undefined, unknownFill(call.traced(taint)));
  const whole = { start: ZERO, end: plus(extent, -width), isExact: true };
  state.setObject(result.region, withStringFact(state.objectOf(result.region), whole));
  return result;
}

/** Undefined when the path does not decide it. */
function areEqualKeys({ state }: LibraryCall, left: Value, right: Value, isText: boolean): boolean | undefined {
  if (!isText) {
    const difference = state.rangeOf(subtract(termOf(state, left), termOf(state, right)));
    return contains(difference, 0n) ? onlyValue(difference) === 0n || undefined : false;
  }
  const [first, second] = [knownText(state, left), knownText(state, right)];
  if (first !== undefined && second !== undefined) return first === second;
  if (left.kind !== 'pointer' || right.kind !== 'pointer' || !sameTerm(left.offset, right.offset)) return undefined;
  const [one, other] = [state.objectOf(left.region), state.objectOf(right.region)];
  return (one.rest === other.rest && one.version === other.version) || undefined;
}

export function lookUpKey(call: LibraryCall, outcome: Of<'lookup'>): Value {
  const { state } = call;
  const [count, stride, size] = [outcome.count, outcome.stride, outcome.size].map((number) =>
    fixedOffset(state, call.term(number)),
  );
  if (count === 0) return constantValue(0);
  const first = call.value(outcome.in);
  if (first.kind !== 'pointer' || !count || count > MAX_COMPARED_KEYS || !stride || size === undefined)
    return UNDECIDED;
  const type = size === 0 ? 'ptr' : integerTypeOf(size, false);
  const wanted = load(state, call.value(outcome.key), type);
  let isAbsent = true;
  for (let index = 0; index < count; index++) {
    const stored = load(state, movedBy(first, constantTerm(index * stride)), type);
    const isEqual = areEqualKeys(call, stored, wanted, size === 0);
    if (isEqual) return constantValue(index);
    isAbsent &&= isEqual === false;
  }
  return isAbsent ? constantValue(count) : UNDECIDED;
}
