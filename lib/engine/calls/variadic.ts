// The variadic arguments of a call lie in a region of their own, and a `va_list` points into it.
import type { ScalarType } from '../../ir/instructions.js';
import { convert, unknownValue } from '../conversions.js';
import { load } from '../memory/load.js';
import { isScalar } from '../memory/object.js';
import type { Region } from '../memory/region.js';
import { fixedOffset } from '../memory/spans.js';
import { store } from '../memory/store.js';
import { constantTerm } from '../numbers/terms.js';
import type { State } from '../state.js';
import { movedBy, pointerTo, type Pointer, type Value } from '../values.js';
import type { Passed } from './invocation.js';

const STRIDE = 16;

export function storeVariadicArguments(
  state: State,
  region: Region,
  passed: readonly Pick<Passed, 'value' | 'type'>[],
): void {
  passed.forEach(({ value, type }, index) => {
    store(state, pointerTo(region, constantTerm(index * STRIDE)), type === 'aggregate' ? 'ptr' : type, value);
  });
}

/** A `va_list` is passed as the address of the list on some targets, and as its value on others. */
function cursorOf(state: State, list: Value | undefined): Pointer | undefined {
  const cursor = list?.kind === 'pointer' && list.region.kind !== 'arguments' ? load(state, list, 'ptr') : list;
  return cursor?.kind === 'pointer' && cursor.region.kind === 'arguments' ? cursor : undefined;
}

/** The arguments that a `va_list` has yet to give. If its position is unknown, all of them. */
export function remainingArguments(state: State, list: Value | undefined): Passed[] {
  const cursor = cursorOf(state, list);
  if (!cursor) return [];
  const position = fixedOffset(state, cursor.offset) ?? 0;
  const cells = state.objectOf(cursor.region).cells.filter(isScalar);
  return cells.filter(({ start }) => start >= position).map(({ value, type }) => ({ value, type }));
}

export function nextVariadicArgument(state: State, list: Value, type: ScalarType): Value {
  const cursor = cursorOf(state, list);
  if (!cursor) return unknownValue(state, type);
  const [next] = fixedOffset(state, cursor.offset) === undefined ? [] : remainingArguments(state, cursor);
  store(state, list, 'ptr', movedBy(cursor, constantTerm(STRIDE)));
  if (!next) return load(state, cursor, type);
  return next.type === type || next.type === 'aggregate' ? next.value : convert(state, next.value, next.type, type);
}
