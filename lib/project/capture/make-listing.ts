// Recovers the calls that escape the shims from `make -n`.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { withoutLaunchers } from '../compiler-name.js';
import { isFile } from '../paths.js';
import type { BuildCommand } from './build-command.js';
import { foldersNear } from './nearby-folders.js';
import { callsInLine } from './shell-script.js';
import type { Call } from './shims.js';

const MAKEFILE = /^((GNU)?[Mm]akefile(\.(inc|common|config|conf))?|.*\.(mk|mak|make))$/;
const COMPILER_PATH = /\/[\w$(){}.+-]*?(?<![.\w])(gcc|g\+\+|cc|c\+\+|clang|clang\+\+)(-[\d.]+)?(?=["'\s]|$)/m;
const PATH_SETTING = /^\s*(export\s+)?((CC|CXX|CROSS\w*)\s*[:?]?=.*(\/|which |command -v )|PATH\s*[:+]?=)/m;
const FOLDER_CHANGE = /^\S*make(?:\[\d+\])?: (Entering|Leaving) directory [`'](.*)'$/;

/**
 * Even a dry run executes some lines of a makefile, so it is made only when one seems to name a compiler by its path.
 * It comes before the build, because `make -B` afterwards would really remake the makefiles.
 */
export function listMakeCalls(command: BuildCommand, workingFolder: string, environment: NodeJS.ProcessEnv): Call[] {
  if (!mayEscapeShims(command, environment)) return [];
  const [program, ...rest] = command.words;
  const { stdout } = spawnSync(program, ['-n', '-k', '-w', ...rest, '-j1'], {
    cwd: workingFolder,
    env: { ...environment, LC_ALL: 'C' },
    stdio: ['ignore', 'pipe', 'ignore'],
    encoding: 'utf8',
    maxBuffer: 2 ** 29 - 64,
  });
  const folders = [command.folder];
  const calls: Call[] = [];
  for (const line of (stdout ?? '').split(/(?<!\\)\n/)) {
    const change = FOLDER_CHANGE.exec(line);
    if (change?.[1] === 'Entering') folders.push(change[2]);
    else if (change) folders.pop();
    else calls.push(...callsInLine(line, folders.at(-1) ?? command.folder));
  }
  return calls.map((call) => ({ ...call, words: withoutLaunchers(call.words) }));
}

function mayEscapeShims({ words, folder }: BuildCommand, environment: NodeJS.ProcessEnv): boolean {
  const settings = ['CC', 'CXX', 'CROSS_COMPILE'].map((name) => `${name}=${environment[name] ?? ''}`);
  const namesPath = (text: string): boolean =>
    !text.startsWith('# CMAKE generated') && (PATH_SETTING.test(text) || COMPILER_PATH.test(text));
  if ([...words, ...settings].some((word) => !word.includes('taintscan-shims-') && namesPath(word))) return true;
  const named = words.filter((_, at) => words[at - 1] === '-f').map((name) => join(folder, name));
  const found = foldersNear(folder).flatMap(({ path, files }) =>
    files.filter((name) => MAKEFILE.test(name)).map((name) => join(path, name)),
  );
  return [...named, ...found].some((path) => isFile(path) && namesPath(readFileSync(path, 'latin1')));
}
