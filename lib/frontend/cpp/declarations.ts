// The declarations that C does not have.
import { basename } from 'node:path';
import { declareTypedef } from '../check/declarations.js';
import { resolveTypeRange } from '../check/declarators.js';
import { overloadsIn } from '../check/functions.js';
import { isScope, lookUpMember, lookUpName, resolveQualifiers } from '../check/lookup.js';
import type { Deferred, Scope } from '../check/scope.js';
import { CONSTRUCTOR } from '../parse/ast.js';
import { readAttributes } from '../parse/attributes.js';
import { Flag } from '../parse/keywords.js';
import { readName } from '../parse/names.js';
import type { Piece } from '../parse/piece.js';
import type { Range } from '../parse/token-list.js';
import { declareOutOfLine } from './out-of-line.js';
import { expandItem } from './packs.js';
import { resolveScopePart } from './qualifiers.js';
import { inventedParameters, readTemplateParameters } from './template-arguments.js';
import { declareTemplate } from './templates.js';

function openNamespace(outer: Scope, name: string, isInline: boolean): Scope {
  const existing = outer.names?.get(name);
  if (existing?.kind === 'namespace') return existing.scope;
  const scope = outer.child('namespace');
  scope.name = name;
  scope.isInline = isInline;
  outer.define(name, { kind: 'namespace', scope });
  if (isInline) (outer.usings ??= []).push(scope);
  return scope;
}

export function enterNamespace(outer: Scope, { start, end }: Piece): Scope {
  const { list, compilation } = outer.unit;
  let scope = outer;
  let isInline = false;
  for (let index = start; index < end; index = readAttributes(list, list.after(index))) {
    isInline ||= list.text(index) === 'inline';
    if (list.isName(index) && (scope === outer || list.text(index - 1) !== list.text(index)))
      scope = openNamespace(scope, list.text(index), isInline);
    if (list.isName(index) && list.text(index + 1) !== '::') break;
  }
  // What is in an unnamed namespace must not be taken for its namesake in another file.
  return scope === outer ? openNamespace(outer, `(anonymous in ${basename(compilation.file)})`, true) : scope;
}

/** Whether it must take effect at once, since it cannot wait for a name of its own to be looked up. */
export function isDirective({ kind, names, tags, qualifier, templateHeads }: Piece): boolean {
  if (kind === 'declaration')
    return qualifier !== undefined && tags !== undefined && templateHeads !== undefined && names.length === 0;
  return kind === 'namespace' || (kind === 'using' && names.length === 0);
}

export function deferMember(deferred: Deferred): void {
  const { piece, scope } = deferred;
  const isFriend = (piece.flags & Flag.Friend) !== 0;
  if (piece.kind === 'instantiation' || (isFriend && (!piece.isFunction || piece.qualifier !== undefined))) return;
  for (const name of piece.tags ? [...piece.tags, ...piece.names] : piece.names) {
    if (piece.qualifier === undefined || scope.record) scope.defer(isFriend ? `friend ${name}` : name, deferred);
    else scope.unit.outOfLine.set(name, [...(scope.unit.outOfLine.get(name) ?? []), deferred]);
  }
}

function useName(scope: Scope, { start, end }: Range): void {
  const { home, unit } = scope;
  const { name } = readName(unit.list, unit.list.text(start) === 'typename' ? start + 1 : start, end, scope);
  const owner = resolveQualifiers(scope, name);
  const base = home.record && isScope(owner) && name.text === name.qualifiers?.at(-1)?.text ? owner.record : undefined;
  const entity = base ? lookUpMember(base, CONSTRUCTOR) : lookUpName(scope, name)?.entity;
  if (entity?.kind === 'functions') {
    const own = overloadsIn(home, base ? CONSTRUCTOR : name.text);
    own.functions.push(
      ...entity.functions.filter(
        (each) => !own.functions.includes(each) && !(base && each.special && each.special !== 'default'),
      ),
    );
    own.templates.push(...entity.templates.filter((each) => !own.templates.includes(each)));
  } else if (entity) home.define(name.text, entity);
}

/** A `using` declaration or directive, or an alias of a namespace, without its semicolon. */
export function declareUsing(scope: Scope, { start, end }: Range): void {
  const { list } = scope.unit;
  const { home } = scope;
  const equals = readAttributes(list, start + 2);
  const scopeFrom = (from: number): Scope | undefined => {
    const { name } = readName(list, from, end, scope);
    const target = resolveScopePart(scope, name.qualifiers && resolveQualifiers(scope, name), name);
    if (isScope(target)) return target;
    // A namespace from a missing header, or one whose header comes later.
    return name.qualifiers ? undefined : openNamespace(scope.unit.global, name.text, false);
  };
  if (list.text(start) === 'namespace') {
    const target = scopeFrom(equals + 1);
    if (target) home.define(list.text(start + 1), { kind: 'namespace', scope: target });
  } else if (list.text(start + 1) === 'namespace' || list.text(start + 1) === 'enum') {
    const target = scopeFrom(start + 2);
    if (target) (home.usings ??= []).push(target);
  } else if (list.text(equals) === '=' && list.isName(start + 1)) {
    declareTypedef(scope, list.text(start + 1), resolveTypeRange(scope, { start: equals + 1, end }), start);
  } else for (const item of list.split({ start: start + 1, end })) expandItem(scope, item, useName);
}

/** Says whether the piece has been dealt with; else it is a plain declaration. */
export function declareCppPiece(deferred: Deferred): boolean {
  const { piece, scope } = deferred;
  const { list } = scope.unit;
  if (
    piece.kind === 'instantiation' ||
    (piece.flags & Flag.Friend && (!piece.isFunction || piece.qualifier !== undefined))
  )
    return true;
  if (piece.qualifier !== undefined && !scope.record) {
    declareOutOfLine(deferred);
    return true;
  }
  const head = piece.templateHeads?.at(-1);
  const invented = piece.parameters ? inventedParameters(scope, list.inside(piece.parameters)) : [];
  if (head || invented.length > 0)
    declareTemplate(scope, [...(head ? readTemplateParameters(scope, head) : []), ...invented], piece);
  else if (piece.kind !== 'declaration') declareUsing(scope, piece);
  else return false;
  return true;
}
