// Notes which functions work on which input, for `taintscan map`.
import type { InputUse } from '../../flow/provenance.js';
import type { Instruction } from '../../ir/instructions.js';
import { forEachOperand } from '../../ir/operands.js';
import type { Invocation } from '../calls/invocation.js';
import { taintOfArgument } from '../calls/rules.js';
import { readShadow } from '../dfsan/shadow.js';
import { constantTerm } from '../numbers/terms.js';
import { evaluate } from '../paths/operands.js';
import type { State } from '../state.js';
import { activeTaint } from '../taint/active.js';
import { PROVED, uniteBytes, type ByteRanges, type Taint } from '../taint/labels.js';
import { visibleSite, type Site } from '../taint/trace.js';

function withoutBytes(bytes: ByteRanges, removed: ByteRanges): ByteRanges {
  const holds = (ends: ByteRanges, offset: number): boolean => ends.filter((end) => end <= offset).length % 2 === 1;
  const isKept = (offset: number): boolean => holds(bytes, offset) && !holds(removed, offset);
  const ends = [...new Set([...bytes, ...removed])].sort((left, right) => left - right);
  return ends.filter((end) => isKept(end) !== isKept(end - 1));
}

export class UseRecorder {
  private readonly uses = new Map<string, InputUse>();
  private readonly sourceNumbers = new Map<InputUse['source'], number>();
  private readonly streams = new Map<number, Set<InputUse['source']>>();
  private readonly forgotten = new Map<InputUse['source'], ByteRanges>();

  list(): InputUse[] {
    return [...this.uses.values()].flatMap((use) => {
      const forgotten = this.forgotten.get(use.source);
      const rest = use.bytes && forgotten && withoutBytes(use.bytes, forgotten);
      if (!rest || rest.join() === use.bytes?.join()) return use;
      return [...(rest.length > 0 ? [{ ...use, bytes: rest }] : []), { ...use, bytes: undefined }];
    });
  }

  /** Notes which stream a read takes its data from. */
  delivers(stream: number, [{ source }]: Taint): void {
    this.streams.set(stream, (this.streams.get(stream) ?? new Set()).add(source));
  }

  /** Has these bytes of a stream count as input at unknown offsets. */
  forget(stream: number, from: number, to: number): void {
    for (const source of this.streams.get(stream) ?? []) {
      this.forgotten.set(source, uniteBytes(this.forgotten.get(source) ?? [], [from, to]));
    }
  }

  handles(state: State, site: Site, taint: Taint | undefined): void {
    if (taint) this.record(state, site, taint, 'handles');
  }

  branchesOn(state: State, site: Site, taint: Taint | undefined): void {
    this.handles(state, site, taint);
    if (taint) this.record(state, site, taint, 'branchesOn');
  }

  outputs(state: State, site: Site, taint: Taint | undefined, output: InputUse['output']): void {
    this.handles(state, site, taint);
    if (taint) this.record(state, site, taint, 'outputs', output);
  }

  /** Before an instruction runs: its operands, and what it copies. */
  reads(state: State, site: Site, instruction: Instruction): void {
    // Parameters are moved into their variables whether or not they are used.
    if (instruction.op === 'move') return;
    forEachOperand(instruction, (operand) => {
      if (typeof operand === 'number') this.handles(state, site, state.registers[operand]?.taint);
    });
    if (instruction.op !== 'copy') return;
    const from = evaluate(state, site, instruction.from, 'ptr');
    if (from.kind === 'pointer') this.handles(state, site, readShadow(state, from, constantTerm(instruction.size)));
  }

  /** After it has run: the value that it loaded, computed or got back. */
  produces(state: State, site: Site, instruction: Instruction): void {
    if (instruction.op !== 'move' && 'to' in instruction && instruction.to !== undefined)
      this.handles(state, site, state.registers[instruction.to]?.taint);
  }

  /** A function that we know nothing of may work on all that it is given. Its caller stands in for it. */
  passesOn({ state, site, arguments: passed }: Invocation): void {
    for (const argument of passed) this.handles(state, site, taintOfArgument(state, argument, false));
  }

  private record(state: State, site: Site, taint: Taint, role: InputUse['role'], output?: InputUse['output']): void {
    const { id, definition } = visibleSite(site).frame.function;
    const place = output ? `${output.line}:${output.column} ${output.channel}` : '';
    for (const { source, bytes, doubt } of activeTaint(state, taint) ?? []) {
      if (bytes?.length === 0) continue;
      if (!this.sourceNumbers.has(source)) this.sourceNumbers.set(source, this.sourceNumbers.size);
      const isProved = doubt === PROVED;
      const key = `${id} ${role} ${this.sourceNumbers.get(source)} ${!bytes} ${isProved} ${place}`;
      const known = this.uses.get(key);
      const united = bytes && known?.bytes ? uniteBytes(known.bytes, bytes) : bytes;
      if (!known || united !== known.bytes)
        this.uses.set(key, { function: definition.location, role, source, bytes: united, isProved, output });
    }
  }
}
