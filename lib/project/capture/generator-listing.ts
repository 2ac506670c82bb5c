// CMake and Meson always call the compiler by its absolute path. The files that they generate list those calls.
import { spawnSync } from 'node:child_process';
import { basename, dirname, join } from 'node:path';
import { ancestorsOf, isFile } from '../paths.js';
import { readTextFile } from '../../base/text-file.js';
import type { BuildCommand } from './build-command.js';
import { foldersNear } from './nearby-folders.js';
import { callsInLine } from './shell-script.js';
import type { Call } from './shims.js';

export interface GeneratedBuild {
  /** Whether the user's command named this build, and did not just happen to run near it. */
  readonly isNamed: boolean;
  readonly calls: readonly Call[];
}

function isGenerated(folder: string): boolean {
  return isFile(join(folder, 'build.ninja')) || isFile(join(folder, 'CMakeCache.txt'));
}

export function listGeneratedBuilds(command: BuildCommand, workingFolder: string): GeneratedBuild[] {
  const named = command.tool === 'other' ? undefined : ancestorsOf(command.folder).find(isGenerated);
  const nearby = named === undefined ? foldersNear(workingFolder).map(({ path }) => path) : [named];
  const ninja = /^(ninja|samu)/.test(basename(command.words[0])) ? command.words[0] : 'ninja';
  return nearby.filter(isGenerated).map((folder) => ({
    isNamed: folder === named,
    calls: isFile(join(folder, 'build.ninja')) ? listNinjaCalls(ninja, folder) : listCMakeCalls(folder),
  }));
}

function listNinjaCalls(ninja: string, folder: string): Call[] {
  const { status, stdout } = spawnSync(ninja, ['-C', folder, '-t', 'compdb', '-x'], {
    encoding: 'utf8',
    maxBuffer: 2 ** 29 - 64,
  });
  if (status !== 0) return [];
  const entries = JSON.parse(stdout) as { directory: string; command: string }[];
  return entries.flatMap(({ directory, command }) => callsInLine(command, directory));
}

/** Each target has a `build.make` with the commands, and a `flags.make` with the variables in them. */
function listCMakeCalls(folder: string): Call[] {
  const index = join(folder, 'CMakeFiles', 'TargetDirectories.txt');
  const targets = isFile(index) ? readTextFile(index).split('\n') : [];
  return targets
    .map((target) => join(target, 'flags.make'))
    .filter((flags) => isFile(flags) && isFile(join(dirname(flags), 'build.make')))
    .flatMap((flags) => {
      const definitions = readTextFile(flags).matchAll(/^(\w+) = ?(.*)$/gm);
      const variables = new Map([...definitions].map(([, name, value]) => [name, value.replaceAll('\\#', '#')]));
      const expand = (text: string): string =>
        text.replace(/\$\$|\$\((\w+)\)/g, (_, name?: string) => (name ? expand(variables.get(name) ?? '') : '$'));
      const recipes = readTextFile(join(dirname(flags), 'build.make')).match(/^\t.*\$\(\w+_FLAGS\).* -c .*$/gm) ?? [];
      return recipes.flatMap((recipe) => callsInLine(expand(recipe), folder));
    });
}
