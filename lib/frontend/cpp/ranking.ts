// Finds the implicit conversion from an expression to a type, and how good it is.
import { convertScalar } from '../check/arithmetic.js';
import { address, reinterpret } from '../check/build.js';
import { forceConversion, isNullConstant, objectOf, promotedType, valueOf } from '../check/conversions.js';
import { elementTypeAt, initialValue } from '../check/initialisers.js';
import type { Scope } from '../check/scope.js';
import type { Expr, ExprOf } from '../check/tree.js';
import { Flag } from '../parse/keywords.js';
import { sameParameters, sameType, sameUnqualified } from '../types/equality.js';
import {
  decayed,
  isArithmetic,
  isBool,
  pointerTo,
  qualifiersOf,
  type ReferenceType,
  type Type,
  unqualified,
  withoutReference,
} from '../types/type.js';
import { constructFrom, copiedElement, findListConstructor, isAggregateClass } from './construction.js';
import { conversionFunction, userConversion } from './conversions.js';
import { convertMemberPointer, convertPointer, upcast } from './member-access.js';
import { functionsOf } from './overloads.js';
import { listElementType } from './standard-names.js';

/** `Guess` is for a type that we do not know, which may convert to anything. */
export const Rank = { Exact: 0, Promotion: 1, Standard: 2, Guess: 3, User: 4, Ellipsis: 5 } as const;

export interface Conversion {
  readonly rank: number;
  /** Orders those of one rank; lower is better. */
  readonly detail: number;
  /** Orders two that both bind a reference. */
  readonly binding?: number;
  /** Builds the converted value, or for a reference the pointer. */
  readonly apply: () => Expr;
}

const TO_VOID_POINTER = 100;
const TO_BOOL = 200;

export function compareConversions(left: Conversion, right: Conversion): number {
  const byBinding = left.binding !== undefined && right.binding !== undefined ? left.binding - right.binding : 0;
  return left.rank - right.rank || left.detail - right.detail || byBinding;
}

function countQualifiers(qualifiers: number): number {
  return (qualifiers & Flag.Const) + Number((qualifiers & Flag.Volatile) !== 0);
}

/** How many steps lead from a class to its base; 0 for equal types; undefined for unrelated ones. */
export function distanceToBase(derived: Type, base: Type): number | undefined {
  if (sameUnqualified(derived, base)) return 0;
  return derived.kind === 'record' && base.kind === 'record' ? derived.record.pathTo(base.record)?.length : undefined;
}

/** Whether `to` is `from` with qualifiers added at any level. */
function onlyAddsQualifiers(from: Type, to: Type): boolean {
  if ((qualifiersOf(from) & ~qualifiersOf(to)) !== 0) return false;
  return from.kind === 'pointer' && to.kind === 'pointer'
    ? onlyAddsQualifiers(from.target, to.target)
    : sameUnqualified(from, to);
}

function rankPointers(from: Type, to: Type, isLiteral: boolean): [number, number] | undefined {
  if (onlyAddsQualifiers(from, to)) return [Rank.Exact, sameType(from, to) ? 0 : 1];
  if (from.kind === 'unknown' || to.kind === 'unknown') return [Rank.Guess, 0];
  // Old code passes string literals as `char *`.
  if ((qualifiersOf(from) & ~qualifiersOf(to)) !== 0)
    return isLiteral && sameUnqualified(from, to) ? [Rank.Standard, TO_VOID_POINTER - 1] : undefined;
  const added = Number(qualifiersOf(from) !== qualifiersOf(to));
  if (to.kind === 'void') return from.kind === 'function' ? undefined : [Rank.Standard, TO_VOID_POINTER + added];
  const distance = distanceToBase(from, to);
  if (distance === undefined)
    return from.kind === 'record' && to.kind === 'record' && from.record.hasUnknownBase ? [Rank.Guess, 0] : undefined;
  return [Rank.Standard, distance * 2 + added];
}

function rankScalars(scope: Scope, expr: Expr, to: Type): [number, number] | undefined {
  const from = decayed(expr.type);
  if (sameUnqualified(from, to)) return [Rank.Exact, 0];
  if (from.kind === 'integer' && from.enumeration?.isScoped) return undefined;
  if (isArithmetic(from) && isArithmetic(to)) {
    if (to.kind === 'integer' && to.enumeration) return undefined;
    const isPromotion =
      from.kind === 'float' ? from.size === 4 && to.name === 'double' : sameUnqualified(promotedType(scope, expr), to);
    return [isPromotion ? Rank.Promotion : Rank.Standard, 0];
  }
  if (isBool(to))
    return from.kind === 'pointer' || from.kind === 'memberPointer' ? [Rank.Standard, TO_BOOL] : undefined;
  // NULL is a number to some overloads.
  if (to.kind === 'integer')
    return from.kind === 'null' && scope.unit.list.text(expr.at) === '__null' ? [Rank.Standard, 1] : undefined;
  if (isNullConstant(expr) && !isBool(from) && expr.written === undefined && to.kind !== 'float')
    return [Rank.Standard, 0];
  if (from.kind === 'pointer' && to.kind === 'pointer')
    return rankPointers(from.target, to.target, expr.kind === 'string');
  const isMemberOfBase =
    from.kind === 'memberPointer' && to.kind === 'memberPointer' && distanceToBase(to.owner, from.owner) !== undefined;
  return isMemberOfBase && sameUnqualified(from.target, to.target) ? [Rank.Standard, 0] : undefined;
}

function bindReference(
  scope: Scope,
  expr: Expr,
  reference: ReferenceType,
  allowsUser: boolean,
): Conversion | undefined {
  const { target, isRvalue } = reference;
  const takesRvalues = isRvalue || qualifiersOf(target) === Flag.Const;
  const order = (isLvalue: boolean): number => countQualifiers(qualifiersOf(target)) + (isLvalue || isRvalue ? 0 : 4);
  const distance = expr.kind === 'list' ? undefined : distanceToBase(expr.type, target);
  const isBitField = expr.kind === 'member' && expr.field.bitWidth !== undefined;
  if (distance !== undefined && !isBitField) {
    const isLvalue = expr.category === 'lvalue';
    const fits = isLvalue ? !isRvalue || target.kind === 'function' : takesRvalues;
    if (!fits || (qualifiersOf(expr.type) & ~qualifiersOf(target)) !== 0) return undefined;
    const apply = (): Expr => {
      const object = objectOf(scope, expr);
      return address(target.kind === 'record' ? upcast(scope, object, target.record) : object, pointerTo(target));
    };
    return { rank: distance === 0 ? Rank.Exact : Rank.Standard, detail: distance * 2, binding: order(isLvalue), apply };
  }
  if (expr.kind !== 'list' && (target.kind === 'unknown' || (expr.type.kind === 'unknown' && !takesRvalues))) {
    return {
      rank: Rank.Guess,
      detail: 1,
      binding: order(true),
      apply: () => reinterpret(address(objectOf(scope, expr)), pointerTo(target)),
    };
  }
  if (!takesRvalues)
    return allowsUser && expr.type.kind === 'record' ? conversionFunction(scope, expr, reference, false) : undefined;
  const inner = findConversion(scope, expr, unqualified(target), allowsUser);
  return (
    inner && {
      ...inner,
      binding: order(false),
      apply: () => address(objectOf(scope, inner.apply()), pointerTo(target)),
    }
  );
}

function worstOf(conversions: readonly (Conversion | undefined)[]): Pick<Conversion, 'rank' | 'detail'> | undefined {
  let worst = { rank: Rank.Exact as number, detail: 0 };
  for (const conversion of conversions) {
    if (!conversion) return undefined;
    if (conversion.rank > worst.rank) worst = conversion;
  }
  return worst;
}

function rankList(
  scope: Scope,
  list: ExprOf<'list'>,
  target: Type,
  allowsUser: boolean,
): Pick<Conversion, 'rank' | 'detail'> | undefined {
  const values = list.items.map(({ value }) => value);
  const element = listElementType(target) ?? (target.kind === 'array' ? target.element : undefined);
  if (element) {
    const worst = worstOf(values.map((value) => findConversion(scope, value, element)));
    // Whatever its elements need, an initialiser list beats a constructor.
    return worst && { rank: Math.min(worst.rank, Rank.Guess), detail: worst.rank - TO_BOOL };
  }
  if (target.kind !== 'record')
    return values.length > 1 || values.at(0)?.kind === 'list'
      ? undefined
      : worstOf(values.map((value) => findConversion(scope, value, target)));
  const copied = copiedElement(target.record, list);
  if (copied) return findConversion(scope, copied, target);
  if (!allowsUser) return undefined;
  if (!isAggregateClass(target.record))
    return findListConstructor(scope, target.record, list, false) && { rank: Rank.User, detail: 0 };
  const fits = list.items.every(({ value, designations }, index) => {
    const type = elementTypeAt(target, index);
    return (
      designations !== undefined ||
      elementTypeAt(target, 0)?.kind === 'array' ||
      (type !== undefined && !!findConversion(scope, value, type))
    );
  });
  return fits ? { rank: Rank.User, detail: 0 } : undefined;
}

function convertFunctionName(
  scope: Scope,
  expr: ExprOf<'overloads'>,
  target: Type,
  allowsUser: boolean,
): Conversion | undefined {
  const plain = withoutReference(target);
  const wanted = plain.kind === 'pointer' || plain.kind === 'memberPointer' ? plain.target : plain;
  const functions = functionsOf(expr, wanted.kind === 'function' ? wanted : undefined);
  const typeOf = ({ type }: Expr): Type => (type.kind === 'memberPointer' ? type.target : type);
  const chosen = functions.find((value) => {
    const type = typeOf(value);
    return wanted.kind === 'function'
      ? type.kind === 'function' && sameParameters(type, wanted)
      : functions.length === 1;
  });
  return chosen && findConversion(scope, chosen, target, allowsUser);
}

export function findConversion(scope: Scope, expr: Expr, target: Type, allowsUser = true): Conversion | undefined {
  if (expr.kind === 'overloads') return convertFunctionName(scope, expr, target, allowsUser);
  if (target.kind === 'reference') return bindReference(scope, expr, target, allowsUser);
  const { type, at } = expr;
  if (expr.kind === 'list') {
    const ranked =
      target.kind === 'unknown' ? { rank: Rank.Guess, detail: 0 } : rankList(scope, expr, target, allowsUser);
    return ranked && { rank: ranked.rank, detail: ranked.detail, apply: () => initialValue(scope, target, expr) };
  }
  if (type.kind === 'void') return undefined;
  const forced = (): Expr => forceConversion(scope, expr, target, false);
  if (type.kind === 'unknown' || target.kind === 'unknown') {
    if (sameUnqualified(type, target)) return { rank: Rank.Exact, detail: 0, apply: forced };
    return {
      rank: Rank.Guess,
      detail: target.kind === 'record' ? 2 : Number(isBool(target) || target.kind === 'float'),
      apply: forced,
    };
  }
  const distance = type.kind === 'record' ? distanceToBase(type, target) : undefined;
  if (distance !== undefined) {
    return {
      rank: distance === 0 ? Rank.Exact : Rank.Standard,
      detail: distance * 2,
      apply: () => constructFrom(scope, unqualified(target), [expr], at),
    };
  }
  if (type.kind === 'record' || target.kind === 'record')
    return allowsUser ? userConversion(scope, expr, target) : undefined;
  const ranked = rankScalars(scope, expr, target);
  const apply = (): Expr => {
    const value = valueOf(scope, expr);
    if (target.kind === 'memberPointer') return convertMemberPointer(scope, value, target);
    return value.type.kind === 'pointer' && target.kind === 'pointer'
      ? convertPointer(scope, value, target)
      : convertScalar(scope.unit.types, value, unqualified(target));
  };
  return ranked && { rank: ranked[0], detail: ranked[1], apply };
}
