// Overload resolution.
import { address, functionValue, integer, reinterpret, unknown } from '../check/build.js';
import { defaultPromoted, objectOf } from '../check/conversions.js';
import type { FunctionEntity, Overloads, TemplateArgument } from '../check/entities.js';
import { checkExpression } from '../check/expressions.js';
import { initialValue } from '../check/initialisers.js';
import type { Scope } from '../check/scope.js';
import { contextOf } from '../check/statements.js';
import type { Expr, ExprOf } from '../check/tree.js';
import { Flag } from '../parse/keywords.js';
import { type FunctionType, qualifiersOf, UNKNOWN, VOID_POINTER } from '../types/type.js';
import { resultTypeOf } from './calls.js';
import { isSatisfied } from './constraints.js';
import { forwardingFunction } from './forwarding.js';
import { objectPointerType } from './function-declarations.js';
import { instanceForCall, instanceForType, instantiateFunction, isMoreSpecialised } from './function-templates.js';
import { upcast } from './member-access.js';
import { compareConversions, type Conversion, findConversion, Rank } from './ranking.js';
import { bindInOrder } from './template-arguments.js';

export interface Candidate {
  readonly entity: FunctionEntity;
  /** One for each argument, after one for the object if `hasObject`. */
  readonly conversions: readonly Conversion[];
  readonly hasObject: boolean;
}

export interface CallOptions {
  readonly object?: Expr;
  readonly templateArguments?: readonly TemplateArgument[];
  readonly allowsUserConversion?: boolean;
  readonly accepts?: (entity: FunctionEntity) => boolean;
}

export function objectConversion(
  scope: Scope,
  { type, owner, role }: FunctionEntity,
  object: Expr,
): Conversion | undefined {
  if (role === 'function' || !owner) return { rank: Rank.Exact, detail: 0, apply: () => object };
  const qualifiers = type.objectQualifiers ?? 0;
  if (role === 'method' && (qualifiersOf(object.type) & ~qualifiers) !== 0) return undefined;
  const isLvalue = object.category === 'lvalue';
  if (type.objectReference === (isLvalue ? '&&' : '&') && (isLvalue || qualifiers !== Flag.Const)) return undefined;
  const binding = qualifiers + (!isLvalue && type.objectReference === '&' ? 4 : 0);
  return { rank: Rank.Exact, detail: 0, binding, apply: () => address(upcast(scope, objectOf(scope, object), owner)) };
}

function tryFunction(
  scope: Scope,
  entity: FunctionEntity,
  given: readonly Expr[],
  options: CallOptions,
): Candidate | undefined {
  const { parameters, isVariadic } = entity.type;
  const isShort = given.length < parameters.length && !entity.parameters.at(given.length)?.defaultValue;
  if (isShort || (given.length > parameters.length && !isVariadic) || options.accepts?.(entity) === false)
    return undefined;
  const first = options.object && objectConversion(scope, entity, options.object);
  if (options.object && !first) return undefined;
  const conversions = first ? [first] : [];
  for (const [index, argument] of given.entries()) {
    const conversion =
      index < parameters.length
        ? findConversion(scope, argument, parameters[index], options.allowsUserConversion)
        : { rank: Rank.Ellipsis, detail: 0, apply: () => defaultPromoted(scope, argument) };
    if (!conversion) return undefined;
    conversions.push(conversion);
  }
  const { constraint } = entity;
  return constraint && !isSatisfied(constraint.scope, constraint.range)
    ? undefined
    : { entity, conversions, hasObject: !!first };
}

export function viableCandidates(
  scope: Scope,
  { functions, templates }: Overloads,
  given: readonly Expr[],
  options: CallOptions,
): Candidate[] {
  const { templateArguments } = options;
  const candidates: Candidate[] = [];
  const consider = (entity: FunctionEntity | undefined): void => {
    const candidate = entity && tryFunction(scope, entity, given, options);
    if (candidate) candidates.push(candidate);
  };
  if (!templateArguments) functions.forEach(consider);
  // No template can beat a plain function that fits perfectly, and trying them is the slow part.
  const isPerfect = ({ rank, detail, binding }: Conversion): boolean => rank === Rank.Exact && detail === 0 && !binding;
  if (candidates.some(({ conversions }) => conversions.every(isPerfect))) return candidates;
  for (const template of templates)
    if (template.parameters.length > 0) consider(instanceForCall(template, templateArguments ?? [], given));
  return candidates;
}

function isBetter(left: Candidate, right: Candidate): boolean {
  const orders = left.conversions.map((conversion, index) => compareConversions(conversion, right.conversions[index]));
  if (orders.some((order) => order > 0)) return false;
  if (orders.some((order) => order < 0)) return true;
  const [own, other] = [left.entity, right.entity];
  if (!own.instanceOf !== !other.instanceOf) return !own.instanceOf;
  const count = left.conversions.length - Number(left.hasObject);
  if (
    own.instanceOf &&
    other.instanceOf &&
    isMoreSpecialised(own.instanceOf.template, other.instanceOf.template, count)
  )
    return true;
  if (
    own.instanceOf &&
    other.instanceOf &&
    isMoreSpecialised(other.instanceOf.template, own.instanceOf.template, count)
  )
    return false;
  if (!own.constraint !== !other.constraint) return !!own.constraint;
  // A class's own function hides the one that `using` brings in from a base.
  return own.owner !== other.owner && !!other.owner && !!own.owner?.pathTo(other.owner);
}

/** Of several that are equally good, the first. */
export function bestCandidate(candidates: readonly Candidate[]): Candidate | undefined {
  return candidates.length === 0
    ? undefined
    : candidates.reduce((best, candidate) => (isBetter(candidate, best) ? candidate : best));
}

/** The converted arguments, with the object first and the defaults last. */
export function argumentsFor(scope: Scope, { entity, conversions, hasObject }: Candidate, at: number): Expr[] {
  if (entity.isDeleted) scope.unit.failIfProbing(at, `'${entity.plainName}' is deleted`);
  const count = conversions.length - Number(hasObject);
  const given = conversions.slice(hasObject && entity.role === 'function' ? 1 : 0).map(({ apply }) => apply());
  if (!hasObject && entity.role === 'method') given.unshift(unknown(objectPointerType(entity), at));
  const defaults = entity.type.parameters.slice(count).map((type, index) => {
    const { defaultValue } = entity.parameters[count + index];
    return initialValue(
      scope,
      type,
      defaultValue ? checkExpression(defaultValue.scope, defaultValue.value) : unknown(UNKNOWN, at),
    );
  });
  return [...given, ...defaults];
}

/** The function, or for a method a pointer to the member. */
export function functionAsValue(entity: FunctionEntity, at: number): Expr {
  resultTypeOf(entity);
  if (entity.role === 'function' || !entity.owner) return functionValue(entity, at);
  entity.owner.complete();
  const self = (scope: Scope): Expr => contextOf(scope, at).self ?? integer(0, VOID_POINTER, at);
  const target =
    entity.slot === undefined ? entity : forwardingFunction(entity, `${entity.symbol} (dispatcher)`, self, true);
  return reinterpret(address(functionValue(target, at)), {
    kind: 'memberPointer',
    owner: entity.owner.type,
    target: entity.type,
  });
}

/** What a name may stand for outside a call. `wanted` lets the arguments of templates be deduced. */
export function functionsOf({ overloads, templateArguments, at }: ExprOf<'overloads'>, wanted?: FunctionType): Expr[] {
  const instances = overloads.templates.flatMap((template) => {
    if (wanted) return instanceForType(template, templateArguments ?? [], (type) => type, wanted) ?? [];
    const bindings = templateArguments && bindInOrder(template.parameters, templateArguments);
    return (bindings && instantiateFunction(template, bindings)) ?? [];
  });
  return [...(templateArguments ? [] : overloads.functions), ...instances].map((entity) => functionAsValue(entity, at));
}

export function soleFunction(scope: Scope, expr: ExprOf<'overloads'>): Expr {
  const functions = functionsOf(expr);
  if (functions.length !== 1) scope.unit.failIfProbing(expr.at, `'${expr.name.text}' does not name one function`);
  return functions.at(0) ?? unknown(UNKNOWN, expr.at);
}
