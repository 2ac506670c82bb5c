// Argument-dependent lookup.
import type { Overloads, TemplateArgument } from '../check/entities.js';
import { lookUpIn, mergeOverloads } from '../check/lookup.js';
import type { Scope } from '../check/scope.js';
import type { Expr } from '../check/tree.js';
import type { Type } from '../types/type.js';
import { flatten } from './template-arguments.js';

export const NO_OVERLOADS: Overloads = { kind: 'functions', functions: [], templates: [] };

function addArguments(values: readonly TemplateArgument[], scopes: Set<Scope>): void {
  for (const value of flatten(values)) if (value.kind === 'type') addAssociated(value.type, scopes);
}

function addEnclosing(scope: Scope | undefined, scopes: Set<Scope>): void {
  if (!scope) return;
  if (scope.home.record) scopes.add(scope.home);
  let { namespace } = scope;
  while (namespace.isInline && namespace.parent) namespace = namespace.parent;
  scopes.add(namespace);
}

function addAssociated(type: Type, scopes: Set<Scope>): void {
  if (type.kind === 'pointer' || type.kind === 'reference') addAssociated(type.target, scopes);
  else if (type.kind === 'array') addAssociated(type.element, scopes);
  else if (type.kind === 'integer') addEnclosing(type.enumeration?.scope.parent, scopes);
  else if (type.kind === 'record' && !scopes.has(type.record.scope)) {
    const { scope, bases, instanceOf } = type.record.open();
    scopes.add(scope);
    addEnclosing(scope.parent, scopes);
    for (const base of bases) addAssociated(base.record.type, scopes);
    addArguments(instanceOf?.arguments ?? [], scopes);
  }
}

/** Adds the functions of this name from the namespaces of the arguments' types, and the friends of their classes. */
export function withAssociated(overloads: Overloads, name: string, given: readonly Expr[]): Overloads {
  const scopes = new Set<Scope>();
  for (const { type } of given) addAssociated(type, scopes);
  let all = overloads;
  for (const scope of scopes) {
    const entity = scope.record ? scope.own(`friend ${name}`) : lookUpIn(scope, name);
    if (entity?.kind === 'functions' && entity !== overloads) all = mergeOverloads(all, entity);
  }
  return all;
}
