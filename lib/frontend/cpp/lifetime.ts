// When objects end.
import { binary } from '../check/arithmetic.js';
import {
  address,
  deref,
  functionValue,
  integer,
  placeholder,
  storageOf,
  temporary,
  withValue,
} from '../check/build.js';
import { makeCall } from '../check/calls.js';
import { pointerOffset } from '../check/operators.js';
import type { Scope } from '../check/scope.js';
import type { Expr } from '../check/tree.js';
import { decayed, innermostElement, type Type, VOID } from '../types/type.js';
import { destructorOf, isTrivial } from './implicit-members.js';

/** Runs `use` on each of `count` elements. It gets the element and its index. */
export function forEachElement(
  scope: Scope,
  pointer: Expr,
  count: Expr,
  use: (element: Expr, index: Expr) => Expr,
  isReversed = false,
): Expr {
  const { types } = scope.unit;
  const { at } = pointer;
  return withValue(pointer, (first) => {
    const counter = placeholder(types.size, at);
    const last = binary(types, 'sub', count, integer(1, types.size, at), types.size, at);
    const index = isReversed ? binary(types, 'sub', last, counter, types.size, at) : counter;
    return {
      kind: 'repeat',
      type: VOID,
      category: 'value',
      at,
      counter,
      count,
      body: use(deref(pointerOffset(scope, first, index, 1, at)), index),
    };
  });
}

export function forEachInArray(
  scope: Scope,
  array: Expr,
  use: (element: Expr, index: Expr) => Expr,
  isReversed = false,
): Expr {
  const length = integer(array.type.kind === 'array' ? (array.type.length ?? 0) : 0, scope.unit.types.size, array.at);
  return forEachElement(scope, address(array, decayed(array.type)), length, use, isReversed);
}

/** Undefined if destroying the object does nothing. */
export function destruction(scope: Scope, object: Expr, isVirtual = false): Expr | undefined {
  const { type, at } = object;
  const element = innermostElement(type);
  if (element.kind !== 'record' || isTrivial(element.record, 'destructor')) return undefined;
  if (type.kind === 'array') return forEachInArray(scope, object, (each) => destruction(scope, each) ?? each, true);
  const destructor = destructorOf(element.record);
  return makeCall(
    scope,
    address(functionValue(destructor, at)),
    VOID,
    [address(object)],
    at,
    isVirtual && destructor.slot !== undefined,
  );
}

/** Puts a value in a temporary. */
export function materialise(scope: Scope, value: Expr): Expr {
  const object = temporary(value);
  if (scope.unit.isCpp) object.cleanup = destruction(scope, storageOf(object.variable));
  return object;
}

function extendTemporary(expr: Expr): void {
  if (expr.kind === 'temporary') expr.isExtended = true;
  else if (expr.kind === 'address') extendTemporary(expr.target);
  else if (expr.kind === 'member') extendTemporary(expr.object);
  else if (expr.kind === 'deref' || expr.kind === 'offset') extendTemporary(expr.pointer);
  else if (expr.kind === 'convert') extendTemporary(expr.operand);
  else if (expr.kind === 'conditional') [expr.whenTrue, expr.whenFalse].forEach(extendTemporary);
}

/** A temporary that a variable refers to lives as long as the variable. */
export function extendLifetime(value: Expr, type: Type): void {
  if (type.kind === 'reference') extendTemporary(value);
  if (type.kind !== 'record' || value.kind !== 'aggregate') return;
  const { bases, fields, name } = type.record;
  for (const [index, field] of fields.entries()) {
    const element = value.elements[bases.length + index];
    if (element && name === 'initializer_list') extendTemporary(element);
    else if (element) extendLifetime(element, field.type);
  }
}
