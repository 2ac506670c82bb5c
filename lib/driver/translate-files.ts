// The first stage: every file through the front end, from the cache where possible.
import { statSync } from 'node:fs';
import { getHeapStatistics } from 'node:v8';
import type { Compilation } from '../project/compilation.js';
import { isFile } from '../project/paths.js';
import { FileCache } from './cache/file-cache.js';
import { readTranslation } from './cache/stored-translation.js';
import type { Run } from './run.js';
import { failedTranslation, type Translation } from './translation.js';
import type { Translator } from './translator.js';

/** What a file's headers are reckoned to cost, and the work that pays for a process, in bytes of source. */
const HEADER_BYTES = 10_000;
const BYTES_PER_PROCESS = 100_000;

/** A generous bound on the heap that one byte of source, or one token, can take up. */
const HEAP_PER_TOKEN = 2000;

export function fileCacheOf({ store, toolkit }: Pick<Run, 'store' | 'toolkit'>): FileCache | undefined {
  return store && new FileCache(store, toolkit.translationKey());
}

/** `digests` says which files the cache holds, if the caller has looked already. */
export async function translateFiles(
  compilations: readonly Compilation[],
  run: Run,
  cache: FileCache | undefined = fileCacheOf(run),
  digests: readonly (string | undefined)[] = compilations.map((compilation) => cache?.digestOf(compilation)),
): Promise<Translation[]> {
  const cached = digests.map((digest) => (digest === undefined ? undefined : cache?.load(digest)));
  const missing = compilations.filter((_, index) => cached[index] === undefined);
  run.statistics.add('files from the cache', compilations.length - missing.length);
  run.statistics.add('files translated', missing.length);
  const fresh = missing.length > 0 ? await translateAfresh(missing, run, cache) : undefined;
  return compilations.map((compilation, index) => cached[index] ?? fresh!.get(compilation)!);
}

async function translateAfresh(
  compilations: readonly Compilation[],
  { pool, toolkit, progress, hasWorkers, isolatesPlugins }: Run,
  cache: FileCache | undefined,
): Promise<Map<Compilation, Translation>> {
  const sized = compilations.map((compilation) => ({ compilation, size: sizeOf(compilation) }));
  sized.sort((left, right) => right.size - left.size);
  // A file that could exhaust the heap goes to a worker, where that costs only the file.
  const maxTokens = hasWorkers ? getHeapStatistics().heap_size_limit / HEAP_PER_TOKEN : Infinity;
  const isIsolated = isolatesPlugins || sized[0].size > maxTokens;
  const work = sized.reduce((sum, { size }) => sum + size + HEADER_BYTES, 0);
  await pool.prepare(Math.min(sized.length, Math.ceil(work / BYTES_PER_PROCESS)), isIsolated);

  // Loaded only now, while the workers start.
  const { Translator, TOO_LARGE } = await import('./translator.js');
  let translator: Translator | undefined;
  const translations = new Map<Compilation, Translation>();
  const translate = async (jobs: readonly Compilation[], isIsolated: boolean): Promise<void> => {
    const results = await pool.run({
      context: { kind: 'translate' },
      jobs,
      isIsolated,
      run: (compilation) => (translator ??= new Translator({ cache, maxTokens })).translate(compilation, toolkit),
      read: readTranslation,
      lose: ({ file }, cause) => failedTranslation(file, `its worker ${cause}`),
      onResult: () => progress?.advance(),
    });
    jobs.forEach((compilation, index) => translations.set(compilation, results[index]));
  };
  progress?.begin('Reading', compilations.length);
  await translate(
    sized.map(({ compilation }) => compilation),
    isIsolated,
  );
  await translate(
    compilations.filter((compilation) => translations.get(compilation)?.failure === TOO_LARGE),
    true,
  );
  return translations;
}

function sizeOf({ file, text }: Compilation): number {
  return text?.length ?? (isFile(file) ? statSync(file).size : 0);
}
