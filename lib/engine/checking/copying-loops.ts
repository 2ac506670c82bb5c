// A loop that copies untrusted characters until it meets a certain one, and tests no position, is a `strcpy` or a `gets`.
import { limitsOf } from '../memory/spans.js';
import { readText } from '../memory/strings.js';
import { withoutWraps } from '../numbers/constraints.js';
import { highest, isSubset, lowest, BOOLEAN, type Ranges } from '../numbers/ranges.js';
import { MEASURE } from '../numbers/symbols.js';
import { constantOf, constantTerm, plus, subtract, type Atom, type Term } from '../numbers/terms.js';
import type { State } from '../state.js';
import { scannedStrings } from '../taint/character-scans.js';
import { filterTaint, POSSIBLE, type Taint } from '../taint/labels.js';
import type { Site } from '../taint/trace.js';
import { numberValue, type Pointer, type Value } from '../values.js';
import { describeTarget } from './accesses.js';

const CHARACTERS: Ranges = [-128n, 255n];
const MAX_DEPTH = 4;
const ENDLESS: Ranges = [0n, 1n << 40n];

/** The store of a character at a position that moves with a loop. */
interface Copy {
  readonly site: Site;
  readonly to: Pointer;
  readonly taint: Taint;
  readonly room: Term;
  /** The least offset that it can have. */
  readonly start: bigint;
}

function operandsOf({ origin }: Atom): readonly Term[] {
  if (origin.kind === 'choice') return origin.terms;
  if (origin.kind === 'operation') return [origin.left, origin.right];
  return origin.kind === 'wrap' || origin.kind === 'test' ? [origin.of] : [];
}

/** Whether `after` is the counter with something added, on some paths, and never less. */
function advances(counter: Atom, after: Term, depth: number = MAX_DEPTH): boolean {
  const { parts, constant } = withoutWraps(after);
  if (parts.length !== 1 || parts[0].factor !== 1n || constant < 0n) return false;
  const { atom } = parts[0];
  if (atom === counter) return constant > 0n;
  if (atom.origin.kind !== 'choice' || depth === 0) return false;
  const sides = atom.origin.terms.map((side) => plus(side, constant));
  return sides.some((side) => advances(counter, side, depth - 1)) && sides.every((side) => side.parts.length > 0);
}

/** Loops go by the id of their widening. */
export class CopyingLoops {
  private readonly copies = new Map<Atom, Copy>();
  private readonly advancing = new Set<Atom>();
  private readonly testingPositions = new Set<number>();
  /** An id from the time when a stream was last read. */
  private lastInput = -1;

  noteInput({ symbols }: State): void {
    this.lastInput = symbols.nextId();
  }

  /** A test of the last character or of a flag does not limit how far the loop goes. */
  noteTest({ parts }: Term, depth: number = MAX_DEPTH): void {
    for (const { atom } of parts) {
      const { origin, range } = atom;
      const moving = origin.kind === 'address' ? origin.region.pointer : origin;
      if (moving?.kind === 'widened') {
        if (!isSubset(range, atom.influence ? CHARACTERS : BOOLEAN)) this.testingPositions.add(moving.loop);
      } else if (depth > 0) for (const operand of operandsOf(atom)) this.noteTest(operand, depth - 1);
    }
  }

  noteStore(state: State, site: Site, to: Value, stored: Taint): void {
    if (to.kind !== 'pointer' || to.offset.parts.length !== 1 || to.taint) return;
    const { start, end } = limitsOf(to);
    const room = start && end && subtract(end, start);
    const taint = filterTaint(stored, ({ doubt }) => doubt < POSSIBLE);
    if (!room || !taint || constantOf(room) === undefined) return;
    const offset = withoutWraps(subtract(to.offset, start));
    const [part] = offset.parts;
    if (offset.parts.length !== 1 || part.factor !== 1n || part.atom.origin.kind !== 'widened') return;
    const range = state.rangeOf(offset);
    const startsInside = lowest(range) >= 0n && lowest(range) < room.constant;
    if (startsInside && highest(range) >= room.constant)
      this.copies.set(part.atom, { site, to, taint, room, start: lowest(range) });
  }

  /** `after` is the value that a variable has when the loop comes round. */
  noteStep(before: Atom, after: Term): void {
    if (this.copies.has(before) && advances(before, after)) this.advancing.add(before);
  }

  /** `cameRound` are the states after the loop's last pass. */
  finish(loop: number, cameRound: readonly State[]): void {
    for (const counter of this.advancing) {
      if (counter.origin.kind !== 'widened' || counter.origin.loop !== loop) continue;
      this.advancing.delete(counter);
      if (cameRound.length === 0 || this.testingPositions.has(loop)) continue;
      const { site, to, taint, room, start } = this.copies.get(counter)!;
      const state = cameRound[0].fork();
      const rest = this.lengthToCome(loop, state, to);
      if (!rest) continue;
      state.run.listeners.emit('onStringCopy', state, site, {
        callee: '',
        target: describeTarget(to),
        size: numberValue(plus(rest, start), taint),
        room: numberValue(room),
      });
    }
  }

  /** How many more characters the loop's string or stream may hold. */
  private lengthToCome(loop: number, state: State, to: Pointer): Term | undefined {
    const [from] = scannedStrings(loop, state).filter(({ region }) => region !== to.region);
    if (!from) return this.lastInput > loop ? state.symbols.fresh(ENDLESS, MEASURE).term : undefined;
    const first = lowest(state.rangeOf(from.offset));
    return first < 0n ? undefined : readText(state, { ...from, offset: constantTerm(first) }).length;
  }
}
