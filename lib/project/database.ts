// Reads compile_commands.json and compile_flags.txt.
import { dirname, join } from 'node:path';
import { InputError } from '../base/errors.js';
import { splitCommand } from './command-line.js';
import type { CompileCommand } from './compile-command.js';
import { isMsvcName } from './compiler-name.js';
import { JsonFile } from '../base/json-file.js';
import { withForwardSlashes } from './msvc-flags.js';
import { ancestorsOf, isFile, isFolder, realPath, sourcePath } from './paths.js';
import { readTextFile } from '../base/text-file.js';

export const DATABASE_NAME = 'compile_commands.json';
export const FLAGS_FILE_NAME = 'compile_flags.txt';

function buildInformationIn(folder: string): string | undefined {
  const candidates = [DATABASE_NAME, join('build', DATABASE_NAME), FLAGS_FILE_NAME, join('build', FLAGS_FILE_NAME)];
  return candidates.map((name) => join(folder, name)).find(isFile);
}

/** The nearest database or flags file: in `folder` or its `build/`, then likewise in each parent. */
export function discoverBuildInformation(folder: string): string | undefined {
  for (const ancestor of ancestorsOf(folder)) {
    const found = buildInformationIn(ancestor);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** The file that `-p` names. */
export function locateBuildInformation(path: string): string {
  const found = isFolder(path) ? buildInformationIn(path) : path;
  if (found === undefined) throw new InputError(`${path} holds neither ${DATABASE_NAME} nor ${FLAGS_FILE_NAME}`);
  return found;
}

export function isFlagsFile(path: string): boolean {
  return /\.txt$/i.test(path);
}

export function readFlagsFile(path: string): string[] {
  return readTextFile(path)
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#'))
    .flatMap(flagsInLine);
}

/** The format has one word a line, but people also write `-I include` or `-Wall -DON`, which can mean nothing else. */
function flagsInLine(line: string): string[] {
  const flags = /^-D.*=.*["']/.test(line) ? [line] : line.split(/\s+(?=--?[A-Za-z])/);
  return flags.flatMap((flag) => /^(-[IDUx]|-i[a-z]+|-target)\s+(.+)$/.exec(flag)?.slice(1) ?? [flag]);
}

export function readDatabase(path: string): CompileCommand[] {
  const json = new JsonFile(path);
  if (!Array.isArray(json.value)) throw json.errorAt([], 'a compilation database must be an array of entries');
  // A database is often linked from the source folder into the build folder.
  const base = dirname(realPath(path));
  return json.value.map((entry: unknown, index) => readEntry(json, entry, index, base));
}

function readEntry(json: JsonFile, entry: unknown, index: number, base: string): CompileCommand {
  if (typeof entry !== 'object' || entry === null || Array.isArray(entry)) {
    throw json.errorAt([index], 'an entry must be an object with "directory", "file" and "command" or "arguments"');
  }
  const fields = entry as Record<string, unknown>;
  const text = (key: string): string => {
    const value = fields[key];
    if (value === undefined) throw json.errorAt([index], `this entry has no "${key}"`);
    if (!isWord(value)) throw json.errorAt([index, key], `"${key}" must be a string, without null characters`);
    return value;
  };
  const { arguments: list, command, output } = fields;
  if (list === undefined && command === undefined) {
    throw json.errorAt([index], 'this entry has neither "command" nor "arguments"');
  }
  if (list !== undefined && !(Array.isArray(list) && list.every(isWord))) {
    throw json.errorAt([index, 'arguments'], '"arguments" must be an array of strings');
  }
  const words = list ?? splitEntryCommand(text('command'));
  if (words.length === 0) throw json.errorAt([index], 'the command of this entry is empty');
  const directory = realPath(text('directory'), base);
  const file = sourcePath(words.some(isMsvcName) ? withForwardSlashes(text('file')) : text('file'), directory);
  return { directory, file, arguments: words, output: isWord(output) ? output : undefined };
}

function isWord(value: unknown): value is string {
  return typeof value === 'string' && !value.includes('\0');
}

/** A command is quoted for the system that wrote it. */
function splitEntryCommand(command: string): string[] {
  const isFromWindows = /^\s*("?[A-Za-z]:[\\/]|"[^"]*\.exe"|\S*\.exe\s|(\S*[\\/])?(clang-)?cl\s)/i.test(command);
  return splitCommand(command, isFromWindows ? 'windows' : 'posix');
}
