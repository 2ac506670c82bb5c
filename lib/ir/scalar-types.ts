import type { ScalarType } from './instructions.js';

const SIZES: Readonly<Record<Exclude<ScalarType, 'ptr'>, number>> = {
  bool: 1,
  i8: 1,
  u8: 1,
  i16: 2,
  u16: 2,
  i32: 4,
  u32: 4,
  i64: 8,
  u64: 8,
  i128: 16,
  u128: 16,
  f32: 4,
  f64: 8,
  f128: 12,
};

/** The bytes that a load or store touches. For `long double`, the least that it takes on any target that widens it. */
export function sizeOf(type: ScalarType, pointerSize: number): number {
  return type === 'ptr' ? pointerSize : SIZES[type];
}

export function isFloat(type: ScalarType): boolean {
  return type[0] === 'f';
}

export function isSigned(type: ScalarType): boolean {
  return type[0] === 'i';
}

export function integerTypeOf(size: number, signed: boolean): ScalarType {
  return `${signed ? 'i' : 'u'}${size * 8}` as ScalarType;
}
