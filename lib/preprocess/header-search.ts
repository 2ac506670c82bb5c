import { isAbsolute } from 'node:path';
import type { Compilation } from '../project/compilation.js';
import { type DiskFile, findOnDisk } from './disk.js';
import { type Lexeme, spell } from './lexeme.js';

export interface HeaderName {
  readonly name: string;
  readonly isAngled: boolean;
}

export interface Header {
  readonly file: DiskFile;
  readonly isSystem: boolean;
  /** Where an `#include_next` in it goes on searching; null when it was not found on the search path. */
  readonly nextFolder: number | null;
}

export interface Lookup {
  readonly header: Header | null;
  readonly pathsAbsent: readonly string[];
}

/** Reads `"name"` or `<name>` from the start of `tokens`, and gives the tokens after it. */
export function parseHeaderName(tokens: readonly Lexeme[]): (HeaderName & { rest: readonly Lexeme[] }) | null {
  const first = tokens.at(0);
  if (first?.kind === 'string' && first.text.startsWith('"')) {
    return { name: first.text.slice(1, -1), isAngled: false, rest: tokens.slice(1) };
  }
  const close = first?.text === '<' ? tokens.findIndex((token) => token.text === '>') : -1;
  return close < 0 ? null : { name: spell(tokens.slice(1, close)), isAngled: true, rest: tokens.slice(close + 1) };
}

/** One list of include folders. It remembers every look-up. */
export class HeaderSearch {
  private readonly folders: readonly string[];
  private readonly firstAngled: number;
  private readonly firstSystem: number;
  private readonly lookups = new Map<string, Lookup>();

  constructor(
    { quoteFolders, includeFolders, systemFolders }: Compilation,
    private readonly diskFiles: Map<string, DiskFile | null>,
  ) {
    // As in compilers, `-I` of a system folder is ignored, so that it keeps its place and its status.
    const system = new Set(systemFolders);
    const user = [...new Set(includeFolders)].filter((folder) => !system.has(folder));
    this.folders = [...quoteFolders, ...user, ...system];
    this.firstAngled = quoteFolders.length;
    this.firstSystem = quoteFolders.length + user.length;
  }

  /** `nextFolder` is given for `#include_next`. */
  find({ name, isAngled }: HeaderName, currentFolder: string, nextFolder: number | null): Lookup {
    const start = nextFolder ?? (isAngled ? this.firstAngled : 0);
    const beside = isAngled || nextFolder !== null ? null : currentFolder;
    const key = `${beside ?? start}\0${name}`;
    let lookup = this.lookups.get(key);
    if (lookup === undefined) this.lookups.set(key, (lookup = this.search(name.replaceAll('\\', '/'), beside, start)));
    return lookup;
  }

  private search(name: string, beside: string | null, start: number): Lookup {
    const pathsAbsent: string[] = [];
    const probe = (path: string): DiskFile | null => {
      let file = this.diskFiles.get(path);
      if (file === undefined) this.diskFiles.set(path, (file = findOnDisk(path)));
      if (file === null) pathsAbsent.push(path);
      return file;
    };
    const near = isAbsolute(name) ? probe(name) : beside === null ? null : probe(`${beside}/${name}`);
    if (near !== null) return { header: { file: near, isSystem: false, nextFolder: null }, pathsAbsent };
    for (let index = start; index < this.folders.length && !isAbsolute(name); index++) {
      const file = probe(`${this.folders[index]}/${name}`);
      if (file === null) continue;
      return { header: { file, isSystem: index >= this.firstSystem, nextFolder: index + 1 }, pathsAbsent };
    }
    return { header: null, pathsAbsent };
  }
}
