// In `n < 10 ? n : 10`, the constant stands in for an input of 10, so input has chosen it like any other value.
import type { Compare } from '../../ir/instructions.js';
import { contains } from '../numbers/ranges.js';
import { constantOf } from '../numbers/terms.js';
import type { State } from '../state.js';
import { numberValue, type NumberValue, type Value } from '../values.js';

/** An untrusted number, and the constant that the last branch compared it with. */
export interface Clamp {
  readonly number: NumberValue;
  readonly limit: bigint;
}

export function clampOf({ operator }: Compare, left: Value, right: Value): Clamp | undefined {
  if (operator === 'eq' || operator === 'ne' || left.kind !== 'number' || right.kind !== 'number') return undefined;
  const [number, other] = left.taint ? [left, right] : [right, left];
  const limit = constantOf(other.term);
  return number.taint && !other.taint && limit !== undefined && limit > 1n ? { number, limit } : undefined;
}

/** The value to assign in place of `value`. */
export function clamped(state: State, clamp: Clamp | undefined, value: Value): Value {
  if (!clamp || value.kind !== 'number' || value.taint || constantOf(value.term) !== clamp.limit) return value;
  const { number, limit } = clamp;
  if (!contains(state.rangeOf(number.term), limit) || state.run.isExhaustive) return value;
  return numberValue(state.symbols.fresh([limit, limit], { isChecked: true }).term, number.taint);
}
