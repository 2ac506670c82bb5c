// A function's body with the analyses that the engine needs of it. They are made once, on first use.
import type { ProgramFlow } from '../../flow/program-flow.js';
import type { DefinedFunction, ProgramFunction } from '../../flow/program.js';
import { decodeBody } from '../../flow/unit-summary.js';
import {
  type Block,
  type BlockId,
  type Call,
  type Register,
  type ScalarType,
  type Switch,
} from '../../ir/instructions.js';
import { liveRegisters } from '../../ir/liveness.js';
import { scheduleOf, type Loop, type Schedule } from '../../ir/loops.js';
import { definedRegister, forEachOperand, successorsOf } from '../../ir/operands.js';
import { type Place } from '../../ir/place.js';
import type { FunctionBody } from '../../ir/unit.js';
import { complement, type Ranges } from '../numbers/ranges.js';
import { type Registers } from '../state.js';

type MacroUse = NonNullable<FunctionBody['macros']>[number];

export interface LoopFacts {
  /** The blocks outside it that it leads to. */
  readonly exits: readonly BlockId[];
  /** The constants that its exit tests compare with, ascending. */
  readonly limits: readonly bigint[];
  /** The variables that its own condition keeps below a constant, as in `i < n && i < 100`. */
  readonly capped: readonly Register[];
}

export interface SwitchArm {
  readonly target: BlockId;
  readonly values: Ranges;
}

function joined(cases: readonly (readonly [bigint, bigint])[]): Ranges {
  const ends: bigint[] = [];
  for (const [low, high] of cases.toSorted(([left], [right]) => (left < right ? -1 : 1))) {
    if (ends.length > 0 && low <= ends[ends.length - 1] + 1n) ends[ends.length - 1] = high;
    else ends.push(low, high);
  }
  return ends;
}

/** Property names are kept once by the runtime, and compare by address; strings from JSON compare by content. */
function internalised(text: string): string {
  return Object.keys({ [text]: true })[0];
}

export class Code {
  readonly body: FunctionBody;
  readonly schedule: Schedule;
  /** For the registers that hold variables. */
  readonly types: (ScalarType | undefined)[] = [];
  readonly catches: boolean = false;
  private readonly unset: Readonly<Registers>;
  private macros: Map<Place, MacroUse> | undefined;
  private liveness: Register[][] | undefined;
  private readonly loops = new Map<Loop, LoopFacts>();
  private readonly targets = new Map<Call, readonly ProgramFunction[]>();
  private readonly afterCalls = new Map<Call, Register[]>();
  private readonly switches = new Map<Switch, SwitchArm[]>();

  constructor(private readonly subject: DefinedFunction) {
    this.body = decodeBody(subject.definition);
    this.unset = Array.from({ length: this.body.registerCount });
    this.schedule = scheduleOf(this.body.blocks);
    subject.declaration.parameters.forEach(
      ({ type }, index) => (this.types[index] = type === 'aggregate' ? 'ptr' : type),
    );
    for (const { instructions } of this.body.blocks) {
      for (const instruction of instructions) {
        if (instruction.op === 'caught') this.catches = true;
        if (instruction.op === 'field') Object.assign(instruction, { key: internalised(instruction.key) });
        if (instruction.op === 'compare' || !('type' in instruction) || !('to' in instruction)) continue;
        const { to, type } = instruction;
        if (to === undefined || type === 'aggregate' || type === 'void') continue;
        this.types[to] = instruction.op === 'binary' && type === 'ptr' ? 'i64' : type;
      }
    }
  }

  /** Whether no block starts with a value in the register. */
  isTemporary(register: Register): boolean {
    return this.body.temporaries?.includes(register) ?? false;
  }

  macroAt(at: Place): MacroUse | undefined {
    this.macros ??= new Map(this.body.macros?.toReversed().map((use) => [use.at, use]));
    return this.macros.get(at);
  }

  newRegisters(): Registers {
    return this.unset.slice();
  }

  liveAt(block: BlockId): readonly Register[] {
    return (this.liveness ??= liveRegisters(this.body))[block];
  }

  /** The functions that the flow pass says a call may reach. Its calls are in the order of the body's. */
  targetsOf(flow: ProgramFlow, call: Call): readonly ProgramFunction[] {
    let targets = this.targets.get(call);
    if (targets) return targets;
    const index = this.body.blocks
      .flatMap(({ instructions }) => instructions.filter(({ op }) => op === 'call'))
      .indexOf(call);
    targets = flow.graph.pointers.targetsOf(this.subject, this.subject.definition.flow.calls[index]);
    this.targets.set(call, targets);
    return targets;
  }

  /** The registers whose values are still needed when a call returns or throws. */
  liveAfter(call: Call): readonly Register[] {
    if (this.afterCalls.size === 0) {
      for (const block of this.body.blocks) {
        if (block.instructions.some(({ op }) => op === 'call')) this.findLiveAfterCalls(block);
      }
    }
    return this.afterCalls.get(call)!;
  }

  private findLiveAfterCalls(block: Block): void {
    const live = new Set(successorsOf(block).flatMap((successor) => this.liveAt(successor)));
    for (const step of [...block.instructions, block.terminator].reverse()) {
      const defined = definedRegister(step);
      if (defined !== undefined && this.isTemporary(defined)) live.delete(defined);
      if (step.op === 'call') this.afterCalls.set(step, [...live]);
      forEachOperand(step, (operand) => typeof operand === 'number' && live.add(operand));
    }
  }

  factsOf(loop: Loop): LoopFacts {
    let facts = this.loops.get(loop);
    if (facts) return facts;
    const exits = new Set<BlockId>();
    const limits = new Set<bigint>();
    const capped: Register[] = [];
    for (const member of loop.members) {
      const block = this.body.blocks[member];
      const leaving = successorsOf(block).filter((successor) => !loop.members.has(successor));
      for (const exit of leaving) exits.add(exit);
      const test = block.instructions.findLast((instruction) => instruction.op !== 'mark');
      if (leaving.length === 0 || test?.op !== 'compare' || test.operator === 'eq') continue;
      forEachOperand(test, (operand) => {
        if (typeof operand === 'number' || operand.kind !== 'integer') return;
        const step = test.operator === 'le' ? 1n : test.operator === 'ge' ? -1n : 0n;
        limits.add(BigInt(operand.value) + step);
        const isCap = (test.operator === 'lt' || test.operator === 'le') && operand === test.right;
        const { terminator } = block;
        if (
          isCap &&
          typeof test.left === 'number' &&
          terminator.op === 'branch' &&
          loop.members.has(terminator.whenTrue)
        )
          capped.push(test.left);
      });
    }
    facts = { exits: [...exits], capped, limits: [...limits].sort((left, right) => (left < right ? -1 : 1)) };
    this.loops.set(loop, facts);
    return facts;
  }

  armsOf(terminator: Switch): readonly SwitchArm[] {
    let arms = this.switches.get(terminator);
    if (arms) return arms;
    const byTarget = new Map<BlockId, [bigint, bigint][]>();
    for (const { low, high, target } of terminator.cases) {
      if (!byTarget.has(target)) byTarget.set(target, []);
      byTarget.get(target)!.push([BigInt(low), BigInt(high)]);
    }
    arms = [...byTarget].map(([target, cases]) => ({ target, values: joined(cases) }));
    arms.push({ target: terminator.otherwise, values: complement(joined([...byTarget.values()].flat())) });
    this.switches.set(terminator, arms);
    return arms;
  }
}
