// Runs a build and records its compiler calls in a compilation database.
import { existsSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { InputError } from '../../base/errors.js';
import { parseCommand, type CompileCommand } from '../compile-command.js';
import { isCompilerName, withoutLaunchers } from '../compiler-name.js';
import { readDatabase } from '../database.js';
import { writeWholeFile } from '../../base/output-file.js';
import { isFile, sourcePath } from '../paths.js';
import { describeBuild, keepingGoing, type BuildCommand } from './build-command.js';
import { runBuild, type BuildEnd } from './build-process.js';
import { commandsOf, formatDatabase, isProbe, mergeCommands } from './commands.js';
import { listGeneratedBuilds } from './generator-listing.js';
import { listMakeCalls } from './make-listing.js';
import { readCalls, RECACHE_VARIABLE, RECORDS_VARIABLE, shimOf, shimsFor, type Call } from './shims.js';

export interface CaptureRequest {
  readonly words: readonly string[];
  readonly workingFolder: string;
  readonly database: string;
  readonly keepGoing: boolean;
  readonly cCompiler?: string;
  readonly cxxCompiler?: string;
  readonly keepsOutputFree: boolean;
  notify(text: string): void;
}

export interface Capture extends BuildEnd {
  /** Whether it configured a tree, which alone leaves nothing to analyse. */
  readonly wasConfigure: boolean;
  /** What this build compiled. */
  readonly recorded: readonly CompileCommand[];
  /** Those merged with the earlier database. */
  readonly commands: readonly CompileCommand[];
}

export const ESCAPE_ADVICE: string =
  'If the build calls its compiler by an absolute path, have it use a name on PATH (make CC=gcc), pass --use-cc, ' +
  'or let the build tool write a database and use "taintscan check -p".';

export async function captureBuild(request: CaptureRequest): Promise<Capture> {
  if (process.platform === 'win32') {
    throw new InputError('"build" needs a POSIX shell; on Windows, write a database and use "taintscan check -p"');
  }
  const command = describeBuild(request.words, request.workingFolder);
  if (command.tool === 'configure') return configure(request);
  // A broken database is better found before a long build than after it.
  const earlier = existsSync(request.database) ? readDatabase(request.database) : [];
  const records = mkdtempSync(join(tmpdir(), 'taintscan-capture-'));
  try {
    const { end, recorded, sawProbes } = await record(request, command, records);
    const commands = mergeCommands(earlier, recorded);
    // An interrupted build is recorded too, since the next one will not compile those files again.
    if (recorded.length > 0 || commands.length < earlier.length)
      writeWholeFile(request.database, formatDatabase(commands));
    return { ...end, wasConfigure: sawProbes, recorded, commands };
  } finally {
    rmSync(records, { recursive: true, force: true });
  }
}

/** It runs without shims, so that the tree that it leaves depends on nothing of ours. */
async function configure(request: CaptureRequest): Promise<Capture> {
  const environment = { ...process.env, ...chosenCompilers(request, (compiler) => compiler) };
  return { ...(await runBuild({ ...request, environment })), wasConfigure: true, recorded: [], commands: [] };
}

function chosenCompilers(request: CaptureRequest, wrap: (compiler: string) => string): Record<string, string> {
  const chosen = Object.entries({ CC: request.cCompiler, CXX: request.cxxCompiler });
  return Object.fromEntries(
    chosen.flatMap(([name, compiler]) =>
      compiler === undefined
        ? []
        : [[name, wrap(compiler.includes('/') ? resolve(request.workingFolder, compiler) : compiler)]],
    ),
  );
}

async function record(
  request: CaptureRequest,
  command: BuildCommand,
  records: string,
): Promise<{ end: BuildEnd; recorded: CompileCommand[]; sawProbes: boolean }> {
  const { workingFolder } = request;
  const compilers = chosenCompilers(request, shimOf);
  const words = adjustedWords(request, command, compilers);
  const searchPath = process.env.PATH ?? '';
  const environment = {
    ...process.env,
    ...compilers,
    // A ccache that the build reaches without a shim must call the compiler's shim even on a hit.
    ...(process.env.CCACHE_RECACHE === undefined && { CCACHE_RECACHE: '1', [RECACHE_VARIABLE]: '1' }),
    PATH: shimsFor(searchPath) + delimiter + searchPath,
    [RECORDS_VARIABLE]: records,
  };
  const started = statSync(records).mtimeMs;
  const planned = command.tool === 'make' ? listMakeCalls({ ...command, words }, workingFolder, environment) : [];
  const end = await runBuild({ ...request, words, environment });

  const seen = readCalls(records);
  const wasBuilt = (since: number) => (entry: CompileCommand) =>
    (statSync(entry.output ?? defaultOutput(entry), { throwIfNoEntry: false })?.mtimeMs ?? -1) >= since;
  const generated = listGeneratedBuilds(command, workingFolder).flatMap(({ isNamed, calls }) =>
    compilesAmong(calls).filter(wasBuilt(isNamed ? 0 : started)),
  );
  // Where a call is known twice, what a shim saw comes last and wins.
  const all = [
    ...compilesAmong(planned).filter((entry) => end.failure === undefined || wasBuilt(started)(entry)),
    ...generated,
    ...compilesAmong([{ directory: workingFolder, words }]),
    ...seen.flatMap(commandsOf),
  ];
  const recorded = mergeCommands([], all);
  reportLosses(request, all, seen, started);
  return { end, recorded, sawProbes: seen.some(isProbe) };
}

function adjustedWords(request: CaptureRequest, command: BuildCommand, compilers: Record<string, string>): string[] {
  const going = request.keepGoing ? keepingGoing(command) : command.words;
  if (going === undefined)
    request.notify(`-k has no effect on ${command.words[0]}: it works with make, Ninja and CMake`);
  // On make's command line, they also replace a CC that the makefile sets.
  const settings = command.tool === 'make' ? Object.entries(compilers).map((pair) => pair.join('=')) : [];
  return [...(going ?? command.words), ...settings];
}

function compilesAmong(calls: readonly Call[]): CompileCommand[] {
  return calls.filter(({ words }) => isCompilerName(withoutLaunchers(words)[0])).flatMap(commandsOf);
}

function defaultOutput({ directory, file }: CompileCommand): string {
  return join(directory, file.replace(/^.*\/|\.[^.]*$/g, '') + '.o');
}

/** Says what the build compiled that will not be analysed. */
function reportLosses(
  request: CaptureRequest,
  all: readonly CompileCommand[],
  seen: readonly Call[],
  started: number,
): void {
  const files = new Set(all.map(({ file }) => file));
  const deleted = [...files].filter((file) => !isFile(file));
  if (deleted.length > 0) request.notify(`the build deleted sources that it had compiled: ${listOf(deleted)}`);

  const linked = seen.flatMap(({ words, directory }) =>
    parseCommand(words, directory).flags.inputs.map(({ path }) => sourcePath(path, directory)),
  );
  const escaped = [...new Set(linked)]
    .filter((path) => path.endsWith('.o') && isFile(path) && statSync(path).mtimeMs >= started)
    .flatMap((object) => ['c', 'cc', 'cpp', 'cxx'].map((extension) => object.slice(0, -1) + extension))
    .filter((file) => isFile(file) && !files.has(file));
  if (escaped.length > 0) request.notify(`the compiles of ${listOf(escaped)} were not seen. ${ESCAPE_ADVICE}`);
}

function listOf(files: readonly string[]): string {
  return files.slice(0, 3).join(', ') + (files.length > 3 ? ` and ${files.length - 3} more` : '');
}
