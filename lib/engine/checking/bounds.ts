// Whether input can drive a number past a limit: what a finding about a number rests on.
import { lookUp } from '../int-map.js';
import { assume } from '../numbers/assume.js';
import { withoutWraps } from '../numbers/constraints.js';
import { INFINITY } from '../numbers/ranges.js';
import {
  canReachZero,
  exactHighest,
  highestReach,
  isChecked,
  lowestReach,
  type ReachOptions,
} from '../numbers/reach.js';
import { commonFactor, dependsOnInput, isMeasure, subtract, type Atom, type Term } from '../numbers/terms.js';
import type { State } from '../state.js';

/** The atoms that a term's dependence on input comes from. */
function inputsOf(term: Term): Atom[] {
  return term.parts.flatMap(({ atom }) => {
    const { origin, influence } = atom;
    if (!influence) return [];
    if (origin.kind === 'operation') return [...inputsOf(origin.left), ...inputsOf(origin.right)];
    return origin.kind === 'wrap' ? inputsOf(origin.of) : [atom];
  });
}

function mayBeVetted(state: State, term: Term): boolean {
  return state.notes !== undefined && inputsOf(term).every((atom) => lookUp(state.notes, atom.id)?.isVetted);
}

/** Whether the answer may hang on a relation between numbers that a merge has dropped. */
function mayHaveLostRelation(state: State, excess: Term, value: Term): boolean {
  const inputs = inputsOf(excess);
  return (
    inputs.length > 1 &&
    inputs.some(({ influence }) => influence?.isSummary) &&
    isChecked(state.constraints, value, state)
  );
}

export function inputCanExceed(state: State, value: Term, limit: Term, options: ReachOptions): boolean {
  const { constraints } = state;
  // An object was made as large as the programmer meant, or its allocation is a finding of its own.
  const sharesInput = inputsOf(limit).some((atom) => inputsOf(value).includes(atom));
  const excess = subtract(sharesInput ? withoutWraps(value) : value, sharesInput ? withoutWraps(limit) : limit);
  if (!assume(constraints, excess, [1n, INFINITY]) || mayBeVetted(state, value)) return false;
  if (!dependsOnInput(value)) return false;
  const exact = exactHighest(constraints, excess);
  if (exact !== undefined && limit.parts.length > 0) return exact > 0n;
  if (highestReach(constraints, excess, options) <= 0n || mayHaveLostRelation(state, excess, value)) return false;
  // Against a size that we do not know, only a number that nothing has checked counts.
  const isKnown = limit.parts.every(
    ({ atom }) => atom.influence && !atom.influence.isSummary && !atom.influence.isMeasure,
  );
  const isOffsetOnly = limit.parts.every(({ factor }) => factor < 0n);
  return isKnown || isOffsetOnly || (sharesInput && !isMeasure(value)) || !isChecked(constraints, value, state);
}

export function inputCanFallBelow(state: State, value: Term, limit: bigint): boolean {
  const { constraints } = state;
  if (!dependsOnInput(value) || isMeasure(value) || !assume(constraints, value, [-INFINITY, limit - 1n])) return false;
  const hasSizedObject = inputsOf(value).every((atom) => lookUp(state.notes, atom.id)?.hasSized);
  if (mayBeVetted(state, value) || (hasSizedObject && limit === 0n)) return false;
  const isSummarised = inputsOf(value).every(
    ({ influence }) => influence?.isSummary && (influence.isChecked || influence.isMeasure),
  );
  return lowestReach(constraints, value) < limit && !isSummarised && !mayHaveLostRelation(state, value, value);
}

export function inputCanZero(state: State, value: Term): boolean {
  return canReachZero(state.constraints, value) && !mayBeVetted(state, value);
}

export function inputChoices({ constraints }: State, value: Term): bigint {
  const parts = value.parts.filter(({ atom }) => atom.influence);
  if (parts.length === 0) return 1n;
  const stride = commonFactor(parts);
  const own = { parts, constant: 0n };
  return (highestReach(constraints, own) - lowestReach(constraints, own)) / (stride < 0n ? -stride : stride) + 1n;
}
