// The operations that are not linear, on exact integers and on their ranges.
import {
  ANY_VALUE,
  contains,
  highest,
  INFINITY,
  intersect,
  larger,
  lowest,
  NOT_ZERO,
  onlyValue,
  smaller,
  type Ranges,
} from './ranges.js';
import type { Operator } from './terms.js';

export const MAX_SHIFT: bigint = 127n;
const SHIFT_COUNTS: Ranges = [0n, MAX_SHIFT];

/** Undefined where C leaves it so. */
export function compute(operator: Operator, left: bigint, right: bigint): bigint | undefined {
  switch (operator) {
    case 'mul':
      return left * right;
    case 'div':
      return right === 0n ? undefined : left / right;
    case 'rem':
      return right === 0n ? undefined : left % right;
    case 'shl':
      return right < 0n || right > MAX_SHIFT ? undefined : left << right;
    case 'shr':
      return right < 0n || right > MAX_SHIFT ? undefined : left >> right;
    case 'and':
      return left & right;
    case 'or':
      return left | right;
    case 'xor':
      return left ^ right;
    case 'min':
      return smaller(left, right);
    case 'max':
      return larger(left, right);
  }
}

/** For an operation that is monotonic in each operand between the given ends. */
function corners(operator: Operator, left: Ranges, rightEnds: readonly bigint[]): Ranges {
  if (rightEnds.length === 0) return ANY_VALUE;
  let low = INFINITY;
  let high = -INFINITY;
  for (let index = 0; index < rightEnds.length; index++) {
    const end = rightEnds[index];
    if (index > 0 && end === rightEnds[index - 1]) continue;
    const first = compute(operator, lowest(left), end)!;
    const second = compute(operator, highest(left), end)!;
    low = smaller(low, smaller(first, second));
    high = larger(high, larger(first, second));
  }
  return [larger(low, -INFINITY), smaller(high, INFINITY)];
}

/** The least number of the form 2^n - 1 that is not below `value`. */
function allBitsTo(value: bigint): bigint {
  return value <= 0n ? 0n : (1n << BigInt(value.toString(2).length)) - 1n;
}

/** Whether `and` with the mask only rounds numbers up to `high` down to a multiple of a power of two. */
function roundsDown(mask: bigint, high: bigint): boolean {
  const bits = allBitsTo(high);
  return mask !== 0n && ((mask | ((mask & -mask) - 1n)) & bits) === bits;
}

function bitwise(operator: 'and' | 'or' | 'xor', left: Ranges, right: Ranges): Ranges {
  const [leftLow, leftHigh, rightLow, rightHigh] = [lowest(left), highest(left), lowest(right), highest(right)];
  if (operator === 'and' && leftLow >= 0n && rightLow === rightHigh && roundsDown(rightLow, leftHigh))
    return [leftLow & rightLow, leftHigh & rightLow];
  if (leftLow >= 0n && rightLow >= 0n) {
    if (operator === 'and') return [0n, smaller(leftHigh, rightHigh)];
    const high = smaller(allBitsTo(larger(leftHigh, rightHigh)), leftHigh + rightHigh);
    return [operator === 'or' ? larger(leftLow, rightLow) : 0n, high];
  }
  if (operator === 'and' && (leftLow >= 0n || rightLow >= 0n)) return [0n, leftLow >= 0n ? leftHigh : rightHigh];
  const mask = allBitsTo([leftHigh, rightHigh, -leftLow - 1n, -rightLow - 1n].reduce(larger));
  const range: Ranges = [-mask - 1n, operator === 'and' ? larger(leftHigh, rightHigh) : mask];
  return operator === 'or' && !(contains(left, 0n) && contains(right, 0n)) ? intersect(range, NOT_ZERO) : range;
}

export function operationRange(operator: Operator, left: Ranges, right: Ranges): Ranges {
  const [leftValue, rightValue] = [onlyValue(left), onlyValue(right)];
  if (leftValue !== undefined && rightValue !== undefined) {
    const value = compute(operator, leftValue, rightValue);
    return value === undefined ? ANY_VALUE : [value, value];
  }
  switch (operator) {
    case 'mul': {
      const range = corners(operator, left, [lowest(right), highest(right)]);
      return contains(left, 0n) || contains(right, 0n) ? range : intersect(range, NOT_ZERO);
    }
    case 'div':
      return corners(operator, left, intersect(right, NOT_ZERO));
    case 'rem': {
      const limit = larger(1n, larger(highest(right), -lowest(right))) - 1n;
      return [larger(smaller(lowest(left), 0n), -limit), smaller(larger(highest(left), 0n), limit)];
    }
    case 'shl':
    case 'shr':
      return corners(operator, left, intersect([lowest(right), highest(right)], SHIFT_COUNTS));
    case 'min':
    case 'max':
      return corners(operator, left, [lowest(right), highest(right)]);
    default:
      return bitwise(operator, left, right);
  }
}
