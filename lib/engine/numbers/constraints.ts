// What a path has learnt about its numbers, and the ranges that follow from it.
import { lookUp, type IntMap } from '../int-map.js';
import { operationRange } from './operations.js';
import {
  BOOLEAN,
  highest,
  intersect,
  interval,
  isSubset,
  lowest,
  ONLY_ZERO,
  onlyValue,
  scale,
  shift,
  wrapOffset,
  wrapRanges,
  type Ranges,
} from './ranges.js';
import { add, atomOf, factorOf, plus, subtract, times, type Atom, type Term } from './terms.js';

/** A bound on a sum of several atoms, such as `offset + count - size <= 0`. */
export interface Relation {
  /** It has no constant, and its factors have no common divisor; the first is positive. */
  readonly sum: Term;
  readonly ranges: Ranges;
}

export interface Constraints {
  /** By atom id. */
  readonly ranges: IntMap<{ readonly atom: Atom; readonly ranges: Ranges }>;
  /** Oldest first. */
  readonly relations: readonly Relation[];
}

export const NO_CONSTRAINTS: Constraints = { ranges: undefined, relations: [] };

const ONLY_ONE: Ranges = [1n, 1n];

/** How many relations may be chained to bound a term. */
const RELATION_DEPTH = 2;

/** After `if (a > limit / b) fail`, the product of `a` and `b` is at most `limit`. */
function productLimit(constraints: Constraints, left: Term, right: Term): bigint | undefined {
  for (const { sum } of constraints.relations) {
    for (const { atom } of sum.parts) {
      const { origin } = atom;
      if (origin.kind !== 'operation' || origin.operator !== 'div') continue;
      const isDivisor = (term: Term): boolean =>
        onlyValue(quickRange(constraints, subtract(term, origin.right))) === 0n;
      const other = isDivisor(right) ? left : isDivisor(left) ? right : undefined;
      if (other && highest(rangeOf(constraints, subtract(other, atom.term), 1)) <= 0n) {
        return highest(quickRange(constraints, origin.left));
      }
    }
  }
  return undefined;
}

function derivedRange(constraints: Constraints, atom: Atom): Ranges | undefined {
  const { origin } = atom;
  switch (origin.kind) {
    case 'operation': {
      const left = rangeOf(constraints, origin.left, 1);
      const right = rangeOf(constraints, origin.right, 1);
      const range = operationRange(origin.operator, left, right);
      if (origin.operator !== 'mul' || !atom.influence || lowest(left) < 0n || lowest(right) < 0n) return range;
      const limit = productLimit(constraints, origin.left, origin.right);
      return limit === undefined ? range : intersect(range, [0n, limit]);
    }
    case 'wrap':
      return wrapRanges(rangeOf(constraints, origin.of, 1), atom.range);
    case 'test': {
      const range = rangeOf(constraints, origin.of, 1);
      if (isSubset(range, origin.ranges)) return ONLY_ONE;
      return intersect(range, origin.ranges).length === 0 ? ONLY_ZERO : BOOLEAN;
    }
    default:
      return undefined;
  }
}

/** Never empty: where the constraints turn out to contradict each other, the recorded range stands. */
function narrowed(range: Ranges, by: Ranges): Ranges {
  const both = intersect(range, by);
  return both.length > 0 ? both : range;
}

export function atomRange(constraints: Constraints, atom: Atom): Ranges {
  const recorded = lookUp(constraints.ranges, atom.id)?.ranges ?? atom.range;
  const derived = atom.weight > 1 ? derivedRange(constraints, atom) : undefined;
  return derived ? narrowed(recorded, derived) : recorded;
}

/** The range of a term from those of its atoms alone. */
export function quickRange(constraints: Constraints, term: Term): Ranges {
  const { parts, constant } = term;
  if (parts.length === 0) return [constant, constant];
  if (parts.length === 1) return shift(scale(atomRange(constraints, parts[0].atom), parts[0].factor), constant);
  let low = constant;
  let high = constant;
  for (const { atom, factor } of parts) {
    const range = atomRange(constraints, atom);
    low += factor * (factor > 0n ? lowest(range) : highest(range));
    high += factor * (factor > 0n ? highest(range) : lowest(range));
  }
  return [low, high];
}

/** Visits each way to write `term` as a multiple of a relation's sum, whose range is `known`, plus a `rest`. */
export function forEachRelation(
  constraints: Constraints,
  term: Term,
  visit: (known: Ranges, rest: Term, others: Constraints) => void,
): void {
  if (!term.parts.some((part) => part.atom.isRelated)) return;
  const { relations } = constraints;
  for (let index = 0; index < relations.length; index++) {
    const { sum, ranges } = relations[index];
    let tried = 0n;
    for (const { atom, factor } of sum.parts) {
      const own = factorOf(term, atom);
      if (own === 0n || own % factor !== 0n || own / factor === tried) continue;
      tried = own / factor;
      const others = { ranges: constraints.ranges, relations: relations.toSpliced(index, 1) };
      visit(scale(ranges, tried), add(term, times(sum, -tried)), others);
    }
  }
}

/** Covers every value that the term can have on the path. Never empty. */
export function rangeOf(constraints: Constraints, term: Term, depth: number = RELATION_DEPTH): Ranges {
  let range = quickRange(constraints, term);
  if (depth === 0 || term.parts.length === 0) return range;
  forEachRelation(constraints, term, (known, rest, others) => {
    const restRange = rest.parts.length > term.parts.length + 1 ? undefined : rangeOf(others, rest, depth - 1);
    if (!restRange) return;
    const offset = onlyValue(restRange);
    const implied =
      offset === undefined
        ? interval(lowest(known) + lowest(restRange), highest(known) + highest(restRange))
        : shift(known, offset);
    range = narrowed(range, implied);
  });
  const plain = term.parts.length > 1 ? withoutIdleWraps(constraints, term) : term;
  return plain === term ? range : narrowed(range, rangeOf(constraints, plain, depth));
}

/** Replaces the atoms for which `replacement` gives a term; the same object if there are none. */
export function substitute(term: Term, replacement: (atom: Atom) => Term | undefined): Term {
  let result = term;
  for (const { atom, factor } of term.parts) {
    const other = replacement(atom);
    if (other) result = add(result, times(subtract(other, atom.term), factor));
  }
  return result;
}

/** The same number, without the conversions that the path has since shown to change nothing, or always the same. */
export function withoutIdleWraps(constraints: Constraints, term: Term): Term {
  return substitute(term, (atom) => {
    if (atom.origin.kind !== 'wrap') return undefined;
    const inner = rangeOf(constraints, atom.origin.of, 1);
    const offset = wrapOffset(lowest(inner), atom.range);
    if (highest(inner) + offset > highest(atom.range)) return undefined;
    return plus(withoutIdleWraps(constraints, atom.origin.of), offset);
  });
}

/** The number that the programmer meant: as if no conversion to `bits` bits or more changed it. */
export function withoutWraps(term: Term, bits: bigint = 32n): Term {
  return substitute(term, ({ origin, range }) =>
    origin.kind === 'wrap' && highest(range) - lowest(range) >= (1n << bits) - 1n
      ? withoutWraps(origin.of, bits)
      : undefined,
  );
}

/** The same, but a conversion of a plain number counts as meant. */
export function withoutArithmeticWraps(term: Term): Term {
  return substitute(term, ({ origin, range }) => {
    if (origin.kind !== 'wrap' || highest(range) < 1n << 30n) return undefined;
    const inner = atomOf(origin.of);
    const isComputed = !inner || (inner.origin.kind === 'operation' && inner.origin.operator === 'mul');
    return isComputed ? withoutArithmeticWraps(origin.of) : undefined;
  });
}

export function valueOf(constraints: Constraints, term: Term): bigint | undefined {
  return term.parts.length === 0 ? term.constant : onlyValue(rangeOf(constraints, term));
}

export function isAtMost(constraints: Constraints, left: Term, right: Term): boolean {
  return highest(rangeOf(constraints, subtract(left, right))) <= 0n;
}
