// Guesses include folders for a tree that comes with no build information.
import { readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { decodeText } from '../base/decode.js';
import { compareText } from '../base/location.js';
import { folderDistance, isFile, isFolder, realPath } from './paths.js';
import type { FolderContents } from './source-files.js';

const INCLUDE = /^[ \t]*#[ \t]*include[ \t]*(["<])([^">\r\n]+)/gm;
const MAX_SCANNED_BYTES = 16 << 20;
const PUBLIC_FOLDER = /^(include|inc|includes|public)$/;

export interface GuessedFolders {
  readonly quoteFolders: readonly string[];
  readonly includeFolders: readonly string[];
}

/** For a file that is named alone, only the usual places near it are tried. */
export function guessNearFile(file: string): GuessedFolders {
  const near = (names: readonly string[]): string[] =>
    names.map((name) => realPath(name, dirname(file))).filter(isFolder);
  return { quoteFolders: near(['..']), includeFolders: near(['include', join('..', 'include')]) };
}

/**
 * Finds the folders from which the tree's `#include` lines lead to its own headers. A folder that could replace a
 * system header, like one of compatibility headers for another system, serves quoted names only.
 */
export function guessInFolder(
  root: string,
  contents: FolderContents,
  isSystemHeader: (name: string) => boolean,
): (file: string) => GuessedFolders {
  const headersByName = new Map<string, string[]>();
  for (const header of contents.headers) {
    headersByName.set(basename(header), [...(headersByName.get(basename(header)) ?? []), header]);
  }
  const quoted = new Set<string>();
  const angled = new Set<string>();
  const shadowing = new Set<string>();
  for (const [name, isAngled] of unresolvedIncludes([...contents.sources, ...contents.headers])) {
    const ending = sep + join(name);
    for (const header of headersByName.get(basename(name)) ?? []) {
      if (!header.endsWith(ending)) continue;
      const folder = header.slice(0, -ending.length);
      quoted.add(folder);
      if (isAngled) angled.add(folder);
      const isPublic = folder === root || (PUBLIC_FOLDER.test(basename(folder)) && dirname(folder) === root);
      if (isAngled && !isPublic && isSystemHeader(name)) shadowing.add(folder);
    }
  }
  const safe = [...angled].filter((folder) => !shadowing.has(folder));
  return (file) => ({ quoteFolders: nearestFirst([...quoted], file), includeFolders: nearestFirst(safe, file) });
}

/** The names that are not found beside the file that includes them, and whether one of them uses brackets. */
function unresolvedIncludes(files: readonly string[]): Map<string, boolean> {
  const names = new Map<string, boolean>();
  for (const file of files) {
    for (const [, quote, name] of textOf(file).matchAll(INCLUDE)) {
      if (quote === '<') names.set(name, true);
      else if (!names.has(name) && !isFile(join(dirname(file), name))) names.set(name, false);
    }
  }
  return names;
}

/** A file that cannot be read is reported later, by the stage that needs it. */
function textOf(file: string): string {
  try {
    return statSync(file).size > MAX_SCANNED_BYTES ? '' : decodeText(readFileSync(file));
  } catch {
    return '';
  }
}

function nearestFirst(folders: readonly string[], file: string): string[] {
  return folders
    .map((folder) => ({ folder, distance: folderDistance(dirname(file), folder) }))
    .sort((left, right) => left.distance - right.distance || compareText(left.folder, right.folder))
    .map(({ folder }) => folder);
}
