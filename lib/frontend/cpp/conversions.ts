import type { Scope } from '../check/scope.js';
import type { Expr } from '../check/tree.js';
import type { Type } from '../types/type.js';
import { temporary } from '../check/build.js';
import { load } from '../check/build.js';
import { deref } from '../check/build.js';
import { reinterpret } from '../check/build.js';
import { address } from '../check/build.js';
import { pointerTo } from '../types/type.js';
import { UNKNOWN } from '../types/type.js';
export function canConvert(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
export function commonClassType(_scope: Scope, left: Expr, right: Expr): Type {
  return left.type.kind === 'record' ? left.type : right.type;
}
export function commonPointerType(_first: Type, _second: Type): Type | undefined {
  return undefined;
}
export function convertClass(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
export function explicitConversion(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
export function scalarFromClass(_scope: Scope, value: Expr): Expr {
  return load(deref(reinterpret(address(value.category === 'value' ? temporary(value) : value), pointerTo(UNKNOWN))));
}
