// The printf family: which argument lands where, how wide, and whether as digits or as text.
import type { Effect, FormatUse } from '../../rules/summary.js';
import type { Passed } from '../calls/invocation.js';
import { remainingArguments } from '../calls/variadic.js';
import { termOf, unknownValue } from '../conversions.js';
import { store } from '../memory/store.js';
import { knownText, MAX_LENGTH, readText, writeKnownText, writeText, type Text } from '../memory/strings.js';
import { operate } from '../numbers/arithmetic.js';
import { valueOf } from '../numbers/constraints.js';
import { highest, larger, lowest, NOT_NEGATIVE, ONLY_ZERO, smaller, TYPE_RANGES } from '../numbers/ranges.js';
import { highestReach } from '../numbers/reach.js';
import { MEASURE } from '../numbers/symbols.js';
import { add, constantTerm, dependsOnInput, ONE, plus, subtract, ZERO, type Term } from '../numbers/terms.js';
import { taintOfNumber } from '../taint/active.js';
import {
  characterMask,
  charactersOutside,
  excluding,
  reinterpreted,
  uniteTaint,
  type Taint,
  DIGITS,
} from '../taint/labels.js';
import { numberValue, type Value } from '../values.js';
import type { LibraryCall } from './call.js';
import { demandCapacity, demandRoomFor, demandText } from './demands.js';
import { parsePrintFormat, type Amount, type PrintConversion } from './formats.js';
import { restrictedTo, taintOfValue } from './input.js';
import { newString } from './outcomes.js';

type Print = Effect & { kind: 'print' };

/** `known` is the text itself, if every character of it is known. */
interface Printed extends Text {
  readonly known: string | undefined;
  /** The further digits that input can cause. `length` counts them as trusted, so that sums of it stay quiet. */
  readonly growth?: Term;
}

const RADIXES: Readonly<Record<string, number>> = { d: 10, i: 10, u: 10, x: 16, X: 16, o: 8, b: 2, p: 16 };
const LONGEST_FLOAT = 330n;

export function formatArguments(call: LibraryCall, use: FormatUse): Passed[] {
  if (use.inList) return remainingArguments(call.state, call.argument(use.arguments)?.value);
  return call.invocation.arguments.slice(call.positionOf(use.arguments));
}

/** A format is a sink by being one. Gives its text, if that is known. */
export function checkFormat(call: LibraryCall, use: FormatUse): string | undefined {
  const format = call.argument(use.format);
  if (format)
    call.state.run.listeners.format(call.state, call.site, call.name, { ...format, size: call.width }, call.width);
  return knownText(call.state, format?.value, call.width);
}

function someTrustedLength({ state }: LibraryCall, least: bigint, most: bigint): Term {
  return least === most ? constantTerm(least) : state.symbols.fresh([least, most]).term;
}

function printDigits(call: LibraryCall, { conversion, precision, hasFlags }: PrintConversion, value: Value): Printed {
  const { state } = call;
  const taint = restrictedTo(reinterpreted(taintOfNumber(state, value)), DIGITS);
  const radix = RADIXES[conversion];
  if (radix === undefined || value.kind !== 'number')
    return { length: someTrustedLength(call, 1n, LONGEST_FLOAT), taint, known: undefined };
  const range = state.rangeOf(value.term);
  const isSigned = conversion === 'd' || conversion === 'i';
  const constant = isSigned || lowest(range) >= 0n ? valueOf(state.constraints, value.term) : undefined;
  if (constant !== undefined && radix === 10 && !precision && !hasFlags && !taint) {
    return { length: constantTerm(String(constant).length), taint, known: String(constant) };
  }
  const ends = isSigned || lowest(range) >= 0n ? [lowest(range), highest(range)] : [highest(TYPE_RANGES.u64)];
  const longest = ends.map((end) => BigInt(end.toString(radix).length)).reduce(larger);
  const length = someTrustedLength(call, 1n, longest + (hasFlags ? 2n : 0n));
  // A number that has only an upper check is taken not to be negative.
  const reached = taint ? larger(0n, highestReach(state.constraints, value.term, { trustsMeasures: true })) : 0n;
  const more = BigInt(reached.toString(radix).length - 1);
  const growth = more > 0n ? state.symbols.fresh([0n, more], MEASURE).term : undefined;
  return { length, taint, known: undefined, growth };
}

function printString(
  call: LibraryCall,
  piece: PrintConversion,
  value: Value,
  precision: Term | undefined,
  isQuoted: boolean,
): Printed {
  const { state } = call;
  const width = piece.length === 'l' || piece.conversion === 'S' ? state.run.target.wcharSize : 1;
  demandText(call, value);
  const { length, taint } = readText(state, value, width);
  const kept = isQuoted ? excluding(taint, characterMask("'")) : taint;
  if (!precision) return { length, taint: kept, known: isQuoted ? undefined : knownText(state, value, width) };
  return {
    length: call.least(length, precision),
    taint: highest(state.rangeOf(precision)) === 0n ? undefined : kept,
    known: undefined,
  };
}

function printConversion(call: LibraryCall, effect: Print, piece: PrintConversion, passed: readonly Passed[]): Printed {
  const { state } = call;
  const valueAt = (index: number): Value => passed[index]?.value ?? unknownValue(state, 'i32');
  const amount = (given: Amount | undefined): Term | undefined =>
    given && ('value' in given ? constantTerm(given.value) : termOf(state, valueAt(given.argument)));
  const { conversion } = piece;
  const value = valueAt(piece.argument);
  const isSql = effect.dialect === 'sqlite' && 'qQw'.includes(conversion);
  let printed: Printed;
  if ('sSzm'.includes(conversion) || isSql) printed = printString(call, piece, value, amount(piece.precision), isSql);
  else if (conversion === 'n') printed = { length: ZERO, taint: undefined, known: '' };
  else if (conversion === 'c' || conversion === 'C') {
    printed = {
      length: ONE,
      taint: excluding(value.taint, charactersOutside(state.rangeOf(termOf(state, value)))),
      known: undefined,
    };
  } else if (value.kind === 'pointer' && conversion !== 'p') printed = { ...readText(state, value), known: undefined };
  else printed = printDigits(call, piece, value);
  const width = amount(piece.width);
  if (!width) return printed;
  const chosen =
    piece.width && 'argument' in piece.width ? restrictedTo(valueAt(piece.width.argument).taint, ' 0') : undefined;
  return {
    length: operate(state, 'max', printed.length, width),
    taint: uniteTaint(printed.taint, chosen),
    known: undefined,
    growth: printed.growth && operate(state, 'max', subtract(printed.growth, plus(width, -1)), ZERO),
  };
}

function printAll(call: LibraryCall, effect: Print, format: string | undefined): Printed {
  const passed = formatArguments(call, effect);
  if (format === undefined) {
    const taints = [call.argument(effect.format), ...passed].map((argument) => {
      const taint = argument && taintOfValue(call, argument.value);
      return argument?.value.kind === 'pointer' ? taint : restrictedTo(taint, DIGITS);
    });
    return {
      length: someTrustedLength(call, 0n, MAX_LENGTH),
      taint: taints.reduce<Taint | undefined>(uniteTaint, undefined),
      known: undefined,
    };
  }
  let all: Printed = { length: ZERO, taint: undefined, known: '' };
  for (const piece of parsePrintFormat(format)) {
    const next: Printed =
      typeof piece === 'string'
        ? { length: constantTerm(piece.length), taint: undefined, known: piece }
        : printConversion(call, effect, piece, passed);
    const known = all.known === undefined || next.known === undefined ? undefined : all.known + next.known;
    const growth = add(all.growth ?? ZERO, next.growth ?? ZERO);
    all = { length: add(all.length, next.length), taint: uniteTaint(all.taint, next.taint), known, growth };
  }
  return all;
}

export function printedTaint(call: LibraryCall, effect: Print): Taint | undefined {
  return printAll(call, effect, knownText(call.state, call.argument(effect.format)?.value, call.width)).taint;
}

function printToBuffer(call: LibraryCall, effect: Print, buffer: Value, printed: Printed): void {
  const { state, width } = call;
  const capacity = effect.capacity && call.number(effect.capacity);
  const demanded = { length: add(printed.length, printed.growth ?? ZERO), taint: printed.taint };
  if (capacity) demandCapacity(call, buffer, capacity, demanded);
  else demandRoomFor(call, buffer, demanded);
  if (capacity && highest(state.rangeOf(capacity.term)) <= 0n) return;
  const length = capacity ? call.least(printed.length, plus(capacity.term, -1)) : printed.length;
  if (printed.known !== undefined && !printed.taint && length === printed.length)
    writeKnownText(state, buffer, printed.known, width);
  else writeText(state, buffer, { length: operate(state, 'max', length, ZERO), taint: printed.taint }, width);
}

export function print(call: LibraryCall, effect: Print): void {
  const { state, summary, invocation } = call;
  const format = checkFormat(call, effect);
  if (!effect.to && !effect.allocateAt) return;
  const all = printAll(call, effect, format);
  const printed = { ...all, taint: call.traced(all.taint) };
  if (effect.to) printToBuffer(call, effect, call.value(effect.to), printed);
  if (effect.allocateAt?.kind === 'result') call.result = newString(call, printed, true);
  else if (effect.allocateAt) store(state, call.value(effect.allocateAt), 'ptr', newString(call, printed, true));
  const isLengthReturned = !summary.result && invocation.type !== 'ptr' && effect.allocateAt?.kind !== 'result';
  if (!isLengthReturned) return;
  const taint = dependsOnInput(printed.length) ? printed.taint : undefined;
  call.result = numberValue(effect.allocateAt ? lengthOrFailure(call, printed.length) : printed.length, taint);
}

/** The GNU and BSD calls that allocate give -1 when they cannot. */
function lengthOrFailure({ state }: LibraryCall, length: Term): Term {
  const most = smaller(highest(state.rangeOf(length)), highest(TYPE_RANGES.i32));
  const { term } = state.symbols.fresh([-1n, most], dependsOnInput(length) ? MEASURE : undefined);
  state.watch(term, NOT_NEGATIVE, (later) => later.assume(subtract(length, term), ONLY_ZERO));
  return term;
}
