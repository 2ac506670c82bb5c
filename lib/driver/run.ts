// What the stages of one run share.
import { availableParallelism, totalmem } from 'node:os';
import { Store, type CacheSettings } from './cache/store.js';
import { Pool } from './pool/pool.js';
import type { Toolkit } from './toolkit.js';

/** Each process holds the whole linked program. */
const BYTES_PER_PROCESS = 768 * 1024 ** 2;

export interface Progress {
  begin(stage: string, total: number): void;
  advance(): void;
  end(): void;
}

export interface RunOptions {
  /** How many processes may compute at once. */
  readonly jobs?: number;
  /** Starts no workers, even for plugins or huge files. */
  readonly staysInProcess?: boolean;
  readonly cache?: CacheSettings;
  readonly progress?: Progress;
}

/** Counts, and times in milliseconds, in the order in which they came about. */
export class Statistics {
  readonly values = new Map<string, number>();

  add(name: string, amount: number): void {
    this.values.set(name, (this.values.get(name) ?? 0) + amount);
  }

  async time<T>(stage: string, work: () => T | Promise<T>): Promise<T> {
    const started = performance.now();
    const result = await work();
    this.add(`${stage} ms`, performance.now() - started);
    return result;
  }
}

export interface Run {
  readonly toolkit: Toolkit;
  readonly pool: Pool;
  readonly hasWorkers: boolean;
  /** Whether foreign code is to be kept out of this process. */
  readonly isolatesPlugins: boolean;
  readonly store?: Store;
  readonly progress?: Progress;
  readonly statistics: Statistics;
}

function defaultJobs(): number {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return Math.max(1, Math.min(availableParallelism(), Math.floor(memory / BYTES_PER_PROCESS)));
}

/** Ends the workers, however `work` ends. */
export async function withRun<T>(toolkit: Toolkit, options: RunOptions, work: (run: Run) => Promise<T>): Promise<T> {
  const { settings } = toolkit;
  // Plugins that were given as objects exist in this process only, and have no content to make a key from.
  const hasWorkers = toolkit.canBeCopied && !options.staysInProcess;
  const pool = new Pool(hasWorkers ? (options.jobs ?? defaultJobs()) : 1);
  const store = options.cache && toolkit.canBeCopied ? new Store(options.cache) : undefined;
  pool.brief(() => ({ kind: 'settings', settings, cache: store?.settings }));
  const statistics = new Statistics();
  try {
    const isolatesPlugins = hasWorkers && settings.plugins.length > 0;
    return await work({ toolkit, pool, hasWorkers, isolatesPlugins, store, progress: options.progress, statistics });
  } finally {
    options.progress?.end();
    pool.close();
    store?.trim();
  }
}
