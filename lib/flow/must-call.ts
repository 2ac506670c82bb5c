import type { BlockId } from '../ir/instructions.js';
import { successorsOf } from '../ir/operands.js';
import type { FunctionBody } from '../ir/unit.js';

/** Only the last few calls of a way are kept: one that never returns is among them. */
const MAX_CALLS = 4;

/** Some of the functions that are called on every way to a `return`. Undefined if there is no such way. */
export function callsBeforeReturn({ blocks }: FunctionBody): string[] | undefined {
  const onEntry: (string[] | undefined)[] = [[]];
  const pending: BlockId[] = [0];
  let atReturn: string[] | undefined;
  const common = (known: string[] | undefined, calls: string[]): string[] =>
    known?.filter((symbol) => calls.includes(symbol)) ?? calls;

  for (const id of pending) {
    const block = blocks[id];
    const own = block.instructions.flatMap((step) =>
      step.op === 'call' && step.callee.kind === 'direct' ? step.callee.symbol : [],
    );
    const calls = [...onEntry[id]!, ...own].slice(-MAX_CALLS);
    if (block.terminator.op === 'return') atReturn = common(atReturn, calls);
    const unwinds = block.instructions.some((step) => step.op === 'call' && step.unwind !== undefined);
    for (const successor of successorsOf(block)) {
      const known = onEntry[successor];
      onEntry[successor] = common(known, unwinds ? onEntry[id]! : calls);
      if (onEntry[successor].length !== known?.length) pending.push(successor);
    }
  }
  return atReturn;
}
