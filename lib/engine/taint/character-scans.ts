// A loop that goes on only for some characters, and ends at the terminator, shows that the string holds no others.
import { forEachEntry } from '../int-map.js';
import { cellsIn, isScalar, type LooseCell, type StringFact } from '../memory/object.js';
import type { Region } from '../memory/region.js';
import { changeTestedTaint } from '../memory/retaint.js';
import type { ByteSpan } from '../memory/spans.js';
import { taintOfCharacters } from '../memory/strings.js';
import { isAtMost } from '../numbers/constraints.js';
import { ONLY_ZERO } from '../numbers/ranges.js';
import { plus, sameTerm, ZERO, type Term, constantTerm } from '../numbers/terms.js';
import type { State } from '../state.js';
import { pointerTo, type Pointer, type Value } from '../values.js';
import { ALL_CHARACTERS, charactersOutside, excluding } from './labels.js';

/** What the passes of a loop let through of a string. */
interface Scan {
  readonly region: Region;
  readonly cell: LooseCell;
  readonly excluded: bigint;
}

const TERMINATOR = 1n;

function movesWith(loop: number, offset: Term): boolean {
  return offset.parts.some(
    ({ atom, factor }) => factor === 1n && atom.origin.kind === 'widened' && atom.origin.loop === loop,
  );
}

function characterAt(state: State, region: Region, offset: Term): Value | undefined {
  return state.objectOf(region).loose.findLast((cell) => cell.size === 1 && sameTerm(cell.offset, offset))?.value;
}

function excludedBy(state: State, character: Value | undefined): bigint {
  return character?.kind === 'number' ? charactersOutside(state.rangeOf(character.term)) : 0n;
}

function passes(state: State, character: Value | undefined, { excluded }: Scan): boolean {
  return (excludedBy(state, character) & (excluded | TERMINATOR)) === (excluded | TERMINATOR);
}

function spanOf(state: State, { region, cell: { key } }: Scan): ByteSpan {
  const own = state.objectOf(region).cells.filter((cell) => key !== undefined && cell.key === key);
  return own.length > 0 ? { start: own[0].start, end: own[own.length - 1].end } : { start: 0, end: Infinity };
}

/** The character at which the last pass stopped. A `do` loop stops at the one after that which it tested. */
function stopOfLastPass(state: State, scan: Scan): Term | undefined {
  const { region, cell } = scan;
  if (state.objectOf(region).strings.some(({ end }) => isAtMost(state.constraints, end, cell.offset))) return ZERO;
  const here = characterAt(state, region, cell.offset);
  const stop = passes(state, here, scan) ? characterAt(state, region, plus(cell.offset, 1)) : here;
  return stop?.kind === 'number' ? stop.term : undefined;
}

/** The same for an iteration that was run exactly, whose characters lie at known offsets. */
function stopOfIteration(state: State, scan: Scan): Term | undefined {
  const { start, end } = spanOf(state, scan);
  const stop = cellsIn(state.objectOf(scan.region), start, end).find(
    (cell) => !isScalar(cell) || cell.end - cell.start > 1 || !passes(state, cell.value, scan),
  );
  const position = stop && constantTerm(Math.max(start, stop.start));
  const isAtEnd = ({ end: last }: StringFact): boolean =>
    position !== undefined && isAtMost(state.constraints, last, position);
  if (state.objectOf(scan.region).strings.some(isAtEnd)) return ZERO;
  return stop && isScalar(stop) && stop.value.kind === 'number' ? stop.value.term : undefined;
}

function narrowAtEnd(state: State, scan: Scan, stop: Term | undefined): void {
  const { region, excluded } = scan;
  const { version } = state.objectOf(region);
  if (!stop) return;
  state.watch(stop, ONLY_ZERO, (later) => {
    if (later.objectOf(region).version !== version) return;
    const span = spanOf(later, scan);
    const object = later.objectOf(region);
    if (object.strings.some(({ isCut }) => isCut)) {
      const beyond = taintOfCharacters(later, object, span);
      const strings = object.strings.map((fact) => (fact.isCut ? { ...fact, beyond: fact.beyond ?? beyond } : fact));
      later.setObject(region, { ...object, strings });
    }
    changeTestedTaint(later, region, span, (taint) => excluding(taint, excluded));
  });
}

function scansIn(loop: number, cameRound: readonly State[]): Scan[] {
  const [sample] = cameRound;
  const scans: Scan[] = [];
  forEachEntry(sample?.tainted, (region) => {
    const cell = sample.objectOf(region).loose.find(({ size, offset }) => size === 1 && movesWith(loop, offset));
    if (!cell) return;
    let excluded = ALL_CHARACTERS;
    for (const state of cameRound) excluded &= excludedBy(state, characterAt(state, region, cell.offset));
    scans.push({ region, cell, excluded });
  });
  return scans;
}

/** Where the loop reads, in each untrusted string that it walks along. */
export function scannedStrings(loop: number, cameRound: State): Pointer[] {
  return scansIn(loop, [cameRound]).map(({ region, cell }) => pointerTo(region, cell.offset));
}

/** Whether the loop walks to the end of one untrusted string, whatever its characters are. */
export function walksWholeString(loop: number, cameRound: readonly State[]): boolean {
  const scans = scansIn(loop, cameRound);
  return scans.length === 1 && scans[0].excluded <= TERMINATOR;
}

/** `cameRound` and `leaving` are the states after the loop's last pass; `leftEarly` those of the exact iterations. */
export function applyCharacterScans(
  loop: number,
  cameRound: readonly State[],
  leaving: readonly State[],
  leftEarly: readonly State[],
): void {
  for (const scan of scansIn(loop, cameRound)) {
    if (scan.excluded <= TERMINATOR) continue;
    for (const state of leaving) narrowAtEnd(state, scan, stopOfLastPass(state, scan));
    // They are clean as they are, but a merge with the others would forget where their strings end.
    for (const state of leftEarly) narrowAtEnd(state, scan, stopOfIteration(state, scan));
  }
}
