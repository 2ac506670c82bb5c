import type { Range } from '../parse/token-list.js';
import { isAggregate } from '../types/type.js';
import { isNumber } from './arithmetic.js';
import { scalarOf } from './conversions.js';
import type { Variable } from './entities.js';
import { Evaluator } from './evaluator.js';
import { checkRange } from './expressions.js';
import type { Scope } from './scope.js';
import type { Expr } from './tree.js';
import type { UnitState } from './unit-state.js';
import { initialValueOf } from './variables.js';

/** A number, or the address of a whole variable, function or string; undefined if it is no constant. */
export function evaluate(unit: UnitState, expr: Expr): Expr | undefined {
  return isNumber(expr) ? expr : new Evaluator(unit).constant(expr);
}

export function evaluateInteger(scope: Scope, expr: Expr): bigint | undefined {
  const value = evaluate(scope.unit, scalarOf(scope, expr));
  return value?.kind === 'integer' ? value.value : undefined;
}

export function evaluateRange(scope: Scope, range: Range): bigint | undefined {
  return evaluateInteger(scope, checkRange(scope, range));
}

/** The number that a constant variable holds. */
export function constantValueOf(unit: UnitState, variable: Variable): Expr | undefined {
  const initial = initialValueOf(variable);
  const value = initial && !isAggregate(initial.type) ? evaluate(unit, initial) : undefined;
  return value && isNumber(value) ? value : undefined;
}
