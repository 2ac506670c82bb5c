// Turns local scalars into registers, so that most of a function never touches the engine's memory.
import type { Block, Instruction, Operand, Register } from './instructions.js';
import { definedRegister, forEachOperand, forEachStep, mapOperands, type Step } from './operands.js';
import type { FunctionBody } from './unit.js';

/** The slot that a step loads or stores as a whole, if it does. */
function plainlyAccessedSlot(step: Step, body: FunctionBody): number | undefined {
  if (step.op !== 'load' && step.op !== 'store') return undefined;
  if (typeof step.address === 'number' || step.address.kind !== 'slot' || step.bits) return undefined;
  if (step.nullability || (step.op === 'load' && step.isVolatile)) return undefined;
  return body.slots[step.address.slot].type === step.type ? step.address.slot : undefined;
}

function promotableSlots(body: FunctionBody): boolean[] {
  const promotable = body.slots.map((slot) => slot.type !== undefined);
  const pin = (operand: Operand): void => {
    if (typeof operand !== 'number' && operand.kind === 'slot') promotable[operand.slot] = false;
  };
  for (const block of body.blocks) {
    forEachStep(block, (step) => {
      if (plainlyAccessedSlot(step, body) === undefined) forEachOperand(step, pin);
      else if (step.op === 'store') pin(step.value);
    });
  }
  return promotable;
}

/** How registers are used. A temporary is assigned once, and read only after that in the same block. */
export interface RegisterUse {
  readonly reads: Uint32Array;
  readonly isTemporary: Uint8Array;
}

export function registerUse(blocks: readonly Block[], registerCount: number): RegisterUse {
  const reads = new Uint32Array(registerCount);
  const isTemporary = new Uint8Array(registerCount);
  const definedIn = new Int32Array(registerCount).fill(-1);
  const NOT_TEMPORARY = -2;
  blocks.forEach((block, id) => {
    const read = (operand: Operand): void => {
      if (typeof operand !== 'number') return;
      reads[operand]++;
      if (definedIn[operand] !== id) definedIn[operand] = NOT_TEMPORARY;
    };
    forEachStep(block, (step) => {
      forEachOperand(step, read);
      const defined = definedRegister(step);
      if (defined !== undefined) definedIn[defined] = definedIn[defined] === -1 ? id : NOT_TEMPORARY;
    });
  });
  definedIn.forEach((id, register) => (isTemporary[register] = id >= 0 ? 1 : 0));
  return { reads, isTemporary };
}

/** Reads variables directly where a temporary only held their value, and computes straight into them. */
function removeCopies(block: Block, use: RegisterUse, firstVariable: Register): Block {
  const instructions: Instruction[] = [];
  const copies = new Map<Register, Instruction & { op: 'move' }>();
  const substitute = (operand: Operand): Operand =>
    typeof operand === 'number' ? (copies.get(operand)?.value ?? operand) : operand;
  const unread = new Map<Register, number>();
  const noteRead = (operand: Operand): void => {
    if (typeof operand !== 'number' || !copies.has(operand)) return;
    const left = (unread.get(operand) ?? use.reads[operand]) - 1;
    unread.set(operand, left);
    if (left === 0) copies.delete(operand);
  };

  for (const original of block.instructions) {
    const instruction = mapOperands(original, substitute);
    forEachOperand(original, noteRead);
    const defined = definedRegister(instruction);
    if (instruction.op === 'move' && instruction.to < firstVariable && use.isTemporary[instruction.to]) {
      if (use.reads[instruction.to] > 0) copies.set(instruction.to, instruction);
      continue;
    }
    for (const [temporary, copy] of copies) {
      if (copy.value !== defined) continue;
      instructions.push(copy);
      copies.delete(temporary);
    }
    const previous = instructions.at(-1);
    const source = original.op === 'move' ? original.value : undefined;
    const feedsOnlyThis = typeof source === 'number' && use.isTemporary[source] && use.reads[source] === 1;
    if (feedsOnlyThis && source < firstVariable && previous && definedRegister(previous) === source) {
      instructions[instructions.length - 1] = { ...previous, to: defined } as Instruction;
    } else instructions.push(instruction);
  }
  return { instructions, terminator: mapOperands(block.terminator, substitute) };
}

export function promoteScalars(body: FunctionBody): FunctionBody {
  const promotable = promotableSlots(body);
  const registerNames = { ...body.registerNames };
  let registerCount = body.registerCount;
  const registerOfSlot = body.slots.map((slot, index) => {
    if (!promotable[index]) return undefined;
    if (slot.name) registerNames[registerCount] = slot.name;
    return registerCount++;
  });

  const promote = (instruction: Instruction): Instruction => {
    const slot = plainlyAccessedSlot(instruction, body);
    const register = slot === undefined ? undefined : registerOfSlot[slot];
    if (register === undefined) return instruction;
    const { at } = instruction;
    if (instruction.op === 'load')
      return { op: 'move', to: instruction.to, type: instruction.type, value: register, at };
    if (instruction.op === 'store')
      return { op: 'move', to: register, type: instruction.type, value: instruction.value, at };
    return instruction;
  };
  const blocks = body.blocks.map((block) => ({ ...block, instructions: block.instructions.map(promote) }));
  const use = registerUse(blocks, registerCount);
  return {
    ...body,
    registerCount,
    registerNames,
    blocks: blocks.map((block) => removeCopies(block, use, body.registerCount)),
  };
}
