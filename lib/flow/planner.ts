// Hands out explorations in rounds. What one round learns of shared state decides the next.
import { chooseEntries, isCalledFromOutside, meetingPoints, type Entries } from './entries.js';
import { isSamePlace, joinParts, joinShapes, type Handoff, type Shape, type SharedFact } from './facts.js';
import { SHARED } from './ports.js';
import type { ProgramFlow } from './program-flow.js';
import type { DefinedFunction } from './program.js';
import type { Exploration, Round, Task } from './task.js';

/**
 * `directed` starts where the flow pass says. `undirected` starts at every entry point and follows every call.
 * `everything` also starts at each other function, for checkers that do not follow taint.
 */
export type Strategy = 'directed' | 'undirected' | 'everything';

/** Flows through shared state and handed-off calls get this many rounds. What is left then counts as over budget. */
const MAX_ROUNDS = 8;
const MAX_FACTS_PER_KEY = 12;

export interface Explored {
  readonly entry: DefinedFunction;
  readonly exploration: Exploration;
}

export class Planner {
  /** Every exploration so far, in order. */
  readonly history: Explored[] = [];
  private readonly covers = new Map<DefinedFunction, Set<DefinedFunction>>();
  private readonly handedOff = new Map<DefinedFunction, readonly (Shape | null)[]>();
  private readonly facts = new Map<string, SharedFact[]>();
  private readonly entered = new Set<number>();
  private readonly skipped = new Set<number>();
  private readonly planned = new Set<DefinedFunction>();
  private changedKeys = new Set<string>();
  private changedHandoffs = new Set<DefinedFunction>();
  private tasks: readonly Task[] = [];
  private roundCount = 0;
  /** The entries that still had work when the rounds ran out. */
  unfinished: readonly DefinedFunction[] = [];

  constructor(
    private readonly flow: ProgramFlow,
    private readonly strategy: Strategy,
  ) {}

  /** Undefined when all is done. Each round's results go to `accept` before the next is asked for. */
  nextRound(): Round | undefined {
    const tasks = this.plan();
    if (this.roundCount++ >= MAX_ROUNDS) {
      this.unfinished = tasks.map((task) => this.definedAt(task.function));
      return undefined;
    }
    this.tasks = tasks;
    return tasks.length > 0 ? { tasks, facts: [...this.facts.values()].flat() } : undefined;
  }

  /** In the order of the round's tasks. */
  accept(explorations: readonly Exploration[]): void {
    explorations.forEach((exploration, index) => {
      const task = this.tasks[index];
      const entry = this.definedAt(task.function);
      for (const fact of exploration.facts) this.learn(fact);
      for (const handoff of exploration.handoffs) this.handOff(handoff);
      for (const id of exploration.entered) this.entered.add(id);
      for (const id of exploration.skipped) this.skipped.add(id);
      this.history.push({ entry, exploration });
    });
    this.flow.taint.addSharedKeys(this.changedKeys);
  }

  private definedAt(id: number): DefinedFunction {
    return this.flow.program.functions[id] as DefinedFunction;
  }

  private learn(fact: SharedFact): void {
    const known = this.facts.get(fact.key) ?? [];
    this.facts.set(fact.key, known);
    const index = known.findIndex((other) => other.global === fact.global && isSamePlace(other.part, fact.part));
    if (index >= 0) {
      const part = joinParts(known[index].part, fact.part);
      if (part === known[index].part) return;
      known[index] = { ...fact, part };
    } else if (known.length < MAX_FACTS_PER_KEY) known.push(fact);
    else return;
    this.changedKeys.add(fact.key);
  }

  private handOff(handoff: Handoff): void {
    const callee = this.definedAt(handoff.function);
    const known = this.handedOff.get(callee) ?? [];
    const joined = Array.from({ length: Math.max(known.length, handoff.arguments.length) }, (_, index) => {
      const [left, right] = [known[index] ?? null, handoff.arguments[index] ?? null];
      return left && right ? joinShapes(left, right) : (left ?? right);
    });
    if (joined.every((shape, index) => shape === (known[index] ?? null))) return;
    this.handedOff.set(callee, joined);
    this.changedHandoffs.add(callee);
  }

  /** The functions that see the keys whose facts changed: those that name one, and those that they pass it up to. */
  private affectedFunctions(): Set<DefinedFunction> {
    const { taint, graph } = this.flow;
    const affected = new Set([...this.changedKeys].flatMap((key) => taint.readersOf(key)));
    for (const subject of affected) {
      if (taint.of(subject).toCaller & SHARED) for (const caller of graph.callersOf(subject)) affected.add(caller);
    }
    return affected;
  }

  private entriesFor(points: readonly DefinedFunction[]): Entries {
    if (this.strategy === 'directed') return chooseEntries(this.flow, points);
    const starts = this.flow.graph.defined.filter(
      (subject) =>
        subject.definition.origin !== 'model' &&
        (this.strategy === 'everything'
          ? subject.definition.origin === 'user'
          : isCalledFromOutside(this.flow, subject)),
    );
    return new Map(points.length > 0 ? starts.map((start) => [start, new Set()]) : []);
  }

  private plan(): Task[] {
    const affected = this.affectedFunctions();
    const candidates = this.strategy === 'directed' ? meetingPoints(this.flow) : this.flow.graph.defined;
    const entries = this.entriesFor(candidates.filter((point) => affected.has(point) || !this.planned.has(point)));
    for (const point of candidates) {
      // A function that its callers did not get to is explored by itself.
      const isMissed = this.planned.has(point) && (!this.entered.has(point.id) || this.skipped.has(point.id));
      const isAlone = this.covers.has(point);
      if (point.definition.origin !== 'model' && (isAlone ? affected.has(point) : isMissed) && !entries.has(point)) {
        entries.set(point, new Set());
      }
      this.planned.add(point);
    }

    const tasks: Task[] = [];
    for (const [entry, below] of entries) {
      const covers = new Set([...(this.covers.get(entry) ?? []), ...below]);
      this.covers.set(entry, covers);
      tasks.push({ function: entry.id, covers: [...covers].map(({ id }) => id) });
    }
    for (const callee of this.changedHandoffs) {
      tasks.push({ function: callee.id, arguments: this.handedOff.get(callee), covers: [] });
    }
    this.changedKeys = new Set();
    this.changedHandoffs = new Set();
    return tasks;
  }
}
