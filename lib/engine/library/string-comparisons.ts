// Compares strings. One that equals a trusted string is trusted.
import type { Outcome } from '../../rules/summary.js';
import { knownText, readText } from '../memory/strings.js';
import { isAtMost, valueOf } from '../numbers/constraints.js';
import { TYPE_RANGES } from '../numbers/ranges.js';
import { constantTerm, termKey } from '../numbers/terms.js';
import { uniteTaint } from '../taint/labels.js';
import { constantValue, numberValue, type Value } from '../values.js';
import type { LibraryCall } from './call.js';
import { cleanAsPath, contentKey, isCanonical, trustText, whenZero } from './tested-text.js';

type Of<Kind extends Outcome['kind']> = Outcome & { kind: Kind };

function compareKnown(
  left: string,
  right: string,
  limit: number | undefined,
  ignoresCase: boolean | undefined,
): number {
  const [first, second] = [left, right].map((text) => (ignoresCase ? text.toLowerCase() : text).slice(0, limit));
  return first < second ? -1 : first > second ? 1 : 0;
}

export function compare(call: LibraryCall, outcome: Of<'comparison'>): Value {
  const { state, width } = call;
  const sides = [call.value(outcome.left), call.value(outcome.right)];
  const limitTerm = outcome.limit && call.term(outcome.limit);
  const limit = limitTerm && valueOf(state.constraints, limitTerm);
  const known = sides.map((side) => knownText(state, side, width));
  const [first, second] = known;
  const covers = (text: string): boolean => !outcome.bytes || Number(limit) <= text.length + 1;
  if (limit === 0n) return constantValue(0);
  if (
    first !== undefined &&
    second !== undefined &&
    (!limitTerm || limit !== undefined) &&
    covers(first) &&
    covers(second)
  ) {
    const order = compareKnown(first, second, limit === undefined ? undefined : Number(limit), outcome.ignoreCase);
    if (order === 0) return constantValue(0);
    return numberValue(state.symbols.fresh(order < 0 ? [TYPE_RANGES.i32[0], -1n] : [1n, TYPE_RANGES.i32[1]]).term);
  }
  const texts = sides.map((side) =>
    side.kind === 'pointer' && state.holdsTaint(side.region) ? readText(state, side, width) : undefined,
  );
  const taints = texts.map((text) => text?.taint);
  const taint = uniteTaint(taints[0], taints[1]);
  const key = `${call.name} ${sides.map((side) => contentKey(state, side)).join(' ')} ${limitTerm && termKey(limitTerm)} ${Boolean(taint)}`;
  const { term } = state.symbols.intern(key, () =>
    state.symbols.fresh(TYPE_RANGES.i32, taint && { isChecked: true, reach: [-1n, 1n] }),
  );

  sides.forEach((side, index) => {
    if (side.kind !== 'pointer' || !taints[index] || taints[1 - index]) return;
    const other = known[1 - index];
    const { length } = texts[index]!;
    const passesEnd = !limitTerm || (other !== undefined && limit !== undefined && limit > other.length);
    const isWhole = passesEnd || isAtMost(state.constraints, length, limitTerm);
    // Where the terminator was not compared there may be none: the bytes may be a field at the end of a header.
    const isSpelled = passesEnd && !outcome.ignoreCase;
    if (isWhole) whenZero(state, term, side, (later) => trustText(later, side, width, isSpelled ? other : undefined));
    else if (isCanonical(state, side)) whenZero(state, term, side, (later) => cleanAsPath(later, side, width));
  });
  if (!taint || limit === undefined) return numberValue(term, taint);
  const compared = sides.map((side) => call.taintOfBytes(side, constantTerm(limit * BigInt(width))));
  return numberValue(term, uniteTaint(compared[0], compared[1]));
}
