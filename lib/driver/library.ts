// The functions of the library API. All of this is public.
import { resolve } from 'node:path';
import { InputError } from '../base/errors.js';
import type { Confidence } from '../base/finding.js';
import type { ProvenanceMap } from '../map/model.js';
import { isFolder, realPath } from '../project/paths.js';
import { loadProject, projectOfText, type Project } from '../project/project.js';
import { readBaseline } from '../report/baseline.js';
import { buildReport } from '../report/build.js';
import { formatFailure } from '../report/verify/failure.js';
import type { TranslationUnit } from '../syntax/tree.js';
import { analyseFiles } from './analysis.js';
import { DEFAULT_CACHE_BYTES, type CacheSettings } from './cache/store.js';
import { checkCode, checkOptions } from './library-options.js';
import { instantiate } from './plugins/load.js';
import type { Plugin, PluginFactory, Result } from './plugins/plugin.js';
import { withRun } from './run.js';
import { settingsOf, type Wishes } from './settings.js';
import { loadToolkit } from './toolkit.js';

export interface Options {
  /** Relative paths start here. By default, the process's. */
  readonly workingFolder?: string;
  /** Compiler flags for every file. They replace a database. */
  readonly flags?: readonly string[];
  /** Files of YAML rules. */
  readonly config?: readonly string[];
  readonly abiLists?: readonly string[];
  readonly enable?: readonly string[];
  readonly disable?: readonly string[];
  readonly strict?: boolean;
  /** Names of files or packages, or the plugins themselves. With one of those, there are no workers and no cache. */
  readonly plugins?: readonly (string | Plugin | PluginFactory)[];
  readonly pluginArguments?: Readonly<Record<string, string>>;
}

export interface ProjectOptions extends Options {
  readonly paths?: readonly string[];
  /** A compilation database, or the folder that holds it. */
  readonly database?: string;
  readonly jobs?: number;
  /** Without it, no cache is used. */
  readonly cacheFolder?: string;
  readonly minConfidence?: Confidence;
  readonly exclude?: readonly string[];
  readonly baseline?: string;
}

export interface CodeOptions extends Options {
  /** Its extension decides the language. By default `input.c`. */
  readonly fileName?: string;
}

export type MapOptions = Pick<
  ProjectOptions,
  'workingFolder' | 'paths' | 'database' | 'flags' | 'config' | 'abiLists' | 'jobs' | 'cacheFolder'
>;

export interface MapResult extends Omit<ProvenanceMap, 'parts'> {
  readonly notices: readonly string[];
}

export interface Verification {
  readonly passed: boolean;
  /** What was expected and not seen, and the reverse. Empty if it passed. */
  readonly failure: string;
}

const DEFAULT_FILE_NAME = 'input.c';

/** Analyses files, folders or a database, as `taintscan check` does. Wrong input rejects with an `InputError`. */
export async function analyse(options: ProjectOptions = {}): Promise<Result> {
  checkOptions(options);
  const workingFolder = workingFolderOf(options);
  const { paths = [], database, flags } = options;
  return resultOf(loadProject({ workingFolder, paths, database, flags }), options, workingFolder);
}

/** Analyses one source file that exists in memory only. It reads no `taintscan.yaml`. */
export async function analyseCode(code: string, options: CodeOptions = {}): Promise<Result> {
  checkCode(code, options);
  return resultOf(projectOfCode(code, options), { ...options, jobs: 1 }, null);
}

/** Shows which input reaches which function, as `taintscan map` does. */
export async function mapInput(options: MapOptions = {}): Promise<MapResult> {
  checkOptions(options);
  const { mapFiles } = await import('./mapping.js');
  const workingFolder = workingFolderOf(options);
  const { paths = [], database, flags, jobs } = options;
  const project = loadProject({ workingFolder, paths, database, flags });
  const toolkit = await loadToolkit(settingsOf({ ...wishesOf(options), isMapping: true }, workingFolder));
  const { map, notices } = await withRun(toolkit, { jobs, cache: cacheOf(options) }, (run) =>
    mapFiles(project, run, workingFolder),
  );
  return { ...map, notices: [...toolkit.notices, ...project.notices, ...notices] };
}

/** Compares the diagnostics of `code` with its `expected-warning` comments, as `taintscan verify` does. */
export async function verifyCode(code: string, options: CodeOptions = {}): Promise<Verification> {
  checkCode(code, options);
  const { Verifier } = await import('./verify/verifier.js');
  const workingFolder = workingFolderOf(options);
  const file = resolve(workingFolder, options.fileName ?? DEFAULT_FILE_NAME);
  const request = { workingFolder, wishes: wishesOf(options), flags: options.flags, texts: new Map([[file, code]]) };
  const verdicts = await new Verifier({ ...request, plugins: await givenPlugins(options) }).verify([file]);
  return {
    passed: verdicts.every(({ result }) => result.passed),
    failure: verdicts.map(({ result }) => formatFailure(result, { root: workingFolder, colour: false })).join(''),
  };
}

/** The typed syntax tree of one source file that exists in memory only. */
export async function parseCode(
  code: string,
  options: Pick<CodeOptions, 'fileName' | 'flags' | 'workingFolder'> = {},
): Promise<TranslationUnit> {
  checkCode(code, options);
  const { Translator } = await import('./translator.js');
  return new Translator().parse(projectOfCode(code, options).compilations[0]);
}

function workingFolderOf({ workingFolder }: Options): string {
  const folder = resolve(workingFolder ?? '');
  if (!isFolder(folder)) throw new InputError(`the working folder ${folder} is not a folder`);
  return realPath(folder);
}

function cacheOf(options: ProjectOptions): CacheSettings | undefined {
  const { cacheFolder } = options;
  return cacheFolder === undefined
    ? undefined
    : { folder: resolve(workingFolderOf(options), cacheFolder), maxBytes: DEFAULT_CACHE_BYTES };
}

function projectOfCode(code: string, options: CodeOptions): Project {
  return projectOfText(
    { [options.fileName ?? DEFAULT_FILE_NAME]: code },
    options.flags ?? [],
    workingFolderOf(options),
  );
}

function wishesOf({ config, abiLists, enable, disable, strict, plugins = [], pluginArguments }: Options): Wishes {
  const load = plugins.filter((plugin) => typeof plugin === 'string');
  return { config, abiList: abiLists, enable, disable, strict, load, pluginArg: pluginArguments };
}

function givenPlugins({ plugins = [], pluginArguments = {} }: Options): Promise<Plugin[]> {
  const given = plugins.filter((plugin) => typeof plugin !== 'string');
  return Promise.all(given.map((plugin) => instantiate(plugin, pluginArguments)));
}

async function resultOf(project: Project, options: ProjectOptions, configFolder: string | null): Promise<Result> {
  const root = workingFolderOf(options);
  const { jobs, minConfidence, exclude } = options;
  const baseline = options.baseline === undefined ? undefined : readBaseline(resolve(root, options.baseline));
  const toolkit = await loadToolkit(settingsOf(wishesOf(options), root, configFolder), await givenPlugins(options));
  const analysis = await withRun(toolkit, { jobs, cache: cacheOf(options) }, (run) =>
    analyseFiles(project.compilations, run),
  );
  const notices = [...toolkit.notices, ...project.notices, ...analysis.printed, ...analysis.notices];
  const texts = new Map(project.compilations.flatMap(({ file, text }) => (text === undefined ? [] : [[file, text]])));
  const selection = { root, minConfidence, exclude, baseline, paths: project.focus, texts };
  const report = buildReport(analysis.diagnostics, analysis.coverage, {
    ...selection,
    notify: (notice) => notices.push(notice),
  });
  return { findings: report.findings, coverage: report.coverage, summaries: analysis.summaries, notices };
}
