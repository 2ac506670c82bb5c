// A loop that goes on only for some characters, and ends at the terminator, shows that the string holds no others.
import { forEachEntry } from '../int-map.js';
import type { LooseCell } from '../memory/object.js';
import type { Region } from '../memory/region.js';
import { changeTaint } from '../memory/retaint.js';
import { charactersOutside } from '../memory/strings.js';
import { isAtMost } from '../numbers/constraints.js';
import { onlyValue } from '../numbers/ranges.js';
import { sameTerm, type Term } from '../numbers/terms.js';
import type { State } from '../state.js';
import { ALL_CHARACTERS, excluding } from './labels.js';

function movesWith(loop: number, offset: Term): boolean {
  return offset.parts.some(
    ({ atom, factor }) => factor === 1n && atom.origin.kind === 'widened' && atom.origin.loop === loop,
  );
}

function characterAt(state: State, region: Region, offset: Term): LooseCell | undefined {
  return state.objectOf(region).loose.findLast((cell) => cell.size === 1 && sameTerm(cell.offset, offset));
}

function rangeOfCharacter(state: State, cell: LooseCell | undefined): readonly bigint[] | undefined {
  return cell?.value.kind === 'number' ? state.rangeOf(cell.value.term) : undefined;
}

function isAtEnd(state: State, region: Region, offset: Term): boolean {
  const range = rangeOfCharacter(state, characterAt(state, region, offset));
  if (range && onlyValue(range) === 0n) return true;
  return state.objectOf(region).strings.some(({ end }) => isAtMost(state.constraints, end, offset));
}

/** `cameRound` and `leaving` are the states after the loop's last pass. */
export function applyCharacterScans(loop: number, cameRound: readonly State[], leaving: readonly State[]): void {
  const [sample] = cameRound;
  if (!sample) return;
  forEachEntry(sample.tainted, (region) => {
    const scanned = sample.objectOf(region).loose.find(({ size, offset }) => size === 1 && movesWith(loop, offset));
    if (!scanned) return;
    const { offset } = scanned;
    let excluded = ALL_CHARACTERS;
    for (const state of cameRound) {
      const range = rangeOfCharacter(state, characterAt(state, region, offset));
      excluded &= range ? charactersOutside(range) : 0n;
    }
    if (excluded <= 1n) return;
    for (const state of leaving.filter((candidate) => isAtEnd(candidate, region, offset))) {
      const key = scanned.key;
      const own = state.objectOf(region).cells.filter((cell) => key !== undefined && cell.key === key);
      const span = own.length > 0 ? { start: own[0].start, end: own[own.length - 1].end } : { start: 0, end: Infinity };
      changeTaint(state, region, span, (taint) => excluding(taint, excluded));
    }
  });
}
