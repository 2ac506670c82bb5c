import type { BitRange, ScalarType } from '../../ir/instructions.js';
import { sizeOf } from '../../ir/scalar-types.js';
import { termOf, unknownNumber } from '../conversions.js';
import { wrapInto } from '../numbers/arithmetic.js';
import { isAtMost } from '../numbers/constraints.js';
import { TYPE_RANGES } from '../numbers/ranges.js';
import { add, constantOf, constantTerm, plus, sameTerm, subtract, ZERO, type Term } from '../numbers/terms.js';
import type { State } from '../state.js';
import { charactersOutside, excluding, uniteTaint, type Taint } from '../taint/labels.js';
import { numberValue, withTaint, type Pointer, type Value } from '../values.js';
import { forgetAliases } from './aliases.js';
import { blendOf, blendOfBytes } from './blends.js';
import { filled, scatteredInto, spliced, withLooseCell, withStringFact, written } from './edits.js';
import { taintOfPart } from './fills.js';
import { isElement, load, rangeOfBits } from './load.js';
import { cellsIn, unknownFill, type Fill, type LooseCell, type MemoryObject, type StringFact } from './object.js';
import { fixedOffset, roomAt, spanOf } from './spans.js';

export function isWritable(address: Value | undefined): address is Pointer {
  return address?.kind === 'pointer' && address.region.kind !== 'literal' && address.region.kind !== 'function';
}

function taintOfObject(object: MemoryObject): Taint | undefined {
  return cellsIn(object, 0, Infinity).reduce<Taint | undefined>(
    (taint, cell) => uniteTaint(taint, taintOfPart(cell, 0, Infinity)),
    undefined,
  );
}

/** What a zero at an unknown offset says of the string that it ends. */
function terminatedAt(state: State, before: MemoryObject, { region, offset, member }: Pointer): StringFact {
  for (const { atom } of offset.parts) {
    const passed = atom.origin.kind === 'position' && atom.origin.region === region ? atom.origin.passed : undefined;
    if (passed?.version !== before.version || !sameTerm(offset, add(passed.from, atom.term))) continue;
    // As in `name[strcspn(name, "/")] = 0`.
    const beyond = taintOfObject(before);
    return { start: passed.from, end: offset, isExact: true, isCut: true, excluded: passed.excluded, beyond };
  }
  const shortened = before.strings.find(
    ({ start, end, isExact }) =>
      isExact && isAtMost(state.constraints, start, offset) && isAtMost(state.constraints, offset, end),
  );
  return {
    start: shortened?.start ?? member?.start ?? ZERO,
    end: offset,
    isExact: shortened !== undefined,
    isCut: before.strings.length > 0,
  };
}

/** What the path knows of a character goes into its labels, which unlike its range survive loops and merges. */
function asCharacter(state: State, value: Value): Value {
  if (value.kind !== 'number' || !value.taint) return value;
  return withTaint(value, excluding(value.taint, charactersOutside(state.rangeOf(value.term))));
}

export function store(state: State, address: Value, type: ScalarType, stored: Value): void {
  if (!isWritable(address)) return;
  const value = type === 'i8' || type === 'u8' ? asCharacter(state, stored) : stored;
  const { region, offset } = address;
  const before = state.objectOf(region);
  const size = sizeOf(type, state.run.target.pointerSize);
  const key = address.member?.key;
  const write = { from: offset, to: plus(offset, size), key };
  if (region.standsFor ?? region.standIns) forgetAliases(state, address, constantTerm(size));
  const start = fixedOffset(state, offset);
  if (start !== undefined) {
    const cell = { start, end: start + size, key, value, type, isWritten: true, isElement: isElement(address, size) };
    const cells = spliced(state, before.cells, start, cell.end, [cell]);
    return state.setObject(region, written(state, before, write, cells, before.scattered));
  }
  const entry = { ...spanOf(state, address, constantTerm(size)), key, size, blend: blendOf(state, value) };
  const object = withLooseCell(scatteredInto(state, before, write, entry), { offset, size, type, value, key });
  const endsString = size === 1 && value.kind === 'number' && constantOf(value.term) === 0n;
  return state.setObject(region, endsString ? withStringFact(object, terminatedAt(state, before, address)) : object);
}

/** Whether two bit-fields have units that overlap, and bits that do not. */
function areNeighbours(state: State, own: LooseCell, other: LooseCell): boolean {
  const distance = constantOf(subtract(other.offset, own.offset));
  if (!own.bits || !other.bits || distance === undefined || distance >= own.size || -distance >= other.size)
    return false;
  const firstBit = (size: number, { offset, width }: BitRange): number =>
    state.run.target.bigEndian ? 8 * size - offset - width : offset;
  const gap = 8 * Number(distance) + firstBit(other.size, other.bits) - firstBit(own.size, own.bits);
  return gap >= own.bits.width || -gap >= other.bits.width;
}

export function storeBits(state: State, address: Value, type: ScalarType, bits: BitRange, stored: Value): void {
  if (!isWritable(address)) return;
  const { region, offset } = address;
  const unitType = type === 'bool' ? 'u8' : type;
  const unit = load(state, address, unitType);
  const value = numberValue(wrapInto(state, termOf(state, stored), rangeOfBits(bits, type)), stored.taint);
  const size = sizeOf(type, state.run.target.pointerSize);
  const cell = { offset, size, type, value, key: address.member?.key, bits };
  const neighbours = state.objectOf(region).loose.filter((other) => areNeighbours(state, cell, other));

  const [old, added] = [constantOf(termOf(state, unit)), constantOf(value.term)];
  const taint = uniteTaint(unit.taint, value.taint);
  const mask = ((1n << BigInt(bits.width)) - 1n) << BigInt(bits.offset);
  const range = TYPE_RANGES[unitType];
  const updated =
    old === undefined || added === undefined
      ? unknownNumber(state, range, taint)
      : numberValue(
          wrapInto(state, constantTerm((old & ~mask) | ((added << BigInt(bits.offset)) & mask)), range),
          taint,
        );
  store(state, address, unitType, updated);
  state.setObject(region, [...neighbours, cell].reduce(withLooseCell, state.objectOf(region)));
}

/**
 * Overwrites `size` bytes, or all to the end of the member or object. `fill.origin` counts from the pointer.
 * A write of unknown size is taken to cover all that it may.
 */
export function storeBytes(state: State, address: Value | undefined, size: Term | undefined, fill: Fill): void {
  if (!isWritable(address)) return;
  const { region, offset } = address;
  const object = state.objectOf(region);
  const key = address.member?.key;
  const start = fixedOffset(state, offset);
  const span = spanOf(state, address, size);
  forgetAliases(state, address, size);
  if (start === undefined) {
    const write = { from: offset, to: size && add(offset, size), key };
    return state.setObject(
      region,
      scatteredInto(state, object, write, { ...span, key, size: 0, blend: blendOfBytes(fill.taint) }),
    );
  }
  const count = size && fixedOffset(state, size);
  const room = roomAt(address);
  const isWhole = count !== undefined || !size || (room !== undefined && sameTerm(room, size));
  const placed = 'origin' in fill ? { ...fill, origin: fill.origin + start } : fill;
  const content = isWhole || fill.kind === 'unknown' ? placed : unknownFill(fill.taint);
  return state.setObject(
    region,
    filled(state, object, start, count === undefined ? span.end : start + count, content, key),
  );
}
