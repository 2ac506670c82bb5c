// Declares the special members that a class does not declare itself, and says which of them do nothing special.
import { FunctionEntity, type Overloads, type SpecialMember } from '../check/entities.js';
import { overloadsIn, unnamedParameter } from '../check/functions.js';
import { CONSTRUCTOR, DESTRUCTOR } from '../parse/ast.js';
import { Flag } from '../parse/keywords.js';
import type { RecordInfo } from '../types/record.js';
import { innermostElement, qualified, referenceTo, type Type, VOID } from '../types/type.js';
import { specialKindOf } from './function-declarations.js';
import { supplyDefinition } from './special-members.js';

const ASSIGNMENT = 'operator=';

export function isSpecialName(name: string): boolean {
  return name === CONSTRUCTOR || name === DESTRUCTOR || name === ASSIGNMENT;
}

/** Those that the class declares itself, under one of the three names. */
function declaredKinds(record: RecordInfo, name: string): SpecialMember[] {
  const entity = record.scope.own(name);
  const own =
    entity?.kind === 'functions'
      ? entity.functions.filter((each) => each.owner === record && each.at !== record.at)
      : [];
  return own.flatMap((each) => specialKindOf(each) ?? []);
}

function supply(record: RecordInfo, name: string, special: SpecialMember): FunctionEntity {
  const { scope, at, type: self } = record;
  let parameters: Type[] = [];
  if (special.startsWith('copy')) parameters = [referenceTo(qualified(self, Flag.Const))];
  if (special.startsWith('move')) parameters = [referenceTo(self, true)];
  const result = name === ASSIGNMENT ? referenceTo(self) : VOID;
  const entity = new FunctionEntity(
    name,
    { kind: 'function', result, parameters, isVariadic: false, hasPrototype: true },
    scope,
    at,
  );
  entity.role = name === ASSIGNMENT ? 'method' : name === CONSTRUCTOR ? 'constructor' : 'destructor';
  entity.parameters = parameters.map((type) => unnamedParameter(type, at));
  Object.assign(entity, { owner: record, special, linkage: 'inline' });
  supplyDefinition(scope, entity, at);
  return entity;
}

function missingKinds(record: RecordInfo, name: string): SpecialMember[] {
  const declared = declaredKinds(record, name);
  if (name === DESTRUCTOR) return declared.length === 0 ? ['destructor'] : [];
  const all = [CONSTRUCTOR, ASSIGNMENT, DESTRUCTOR].flatMap((each) => declaredKinds(record, each));
  const [copy, move] = name === CONSTRUCTOR ? (['copy', 'move'] as const) : (['copy-assign', 'move-assign'] as const);
  const missing: SpecialMember[] = [];
  const declaresConstructor = record.members.some(
    ({ piece }) => piece.names[0] === CONSTRUCTOR && piece.kind === 'declaration',
  );
  if (name === CONSTRUCTOR && !declaresConstructor) missing.push('default');
  if (!declared.includes(copy) && !all.some((kind) => kind.startsWith('move'))) missing.push(copy);
  if (all.every((kind) => kind === 'default')) missing.push(move);
  return missing;
}

/** The constructors, the destructor or the assignment operators, with the implicit ones. */
export function specialMembers(record: RecordInfo, name: string): Overloads {
  record.open().scope.own(name);
  const overloads = overloadsIn(record.scope, name);
  if (!record.traits.has(name)) {
    record.traits.set(name, true);
    overloads.functions.unshift(...missingKinds(record, name).map((special) => supply(record, name, special)));
  }
  return overloads;
}

export function destructorOf(record: RecordInfo): FunctionEntity {
  return specialMembers(record.complete(), DESTRUCTOR).functions[0];
}

export type Operation = 'default' | 'copy' | 'assign' | 'destructor';

const OPERATIONS: Readonly<Record<Operation, { name: string; kinds: readonly SpecialMember[] }>> = {
  default: { name: CONSTRUCTOR, kinds: ['default'] },
  copy: { name: CONSTRUCTOR, kinds: ['copy', 'move'] },
  assign: { name: ASSIGNMENT, kinds: ['copy-assign', 'move-assign'] },
  destructor: { name: DESTRUCTOR, kinds: ['destructor'] },
};

function computeIsTrivial(record: RecordInfo, operation: Operation): boolean {
  const { name, kinds } = OPERATIONS[operation];
  const own = specialMembers(record, name).functions.filter((entity) =>
    kinds.includes(specialKindOf(entity) as SpecialMember),
  );
  if (own.length === 0 || own.some((entity) => !entity.special)) return false;
  if (operation === 'destructor' ? own[0].slot !== undefined : record.isPolymorphic || record.virtualBases.length > 0)
    return false;
  if (operation === 'default' && record.fields.some(({ initialiser }) => initialiser)) return false;
  const parts = [
    ...record.bases.map((base) => base.record.type),
    ...record.fields.map(({ type }) => innermostElement(type)),
  ];
  return record.isUnion || parts.every((type) => type.kind !== 'record' || isTrivial(type.record, operation));
}

/** Whether the operation does nothing, or only copies bytes. */
export function isTrivial(record: RecordInfo, operation: Operation): boolean {
  const key = `trivial ${operation}`;
  if (!record.complete().isLaidOut) return true;
  if (!record.traits.has(key)) {
    record.traits.set(key, true);
    record.traits.set(key, computeIsTrivial(record, operation));
  }
  return record.traits.get(key) ?? true;
}
