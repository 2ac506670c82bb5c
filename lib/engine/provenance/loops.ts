// How loops bear on the offsets in a map.
import type { Loop } from '../../ir/loops.js';
import { forEachEntry, lookUp, withEntry } from '../int-map.js';
import type { Activation } from '../paths/activation.js';
import type { State } from '../state.js';
import type { UseRecorder } from './recorder.js';

/** How many states have left by the loop's own test, or undefined if its head has no way out. */
export function countAtOwnExit({ frame, waiting }: Activation, { head, members }: Loop): number | undefined {
  const { terminator } = frame.code.body.blocks[head];
  const exit =
    terminator.op === 'branch'
      ? [terminator.whenTrue, terminator.whenFalse].find((way) => !members.has(way))
      : undefined;
  return exit === undefined ? undefined : (waiting[exit]?.length ?? 0);
}

/**
 * For a loop that goes on reading for an unknown time. Its first rounds were run with known positions, but those say
 * only how often the engine unrolled it, and so do the positions of the paths that left it by then.
 */
export function forgetUnrolledOffsets(
  recorder: UseRecorder,
  entering: readonly State['positions'][],
  lastRound: State,
  cameRound: readonly State[],
  leftEarly: readonly State[],
): void {
  for (const positions of entering) {
    forEachEntry(positions, (start, stream) => {
      const middle = lookUp(lastRound.positions, stream) ?? start;
      const ends = cameRound.map((state) => lookUp(state.positions, stream) ?? start);
      if (middle <= start || ends.some((end) => end <= middle)) return;
      recorder.forget(stream, start, Math.max(...ends));
      for (const state of leftEarly) {
        if ((lookUp(state.positions, stream) ?? -1) >= start)
          state.positions = withEntry(state.positions, stream, undefined);
      }
    });
  }
}
