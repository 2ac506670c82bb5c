// Clang's spellings of the analyzer's options, on our command line and in `RUN:` lines.
import { InputError } from '../base/errors.js';

export interface ClangOptions {
  readonly enable: string[];
  readonly disable: string[];
  readonly configFiles: string[];
  /** The other keys of `-analyzer-config`. */
  readonly config: Record<string, string>;
  readonly ignored: string[];
  wantsStatistics: boolean;
  disablesDefaults: boolean;
}

const ANALYZER_OPTION = /^--?(analyzer-[\w-]+|analyze-function|(?:en|dis)able-checker)(?:=(.*))?$/s;
const WRAPPERS = ['-Xclang', '-Xanalyzer'];

/** Options that are another spelling of a key of `-analyzer-config`. */
const CONFIG_OPTIONS: Readonly<Record<string, string>> = {
  'analyzer-max-loop': 'max-loop',
  'analyzer-max-nodes': 'max-nodes',
  'analyzer-inline-max-stack-depth': 'inline-max-stack-depth',
  'analyzer-ipa': 'ipa',
};

/** Options with a value that choose among clang's own machinery, of which we have one kind. */
const WITHOUT_MEANING = /^analyzer-(store|constraints|purge|output|inlining-mode|config-compatibility-mode)$/;
const WITH_VALUE = /^(analyzer-(checker|disable-checker|config|dump-egraph)|(en|dis)able-checker|analyze-function)$/;

export function noClangOptions(): ClangOptions {
  return {
    enable: [],
    disable: [],
    configFiles: [],
    config: {},
    ignored: [],
    wantsStatistics: false,
    disablesDefaults: false,
  };
}

/** Reads the analyzer option at `words[start]` into `options`. Gives the number of words that it took: 0 for another word. */
export function readClangOption(words: readonly string[], start: number, options: ClangOptions): number {
  const skipWrapper = (at: number): number => (WRAPPERS.includes(words[at]) ? at + 1 : at);
  let at = skipWrapper(start);
  const match = ANALYZER_OPTION.exec(words[at] ?? '');
  if (!match) return 0;
  const name = match[1];
  let value = match.at(2);
  if (value === undefined && (WITH_VALUE.test(name) || WITHOUT_MEANING.test(name) || name in CONFIG_OPTIONS)) {
    value = words.at((at = skipWrapper(at + 1)));
    if (value === undefined) throw new InputError(`-${name} needs a value`);
  }
  apply(options, name, value ?? '');
  return at + 1 - start;
}

/** Reads the analyzer's options out of a compiler's flags, and gives the rest. */
export function takeClangOptions(words: readonly string[], options: ClangOptions): string[] {
  const rest: string[] = [];
  for (let at = 0; at < words.length;) {
    const taken = readClangOption(words, at, options);
    if (taken === 0) rest.push(words[at]);
    at += Math.max(taken, 1);
  }
  return rest;
}

export function splitList(value: string): string[] {
  return value
    .split(',')
    .map((item) => item.trim())
    .filter((item) => item !== '');
}

function apply(options: ClangOptions, name: string, value: string): void {
  if (name === 'analyzer-checker' || name === 'enable-checker') options.enable.push(...splitList(value));
  else if (name.endsWith('disable-checker')) options.disable.push(...splitList(value));
  else if (name === 'analyzer-config') for (const setting of splitList(value)) configure(options, setting);
  else if (name === 'analyzer-stats') options.wantsStatistics = true;
  else if (name === 'analyzer-no-default-checks') options.disablesDefaults = true;
  else if (name === 'analyzer-disable-retry-exhausted') options.config['retry-exhausted'] = 'false';
  else if (name in CONFIG_OPTIONS) options.config[CONFIG_OPTIONS[name]] = value;
  else if (!WITHOUT_MEANING.test(name)) options.ignored.push(`-${name}`);
}

function configure(options: ClangOptions, setting: string): void {
  const match = /^([^=]+)=(.*)$/s.exec(setting);
  if (!match) throw new InputError(`-analyzer-config takes KEY=VALUE, and "${setting}" has no value`);
  const [, key, value] = match;
  if (/\.(TaintPropagation|GenericTaint):Config$/.test(key)) options.configFiles.push(value);
  else options.config[key] = value;
}
