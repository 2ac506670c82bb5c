import type { Block, BlockId } from './instructions.js';
import { successorsOf } from './operands.js';

export function predecessorsOf(blocks: readonly Block[]): BlockId[][] {
  const predecessors = blocks.map((): BlockId[] => []);
  blocks.forEach((block, id) => {
    for (const successor of new Set(successorsOf(block))) predecessors[successor].push(id);
  });
  return predecessors;
}

/** The reachable blocks, each after all that a depth-first search finds from it. */
function postOrder(blocks: readonly Block[]): BlockId[] {
  const order: BlockId[] = [];
  const seen = new Set([0]);
  const stack = [{ id: 0, pending: successorsOf(blocks[0]) }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const id = top.pending.pop();
    if (id === undefined) order.push(stack.pop()!.id);
    else if (seen.size < seen.add(id).size) stack.push({ id, pending: successorsOf(blocks[id]) });
  }
  return order;
}

/**
 * For each block, the nearest other block that every path to it passes; undefined for the first block and for those
 * that no path leads to. The iterative algorithm of Cooper, Harvey and Kennedy.
 */
export function immediateDominators(blocks: readonly Block[]): (BlockId | undefined)[] {
  const predecessors = predecessorsOf(blocks);
  const order = postOrder(blocks);
  const rank = new Map(order.map((id, position) => [id, position]));
  const dominators = blocks.map((_, id): BlockId | undefined => (id === 0 ? 0 : undefined));
  const commonDominator = (first: BlockId, second: BlockId): BlockId => {
    let [left, right] = [first, second];
    while (left !== right) {
      if (rank.get(left)! < rank.get(right)!) left = dominators[left]!;
      else right = dominators[right]!;
    }
    return left;
  };
  for (let hasChanged = true; hasChanged;) {
    hasChanged = false;
    for (const id of order.slice(0, -1).reverse()) {
      const nearest = predecessors[id].filter((other) => dominators[other] !== undefined).reduce(commonDominator);
      hasChanged ||= nearest !== dominators[id];
      dominators[id] = nearest;
    }
  }
  return dominators.with(0, undefined);
}
