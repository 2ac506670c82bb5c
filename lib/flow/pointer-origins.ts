import type { Instruction, Operand } from '../ir/instructions.js';
import type { FunctionBody } from '../ir/unit.js';
import type { FlowNode, NamedNode } from './local-flow.js';

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

const NONE: readonly never[] = [];

/** Numbers the nodes of one function, and works out what each of its pointers may point to, ignoring order. */
export class PointerOrigins {
  nodeCount: number;
  private readonly firstSlot: FlowNode;
  private readonly firstNamed: FlowNode;
  private readonly byName = new Map<string, Writable<NamedNode>>();
  private readonly byNode = new Map<FlowNode, Writable<NamedNode>>();
  /** For a register, what it points to; for a slot, what the pointers stored in it do. */
  private readonly origins: (readonly FlowNode[] | undefined)[] = [];
  private readonly globals: (readonly string[] | undefined)[] = [];
  private readonly owners: (readonly FlowNode[] | undefined)[] = [];
  private hasGrown = false;

  constructor(
    body: FunctionBody,
    private readonly parameters: readonly number[],
  ) {
    this.firstSlot = body.registerCount;
    this.firstNamed = body.registerCount + body.slots.length;
    this.nodeCount = this.firstNamed;
    for (const parameter of parameters) this.origins[parameter] = [parameter];
    if (body.resultRegister !== undefined) this.origins[body.resultRegister] = [body.resultRegister];
    do {
      this.hasGrown = false;
      for (const block of body.blocks) for (const instruction of block.instructions) this.follow(instruction);
    } while (this.hasGrown);
  }

  newNode(): FlowNode {
    return this.nodeCount++;
  }

  namedNode(kind: NamedNode['kind'], name: string): FlowNode {
    const id = kind[1] + name;
    let named = this.byName.get(id);
    if (!named) {
      named = { node: this.newNode(), kind, name };
      this.byName.set(id, named);
      this.byNode.set(named.node, named);
    }
    return named.node;
  }

  /** `pointerStores` is as in `LocalFlow`. */
  namedNodes(pointerStores: readonly FlowNode[]): NamedNode[] {
    for (let index = 1; index < pointerStores.length; index += 2) {
      const owners = this.owners[pointerStores[index]];
      if (owners) this.byNode.get(pointerStores[index])!.owners = owners;
    }
    return [...this.byName.values()];
  }

  /** Whether the origin is a variable, a member or a call's result, and not a pointer that was passed in or loaded. */
  isWholeObject(origin: FlowNode): boolean {
    return this.byNode.has(origin) || (origin < this.firstNamed && !this.parameters.includes(origin));
  }

  /** -1 for a constant. */
  nodeOf(operand: Operand): FlowNode {
    if (typeof operand === 'number') return operand;
    if (operand.kind === 'slot') return this.firstSlot + operand.slot;
    return operand.kind === 'global' || operand.kind === 'function' ? this.namedNode(operand.kind, operand.symbol) : -1;
  }

  originsOf(operand: Operand): readonly FlowNode[] {
    if (typeof operand === 'number') return this.origins[operand] ?? NONE;
    const node = this.nodeOf(operand);
    return node < 0 ? NONE : [node];
  }

  /** The globals that the pointer may point into, also at one of their members. */
  globalsOf(operand: Operand): readonly string[] {
    if (typeof operand === 'number') return this.globals[operand] ?? NONE;
    return operand.kind === 'global' ? [operand.symbol] : NONE;
  }

  private add<T>(sets: (readonly T[] | undefined)[], node: FlowNode, members: readonly T[]): void {
    const known = sets[node];
    if (members.length === 0 || known === members) return;
    const added = known ? members.filter((member) => !known.includes(member)) : members;
    if (added.length === 0) return;
    sets[node] = known ? [...known, ...added] : added;
    this.hasGrown = true;
  }

  private derive(to: FlowNode, from: Operand): void {
    this.add(this.origins, to, this.originsOf(from));
    this.add(this.globals, to, this.globalsOf(from));
  }

  private isSlot(node: FlowNode): boolean {
    return node >= this.firstSlot && node < this.firstNamed;
  }

  private loadPointer(to: FlowNode, address: Operand): void {
    for (const origin of this.originsOf(address)) {
      const named = this.byNode.get(origin);
      if (named) named.pointee ??= this.newNode();
      this.add(this.origins, to, [named?.pointee ?? origin]);
      if (this.isSlot(origin)) this.add(this.origins, to, this.origins[origin] ?? NONE);
    }
  }

  private follow(instruction: Instruction): void {
    switch (instruction.op) {
      case 'move':
      case 'convert':
        return this.derive(instruction.to, instruction.value);
      case 'index':
        return this.derive(instruction.to, instruction.base);
      case 'field': {
        const node = this.namedNode('field', instruction.key);
        if (instruction.holds === 'anyPointer' || (instruction.holds && instruction.inUnion))
          this.byNode.get(node)!.isGeneric = true;
        if (instruction.holds === 'recordPointer') this.byNode.get(node)!.pointsToRecord = true;
        this.add(this.origins, instruction.to, [node]);
        this.add(
          this.owners,
          node,
          this.originsOf(instruction.base).filter((origin) => origin < this.firstNamed),
        );
        return this.add(this.globals, instruction.to, this.globalsOf(instruction.base));
      }
      case 'load':
        return instruction.type === 'ptr' ? this.loadPointer(instruction.to, instruction.address) : undefined;
      case 'vaArg':
        return instruction.type === 'ptr' ? this.loadPointer(instruction.to, instruction.list) : undefined;
      case 'store':
        if (instruction.type !== 'ptr') return undefined;
        for (const target of this.originsOf(instruction.address)) {
          if (this.isSlot(target)) this.add(this.origins, target, this.originsOf(instruction.value));
        }
        return undefined;
      case 'stackArray':
      case 'caught':
        return this.add(this.origins, instruction.to, [instruction.to]);
      case 'call':
        // Whether the result points into an argument is known only once the callee is.
        if (instruction.type !== 'ptr' || instruction.to === undefined) return undefined;
        return this.add(this.origins, instruction.to, [instruction.to]);
      default:
        return undefined;
    }
  }
}
