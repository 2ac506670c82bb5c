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
import type { Influence, Term } from '../numbers/terms.js';

export interface Widening {
  /** Tells this run of the loop from others. Atoms with a lower id were there before it began. */
  readonly id: number;
  /** The constants that the loop's exit tests compare with, ascending. */
  readonly limits: readonly bigint[];
}

/** A number that grows by more than this factor in one iteration is being built up digit by digit. */
const RUNAWAY_FACTOR = 4n;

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

function isBuiltFrom(term: Term, earlier: Term, depth: number = 3): boolean {
  return term.parts.some(({ atom }) => {
    if (earlier.parts.some((part) => part.atom === atom)) return true;
    if (depth === 0) return false;
    const { origin } = atom;
    const operands =
      origin.kind === 'operation'
        ? [origin.left, origin.right]
        : origin.kind === 'choice'
          ? origin.terms
          : 'of' in origin
            ? [origin.of]
            : [];
    return operands.some((operand) => isBuiltFrom(operand, earlier, depth - 1));
  });
}

/** A sum of checked amounts stays checked, being bounded by the data at hand. A number that is scaled up does not. */
export function widenInfluence(
  before: Influence | undefined,
  after: Influence | undefined,
  wasWidened: boolean,
  term: Term,
  earlier: Term,
): Influence | undefined {
  const joined = joinInfluences(before, after);
  if (!joined || !before?.reach || !after?.reach || !isBuiltFrom(term, earlier)) return joined;
  const isRunaway = highest(after.reach) > RUNAWAY_FACTOR * larger(1n, highest(before.reach));
  const isUncheckedGrowth = wasWidened && !joined.isChecked && highest(after.reach) > highest(before.reach);
  return (isRunaway && !joined.isMeasure) || isUncheckedGrowth ? { isSummary: true, isChecked: false } : joined;
}
