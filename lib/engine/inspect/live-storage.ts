// Which registers and local objects of a function may still be used at a point.
import type { BlockId, Operand, Register } from '../../ir/instructions.js';
import { definedRegister, forEachOperand, forEachStep, successorsOf } from '../../ir/operands.js';
import type { Code } from '../paths/code.js';

export interface LiveStorage {
  readonly registers: ReadonlySet<Register>;
  /** Those that later code names. Others may still be reached through pointers. */
  readonly slots: ReadonlySet<number>;
}

/** Before the step at `position` of a block. Its terminator comes after its instructions. */
export function liveStorageAt(code: Code, id: BlockId, position: number): LiveStorage {
  const { blocks } = code.body;
  const block = blocks[id];
  const registers = new Set(successorsOf(block).flatMap((successor) => code.liveAt(successor)));
  const slots = new Set<number>();
  const noteSlot = (operand: Operand): void => {
    if (typeof operand !== 'number' && operand.kind === 'slot') slots.add(operand.slot);
  };
  for (const step of [...block.instructions, block.terminator].slice(position).reverse()) {
    registers.delete(definedRegister(step) ?? -1);
    forEachOperand(step, (operand) => (typeof operand === 'number' ? registers.add(operand) : noteSlot(operand)));
  }
  const later = new Set(successorsOf(block));
  for (const next of later) {
    forEachStep(blocks[next], (step) => forEachOperand(step, noteSlot));
    for (const successor of successorsOf(blocks[next])) later.add(successor);
  }
  return { registers, slots };
}
