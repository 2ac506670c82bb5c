import { checkClassMember, upcast } from '../cpp/member-access.js';
import type { Name } from '../parse/ast.js';
import { Field, RecordInfo } from '../types/record.js';
import { recordKey } from '../types/spelling.js';
import type { Type } from '../types/type.js';
import { fieldValue } from './build.js';
import { objectOf } from './conversions.js';
import type { Member } from './entities.js';
import { dereference } from './operators.js';
import type { Scope } from './scope.js';
import type { Expr } from './tree.js';

const UNKNOWN_MEMBER_SLOTS = 1_000_003;
const UNKNOWN_MEMBER_ROOM = 1024;

export function hashName(name: string): number {
  let hash = 2166136261;
  for (let index = 0; index < name.length; index++) hash = Math.imul(hash ^ name.charCodeAt(index), 16777619);
  return hash >>> 0;
}

/** A member of a type that we do not know. Its offset follows from its name, so that every file agrees on it. */
export function unknownField(scope: Scope, type: Type, name: string): Field {
  const ownerName = type.kind === 'record' ? recordKey(type.record) : type.kind === 'unknown' ? type.name : '?';
  const owner = new RecordInfo(ownerName, 'struct', 0);
  owner.key = ownerName;
  owner.scope = scope;
  const field = new Field(name, { kind: 'unknown', name: `${ownerName}.${name}` }, owner, 0);
  field.offset = (1 + (hashName(name) % UNKNOWN_MEMBER_SLOTS)) * UNKNOWN_MEMBER_ROOM;
  field.isFlexible = true;
  return field;
}

export function accessMember(scope: Scope, object: Expr, { path }: Member, at: number): Expr {
  let result = upcast(scope, objectOf(scope, object), path[0].owner.complete());
  for (const field of path) result = fieldValue(result, field, at);
  return result;
}

export function checkMember(scope: Scope, base: Expr, isArrow: boolean, name: Name, at: number): Expr {
  if (scope.unit.isCpp) return checkClassMember(scope, base, isArrow, name, at);
  const object = isArrow ? dereference(scope, base, at) : base;
  const member = object.type.kind === 'record' ? object.type.record.open().scope.own(name.text) : undefined;
  if (member?.kind === 'member') return accessMember(scope, object, member, at);
  return fieldValue(objectOf(scope, object), unknownField(scope, object.type, name.text), at);
}
