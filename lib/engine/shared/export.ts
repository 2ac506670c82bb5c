// Tells later explorations what this one leaves in shared state, and what it passes to calls that it cannot follow.
import { isSamePlace, joinHandoffs, joinParts, leastOf, type Shape, type ShapePart } from '../../flow/facts.js';
import type { KeySet } from '../../flow/key-set.js';
import { portOf } from '../../flow/ports.js';
import { qualifiedName, type DefinedFunction } from '../../flow/program.js';
import { sizeOf } from '../../ir/scalar-types.js';
import type { Invocation, Passed } from '../calls/invocation.js';
import { isUntrusted } from '../calls/relevance.js';
import { taintOfPart } from '../memory/fills.js';
import { forEachPointer, isScalar, type Cell } from '../memory/object.js';
import type { Region } from '../memory/region.js';
import { lowest, highest } from '../numbers/ranges.js';
import { constantOf, constantTerm } from '../numbers/terms.js';
import type { Returned } from '../paths/activation.js';
import type { Run } from '../run.js';
import type { State } from '../state.js';
import { POSSIBLE } from '../taint/labels.js';
import { pointerTo, presenceOf, type Value } from '../values.js';
import { relayedFacts } from './relays.js';
import { bytesShape, isCharacters, refinementOf, shapeOf, shapeOfBlend, shapeOfText, type Recorder } from './shapes.js';

const MAX_DEPTH = 4;
const MAX_EXITS = 8;

function publish(run: Run, region: Region, key: string, part: ShapePart): void {
  // A library's members are in too many objects to say anything about one of them.
  if (key.startsWith('std::')) return;
  const global = region.global?.key;
  const index = run.published.findIndex(
    (fact) => fact.key === key && fact.global === global && isSamePlace(fact.part, part),
  );
  if (index < 0) run.published.push({ key, global, part });
  else run.published[index] = { key, global, part: joinParts(run.published[index].part, part) };
}

function shapeOfCell(recorder: Recorder, region: Region, cell: Cell): Shape | undefined {
  const { state } = recorder;
  if (!isScalar(cell)) {
    if (!cell.fill.taint || (cell.fill.kind === 'unknown' && cell.fill.importedAs !== undefined)) return undefined;
    const check = state
      .objectOf(region)
      .checks?.find((each) => each.key === cell.key && each.start <= cell.start && each.end >= cell.end);
    if (check) {
      const blend = { ...check, taint: cell.fill.taint, pointers: [] };
      return shapeOfBlend(recorder, blend, sizeOf(check.type, state.run.target.pointerSize), 1);
    }
    const fact = state.objectOf(region).strings.find(({ start }) => constantOf(start) === BigInt(cell.start));
    return fact
      ? shapeOfText(recorder, pointerTo(region, constantTerm(cell.start)))
      : bytesShape(recorder, taintOfPart(cell, cell.start, cell.end));
  }
  const { value } = cell;
  // What was only read is published by whoever wrote it, but for what this path has checked of it.
  if (!cell.isWritten && value.kind === 'number')
    return cell.key === undefined || isCharacters(cell) ? undefined : refinementOf(recorder, value);
  if (!cell.isWritten && (value.kind !== 'pointer' || state.objectOf(value.region).version === 0)) return undefined;
  if (isCharacters(cell) && (cell.isElement || constantOf(region.extent ?? constantTerm(0)) !== 1n))
    return cell.isWritten ? bytesShape(recorder, value.taint) : undefined;
  const isPassedOn = value.kind === 'pointer' && value.region.importedAt === state.objectOf(value.region).version;
  return shapeOf({ ...recorder, isPassedOn }, value, 1);
}

function publishRegion(state: State, region: Region, isWanted: (key: string) => boolean, isWhole: boolean): void {
  const object = state.objectOf(region);
  // Paths share most objects, and a call in a loop meets the same ones again.
  if (state.run.publishedObjects.has(object)) return;
  if (isWhole) state.run.publishedObjects.add(object);
  const add = (
    span: { start: number; end: number; key: string | undefined },
    shape: (recorder: Recorder) => Shape | undefined,
    type?: ShapePart['type'],
  ): void => {
    const key = span.key ?? region.global?.key;
    const found =
      key !== undefined && isWanted(key)
        ? shape({ state, key, lastStep: state.run.pointerStores.get(key) })
        : undefined;
    if (!found) return;
    const place =
      span.key === undefined ? { start: span.start, end: span.end === Infinity ? undefined : span.end } : { start: 0 };
    publish(state.run, region, state.run.payloads.factKeyAt(region, span.start, key!), {
      ...place,
      type,
      shape: found,
    });
  };
  for (const cell of object.cells) {
    const isOneValue = isScalar(cell) && !cell.isElement && !isCharacters(cell);
    if (!isScalar(cell) ? cell.fill.taint : cell.value.taint || cell.value.kind === 'pointer') {
      add(cell, (recorder) => shapeOfCell(recorder, region, cell), isOneValue ? cell.type : undefined);
    }
  }
  for (const entry of object.scattered) add(entry, (recorder) => shapeOfBlend(recorder, entry.blend, entry.size, 1));
}

/** Publishes what can be reached from the globals and from `roots`. Local variables count only if they are a root. */
function publishReachable(state: State, roots: readonly Value[], touched: KeySet | undefined): void {
  const { effects } = state.run.flow;
  const isWanted = (key: string): boolean => touched?.has(effects.numberOf(key)) ?? true;
  const seen = new Set<Region>();
  const visit = (region: Region, depth: number): void => {
    if (region.isConstant || seen.has(region)) return;
    seen.add(region);
    publishRegion(state, region, isWanted, !touched);
    if (depth < MAX_DEPTH) forEachPointer(state.objectOf(region), (pointer) => visit(pointer.region, depth + 1));
  };
  for (const root of roots) if (root.kind === 'pointer') visit(root.region, 0);
  state.forEachObject(({ region }) => {
    const outlivesEntry =
      region.kind === 'global' || (!touched && (region.kind === 'heap' || region.kind === 'symbolic'));
    if (outlivesEntry) visit(region, 0);
  });
}

/** For a callee that is stepped over: the functions below it that read these members will be explored by themselves. */
export function publishSeenBy(state: State, callee: DefinedFunction, passed: readonly Passed[]): void {
  publishReachable(
    state,
    passed.map(({ value }) => value),
    state.run.flow.effects.of(callee).touches,
  );
}

function outcomeOf({ state }: Returned): 'negative' | 'zero' | 'other' {
  const { result } = state;
  if (!result || result.kind === 'float') return 'other';
  const range = state.rangeOf(result.kind === 'pointer' ? presenceOf(result) : result.term);
  return highest(range) < 0n ? 'negative' : lowest(range) === 0n && highest(range) === 0n ? 'zero' : 'other';
}

/**
 * A function that stores a number, finds it bad and reports an error does not mean it to be used. The last `return`
 * in the text is taken to show what success looks like, unless it gives a negative number or null.
 */
function successes(run: Run, returned: readonly Returned[]): readonly Returned[] {
  const failure = run.entry.declaration.returns === 'ptr' ? 'zero' : 'negative';
  const candidates = returned.filter((exit) => outcomeOf(exit) !== failure);
  if (candidates.length === 0) return returned;
  const lastPlace = Math.max(...candidates.map(({ at }) => at));
  const outcomes = new Set(candidates.filter(({ at }) => at === lastPlace).map(outcomeOf));
  return candidates.filter((exit) => outcomes.has(outcomeOf(exit)));
}

export function publishAtExit(
  run: Run,
  returned: readonly Returned[],
  parameters: readonly (Value | undefined)[],
): void {
  const states = returned.length > 0 ? successes(run, returned).map(({ state }) => state) : run.deadEnds;
  for (const state of states.slice(-MAX_EXITS)) {
    publishReachable(state, [], undefined);
    if (run.flow.taint.of(run.entry).isRelay) run.published.push(...relayedFacts(state, parameters));
  }
}

export function handOff(callee: DefinedFunction, { state, site, arguments: passed }: Invocation): void {
  const { toSink, toFirmSink, toShared } = state.run.flow.taint.of(callee);
  const parameterCount = callee.declaration.parameters.length;
  const lastStep = { site, kind: 'call', message: `Calling '${qualifiedName(callee)}'` } as const;
  const shapes = passed.map(({ value }, position) => {
    const port = portOf(position, parameterCount);
    const shape =
      (toSink | toShared) & port && isUntrusted(state, value) ? shapeOf({ state, lastStep }, value) : undefined;
    const isFirm = shape && (leastOf(shape, 'hops') === 0 || (toShared & port && leastOf(shape, 'doubt') < POSSIBLE));
    return shape && (isFirm || toFirmSink & port) ? shape : null;
  });
  const nulls = passed.flatMap(({ value, type }, position) =>
    type === 'ptr' && value.kind === 'number' && constantOf(value.term) === 0n ? position : [],
  );
  if (!shapes.some(Boolean)) return;
  const { handoffs } = state.run;
  const [known, handoff] = [handoffs.get(callee), { function: callee.id, arguments: shapes, nulls }];
  handoffs.set(callee, known ? joinHandoffs(known, handoff) : handoff);
}
