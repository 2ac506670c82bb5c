// Taint is a set of labels. Each says where data came from, how it got here and what has cleaned it.
import type { FindingSource } from '../../base/finding.js';
import type { Ranges } from '../numbers/ranges.js';
import type { Atom } from '../numbers/terms.js';
import type { Trace } from './trace.js';

/** Half-open ranges of an input's bytes: their ends, ascending. */
export type ByteRanges = readonly number[];

/** How far the data's path is from proved. */
export const PROVED = 0;
/** It passed through a global, or into a call that was explored apart from its caller. */
export const LIKELY = 1;
/** It passed through a member of some object of the same type, or through a call that was stepped over. */
export const POSSIBLE = 2;

/** In `Label.sharedBy`: it came in an argument of the entry. */
export const HANDED_OFF = '<argument>';

export interface Label {
  /** The same object for the same source throughout an exploration. */
  readonly source: FindingSource;
  readonly trace: Trace;
  readonly cleanedFor: readonly string[];
  /** A mask of the characters that the text cannot hold, and above them of `harmfulTextBit`s. */
  readonly excluded: bigint;
  /** It lies on characters. A struct that seems to be in the same bytes is another object, confused with them. */
  readonly isText: boolean;
  readonly doubt: number;
  /** How many times the data has passed through shared state. */
  readonly hops: number;
  /** The key of the member or global through which it last did. */
  readonly sharedBy: string | undefined;
  /** Which bytes of the input, where that is known. */
  readonly bytes: ByteRanges | undefined;
  /** After a merge: the label is there only if the selector has this value. */
  readonly onlyIf: { readonly selector: Atom; readonly side: bigint } | undefined;
}

/** Never empty: trusted data has none. */
export type Taint = readonly Label[];

export const ALL_CHARACTERS: bigint = (1n << 256n) - 1n;

export function newLabel(source: FindingSource, trace: Trace, bytes?: ByteRanges): Label {
  return {
    source,
    trace,
    cleanedFor: [],
    excluded: 0n,
    isText: false,
    doubt: PROVED,
    hops: 0,
    sharedBy: undefined,
    bytes,
    onlyIf: undefined,
  };
}

export function uniteBytes(left: ByteRanges, right: ByteRanges): ByteRanges {
  const pairs = [left, right].flatMap((ends) =>
    ends.flatMap((end, index) => (index % 2 ? [] : [[end, ends[index + 1]]])),
  );
  const united: number[] = [];
  for (const [from, to] of pairs.sort((first, second) => first[0] - second[0])) {
    const last = united.length - 1;
    if (last >= 0 && from <= united[last]) united[last] = Math.max(united[last], to);
    else united.push(from, to);
  }
  return united.length === left.length && united.every((end, index) => end === left[index]) ? left : united;
}

/** One label for data that may be either of two from the same source; `known` itself if `other` adds nothing. */
function combine(known: Label, other: Label): Label {
  const { cleanedFor } = known;
  const keepsCleaning = cleanedFor === other.cleanedFor || cleanedFor.every((name) => other.cleanedFor.includes(name));
  const excluded = known.excluded === other.excluded ? known.excluded : known.excluded & other.excluded;
  const bytes =
    known.bytes === other.bytes ? known.bytes : known.bytes && other.bytes && uniteBytes(known.bytes, other.bytes);
  const onlyIf = known.onlyIf === other.onlyIf ? known.onlyIf : undefined;
  const isSame = keepsCleaning && excluded === known.excluded && bytes === known.bytes && onlyIf === known.onlyIf;
  if (isSame && known.doubt <= other.doubt) return known;
  const telling = other.doubt < known.doubt || !keepsCleaning || excluded !== known.excluded ? other : known;
  const both = keepsCleaning ? cleanedFor : cleanedFor.filter((name) => other.cleanedFor.includes(name));
  return { ...telling, cleanedFor: both, excluded, bytes, onlyIf };
}

/** `left` itself when `right` adds nothing. */
export function uniteTaint(left: Taint | undefined, right: Taint | undefined): Taint | undefined {
  if (!left || !right || left === right) return left ?? right;
  let united = left;
  for (const label of right) {
    const index = united.findIndex((known) => known.source === label.source);
    const combined = index < 0 ? label : combine(united[index], label);
    if (index < 0) united = [...united, label];
    else if (combined !== united[index]) united = united.with(index, combined);
  }
  return united;
}

export function filterTaint(taint: Taint | undefined, keeps: (label: Label) => boolean): Taint | undefined {
  const kept = taint?.every(keeps) ? taint : taint?.filter(keeps);
  return kept?.length ? kept : undefined;
}

/** With no list, it cleans for every checker. */
export function cleanTaint(taint: Taint | undefined, checkers: readonly string[] | undefined): Taint | undefined {
  if (!checkers) return undefined;
  return taint?.map((label) => ({ ...label, cleanedFor: [...new Set([...label.cleanedFor, ...checkers])] }));
}

export function excluding(taint: Taint | undefined, characters: bigint): Taint | undefined {
  if (characters === 0n) return taint;
  return taint?.map((label) => ({ ...label, excluded: label.excluded | characters }));
}

/** For data that was computed from text, to which the text's alphabet does not apply. */
export function reinterpreted(taint: Taint | undefined): Taint | undefined {
  return taint?.some((label) => label.excluded !== 0n || label.isText)
    ? taint.map((label) => ({ ...label, excluded: 0n, isText: false }))
    : taint;
}

export function asText(taint: Taint | undefined): Taint | undefined {
  return taint?.some(({ isText }) => !isText) ? taint.map((label) => ({ ...label, isText: true })) : taint;
}

export function doubted(taint: Taint | undefined, doubt: number): Taint | undefined {
  return taint?.map((label) => (label.doubt >= doubt ? label : { ...label, doubt }));
}

export function characterMask(characters: string): bigint {
  let mask = 0n;
  for (let index = 0; index < characters.length; index++) mask |= 1n << BigInt(characters.charCodeAt(index) & 0xff);
  return mask;
}

/** Stands for the text that a checker fears, such as `..`. Like a character, decoding can bring it back. */
export function harmfulTextBit(listener: number): bigint {
  return 1n << BigInt(256 + listener);
}

/** A mask of the characters that a byte with this range cannot be. */
export function charactersOutside(range: Ranges): bigint {
  let possible = 0n;
  for (let index = 0; index < range.length; index += 2) {
    const count = range[index + 1] - range[index] + 1n;
    if (count >= 256n) return 0n;
    const run = ((1n << count) - 1n) << BigInt.asUintN(8, range[index]);
    possible |= run | (run >> 256n);
  }
  return ALL_CHARACTERS & ~possible;
}

/** What a printed number is made of. */
export const DIGITS: string = '0123456789abcdefABCDEFxXinNpP+-. ';
export const ALL_BUT_DIGITS: bigint = ALL_CHARACTERS & ~characterMask(DIGITS);

export function isPrintedNumber(taint: Taint): boolean {
  return taint.every(({ excluded }) => excluded === ALL_BUT_DIGITS);
}
