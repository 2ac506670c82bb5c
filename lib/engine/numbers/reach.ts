// How far input can drive a number. Trusted unknowns are given the benefit of the doubt: a limit that the program
// chose is taken to be sensible, so that only what input controls counts towards a finding.
import { lookUp } from '../int-map.js';
import { assume } from './assume.js';
import {
  atomRange,
  forEachRelation,
  naturalRange,
  quickRange,
  withoutIdleWraps,
  type Constraints,
  type Relation,
} from './constraints.js';
import { operationRange } from './operations.js';
import {
  clamp,
  contains,
  highest,
  INFINITY,
  intersect,
  larger,
  lowest,
  ONLY_ZERO,
  smaller,
  wrapRanges,
  type Ranges,
} from './ranges.js';
import {
  atomOf,
  constantOf,
  dependsOnInput,
  isMeasure,
  times,
  type Atom,
  type Origin,
  type Part,
  type Term,
} from './terms.js';

/** What a trusted unknown is taken to be where a larger value is the safer one. */
const AMPLE = 1n << 16n;
const FAR_BELOW_ZERO = -(1n << 15n);
const RELATION_DEPTH = 2;

export interface ReachOptions {
  /** Takes amounts of data at hand as trusted, as when they size room for that same data. */
  readonly trustsMeasures?: boolean;
}

function isFinite(bound: bigint): boolean {
  return bound < INFINITY >> 64n && bound > -(INFINITY >> 64n);
}

function operandReach(constraints: Constraints, term: Term, typical: bigint, options: ReachOptions): Ranges {
  if (!dependsOnInput(term)) {
    const value = clamp(typical, quickRange(constraints, term));
    return [value, value];
  }
  const high = highestReach(constraints, term, options, 1);
  return [smaller(-highestReach(constraints, times(term, -1n), options, 1), high), high];
}

function operationReach(
  constraints: Constraints,
  origin: Origin & { kind: 'operation' },
  options: ReachOptions,
): Ranges {
  const { operator, left, right } = origin;
  const typical = operator === 'mul' || operator === 'div' || operator === 'rem' ? 1n : 0n;
  const leftTypical = operator === 'shl' ? 1n : typical;
  return operationRange(
    operator,
    operandReach(constraints, left, leftTypical, options),
    operandReach(constraints, right, typical, options),
  );
}

/** Unlike the length of a string, which tests of its characters bound, nothing but comparisons say how small it is. */
function isCountOfRead({ parts }: Term): boolean {
  return (
    parts.length === 1 &&
    parts[0].factor > 0n &&
    parts[0].atom.origin.kind === 'result' &&
    !parts[0].atom.influence?.isSummary
  );
}

/** A difference of checked numbers that we know only roughly is not taken to drop below zero and wrap around. */
function wrapReach(constraints: Constraints, inner: Term, type: Ranges, options: ReachOptions): Ranges {
  const reach = operandReach(constraints, inner, 0n, options);
  const isRough = lowest(reach) < 0n && lowest(type) === 0n && inner.parts.some(({ atom }) => isInexact(atom));
  const isTrusted = isRough && !isCountOfRead(inner) && isChecked(constraints, inner, NOTHING_VETTED);
  return wrapRanges(isTrusted ? [0n, larger(0n, highest(reach))] : reach, type);
}

function derivedReach(constraints: Constraints, atom: Atom, options: ReachOptions): Ranges | undefined {
  const { origin } = atom;
  if (origin.kind !== 'operation' && origin.kind !== 'wrap') return atom.influence?.reach;
  const memo = options.trustsMeasures ? 'lastTrustingReach' : 'lastReach';
  if (atom[memo] || atom.isInQuestion) return atom[memo];
  atom.isInQuestion = true;
  const reach =
    origin.kind === 'wrap'
      ? wrapReach(constraints, origin.of, atom.range, options)
      : operationReach(constraints, origin, options);
  atom.isInQuestion = false;
  if (atom.rangedUnder === constraints) atom[memo] = reach;
  return reach;
}

/** The end of the atom's range that input can drive it to, or else the end that does no harm. */
function atomReach(constraints: Constraints, atom: Atom, upwards: boolean, options: ReachOptions): bigint {
  const range = atomRange(constraints, atom);
  const { influence } = atom;
  if (!influence || (influence.isMeasure && options.trustsMeasures)) return clamp(upwards ? 0n : AMPLE, range);
  // That a read failed or a string is empty is a matter of error handling, and not of taint.
  if (influence.isMeasure && !upwards) return clamp(1n, range);
  const reach = derivedReach(constraints, atom, options) ?? range;
  return clamp(upwards ? highest(reach) : lowest(reach), range);
}

export function highestReach(
  constraints: Constraints,
  term: Term,
  options: ReachOptions = {},
  depth: number = RELATION_DEPTH,
  used?: Relation,
): bigint {
  let bound = term.constant;
  for (const { atom, factor } of term.parts) bound += factor * atomReach(constraints, atom, factor > 0n, options);
  if (depth === 0 || !dependsOnInput(term)) return bound;
  forEachRelation(
    constraints,
    term,
    (known, rest, relation) => {
      if (!isFinite(highest(known))) return;
      const implied = highest(known) + highestReach(constraints, rest, options, depth - 1, relation);
      // A bound by a trusted unknown, which may be taken as 0, does not put the term below its own least value.
      if (implied < bound) bound = smaller(bound, larger(implied, lowest(quickRange(constraints, term))));
    },
    used,
  );
  const plain = withoutIdleWraps(constraints, term);
  return plain === term ? bound : smaller(bound, highestReach(constraints, plain, options, depth));
}

export function lowestReach(constraints: Constraints, term: Term, options: ReachOptions = {}): bigint {
  return -highestReach(constraints, times(term, -1n), options);
}

/** The greatest value of the term, if one relation gives it exactly, as `i <= n` does for `i - n`. */
export function exactHighest(constraints: Constraints, term: Term): bigint | undefined {
  let bound = constantOf(term);
  forEachRelation(constraints, term, (known, rest) => {
    if (rest.parts.length === 0 && isFinite(highest(known))) bound = highest(known) + rest.constant;
  });
  return bound;
}

/** Tells the atoms that something other than a comparison has vetted. */
export interface Vetting {
  isVetted(atom: Atom): boolean;
}

export const NOTHING_VETTED: Vetting = { isVetted: () => false };
const BYTE_MASKS: ReadonlySet<bigint | undefined> = new Set([0xffn, 0xffffn, 0xffffffffn]);

function isOperationBounded(
  constraints: Constraints,
  origin: Origin & { kind: 'operation' },
  vetting: Vetting,
): boolean {
  const left = (): boolean => isBoundedAbove(constraints, origin.left, vetting);
  const right = (): boolean => isBoundedAbove(constraints, origin.right, vetting);
  switch (origin.operator) {
    case 'and': {
      // A mask that only picks out a byte or rounds down is no check.
      const mask = constantOf(origin.right);
      const limits = mask === undefined || (mask >= 0n && mask < 1n << 24n && !BYTE_MASKS.has(mask));
      return limits || left();
    }
    case 'rem':
    case 'min':
      return right() || left();
    case 'div':
    case 'shr':
      return left();
    default:
      return left() && right();
  }
}

function isAtomBounded(constraints: Constraints, atom: Atom, vetting: Vetting): boolean {
  const { influence, origin } = atom;
  if (!influence || influence.isMeasure || influence.isChecked || origin.kind === 'test' || vetting.isVetted(atom))
    return true;
  const recorded = lookUp(constraints.ranges, atom.id)?.ranges;
  if (recorded) {
    const natural = highest(naturalRange(atom));
    // Excluding only the very last values, as `n != -1` does, is no check; nor is a computed value's sign.
    if (highest(recorded) < (atom.weight > 1 ? natural / 2n : natural - 2n)) return true;
  }
  if ((origin.kind !== 'operation' && origin.kind !== 'wrap') || atom.isInQuestion) return false;
  atom.isInQuestion = true;
  const isBounded =
    origin.kind === 'wrap'
      ? isChecked(constraints, origin.of, vetting)
      : isOperationBounded(constraints, origin, vetting);
  atom.isInQuestion = false;
  return isBounded;
}

/** Whether a constant, a trusted value or the amount of data at hand bounds it from above. */
export function isBoundedAbove(
  constraints: Constraints,
  term: Term,
  vetting: Vetting,
  depth: number = RELATION_DEPTH,
  used?: Relation,
): boolean {
  const isPartBounded = ({ atom, factor }: Part): boolean => {
    if (factor < 0n) return isAtomBounded(constraints, atom, vetting) || lowestReach(constraints, atom.term) >= 0n;
    if (isAtomBounded(constraints, atom, vetting)) return true;
    return depth > 0 && term.parts.length > 1 && isBoundedAbove(constraints, atom.term, vetting, 1, used);
  };
  let isBounded = term.parts.every(isPartBounded);
  if (isBounded || depth === 0) return isBounded;
  forEachRelation(
    constraints,
    term,
    (known, rest, relation) => {
      isBounded ||= isFinite(highest(known)) && isBoundedAbove(constraints, rest, vetting, depth - 1, relation);
    },
    used,
  );
  const plain = withoutIdleWraps(constraints, term);
  return isBounded || (plain !== term && isBoundedAbove(constraints, plain, vetting, depth));
}

/** Whether we know less of it than the program does. */
function isInexact({ influence, origin }: Atom): boolean {
  if (!influence || influence.isSummary || influence.isMeasure) return true;
  const operands =
    origin.kind === 'operation' ? [origin.left, origin.right] : origin.kind === 'wrap' ? [origin.of] : [];
  return operands.some(({ parts }) => parts.some(({ atom }) => isInexact(atom)));
}

/** Whether it is one number that came through a merge as input gave it, and so has no relation to lose. */
function isMergedInput(term: Term, vetting: Vetting): boolean {
  const atom = atomOf(term);
  if (!atom?.influence?.isSummary || !atom.influence.reach) return false;
  return !atom.influence.isChecked && !vetting.isVetted(atom);
}

/** Not negative, and bounded from above. */
export function isChecked(constraints: Constraints, term: Term, vetting: Vetting): boolean {
  if (!dependsOnInput(term) || isMeasure(term)) return true;
  if (!isBoundedAbove(constraints, term, vetting)) return false;
  const least = lowestReach(constraints, term);
  if (least >= 0n) return true;
  if (least <= FAR_BELOW_ZERO && isMergedInput(term, vetting)) return false;
  // A difference of checked numbers is taken on trust where we may have lost the relation that keeps it positive.
  const isSound = ({ atom }: Part): boolean =>
    isInexact(atom)
      ? isBoundedAbove(constraints, atom.term, vetting, 1)
      : lowestReach(constraints, atom.term) >= 0n && isBoundedAbove(constraints, atom.term, vetting, 1);
  return (
    term.parts.some(({ atom }) => isInexact(atom) || vetting.isVetted(atom)) &&
    term.parts.every((part) => vetting.isVetted(part.atom) || isSound(part))
  );
}

/** Input that only chooses such a number cannot make it equal to some other. */
function isPowerOfTwo({ origin }: Atom): boolean {
  return origin.kind === 'operation' && origin.operator === 'shl' && constantOf(origin.left) === 1n;
}

/** Whether input can make it zero; a trusted factor is taken not to be. */
export function canReachZero(constraints: Constraints, term: Term): boolean {
  if (!assume(constraints, term, ONLY_ZERO)) return false;
  if (term.parts.length !== 1) return term.parts.some(({ atom }) => atom.influence && !isPowerOfTwo(atom));
  const [{ atom, factor }] = term.parts;
  const { origin, influence } = atom;
  if (!influence) return false;
  if (influence.reach)
    return contains(intersect(influence.reach, atomRange(constraints, atom)), -term.constant / factor);
  if (term.constant !== 0n) return true;
  if (origin.kind === 'wrap') {
    const modulus = highest(atom.range) - lowest(atom.range) + 1n;
    const mayWrap =
      highestReach(constraints, origin.of) >= modulus && !origin.of.parts.some(({ atom }) => isPowerOfTwo(atom));
    return canReachZero(constraints, origin.of) || mayWrap;
  }
  if (origin.kind !== 'operation' || (origin.operator !== 'mul' && origin.operator !== 'shl')) return true;
  return (
    canReachZero(constraints, origin.left) || (origin.operator === 'mul' && canReachZero(constraints, origin.right))
  );
}
