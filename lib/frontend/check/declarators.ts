// From the syntax of a type to the type.
import { expandParameter } from '../cpp/packs.js';
import { AUTO, DECLTYPE_AUTO, declaredType, resolveCppTypeName } from '../cpp/qualifiers.js';
import type * as Ast from '../parse/ast.js';
import { findAttribute } from '../parse/attributes.js';
import { Flag } from '../parse/keywords.js';
import { SourceError } from '../parse/source-error.js';
import type { Range } from '../parse/token-list.js';
import {
  decayed,
  type FunctionType,
  pointerTo,
  qualified,
  QUALIFIERS,
  referenceTo,
  type Type,
  unqualified,
} from '../types/type.js';
import { load, storageOf } from './build.js';
import { evaluateInteger, evaluateRange } from './constants.js';
import { scalarOf } from './conversions.js';
import { type ParameterInfo, Variable } from './entities.js';
import { resolveEnum } from './enums.js';
import { checkExpression } from './expressions.js';
import { lookUp } from './lookup.js';
import { resolveRecord } from './records.js';
import type { Scope } from './scope.js';
import { typeOfOperand } from './special-forms.js';
import type { Expr } from './tree.js';

/** Pointers, arrays and parameter lists in one declarator. */
const MAX_STEPS = 256;

export interface Declared {
  readonly type: Type;
  /** Present when the declarator itself, not a typedef, makes it a function. */
  readonly parameters?: ParameterInfo[];
  readonly packs?: string[];
}

const NULLABILITY = Flag.Nonnull | Flag.Nullable | Flag.NullUnspecified;
const MODE_SIZES: Readonly<Record<string, number>> = { QI: 1, byte: 1, HI: 2, SI: 4, DI: 8, TI: 16 };

/** A name such as `u32`, `UINT16` or `guint8` says enough when its header is missing. */
const SIZED_NAME = /^_*(?:[a-z]+_|g|q)?(u|s|i|u_?int|s?int)_?(8|16|32|64)(?:_t)?$/i;

export function unknownTypeNamed(scope: Scope, name: string): Type {
  const { unit } = scope;
  const standard = unit.library(name)?.own(name);
  const sized = SIZED_NAME.exec(name);
  const guess = sized && unit.types.integerOfSize(Number(sized[2]) / 8, !/^u/i.test(sized[1]));
  const type: Type =
    standard?.kind === 'type' ? standard.type : guess ? { ...guess, alias: name } : { kind: 'unknown', name };
  if (!unit.builtins.names?.has(name)) unit.builtins.define(name, { kind: 'type', type });
  return type;
}

function resolveTypeof(scope: Scope, keyword: string, operand: Range): Type {
  const { types } = scope.unit;
  if (scope.isDependent) return { kind: 'dependent' };
  if (keyword.endsWith('decltype')) return declaredType(scope, operand);
  if (keyword === '_BitInt') return types.integerOfSize(Number(evaluateRange(scope, operand) ?? 32n) / 8, true);
  const type = typeOfOperand(scope, operand);
  if (keyword === '__underlying_type' && type.kind === 'integer')
    return { ...type, enumeration: undefined, alias: undefined };
  return keyword.includes('unqual') ? unqualified(type) : type;
}

function resolveTypeSyntax(scope: Scope, syntax: Ast.TypeSyntax): Type {
  const { unit } = scope;
  switch (syntax.kind) {
    case 'basic':
      return unit.types.basic(syntax.words);
    case 'none':
      return unit.types.int;
    case 'named': {
      if (unit.isCpp) return resolveCppTypeName(scope, syntax.name);
      const entity = lookUp(scope, syntax.name.text)?.entity;
      return entity?.kind === 'type' ? entity.type : unknownTypeNamed(scope, syntax.name.text);
    }
    case 'typeof':
      return resolveTypeof(scope, syntax.keyword, syntax.operand);
    case 'auto': {
      // A parameter of type `auto` has been given a template parameter that is named after its place.
      const invented = unit.isCpp ? lookUp(scope, `auto ${syntax.at}`)?.entity : undefined;
      return invented?.kind === 'type' ? invented.type : syntax.isDecltype ? DECLTYPE_AUTO : AUTO;
    }
    case 'record':
      return resolveRecord(scope, syntax);
    case 'enum':
      return resolveEnum(scope, syntax);
  }
}

function withFlags(type: Type, flags: number): Type {
  const result = qualified(type, flags & QUALIFIERS);
  if ((flags & NULLABILITY) === 0) return result;
  return {
    ...result,
    nullability: flags & Flag.Nonnull ? 'nonnull' : flags & Flag.Nullable ? 'nullable' : 'unspecified',
  };
}

export function resolveSpecifiers(scope: Scope, specifiers: Ast.Specifiers): Type {
  return withFlags(resolveTypeSyntax(scope, specifiers.type), specifiers.flags);
}

/** What `aligned` and `alignas` ask for, or 0. */
export function alignmentOf(scope: Scope, attributes: readonly Ast.Attribute[]): number {
  const { parser, types } = scope.unit;
  let alignment = 0;
  for (const { name, arguments: range } of attributes) {
    if (name !== 'aligned' && name !== 'align') continue;
    if (range.start === range.end) alignment = Math.max(alignment, 16);
    else if (parser.isType(range, scope))
      alignment = Math.max(alignment, types.alignOf(resolveTypeRange(scope, range)));
    else alignment = Math.max(alignment, Number(evaluateRange(scope, range) ?? 0));
  }
  return alignment;
}

/** Applies the attributes that make another type of a number: `mode` and `vector_size`. */
function withTypeAttributes(scope: Scope, type: Type, attributes: readonly Ast.Attribute[]): Type {
  const { list, types } = scope.unit;
  const mode = findAttribute(attributes, 'mode');
  if (mode && type.kind === 'integer') {
    const size = MODE_SIZES[list.text(mode.arguments.start).replaceAll('_', '')] ?? types.target.pointerSize;
    return types.integerOfSize(size, type.isSigned);
  }
  const vector = findAttribute(attributes, 'vector_size');
  const size = vector && Number(evaluateRange(scope, vector.arguments) ?? 16);
  return size ? { kind: 'unknown', name: `vector of ${size} bytes`, size } : type;
}

/** Whether a value rests on a name that nothing declares, and so is likely a constant that we cannot know. */
function isUnknowable(value: Expr): boolean {
  if (value.kind === 'binary') return isUnknowable(value.left) || isUnknowable(value.right);
  if (value.kind === 'convert') return isUnknowable(value.operand);
  return (
    value.kind === 'unknown' ||
    (value.kind === 'load' && value.source.kind === 'variable' && value.source.variable.isUndeclared)
  );
}

function resolveArray(scope: Scope, element: Type, syntax?: Ast.Expression): Type {
  if (!syntax) return { kind: 'array', element };
  if (scope.isDependent && syntax.kind !== 'literal') {
    const entity = syntax.kind === 'name' ? lookUp(scope, syntax.name.text)?.entity : undefined;
    return {
      kind: 'array',
      element,
      lengthParameter: entity?.kind === 'parameter' ? entity : undefined,
      hasUnknownLength: true,
    };
  }
  const value = scalarOf(scope, checkExpression(scope, syntax));
  const length = evaluateInteger(scope, value);
  if (length !== undefined && length <= 0n) scope.unit.failIfProbing(syntax.at, 'the length is not positive');
  if (length !== undefined && length >= 0n) return { kind: 'array', element, length: Number(length) };
  if (!scope.function || isUnknowable(value)) return { kind: 'array', element, hasUnknownLength: true };
  const variable = new Variable('', unqualified(value.type), syntax.at);
  scope.function.lengths.push({ kind: 'declare', at: syntax.at, variable, value });
  return { kind: 'array', element, count: load(storageOf(variable)) };
}

export function resolveParameter(scope: Scope, syntax: Ast.TypedName): ParameterInfo {
  const { specifiers, declarator } = syntax;
  const last = declarator.steps.at(-1);
  // The length of an array parameter means nothing, and may name an earlier parameter.
  const steps = last?.kind === 'array' ? [...declarator.steps.slice(0, -1), { kind: last.kind }] : declarator.steps;
  const { type } = resolveDeclarator(
    scope,
    resolveSpecifiers(scope, specifiers),
    { ...declarator, steps },
    specifiers.attributes,
  );
  const { initialiser } = declarator;
  return {
    name: declarator.name?.text ?? '',
    at: declarator.at,
    type: type.kind === 'array' || type.kind === 'function' ? decayed(type) : type,
    attributes:
      specifiers.attributes.length === 0 ? declarator.attributes : [...specifiers.attributes, ...declarator.attributes],
    defaultValue: initialiser && initialiser.style !== 'direct' ? { value: initialiser.value, scope } : undefined,
    syntax,
  };
}

export function resolveFunction(outer: Scope, result: Type, step: Ast.FunctionStep): Declared & { type: FunctionType } {
  const { unit } = outer;
  // Parameters are in scope for those after them, and for a trailing result type.
  const scope = outer.child();
  scope.function = undefined;
  let parameters: ParameterInfo[] = [];
  let { isVariadic } = step;
  const packs: string[] = [];
  for (const syntax of step.parameters) {
    const expanded = syntax.declarator.isPack ? expandParameter(scope, syntax) : undefined;
    if (expanded) packs.push(syntax.declarator.name?.text ?? '');
    else if (syntax.declarator.isPack) isVariadic = true;
    const added = expanded ?? [resolveParameter(scope, syntax)];
    parameters.push(...added);
    const variables = added.map(({ name, type, at }) => new Variable(name, type, at));
    if (syntax.declarator.name)
      scope.define(syntax.declarator.name.text, expanded ? { kind: 'pack', elements: variables } : variables[0]);
  }
  const hasPrototype = unit.isCpp || unit.compilation.standard >= 2023 || parameters.length > 0 || isVariadic;
  if (parameters.length === 1 && parameters[0].type.kind === 'void') parameters = [];
  if (parameters.some(({ type }) => type.kind === 'void')) unit.failIfProbing(parameters[0].at, 'a parameter is void');

  const { suffix } = step;
  const type: FunctionType = {
    kind: 'function',
    result: suffix?.result ? resolveTypeRange(scope, suffix.result) : result,
    parameters: parameters.map((parameter) => unqualified(parameter.type)),
    isVariadic: isVariadic || !hasPrototype,
    hasPrototype,
    objectQualifiers: (suffix?.flags ?? 0) & QUALIFIERS,
    objectReference: suffix?.reference,
  };
  return { type, parameters, packs };
}

export function resolveDeclarator(
  scope: Scope,
  base: Type,
  declarator: Ast.Declarator,
  attributes: readonly Ast.Attribute[] = [],
): Declared {
  const written = declarator.name?.operand ? resolveTypeRange(scope, declarator.name.operand) : base;
  let declared: Declared = {
    type: withTypeAttributes(scope, withTypeAttributes(scope, written, attributes), declarator.attributes),
  };
  if (declarator.steps.length > MAX_STEPS) throw new SourceError(declarator.at, 'its declarator is nested too deeply');
  for (const step of declarator.steps) {
    const { type } = declared;
    if (step.kind === 'function') declared = resolveFunction(scope, type, step);
    else if (step.kind === 'array') declared = { type: resolveArray(scope, type, step.length) };
    else if (step.kind === 'reference') {
      if (type.kind === 'void') throw new SourceError(declarator.at, 'there are no references to void');
      declared = { type: referenceTo(type, step.isRvalue) };
    } else {
      if (type.kind === 'reference') scope.unit.failIfProbing(declarator.at, 'there are no pointers to references');
      const owner = step.memberOf && resolveCppTypeName(scope, step.memberOf);
      if (owner && owner.kind !== 'record' && owner.kind !== 'dependent')
        scope.unit.failIfProbing(declarator.at, 'it is no class');
      declared = {
        type: withFlags(owner ? { kind: 'memberPointer', owner, target: type } : pointerTo(type), step.flags),
      };
    }
  }
  return declared;
}

export function resolveTypedName(scope: Scope, { specifiers, declarator }: Ast.TypedName): Type {
  return resolveDeclarator(scope, resolveSpecifiers(scope, specifiers), declarator, specifiers.attributes).type;
}

export function resolveTypeRange(scope: Scope, range: Range): Type {
  return resolveTypedName(scope, scope.unit.parser.type(range, scope));
}
