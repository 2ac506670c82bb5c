// Follows a call into its body.
import type { DefinedFunction } from '../../flow/program.js';
import type { Precision } from '../budget.js';
import { assumePresent } from '../checking/pointers.js';
import { convert, unknownValue } from '../conversions.js';
import { NOT_ZERO, ONLY_ZERO } from '../numbers/ranges.js';
import { constantOf } from '../numbers/terms.js';
import { Activation } from '../paths/activation.js';
import { activationsOf, type Frame } from '../paths/frame.js';
import { mergeStates } from '../paths/merge.js';
import type { Run } from '../run.js';
import type { State } from '../state.js';
import type { Site } from '../taint/trace.js';
import type { CallOutcome, Invocation } from './invocation.js';
import { storeVariadicArguments } from './variadic.js';
import { rememberReading } from '../shared/readings.js';

/** How many activations of one function are run with their actual arguments before these are generalised. */
export function exactRecursionDepth(run: Run): number {
  return run.isExhaustive ? 8 : 1;
}

export function newFrame(run: Run, subject: DefinedFunction, caller: Site | undefined): Frame {
  return {
    function: subject,
    code: run.codeOf(subject),
    caller,
    depth: caller ? caller.frame.depth + 1 : 0,
    slots: [],
    arguments: subject.declaration.isVariadic ? run.regions.allocate('arguments', '...') : undefined,
  };
}

function enter({ state, arguments: passed, result }: Invocation, frame: Frame, standsForDeeperCalls: boolean): State {
  const { parameters } = frame.function.declaration;
  const registers = frame.code.newRegisters();
  parameters.forEach(({ type }, index) => {
    const argument = passed[index];
    if (!argument || type === 'aggregate' || argument.type === 'aggregate') registers[index] = argument?.value;
    else if (standsForDeeperCalls && type !== 'ptr' && !argument.value.taint)
      registers[index] = unknownValue(state, type);
    else
      registers[index] = argument.type === type ? argument.value : convert(state, argument.value, argument.type, type);
  });
  const { resultRegister } = frame.code.body;
  if (resultRegister !== undefined) registers[resultRegister] = result?.address ?? unknownValue(state, 'ptr');
  if (frame.arguments) storeVariadicArguments(state, frame.arguments, passed.slice(parameters.length));
  state.caller = { registers: state.registers, caller: state.caller };
  state.registers = registers;
  return state;
}

/**
 * A merge drops what hangs on a test that has not been decided, as after `return strcmp(a, b) == 0`. So the result is
 * decided first, on a path for each answer.
 */
function withTestsDecided(states: State[]): State[] {
  if (states.every(({ watches }) => watches === states[0].watches)) return states;
  return states.flatMap((state) => {
    const { result, watches } = state;
    if (watches.length === 0 || result?.kind !== 'number' || constantOf(result.term) !== undefined) return state;
    const answers = [ONLY_ZERO, NOT_ZERO].flatMap((answer) => {
      const decided = state.fork();
      return decided.assume(result.term, answer) ? decided : [];
    });
    return answers.some((decided) => decided.watches !== watches) ? answers : state;
  });
}

function statesAfter({ declaration, definition }: DefinedFunction, { states, mergesAlike }: Precision): number {
  // What a model returns, such as an iterator, means little until the caller has tested it.
  if (definition.origin === 'model' && !mergesAlike && states > 1) return 2 * states;
  // Success and failure are kept apart even when all else is merged.
  return Math.max(states, declaration.returns === 'void' ? 1 : 2);
}

function leave(states: State[], frame: Frame, limit: number): State[] {
  const merged = mergeStates(states, { frame, live: [] }, limit);
  for (const state of merged) {
    state.registers = state.caller!.registers.slice();
    state.caller = state.caller!.caller;
  }
  return merged;
}

/** `portion` is the part of the remaining budget that the call may use. */
export function inline(callee: DefinedFunction, invocations: readonly Invocation[], portion: number): CallOutcome {
  const [{ site, state: first, type }] = invocations;
  const { run } = first;
  const frame = newFrame(run, callee, site);
  const standsForDeeperCalls = activationsOf(callee, site.frame) >= exactRecursionDepth(run);
  const states = invocations.map((invocation) => enter(invocation, frame, standsForDeeperCalls));
  const firstStep = run.budget.steps;
  const activation = run.budget.within(portion, () => new Activation(run, frame).start(states));

  run.budget.charge(callee.id, run.budget.steps - firstStep);
  const returned = activation.returned.map(({ state }) => state);
  rememberReading(callee, invocations[0], returned);
  const { returns } = callee.declaration;
  for (const state of returned) {
    for (const region of [...frame.slots, frame.arguments]) if (region) state.setObject(region, undefined);
    if (callee.declaration.returnsReference) assumePresent(state, state.result);
    const isScalar = type !== 'void' && type !== 'aggregate' && returns !== 'void' && returns !== 'aggregate';
    if (state.result && isScalar && type !== returns) state.result = convert(state, state.result, returns, type);
  }
  const isTest = returns === 'bool' || returns === 'i32';
  const limit = statesAfter(callee, run.budget.precision);
  return {
    returned: leave(isTest ? withTestsDecided(returned) : returned, frame, limit),
    thrown: leave(activation.thrown, frame, limit),
  };
}
