// Values at offsets that we do not know: what any one of them may be.
import type { ProgramGlobal } from '../../flow/program.js';
import type { ScalarType } from '../../ir/instructions.js';
import { isFloat, sizeOf } from '../../ir/scalar-types.js';
import { influenceOn, joinInfluences } from '../numbers/influence.js';
import { BOOLEAN, NO_VALUES, ONLY_ZERO, TYPE_RANGES, unite, wrapRanges, type Ranges } from '../numbers/ranges.js';
import { FREE_INPUT } from '../numbers/symbols.js';
import { constantTerm, sameTerm } from '../numbers/terms.js';
import type { State } from '../state.js';
import { asText, uniteTaint, type Taint } from '../taint/labels.js';
import { floatValue, numberValue, pointerTo, type Pointer, type Value } from '../values.js';
import { recordAliases } from './aliases.js';
import { firstItemAfter, itemEnd, taintOfPart, valueOfItem } from './fills.js';
import {
  ANY_SIZE,
  cellsIn,
  isScalar,
  keysAgree,
  overlaps,
  hasPointer,
  type Blend,
  type FillCell,
  type MemoryObject,
} from './object.js';
import type { ByteSpan } from './spans.js';

const MAX_POINTERS = 4;

export const NO_BLEND: Blend = { taint: undefined, range: NO_VALUES, influence: undefined, pointers: [] };

export function blendOfBytes(taint: Taint | undefined): Blend {
  return { taint, range: undefined, influence: taint && FREE_INPUT, pointers: [] };
}

/** Input can make any number out of bytes. A wider number that is read at another size was not meant, and counts as checked. */
function blendOfOtherSize(taint: Taint | undefined, size: number): Blend {
  return size <= 1 || !taint
    ? blendOfBytes(taint)
    : { ...blendOfBytes(taint), influence: { isChecked: true, isSummary: true, reach: ONLY_ZERO } };
}

function blendOfRange(range: Ranges, taint?: Taint): Blend {
  return { taint, range, influence: undefined, pointers: [] };
}

export function blendOf(state: State, value: Value): Blend {
  if (value.kind === 'pointer') return { ...NO_BLEND, pointers: [value] };
  if (value.kind === 'float') return { ...blendOfBytes(undefined), taint: value.taint };
  return { ...blendOfRange(state.rangeOf(value.term), value.taint), influence: influenceOn(state, value.term) };
}

/** `left` itself when `right` adds nothing. */
export function joinBlends(left: Blend, right: Blend): Blend {
  if (left === NO_BLEND) return right;
  const taint = uniteTaint(left.taint, right.taint);
  const range = left.range && right.range && unite(left.range, right.range);
  const isKnown = (pointer: Pointer): boolean =>
    left.pointers.some((known) => known.region === pointer.region && sameTerm(known.offset, pointer.offset));
  const added = right.pointers.filter((pointer) => !isKnown(pointer));
  const influence = joinInfluences(left.influence, right.influence);
  if (taint === left.taint && range === left.range && added.length === 0 && influence === left.influence) return left;
  return { taint, range, influence, pointers: [...left.pointers, ...added].slice(-MAX_POINTERS) };
}

/** Whether the object, or one that is a few pointers away from it, holds untrusted data. */
export function leadsToTaint(state: State, pointer: Pointer, depth: number = 3): boolean {
  if (pointer.region.isConstant) return false;
  if (state.holdsTaint(pointer.region)) return true;
  return depth > 0 && hasPointer(state.objectOf(pointer.region), (next) => leadsToTaint(state, next, depth - 1));
}

export function valueOfBlend(state: State, blend: Blend, type: ScalarType): Value {
  const { taint, pointers } = blend;
  if (type === 'ptr') {
    if (pointers.length === 0 && blend.range?.length === 2 && blend.range[1] === 0n)
      return numberValue(constantTerm(0));
    // One that leads to untrusted data stands for them all.
    const sample = pointers.findLast((pointer) => leadsToTaint(state, pointer));
    const chosen = sample ?? (pointers.length === 1 && blend.range ? pointers[0] : undefined);
    if (!chosen) {
      const region = state.run.regions.symbolic({ taint: asText(taint), isShared: true });
      if (pointers.length > 0) recordAliases(state, region, pointers);
      return pointerTo(region);
    }
    return blend.range?.length === 0 ? chosen : { ...chosen, presence: state.symbols.fresh(BOOLEAN).term };
  }
  if (isFloat(type)) return floatValue(undefined, taint);
  const typeRange = TYPE_RANGES[type];
  const range = blend.range?.length && pointers.length === 0 ? wrapRanges(blend.range, typeRange) : typeRange;
  const reach = blend.influence?.reach;
  const influence = reach ? { ...blend.influence, reach: wrapRanges(reach, typeRange) } : blend.influence;
  return numberValue(state.symbols.fresh(range, influence).term, taint);
}

/** The scalars that a load at an unknown offset can meet. */
export interface Selection extends ByteSpan {
  readonly key: string | undefined;
  readonly size: number;
  /** They start at `phase` plus a multiple of `stride`. */
  readonly stride: number;
  readonly phase: number;
}

function isSelected({ stride, phase }: Selection, start: number): boolean {
  return (start - phase) % stride === 0;
}

function blendOfTable(state: State, global: ProgramGlobal, selection: Selection): Blend {
  const items = global.variable.initial ?? [];
  const { pointerSize } = state.run.target;
  const numbers = new Set<number>();
  let blend = NO_BLEND;
  let count = 0;
  for (let index = firstItemAfter(global, selection.start); items[index]?.offset < selection.end; index++) {
    const item = items[index];
    const size = sizeOf(item.type, pointerSize);
    for (let start = item.offset; start < Math.min(itemEnd(item, pointerSize), selection.end); start += size) {
      if (start + size <= selection.start) continue;
      if (!isSelected(selection, start)) {
        if (selection.stride < size) return blendOfBytes(undefined);
        continue;
      }
      if (size !== selection.size || isFloat(item.type)) return blendOfBytes(undefined);
      count++;
      if ('values' in item) numbers.add(item.values[(start - item.offset) / size]);
      else blend = joinBlends(blend, blendOf(state, valueOfItem(state, global, item)));
    }
  }
  if (count * selection.stride < selection.end - selection.start - selection.stride + selection.size) numbers.add(0);
  let range = NO_VALUES;
  for (const number of [...numbers].sort((left, right) => left - right))
    range = unite(range, [BigInt(number), BigInt(number)]);
  return joinBlends(blend, blendOfRange(range));
}

function blendOfFill(state: State, cell: FillCell, selection: Selection): Blend {
  const { fill } = cell;
  const start = Math.max(cell.start, selection.start);
  const end = Math.min(cell.end, selection.end);
  switch (fill.kind) {
    case 'byte':
      return fill.byte === 0 ? blendOfRange(ONLY_ZERO, fill.taint) : { ...blendOfBytes(undefined), taint: fill.taint };
    case 'text': {
      if (fill.width !== selection.size) return blendOfBytes(undefined);
      const text = `${fill.text}\0`.slice((start - fill.origin) / fill.width, (end - fill.origin) / fill.width);
      const codes = [...new Set(text)].map((character) => BigInt(character.charCodeAt(0)));
      return blendOfRange(codes.reduce((range, code) => unite(range, [code, code]), NO_VALUES));
    }
    case 'initial': {
      const table = {
        ...selection,
        start: start - fill.origin,
        end: end - fill.origin,
        phase: selection.phase - fill.origin,
      };
      const name = `${table.start} ${table.end} ${table.size} ${table.stride} ${table.phase % table.stride}`;
      return state.run.regions.tableBlend(fill.global, name, () => blendOfTable(state, fill.global, table));
    }
    case 'scattered':
      return NO_BLEND;
    case 'unknown': {
      // A program that reads memory which it never wrote gets nothing that we need to know.
      const kind = fill.bytes.region?.kind;
      const isUnwritten = !fill.taint && (kind === 'stack' || kind === 'heap');
      return isUnwritten ? NO_BLEND : blendOfBytes(taintOfPart(cell, start, end));
    }
  }
}

export function scatteredIn(
  object: MemoryObject,
  { start, end }: ByteSpan,
  key: string | undefined,
  size: number,
): Blend {
  let blend = NO_BLEND;
  for (const entry of object.scattered) {
    if (!overlaps(entry, start, end) || !keysAgree(entry.key, key)) continue;
    blend = joinBlends(
      blend,
      entry.size === size || entry.size === ANY_SIZE ? entry.blend : blendOfOtherSize(entry.blend.taint, entry.size),
    );
  }
  return blend;
}

export function gather(state: State, object: MemoryObject, selection: Selection): Blend {
  let blend = scatteredIn(object, selection, selection.key, selection.size);
  for (const cell of cellsIn(object, selection.start, selection.end)) {
    if (!isScalar(cell)) {
      // Bytes that were written to one member of the elements are not in another.
      if (keysAgree(cell.key, selection.key) || cell.end - cell.start >= selection.stride) {
        blend = joinBlends(blend, blendOfFill(state, cell, selection));
      }
    } else if (cell.end - cell.start === selection.size) {
      if (isSelected(selection, cell.start)) blend = joinBlends(blend, blendOf(state, cell.value));
    } else if (keysAgree(cell.key, selection.key))
      blend = joinBlends(blend, blendOfOtherSize(cell.value.taint, cell.end - cell.start));
  }
  return blend;
}
