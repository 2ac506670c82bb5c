import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { taintscan } from '../support/cli.js';
import { temporaryFolder } from '../support/folder.js';
import { TWO_FILES } from '../support/programs.js';

export const makefileWith = (settings) => `${settings}\nprogram: main.o run.o\n\t$(CC) -o $@ $^\n`;

/** A folder with a small program and `files`, and ways to build in it that leave the user's home folder alone. */
export function buildTree(t, files = {}) {
  const folder = temporaryFolder(t, { ...TWO_FILES, ...files });
  const home = temporaryFolder(t);
  const env = { XDG_DATA_HOME: home, CCACHE_DIR: join(home, 'ccache'), TMPDIR: home, MAKEFLAGS: '' };
  const entries = () => JSON.parse(readFileSync(join(folder, 'compile_commands.json'), 'utf8'));
  return {
    folder,
    home,
    env,
    entries,
    files: () => [...new Set(entries().map(({ file }) => relative(folder, file)))],
    build: (words, more = {}) => taintscan(['build', ...words], { cwd: folder, env: { ...env, ...more } }),
  };
}
