// Where the data of a library call comes from: streams, and other arguments.
import type { Derivation, Expression, StreamUse } from '../../rules/summary.js';
import { lookUp, withEntry } from '../int-map.js';
import { isScalar } from '../memory/object.js';
import { fixedOffset } from '../memory/spans.js';
import { readText } from '../memory/strings.js';
import { valueOf } from '../numbers/constraints.js';
import { atomOf, type Term } from '../numbers/terms.js';
import type { State } from '../state.js';
import { taintOfNumber } from '../taint/active.js';
import { ALL_CHARACTERS, characterMask, excluding, uniteTaint, type Taint } from '../taint/labels.js';
import type { Stream } from '../taint/streams.js';
import type { Value } from '../values.js';
import type { LibraryCall } from './call.js';

const STANDARD_INPUT = 0n;
const NO_DESCRIPTOR = -1n;

export function streamOf(state: State, handle: Value): Stream | undefined {
  if (handle.kind === 'pointer') return handle.region.stream;
  if (handle.kind === 'float') return undefined;
  const atom = atomOf(handle.term);
  const own = atom?.origin.kind === 'wrap' ? atomOf(atom.origin.of) : atom;
  if (own?.stream) return own.stream;
  return valueOf(state.constraints, handle.term) === STANDARD_INPUT
    ? state.run.sources.standardStream('stdin')
    : undefined;
}

export function setPosition(state: State, stream: Stream | undefined, position: number | undefined): void {
  if (stream && position !== lookUp(state.positions, stream.id))
    state.positions = withEntry(state.positions, stream.id, position);
}

/** For a handle, or an object that holds handles, that unknown code gets hold of. */
export function losePositions(state: State, value: Value): void {
  const held = value.kind === 'pointer' ? state.objectOf(value.region).cells.filter(isScalar) : [];
  for (const handle of [value, ...held.map((cell) => cell.value)]) {
    const stream = streamOf(state, handle);
    // Any zero could be taken for the descriptor of standard input.
    if (handle.kind === 'pointer' || stream?.opened) setPosition(state, stream, undefined);
  }
}

/** The stream of a handle that is moved to a known position. One that came from elsewhere is then known to be a file. */
export function seekableStream(state: State, handle: Value): Stream | undefined {
  const holder = handle.kind === 'pointer' ? handle.region : handle.kind === 'number' ? atomOf(handle.term) : undefined;
  return streamOf(state, handle) ?? (holder && (holder.stream = state.run.sources.openStream('file', undefined)));
}

/** Data that a call hands to the program. */
export interface Delivery {
  readonly taint: Taint | undefined;
  /** The position in the input of its first byte, if known. */
  readonly inputOffset: number | undefined;
}

/** `size` is how many bytes the call takes from the stream: null for none, undefined for an unknown number. */
export function readInput(call: LibraryCall, use: StreamUse, size: Term | null | undefined): Delivery {
  const { state, site } = call;
  const handle = use.handle && call.value(use.handle);
  if (
    handle?.kind === 'number' &&
    handle.term.parts.length === 0 &&
    BigInt.asIntN(64, handle.term.constant) === NO_DESCRIPTOR
  ) {
    return { taint: undefined, inputOffset: undefined };
  }
  const stream = handle
    ? streamOf(state, handle)
    : use.kind === 'stdin'
      ? state.run.sources.standardStream('stdin')
      : undefined;
  const position = use.offset
    ? fixedOffset(state, call.term(use.offset))
    : stream && lookUp(state.positions, stream.id);
  const count = size ? fixedOffset(state, size) : undefined;
  // A socket often delivers less than was asked for, which for a file happens only at its end.
  const mayBeShort = (stream?.kind === 'network' || stream?.kind === 'local-socket') && count !== 1;
  if (size !== null && !use.offset) {
    setPosition(
      state,
      stream,
      position === undefined || count === undefined || use.isTransformed || mayBeShort ? undefined : position + count,
    );
  }
  const inputOffset = use.isTransformed || size === null ? undefined : position;
  // A count of bytes is untrusted, but it is made of none of them.
  const bytes =
    size === null ? [] : inputOffset !== undefined && count ? [inputOffset, inputOffset + count] : undefined;
  const taint = state.run.sources.taintFrom(site, stream?.kind ?? use.kind, call.shownName, stream, bytes);
  if (stream) state.run.recorder?.delivers(stream.id, taint);
  state.run.drivenLoops.noteInput(state, taint);
  return { taint, inputOffset };
}

export function taintOfValue(call: LibraryCall, value: Value): Taint | undefined {
  const { state } = call;
  if (value.kind !== 'pointer') return taintOfNumber(state, value);
  return state.holdsTaint(value.region) ? readText(state, value, call.width).taint : undefined;
}

export function restrictedTo(taint: Taint | undefined, alphabet: string | undefined): Taint | undefined {
  return alphabet === undefined ? taint : excluding(taint, ALL_CHARACTERS & ~characterMask(alphabet));
}

/** A handle that is also among `from` is a buffer. One that the path has made holds only what was put into it. */
function isOwnBuffer(call: LibraryCall, { handle }: StreamUse, from: readonly Expression[]): boolean {
  if (
    handle?.kind !== 'argument' ||
    !from.some((source) => source.kind === 'argument' && source.index === handle.index)
  )
    return false;
  const buffer = call.value(handle);
  return buffer.kind === 'pointer' && buffer.region.kind === 'heap';
}

export function deliver(
  call: LibraryCall,
  { from = [], input, alphabet }: Derivation,
  size: Term | null | undefined,
): Delivery {
  const passed = from.reduce<Taint | undefined>(
    (taint, source) => uniteTaint(taint, taintOfValue(call, call.value(source))),
    undefined,
  );
  const read = input && !isOwnBuffer(call, input, from) ? readInput(call, input, size) : undefined;
  const taint = restrictedTo(uniteTaint(read?.taint, call.traced(passed)), alphabet);
  return { taint, inputOffset: passed ? undefined : read?.inputOffset };
}
