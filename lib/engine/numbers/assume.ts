// Adds a condition to the constraints. Each function gives undefined when the condition cannot hold.
import { withEntry } from '../int-map.js';
import { atomRange, quickRange, rangeOf, withoutIdleWraps, withoutWraps, type Constraints } from './constraints.js';
import { MAX_SHIFT } from './operations.js';
import {
  complement,
  contains,
  highest,
  INFINITY,
  intersect,
  isSubset,
  lowest,
  NOT_NEGATIVE,
  NOT_ZERO,
  ONLY_ZERO,
  onlyValue,
  shift,
  unite,
  unscale,
  unwrapRanges,
  type Ranges,
} from './ranges.js';
import {
  atomOf,
  sameTerm,
  commonFactor,
  constantOf,
  factorOf,
  sameParts,
  type Atom,
  type Origin,
  type Term,
} from './terms.js';

/** Older relations are forgotten first, those between trusted numbers before the others. */
const MAX_RELATIONS = 16;

type Assumed = Constraints | undefined;

function assumeBoth(constraints: Constraints, left: Term, right: Term, ranges: Ranges): Assumed {
  const first = assume(constraints, left, ranges);
  return first && assume(first, right, ranges);
}

function assumeIndex(
  constraints: Constraints,
  table: Origin & { kind: 'entry' },
  passes: (entry: bigint) => boolean,
): Assumed {
  const { index, indices, entryAt } = table;
  const ends: bigint[] = [];
  for (let candidate = lowest(indices); candidate <= highest(indices); candidate++) {
    const entry = entryAt(candidate);
    if (entry !== undefined && !passes(entry)) continue;
    if (ends.at(-1) === candidate - 1n) ends[ends.length - 1] = candidate;
    else ends.push(candidate, candidate);
  }
  return assume(constraints, index, ends);
}

function assumeOperands(constraints: Constraints, origin: Origin & { kind: 'operation' }, result: Ranges): Assumed {
  const { operator, left, right } = origin;
  const constant = constantOf(right);
  const [low, high] = [lowest(result), highest(result)];
  switch (operator) {
    case 'shr':
    case 'div': {
      if (constant === undefined || constant <= 0n || (operator === 'shr' && constant > MAX_SHIFT)) return constraints;
      const divisor = operator === 'shr' ? 1n << constant : constant;
      // Division rounds towards zero, a shift downwards.
      const least = operator === 'div' && low <= 0n ? (low - 1n) * divisor + 1n : low * divisor;
      const most = operator === 'div' && high < 0n ? high * divisor : (high + 1n) * divisor - 1n;
      return assume(constraints, left, [least, most]);
    }
    case 'or':
      if (high === 0n && low === 0n) return assumeBoth(constraints, left, right, ONLY_ZERO);
      return low >= 0n ? assumeBoth(constraints, left, right, [0n, high]) : constraints;
    case 'and': {
      const entry = atomOf(withoutWraps(left, 8n))?.origin;
      if (entry?.kind === 'entry' && constant !== undefined) {
        return assumeIndex(constraints, entry, (value) => contains(result, value & constant));
      }
      if (!contains(result, 0n)) return assumeBoth(constraints, left, right, NOT_ZERO);
      if (constant === undefined || onlyValue(result) !== 0n) return constraints;
      // `!(x & ~15)` leaves only the low bits.
      const lowBits = (constant & -constant) - 1n;
      const range = quickRange(constraints, left);
      const coversRest =
        constant < 0n ? (constant | lowBits) === -1n : lowest(range) >= 0n && highest(range) <= (constant | lowBits);
      const isContiguous = ((constant | lowBits) & ((constant | lowBits) + 1n)) === 0n;
      return coversRest && isContiguous ? assume(constraints, left, [0n, lowBits]) : constraints;
    }
    case 'mul':
      return contains(result, 0n) ? constraints : assumeBoth(constraints, left, right, NOT_ZERO);
    case 'min': {
      // A minimum below all values of one operand is the other, as after `strnlen(s, n) < n`.
      const isAbove = (operand: Term): boolean => lowest(quickRange(constraints, operand)) > high;
      const chosen = isAbove(right) ? left : isAbove(left) ? right : undefined;
      return chosen ? assume(constraints, chosen, result) : assumeBoth(constraints, left, right, [low, INFINITY]);
    }
    case 'max':
      return assumeBoth(constraints, left, right, [-INFINITY, high]);
    default:
      return constraints;
  }
}

/** In `MAX(0, MIN(n, 9))`, a minimum that is not negative says the same of `n`, which is then compared once more. */
function assumeEitherSide(constraints: Constraints, choice: Origin & { kind: 'choice' }, range: Ranges): Assumed {
  const { origin } = choice.selector;
  const side = choice.terms.findIndex(
    (term, index) => atomOf(term)?.influence && onlyValue(choice.ranges[1 - index]) !== undefined,
  );
  if (side < 0 || origin.kind !== 'selector') return constraints;
  const term = choice.terms[side];
  const otherwise = origin.sides[1 - side].facts.find((fact) => sameTerm(fact.term, term));
  return otherwise
    ? assume(constraints, term, unite(intersect(choice.ranges[side], range), otherwise.ranges))
    : constraints;
}

/** Carries what is now known of an atom back to what it was computed from. */
function assumeOrigin(constraints: Constraints, atom: Atom, range: Ranges): Assumed {
  const { origin } = atom;
  switch (origin.kind) {
    case 'operation':
      return assumeOperands(constraints, origin, range);
    case 'wrap':
      return assume(constraints, origin.of, unwrapRanges(range, atom.range, rangeOf(constraints, origin.of)));
    case 'test':
      return assume(constraints, origin.of, contains(range, 0n) ? complement(origin.ranges) : origin.ranges);
    case 'entry':
      return assumeIndex(constraints, origin, (value) => contains(range, value));
    case 'selector': {
      let result: Assumed = constraints;
      for (const fact of origin.sides[Number(lowest(range))].facts) result &&= assume(result, fact.term, fact.ranges);
      return result;
    }
    case 'choice': {
      const possible = origin.ranges.map((side) => intersect(side, range).length > 0);
      const side =
        possible[0] === possible[1] ? onlyValue(atomRange(constraints, origin.selector)) : possible[0] ? 0n : 1n;
      if (side === undefined) return assumeEitherSide(constraints, origin, range);
      const chosen = assume(constraints, origin.selector.term, [side, side]);
      return chosen && assume(chosen, origin.terms[Number(side)], range);
    }
    default:
      return constraints;
  }
}

function assumeAtom(constraints: Constraints, atom: Atom, allowed: Ranges): Assumed {
  const current = atomRange(constraints, atom);
  const range = intersect(current, allowed);
  if (range === current) return constraints;
  if (range.length === 0) return undefined;
  if (atom.isRelated && intersect(rangeOf(constraints, atom.term), allowed).length === 0) return undefined;
  const result = {
    ranges: withEntry(constraints.ranges, atom.id, { atom, ranges: range }),
    relations: constraints.relations,
  };
  return assumeOrigin(result, atom, range);
}

function withRelation(constraints: Constraints, sum: Term, allowed: Ranges): Constraints {
  const known = constraints.relations.find((relation) => sameParts(relation.sum.parts, sum.parts));
  let relations = known ? constraints.relations.filter((relation) => relation !== known) : constraints.relations;
  if (relations.length >= MAX_RELATIONS) {
    const trusted = relations.findIndex((relation) => !relation.sum.parts.some(({ atom }) => atom.influence));
    relations = relations.toSpliced(Math.max(trusted, 0), 1);
  }
  for (const { atom } of sum.parts) atom.isRelated = true;
  const ranges = known ? intersect(known.ranges, allowed) : allowed;
  return { ranges: constraints.ranges, relations: [...relations, { sum, ranges }] };
}

/** A bound on a converted number often shows that the conversion changed nothing, as in `(size_t)n < size`. */
function assumeAboutWraps(constraints: Constraints, sum: Term, allowed: Ranges): Assumed {
  let result: Assumed = constraints;
  for (const { atom } of sum.parts) {
    // Likewise `i < n / 2` shows that `n` is at least 2.
    if (result && atom.influence && atom.origin.kind === 'operation' && atom.origin.operator === 'div')
      result = assumeAtom(result, atom, rangeOf(result, atom.term));
    if (!result || atom.origin.kind !== 'wrap') continue;
    result = assumeAtom(result, atom, rangeOf(result, atom.term));
    const isBoundedAbove =
      factorOf(sum, atom) > 0n ? highest(allowed) < INFINITY / 2n : lowest(allowed) > -INFINITY / 2n;
    const isFreeInput = (other: Atom): boolean => other.influence !== undefined && !other.influence.isMeasure;
    const isBySize = sum.parts.every((part) => isFreeInput(part.atom) === (part.atom === atom));
    // No real size is so large that a negative number, seen as unsigned, is below it.
    if (result && isBoundedAbove && isBySize && lowest(atom.range) === 0n) {
      result = assume(result, atom.origin.of, NOT_NEGATIVE) ?? result;
    }
  }
  return result;
}

function assumeSum(constraints: Constraints, term: Term, allowed: Ranges): Assumed {
  const current = rangeOf(constraints, term);
  if (intersect(current, allowed).length === 0) return undefined;
  // A check on input is recorded even where types imply it, since it shows that the input was vetted.
  if (isSubset(current, allowed) && !term.parts.some(({ atom }) => atom.influence)) return constraints;
  const factor = commonFactor(term.parts);
  const sum = { parts: term.parts.map((part) => ({ atom: part.atom, factor: part.factor / factor })), constant: 0n };
  const ranges = unscale(shift(allowed, -term.constant), factor);
  if (ranges.length === 0) return undefined;
  const result = assumeAboutWraps(withRelation(constraints, sum, ranges), sum, ranges);
  const plain = result && withoutIdleWraps(result, term);
  return result && plain && plain !== term ? assume(result, plain, allowed) : result;
}

/** The constraints under which `term` is in `allowed`. */
export function assume(constraints: Constraints, term: Term, allowed: Ranges): Assumed {
  const { parts, constant } = term;
  if (parts.length === 0) return contains(allowed, constant) ? constraints : undefined;
  if (parts.length > 1) return assumeSum(constraints, term, allowed);
  return assumeAtom(constraints, parts[0].atom, unscale(shift(allowed, -constant), parts[0].factor));
}
