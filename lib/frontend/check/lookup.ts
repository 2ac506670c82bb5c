import { isSpecialName, specialMembers } from '../cpp/implicit-members.js';
import { resolveScopePart } from '../cpp/qualifiers.js';
import type { Name, NamePart } from '../parse/ast.js';
import type { NameClass } from '../parse/names.js';
import type { RecordInfo } from '../types/record.js';
import type { Type } from '../types/type.js';
import type { Entity, Overloads } from './entities.js';
import { predeclared } from './predeclared.js';
import type { Scope } from './scope.js';

export interface Found {
  readonly entity: Entity;
  /** The scope in which the search met it: for an inherited member, that of the derived class. */
  readonly scope: Scope;
}

export function mergeOverloads(left: Overloads, right: Overloads): Overloads {
  return {
    kind: 'functions',
    functions: [...new Set([...left.functions, ...right.functions])],
    templates: [...new Set([...left.templates, ...right.templates])],
  };
}

function merge(left: Entity | undefined, right: Entity | undefined): Entity | undefined {
  return left?.kind === 'functions' && right?.kind === 'functions' ? mergeOverloads(left, right) : (left ?? right);
}

export function lookUpMember(record: RecordInfo, name: string): Entity | undefined {
  if (isSpecialName(name)) return specialMembers(record, name);
  const own = record.open().scope.own(name);
  if (own) return own;
  let inherited: Entity | undefined;
  for (const base of record.bases) inherited = merge(inherited, lookUpMember(base.record, name));
  return inherited;
}

/** Searches one scope with its bases, or with the namespaces that it uses. */
export function lookUpIn(scope: Scope, name: string, seen?: Set<Scope>): Entity | undefined {
  if (scope.record) return lookUpMember(scope.record, name);
  let entity = scope.own(name);
  if (!scope.usings || (entity && entity.kind !== 'functions')) return entity;
  seen ??= new Set([scope]);
  for (const used of scope.usings) {
    if (!seen.has(used)) entity = merge(entity, lookUpIn(used, name, seen.add(used)));
  }
  return entity;
}

/** An unqualified name, from the innermost scope outwards. */
export function lookUp(start: Scope, name: string, accepts?: (entity: Entity) => boolean): Found | undefined {
  for (let scope: Scope | undefined = start; scope; scope = scope.parent) {
    const entity = lookUpIn(scope, name);
    if (!entity) continue;
    if (entity.kind === 'functions' && scope.kind === 'block' && scope.usings && scope.parent) {
      return { entity: merge(entity, lookUp(scope.parent, name)?.entity) ?? entity, scope };
    }
    if (!accepts || accepts(entity)) return { entity, scope };
    const tag = scope.tags?.get(name);
    if (tag && accepts(tag)) return { entity: tag, scope };
  }
  const entity = predeclared(start.unit, name);
  return entity && (!accepts || accepts(entity)) ? { entity, scope: start.unit.builtins } : undefined;
}

export function lookUpTag(start: Scope, name: string): Entity | undefined {
  if (start.unit.isCpp)
    return lookUp(start, name, (entity) => entity.kind === 'type' || entity.kind === 'template')?.entity;
  for (let scope: Scope | undefined = start; scope; scope = scope.parent) {
    const tag = scope.ownTag(name);
    if (tag) return tag;
  }
  return undefined;
}

/** The scope that stands before a name; else the type that does, when it is unknown or dependent. */
export function resolveQualifiers(scope: Scope, { qualifiers = [] }: Name): Scope | Type {
  let current: Scope | Type | undefined;
  for (const part of qualifiers) current = resolveScopePart(scope, current, part);
  return current ?? scope;
}

export function isScope(value: Scope | Type): value is Scope {
  return 'unit' in value;
}

/** The entity without what is declared after this token. */
function declaredBefore(entity: Entity, at: number): Entity | undefined {
  if (entity.kind === 'variable') return entity.declaredAt > at ? undefined : entity;
  if (entity.kind === 'type') return (entity.at ?? 0) > at ? undefined : entity;
  if (entity.kind === 'constant') return entity.value.at > at ? undefined : entity;
  if (entity.kind !== 'functions' || entity.functions.every((each) => each.at <= at)) return entity;
  const functions = entity.functions.filter((each) => each.at <= at);
  return functions.length + entity.templates.length > 0 ? { ...entity, functions } : undefined;
}

function isInTemplate(scope: Scope | undefined): boolean {
  return (
    scope !== undefined && ((scope.kind === 'template' && scope.names !== undefined) || isInTemplate(scope.parent))
  );
}

/** A namespace holds all its names from the start, but those that come later must not hide earlier ones. */
export function lookUpBefore(scope: Scope, name: NamePart, accepts?: (entity: Entity) => boolean): Found | undefined {
  const { text, at } = name;
  const found = lookUp(scope, text, accepts);
  if (found?.scope.kind !== 'namespace' || !found.scope.parent) return found;
  const visible = declaredBefore(found.entity, at);
  if (visible === found.entity || (found.entity.kind === 'functions' && isInTemplate(scope))) return found;
  const used = found.scope.usings?.map((each) => lookUpIn(each, text)).find((entity) => entity);
  const tag = found.scope.tags?.get(text);
  const entity = visible ?? (tag && declaredBefore(tag, at)) ?? used;
  return entity ? { ...found, entity } : (lookUpBefore(found.scope.parent, name, accepts) ?? found);
}

export function lookUpName(scope: Scope, name: Name): Found | undefined {
  if (!name.qualifiers) return scope.unit.isCpp ? lookUpBefore(scope, name) : lookUp(scope, name.text);
  const owner = resolveQualifiers(scope, name);
  if (!isScope(owner)) return undefined;
  let entity = lookUpIn(owner, name.text);
  // The C library is also in std, whatever our own headers leave out.
  const isStd = owner.name === 'std' && owner.parent === scope.unit.global;
  if (!entity && (isStd || owner === scope.unit.global)) entity = lookUp(scope.unit.global, name.text)?.entity;
  return entity && { entity, scope: owner };
}

function classOf(entity: Entity, name: Name): NameClass {
  switch (entity.kind) {
    case 'type':
      return 'type';
    case 'template':
      return entity.form === 'concept' ? 'concept' : entity.form === 'variable' ? 'template' : 'type-template';
    case 'functions':
      return entity.templates.length > 0 ? 'template' : 'value';
    case 'parameter':
      return entity.form === 'template' ? 'type-template' : 'value';
    case 'pack':
      return entity.elements.length > 0 ? classOf(entity.elements[0], name) : 'dependent';
    case 'variable':
      return entity.isUndeclared ? 'unknown' : 'value';
    default:
      return 'value';
  }
}

export function classify(scope: Scope, name: Name): NameClass {
  const entity = lookUpName(scope, name)?.entity;
  if (entity?.kind === 'functions' && entity.functions[0]?.isUndeclared) return 'unknown';
  return entity ? classOf(entity, name) : 'unknown';
}
