import { readdirSync, type Dirent } from 'node:fs';
import { extname, join } from 'node:path';
import { InputError } from '../base/errors.js';
import { compareText } from '../base/location.js';
import type { Language } from './compilation.js';
import { isFile, isFolder, realPath } from './paths.js';
import { fileErrorCause } from '../base/text-file.js';

const CXX_EXTENSIONS = new Set(['.cc', '.cp', '.cpp', '.cxx', '.c++', '.ii']);
const CXX_HEADER_EXTENSIONS = new Set(['.hh', '.hpp', '.hxx', '.h++', '.tcc', '.ipp', '.inl']);
const OTHER_INCLUDED_EXTENSIONS = new Set(['.h', '.inc', '.def']);

/** Folders of tools, whose C files are not the project's. */
const SKIPPED_FOLDERS = /^(\..*|node_modules|CMakeFiles|meson-private)$/;

/** The language of a translation unit by its name, as gcc decides it. */
export function languageOf(file: string): Language | undefined {
  const extension = extname(file);
  if (extension === '.c' || extension === '.i') return 'c';
  return extension === '.C' || CXX_EXTENSIONS.has(extension.toLowerCase()) ? 'c++' : undefined;
}

export function headerLanguageOf(file: string): Language | undefined {
  const extension = extname(file).toLowerCase();
  return CXX_HEADER_EXTENSIONS.has(extension) ? 'c++' : OTHER_INCLUDED_EXTENSIONS.has(extension) ? 'c' : undefined;
}

export function isPreprocessed(file: string): boolean {
  return /\.ii?$/.test(file);
}

export interface FolderContents {
  readonly sources: readonly string[];
  readonly headers: readonly string[];
}

/** Every source and header under `root`, in a fixed order. Links are followed, each folder once. */
export function listFolder(root: string): FolderContents {
  const sources: string[] = [];
  const headers: string[] = [];
  const folders = new Set([realPath(root)]);
  for (const folder of folders) {
    for (const entry of entriesOf(folder)) {
      const path = join(folder, entry.name);
      if (entry.isDirectory() || (entry.isSymbolicLink() && isFolder(path))) {
        const target = entry.isDirectory() ? path : realPath(path);
        if (!SKIPPED_FOLDERS.test(entry.name) && !leadsUpwards(target, folder)) folders.add(target);
      } else if (!entry.name.startsWith('.') && (entry.isFile() || isFile(path))) {
        if (languageOf(path)) sources.push(path);
        else if (headerLanguageOf(path)) headers.push(path);
      }
    }
  }
  return { sources: withoutBuildProducts(sources).sort(compareText), headers: headers.sort(compareText) };
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    throw new InputError(`cannot read ${folder}: ${fileErrorCause(error)}`);
  }
}

/** A link to a parent, such as `/`, would pull in far more than the project. */
function leadsUpwards(target: string, folder: string): boolean {
  return folder.startsWith(join(target, '/'));
}

/** Leaves out `a.i` beside `a.c`: it is the same code again. */
function withoutBuildProducts(sources: readonly string[]): string[] {
  const stemOf = (file: string): string => file.slice(0, -extname(file).length);
  const stems = new Set(sources.filter((file) => !isPreprocessed(file)).map(stemOf));
  return sources.filter((file) => !isPreprocessed(file) || !stems.has(stemOf(file)));
}
