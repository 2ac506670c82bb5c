// Applies sinks, propagations, filters and validators to a call.
import { positionsOf } from '../../flow/library-flow.js';
import { qualifiedName, type ProgramFunction } from '../../flow/program.js';
import { RESULT, type Arguments, type Propagation } from '../../rules/rule-set.js';
import { truthOf, unknownNumber, unknownValue } from '../conversions.js';
import { lookUp } from '../int-map.js';
import { load } from '../memory/load.js';
import { forEachPointer, unknownFill } from '../memory/object.js';
import { changeTaint, changeTestedTaint, forEachReachable, taintInside } from '../memory/retaint.js';
import { spanOf, type ByteSpan } from '../memory/spans.js';
import { storeBytes } from '../memory/store.js';
import { readText } from '../memory/strings.js';
import { NOT_ZERO, ONLY_ZERO } from '../numbers/ranges.js';
import { constantTerm } from '../numbers/terms.js';
import type { State } from '../state.js';
import { cleanTaint, uniteTaint, type Taint } from '../taint/labels.js';
import { withStep } from '../taint/sources.js';
import { withTaint, type Pointer, type Value } from '../values.js';
import type { Invocation, Passed } from './invocation.js';

/** Whether a pointer argument is to characters, as far as its type says. */
function isText({ type, size, isRecord }: Passed): boolean {
  return type === 'ptr' && !isRecord && (size === undefined || size === 1);
}

/** The bytes that an argument stands for: one object if it points to a struct, else all that follow it. */
function spanOfArgument(state: State, pointer: Pointer, { size, isRecord, type }: Passed): ByteSpan {
  const isOne = size !== undefined && (isRecord || type === 'aggregate');
  return spanOf(state, pointer, isOne ? constantTerm(size) : undefined);
}

/** An argument's taint: by value, behind a pointer or in a member. With `textOnly`, numbers in memory are left out. */
export function taintOfArgument(
  state: State,
  argument: Passed,
  textOnly: boolean,
  width: number = 1,
): Taint | undefined {
  const { value } = argument;
  if (value.kind !== 'pointer') return value.taint;
  if (value.region.isConstant) return undefined;
  const isWideText = width > 1 && !argument.isRecord && argument.size !== state.run.target.pointerSize;
  const isString = isWideText || (isText(argument) && (textOnly || argument.size === 1));
  if (isString)
    return state.holdsTaint(value.region) ? readText(state, value, isWideText ? width : 1).taint : undefined;
  return taintInside(state, value, spanOfArgument(state, value, argument), textOnly);
}

function argumentsIn(list: Arguments, callee: ProgramFunction, { arguments: passed }: Invocation): number[] {
  return positionsOf(list, callee, passed.length);
}

export function checkSinks(callee: ProgramFunction, invocation: Invocation): void {
  const { state, site, arguments: passed } = invocation;
  for (const sink of callee.rules?.sinks ?? []) {
    for (const position of argumentsIn(sink.arguments, callee, invocation)) {
      const argument = passed[position];
      const isWide =
        argument?.size === state.run.target.wcharSize &&
        callee.declaration.parameters[position]?.spelling.includes('wchar_t');
      const width = callee.rules?.summary?.wide || isWide ? state.run.target.wcharSize : 1;
      if (argument) state.run.listeners.sink(state, site, sink.checker, qualifiedName(callee), argument, width);
    }
  }
}

/** The taint that each propagation passes on, taken before the call changes anything. */
export function propagatedTaints(callee: ProgramFunction, invocation: Invocation): (Taint | undefined)[] {
  const { state, site, arguments: passed } = invocation;
  return (callee.rules?.propagations ?? []).map(({ from, kind }) => {
    if (!from) return state.run.sources.taintFrom(site, kind, callee.declaration.name);
    const sources = argumentsIn(from, callee, invocation).flatMap((position) => passed[position] ?? []);
    const taint = sources.reduce<Taint | undefined>(
      (all, argument) => uniteTaint(all, taintOfArgument(state, argument, false)),
      undefined,
    );
    return withStep(taint, site, `Taint propagated by '${callee.declaration.name}'`);
  });
}

/** Makes what a pointer points to untrusted. An object that owns a buffer, like a string, has that buffer tainted. */
export function taintPointee(state: State, argument: Passed, taint: Taint): void {
  const { value } = argument;
  if (value.kind !== 'pointer') return;
  const span = spanOfArgument(state, value, argument);
  const owned: Pointer[] = [];
  if (argument.isRecord) forEachPointer(state.objectOf(value.region), (pointer) => owned.push(pointer));
  // The table of a class's virtual methods must survive.
  const table =
    argument.isRecord && owned.some(({ region }) => region.isConstant && region.global)
      ? load(state, value, 'ptr')
      : undefined;
  const skipped =
    table?.kind === 'pointer' && table.region.isConstant && table.region.global ? state.run.target.pointerSize : 0;
  const size = span.end - span.start - skipped;
  const target = { ...value, offset: { ...value.offset, constant: value.offset.constant + BigInt(skipped) } };
  storeBytes(state, target, Number.isFinite(size) ? constantTerm(size) : undefined, unknownFill(taint));
}

function propagate({ to }: Propagation, taint: Taint, callee: ProgramFunction, invocation: Invocation): void {
  const { state, arguments: passed, type, result } = invocation;
  for (const position of argumentsIn(to, callee, invocation)) {
    if (position !== RESULT) taintPointee(state, passed[position], taint);
    else if (result)
      taintPointee(state, { value: result.address, type: 'aggregate', size: result.size, isRecord: true }, taint);
    else if (type !== 'void' && type !== 'aggregate') {
      const known = state.result;
      const united = uniteTaint(known?.taint, taint);
      const range =
        known?.kind === 'number' && known.term.parts.length > 0 && type !== 'ptr'
          ? state.rangeOf(known.term)
          : undefined;
      state.result = range ? unknownNumber(state, range, united) : unknownValue(state, type, united);
    }
  }
}

function clean(
  state: State,
  argument: Passed,
  checkers: readonly string[] | undefined,
  change: typeof changeTaint = changeTaint,
): void {
  const { value } = argument;
  if (value.kind === 'pointer') {
    forEachReachable(state, value, spanOfArgument(state, value, argument), ({ region }, span) =>
      change(state, region, span, (taint) => cleanTaint(taint, checkers)),
    );
  } else if (value.kind === 'number') {
    const earlier = value.term.parts.map(({ atom }) => lookUp(state.notes, atom.id)?.cleanedFor ?? []);
    const isForAll = !checkers || earlier.includes('all');
    state.note(value.term, { cleanedFor: isForAll ? 'all' : [...checkers, ...earlier.flat()] });
  }
}

/** The result of a filter is clean, even if it is the very pointer that was passed in. */
function cleanResult({ state, result }: Invocation, checkers: readonly string[] | undefined): void {
  const value: Value | undefined = state.result;
  if (result) clean(state, { value: result.address, type: 'aggregate', size: result.size }, checkers);
  else if (value?.kind === 'pointer' && state.holdsTaint(value.region) && value.region.kind !== 'heap') {
    const taint = cleanTaint(readText(state, value).taint, checkers);
    state.result = unknownValue(state, 'ptr', taint);
  } else if (value?.kind === 'pointer') clean(state, { value, type: 'ptr' }, checkers);
  else if (value) state.result = withTaint(value, cleanTaint(value.taint, checkers));
}

/** All that follows the body: propagations, then filters and validators. */
export function applyRules(
  callee: ProgramFunction,
  invocation: Invocation,
  taints: readonly (Taint | undefined)[],
): void {
  const { state, arguments: passed } = invocation;
  const { propagations = [], filters = [], validators = [] } = callee.rules ?? {};
  propagations.forEach((propagation, index) => {
    const taint = taints[index];
    if (taint) propagate(propagation, taint, callee, invocation);
  });
  for (const { arguments: list, checkers } of filters) {
    for (const position of argumentsIn(list, callee, invocation)) {
      if (position === RESULT) cleanResult(invocation, checkers);
      else clean(state, passed[position], checkers);
    }
  }
  for (const { arguments: list, checkers, when } of validators) {
    const checked = argumentsIn(list, callee, invocation).flatMap((position) => passed[position] ?? []);
    if (!state.result) continue;
    state.watch(truthOf(state, state.result), when === 'zero' ? ONLY_ZERO : NOT_ZERO, (later) => {
      for (const argument of checked) clean(later, argument, checkers, changeTestedTaint);
    });
  }
}
