// The content of one region: an immutable list of byte ranges.
import type { ProgramGlobal } from '../../flow/program.js';
import { UNION_KEY, type BitRange, type ScalarType } from '../../ir/instructions.js';
import type { Ranges } from '../numbers/ranges.js';
import type { Influence, Term } from '../numbers/terms.js';
import type { Taint } from '../taint/labels.js';
import type { Pointer, Value } from '../values.js';
import type { Region } from './region.js';

/** Bytes whose values we do not know. Reading the same ones twice, also from a copy, gives the same value. */
export class UnknownBytes {
  /** Absent until any of them is read. */
  values: Map<number, { readonly value: Value; readonly type: ScalarType }> | undefined = undefined;

  constructor(
    /** The region whose first content they are. */
    readonly region: Region | undefined,
    /** Whether other entry points may have written them, so that facts about shared state apply. */
    readonly isShared: boolean,
  ) {}
}

/** What a run of bytes holds. `origin` is the offset in the object at which the content's own byte 0 lies. */
export type Fill =
  | { readonly kind: 'byte'; readonly byte: number; readonly taint: Taint | undefined }
  | {
      readonly kind: 'text';
      readonly text: string;
      readonly width: number;
      readonly origin: number;
      readonly taint?: undefined;
    }
  | { readonly kind: 'initial'; readonly global: ProgramGlobal; readonly origin: number; readonly taint?: undefined }
  /** Nothing but what is scattered over it. */
  | { readonly kind: 'scattered'; readonly taint?: undefined }
  | UnknownFill;

export interface UnknownFill {
  readonly kind: 'unknown';
  readonly bytes: UnknownBytes;
  readonly origin: number;
  readonly taint: Taint | undefined;
  /** The position in the input of the content's byte 0, when the bytes are the input's own, in order. */
  readonly inputOffset?: number;
  /** The key of the shared fact that put the taint here. */
  readonly importedAs?: string;
}

interface Span {
  readonly start: number;
  readonly end: number;
  /** The member that it was reached through. */
  readonly key: string | undefined;
}

export interface ScalarCell extends Span {
  readonly fill?: undefined;
  readonly value: Value;
  readonly type: ScalarType;
  /** False when it only names what the bytes held before. */
  readonly isWritten: boolean;
  /** Whether it is one element of its member, and not all of it. */
  readonly isElement: boolean;
}

export interface FillCell extends Span {
  readonly fill: Fill;
}

export type Cell = ScalarCell | FillCell;

/** Any one of several values, in a form that needs no constraints. */
export interface Blend {
  readonly taint: Taint | undefined;
  /** Absent when nothing is known of them as numbers. */
  readonly range: Ranges | undefined;
  readonly influence: Influence | undefined;
  readonly pointers: readonly Pointer[];
}

/** Values that were stored somewhere in a span, at offsets that we do not know. They show through its fills. */
export interface Scattered extends Span {
  readonly blend: Blend;
  /** The size of each value, or 0 for bytes of no one size. */
  readonly size: number;
}

/** What is known to be at a symbolic offset. */
export interface LooseCell {
  readonly offset: Term;
  readonly size: number;
  readonly type: ScalarType;
  readonly value: Value;
  readonly key: string | undefined;
  /** For a bit-field, whose offset may also be constant. */
  readonly bits?: BitRange;
}

/** A terminator at `end`. If `isExact`, there is none between `start` and it. */
export interface StringFact {
  readonly start: Term;
  readonly end: Term;
  readonly isExact: boolean;
  /** It has no `..` or links, as the result of `realpath`. */
  readonly isCanonical?: boolean;
  /** A mask of the characters that it does not hold, as after the last `/` of a path. */
  readonly excluded?: bigint;
  /** Its terminator was written into a longer string, whose rest may still be in use. */
  readonly isCut?: boolean;
  /** The taint of what follows its terminator, as it was before a test of this string changed that of the bytes. */
  readonly beyond?: Taint;
}

/** What a loop has shown of each element of an array, or of one member of each. */
export interface ElementCheck extends Span {
  readonly type: ScalarType;
  readonly range: Ranges;
  readonly influence: Influence;
}

export interface MemoryObject {
  /** In order, and disjoint. */
  readonly cells: readonly Cell[];
  /** For the bytes that no cell covers. */
  readonly rest: Fill;
  readonly scattered: readonly Scattered[];
  readonly loose: readonly LooseCell[];
  readonly strings: readonly StringFact[];
  readonly checks: readonly ElementCheck[] | undefined;
  /** Whether code that we stepped over could reach it. */
  readonly isExposed: boolean;
  /** Changes with each write, but not when a value is only given a name. */
  readonly version: number;
  /** While `cells` is `named`, it differs from `plain` only by the names that loads have given to values. */
  readonly naming: { readonly named: readonly Cell[]; readonly plain: readonly Cell[] } | undefined;
}

/** The size of scattered numbers that were recorded without their type. */
export const ANY_SIZE = Infinity;

export const ZERO_FILL: Fill = { kind: 'byte', byte: 0, taint: undefined };

export const SCATTERED_ONLY: Fill = { kind: 'scattered' };

export function unknownFill(taint?: Taint, isShared: boolean = false, region?: Region): UnknownFill {
  return {
    kind: 'unknown',
    bytes: new UnknownBytes(region, isShared),
    origin: 0,
    taint,
    inputOffset: undefined,
    importedAs: undefined,
  };
}

export function objectOfFill(rest: Fill): MemoryObject {
  return {
    cells: [],
    rest,
    scattered: [],
    loose: [],
    strings: [],
    checks: undefined,
    isExposed: false,
    version: 0,
    naming: undefined,
  };
}

export function plainCellsOf({ cells, naming }: MemoryObject): readonly Cell[] {
  return naming?.named === cells ? naming.plain : cells;
}

export function isScalar(cell: Cell): cell is ScalarCell {
  return cell.fill === undefined;
}

export function taintOfCell(cell: Cell): Taint | undefined {
  return isScalar(cell) ? cell.value.taint : cell.fill.taint;
}

/** The index of the first cell that ends after `offset`. */
export function firstCellAfter(cells: readonly Cell[], offset: number): number {
  let low = 0;
  let high = cells.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (cells[middle].end <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The cells that overlap a span, uncut, with cells of the object's `rest` for the gaps between them. */
export function cellsIn(object: MemoryObject, start: number, end: number): Cell[] {
  const { cells, rest } = object;
  const found: Cell[] = [];
  let position = start;
  for (let index = firstCellAfter(cells, start); index < cells.length && cells[index].start < end; index++) {
    const cell = cells[index];
    if (cell.start > position) found.push({ start: position, end: cell.start, key: undefined, fill: rest });
    found.push(cell);
    position = cell.end;
  }
  if (position < end) found.push({ start: position, end, key: undefined, fill: rest });
  return found;
}

export function overlaps(span: Span, start: number, end: number): boolean {
  return span.start < end && start < span.end;
}

function areInOneUnion(left: string, right: string): boolean {
  return left.startsWith(UNION_KEY) && right.startsWith(left.slice(0, left.lastIndexOf('.') + 1));
}

/** Members with different keys are taken not to overlap at unknown offsets, as in an array of structs. */
export function keysAgree(left: string | undefined, right: string | undefined): boolean {
  return left === right || left === undefined || right === undefined || areInOneUnion(left, right);
}

export function holdsTaint(object: MemoryObject): boolean {
  if (object.rest.taint) return true;
  for (const cell of object.cells) if (cell.fill === undefined ? cell.value.taint : cell.fill.taint) return true;
  for (const { blend } of object.scattered) if (blend.taint) return true;
  return false;
}

/** Tests the pointers that an object holds, each with its member's key. */
export function hasPointer(
  object: MemoryObject,
  test: (pointer: Pointer, key: string | undefined) => boolean,
): boolean {
  for (const cell of object.cells)
    if (cell.fill === undefined && cell.value.kind === 'pointer' && test(cell.value, cell.key)) return true;
  for (const { blend, key } of object.scattered)
    for (const pointer of blend.pointers) if (test(pointer, key)) return true;
  return false;
}

export function forEachPointer(object: MemoryObject, visit: (pointer: Pointer, key: string | undefined) => void): void {
  for (const cell of object.cells)
    if (cell.fill === undefined && cell.value.kind === 'pointer') visit(cell.value, cell.key);
  for (const { blend, key } of object.scattered) for (const pointer of blend.pointers) visit(pointer, key);
}
