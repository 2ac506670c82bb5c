import { declareAnonymousUnion } from '../cpp/classes.js';
import { declareCppPiece } from '../cpp/declarations.js';
import { CONSTRUCTOR } from '../parse/ast.js';
import type * as Ast from '../parse/ast.js';
import { Flag } from '../parse/keywords.js';
import type { Piece } from '../parse/piece.js';
import { SourceError } from '../parse/source-error.js';
import type { Type } from '../types/type.js';
import { alignmentOf, type Declared, resolveDeclarator, resolveSpecifiers } from './declarators.js';
import { declareFunction, type FunctionSyntax } from './functions.js';
import { resolveOldStyleDefinition } from './old-style.js';
import { addAnonymousMember, addField } from './records.js';
import type { Deferred, Scope } from './scope.js';
import type { Stmt } from './tree.js';
import { declareGlobal, declareLocal } from './variables.js';

export function declareTypedef(
  scope: Scope,
  name: string,
  type: Type,
  at: number,
  attributes: readonly Ast.Attribute[] = [],
): void {
  if (type.kind === 'record' && type.record.name === '' && type.record.key === undefined) type.record.name = name;
  if (type.kind === 'integer' && type.enumeration?.name.startsWith('(')) type.enumeration.name = name;
  const alignment = alignmentOf(scope, attributes) || type.alignment;
  const isRepeated = scope.home.names?.has(name);
  scope.home.define(name, { kind: 'type', type: { ...type, alias: name, alignment }, at: isRepeated ? undefined : at });
}

/** The name under which a declarator is entered. */
export function declaredName(scope: Scope, specifiers: Ast.Specifiers, { name }: Ast.Declarator): string {
  const className = name?.qualifiers?.at(-1)?.text ?? scope.home.record?.name;
  return specifiers.type.kind === 'none' && name && name.text === className ? CONSTRUCTOR : (name?.text ?? '');
}

export function describeDeclarator(
  specifiers: Ast.Specifiers,
  declarator: Ast.Declarator,
  declared: Declared,
  origin?: Pick<Deferred, 'flags' | 'hasCLinkage' | 'piece'>,
): Omit<FunctionSyntax, 'type'> & Declared {
  return {
    type: declared.type,
    parameters: declared.parameters,
    packs: declared.packs,
    declarator,
    flags: specifiers.flags | (origin?.flags ?? 0),
    attributes:
      declarator.attributes.length === 0 ? specifiers.attributes : [...specifiers.attributes, ...declarator.attributes],
    hasCLinkage: origin?.hasCLinkage ?? false,
    piece: origin?.piece,
  };
}

/** Whether other files may use it, so that it belongs in the unit even if this one does not. */
export function isRoot(scope: Scope, piece: Piece): boolean {
  const { unit } = scope;
  if (unit.isInSystemHeader(piece.nameAt) || scope.home.record?.instanceOf) return false;
  return (
    unit.isInMainFile(piece.nameAt) ||
    (!(piece.flags & (Flag.Static | Flag.Inline | Flag.Constexpr)) && !scope.home.record)
  );
}

function declareOne(
  scope: Scope,
  specifiers: Ast.Specifiers,
  declarator: Ast.Declarator,
  declared: Declared,
  origin?: Deferred,
): Stmt[] {
  const { unit, home } = scope;
  const name = declaredName(scope, specifiers, declarator);
  const syntax = describeDeclarator(specifiers, declarator, declared, origin);
  const { type, flags } = syntax;
  const { at } = declarator;
  if (flags & Flag.Typedef) {
    declareTypedef(scope, name, type, at, syntax.attributes);
    unit.noteDeclared(origin?.piece, { kind: 'typedef', at, name, type });
    return scope.function?.lengths.splice(0) ?? [];
  }
  if (type.kind === 'function') {
    const entity = declareFunction(scope, name, { ...syntax, type });
    unit.noteDeclared(origin?.piece, { kind: 'function', at, entity });
    if (entity.definition && !entity.special && origin && isRoot(scope, origin.piece)) unit.roots.push(entity);
  } else if (origin?.piece.body) throw new SourceError(declarator.at, `'${name}' has a body but is no function`);
  else if (home.record && !(flags & Flag.Static)) {
    unit.noteDeclared(origin?.piece, {
      kind: 'field',
      at,
      field: addField(scope, home.record, type, specifiers, declarator),
    });
  } else if (home.kind === 'block' && !(flags & Flag.Extern)) return declareLocal(scope, syntax);
  else {
    const variable = declareGlobal(scope, name, syntax);
    unit.noteDeclared(origin?.piece, { kind: 'variable', at, variable });
    if (origin && variable.isDefined && isRoot(scope, origin.piece)) unit.roots.push(variable);
  }
  return [];
}

/** Enters what a declaration declares. In a block, it gives the statements that the declaration runs. */
export function declare(scope: Scope, { specifiers, declarators, at }: Ast.Declaration, origin?: Deferred): Stmt[] {
  const { type: written } = specifiers;
  // `auto x;` is an int in C before 2023.
  const isInt = written.kind === 'auto' && !scope.unit.isCpp && !declarators[0]?.initialiser;
  const base = isInt ? scope.unit.types.int : resolveSpecifiers(scope, specifiers);
  if ((written.kind === 'record' || written.kind === 'enum') && (written.body || declarators.length === 0)) {
    scope.unit.noteDeclared(origin?.piece, { kind: 'tag', at: written.name?.at ?? written.at, type: base });
  }
  if (written.kind === 'record' && written.body && base.kind === 'record') {
    if (origin) origin.record = base.record;
    if (!written.name && declarators.length === 0) {
      if (scope.home.record) addAnonymousMember(scope.home.record, base, at);
      else if (scope.unit.isCpp) return declareAnonymousUnion(scope, base.record, at);
    }
  }
  return declarators.flatMap((declarator) =>
    declareOne(
      scope,
      specifiers,
      declarator,
      resolveDeclarator(scope, base, declarator, specifiers.attributes),
      origin,
    ),
  );
}

export function declarePiece(deferred: Deferred): void {
  const { piece, scope } = deferred;
  if (scope.unit.isCpp && declareCppPiece(deferred)) return;
  const declaration = scope.unit.parser.declaration(piece, scope, scope.home.kind === 'record');
  const oldStyle = scope.unit.isCpp ? undefined : resolveOldStyleDefinition(scope, declaration, piece);
  if (oldStyle) declareOne(scope, declaration.specifiers, declaration.declarators[0], oldStyle, deferred);
  else declare(scope, declaration, deferred);
}
