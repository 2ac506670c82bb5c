// Finds test files, and the flags that lie beside them.
import { dirname, join, relative, sep } from 'node:path';
import { InputError } from '../../base/errors.js';
import { readTextFile } from '../../base/text-file.js';
import type { Compilation } from '../../project/compilation.js';
import { DATABASE_NAME, FLAGS_FILE_NAME, readFlagsFile } from '../../project/database.js';
import { parseGnuFlags } from '../../project/flags.js';
import { ancestorsOf, isFile, isFolder } from '../../project/paths.js';
import { compilationsFor, existingPath, loadProject } from '../../project/project.js';
import { languageOf, listFolder } from '../../project/source-files.js';
import { DEFAULT_CONFIG_NAME } from '../settings.js';
import type { Translation } from '../translation.js';

/** Clang's tests keep the files that they include or link under this name. */
const SUPPORT_FOLDER = 'Inputs';
const RUN_LINE = /\bRUN:/;

export interface TestGroup {
  readonly files: string[];
  /** Whether they are known to be one program. */
  readonly isCertain: boolean;
}

export function groupTestFiles(paths: readonly string[], workingFolder: string): TestGroup[] {
  const files = new Set(paths.flatMap((path) => testFilesAt(existingPath(path, workingFolder))));
  if (files.size === 0) throw new InputError('nothing to verify: found no C or C++ source files');
  const groups = new Map<string, TestGroup>();
  for (const file of files) {
    const folder = dirname(file);
    const isCertain = [FLAGS_FILE_NAME, DATABASE_NAME, DEFAULT_CONFIG_NAME].some((name) => isFile(join(folder, name)));
    const key = RUN_LINE.test(readTextFile(file)) ? file : folder;
    groups.set(key, { files: [...(groups.get(key)?.files ?? []), file], isCertain });
  }
  return [...groups.values()];
}

function testFilesAt(path: string): readonly string[] {
  if (!isFolder(path)) return [path];
  return listFolder(path).sources.filter((file) => !relative(path, file).split(sep).includes(SUPPORT_FOLDER));
}

export function definesTwice(translations: readonly Translation[]): boolean {
  const symbols = translations.flatMap(({ summary }) => {
    const external = new Set(
      summary?.declarations.filter(({ linkage }) => linkage === 'external').map(({ symbol }) => symbol),
    );
    return (summary?.functions ?? []).map(({ symbol }) => symbol).filter((symbol) => external.has(symbol));
  });
  return new Set(symbols).size < symbols.length;
}

/** Other sources that a `RUN:` line names are a part of the program. */
export function compileTest(
  files: readonly string[],
  runFlags: readonly string[],
  givenFlags: readonly string[] | undefined,
  workingFolder: string,
): readonly Compilation[] {
  const folder = dirname(files[0]);
  const named = parseGnuFlags(runFlags).inputs.map(({ path }) => path);
  const sources = [...files, ...named.filter((path) => languageOf(path) !== undefined && isFile(path))];
  if (givenFlags) return compilationsFor(sources, [...runFlags, ...givenFlags], workingFolder);
  if (runFlags.length === 0 && isFile(join(folder, DATABASE_NAME))) {
    return loadProject({ workingFolder, paths: files, database: folder }).compilations;
  }
  const flagsFolder = ancestorsOf(folder).find((path) => isFile(join(path, FLAGS_FILE_NAME)));
  const saved = flagsFolder === undefined ? [] : readFlagsFile(join(flagsFolder, FLAGS_FILE_NAME));
  return compilationsFor(sources, [...saved, ...runFlags], flagsFolder ?? folder);
}
