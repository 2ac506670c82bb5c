// Whether input can drive a number past a limit: what a finding about a number rests on.
import { lookUp } from '../int-map.js';
import { assume } from '../numbers/assume.js';
import {
  atomRange,
  rangeOf,
  substitute,
  withoutIdleWraps,
  withoutWraps,
  type Constraints,
  type Relation,
} from '../numbers/constraints.js';
import { hasOpposedProducts, withoutRows } from '../numbers/products.js';
import { highest, INFINITY, intersect, lowest } from '../numbers/ranges.js';
import {
  canReachZero,
  exactHighest,
  highestReach,
  isChecked,
  lowestReach,
  NOTHING_VETTED,
  type ReachOptions,
} from '../numbers/reach.js';
import {
  atomOf,
  type Part,
  commonFactor,
  dependsOnInput,
  factorOf,
  isMeasure,
  subtract,
  type Atom,
  type Term,
} from '../numbers/terms.js';
import { testsVariableOf } from '../paths/totals.js';
import type { State } from '../state.js';

const MAX_QUESTIONS = 24;

/** The atoms that a term's dependence on input comes from. */
function inputsOf(term: Term): Atom[] {
  return term.parts.flatMap(({ atom }) => {
    const { origin, influence } = atom;
    if (!influence) return [];
    if (origin.kind === 'operation') return [...inputsOf(origin.left), ...inputsOf(origin.right)];
    return origin.kind === 'wrap' ? inputsOf(origin.of) : [atom];
  });
}

/** A position that a loop has moved on. What stops it is a relation to the data, which widening has lost. */
function isCursor({ origin, influence }: Atom): boolean {
  return origin.kind === 'widened' && Boolean(influence?.isMeasure || influence?.isChecked);
}

/** Whether the path has excluded all that input can choose, which leaves the trusted values that it was merged with. */
function isOutOfReach(constraints: Constraints, atom: Atom): boolean {
  const reach = atom.origin.kind === 'choice' ? undefined : atom.influence?.reach;
  return reach !== undefined && intersect(reach, atomRange(constraints, atom)).length === 0;
}

function mayBeVetted(state: State, term: Term): boolean {
  return inputsOf(term).every(
    (atom) => isCursor(atom) || isOutOfReach(state.constraints, atom) || lookUp(state.notes, atom.id)?.isVetted,
  );
}

/** Whether all the input in the term has given an allocation its size. */
export function hasSized(state: State, term: Term): boolean {
  return inputsOf(term).every((atom) => lookUp(state.notes, atom.id)?.hasSized);
}

function isAssembled({ parts }: Term, byte: Atom): boolean {
  return parts.some(
    ({ atom }) =>
      atom.origin.kind === 'operation' && atom.origin.operator === 'or' && inputsOf(atom.term).includes(byte),
  );
}

/** Whether the answer may hang on a relation between numbers that a merge has dropped. */
function mayHaveLostRelation(state: State, constraints: Constraints, excess: Term, value: Term): boolean {
  const inputs = inputsOf(excess);
  // A merged byte that a longer number was then made of had no relation to lose: the checks are on that number.
  const isRelatable = (atom: Atom): boolean =>
    atom.influence?.isSummary === true && (highest(atom.range) > 255n || !isAssembled(excess, atom));
  // It may also have been compared with one, such as the capacity of a buffer that grows.
  const comparesWithSummary = ({ sum: { parts } }: Relation): boolean =>
    parts.some(({ atom }) => factorOf(value, atom) !== 0n) && parts.some(({ atom }) => atom.influence?.isSummary);
  const hasSummary =
    inputs.length > 1 &&
    (inputs.some(isRelatable) ||
      (dependsOnInput(subtract(excess, value)) && constraints.relations.some(comparesWithSummary)));
  return hasSummary && isChecked(constraints, value, state);
}

/**
 * Asks a question again on each side of the last merge that went into some terms, and so on backwards.
 * `question` is told when there is no further merge to look behind.
 */
function holdsOnSomeSide(
  constraints: Constraints,
  terms: readonly Term[],
  question: (constraints: Constraints, terms: readonly Term[], isLast: boolean) => boolean,
  allowance: { questions: number } = { questions: MAX_QUESTIONS },
): boolean {
  const plain = terms.map((term) => withoutIdleWraps(constraints, term));
  const choices = plain.flatMap(({ parts }) =>
    parts.flatMap(({ atom }) => (atom.origin.kind === 'choice' && atom.influence ? atom.origin : [])),
  );
  const isLast = choices.length === 0 || allowance.questions-- <= 0;
  if (!question(constraints, terms, isLast)) return false;
  if (isLast)
    return (
      choices.length === 0 ||
      (!terms.every((term) => isChecked(constraints, term, NOTHING_VETTED)) &&
        terms.slice(1).every(({ parts }) => parts.length === 0))
    );
  const { selector } = choices.reduce((last, choice) => (choice.selector.id > last.selector.id ? choice : last));
  return [0, 1].some((side) => {
    let narrowed = assume(constraints, selector.term, [BigInt(side), BigInt(side)]);
    const onSide = (atom: Atom): Term | undefined => {
      if (atom.origin.kind !== 'choice' || atom.origin.selector !== selector) return undefined;
      const term = atom.origin.terms[side];
      narrowed &&= assume(narrowed, term, rangeOf(narrowed, atom.term));
      return term;
    };
    const replaced = plain.map((term) => substitute(term, onSide));
    return narrowed !== undefined && holdsOnSomeSide(narrowed, replaced, question, allowance);
  });
}

/** Whether it is an unsigned difference, such as `to - from`, of numbers that we know exactly and that may be negative. */
function canUnderflow(state: State, constraints: Constraints, value: Term): boolean {
  const atom = atomOf(value);
  if (atom?.origin.kind !== 'wrap' || lowest(atom.range) < 0n) return false;
  const { of } = atom.origin;
  const isExact = ({ atom: { influence, origin, id } }: Part): boolean =>
    influence !== undefined &&
    !influence.isSummary &&
    !influence.isMeasure &&
    origin.kind !== 'operation' &&
    !lookUp(state.notes, id)?.hasSized;
  const isDifference = of.constant < 0n || of.parts.some(({ factor }) => factor < 0n);
  return (
    isDifference &&
    of.parts.every(isExact) &&
    lowestReach(constraints, of) < 0n &&
    assume(constraints, of, [-INFINITY, -1n]) !== undefined
  );
}

/** Whether more input is put after a total that nothing has stopped, in room of fixed size. */
function outgrowsRoom(state: State, { parts }: Term): boolean {
  const isEndless = ({ atom }: Part): boolean =>
    atom.origin.kind === 'widened' &&
    atom.origin.isEndless === true &&
    !state.isVetted(atom) &&
    !testsVariableOf(atom.origin.loop, state.constraints);
  return parts.length > 1 && parts.every(({ factor }) => factor > 0n) && parts.some(isEndless);
}

export function inputCanExceed(state: State, number: Term, bound: Term, options: ReachOptions): boolean {
  if (!options.trustsMeasures && outgrowsRoom(state, subtract(number, bound))) return true;
  return holdsOnSomeSide(state.constraints, [number, bound], (constraints, [value, limit], isLast) => {
    if (!dependsOnInput(value) || mayBeVetted(state, value)) return false;
    // How a length that was stored elsewhere relates to room of no fixed size is lost.
    if (limit.parts.length > 0 && isMeasure(value) && inputsOf(value).every(({ influence }) => influence?.isSummary))
      return false;
    // An object was made as large as the programmer meant, or its allocation is a finding of its own.
    const sharesInput = inputsOf(limit).some((atom) => inputsOf(value).includes(atom));
    if (sharesInput && isLast && canUnderflow(state, constraints, value)) return true;
    const excess = sharesInput ? subtract(withoutWraps(value), withoutWraps(limit)) : subtract(value, limit);
    if (!assume(constraints, sharesInput ? withoutRows(constraints, excess) : excess, [1n, INFINITY])) return false;
    if (sharesInput && hasOpposedProducts(excess)) return false;
    // Room that was worked out from the same length, but in the wrong unit.
    if (sharesInput && !assume(constraints, excess, [-INFINITY, 0n])) return true;
    const exact = exactHighest(constraints, excess);
    if (exact !== undefined && limit.parts.length > 0) return exact > 0n;
    if (highestReach(constraints, excess, options) <= 0n) return false;
    if (isLast && mayHaveLostRelation(state, constraints, excess, value)) return false;
    // Against a size that we do not know, only a number that nothing has checked counts.
    const isKnown = limit.parts.every(
      ({ atom: { influence } }) => influence && !influence.isSummary && !influence.isMeasure,
    );
    const isOffsetOnly = limit.parts.every(({ factor }) => factor < 0n);
    return (
      isKnown ||
      isOffsetOnly ||
      (sharesInput && !isMeasure(value) && inputsOf(excess).every(({ influence }) => !influence?.isSummary)) ||
      !isChecked(constraints, value, state)
    );
  });
}

export function inputCanFallBelow(state: State, number: Term, limit: bigint): boolean {
  return holdsOnSomeSide(state.constraints, [number], (constraints, [value], isLast) => {
    if (!dependsOnInput(value) || isMeasure(value) || mayBeVetted(state, value)) return false;
    if (!assume(constraints, value, [-INFINITY, limit - 1n]) || lowestReach(constraints, value) >= limit) return false;
    if (limit === 0n && hasSized(state, value)) return false;
    const wasChecked = ({ influence }: Atom): boolean =>
      Boolean(influence?.isSummary && (influence.isChecked || influence.isMeasure));
    return !isLast || !(inputsOf(value).every(wasChecked) || mayHaveLostRelation(state, constraints, value, value));
  });
}

export function inputCanZero(state: State, value: Term): boolean {
  const { constraints } = state;
  if (!canReachZero(constraints, value) || mayBeVetted(state, value)) return false;
  // A number from elsewhere is known only by its reach.
  const isByReach =
    value.parts.every(({ atom }) => atom.influence) &&
    inputsOf(value).every(({ influence }) => influence?.reach && !influence.isMeasure);
  return !isByReach || lowestReach(constraints, value) <= 0n;
}

export function inputChoices({ constraints }: State, value: Term): bigint {
  const parts = value.parts.filter(({ atom }) => atom.influence);
  if (parts.length === 0) return 1n;
  const stride = commonFactor(parts);
  const own = { parts, constant: 0n };
  return (highestReach(constraints, own) - lowestReach(constraints, own)) / (stride < 0n ? -stride : stride) + 1n;
}
