import { KeySet } from '../../flow/key-set.js';
import type { Register } from '../../ir/instructions.js';
import { forEachDifference, withEntry, type IntMap } from '../int-map.js';
import { copyBytes } from '../memory/copy.js';
import {
  holdsTaint,
  type Fill,
  type MemoryObject,
  firstCellAfter,
  isScalar,
  type LooseCell,
} from '../memory/object.js';
import { roomAt } from '../memory/spans.js';
import { assume } from '../numbers/assume.js';
import { quickRange, type Constraints, type Relation } from '../numbers/constraints.js';
import { INFINITY, intersect, isSubset, unite } from '../numbers/ranges.js';
import { constantTerm, dependsOnInput, sameParts, subtract, sameTerm } from '../numbers/terms.js';
import type { Registers, SavedRegisters, State } from '../state.js';
import { asText } from '../taint/labels.js';
import type { Site } from '../taint/trace.js';
import { pointerTo, type Pointer } from '../values.js';
import type { Frame } from './frame.js';
import { joinObjects } from './join-objects.js';
import { ValueJoin, type StandIn } from './join-values.js';
import type { Widening } from './widening.js';
import { withLooseCell } from '../memory/edits.js';

/** A merge brings back at most this much of each side when the path learns which one it took. */
const MAX_SIDE_FACTS = 40;
const MAX_STAND_INS = 24;
const WHOLE_OBJECT = constantTerm(1n << 41n);

/** Where states meet: in which activation, and which of its registers matter there. */
export interface Meeting {
  readonly frame: Frame;
  readonly live: readonly Register[];
}

function joinRegister(
  join: ValueJoin,
  frame: Frame,
  left: Readonly<Registers>,
  right: Readonly<Registers>,
  register: Register,
): Registers[number] {
  const [first, second] = [left[register], right[register]];
  // A variable that is unset on one side is not read on that side's paths.
  if (!first && second) join.hasGrown = true;
  if (first && second) return join.value(first, second, frame.code.types[register]);
  return first ? join.alone(join.left, first) : second && join.alone(join.right, second);
}

function joinCallers(
  join: ValueJoin,
  site: Site | undefined,
  left: SavedRegisters | undefined,
  right: SavedRegisters | undefined,
): SavedRegisters | undefined {
  if (left === right || !left || !right || !site) return left;
  const { frame, call } = site;
  const registers = frame.code.newRegisters();
  for (const register of call ? frame.code.liveAfter(call) : left.registers.keys()) {
    registers[register] = joinRegister(join, frame, left.registers, right.registers, register);
  }
  return { registers, caller: joinCallers(join, frame.caller, left.caller, right.caller) };
}

function joinRelations(join: ValueJoin, left: Constraints, right: Constraints): readonly Relation[] {
  if (left.relations === right.relations) return left.relations;
  const kept: Relation[] = [];
  [left, right].forEach((own, side) => {
    const other = side ? left : right;
    for (const relation of own.relations) {
      if (other.relations.includes(relation)) {
        if (side === 0) kept.push(relation);
        continue;
      }
      join.sides[side].facts.push({ term: relation.sum, ranges: relation.ranges });
      const twin = other.relations.find(({ sum }) => sameParts(sum.parts, relation.sum.parts));
      const ranges = twin && unite(relation.ranges, twin.ranges);
      const bounds = ranges && (ranges.length > 2 || ranges[0] > -INFINITY / 2n || ranges[1] < INFINITY / 2n);
      if (bounds && side === 0) kept.push({ sum: relation.sum, ranges });
      else if (!twin && isSubset(quickRange(other, relation.sum), relation.ranges)) kept.push(relation);
    }
  });
  return kept;
}

function joinConstraints(join: ValueJoin): Constraints {
  const [left, right] = [join.left.constraints, join.right.constraints];
  if (left === right) return left;
  let { ranges } = left;
  forEachDifference(left.ranges, right.ranges, (first, second, id) => {
    const { atom } = (first ?? second)!;
    const both = first && second ? { atom, ranges: unite(first.ranges, second.ranges) } : undefined;
    ranges = withEntry(ranges, id, both);
    [first, second].forEach((own, side) => {
      if (own && own.ranges !== both?.ranges) join.sides[side].facts.push({ term: atom.term, ranges: own.ranges });
    });
    if (first && second && intersect(first.ranges, second.ranges).length === 0) {
      join.decidedBy ??= { term: atom.term, ranges: [first.ranges, second.ranges] };
    }
  });
  return { ranges, relations: joinRelations(join, left, right) };
}

function common<V>(left: IntMap<V>, right: IntMap<V>): IntMap<V> {
  let result = left;
  forEachDifference(left, right, (first, _, key) => {
    if (first !== undefined) result = withEntry(result, key, undefined);
  });
  return result;
}

function either<V>(left: IntMap<V>, right: IntMap<V>): IntMap<V> {
  let result = left;
  forEachDifference(left, right, (first, second, key) => {
    if (first === undefined) result = withEntry(result, key, second);
  });
  return result;
}

/** What a pointer points to, as the content of the stand-in's region. */
function viewThrough(state: State, pointer: Pointer, { region }: StandIn): MemoryObject {
  const scratch = state.fork();
  const object = state.objectOf(pointer.region);
  if (pointer.offset.parts.length === 0 && pointer.offset.constant === 0n && !pointer.member) return object;
  copyBytes(scratch, pointerTo(region), pointer, roomAt(pointer) ?? WHOLE_OBJECT);
  return scratch.objectOf(region);
}

/** Where only one of two objects has untrusted bytes, they need not even be of the same type. */
function withTextOnly(object: MemoryObject): MemoryObject {
  const marked = (fill: Fill): Fill =>
    fill.kind === 'unknown' && fill.taint ? { ...fill, taint: asText(fill.taint) } : fill;
  const cells = object.cells.map((cell) => (cell.fill?.taint ? { ...cell, fill: marked(cell.fill) } : cell));
  return { ...object, cells, rest: marked(object.rest) };
}

function joinMemory(join: ValueJoin, result: State): void {
  const { left, right } = join;
  forEachDifference(left.memory, right.memory, (first, second) => {
    const { region } = (first ?? second)!;
    // An object that only one side has made is as that side left it.
    if (!(first && second) && region.isPrivate) {
      if (!first) result.hold(region, second);
    } else {
      const own = first?.object ?? region.initial;
      const object = joinObjects(join, region, own, second?.object ?? region.initial);
      if (object !== own) result.setObject(region, object);
    }
  });
  const { hasGrown } = join;
  let allowance = MAX_STAND_INS;
  for (const standIn of join.standIns) {
    if (!standIn.leadsToTaint || allowance-- <= 0) continue;
    left.run.budget.spend(3);
    const views = [viewThrough(left, standIn.left, standIn), viewThrough(right, standIn.right, standIn)];
    const object = joinObjects(join, standIn.region, views[0], { ...views[1], version: -1 });
    result.setObject(standIn.region, views.every(holdsTaint) ? object : withTextOnly(object));
  }
  join.hasGrown = hasGrown;
}

function characterAt(state: State, { region, offset }: Pointer): Pick<LooseCell, 'value' | 'type' | 'key'> | undefined {
  const { cells, loose } = state.objectOf(region);
  if (offset.parts.length > 0)
    return loose.findLast((cell) => cell.size === 1 && !cell.bits && sameTerm(cell.offset, offset));
  const start = Number(offset.constant);
  const cell = cells[firstCellAfter(cells, start)];
  return cell?.start === start && cell.end === start + 1 && isScalar(cell) ? cell : undefined;
}

/** After `while (*p && *p != '/') p++;`, the code asks which of the two it was. */
function keepCharacters(join: ValueJoin, result: State): void {
  for (const { left, right, offset } of join.cursors.slice()) {
    const [first, second] = [characterAt(join.left, left), characterAt(join.right, right)];
    if (!first || first.type !== second?.type) continue;
    const cell = {
      offset,
      size: 1,
      type: first.type,
      key: first.key,
      value: join.value(first.value, second.value, first.type),
    };
    result.setObject(left.region, withLooseCell(result.objectOf(left.region), cell));
  }
}

/** Lets a later test of the condition that parted the two paths bring back what each knew of the input. */
function rememberSides(join: ValueJoin, state: State): void {
  let concernsInput = join.hasGuardedTaint;
  for (const { facts } of join.sides) {
    const aboutInput = facts.filter(({ term }) => dependsOnInput(term));
    concernsInput ||= aboutInput.length > 0;
    if (facts.length > MAX_SIDE_FACTS) facts.splice(0, facts.length, ...aboutInput.slice(-MAX_SIDE_FACTS));
  }
  const { decidedBy } = join;
  if (!decidedBy || !concernsInput) return;
  const { selector } = join;
  decidedBy.ranges.forEach((ranges, side) => {
    state.watch(decidedBy.term, ranges, (later) => later.assume(selector.term, [BigInt(side), BigInt(side)]));
  });
}

export interface Joined {
  readonly state: State;
  /** With a widening: whether the state covers more than the left one did. */
  readonly hasGrown: boolean;
  /** Likewise: whether input has turned out to drive a number without limit, which only a further pass shows. */
  readonly needsAnotherPass: boolean;
}

/** One state that covers both. */
export function joinStates(left: State, right: State, { frame, live }: Meeting, widening?: Widening): Joined {
  const join = new ValueJoin(left, right, widening);
  const state = left.fork();
  state.registers = frame.code.newRegisters();
  for (const register of live)
    state.registers[register] = joinRegister(join, frame, left.registers, right.registers, register);
  state.caller = joinCallers(join, frame.caller, left.caller, right.caller);
  const { returns } = frame.function.declaration;
  const resultType = returns === 'void' || returns === 'aggregate' ? undefined : returns;
  state.result =
    left.result && right.result ? join.value(left.result, right.result, resultType) : (left.result ?? right.result);
  state.exception = left.exception ?? right.exception;
  joinMemory(join, state);
  keepCharacters(join, state);
  let constraints = joinConstraints(join);
  for (const [term, bound] of join.bounds)
    constraints = assume(constraints, subtract(term, bound), [-INFINITY, 0n]) ?? constraints;
  state.constraints = constraints;

  state.notes = either(left.notes, right.notes);
  state.positions = common(left.positions, right.positions);
  if (left.lastLabel !== right.lastLabel) state.lastLabel = undefined;
  state.data = common(left.data, right.data);
  if (state.positions !== left.positions || state.data !== left.data) join.hasGrown = true;
  if (left.watches !== right.watches) state.watches = left.watches.filter((watch) => right.watches.includes(watch));
  if (left.clobbered !== right.clobbered) state.clobbered = KeySet.unite([left.clobbered, right.clobbered]);
  if (right.graphNodes) state.graphNodes = [...new Set([...(left.graphNodes ?? []), ...right.graphNodes])];
  if (!widening) rememberSides(join, state);
  left.run.budget.spend(2);
  return { state, hasGrown: join.hasGrown, needsAnotherPass: join.needsAnotherPass };
}
