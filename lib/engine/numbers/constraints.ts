// What a path has learnt about its numbers, and the ranges that follow from it.
import { lookUp, type IntMap } from '../int-map.js';
import { operationRange } from './operations.js';
import {
  BOOLEAN,
  highest,
  intersect,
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

const MAX_RELATIONS_TRIED = 6;

/** After `if (a > limit / b) fail`, the product of `a` and `b` is at most `limit`. */
function productLimit(constraints: Constraints, product: Atom, left: Term, right: Term): bigint | undefined {
  for (const { sum } of constraints.relations) {
    for (const { atom } of sum.parts) {
      const { origin } = atom;
      if (origin.kind !== 'operation' || origin.operator !== 'div') continue;
      // A quotient that was computed from the product would ask for its range again, without end.
      if ([...origin.left.parts, ...origin.right.parts].some((part) => part.atom.id >= product.id)) continue;
      const isDivisor = (term: Term): boolean =>
        onlyValue(quickRange(constraints, subtract(term, origin.right))) === 0n;
      const other = isDivisor(right) ? left : isDivisor(left) ? right : undefined;
      if (other && highest(statedRange(constraints, subtract(other, atom.term))) <= 0n) {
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
      const left = statedRange(constraints, origin.left);
      const right = statedRange(constraints, origin.right);
      const range = operationRange(origin.operator, left, right);
      if (origin.operator !== 'mul' || !atom.influence || lowest(left) < 0n || lowest(right) < 0n) return range;
      const limit = productLimit(constraints, atom, origin.left, origin.right);
      return limit === undefined ? range : intersect(range, [0n, limit]);
    }
    case 'wrap':
      return wrapRanges(statedRange(constraints, origin.of), atom.range);
    case 'test': {
      const range = statedRange(constraints, origin.of);
      if (isSubset(range, origin.ranges)) return ONLY_ONE;
      return intersect(range, origin.ranges).length === 0 ? ONLY_ZERO : BOOLEAN;
    }
    case 'choice': {
      const side = lookUp(constraints.ranges, origin.selector.id)?.ranges;
      return side?.[0] === side?.[1] && side ? origin.ranges[Number(side[0])] : undefined;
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
  if (atom.rangedUnder === constraints) return atom.lastRange;
  const recorded = lookUp(constraints.ranges, atom.id)?.ranges ?? atom.range;
  const derived = derivedRange(constraints, atom);
  atom.rangedUnder = constraints;
  atom.lastReach = atom.lastTrustingReach = undefined;
  return (atom.lastRange = derived ? narrowed(recorded, derived) : recorded);
}

/** The atom's range before any path has learnt anything of it. */
export function naturalRange(atom: Atom): Ranges {
  const { origin, range } = atom;
  const rangeOfTerm = (term: Term): Ranges => sumRange(term, naturalRange);
  if (origin.kind === 'wrap') return wrapRanges(rangeOfTerm(origin.of), range);
  return origin.kind === 'operation'
    ? operationRange(origin.operator, rangeOfTerm(origin.left), rangeOfTerm(origin.right))
    : range;
}

function sumRange({ parts, constant }: Term, rangeOfAtom: (atom: Atom) => Ranges): Ranges {
  let low = constant;
  let high = constant;
  for (const { atom, factor } of parts) {
    const range = rangeOfAtom(atom);
    const least = factor > 0n ? lowest(range) : highest(range);
    const most = factor > 0n ? highest(range) : lowest(range);
    low += factor === 1n ? least : factor * least;
    high += factor === 1n ? most : factor * most;
  }
  return [low, high];
}

/** The range of a term from those of its atoms alone. */
export function quickRange(constraints: Constraints, term: Term): Ranges {
  const { parts, constant } = term;
  if (parts.length === 0) return [constant, constant];
  if (parts.length === 1) return shift(scale(atomRange(constraints, parts[0].atom), parts[0].factor), constant);
  return sumRange(term, (atom) => atomRange(constraints, atom));
}

/** The number by which the sum's parts must be multiplied to give the term's, or 0. */
function ratioOf({ parts }: Term, sum: Term): bigint {
  if (parts.length !== sum.parts.length) return 0n;
  for (let index = 0; index < parts.length; index++) if (parts[index].atom !== sum.parts[index].atom) return 0n;
  const ratio = parts[0].factor / sum.parts[0].factor;
  return parts.every(({ factor }, index) => factor === ratio * sum.parts[index].factor) ? ratio : 0n;
}

/** The range of a term from those of its atoms, and from a relation about exactly this sum. */
function statedRange(constraints: Constraints, term: Term): Ranges {
  const range = quickRange(constraints, term);
  if (term.parts.length < 2 || !term.parts[0].atom.isRelated) return range;
  for (const { sum, ranges } of constraints.relations) {
    const ratio = ratioOf(term, sum);
    if (ratio !== 0n) return narrowed(range, shift(scale(ranges, ratio), term.constant));
  }
  return range;
}

/**
 * Visits the ways to write `term` as a multiple of a relation's sum, whose range is `known`, plus a `rest` that is not
 * much longer than the term. The newest relations come first.
 */
export function forEachRelation(
  constraints: Constraints,
  term: Term,
  visit: (known: Ranges, rest: Term, relation: Relation) => void,
  except?: Relation,
): void {
  const { parts } = term;
  if (!parts.some((part) => part.atom.isRelated)) return;
  const { relations } = constraints;
  let visits = 0;
  for (let index = relations.length - 1; index >= 0 && visits < MAX_RELATIONS_TRIED; index--) {
    const relation = relations[index];
    const { sum } = relation;
    let common = 0;
    for (const { atom } of sum.parts) for (const part of parts) if (part.atom === atom) common++;
    if (common === 0 || sum.parts.length - 2 * common > 1 || relation === except) continue;
    let tried = 0n;
    for (const { atom, factor } of sum.parts) {
      const own = factorOf(term, atom);
      if (own === 0n || own === tried * factor || own % factor !== 0n) continue;
      tried = own / factor;
      visits++;
      visit(scale(relation.ranges, tried), add(term, times(sum, -tried)), relation);
    }
  }
}

function relatedRange(constraints: Constraints, term: Term): Ranges {
  let range = statedRange(constraints, term);
  forEachRelation(constraints, term, (known, rest) => {
    if (rest.parts.length === 0) return;
    const restRange = statedRange(constraints, rest);
    const offset = onlyValue(restRange);
    const low = lowest(known) + lowest(restRange);
    const high = highest(known) + highest(restRange);
    if (offset !== undefined) range = narrowed(range, shift(known, offset));
    else if (low > lowest(range) || high < highest(range)) range = narrowed(range, [low, high]);
  });
  return range;
}

/** Covers every value that the term can have on the path. Never empty. */
export function rangeOf(constraints: Constraints, term: Term): Ranges {
  if (term.parts.length === 0) return [term.constant, term.constant];
  if (constraints.relations.length === 0 && term.parts.length === 1) return quickRange(constraints, term);
  const range = relatedRange(constraints, term);
  const plain = withoutIdleWraps(constraints, term);
  return plain === term ? range : narrowed(range, relatedRange(constraints, plain));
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
    const inner = statedRange(constraints, atom.origin.of);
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
  const difference = subtract(left, right);
  return highest(quickRange(constraints, difference)) <= 0n || highest(rangeOf(constraints, difference)) <= 0n;
}
