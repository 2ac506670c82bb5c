import { stronglyConnected } from '../base/components.js';
import type { Block, BlockId } from './instructions.js';
import { successorsOf } from './operands.js';

export interface Loop {
  readonly head: BlockId;
  /** All that follows the head, in order. */
  readonly body: Schedule;
  /** The head and every block of the body, nested loops included. */
  readonly members: ReadonlySet<BlockId>;
}

/** Blocks and loops in an order where every edge leads forward, or back to the head of an enclosing loop. */
export type Schedule = readonly (BlockId | Loop)[];

/** Bourdoncle's weak topological order of the reachable blocks. It copes with jumps into loops. */
export function scheduleOf(blocks: readonly Block[]): Schedule {
  // Reversed, so that the first successor ends up first in the order.
  const successors = blocks.map((block) => successorsOf(block).reverse());

  function order(roots: readonly BlockId[], isInside: (block: BlockId) => boolean): Schedule {
    const components = stronglyConnected(roots.filter(isInside), (block) => successors[block].filter(isInside));
    return components.reverse().map((component) => {
      const [head] = component;
      if (component.length === 1 && !successors[head].includes(head)) return head;
      const members = new Set(component);
      return { head, members, body: order(successors[head], (block) => block !== head && members.has(block)) };
    });
  }
  return order([0], () => true);
}
