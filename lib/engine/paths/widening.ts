// Guesses, from two successive states at a loop's head, what holds on every iteration.
import { joinInfluences } from '../numbers/influence.js';
import {
  contains,
  highest,
  intersect,
  isSubset,
  larger,
  lowest,
  NOT_ZERO,
  smaller,
  unite,
  type Ranges,
} from '../numbers/ranges.js';
import { atomOf, factorOf, operandsOf, sameTerm, type Influence, type Term } from '../numbers/terms.js';

export interface Widening {
  /** Tells this run of the loop from others. Atoms with a lower id were there before it began. */
  readonly id: number;
  /** The constants that the loop's exit tests compare with, ascending. */
  readonly limits: readonly bigint[];
}

/** Whether it is the end of a type's range, which a value that is read anew each time reaches at once. */
function isTypeEnd(bound: bigint): boolean {
  const count = bound < 0n ? -bound : bound + 1n;
  return count >= 128n && (count & (count - 1n)) === 0n;
}

/** An end that moves goes to the loop's own limit if it has one, and else to the end of the type. */
export function widenRange(before: Ranges, after: Ranges, type: Ranges, limits: readonly bigint[]): Ranges {
  if (isSubset(after, before)) return before;
  const both = unite(before, after);
  let [low, high] = [lowest(both), highest(both)];
  if (high > highest(before) && !isTypeEnd(high))
    high = limits.findLast((limit) => limit >= high) ?? larger(high, highest(type));
  if (low < lowest(before) && !isTypeEnd(low)) {
    const floor = limits.find((limit) => limit <= low) ?? (limits.length > 0 && low >= 0n ? 0n : undefined);
    low = floor ?? smaller(low, lowest(type));
  }
  const range = intersect([low, high], unite(type, [lowest(both), highest(both)]));
  return contains(both, 0n) || lowest(both) > 0n === highest(both) > 0n ? range : intersect(range, NOT_ZERO);
}

/** How a variable's new value comes from its old one: not at all, by adding to it, or by scaling it up. */
const INDEPENDENT = 0;
const ADDED = 1;
const SCALED = 2;

function growthOf(term: Term, earlier: Term, depth: number = 6, isWhole: boolean = true): number {
  let growth = INDEPENDENT;
  for (const { atom, factor } of term.parts) {
    const { origin } = atom;
    const before = factorOf(earlier, atom);
    let own = before === 0n ? INDEPENDENT : ADDED;
    if (before === 0n && depth > 0 && atom.influence) {
      const operands = operandsOf(atom);
      // A path that leaves the variable alone has not added to it.
      const staysWhole = isWhole && origin.kind === 'choice' && atomOf(term) !== undefined;
      const changed = staysWhole ? operands.filter((side) => !sameTerm(side, earlier)) : operands;
      own = Math.max(INDEPENDENT, ...changed.map((operand) => growthOf(operand, earlier, depth - 1, staysWhole)));
    }
    const isScaled = own !== INDEPENDENT && factor > (before || 1n);
    growth = Math.max(growth, isScaled ? SCALED : own);
  }
  return growth;
}

/** Whether input is shifted by a distance that the loop changes, as the bytes of a longer number are. */
function shiftsInput(term: Term, depth: number = 4): boolean {
  return term.parts.some(({ atom: { origin, influence } }) => {
    if (!influence || depth === 0) return false;
    if (origin.kind === 'wrap') return shiftsInput(origin.of, depth - 1);
    if (origin.kind !== 'operation') return false;
    if (origin.operator === 'or') return shiftsInput(origin.left, depth - 1) || shiftsInput(origin.right, depth - 1);
    const isMoving = origin.right.parts.some(({ atom }) => atom.origin.kind === 'widened' && !atom.influence);
    return origin.operator === 'shl' && isMoving;
  });
}

/**
 * A number that is scaled up is being parsed digit by digit, and can be anything. One that is added to is a position
 * or a total: the data at hand bounds it, in ways that widening loses, so it counts as checked.
 */
export function widenInfluence(
  before: Influence | undefined,
  after: Influence | undefined,
  term: Term,
  earlier: Term,
): Influence | undefined {
  const joined = joinInfluences(before, after);
  const growth = joined && !joined.isMeasure ? growthOf(term, earlier) : INDEPENDENT;
  if (growth === SCALED || (growth === ADDED && shiftsInput(term))) return { isSummary: true, isChecked: false };
  if (growth === INDEPENDENT || !joined) return joined;
  return { reach: joined.reach, isSummary: true, isChecked: joined.reach !== undefined };
}
