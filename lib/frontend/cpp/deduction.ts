import type { Scope } from '../check/scope.js';
import type { Expr } from '../check/tree.js';
import type { Type } from '../types/type.js';
import { qualified } from '../types/type.js';
import { decayed } from '../types/type.js';
import { qualifiersOf } from '../types/type.js';
export function deduceVariableType(_scope: Scope, type: Type, values: readonly Expr[], _at: number): Type {
  return qualified(decayed(values[0].type), qualifiersOf(type));
}
export function isDeduced(type: Type): boolean {
  return type.kind === 'dependent';
}
