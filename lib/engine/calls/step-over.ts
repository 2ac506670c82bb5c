// Gets past a call without following it.
import { KeySet } from '../../flow/key-set.js';
import { portOf, type Ports } from '../../flow/ports.js';
import { isDefined, type DefinedFunction, type ProgramFunction } from '../../flow/program.js';
import { unknownValue } from '../conversions.js';
import { losePositions } from '../library/input.js';
import { leadsToTaint } from '../memory/blends.js';
import { unknownFill } from '../memory/object.js';
import type { Region } from '../memory/region.js';
import { taintInside } from '../memory/retaint.js';
import { spanOf } from '../memory/spans.js';
import { storeBytes } from '../memory/store.js';
import { readText } from '../memory/strings.js';
import { constantTerm } from '../numbers/terms.js';
import { handOff, publishSeenBy } from '../shared/export.js';
import { receiveRelayed, receiveResult } from '../shared/relays.js';
import type { State } from '../state.js';
import { doubted, LIKELY, POSSIBLE, uniteTaint, type Taint } from '../taint/labels.js';
import { withStep } from '../taint/sources.js';
import { madeOnceAt } from '../taint/trace.js';
import { pointerTo, type Value } from '../values.js';
import { forgetPointee, forgetReachable, forgetWritten } from './clobber.js';
import type { Invocation } from './invocation.js';
import { isUntrusted, receivesTaint, seesTaint } from './relevance.js';
import { earlierReading } from '../shared/readings.js';

function setResult(
  { state, site, type, result }: Invocation,
  name: string,
  taint: Taint | undefined,
  isShared: boolean,
): void {
  if (result) storeBytes(state, result.address, constantTerm(result.size), unknownFill(taint, isShared));
  const isScalar = type !== 'void' && type !== 'aggregate';
  const make = (): Value | undefined =>
    isScalar
      ? unknownValue(state, type, taint, { kind: 'result', callee: name, isSteppedOver: true }, isShared)
      : undefined;
  state.result = taint || !isScalar ? make() : madeOnceAt(site, `result ${name} ${type}`, make);
}

/** The text that the callee's summary says may pass from these ports to its result. */
function textPassedOn(
  callee: DefinedFunction,
  { state, arguments: passed, site }: Invocation,
  ports: Ports,
): Taint | undefined {
  let taint: Taint | undefined;
  passed.forEach(({ value, size }, position) => {
    if (!(ports & portOf(position, callee.declaration.parameters.length)) || value.kind !== 'pointer' || size !== 1)
      return;
    if (isUntrusted(state, value)) taint = uniteTaint(taint, readText(state, value).taint);
  });
  return withStep(doubted(taint, POSSIBLE), site, `Taint may pass through '${callee.declaration.name}'`);
}

/** A function of the program, or any of several, is replaced by what the flow pass knows of it. */
export function stepOverDefined(callees: readonly DefinedFunction[], invocation: Invocation): void {
  const { state, arguments: passed, type } = invocation;
  const { flow, covers, skipped } = state.run;
  let returnedText: Taint | undefined;
  let writesThrough = 0;
  for (const callee of callees) {
    const parameterCount = callee.declaration.parameters.length;
    const summary = flow.taint.of(callee);
    if (covers.has(callee.id)) skipped.add(callee.id);
    passed.forEach((_, position) => {
      if (flow.effects.of(callee).writesThrough & portOf(position, parameterCount))
        writesThrough |= portOf(position, Infinity);
    });
    if (state.tainted === undefined && !passed.some(({ value }) => isUntrusted(state, value))) continue;
    if (seesTaint(callee, invocation)) publishSeenBy(state, callee, passed);
    if (!receivesTaint(callee, invocation)) continue;
    handOff(callee, invocation);
    if (type === 'ptr' && callees.length === 1) returnedText = textPassedOn(callee, invocation, summary.toResult);
    passed.forEach(({ value }, position) => {
      const mayVet = summary.toCondition & portOf(position, parameterCount) && type !== 'void';
      if (mayVet && value.kind === 'number') state.note(value.term, { isVetted: true });
    });
  }
  const writes =
    callees.length === 1
      ? flow.effects.of(callees[0]).writes
      : KeySet.unite(callees.map((callee) => flow.effects.of(callee).writes));
  forgetWritten(
    state,
    writes,
    passed.map(({ value }) => value),
  );
  passed.forEach(({ value }, position) => writesThrough & portOf(position, Infinity) && forgetPointee(state, value));
  if (callees.some((callee) => flow.effects.of(callee).readsInput)) state.positions = undefined;
  setResult(invocation, callees[0].declaration.name, returnedText, true);
  for (const callee of callees) {
    if (flow.taint.of(callee).isRelay) receiveRelayed(callee, invocation);
    else receiveResult(callee, invocation, earlierReading(callee, invocation));
  }
}

function taintOfArguments(state: State, { arguments: passed }: Invocation): Taint | undefined {
  return passed.reduce<Taint | undefined>((taint, { value }) => {
    const inside = value.kind === 'pointer' ? taintInside(state, value, spanOf(state, value, undefined)) : undefined;
    return uniteTaint(taint, uniteTaint(value.taint, inside));
  }, undefined);
}

/** A function with no body and no summary leaves its arguments' taint in place, and returns trusted data. */
export function stepOverUnknown(callee: ProgramFunction | undefined, invocation: Invocation): void {
  const { state, arguments: passed, site } = invocation;
  const declaration = callee?.declaration;
  const name = declaration?.name ?? 'a function pointer';
  const receives = passed.some(
    ({ value }) => value.taint || (value.kind === 'pointer' && leadsToTaint(state, value, 1)),
  );
  const passesOn = receives && declaration?.isApproximation;
  const taint = passesOn
    ? withStep(doubted(taintOfArguments(state, invocation), LIKELY), site, `Taint passes through '${name}'`)
    : undefined;
  if (receives && callee && !callee.rules && !passesOn && !isDefined(callee)) state.run.unmodelled.add(callee);
  if (receives) state.run.recorder?.passesOn(invocation);
  if (!declaration?.isPure) {
    for (const { value } of state.positions ? passed : []) losePositions(state, value);
    const seen = new Set<Region>();
    passed.forEach(({ value }, position) =>
      forgetReachable(state, value, declaration?.parameters[position]?.pointsToConst ?? false, seen),
    );
    forgetWritten(state, state.run.outsideWrites, []);
    if (state.run.isExhaustive) {
      state.forEachObject(({ region }) => region.global && forgetReachable(state, pointerTo(region), false, seen));
    }
  }
  setResult(invocation, name, taint, false);
  if (taint && state.result?.kind === 'number') state.note(state.result.term, { isVetted: true });
}
