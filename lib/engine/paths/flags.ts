// In `if (!isalnum(*p)) ok = 0;`, a flag that still has its value after the loop shows that no pass changed it.
import type { Register } from '../../ir/instructions.js';
import { ANY_VALUE, complement, intersect, isSubset, NO_VALUES, unite, type Ranges } from '../numbers/ranges.js';
import { atomOf, sameTerm, type Term } from '../numbers/terms.js';
import type { State } from '../state.js';

const FLAG_VALUES: readonly Ranges[] = [
  [0n, 0n],
  [1n, 1n],
];

export interface Flag {
  readonly register: Register;
  /** The value that it never gets back once it has lost it. */
  readonly value: Ranges;
  /** The values that it may have instead. */
  readonly others: Ranges;
  /** The passes that kept that value. */
  readonly keeping: readonly State[];
}

function trustedTerm(state: State, register: Register): Term | undefined {
  const value = state.registers[register];
  return value?.kind === 'number' && !value.taint ? value.term : undefined;
}

/** The state in which the register is in `ranges`, if it can be. */
function where(state: State, register: Register, ranges: Ranges): State[] {
  const term = trustedTerm(state, register);
  const narrowed = state.fork();
  return term && narrowed.assume(term, ranges) ? [narrowed] : [];
}

/** The values that a pass may give a variable, apart from leaving it as it was. */
function assigned(after: Term | undefined, before: Term, depth: number = 4): Ranges {
  if (!after || depth === 0) return ANY_VALUE;
  if (sameTerm(after, before)) return NO_VALUES;
  if (after.parts.length === 0) return [after.constant, after.constant];
  const origin = atomOf(after)?.origin;
  if (origin?.kind !== 'choice') return ANY_VALUE;
  return unite(assigned(origin.terms[0], before, depth - 1), assigned(origin.terms[1], before, depth - 1));
}

export function findFlag(loop: number, head: State, cameRound: readonly State[]): Flag | undefined {
  for (const register of head.registers.keys()) {
    const before = trustedTerm(head, register);
    const origin = before && atomOf(before)?.origin;
    if (!before || origin?.kind !== 'widened' || origin.loop !== loop) continue;
    for (const value of FLAG_VALUES) {
      const keeping = cameRound.flatMap((state) => where(state, register, value));
      if (keeping.length === 0 || !keeping.every((state) => isSubset(state.rangeOf(before), value))) continue;
      const given = cameRound.map((state) => assigned(trustedTerm(state, register), before)).reduce(unite);
      return { register, value, keeping, others: intersect(given.length > 0 ? given : ANY_VALUE, complement(value)) };
    }
  }
  return undefined;
}

/** Parts the states that have left the loop into those whose flag has kept its value, and the others. */
export function splitByFlag(
  states: readonly State[],
  { register, value, others }: Flag,
): [kept: State[], lost: State[]] {
  return [
    states.flatMap((state) => where(state, register, value)),
    states.flatMap((state) => (trustedTerm(state, register) ? where(state, register, others) : state)),
  ];
}
