// Lays out records as the System V and Itanium ABIs do.
import type { Field, RecordInfo } from './record.js';
import type { TargetTypes } from './target-types.js';
import type { Type } from './type.js';

export interface LayoutOptions {
  readonly isPacked: boolean;
  /** From `#pragma pack`; 0 for no limit. */
  readonly maximumAlignment: number;
  readonly alignment: number;
  readonly isCpp: boolean;
  /** Whether a derived class may use the padding at the end. */
  readonly sharesPadding: boolean;
}

function roundUp(value: number, step: number): number {
  return Math.ceil(value / step) * step;
}

/** Gives the first bit that is free after the bases and the pointer to the virtual table. */
function placeBases(record: RecordInfo, types: TargetTypes): number {
  const { pointerSize } = types.target;
  const bases = record.bases.filter(({ isVirtual }) => !isVirtual);
  const primary = bases.find((base) => base.record.isPolymorphic);
  let end = 0;
  if (record.isPolymorphic && !primary) end = record.alignment = pointerSize;
  for (const base of primary ? [primary, ...bases.filter((other) => other !== primary)] : bases) {
    const { dataSize, alignment, isExact } = base.record;
    base.offset = dataSize === 0 ? 0 : roundUp(end, alignment);
    end = Math.max(end, base.offset + dataSize);
    record.alignment = Math.max(record.alignment, alignment);
    record.isExact &&= isExact;
  }
  if (record.virtualBases.length === 0) return end * 8;
  record.linksOffset = roundUp(end, pointerSize);
  record.alignment = Math.max(record.alignment, pointerSize);
  return (record.linksOffset + (record.virtualBases.length + 1) * pointerSize) * 8;
}

/** Gives the size of the complete object, before padding. */
function placeVirtualBases(record: RecordInfo, from: number): number {
  let end = from;
  for (const base of record.virtualBases) {
    base.offset = roundUp(end, base.record.alignment);
    end = base.offset + base.record.dataSize;
    record.alignment = Math.max(record.alignment, base.record.alignment);
  }
  return end;
}

function placeBitField(field: Field, width: number, from: number, mayStraddle: boolean, types: TargetTypes): number {
  const size = types.roomFor(field.type);
  const step = types.alignOf(field.type) * 8;
  let start = field.alignment ? roundUp(from, field.alignment * 8) : from;
  if (width === 0 || (!mayStraddle && (start % step) + width > size * 8)) start = roundUp(start, step);

  let unitSize = size;
  field.offset = (Math.floor(start / step) * step) / 8;
  if (mayStraddle) {
    field.offset = Math.floor(start / 8);
    const isSigned = field.type.kind === 'integer' && field.type.isSigned;
    field.unitType = types.integerOfSize(Math.ceil(((start % 8) + width) / 8), isSigned);
    unitSize = field.unitType.size;
  }
  const offset = start - field.offset * 8;
  field.bits = { offset: types.target.bigEndian ? unitSize * 8 - offset - width : offset, width };
  return start + width;
}

/** An array of 0 or 1 elements, or a record that ends in one. */
function mayRunOn(type: Type): boolean {
  if (type.kind === 'array') return type.length !== undefined && type.length <= 1;
  return type.kind === 'record' && type.record.fields.some(({ isFlexible }) => isFlexible);
}

export function layOut(record: RecordInfo, types: TargetTypes, options: LayoutOptions): void {
  let end = placeBases(record, types);
  for (const field of record.fields) {
    const { type, bitWidth } = field;
    const isPacked = options.isPacked || field.isPacked;
    const wanted = Math.max(isPacked ? 1 : types.alignOf(type), field.alignment);
    const alignment = Math.min(wanted, options.maximumAlignment || wanted);
    const from = record.isUnion ? 0 : end;
    if (bitWidth === undefined) {
      field.offset = roundUp(Math.ceil(from / 8), alignment);
      end = Math.max(end, (field.offset + types.roomFor(type)) * 8);
    } else end = Math.max(end, placeBitField(field, bitWidth, from, isPacked || options.maximumAlignment > 0, types));
    if (bitWidth === undefined || field.name !== '') record.alignment = Math.max(record.alignment, alignment);

    const isOpenArray = type.kind === 'array' && type.length === undefined && !type.hasUnknownLength;
    const isLast = record.isUnion || field === record.fields[record.fields.length - 1];
    field.isFlexible = isOpenArray || (isLast && mayRunOn(type));
    if (!isOpenArray && types.sizeOf(type) === undefined) record.isExact = false;
  }
  record.alignment = Math.max(record.alignment, options.alignment);
  const used = Math.ceil(end / 8);
  const whole = placeVirtualBases(record, used);
  record.size = roundUp(Math.max(whole, options.isCpp ? 1 : 0), record.alignment);
  record.dataSize = used === 0 || options.sharesPadding ? used : record.size;
  record.isLaidOut = true;
}
