// Decides which ways a state can go from a branch or a switch.
import type { BlockId, Branch, Compare, Switch } from '../../ir/instructions.js';
import { termOf, truthOf } from '../conversions.js';
import { assume } from '../numbers/assume.js';
import type { Constraints } from '../numbers/constraints.js';
import { complement, contains, NOT_ZERO } from '../numbers/ranges.js';
import { constantOf } from '../numbers/terms.js';
import type { State } from '../state.js';
import { uniteTaint } from '../taint/labels.js';
import type { Site } from '../taint/trace.js';
import { numberValue, type Value } from '../values.js';
import { clampOf, type Clamp } from './clamps.js';
import { conditionOf, type Condition } from './comparisons.js';
import { evaluate } from './operands.js';
import { noteLastCount } from '../checking/counters.js';

export interface Continuation {
  send(target: BlockId, state: State): void;
}

function proceed(state: State, constraints: Constraints, target: BlockId, next: Continuation, clamp?: Clamp): void {
  state.adopt(constraints);
  state.clamp = clamp;
  next.send(target, state);
}

/** The side of a loop's test that the loop runs up to, or counts down from. */
function loopBounds(test: Compare, continuesIfTrue: boolean, left: Value, right: Value): Value[] {
  if (test.type === 'ptr') return [];
  if (test.operator === 'eq' || test.operator === 'ne')
    return (test.operator === 'ne') === continuesIfTrue ? [left, right] : [];
  return (test.operator === 'lt' || test.operator === 'le') === continuesIfTrue ? [right] : [left];
}

/** `test` is the comparison that gives the condition, when that has not been run because nothing else uses it. */
export function takeBranch(
  state: State,
  site: Site,
  branch: Branch,
  test: Compare | undefined,
  loopGoesOnAt: BlockId | undefined,
  next: Continuation,
): void {
  const { listeners } = state.run;
  let condition: Condition;
  let tested: Value;
  let bounds: Value[] = [];
  let clamp: Clamp | undefined;
  if (test) {
    const left = evaluate(state, site, test.left, test.type);
    const right = evaluate(state, site, test.right, test.type);
    condition = conditionOf(state, test.operator, left, right);
    if (left.taint ?? right.taint) clamp = clampOf(test, left, right);
    tested = numberValue(condition.term, uniteTaint(left.taint, right.taint));
    if (loopGoesOnAt !== undefined) bounds = loopBounds(test, loopGoesOnAt === branch.whenTrue, left, right);
    if (loopGoesOnAt === branch.whenTrue && tested.taint) noteLastCount(state, test, left, right);
  } else {
    tested = evaluate(state, site, branch.condition);
    condition = { term: truthOf(state, tested), ranges: NOT_ZERO };
    if (loopGoesOnAt === branch.whenTrue) bounds = [tested];
  }
  for (const bound of bounds) if (bound.taint && bound.kind === 'number') listeners.loopBound(state, site, bound);
  listeners.branch(state, site, branch.syntax, tested);
  state.run.recorder?.branchesOn(state, site, tested.taint);

  const { term, ranges } = condition;
  state.run.drivenLoops.variables.noteTest(term, tested.taint);
  if (term.parts.length === 0)
    return next.send(contains(ranges, term.constant) ? branch.whenTrue : branch.whenFalse, state);
  const { constraints } = state;
  const whenTrue = assume(constraints, term, ranges);
  const whenFalse = whenTrue ? assume(constraints, term, complement(ranges)) : constraints;
  if (whenTrue) proceed(whenFalse ? state.fork() : state, whenTrue, branch.whenTrue, next, clamp);
  if (whenFalse) proceed(state, whenFalse, branch.whenFalse, next, clamp);
  return undefined;
}

export function takeSwitch(state: State, site: Site, terminator: Switch, next: Continuation): void {
  const value = evaluate(state, site, terminator.value);
  state.run.listeners.branch(state, site, 'SwitchStmt', value);
  state.run.recorder?.branchesOn(state, site, value.taint);
  const term = termOf(state, value);
  state.run.drivenLoops.variables.noteTest(term, value.taint);
  const arms = site.frame.code.armsOf(terminator);
  const constant = constantOf(term);
  if (constant !== undefined) return next.send(arms.find(({ values }) => contains(values, constant))!.target, state);
  const ways = arms.map(({ values }) => assume(state.constraints, term, values));
  const last = ways.findLastIndex((constraints) => constraints);
  return ways.forEach((constraints, index) => {
    if (constraints) proceed(index < last ? state.fork() : state, constraints, arms[index].target, next);
  });
}
