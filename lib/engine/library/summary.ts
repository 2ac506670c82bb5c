// Runs a call by its summary.
import type { ProgramFunction } from '../../flow/program.js';
import type { Effect, Summary } from '../../rules/summary.js';
import type { CallOutcome, Invocation, Invoker, Passed } from '../calls/invocation.js';
import { truthOf, unknownValue } from '../conversions.js';
import { lookUp } from '../int-map.js';
import { withStringFact } from '../memory/edits.js';
import { unknownFill } from '../memory/object.js';
import { fixedOffset } from '../memory/spans.js';
import { store, storeBytes } from '../memory/store.js';
import { BOOLEAN, NOT_ZERO } from '../numbers/ranges.js';
import { add, constantTerm, times } from '../numbers/terms.js';
import { recordEffect } from '../provenance/library-uses.js';
import type { State } from '../state.js';
import type { Value } from '../values.js';
import { LibraryCall } from './call.js';
import { demandBytes, demandElement, demandText } from './demands.js';
import { seekableStream, setPosition, streamOf } from './input.js';
import { valueOfOutcome } from './outcomes.js';
import { print } from './print.js';
import { scan } from './scan.js';
import { copy, copyString, fill, write, writeString } from './writes.js';

type Of<Kind extends Effect['kind']> = Effect & { kind: Kind };

const FROM_START = 0;
const FROM_HERE = 1;

function seek(call: LibraryCall, effect: Of<'seek'>): void {
  const { state } = call;
  const offset = effect.offset && fixedOffset(state, call.term(effect.offset));
  const whence = effect.whence ? fixedOffset(state, call.term(effect.whence)) : FROM_START;
  const find = whence === FROM_START && offset !== undefined ? seekableStream : streamOf;
  const stream = find(state, call.value(effect.handle));
  const base =
    whence === FROM_START ? 0 : whence === FROM_HERE && stream ? lookUp(state.positions, stream.id) : undefined;
  setPosition(state, stream, base === undefined || offset === undefined ? undefined : base + offset);
}

function markCanonical(call: LibraryCall, { path }: Of<'canonicalPath'>): void {
  const { state } = call;
  const string = call.value(path);
  if (string.kind !== 'pointer') return;
  const end = add(string.offset, times(call.text(path).length, BigInt(call.width)));
  state.setObject(
    string.region,
    withStringFact(state.objectOf(string.region), { start: string.offset, end, isExact: true, isCanonical: true }),
  );
}

function passed(value: Value): Passed {
  return { value, type: value.kind === 'pointer' ? 'ptr' : value.kind === 'float' ? 'f64' : 'i64' };
}

/** The states after the callback has run once. If it never returns, as a thread need not, the state before it. */
function callBack(call: LibraryCall, effect: Of<'call'>, invoke: Invoker): State[] {
  const { state, site } = call;
  const pointer = call.value(effect.function);
  const target = pointer.kind === 'pointer' ? pointer.region.function : undefined;
  if (!target) return [state];
  const values = effect.arguments.map((argument) => call.value(argument));
  for (const outcome of effect.made ?? []) {
    const type = target.declaration.parameters[values.length]?.type ?? 'i64';
    values.push(valueOfOutcome(call, outcome, type === 'aggregate' ? 'ptr' : type));
  }
  const { returned } = invoke(target, [
    { state: state.fork(), site, arguments: values.map(passed), type: 'void', result: undefined },
  ]);
  return returned.length > 0 ? returned : [state];
}

/** False if the path ends here. */
function apply(call: LibraryCall, effect: Exclude<Effect, { kind: 'call' }>): boolean {
  const { state, site } = call;
  const { listeners } = state.run;
  if (effect.kind === 'assume') return state.assume(truthOf(state, call.value(effect.condition)), NOT_ZERO);
  if (effect.kind === 'write') write(call, effect);
  else if (effect.kind === 'writeString') writeString(call, effect);
  else if (effect.kind === 'read' && effect.size)
    demandBytes(call, [call.value(effect.from)], call.number(effect.size));
  else if (effect.kind === 'read') demandText(call, call.value(effect.from));
  else if (effect.kind === 'copy') copy(call, effect);
  else if (effect.kind === 'fill') fill(call, effect);
  else if (effect.kind === 'copyString') copyString(call, effect);
  else if (effect.kind === 'print') print(call, effect);
  else if (effect.kind === 'scan') scan(call, effect);
  else if (effect.kind === 'seek') seek(call, effect);
  else if (effect.kind === 'canonicalPath') markCanonical(call, effect);
  else if (effect.kind === 'index') demandElement(call, call.number(effect.index), call.term(effect.count));
  else if (effect.kind === 'repeat') listeners.loopBound(state, site, call.number(effect.count));
  else if (effect.kind === 'store') {
    const [to, type] = [call.value(effect.to), call.typeOf(effect.type)];
    if (to.kind === 'pointer') store(state, to, type, valueOfOutcome(call, effect.value, type));
  }
  return true;
}

function applyFrom(call: LibraryCall, first: number, invoke: Invoker): State[] {
  const { state, summary, invocation } = call;
  for (let index = first; index < summary.effects.length; index++) {
    const effect = summary.effects[index];
    if (effect.guard && call.isZero(call.value(effect.guard))) continue;
    if (effect.kind !== 'call') {
      if (!apply(call, effect)) return [];
      if (state.run.recorder) recordEffect(state.run.recorder, call, effect);
      continue;
    }
    return callBack(call, effect, invoke).flatMap((after) => {
      const resumed = new LibraryCall(call.callee, summary, { ...invocation, state: after });
      resumed.result = call.result;
      return applyFrom(resumed, index + 1, invoke);
    });
  }
  const { type } = invocation;
  const isScalar = type !== 'void' && type !== 'aggregate';
  state.result = isScalar
    ? (call.result ?? unknownValue(state, type, undefined, { kind: 'result', callee: call.name }))
    : undefined;
  return [state];
}

export function runSummary(
  callee: ProgramFunction,
  summary: Summary,
  invocation: Invocation,
  invoke: Invoker,
): CallOutcome {
  const call = new LibraryCall(callee, summary, invocation);
  const { type, state } = invocation;
  if (summary.result) {
    const result = valueOfOutcome(call, summary.result, type === 'void' || type === 'aggregate' ? 'i64' : type);
    const isOwn =
      result.kind === 'pointer' &&
      (summary.result.kind === 'value' || summary.result.kind === 'inside' || result.region.address.range[0] > 0n);
    call.result =
      summary.mayFail && isOwn && !result.presence
        ? { ...result, presence: state.symbols.fresh(BOOLEAN).term }
        : result;
  }
  if (invocation.result) {
    // To the effects, `result` is where the struct is returned.
    const { address, size } = invocation.result;
    storeBytes(state, address, constantTerm(size), unknownFill(call.result?.taint));
    call.result = address;
  }
  return { returned: applyFrom(call, 0, invoke), thrown: [] };
}
