// The conversions that call a constructor or a conversion function.
import { address, deref, load, placeholder, reinterpret, unknown } from '../check/build.js';
import { forceConversion, objectOf, valueOf } from '../check/conversions.js';
import type { FunctionEntity, Overloads } from '../check/entities.js';
import { mergeOverloads } from '../check/lookup.js';
import type { Scope } from '../check/scope.js';
import type { Expr } from '../check/tree.js';
import { CONVERSION } from '../parse/ast.js';
import { Flag } from '../parse/keywords.js';
import type { RecordInfo } from '../types/record.js';
import { spell } from '../types/spelling.js';
import { isBool, pointerTo, type Type, UNKNOWN, unqualified, withoutReference } from '../types/type.js';
import { approximate } from './approximation.js';
import { callCandidate, resultTypeOf } from './calls.js';
import { construct, findConstructor } from './construction.js';
import { instanceForType } from './function-templates.js';
import { closureFunction } from './lambdas.js';
import { bestCandidate, type Candidate, viableCandidates } from './overloads.js';
import { compareConversions, type Conversion, distanceToBase, findConversion, Rank } from './ranking.js';

function conversionFunctionsOf(record: RecordInfo): Overloads {
  const own = record.open().scope.own(CONVERSION);
  const none: Overloads = { kind: 'functions', functions: [], templates: [] };
  return record.bases.reduce(
    (all, base) => mergeOverloads(all, conversionFunctionsOf(base.record)),
    own?.kind === 'functions' ? own : none,
  );
}

/** An expression of which only the type and category matter, as `std::declval` gives. */
export function exampleOf(type: Type, at: number): Expr {
  return type.kind === 'reference'
    ? deref(placeholder(pointerTo(type.target), at), at, type.isRvalue ? 'xvalue' : 'lvalue')
    : placeholder(type, at);
}

function callableConversions(scope: Scope, object: Expr, allowsExplicit: boolean, target?: Type): Candidate[] {
  if (object.type.kind !== 'record') return [];
  const { functions, templates } = conversionFunctionsOf(object.type.record);
  const instances = target
    ? templates.flatMap(
        (template) =>
          instanceForType(template, [], ({ result }) => withoutReference(result), withoutReference(target)) ?? [],
      )
    : [];
  const accepts = (entity: FunctionEntity): boolean => allowsExplicit || !(entity.flags & Flag.Explicit);
  return viableCandidates(scope, { kind: 'functions', functions: [...functions, ...instances], templates: [] }, [], {
    object,
    accepts,
  });
}

export function conversionFunction(
  scope: Scope,
  object: Expr,
  target: Type,
  allowsExplicit: boolean,
): Conversion | undefined {
  const { at } = object;
  const options = callableConversions(scope, object, allowsExplicit, target).flatMap((candidate) => {
    const second = findConversion(scope, exampleOf(resultTypeOf(candidate.entity), at), target, false);
    return second ? [{ candidate, second }] : [];
  });
  options.sort(
    (left, right) =>
      compareConversions(left.candidate.conversions[0], right.candidate.conversions[0]) ||
      compareConversions(left.second, right.second),
  );
  if (options.length === 0) return undefined;
  const [{ candidate, second }] = options;
  const apply = (): Expr => {
    const result = callCandidate(scope, candidate, at);
    return findConversion(scope, result, target, false)?.apply() ?? result;
  };
  return { rank: Rank.User, detail: second.rank, apply };
}

export function userConversion(scope: Scope, expr: Expr, target: Type): Conversion | undefined {
  const { type, at } = expr;
  if (target.kind === 'record' && target.record.open().isDefined) {
    const candidate = findConstructor(scope, target.record, [expr], {
      allowsExplicit: false,
      allowsUserConversion: false,
    });
    if (candidate) return { rank: Rank.User, detail: 0, apply: () => construct(scope, target, candidate, at) };
  }
  const pointer = type.kind === 'record' && target.kind === 'pointer' ? closureFunction(type.record, at) : undefined;
  const second = pointer && findConversion(scope, pointer, target, false);
  return second ? { ...second, rank: Rank.User } : conversionFunction(scope, expr, target, false);
}

export function canConvert(scope: Scope, expr: Expr, target: Type): boolean {
  return findConversion(scope, expr, target) !== undefined;
}

function approximateConversion(scope: Scope, expr: Expr, target: Type): Expr {
  return approximate(scope, {
    name: `operator ${spell(target, 'exact')}`,
    at: expr.at,
    operands: [expr],
    result: unqualified(target),
  });
}

/** Undefined where C's rules will do. Code that is not valid by our reading is converted all the same. */
export function convertClass(scope: Scope, expr: Expr, target: Type): Expr | undefined {
  if (target.kind === 'void') return undefined;
  const conversion = findConversion(scope, expr, target);
  if (conversion) return conversion.apply();
  scope.unit.failIfProbing(expr.at, 'there is no such conversion');
  if (target.kind === 'reference') {
    const isSameKind = expr.type.kind === target.target.kind && expr.kind !== 'list';
    return reinterpret(
      address(objectOf(scope, isSameKind ? expr : forceOrApproximate(scope, expr, target.target))),
      pointerTo(target.target),
    );
  }
  return forceOrApproximate(scope, expr, target);
}

function forceOrApproximate(scope: Scope, expr: Expr, target: Type): Expr {
  return target.kind === 'record' || expr.type.kind === 'record'
    ? approximateConversion(scope, expr, target)
    : forceConversion(scope, expr, target, false);
}

/** From a class, where `explicit` conversion functions count too. */
export function explicitConversion(scope: Scope, object: Expr, target: Type): Expr {
  const conversion = conversionFunction(scope, object, target, true) ?? findConversion(scope, object, target);
  return conversion?.apply() ?? approximateConversion(scope, object, target);
}

/** For a built-in operator whose operand is a class. */
export function scalarFromClass(scope: Scope, object: Expr): Expr {
  const { type, at } = object;
  if (!scope.unit.isCpp) return load(deref(reinterpret(address(objectOf(scope, object)), pointerTo(UNKNOWN))));
  const candidates = callableConversions(scope, object, false).filter(
    ({ entity }) => withoutReference(resultTypeOf(entity)).kind !== 'record',
  );
  const candidate = bestCandidate(candidates.filter(({ entity }) => !isBool(entity.type.result))) ?? candidates.at(0);
  if (candidate) return valueOf(scope, callCandidate(scope, candidate, at));
  const pointer = type.kind === 'record' ? closureFunction(type.record, at) : undefined;
  return pointer ?? approximateConversion(scope, object, UNKNOWN);
}

/** The type of `?:` when an operand is a class. */
export function commonClassType(scope: Scope, left: Expr, right: Expr): Type {
  const [first, second] = [unqualified(left.type), unqualified(right.type)];
  if (!scope.unit.isCpp) return first.kind === 'record' ? first : second;
  if (distanceToBase(first, second) !== undefined) return second;
  if (first.kind === 'record' && canConvert(scope, right, first)) return first;
  return second.kind === 'record' && !canConvert(scope, left, second)
    ? valueOf(scope, unknown(first, left.at)).type
    : second.kind === 'array'
      ? first
      : second;
}

/** The base, when one of two pointers leads to a base of the other's class. */
export function commonPointerType(first: Type, second: Type): Type | undefined {
  return first.kind === 'record' && distanceToBase(first, second) ? second : undefined;
}

export function hasScalarConversion(scope: Scope, object: Expr): boolean {
  const isClosure = object.type.kind === 'record' && object.type.record.isClosure;
  return (
    isClosure ||
    callableConversions(scope, object, false).some(
      ({ entity }) => withoutReference(resultTypeOf(entity)).kind !== 'record',
    )
  );
}
