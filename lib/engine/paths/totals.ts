// A total that a loop adds input to, while nothing tests it or counts the rounds, can grow without end.
import { someEntry } from '../int-map.js';
import type { Constraints } from '../numbers/constraints.js';
import { lowest } from '../numbers/ranges.js';
import { dependsOnInput, subtract, type Atom, type Term } from '../numbers/terms.js';
import type { State } from '../state.js';

/** Whether the path has compared any variable of the loop with anything. */
export function testsVariableOf(loop: number, { ranges, relations }: Constraints): boolean {
  const isVariable = ({ origin }: Atom): boolean =>
    origin.kind === 'wrap'
      ? origin.of.parts.some(({ atom }) => isVariable(atom))
      : origin.kind === 'widened' && origin.loop === loop;
  return (
    relations.some(({ sum }) => sum.parts.some(({ atom }) => isVariable(atom))) ||
    someEntry(ranges, ({ atom }) => isVariable(atom))
  );
}

/** `before` is a variable's value at the head of the loop, and `after` that in the state which has come round. */
export function growsUntested(loop: number, before: Atom, after: Term, cameRound: State): boolean {
  const only = after.parts.length === 1 && after.constant === 0n ? after.parts[0].atom.origin : undefined;
  const step = subtract(only?.kind === 'wrap' ? only.of : after, before.term);
  const isNew = step.parts.every(({ atom, factor }) => factor > 0n && atom.id > before.id);
  return (
    isNew &&
    dependsOnInput(step) &&
    lowest(cameRound.rangeOf(step)) >= 0n &&
    !testsVariableOf(loop, cameRound.constraints)
  );
}
