import { memberName, UNION_KEY, type BitRange, type ScalarType } from '../../ir/instructions.js';
import { isSigned, sizeOf } from '../../ir/scalar-types.js';
import { reinterpret, unknownNumber, unknownValue } from '../conversions.js';
import { wrapInto } from '../numbers/arithmetic.js';
import { highest, lowest, type Ranges } from '../numbers/ranges.js';
import { commonFactor, constantOf, constantTerm, sameTerm, type Origin, type Term } from '../numbers/terms.js';
import type { State } from '../state.js';
import { reinterpreted, uniteTaint, type Taint } from '../taint/labels.js';
import { numberValue, type Pointer, type Value } from '../values.js';
import { gather, NO_BLEND, scatteredIn, valueOfBlend } from './blends.js';
import { asChecked } from './checks.js';
import { spliced, withLooseCell } from './edits.js';
import { assemble, taintOfPart, valueOfFill, isPointerInText } from './fills.js';
import {
  cellsIn,
  firstCellAfter,
  isScalar,
  plainCellsOf,
  type Cell,
  type LooseCell,
  type MemoryObject,
  type ScalarCell,
} from './object.js';
import { fixedOffset, spanOf, toOffset } from './spans.js';

function looseAt(object: MemoryObject, offset: Term, size: number, bits?: BitRange): LooseCell | undefined {
  return object.loose.findLast(
    (cell) =>
      cell.size === size &&
      cell.bits?.offset === bits?.offset &&
      cell.bits?.width === bits?.width &&
      sameTerm(cell.offset, offset),
  );
}

/** A member of another struct that lies across this one shows that the path has the object's type wrong. */
function isOtherMember(cell: Cell, key: string | undefined): boolean {
  const isPunned = (name: string | undefined): boolean => name === undefined || name.startsWith(UNION_KEY);
  return isScalar(cell) && !cell.isElement && cell.key !== key && !isPunned(cell.key) && !isPunned(key);
}

/** Likewise a pointer to input that goes by another name. The members that two structs begin with share theirs. */
function isOtherPointer(state: State, cell: ScalarCell, key: string | undefined): boolean {
  const { value } = cell;
  return (
    value.kind === 'pointer' &&
    isOtherMember(cell, key) &&
    memberName(cell.key!) !== memberName(key!) &&
    state.holdsTaint(value.region)
  );
}

/** The value at a constant offset. It records nothing, so a second call may give another unknown. */
export function valueAt(
  state: State,
  object: MemoryObject,
  start: number,
  type: ScalarType,
  key: string | undefined,
): Value {
  const size = sizeOf(type, state.run.target.pointerSize);
  const end = start + size;
  const cells = cellsIn(object, start, end);
  const [first] = cells;
  if (cells.length === 1 && isScalar(first) && first.start === start && first.end === end) {
    return reinterpret(state, first.value, first.type, type);
  }
  const known = object.loose.length > 0 ? looseAt(object, constantTerm(start), size) : undefined;
  if (known) return reinterpret(state, known.value, known.type, type);
  if (object.scattered.length > 0 && scatteredIn(object, { start, end }, key, size) !== NO_BLEND) {
    const blend = gather(state, object, { start, end, key, size, stride: size, phase: start });
    return valueOfBlend(state, isPointerInText(type, key, blend.taint) ? { ...blend, taint: undefined } : blend, type);
  }
  if (cells.length === 1 && !isScalar(first)) return valueOfFill(state, first, start, type, key);
  // The sanitizer's labels belong to the bytes, whatever type they were written as.
  const trustsTypes = !state.run.labels.isUsed;
  const taint = cells.reduce<Taint | undefined>(
    (all, cell) => (trustsTypes && isOtherMember(cell, key) ? all : uniteTaint(all, taintOfPart(cell, start, end))),
    undefined,
  );
  return (
    assemble(state, cells, start, type, taint) ??
    unknownValue(state, type, isPointerInText(type, key, taint) ? undefined : taint)
  );
}

/** Whether the pointer is to one element of an array member, and not to a whole member. */
export function isElement({ member }: Pointer, size: number): boolean {
  return member !== undefined && member.size !== undefined && member.size !== size;
}

/** A member is not made of the characters of a string. `read` gives what the bytes in its place would make it. */
function asMember(state: State, { member }: Pointer, type: ScalarType, read: () => Value): Value {
  const firstNew = state.symbols.nextId();
  const value = read();
  if (!member?.isScalar) return value;
  const isMadeUp = value.kind !== 'pointer' || value.region.id > firstNew;
  const taint = value.kind === 'pointer' ? value.region.initial.rest.taint : value.taint;
  return isMadeUp && taint?.every(({ isText }) => isText) ? unknownValue(state, type) : value;
}

function loadAt(state: State, pointer: Pointer, start: number, type: ScalarType): Value {
  const { region } = pointer;
  const object = state.objectOf(region);
  const size = sizeOf(type, state.run.target.pointerSize);
  const end = start + size;
  const next = object.cells[firstCellAfter(object.cells, start)];
  if (next?.start === start && next.end === end && isScalar(next)) {
    const isMistaken =
      type === 'ptr' && next.key !== pointer.member?.key && isOtherPointer(state, next, pointer.member?.key);
    return isMistaken ? unknownValue(state, type) : reinterpret(state, next.value, next.type, type);
  }

  const key = pointer.member?.key;
  const held = asMember(state, pointer, type, () => valueAt(state, object, start, type, key));
  const value = object.checks ? asChecked(state, object, { start, end, key }, type, held) : held;
  if (region.isConstant || (value.kind === 'number' && value.term.parts.length === 0)) return value;
  // The value is recorded, so that a call that may change it can take it away again.
  // In place of bytes that differ in their labels, it would give each of them all.
  const wouldMixLabels = state.run.labels.isUsed && next?.start > start;
  if (next === undefined || next.start >= end || (!isScalar(next) && next.end >= end && !wouldMixLabels)) {
    const cell = { start, end, key, value, type, isWritten: false, isElement: isElement(pointer, size) };
    const cells = spliced(state, object.cells, start, end, [cell]);
    const isMereName = value.kind !== 'pointer' && !value.taint && object.scattered.length === 0;
    state.setObject(region, {
      ...object,
      cells,
      naming: isMereName ? { named: cells, plain: plainCellsOf(object) } : undefined,
    });
  } else if (!looseAt(object, constantTerm(start), size)) {
    state.setObject(region, withLooseCell(object, { offset: constantTerm(start), size, type, value, key }));
  }
  return value;
}

const MAX_TABLE_ENTRIES = 257n;

/** For a table of character classes and the like, so that `valid[c]` tells which characters `c` can be. */
function tableEntry(state: State, { region, offset }: Pointer, type: ScalarType): Origin | undefined {
  if (!region.isConstant || offset.parts.length !== 1) return undefined;
  const [{ atom, factor }] = offset.parts;
  const indices = state.rangeOf(atom.term);
  if (highest(indices) - lowest(indices) >= MAX_TABLE_ENTRIES) return undefined;
  const entries = state.run.regions.entriesOf(region, `${type} ${factor} ${offset.constant}`);
  const entryAt = (index: bigint): bigint | undefined => {
    if (!entries.has(index)) {
      const entry = valueAt(state, region.initial, Number(index * factor + offset.constant), type, undefined);
      entries.set(index, entry.kind === 'number' ? constantOf(entry.term) : undefined);
    }
    return entries.get(index);
  };
  return { kind: 'entry', index: atom.term, indices, entryAt };
}

/**
 * What an untrusted index adds to the value that it picks. A byte is translated, and stays untrusted; input can choose
 * among the numbers of a constant table; but a string or a variable that it picks is the program's own.
 */
function pickedBy(state: State, value: Value, pointer: Pointer, type: ScalarType): Value {
  const size = sizeOf(type, state.run.target.pointerSize);
  const { taint, region, member } = pointer;
  if (!taint || value.kind !== 'number' || value.taint) return value;
  const isTranslation = size === 1 && (member === undefined || isElement(pointer, size));
  if (!isTranslation && !region.isConstant) return value;
  const range = state.rangeOf(value.term);
  // From one table into the next, as in a generated parser, it is the tables that keep the numbers in range.
  const isSecondHand = pointer.offset.parts.every(({ atom }) => !atom.influence || atom.influence.isPicked);
  const influence = isSecondHand ? undefined : { isChecked: true, isSummary: !region.isConstant, isPicked: true };
  return numberValue(
    state.symbols.fresh(range, influence, tableEntry(state, pointer, type)).term,
    reinterpreted(taint),
  );
}

function loadAnywhere(state: State, pointer: Pointer, type: ScalarType): Value {
  const { region, offset } = pointer;
  const object = state.objectOf(region);
  const size = sizeOf(type, state.run.target.pointerSize);
  const known = looseAt(object, offset, size);
  if (known) return reinterpret(state, known.value, known.type, type);

  const key = pointer.member?.key;
  if (offset.parts.length === 0) return unknownValue(state, type);
  const stride = Math.abs(toOffset(commonFactor(offset.parts)));
  const selection = {
    ...spanOf(state, pointer, constantTerm(size)),
    key,
    size,
    stride,
    phase: toOffset(offset.constant),
  };
  const held = asMember(state, pointer, type, () => valueOfBlend(state, gather(state, object, selection), type));
  const value = pickedBy(state, asChecked(state, object, selection, type, held), pointer, type);
  state.setObject(region, withLooseCell(object, { offset, size, type, value, key }));
  return value;
}

export function load(state: State, address: Value, type: ScalarType): Value {
  if (address.kind !== 'pointer') return unknownValue(state, type);
  const start = fixedOffset(state, address.offset);
  return start === undefined ? loadAnywhere(state, address, type) : loadAt(state, address, start, type);
}

export function rangeOfBits({ width }: BitRange, type: ScalarType): Ranges {
  const count = 1n << BigInt(width);
  return isSigned(type) ? [-count / 2n, count / 2n - 1n] : [0n, count - 1n];
}

export function loadBits(state: State, address: Value, type: ScalarType, bits: BitRange): Value {
  const range = rangeOfBits(bits, type);
  if (address.kind !== 'pointer') return unknownNumber(state, range);
  const size = sizeOf(type, state.run.target.pointerSize);
  const known = looseAt(state.objectOf(address.region), address.offset, size, bits);
  if (known) return known.value;
  const unit = load(state, address, type === 'bool' ? 'u8' : type);
  const constant = unit.kind === 'number' ? constantOf(unit.term) : undefined;
  if (constant !== undefined) {
    return numberValue(wrapInto(state, constantTerm(constant >> BigInt(bits.offset)), range), unit.taint);
  }
  const value = unknownNumber(state, range, unit.taint);
  const cell = { offset: address.offset, size, type, value, key: address.member?.key, bits };
  state.setObject(address.region, withLooseCell(state.objectOf(address.region), cell));
  return value;
}
