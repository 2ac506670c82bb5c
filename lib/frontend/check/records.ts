import { prepareClassLayout, readClassBody } from '../cpp/classes.js';
import { findOutOfLineDefinition } from '../cpp/out-of-line.js';
import { resolveCppTypeName } from '../cpp/qualifiers.js';
import type * as Ast from '../parse/ast.js';
import { findAttribute } from '../parse/attributes.js';
import { Flag } from '../parse/keywords.js';
import type { Range } from '../parse/token-list.js';
import { layOut } from '../types/layout.js';
import { Field, RecordInfo } from '../types/record.js';
import type { Type } from '../types/type.js';
import { evaluateInteger } from './constants.js';
import { alignmentOf, resolveDeclarator, resolveSpecifiers } from './declarators.js';
import { checkExpression } from './expressions.js';
import { lookUpTag } from './lookup.js';
import type { Scope } from './scope.js';

export function createRecord(scope: Scope, name: string, keyword: string, at: number): RecordInfo {
  const record = new RecordInfo(name, keyword, at);
  record.scope = scope.child('record');
  record.scope.record = record;
  record.scope.isDependent = false;
  if (scope.unit.isCpp && name !== '') record.scope.defineTag(name, { kind: 'type', type: record.type });
  return record;
}

export function addField(
  scope: Scope,
  record: RecordInfo,
  type: Type,
  specifiers: Ast.Specifiers,
  declarator: Ast.Declarator,
): Field {
  const field = new Field(declarator.name?.text ?? '', type, record, declarator.at);
  const attributes = [...specifiers.attributes, ...declarator.attributes];
  field.alignment = alignmentOf(scope, attributes);
  field.isPacked = !!findAttribute(attributes, 'packed');
  field.isMutable = (specifiers.flags & Flag.Mutable) !== 0;
  field.initialiser = declarator.initialiser;
  if (declarator.bitWidth)
    field.bitWidth = Number(evaluateInteger(scope, checkExpression(scope, declarator.bitWidth)) ?? 8n);
  record.fields.push(field);
  if (field.name !== '') record.scope.define(field.name, { kind: 'member', path: [field] });
  return field;
}

/** An unnamed struct or union with no declarator: its members are reached as those of the record around it. */
export function addAnonymousMember(record: RecordInfo, type: Type, at: number): void {
  if (type.kind !== 'record') return;
  const field = new Field('', type, record, at);
  record.fields.push(field);
  if (type.record.name === '') type.record.container = record;
  for (const [name, entity] of type.record.complete().scope.names ?? []) {
    if (entity.kind === 'member') record.scope.define(name, { kind: 'member', path: [field, ...entity.path] });
  }
}

function readMember(scope: Scope, record: RecordInfo, range: Range): void {
  const { specifiers, declarators } = scope.unit.parser.declaration(range, scope, true);
  const base = resolveSpecifiers(scope, specifiers);
  const isAnonymous = specifiers.type.kind === 'record' ? !specifiers.type.name : specifiers.type.kind === 'named';
  if (declarators.length === 0 && isAnonymous) addAnonymousMember(record, base, range.start);
  for (const declarator of declarators) {
    addField(
      scope,
      record,
      resolveDeclarator(scope, base, declarator, specifiers.attributes).type,
      specifiers,
      declarator,
    );
  }
  // The tags and enumerators in an inner body belong to the enclosing scope too.
  if (specifiers.type.kind === 'record' && specifiers.type.body && base.kind === 'record') base.record.open();
}

function readStructBody(scope: Scope, record: RecordInfo, body: Range): void {
  const { unit } = scope;
  for (let start = body.start; start < body.end;) {
    const end = unit.list.find(';', start, body.end);
    try {
      if (end > start && !/static_assert$/i.test(unit.list.text(start))) readMember(scope, record, { start, end });
    } catch (error) {
      record.isExact = false;
      unit.addFailure('declaration-unparsed', start, record.name, error);
    }
    start = end + 1;
  }
}

/** Gives the record its body, which is read when it is first needed. */
export function defineRecord(scope: Scope, record: RecordInfo, syntax: Ast.RecordSyntax, body: Range): void {
  const { unit } = scope;
  record.isDefined = true;
  record.keyword = syntax.keyword;
  record.whenOpened(() =>
    unit.withProbing(false, syntax.at, () =>
      unit.isCpp ? readClassBody(scope, record, syntax, body) : readStructBody(scope, record, body),
    ),
  );
  record.whenCompleted(() =>
    unit.withProbing(false, syntax.at, () =>
      layOut(record, unit.types, {
        sharesPadding: unit.isCpp && prepareClassLayout(record),
        isPacked: !!findAttribute(syntax.attributes, 'packed'),
        maximumAlignment: unit.list.pragmas.at(syntax.at).pack,
        alignment: alignmentOf(scope, syntax.attributes),
        isCpp: unit.isCpp,
      }),
    ),
  );
}

function findRecord(scope: Scope, syntax: Ast.RecordSyntax, name: Ast.Name): Type | undefined {
  const { unit } = scope;
  if (name.qualifiers || name.templateArguments) return resolveCppTypeName(scope, name);
  const declaresHere = syntax.body !== undefined || syntax.standsAlone;
  let entity = declaresHere ? scope.home.tags?.get(name.text) : lookUpTag(scope, name.text);
  if (!entity && !declaresHere && unit.lacksHeaders) entity = unit.library(name.text)?.ownTag(name.text);
  if (entity?.kind !== 'type') return undefined;
  return entity.type.kind === 'record' && entity.type.record.isDefined && syntax.body ? undefined : entity.type;
}

/** The body of a class may stand outside the class or namespace that announces it. */
function awaitDefinition(home: Scope, record: RecordInfo): void {
  record.whenOpened(() => {
    findOutOfLineDefinition(home, record.name);
    record.open();
  });
}

export function resolveRecord(scope: Scope, syntax: Ast.RecordSyntax): Type {
  const { name, body } = syntax;
  const found = name && findRecord(scope, syntax, name);
  if (found && found.kind !== 'record') return found;
  let record = found?.record;
  if (!record) {
    // A tag that is first met in a prototype or a member is meant to be the file's.
    const home =
      body || syntax.standsAlone ? scope.home : scope.function && !scope.unit.isCpp ? scope : scope.namespace;
    record = createRecord(home === scope.home ? scope : home, name?.text ?? '', syntax.keyword, syntax.at);
    if (name) home.defineTag(name.text, { kind: 'type', type: record.type, at: name.at });
    if (name && !body && scope.unit.isCpp) awaitDefinition(home, record);
  }
  if (body && !record.isDefined) {
    defineRecord(scope, record, syntax, body);
    // What the names in a local body mean may change as the block goes on.
    if (scope.function) record.complete();
  }
  return found ?? record.type;
}
