import { compare, convertScalar } from '../check/arithmetic.js';
import { address, choice, deref, integer, load, offsetBy, reinterpret, unknown, withValue } from '../check/build.js';
import { convert, discarded, forceConversion, objectOf, scalarOf } from '../check/conversions.js';
import { resolveSpecifiers } from '../check/declarators.js';
import { checkBraces } from '../check/expressions.js';
import { initialValue } from '../check/initialisers.js';
import type { Scope } from '../check/scope.js';
import type { Expr } from '../check/tree.js';
import type * as Ast from '../parse/ast.js';
import type { RecordInfo } from '../types/record.js';
import {
  pointerTo,
  type PointerType,
  type ReferenceType,
  type Type,
  unqualified,
  VOID_POINTER,
} from '../types/type.js';
import { constructFrom } from './construction.js';
import { canConvert, explicitConversion } from './conversions.js';
import { deduceVariableType, isDeduced } from './deduction.js';
import { convertMemberPointer, convertPointer } from './member-access.js';
import { distanceToBase } from './ranking.js';
import { tableAddress, tablePointerOf } from './virtuals.js';

const MAX_COMPARED_CLASSES = 8;

function withDerived(record: RecordInfo): RecordInfo[] {
  return [record, ...record.derived.flatMap(withDerived)];
}

/** The outcome is certain if the object's table is that of a class that this file knows. Else it may be either. */
function dynamicCast(scope: Scope, pointer: Expr, target: PointerType): Expr {
  const { types } = scope.unit;
  const { at } = pointer;
  const [from, to] = [pointer.type.kind === 'pointer' ? pointer.type.target : pointer.type, target.target];
  const isUpwards = from.kind === 'record' && to.kind === 'record' && from.record.pathTo(to.record);
  if (from.kind !== 'record' || isUpwards || !from.record.complete().isPolymorphic)
    return convertPointer(scope, pointer, target);
  const classes = [...new Set([...(to.kind === 'record' ? withDerived(to.record) : []), ...withDerived(from.record)])];
  const failure = integer(0, target, at);
  return withValue(pointer, (value) => {
    let result = choice(unknown(types.bool, at), convertPointer(scope, value, target), failure);
    for (const whole of classes.filter((record) => record.pathTo(from.record)).slice(0, MAX_COMPARED_CLASSES)) {
      const start = whole.offsetOf(from.record) ?? 0;
      const end = to.kind === 'record' ? whole.offsetOf(to.record) : 0;
      const isWhole = compare(
        types,
        'eq',
        load(tablePointerOf(scope, value, 0), VOID_POINTER),
        tableAddress(whole, start, at),
        at,
      );
      result = choice(
        isWhole,
        end === undefined ? failure : offsetBy(value, end - start, target, types.difference),
        result,
      );
    }
    return choice(value, result, failure);
  });
}

function castToReference(scope: Scope, keyword: string, operand: Expr, type: ReferenceType, at: number): Expr {
  const pointerType = pointerTo(type.target);
  const category = type.isRvalue ? 'xvalue' : 'lvalue';
  const isRelated =
    distanceToBase(operand.type, type.target) !== undefined || distanceToBase(type.target, operand.type) !== undefined;
  const isRaw = keyword === 'reinterpret_cast' || keyword === 'const_cast';
  if (!isRaw && !isRelated && canConvert(scope, operand, type))
    return deref(convert(scope, operand, type), at, category);
  if (keyword === 'static_cast' && !isRelated) scope.unit.failIfProbing(at, 'the types are unrelated');
  const pointer = address(objectOf(scope, operand));
  return deref(isRaw ? reinterpret(pointer, pointerType) : convertPointer(scope, pointer, pointerType), at, category);
}

/** `keyword` is `cast` for the notations of C and of a function call. */
export function checkCast(scope: Scope, keyword: string, operand: Expr, type: Type, at: number): Expr {
  if (type.kind === 'void') return discarded(operand);
  if (type.kind === 'reference') return castToReference(scope, keyword, operand, type, at);
  if (type.kind === 'record' || operand.kind === 'overloads' || operand.kind === 'list')
    return constructFrom(scope, type, [operand], at);
  if (operand.type.kind === 'record') return explicitConversion(scope, operand, type);
  const value = scalarOf(scope, operand);
  if (
    keyword === 'static_cast' &&
    (value.type.kind === 'pointer') !== (type.kind === 'pointer') &&
    !canConvert(scope, value, type)
  ) {
    scope.unit.failIfProbing(at, 'the types are unrelated');
  }
  if (type.kind === 'memberPointer' && keyword !== 'reinterpret_cast') return convertMemberPointer(scope, value, type);
  if (type.kind !== 'pointer' || value.type.kind !== 'pointer' || keyword === 'reinterpret_cast')
    return forceConversion(scope, value, type, true);
  const converted = keyword === 'dynamic_cast' ? dynamicCast(scope, value, type) : convertPointer(scope, value, type);
  return type.nullability ? convertScalar(scope.unit.types, value, unqualified(type), true) : converted;
}

/** `T(given)` or `T{...}`. */
export function checkFunctionalCast(
  scope: Scope,
  { specifiers, braces, at }: Ast.ExpressionOf<'type'>,
  given: readonly Expr[],
): Expr {
  const values = braces ? [checkBraces(scope, braces)] : given;
  const written = resolveSpecifiers(scope, specifiers);
  const type = isDeduced(written) ? deduceVariableType(scope, written, values, at) : written;
  if (braces)
    return type.kind === 'reference'
      ? deref(initialValue(scope, type, values[0]))
      : initialValue(scope, type, values[0]);
  return values.length === 1 ? checkCast(scope, 'cast', values[0], type, at) : constructFrom(scope, type, values, at);
}
