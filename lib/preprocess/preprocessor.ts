import { join } from 'node:path';
import { InputError } from '../base/errors.js';
import type { Compilation, MacroOption } from '../project/compilation.js';
import { defineBuiltins } from './builtin-macros.js';
import { dialectOf } from './dialect.js';
import { type DiskFile, findOnDisk, isSystemError } from './disk.js';
import { HeaderSearch } from './header-search.js';
import { limitError, LIMITS } from './limits.js';
import { Recordings } from './recordings.js';
import type { Preprocessed } from './token.js';
import { type Setting, Translation } from './translation.js';
import { type LoadedFile, Workspace } from './workspace.js';

/**
 * Preprocesses one file after another, and remembers the headers: files must not change while it is in use.
 * What it gives for a file never depends on the files before it.
 */
export class Preprocessor {
  private readonly workspaces = new Map<string, Workspace>();
  private readonly settings = new Map<string, Setting>();
  private readonly diskFiles = new Map<string, DiskFile | null>();
  private readonly recordings = new Recordings();

  /** Throws InputError when the file itself cannot be read, and LimitError past a limit. */
  preprocess(compilation: Compilation, options: { comments?: boolean } = {}): Preprocessed {
    const setting = this.settingFor(compilation, options.comments ?? false);
    const { workspace } = setting;
    const main = loadMain(compilation, workspace);
    const translation = new Translation(compilation, setting, this.recordings);
    workspace.table.clear();
    defineBuiltins(workspace.table, compilation.predefines.includes('#define __clang__ '));
    if (!isPreprocessed(main)) {
      const commandLine = [...compilation.macros.map(directiveFor), ...compilation.forcedIncludes.map(includeOf)];
      translation.include(workspace.preamble('<built-in>', compilation.predefines), null);
      translation.include(
        workspace.preamble(join(compilation.directory, '<command line>'), commandLine.join('')),
        null,
      );
    }
    translation.readMain(main);
    return translation.output.finish();
  }

  private settingFor(compilation: Compilation, keepsComments: boolean): Setting {
    const { language, standard, gnuExtensions, target, quoteFolders, includeFolders, systemFolders } = compilation;
    const folders = [quoteFolders, includeFolders, systemFolders];
    const key = JSON.stringify([language, standard, gnuExtensions, target, folders, keepsComments]);
    let setting = this.settings.get(key);
    if (setting === undefined) {
      const search = new HeaderSearch(compilation, this.diskFiles);
      this.settings.set(key, (setting = { workspace: this.workspaceFor(compilation), search, keepsComments }));
    }
    return setting;
  }

  private workspaceFor(compilation: Compilation): Workspace {
    const dialect = dialectOf(compilation);
    const key = JSON.stringify(dialect);
    let workspace = this.workspaces.get(key);
    if (workspace === undefined) this.workspaces.set(key, (workspace = new Workspace(dialect)));
    return workspace;
  }
}

function loadMain({ file: path, text }: Compilation, workspace: Workspace): LoadedFile {
  if (text !== undefined) {
    if (text.length > LIMITS.fileBytes.value) throw limitError(path, 'fileBytes');
    return workspace.fromText({ path, isSystem: false }, text);
  }
  const disk = findOnDisk(path);
  if (!disk?.isRegular) throw new InputError(`${path}: ${disk === null ? 'no such file' : 'not a regular file'}`);
  try {
    return workspace.load({ ...disk, path }, false);
  } catch (error) {
    if (!isSystemError(error)) throw error;
    throw new InputError(`${path}: cannot be read (${error.code})`);
  }
}

/** In a compiler's output the macros have been expanded, and must not be again. */
function isPreprocessed({ file, outline }: LoadedFile): boolean {
  return /\.ii?$/.test(file.path) && outline.pieces.at(0)?.directive === '';
}

/** The blank line keeps a final backslash from joining two options. */
function directiveFor({ name, value }: MacroOption): string {
  const directive = value === null ? `#undef ${name}` : `#define ${name} ${value}`;
  return `${directive.split(/[\r\n]/, 1)[0]}\n\n`;
}

function includeOf(path: string): string {
  return `#include "${path}"\n`;
}
