// GNU C's functions inside functions. The locals that one shares with its parent are given static storage, which
// differs from the real thing only under recursion.
import type { Piece } from '../parse/piece.js';
import { SourceError } from '../parse/source-error.js';
import { describeDeclarator } from './declarations.js';
import { resolveDeclarator, resolveSpecifiers } from './declarators.js';
import { bodyOf } from './function-body.js';
import { createFunction, mergeDeclaration, overloadsIn } from './functions.js';
import { lookUp } from './lookup.js';
import type { FunctionContext, Scope } from './scope.js';

function shareLocals(scope: Scope, context: FunctionContext, { start, next }: Piece): void {
  const { list } = scope.unit;
  for (let index = start; index < next; index++) {
    const entity = list.isName(index) ? lookUp(scope, list.text(index))?.entity : undefined;
    if (entity?.kind !== 'variable' || entity.symbol !== '') continue;
    entity.symbol = `${context.entity.symbol}.${context.uniqueName(entity.name)}`;
    entity.isDefined = entity.isInitialisedInPlace = true;
  }
}

export function declareNestedFunction(scope: Scope, context: FunctionContext, piece: Piece): void {
  const { unit } = scope;
  const { specifiers, declarators } = unit.parser.declaration(piece, scope, false);
  const name = declarators.at(0)?.name?.text;
  const declared =
    name === undefined ? undefined : resolveDeclarator(scope, resolveSpecifiers(scope, specifiers), declarators[0]);
  if (name === undefined || declared?.type.kind !== 'function')
    throw new SourceError(piece.start, 'expected a function');
  const syntax = {
    ...describeDeclarator(specifiers, declarators[0], declared, { flags: 0, hasCLinkage: true, piece }),
    type: declared.type,
  };
  const entity = createFunction(scope, unit.global, name, syntax);
  mergeDeclaration(scope, entity, syntax);
  entity.symbol = `${context.entity.symbol}.${context.uniqueName(name)}`;
  entity.linkage = 'internal';
  scope.names?.delete(name);
  overloadsIn(scope, name).functions.push(entity);
  shareLocals(scope, context, piece);
  if (bodyOf(entity)) unit.roots.push(entity);
}
