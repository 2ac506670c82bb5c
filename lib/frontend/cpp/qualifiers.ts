import type { Type } from '../types/type.js';
export const AUTO: Type = { kind: 'dependent' };
export const DECLTYPE_AUTO: Type = { kind: 'dependent' };
export function declaredType(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
export function resolveCppTypeName(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
export function resolveScopePart(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
