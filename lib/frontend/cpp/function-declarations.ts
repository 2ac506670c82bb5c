import type { FunctionEntity, SpecialMember } from '../check/entities.js';
import type { FunctionSyntax } from '../check/functions.js';
import type { Scope } from '../check/scope.js';
import { CONSTRUCTOR, CONVERSION, DESTRUCTOR } from '../parse/ast.js';
import { Flag } from '../parse/keywords.js';
import { sameParameters, sameType } from '../types/equality.js';
import { pointerTo, qualified, type Type, UNKNOWN, VOID, withoutReference } from '../types/type.js';
import { supplyDefinition } from './special-members.js';

export function objectPointerType({ owner, type }: FunctionEntity): Type {
  return pointerTo(owner ? qualified(owner.type, type.objectQualifiers ?? 0) : UNKNOWN);
}

/** Which special member it is by its signature, whoever supplies its body. */
export function specialKindOf({
  name,
  owner,
  type,
  parameters,
  instanceOf,
}: FunctionEntity): SpecialMember | undefined {
  if (name === DESTRUCTOR) return 'destructor';
  if (instanceOf || (name !== CONSTRUCTOR && name !== 'operator=')) return undefined;
  const required = type.parameters.filter((_, index) => !parameters.at(index)?.defaultValue).length;
  if (required === 0 && name === CONSTRUCTOR) return 'default';
  const first = type.parameters.at(0);
  const source = first && withoutReference(first);
  if (required > 1 || source?.kind !== 'record' || source.record !== owner) return undefined;
  const kind = first?.kind === 'reference' && first.isRvalue ? 'move' : 'copy';
  return name === CONSTRUCTOR ? kind : `${kind}-assign`;
}

/** Sets what only its first declaration can say. */
export function describeCppFunction(scope: Scope, entity: FunctionEntity, { flags, declarator }: FunctionSyntax): void {
  const { name } = entity;
  entity.owner = entity.scope.record;
  if (entity.owner && !(flags & Flag.Static) && !/^operator (new|delete)/.test(name)) {
    entity.role = name === CONSTRUCTOR ? 'constructor' : name === DESTRUCTOR ? 'destructor' : 'method';
    if (entity.role !== 'method') entity.type = { ...entity.type, result: VOID };
  }
  const step = declarator.steps.at(-1);
  const suffix = step?.kind === 'function' ? step.suffix : undefined;
  entity.isNoexcept = suffix?.isNoexcept ?? false;
  if (suffix?.constraint) entity.constraint = { range: suffix.constraint, scope };
}

/** Notes `= 0`, `= delete` or `= default`. */
export function applyFunctionInitialiser(scope: Scope, entity: FunctionEntity, { declarator }: FunctionSyntax): void {
  if (declarator.initialiser?.style !== 'copy') return;
  const text = scope.unit.list.text(declarator.initialiser.value.at);
  entity.isDeleted = text === 'delete';
  entity.isPureVirtual = text === '0';
  if (text !== 'default') return;
  // One that is defaulted outside its class is called like any other, since other files cannot see that it is.
  const isInClass = scope.kind === 'record';
  supplyDefinition(scope, entity, declarator.at);
  if (isInClass) {
    entity.special = specialKindOf(entity);
    entity.linkage = 'inline';
  }
}

export function findRedeclared(home: Scope, name: string, { type }: FunctionSyntax): FunctionEntity | undefined {
  const existing = home.names?.get(name);
  const candidates = existing?.kind === 'functions' ? existing.functions.filter((entity) => entity.scope === home) : [];
  return candidates.find(
    (entity) => sameParameters(entity.type, type) && (name !== CONVERSION || sameType(entity.type.result, type.result)),
  );
}
