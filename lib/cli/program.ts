// The commands and their options. Each command's code is loaded only when it runs.
import { Command, CommanderError } from 'commander';
import { noClangOptions } from '../driver/clang-options.js';
import { packageVersion } from '../driver/version.js';
import { sortWords, type SortedWords } from './command-words.js';
import { printError } from './messages.js';
import {
  addAnalysisOptions,
  addMapOptions,
  addOutputOptions,
  addPluginOptions,
  addProjectOptions,
  addRuleOptions,
  addShardOption,
  addWorkOptions,
  type Operands,
} from './options.js';
import { STATUS } from './status.js';

const SOURCES_USAGE = '[options] [PATH...] [-- COMPILER_FLAGS...]';
const EXIT_HELP = '\nExit status: 0 nothing found, 1 findings, 2 an error or a file that could not be analysed.';

/** Runs a command, and gives the exit status. */
type Handler<Options> = (words: string[], options: Options, operands: Operands) => number | Promise<number>;

class Program {
  status: number = STATUS.clean;
  operands: Operands = { clang: noClangOptions() };
  readonly root = new Command('taintscan')
    .description('Shows where untrusted input reaches a dangerous operation in C and C++ code.')
    .version(packageVersion(), '--version')
    .enablePositionalOptions()
    .configureOutput({ outputError: (text) => printError(text.replace(/^error: /, '')) })
    .exitOverride();

  add<Options>(synopsis: string, description: string, load: () => Promise<Handler<Options>>): Command {
    const command = this.root.command(synopsis).description(description).optionsGroup('Options:');
    return command.action(async () => {
      const handler = await load();
      this.status = await handler(command.args, command.opts() as Options, this.operands);
    });
  }
}

function addCheck(program: Program): void {
  const description = 'Analyse files, folders or a compilation database as one program.';
  const command = program.add('check [path...]', description, async () => (await import('./check.js')).check);
  addProjectOptions(command.usage(SOURCES_USAGE).addHelpText('after', EXIT_HELP));
  command.option('--summaries <folder>', 'analyse what "summarize" wrote, instead of sources');
  addShardOption(command, 'entry points');
  addAnalysisOptions(command, 'text');
}

function addBuild(program: Program): void {
  const description = 'Run a build, record its compiler calls, and analyse them.';
  const command = program
    .add('build', description, async () => (await import('./build.js')).build)
    .usage('[options] COMMAND...')
    .option('--database <file>', 'where the compiler calls are kept', 'compile_commands.json')
    .option('-k, --keep-going', 'have make or Ninja go on after an error')
    .option('-v, --verbose', 'list the recorded files; twice, also their commands', (_, level = 0) => Number(level) + 1)
    .option('-V, --view', 'open the HTML report in a browser')
    .option('--status-bugs', 'exit with status 1 if there are findings')
    .option('--use-cc <compiler>', 'build with this C compiler')
    .option('--use-c++ <compiler>', 'build with this C++ compiler');
  addAnalysisOptions(command, 'html');
}

function addVerify(program: Program): void {
  const description = 'Compare diagnostics with "expected-warning" comments; status 1 on a mismatch.';
  const command = program
    .add('verify <path...>', description, async () => (await import('./verify.js')).verify)
    .usage('[options] PATH... [-- COMPILER_FLAGS...]')
    .option('--prefix <names>', 'read these directives instead of "expected", separated by commas');
  addRuleOptions(command);
  addWorkOptions(command);
}

function addMap(program: Program): void {
  const description = 'Show which input reaches which function, byte range and branch.';
  const command = program.add('map [path...]', description, async () => (await import('./map.js')).map);
  addProjectOptions(command.usage(SOURCES_USAGE));
  addMapOptions(command);
  addRuleOptions(command);
  addWorkOptions(command);
}

function addListings(program: Program): void {
  const checkers = 'List the checkers, and which of them are on.';
  addRuleOptions(program.add('checkers', checkers, async () => (await import('./checkers.js')).listCheckers));
  const description = 'Show the rules in effect, and where each came from.';
  const rules = program
    .add('rules [name]', description, async () => (await import('./rules.js')).showRules)
    .option('--from-library <file>', "write an ABI list of an ELF library's functions")
    .option('-o, --output <file>', 'write to this file');
  addRuleOptions(rules);
}

function addSharding(program: Program): void {
  const description = 'Read a share of the files, for "check --summaries".';
  const summarize = program
    .add('summarize [path...]', description, async () => (await import('./summarize.js')).summarize)
    .usage(`-o FOLDER ${SOURCES_USAGE}`)
    .requiredOption('-o, --output <folder>', 'where the summaries go');
  addProjectOptions(summarize);
  addShardOption(summarize, 'files');
  addRuleOptions(summarize);
  addWorkOptions(summarize);

  const joining = 'Join JSON reports, such as those of shards, into one of any format.';
  const merge = program.add('merge <report...>', joining, async () => (await import('./merge.js')).merge);
  addOutputOptions(merge, 'text');
  addPluginOptions(merge);
}

export async function runProgram(words: readonly string[]): Promise<number> {
  const program = new Program();
  for (const add of [addCheck, addBuild, addVerify, addMap, addListings, addSharding]) add(program);
  const [name, ...rest] = words;
  const command = program.root.commands.find((candidate) => candidate.name() === name);
  const sorted: SortedWords | undefined = command && sortWords(rest, command, name === 'build');
  program.operands = sorted ?? program.operands;
  try {
    await program.root.parseAsync(sorted ? [name, ...sorted.ours] : words, { from: 'user' });
    return program.status;
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode === 0 ? STATUS.clean : STATUS.error;
  }
}
