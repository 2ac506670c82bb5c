// The checkers, rules and plugins that the settings stand for. Each process loads its own.
import { BUILT_IN_CHECKERS } from '../../checkers/index.js';
import { InputError } from '../base/errors.js';
import type { CheckerInfo } from '../base/finding.js';
import type { Checker } from '../checker/api.js';
import { needsMarks } from '../engine/explorer.js';
import type { EngineOptions } from '../engine/options.js';
import { loadRules, type LoadedRules } from '../rules/load.js';
import { hashOf } from './cache/store.js';
import { chooseCheckers } from './checker-names.js';
import { engineOptionsOf } from './engine-options.js';
import { wantsSyntax } from './plugins/actions.js';
import { loadPlugin, type LoadedPlugin } from './plugins/load.js';
import type { Plugin } from './plugins/plugin.js';
import type { Settings } from './settings.js';
import { buildIdentity } from './version.js';

export class Toolkit {
  readonly plugins: readonly Plugin[];
  readonly knownCheckers: readonly Checker[];
  /** Those that are on. */
  readonly checkers: readonly Checker[];
  readonly rules: LoadedRules;
  readonly engineOptions: EngineOptions;
  readonly notices: string[] = [];
  /** Whether another process can make the same toolkit from `settings` alone. */
  readonly canBeCopied: boolean;

  constructor(
    readonly settings: Settings,
    private readonly loaded: readonly LoadedPlugin[],
    given: readonly Plugin[],
  ) {
    const notify = (notice: string): void => void this.notices.push(notice);
    this.plugins = [...loaded.map(({ plugin }) => plugin), ...given];
    this.canBeCopied = given.length === 0;
    this.knownCheckers = withPluginCheckers(BUILT_IN_CHECKERS, this.plugins);
    this.checkers = settings.isMapping ? [] : chooseCheckers(this.knownCheckers, settings.checkers, notify);
    const checkerNames = this.knownCheckers.map(({ name }) => name);
    this.rules = loadRules({ configFiles: settings.configFiles, abiLists: settings.abiLists, checkerNames });
    this.engineOptions = { ...engineOptionsOf(settings, notify), recordsUses: settings.isMapping };
    if (settings.ignoredOptions.length > 0) {
      notify(`taintscan does not have these options of clang, and skips them: ${settings.ignoredOptions.join(', ')}`);
    }
  }

  get needsMarks(): boolean {
    return needsMarks(this.checkers);
  }

  get descriptions(): readonly CheckerInfo[] {
    return this.knownCheckers;
  }

  /** Covers all that a file's translation depends on, apart from the file, its flags and its headers. */
  translationKey(): string {
    return hashOf(buildIdentity(), this.summaryOptions());
  }

  /** The part of that which stays the same from one release to the next. */
  summaryOptions(): string {
    return JSON.stringify({ marks: this.needsMarks, plugins: wantsSyntax(this.plugins) ? this.pluginKey() : null });
  }

  /** Covers all that findings depend on, apart from the translations. */
  findingsKey(): string {
    const options = [this.checkers.map(({ name }) => name), this.engineOptions];
    return hashOf(this.translationKey(), this.pluginKey(), this.rules.digest(), JSON.stringify(options));
  }

  private pluginKey(): string {
    return JSON.stringify([this.loaded.map(({ digest }) => digest), this.settings.pluginArguments]);
  }
}

/** `given` are plugins that a program passes as objects. */
export async function loadToolkit(settings: Settings, given: readonly Plugin[] = []): Promise<Toolkit> {
  const { plugins, pluginArguments, workingFolder } = settings;
  if (plugins.length + given.length === 0 && Object.keys(pluginArguments).length > 0) {
    throw new InputError('--plugin-arg needs a plugin: name one with --load');
  }
  const loaded: LoadedPlugin[] = [];
  for (const name of new Set(plugins)) loaded.push(await loadPlugin(name, workingFolder, pluginArguments));
  return new Toolkit(settings, loaded, given);
}

function withPluginCheckers(builtIn: readonly Checker[], plugins: readonly Plugin[]): Checker[] {
  const checkers = [...builtIn];
  for (const plugin of plugins) {
    for (const checker of plugin.checkers ?? []) {
      if (checkers.some(({ name }) => name === checker.name)) {
        throw new InputError(`the plugin ${plugin.name} defines ${checker.name}, but that name is taken`);
      }
      checkers.push(checker);
    }
  }
  return checkers;
}
