import { address, deref, functionValue, reinterpret, sequence } from '../check/build.js';
import { callFunction, callValue, convertArguments, makeCall, undeclaredFunction } from '../check/calls.js';
import { scalarOf } from '../check/conversions.js';
import type { FunctionEntity, Overloads } from '../check/entities.js';
import { checkExpression, checkExpressions } from '../check/expressions.js';
import { bodyOf } from '../check/function-body.js';
import { isScope, lookUpMember, lookUpName, resolveQualifiers } from '../check/lookup.js';
import type { Scope } from '../check/scope.js';
import type { Expr, ExprOf } from '../check/tree.js';
import type * as Ast from '../parse/ast.js';
import { DESTRUCTOR } from '../parse/ast.js';
import { scopePrefix, spell } from '../types/spelling.js';
import { pointerTo, type Type, UNKNOWN, unqualified } from '../types/type.js';
import { approximate } from './approximation.js';
import { NO_OVERLOADS, withAssociated } from './argument-lookup.js';
import { checkFunctionalCast } from './casts.js';
import { constructFrom } from './construction.js';
import { isDeduced } from './deduction.js';
import { isTrivial } from './implicit-members.js';
import { destruction } from './lifetime.js';
import { entityValue, findMember, hasKnownClass, memberObject, memberPointerObject } from './member-access.js';
import { allocationFunction } from './new-delete.js';
import { argumentsFor, bestCandidate, type Candidate, objectConversion, viableCandidates } from './overloads.js';
import { isInStd, standardEntity } from './standard-names.js';

/** These only cast, so they need no call. */
const CASTING_FUNCTIONS: ReadonlySet<string> = new Set([
  'move',
  'forward',
  'addressof',
  'as_const',
  'move_if_noexcept',
]);

/** For `auto`, that takes reading the body. */
export function resultTypeOf(entity: FunctionEntity): Type {
  if (isDeduced(entity.type.result)) bodyOf(entity);
  return isDeduced(entity.type.result) ? UNKNOWN : entity.type.result;
}

export function callCandidate(scope: Scope, candidate: Candidate, at: number, isQualified = false): Expr {
  const { entity } = candidate;
  const given = argumentsFor(scope, candidate, at);
  const result = resultTypeOf(entity);
  if (
    given.length === 1 &&
    CASTING_FUNCTIONS.has(entity.name) &&
    !entity.owner &&
    isInStd(entity.scope) &&
    entity.type.parameters[0].kind === 'reference'
  ) {
    if (result.kind === 'pointer') return reinterpret(given[0], result);
    if (result.kind === 'reference')
      return deref(reinterpret(given[0], pointerTo(result.target)), given[0].at, result.isRvalue ? 'xvalue' : 'lvalue');
  }
  if (entity.special?.endsWith('assign') && entity.owner && isTrivial(entity.owner, 'assign')) {
    return {
      kind: 'assign',
      type: entity.owner.type,
      category: 'lvalue',
      at,
      target: deref(given[0]),
      value: deref(given[1]),
    };
  }
  const isVirtual =
    entity.role !== 'function' &&
    !!entity.owner?.complete() &&
    entity.slot !== undefined &&
    !isQualified &&
    !(given[0].kind === 'address' && hasKnownClass(given[0].target));
  const call = makeCall(scope, address(functionValue(entity, at)), result, given, at, isVirtual);
  if (entity.role !== 'function') call.written = 'CXXMemberCallExpr';
  return call;
}

/** The one function of the name, called though its arguments do not fit by our reading. */
function callAnyway(
  scope: Scope,
  { functions, templates }: Overloads,
  object: Expr | undefined,
  given: readonly Expr[],
  at: number,
): Expr | undefined {
  const fitting = functions.filter(
    ({ type, parameters }) =>
      (type.isVariadic || given.length <= type.parameters.length) &&
      parameters.slice(given.length).every(({ defaultValue }) => defaultValue),
  );
  const entity = fitting.length === 1 && templates.length === 0 && !scope.unit.isProbing ? fitting[0] : undefined;
  if (!entity) return undefined;
  const self = object && objectConversion(scope, entity, { ...object, type: unqualified(object.type) });
  const conversions = convertArguments(scope, entity.type, given).map((value) => ({
    rank: 0,
    detail: 0,
    apply: () => value,
  }));
  return callCandidate(
    scope,
    { entity, conversions: self ? [self, ...conversions] : conversions, hasObject: !!self },
    at,
  );
}

export function callOverloads(
  scope: Scope,
  callee: Omit<ExprOf<'overloads'>, 'kind' | 'type' | 'category'>,
  given: readonly Expr[],
): Expr {
  const { overloads, object, templateArguments, name, at } = callee;
  const candidate = bestCandidate(viableCandidates(scope, overloads, given, { object, templateArguments }));
  const call = candidate
    ? callCandidate(scope, candidate, at, !!name.qualifiers)
    : callAnyway(scope, overloads, object, given, at);
  if (call) return candidate?.entity.role === 'function' && object?.kind === 'call' ? sequence(object, call) : call;
  const home = (overloads.functions.at(0) ?? overloads.templates.at(0))?.scope;
  return approximate(scope, {
    name: name.text,
    at,
    operands: object ? [object, ...given] : given,
    owner: scopePrefix(home).slice(0, -2),
    isMethod: !!object,
    isTemplate: overloads.templates.length > 0,
  });
}

/** Calls a method by name, as the language does for range-based loops. Undefined if there is none. */
export function callMethod(
  scope: Scope,
  object: Expr,
  text: string,
  given: readonly Expr[],
  at: number,
): Expr | undefined {
  const overloads = object.type.kind === 'record' ? lookUpMember(object.type.record, text) : undefined;
  return overloads?.kind === 'functions'
    ? callOverloads(scope, { overloads, object, name: { text, at }, at }, given)
    : undefined;
}

function callExpr(scope: Scope, callee: Expr, given: readonly Expr[], at: number): Expr {
  if (callee.kind === 'overloads')
    return callOverloads(scope, { ...callee, at: callee.object ? callee.at : at }, given);
  return callMethod(scope, callee, 'operator()', given, at) ?? callValue(scope, callee, given, at);
}

function callUndeclared(scope: Scope, name: Ast.Name, given: readonly Expr[], at: number): Expr {
  const { text, qualifiers } = name;
  const owner = qualifiers && resolveQualifiers(scope, name);
  const isGlobal = !owner || owner === scope.unit.global;
  if (isGlobal && !name.templateArguments && !scope.function?.entity.owner?.hasUnknownBase) {
    // Our iterators are plain pointers, which do not lead lookup to namespace std as real ones would.
    const overloads = standardEntity(scope, text);
    const candidate =
      overloads?.kind === 'functions' ? bestCandidate(viableCandidates(scope, overloads, given, {})) : undefined;
    return candidate
      ? callCandidate(scope, candidate, at)
      : callFunction(scope, undeclaredFunction(scope, text, at), given, at);
  }
  const ownerName = owner && (isScope(owner) ? scopePrefix(owner).slice(0, -2) : spell(owner, 'exact'));
  return approximate(scope, {
    name: text,
    at,
    operands: given,
    owner: ownerName,
    isTemplate: !!name.templateArguments,
  });
}

function callName(scope: Scope, name: Ast.Name, given: readonly Expr[], at: number): Expr {
  const found = lookUpName(scope, name);
  // An undeclared name may have turned out to be a type since this call was parsed.
  if (found?.entity.kind === 'type') return constructFrom(scope, found.entity.type, given, at);
  const isAllocation = /^operator (new|delete)/.test(name.text) && given.length === 1 && !found?.scope.record;
  if (isAllocation) return callFunction(scope, allocationFunction(scope, name.text, at), given, at);
  const isFunction = !found || (found.entity.kind === 'functions' && !found.scope.record);
  if (found && !isFunction) return callExpr(scope, entityValue(scope, found.entity, name, found.scope), given, at);
  const ordinary = found?.entity.kind === 'functions' ? found.entity : NO_OVERLOADS;
  const overloads = name.qualifiers ? ordinary : withAssociated(ordinary, name.text, given);
  if (overloads === NO_OVERLOADS) return callUndeclared(scope, name, given, at);
  return callExpr(scope, entityValue(scope, overloads, name, scope, { keepsOverloads: true }), given, at);
}

function callMember(
  scope: Scope,
  { object: base, isArrow, name }: Ast.ExpressionOf<'member'>,
  syntax: readonly Ast.Expression[],
): Expr {
  const { at } = name;
  const object = memberObject(scope, checkExpression(scope, base), isArrow, at);
  if (name.text === DESTRUCTOR) return destruction(scope, object, !name.qualifiers) ?? sequence(object, sequence());
  const given = checkExpressions(scope, syntax);
  const found = findMember(scope, object, name);
  if (found) return callExpr(scope, entityValue(scope, found.entity, name, found.scope, { object }), given, at);
  const owner = spell(unqualified(object.type), 'exact');
  return approximate(scope, { name: name.text, at, operands: [object, ...given], owner, isMethod: true });
}

/** `(object.*pointer)(arguments)`. */
function callMemberPointer(scope: Scope, chain: Ast.ExpressionOf<'chain'>, given: readonly Expr[], at: number): Expr {
  const [{ operator, right }] = chain.rest.slice(-1);
  const left = checkExpression(scope, { ...chain, rest: chain.rest.slice(0, -1) });
  const pointer = scalarOf(scope, checkExpression(scope, right));
  const { type } = pointer;
  if (type.kind !== 'memberPointer' || type.target.kind !== 'function')
    return callExpr(scope, checkExpression(scope, chain), given, at);
  const object = address(memberPointerObject(scope, operator, left, type.owner, at));
  const values = [object, ...convertArguments(scope, type.target, given)];
  return makeCall(scope, reinterpret(pointer, pointerTo(type.target)), type.target.result, values, at);
}

export function checkCppCall(scope: Scope, { callee: written, arguments: syntax, at }: Ast.ExpressionOf<'call'>): Expr {
  let callee = written;
  while (callee.kind === 'parentheses') callee = callee.operand;
  if (callee.kind === 'member') return callMember(scope, callee, syntax);
  const given = checkExpressions(scope, syntax);
  if (callee.kind === 'type' && !callee.braces) return checkFunctionalCast(scope, callee, given);
  if (callee.kind === 'name') return callName(scope, callee.name, given, at);
  if (callee.kind === 'chain' && callee.rest.at(-1)?.operator.endsWith('*'))
    return callMemberPointer(scope, callee, given, at);
  return callExpr(scope, checkExpression(scope, callee), given, at);
}
