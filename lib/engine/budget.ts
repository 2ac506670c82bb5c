import type { EngineOptions } from './options.js';

/** How finely paths are told apart. */
export interface Precision {
  /** The most states that are kept apart where paths meet. */
  readonly states: number;
  /** Even below that number, states are merged if they agree in this: in what is untrusted, or also in its checks. */
  readonly mergesAlike?: 'taint' | 'checks';
  /** The iterations of a loop that are run exactly. */
  readonly iterations: number;
  /** A loop whose course is certain goes on exactly for this many steps. */
  readonly certainLoopSteps: number;
  /** The most passes over a loop in search of its invariant. */
  readonly widenings: number;
  /** A call that costs no more instructions than this is followed, whether or not taint needs it. */
  readonly freeCallCost: number;
}

const EXHAUSTIVE: Precision = {
  states: 64,
  iterations: 4,
  certainLoopSteps: 8000,
  widenings: 24,
  freeCallCost: Infinity,
};
const FINE: Precision = { states: 8, iterations: 2, certainLoopSteps: 250, widenings: 4, freeCallCost: 250 };
/** Loops over the fields of a header are run to their end, since widening loses the position in the stream. */
const MAPPING: Precision = { ...FINE, certainLoopSteps: 4000 };
const CAREFUL: Precision = {
  states: 4,
  mergesAlike: 'checks',
  iterations: 1,
  certainLoopSteps: 0,
  widenings: 2,
  freeCallCost: 60,
};
const ORDINARY: Precision = { ...CAREFUL, states: 2, mergesAlike: 'taint', widenings: 1, freeCallCost: 30 };
const COARSE: Precision = { states: 1, iterations: 1, certainLoopSteps: 0, widenings: 1, freeCallCost: 20 };

const FINE_STEPS = 1000;
const CAREFUL_STEPS = 2500;
const DIRECTED_STEPS = 8000;
const STEPS_PER_INSTRUCTION = 12;
/** Each instruction beyond this many adds only one step. */
const LARGE_ENTRY = 2500;

/** What the calls of an entry get when its data has been through shared state. Those that go without are handed off. */
const FOLLOW_UP_STEPS = 1600;
const FOLLOW_UP_STEPS_PER_INSTRUCTION = 4;
const FINE_FOLLOW_UP_STEPS = 300;
const SHORT_CALL_STEPS = 150;
const STEPS_PER_CALLEE = 1000;
const EXHAUSTIVE_STEPS = 225_000;
/** Finishing coarsely may take this many times the budget before the exploration is given up. */
export const OVERDRAFT: number = 3;

export interface EntryTraits {
  /** In instructions. */
  readonly size: number;
  readonly isProgramStart: boolean; /** Whether all its untrusted data has been through shared state. */
  readonly isSecondHand: boolean;
}

export class OutOfSteps extends Error {}

/** Spends precision early and saves it late, so that small explorations are exact and large ones still finish. */
export class Budget {
  steps: number = 0;
  /** The step by which the call that is running should be done. */
  private deadline: number;
  /** What the longer calls of each function have taken so far. */
  private readonly charges = new Map<number, number>();
  private depth = 0;
  private wasCutShort = false;
  private readonly limit: number;
  private readonly finest: Precision;
  private readonly fineSteps: number;

  constructor(
    options: EngineOptions,
    isExhaustive: boolean,
    { size: entrySize, isProgramStart, isSecondHand }: EntryTraits,
  ) {
    const isThorough = isExhaustive || (options.recordsUses && isProgramStart);
    const usual = isThorough
      ? EXHAUSTIVE_STEPS
      : DIRECTED_STEPS +
        STEPS_PER_INSTRUCTION * Math.min(entrySize, LARGE_ENTRY) +
        Math.max(0, entrySize - LARGE_ENTRY);
    this.limit = options.maxSteps ?? usual;
    this.deadline = isSecondHand
      ? Math.min(this.limit, FOLLOW_UP_STEPS + FOLLOW_UP_STEPS_PER_INSTRUCTION * entrySize)
      : this.limit;
    const finest = isExhaustive ? EXHAUSTIVE : options.recordsUses ? MAPPING : FINE;
    this.finest = { ...finest, iterations: options.maxLoop ?? finest.iterations };
    this.fineSteps =
      isExhaustive || options.recordsUses
        ? this.limit / 2
        : (isSecondHand ? FINE_FOLLOW_UP_STEPS : FINE_STEPS) - entrySize;
  }

  get isOverrun(): boolean {
    return this.steps > this.limit || this.wasCutShort;
  }

  /** Whether a loop whose last pass took so many steps may have another. If not, the exploration counts as over budget. */
  affordsPass(steps: number): boolean {
    const affords = steps <= DIRECTED_STEPS || this.steps + steps <= this.limit;
    this.wasCutShort ||= !affords;
    return affords;
  }

  get isSpent(): boolean {
    return this.steps > OVERDRAFT * this.limit;
  }

  /** Whether the running call has had its share. */
  get isTight(): boolean {
    return this.steps > this.deadline;
  }

  /** The steps that a call made now would get. */
  get share(): number {
    return (this.deadline - this.steps) / 2;
  }

  get precision(): Precision {
    if (this.steps > (this.depth === 0 ? this.limit : this.deadline)) return COARSE;
    return this.steps < this.fineSteps ? this.finest : this.steps < this.fineSteps + CAREFUL_STEPS ? CAREFUL : ORDINARY;
  }

  charge(callee: number, steps: number): void {
    if (steps > SHORT_CALL_STEPS) this.charges.set(callee, (this.charges.get(callee) ?? 0) + steps);
  }

  /** Whether a function has had so much of the budget that its further calls are better left to its summary. */
  hasHadEnough(callee: number): boolean {
    return (this.charges.get(callee) ?? 0) > STEPS_PER_CALLEE;
  }

  spend(steps: number): void {
    this.steps += steps;
    if (this.isSpent) throw new OutOfSteps();
  }

  /** Runs a call on a part of what is left, so that one costly call cannot starve those after it. */
  within<T>(portion: number, call: () => T): T {
    const { deadline } = this;
    if (!this.isTight) this.deadline = this.steps + (deadline - this.steps) * portion;
    this.depth++;
    const result = call();
    this.depth--;
    this.deadline = deadline;
    return result;
  }
}
