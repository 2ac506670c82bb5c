// Finds one value for two, where two paths are merged.
import type { ScalarType } from '../../ir/instructions.js';
import { termOf } from '../conversions.js';
import { recordAliases, standsForMore } from '../memory/aliases.js';
import { leadsToTaint } from '../memory/blends.js';
import type { Region } from '../memory/region.js';

import { forEachRelation, isAtMost, quickRange, rangeOf } from '../numbers/constraints.js';
import { influenceOn, laterInfluence } from '../numbers/influence.js';
import {
  BOOLEAN,
  highest,
  INFINITY,
  intersect,
  isSubset,
  lowest,
  TYPE_RANGES,
  unite,
  type Ranges,
} from '../numbers/ranges.js';
import {
  atomOf,
  constantOf,
  dependsOnInput,
  plus,
  sameParts,
  sameTerm,
  ZERO,
  type Atom,
  type Side,
  type Term,
  isMeasure,
} from '../numbers/terms.js';
import type { State } from '../state.js';
import { uniteTaint, type Taint } from '../taint/labels.js';
import type { Stream } from '../taint/streams.js';
import {
  floatValue,
  movedBy,
  numberValue,
  pointerTo,
  presenceOf,
  withTaint,
  type Pointer,
  type Value,
} from '../values.js';
import { growsUntested } from './totals.js';
import { widenInfluence, widenRange, type Widening } from './widening.js';

const OFFSETS: Ranges = [...TYPE_RANGES.i64];
const MAX_BOUNDS = 3;
const MAX_SHARED_RESULTS = 24;

/** A region that stands for two, and is to hold what either does. */
export interface StandIn {
  readonly region: Region;
  readonly left: Pointer;
  readonly right: Pointer;
  readonly leadsToTaint: boolean;
}

/** Whether other entry points may have written to what it points to. */
function isShared({ region }: Pointer): boolean {
  const { rest } = region.initial;
  return region.kind === 'global' || (rest.kind === 'unknown' && rest.bytes.isShared);
}

/** With a `widening`, the left state is the one at a loop's head and the right one has been once round. */
export class ValueJoin {
  /** Whether the result covers more than the left state did. Kept only when widening. */
  hasGrown: boolean = false;
  needsAnotherPass: boolean = false;
  readonly sides: readonly [Side, Side] = [{ facts: [] }, { facts: [] }];
  /** Pairs of a new number and a term that bounds it from above on both sides. */
  readonly bounds: [Term, Term][] = [];
  readonly standIns: StandIn[] = [];
  /** Pointers that lie at different places in one untrusted object, and the offset that stands for both. */
  readonly cursors: { readonly left: Pointer; readonly right: Pointer; readonly offset: Term }[] = [];
  /** A number that has different values on the two sides. */
  decidedBy: { term: Term; ranges: [Ranges, Ranges] } | undefined;
  hasGuardedTaint: boolean = false;
  private readonly joined: { left: Term; right: Term; result: Term }[] = [];
  private readonly renewed = new Set<Atom>();
  private madeSelector: Atom | undefined;

  constructor(
    readonly left: State,
    readonly right: State,
    readonly widening: Widening | undefined,
  ) {}

  get selector(): Atom {
    return (this.madeSelector ??= this.left.symbols.fresh(BOOLEAN, undefined, { kind: 'selector', sides: this.sides }));
  }

  taint(left: Taint | undefined, right: Taint | undefined): Taint | undefined {
    if (left === right) return left;
    if (this.widening || (left && right)) {
      const united = uniteTaint(left, right);
      if (united?.length !== left?.length) this.hasGrown = true;
      return united;
    }
    this.hasGuardedTaint = true;
    const onlyIf = { selector: this.selector, side: left ? 0n : 1n };
    return (left ?? right)!.map((label) => (label.onlyIf ? label : { ...label, onlyIf }));
  }

  /** The terms that bound one side's number, by a relation or by being the other side's. */
  private boundsOf(state: State, term: Term): Term[] {
    const bounds: Term[] = [];
    forEachRelation(state.constraints, term, (known, rest) => {
      if (highest(known) < INFINITY >> 64n && rest.parts.length > 0) bounds.push(plus(rest, highest(known)));
    });
    return bounds.slice(0, MAX_BOUNDS);
  }

  private keepBounds(result: Term, left: Term, right: Term): void {
    const widening = this.widening!;
    const own = this.boundsOf(this.left, left);
    for (const bound of [...own, ...this.boundsOf(this.right, right), left]) {
      const isFixed = bound.parts.length > 0 && bound.parts.every(({ atom }) => atom.id < widening.id);
      if (!isFixed) continue;
      if (isAtMost(this.left.constraints, left, bound) && isAtMost(this.right.constraints, right, bound)) {
        this.bounds.push([result, bound]);
      } else if (own.includes(bound)) this.hasGrown = true;
    }
  }

  private rangesOf(left: Term, right: Term, type: Ranges, isThorough: boolean): [Ranges, Ranges] {
    const inType = ({ constraints }: State, term: Term): Ranges => {
      const range = isThorough ? rangeOf(constraints, term) : quickRange(constraints, term);
      const fitting = intersect(range, type);
      return fitting.length > 0 ? fitting : range;
    };
    return [inType(this.left, left), inType(this.right, right)];
  }

  private choice(left: Term, right: Term, type: Ranges): Atom {
    const ranges = this.rangesOf(left, right, type, this.left.run.isExhaustive);
    const origin = { kind: 'choice', selector: this.selector, terms: [left, right], ranges } as const;
    return this.left.symbols.fresh(
      unite(ranges[0], ranges[1]),
      laterInfluence([
        [this.left, left],
        [this.right, right],
      ]),
      origin,
    );
  }

  private widened(left: Term, right: Term, type: Ranges): Atom {
    const ranges = this.rangesOf(left, right, type, true);
    const influences = [influenceOn(this.left, left), influenceOn(this.right, right)];
    const widening = this.widening!;
    const atom = left.parts.length === 1 ? left.parts[0].atom : undefined;
    const isOwn = atom?.origin.kind === 'widened' && atom.origin.loop === widening.id && !this.renewed.has(atom);
    if (atom) this.renewed.add(atom);
    const range = widenRange(ranges[0], ranges[1], type, isOwn ? [] : widening.limits);
    const influence = widenInfluence(influences[0], influences[1], right, left);
    const isWeaker = Boolean(influence) !== Boolean(influences[0]) || influence?.isChecked !== influences[0]?.isChecked;
    if (influences[0]?.reach && influence && !influence.reach && influences[0].isChecked) this.needsAnotherPass = true;
    if (!isOwn || isWeaker || !isSubset(ranges[1], ranges[0])) this.hasGrown = true;
    const isEndless =
      isOwn &&
      influence &&
      widening.limits.every((limit) => limit <= 1n) &&
      growsUntested(widening.id, atom, right, this.right);
    if (isEndless && atom.origin.kind === 'widened' && !atom.origin.isEndless)
      this.hasGrown = this.needsAnotherPass = true;
    const next = this.left.symbols.fresh(range, influence, { kind: 'widened', loop: widening.id, isEndless });
    this.left.run.drivenLoops.variables.noteWidening(widening.id, left, right, next);
    return next;
  }

  term(left: Term, right: Term, type: Ranges = OFFSETS): Term {
    if (sameTerm(left, right)) return left;
    // Numbers that differ by the same amount on both sides still do, like an index and a pointer that move together.
    for (const known of this.joined) {
      const distance = left.constant - known.left.constant;
      const isAlike = distance === right.constant - known.right.constant && (distance === 0n || type === OFFSETS);
      if (isAlike && sameParts(left.parts, known.left.parts) && sameParts(right.parts, known.right.parts)) {
        return plus(known.result, distance);
      }
    }
    this.left.run.budget.spend(this.widening ? 2 : 1);
    const atom = this.widening ? this.widened(left, right, type) : this.choice(left, right, type);
    const [leftStream, rightStream] = [atomOf(left)?.stream, atomOf(right)?.stream];
    // A descriptor that is a constant on one side is not open there.
    if (constantOf(left) !== undefined || constantOf(right) !== undefined) atom.stream = leftStream ?? rightStream;
    else atom.stream = this.stream(leftStream, rightStream);
    if (this.widening && atom.influence) this.keepBounds(atom.term, left, right);
    if (this.joined.length < MAX_SHARED_RESULTS) this.joined.push({ left, right, result: atom.term });
    return atom.term;
  }

  /** A value that only one side has keeps what that side checked of it. */
  alone(side: State, value: Value): Value {
    if (
      value.kind !== 'number' ||
      !dependsOnInput(value.term) ||
      this.widening ||
      atomOf(value.term)?.influence?.isSummary
    )
      return value;
    return numberValue(
      side.symbols.fresh(quickRange(side.constraints, value.term), laterInfluence([[side, value.term]])).term,
      value.taint,
    );
  }

  /** Two streams of one kind are as good as one, except that the position of neither holds for both. */
  private stream(left: Stream | undefined, right: Stream | undefined): Stream | undefined {
    if (!left || !right || left.id === right.id) return right && left;
    const isAlike = left.kind === right.kind || this.left.run.recorder !== undefined;
    return isAlike ? this.left.run.sources.likeStream(left.opened ? left : right) : undefined;
  }

  private standIn(left: Pointer, right: Pointer): Pointer {
    const known = this.standIns.findLast(
      (other) =>
        other.left.region === left.region &&
        other.right.region === right.region &&
        sameTerm(other.left.offset, left.offset) &&
        sameTerm(other.right.offset, right.offset),
    );
    let region = known?.region;
    if (!region) {
      const isPresent = (state: State, pointer: Pointer): boolean => lowest(state.rangeOf(presenceOf(pointer))) > 0n;
      const isNeverNull = isPresent(this.left, left) && isPresent(this.right, right);
      const pointer = this.widening && ({ kind: 'widened', loop: this.widening.id } as const);
      region = this.left.run.regions.symbolic({ isShared: isShared(left) || isShared(right) }, pointer, {
        isNeverNull,
        isPrivate: true,
      });
      region.stream = this.stream(left.region.stream, right.region.stream);
      recordAliases(this.left, region, [left, right]);
      const wasOwn = left.region.pointer?.kind === 'widened' && left.region.pointer.loop === this.widening?.id;
      const [wasTainted, isTainted] = [leadsToTaint(this.left, left), leadsToTaint(this.right, right)];
      if (!wasOwn || (isTainted && !wasTainted) || (!isNeverNull && isPresent(this.left, left))) this.hasGrown = true;
      if (region.standsFor && standsForMore(region, left.region)) this.hasGrown = true;
      this.standIns.push({ region, left, right, leadsToTaint: wasTainted || isTainted });
    }
    if (this.left.run.labels.isUsed) for (const side of [left, right]) this.left.run.aliases.add(region, side);
    return left.member?.key === right.member?.key && left.member
      ? { ...pointerTo(region), member: { key: left.member.key, start: ZERO, size: undefined } }
      : pointerTo(region);
  }

  private pointers(left: Pointer, right: Pointer): Value {
    if (left.region !== right.region) {
      const isBlock = ({ region, member }: Pointer): boolean => region.kind === 'heap' && !member;
      if (!isBlock(left) || !isBlock(right)) return this.standIn(left, right);
      // Pointers into the same two blocks still point into one, as the start and the end of a list do.
      const [first, second] = [left, right].map((pointer) => ({ ...pointer, offset: ZERO }));
      return movedBy(
        this.standIn(first, second),
        this.term(left.offset, right.offset),
        this.taint(left.taint, right.taint),
      );
    }
    const offset = this.term(left.offset, right.offset);
    if (offset !== left.offset && !this.widening && this.left.holdsTaint(left.region))
      this.cursors.push({ left, right, offset });
    const presence =
      left.presence || right.presence ? this.term(presenceOf(left), presenceOf(right), TYPE_RANGES.ptr) : undefined;
    const taint = this.taint(left.taint, right.taint);
    const isSameMember =
      left.member?.key === right.member?.key && left.member && sameTerm(left.member.start, right.member!.start);
    const member = isSameMember ? left.member : undefined;
    if (offset === left.offset && presence === left.presence && taint === left.taint && member === left.member)
      return left;
    return { kind: 'pointer', region: left.region, offset, taint, member, presence };
  }

  /** `left` itself when the two are the same. */
  value(left: Value, right: Value, type: ScalarType | undefined): Value {
    if (left === right) return left;
    if (left.kind === 'pointer' && right.kind === 'pointer') return this.pointers(left, right);
    if (left.kind === 'float' || right.kind === 'float') {
      const isSame =
        left.kind === 'float' && (left.value === undefined || (right.kind === 'float' && left.value === right.value));
      if (!isSame) this.hasGrown = true;
      return isSame
        ? withTaint(left.whole ? floatValue(undefined) : left, this.taint(left.taint, right.taint))
        : floatValue(undefined, this.taint(left.taint, right.taint));
    }
    const pointer = left.kind === 'pointer' ? left : right.kind === 'pointer' ? right : undefined;
    if (pointer) {
      const [first, second] = [left, right].map((value) =>
        value.kind === 'pointer' ? presenceOf(value) : termOf(this.left, value),
      );
      return { ...pointer, presence: this.term(first, second, TYPE_RANGES.ptr) };
    }
    const range = type && type !== 'ptr' ? TYPE_RANGES[type] : TYPE_RANGES.i128;
    const term = this.term(termOf(this.left, left), termOf(this.right, right), range);
    // As in a state machine, where one pass reads a size and a later one uses it.
    if (this.widening && right.taint && !left.taint && !isMeasure(termOf(this.right, right)))
      this.needsAnotherPass = true;
    const taint = this.taint(left.taint, right.taint);
    return left.kind === 'number' && term === left.term && taint === left.taint ? left : numberValue(term, taint);
  }
}
