// The labels that count on a path: not those of a branch that it did not take, nor those that a validator passed.
import { lookUp } from '../int-map.js';
import { atomRange } from '../numbers/constraints.js';
import { contains } from '../numbers/ranges.js';
import type { Term } from '../numbers/terms.js';
import type { State } from '../state.js';
import type { Value } from '../values.js';
import { cleanTaint, filterTaint, type Taint } from './labels.js';

export function activeTaint(state: State, taint: Taint | undefined): Taint | undefined {
  return filterTaint(
    taint,
    ({ onlyIf }) => !onlyIf || contains(atomRange(state.constraints, onlyIf.selector), onlyIf.side),
  );
}

/** The checkers for which validators have passed every untrusted number that the term is computed from. */
function validatedFor(state: State, term: Term): readonly string[] | 'all' {
  let checkers: readonly string[] | 'all' = 'all';
  const narrow = (own: readonly string[] | 'all'): void => {
    if (own !== 'all') checkers = checkers === 'all' ? own : checkers.filter((name) => own.includes(name));
  };
  for (const { atom } of term.parts) {
    if (!atom.influence) continue;
    const { origin } = atom;
    const noted = lookUp(state.notes, atom.id)?.cleanedFor;
    const operands =
      origin.kind === 'operation' ? [origin.left, origin.right] : 'of' in origin ? [origin.of] : undefined;
    if (noted || !operands) narrow(noted ?? []);
    else for (const operand of operands) narrow(validatedFor(state, operand));
  }
  return checkers;
}

export function taintOfNumber(state: State, value: Value): Taint | undefined {
  const taint = activeTaint(state, value.taint);
  const term = value.kind === 'number' ? value.term : value.kind === 'pointer' ? value.offset : undefined;
  if (!taint || !term || state.notes === undefined || !term.parts.some(({ atom }) => atom.influence)) return taint;
  const checkers = validatedFor(state, term);
  return checkers.length === 0 ? taint : cleanTaint(taint, checkers === 'all' ? undefined : checkers);
}
