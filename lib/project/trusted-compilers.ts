// A database is untrusted input, so this decides which programs may be run at all.
import { accessSync, constants, existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, dirname, isAbsolute, join } from 'node:path';
import { isCompilerName, programName } from './compiler-name.js';
import { ancestorsOf, commonFolder, isFile, isInside, realPath } from './paths.js';

const REPOSITORY_MARKS = ['.git', '.hg', '.svn'];
const EXECUTABLE_SUFFIX = process.platform === 'win32' ? '.exe' : '';

export function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return isFile(path);
  } catch {
    return false;
  }
}

export class TrustedCompilers {
  /** The folders of `PATH` that the analysed tree cannot have written. */
  readonly searchPath: readonly string[];
  private readonly trees: readonly string[];
  private readonly home = realPath(homedir());

  /** `folders` hold what is being analysed. */
  constructor(folders: readonly string[], searchPath: string = process.env.PATH ?? '') {
    const trees = folders.map((folder) => this.repositoryOf(realPath(folder)));
    this.trees = [...new Set(trees)].filter((tree) => !this.isShared(tree));
    this.searchPath = searchPath
      .split(delimiter)
      .filter((folder) => isAbsolute(folder) && !/node_modules[\\/]\.bin/.test(folder))
      .filter((folder) => this.isOutsideTrees(folder));
  }

  /** The program to run for the compiler that a command names: itself, or else the one of that name on `PATH`. */
  find(compiler: string): string | undefined {
    if (!isCompilerName(compiler)) return undefined;
    if (isAbsolute(compiler) && isExecutable(compiler) && this.isTrusted(compiler)) return compiler;
    return this.searchPath
      .map((folder) => join(folder, programName(compiler) + EXECUTABLE_SUFFIX))
      .find((path) => isExecutable(path) && this.isOutsideTrees(path));
  }

  /** A tree may reach higher than we can tell, so a compiler that is not on `PATH` must not even be near one. */
  private isTrusted(compiler: string): boolean {
    if (this.searchPath.includes(dirname(compiler))) return this.isOutsideTrees(compiler);
    return [realPath(dirname(compiler)), realPath(compiler)].every((path) =>
      this.trees.every((tree) => this.isShared(commonFolder(path, tree))),
    );
  }

  private isOutsideTrees(path: string): boolean {
    const real = realPath(path);
    return !this.trees.some((tree) => isInside(real, tree));
  }

  /** The root, the home folder and what lies between them belong to no one project. */
  private isShared(folder: string): boolean {
    return folder === '' || isInside(this.home, folder);
  }

  private repositoryOf(folder: string): string {
    const isRoot = (path: string): boolean => REPOSITORY_MARKS.some((mark) => existsSync(join(path, mark)));
    return ancestorsOf(folder).findLast((path) => !this.isShared(path) && isRoot(path)) ?? folder;
  }
}
