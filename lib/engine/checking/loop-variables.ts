// How the variables of loops move from round to round, and which of them the loops test.
import { withoutWraps } from '../numbers/constraints.js';
import { BOOLEAN, isSubset, larger, smaller, type Ranges } from '../numbers/ranges.js';
import { operandsOf, plus, type Atom, type Term } from '../numbers/terms.js';
import type { Taint } from '../taint/labels.js';
import { presenceOf, type Pointer, type Value } from '../values.js';

const CHARACTERS: Ranges = [-128n, 255n];
const MAX_DEPTH = 4;

/** What one round adds to a variable. */
export interface Stride {
  readonly least: bigint;
  readonly most: bigint;
}

/** Each pass over a loop has a new atom for it. */
export interface LoopVariable {
  readonly loop: number;
  /** Its value before the passes began. */
  readonly first: Term;
  /** The latest atom that a pass has run with. */
  atom: Atom;
  /** Undefined if it changes in any other way. */
  stride: Stride | undefined;
  /** Of what it was tested with. */
  testedWith: Taint | undefined;
}

function strideOf(before: Atom, after: Term, depth: number = MAX_DEPTH): Stride | undefined {
  const { parts, constant } = withoutWraps(after);
  if (parts.length !== 1 || parts[0].factor !== 1n) return undefined;
  const { atom } = parts[0];
  if (atom === before) return { least: constant, most: constant };
  if (atom.origin.kind !== 'choice' || depth === 0) return undefined;
  const [left, right] = atom.origin.terms.map((side) => strideOf(before, plus(side, constant), depth - 1));
  return left && right && { least: smaller(left.least, right.least), most: larger(left.most, right.most) };
}

/** A flag does not limit a loop, nor does the last character that was read. */
function mayLimitLoop({ stride, atom }: LoopVariable): boolean {
  return stride !== undefined || !isSubset(atom.range, atom.influence ? CHARACTERS : BOOLEAN);
}

/** Loops go by the id of their widening. */
export class LoopVariables {
  private readonly byAtom = new Map<Atom, LoopVariable>();
  private readonly tested = new Map<number, Set<LoopVariable>>();
  private readonly testingPointers = new Set<number>();
  /** The trusted entries of arrays that loops have come to, and the loops that test one, as for the end of a table. */
  private readonly entries = new Map<Atom, number>();
  private readonly testingEntries = new Set<number>();
  /** The id of the last trusted result that was tested, of a call that was not followed. */
  private lastUnknownTested = -1;

  of(atom: Atom): LoopVariable | undefined {
    return this.byAtom.get(atom);
  }

  /** `next` is to stand for a variable that was `before` at the head of the loop, and came round as `after`. */
  noteWidening(loop: number, before: Term, after: Term, next: Atom): void {
    const [part] = before.parts;
    const known = before.parts.length === 1 ? this.byAtom.get(part.atom) : undefined;
    if (known?.loop !== loop) {
      this.byAtom.set(next, { loop, first: before, atom: next, stride: undefined, testedWith: undefined });
      return;
    }
    known.atom = part.atom;
    known.stride = strideOf(part.atom, plus(after, -before.constant));
    this.byAtom.set(next, known);
  }

  noteLoad({ offset }: Pointer, loaded: Value): void {
    if (loaded.taint || loaded.kind === 'float') return;
    for (const { atom } of withoutWraps(offset).parts) {
      const loop = this.byAtom.get(atom)?.loop;
      if (loop === undefined) continue;
      for (const part of (loaded.kind === 'pointer' ? presenceOf(loaded) : loaded.term).parts)
        this.entries.set(part.atom, loop);
    }
  }

  noteTest({ parts }: Term, taint: Taint | undefined, depth: number = MAX_DEPTH): void {
    for (const { atom } of parts) {
      const { origin } = atom;
      const source = origin.kind === 'address' ? origin.region.pointer : origin;
      const walking = this.entries.get(atom);
      if (walking !== undefined) this.testingEntries.add(walking);
      if (source?.kind === 'result' && source.isSteppedOver && !taint)
        this.lastUnknownTested = Math.max(this.lastUnknownTested, atom.id);
      if (source?.kind !== 'widened') {
        if (depth > 0) for (const operand of operandsOf(atom)) this.noteTest(operand, taint, depth - 1);
      } else if (origin.kind === 'address') this.testingPointers.add(source.loop);
      else {
        const variable = this.byAtom.get(atom)!;
        variable.testedWith = taint;
        this.tested.set(source.loop, (this.tested.get(source.loop) ?? new Set()).add(variable));
      }
    }
  }

  /** The variables that may end the loop. Undefined if the end of a trusted array may, or an unknown function. */
  testedIn(loop: number): LoopVariable[] | undefined {
    if (this.testingEntries.has(loop) || this.lastUnknownTested > loop) return undefined;
    return [...(this.tested.get(loop) ?? [])].filter(mayLimitLoop);
  }

  /** Whether the loop tests a pointer that it leads from object to object, as through a list. */
  testsPointer(loop: number): boolean {
    return this.testingPointers.has(loop);
  }
}
