import { decodeText } from '../base/decode.js';
import { endOfName, isDigit } from './characters.js';
import type { Dialect } from './dialect.js';
import { type DiskFile, hashContent, readBytes } from './disk.js';
import type { Lexeme } from './lexeme.js';
import { Lexer } from './lexer.js';
import type { Definition } from './macro.js';
import { MacroTable } from './macro-table.js';
import { type Outline, outlineOf, type Piece } from './outline.js';
import { SourceText } from './source-text.js';
import type { FileRead, SourceFile } from './token.js';

/** A file that is ready to be preprocessed. */
export interface LoadedFile {
  readonly file: SourceFile;
  readonly identity: string;
  readonly source: SourceText;
  readonly outline: Outline;
  /** Null for text that is not on disk. */
  readonly read: FileRead | null;
}

/** What files of one dialect share: names, definitions, and the headers with their tokens. */
export class Workspace {
  readonly table: MacroTable = new MacroTable();
  readonly lexer: Lexer;
  private readonly headers = new Map<string, LoadedFile>();
  private readonly preambles = new Map<string, LoadedFile>();
  private readonly definitions = new Map<string, Definition>();

  constructor(dialect: Dialect) {
    this.lexer = new Lexer(dialect, this.table);
  }

  header(disk: DiskFile, isSystem: boolean): LoadedFile {
    const key = `${isSystem}:${disk.path}`;
    let loaded = this.headers.get(key);
    if (loaded === undefined) this.headers.set(key, (loaded = this.load(disk, isSystem)));
    return loaded;
  }

  /** Directives that come before the file's first line. */
  preamble(path: string, text: string): LoadedFile {
    let loaded = this.preambles.get(path + text);
    if (loaded === undefined) this.preambles.set(path + text, (loaded = this.fromText({ path, isSystem: true }, text)));
    return loaded;
  }

  load(disk: DiskFile, isSystem: boolean): LoadedFile {
    const { path, identity } = disk;
    const bytes = readBytes(disk);
    return {
      ...this.fromText({ path, isSystem }, decodeText(bytes)),
      identity,
      read: { path, hash: hashContent(bytes) },
    };
  }

  fromText(file: SourceFile, text: string): LoadedFile {
    const { dialect } = this.lexer;
    const source = new SourceText(text, dialect.trigraphs);
    return { file, identity: file.path, source, outline: outlineOf(source.text, dialect, !file.isSystem), read: null };
  }

  tokensOf({ source, file }: LoadedFile, piece: Piece): readonly Lexeme[] {
    return (piece.tokens ??= this.lexer.tokenize(source, file, piece.bodyStart, piece.end));
  }

  /** What follows `#define`; null when it does not start with a name. */
  definition(text: string): Definition | null {
    let definition = this.definitions.get(text);
    if (definition === undefined) {
      const nameEnd = endOfName(text, 0);
      if (nameEnd === 0 || isDigit(text.charCodeAt(0))) return null;
      const name = this.table.name(text.slice(0, nameEnd));
      definition = { name, macro: { kind: 'defined', text: text.slice(nameEnd), replacement: null } };
      this.definitions.set(text, definition);
    }
    return definition;
  }
}
