// Runs a call instruction: finds the callee, and gives it to its summary, its body or neither.
import { isDefined, type DefinedFunction, type ProgramFunction } from '../../flow/program.js';
import type { CallFlow } from '../../flow/local-flow.js';
import type { Call, Callee } from '../../ir/instructions.js';
import { assumePresent, assumeReferencesPresent } from '../checking/pointers.js';
import { unknownValue } from '../conversions.js';
import { callByAbi } from '../dfsan/abi.js';
import { evaluateSanitizerCall } from '../dfsan/interface.js';
import { runSummary } from '../library/summary.js';
import { evaluate } from '../paths/operands.js';
import type { Run } from '../run.js';
import type { State } from '../state.js';
import type { Site } from '../taint/trace.js';
import { inline } from './inline.js';
import type { CallOutcome, Invocation } from './invocation.js';
import { portionFor } from './relevance.js';
import { applyRules, checkSinks, propagatedTaints } from './rules.js';
import { stepOverDefined, stepOverUnknown } from './step-over.js';

/** A call through an unknown pointer is followed into at most this many of its targets. */
const MAX_FOLLOWED_TARGETS = 8;
const FEW_TARGETS = 3;
const MAX_DEAD_ENDS = 3;

function combined(outcomes: readonly CallOutcome[]): CallOutcome {
  if (outcomes.length === 1) return outcomes[0];
  return { returned: outcomes.flatMap(({ returned }) => returned), thrown: outcomes.flatMap(({ thrown }) => thrown) };
}

function isCaughtAbove({ frame }: Site): boolean {
  for (let next: Site['frame'] | undefined = frame; next; next = next.caller?.frame) if (next.code.catches) return true;
  return false;
}

/** The outcome of a call that was not followed. It may have thrown, if anything is there to catch that. */
function steppedOver(invocations: readonly Invocation[], mayThrow: boolean, returns: boolean): CallOutcome {
  const states = invocations.map(({ state }) => state);
  const [{ state: first, site }] = invocations;
  const thrown = mayThrow && isCaughtAbove(site) ? [first.fork()] : [];
  for (const state of thrown) state.exception = { address: unknownValue(state, 'ptr'), types: undefined };
  if (!returns && first.run.deadEnds.push(first) > MAX_DEAD_ENDS) first.run.deadEnds.shift();
  return { returned: returns ? states : [], thrown };
}

function stepOverAll(callees: readonly DefinedFunction[], invocations: readonly Invocation[]): CallOutcome {
  const { flow, options, budget } = invocations[0].state.run;
  for (const invocation of invocations) stepOverDefined(callees, invocation);
  const mayThrow = callees.some((callee) => flow.effects.of(callee).mayThrow);
  const returns = callees.some((callee) => !callee.declaration.noReturn && flow.effects.of(callee).mayReturn);
  return steppedOver(invocations, mayThrow, returns && (options.retriesWithoutInlining || !budget.isOverrun));
}

function runBody(
  callee: ProgramFunction,
  invocations: readonly Invocation[],
  portion: number | undefined,
): CallOutcome {
  const { declaration, rules } = callee;
  if (rules?.summary) {
    const { summary } = rules;
    const outcome = combined(invocations.map((invocation) => runSummary(callee, summary, invocation, invoke)));
    return summary.noReturn || declaration.noReturn ? steppedOver(invocations, false, false) : outcome;
  }
  if (isDefined(callee)) {
    const granted = portion ?? portionFor(callee, invocations, false);
    if (granted === 0) return stepOverAll([callee], invocations);
    const outcome = inline(callee, invocations, granted);
    return declaration.noReturn ? { returned: [], thrown: outcome.thrown } : outcome;
  }
  for (const invocation of invocations) {
    stepOverUnknown(callee, invocation);
    if (invocation.state.run.isExhaustive) assumeReferencesPresent(callee, invocation);
  }
  return steppedOver(invocations, !declaration.hasCLinkage, !declaration.noReturn);
}

/** Sinks first, then the body if there is one, then propagations, then filters. */
function invokeWithRules(callee: ProgramFunction, invocation: Invocation, portion: number | undefined): CallOutcome {
  const { listeners } = invocation.state.run;
  checkSinks(callee, invocation);
  if (evaluateSanitizerCall(callee, invocation)) return { returned: [invocation.state], thrown: [] };
  const taints = propagatedTaints(callee, invocation);
  const run = (made: Invocation): CallOutcome => runBody(callee, [made], portion);
  const outcome = callee.rules?.abi ? callByAbi(callee, invocation, run, invoke) : run(invocation);
  for (const state of outcome.returned) {
    applyRules(callee, { ...invocation, state }, taints);
    listeners.afterCall(callee, { ...invocation, state });
  }
  return outcome;
}

function invoke(callee: ProgramFunction, invocations: readonly Invocation[], portion?: number): CallOutcome {
  const { listeners } = invocations[0].state.run;
  const answered: State[] = [];
  const open = invocations.filter((invocation) => {
    const isAnswered = listeners.call(callee, invocation);
    if (isAnswered) answered.push(invocation.state);
    return !isAnswered;
  });
  const outcomes = answered.length > 0 ? [{ returned: answered, thrown: [] }] : [];
  if (callee.rules || listeners.followsCalls) {
    return combined([...outcomes, ...open.map((invocation) => invokeWithRules(callee, invocation, portion))]);
  }
  return combined(open.length > 0 ? [...outcomes, runBody(callee, open, portion)] : outcomes);
}

type IndirectCallee = Callee & { kind: 'indirect' };

function isSameKind({ method, signature }: IndirectCallee, other: CallFlow['callee'] | IndirectCallee): boolean {
  return typeof other !== 'string' && other.signature === signature && other.method === method;
}

/** Whether the running function was itself called in the same way. */
function isForwarding({ frame }: Site, callee: IndirectCallee): boolean {
  const outer = frame.caller?.call?.callee;
  return outer?.kind === 'indirect' && isSameKind(callee, outer);
}

function possibleTargets(run: Run, site: Site, call: Call, callee: IndirectCallee): readonly ProgramFunction[] {
  const isDynamic = run.options.ipa === 'dynamic' || run.options.ipa === 'dynamic-bifurcate';
  if (!isDynamic && callee.method !== undefined) return [];
  const targets = site.frame.code.targetsOf(run.flow, call);
  if (run.isExhaustive || !isForwarding(site, callee)) return targets;
  // A wrapper, such as a stream that decrypts another, is not taken to wrap more wrappers in every order.
  const inner = targets.filter(
    ({ definition }) => !definition?.flow.calls.some((other) => isSameKind(callee, other.callee)),
  );
  return inner.length > 0 ? inner : targets;
}

/** Each target that matters is followed on a path of its own, and one more path steps over all the others. */
function invokeAny(
  targets: readonly ProgramFunction[],
  invocations: readonly Invocation[],
  isVirtual: boolean = false,
): CallOutcome {
  const forked = (): Invocation[] =>
    invocations.map((invocation) => ({ ...invocation, state: invocation.state.fork() }));
  const outcomes: CallOutcome[] = [];
  const others: DefinedFunction[] = [];
  for (const target of targets) {
    const hasRoom = outcomes.length < MAX_FOLLOWED_TARGETS;
    const portion = isDefined(target) && hasRoom ? portionFor(target, invocations, targets.length > FEW_TARGETS) : 0;
    if (isDefined(target) && portion === 0) others.push(target);
    else if (hasRoom) outcomes.push(invoke(target, forked(), portion / Math.min(targets.length, FEW_TARGETS)));
  }
  if (others.length > 0) outcomes.push(stepOverAll(others, forked()));
  // Those that we know of may all end the program, while the one that is meant does not.
  const { isExhaustive, options } = invocations[0].state.run;
  if (targets.length === 0 || (isExhaustive && !(isVirtual && options.ipa === 'dynamic'))) {
    for (const invocation of invocations) stepOverUnknown(undefined, invocation);
    outcomes.push(steppedOver(invocations, true, true));
  }
  return combined(outcomes);
}

function invocationOf(state: State, site: Site, call: Call): Invocation {
  state.result = undefined;
  return {
    state,
    site,
    arguments: call.arguments.map(({ value, type, size, isRecord }) => {
      return { value: evaluate(state, site, value, type === 'aggregate' ? 'ptr' : type), type, size, isRecord };
    }),
    type: call.type,
    result: call.result && { address: evaluate(state, site, call.result.address, 'ptr'), size: call.result.size },
  };
}

function dispatch(site: Site, call: Call, invocations: readonly Invocation[]): CallOutcome {
  const { callee } = call;
  if (callee.kind === 'direct') {
    const target = site.frame.function.unit.functions.get(callee.symbol);
    return target ? invoke(target, invocations) : invokeAny([], invocations);
  }
  const byTarget = new Map<ProgramFunction | undefined, Invocation[]>();
  for (const invocation of invocations) {
    const { state } = invocation;
    const pointer = evaluate(state, site, callee.target, 'ptr');
    state.run.listeners.dereference(state, site, pointer);
    assumePresent(state, pointer);
    const target = pointer.kind === 'pointer' ? pointer.region.function : undefined;
    byTarget.set(target, [...(byTarget.get(target) ?? []), invocation]);
  }
  const { run } = invocations[0].state;
  return combined(
    [...byTarget].map(([target, group]) =>
      target
        ? invoke(target, group)
        : invokeAny(possibleTargets(run, site, call, callee), group, callee.method !== undefined),
    ),
  );
}

export function runCall(site: Site, call: Call, states: readonly State[]): CallOutcome {
  const outcome = dispatch(
    site,
    call,
    states.map((state) => invocationOf(state, site, call)),
  );
  const { to, type } = call;
  for (const state of outcome.returned) {
    if (to !== undefined && type !== 'void' && type !== 'aggregate')
      state.registers[to] = state.result ?? unknownValue(state, type);
    state.result = undefined;
  }
  return outcome;
}
