// The built-in operators.
import type { BinaryOperator, Comparison } from '../../ir/instructions.js';
import { commonClassType, commonPointerType } from '../cpp/conversions.js';
import { overloadedOperator } from '../cpp/operators.js';
import { sameUnqualified } from '../types/equality.js';
import {
  hasVariableSize,
  isAggregate,
  pointerTo,
  qualified,
  qualifiersOf,
  type Type,
  UNKNOWN,
  unqualified,
  VOID_POINTER,
} from '../types/type.js';
import { binary, compare, convertScalar, logical, not, truthOf, unary } from './arithmetic.js';
import { address, choice, deref, integer, placeholder, sequence, unknown, withValue } from './build.js';
import {
  conditionOf,
  convert,
  discarded,
  forceConversion,
  isNullConstant,
  objectOf,
  promoted,
  promotedType,
  scalarOf,
  valueOf,
} from './conversions.js';
import { initialValue } from './initialisers.js';
import type { Scope } from './scope.js';
import type { Expr } from './tree.js';

const ARITHMETIC: ReadonlyMap<string, BinaryOperator> = new Map([
  ['+', 'add'],
  ['-', 'sub'],
  ['*', 'mul'],
  ['/', 'div'],
  ['%', 'rem'],
  ['<<', 'shl'],
  ['>>', 'shr'],
  ['&', 'and'],
  ['|', 'or'],
  ['^', 'xor'],
]);

const COMPARISONS: ReadonlyMap<string, Comparison> = new Map([
  ['==', 'eq'],
  ['!=', 'ne'],
  ['<', 'lt'],
  ['<=', 'le'],
  ['>', 'gt'],
  ['>=', 'ge'],
]);

export function sizeExpression(scope: Scope, type: Type, at: number): Expr {
  const { types } = scope.unit;
  if (type.kind === 'array' && hasVariableSize(type)) {
    const count = type.count ? convertScalar(types, type.count, types.size) : integer(type.length ?? 0, types.size, at);
    return binary(types, 'mul', count, sizeExpression(scope, type.element, at), types.size, at);
  }
  const size = types.sizeOf(type);
  if (size !== undefined) return integer(size, types.size, at);
  scope.unit.failIfProbing(at, 'the type is incomplete');
  return unknown(types.size, at);
}

export function pointerOffset(scope: Scope, pointer: Expr, amount: Expr, sign: 1 | -1, at: number): Expr {
  const { types } = scope.unit;
  const type = unqualified(pointer.type);
  const target = type.kind === 'pointer' ? type.target : UNKNOWN;
  let index =
    amount.type.kind === 'integer' || amount.type.kind === 'unknown'
      ? amount
      : convertScalar(types, amount, types.difference);
  let scale = sign;
  if (hasVariableSize(target)) {
    const size = convertScalar(types, sizeExpression(scope, target, at), types.difference);
    index = binary(types, 'mul', convertScalar(types, index, types.difference), size, types.difference, at);
  } else scale *= types.roomFor(target);

  const row = pointer.kind === 'address' ? pointer.target : undefined;
  const length = row?.written === 'ArraySubscriptExpr' && row.type.kind === 'array' ? row.type.length : undefined;
  return { kind: 'offset', type, category: 'value', at, pointer, index, scale, length };
}

function pointerDifference(scope: Scope, left: Expr, right: Expr, at: number): Expr {
  const { types } = scope.unit;
  const bytes = binary(types, 'sub', left, right, types.difference, at);
  const target = left.type.kind === 'pointer' ? left.type.target : UNKNOWN;
  const size = hasVariableSize(target)
    ? sizeExpression(scope, target, at)
    : integer(types.roomFor(target) || 1, types.size, at);
  if (size.kind === 'integer' && size.value === 1n) return bytes;
  const count = binary(types, 'div', bytes, convertScalar(types, size, types.difference), types.difference, at);
  return count.kind === 'binary' ? { ...count, isExact: true } : count;
}

function isPointerLike({ type }: Expr): boolean {
  return type.kind === 'pointer' || type.kind === 'null' || type.kind === 'memberPointer';
}

/** The type that two scalars are brought to before they are compared, combined or chosen between. */
function commonScalarType(scope: Scope, left: Expr, right: Expr): Type {
  if (!isPointerLike(left) && !isPointerLike(right)) {
    return scope.unit.types.common(promotedType(scope, left), promotedType(scope, right));
  }
  if (!isPointerLike(left) || (isNullConstant(left) && isPointerLike(right) && right.type.kind !== 'null'))
    return right.type;
  if (left.type.kind !== 'pointer' || right.type.kind !== 'pointer' || isNullConstant(right)) return left.type;
  const [first, second] = [left.type.target, right.type.target];
  const target = second.kind === 'void' ? second : (commonPointerType(first, second) ?? first);
  return pointerTo(qualified(target, qualifiersOf(first) | qualifiersOf(second)));
}

function toCommon(scope: Scope, value: Expr, type: Type): Expr {
  const isToBase =
    scope.unit.isCpp && type.kind === 'pointer' && value.type.kind === 'pointer' && type.target.kind === 'record';
  if (isToBase && value.type.target.kind === 'record' && value.type.target.record.pathTo(type.target.record))
    return convert(scope, value, type);
  return convertScalar(scope.unit.types, value, type);
}

function builtinBinary(scope: Scope, spelling: string, left: Expr, right: Expr, at: number): Expr {
  const { types } = scope.unit;
  const operator = ARITHMETIC.get(spelling);
  if (operator === 'shl' || operator === 'shr') {
    const value = promoted(scope, left);
    return binary(types, operator, value, promoted(scope, right), value.type, at);
  }
  if (left.type.kind === 'pointer' && (operator === 'add' || operator === 'sub')) {
    if (right.type.kind === 'pointer') return pointerDifference(scope, left, right, at);
    return pointerOffset(scope, left, right, operator === 'add' ? 1 : -1, at);
  }
  if (right.type.kind === 'pointer' && operator === 'add') return pointerOffset(scope, right, left, 1, at);
  if (right.type.kind === 'pointer' && operator === 'sub')
    return pointerDifference(scope, convertScalar(types, left, right.type), right, at);

  let type = commonScalarType(scope, left, right);
  if (operator && type.kind === 'pointer') type = types.size;
  const first = toCommon(scope, left, type);
  const second = toCommon(scope, right, type);
  if (operator) return binary(types, operator, first, second, type, at);
  const comparison = COMPARISONS.get(spelling);
  if (comparison) return compare(types, comparison, first, second, at);
  // `<=>` gives -1, 0 or 1.
  return withValue(first, (one) =>
    withValue(second, (other) => {
      const test = (kind: Comparison): Expr => convertScalar(types, compare(types, kind, one, other, at), types.int);
      return binary(types, 'sub', test('gt'), test('lt'), types.int, at);
    }),
  );
}

export function binaryOperation(scope: Scope, operator: string, left: Expr, right: Expr, at: number): Expr {
  const overloaded = scope.unit.isCpp && overloadedOperator(scope, operator, [left, right], at);
  if (overloaded) return overloaded;
  if (operator === '&&' || operator === '||') {
    return logical(scope.unit.types, operator, conditionOf(scope, left), conditionOf(scope, right), at);
  }
  if (operator !== ',') return builtinBinary(scope, operator, scalarOf(scope, left), scalarOf(scope, right), at);
  const last = scope.unit.isCpp && right.kind !== 'overloads' ? right : valueOf(scope, right);
  const operands = left.kind === 'sequence' ? left.operands : [left];
  operands.push(last);
  return { kind: 'sequence', type: last.type, category: last.category, at, operands };
}

export function dereference(scope: Scope, operand: Expr, at: number): Expr {
  const pointer = scalarOf(scope, operand);
  if (pointer.type.kind === 'pointer') return deref(pointer, at);
  scope.unit.failIfProbing(at, 'the operand is no pointer');
  const name = pointer.type.kind === 'unknown' ? pointer.type.name : UNKNOWN.name;
  return deref(convertScalar(scope.unit.types, pointer, pointerTo({ kind: 'unknown', name })), at);
}

export function subscript(scope: Scope, base: Expr, index: Expr, at: number): Expr {
  const overloaded = scope.unit.isCpp && overloadedOperator(scope, '[]', [base, index], at);
  if (overloaded) return overloaded;
  let [pointer, amount] = [scalarOf(scope, base), scalarOf(scope, index)];
  if (amount.type.kind === 'pointer') [pointer, amount] = [amount, pointer];
  if (pointer.type.kind !== 'pointer') pointer = address(dereference(scope, pointer, at));
  const element = deref(pointerOffset(scope, pointer, amount, 1, at), at);
  element.written = 'ArraySubscriptExpr';
  return element;
}

function assigned(scope: Scope, target: Expr, value: Expr, at: number, previous?: Expr, isPostfix?: boolean): Expr {
  if (target.category === 'value' || qualifiersOf(target.type) !== 0)
    scope.unit.failIfProbing(at, 'it cannot be assigned to');
  const category = (scope.unit.isCpp && !isPostfix) || isAggregate(target.type) ? 'lvalue' : 'value';
  return {
    kind: 'assign',
    type: unqualified(target.type),
    category,
    at,
    target: objectOf(scope, target),
    value,
    previous,
    isPostfix,
  };
}

function modification(
  scope: Scope,
  operator: string,
  target: Expr,
  amount: Expr,
  at: number,
  isPostfix?: boolean,
): Expr {
  if (isAggregate(target.type)) return sequence(amount, scalarOf(scope, target));
  const type = unqualified(target.type);
  const previous = placeholder(type, target.at);
  const operand = convertScalar(scope.unit.types, previous, promotedType(scope, valueOf(scope, target)));
  const result = forceConversion(scope, builtinBinary(scope, operator, operand, amount, at), type, false);
  return assigned(scope, target, result, at, previous, isPostfix);
}

export function assignment(scope: Scope, operator: string, target: Expr, value: Expr, at: number): Expr {
  const overloaded = scope.unit.isCpp && overloadedOperator(scope, operator, [target, value], at);
  if (overloaded) return overloaded;
  if (operator !== '=')
    return withValue(scalarOf(scope, value), (amount) =>
      modification(scope, operator.slice(0, -1), target, amount, at),
    );
  if (target.type.kind === 'unknown' && value.type.kind === 'record' && !scope.unit.isCpp) {
    const object = deref(convertScalar(scope.unit.types, address(target), pointerTo(value.type)));
    return assignment(scope, operator, object, value, at);
  }
  return assigned(scope, target, initialValue(scope, target.type, value), at);
}

export function increment(scope: Scope, operator: string, operand: Expr, isPostfix: boolean, at: number): Expr {
  const one = integer(1, scope.unit.types.int, at);
  const overloaded =
    scope.unit.isCpp &&
    overloadedOperator(scope, operator, isPostfix ? [operand, integer(0, one.type, at)] : [operand], at);
  if (overloaded) return overloaded;
  const result = modification(scope, operator[0], operand, one, at, isPostfix);
  result.written = 'UnaryOperator';
  return result;
}

export function prefixOperation(scope: Scope, operator: string, operand: Expr, at: number): Expr {
  const { types, isCpp } = scope.unit;
  if (operator === '++' || operator === '--') return increment(scope, operator, operand, false, at);
  const overloaded = isCpp && overloadedOperator(scope, operator, [operand], at);
  if (overloaded) return overloaded;
  switch (operator) {
    case '&':
      return operand.kind === 'overloads'
        ? operand
        : { ...address(objectOf(scope, operand)), at, written: 'UnaryOperator' };
    case '*':
      return dereference(scope, operand, at);
    case '!':
      return not(types, conditionOf(scope, operand), at);
    case '-':
    case '~':
      return unary(types, operator === '-' ? 'neg' : 'complement', promoted(scope, scalarOf(scope, operand)), at);
    case '+':
      return promoted(scope, scalarOf(scope, operand));
    default:
      return operator.startsWith('__imag') ? objectOf(scope, unknown(operand.type, at)) : operand;
  }
}

/** Brings the two results of `?:` to one type and category. */
function balance(scope: Scope, left: Expr, right: Expr): [Expr, Expr] {
  const { isCpp } = scope.unit;
  if (left.kind === 'throw') return [{ ...left, type: right.type, category: right.category }, right];
  if (right.kind === 'throw') return [left, { ...right, type: left.type, category: left.category }];
  const isOverloaded = left.kind === 'overloads' || right.kind === 'overloads';
  if (!isOverloaded && (left.type.kind === 'void' || right.type.kind === 'void'))
    return [discarded(left), discarded(right)];
  const isBitField = (expr: Expr): boolean => expr.kind === 'member' && expr.field.bitWidth !== undefined;
  const isSameObject =
    left.category === right.category && left.category !== 'value' && sameUnqualified(left.type, right.type);
  const isConstant = (expr: Expr): boolean => expr.kind === 'variable' && valueOf(scope, expr).kind === 'integer';
  if (isCpp && isSameObject && ![left, right].some((expr) => isBitField(expr) || isConstant(expr))) {
    return [{ ...left, type: qualified(left.type, qualifiersOf(right.type)) }, right];
  }
  if (left.type.kind === 'record' || right.type.kind === 'record') {
    const type = commonClassType(scope, left, right);
    return [convert(scope, left, type), convert(scope, right, type)];
  }
  const [first, second] = [scalarOf(scope, left), scalarOf(scope, right)];
  const type = isCpp && sameUnqualified(first.type, second.type) ? first.type : commonScalarType(scope, first, second);
  return [toCommon(scope, first, type.kind === 'null' ? VOID_POINTER : type), toCommon(scope, second, type)];
}

export function conditionalOperation(scope: Scope, test: Expr, left: Expr | undefined, right: Expr, at: number): Expr {
  if (!left) return withValue(scalarOf(scope, test), (value) => conditionalOperation(scope, value, value, right, at));
  const condition = conditionOf(scope, test);
  const [whenTrue, whenFalse] = balance(scope, left, right);
  const truth = truthOf(condition);
  if (truth === undefined) return choice(condition, whenTrue, whenFalse, at);
  return truth ? whenTrue : whenFalse;
}
