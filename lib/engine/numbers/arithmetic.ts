// C's integer arithmetic on terms.
import type { BinaryOperator, Comparison } from '../../ir/instructions.js';
import { quickRange, rangeOf, withoutIdleWraps } from './constraints.js';
import { laterInfluence, type Knowledge } from './influence.js';
import { compute } from './operations.js';
import {
  ANY_VALUE,
  BOOLEAN,
  highest,
  INFINITY,
  intersect,
  isSubset,
  lowest,
  NOT_ZERO,
  ONLY_ZERO,
  onlyValue,
  wrapOffset,
  type Ranges,
} from './ranges.js';
import { highestReach } from './reach.js';
import { FREE_INPUT, MEASURE, type Symbols } from './symbols.js';
import {
  add,
  atomOf,
  commonFactor,
  constantOf,
  constantTerm,
  dependsOnInput,
  isMeasure,
  ONE,
  plus,
  sameTerm,
  subtract,
  termKey,
  times,
  weightOf,
  ZERO,
  type Operator,
  type Origin,
  type Term,
} from './terms.js';

/** All that arithmetic needs of a state. */
export interface Numbers extends Knowledge {
  readonly symbols: Symbols;
}

/** A term that is computed from more atoms than this is replaced by its range, so that queries stay cheap. */
const MAX_WEIGHT = 12;
const WIDE_TYPE = 1n << 31n;

/** What `left - right` must be for each comparison to hold. */
export const DIFFERENCES: Readonly<Record<Comparison, Ranges>> = {
  eq: ONLY_ZERO,
  ne: NOT_ZERO,
  lt: [-INFINITY, -1n],
  le: [-INFINITY, 0n],
  gt: [1n, INFINITY],
  ge: [0n, INFINITY],
};

function simplified(numbers: Numbers, term: Term): Term {
  if (weightOf(term) <= MAX_WEIGHT) return term;
  return numbers.symbols.fresh(quickRange(numbers.constraints, term), laterInfluence([[numbers, term]])).term;
}

function derive(numbers: Numbers, key: string, range: Ranges, origin: Origin, operands: readonly Term[]): Term {
  const { symbols } = numbers;
  return symbols.intern(key, () => {
    const inputs = operands.filter(dependsOnInput);
    const influence = inputs.length === 0 ? undefined : inputs.every(isMeasure) ? MEASURE : FREE_INPUT;
    const weight = operands.reduce((sum, operand) => sum + weightOf(operand), 1);
    return symbols.fresh(range, influence, origin, weight);
  }).term;
}

/** Whether input alone cannot push the term out of a wide type; a trusted size is taken not to be near its limit. */
function staysInWideType({ constraints }: Numbers, term: Term, range: Ranges, type: Ranges): boolean {
  if (highest(type) < WIDE_TYPE - 1n || lowest(range) < lowest(type) || !dependsOnInput(term)) return false;
  return highestReach(constraints, term, { trustsMeasures: true }) <= highest(type);
}

/** Brings a number into the range of a type, as unsigned arithmetic and conversions do. */
export function wrapInto(numbers: Numbers, term: Term, type: Ranges): Term {
  const { constraints } = numbers;
  if (term.parts.length === 0) {
    return term.constant >= type[0] && term.constant <= type[1] ? term : plus(term, wrapOffset(term.constant, type));
  }
  if (isSubset(quickRange(constraints, term), type)) return term;

  // Wrapping in a type that is at least as wide changes nothing that this one keeps.
  const span = highest(type) - lowest(type);
  let inner = term;
  for (const { atom, factor } of term.parts) {
    if (atom.origin.kind === 'wrap' && highest(atom.range) - lowest(atom.range) >= span) {
      inner = add(inner, times(subtract(atom.origin.of, atom.term), factor));
    }
  }
  if (inner.constant > span / 2n || inner.constant < -span / 2n) {
    inner = plus(inner, wrapOffset(inner.constant, [-(span + 1n) / 2n, span / 2n]));
  }
  let trusted: Term | undefined;
  for (const candidate of inner === term ? [term] : [term, inner]) {
    const range = rangeOf(constraints, candidate);
    const offset = wrapOffset(lowest(range), type);
    if (highest(range) + offset <= highest(type)) return plus(candidate, offset);
    if (!trusted && staysInWideType(numbers, candidate, range, type)) trusted = candidate;
  }
  if (trusted) return trusted;
  // A test of `(unsigned)n` must say something of `n`, also where that was cut from a wider number.
  const cut = atomOf(term);
  const changesSign = cut?.origin.kind === 'wrap' && cut.influence && highest(cut.range) - lowest(cut.range) === span;
  const of = changesSign ? term : simplified(numbers, inner);
  return derive(numbers, `w${lowest(type)}:${highest(type)}:${termKey(of)}`, type, { kind: 'wrap', of }, [of]);
}

function withoutIdentity(numbers: Numbers, operator: Operator, left: Term, constant: bigint): Term | undefined {
  const range = (): Ranges => rangeOf(numbers.constraints, left);
  const divides = (divisor: bigint): boolean =>
    left.constant % divisor === 0n && commonFactor(left.parts) % divisor === 0n;
  switch (operator) {
    case 'mul':
      return times(left, constant);
    case 'shl':
      return constant >= 0n && constant < 128n ? times(left, 1n << constant) : undefined;
    case 'or':
      return constant === -1n ? constantTerm(-1) : constant === 0n ? left : undefined;
    case 'shr':
    case 'xor':
      return constant === 0n ? left : undefined;
    case 'and':
      if (constant === 0n) return ZERO;
      return constant === -1n || ((constant & (constant + 1n)) === 0n && isSubset(range(), [0n, constant]))
        ? left
        : undefined;
    case 'div':
      if (constant === 0n || !divides(constant)) return undefined;
      return {
        parts: left.parts.map(({ atom, factor }) => ({ atom, factor: factor / constant })),
        constant: left.constant / constant,
      };
    case 'rem':
      return constant !== 0n && divides(constant) ? ZERO : undefined;
    default:
      return undefined;
  }
}

const COMMUTATIVE: ReadonlySet<Operator> = new Set(['mul', 'and', 'or', 'xor', 'min', 'max']);

function settled({ constraints }: Numbers, term: Term): Term {
  const value = term.parts.length === 0 ? undefined : onlyValue(quickRange(constraints, term));
  return value === undefined ? term : constantTerm(value);
}

/** The exact result, which may lie outside any type. */
export function operate(numbers: Numbers, operator: Operator | BinaryOperator, first: Term, second: Term): Term {
  if (operator === 'add') return simplified(numbers, add(first, second));
  if (operator === 'sub') return simplified(numbers, subtract(first, second));
  let left = settled(numbers, first);
  let right = settled(numbers, second);
  if (left.parts.length === 0 && right.parts.length === 0) {
    const value = compute(operator, left.constant, right.constant);
    if (value === undefined) return numbers.symbols.fresh(ANY_VALUE).term;
    // Input has chosen it, even where comparisons have left it only one value to choose.
    const isChosen = operator !== 'mul' && first.parts.some(({ atom }) => atom.influence && !atom.influence.isMeasure);
    return isChosen ? numbers.symbols.fresh([value, value], { isChecked: true }).term : constantTerm(value);
  }
  const leftOrder = left.parts[0]?.atom.id ?? Infinity;
  if (COMMUTATIVE.has(operator) && leftOrder > (right.parts[0]?.atom.id ?? Infinity)) [left, right] = [right, left];
  const constant = constantOf(right);
  const plain = constant === undefined ? undefined : withoutIdentity(numbers, operator, left, constant);
  if (plain) return plain;
  if ((operator === 'and' || operator === 'or' || operator === 'xor') && sameTerm(left, right)) {
    return operator === 'xor' ? ZERO : left;
  }
  if (operator === 'min' || operator === 'max') {
    const difference = rangeOf(numbers.constraints, subtract(left, right));
    if (highest(difference) <= 0n) return operator === 'min' ? left : right;
    if (lowest(difference) >= 0n) return operator === 'min' ? right : left;
  }
  left = simplified(numbers, withoutIdleWraps(numbers.constraints, left));
  right = simplified(numbers, withoutIdleWraps(numbers.constraints, right));
  const key = `${operator}:${termKey(left)}:${termKey(right)}`;
  return derive(numbers, key, ANY_VALUE, { kind: 'operation', operator, left, right }, [left, right]);
}

/** 1 where the term is in `ranges`, else 0. */
export function test(numbers: Numbers, term: Term, ranges: Ranges): Term {
  const range = rangeOf(numbers.constraints, term);
  if (isSubset(range, ranges)) return ONE;
  if (intersect(range, ranges).length === 0) return ZERO;
  if (ranges === NOT_ZERO && atomOf(term)?.range === BOOLEAN) return term;
  const of = simplified(numbers, term);
  return derive(numbers, `t${ranges.join()}:${termKey(of)}`, BOOLEAN, { kind: 'test', of, ranges }, [of]);
}
