// Says what the rest of the program needs to know about a function.
import type * as Ir from '../../ir/instructions.js';
import type { Declaration, Parameter } from '../../ir/unit.js';
import { evaluateRange } from '../check/constants.js';
import type { FunctionEntity, ParameterInfo } from '../check/entities.js';
import { unnamedParameter } from '../check/functions.js';
import { stringText } from '../check/literals.js';
import { lookUpMember } from '../check/lookup.js';
import type { Scope } from '../check/scope.js';
import type { UnitState } from '../check/unit-state.js';
import { objectPointerType } from '../cpp/function-declarations.js';
import { isTrivial } from '../cpp/implicit-members.js';
import type { Attribute } from '../parse/ast.js';
import { findAttribute } from '../parse/attributes.js';
import { Flag } from '../parse/keywords.js';
import { spell } from '../types/spelling.js';
import { isConst, type Type } from '../types/type.js';
import { passedType } from './calls.js';
import { nullabilityOf } from './values.js';

const NO_RETURN: ReadonlySet<string> = new Set(['noreturn', '_Noreturn', 'analyzer_noreturn']);

export function scopeNames(scope: Scope | undefined): string[] {
  if (!scope) return [];
  const name = scope.record?.name ?? (scope.isInline ? '' : scope.name);
  return name === '' ? scopeNames(scope.parent) : [...scopeNames(scope.parent), name];
}

/** The arguments of an attribute as indices of parameters, which it counts from 1. */
function indicesOf({ scope }: FunctionEntity, attribute: Attribute, skipped = 0): number[] {
  const { unit } = scope;
  const ranges = unit.list.split(attribute.arguments).slice(skipped);
  return ranges.map((range) => Number(unit.probe(range.start, () => evaluateRange(scope, range)) ?? 0n) - 1);
}

function annotationsOf(unit: UnitState, attributes: readonly Attribute[]): string[] | undefined {
  const texts = attributes
    .filter(({ name }) => name === 'annotate')
    .flatMap((attribute) => unit.list.split(attribute.arguments).slice(0, 1))
    .map((range) => stringText(unit, range));
  return texts.length > 0 ? [...new Set(texts)] : undefined;
}

function nullabilityAt(unit: UnitState, type: Type, at: number): Ir.Nullability | undefined {
  const isAssumed =
    !type.nullability &&
    type.kind === 'pointer' &&
    type.target.kind !== 'pointer' &&
    unit.list.pragmas.at(at).assumesNonnull;
  return isAssumed ? 'nonnull' : nullabilityOf(type);
}

function describeParameters(entity: FunctionEntity): Parameter[] {
  const { unit } = entity.scope;
  const named = entity.definition?.parameters ?? entity.parameters;
  const all: ParameterInfo[] = entity.type.parameters.map((type, index) => {
    const parameter = entity.parameters.at(index) ?? unnamedParameter(type, entity.at);
    return { ...parameter, name: named.at(index)?.name ?? parameter.name };
  });
  if (entity.role !== 'function') all.unshift({ ...unnamedParameter(objectPointerType(entity), 0), name: 'this' });
  const nonnull = entity.attributes
    .filter(({ name }) => name === 'nonnull')
    .map((attribute) => indicesOf(entity, attribute));
  const passed = entity.role === 'function' ? entity.type.parameters : [all[0].type, ...entity.type.parameters];
  return all.map(({ name, type, attributes }, index) => {
    const isListed = nonnull.some((indices) => (indices.length === 0 ? name !== 'this' : indices.includes(index)));
    const isIndirect = type.kind === 'pointer' || type.kind === 'reference';
    return {
      name,
      type: passedType(unit, passed[index]),
      spelling: spell(type, 'written'),
      isReference: type.kind === 'reference' || undefined,
      pointsToConst: (isIndirect && isConst(type.target)) || undefined,
      nullability: name === 'this' ? undefined : nullabilityAt(unit, type, entity.at),
      mustNotBeNull: (type.kind === 'pointer' && (isListed || !!findAttribute(attributes, 'nonnull'))) || undefined,
      annotations: annotationsOf(unit, attributes),
    };
  });
}

function describeFormat(entity: FunctionEntity): Declaration['format'] {
  const attribute = findAttribute(entity.attributes, 'format');
  if (!attribute) return undefined;
  const family = entity.scope.unit.list.text(attribute.arguments.start).replace(/^_*(gnu_|ms_)?|_+$/g, '');
  const [index = -1, first = -1] = indicesOf(entity, attribute, 1);
  return index < 0 ? undefined : { family, index, firstArgument: first < 0 ? undefined : first };
}

export function describeFunction(entity: FunctionEntity): Declaration {
  const { type, attributes, scope } = entity;
  const { unit } = scope;
  // Which functions it overrides is settled with the layout of its class.
  if (entity.role !== 'function') unit.probe(entity.at, () => entity.owner?.complete());
  const allocSize = findAttribute(attributes, 'alloc_size');
  const made = entity.role === 'constructor' || entity.role === 'destructor' ? entity.owner : undefined;
  return {
    symbol: entity.symbol,
    name: entity.plainName,
    scope: entity.scopeNames ?? (entity.hasCLinkage ? [] : scopeNames(scope)),
    linkage: entity.linkage,
    hasCLinkage: entity.hasCLinkage,
    role: entity.role,
    parameters: describeParameters(entity),
    isVariadic: type.isVariadic,
    returns: type.result.kind === 'void' ? 'void' : passedType(unit, type.result),
    returnsReference: type.result.kind === 'reference' || undefined,
    returnNullability: nullabilityAt(unit, type.result, entity.at),
    signature: spell(type, 'bare'),
    overrides: entity.overrides.length > 0 ? entity.overrides.map(({ symbol }) => symbol) : undefined,
    isOfContainer: (made && ['begin', 'iterator'].some((name) => lookUpMember(made, name))) || undefined,
    needsDestructor: (made && entity.role === 'constructor' && !isTrivial(made, 'destructor')) || undefined,
    isTemplateInstance: !!(entity.instanceOf ?? entity.owner?.instanceOf) || undefined,
    isApproximation: entity.isApproximation || undefined,
    inSystemHeader:
      (!entity.isUndeclared && !entity.isApproximation && unit.isInSystemHeader(entity.definition?.at ?? entity.at)) ||
      undefined,
    noReturn: (entity.flags & Flag.NoReturn) !== 0 || attributes.some(({ name }) => NO_RETURN.has(name)) || undefined,
    isPure: attributes.some(({ name }) => name === 'pure' || name === 'const') || undefined,
    format: describeFormat(entity),
    allocSize: allocSize && indicesOf(entity, allocSize),
    annotations: annotationsOf(unit, attributes),
  };
}
