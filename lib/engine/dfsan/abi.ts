// What the categories of an ABI list do to a call.
import { isDefined, qualifiedName, type ProgramFunction } from '../../flow/program.js';
import type { ScalarType } from '../../ir/instructions.js';
import { sizeOf } from '../../ir/scalar-types.js';
import type { CallOutcome, Invocation, Invoker, Passed } from '../calls/invocation.js';
import { taintOfArgument } from '../calls/rules.js';
import { convert, unknownNumber } from '../conversions.js';
import { load } from '../memory/load.js';
import { store } from '../memory/store.js';
import { constantTerm } from '../numbers/terms.js';
import { activationsOf } from '../paths/frame.js';
import type { State } from '../state.js';
import { uniteTaint, type Taint } from '../taint/labels.js';
import { withStep } from '../taint/sources.js';
import { locationOf } from '../taint/trace.js';
import { pointerTo, withTaint, type Pointer, type Value } from '../values.js';
import { labelOfTaint, taintOfLabel } from './label-values.js';
import { writeShadow } from './shadow.js';

/** Runs the callee's summary or body, or steps over it. */
type Runner = (invocation: Invocation) => CallOutcome;

function withoutLabels(passed: readonly Passed[]): Passed[] {
  return passed.map((argument) => ({ ...argument, value: withTaint(argument.value, undefined) }));
}

/** Gives the result exactly this taint. A number that gains taint becomes one that input can choose. */
function setResultTaint({ state, result }: Invocation, taint: Taint | undefined): void {
  if (result?.address.kind === 'pointer') writeShadow(state, result.address, constantTerm(result.size), taint, false);
  else if (taint && state.result?.kind === 'number')
    state.result = unknownNumber(state, state.rangeOf(state.result.term), taint);
  else if (state.result) state.result = withTaint(state.result, taint);
}

/** Zeroed room for `count` labels. */
function newLabels(state: State, type: ScalarType, count: number): (index: number) => Pointer {
  const size = sizeOf(type, state.run.target.pointerSize);
  const region = state.run.regions.allocate('stack', '', constantTerm(count * size), { isZeroed: true });
  return (index) => pointerTo(region, constantTerm(index * size));
}

/**
 * The wrapper takes the named arguments, a label for each, the labels of any variadic arguments as an array, where to
 * put the label of any result, and the variadic arguments.
 */
function callWrapper(
  callee: ProgramFunction,
  wrapper: ProgramFunction,
  invocation: Invocation,
  invoke: Invoker,
): CallOutcome {
  const { state, site, arguments: passed } = invocation;
  const { parameters, isVariadic, returns } = callee.declaration;
  const count = parameters.length;
  const declared = count > 0 ? wrapper.declaration.parameters[count]?.type : undefined;
  const type = declared === undefined || declared === 'aggregate' ? 'u32' : declared;
  const labels = passed.map(({ value }) => convert(state, labelOfTaint(state, value.taint), undefined, type));
  const slot = newLabels(state, type, 1 + Math.max(0, labels.length - count));
  labels.slice(count).forEach((label, index) => store(state, slot(1 + index), type, label));
  const pointers = [...(isVariadic ? [slot(1)] : []), ...(returns === 'void' ? [] : [slot(0)])];
  const native = withoutLabels(passed);
  const extended = [
    ...native.slice(0, count),
    ...labels.slice(0, count).map((value): Passed => ({ value, type })),
    ...pointers.map((value): Passed => ({ value, type: 'ptr' })),
    ...native.slice(count),
  ];
  const outcome = invoke(wrapper, [{ ...invocation, arguments: extended }]);
  for (const after of outcome.returned) {
    setResultTaint({ ...invocation, state: after }, taintOfLabel(after, site, load(after, slot(0), type)));
    after.setObject(slot(0).region, undefined);
  }
  return outcome;
}

/** A summary still says where real input comes from and goes. The category decides only about the sanitizer's labels. */
function callSummary(callee: ProgramFunction, invocation: Invocation, run: Runner): CallOutcome {
  const { site, arguments: passed } = invocation;
  const { labels } = invocation.state.run;
  const outcome = run(invocation);
  const abi = callee.rules?.abi;
  if (abi !== 'discard' && abi !== 'functional') return outcome;
  const given = passed.map(({ value }) => labels.labelled(value.taint)).reduce(uniteTaint, undefined);
  const added =
    abi === 'functional' ? withStep(given, site, `Taint propagated by '${callee.declaration.name}'`) : undefined;
  for (const state of outcome.returned) {
    const result: Value | undefined = state.result;
    if (result) state.result = withTaint(result, uniteTaint(labels.unlabelled(result.taint), added));
  }
  return outcome;
}

function noticeUnknownEffect(callee: ProgramFunction, { state, site, arguments: passed }: Invocation): void {
  if (!passed.some((argument) => argument.value.taint ?? taintOfArgument(state, argument, false))) return;
  const fault =
    callee.rules?.abi === 'custom' ? 'has no __dfsw_ wrapper' : 'is uninstrumented and has no other category';
  const message = `labelled data reaches '${qualifiedName(callee)}', which ${fault}, so its result is taken as unlabelled`;
  state.run.ruleNotices.set(callee, { location: locationOf(site), message });
}

/** For a callee that an ABI list names. The result of a `functional` one gets its taint from a propagation rule. */
export function callByAbi(callee: ProgramFunction, invocation: Invocation, run: Runner, invoke: Invoker): CallOutcome {
  const { rules, wrapper } = callee;
  // A wrapper usually calls the function that it wraps.
  if (wrapper && isDefined(wrapper)) {
    return activationsOf(wrapper, invocation.site.frame) > 0
      ? run(invocation)
      : callWrapper(callee, wrapper, invocation, invoke);
  }
  if (rules?.summary) return callSummary(callee, invocation, run);
  const isDescribed = rules?.abi === 'discard' || rules?.abi === 'functional' || rules?.propagations.length;
  if (!isDescribed) noticeUnknownEffect(callee, invocation);
  const outcome = run({ ...invocation, arguments: withoutLabels(invocation.arguments) });
  for (const state of outcome.returned) setResultTaint({ ...invocation, state }, undefined);
  return outcome;
}
