// Symbolic numbers as formulas.
import { substitute } from '../numbers/constraints.js';
import { complement, INFINITY, onlyValue, type Ranges } from '../numbers/ranges.js';
import { atomOf, type Atom, type Term } from '../numbers/terms.js';
import { OPERATOR_SIGNS } from './code-text.js';

export interface Notation {
  /** Undefined for an atom that is to be spelled by what it was computed from. */
  nameOf(atom: Atom): string | undefined;
  /** Whether a name needs parentheses inside a formula, as one of several words does. */
  readonly bracketsNames: boolean;
  readonly hidesConversions?: boolean;
  /** For the constant that is added last, such as `U`. */
  readonly suffix?: string;
}

export function rangesText(ranges: Ranges): string {
  const end = (value: bigint): string =>
    value > INFINITY >> 64n ? '+inf' : value < -INFINITY >> 64n ? '-inf' : String(value);
  const pairs = ranges.flatMap((low, index) => (index % 2 ? [] : `[${end(low)}, ${end(ranges[index + 1])}]`));
  return `{ ${pairs.join(', ')} }`;
}

export function isComputed({ origin }: Atom): boolean {
  return origin.kind === 'operation' || origin.kind === 'wrap' || origin.kind === 'test';
}

function operandText(term: Term, notation: Notation): string {
  const atom = atomOf(term);
  const isBare = term.parts.length === 0 || (atom && !notation.bracketsNames && notation.nameOf(atom) !== undefined);
  return isBare ? termText(term, notation) : `(${termText(term, notation)})`;
}

function testText(of: Term, ranges: Ranges, notation: Notation): string {
  const left = operandText({ ...of, constant: 0n }, notation);
  const [equal, unequal] = [onlyValue(ranges), onlyValue(complement(ranges))];
  if (equal !== undefined) return `${left} == ${equal - of.constant}`;
  if (unequal !== undefined) return `${left} != ${unequal - of.constant}`;
  if (ranges.length === 2 && ranges[0] === -INFINITY) return `${left} < ${ranges[1] + 1n - of.constant}`;
  if (ranges.length === 2 && ranges[1] === INFINITY) return `${left} > ${ranges[0] - 1n - of.constant}`;
  return `${operandText(of, notation)} in ${rangesText(ranges)}`;
}

function atomText(atom: Atom, notation: Notation): string {
  const name = notation.nameOf(atom);
  const { origin, range } = atom;
  if (name !== undefined) return name;
  if (origin.kind === 'test') return testText(origin.of, origin.ranges, notation);
  if (origin.kind === 'wrap') {
    const bits = (range[1] - range[0]).toString(2).length;
    return `(${range[0] < 0n ? 'i' : 'u'}${bits})${operandText(origin.of, notation)}`;
  }
  if (origin.kind !== 'operation') return '?';
  const { operator } = origin;
  const [left, right] = [operandText(origin.left, notation), operandText(origin.right, notation)];
  return operator === 'min' || operator === 'max'
    ? `${operator}(${left}, ${right})`
    : `${left} ${OPERATOR_SIGNS[operator]} ${right}`;
}

export function termText(whole: Term, notation: Notation): string {
  const isHidden = (atom: Atom): boolean => notation.hidesConversions === true && notation.nameOf(atom) === undefined;
  const bare = (shown: Term): Term =>
    substitute(shown, (atom) => (atom.origin.kind === 'wrap' && isHidden(atom) ? bare(atom.origin.of) : undefined));
  const term = bare(whole);
  const only = atomOf(term);
  if (only) return atomText(only, notation);
  let text = '';
  const append = (amount: bigint, spell: (size: bigint) => string): void => {
    const sign = amount < 0n ? '-' : text && '+';
    text += `${text ? ` ${sign} ` : sign}${spell(amount < 0n ? -amount : amount)}`;
  };
  for (const { atom, factor } of term.parts) {
    append(factor, (size) => operandText(atom.term, notation) + (size === 1n ? '' : ` * ${size}`));
  }
  if (term.constant !== 0n || text === '') append(term.constant, (size) => `${size}${notation.suffix ?? ''}`);
  return text;
}
