import type * as Ir from '../../ir/instructions.js';
import { packPlace, type Place } from '../../ir/place.js';
import type { FunctionBody, Slot } from '../../ir/unit.js';
import type { TokenList } from '../parse/token-list.js';

/** Until the function is finished, blocks are named by the order in which they were asked for. */
interface OpenBlock {
  readonly instructions: Ir.Instruction[];
  terminator?: Ir.Terminator;
  /** The calls that have somewhere to unwind to. */
  unwinds?: Ir.Call[];
}

type Renumber = (block: Ir.BlockId) => Ir.BlockId;

function retarget(terminator: Ir.Terminator, renumber: Renumber): Ir.Terminator {
  switch (terminator.op) {
    case 'jump':
      return { ...terminator, target: renumber(terminator.target) };
    case 'branch':
      return { ...terminator, whenTrue: renumber(terminator.whenTrue), whenFalse: renumber(terminator.whenFalse) };
    case 'switch': {
      const cases = terminator.cases.map((entry) => ({ ...entry, target: renumber(entry.target) }));
      return { ...terminator, cases, otherwise: renumber(terminator.otherwise) };
    }
    case 'throw':
      return terminator.unwind === undefined ? terminator : { ...terminator, unwind: renumber(terminator.unwind) };
    case 'return':
    case 'unreachable':
      return terminator;
  }
}

function successorsOf({ terminator, unwinds = [] }: OpenBlock): Ir.BlockId[] {
  const successors = unwinds.map((call) => call.unwind ?? 0);
  if (terminator?.op === 'jump') successors.push(terminator.target);
  else if (terminator?.op === 'branch') successors.push(terminator.whenTrue, terminator.whenFalse);
  else if (terminator?.op === 'switch')
    return [...successors, terminator.otherwise, ...terminator.cases.map(({ target }) => target)];
  else if (terminator?.op === 'throw' && terminator.unwind !== undefined) successors.push(terminator.unwind);
  return successors;
}

/** Collects the blocks, registers, slots and places of one function. */
export class Builder {
  registerCount = 0;
  readonly slots: Slot[] = [];
  private readonly files: string[] = [];
  private readonly blocks: OpenBlock[] = [{ instructions: [] }];
  /** The blocks in the order of the source. */
  private readonly order: Ir.BlockId[] = [0];
  private current = this.blocks[0];
  private readonly macros = new Map<Place, { at: Place; name: string; expansion: string }>();
  private lastFile = '';
  private lastFileIndex = 0;

  constructor(private readonly list: TokenList) {}

  place(at: number): Place {
    const { file, line, column } = this.list.nearest(at);
    if (file.path !== this.lastFile) {
      this.lastFile = file.path;
      if (!this.files.includes(file.path)) this.files.push(file.path);
      this.lastFileIndex = this.files.indexOf(file.path);
    }
    return packPlace(this.lastFileIndex, line, column);
  }

  /** The place of something that a report may point at, and so may want the macro for. */
  notedPlace(token: number): Place {
    const at = this.place(token);
    const use = this.list.macroUseAt(token);
    if (use && !this.macros.has(at)) this.macros.set(at, { at, name: use.name, expansion: this.list.expansionOf(use) });
    return at;
  }

  register(): Ir.Register {
    return this.registerCount++;
  }

  slot(slot: Slot): Ir.Operand {
    return { kind: 'slot', slot: this.slots.push(slot) - 1 };
  }

  block(): Ir.BlockId {
    return this.blocks.push({ instructions: [] }) - 1;
  }

  /** Goes on in this block, falling into it from the current one. */
  enter(block: Ir.BlockId, at: number): void {
    this.jump(block, at);
    this.current = this.blocks[block];
    this.order.push(block);
  }

  /** Fills a block that the current one does not lead to, and comes back. */
  aside(block: Ir.BlockId, fill: () => void): void {
    const { current } = this;
    this.current = this.blocks[block];
    this.order.push(block);
    fill();
    this.current = current;
  }

  /** Gives a way to add instructions at this point later. */
  bookmark(): (instruction: Ir.Instruction) => void {
    const { instructions } = this.open();
    const { length } = instructions;
    return (instruction) => void instructions.splice(length, 0, instruction);
  }

  private open(): OpenBlock {
    if (this.current.terminator) this.current = this.blocks[this.block()];
    return this.current;
  }

  emit(instruction: Ir.Instruction): void {
    const block = this.open();
    block.instructions.push(instruction);
    if (instruction.op === 'call' && instruction.unwind !== undefined) (block.unwinds ??= []).push(instruction);
  }

  /** Emits an instruction and gives its result. */
  produce(instruction: Ir.Instruction & { readonly to: Ir.Register }): Ir.Register {
    this.open().instructions.push(instruction);
    return instruction.to;
  }

  terminate(terminator: Ir.Terminator): void {
    this.current.terminator ??= terminator;
  }

  jump(target: Ir.BlockId, at: number): void {
    this.current.terminator ??= { op: 'jump', at: this.place(at), target };
  }

  private skipEmpty(start: Ir.BlockId): Ir.BlockId {
    let id = start;
    for (let hops = 0; hops < this.blocks.length; hops++) {
      const { instructions, terminator } = this.blocks[id];
      if (instructions.length > 0 || terminator?.op !== 'jump') return id;
      id = terminator.target;
    }
    return start;
  }

  /** Drops the blocks that cannot be reached or only jump on, and numbers the rest. */
  finish(at: number): Pick<FunctionBody, 'files' | 'registerCount' | 'slots' | 'blocks' | 'macros'> {
    const reached = new Set([0]);
    for (const id of reached)
      for (const successor of successorsOf(this.blocks[id])) reached.add(this.skipEmpty(successor));
    const numbers = new Map<Ir.BlockId, Ir.BlockId>();
    for (const id of [...this.order, ...reached])
      if (reached.has(id) && !numbers.has(id)) numbers.set(id, numbers.size);
    const renumber: Renumber = (id) => numbers.get(this.skipEmpty(id)) ?? 0;
    const blocks = [...numbers.keys()].map((id): Ir.Block => {
      const { instructions, terminator, unwinds } = this.blocks[id];
      for (const call of unwinds ?? []) Object.assign(call, { unwind: renumber(call.unwind ?? 0) });
      return {
        instructions,
        terminator: terminator ? retarget(terminator, renumber) : { op: 'unreachable', at: this.place(at) },
      };
    });
    const { files, registerCount, slots } = this;
    return {
      files,
      registerCount,
      slots,
      blocks,
      macros: this.macros.size > 0 ? [...this.macros.values()] : undefined,
    };
  }
}
