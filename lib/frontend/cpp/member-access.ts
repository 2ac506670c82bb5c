import type { Scope } from '../check/scope.js';
import type { Expr } from '../check/tree.js';
import type { RecordInfo } from '../types/record.js';
export function checkClassMember(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
export function checkCppName(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
export function memberPointerAccess(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
export function thisValue(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
export function upcast(_scope: Scope, object: Expr, _base: RecordInfo): Expr {
  return object;
}
