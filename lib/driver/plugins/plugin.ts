// What a plugin is. All of this is public.
import type { Coverage } from '../../base/coverage.js';
import type { Finding } from '../../base/finding.js';
import type { Location } from '../../base/location.js';
import type { Checker } from '../../checker/api.js';
import type { TranslationUnit } from '../../syntax/tree.js';

export interface PluginContext {
  /** Adds a finding under the name of the action or extractor. */
  report(location: Location, message: string): void;
  /** Writes a line to standard error. Lines come in the order of the files, for any number of workers. */
  print(line: string): void;
}

/** Runs over the typed syntax tree of each file. */
export interface Action {
  readonly name: string;
  run(unit: TranslationUnit, context: PluginContext): void;
}

export interface FileSummary<Summary = unknown> {
  readonly file: string;
  readonly summary: Summary;
}

/** Takes facts from each file, which are cached and sharded with it, and then looks at those of the whole program. */
export interface Extractor<Summary = unknown> {
  readonly name: string;
  /** The result must survive JSON. */
  extract(unit: TranslationUnit): Summary;
  combine?(summaries: readonly FileSummary<Summary>[], context: PluginContext): void;
}

/** The outcome of a run. Files under the working folder are relative to it. */
export interface Result {
  readonly findings: readonly Finding[];
  readonly coverage: Coverage;
  /** By the name of the extractor. */
  readonly summaries: Readonly<Record<string, readonly FileSummary[]>>;
  /** What the command line writes to standard error. */
  readonly notices: readonly string[];
}

/** Chosen with `--format NAME`. */
export interface Format {
  readonly name: string;
  render(result: Result): string;
}

export interface Plugin {
  readonly name: string;
  readonly checkers?: readonly Checker[];
  readonly actions?: readonly Action[];
  readonly extractors?: readonly Extractor[];
  readonly formats?: readonly Format[];
}

/** Receives the `--plugin-arg` values. It is called once in each process. */
export type PluginFactory = (pluginArguments: Readonly<Record<string, string>>) => Plugin | Promise<Plugin>;

/** Gives its argument back, and lets an editor check it. */
export function definePlugin<T extends Plugin | PluginFactory>(plugin: T): T {
  return plugin;
}
