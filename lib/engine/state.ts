import { KeySet } from '../flow/key-set.js';
import { forEachEntry, lookUp, withEntry, type IntMap } from './int-map.js';
import { holdsTaint, type MemoryObject } from './memory/object.js';
import type { Region } from './memory/region.js';
import type { Numbers } from './numbers/arithmetic.js';
import { assume } from './numbers/assume.js';
import { NO_CONSTRAINTS, quickRange, rangeOf, type Constraints } from './numbers/constraints.js';
import type { Note } from './numbers/influence.js';
import { intersect, isSubset, type Ranges } from './numbers/ranges.js';
import type { Symbols } from './numbers/symbols.js';
import type { Atom, Term } from './numbers/terms.js';
import type { Clamp } from './paths/clamps.js';
import type { Run } from './run.js';
import type { Value } from './values.js';

export type Registers = (Value | undefined)[];

/** The registers of a function that waits for a call to return. */
export interface SavedRegisters {
  readonly registers: Readonly<Registers>;
  readonly caller: SavedRegisters | undefined;
}

export interface Held {
  readonly region: Region;
  readonly object: MemoryObject;
  readonly isTainted: boolean;
}

/** Something that follows once a number is known to be in `ranges`, as when `strcmp` turns out to have returned 0. */
export interface Watch {
  readonly term: Term;
  readonly ranges: Ranges;
  readonly then: (state: State) => void;
}

export interface Exception {
  readonly address: Value;
  /** Absent when it came from a call that was stepped over. */
  readonly types: readonly { readonly name: string; readonly offset: number }[] | undefined;
}

const MAX_WATCHES = 8;

/** One path at one point. Each part is immutable and shared, so a fork copies only the registers. */
export class State implements Numbers {
  readonly symbols: Symbols;
  registers: Registers = [];
  caller: SavedRegisters | undefined = undefined;
  /** What the function that has just finished returned. */
  result: Value | undefined = undefined;
  exception: Exception | undefined = undefined;
  /** Set from a branch to the end of the next block. A fork does not keep it. */
  clamp: Clamp | undefined = undefined;
  memory: IntMap<Held> = undefined;
  tainted: IntMap<Region> = undefined;
  constraints: Constraints = NO_CONSTRAINTS;
  /** By atom id. */
  notes: IntMap<Note> = undefined;
  watches: readonly Watch[] = [];
  /** By stream id, where known. */
  positions: IntMap<number> = undefined;
  /** The highest described DataFlowSanitizer label so far, unless merged paths differ in it. */
  lastLabel: number | undefined = 0;
  /** All that the calls stepped over so far may have written. */
  clobbered: KeySet = KeySet.EMPTY;
  /** What checkers keep. Paths that differ in it are merged last. */
  data: IntMap<string> = undefined;

  /** The nodes of the exploded graph that it comes from, when that is drawn. */
  graphNodes: readonly number[] | undefined = undefined;

  constructor(readonly run: Run) {
    this.symbols = run.symbols;
  }

  fork(): State {
    const copy = new State(this.run);
    copy.registers = this.registers.slice();
    copy.caller = this.caller;
    copy.result = this.result;
    copy.exception = this.exception;
    copy.memory = this.memory;
    copy.tainted = this.tainted;
    copy.constraints = this.constraints;
    copy.notes = this.notes;
    copy.watches = this.watches;
    copy.positions = this.positions;
    copy.lastLabel = this.lastLabel;
    copy.clobbered = this.clobbered;
    copy.data = this.data;
    copy.graphNodes = this.graphNodes;
    return copy;
  }

  objectOf(region: Region): MemoryObject {
    return lookUp(this.memory, region.id)?.object ?? region.initial;
  }

  setObject(region: Region, object: MemoryObject | undefined): void {
    this.hold(region, object && { region, object, isTainted: holdsTaint(object) });
  }

  hold(region: Region, held: Held | undefined): void {
    if (!held && !lookUp(this.memory, region.id)) return;
    this.memory = withEntry(this.memory, region.id, held);
    const isTainted = held?.isTainted ?? false;
    if (isTainted !== (lookUp(this.tainted, region.id) !== undefined)) {
      this.tainted = withEntry(this.tainted, region.id, isTainted ? region : undefined);
    }
  }

  holdsTaint(region: Region): boolean {
    return lookUp(this.memory, region.id)?.isTainted ?? region.initial.rest.taint !== undefined;
  }

  forEachObject(visit: (held: Held) => void): void {
    forEachEntry(this.memory, visit);
  }

  rangeOf(term: Term): Ranges {
    return rangeOf(this.constraints, term);
  }

  isVetted(atom: Atom): boolean {
    return lookUp(this.notes, atom.id)?.isVetted === true;
  }

  /** Notes something of each untrusted atom that the term is computed from. */
  note(term: Term, note: Note): void {
    for (const { atom } of term.parts) {
      if (!atom.influence) continue;
      this.notes = withEntry(this.notes, atom.id, { ...lookUp(this.notes, atom.id), ...note });
      const { origin } = atom;
      if (origin.kind === 'wrap') this.note(origin.of, note);
      else if (origin.kind === 'operation' && origin.operator === 'mul') {
        this.note(origin.left, note);
        this.note(origin.right, note);
      }
    }
  }

  /** False, and no change, if the term cannot be in `ranges` on this path. */
  assume(term: Term, ranges: Ranges): boolean {
    const constraints = assume(this.constraints, term, ranges);
    if (constraints) this.adopt(constraints);
    return constraints !== undefined;
  }

  adopt(constraints: Constraints): void {
    if (constraints === this.constraints) return;
    this.constraints = constraints;
    for (const watch of this.watches) {
      const range =
        watch.term.parts.length > 1 ? rangeOf(constraints, watch.term) : quickRange(constraints, watch.term);
      const holds = isSubset(range, watch.ranges);
      if (!holds && intersect(range, watch.ranges).length > 0) continue;
      if (!this.watches.includes(watch)) continue;
      this.watches = this.watches.filter((other) => other !== watch);
      if (holds) watch.then(this);
    }
  }

  watch(term: Term, ranges: Ranges, then: Watch['then']): void {
    if (isSubset(this.rangeOf(term), ranges)) then(this);
    else this.watches = [...this.watches.slice(1 - MAX_WATCHES), { term, ranges, then }];
  }
}
