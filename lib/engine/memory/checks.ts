// Reads the elements of an array that a loop has checked.
import type { ScalarType } from '../../ir/instructions.js';
import type { State } from '../state.js';
import { numberValue, type Value } from '../values.js';
import { overlaps, type ElementCheck, type MemoryObject } from './object.js';

/** The bytes that an element may lie in, and the member that it is. */
type Place = Pick<ElementCheck, 'start' | 'end' | 'key'>;

export function isCovered({ start, end, key }: Place, type: ScalarType, check: ElementCheck): boolean {
  return check.type === type && check.key === key && overlaps(check, start, end);
}

export function checkedValue(state: State, { range, influence }: ElementCheck, { taint }: Value): Value {
  return numberValue(state.symbols.fresh(range, influence).term, taint);
}

export function asChecked(state: State, object: MemoryObject, place: Place, type: ScalarType, value: Value): Value {
  const check = value.taint && object.checks?.find((each) => isCovered(place, type, each));
  return check ? checkedValue(state, check, value) : value;
}
