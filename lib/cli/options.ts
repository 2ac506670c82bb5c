// The options that several commands share.
import { InvalidArgumentError, Option, type Command } from 'commander';
import { CONFIDENCES, type Confidence } from '../base/finding.js';
import { splitList, type ClangOptions } from '../driver/clang-options.js';
import type { Wishes } from '../driver/settings.js';
import { parseShard, type Shard } from '../driver/shard.js';

/** What is not an option of ours on a command line. */
export interface Operands {
  /** After `--`. For `build`, the build command. */
  readonly tail?: readonly string[];
  readonly clang: ClangOptions;
}

export interface ProjectOptions {
  readonly buildPath?: string;
}

export interface WorkOptions {
  readonly jobs?: number;
  readonly cache?: boolean;
  readonly cacheDir?: string;
  readonly cacheSize?: number;
  readonly stats?: boolean;
}

export interface OutputOptions {
  readonly format?: string;
  readonly output?: string;
}

export interface SelectionOptions {
  readonly minConfidence?: Confidence;
  readonly exclude?: readonly string[];
  readonly baseline?: string;
  readonly writeBaseline?: string;
}

export interface ShardOptions {
  readonly shard?: Shard;
}

export type AnalysisOptions = Wishes & WorkOptions & OutputOptions & SelectionOptions;

function append(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

function appendNames(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...splitList(value)];
}

function positiveInteger(value: string): number {
  if (!/^[1-9]\d{0,8}$/.test(value)) throw new InvalidArgumentError('It must be a whole number from 1.');
  return Number(value);
}

function addPluginArgument(value: string, earlier: Readonly<Record<string, string>> = {}): Record<string, string> {
  const match = /^([^=]+)=(.*)$/s.exec(value);
  if (!match) throw new InvalidArgumentError('It must have the form NAME=VALUE.');
  return { ...earlier, [match[1]]: match[2] };
}

export function addProjectOptions(command: Command): void {
  command.option('-p, --build-path <path>', 'a compilation database, or the folder that holds it');
}

export function addShardOption(command: Command, what: string): void {
  command.option('--shard <i/n>', `do share I of N of the ${what}`, parseShard);
}

export function addPluginOptions(command: Command): void {
  command
    .optionsGroup('Plugins:')
    .option('--load <plugin>', 'load a plugin from a file or package (repeatable)', append)
    .option('--plugin-arg <name=value>', 'give the plugins an argument (repeatable)', addPluginArgument);
}

export function addRuleOptions(command: Command): void {
  command
    .optionsGroup('Rules and checkers:')
    .option('--config <file>', 'read YAML rules, besides the nearest taintscan.yaml (repeatable)', append)
    .option('--abi-list <file>', 'read a DataFlowSanitizer ABI list (repeatable)', append)
    .option('--enable <names>', 'turn on checkers or packages, separated by commas', appendNames)
    .option('--disable <names>', 'turn off checkers or packages', appendNames)
    .option('--strict', 'turn on every taint checker, and count every kind of source for each')
    .addOption(new Option('--no-flow', 'explore every entry point, without the flow pass').hideHelp());
  addPluginOptions(command);
}

export function addWorkOptions(command: Command): void {
  command
    .optionsGroup('Speed:')
    .option('-j, --jobs <n>', 'how many processes work at once (default: all cores)', positiveInteger)
    .option('--no-cache', 'neither read nor write the cache')
    .option('--cache-dir <folder>', "where the cache is (default: in the user's cache folder)")
    .option('--cache-size <mib>', 'the size at which the cache is trimmed (default: 1024)', positiveInteger)
    .option('--stats', 'print counts, times and memory to standard error');
}

export function addOutputOptions(command: Command, defaultFormat: string): void {
  command
    .optionsGroup('Results:')
    .option('--format <name>', `text, json, sarif, html, or a plugin's (default: ${defaultFormat})`)
    .option('-o, --output <path>', 'write to this file, or for html this folder')
    .option('--write-baseline <file>', 'accept the present findings, by writing them to this file');
}

export function addMapOptions(command: Command): void {
  command
    .optionsGroup('Results:')
    .option('--format <name>', 'text, json, dot or html (default: text)')
    .option('-o, --output <path>', 'write to this file, or for html this folder')
    .option('--dataflow <from:to>', 'keep only what these bytes reach; TO is left out (repeatable)', append)
    .option('--source <id>', 'keep only what this source reaches (repeatable)', append)
    .option('--polyfile <file>', "name the parts of the input, from PolyFile's JSON for a sample")
    .option('--diff <file>', 'show how the map differs from this earlier one in JSON');
}

export function addAnalysisOptions(command: Command, defaultFormat: string): void {
  addOutputOptions(command, defaultFormat);
  command
    .option('--baseline <file>', 'show only the findings that are not in this file')
    .option('--exclude <glob>', 'hide findings in these files; flows through them still count (repeatable)', append)
    .addOption(new Option('--min-confidence <level>', 'hide less certain findings').choices(CONFIDENCES));
  addRuleOptions(command);
  addWorkOptions(command);
}
