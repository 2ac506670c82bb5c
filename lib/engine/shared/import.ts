// Brings what other explorations found into this one, at the moment when the memory in question is first used.
import {
  isRefinement,
  type LabelRecord,
  type NumberShape,
  type Shape,
  type ShapePart,
  type SharedFact,
} from '../../flow/facts.js';
import { memberName, type ScalarType } from '../../ir/instructions.js';
import { sizeOf, integerTypeOf } from '../../ir/scalar-types.js';
import { blendOf } from '../memory/blends.js';
import { filled, spliced, withLooseCell, withScattered, withStringFact } from '../memory/edits.js';
import { ANY_SIZE, cellsIn, isScalar, taintOfCell, unknownFill, type Cell, type Fill } from '../memory/object.js';
import type { Region } from '../memory/region.js';
import { fixedOffset } from '../memory/spans.js';
import { intersect, interval, NOT_ZERO, TYPE_RANGES, wrapRanges } from '../numbers/ranges.js';
import { MEASURE } from '../numbers/symbols.js';
import { constantOf, constantTerm, plus, sameTerm } from '../numbers/terms.js';
import type { State } from '../state.js';
import { HANDED_OFF, LIKELY, POSSIBLE, type Taint } from '../taint/labels.js';
import { type Site, type Trace } from '../taint/trace.js';
import { numberValue, pointerTo, type Pointer, type Value } from '../values.js';

/** How recorded data arrives: as an argument that was handed off, from a relay, or from shared state. */
export interface Arrival {
  readonly state: State;
  readonly relayed?: { readonly site: Site; readonly name: string };
  readonly shared?: { readonly site: Site; readonly key: string; readonly name: string; readonly doubt: number };
}

function traceOf({ shared, relayed }: Arrival, steps: LabelRecord['path']): Trace {
  const previous = { steps };
  if (relayed) return { previous, site: relayed.site, kind: 'return', message: `Returning from '${relayed.name}'` };
  const message = `'${shared?.name}' is read here, after other code left untrusted data in it`;
  return shared ? { previous, site: shared.site, kind: 'shared', message } : previous;
}

function taintOf(arrival: Arrival, records: readonly LabelRecord[]): Taint {
  const { state, shared, relayed } = arrival;
  return records.map(({ source, path, cleanedFor, excluded, isText, doubt, hops, bytes }) => {
    return {
      source: state.run.sources.intern(source),
      trace: traceOf(arrival, path),
      cleanedFor,
      excluded: BigInt(`0x${excluded}`),
      isText,
      doubt: Math.max(doubt, shared?.doubt ?? LIKELY),
      hops: shared ? hops + 1 : hops,
      sharedBy: shared?.key ?? (relayed ? undefined : HANDED_OFF),
      bytes,
      onlyIf: undefined,
    };
  });
}

function numberOf(arrival: Arrival, shape: NumberShape, type: ScalarType): Value {
  const range = TYPE_RANGES[type];
  const whole = wrapRanges(interval(BigInt(shape.low), BigInt(shape.high)), range);
  const reach = shape.mayBeZero || intersect(whole, NOT_ZERO).length === 0 ? whole : intersect(whole, NOT_ZERO);
  const influence = { reach, isChecked: shape.isChecked, isMeasure: shape.isMeasure, isSummary: true };
  return numberValue(arrival.state.symbols.fresh(range, influence).term, taintOf(arrival, shape.labels));
}

/** A value of `type` that is untrusted as the shape says. */
export function valueOfShape(arrival: Arrival, shape: Shape, type: ScalarType): Value | undefined {
  if (shape.kind === 'number') return type === 'ptr' || type[0] === 'f' ? undefined : numberOf(arrival, shape, type);
  if (shape.kind === 'bytes' || type !== 'ptr') return undefined;
  const region = arrival.state.run.regions.symbolic({ isShared: true }, undefined, { isPrivate: true });
  for (const part of shape.parts) placePart(arrival, region, part.start, part.end ?? Infinity, part, part.key);
  if (arrival.shared) region.importedAt = arrival.state.objectOf(region).version;
  return pointerTo(region);
}

/** Puts a recorded part into an object, as content that was there before and not as a write. */
export function placePart(
  arrival: Arrival,
  region: Region,
  start: number,
  end: number,
  { shape, type }: ShapePart,
  key: string | undefined,
): void {
  const { state, shared } = arrival;
  const { pointerSize } = state.run.target;
  const value =
    shape.kind === 'bytes'
      ? undefined
      : valueOfShape(arrival, shape, type ?? (shape.kind === 'pointer' ? 'ptr' : 'i64'));
  const object = state.objectOf(region);
  const put = (cell: Cell): void =>
    state.setObject(region, { ...object, cells: spliced(state, object.cells, cell.start, cell.end, [cell]) });
  if (start >= end) return;
  if (shape.kind === 'bytes') {
    const fill: Fill = { ...unknownFill(taintOf(arrival, shape.labels), true), importedAs: shared?.key };
    put({ start, end, key, fill });
    if (shape.maxLength === undefined) return;
    const length = state.symbols.fresh([0n, BigInt(shape.maxLength)], MEASURE).term;
    state.setObject(
      region,
      withStringFact(state.objectOf(region), { start: constantTerm(start), end: plus(length, start), isExact: true }),
    );
  } else if (value && type) {
    put({ start, end: start + sizeOf(type, pointerSize), key, value, type, isWritten: false, isElement: false });
  } else if (value) {
    const entry = {
      start,
      end,
      key,
      size: shape.kind === 'pointer' ? pointerSize : ANY_SIZE,
      blend: blendOf(state, value),
    };
    state.setObject(region, { ...object, scattered: withScattered(object.scattered, entry) });
  }
}

function importFacts(
  arrival: Arrival,
  region: Region,
  facts: readonly SharedFact[],
  start: number,
  end: number,
  key: string | undefined,
): void {
  // Bytes go first, so that what is known of single values lies on top.
  for (const { part } of facts.toSorted(
    (left, right) => Number(right.part.shape.kind === 'bytes') - Number(left.part.shape.kind === 'bytes'),
  )) {
    const from = key === undefined ? part.start : start;
    placePart(arrival, region, from, key === undefined ? Math.min(part.end ?? end, end) : end, part, key);
  }
}

function isConcrete({ kind }: Fill): boolean {
  return kind === 'initial' || kind === 'byte' || kind === 'text';
}

/** Whether a cell is shared memory that this path has neither written nor looked at, under this key. */
function isOpen(cell: Cell, key: string): boolean {
  return (
    !isScalar(cell) &&
    cell.fill.kind === 'unknown' &&
    cell.fill.bytes.isShared &&
    cell.fill.importedAs !== key &&
    (!cell.fill.taint || cell.fill.importedAs !== undefined)
  );
}

/** Called each time that a global is named. */
export function refreshGlobal(state: State, site: Site, region: Region): void {
  if (region.isConstant) return;
  const { key, variable } = region.global!;
  let object = state.objectOf(region);
  if (object.rest.kind === 'initial' && state.clobbered.has(state.run.flow.effects.numberOf(key))) {
    state.setObject(region, (object = { ...object, rest: unknownFill(undefined, true, region) }));
  }
  const facts = state.run.facts.get(key);
  const end = Number(constantOf(region.extent ?? constantTerm(0)) || Infinity);
  if (!facts || object.scattered.length > 0 || !cellsIn(object, 0, end).every((cell) => isOpen(cell, key))) return;
  importFacts({ state, shared: { site, key, name: variable.name, doubt: LIKELY } }, region, facts, 0, end, undefined);
}

/** What was stored at an unknown index is recorded without its type. */
function typeOfElements(shape: Shape, size: number): ScalarType | undefined {
  if (shape.kind === 'pointer') return 'ptr';
  return shape.kind === 'number' && [2, 4, 8].includes(size) ? integerTypeOf(size, BigInt(shape.low) < 0n) : undefined;
}

function importAnywhere(arrival: Arrival, pointer: Pointer, facts: readonly SharedFact[], memberSize: number): void {
  const { state } = arrival;
  const { region, offset } = pointer;
  const object = state.objectOf(region);
  const key = pointer.member!.key;
  // A library's string or container starts with the pointer to its contents.
  const { shape, type = typeOfElements(shape, memberSize) } = facts[0].part;
  const size = type === 'ptr' ? state.run.target.pointerSize : memberSize;
  const isKnown =
    object.loose.some((cell) => sameTerm(cell.offset, offset)) || object.scattered.some((entry) => entry.key === key);
  const isShared = object.rest.kind === 'unknown' && object.rest.bytes.isShared;
  const value = type && isShared && !isKnown ? valueOfShape(arrival, shape, type) : undefined;
  if (value) state.setObject(region, withLooseCell(state.objectOf(region), { offset, size, type: type!, value, key }));
}

/** Called each time that the address of a member is taken. */
export function refreshMember(
  state: State,
  site: Site,
  pointer: Pointer,
  size: number | undefined,
  factKey: string,
): void {
  const { region } = pointer;
  const { key } = pointer.member!;
  if (region.isConstant) return;
  let object = state.objectOf(region);
  const known = state.run.facts.get(factKey);
  const isClobbered = (object.isExposed || region.global) && state.clobbered.has(state.run.flow.effects.numberOf(key));
  if (!known && !isClobbered) return;

  const start = fixedOffset(state, pointer.offset);
  const end = start === undefined || size === undefined ? Infinity : start + size;
  if (isClobbered && start !== undefined) {
    for (const cell of cellsIn(object, start, end)) {
      if (isScalar(cell) || cell.key === key || cell.fill.taint || !isConcrete(cell.fill)) continue;
      object = filled(
        state,
        object,
        Math.max(start, cell.start),
        Math.min(end, cell.end),
        unknownFill(undefined, true),
        key,
      );
      state.setObject(region, object);
    }
  }
  const isUntrusted = start !== undefined && cellsIn(object, start, end).some(taintOfCell);
  const applies = ({ part }: SharedFact): boolean => isUntrusted || !isRefinement(part.shape);
  const facts = known
    ?.filter(applies)
    .filter(({ global, isConfined }) => !global || (region.global ? global === region.global.key : !isConfined));
  if (!facts?.length) return;
  const isSameGlobal = region.global && facts.every(({ global }) => global);
  const name = `${region.global ? `${region.name}.` : ''}${memberName(key)}`;
  const arrival = { state, shared: { site, key, name, doubt: isSameGlobal ? LIKELY : POSSIBLE } };
  if (start === undefined) importAnywhere(arrival, pointer, facts, size ?? 0);
  else if (
    cellsIn(object, start, end).every((cell) => isOpen(cell, key)) &&
    !object.scattered.some((entry) => entry.key === key)
  ) {
    importFacts(arrival, region, facts, start, end, key);
  }
}
