// A worker process. It follows the pool's orders one after another, until its parent ends it or goes away.
import { Console } from 'node:console';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Task } from '../flow/task.js';
import type { Compilation } from '../project/compilation.js';
import { Store, type CacheSettings } from './cache/store.js';
import { encodeTranslation, readTranslation } from './cache/stored-translation.js';
import type { LinkedProgram, RoundContext } from './linked-program.js';
import { Board, readJson } from './pool/board.js';
import type { Completion, Order } from './pool/worker-process.js';
import type { Settings } from './settings.js';
import { loadToolkit, type Toolkit } from './toolkit.js';
import { fileCacheOf } from './translate-files.js';
import type { Translator } from './translator.js';
import { tuneOptimiser } from './tuning.js';

type Briefing =
  | { readonly kind: 'settings'; readonly settings: Settings; readonly cache?: CacheSettings }
  | { readonly kind: 'program'; readonly translations: readonly string[] };

type Work =
  | { readonly kind: 'translate'; readonly jobs: readonly Compilation[] }
  | ({ readonly kind: 'explore'; readonly jobs: readonly Task[] } & RoundContext);

class Worker {
  private toolkit!: Toolkit;
  private store?: Store;
  private translator?: Translator;
  private program!: LinkedProgram;

  constructor(private readonly scratchFolder: string) {}

  async follow(order: Order): Promise<void> {
    if (order.kind === 'briefing') await this.absorb(readJson<Briefing>(order.path));
    else await this.work(readJson<Work>(order.path), new Board(this.scratchFolder, order.batch));
  }

  private async absorb(briefing: Briefing): Promise<void> {
    if (briefing.kind === 'settings') {
      this.toolkit = await loadToolkit(briefing.settings);
      this.store = briefing.cache && new Store(briefing.cache);
    } else {
      this.translator = undefined;
      const { LinkedProgram } = await import('./linked-program.js');
      this.program = new LinkedProgram(briefing.translations.map(readTranslation), this.toolkit, this.store);
    }
  }

  private async work(work: Work, board: Board): Promise<void> {
    if (work.kind === 'explore')
      return this.takeJobs(work.jobs, board, (task) => JSON.stringify(this.program.explore(task, work)));
    const { Translator } = await import('./translator.js');
    const { toolkit, store } = this;
    const translator = (this.translator ??= new Translator({ cache: fileCacheOf({ toolkit, store }) }));
    return this.takeJobs(work.jobs, board, (compilation) =>
      encodeTranslation(translator.translate(compilation, toolkit)),
    );
  }

  private async takeJobs<Job>(jobs: readonly Job[], board: Board, run: (job: Job) => string): Promise<void> {
    for (const [index, job] of jobs.entries()) {
      if (!board.claim(index)) continue;
      board.post(index, run(job));
      const completion: Completion = { batch: board.batch, index, peakBytes: process.resourceUsage().maxRSS * 1024 };
      process.send?.(completion, () => {});
      await nextTurn();
    }
  }
}

export function serve(scratchFolder: string): void {
  tuneOptimiser();
  // The parent keeps standard error to learn why we died, so a plugin's messages take the other way.
  globalThis.console = new Console(process.stdout);
  process.on('disconnect', () => process.exit());
  const worker = new Worker(scratchFolder);
  let orders = Promise.resolve();
  process.on('message', (order: Order) => (orders = orders.then(() => worker.follow(order))));
}
