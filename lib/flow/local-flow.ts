// How data moves inside one function, whatever the rules and the rest of the program turn out to be.
import { type Call, type Index, type Instruction, type Operand, type Terminator } from '../ir/instructions.js';
import { isSigned } from '../ir/scalar-types.js';
import type { FunctionBody } from '../ir/unit.js';
import type { Indexing } from './indexing.js';
import { callsBeforeReturn } from './must-call.js';
import { PointerOrigins } from './pointer-origins.js';

/**
 * A register, a slot or a named thing. It stands for a value and, for a pointer, also for the bytes that it points to,
 * but not for their members: each member is a node of its own. Parameter `n` is node `n`.
 */
export type FlowNode = number;

export const NO_NODE = -1;

/** A member of any object of one type, a global, or a function's address. */
export interface NamedNode {
  readonly node: FlowNode;
  readonly kind: 'field' | 'global' | 'function';
  readonly name: string;
  /** For what the pointers stored there point to. */
  readonly pointee?: FlowNode;
  /** For a member that holds data of many kinds: a `void *`, or any but an array in a union. */
  readonly isGeneric?: boolean;
  readonly pointsToRecord?: boolean;
  /** For a member that a pointer is stored in: the parameters and local variables that it may be part of. */
  readonly owners?: readonly FlowNode[];
}

export interface ArgumentFlow {
  readonly node: FlowNode;
  /** What a pointer argument may point to. */
  readonly origins: readonly FlowNode[];
  /** The globals that it may point into. */
  readonly globals?: readonly string[];
  /** The value of a constant, or the size of the local variable whose address it is. */
  readonly amount?: number;
}

export interface CallFlow {
  readonly callee:
    string | { readonly origins: readonly FlowNode[]; readonly signature: string; readonly method?: string };
  readonly arguments: readonly ArgumentFlow[];
  readonly result: FlowNode;
}

/** The operations, other than calls, that a checker may object to or that may vet a value. */
export type Use = 'index' | 'openIndex' | 'division' | 'allocation' | 'arithmetic' | 'condition';

export interface LocalFlow {
  readonly nodeCount: number;
  readonly result: FlowNode;
  readonly variadic: FlowNode;
  readonly named: readonly NamedNode[];
  /** Pairs: data may move from the first to the second. */
  readonly edges: readonly FlowNode[];
  /** Pairs: the first may be written to the memory of the second. */
  readonly writes: readonly FlowNode[];
  /** Pairs: a pointer to the first may be stored in the second, or returned if that is `result`. */
  readonly pointerStores: readonly FlowNode[];
  readonly uses: Readonly<Record<Use, readonly FlowNode[]>>;
  readonly calls: readonly CallFlow[];
  /** The globals that it writes, or whose address it stores or returns. */
  readonly changedGlobals: readonly string[];
  readonly instructionCount: number;
  /** The symbols of the functions that it calls on every way to a `return`; absent if there is no such way. */
  readonly alwaysCalls?: readonly string[];
  readonly throws: boolean;
}

/** Exceptions carry data like a member that every `throw` writes and every handler reads. */
const EXCEPTION_KEY = '<exception>';

class Extraction {
  readonly edges: FlowNode[] = [];
  readonly writes: FlowNode[] = [];
  readonly pointerStores: FlowNode[] = [];
  readonly calls: CallFlow[] = [];
  readonly changedGlobals = new Set<string>();
  readonly uses: Record<Use, FlowNode[]> = {
    index: [],
    openIndex: [],
    division: [],
    allocation: [],
    arithmetic: [],
    condition: [],
  };
  readonly result: FlowNode;
  readonly variadic: FlowNode;
  /** The variables that index an array of fixed size, and the pairs that are compared for their order. */
  private readonly counters = new Set<number | undefined>();
  private readonly ordered: (readonly [Operand, Operand])[] = [];

  constructor(
    readonly pointers: PointerOrigins,
    private readonly body: FunctionBody,
    private readonly indexing: Indexing,
  ) {
    this.result = body.resultRegister ?? pointers.newNode();
    this.variadic = pointers.newNode();
  }

  private flow(from: Operand, to: FlowNode): void {
    const node = this.pointers.nodeOf(from);
    if (node !== NO_NODE) this.edges.push(node, to);
  }

  private use(use: Use, operand: Operand): void {
    if (typeof operand === 'number') this.uses[use].push(operand);
  }

  private write(value: FlowNode, address: Operand): void {
    for (const target of this.pointers.originsOf(address)) this.writes.push(value, target);
    this.expose(address);
  }

  private expose(address: Operand): void {
    for (const global of this.pointers.globalsOf(address)) this.changedGlobals.add(global);
  }

  private storePointer(value: Operand, targets: readonly FlowNode[]): void {
    for (const origin of this.pointers.originsOf(value)) {
      for (const target of targets) this.pointerStores.push(origin, target);
    }
    this.expose(value);
  }

  private amountOf(operand: Operand): number | undefined {
    if (typeof operand === 'number') return undefined;
    if (operand.kind === 'slot') return this.body.slots[operand.slot].size;
    return operand.kind === 'integer' ? Number(operand.value) : undefined;
  }

  private isLocalObject(address: Operand): boolean {
    return this.pointers.originsOf(address).some((origin) => this.pointers.isWholeObject(origin));
  }

  /** A loop that stores input may go on for as long as that lasts. */
  private storeInTurn(value: Operand, address: Operand, isCharacter: boolean): void {
    if (!this.indexing.isCursor(address)) return;
    if (this.isLocalObject(address)) this.use('index', value);
    else if (isCharacter) this.use('openIndex', value);
  }

  private index(instruction: Index): void {
    if (typeof instruction.index !== 'number') return;
    const kind = this.indexing.classify(instruction, this.isLocalObject(instruction.base));
    if (kind !== 'harmless' && this.indexing.hasFixedSize(instruction))
      this.counters.add(this.indexing.counterOf(instruction.index));
    if (kind !== 'harmless') this.use(kind === 'sized' ? 'index' : 'openIndex', instruction.index);
  }

  private call(call: Call): void {
    const { pointers } = this;
    const result = call.to ?? (call.result ? pointers.newNode() : NO_NODE);
    if (call.result) this.write(result, call.result.address);
    // As in `read(from, cursor++, 1)`.
    if (call.arguments.some(({ value }) => this.amountOf(value) === 1))
      for (const { value, type } of call.arguments) if (type === 'ptr') this.storeInTurn(value, value, true);
    const { callee } = call;
    this.calls.push({
      callee:
        callee.kind === 'direct'
          ? callee.symbol
          : { origins: pointers.originsOf(callee.target), signature: callee.signature, method: callee.method },
      arguments: call.arguments.map(({ value, type }): ArgumentFlow => {
        const amount = this.amountOf(value);
        if (type !== 'ptr') return { node: pointers.nodeOf(value), origins: [], amount };
        const globals = pointers.globalsOf(value);
        const origins = pointers.originsOf(value);
        return { node: pointers.nodeOf(value), origins, globals: globals.length > 0 ? globals : undefined, amount };
      }),
      result,
    });
  }

  instruction(instruction: Instruction): void {
    const { pointers } = this;
    switch (instruction.op) {
      case 'move':
      case 'convert':
        return this.flow(instruction.value, instruction.to);
      case 'unary':
        if (isSigned(instruction.type)) this.use('arithmetic', instruction.value);
        return this.flow(instruction.value, instruction.to);
      case 'binary':
        if (instruction.operator === 'div' || instruction.operator === 'rem') this.use('division', instruction.right);
        if (isSigned(instruction.type)) this.use('arithmetic', instruction.to);
        this.flow(instruction.left, instruction.to);
        return this.flow(instruction.right, instruction.to);
      case 'compare':
        if (instruction.operator === 'lt' || instruction.operator === 'le')
          this.ordered.push([instruction.left, instruction.right]);
        if (instruction.operator === 'gt' || instruction.operator === 'ge')
          this.ordered.push([instruction.right, instruction.left]);
        this.flow(instruction.left, instruction.to);
        return this.flow(instruction.right, instruction.to);
      case 'field':
        this.edges.push(pointers.namedNode('field', instruction.key), instruction.to);
        return this.flow(instruction.base, instruction.to);
      case 'index':
        this.index(instruction);
        this.flow(instruction.base, instruction.to);
        return this.flow(instruction.index, instruction.to);
      case 'load':
        if (instruction.type === 'ptr') {
          for (const origin of pointers.originsOf(instruction.to)) this.edges.push(origin, instruction.to);
        }
        return this.flow(instruction.address, instruction.to);
      case 'store':
        this.storeInTurn(
          instruction.value,
          instruction.address,
          instruction.type === 'i8' || instruction.type === 'u8',
        );
        if (instruction.type === 'ptr') this.storePointer(instruction.value, pointers.originsOf(instruction.address));
        return this.write(pointers.nodeOf(instruction.value), instruction.address);
      case 'copy':
        return this.write(pointers.nodeOf(instruction.from), instruction.address);
      case 'zero':
        return this.write(NO_NODE, instruction.address);
      case 'stackArray':
        return this.use('allocation', instruction.count);
      case 'call':
        return this.call(instruction);
      case 'vaStart':
        return this.write(this.variadic, instruction.list);
      case 'vaArg':
        return this.flow(instruction.list, instruction.to);
      case 'caught':
        this.edges.push(pointers.namedNode('field', EXCEPTION_KEY), instruction.to);
        return undefined;
      case 'mark':
        return undefined;
    }
  }

  /** What bounds a counter decides how far it indexes. */
  useBounds(): void {
    this.counters.delete(undefined);
    for (const [counter, bound] of this.counters.size > 0 ? this.ordered : [])
      if (this.counters.has(this.indexing.counterOf(counter))) this.use('index', bound);
  }

  terminator(terminator: Terminator): void {
    if (terminator.op === 'branch') this.use('condition', terminator.condition);
    else if (terminator.op === 'switch') this.use('condition', terminator.value);
    else if (terminator.op === 'throw' && terminator.exception) {
      const exception = this.pointers.namedNode('field', EXCEPTION_KEY);
      this.writes.push(this.pointers.nodeOf(terminator.exception.address), exception);
    } else if (terminator.op === 'return' && terminator.value !== undefined) {
      this.flow(terminator.value, this.result);
      this.storePointer(terminator.value, [this.result]);
    }
  }
}

/** `body` has its scalars promoted, and still a register for each temporary. */
export function extractLocalFlow(
  body: FunctionBody,
  pointerParameters: readonly number[],
  indexing: Indexing,
): LocalFlow {
  const pointers = new PointerOrigins(body, pointerParameters);
  const extraction = new Extraction(pointers, body, indexing);
  let instructionCount = 0;
  for (const block of body.blocks) {
    for (const instruction of block.instructions) extraction.instruction(instruction);
    extraction.terminator(block.terminator);
    instructionCount += block.instructions.length + 1;
  }
  extraction.useBounds();
  const { result, variadic, edges, writes, pointerStores, uses, calls } = extraction;
  return {
    nodeCount: pointers.nodeCount,
    result,
    variadic,
    named: pointers.namedNodes(pointerStores),
    edges,
    writes,
    pointerStores,
    uses,
    calls,
    changedGlobals: [...extraction.changedGlobals],
    instructionCount,
    alwaysCalls: callsBeforeReturn(body),
    throws: body.blocks.some(({ terminator }) => terminator.op === 'throw' && terminator.exception),
  };
}
