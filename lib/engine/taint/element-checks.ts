// A loop that goes on only while each element passes a test, and runs to its end, has checked the whole array.
import { forEachEntry } from '../int-map.js';
import { checkedValue, isCovered } from '../memory/checks.js';
import { isScalar, type ElementCheck, type LooseCell } from '../memory/object.js';
import type { Region } from '../memory/region.js';
import { toOffset } from '../memory/spans.js';
import { influenceOn, joinInfluences } from '../numbers/influence.js';
import { highest, isSubset, lowest, NO_VALUES, TYPE_RANGES, unite } from '../numbers/ranges.js';
import { sameTerm, type Influence, type Part, type Term } from '../numbers/terms.js';
import type { State } from '../state.js';

/** The iterations that were run exactly have checked at most about this many elements before the others. */
const EARLY_ELEMENTS = 4;

function movingPart(loop: number, offset: Term): Part | undefined {
  return offset.parts.find(({ atom }) => atom.origin.kind === 'widened' && atom.origin.loop === loop);
}

function elementIn(state: State, region: Region, { offset, size }: LooseCell): Term | undefined {
  const known = state.objectOf(region).loose.findLast((cell) => cell.size === size && sameTerm(cell.offset, offset));
  return known?.value.kind === 'number' ? known.value.term : undefined;
}

/** What every pass that came round knows of its element, if that is more than its type says. */
function checkOf(cameRound: readonly State[], region: Region, cell: LooseCell, step: Part): ElementCheck | undefined {
  const { key, size, type, offset } = cell;
  let range = NO_VALUES;
  let influence: Influence | undefined;
  for (const state of cameRound) {
    const element = elementIn(state, region, cell);
    if (!element) return undefined;
    range = unite(range, state.rangeOf(element));
    influence = joinInfluences(influence, influenceOn(state, element));
  }
  // A byte that is merely not a terminator or a separator has not been checked as a number.
  const isTelling = influence?.isChecked || (size > 1 && !isSubset(TYPE_RANGES[type], range));
  if (!influence || !isTelling) return undefined;
  const offsets = cameRound[0].rangeOf(offset);
  const margin = EARLY_ELEMENTS * Math.abs(toOffset(step.factor));
  const [start, end] = [toOffset(lowest(offsets)) - margin, toOffset(highest(offsets)) + size];
  return { start, end, key, type, range, influence };
}

/** The first elements have cells of their own, whose tests the loop's head has forgotten. */
function record(state: State, region: Region, check: ElementCheck): void {
  const object = state.objectOf(region);
  const cells = object.cells.map((cell) =>
    isScalar(cell) && cell.value.taint && isCovered(cell, cell.type, check)
      ? { ...cell, value: checkedValue(state, check, cell.value) }
      : cell,
  );
  state.setObject(region, { ...object, cells, checks: [check, ...(object.checks ?? [])] });
}

/** `cameRound` are the states after the loop's last pass. Each of `exits` has all that left by one way, at any time. */
export function applyElementChecks(
  loop: number,
  cameRound: readonly State[],
  exits: readonly (readonly State[])[],
): void {
  const [sample] = cameRound;
  if (!sample) return;
  forEachEntry(sample.tainted, (region) => {
    for (const cell of sample.objectOf(region).loose) {
      const step = cell.value.taint && !cell.bits ? movingPart(loop, cell.offset) : undefined;
      // A way out that has looked at the element may be the one for those that fail.
      const ends = step ? exits.filter((states) => states.every((state) => !elementIn(state, region, cell))) : [];
      const check = step && ends.length > 0 ? checkOf(cameRound, region, cell, step) : undefined;
      if (check) for (const state of ends.flat()) record(state, region, check);
    }
  });
}
