// The unary and binary operators on values.
import type { Binary, BinaryOperator, Unary } from '../../ir/instructions.js';
import { isFloat, isSigned } from '../../ir/scalar-types.js';
import { termOf } from '../conversions.js';
import { taintInside } from '../memory/retaint.js';
import { spanOf } from '../memory/spans.js';
import { operate, wrapInto } from '../numbers/arithmetic.js';
import { NOT_ZERO, ONLY_ZERO, TYPE_RANGES } from '../numbers/ranges.js';
import { dependsOnInput, plus, subtract, times, type Term } from '../numbers/terms.js';
import type { State } from '../state.js';
import { reinterpreted, uniteTaint } from '../taint/labels.js';
import type { Site } from '../taint/trace.js';
import { floatValue, numberValue, type Value } from '../values.js';

function computeFloat(operator: BinaryOperator, left: number, right: number): number | undefined {
  const results: Partial<Record<BinaryOperator, number>> = {
    add: left + right,
    sub: left - right,
    mul: left * right,
    div: left / right,
  };
  return results[operator];
}

/** Signed overflow is undefined, so a signed result is taken as exact unless it is a constant or comes of a shift. */
function fitted(state: State, site: Site, exact: Term, { type, operator }: Binary | Unary, value: Value): Term {
  const range = TYPE_RANGES[type];
  const mayOverflow = operator === 'add' || operator === 'sub' || operator === 'mul' || operator === 'neg';
  if (!isSigned(type) || !mayOverflow || exact.parts.length === 0) return wrapInto(state, exact, range);
  if (value.taint) state.run.listeners.arithmetic(state, site, numberValue(exact, value.taint), range);
  return exact;
}

export function applyUnary(state: State, site: Site, instruction: Unary, operand: Value): Value {
  if (isFloat(instruction.type)) {
    return floatValue(
      operand.kind === 'float' && operand.value !== undefined ? -operand.value : undefined,
      operand.taint,
    );
  }
  const negated = times(termOf(state, operand), -1n);
  const exact = instruction.operator === 'neg' ? negated : plus(negated, -1);
  return numberValue(fitted(state, site, exact, instruction, operand), operand.taint);
}

export function applyBinary(state: State, site: Site, instruction: Binary, left: Value, right: Value): Value {
  const { operator, type } = instruction;
  const taint = reinterpreted(uniteTaint(left.taint, right.taint));
  if (isFloat(type)) {
    const [first, second] = [left, right].map((value) => (value.kind === 'float' ? value.value : undefined));
    const result = first === undefined || second === undefined ? undefined : computeFloat(operator, first, second);
    return floatValue(type === 'f32' && result !== undefined ? Math.fround(result) : result, taint);
  }
  if (type === 'ptr') {
    const isSameObject = left.kind === 'pointer' && right.kind === 'pointer' && left.region === right.region;
    const distance = isSameObject
      ? subtract(left.offset, right.offset)
      : subtract(termOf(state, left), termOf(state, right));
    // The end of a library container carries no taint of its own, although input may have chosen where it lies.
    const isChosen = isSameObject && !taint && dependsOnInput(distance);
    return numberValue(distance, isChosen ? taintInside(state, right, spanOf(state, right, distance)) : taint);
  }
  const second = termOf(state, right);
  if (operator === 'div' || operator === 'rem') {
    state.run.listeners.division(state, site, right);
    if (!right.taint && second.parts.length > 0) state.assume(second, NOT_ZERO);
  }
  const first = termOf(state, left);
  const exact = operate(state, operator, first, second);
  // A relation for each such division would crowd out those about input.
  if (instruction.isExact && state.run.isExhaustive && second.parts.length === 0) {
    state.assume(subtract(first, times(exact, second.constant)), ONLY_ZERO);
  }
  return numberValue(fitted(state, site, exact, instruction, left.taint ? left : right), taint);
}
