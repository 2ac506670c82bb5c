import type * as Ir from '../../ir/instructions.js';
import type { Template, TemplateArgument, TemplateParameter } from '../check/entities.js';
import type { Scope } from '../check/scope.js';
import type { Expr } from '../check/tree.js';
import { Flag } from '../parse/keywords.js';
import type { RecordInfo } from './record.js';

interface Decorations {
  /** `Flag.Const` and `Flag.Volatile`. Those of an array are on its elements. */
  readonly qualifiers?: number;
  /** The typedef name by which it was written. */
  readonly alias?: string;
  readonly alignment?: number;
  readonly nullability?: Ir.Nullability | 'unspecified';
}

export interface Enumeration {
  name: string;
  readonly isScoped: boolean;
  /** Whether it has no fixed type, and `int` holds all its values. */
  fitsInt: boolean;
  /** Holds the enumerators. */
  readonly scope: Scope;
}

export interface VoidType extends Decorations {
  readonly kind: 'void';
}

export interface IntegerType extends Decorations {
  readonly kind: 'integer';
  /** For an enum, that of its underlying type. */
  readonly name: string;
  readonly size: number;
  readonly isSigned: boolean;
  readonly rank: number;
  readonly scalar: Ir.IntegerType;
  readonly enumeration?: Enumeration;
}

export interface FloatType extends Decorations {
  readonly kind: 'float';
  readonly name: string;
  readonly size: number;
  readonly scalar: Ir.FloatType;
}

export interface PointerType extends Decorations {
  readonly kind: 'pointer';
  readonly target: Type;
}

export interface NullType extends Decorations {
  readonly kind: 'null';
}

export interface ReferenceType extends Decorations {
  readonly kind: 'reference';
  readonly target: Type;
  readonly isRvalue: boolean;
}

/** Held as a function's address, or as a field's offset plus one. */
export interface MemberPointerType extends Decorations {
  readonly kind: 'memberPointer';
  readonly owner: Type;
  readonly target: Type;
}

export interface ArrayType extends Decorations {
  readonly kind: 'array';
  readonly element: Type;
  readonly length?: number;
  /** The length of a variable-length array. */
  readonly count?: Expr;
  /** The length was written, but with names that we do not know. */
  readonly hasUnknownLength?: boolean;
  readonly lengthParameter?: TemplateParameter;
}

export interface FunctionType extends Decorations {
  readonly kind: 'function';
  readonly result: Type;
  readonly parameters: readonly Type[];
  readonly isVariadic: boolean;
  readonly hasPrototype: boolean;
  readonly objectQualifiers?: number;
  readonly objectReference?: '&' | '&&';
}

export interface RecordType extends Decorations {
  readonly kind: 'record';
  readonly record: RecordInfo;
}

/** A type whose declaration we lack. Its values are held as integers of a pointer's size. */
export interface UnknownType extends Decorations {
  readonly kind: 'unknown';
  readonly name: string;
  readonly size?: number;
}

/** Occurs only in the patterns from which template arguments, and `auto`, are deduced. */
export interface DependentType extends Decorations {
  readonly kind: 'dependent';
  readonly parameter?: TemplateParameter;
  readonly template?: Template | TemplateParameter;
  readonly arguments?: readonly TemplateArgument[];
  /** The pattern of a pack expansion among a function's parameters. */
  readonly expansion?: Type;
}

export type Type =
  | VoidType
  | IntegerType
  | FloatType
  | PointerType
  | NullType
  | ReferenceType
  | MemberPointerType
  | ArrayType
  | FunctionType
  | RecordType
  | UnknownType
  | DependentType;

export const VOID: VoidType = { kind: 'void' };
export const NULL_TYPE: NullType = { kind: 'null' };
export const UNKNOWN: UnknownType = { kind: 'unknown', name: '?' };
export const VOID_POINTER: PointerType = { kind: 'pointer', target: VOID };
export const QUALIFIERS: number = Flag.Const | Flag.Volatile;

export function pointerTo(target: Type): PointerType {
  return { kind: 'pointer', target };
}

export function referenceTo(target: Type, isRvalue = false): ReferenceType {
  if (target.kind === 'reference') return target.isRvalue && !isRvalue ? referenceTo(target.target) : target;
  return { kind: 'reference', target, isRvalue };
}

export function withoutReference(type: Type): Type {
  return type.kind === 'reference' ? type.target : type;
}

/** The type of what is stored: a reference is a pointer. */
export function storedType(type: Type): Type {
  return type.kind === 'reference' ? pointerTo(type.target) : type;
}

export function qualifiersOf(type: Type): number {
  return type.kind === 'array' ? qualifiersOf(type.element) : (type.qualifiers ?? 0);
}

export function isConst(type: Type): boolean {
  return (qualifiersOf(type) & Flag.Const) !== 0;
}

export function qualified(type: Type, qualifiers: number): Type {
  if ((qualifiersOf(type) | qualifiers) === qualifiersOf(type)) return type;
  if (type.kind === 'reference' || type.kind === 'function') return type;
  if (type.kind === 'array') return { ...type, element: qualified(type.element, qualifiers) };
  return { ...type, qualifiers: qualifiersOf(type) | qualifiers };
}

export function unqualified(type: Type, removed = QUALIFIERS): Type {
  if ((qualifiersOf(type) & removed) === 0) return type;
  if (type.kind === 'array') return { ...type, element: unqualified(type.element, removed) };
  return { ...type, qualifiers: qualifiersOf(type) & ~removed };
}

/** The type of a value taken from an object of this type, and of a parameter declared with it. */
export function decayed(type: Type): Type {
  if (type.kind === 'array') return pointerTo(type.element);
  return type.kind === 'function' ? pointerTo(type) : unqualified(type);
}

export function innermostElement(type: Type): Type {
  return type.kind === 'array' ? innermostElement(type.element) : type;
}

export function isAggregate(type: Type): type is RecordType | ArrayType {
  return type.kind === 'record' || type.kind === 'array';
}

export function isArithmetic(type: Type): type is IntegerType | FloatType {
  return type.kind === 'integer' || type.kind === 'float';
}

export function isBool(type: Type): boolean {
  return type.kind === 'integer' && type.scalar === 'bool';
}

export function hasVariableSize(type: Type): boolean {
  return type.kind === 'array' && (type.count !== undefined || hasVariableSize(type.element));
}
