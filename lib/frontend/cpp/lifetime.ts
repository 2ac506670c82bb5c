import type { Scope } from '../check/scope.js';
import type { Expr } from '../check/tree.js';
import { temporary } from '../check/build.js';
export function destruction(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
export function extendLifetime(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
export function materialise(_scope: Scope, value: Expr): Expr {
  return temporary(value);
}
