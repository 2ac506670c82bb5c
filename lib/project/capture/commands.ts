// From the calls of a build to the entries of a database.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { compareText } from '../../base/location.js';
import { languageIn } from '../compilation-builder.js';
import { parseCommand, type CompileCommand } from '../compile-command.js';
import { isCompilerCacheName, withoutLaunchers } from '../compiler-name.js';
import { isFile, realPath, sourcePath } from '../paths.js';
import { expandResponseFiles } from '../response-files.js';
import { headerLanguageOf, languageOf } from '../source-files.js';
import type { Call } from './shims.js';

const CONFIGURE_PROBE =
  /[\\/](conftest[^\\/]*|(CMakeTmp|CMakeScratch|CompilerId\w*|meson-private|\.conf_check_\w+)[\\/].*)$/;

/** Whether the call is one of the small tests with which a build system learns about the compiler. */
export function isProbe({ directory, words }: Call): boolean {
  return words.some((word) => languageOf(word) !== undefined && CONFIGURE_PROBE.test(resolve(directory, word)));
}

/** One entry for each C or C++ source that the call compiles. */
export function commandsOf(call: Call): CompileCommand[] {
  const directory = realPath(call.directory);
  const words = expandResponseFiles(withoutLaunchers(call.words), directory, 'gnu');
  const invocation = parseCommand(words, directory);
  const { compiles, inputs, output } = invocation.flags;
  if (!compiles || isCompilerCacheName(words[0])) return [];
  const sources = inputs
    .map(({ path }) => ({ path, file: sourcePath(path, directory) }))
    .filter(({ path, file }) => path !== '-' && !headerLanguageOf(file) && languageIn(invocation, file) !== undefined);
  return sources
    .filter(
      ({ file }) => !file.startsWith('/dev/') && !CONFIGURE_PROBE.test(file) && !CONFIGURE_PROBE.test(`${directory}/`),
    )
    .map(({ path, file }) => ({
      directory,
      file,
      arguments: words.filter((word) => word === path || !sources.some((other) => other.path === word)),
      output: output === undefined ? undefined : resolve(directory, output),
    }));
}

/**
 * A later entry replaces an earlier one for the same source and output, so that an incremental build keeps the rest.
 * Entries whose source is gone are dropped, and so are old ones of a recompiled source whose output is gone.
 */
export function mergeCommands(earlier: readonly CompileCommand[], later: readonly CompileCommand[]): CompileCommand[] {
  const recompiled = new Set(later.map(({ file }) => file));
  const isCurrent = (command: CompileCommand): boolean =>
    !recompiled.has(command.file) || existsSync(outputOf(command));
  const byKey = new Map(
    [...earlier.filter(isCurrent), ...later].map((command) => [`${command.file}\0${outputOf(command)}`, command]),
  );
  return [...byKey]
    .sort(([left], [right]) => compareText(left, right))
    .map(([, command]) => command)
    .filter(({ file }) => isFile(file));
}

/** Without `-o`, the directory stands for the output. */
function outputOf({ arguments: words, directory }: CompileCommand): string {
  return resolve(directory, parseCommand(words, directory).flags.output ?? '');
}

export function formatDatabase(commands: readonly CompileCommand[]): string {
  return `${JSON.stringify(commands, undefined, 2)}\n`;
}
