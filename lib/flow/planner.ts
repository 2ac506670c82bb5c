// Hands out explorations in rounds. What one round learns of shared state decides the next.
import { chooseEntries, isCalledFromOutside, type Entries } from './entries.js';
import { FactTable, type News } from './fact-table.js';
import type { ProgramFlow } from './program-flow.js';
import type { DefinedFunction } from './program.js';
import type { Exploration, Round, Task } from './task.js';
import { isRelayKey } from './relays.js';

/**
 * `directed` starts where the flow pass says. `undirected` starts at every entry point and follows every call.
 * `everything` also starts at each other function, for checkers that do not follow taint.
 */
export type Strategy = 'directed' | 'undirected' | 'everything';

/** Flows through shared state and handed-off calls get this many rounds. What is left then counts as over budget. */
const MAX_ROUNDS = 24;
/** An entry that takes more steps than this waits until the cheaper ones have found all that they can. */
const CHEAP_STEPS = 2500;
/** A follow-up that takes more than this is not repeated at all. */
const HUGE_STEPS = 20_000;
const TRIVIAL_STEPS = 400;
const STEPS_PER_INSTRUCTION = 8;
/** How often a costly entry is explored. News that comes later counts as cut off. */
const MAX_COSTLY_EXPLORATIONS = 2;

/** A caller takes over its callees' flows only if it and they come to no more instructions than this. */
const MAX_COST_FOR_SOURCES = 2000;
const MAX_COST_FOR_NEWS = 500;

export interface Explored {
  readonly entry: DefinedFunction;
  readonly exploration: Exploration;
}

interface EntryRecord {
  readonly covers: Set<DefinedFunction>;
  /** What its last exploration took, or an estimate. */
  steps: number;
  explorations: number;
  /** The keys that its last exploration asked about, and did not itself publish. */
  dependencies: ReadonlySet<string>;
}

export class Planner {
  /** Every exploration so far, in order. */
  readonly history: Explored[] = [];
  private readonly table: FactTable;
  private readonly records = new Map<DefinedFunction, EntryRecord>();
  /** The entries that have not been explored since they got something new to look at. */
  private readonly stale = new Set<DefinedFunction>();
  /** The functions that an entry above them is to cover. */
  private readonly delegated = new Set<DefinedFunction>();
  /** The functions that have flows of their own, which do not depend on the calls that were handed off. */
  private readonly planned = new Set<DefinedFunction>();
  /** The functions with a flow from a source that no exploration has covered yet. */
  private readonly firstHand = new Set<DefinedFunction>();
  private readonly entered = new Set<number>();
  private readonly skipped = new Set<number>();
  private tasks: readonly Task[] = [];
  private roundCount = 0;

  constructor(
    private readonly flow: ProgramFlow,
    private readonly strategy: Strategy,
  ) {
    this.table = new FactTable(flow.effects.members);
    const points = strategy === 'directed' ? flow.taint.sourceMeetings() : flow.graph.defined;
    for (const point of points) this.firstHand.add(point);
    this.planFor(points, undefined);
  }

  /** The entries that still had work when their share ran out. */
  get unfinished(): readonly DefinedFunction[] {
    return [...this.stale];
  }

  /** Undefined when all is done. Each round's results go to `accept` before the next is asked for. */
  nextRound(): Round | undefined {
    const isCheap = (entry: DefinedFunction): boolean => this.recordOf(entry).steps <= CHEAP_STEPS;
    const open = [...this.stale].filter(
      (entry) => isCheap(entry) || this.recordOf(entry).explorations < MAX_COSTLY_EXPLORATIONS,
    );
    if (open.length === 0 || this.roundCount >= MAX_ROUNDS) return undefined;
    const isPatient =
      this.roundCount > 0 && this.roundCount < MAX_ROUNDS - MAX_COSTLY_EXPLORATIONS && open.some(isCheap);
    this.roundCount++;
    this.tasks = (isPatient ? open.filter(isCheap) : open).map((entry) => ({
      function: entry.id,
      arguments: this.table.argumentsOf(entry.id),
      nulls: this.planned.has(entry) ? undefined : this.table.nullsOf(entry.id),
      covers: [...this.recordOf(entry).covers].map(({ id }) => id),
      isFollowUp:
        this.strategy === 'directed' &&
        ![entry, ...this.recordOf(entry).covers].some((point) => this.firstHand.has(point)),
    }));
    return { tasks: this.tasks, facts: this.table.all };
  }

  /** In the order of the round's tasks. */
  accept(explorations: readonly Exploration[]): void {
    explorations.forEach((exploration, index) => {
      const entry = this.definedAt(this.tasks[index].function);
      const record = this.recordOf(entry);
      record.steps = exploration.steps;
      record.explorations++;
      if (this.tasks[index].isFollowUp && exploration.steps > HUGE_STEPS) record.explorations = Infinity;
      const published = new Set(exploration.facts.map(({ key }) => key));
      record.dependencies = new Set(exploration.factsRead.filter((key) => !published.has(key)));
      this.stale.delete(entry);
      for (const fact of exploration.facts) this.table.learn(fact);
      for (const handoff of exploration.handoffs) this.table.handOff(handoff);
      for (const id of exploration.entered) this.entered.add(id);
      for (const id of exploration.skipped) this.skipped.add(id);
      this.firstHand.delete(entry);
      this.history.push({ entry, exploration });
    });
    this.exploreMissedAlone();
    this.follow(this.table.takeNews());
  }

  private definedAt(id: number): DefinedFunction {
    return this.flow.program.functions[id] as DefinedFunction;
  }

  private recordOf(entry: DefinedFunction): EntryRecord {
    const steps = entry.definition.flow.instructionCount * STEPS_PER_INSTRUCTION;
    const record = this.records.get(entry) ?? {
      covers: new Set(),
      steps,
      explorations: 0,
      dependencies: new Set<string>(),
    };
    this.records.set(entry, record);
    return record;
  }

  /** A function that its callers did not get to is explored by itself. */
  private exploreMissedAlone(): void {
    const awaited = new Set([...this.stale].flatMap((entry) => [...this.recordOf(entry).covers]));
    for (const point of this.delegated) {
      if (awaited.has(point)) continue;
      this.delegated.delete(point);
      if (!this.entered.has(point.id) || this.skipped.has(point.id)) this.stale.add(point);
      else if (!this.stale.has(point)) this.firstHand.delete(point);
    }
  }

  private follow({ keys, spreadingKeys, callees }: News): void {
    const { taint, graph } = this.flow;
    taint.addSharedKeys(keys);
    for (const id of callees) this.stale.add(this.definedAt(id));
    if (keys.size === 0) return;
    if (this.strategy !== 'directed') return this.planFor(graph.defined, keys);
    const relayed = taint.meetingsOf(new Set([...keys].filter(isRelayKey)));
    for (const point of [...relayed.uses, ...relayed.stores]) this.firstHand.add(point);
    const meetings = taint.meetingsOf(keys);
    const { stores } = spreadingKeys.size === keys.size ? meetings : taint.meetingsOf(spreadingKeys);
    const isAffordable = (point: DefinedFunction): boolean =>
      !this.records.get(point)?.explorations || this.recordOf(point).steps <= CHEAP_STEPS;
    this.planFor([...new Set([...meetings.uses, ...stores.filter(isAffordable)])], keys);
  }

  private entriesFor(points: readonly DefinedFunction[]): Entries {
    if (this.strategy === 'directed')
      return chooseEntries(this.flow, points, this.roundCount > 0 ? MAX_COST_FOR_NEWS : MAX_COST_FOR_SOURCES);
    const isStart = (subject: DefinedFunction): boolean =>
      this.strategy === 'everything' ? subject.definition.origin === 'user' : isCalledFromOutside(this.flow, subject);
    return new Map(
      points
        .filter((point) => point.definition.origin !== 'model' && isStart(point))
        .map((start) => [start, new Set()]),
    );
  }

  /** An entry of any size is not explored again only to hear of what it published itself, or never looks at. */
  private markStale(
    entry: DefinedFunction,
    keys: ReadonlySet<string> | undefined,
    hasNewCovers: boolean = false,
  ): void {
    const { explorations, steps, dependencies } = this.recordOf(entry);
    const isSettled =
      keys &&
      explorations > 0 &&
      steps > TRIVIAL_STEPS &&
      !hasNewCovers &&
      ![...dependencies].some((key) => keys.has(key));
    if (!isSettled) this.stale.add(entry);
  }

  /** `keys` are those whose news leads to the points; absent for the flows from sources. */
  private planFor(points: readonly DefinedFunction[], keys: ReadonlySet<string> | undefined): void {
    const isAlone = (point: DefinedFunction): boolean =>
      this.records.has(point) && (this.skipped.has(point.id) || this.strategy !== 'directed');
    const entries = this.entriesFor(points.filter((point) => !isAlone(point)));
    for (const subject of [...points, ...entries.keys()]) this.planned.add(subject);
    for (const [entry, below] of entries) {
      const { covers, steps } = this.recordOf(entry);
      const { size } = covers;
      for (const covered of below) covers.add(covered);
      this.markStale(entry, keys, covers.size > size && steps <= CHEAP_STEPS);
    }
    for (const point of points) {
      if (point.definition.origin === 'model' || entries.has(point)) continue;
      if (isAlone(point)) this.markStale(point, keys);
      else this.delegated.add(point);
    }
  }
}
