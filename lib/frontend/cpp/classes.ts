import { fieldValue, storageOf } from '../check/build.js';
import { resolveTypeRange } from '../check/declarators.js';
import { Variable } from '../check/entities.js';
import type { Deferred, Scope } from '../check/scope.js';
import type { Stmt } from '../check/tree.js';
import { declareGlobal } from '../check/variables.js';
import { CONSTRUCTOR, DESTRUCTOR, type RecordSyntax } from '../parse/ast.js';
import { readAttributes } from '../parse/attributes.js';
import { Flag } from '../parse/keywords.js';
import { outline } from '../parse/outline.js';
import type { Piece } from '../parse/piece.js';
import type { Range } from '../parse/token-list.js';
import type { RecordInfo } from '../types/record.js';
import { innermostElement } from '../types/type.js';
import { deferMember, isDirective } from './declarations.js';
import { expandItem } from './packs.js';
import { assignVirtualSlots } from './virtuals.js';

const BASE_SPECIFIERS: ReadonlySet<string> = new Set(['public', 'protected', 'private', 'virtual']);

function readBases(scope: Scope, record: RecordInfo, bases: Range): void {
  const { list } = scope.unit;
  for (const item of list.split(bases)) {
    let start = readAttributes(list, item.start);
    while (BASE_SPECIFIERS.has(list.text(start))) start++;
    for (const type of expandItem(scope, { start, end: item.end }, resolveTypeRange)) {
      const isUsable = type.kind === 'record' && type.record.open().isDefined && !type.record.pathTo(record);
      if (isUsable)
        record.bases.push({
          record: type.record,
          isVirtual: list.find('virtual', item.start, start) < start,
          offset: 0,
        });
      if (isUsable) type.record.derived.push(record);
      record.hasUnknownBase ||= !isUsable || type.record.hasUnknownBase;
    }
  }
}

/** An unnamed struct or union, or an unnamed bit-field. */
function isAnonymous({ kind, names, tags }: Piece): boolean {
  return kind === 'declaration' && names.length === 0 && !tags;
}

function isInside(scope: Scope | undefined, outer: Scope): boolean {
  return scope !== undefined && (scope === outer || isInside(scope.parent, outer));
}

/** Enters the members under their names. `scope` is where the definition stands. */
export function readClassBody(scope: Scope, record: RecordInfo, syntax: RecordSyntax, body: Range): void {
  const { unit } = scope;
  // Damaged code can put the definition of a class inside that class.
  if (!isInside(scope, record.scope)) record.scope.parent = scope;
  const pieces = outline(unit.list, body, { name: record.name, isPublic: syntax.keyword !== 'class' });
  record.members = pieces.map((piece): Deferred => ({
    piece,
    scope: record.scope,
    hasCLinkage: false,
    flags: 0,
    isDeclared: false,
    record: undefined,
  }));
  if (syntax.bases) readBases(scope, record, syntax.bases);
  for (const member of record.members) deferMember(member);
  for (const member of record.members) if (isDirective(member.piece) || isAnonymous(member.piece)) unit.declare(member);
}

function isDataMember({ kind, isFunction, flags, templateHeads, names }: Piece): boolean {
  return (
    kind === 'declaration' &&
    !isFunction &&
    !templateHeads &&
    names.length > 0 &&
    !(flags & (Flag.Static | Flag.Typedef | Flag.Friend))
  );
}

export function hasUserConstructor(record: RecordInfo): boolean {
  return record
    .open()
    .members.some(({ piece }) => piece.names[0] === CONSTRUCTOR && record.scope.unit.list.text(piece.end - 2) !== '=');
}

export function hasHiddenData(record: RecordInfo): boolean {
  return record.open().members.some(({ piece }) => !piece.isPublic && isDataMember(piece) && !piece.tagBody);
}

/** Declares what the layout depends on. Says whether a derived class may use the padding at the end. */
export function prepareClassLayout(record: RecordInfo): boolean {
  const { unit } = record.scope;
  for (const base of record.bases) {
    for (const { record: shared } of [...base.record.complete().virtualBases, ...(base.isVirtual ? [base] : [])]) {
      if (!record.virtualBases.some((known) => known.record === shared))
        record.virtualBases.push({ record: shared, isVirtual: true, offset: 0 });
    }
  }
  for (const member of record.members) if (isDataMember(member.piece)) unit.declare(member);
  record.fields.sort((left, right) => left.at - right.at);
  record.isExact &&= !record.hasUnknownBase;
  assignVirtualSlots(record);
  const isPlain = ({ type, initialiser }: RecordInfo['fields'][number]): boolean => {
    const element = innermostElement(type);
    return (
      !initialiser &&
      element.kind !== 'reference' &&
      (element.kind !== 'record' || !element.record.complete().traits.get('sharesPadding'))
    );
  };
  const hasDestructor = record.members.some(({ piece }) => piece.names[0] === DESTRUCTOR);
  const sharesPadding =
    record.isPolymorphic ||
    record.bases.length > 0 ||
    hasUserConstructor(record) ||
    hasDestructor ||
    hasHiddenData(record) ||
    !record.fields.every(isPlain);
  record.traits.set('sharesPadding', sharesPadding);
  return sharesPadding;
}

/** Its members become names of the block or namespace. */
export function declareAnonymousUnion(scope: Scope, record: RecordInfo, at: number): Stmt[] {
  const syntax = {
    type: record.type,
    flags: Flag.Static,
    declarator: { at, steps: [], attributes: [] },
    attributes: [],
    hasCLinkage: false,
  };
  const variable = scope.function ? new Variable('', record.type, at) : declareGlobal(scope, `(union ${at})`, syntax);
  for (const [name, entity] of record.complete().scope.names ?? []) {
    if (entity.kind !== 'member') continue;
    scope.define(name, {
      kind: 'binding',
      value: entity.path.reduce((object, field) => fieldValue(object, field), storageOf(variable)),
    });
  }
  return scope.function ? [{ kind: 'declare', at, variable }] : [];
}
