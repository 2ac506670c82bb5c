import type { Name } from './macro-table.js';
import type { SourceFile, Token, TokenKind } from './token.js';

const NO_FILE: SourceFile = { path: '', isSystem: true };

/** A token with what macro expansion must know of it. Lexemes are shared between files, so none ever changes. */
export interface Lexeme extends Token {
  /** Null for all but identifiers, and for a macro's name that was met inside its own expansion. */
  readonly name: Name | null;
  readonly followsSpace: boolean;
}

/** Every lexeme is made here, so that all have one shape. */
export function makeLexeme(
  kind: TokenKind,
  text: string,
  name: Name | null,
  followsSpace: boolean,
  file: SourceFile = NO_FILE,
  line: number = 0,
  column: number = 0,
): Lexeme {
  return { kind, text, file, line, column, name, followsSpace };
}

export function withSpace(token: Lexeme, followsSpace: boolean): Lexeme {
  if (token.followsSpace === followsSpace) return token;
  return makeLexeme(token.kind, token.text, token.name, followsSpace, token.file, token.line, token.column);
}

export function placedAt(token: Lexeme, file: SourceFile, line: number, column: number): Lexeme {
  return makeLexeme(token.kind, token.text, token.name, token.followsSpace, file, line, column);
}

export function unexpandable(token: Lexeme): Lexeme {
  return makeLexeme(token.kind, token.text, null, token.followsSpace, token.file, token.line, token.column);
}

export function numberLexeme(value: number): Lexeme {
  return makeLexeme('number', String(value), null, false);
}

export function stringLexeme(value: string): Lexeme {
  return makeLexeme('string', `"${escapeQuotes(value)}"`, null, false);
}

export function escapeQuotes(text: string): string {
  return text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n');
}

/** What stands between the quotes of a string literal, with `\"` and `\\` undone. */
export function unquote(literal: string): string {
  return literal.slice(literal.indexOf('"') + 1, literal.lastIndexOf('"')).replace(/\\(["\\])/g, '$1');
}

/** The tokens as they were written, with one space wherever there was any. */
export function spell(tokens: readonly Lexeme[]): string {
  return tokens.map((token, index) => (index > 0 && token.followsSpace ? ` ${token.text}` : token.text)).join('');
}
