import type { Region } from './memory/region.js';
import { add, constantTerm, ZERO, type Term } from './numbers/terms.js';
import type { Taint } from './taint/labels.js';

/** Also a pointer that points to no object, such as null. */
export interface NumberValue {
  readonly kind: 'number';
  readonly term: Term;
  readonly taint: Taint | undefined;
}

export interface FloatValue {
  readonly kind: 'float';
  readonly value: number | undefined;
  /** The integer that it was converted from. */
  readonly whole?: Term;
  readonly taint: Taint | undefined;
}

/** The member of a struct that a pointer was taken from. */
export interface Member {
  readonly key: string;
  readonly start: Term;
  /** Absent when the member is open-ended, or shares its bytes with the others of a union. */
  readonly size: number | undefined;
  readonly isScalar?: boolean;
  /** A struct that is one of the members of a union. */
  readonly isVariant?: boolean;
}

export interface Pointer {
  readonly kind: 'pointer';
  readonly region: Region;
  readonly offset: Term;
  /** That of the offset, and not of what it points to. */
  readonly taint: Taint | undefined;
  readonly member: Member | undefined;
  /** For a pointer that may be null although its region exists: zero exactly when it is. */
  readonly presence: Term | undefined;
}

export type Value = NumberValue | FloatValue | Pointer;

export function numberValue(term: Term, taint?: Taint): NumberValue {
  return { kind: 'number', term, taint };
}

export function constantValue(value: bigint | number): NumberValue {
  return numberValue(constantTerm(value));
}

export function floatValue(value: number | undefined, taint?: Taint): FloatValue {
  return { kind: 'float', value, taint };
}

export function pointerTo(region: Region, offset: Term = ZERO, presence?: Term): Pointer {
  return { kind: 'pointer', region, offset, taint: undefined, member: undefined, presence };
}

export function movedBy(pointer: Pointer, distance: Term, taint: Taint | undefined = pointer.taint): Pointer {
  const { region, member, presence } = pointer;
  return { kind: 'pointer', region, offset: add(pointer.offset, distance), taint, member, presence };
}

export function withTaint<T extends Value>(value: T, taint: Taint | undefined): T {
  return value.taint === taint ? value : { ...value, taint };
}

/** Zero exactly when the pointer is null. */
export function presenceOf(pointer: Pointer): Term {
  return pointer.presence ?? pointer.region.address.term;
}

export function addressOf(pointer: Pointer): Term {
  return add(pointer.region.address.term, pointer.offset);
}
