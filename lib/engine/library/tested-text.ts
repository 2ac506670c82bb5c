// Records what the result of a test has shown about a string.
import { withStringFact } from '../memory/edits.js';
import { changeTestedTaint, type TaintChange } from '../memory/retaint.js';
import { fixedOffset, spanOf } from '../memory/spans.js';
import { readText, writeKnownText } from '../memory/strings.js';
import { ONLY_ZERO } from '../numbers/ranges.js';
import { add, plus, sameTerm, termKey, times, type Term } from '../numbers/terms.js';
import type { State } from '../state.js';
import { ALL_CHARACTERS, excluding, type Taint } from '../taint/labels.js';
import { type Pointer, type Value } from '../values.js';

/** Tells the content of memory at a pointer from all other, and from its own after a write. */
export function contentKey(state: State, value: Value): string {
  if (value.kind !== 'pointer') return value.kind === 'number' ? termKey(value.term) : String(state.symbols.nextId());
  return `${value.region.id}@${termKey(value.offset)}v${state.objectOf(value.region).version}`;
}

/** Runs `then` when the term turns out to be zero, unless the string has been written to by then. */
export function whenZero(state: State, term: Term, string: Pointer, then: (later: State) => void): void {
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

export function changeText(state: State, string: Pointer, width: number, change: TaintChange): void {
  const { length, taint } = readText(state, string, width);
  changeTestedTaint(state, string.region, spanOf(state, string, times(length, BigInt(width))), change);
  describeText(state, string, width, 0n, restOf(state, string, taint));
}

/** At an unknown offset, as after `strrchr`, the characters before the string keep their taint. */
export function narrowText(state: State, string: Pointer, width: number, excluded: bigint): void {
  if (fixedOffset(state, string.offset) === undefined)
    describeText(state, string, width, excluded, restOf(state, string, readText(state, string, width).taint));
  else changeText(state, string, width, (taint) => excluding(taint, excluded));
}

/** The string has turned out to equal a trusted one, which is `known` if all its characters are. */
export function trustText(state: State, string: Pointer, width: number, known: string | undefined): void {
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

export function isCanonical(state: State, { region }: Pointer): boolean {
  return state.objectOf(region).strings.some((fact) => fact.isCanonical);
}

export function cleanAsPath(state: State, string: Pointer, width: number): void {
  changeText(state, string, width, (taint) => excluding(taint, state.run.listeners.excludedWithout('..')));
}
