// Uniform access to what an instruction reads and writes.
import type { Block, BlockId, Instruction, Operand, Register, Terminator } from './instructions.js';

export type Step = Instruction | Terminator;

export function definedRegister(step: Step): Register | undefined {
  return 'to' in step ? step.to : undefined;
}

export function forEachOperand(step: Step, visit: (operand: Operand) => void): void {
  switch (step.op) {
    case 'move':
    case 'unary':
    case 'convert':
    case 'switch':
      return visit(step.value);
    case 'binary':
    case 'compare':
      visit(step.left);
      return visit(step.right);
    case 'field':
      return visit(step.base);
    case 'index':
      visit(step.base);
      return visit(step.index);
    case 'load':
    case 'zero':
      return visit(step.address);
    case 'store':
      visit(step.address);
      return visit(step.value);
    case 'copy':
      visit(step.address);
      return visit(step.from);
    case 'stackArray':
      visit(step.count);
      return visit(step.elementSize);
    case 'call':
      if (step.callee.kind === 'indirect') visit(step.callee.target);
      for (const argument of step.arguments) visit(argument.value);
      return step.result && visit(step.result.address);
    case 'vaStart':
    case 'vaArg':
      return visit(step.list);
    case 'mark':
    case 'return':
      return step.value === undefined ? undefined : visit(step.value);
    case 'branch':
      return visit(step.condition);
    case 'throw':
      return step.exception && visit(step.exception.address);
    case 'caught':
    case 'jump':
    case 'unreachable':
      return undefined;
  }
}

function withOperands(step: Step, map: (operand: Operand) => Operand): Step {
  switch (step.op) {
    case 'move':
    case 'unary':
    case 'convert':
    case 'switch':
      return { ...step, value: map(step.value) };
    case 'binary':
    case 'compare':
      return { ...step, left: map(step.left), right: map(step.right) };
    case 'field':
      return { ...step, base: map(step.base) };
    case 'index':
      return { ...step, base: map(step.base), index: map(step.index) };
    case 'load':
    case 'zero':
      return { ...step, address: map(step.address) };
    case 'store':
      return { ...step, address: map(step.address), value: map(step.value) };
    case 'copy':
      return { ...step, address: map(step.address), from: map(step.from) };
    case 'stackArray':
      return { ...step, count: map(step.count), elementSize: map(step.elementSize) };
    case 'call':
      return {
        ...step,
        callee: step.callee.kind === 'indirect' ? { ...step.callee, target: map(step.callee.target) } : step.callee,
        arguments: step.arguments.map((argument) => ({ ...argument, value: map(argument.value) })),
        result: step.result && { ...step.result, address: map(step.result.address) },
      };
    case 'vaStart':
    case 'vaArg':
      return { ...step, list: map(step.list) };
    case 'mark':
    case 'return':
      return step.value === undefined ? step : { ...step, value: map(step.value) };
    case 'branch':
      return { ...step, condition: map(step.condition) };
    case 'throw':
      return step.exception
        ? { ...step, exception: { ...step.exception, address: map(step.exception.address) } }
        : step;
    case 'caught':
    case 'jump':
    case 'unreachable':
      return step;
  }
}

/** The step with each operand replaced; the step itself if none changes. */
export function mapOperands<T extends Step>(step: T, map: (operand: Operand) => Operand): T {
  let changes = false;
  forEachOperand(step, (operand) => {
    changes ||= map(operand) !== operand;
  });
  return changes ? (withOperands(step, map) as T) : step;
}

export function forEachStep(block: Block, visit: (step: Step) => void): void {
  for (const instruction of block.instructions) visit(instruction);
  visit(block.terminator);
}

/** Where the terminator leads, then where exceptions from the block's calls do. */
export function successorsOf(block: Block): BlockId[] {
  const { terminator } = block;
  const successors: BlockId[] = [];
  if (terminator.op === 'jump') successors.push(terminator.target);
  else if (terminator.op === 'branch') successors.push(terminator.whenTrue, terminator.whenFalse);
  else if (terminator.op === 'throw' && terminator.unwind !== undefined) successors.push(terminator.unwind);
  else if (terminator.op === 'switch') {
    successors.push(...new Set([...terminator.cases.map((entry) => entry.target), terminator.otherwise]));
  }
  for (const instruction of block.instructions) {
    if (instruction.op === 'call' && instruction.unwind !== undefined) successors.push(instruction.unwind);
  }
  return successors;
}
