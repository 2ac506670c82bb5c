// The second stage: link the translations, then explore in the planner's rounds.
import type { Diagnostic } from '../base/finding.js';
import { strategyFor } from '../engine/explorer.js';
import { programPrintout } from '../engine/inspect/printout.js';
import { Planner } from '../flow/planner.js';
import type { ProgramFlow } from '../flow/program-flow.js';
import { writtenFunctions, type Provenance } from '../flow/provenance.js';
import { explorationNotices, resultsOf, type Results } from '../flow/results.js';
import type { Exploration, Task } from '../flow/task.js';
import type { RuleNotice } from '../rules/notices.js';
import { encodeTranslation } from './cache/stored-translation.js';
import { LinkedProgram, type Outcome, type RoundContext } from './linked-program.js';
import { readJson } from './pool/board.js';
import type { Run } from './run.js';
import { isInShard, type Shard } from './shard.js';
import type { Translation } from './translation.js';

const MAX_COST_OF_CALLEES = 2000;
const ENTRY_WEIGHT = 8;

/** The part of an exploration that goes into the report, when it is empty. */
const NOTHING_TO_REPORT = {
  diagnostics: [],
  unmodelled: [],
  notices: [],
  graphs: [],
  isOverBudget: false,
  failure: undefined,
};
const NOT_EXPLORED: Exploration = {
  ...NOTHING_TO_REPORT,
  facts: [],
  factsRead: [],
  handoffs: [],
  entered: [],
  skipped: [],
  steps: 0,
};

export interface Explored {
  /** Of every exploration, unmerged, because a merge of merged shards could choose other paths. */
  readonly diagnostics: readonly Diagnostic[];
  readonly coverage: Results['coverage'];
  readonly ruleNotices: readonly RuleNotice[];
  readonly printed: readonly string[];
  readonly graphs: readonly { readonly name: string; readonly text: string }[];
  readonly provenance?: Provenance;
  readonly lostWorkers: boolean;
}

export async function exploreProgram(translations: readonly Translation[], run: Run, shard: Shard): Promise<Explored> {
  const { toolkit, pool, statistics } = run;
  const program = await statistics.time('link and flow', () => {
    // Workers link for themselves, at the same time as this process.
    pool.brief(() => ({
      kind: 'program',
      translations: translations.map((translation) => pool.share(translation, encodeTranslation)),
    }));
    run.progress?.begin('Linking', 1);
    return new LinkedProgram(translations, toolkit, run.store);
  });
  const planner = new Planner(program.flow, strategyFor(toolkit.checkers, toolkit.engineOptions));
  let lostWorkers = false;
  await statistics.time('engine', async () => {
    for (let round = 1, next = planner.nextRound(); next; round++, next = planner.nextRound()) {
      const outcomes = await exploreRound(next.tasks, { round, facts: next.facts }, { program, run, shard });
      lostWorkers ||= outcomes.some(({ origin }) => origin === 'lost');
      planner.accept(outcomes.map(({ exploration }) => exploration));
      statistics.add('rounds', 1);
    }
  });
  const { coverage, notices, graphs } = resultsOf(program.flow, planner);
  const whole = programPrintout(program.flow, shard.index === 1 ? toolkit.checkers : []);
  const declared = program.flow.program.functions.map(({ declaration, definition }) => ({
    identity: declaration,
    hasBody: definition !== undefined && definition.origin !== 'system',
  }));
  return {
    diagnostics: planner.history.flatMap(({ exploration }) => exploration.diagnostics),
    coverage,
    ruleNotices: [...toolkit.rules.notices(declared), ...explorationNotices(planner)],
    printed: [...whole.notices, ...notices],
    graphs: [...whole.graphs, ...graphs],
    provenance: toolkit.settings.isMapping
      ? {
          uses: planner.history.flatMap(({ exploration }) => exploration.uses ?? []),
          functions: writtenFunctions(program.flow.graph),
        }
      : undefined,
    lostWorkers,
  };
}

/**
 * A shard reports only on its own tasks. But it needs what the others tell the planner, so it runs them too, and last,
 * when they may already be in a cache that the shards share.
 */
async function exploreRound(
  tasks: readonly Task[],
  context: RoundContext,
  { program, run, shard }: { program: LinkedProgram; run: Run; shard: Shard },
): Promise<Outcome[]> {
  const { pool, progress, statistics } = run;
  const costOf = (task: Task): number => expectedCost(program.flow, task);
  const own = new Set(tasks.filter((_, position) => isInShard(position, shard)));
  const foreign = tasks.filter((task) => !own.has(task));
  const byCost = (left: Task, right: Task): number => costOf(right) - costOf(left);
  // A worker would take longer to link the program than this process takes to find these.
  const byTask = new Map([...own].map((task) => [task, program.lookUp(task, context)]));
  const jobs = [...[...own].filter((task) => !byTask.get(task)).sort(byCost), ...foreign.sort(byCost).reverse()];
  progress?.begin(`Exploring, round ${context.round}`, jobs.length);
  const results = await pool.run<Task, Outcome>({
    context: { kind: 'explore', ...context },
    jobs,
    isIsolated: run.isolatesPlugins,
    patience: program.linkMilliseconds,
    run: (task) => program.explore(task, context),
    read: readJson,
    lose: (_, cause) => ({ exploration: { ...NOT_EXPLORED, failure: `its worker ${cause}` }, origin: 'lost' }),
    onResult: () => progress?.advance(),
  });
  const explored = results.filter(({ origin }) => origin === 'engine');
  statistics.add('explorations', explored.length);
  jobs.forEach((task, index) => byTask.set(task, results[index]));
  statistics.add(
    'explorations from the cache',
    [...byTask.values()].filter((outcome) => outcome?.origin === 'cache').length,
  );
  statistics.add('explorations over budget', explored.filter(({ exploration }) => exploration.isOverBudget).length);
  statistics.add(
    'functions inlined',
    explored.reduce((sum, { exploration }) => sum + Math.max(0, exploration.entered.length - 1), 0),
  );
  statistics.add(
    'steps',
    explored.reduce((sum, { exploration }) => sum + exploration.steps, 0),
  );

  return tasks.map((task) => {
    const outcome = byTask.get(task)!;
    return own.has(task) ? outcome : { ...outcome, exploration: { ...outcome.exploration, ...NOTHING_TO_REPORT } };
  });
}

/** Decides only the order of the jobs. The budget limits what the callees can add, but grows with the entry itself. */
function expectedCost({ program, effects }: ProgramFlow, task: Task): number {
  const entry = program.functions[task.function];
  return Math.min(effects.of(entry).cost, MAX_COST_OF_CALLEES) + ENTRY_WEIGHT * entry.definition!.flow.instructionCount;
}
