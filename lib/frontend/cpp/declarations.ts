import type { Deferred } from '../check/scope.js';
import type { Piece } from '../parse/outline.js';
export function declareCppPiece(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
export function declareUsing(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
export function deferMember(deferred: Deferred): void {
  for (const name of new Set([...deferred.piece.names, ...(deferred.piece.tags ?? [])]))
    deferred.scope.defer(name, deferred);
}
export function enterNamespace(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
export function isDirective(piece: Piece): boolean {
  return piece.kind !== 'declaration';
}
