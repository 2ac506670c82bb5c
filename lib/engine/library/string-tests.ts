// Comparisons and searches, and what their results show about a string.
import type { Outcome } from '../../rules/summary.js';
import { withStringFact } from '../memory/edits.js';
import { load } from '../memory/load.js';
import { changeTestedTaint, type TaintChange } from '../memory/retaint.js';
import { fixedOffset, spanOf } from '../memory/spans.js';
import { knownText, readText, writeKnownText, type Text } from '../memory/strings.js';
import { test } from '../numbers/arithmetic.js';
import { isAtMost, valueOf } from '../numbers/constraints.js';
import { BOOLEAN, highest, interval, larger, NOT_NEGATIVE, ONLY_ZERO, TYPE_RANGES } from '../numbers/ranges.js';
import { MEASURE } from '../numbers/symbols.js';
import { add, constantTerm, plus, sameTerm, subtract, termKey, times, type Term } from '../numbers/terms.js';
import type { State } from '../state.js';
import { ALL_CHARACTERS, characterMask, DIGITS, excluding, uniteTaint, type Taint } from '../taint/labels.js';
import { constantValue, movedBy, numberValue, type Pointer, type Value } from '../values.js';
import type { LibraryCall } from './call.js';
import { Pattern } from './patterns.js';

type Of<Kind extends Outcome['kind']> = Outcome & { kind: Kind };

/** Tells the content of memory at a pointer from all other, and from its own after a write. */
export function contentKey(state: State, value: Value): string {
  if (value.kind !== 'pointer') return value.kind === 'number' ? termKey(value.term) : String(state.symbols.nextId());
  return `${value.region.id}@${termKey(value.offset)}v${state.objectOf(value.region).version}`;
}

/** Runs `then` when the term turns out to be zero, unless the string has been written to by then. */
function whenZero(state: State, term: Term, string: Pointer, then: (later: State) => void): void {
  const { version } = state.objectOf(string.region);
  state.watch(term, ONLY_ZERO, (later) => later.objectOf(string.region).version === version && then(later));
}

/** A string of unknown length shares its possible bytes with what follows it. Gives the taint of that. */
function restOf(state: State, { region }: Pointer, taint: Taint | undefined): Taint | undefined {
  return state.objectOf(region).strings.find((fact) => fact.beyond)?.beyond ?? taint;
}

/** Records where the string ends, which characters it cannot hold, and the taint beyond it. */
function describeText(state: State, string: Pointer, width: number, excluded: bigint, beyond: Taint | undefined): void {
  if (!beyond && excluded === 0n) return;
  const { region, offset } = string;
  const end = add(offset, times(readText(state, string, width).length, BigInt(width)));
  const object = state.objectOf(region);
  const known = object.strings.find((fact) => fact.isExact && sameTerm(fact.start, offset));
  const isCut = object.strings.some((fact) => fact.isCut);
  const fact = {
    ...known,
    isCut,
    start: offset,
    end,
    isExact: true,
    excluded: excluded | (known?.excluded ?? 0n),
    beyond,
  };
  const strings = object.strings.filter((other) => other !== known);
  state.setObject(region, withStringFact({ ...object, strings }, fact));
}

function changeText(state: State, string: Pointer, width: number, change: TaintChange): void {
  const { length, taint } = readText(state, string, width);
  changeTestedTaint(state, string.region, spanOf(state, string, times(length, BigInt(width))), change);
  describeText(state, string, width, 0n, restOf(state, string, taint));
}

/** At an unknown offset, as after `strrchr`, the characters before the string keep their taint. */
function narrowText(state: State, string: Pointer, width: number, excluded: bigint): void {
  if (fixedOffset(state, string.offset) === undefined)
    describeText(state, string, width, excluded, restOf(state, string, readText(state, string, width).taint));
  else changeText(state, string, width, (taint) => excluding(taint, excluded));
}

/** The string has turned out to equal a trusted one, which is `known` if all its characters are. */
function trustText(state: State, string: Pointer, width: number, known: string | undefined): void {
  const { length, taint } = readText(state, string, width);
  const rest = restOf(state, string, taint);
  if (fixedOffset(state, string.offset) !== undefined) {
    if (known === undefined) changeText(state, string, width, () => undefined);
    else {
      // What was cut off after it now lies at a known offset.
      state.assume(plus(length, -known.length), ONLY_ZERO);
      writeKnownText(state, string, known, width);
    }
  }
  // Unlike the taint of its bytes, this survives a merge with a path on which it equals a shorter string.
  describeText(state, string, width, ALL_CHARACTERS, rest);
}

function isCanonical(state: State, { region }: Pointer): boolean {
  return state.objectOf(region).strings.some((fact) => fact.isCanonical);
}

function cleanAsPath(state: State, string: Pointer, width: number): void {
  changeText(state, string, width, (taint) => excluding(taint, state.run.listeners.excludedWithout('..')));
}

function compareKnown(
  left: string,
  right: string,
  limit: number | undefined,
  ignoresCase: boolean | undefined,
): number {
  const [first, second] = [left, right].map((text) => (ignoresCase ? text.toLowerCase() : text).slice(0, limit));
  return first < second ? -1 : first > second ? 1 : 0;
}

export function compare(call: LibraryCall, outcome: Of<'comparison'>): Value {
  const { state, width } = call;
  const sides = [call.value(outcome.left), call.value(outcome.right)];
  const limitTerm = outcome.limit && call.term(outcome.limit);
  const limit = limitTerm && valueOf(state.constraints, limitTerm);
  const known = sides.map((side) => knownText(state, side, width));
  const [first, second] = known;
  const covers = (text: string): boolean => !outcome.bytes || Number(limit) <= text.length + 1;
  if (limit === 0n) return constantValue(0);
  if (
    first !== undefined &&
    second !== undefined &&
    (!limitTerm || limit !== undefined) &&
    covers(first) &&
    covers(second)
  ) {
    const order = compareKnown(first, second, limit === undefined ? undefined : Number(limit), outcome.ignoreCase);
    if (order === 0) return constantValue(0);
    return numberValue(state.symbols.fresh(order < 0 ? [TYPE_RANGES.i32[0], -1n] : [1n, TYPE_RANGES.i32[1]]).term);
  }
  const taints = sides.map((side) =>
    side.kind === 'pointer' && state.holdsTaint(side.region) ? readText(state, side, width).taint : undefined,
  );
  const taint = uniteTaint(taints[0], taints[1]);
  const key = `${call.name} ${sides.map((side) => contentKey(state, side)).join(' ')} ${limitTerm && termKey(limitTerm)} ${Boolean(taint)}`;
  const { term } = state.symbols.intern(key, () =>
    state.symbols.fresh(TYPE_RANGES.i32, taint && { isChecked: true, reach: [-1n, 1n] }),
  );

  sides.forEach((side, index) => {
    if (side.kind !== 'pointer' || !taints[index] || taints[1 - index]) return;
    const other = known[1 - index];
    const { length } = readText(state, side, width);
    const passesEnd = !limitTerm || (other !== undefined && limit !== undefined && limit > other.length);
    const isWhole = passesEnd || isAtMost(state.constraints, length, limitTerm);
    // Where the terminator was not compared there may be none: the bytes may be a field at the end of a header.
    const isSpelled = passesEnd && !outcome.ignoreCase;
    if (isWhole) whenZero(state, term, side, (later) => trustText(later, side, width, isSpelled ? other : undefined));
    else if (isCanonical(state, side)) whenZero(state, term, side, (later) => cleanAsPath(later, side, width));
  });
  if (!taint || limit === undefined) return numberValue(term, taint);
  const compared = sides.map((side) => call.taintOfBytes(side, constantTerm(limit * BigInt(width))));
  return numberValue(term, uniteTaint(compared[0], compared[1]));
}

/** A new number of characters from 0 up to `most`. */
export function positionWithin(state: State, string: Pointer, most: Term, taint: Taint | undefined): Term {
  const range = interval(0n, larger(0n, highest(state.rangeOf(most))));
  const { term } = state.symbols.fresh(range, taint && MEASURE, { kind: 'position', region: string.region });
  state.assume(subtract(most, term), NOT_NEGATIVE);
  return term;
}

function needleOf(call: LibraryCall, outcome: Of<'search'>): string | undefined {
  if (outcome.as !== 'character') return knownText(call.state, call.value(outcome.needle), call.width);
  const code = valueOf(call.state.constraints, call.term(outcome.needle));
  return code === undefined ? undefined : String.fromCharCode(Number(BigInt.asUintN(call.width === 1 ? 8 : 16, code)));
}

function indexIn(text: string, needle: string, { as, last }: Of<'search'>): number {
  if (as === 'anyOf') return [...text][last ? 'findLastIndex' : 'findIndex']((character) => needle.includes(character));
  const searched = as === 'character' ? `${text}\0` : text;
  return last ? searched.lastIndexOf(needle) : searched.indexOf(needle);
}

/** `strchr(allowed, c)` tests an untrusted character against a known set. */
function searchKnownSet(call: LibraryCall, set: Pointer, text: string, character: Term): Value {
  const { state } = call;
  const codes = [...new Set(`${text}\0`)]
    .map((member) => BigInt(member.charCodeAt(0)))
    .sort((left, right) => Number(left - right));
  const ends: bigint[] = [];
  for (const code of codes) {
    if (ends.at(-1) === code - 1n) ends[ends.length - 1] = code;
    else ends.push(code, code);
  }
  const position = state.symbols.fresh([0n, BigInt(text.length)]).term;
  return { ...movedBy(set, times(position, BigInt(call.width))), presence: test(state, character, ends) };
}

export function search(call: LibraryCall, outcome: Of<'search'>): Value | undefined {
  const { state, width } = call;
  const string = call.value(outcome.in);
  if (string.kind !== 'pointer') return undefined;
  const needle = needleOf(call, outcome);
  const known = outcome.size ? undefined : knownText(state, string, width);
  if (known !== undefined && needle !== undefined) {
    const index = indexIn(known, needle, outcome);
    return index < 0 ? constantValue(0) : movedBy(string, constantTerm(index * width));
  }
  if (known !== undefined && outcome.as === 'character')
    return searchKnownSet(call, string, known, call.term(outcome.needle));

  const text: Text = outcome.size
    ? { length: call.term(outcome.size), taint: call.taintOfBytes(string, call.term(outcome.size)) }
    : call.text(outcome.in);
  const matched =
    needle === '\0' || (needle === undefined && outcome.as !== 'anyOf' && !outcome.size)
      ? 0
      : outcome.as === 'substring'
        ? (needle?.length ?? 0)
        : 1;
  const isCharacters = outcome.as !== 'substring' || needle?.length === 1;
  const feared = isCharacters || !text.taint || !needle ? 0n : state.run.listeners.excludedWithout(needle);
  const ruleOut = (later: State): void => changeText(later, string, width, (taint) => excluding(taint, feared));
  if (highest(state.rangeOf(text.length)) < matched) {
    if (feared !== 0n) ruleOut(state);
    return constantValue(0);
  }
  const position = state.symbols.fresh(
    [0n, larger(0n, highest(state.rangeOf(text.length)) - BigInt(matched))],
    text.taint && MEASURE,
    { kind: 'position', region: string.region },
  ).term;
  state.assume(subtract(text.length, position), NOT_NEGATIVE);
  const presence = state.symbols.fresh(BOOLEAN).term;
  const found = { ...movedBy(string, times(position, BigInt(width)), uniteTaint(string.taint, text.taint)), presence };
  state.watch(presence, [1n, 1n], (later) =>
    later.assume(subtract(text.length, plus(position, matched)), NOT_NEGATIVE),
  );
  if (!text.taint || needle === undefined) return found;

  if (isCharacters)
    whenZero(state, presence, string, (later) => narrowText(later, string, width, characterMask(needle)));
  else if (feared !== 0n) whenZero(state, presence, string, ruleOut);
  if (outcome.as === 'substring' && isCanonical(state, string))
    whenZero(state, position, string, (later) => cleanAsPath(later, string, width));
  if (outcome.last && isCharacters && !outcome.size) {
    const rest = {
      start: plus(found.offset, width),
      end: add(string.offset, times(text.length, BigInt(width))),
      isExact: true,
      excluded: characterMask(needle),
    };
    state.setObject(string.region, withStringFact(state.objectOf(string.region), rest));
  }
  return found;
}

/** The first `count` characters are none of `excluded`. That covers the string if it turns out to end there. */
export function narrowIfWhole(call: LibraryCall, string: Pointer, length: Term, count: Term, excluded: bigint): void {
  const { state, width } = call;
  const narrow = (later: State): void => narrowText(later, string, width, excluded);
  whenZero(state, subtract(length, count), string, narrow);
  const stop =
    width === 1 ? load(state, movedBy(string, count), state.run.target.charIsSigned ? 'i8' : 'u8') : undefined;
  if (stop?.kind === 'number') whenZero(state, stop.term, string, narrow);
}

export function span(call: LibraryCall, outcome: Of<'span'>): Value | undefined {
  const { state, width } = call;
  const string = call.value(outcome.in);
  if (string.kind !== 'pointer') return undefined;
  const set = knownText(state, call.value(outcome.set), width);
  const known = knownText(state, string, width);
  if (known !== undefined && set !== undefined) {
    const index = [...known].findIndex((character) => set.includes(character) === Boolean(outcome.complement));
    return constantValue(index < 0 ? known.length : index);
  }
  const { length, taint } = call.text(outcome.in);
  const position = positionWithin(state, string, length, taint);
  if (taint && set !== undefined) {
    const excluded = outcome.complement ? characterMask(set) : ALL_CHARACTERS & ~characterMask(set);
    narrowIfWhole(call, string, length, position, excluded);
  }
  return numberValue(position, call.traced(taint));
}

export function match(call: LibraryCall, outcome: Of<'match'>): Value {
  const { state, width } = call;
  const { term } = state.symbols.fresh(BOOLEAN);
  const string = call.value(outcome.in);
  const source = call.value(outcome.pattern);
  if (string.kind !== 'pointer' || !call.text(outcome.in).taint || call.text(outcome.pattern).taint)
    return numberValue(term);
  const narrowWhenZero = (decider: Term, excluded: bigint): void => {
    if (excluded !== 0n) whenZero(state, decider, string, (later) => narrowText(later, string, width, excluded));
  };
  const text = knownText(state, source, width);
  const pattern = text === undefined ? undefined : Pattern.parse(text);
  if (text === undefined && outcome.presumesSafe) narrowWhenZero(term, ALL_CHARACTERS & ~characterMask(DIGITS));
  else if (pattern && outcome.group)
    narrowWhenZero(term, pattern.excludedFromGroup(Number(valueOf(state.constraints, call.term(outcome.group)) ?? 0)));
  else if (pattern) {
    narrowWhenZero(term, pattern.excludedWhereFound());
    narrowWhenZero(plus(term, -1), pattern.excludedWhereAbsent());
  }
  return numberValue(term);
}
