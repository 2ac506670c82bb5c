// The parts of namespace std that the language itself relies on.
import type { Entity, TemplateArgument } from '../check/entities.js';
import { lookUpIn } from '../check/lookup.js';
import type { Scope } from '../check/scope.js';
import type { Type } from '../types/type.js';
import { instantiateType } from './templates.js';

export function standardEntity({ unit }: Scope, name: string): Entity | undefined {
  const std = unit.global.own('std');
  return std?.kind === 'namespace' ? lookUpIn(std.scope, name) : undefined;
}

export function standardType(scope: Scope, name: string, values: readonly TemplateArgument[], at: number): Type {
  const entity = standardEntity(scope, name);
  if (entity?.kind === 'template') return instantiateType(scope, entity, values, at);
  return entity?.kind === 'type' ? entity.type : { kind: 'unknown', name: `std::${name}` };
}

export function isInStd(scope: Scope): boolean {
  const { name, isInline, parent } = scope.namespace;
  return isInline && parent ? isInStd(parent) : name === 'std' && parent === scope.unit.global;
}

/** The `T` of `std::initializer_list<T>`. */
export function listElementType(type: Type): Type | undefined {
  const first =
    type.kind === 'record' && type.record.name === 'initializer_list'
      ? type.record.instanceOf?.arguments[0]
      : undefined;
  return first?.kind === 'type' ? first.type : undefined;
}
