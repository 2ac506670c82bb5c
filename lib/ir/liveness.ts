import type { BlockId, Operand, Register } from './instructions.js';
import { definedRegister, forEachOperand, forEachStep, successorsOf } from './operands.js';
import type { FunctionBody } from './unit.js';

/** For each block, the registers that may be read before they are assigned again, in ascending order. */
export function liveRegisters(body: FunctionBody): Register[][] {
  const predecessors = body.blocks.map((): BlockId[] => []);
  const readFirstIn = Array.from({ length: body.registerCount }, (): BlockId[] => []);
  const assignedIn = Array.from({ length: body.registerCount }, (): BlockId[] => []);
  body.blocks.forEach((block, id) => {
    for (const successor of successorsOf(block)) predecessors[successor].push(id);
    const assigned = new Set<Register>();
    let mayHaveLeft = false;
    const read = (operand: Operand): void => {
      if (typeof operand === 'number' && !assigned.has(operand)) readFirstIn[operand].push(id);
    };
    forEachStep(block, (step) => {
      forEachOperand(step, read);
      // After a call that can unwind, an assignment no longer hides the old value from the handler.
      mayHaveLeft ||= step.op === 'call' && step.unwind !== undefined;
      const defined = definedRegister(step);
      if (defined === undefined) return;
      assigned.add(defined);
      if (!mayHaveLeft) assignedIn[defined].push(id);
    });
  });

  const live = body.blocks.map((): Register[] => []);
  const assigns = new Int32Array(body.blocks.length).fill(-1);
  readFirstIn.forEach((pending, register) => {
    for (const id of assignedIn[register]) assigns[id] = register;
    for (let id = pending.pop(); id !== undefined; id = pending.pop()) {
      if (live[id].at(-1) === register) continue;
      live[id].push(register);
      for (const predecessor of predecessors[id]) if (assigns[predecessor] !== register) pending.push(predecessor);
    }
  });
  return live;
}
