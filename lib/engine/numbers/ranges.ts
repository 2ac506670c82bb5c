import type { ScalarType } from '../../ir/instructions.js';

/** A set of integers: the inclusive ends of disjoint intervals, ascending. */
export type Ranges = readonly bigint[];

/** Beyond any value that a program can compute. */
export const INFINITY: bigint = 1n << 300n;

export const NO_VALUES: Ranges = [];
export const ANY_VALUE: Ranges = [-INFINITY, INFINITY];
export const ONLY_ZERO: Ranges = [0n, 0n];
export const NOT_ZERO: Ranges = [-INFINITY, -1n, 1n, INFINITY];
export const NOT_NEGATIVE: Ranges = [0n, INFINITY];
export const BOOLEAN: Ranges = [0n, 1n];

const MAX_INTERVALS = 24;

function signed(bits: bigint): Ranges {
  return [-(1n << (bits - 1n)), (1n << (bits - 1n)) - 1n];
}

function unsigned(bits: bigint): Ranges {
  return [0n, (1n << bits) - 1n];
}

export const TYPE_RANGES: Readonly<Record<ScalarType, Ranges>> = {
  bool: BOOLEAN,
  i8: signed(8n),
  u8: unsigned(8n),
  i16: signed(16n),
  u16: unsigned(16n),
  i32: signed(32n),
  u32: unsigned(32n),
  i64: signed(64n),
  u64: unsigned(64n),
  i128: signed(128n),
  u128: unsigned(128n),
  ptr: unsigned(64n),
  f32: ANY_VALUE,
  f64: ANY_VALUE,
  f128: ANY_VALUE,
};

export function smaller(left: bigint, right: bigint): bigint {
  return left < right ? left : right;
}

export function larger(left: bigint, right: bigint): bigint {
  return left > right ? left : right;
}

export function floorDivide(dividend: bigint, divisor: bigint): bigint {
  const quotient = dividend / divisor;
  return dividend % divisor !== 0n && dividend < 0n !== divisor < 0n ? quotient - 1n : quotient;
}

export function interval(low: bigint, high: bigint): Ranges {
  return low <= high ? [low, high] : NO_VALUES;
}

export function lowest(ranges: Ranges): bigint {
  return ranges[0];
}

export function highest(ranges: Ranges): bigint {
  return ranges[ranges.length - 1];
}

export function onlyValue(ranges: Ranges): bigint | undefined {
  return ranges.length === 2 && ranges[0] === ranges[1] ? ranges[0] : undefined;
}

/** The value between the ends of `ranges` that is nearest to `value`. */
export function clamp(value: bigint, ranges: Ranges): bigint {
  return larger(lowest(ranges), smaller(highest(ranges), value));
}

export function contains(ranges: Ranges, value: bigint): boolean {
  for (let index = 0; index < ranges.length; index += 2) if (value <= ranges[index + 1]) return value >= ranges[index];
  return false;
}

export function isSubset(inner: Ranges, outer: Ranges): boolean {
  if (inner === outer) return true;
  let position = 0;
  for (let index = 0; index < inner.length; index += 2) {
    while (position < outer.length && outer[position + 1] < inner[index]) position += 2;
    if (position >= outer.length || outer[position] > inner[index] || outer[position + 1] < inner[index + 1]) {
      return false;
    }
  }
  return true;
}

/** `left` itself when it loses nothing. */
export function intersect(left: Ranges, right: Ranges): Ranges {
  if (isSubset(left, right)) return left;
  const result: bigint[] = [];
  for (let i = 0, j = 0; i < left.length && j < right.length;) {
    const low = larger(left[i], right[j]);
    const high = smaller(left[i + 1], right[j + 1]);
    if (low <= high) result.push(low, high);
    if (left[i + 1] < right[j + 1]) i += 2;
    else j += 2;
  }
  return result;
}

/** `left` itself when it gains nothing. A result in very many pieces has its gaps filled. */
export function unite(left: Ranges, right: Ranges): Ranges {
  if (isSubset(right, left)) return left;
  const result: bigint[] = [];
  for (let i = 0, j = 0; i < left.length || j < right.length;) {
    const takesLeft = j >= right.length || (i < left.length && left[i] <= right[j]);
    const low = takesLeft ? left[i] : right[j];
    const high = takesLeft ? left[i + 1] : right[j + 1];
    if (takesLeft) i += 2;
    else j += 2;
    const last = result.length - 1;
    if (last >= 0 && low <= result[last] + 1n) result[last] = larger(result[last], high);
    else result.push(low, high);
  }
  return result.length > 2 * MAX_INTERVALS ? [lowest(result), highest(result)] : result;
}

export function complement(ranges: Ranges): Ranges {
  const result: bigint[] = [];
  let next = -INFINITY;
  for (let index = 0; index < ranges.length; index += 2) {
    if (ranges[index] > next) result.push(next, ranges[index] - 1n);
    next = ranges[index + 1] + 1n;
  }
  if (next < INFINITY) result.push(next, INFINITY);
  return result;
}

export function shift(ranges: Ranges, amount: bigint): Ranges {
  return amount === 0n ? ranges : ranges.map((end) => end + amount);
}

/** Covers every `value * factor`. */
export function scale(ranges: Ranges, factor: bigint): Ranges {
  if (factor === 1n) return ranges;
  const scaled = ranges.map((end) => end * factor);
  return factor < 0n ? scaled.reverse() : scaled;
}

/** Exactly the values whose product with `factor` is in `ranges`. */
export function unscale(ranges: Ranges, factor: bigint): Ranges {
  if (factor === 1n) return ranges;
  if (factor < 0n) return unscale(scale(ranges, -1n), -factor);
  let result = NO_VALUES;
  for (let index = 0; index < ranges.length; index += 2) {
    result = unite(result, interval(-floorDivide(-ranges[index], factor), floorDivide(ranges[index + 1], factor)));
  }
  return result;
}

function modulusOf(type: Ranges): bigint {
  return highest(type) - lowest(type) + 1n;
}

/** What must be added to `value` to bring it into the range of a type, as wrap-around does. */
export function wrapOffset(value: bigint, type: Ranges): bigint {
  const modulus = modulusOf(type);
  return -floorDivide(value - lowest(type), modulus) * modulus;
}

export function wrapRanges(ranges: Ranges, type: Ranges): Ranges {
  if (isSubset(ranges, type)) return ranges;
  const modulus = modulusOf(type);
  if (highest(ranges) - lowest(ranges) >= 2n * modulus) return type;
  const first = shift(ranges, wrapOffset(lowest(ranges), type));
  return [0n, modulus, 2n * modulus].map((turn) => intersect(shift(first, -turn), type)).reduce(unite);
}

/** The values of `candidates` that wrap around into `wrapped`; all of them if they span many turns. */
export function unwrapRanges(wrapped: Ranges, type: Ranges, candidates: Ranges): Ranges {
  const modulus = modulusOf(type);
  if (highest(candidates) - lowest(candidates) >= 2n * modulus) return candidates;
  const first = shift(wrapped, -wrapOffset(lowest(candidates), type));
  return intersect(candidates, [0n, modulus, 2n * modulus].map((turn) => shift(first, turn)).reduce(unite));
}
