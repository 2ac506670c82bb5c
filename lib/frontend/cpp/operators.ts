// Overloaded operators and literals.
import { not } from '../check/arithmetic.js';
import { integer } from '../check/build.js';
import { conditionOf } from '../check/conversions.js';
import { lookUp, lookUpMember } from '../check/lookup.js';
import { binaryOperation } from '../check/operators.js';
import type { Scope } from '../check/scope.js';
import type { Expr } from '../check/tree.js';
import { approximate } from './approximation.js';
import { NO_OVERLOADS, withAssociated } from './argument-lookup.js';
import { callCandidate, callOverloads } from './calls.js';
import { hasScalarConversion } from './conversions.js';
import { bestCandidate, type Candidate, viableCandidates } from './overloads.js';
import { Rank } from './ranking.js';

const MEMBER_ONLY: ReadonlySet<string> = new Set(['=', '[]', '()', '->']);
const RELATIONS: ReadonlySet<string> = new Set(['<', '<=', '>', '>=']);
/** These have a meaning of their own for a class that does not overload them. */
const BUILT_IN_FOR_CLASSES: ReadonlySet<string> = new Set(['=', ',', '&&', '||', '!']);

function isClass({ type }: Expr): boolean {
  return type.kind === 'record';
}

function isEnum({ type }: Expr): boolean {
  return type.kind === 'integer' && type.enumeration !== undefined;
}

function findOperator(scope: Scope, operator: string, operands: readonly Expr[]): Candidate | undefined {
  const name = `operator${operator}`;
  const [object, ...rest] = operands;
  const members = object.type.kind === 'record' ? lookUpMember(object.type.record, name) : undefined;
  const candidates = members?.kind === 'functions' ? viableCandidates(scope, members, rest, { object }) : [];
  if (MEMBER_ONLY.has(operator)) return bestCandidate(candidates);

  let found = lookUp(scope, name);
  while (found?.scope.record && found.scope.parent) found = lookUp(found.scope.parent, name);
  const overloads = withAssociated(found?.entity.kind === 'functions' ? found.entity : NO_OVERLOADS, name, operands);
  const hasClass = operands.some(isClass);
  for (const candidate of viableCandidates(scope, overloads, operands, { allowsUserConversion: hasClass })) {
    // It must be meant for one of the operands, not merely take what they convert to.
    const isMeant = candidate.conversions.some(({ rank }, index) =>
      isClass(operands[index]) ? rank < Rank.User : isEnum(operands[index]) && rank === Rank.Exact,
    );
    if (isMeant || (hasClass && !operands.some((operand) => hasScalarConversion(scope, operand))))
      candidates.push(candidate);
  }
  return bestCandidate(candidates);
}

/** C++20 derives the other comparisons from `==` and `<=>`, with the operands either way round. */
function rewrittenComparison(
  scope: Scope,
  operator: string,
  [left, right]: readonly Expr[],
  at: number,
): Expr | undefined {
  const { types } = scope.unit;
  const isEquality = operator === '==' || operator === '!=';
  if (!isEquality && !RELATIONS.has(operator)) return undefined;
  for (const basis of isEquality ? ['==', '<=>'] : ['<=>']) {
    for (const operands of [
      [left, right],
      [right, left],
    ]) {
      const candidate = findOperator(scope, basis, operands);
      if (!candidate) continue;
      const call = callCandidate(scope, candidate, at);
      const zero = integer(0, types.int, at);
      if (basis === '==') return operator === '==' ? call : not(types, conditionOf(scope, call), at);
      return operands[0] === left
        ? binaryOperation(scope, operator, call, zero, at)
        : binaryOperation(scope, operator, zero, call, at);
    }
  }
  return undefined;
}

/** Undefined if the built-in operator applies. */
export function overloadedOperator(
  scope: Scope,
  operator: string,
  operands: readonly Expr[],
  at: number,
): Expr | undefined {
  const hasClass = operands.some(isClass);
  if (!hasClass && !operands.some(isEnum)) return undefined;
  const candidate = findOperator(scope, operator, operands);
  if (candidate) return callCandidate(scope, candidate, at);
  if (!hasClass || BUILT_IN_FOR_CLASSES.has(operator) || (operator === '&' && operands.length === 1)) return undefined;
  const rewritten = rewrittenComparison(scope, operator, operands, at);
  if (rewritten || operands.every((operand) => !isClass(operand) || hasScalarConversion(scope, operand)))
    return rewritten;
  return approximate(scope, { name: `operator${operator}`, at, operands });
}

export function userDefinedLiteral(scope: Scope, value: Expr, suffix: string): Expr {
  const { at } = value;
  const name = { text: `operator""${suffix}`, at };
  const overloads = lookUp(scope, name.text)?.entity;
  if (overloads?.kind !== 'functions') return value;
  return callOverloads(
    scope,
    { overloads, name, at },
    value.kind === 'string' ? [value, integer(value.text.length, scope.unit.types.size, at)] : [value],
  );
}
