// Builds arithmetic on operands that have their final types, and folds it where they are constants.
import type { BinaryOperator, Comparison, UnaryOperator } from '../../ir/instructions.js';
import type { TargetTypes } from '../types/target-types.js';
import { isBool, type Type } from '../types/type.js';
import { integer } from './build.js';
import type { Expr } from './tree.js';

function float(value: number, type: Type, at: number): Expr {
  return {
    kind: 'float',
    type,
    category: 'value',
    at,
    value: type.kind === 'float' && type.size === 4 ? Math.fround(value) : value,
  };
}

/** Undefined where the result is not defined, which a checker may want to see. */
function foldIntegers(operator: BinaryOperator, left: bigint, right: bigint, bits: number): bigint | undefined {
  switch (operator) {
    case 'add':
      return left + right;
    case 'sub':
      return left - right;
    case 'mul':
      return left * right;
    case 'div':
      return right === 0n ? undefined : left / right;
    case 'rem':
      return right === 0n ? undefined : left % right;
    case 'shl':
      return right < 0n || right >= bits ? undefined : left << right;
    case 'shr':
      return right < 0n || right >= bits ? undefined : left >> right;
    case 'and':
      return left & right;
    case 'or':
      return left | right;
    case 'xor':
      return left ^ right;
  }
}

function foldFloats(operator: BinaryOperator, left: number, right: number): number {
  if (operator === 'add') return left + right;
  return operator === 'sub' ? left - right : operator === 'mul' ? left * right : left / right;
}

export function binary(
  types: TargetTypes,
  operator: BinaryOperator,
  left: Expr,
  right: Expr,
  type: Type,
  at: number,
): Expr {
  if (left.kind === 'integer' && right.kind === 'integer') {
    const value = foldIntegers(operator, left.value, right.value, types.roomFor(type) * 8);
    if (value !== undefined) return integer(types.wrap(value, type), type, left.at);
  }
  if (left.kind === 'float' && right.kind === 'float')
    return float(foldFloats(operator, left.value, right.value), type, left.at);
  return { kind: 'binary', type, category: 'value', at, operator, left, right };
}

export function unary(types: TargetTypes, operator: UnaryOperator, operand: Expr, at: number): Expr {
  const { type } = operand;
  if (operand.kind === 'integer')
    return integer(types.wrap(operator === 'neg' ? -operand.value : ~operand.value, type), type, at);
  if (operand.kind === 'float' && operator === 'neg') return float(-operand.value, type, at);
  return { kind: 'unary', type, category: 'value', at, operator, operand };
}

const TESTS: Readonly<Record<Comparison, (left: bigint | number, right: bigint | number) => boolean>> = {
  eq: (left, right) => left === right,
  ne: (left, right) => left !== right,
  lt: (left, right) => left < right,
  le: (left, right) => left <= right,
  gt: (left, right) => left > right,
  ge: (left, right) => left >= right,
};

export function isNumber(expr: Expr): expr is Expr & { kind: 'integer' | 'float' } {
  return expr.kind === 'integer' || expr.kind === 'float';
}

export function compare(types: TargetTypes, operator: Comparison, left: Expr, right: Expr, at: number): Expr {
  if (isNumber(left) && isNumber(right))
    return integer(Number(TESTS[operator](left.value, right.value)), types.truth, left.at);
  return { kind: 'compare', type: types.truth, category: 'value', at, operator, left, right };
}

/** Whether a condition holds, if that is known before the program runs. */
export function truthOf(condition: Expr): boolean | undefined {
  if (isNumber(condition)) return Number(condition.value) !== 0;
  return condition.kind === 'address' && condition.target.kind === 'string' ? true : undefined;
}

export function not(types: TargetTypes, operand: Expr, at: number): Expr {
  const truth = truthOf(operand);
  if (truth !== undefined) return integer(Number(!truth), types.truth, at);
  return { kind: 'not', type: types.truth, category: 'value', at, operand };
}

export function logical(types: TargetTypes, operator: '&&' | '||', left: Expr, right: Expr, at: number): Expr {
  const first = truthOf(left);
  const result = first === (operator === '||') ? first : first === undefined ? undefined : truthOf(right);
  if (result !== undefined) return integer(Number(result), types.truth, left.at);
  if (left.kind !== 'logical' || left.operator !== operator) {
    return { kind: 'logical', type: types.truth, category: 'value', at, operator, operands: [left, right] };
  }
  left.operands.push(right);
  return left;
}

/** From one scalar type to another. */
export function convertScalar(types: TargetTypes, operand: Expr, type: Type, isExplicit = false): Expr {
  const { at } = operand;
  if (operand.type === type) return operand;
  if (isNumber(operand) && !(isExplicit && type.nullability)) {
    const { value } = operand;
    if (type.kind === 'float') return float(Number(value), type, at);
    if (typeof value === 'bigint') return integer(types.wrap(value, type), type, at);
    if (isBool(type)) return integer(Number(value !== 0), type, at);
    if (Number.isFinite(value)) return integer(types.wrap(BigInt(Math.trunc(value)), type), type, at);
  }
  // What an undeclared function returns is best told by what its result is used as.
  if (operand.kind === 'call' && operand.type.kind === 'unknown' && !isBool(type)) return { ...operand, type };
  const isSameNumber = type.kind === 'integer' && operand.type.kind === 'integer' && type.name === operand.type.name;
  if (isSameNumber && !isExplicit && type.enumeration === operand.type.enumeration) return operand;
  return { kind: 'convert', type, category: 'value', at, operand, isExplicit };
}
