// The conversions that both languages have.
import { convertClass, explicitConversion, scalarFromClass } from '../cpp/conversions.js';
import { materialise } from '../cpp/lifetime.js';
import { soleFunction } from '../cpp/overloads.js';
import { Flag } from '../parse/keywords.js';
import { decayed, isAggregate, pointerTo, qualifiersOf, type Type, unqualified, VOID } from '../types/type.js';
import { convertScalar } from './arithmetic.js';
import { address, builtInPlace, deref, initialisation, load, reinterpret, sequence, unknown, zero } from './build.js';
import { constantValueOf } from './constants.js';
import type { Scope } from './scope.js';
import type { Expr } from './tree.js';

/** Reads an object, or takes the address of an array or function. A record is left as it is. */
export function valueOf(scope: Scope, expr: Expr): Expr {
  const { type } = expr;
  if (expr.kind === 'overloads') return valueOf(scope, soleFunction(scope, expr));
  if (expr.kind === 'list')
    return expr.items.length > 0 ? valueOf(scope, expr.items[0].value) : zero(scope.unit.types.int, expr.at);
  if (type.kind === 'array' || type.kind === 'function') return address(objectOf(scope, expr), decayed(type));
  if (expr.category === 'value' || type.kind === 'record') return expr;
  if (type.kind === 'void') return discarded(expr);
  if (
    expr.kind === 'variable' &&
    (qualifiersOf(type) & Flag.Const) !== 0 &&
    (scope.unit.isCpp || expr.variable.isConstexpr)
  ) {
    const constant = constantValueOf(scope.unit, expr.variable);
    if (constant) return { ...constant, at: expr.at };
  }
  return load(expr);
}

/** Something that has an address: a value is put in a temporary. */
export function objectOf(scope: Scope, expr: Expr): Expr {
  return expr.category === 'value' ? materialise(scope, expr) : expr;
}

/** A value that arithmetic and tests can work on. */
export function scalarOf(scope: Scope, expr: Expr): Expr {
  const value = valueOf(scope, expr);
  if (value.type.kind === 'record') return scalarFromClass(scope, value);
  if (value.type.kind !== 'void') return value;
  if (value.kind !== 'throw') scope.unit.failIfProbing(expr.at, 'a void value is used');
  return sequence(value, unknown(scope.unit.types.int, expr.at));
}

/** A scalar that is compared with zero. */
export function conditionOf(scope: Scope, expr: Expr): Expr {
  const { types, isCpp } = scope.unit;
  if (isCpp && expr.type.kind === 'record') return explicitConversion(scope, expr, types.bool);
  const value = scalarOf(scope, expr);
  return value.type.kind === 'float' ? convertScalar(types, value, types.bool) : value;
}

export function discarded(expr: Expr): Expr {
  return { kind: 'convert', type: VOID, category: 'value', at: expr.at, operand: expr, isExplicit: true };
}

function bitWidthOf(value: Expr): number | undefined {
  const source = value.kind === 'load' ? value.source : value.kind === 'assign' ? value.target : undefined;
  return source?.kind === 'member' ? source.field.bitWidth : undefined;
}

/** The type that a scalar has after the integer promotions. */
export function promotedType(scope: Scope, value: Expr): Type {
  const { types } = scope.unit;
  const { type } = value;
  if (type.kind !== 'integer') return type;
  if ((bitWidthOf(value) ?? Infinity) < types.int.size * 8) return types.int;
  const fitsInt = scope.unit.isCpp && type.enumeration?.fitsInt;
  return fitsInt ? types.int : types.promote(type);
}

export function promoted(scope: Scope, value: Expr): Expr {
  return convertScalar(scope.unit.types, value, promotedType(scope, value));
}

/** For an argument that no parameter describes. */
export function defaultPromoted(scope: Scope, expr: Expr): Expr {
  const { types } = scope.unit;
  if (expr.type.kind === 'record') return convert(scope, expr, unqualified(expr.type));
  const value = scalarOf(scope, expr);
  return value.type.kind === 'float' && value.type.size < 8
    ? convertScalar(types, value, types.double)
    : promoted(scope, value);
}

export function isNullConstant(expr: Expr): boolean {
  return expr.type.kind === 'null' || (expr.kind === 'integer' && expr.value === 0n);
}

/** Converts as if by assignment. For a reference type, it gives the pointer to store. */
export function convert(scope: Scope, expr: Expr, target: Type): Expr {
  if (scope.unit.isCpp) {
    const converted = convertClass(scope, expr, target);
    if (converted) return converted;
  }
  return forceConversion(scope, expr, target, false);
}

/** Converts with no regard to whether the language allows it, and calls no function to do so. */
export function forceConversion(scope: Scope, expr: Expr, target: Type, isExplicit: boolean): Expr {
  if (target.kind === 'void') return discarded(expr);
  const type = unqualified(target);
  if (!isAggregate(type)) return convertScalar(scope.unit.types, scalarOf(scope, expr), decayed(type), isExplicit);
  if (isAggregate(expr.type)) return expr.category === 'value' ? expr : load(expr, type);

  // A scalar becomes the first member: a cast to a union, a transparent union, or a value of unknown type.
  const value = scalarOf(scope, expr);
  return builtInPlace(type, expr.at, (object) =>
    initialisation(deref(reinterpret(address(object), pointerTo(value.type))), value),
  );
}
