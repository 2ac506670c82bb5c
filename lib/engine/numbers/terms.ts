// Symbolic integers: exact sums of multiples of atoms. Wrap-around is an atom of its own.
import type { Region } from '../memory/region.js';
import type { Stream } from '../taint/streams.js';
import { NO_VALUES, type Ranges } from './ranges.js';

export type Operator = 'mul' | 'div' | 'rem' | 'shl' | 'shr' | 'and' | 'or' | 'xor' | 'min' | 'max';

/** What was true on one of two paths that were merged. */
export interface Side {
  readonly facts: { readonly term: Term; readonly ranges: Ranges }[];
}

/** The text that a search went past, from the offset `from` of an object that had `version`. */
export interface PassedText {
  readonly from: Term;
  readonly version: number;
  /** A mask of the characters that it does not hold. */
  readonly excluded: bigint;
}

export type Origin =
  | { readonly kind: 'unknown' }
  | { readonly kind: 'parameter'; readonly name: string; readonly isAggregate?: boolean }
  | { readonly kind: 'result'; readonly callee: string; readonly isSteppedOver?: boolean }
  /** What memory held before we wrote to it. */
  | { readonly kind: 'content'; readonly region: Region; readonly offset?: number; readonly key?: string }
  | { readonly kind: 'address'; readonly region: Region }
  /** The distance to a character that was found in a string. */
  | { readonly kind: 'position'; readonly region: Region; readonly passed?: PassedText }
  /** The size of an object, where we do not know it. */
  | { readonly kind: 'extent'; readonly region: Region }
  | { readonly kind: 'operation'; readonly operator: Operator; readonly left: Term; readonly right: Term }
  /** `of`, brought into the atom's own range. */
  | { readonly kind: 'wrap'; readonly of: Term }
  /** 1 if `of` is in `ranges`, else 0. */
  | { readonly kind: 'test'; readonly of: Term; readonly ranges: Ranges }
  /** The entry of a small constant table. A test of it is a test of the index. */
  | {
      readonly kind: 'entry';
      readonly index: Term;
      readonly indices: Ranges;
      readonly entryAt: (index: bigint) => bigint | undefined;
    }
  /** 0 or 1, for which of two merged paths was taken. Learning it brings back what the merge forgot. */
  | { readonly kind: 'selector'; readonly sides: readonly [Side, Side] }
  | {
      readonly kind: 'choice';
      readonly selector: Atom;
      readonly terms: readonly [Term, Term];
      readonly ranges: readonly [Ranges, Ranges];
    }
  /** Any value that a variable has at the head of a loop. It may be a total that nothing stops. */
  | { readonly kind: 'widened'; readonly loop: number; readonly isEndless?: boolean };

/** How far input can drive a number, and what has vetted it. It outlives the constraints that it was drawn from. */
export interface Influence {
  /** The values that input can choose among, where they are fewer than the number can have. */
  readonly reach?: Ranges;
  /** An amount of data that is at hand: the length of a string, or the count that a read returned. */
  readonly isMeasure?: boolean;
  readonly isChecked?: boolean;
  /** It stands for several values, whose relations to others are lost. */
  readonly isSummary?: boolean;
  /** It is the entry of a table that input has picked. */
  readonly isPicked?: boolean;
}

export class Atom {
  readonly term: Term = { parts: [{ atom: this, factor: 1n }], constant: 0n };
  /** Whether any state has had it in a relation. It only spares searches. */
  isRelated: boolean = false;
  stream: Stream | undefined = undefined;
  /** Its range under the constraints that it was last asked about. */
  rangedUnder: object | undefined = undefined;
  lastRange: Ranges = NO_VALUES;
  /** Its reach under those same constraints, with amounts of data taken as untrusted and as trusted. */
  lastReach: Ranges | undefined = undefined;
  lastTrustingReach: Ranges | undefined = undefined;
  /** Set while a question about it is being answered, since relations can lead back to it. */
  isInQuestion: boolean = false;

  constructor(
    readonly id: number,
    readonly range: Ranges,
    readonly origin: Origin,
    /** Present exactly when the number depends on input. */
    readonly influence: Influence | undefined,
    /** How many atoms its range is computed from. */
    readonly weight: number,
  ) {}
}

export interface Part {
  readonly atom: Atom;
  readonly factor: bigint;
}

export interface Term {
  /** In order of atom id, and none with a factor of 0. */
  readonly parts: readonly Part[];
  readonly constant: bigint;
}

const NO_PARTS: readonly Part[] = [];

export function constantTerm(constant: bigint | number): Term {
  return { parts: NO_PARTS, constant: BigInt(constant) };
}

export const ZERO: Term = constantTerm(0);
export const ONE: Term = constantTerm(1);

export function constantOf(term: Term): bigint | undefined {
  return term.parts.length === 0 ? term.constant : undefined;
}

/** The atom, if the term is nothing more. */
export function atomOf(term: Term): Atom | undefined {
  const { parts } = term;
  return parts.length === 1 && term.constant === 0n && parts[0].factor === 1n ? parts[0].atom : undefined;
}

export function plus(term: Term, amount: bigint | number): Term {
  return { parts: term.parts, constant: term.constant + BigInt(amount) };
}

export function times(term: Term, factor: bigint): Term {
  if (factor === 1n) return term;
  if (factor === 0n) return ZERO;
  const parts =
    term.parts.length === 0 ? NO_PARTS : term.parts.map((part) => ({ atom: part.atom, factor: part.factor * factor }));
  return { parts, constant: term.constant * factor };
}

export function add(left: Term, right: Term): Term {
  const constant = left.constant + right.constant;
  if (right.parts.length === 0) return { parts: left.parts, constant };
  if (left.parts.length === 0) return { parts: right.parts, constant };
  const parts: Part[] = [];
  let i = 0;
  let j = 0;
  while (i < left.parts.length && j < right.parts.length) {
    const first = left.parts[i];
    const second = right.parts[j];
    if (first.atom.id <= second.atom.id) i++;
    if (second.atom.id <= first.atom.id) j++;
    if (first.atom !== second.atom) parts.push(first.atom.id < second.atom.id ? first : second);
    else if (first.factor !== -second.factor) parts.push({ atom: first.atom, factor: first.factor + second.factor });
  }
  while (i < left.parts.length) parts.push(left.parts[i++]);
  while (j < right.parts.length) parts.push(right.parts[j++]);
  return { parts, constant };
}

export function subtract(left: Term, right: Term): Term {
  return add(left, times(right, -1n));
}

export function sameParts(left: readonly Part[], right: readonly Part[]): boolean {
  if (left === right) return true;
  if (left.length !== right.length) return false;
  for (let index = 0; index < left.length; index++) {
    if (left[index].atom !== right[index].atom || left[index].factor !== right[index].factor) return false;
  }
  return true;
}

export function sameTerm(left: Term, right: Term): boolean {
  return left === right || (left.constant === right.constant && sameParts(left.parts, right.parts));
}

export function factorOf(term: Term, atom: Atom): bigint {
  for (const part of term.parts) if (part.atom === atom) return part.factor;
  return 0n;
}

export function dependsOnInput(term: Term): boolean {
  for (const part of term.parts) if (part.atom.influence) return true;
  return false;
}

/** Whether input has a say in it only through amounts of data at hand. */
export function isMeasure(term: Term): boolean {
  return dependsOnInput(term) && term.parts.every(({ atom }) => !atom.influence || atom.influence.isMeasure);
}

export function weightOf(term: Term): number {
  let weight = 0;
  for (const part of term.parts) weight += part.atom.weight;
  return weight;
}

/** Equal exactly for equal terms. */
export function termKey(term: Term): string {
  let key = String(term.constant);
  for (const { atom, factor } of term.parts) key += factor === 1n ? `+${atom.id}` : `+${atom.id}*${factor}`;
  return key;
}

/** The greatest common divisor of the factors, with the sign of the first. */
export function commonFactor(parts: readonly Part[]): bigint {
  let divisor = 0n;
  for (const { factor } of parts) {
    let other = factor < 0n ? -factor : factor;
    while (other !== 0n) [divisor, other] = [other, divisor % other];
  }
  return parts[0].factor < 0n ? -divisor : divisor;
}

/** The terms that an atom is computed or chosen from. */
export function operandsOf({ origin }: Atom): readonly Term[] {
  if (origin.kind === 'choice') return origin.terms;
  if (origin.kind === 'operation') return [origin.left, origin.right];
  return origin.kind === 'wrap' || origin.kind === 'test' ? [origin.of] : [];
}
