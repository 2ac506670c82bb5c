// What an exploration depends on is known only after it has run. So its entry says what it looked at, and is used
// again if all of that is as it was.
import type { SharedFact } from '../../flow/facts.js';
import type { ProgramFlow } from '../../flow/program-flow.js';
import type { Exploration, Task } from '../../flow/task.js';
import { Fingerprints } from './fingerprints.js';
import { hashOf, type Store } from './store.js';

interface Entry {
  /** In it, a function's id is an index into `names`, and lines count from their anchors. */
  readonly exploration: Exploration;
  readonly names: readonly string[];
  readonly fingerprint: string;
}

export class ExplorationCache {
  private readonly fingerprints: Fingerprints;
  private round = 0;

  /** `salt` covers the rules, the checkers and their options. */
  constructor(
    private readonly store: Store,
    flow: ProgramFlow,
    private readonly salt: string,
    followsMovedLines: boolean,
  ) {
    this.fingerprints = new Fingerprints(flow, followsMovedLines);
  }

  startRound(round: number, facts: readonly SharedFact[]): void {
    this.round = round;
    this.fingerprints.startRound(facts);
  }

  load(task: Task): Exploration | undefined {
    const entry = this.store.read<Entry>(this.keyOf(task));
    const ids = entry?.names.map((name) => this.fingerprints.idOf(name));
    if (!entry || !ids?.every((id) => id !== undefined)) return undefined;
    const exploration = renumber(entry.exploration, (index) => ids[index]);
    return this.fingerprintOf(task, exploration) === entry.fingerprint
      ? this.fingerprints.anchors.toAbsolute(exploration)
      : undefined;
  }

  save(task: Task, exploration: Exploration): void {
    const names: string[] = [];
    const stored = renumber(exploration, (id) => names.push(this.fingerprints.nameOf(id)) - 1);
    const entry: Entry = {
      exploration: this.fingerprints.anchors.toRelative(stored),
      names,
      fingerprint: this.fingerprintOf(task, exploration),
    };
    this.store.write(this.keyOf(task), JSON.stringify(entry));
  }

  private fingerprintOf(task: Task, { entered, factsRead }: Exploration): string {
    return this.fingerprints.ofExploration([task.function, ...entered], factsRead);
  }

  /** An entry may be explored in several rounds, with more facts each time. */
  private keyOf(task: Task): string {
    const { fingerprints } = this;
    const named = {
      ...fingerprints.anchors.toRelative(task),
      function: fingerprints.nameOf(task.function),
      covers: task.covers.map((id) => fingerprints.nameOf(id)),
    };
    return hashOf('exploration', this.salt, fingerprints.shared, JSON.stringify([this.round, named]));
  }
}

function renumber(exploration: Exploration, idFor: (id: number) => number): Exploration {
  return {
    ...exploration,
    entered: exploration.entered.map(idFor),
    skipped: exploration.skipped.map(idFor),
    handoffs: exploration.handoffs.map((handoff) => ({ ...handoff, function: idFor(handoff.function) })),
  };
}
