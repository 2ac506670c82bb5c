// The values that library calls return or store.
import type { ScalarType } from '../../ir/instructions.js';
import { integerTypeOf, isFloat, isSigned } from '../../ir/scalar-types.js';
import type { Expression, Outcome } from '../../rules/summary.js';
import { convert, unknownValue } from '../conversions.js';
import { copyBytes } from '../memory/copy.js';
import { unknownFill } from '../memory/object.js';
import { changeTaint } from '../memory/retaint.js';
import { roomAt } from '../memory/spans.js';
import { store, storeBytes } from '../memory/store.js';
import { knownText, MAX_LENGTH, writeKnownText, writeText, type Text } from '../memory/strings.js';
import { operate, test, wrapInto } from '../numbers/arithmetic.js';
import { valueOf, withoutWraps } from '../numbers/constraints.js';
import {
  complement,
  highest,
  intersect,
  interval,
  larger,
  lowest,
  NO_VALUES,
  NOT_NEGATIVE,
  shift,
  smaller,
  TYPE_RANGES,
  unite,
  type Ranges,
} from '../numbers/ranges.js';
import { FREE_INPUT, MEASURE } from '../numbers/symbols.js';
import { constantTerm, ONE, plus, subtract, termKey, times, type Atom, type Term } from '../numbers/terms.js';
import { ALL_CHARACTERS, asText, characterMask, reinterpreted, uniteTaint, type Taint } from '../taint/labels.js';
import { floatValue, movedBy, numberValue, pointerTo, type Pointer, type Value } from '../values.js';
import { convertByteOrder } from './byte-order.js';
import type { LibraryCall } from './call.js';
import { clone, join, lookUpKey } from './containers.js';
import { deliver, setPosition, streamOf } from './input.js';
import { compare } from './string-comparisons.js';
import { match, narrowIfWhole, positionWithin, search, span } from './string-searches.js';
import { contentKey } from './tested-text.js';

type Of<Kind extends Outcome['kind']> = Outcome & { kind: Kind };

const UNIX_DOMAIN = 1n;
const WHOLE_OBJECT = constantTerm(1n << 41n);

function rangesOf(pairs: readonly (readonly [number, number])[]): Ranges {
  return pairs.reduce((ranges, [low, high]) => unite(ranges, [BigInt(low), BigInt(high)]), NO_VALUES);
}

function repeatKey(call: LibraryCall, from: readonly Expression[] | undefined): string {
  const inputs = from?.map((source) => call.value(source)) ?? call.invocation.arguments.map(({ value }) => value);
  return `${call.name} ${inputs.map((value) => contentKey(call.state, value)).join(' ')}`;
}

function computed(call: LibraryCall, { computes, from }: Of<'number'>): number | undefined {
  if (!computes || !from) return undefined;
  const [x, y] = from
    .map((source) => call.value(source))
    .map((value) => (value.kind === 'float' ? (value.value ?? NaN) : NaN));
  const result = computes === 'pow' ? x ** y : Math[computes](x);
  return Number.isFinite(result) ? result : undefined;
}

function someNumber(call: LibraryCall, outcome: Of<'number'>, type: ScalarType): Value {
  const { state } = call;
  const consumed =
    outcome.consumes === undefined ? (outcome.isMeasure ? null : undefined) : constantTerm(outcome.consumes);
  const taint = reinterpreted(deliver(call, outcome, consumed).taint);
  const isRounded = outcome.from?.some((source) => call.value(source).kind === 'float');
  if (isFloat(type) || isRounded) return floatValue(computed(call, outcome), taint);
  const [min, max] = [outcome.min && call.term(outcome.min), outcome.max && call.term(outcome.max)];
  const typeRange = outcome.isMeasure ? intersect(TYPE_RANGES[type], [-1n, MAX_LENGTH]) : TYPE_RANGES[type];
  const low = min ? larger(lowest(typeRange), lowest(state.rangeOf(min))) : lowest(typeRange);
  const high = larger(low, max ? smaller(highest(typeRange), highest(state.rangeOf(max))) : highest(typeRange));
  const make = (): Atom =>
    state.symbols.fresh([low, high], taint && (outcome.isMeasure ? MEASURE : FREE_INPUT), {
      kind: 'result',
      callee: call.name,
    });
  const { term } = outcome.isRepeatable
    ? state.symbols.intern(`${repeatKey(call, outcome.from)} ${low} ${high} ${Boolean(taint)}`, make)
    : make();
  if (max?.parts.length) state.assume(subtract(max, term), NOT_NEGATIVE);
  if (min?.parts.length) state.assume(subtract(term, min), NOT_NEGATIVE);
  return numberValue(term, taint);
}

/** A length of at most `most` characters that input chooses, if the text is untrusted. */
export function someLength(call: LibraryCall, most: Term | undefined, taint: Taint | undefined): Term {
  const { state } = call;
  const limit = most ? smaller(MAX_LENGTH, larger(0n, highest(state.rangeOf(most)))) : MAX_LENGTH;
  const { term } = state.symbols.fresh(interval(0n, limit), taint && MEASURE);
  if (most?.parts.length) state.assume(subtract(most, term), NOT_NEGATIVE);
  return term;
}

function newObject(call: LibraryCall, extent: Term | undefined): Pointer {
  return pointerTo(call.allocate('heap', extent, false, !call.summary.mayFail));
}

/** `isTight` says that the object has no more room than the text needs. */
export function newString(call: LibraryCall, text: Text, isTight: boolean): Pointer {
  const pointer = newObject(call, isTight ? times(plus(text.length, 1), BigInt(call.width)) : undefined);
  writeText(call.state, pointer, text, call.width);
  return pointer;
}

function someString(call: LibraryCall, outcome: Of<'string'>): Value {
  const { state } = call;
  const buffer = outcome.buffer && call.value(outcome.buffer);
  if (buffer?.kind === 'pointer') return buffer;
  const taint = asText(deliver(call, outcome, undefined).taint);
  if (outcome.maxLength && outcome.depth !== 2) {
    const length = someLength(call, call.term(outcome.maxLength), taint);
    // Such as `strtok`, which fails in the end. Each piece but the last takes a character and a separator.
    if (taint && call.summary.mayFail)
      state.run.drivenLoops.noteInput(state, taint, highest(state.rangeOf(length)) / 2n - 2n);
    return newString(call, { length, taint }, false);
  }
  const { regions } = state.run;
  const make = (): Pointer['region'] =>
    regions.symbolic({ taint }, { kind: 'result', callee: call.name }, { isNeverNull: !call.summary.mayFail });
  if (!outcome.isRepeatable) return pointerTo(make());
  // The same string, but this call is where it enters the program now.
  const region = regions.repeatable(repeatKey(call, undefined), make);
  if (taint)
    changeTaint(state, region, { start: 0, end: Infinity }, (known) =>
      known.map((label) => ({ ...label, source: taint[0].source, trace: taint[0].trace })),
    );
  return pointerTo(region);
}

function allocate(call: LibraryCall, outcome: Of<'allocation'>): Value {
  const { state, site } = call;
  const factors = outcome.factors.map((factor) => call.number(factor));
  const size = factors.reduce((product, { term }) => operate(state, 'mul', product, term), ONE);
  const taint = factors.reduce<Taint | undefined>((all, factor) => uniteTaint(all, factor.taint), undefined);
  state.run.listeners.allocation(state, site, numberValue(size, taint), call.shownName, Boolean(outcome.onStack));
  state.note(size, { hasSized: true });
  const region = call.allocate(
    outcome.onStack ? 'stack' : 'heap',
    withoutWraps(size),
    Boolean(outcome.zeroed),
    !call.summary.mayFail,
  );
  const old = outcome.keeps && call.value(outcome.keeps);
  const isWhole = old?.kind === 'pointer' && valueOf(state.constraints, old.offset) === 0n && !old.region.isConstant;
  if (isWhole) state.setObject(region, state.objectOf(old.region));
  if (old?.kind === 'pointer' && !isWhole) copyBytes(state, pointerTo(region), old, roomAt(old) ?? WHOLE_OBJECT);
  return pointerTo(region);
}

function duplicate(call: LibraryCall, outcome: Of<'duplicate'>): Value {
  const { state, width } = call;
  const { length, taint } = call.text(outcome.of);
  const known = outcome.limit ? undefined : knownText(state, call.value(outcome.of), width);
  const kept = outcome.limit ? call.least(length, call.term(outcome.limit)) : length;
  const pointer = newString(call, { length: kept, taint: call.traced(taint) }, true);
  if (known !== undefined && !taint) writeKnownText(state, pointer, known, width);
  return pointer;
}

function openStream(call: LibraryCall, outcome: Of<'stream'>, type: ScalarType): Value {
  const { state, site } = call;
  const like = outcome.like && streamOf(state, call.value(outcome.like));
  const isLocal = outcome.domain && valueOf(state.constraints, call.term(outcome.domain)) === UNIX_DOMAIN;
  // A handle that is made from another shares its position, but a connection has a stream of its own.
  const isNew = !outcome.like || outcome.source === 'network';
  const kind = like?.kind ?? (isLocal ? 'local-socket' : outcome.source);
  const stream = !isNew && like ? like : state.run.sources.openStream(kind, site);
  if (isNew) setPosition(state, stream, 0);
  const origin = { kind: 'result', callee: call.name } as const;
  if (type === 'ptr') {
    const region = state.run.regions.symbolic({}, origin, { isNeverNull: !call.summary.mayFail });
    region.stream = stream;
    return pointerTo(region);
  }
  const atom = state.symbols.fresh(intersect(TYPE_RANGES[type], [-1n, highest(TYPE_RANGES.i32)]), undefined, origin);
  atom.stream = stream;
  return numberValue(atom.term);
}

function shifted(call: LibraryCall, outcome: Of<'shift'>): Value {
  const { state } = call;
  const { term, taint } = call.number(outcome.of);
  const [range, moved] = [state.rangeOf(term), rangesOf(outcome.ranges)];
  const [inside, outside] = [intersect(range, moved), intersect(range, complement(moved))];
  if (inside.length === 0 || outside.length === 0)
    return numberValue(plus(term, inside.length === 0 ? 0 : outcome.by), taint);
  const result = unite(outside, shift(inside, BigInt(outcome.by)));
  const key = `${call.name} ${termKey(term)} ${result.join()}`;
  return numberValue(state.symbols.intern(key, () => state.symbols.fresh(result, taint && FREE_INPUT)).term, taint);
}

function withOverflowCheck(call: LibraryCall, outcome: Of<'overflow'>): Value {
  const { state } = call;
  const [left, right] = [call.number(outcome.left), call.number(outcome.right)];
  const target = outcome.to.kind === 'argument' ? call.argument(outcome.to.index) : undefined;
  const operandTypes = call.invocation.arguments.flatMap(({ type }) =>
    type === 'ptr' || type === 'aggregate' ? [] : type,
  );
  const type = integerTypeOf(target?.size ?? state.run.target.pointerSize, operandTypes.every(isSigned));
  const exact = operate(state, outcome.operator, left.term, right.term);
  const taint = uniteTaint(left.taint, right.taint);
  store(state, call.value(outcome.to), type, numberValue(wrapInto(state, exact, TYPE_RANGES[type]), taint));
  return numberValue(test(state, exact, complement(TYPE_RANGES[type])), taint);
}

function inside(call: LibraryCall, outcome: Of<'inside'>): Value | undefined {
  const string = call.value(outcome.of);
  if (string.kind !== 'pointer') return undefined;
  const size = outcome.size && call.term(outcome.size);
  const { length, taint } = size ? { length: size, taint: call.taintOfBytes(string, size) } : call.text(outcome.of);
  const position = positionWithin(call.state, string, length, taint);
  if (taint && outcome.past)
    narrowIfWhole(call, string, length, position, ALL_CHARACTERS & ~characterMask(outcome.past));
  return movedBy(string, size ? position : times(position, BigInt(call.width)), uniteTaint(string.taint, taint));
}

function someObject(call: LibraryCall, outcome: Of<'object'>): Value {
  const size = outcome.size && call.term(outcome.size);
  const { taint, inputOffset } = deliver(call, outcome, size);
  // What a library makes of input may be a struct, whose pointers lead on to more of that input.
  if (taint && !size && inputOffset === undefined)
    return pointerTo(
      call.state.run.regions.symbolic(
        { taint },
        { kind: 'result', callee: call.name },
        { isNeverNull: !call.summary.mayFail },
      ),
    );
  const pointer = newObject(call, size && withoutWraps(size));
  storeBytes(call.state, pointer, undefined, { ...unknownFill(taint), inputOffset });
  return pointer;
}

function anyOutcome(call: LibraryCall, outcome: Outcome, type: ScalarType): Value | undefined {
  switch (outcome.kind) {
    case 'value':
      return call.value(outcome.value);
    case 'number':
      return someNumber(call, outcome, type);
    case 'inside':
      return inside(call, outcome);
    case 'string':
      return someString(call, outcome);
    case 'object':
      return someObject(call, outcome);
    case 'allocation':
      return allocate(call, outcome);
    case 'clone':
      return clone(call, outcome);
    case 'join':
      return join(call, outcome);
    case 'lookup':
      return lookUpKey(call, outcome);
    case 'duplicate':
      return duplicate(call, outcome);
    case 'stream':
      return openStream(call, outcome, type);
    case 'comparison':
      return compare(call, outcome);
    case 'search':
      return search(call, outcome);
    case 'span':
      return span(call, outcome);
    case 'match':
      return match(call, outcome);
    case 'membership': {
      const { term, taint } = call.number(outcome.of);
      return numberValue(test(call.state, term, rangesOf(outcome.ranges)), taint);
    }
    case 'shift':
      return shifted(call, outcome);
    case 'byteOrder':
      return convertByteOrder(call, outcome);
    case 'overflow':
      return withOverflowCheck(call, outcome);
  }
}

export function valueOfOutcome(call: LibraryCall, outcome: Outcome, type: ScalarType): Value {
  const value = anyOutcome(call, outcome, type) ?? unknownValue(call.state, type);
  // A function that was never declared seems to return `int`, whatever it really returns.
  return value.kind === 'pointer' ? value : convert(call.state, value, undefined, type);
}
