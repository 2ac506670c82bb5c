import { join, resolve } from 'node:path';
import { ancestorsOf, isFile } from '../project/paths.js';
import type { CheckerChoice } from './checker-names.js';
import { noClangOptions, type ClangOptions } from './clang-options.js';

export const DEFAULT_CONFIG_NAME = 'taintscan.yaml';

/** What the user asked for, as the command line and the library give it. */
export interface Wishes {
  readonly config?: readonly string[];
  readonly abiList?: readonly string[];
  readonly enable?: readonly string[];
  readonly disable?: readonly string[];
  readonly strict?: boolean;
  readonly load?: readonly string[];
  readonly pluginArg?: Readonly<Record<string, string>>;
  /** False explores every entry point, without the flow pass's advice. */
  readonly flow?: boolean;
  readonly isMapping?: boolean;
  readonly clang?: ClangOptions;
}

/** All that decides what a run finds, as plain data, so that each worker can set itself up alike. */
export interface Settings {
  readonly workingFolder: string;
  readonly configFiles: readonly string[];
  readonly abiLists: readonly string[];
  readonly checkers: CheckerChoice;
  readonly plugins: readonly string[];
  readonly pluginArguments: Readonly<Record<string, string>>;
  readonly analyzerConfig: Readonly<Record<string, string>>;
  readonly ignoredOptions: readonly string[];
  readonly usesFlow: boolean;
  /** Whether to map where input goes, instead of running checkers. */
  readonly isMapping: boolean;
}

/** `configFolder` is where the search for the default rules starts; null reads none. */
export function settingsOf(
  wishes: Wishes,
  workingFolder: string,
  configFolder: string | null = workingFolder,
): Settings {
  const { clang = noClangOptions(), config = [], abiList = [], enable = [], disable = [] } = wishes;
  const folders = configFolder === null ? [] : ancestorsOf(configFolder);
  const found = folders.map((folder) => join(folder, DEFAULT_CONFIG_NAME)).find(isFile);
  const absolute = (file: string): string => resolve(workingFolder, file);
  return {
    workingFolder,
    configFiles: [...(found === undefined ? [] : [found]), ...config, ...clang.configFiles].map(absolute),
    abiLists: abiList.map(absolute),
    checkers: {
      enable: [...enable, ...clang.enable],
      disable: [...disable, ...clang.disable],
      fromClang: [...clang.enable, ...clang.disable],
      keepsDefaults: !clang.disablesDefaults,
      strict: wishes.strict ?? false,
    },
    plugins: wishes.load ?? [],
    pluginArguments: wishes.pluginArg ?? {},
    analyzerConfig: clang.config,
    ignoredOptions: clang.ignored,
    usesFlow: wishes.flow ?? true,
    isMapping: wishes.isMapping ?? false,
  };
}
