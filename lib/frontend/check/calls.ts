import { checkCppCall } from '../cpp/calls.js';
import { materialise } from '../cpp/lifetime.js';
import type * as Ast from '../parse/ast.js';
import { type FunctionType, pointerTo, storedType, type Type, UNKNOWN, unqualified } from '../types/type.js';
import { convertScalar } from './arithmetic.js';
import { address, deref, functionValue } from './build.js';
import { builtinFunction, expandBuiltin, libraryFunction } from './builtins.js';
import { defaultPromoted, scalarOf } from './conversions.js';
import { FunctionEntity } from './entities.js';
import { checkExpression, checkExpressions } from './expressions.js';
import { initialValue } from './initialisers.js';
import { lookUp } from './lookup.js';
import type { Scope } from './scope.js';
import type { Expr } from './tree.js';

export function unprototyped(result: Type): FunctionType {
  return { kind: 'function', result, parameters: [], isVariadic: true, hasPrototype: false };
}

/** A function with C linkage that no declaration in the program stands behind. */
export function externalFunction(scope: Scope, name: string, type: FunctionType, at: number): FunctionEntity {
  const entity = new FunctionEntity(name, type, scope.unit.global, at);
  entity.hasCLinkage = true;
  scope.unit.builtins.define(name, { kind: 'functions', functions: [entity], templates: [] });
  return entity;
}

export function undeclaredFunction(scope: Scope, name: string, at: number): FunctionEntity {
  const builtin = builtinFunction(scope, name, at) ?? libraryFunction(scope, name);
  if (builtin) return builtin;
  scope.unit.failIfProbing(at, `'${name}' is not declared`);
  const entity = externalFunction(scope, name, unprototyped(UNKNOWN), at);
  entity.isUndeclared = true;
  return entity;
}

/** The call itself, given arguments that have the types of the parameters. */
export function makeCall(
  scope: Scope,
  callee: Expr,
  result: Type,
  values: readonly Expr[],
  at: number,
  isVirtual?: boolean,
): Expr {
  const type = result.kind === 'record' ? result : unqualified(storedType(result));
  const passed = values.map((value) => (value.type.kind === 'record' ? materialise(scope, value) : value));
  const call: Expr = { kind: 'call', type, category: 'value', at, callee, arguments: passed, isVirtual };
  if (result.kind !== 'reference') return call;
  return deref(call, at, result.isRvalue && result.target.kind !== 'function' ? 'xvalue' : 'lvalue');
}

export function convertArguments(scope: Scope, type: FunctionType, given: readonly Expr[]): Expr[] {
  return given.map((argument, index) => {
    const parameter = type.parameters[index] as Type | undefined;
    return parameter && parameter.kind !== 'unknown'
      ? initialValue(scope, parameter, argument)
      : defaultPromoted(scope, argument);
  });
}

/** Calls a function or a pointer to one. */
export function callValue(scope: Scope, callee: Expr, given: readonly Expr[], at: number): Expr {
  const pointer = scalarOf(scope, callee);
  const target = pointer.type.kind === 'pointer' ? pointer.type.target : undefined;
  if (target?.kind === 'function') {
    const fits =
      given.length === target.parameters.length || (target.isVariadic && given.length > target.parameters.length);
    if (!fits) scope.unit.failIfProbing(at, 'the number of arguments is wrong');
    return makeCall(scope, pointer, target.result, convertArguments(scope, target, given), at);
  }
  scope.unit.failIfProbing(at, 'it is no function');
  const type = unprototyped(UNKNOWN);
  return makeCall(
    scope,
    convertScalar(scope.unit.types, pointer, pointerTo(type)),
    UNKNOWN,
    convertArguments(scope, type, given),
    at,
  );
}

export function callFunction(scope: Scope, entity: FunctionEntity, given: readonly Expr[], at: number): Expr {
  return callValue(scope, address(functionValue(entity, at)), given, at);
}

export function checkCall(scope: Scope, call: Ast.ExpressionOf<'call'>): Expr {
  const { callee, at } = call;
  const name = callee.kind === 'name' && !callee.name.qualifiers ? callee.name.text : undefined;
  const expanded = name?.startsWith('__') ? expandBuiltin(scope, name, call) : undefined;
  if (expanded) return expanded;
  if (scope.unit.isCpp) return checkCppCall(scope, call);
  const isUndeclared = name !== undefined && !lookUp(scope, name);
  const target = isUndeclared ? functionValue(undeclaredFunction(scope, name, at), at) : checkExpression(scope, callee);
  return callValue(scope, target, checkExpressions(scope, call.arguments), at);
}
