// Where only input decides how long a loop goes on, it can drive any position that the loop moves past the end of an array.
import { limitsOf } from '../memory/spans.js';
import { readText } from '../memory/strings.js';
import { withoutWraps } from '../numbers/constraints.js';
import { highest, larger, lowest } from '../numbers/ranges.js';
import { MEASURE } from '../numbers/symbols.js';
import { constantOf, constantTerm, plus, subtract, times, type Term } from '../numbers/terms.js';
import type { State } from '../state.js';
import { taintOfNumber } from '../taint/active.js';
import { scannedStrings } from '../taint/character-scans.js';
import { filterTaint, POSSIBLE, type Taint } from '../taint/labels.js';
import type { Site } from '../taint/trace.js';
import { numberValue, type Pointer } from '../values.js';
import { describeTarget } from './accesses.js';
import { LoopVariables, type LoopVariable } from './loop-variables.js';

/** More than any string holds. */
const ENDLESS = 1n << 50n;

/** An access to an array of fixed size, at a trusted position that moves with a loop. */
interface MovingAccess {
  readonly site: Site;
  readonly pointer: Pointer;
  readonly position: LoopVariable;
  /** The bytes for each step of the position. */
  readonly scale: bigint;
  /** The least offset at which it can end. */
  readonly firstEnd: bigint;
  readonly room: bigint;
  storesCharacter: boolean;
}

/** There are `amount / perRound` rounds after the one that the passes began with. */
interface Supply {
  readonly amount: Term;
  readonly perRound: bigint;
  readonly taint: Taint | undefined;
  readonly isCount: boolean;
}

export class DrivenLoops {
  readonly variables: LoopVariables = new LoopVariables();
  private readonly accesses = new Map<number, MovingAccess[]>();
  private lastInput: { readonly id: number; readonly most: bigint; readonly taint: Taint } | undefined;

  /** A call has delivered the next of at most `most` pieces of input. */
  noteInput({ symbols }: State, taint: Taint, most: bigint = ENDLESS): void {
    this.lastInput = { id: symbols.nextId(), most, taint };
  }

  noteAccess(state: State, site: Site, pointer: Pointer, size: number, storesCharacter: boolean = false): void {
    if (pointer.offset.parts.length !== 1) return;
    const { start, end } = limitsOf(pointer);
    const room = start && end && constantOf(subtract(end, start));
    if (room === undefined) return;
    const offset = withoutWraps(subtract(pointer.offset, start!));
    const [part] = offset.parts;
    const position = offset.parts.length === 1 && part.factor > 0n ? this.variables.of(part.atom) : undefined;
    if (!position) return;
    const range = state.rangeOf(offset);
    if (lowest(range) < 0n || lowest(range) >= room || highest(range) < room) return;
    const known = this.accesses.get(position.loop) ?? [];
    this.accesses.set(position.loop, known);
    const same = known.find((other) => other.position === position && other.pointer.region === pointer.region);
    const firstEnd = lowest(range) + BigInt(Math.max(size, 1));
    if (!same) known.push({ site, pointer, position, scale: part.factor, firstEnd, room, storesCharacter });
    else if (same.site.at === site.at) same.storesCharacter ||= storesCharacter;
  }

  /** `cameRound` are the states after the loop's last pass. */
  finish(loop: number, cameRound: readonly State[]): void {
    const accesses = this.accesses.get(loop);
    this.accesses.delete(loop);
    if (!accesses || cameRound.length === 0) return;
    for (const access of accesses) {
      const state = cameRound[0].fork();
      const { stride } = access.position;
      const supply = stride && stride.least >= 0n && stride.most > 0n ? this.supplyOf(loop, state, access) : undefined;
      if (supply) tell(state, access, supply, stride!.most * access.scale);
    }
  }

  private supplyOf(loop: number, state: State, access: MovingAccess): Supply | undefined {
    const tested = this.variables.testedIn(loop);
    const lastInput = this.lastInput && this.lastInput.id > loop ? this.lastInput : undefined;
    // The pointer that a loop over the pieces of a string tests is the next piece.
    const takesPieces = lastInput !== undefined && lastInput.most < ENDLESS;
    if (this.variables.testsPointer(loop) && !takesPieces) return undefined;
    // An access at the very counter that the loop tests has been checked where it stands.
    if (tested?.length === 1 && tested[0] !== access.position) return countedSupply(state, tested[0]);
    if (tested?.length !== 0) return undefined;
    const [from] = scannedStrings(loop, state).filter(({ region }) => region !== access.pointer.region);
    if (from) return access.storesCharacter ? this.stringSupply(state, from) : undefined;
    if (!lastInput) return undefined;
    const amount = state.symbols.fresh([0n, lastInput.most], MEASURE).term;
    return { amount, perRound: 1n, taint: lastInput.taint, isCount: false };
  }

  private stringSupply(state: State, from: Pointer): Supply | undefined {
    const perRound = from.offset.parts.length === 1 ? this.variables.of(from.offset.parts[0].atom)?.stride?.least : 0n;
    const first = lowest(state.rangeOf(from.offset));
    if (!perRound || perRound < 0n || first < 0n) return undefined;
    const { length, taint } = readText(state, { ...from, offset: constantTerm(first) });
    return { amount: plus(length, -perRound), perRound, taint, isCount: false };
  }
}

/** For a loop that counts an untrusted number down, or up to one. */
function countedSupply(state: State, { atom, first, stride, testedWith }: LoopVariable): Supply | undefined {
  if (!stride || stride.least !== stride.most) return undefined;
  const countsDown = stride.least < 0n;
  const perRound = countsDown ? -stride.least : stride.least;
  const last = state.run.lastCounts.get(atom);
  const amount = countsDown
    ? plus(first, -larger(perRound, lowest(state.rangeOf(atom.term))))
    : last && subtract(last.term, first);
  return amount && perRound > 0n ? { amount, perRound, taint: testedWith, isCount: true } : undefined;
}

/** Both sides are multiplied by `perRound`, since terms have no fractions. */
function tell(state: State, access: MovingAccess, supply: Supply, bytesPerRound: bigint): void {
  const { site, pointer, firstEnd, room, storesCharacter } = access;
  const term = plus(times(supply.amount, bytesPerRound), firstEnd * supply.perRound);
  // What lies in a member of some other object of the type has mostly been checked since.
  const taint = filterTaint(taintOfNumber(state, numberValue(term, supply.taint)), ({ doubt }) => doubt < POSSIBLE);
  if (!taint) return;
  const target = describeTarget(pointer);
  const end = numberValue(term, taint);
  const extent = numberValue(constantTerm(room * supply.perRound));
  const { listeners } = state.run;
  if (storesCharacter && !supply.isCount)
    listeners.emit('onStringCopy', state, site, { callee: '', target, size: end, room: extent });
  else listeners.access(state, site, { target, offset: numberValue(constantTerm(0), taint), end, extent });
}
