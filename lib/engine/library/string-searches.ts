// Searches in strings, and what their results show about the characters.
import type { Outcome } from '../../rules/summary.js';
import { withStringFact } from '../memory/edits.js';
import { load } from '../memory/load.js';
import { knownText, type Text } from '../memory/strings.js';
import { test } from '../numbers/arithmetic.js';
import { valueOf } from '../numbers/constraints.js';
import { BOOLEAN, highest, interval, larger, NOT_NEGATIVE, ONLY_ZERO } from '../numbers/ranges.js';
import { MEASURE } from '../numbers/symbols.js';
import { add, constantTerm, plus, subtract, times, type Origin, type Term } from '../numbers/terms.js';
import type { State } from '../state.js';
import { ALL_BUT_DIGITS, ALL_CHARACTERS, characterMask, excluding, uniteTaint, type Taint } from '../taint/labels.js';
import { constantValue, movedBy, numberValue, type Pointer, type Value } from '../values.js';
import type { LibraryCall } from './call.js';
import { Pattern } from './patterns.js';
import { changeText, cleanAsPath, isCanonical, narrowText, whenZero } from './tested-text.js';

type Of<Kind extends Outcome['kind']> = Outcome & { kind: Kind };

/** Before it there are none of the `excluded` characters. */
function positionIn(state: State, { region, offset }: Pointer, excluded: bigint): Origin {
  const passed = excluded === 0n ? undefined : { from: offset, version: state.objectOf(region).version, excluded };
  return { kind: 'position', region, passed };
}

/** A new number of characters from 0 up to `most`. */
export function positionWithin(
  state: State,
  string: Pointer,
  most: Term,
  taint: Taint | undefined,
  excluded: bigint = 0n,
): Term {
  const range = interval(0n, larger(0n, highest(state.rangeOf(most))));
  const { term } = state.symbols.fresh(range, taint && MEASURE, positionIn(state, string, excluded));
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
    !outcome.size && (needle === '\0' || (needle === undefined && outcome.as !== 'anyOf'))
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
    positionIn(state, string, isCharacters && needle && !outcome.last ? characterMask(needle) : 0n),
  ).term;
  state.assume(subtract(text.length, position), NOT_NEGATIVE);
  const presence = state.symbols.fresh(BOOLEAN).term;
  const found = { ...movedBy(string, times(position, BigInt(width)), uniteTaint(string.taint, text.taint)), presence };
  state.watch(presence, [1n, 1n], (later) =>
    later.assume(subtract(text.length, plus(position, matched)), NOT_NEGATIVE),
  );
  if (!text.taint || needle === undefined) return found;
  if (needle === '\0' && outcome.size) {
    const { length } = call.text(outcome.in);
    state.watch(presence, [1n, 1n], (later) => later.assume(subtract(position, length), ONLY_ZERO));
    return found;
  }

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
  const listed = set === undefined ? undefined : characterMask(set);
  const excluded = listed === undefined ? 0n : outcome.complement ? listed : ALL_CHARACTERS & ~listed;
  const position = positionWithin(state, string, length, taint, excluded);
  if (taint && listed !== undefined) narrowIfWhole(call, string, length, position, excluded);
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
  if (text === undefined && outcome.presumesSafe) narrowWhenZero(term, ALL_BUT_DIGITS);
  else if (pattern && outcome.group)
    narrowWhenZero(term, pattern.excludedFromGroup(Number(valueOf(state.constraints, call.term(outcome.group)) ?? 0)));
  else if (pattern) {
    narrowWhenZero(term, pattern.excludedWhereFound());
    narrowWhenZero(plus(term, -1), pattern.excludedWhereAbsent());
  }
  return numberValue(term);
}
