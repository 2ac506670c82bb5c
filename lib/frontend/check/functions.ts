import { applyFunctionInitialiser, describeCppFunction, findRedeclared } from '../cpp/function-declarations.js';
import type * as Ast from '../parse/ast.js';
import { findAttribute } from '../parse/attributes.js';
import { Flag } from '../parse/keywords.js';
import type { Piece } from '../parse/piece.js';
import type { FunctionType, Type } from '../types/type.js';
import { FunctionEntity, type Overloads, type ParameterInfo } from './entities.js';
import type { Scope } from './scope.js';
import { isInUnnamedNamespace } from './variables.js';

export interface FunctionSyntax {
  readonly type: FunctionType;
  readonly parameters?: readonly ParameterInfo[];
  readonly packs?: readonly string[];
  readonly flags: number;
  readonly declarator: Ast.Declarator;
  readonly attributes: readonly Ast.Attribute[];
  readonly hasCLinkage: boolean;
  /** Holds the body, if this is a definition. */
  readonly piece?: Piece;
}

export function overloadsIn(scope: Scope, name: string): Overloads {
  const existing = scope.names?.get(name);
  if (existing?.kind === 'functions') return existing;
  const overloads: Overloads = { kind: 'functions', functions: [], templates: [] };
  scope.define(name, overloads);
  return overloads;
}

export function unnamedParameter(type: Type, at: number): ParameterInfo {
  return { name: '', at, type, attributes: [] };
}

/** Adds what one declaration says to what is known of the function. */
export function mergeDeclaration(scope: Scope, entity: FunctionEntity, syntax: FunctionSyntax): void {
  const { type, flags, declarator, piece } = syntax;
  const parameters =
    syntax.parameters ?? type.parameters.map((parameter) => unnamedParameter(parameter, declarator.at));
  if (!entity.type.hasPrototype && (type.hasPrototype || piece?.body)) entity.type = type;
  if (parameters.length >= entity.parameters.length) {
    entity.parameters = parameters.map((parameter, index) => {
      const earlier = entity.parameters[index] as ParameterInfo | undefined;
      if (!earlier) return parameter;
      return {
        ...parameter,
        name: parameter.name || earlier.name,
        type: earlier.type.nullability ? earlier.type : parameter.type,
        attributes: [...earlier.attributes, ...parameter.attributes],
        defaultValue: earlier.defaultValue ?? parameter.defaultValue,
      };
    });
  }
  entity.attributes.push(...syntax.attributes);
  entity.flags |= flags;
  // What is said of one instance of a class template outweighs what is said of them all.
  const isSpecialisation =
    !!entity.owner?.instanceOf && !!piece?.templateHeads?.every(({ start, end }) => start === end);
  if (isSpecialisation && !entity.isSpecialisation) entity.definition = undefined;
  entity.isSpecialisation ||= isSpecialisation;
  if (piece?.body && isSpecialisation === entity.isSpecialisation)
    entity.definition = { at: piece.nameAt, scope, parameters, packs: syntax.packs, text: piece };

  const isInline =
    flags & (Flag.Inline | Flag.Constexpr) ||
    (piece?.body && scope.kind === 'record') ||
    (piece?.templateHeads?.length ?? 0) > 0;
  if ((entity.flags & Flag.Static && !entity.owner) || isInUnnamedNamespace(entity.scope)) entity.linkage = 'internal';
  else if (findAttribute(entity.attributes, 'weak')) entity.linkage = 'weak';
  else if (isInline || entity.instanceOf || entity.owner?.instanceOf) entity.linkage = 'inline';
  if (scope.unit.isCpp) applyFunctionInitialiser(scope, entity, syntax);
}

/** A new function, which is a member of `home` but not yet entered in it. */
export function createFunction(scope: Scope, home: Scope, name: string, syntax: FunctionSyntax): FunctionEntity {
  const { unit } = scope;
  const entity = new FunctionEntity(name, syntax.type, home, syntax.declarator.at);
  entity.hasCLinkage = !unit.isCpp || (syntax.hasCLinkage && !home.record) || (name === 'main' && home === unit.global);
  if (unit.isCpp) describeCppFunction(scope, entity, syntax);
  return entity;
}

export function declareFunction(scope: Scope, name: string, syntax: FunctionSyntax): FunctionEntity {
  const { unit } = scope;
  const isFriend = (syntax.flags & Flag.Friend) !== 0;
  const home = scope.home.kind === 'block' || isFriend ? scope.namespace : scope.home;
  if (home !== scope.home) home.own(name);
  // Only argument-dependent lookup finds a friend that is declared nowhere else.
  const overloads = isFriend ? overloadsIn(scope.home, `friend ${name}`) : overloadsIn(home, name);
  let entity = unit.isCpp ? findRedeclared(home, name, syntax) : overloads.functions[0];
  entity ??= createFunction(scope, home, name, syntax);
  if (!overloads.functions.includes(entity)) overloads.functions.push(entity);
  mergeDeclaration(scope, entity, syntax);
  if (scope.home.kind === 'block') scope.define(name, overloads);
  return entity;
}
