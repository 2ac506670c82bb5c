// A costly function that reads one number from input, such as a lexer's `next`, is not followed at each of its calls.
// What it returned once stands for the later calls with the same constants.
import { joinShapes, type Shape } from '../../flow/facts.js';
import { SOURCE } from '../../flow/ports.js';
import type { DefinedFunction } from '../../flow/program.js';
import type { Invocation } from '../calls/invocation.js';
import { constantOf } from '../numbers/terms.js';
import type { Run } from '../run.js';
import type { State } from '../state.js';
import { shapeOf } from './shapes.js';

function readsOneNumber({ flow, isExhaustive, recorder }: Run, callee: DefinedFunction): boolean {
  const { toResult, toParameter } = flow.taint.of(callee);
  return !isExhaustive && !recorder && (toResult & SOURCE) !== 0 && toParameter.every((ports) => !(ports & SOURCE));
}

/** Undefined for a call that must be followed for the sake of an untrusted number that it is given. */
function keyOf(callee: DefinedFunction, { arguments: passed }: Invocation): string | undefined {
  if (passed.some(({ value }) => value.kind !== 'pointer' && value.taint)) return undefined;
  return `${callee.id} ${passed.map(({ value }) => (value.kind === 'number' ? constantOf(value.term) : '')).join()}`;
}

export function rememberReading(callee: DefinedFunction, invocation: Invocation, returned: readonly State[]): void {
  const { run } = invocation.state;
  const key = run.budget.hasHadEnough(callee.id) && readsOneNumber(run, callee) && keyOf(callee, invocation);
  if (!key) return;
  const shapes = returned.flatMap(
    (state) => (state.result?.kind === 'number' && shapeOf({ state, isRelayed: true }, state.result)) || [],
  );
  if (shapes.length > 0) run.readings.set(key, shapes.reduce(joinShapes));
}

export function earlierReading(callee: DefinedFunction, invocation: Invocation): Shape | undefined {
  const { readings } = invocation.state.run;
  return readings.size > 0 ? readings.get(keyOf(callee, invocation) ?? '') : undefined;
}
