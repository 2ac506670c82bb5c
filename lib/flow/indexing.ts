// What can be said of an index from its function alone.
import type { Index, Instruction, Operand, Register } from '../ir/instructions.js';
import { definedRegister } from '../ir/operands.js';
import type { FunctionBody } from '../ir/unit.js';

const MAX_DEPTH = 6;
const LARGEST: Readonly<Record<string, number>> = { bool: 1, u8: 0xff, u16: 0xffff };

/** `sized` is into an object whose size the engine may know, and `open` into whatever a pointer from elsewhere leads to. */
export type IndexClass = 'harmless' | 'sized' | 'open';

export class Indexing {
  /** Null for a register that is assigned more than once. */
  private readonly definitions = new Map<Register, Instruction | null>();
  private readonly reassigned = new Set<Register>();

  constructor(
    private readonly body: FunctionBody,
    parameterCount: number,
    private readonly sizeOfGlobal: (symbol: string) => number | undefined,
  ) {
    for (let parameter = 0; parameter < parameterCount; parameter++) this.definitions.set(parameter, null);
    for (const { instructions } of body.blocks) {
      for (const instruction of instructions) {
        const register = definedRegister(instruction);
        if (register === undefined) continue;
        if (this.definitions.has(register)) this.reassigned.add(register);
        this.definitions.set(register, this.definitions.has(register) ? null : instruction);
      }
    }
  }

  /** `isLocalObject` says whether the base may be a variable, a member or what a call here has returned. */
  classify({ base, index, scale, length }: Index, isLocalObject: boolean): IndexClass {
    const size = length === undefined ? this.sizeAt(base) : length * scale;
    if (size !== undefined && scale > 0 && (this.largest(index, MAX_DEPTH) + 1) * scale <= size) return 'harmless';
    return isLocalObject ? 'sized' : 'open';
  }

  /** The variable that an operand is a copy of, or a constant away from, if that variable is assigned more than once. */
  counterOf(operand: Operand, depth: number = MAX_DEPTH): Register | undefined {
    if (typeof operand !== 'number' || depth === 0) return undefined;
    const definition = this.definitions.get(operand);
    if (!definition) return operand;
    if (definition.op === 'move' || definition.op === 'convert') return this.counterOf(definition.value, depth - 1);
    return definition.op === 'binary' && typeof definition.right !== 'number'
      ? this.counterOf(definition.left, depth - 1)
      : undefined;
  }

  /** Whether a loop may move the address: it is a pointer, or an element at an index, that is assigned more than once. */
  isCursor(address: Operand): boolean {
    const definition = typeof address === 'number' ? this.definitions.get(address) : undefined;
    const counter = this.counterOf(definition?.op === 'index' ? definition.index : address);
    return counter !== undefined && this.reassigned.has(counter);
  }

  hasFixedSize({ base, length }: Index): boolean {
    return length !== undefined || this.sizeAt(base) !== undefined;
  }

  private sizeAt(address: Operand): number | undefined {
    if (typeof address === 'number') {
      const definition = this.definitions.get(address);
      return definition?.op === 'field' ? definition.size : undefined;
    }
    if (address.kind === 'slot') return this.body.slots[address.slot].size;
    return address.kind === 'global' ? this.sizeOfGlobal(address.symbol) : undefined;
  }

  /** The largest value of a number that is never negative, and else infinity. */
  private largest(operand: Operand, depth: number): number {
    if (typeof operand !== 'number') {
      return operand.kind === 'integer' && Number(operand.value) >= 0 ? Number(operand.value) : Infinity;
    }
    const definition = depth > 0 ? this.definitions.get(operand) : undefined;
    if (!definition || !('type' in definition)) return Infinity;
    const byType = definition.op === 'compare' ? 1 : (LARGEST[definition.type] ?? Infinity);
    if (definition.op === 'move' || definition.op === 'convert') {
      const inner = this.largest(definition.value, depth - 1);
      return definition.type === 'i8' || definition.type === 'i16' || inner >= 2 ** 31
        ? byType
        : Math.min(byType, inner);
    }
    if (definition.op !== 'binary') return byType;
    const [left, right] = [definition.left, definition.right].map((side) => this.largest(side, depth - 1));
    if (definition.operator === 'and') return Math.min(left, right);
    if (definition.operator === 'add') return left + right;
    const isConstant = typeof definition.right !== 'number';
    return definition.operator === 'shr' && isConstant ? Math.floor(left / 2 ** right) : byType;
  }
}
