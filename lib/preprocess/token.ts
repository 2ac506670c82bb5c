import type { Location } from '../base/location.js';

export interface SourceFile {
  /** Absolute. */
  readonly path: string;
  readonly isSystem: boolean;
}

/** Keywords are identifiers here. A `pragma` token holds the text that follows `#pragma`. */
export type TokenKind = 'identifier' | 'number' | 'character' | 'string' | 'punctuator' | 'pragma' | 'other';

/** A token that came out of a macro stands where the outermost macro is used. */
export interface Token {
  readonly kind: TokenKind;
  /** Without line splices; digraphs and C++'s `and`, `not` and so on are spelled as what they stand for. */
  readonly text: string;
  readonly file: SourceFile;
  readonly line: number;
  readonly column: number;
}

/** One use of a macro outside system headers. `start` and `end` count tokens from the first of the file. */
export interface MacroUse {
  readonly name: string;
  readonly start: number;
  readonly end: number;
}

/** A comment in an active branch, with its delimiters and splices. Its lines end in `\n`. */
export interface Comment extends Location {
  readonly text: string;
}

/** An `#error`, a malformed directive or a missing header. None of them stops preprocessing. */
export interface PreprocessorProblem extends Location {
  readonly severity: 'error' | 'warning';
  readonly message: string;
}

export interface FileRead {
  readonly path: string;
  /** SHA-256 of the bytes, in hexadecimal. */
  readonly hash: string;
}

export interface Preprocessed {
  /** The tokens, in runs that files share. Joining them would cost more than all else that is done with a header. */
  readonly runs: readonly (readonly Token[])[];
  readonly tokenCount: number;
  readonly macroUses: readonly MacroUse[];
  /** Header names as written, without their quotes or brackets. */
  readonly missingHeaders: readonly string[];
  readonly problems: readonly PreprocessorProblem[];
  /** Outside system headers, and only when asked for. */
  readonly comments: readonly Comment[];
  /** Every file that was read with a hash of its content, and every path that was tried and absent. */
  readonly filesRead: readonly FileRead[];
  readonly pathsAbsent: readonly string[];
  /** Files that were not read but had to exist, as for `__has_include`. */
  readonly pathsPresent?: readonly string[];
}
