// Runs one activation of a function, for all the states that enter it together.
import type { Block, BlockId, Compare, Terminator } from '../../ir/instructions.js';
import type { Loop, Schedule } from '../../ir/loops.js';
import type { Place } from '../../ir/place.js';
import { runCall } from '../calls/call.js';
import type { Run } from '../run.js';
import type { State } from '../state.js';
import { withStep } from '../taint/sources.js';
import type { Site } from '../taint/trace.js';
import { withTaint } from '../values.js';
import { takeBranch, takeSwitch, type Continuation } from './branches.js';
import { clamped } from './clamps.js';
import type { Frame } from './frame.js';
import { execute } from './instructions.js';
import type { Meeting } from './join-states.js';
import { runLoop } from './loop.js';
import { mergeStates } from './merge.js';
import { evaluate } from './operands.js';

/** A library model takes many instructions for what C does in one call, and must not use up the precision of C++. */
const MODEL_STEP = 0.25;

export interface Returned {
  readonly state: State;
  readonly at: Place;
}

export class Activation implements Continuation {
  /** The states that wait at the start of each block. */
  readonly waiting: State[][] = [];
  readonly returned: Returned[] = [];
  readonly thrown: State[] = [];
  private loop: Loop | undefined;

  constructor(
    readonly run: Run,
    readonly frame: Frame,
  ) {}

  send(target: BlockId, state: State): void {
    (this.waiting[target] ??= []).push(state);
  }

  start(states: State[]): this {
    this.run.entered.add(this.frame.function.id);
    this.waiting[0] = states;
    this.runSchedule(this.frame.code.schedule);
    return this;
  }

  meetingAt(block: BlockId): Meeting {
    return { frame: this.frame, live: this.frame.code.liveAt(block) };
  }

  /** Takes the states that wait at a block, merged down to as many as the budget allows. */
  take(block: BlockId): State[] {
    const states = this.waiting[block];
    if (!states?.length) return [];
    this.waiting[block] = [];
    // Paths that are about to return are merged better by what they return.
    const limit =
      this.run.budget.precision.states * (this.frame.code.body.blocks[block].terminator.op === 'return' ? 2 : 1);
    return states.length > 1 ? mergeStates(states, this.meetingAt(block), limit) : states;
  }

  /** An inner loop is run again on each pass of the outer one, so it gets fewer of its own when steps are scarce. */
  get wideningsAllowed(): number {
    const { widenings, mergesAlike } = this.run.budget.precision;
    return this.loop && mergesAlike ? 1 : widenings;
  }

  /** One pass over a loop. The states that come round wait at its head. */
  runIteration(loop: Loop, states: State[]): void {
    const outer = this.loop;
    this.loop = loop;
    this.runBlock(loop.head, states);
    this.runSchedule(loop.body);
    this.loop = outer;
  }

  private runSchedule(schedule: Schedule): void {
    for (const item of schedule) {
      if (typeof item !== 'number') runLoop(this, item);
      else if (this.waiting[item]?.length) this.runBlock(item, this.take(item));
    }
  }

  private unwind(states: readonly State[], handler: BlockId | undefined): void {
    for (const state of states) {
      if (handler === undefined) this.thrown.push(state);
      else this.send(handler, state);
    }
  }

  /** The comparison that ends a block and only feeds its branch. The branch assumes it without making its value. */
  private finalTest({ instructions, terminator }: Block): Compare | undefined {
    const last = instructions[instructions.length - 1];
    const feedsBranch = terminator.op === 'branch' && last?.op === 'compare' && last.to === terminator.condition;
    return feedsBranch && this.frame.code.isTemporary(last.to) ? last : undefined;
  }

  private runBlock(id: BlockId, entering: State[]): void {
    const { frame, run } = this;
    const block = frame.code.body.blocks[id];
    const test = this.finalTest(block);
    run.inspector?.enterBlock(frame, id, entering);
    const cost = frame.function.definition.origin === 'model' ? MODEL_STEP : 1;
    let states = entering;
    for (const instruction of block.instructions) {
      if (instruction === test || states.length === 0) break;
      const site = { frame, at: instruction.at };
      if (instruction.op !== 'mark') run.budget.spend(states.length * cost);
      if (run.recorder) for (const state of states) run.recorder.reads(state, site, instruction);
      if (instruction.op !== 'call') for (const state of states) execute(state, site, instruction);
      else {
        const outcome = runCall({ frame, at: instruction.at, call: instruction }, instruction, states);
        this.unwind(outcome.thrown, instruction.unwind);
        states = outcome.returned;
      }
      if (run.recorder) for (const state of states) run.recorder.produces(state, site, instruction);
    }
    run.budget.spend(states.length * cost);
    const site = { frame, at: block.terminator.at };
    for (const state of states) this.leave(state, site, block.terminator, test);
  }

  private isCapped(test: Compare | undefined): boolean {
    const counter = test?.left;
    return (
      this.loop !== undefined &&
      typeof counter === 'number' &&
      this.frame.code.factsOf(this.loop).capped.includes(counter)
    );
  }

  private leave(state: State, site: Site, terminator: Terminator, test: Compare | undefined): void {
    const { clamp } = state;
    state.clamp = undefined;
    switch (terminator.op) {
      case 'jump':
        return this.send(terminator.target, state);
      case 'branch': {
        const members = terminator.syntax === 'IfStmt' || this.isCapped(test) ? undefined : this.loop?.members;
        const staying = [terminator.whenTrue, terminator.whenFalse].filter((target) => members?.has(target));
        return takeBranch(state, site, terminator, test, staying.length === 1 ? staying[0] : undefined, this);
      }
      case 'switch':
        return takeSwitch(state, site, terminator, this);
      case 'return': {
        const { returns } = this.frame.function.declaration;
        const type = returns === 'void' || returns === 'aggregate' ? undefined : returns;
        const value =
          terminator.value === undefined
            ? undefined
            : clamped(state, clamp, evaluate(state, site, terminator.value, type));
        this.run.listeners.return(state, site, value);
        this.run.recorder?.handles(state, site, value?.taint);
        state.result = value?.taint ? withTaint(value, withStep(value.taint, site, 'Taint is returned')) : value;
        this.returned.push({ state, at: terminator.at });
        return undefined;
      }
      case 'throw':
        if (terminator.exception) {
          state.exception = {
            address: evaluate(state, site, terminator.exception.address, 'ptr'),
            types: terminator.exception.types,
          };
        }
        return this.unwind([state], terminator.unwind);
      case 'unreachable':
        return undefined;
    }
  }
}
