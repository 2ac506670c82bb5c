// Writes down the untrusted part of a value, for another exploration to start from.
import {
  MAX_HOPS,
  type BytesShape,
  type LabelRecord,
  type NumberShape,
  type Shape,
  type ShapePart,
} from '../../flow/facts.js';
import { leadsToTaint } from '../memory/blends.js';
import { taintOfPart } from '../memory/fills.js';
import { cellsIn, isScalar, overlaps, type Blend, type Cell } from '../memory/object.js';
import { fixedOffset, spanOf, type ByteSpan } from '../memory/spans.js';
import { MAX_LENGTH, readText } from '../memory/strings.js';
import { influenceOn } from '../numbers/influence.js';
import { contains, highest, lowest, TYPE_RANGES, type Ranges } from '../numbers/ranges.js';
import { highestReach } from '../numbers/reach.js';
import { atomOf, type Influence, type Term } from '../numbers/terms.js';
import type { State } from '../state.js';
import { filterTaint, HANDED_OFF, POSSIBLE, type Taint } from '../taint/labels.js';
import { pathOf, type Site } from '../taint/trace.js';
import { activeTaint, taintOfNumber } from '../taint/active.js';
import type { NumberValue, Pointer, Value } from '../values.js';

const MAX_KNOWN_BOUND = 1n << 26n;
const MAX_DEPTH = 3;
const MAX_LABELS = 3;
const MAX_PARTS = 24;

export interface Recorder {
  readonly state: State;
  /** The shape is for every caller, so what one of them handed off is left out. */
  readonly isRelayed?: boolean;
  /** It is of a pointer that was copied from one member to another, which does not take its data any further. */
  readonly isPassedOn?: boolean;
  /** The member or global that the shape is to be published for. */
  readonly key?: string;
  /** What to end each label's path with. */
  readonly lastStep?: { readonly site: Site; readonly kind: 'call' | 'propagation'; readonly message: string };
}

function recordsOf({ lastStep, isPassedOn }: Recorder, taint: Taint, isNumber: boolean = false): LabelRecord[] {
  const distinctKinds = taint.filter(
    (label, index) => taint.findIndex(({ source }) => source.kind === label.source.kind) === index,
  );
  return distinctKinds
    .slice(0, MAX_LABELS)
    .map(({ source, trace, cleanedFor, excluded, isText, doubt, hops, bytes }) => {
      return {
        source,
        path: pathOf(lastStep ? { ...lastStep, previous: trace } : trace),
        cleanedFor,
        excluded: excluded.toString(16),
        isText,
        doubt,
        hops: isPassedOn ? Math.max(0, hops - 1) : hops,
        bytes: isNumber ? bytes : undefined,
      };
    });
}

function numberShape(recorder: Recorder, taint: Taint, influence: Influence): NumberShape {
  const reach = influence.reach ?? [lowest(TYPE_RANGES.i64), highest(TYPE_RANGES.u64)];
  const isChecked = Boolean(influence.isChecked || influence.isMeasure);
  return {
    kind: 'number',
    labels: recordsOf(recorder, taint, true),
    low: String(lowest(reach)),
    high: String(highest(reach)),
    mayBeZero: contains(reach, 0n),
    isChecked,
    isMeasure: Boolean(influence.isMeasure),
  };
}

/** A checked number can be shown to be too large only if its bound is known, and was not itself second-hand. */
function usefulShape(
  recorder: Recorder,
  taint: Taint,
  influence: Influence,
  range: Ranges | undefined,
): NumberShape | undefined {
  const isSecondHand = recorder.key !== undefined && taint.every(({ hops }) => hops > 0);
  const isUnbounded = !range?.length || highest(range) > MAX_KNOWN_BOUND;
  const isTame = (influence.isChecked || influence.isMeasure) && (isUnbounded || isSecondHand);
  return isTame ? undefined : numberShape(recorder, taint, influence);
}

/** Whether it is the member's old value with something added, like a count of all bytes allocated. */
function isTotal({ parts }: Term, key: string | undefined, depth: number = 4): boolean {
  return (
    key !== undefined &&
    parts.some(({ atom: { origin } }) => {
      if (origin.kind === 'content') return origin.key === key && parts.length > 1;
      const inner = origin.kind === 'choice' ? origin.terms : origin.kind === 'wrap' ? [origin.of] : [];
      return depth > 0 && inner.some((term) => isTotal(term, key, depth - 1));
    })
  );
}

function shapeOfNumber(recorder: Recorder, value: NumberValue): NumberShape | undefined {
  const { state } = recorder;
  const taint = recordable(recorder, taintOfNumber(state, value));
  const influence = taint && influenceOn(state, value.term);
  return influence && !isTotal(value.term, recorder.key)
    ? usefulShape(recorder, taint, influence, state.rangeOf(value.term))
    : undefined;
}

/** What has been checked of a member that was read in with the rest of its struct. */
export function refinementOf(recorder: Recorder, value: NumberValue): NumberShape | undefined {
  const taint = recordable(recorder, value.taint);
  const influence = taint && influenceOn(recorder.state, value.term);
  const isNarrowed =
    influence && (influence.isChecked || recorder.state.rangeOf(value.term) !== atomOf(value.term)?.range);
  return isNarrowed ? { ...numberShape(recorder, taint, influence), isRefinement: true } : undefined;
}

/** Leaves out what came from the very place that is being published, and what has travelled far enough. */
function recordable({ state, key, isRelayed }: Recorder, taint: Taint | undefined): Taint | undefined {
  const active = activeTaint(state, taint);
  return filterTaint(active, ({ hops, doubt, sharedBy }) => {
    // A doubtful flow is followed only from the exploration that picked it up.
    if (doubt >= POSSIBLE && (sharedBy === undefined || sharedBy === HANDED_OFF)) return false;
    if (isRelayed) return sharedBy !== HANDED_OFF;
    return key === undefined || (hops < MAX_HOPS && sharedBy !== key);
  });
}

export function bytesShape(recorder: Recorder, taint: Taint | undefined, maxLength?: number): BytesShape | undefined {
  const active = recordable(recorder, taint);
  return active && { kind: 'bytes', labels: recordsOf(recorder, active), maxLength };
}

export function shapeOfBlend(recorder: Recorder, blend: Blend, size: number, depth: number): Shape | undefined {
  for (const pointer of blend.pointers) {
    const shape = shapeOf(recorder, pointer, depth);
    if (shape) return shape;
  }
  const taint = recordable(recorder, blend.taint);
  if (size <= 1) return bytesShape(recorder, taint);
  return taint && blend.influence && usefulShape(recorder, taint, blend.influence, blend.range);
}

/** For a scalar of one byte in an array, and for a fill: the text that it is a part of. */
export function isCharacters(cell: Cell): boolean {
  return !isScalar(cell) || (cell.end - cell.start === 1 && (cell.isElement || cell.key === undefined));
}

/** The string at a pointer, with the greatest length that input can give it. */
export function shapeOfText(recorder: Recorder, pointer: Pointer): BytesShape | undefined {
  const { state } = recorder;
  const { length, taint } = readText(state, pointer);
  const longest = highestReach(state.constraints, length);
  return bytesShape(recorder, taint, longest < MAX_LENGTH / 2n ? Math.max(0, Number(longest)) : undefined);
}

function partsOf(recorder: Recorder, pointer: Pointer, span: ByteSpan, depth: number): ShapePart[] {
  const { state } = recorder;
  const object = state.objectOf(pointer.region);
  const base = fixedOffset(state, pointer.offset);
  const cells = cellsIn(object, span.start, span.end);
  const scattered = object.scattered.filter((entry) => overlaps(entry, span.start, span.end));
  const isOwn = (key: string | undefined): boolean => key === undefined || key === pointer.member?.key;
  const isString =
    cells.every((cell) => isCharacters(cell) && isOwn(cell.key)) && scattered.every(({ size }) => size <= 1);
  if (isString && (object.strings.length > 0 || span.end < Infinity)) {
    const shape = state.holdsTaint(pointer.region) ? shapeOfText(recorder, pointer) : undefined;
    return shape ? [{ start: 0, shape }] : [];
  }

  const parts: ShapePart[] = [];
  const add = (
    part: { start: number; end: number; key?: string },
    shape: Shape | undefined,
    type?: ShapePart['type'],
  ): void => {
    if (!shape || parts.length >= MAX_PARTS) return;
    const key = isOwn(part.key) ? undefined : part.key;
    if (base === undefined) parts.push({ start: 0, key, shape });
    else {
      const end = Math.min(part.end, span.end) - base;
      parts.push({
        start: Math.max(part.start, span.start) - base,
        end: end === Infinity ? undefined : end,
        type,
        key,
        shape,
      });
    }
  };
  // Members are published under their own keys, but for those of a library's pairs, which all programs share.
  const belongs = ({ key }: { key: string | undefined }): boolean =>
    recorder.key === undefined || isOwn(key) || key!.startsWith('std::');
  for (const cell of cells.filter(belongs)) {
    if (isScalar(cell) && !isCharacters(cell)) add(cell, shapeOf(recorder, cell.value, depth + 1), cell.type);
    else add(cell, bytesShape(recorder, taintOfPart(cell, span.start, span.end)));
  }
  for (const entry of scattered.filter(belongs)) add(entry, shapeOfBlend(recorder, entry.blend, entry.size, depth + 1));
  return parts;
}

/** Undefined if nothing in or behind the value is untrusted. */
export function shapeOf(recorder: Recorder, value: Value, depth: number = 0): Shape | undefined {
  const { state } = recorder;
  if (value.kind === 'number') return value.taint && shapeOfNumber(recorder, value);
  if (value.kind === 'float' || depth >= MAX_DEPTH || value.region.isConstant) return undefined;
  if (!leadsToTaint(state, value, MAX_DEPTH - depth - 1)) return undefined;
  const parts = partsOf(recorder, value, spanOf(state, value, undefined), depth);
  // Text that lies inside an object, behind its trusted start, does not make pointers to that kind of object untrusted.
  const isInside = recorder.key !== undefined && parts.every(({ start, shape }) => start > 0 && shape.kind === 'bytes');
  return parts.length > 0 && !isInside ? { kind: 'pointer', parts } : undefined;
}
