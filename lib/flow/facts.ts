// What one exploration tells later ones, as plain data.
import type { FindingSource, PathStep } from '../base/finding.js';
import type { ScalarType } from '../ir/instructions.js';

/** A label with its path written out. */
export interface LabelRecord {
  readonly source: FindingSource;
  readonly path: readonly PathStep[];
  readonly cleanedFor: readonly string[];
  /** A mask in hexadecimal of the characters that the text cannot hold. */
  readonly excluded: string;
  readonly isText: boolean;
  readonly doubt: number;
  /** How many times the data has passed through shared state. */
  readonly hops: number;
  /** For a number, the ends of the ranges of input that it is made of, where they are known. */
  readonly bytes?: readonly number[];
}

export interface NumberShape {
  readonly kind: 'number';
  readonly labels: readonly LabelRecord[];
  /** How low and how high the input can drive it, in decimal. */
  readonly low: string;
  readonly high: string;
  readonly mayBeZero: boolean;
  readonly isChecked: boolean;
  readonly isMeasure: boolean;
  /** It says how the number was checked, and holds only where other facts say that its bytes are untrusted. */
  readonly isRefinement?: boolean;
}

export interface BytesShape {
  readonly kind: 'bytes';
  readonly labels: readonly LabelRecord[];
  /** The longest string that they can hold, if it is known. */
  readonly maxLength?: number;
}

export interface PointerShape {
  readonly kind: 'pointer';
  /** The untrusted parts of what it points to. */
  readonly parts: readonly ShapePart[];
}

/** The untrusted part of a value, with what has been checked of it. */
export type Shape = NumberShape | BytesShape | PointerShape;

export interface ShapePart {
  readonly start: number;
  /** Absent when it runs to the end of its object. */
  readonly end?: number;
  /** For one scalar. Without it, a number or pointer stands for any of the elements between `start` and `end`. */
  readonly type?: ScalarType;
  readonly key?: string;
  readonly shape: Shape;
}

/** Untrusted data that an entry point leaves in a member or a global. */
export interface SharedFact {
  readonly key: string;
  /** For a member, the global that holds it, if it is one. */
  readonly global?: string;
  /** Whether it holds only for that global, and not for what a pointer to the same type points to. */
  readonly isConfined?: boolean;
  /** Counted from the start of the global; for a member, all of it is meant. */
  readonly part: ShapePart;
}

/** Untrusted arguments of a call that was too costly to follow in place. Trusted ones are null. */
export interface Handoff {
  readonly function: number;
  readonly arguments: readonly (Shape | null)[];
  /** The positions of those that are null pointers. */
  readonly nulls: readonly number[];
}

/** Data that has been through shared state this often is not followed through it again. */
export const MAX_HOPS = 2;
const MAX_LABELS = 4;
const MAX_PARTS = 24;

function joinLabels(left: readonly LabelRecord[], right: readonly LabelRecord[]): readonly LabelRecord[] {
  // Another source adds nothing to what can be found unless it differs in kind or in how it was cleaned.
  const adds = (label: LabelRecord): boolean =>
    !left.some(
      (known) =>
        known.source.kind === label.source.kind &&
        known.hops <= label.hops &&
        known.cleanedFor.every((checker) => label.cleanedFor.includes(checker)) &&
        (known.excluded === '0' || known.excluded === label.excluded),
    );
  const added = left.length < MAX_LABELS ? right.filter(adds) : [];
  return added.length > 0 ? [...left, ...added] : left;
}

/** A finding that only an unchecked number can cause must not show the path of a checked one. */
function labelsOfWorse(left: NumberShape, right: NumberShape): readonly LabelRecord[] {
  if (left.isChecked === right.isChecked || left.isRefinement || right.isRefinement)
    return joinLabels(left.labels, right.labels);
  return left.isChecked ? right.labels : left.labels;
}

/** `joined`, or `left` itself if they are alike, so that identity tells whether anything was learnt. */
function unlessSame<T extends object>(left: T, joined: T): T {
  return (Object.keys(joined) as (keyof T)[]).every((field) => left[field] === joined[field]) ? left : joined;
}

/** `left` itself when `right` adds nothing. */
export function joinShapes(left: Shape, right: Shape): Shape {
  if (left.kind === 'number' && right.kind === 'number') {
    return unlessSame(left, {
      kind: 'number',
      labels: labelsOfWorse(left, right),
      low: BigInt(right.low) < BigInt(left.low) ? right.low : left.low,
      high: BigInt(right.high) > BigInt(left.high) ? right.high : left.high,
      mayBeZero: left.mayBeZero || right.mayBeZero,
      isChecked: left.isChecked && right.isChecked,
      isMeasure: left.isMeasure && right.isMeasure,
      isRefinement: left.isRefinement && right.isRefinement,
    });
  }
  if (left.kind === 'bytes' && right.kind === 'bytes') {
    const longest = Math.max(left.maxLength ?? Infinity, right.maxLength ?? Infinity);
    const maxLength = longest === Infinity ? undefined : longest;
    return unlessSame(left, { kind: 'bytes', labels: joinLabels(left.labels, right.labels), maxLength });
  }
  if (left.kind === 'pointer' && right.kind === 'pointer') {
    return unlessSame(left, { kind: 'pointer', parts: right.parts.reduce(withPart, left.parts) });
  }
  return left;
}

/** For two calls of one function. An argument to which `right` adds nothing keeps its shape. */
export function joinHandoffs(left: Handoff, right: Handoff): Handoff {
  const shapes = Array.from({ length: Math.max(left.arguments.length, right.arguments.length) }, (_, index) => {
    const [known, added] = [left.arguments[index] ?? null, right.arguments[index] ?? null];
    return known && added ? joinShapes(known, added) : (known ?? added);
  });
  return {
    function: left.function,
    arguments: shapes,
    nulls: left.nulls.filter((position) => right.nulls.includes(position)),
  };
}

export function isRefinement(shape: Shape): boolean {
  return shape.kind === 'number' && shape.isRefinement === true;
}

export function leastOf(shape: Shape, measure: 'hops' | 'doubt'): number {
  if (shape.kind === 'pointer') return Math.min(...shape.parts.map((part) => leastOf(part.shape, measure)));
  return Math.min(...shape.labels.map((label) => label[measure]));
}

export function isSamePlace(left: ShapePart, right: ShapePart): boolean {
  return left.start === right.start && left.type === right.type && left.shape.kind === right.shape.kind;
}

export function joinParts(left: ShapePart, right: ShapePart): ShapePart {
  const end = left.end === undefined || right.end === undefined ? undefined : Math.max(left.end, right.end);
  return unlessSame(left, { ...left, end, shape: joinShapes(left.shape, right.shape) });
}

function withPart(parts: readonly ShapePart[], part: ShapePart): readonly ShapePart[] {
  const index = parts.findIndex((known) => isSamePlace(known, part));
  if (index < 0) return parts.length < MAX_PARTS ? [...parts, part] : parts;
  const joined = joinParts(parts[index], part);
  return joined === parts[index] ? parts : parts.with(index, joined);
}
