// Finds the loads from in front of a parameter, such as `s[-1]` or `HEADER(s)->length` of a counted string.
import type { Instruction, Load, Operand, Register } from './instructions.js';
import { definedRegister } from './operands.js';
import type { FunctionBody } from './unit.js';

const MAX_DEPTH = 6;

function stepsBack(instruction: Instruction): boolean {
  if (instruction.op !== 'index' || typeof instruction.index === 'number') return false;
  return instruction.index.kind === 'integer' && Number(instruction.index.value) * instruction.scale < 0;
}

/** Sets `Load.readsHeader`. `body` has its scalars promoted, and still a register for each temporary. */
export function markHeaderLoads(body: FunctionBody, parameterCount: number): FunctionBody {
  if (!body.blocks.some(({ instructions }) => instructions.some(stepsBack))) return body;
  const definitions = new Map<Register | undefined, Instruction[]>();
  for (const instruction of body.blocks.flatMap(({ instructions }) => instructions)) {
    const register = definedRegister(instruction);
    if (!definitions.has(register)) definitions.set(register, []);
    definitions.get(register)!.push(instruction);
  }
  const definitionsOf = (operand: Operand): Instruction[] =>
    (typeof operand === 'number' && definitions.get(operand)) || [];
  // Behind a parameter that is moved on, as a parser's cursor is, lies more of the same data.
  const isFixedParameter = (operand: Operand, depth: number): boolean => {
    const [first, second] = definitionsOf(operand);
    if (!first) return typeof operand === 'number' && operand < parameterCount;
    return (
      !second &&
      depth < MAX_DEPTH &&
      (first.op === 'move' || first.op === 'convert') &&
      isFixedParameter(first.value, depth + 1)
    );
  };
  const isInHeader = (operand: Operand, depth: number): boolean => {
    const own = depth < MAX_DEPTH ? definitionsOf(operand) : [];
    return (
      own.length > 0 &&
      own.every((definition) => {
        if (definition.op === 'index') return stepsBack(definition) && isFixedParameter(definition.base, depth);
        if (definition.op === 'field') return isInHeader(definition.base, depth + 1);
        return (definition.op === 'move' || definition.op === 'convert') && isInHeader(definition.value, depth + 1);
      })
    );
  };
  const marked = (load: Load): Load =>
    load.type !== 'ptr' && isInHeader(load.address, 0) ? { ...load, readsHeader: true } : load;
  const blocks = body.blocks.map(({ instructions, terminator }) => ({
    instructions: instructions.map((instruction) => (instruction.op === 'load' ? marked(instruction) : instruction)),
    terminator,
  }));
  return { ...body, blocks };
}
