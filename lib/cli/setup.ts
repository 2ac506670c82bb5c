// From a command's options to what the driver takes.
import { resolve } from 'node:path';
import { DEFAULT_CACHE_BYTES, defaultCacheFolder, type CacheSettings } from '../driver/cache/store.js';
import { takeClangOptions } from '../driver/clang-options.js';
import { withRun, type Run } from '../driver/run.js';
import { settingsOf, type Wishes } from '../driver/settings.js';
import { loadToolkit, type Toolkit } from '../driver/toolkit.js';
import { loadProject, type Project } from '../project/project.js';
import { printNotice, printText } from './messages.js';
import type { Operands, ProjectOptions, WorkOptions } from './options.js';
import { progressBar } from './progress-bar.js';

/** The flags after `--` may hold analyzer options, as a command line for clang does. They move to `clang`. */
export function withoutAnalyzerFlags({ tail, clang }: Operands): Operands {
  return { clang, tail: tail && takeClangOptions(tail, clang) };
}

export async function toolkitFor(wishes: Wishes, { clang }: Operands): Promise<Toolkit> {
  const toolkit = await loadToolkit(settingsOf({ ...wishes, clang }, process.cwd()));
  for (const notice of toolkit.notices) printNotice(notice);
  return toolkit;
}

export function projectFor(paths: readonly string[], options: ProjectOptions, { tail }: Operands): Project {
  const project = loadProject({ workingFolder: process.cwd(), paths, database: options.buildPath, flags: tail });
  for (const notice of project.notices) printNotice(notice);
  return project;
}

function cacheFor({ cache, cacheDir, cacheSize }: WorkOptions): CacheSettings | undefined {
  if (cache === false || (cacheDir === undefined && process.env.TAINTSCAN_NO_CACHE)) return undefined;
  const maxBytes = cacheSize === undefined ? DEFAULT_CACHE_BYTES : cacheSize * 1024 ** 2;
  return { folder: resolve(cacheDir ?? defaultCacheFolder()), maxBytes };
}

/** Runs `work` with workers, the cache and a progress bar. */
export async function runWith<T>(
  toolkit: Toolkit,
  options: WorkOptions,
  { clang }: Operands,
  work: (run: Run) => Promise<T>,
): Promise<T> {
  const progress = await progressBar();
  return withRun(toolkit, { jobs: options.jobs, cache: cacheFor(options), progress }, async (run) => {
    const result = await work(run);
    progress?.end();
    const { store, statistics, pool } = run;
    if (store?.writeFailure)
      printNotice(`cannot write to the cache in ${store.settings.folder}: ${store.writeFailure}`);
    statistics.add('workers', pool.workerCount);
    statistics.add('jobs done by workers', pool.jobsOfWorkers);
    statistics.add('peak memory MiB', pool.peakBytes() / 1024 ** 2);
    if (options.stats || clang.wantsStatistics) printStatistics(statistics.values);
    return result;
  });
}

export function printStatistics(values: ReadonlyMap<string, number>): void {
  const lines = [...values].map(([name, value]) => `${String(Math.round(value)).padStart(10)} ${name}`);
  printText(['Statistics:', ...lines].join('\n'));
}
