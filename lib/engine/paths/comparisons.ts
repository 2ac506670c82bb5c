import type { Comparison } from '../../ir/instructions.js';
import { termOf } from '../conversions.js';
import { DIFFERENCES } from '../numbers/arithmetic.js';
import { BOOLEAN, lowest, NOT_ZERO, type Ranges } from '../numbers/ranges.js';
import { FREE_INPUT } from '../numbers/symbols.js';
import { constantOf, constantTerm, ONE, plus, subtract, times, type Term } from '../numbers/terms.js';
import type { State } from '../state.js';
import { presenceOf, type Pointer, type Value } from '../values.js';

/** Holds exactly when `term` is in `ranges`. */
export interface Condition {
  readonly term: Term;
  readonly ranges: Ranges;
}

function compareFloats(operator: Comparison, left: number, right: number): boolean {
  const results = {
    eq: left === right,
    ne: left !== right,
    lt: left < right,
    le: left <= right,
    gt: left > right,
    ge: left >= right,
  };
  return results[operator];
}

function isNull(value: Value): boolean {
  return value.kind === 'number' && constantOf(value.term) === 0n;
}

/** Two objects that we know are different ones. An unknown pointer cannot point to one that was made after it. */
function areDistinct(state: State, left: Pointer, right: Pointer): boolean {
  const [older, newer] = left.region.id < right.region.id ? [left, right] : [right, left];
  const isKnown = ({ region }: Pointer): boolean => region.kind !== 'symbolic';
  const isNew = newer.region.kind === 'heap' || newer.region.kind === 'stack';
  const isPresent = (pointer: Pointer): boolean => lowest(state.rangeOf(presenceOf(pointer))) > 0n;
  return ((isKnown(older) && isKnown(newer)) || isNew) && (isPresent(left) || isPresent(right));
}

function differenceOf(state: State, operator: Comparison, left: Value, right: Value): Term {
  if (left.kind === 'pointer' && isNull(right)) return presenceOf(left);
  if (right.kind === 'pointer' && isNull(left)) return times(presenceOf(right), -1n);
  if (left.kind === 'pointer' && right.kind === 'pointer') {
    if (left.region === right.region && left.presence === right.presence) return subtract(left.offset, right.offset);
    const isEquality = operator === 'eq' || operator === 'ne';
    if (isEquality && left.region !== right.region && areDistinct(state, left, right)) return ONE;
    const distance = left.region === right.region ? subtract(left.offset, right.offset) : undefined;
    // In `strstr(s, prefix) == s`, null counts as one more offset that differs.
    if (distance && (!isEquality || distance.parts.length > 0)) return distance;
  }
  return subtract(termOf(state, left), termOf(state, right));
}

/** A term with the sign of `number - limit`, for an integer that is compared with a constant as floating-point numbers. */
function distanceToConstant(number: Value, limit: Value): Term | undefined {
  if (number.kind !== 'float' || !number.whole || limit.kind !== 'float' || !Number.isFinite(limit.value))
    return undefined;
  const twice = BigInt(Math.floor(limit.value!)) + BigInt(Math.ceil(limit.value!));
  return plus(times(number.whole, 2n), -twice);
}

function negated(term: Term | undefined): Term | undefined {
  return term && times(term, -1n);
}

export function conditionOf(state: State, operator: Comparison, left: Value, right: Value): Condition {
  if (left.kind !== 'float' && right.kind !== 'float') {
    return { term: differenceOf(state, operator, left, right), ranges: DIFFERENCES[operator] };
  }
  if (left.kind === 'float' && right.kind === 'float' && left.value !== undefined && right.value !== undefined) {
    return { term: constantTerm(Number(compareFloats(operator, left.value, right.value))), ranges: NOT_ZERO };
  }
  const distance = distanceToConstant(left, right) ?? negated(distanceToConstant(right, left));
  if (distance) return { term: distance, ranges: DIFFERENCES[operator] };
  return { term: state.symbols.fresh(BOOLEAN, (left.taint ?? right.taint) && FREE_INPUT).term, ranges: NOT_ZERO };
}
