// Joins the stages: files in, diagnostics and coverage out.
import type { Coverage, Gap } from '../base/coverage.js';
import type { Diagnostic } from '../base/finding.js';
import type { Location } from '../base/location.js';
import type { Provenance } from '../flow/provenance.js';
import type { Compilation } from '../project/compilation.js';
import { hashOf } from './cache/store.js';
import { withHashDumps } from './hash-dump.js';
import { combinePluginOutputs, withPluginNamed } from './plugins/actions.js';
import type { FileSummary } from './plugins/plugin.js';
import type { Run } from './run.js';
import { WHOLE, type Shard } from './shard.js';
import { fileCacheOf, translateFiles } from './translate-files.js';
import type { Translation } from './translation.js';

const MAX_LISTED_PROBLEMS = 5;

/** Plain data, with absolute paths, before anything is hidden or merged. */
export interface Analysis {
  readonly diagnostics: readonly Diagnostic[];
  readonly coverage: Coverage;
  readonly notices: readonly string[];
  /** What debug checkers and plugins wrote for standard error. */
  readonly printed: readonly string[];
  /** Graphviz files from debug checkers. */
  readonly graphs: readonly { readonly name: string; readonly text: string }[];
  readonly summaries: Readonly<Record<string, readonly FileSummary[]>>;
  /** Only for `map`. */
  readonly provenance?: Provenance;
}

/** When nothing has changed since an earlier run, no translation is even read. */
export async function analyseFiles(
  compilations: readonly Compilation[],
  run: Run,
  shard: Shard = WHOLE,
): Promise<Analysis> {
  const { store, statistics } = run;
  const cache = fileCacheOf(run);
  const digests = await statistics.time('cache look-up', () => compilations.map((one) => cache?.digestOf(one)));
  const key = keyOfRun(digests, run, shard);
  const known = key === undefined ? undefined : store?.read<Analysis>(key);
  if (known) {
    statistics.add('runs from the cache', 1);
    return known;
  }
  const translations = await statistics.time('front end', () => translateFiles(compilations, run, cache, digests));
  const texts = new Map(compilations.flatMap(({ file, text }) => (text === undefined ? [] : [[file, text]])));
  const { analysis, isRepeatable } = await analyse(translations, run, shard, texts);
  const newKey = keyOfRun(
    translations.map(({ digest }) => digest),
    run,
    shard,
  );
  if (newKey !== undefined && isRepeatable) store?.write(newKey, JSON.stringify(analysis));
  return analysis;
}

/** `texts` holds the sources that exist only in memory. */
export async function analyseTranslations(
  translations: readonly Translation[],
  run: Run,
  shard: Shard = WHOLE,
  texts?: ReadonlyMap<string, string>,
): Promise<Analysis> {
  return (await analyse(translations, run, shard, texts)).analysis;
}

function keyOfRun(digests: readonly (string | undefined)[], { toolkit }: Run, shard: Shard): string | undefined {
  if (digests.includes(undefined)) return undefined;
  // Notices about rules name their files, which the digest of the rules leaves out.
  const { configFiles, abiLists } = toolkit.settings;
  return hashOf('run', toolkit.findingsKey(), JSON.stringify([shard, configFiles, abiLists, digests]));
}

async function analyse(
  translations: readonly Translation[],
  run: Run,
  shard: Shard,
  texts: ReadonlyMap<string, string> | undefined,
): Promise<{ analysis: Analysis; isRepeatable: boolean }> {
  const { exploreProgram } = await import('./explore-program.js');
  const explored = await exploreProgram(translations, run, shard);
  const fromPlugins = combinePluginOutputs(
    run.toolkit.plugins,
    translations.flatMap((one) => one.fromPlugins ?? []),
  );
  const failures = translations.flatMap(({ file, failure }): Gap[] =>
    failure === undefined ? [] : [{ kind: 'file-failed', file, line: 1, column: 1, name: '', reason: failure }],
  );
  const countFiles = (items: readonly { file: string }[]): number => new Set(items.map(({ file }) => file)).size;
  const isFirst = shard.index === 1;
  const analysis: Analysis = {
    diagnostics: [...withHashDumps(explored.diagnostics, texts), ...(isFirst ? fromPlugins.diagnostics : [])],
    coverage: {
      ...explored.coverage,
      files: countFiles(translations),
      filesFailed: countFiles(failures),
      missingHeaders: translations.flatMap(({ missingHeaders }) => missingHeaders),
      gaps: [
        ...failures,
        ...explored.coverage.gaps.map((gap) => withPluginNamed(gap, run.toolkit.plugins)),
        ...fromPlugins.gaps,
      ],
    },
    notices: [
      ...problemNotices(translations),
      ...explored.ruleNotices.map(({ location, message }) => placed(location, message)),
    ],
    printed: [...(isFirst ? fromPlugins.printed : []), ...explored.printed],
    graphs: explored.graphs,
    summaries: fromPlugins.summaries,
    provenance: explored.provenance,
  };
  return { analysis, isRepeatable: !explored.lostWorkers };
}

function placed(location: Location | undefined, message: string): string {
  return location ? `${location.file}:${location.line}:${location.column}: ${message}` : message;
}

/** An `#error` usually means that a flag is missing. Missing headers are listed with the coverage instead. */
function problemNotices(translations: readonly Translation[]): string[] {
  const errors = translations
    .flatMap(({ problems }) => problems)
    .filter(({ severity, message }) => severity === 'error' && !message.endsWith('file not found'));
  const notices = [
    ...new Set(errors.map((error) => placed(error, `the preprocessor went on after: ${error.message}`))),
  ];
  const unlisted = notices.length - MAX_LISTED_PROBLEMS;
  return unlisted > 0 ? [...notices.slice(0, MAX_LISTED_PROBLEMS), `${unlisted} more preprocessor errors`] : notices;
}
