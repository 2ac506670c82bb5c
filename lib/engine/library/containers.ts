// The new objects that strings and containers move to when they are copied or grow.
import type { Expression, Outcome } from '../../rules/summary.js';
import { copyBytes } from '../memory/copy.js';
import { ZERO_FILL } from '../memory/object.js';
import { fixedOffset } from '../memory/spans.js';
import { storeBytes } from '../memory/store.js';
import { readText, writeText } from '../memory/strings.js';
import { isAtMost } from '../numbers/constraints.js';
import { add, constantTerm, plus, times, ZERO, type Term } from '../numbers/terms.js';
import { uniteTaint, type Taint } from '../taint/labels.js';
import { movedBy, pointerTo, type Pointer, type Value } from '../values.js';
import type { LibraryCall } from './call.js';

type Of<Kind extends Outcome['kind']> = Outcome & { kind: Kind };

/** `size` counts characters. */
interface Piece {
  readonly from: Value;
  readonly size: Term;
}

function newBlock({ state }: LibraryCall, extent: Term | undefined): Pointer {
  const region = state.run.regions.allocate('heap', '', extent, { isNeverNull: true });
  state.setObject(region, region.initial);
  return pointerTo(region);
}

export function clone(call: LibraryCall, outcome: Of<'clone'>): Value {
  const { state } = call;
  const original = call.value(outcome.of);
  if (original.kind !== 'pointer') return newBlock(call, undefined);
  const { region, offset } = original;
  if (outcome.isUnbounded && !region.extent) return original;
  const copy = newBlock(call, outcome.isUnbounded ? undefined : region.extent);
  state.setObject(copy.region, state.objectOf(region));
  return movedBy(copy, offset);
}

/** What is known of a string as a whole, such as what follows its last slash, holds for a piece within it. */
function taintOfPiece(call: LibraryCall, { from, size }: Piece): Taint | undefined {
  const { state, width } = call;
  if (from.kind !== 'pointer' || !state.holdsTaint(from.region)) return undefined;
  if (state.objectOf(from.region).strings.some((fact) => fact.excluded)) {
    const text = readText(state, from, width);
    if (isAtMost(state.constraints, size, text.length)) return text.taint;
  }
  return call.taintOfBytes(from, times(size, BigInt(width)));
}

function pieceOf(call: LibraryCall, { from, size }: { from: Expression; size: Expression }): Piece {
  return { from: call.value(from), size: call.term(size) };
}

export function join(call: LibraryCall, outcome: Of<'join'>): Value {
  const { state, width } = call;
  const all = outcome.pieces.map((piece) => pieceOf(call, piece));
  const length = all.reduce((sum, { size }) => add(sum, size), ZERO);
  const pieces = all.filter(({ size }) => fixedOffset(state, size) !== 0);
  const extent = times(plus(length, 1), BigInt(width));
  const result = newBlock(call, extent);
  const counts = pieces.map(({ size }) => fixedOffset(state, size) ?? -1);
  if (counts.some((count) => count < 0)) {
    const taint = pieces.reduce<Taint | undefined>(
      (sum, piece) => uniteTaint(sum, taintOfPiece(call, piece)),
      undefined,
    );
    writeText(state, result, { length, taint: call.traced(taint) }, width);
    return result;
  }
  storeBytes(state, result, undefined, ZERO_FILL);
  let offset = 0;
  pieces.forEach(({ from }, index) => {
    const [to, size] = [movedBy(result, constantTerm(offset)), counts[index] * width];
    if (from.kind === 'pointer') copyBytes(state, to, from, constantTerm(size), (taint) => call.traced(taint));
    offset += size;
  });
  return result;
}
