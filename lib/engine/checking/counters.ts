// The counter of a loop is trusted, but where input says how far it runs, input can drive it past the end of an array.
import type { Compare } from '../../ir/instructions.js';
import { limitsOf } from '../memory/spans.js';
import { assume } from '../numbers/assume.js';
import { substitute, withoutWraps } from '../numbers/constraints.js';
import { INFINITY } from '../numbers/ranges.js';
import { constantOf, dependsOnInput, plus, subtract, type Term } from '../numbers/terms.js';
import type { State } from '../state.js';
import { filterTaint, POSSIBLE } from '../taint/labels.js';
import type { Site } from '../taint/trace.js';
import { numberValue, type Pointer, type Value } from '../values.js';
import { describeTarget } from './accesses.js';

/** For a loop that goes on while `left` and `right` are as `test` says. */
export function noteLastCount(state: State, { operator }: Compare, left: Value, right: Value): void {
  const [counter, bound] = operator === 'lt' || operator === 'le' ? [left, right] : [right, left];
  if (operator === 'eq' || operator === 'ne' || counter.kind !== 'number' || bound.kind !== 'number') return;
  const { parts, constant } = withoutWraps(counter.term);
  const isCounter = parts.length === 1 && parts[0].factor === 1n && parts[0].atom.origin.kind === 'widened';
  // A count in a member of some other object of the type has mostly been checked since.
  const taint = filterTaint(bound.taint, ({ doubt }) => doubt < POSSIBLE);
  if (!isCounter || counter.taint || !taint || !dependsOnInput(bound.term)) return;
  const last = plus(bound.term, -constant - (operator === 'lt' || operator === 'gt' ? 1n : 0n));
  state.run.lastCounts.set(parts[0].atom, numberValue(last, taint));
}

/** For an access at a trusted offset, to an object of fixed size. */
export function checkCountedAccess(state: State, site: Site, pointer: Pointer, size: number): void {
  const { lastCounts, drivenLoops } = state.run;
  if (pointer.offset.parts.length === 0) return;
  drivenLoops.noteAccess(state, site, pointer, size);
  if (lastCounts.size === 0) return;
  const { start, end } = limitsOf(pointer);
  const extent = start && end && subtract(end, start);
  if (!extent || constantOf(extent) === undefined) return;
  const offset: Term = withoutWraps(subtract(pointer.offset, start));
  const counter = offset.parts.find(({ atom, factor }) => factor > 0n && lastCounts.has(atom))?.atom;
  const last = counter && lastCounts.get(counter);
  // Another test may stop the counter in time.
  if (
    !last ||
    offset.parts.length > 1 ||
    !assume(state.constraints, subtract(plus(offset, size), extent), [1n, INFINITY])
  )
    return;
  state.run.listeners.access(state, site, {
    target: describeTarget(pointer),
    offset: numberValue(offset, last.taint),
    end: numberValue(
      plus(
        substitute(offset, () => last.term),
        size,
      ),
      last.taint,
    ),
    extent: numberValue(extent),
  });
}
