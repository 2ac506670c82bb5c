// Conversions between the kinds of value, and unknown values of each type.
import type { ScalarType } from '../ir/instructions.js';
import { isFloat } from '../ir/scalar-types.js';
import { test, wrapInto } from './numbers/arithmetic.js';
import { valueOf } from './numbers/constraints.js';
import { highest, intersect, isSubset, lowest, NOT_ZERO, TYPE_RANGES, type Ranges } from './numbers/ranges.js';
import { FREE_INPUT } from './numbers/symbols.js';
import { constantTerm, subtract, ZERO, type Origin, type Term } from './numbers/terms.js';
import type { State } from './state.js';
import type { Taint } from './taint/labels.js';
import {
  addressOf,
  floatValue,
  numberValue,
  pointerTo,
  presenceOf,
  withTaint,
  type NumberValue,
  type Value,
} from './values.js';

export function unknownNumber(state: State, range: Ranges, taint?: Taint, origin?: Origin): NumberValue {
  return numberValue(state.symbols.fresh(range, taint && FREE_INPUT, origin).term, taint);
}

/** An untrusted pointer is one to untrusted data. With `isShared`, facts about shared state apply to that data. */
export function unknownValue(
  state: State,
  type: ScalarType,
  taint?: Taint,
  origin?: Origin,
  isShared?: boolean,
): Value {
  if (type === 'ptr') return pointerTo(state.run.regions.symbolic({ taint, isShared }, origin));
  return isFloat(type) ? floatValue(undefined, taint) : unknownNumber(state, TYPE_RANGES[type], taint, origin);
}

export function termOf(state: State, value: Value): Term {
  if (value.kind === 'number') return value.term;
  if (value.kind === 'float') return unknownNumber(state, TYPE_RANGES.i64, value.taint).term;
  return value.presence ? state.symbols.fresh(TYPE_RANGES.ptr).term : addressOf(value);
}

/** Zero exactly when the value is false as a condition. */
export function truthOf(state: State, value: Value): Term {
  if (value.kind === 'pointer') return presenceOf(value);
  return value.kind === 'float' && value.value !== undefined
    ? constantTerm(Number(value.value !== 0))
    : termOf(state, value);
}

/** Finds the object again in an address that was turned into a number. */
export function asPointer(value: Value): Value {
  if (value.kind !== 'number') return value;
  for (const { atom, factor } of value.term.parts) {
    const inner = atom.origin.kind === 'wrap' && atom.range === TYPE_RANGES.u64 ? atom.origin.of : undefined;
    const unwrapped = inner && factor === 1n && value.term.parts.length === 1 && value.term.constant === 0n;
    if (unwrapped) {
      const pointer = asPointer(numberValue(inner, value.taint));
      return pointer.kind === 'pointer' ? pointer : value;
    }
    if (atom.origin.kind !== 'address' || factor !== 1n) continue;
    return withTaint(pointerTo(atom.origin.region, subtract(value.term, atom.term)), value.taint);
  }
  return value;
}

function floatToInteger(state: State, value: number | undefined, type: ScalarType, taint: Taint | undefined): Value {
  const range = TYPE_RANGES[type];
  const exact = value !== undefined && Number.isFinite(value) ? BigInt(Math.trunc(value)) : undefined;
  if (exact !== undefined && exact >= lowest(range) && exact <= highest(range))
    return numberValue(constantTerm(exact), taint);
  // We keep no bounds on floating-point numbers, so we cannot tell that this one was not checked.
  const influence = taint && { isChecked: true, isSummary: true, reach: intersect(range, [1n, 1n]) };
  return numberValue(state.symbols.fresh(range, influence).term, taint);
}

export function convert(state: State, value: Value, from: ScalarType | undefined, type: ScalarType): Value {
  const { taint } = value;
  if (type === 'bool') return numberValue(test(state, truthOf(state, value), NOT_ZERO), taint);
  if (isFloat(type)) {
    const exact = value.kind === 'float' ? value.value : valueOf(state.constraints, termOf(state, value));
    if (exact === undefined && value.kind === 'number' && taint)
      return { ...floatValue(undefined, taint), whole: value.term };
    const number = exact === undefined ? undefined : Number(exact);
    return floatValue(type === 'f32' && number !== undefined ? Math.fround(number) : number, taint);
  }
  if (value.kind === 'float') return floatToInteger(state, value.value, type, taint);
  if (type === 'ptr') return value.kind === 'pointer' ? value : asPointer(convert(state, value, from, 'u64'));
  if (value.kind === 'pointer') {
    const isWhole = type === 'i64' || type === 'u64' || (state.run.target.pointerSize === 4 && type.endsWith('32'));
    const address = termOf(state, value);
    return numberValue(isWhole ? address : wrapInto(state, address, TYPE_RANGES[type]), taint);
  }
  if (from !== undefined && isSubset(TYPE_RANGES[from], TYPE_RANGES[type])) return value;
  const term = wrapInto(state, value.term, TYPE_RANGES[type]);
  return term === value.term ? value : numberValue(term, taint);
}

/** The same bytes seen as another type of the same size. */
export function reinterpret(state: State, value: Value, from: ScalarType, type: ScalarType): Value {
  if (from === type) return value;
  if (isFloat(from) || isFloat(type)) {
    const isZero = value.kind === 'number' && value.term === ZERO;
    return isZero ? floatValue(0, value.taint) : unknownValue(state, type, value.taint);
  }
  return convert(state, value, from, type);
}
