// The whole program after the link step and the flow pass, with an engine to explore it.
import { Explorer, watchedUses } from '../engine/explorer.js';
import type { SharedFact } from '../flow/facts.js';
import { analyseFlow, type ProgramFlow } from '../flow/program-flow.js';
import { link } from '../flow/program.js';
import type { Exploration, Task } from '../flow/task.js';
import { ExplorationCache } from './cache/exploration-cache.js';
import type { Store } from './cache/store.js';
import type { Toolkit } from './toolkit.js';
import type { Translation } from './translation.js';

/** What the tasks of one round have in common. */
export interface RoundContext {
  readonly round: number;
  readonly facts: readonly SharedFact[];
}

export interface Outcome {
  readonly exploration: Exploration;
  readonly origin: 'engine' | 'cache' | 'lost';
}

/** Every process that links the same translations gets the same program, with the same ids. */
export function linkProgram(translations: readonly Translation[], { rules, checkers, settings }: Toolkit): ProgramFlow {
  return analyseFlow(
    link(
      translations.flatMap(({ summary }) => summary ?? []),
      rules,
    ),
    settings.isMapping ? 'everything' : watchedUses(checkers),
  );
}

export class LinkedProgram {
  readonly flow: ProgramFlow;
  /** What each worker has to spend before it can help. */
  readonly linkMilliseconds: number;
  private readonly explorer: Explorer;
  private readonly cache?: ExplorationCache;
  private round?: number;

  constructor(translations: readonly Translation[], toolkit: Toolkit, store?: Store) {
    const started = performance.now();
    this.flow = linkProgram(translations, toolkit);
    this.linkMilliseconds = performance.now() - started;
    this.explorer = new Explorer(this.flow, toolkit.checkers, toolkit.engineOptions);
    // Other checkers may write line numbers into their messages.
    const followsMovedLines = toolkit.plugins.length === 0 && toolkit.checkers.every(({ taint }) => taint);
    this.cache = store && new ExplorationCache(store, this.flow, toolkit.findingsKey(), followsMovedLines);
  }

  lookUp(task: Task, { round, facts }: RoundContext): Outcome | undefined {
    if (round !== this.round) {
      this.round = round;
      this.explorer.startRound(facts);
      this.cache?.startRound(round, facts);
    }
    const known = this.cache?.load(task);
    return known && { exploration: known, origin: 'cache' };
  }

  explore(task: Task, context: RoundContext): Outcome {
    const known = this.lookUp(task, context);
    if (known) return known;
    const exploration = this.explorer.explore(task);
    this.cache?.save(task, exploration);
    return { exploration, origin: 'engine' };
  }
}
