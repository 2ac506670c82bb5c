// Turns what the user named into the list of files to analyse, each with its flags.
import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError } from '../base/errors.js';
import { compareText } from '../base/location.js';
import { CompilationBuilder, languageIn } from './compilation-builder.js';
import type { Compilation } from './compilation.js';
import { parseBareFlags, parseCommand, type CompileCommand, type Invocation } from './compile-command.js';
import {
  DATABASE_NAME,
  discoverBuildInformation,
  FLAGS_FILE_NAME,
  isFlagsFile,
  locateBuildInformation,
  readDatabase,
  readFlagsFile,
} from './database.js';
import { guessInFolder, guessNearFile, type GuessedFolders } from './include-guess.js';
import { commonFolder, folderDistance, isFile, isFolder, isInside, realPath, sourcePath } from './paths.js';
import { headerLanguageOf, languageOf, listFolder } from './source-files.js';

export interface ProjectRequest {
  readonly workingFolder: string;
  /** Files and folders. With none, the working folder, or all of `database`. */
  readonly paths: readonly string[];
  /** A database, a flags file, or a folder that holds one. */
  readonly database?: string;
  /** Apply to every file, and replace the database. */
  readonly flags?: readonly string[];
}

export interface Project {
  /** In a fixed order, without equal entries. */
  readonly compilations: readonly Compilation[];
  /** When present, only flows that touch these files and folders are reported. */
  readonly focus?: readonly string[];
  readonly notices: readonly string[];
}

/** The compilations of `files` under `flags`. */
export function compilationsFor(
  files: readonly string[],
  flags: readonly string[] = [],
  workingFolder: string = process.cwd(),
): readonly Compilation[] {
  return loadProject({ workingFolder, paths: files, flags }).compilations;
}

/** A program whose files exist in memory only, by their names. */
export function projectOfText(
  files: Readonly<Record<string, string>>,
  flags: readonly string[],
  folder: string,
): Project {
  const loader = new ProjectLoader([folder]);
  const invocation = parseBareFlags(flags, folder);
  for (const [name, text] of Object.entries(files)) loader.addNamedFile(resolve(folder, name), invocation, text);
  return loader.finish();
}

export function projectOfCommands(commands: readonly CompileCommand[], workingFolder: string): Project {
  const loader = new ProjectLoader([workingFolder, ...treesOf(workingFolder, commands)]);
  loader.addCommands(commands, []);
  return loader.finish();
}

export function loadProject(request: ProjectRequest): Project {
  const workingFolder = realPath(request.workingFolder);
  const named = request.paths.map((path) => existingPath(path, workingFolder));
  const given = request.database === undefined ? undefined : resolve(workingFolder, request.database);
  const paths = named.length > 0 ? named : [workingFolder];
  if (request.flags !== undefined) {
    const loader = new ProjectLoader([workingFolder, ...paths.map(folderOf)]);
    if (given !== undefined) loader.notices.add('the flags after -- replace the database');
    loader.addPaths(paths, parseBareFlags(request.flags, workingFolder));
    return loader.finish();
  }

  const groups = groupByBuildInformation(paths, given);
  const files = [...groups.keys()].filter((file) => file !== undefined);
  const databases = new Map(files.filter((file) => !isFlagsFile(file)).map((file) => [file, readDatabase(file)]));
  const trees = [...databases].flatMap(([file, commands]) => treesOf(dirname(file), commands));
  const loader = new ProjectLoader([workingFolder, ...paths.map(folderOf), ...files.map(dirname), ...trees]);
  for (const [file, group] of groups) {
    const commands = databases.get(file ?? '');
    if (commands?.length === 0) throw new InputError(`nothing to analyse: ${file} has no entries`);
    if (commands) loader.addCommands(commands, named.length > 0 ? group : []);
    else if (file === undefined) loader.addGuessed(group, workingFolder);
    else
      loader.addPaths(
        named.length === 0 && given ? [dirname(file)] : group,
        parseBareFlags(readFlagsFile(file), dirname(file)),
      );
  }
  return { ...loader.finish(), focus: databases.size > 0 && named.length > 0 ? named : undefined };
}

export function existingPath(path: string, workingFolder: string): string {
  const absolute = resolve(workingFolder, path);
  if (!existsSync(absolute)) throw new InputError(`${path}: no such file or folder`);
  if (basename(path) === DATABASE_NAME) throw new InputError(`${path} is a database: name it with -p`);
  return isFolder(absolute) ? realPath(absolute) : sourcePath(path, workingFolder);
}

function folderOf(path: string): string {
  return isFolder(path) ? path : dirname(path);
}

function groupByBuildInformation(paths: readonly string[], given?: string): Map<string | undefined, string[]> {
  if (given !== undefined) return new Map([[locateBuildInformation(given), [...paths]]]);
  const groups = new Map<string | undefined, string[]>();
  for (const path of paths) {
    const file = discoverBuildInformation(folderOf(path));
    groups.set(file, [...(groups.get(file) ?? []), path]);
  }
  return groups;
}

/** The folder that holds all sources, and the one that holds `folder` too. */
function treesOf(folder: string, commands: readonly CompileCommand[]): string[] {
  if (commands.length === 0) return [];
  const sources = commands.reduce((common, { file }) => commonFolder(common, file), dirname(commands[0].file));
  return [sources, commonFolder(sources, realPath(folder))].filter((tree) => tree !== '');
}

class ProjectLoader {
  readonly notices = new Set<string>();
  private readonly builder: CompilationBuilder;
  private readonly compilations: Compilation[] = [];

  constructor(trees: readonly string[]) {
    this.builder = new CompilationBuilder([...new Set(trees)], this.notices);
  }

  addPaths(paths: readonly string[], invocation: Invocation): void {
    for (const file of paths.flatMap(sourcesAt)) this.addNamedFile(file, invocation);
  }

  addNamedFile(file: string, invocation: Invocation, text?: string): void {
    const compilation = this.compileNamedFile(file, invocation);
    this.compilations.push(text === undefined ? compilation : { ...compilation, text });
  }

  /** A path that the database does not cover is added with the flags of the nearest entry. */
  addCommands(commands: readonly CompileCommand[], paths: readonly string[]): void {
    const entries = commands.flatMap(({ file, directory, arguments: words }) => {
      const invocation = parseCommand(words, directory);
      const language = languageIn(invocation, file);
      return language === undefined ? [] : [{ file, language, invocation }];
    });
    for (const { file, language, invocation } of entries)
      this.compilations.push(this.builder.build(file, language, invocation));
    const skipped = commands.length - entries.length;
    if (skipped > 0) this.notices.add(`skipped ${skipped} of ${commands.length} database entries: not C or C++`);

    const unlisted = paths.filter((path) => !entries.some(({ file }) => isInside(file, path)));
    for (const file of unlisted.filter((path) => !headerLanguageOf(path)).flatMap(sourcesAt)) {
      const distance = (entry: { file: string }): number =>
        folderDistance(dirname(file), dirname(entry.file)) + (languageOf(entry.file) === languageOf(file) ? 0 : 1000);
      const nearest = entries.toSorted((left, right) => distance(left) - distance(right)).at(0);
      if (!nearest) continue;
      this.notices.add(`${file} is not in the database; it gets the flags of ${nearest.file}`);
      const flags = { ...nearest.invocation.flags, inputs: [], language: languageOf(file) };
      this.addNamedFile(file, { ...nearest.invocation, flags });
    }
  }

  addGuessed(paths: readonly string[], workingFolder: string): void {
    this.notices.add(
      `found no ${DATABASE_NAME} or ${FLAGS_FILE_NAME}, so include folders are guessed; ` +
        'for exact flags use "taintscan build make", -p, or -- FLAGS',
    );
    const plain = parseBareFlags([], workingFolder);
    const add = (file: string, folders: GuessedFolders): void =>
      void this.compilations.push({ ...this.compileNamedFile(file, plain), ...folders });
    for (const path of paths) {
      if (!isFolder(path)) {
        add(path, guessNearFile(path));
        continue;
      }
      const contents = listFolder(path);
      if (contents.sources.length === 0) continue;
      const { systemFolders } = this.compileNamedFile(contents.sources[0], plain);
      const guess = guessInFolder(path, contents, (name) => systemFolders.some((folder) => isFile(join(folder, name))));
      for (const file of contents.sources) add(file, guess(file));
    }
  }

  finish(): Project {
    if (this.compilations.length === 0) throw new InputError('nothing to analyse: found no C or C++ source files');
    return { compilations: distinct(this.compilations), notices: [...this.notices] };
  }

  private compileNamedFile(file: string, invocation: Invocation): Compilation {
    const language = languageIn(invocation, file) ?? headerLanguageOf(file);
    if (language === undefined) {
      throw new InputError(`${file} is not named like a C or C++ file; if it is one, add "-- -x c" or "-- -x c++"`);
    }
    return this.builder.build(file, language, invocation);
  }
}

function sourcesAt(path: string): readonly string[] {
  return isFolder(path) ? listFolder(path).sources : [path];
}

/** Keeps real variants of a file. libtool's two builds, which differ only in `-DPIC`, are none. */
function distinct(compilations: readonly Compilation[]): Compilation[] {
  const predefines = [...new Set(compilations.map((compilation) => compilation.predefines))];
  const byKey = new Map<string, Compilation>();
  for (const compilation of compilations) {
    const key = JSON.stringify({
      ...compilation,
      file: realPath(compilation.file),
      directory: undefined,
      predefines: predefines.indexOf(compilation.predefines),
      macros: compilation.macros.filter(({ name }) => name !== 'PIC'),
    });
    if (!byKey.has(key)) byKey.set(key, compilation);
  }
  return [...byKey.values()].sort((left, right) => compareText(left.file, right.file));
}
