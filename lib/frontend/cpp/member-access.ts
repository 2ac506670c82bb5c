// What names mean as values, and how members and bases are reached.
import { binary, convertScalar } from '../check/arithmetic.js';
import {
  address,
  choice,
  deref,
  fieldValue,
  integer,
  objectAt,
  offsetBy,
  reinterpret,
  unknown,
  variableValue,
  withValue,
} from '../check/build.js';
import { objectOf, scalarOf } from '../check/conversions.js';
import type { Entity, Member, Overloads } from '../check/entities.js';
import { undeclaredValue } from '../check/expressions.js';
import { type Found, isScope, lookUpIn, lookUpMember, lookUpName, resolveQualifiers } from '../check/lookup.js';
import { accessMember, unknownField } from '../check/members.js';
import { dereference } from '../check/operators.js';
import type { Scope } from '../check/scope.js';
import type { Expr } from '../check/tree.js';
import type { Name } from '../parse/ast.js';
import { SourceError } from '../parse/source-error.js';
import type { RecordInfo } from '../types/record.js';
import {
  pointerTo,
  type MemberPointerType,
  type PointerType,
  qualified,
  qualifiersOf,
  type Type,
  UNKNOWN,
  unqualified,
  VOID,
} from '../types/type.js';
import { approximate } from './approximation.js';
import { callMethod } from './calls.js';
import { conceptHolds } from './constraints.js';
import { functionAsValue } from './overloads.js';
import { resolveTemplateArguments } from './template-arguments.js';
import { instantiateVariable } from './templates.js';
import { distanceToVirtualBase } from './virtual-bases.js';

const MAX_ARROWS = 16;

export function upcast(scope: Scope, object: Expr, base: RecordInfo): Expr {
  const { type } = object;
  if (type.kind !== 'record' || type.record === base) return object;
  const { record } = type;
  const { difference } = scope.unit.types;
  const target = qualified(base.type, qualifiersOf(type));
  const shared = record
    .complete()
    .pathTo(base)
    ?.findLast(({ isVirtual }) => isVirtual)?.record;
  if (!shared || hasKnownClass(object)) return objectAt(object, record.offsetOf(base) ?? 0, target, difference);
  const { at } = object;
  const pointer = withValue(address(object), (start) => {
    const index = distanceToVirtualBase(scope, deref(start), record, shared);
    return { kind: 'offset', type: pointerTo(shared.type), category: 'value', at, pointer: start, index, scale: 1 };
  });
  return objectAt(deref(pointer, at, object.category), shared.offsetOf(base) ?? 0, target, difference);
}

/** Whether the object is of exactly the class that it was declared with. */
export function hasKnownClass({ kind }: Expr): boolean {
  return kind === 'variable' || kind === 'temporary' || kind === 'member';
}

/** The distance from an object of one class to that of the other that it holds, or that holds it. */
function adjustmentBetween(from: Type, to: Type): number {
  if (from.kind !== 'record' || to.kind !== 'record' || from.record === to.record) return 0;
  return from.record.pathTo(to.record)
    ? (from.record.offsetOf(to.record) ?? 0)
    : -(to.record.pathTo(from.record) ? (to.record.offsetOf(from.record) ?? 0) : 0);
}

/** Up or down a class hierarchy. A null pointer stays null. */
export function convertPointer(scope: Scope, pointer: Expr, target: PointerType): Expr {
  const { types } = scope.unit;
  const type = unqualified(target);
  const adjustment = pointer.type.kind === 'pointer' ? adjustmentBetween(pointer.type.target, target.target) : 0;
  if (adjustment === 0 || pointer.kind === 'integer') return convertScalar(types, pointer, type);
  const move = (value: Expr): Expr =>
    adjustment > 0 && target.target.kind === 'record'
      ? address(upcast(scope, value.kind === 'address' ? value.target : deref(value), target.target.record), type)
      : offsetBy(value, adjustment, type, types.difference);
  if (pointer.kind === 'address') return move(pointer);
  return withValue(pointer, (value) => choice(value, move(value), integer(0, type, pointer.at)));
}

/** A pointer to a data member counts from the start of its class, so it moves with the class. */
export function convertMemberPointer(scope: Scope, pointer: Expr, target: MemberPointerType): Expr {
  const { types } = scope.unit;
  const { type, at } = pointer;
  const adjustment =
    type.kind === 'memberPointer' && target.target.kind !== 'function'
      ? adjustmentBetween(target.owner, type.owner)
      : 0;
  if (adjustment === 0) return convertScalar(types, pointer, target);
  return withValue(pointer, (value) =>
    choice(value, binary(types, 'add', value, integer(adjustment, type, at), target, at), integer(0, target, at)),
  );
}

/** A copy of `this` that stands at the use, so that what is done with it is placed there. */
export function thisValue(start: Scope, at: number): Expr {
  const value = start.function?.thisValue;
  if (value)
    return value.kind === 'load' ? { ...value, at, source: { ...value.source, at }, written: 'CXXThisExpr' } : value;
  // Outside a body, as in a trailing result type, only its type matters.
  let scope: Scope | undefined = start;
  while (scope && (!scope.record || scope.record.isClosure)) scope = scope.parent;
  return unknown(pointerTo(scope?.record?.type ?? UNKNOWN), at);
}

function implicitObject(scope: Scope, owner: RecordInfo, at: number): Expr {
  const pointer = (owner.isClosure && scope.function?.self) || thisValue(scope, at);
  const isOfClass =
    pointer.type.kind === 'pointer' &&
    pointer.type.target.kind === 'record' &&
    pointer.type.target.record.pathTo(owner);
  return deref(isOfClass ? pointer : unknown(pointerTo(owner.type), at), at);
}

function pointerToMember({ path }: Member, at: number): Expr {
  const owner = path[0].owner.complete().type;
  const offset = path.reduce((sum, field) => sum + field.offset, 0);
  return integer(offset + 1, { kind: 'memberPointer', owner, target: path[path.length - 1].type }, at);
}

interface NameUse {
  /** What stands before the dot. */
  readonly object?: Expr;
  /** Whether it stands after `&`, qualified. */
  readonly isAddressTaken?: boolean;
  readonly keepsOverloads?: boolean;
}

function functionName(scope: Scope, overloads: Overloads, name: Name, home: Scope, use: NameUse): Expr {
  const { at, templateArguments: range } = name;
  const { functions, templates } = overloads;
  const only = functions.length === 1 && templates.length === 0 ? functions[0] : undefined;
  if (only && !use.keepsOverloads && (use.isAddressTaken || !home.record)) return functionAsValue(only, at);
  const hasMethods = templates.length > 0 || functions.some(({ role }) => role !== 'function');
  const implicit =
    home.record && hasMethods && !use.isAddressTaken ? implicitObject(scope, home.record, at) : undefined;
  const templateArguments =
    range && resolveTemplateArguments(scope, range, templates.length === 1 ? templates[0].parameters : []);
  return {
    kind: 'overloads',
    type: VOID,
    category: 'value',
    at,
    name,
    overloads,
    templateArguments,
    object: use.object ?? implicit,
  };
}

/** `home` is the scope in which the name was found. */
export function entityValue(scope: Scope, entity: Entity, name: Name, home: Scope, use: NameUse = {}): Expr {
  const { at } = name;
  switch (entity.kind) {
    case 'variable':
      return variableValue(entity, at);
    case 'constant':
    case 'binding':
      return { ...entity.value, at };
    case 'member': {
      if (use.isAddressTaken) return pointerToMember(entity, at);
      const { owner } = entity.path[0];
      const object = use.object ?? implicitObject(scope, home.record ?? owner, at);
      return accessMember(
        scope,
        home.record ? upcast(scope, objectOf(scope, object), home.record) : object,
        entity,
        use.object?.at ?? at,
      );
    }
    case 'functions':
      return functionName(scope, entity, name, home, use);
    case 'template': {
      if (!name.templateArguments || (entity.form !== 'variable' && entity.form !== 'concept')) break;
      const values = resolveTemplateArguments(scope, name.templateArguments, entity.parameters);
      if (entity.form === 'concept')
        return integer(Number(conceptHolds(entity, values, at)), scope.unit.types.bool, at);
      return variableValue(instantiateVariable(entity, values, at), at);
    }
    case 'pack':
    case 'parameter':
      return unknown(UNKNOWN, at);
  }
  throw new SourceError(at, `'${name.text}' is no value`);
}

export function checkCppName(scope: Scope, name: Name, isAddressTaken = false): Expr {
  const found = lookUpName(scope, name);
  if (found) return entityValue(scope, found.entity, name, found.scope, { isAddressTaken });
  const owner = name.qualifiers && resolveQualifiers(scope, name);
  if (scope.unit.isProbing && owner && !isScope(owner) && owner.kind === 'unknown') return unknown(UNKNOWN, name.at);
  const spelling = [...(name.qualifiers ?? []), name].map(({ text }) => text).filter((text) => text !== '');
  return undeclaredValue(scope, spelling.join('::'), name.at);
}

/** The object whose member is named, after any chain of `operator->`. */
export function memberObject(scope: Scope, base: Expr, isArrow: boolean, at: number): Expr {
  if (!isArrow) return base;
  let pointer = base;
  for (let count = 0; pointer.type.kind === 'record' && count < MAX_ARROWS; count++) {
    pointer =
      callMethod(scope, pointer, 'operator->', [], at) ??
      approximate(scope, { name: 'operator->', at, operands: [pointer] });
  }
  return dereference(scope, pointer, base.at);
}

export function findMember(scope: Scope, { type }: Expr, name: Name): Found | undefined {
  if (type.kind !== 'record') return undefined;
  let home = type.record.open().scope;
  if (name.qualifiers) {
    const start =
      lookUpMember(type.record, name.qualifiers[0].text) && !name.qualifiers[0].templateArguments ? home : scope;
    const named = resolveQualifiers(start, name);
    if (isScope(named)) home = named;
  }
  const entity = lookUpIn(home, name.text);
  return entity && { entity, scope: home };
}

export function checkClassMember(scope: Scope, base: Expr, isArrow: boolean, name: Name, at: number): Expr {
  const object = memberObject(scope, base, isArrow, at);
  const found = findMember(scope, object, name);
  if (found) return entityValue(scope, found.entity, name, found.scope, { object });
  scope.unit.failIfProbing(at, `there is no member named '${name.text}'`);
  return fieldValue(objectOf(scope, object), unknownField(scope, object.type, name.text), at);
}

export function memberPointerObject(scope: Scope, operator: string, left: Expr, owner: Type, at: number): Expr {
  const object = operator === '->*' ? dereference(scope, left, at) : objectOf(scope, left);
  return owner.kind === 'record' ? upcast(scope, object, owner.record) : object;
}

export function memberPointerAccess(scope: Scope, operator: string, left: Expr, right: Expr, at: number): Expr {
  const { types } = scope.unit;
  const pointer = scalarOf(scope, right);
  if (pointer.type.kind !== 'memberPointer')
    return approximate(scope, { name: `operator${operator}`, at, operands: [left, pointer] });
  const object = memberPointerObject(scope, operator, left, pointer.type.owner, at);
  const index = binary(
    types,
    'sub',
    reinterpret(pointer, types.difference),
    integer(1, types.difference, at),
    types.difference,
    at,
  );
  const type = pointerTo(qualified(pointer.type.target, qualifiersOf(object.type)));
  return deref({ kind: 'offset', type, category: 'value', at, pointer: address(object), index, scale: 1 }, at);
}
