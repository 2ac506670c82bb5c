import type { Block, Operand, Register } from './instructions.js';
import { definedRegister, forEachOperand, mapOperands, type Step } from './operands.js';
import { registerUse } from './promote.js';
import type { FunctionBody } from './unit.js';

/** Lets all blocks share the same few temporaries, since the engine copies every register at each branch. */
export function compactRegisters(body: FunctionBody, parameterCount: number): FunctionBody {
  const { reads, isTemporary } = registerUse(body.blocks, body.registerCount);
  const numbers = new Int32Array(body.registerCount).fill(-1);
  const registerNames: Record<Register, string> = {};
  let registerCount = 0;
  const keep = (register: Register): void => {
    isTemporary[register] = 0;
    if (numbers[register] < 0) numbers[register] = registerCount++;
  };
  for (let parameter = 0; parameter < parameterCount; parameter++) keep(parameter);
  if (body.resultRegister !== undefined) keep(body.resultRegister);
  for (const [register, name] of Object.entries(body.registerNames ?? {})) {
    keep(Number(register));
    registerNames[numbers[Number(register)]] = name;
  }

  const free: Register[] = [];
  const renumber = (operand: Operand): Operand => {
    if (typeof operand !== 'number') return operand;
    if (numbers[operand] < 0) keep(operand);
    return numbers[operand];
  };
  const release = (operand: Operand): void => {
    if (typeof operand === 'number' && isTemporary[operand] && --reads[operand] === 0) free.push(numbers[operand]);
  };
  const rewrite = <T extends Step>(original: T): T => {
    const step = mapOperands(original, renumber);
    const defined = definedRegister(original);
    // The result gets its register first: a comparison's operands must outlive it, for the branch that follows.
    if (defined !== undefined && isTemporary[defined]) {
      numbers[defined] = free.pop() ?? registerCount++;
      if (reads[defined] === 0) free.push(numbers[defined]);
    }
    forEachOperand(original, release);
    return defined === undefined ? step : { ...step, to: renumber(defined) };
  };
  const blocks = body.blocks.map((block): Block => ({
    instructions: block.instructions.map(rewrite),
    terminator: rewrite(block.terminator),
  }));
  const resultRegister = body.resultRegister === undefined ? undefined : numbers[body.resultRegister];
  return { ...body, blocks, registerCount, registerNames, resultRegister, temporaries: free };
}
