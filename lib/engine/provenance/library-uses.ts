// What the effects of a library call mean for the map: the input that the caller works on, and where it goes out.
import type { Effect, Expression, OutputUse } from '../../rules/summary.js';
import { termOf } from '../conversions.js';
import type { LibraryCall } from '../library/call.js';
import { streamOf, taintOfValue } from '../library/input.js';
import { formatArguments, printedTaint } from '../library/print.js';
import { valueOf } from '../numbers/constraints.js';
import type { Taint } from '../taint/labels.js';
import { calledModel, locationOf } from '../taint/trace.js';
import type { UseRecorder } from './recorder.js';

const DESCRIPTORS: ReadonlyMap<bigint | undefined, string> = new Map([
  [1n, 'stdout'],
  [2n, 'stderr'],
]);

function channelOf(call: LibraryCall, { handle, channel }: OutputUse): string {
  if (!handle) return channel ?? 'unknown';
  const { state } = call;
  const value = call.value(handle);
  const stream = streamOf(state, value);
  if (stream) return stream.kind;
  if (value.kind !== 'pointer') return DESCRIPTORS.get(valueOf(state.constraints, termOf(state, value))) ?? 'unknown';
  // Each C library spells the globals behind these two macros in its own way.
  const origin = value.region.pointer;
  const global = origin?.kind === 'content' ? origin.region.global : value.region.global;
  return /std(?:out|err)/.exec(global?.variable.name ?? '')?.[0] ?? 'unknown';
}

/** Of `size` bytes at an address; without a size, of a string or a number. */
function taintAt(call: LibraryCall, address: Expression, size: Expression | undefined): Taint | undefined {
  const value = call.value(address);
  return size ? call.taintOfBytes(value, call.term(size)) : taintOfValue(call, value);
}

/** The data that the effect has read, or has put in the caller's memory. */
function taintsOf(call: LibraryCall, effect: Effect): (Taint | undefined)[] {
  switch (effect.kind) {
    case 'read':
      return [taintAt(call, effect.from, effect.size)];
    case 'copy':
    case 'write':
      return [taintAt(call, effect.to, effect.size)];
    case 'writeString':
      return [taintAt(call, effect.to, undefined)];
    case 'copyString':
      return [taintAt(call, effect.from, undefined)];
    case 'print':
      return [printedTaint(call, effect)];
    case 'scan':
      return formatArguments(call, effect).map(({ value }) => taintOfValue(call, value));
    default:
      return [];
  }
}

/** Call it after the effect has been applied. */
export function recordEffect(recorder: UseRecorder, call: LibraryCall, effect: Effect): void {
  const { state, site } = call;
  const use = 'output' in effect ? effect.output : undefined;
  for (const taint of taintsOf(call, effect)) {
    if (!use || !taint) recorder.handles(state, site, taint);
    else {
      const name = site.frame.function.definition.origin === 'model' ? calledModel(site) : call.name;
      recorder.outputs(state, site, taint, { ...locationOf(site), channel: channelOf(call, use), name });
    }
  }
}
