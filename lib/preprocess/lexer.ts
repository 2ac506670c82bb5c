import {
  APOSTROPHE,
  BACKSLASH,
  DOT,
  endOfBlockComment,
  endOfLine,
  endOfName,
  endOfNumber,
  endOfQuoted,
  endOfRawString,
  isBlank,
  isDigit,
  isNamePart,
  isRawPrefix,
  NEWLINE,
  QUOTE,
  SLASH,
  STAR,
} from './characters.js';
import type { Dialect } from './dialect.js';
import { type Lexeme, makeLexeme } from './lexeme.js';
import { limitError, LIMITS } from './limits.js';
import type { MacroTable, Name } from './macro-table.js';
import { operatorNamed, type Punctuator, punctuatorsByFirstCharacter } from './punctuators.js';
import type { SourceText } from './source-text.js';
import type { SourceFile, TokenKind } from './token.js';

/** Only these count as suffixes of a literal, because older code glues macros to strings: `"%"PRIu64`. */
const LITERAL_SUFFIX = /(?:_[a-z]\w*|sv?)\b/y;
const ENCODING_PREFIXES = ['L', 'u', 'U', 'u8'];

/** Splits text into preprocessing tokens. It never fails: what is no token becomes one of kind `other`. */
export class Lexer {
  private readonly punctuators: Punctuator[][];
  // The token that was scanned last.
  private kind: TokenKind = 'other';
  private spelling = '';
  private name: Name | null = null;

  constructor(
    readonly dialect: Dialect,
    private readonly table: MacroTable,
  ) {
    this.punctuators = punctuatorsByFirstCharacter(dialect);
  }

  tokenize(source: SourceText, file: SourceFile, start: number, end: number): Lexeme[] {
    return this.scanRange(source.text, start, end, source, file);
  }

  /** For text that stands nowhere, such as a macro's body. Its tokens are on line 0. */
  tokenizeFragment(text: string): Lexeme[] {
    return this.scanRange(text, 0, text.length, null, undefined);
  }

  private scanRange(text: string, start: number, end: number, source: SourceText | null, file?: SourceFile): Lexeme[] {
    const tokens: Lexeme[] = [];
    let followsSpace = source !== null;
    let position = start;
    while (position < end) {
      const code = text.charCodeAt(position);
      const next = code === SLASH ? text.charCodeAt(position + 1) : 0;
      if (code === NEWLINE || isBlank(code)) {
        position++;
      } else if (next === SLASH) {
        position = endOfLine(text, position);
      } else if (next === STAR) {
        position = endOfBlockComment(text, position);
        if (position < 0) break;
      } else {
        const line = source === null ? 0 : source.lineAt(position);
        const column = source === null ? 0 : source.columnAt(position);
        position = this.scanToken(text, position, code, source);
        tokens.push(makeLexeme(this.kind, this.spelling, this.name, followsSpace, file, line, column));
        if (tokens.length > LIMITS.tokens.value) throw limitError(file?.path ?? 'a macro', 'tokens');
        followsSpace = false;
        continue;
      }
      followsSpace = true;
    }
    return tokens;
  }

  private scanToken(text: string, start: number, code: number, source: SourceText | null): number {
    this.name = null;
    if (isDigit(code) || (code === DOT && isDigit(text.charCodeAt(start + 1)))) {
      return this.accept('number', text, start, endOfNumber(text, start, this.dialect.digitSeparators));
    }
    if (isNamePart(code) || (code === BACKSLASH && endOfName(text, start) > start)) {
      return this.scanWord(text, start, source);
    }
    if (code === QUOTE || code === APOSTROPHE) return this.scanQuoted(text, start, start);
    const candidates = this.punctuators[code];
    for (let index = 0; index < candidates.length; index++) {
      const { spelling, meaning } = candidates[index];
      if (spelling.length > 1 && !text.startsWith(spelling, start)) continue;
      if (spelling === '<:' && this.opensGlobalName(text, start)) continue;
      this.kind = 'punctuator';
      this.spelling = meaning;
      return start + spelling.length;
    }
    return this.accept('other', text, start, start + 1);
  }

  /** In C++, `vector<::name>` holds no digraph. */
  private opensGlobalName(text: string, start: number): boolean {
    return this.dialect.cplusplus && text[start + 2] === ':' && text[start + 3] !== ':' && text[start + 3] !== '>';
  }

  private scanWord(text: string, start: number, source: SourceText | null): number {
    const end = endOfName(text, start);
    const word = text.slice(start, end);
    const next = end < text.length ? text.charCodeAt(end) : 0;
    if (next === QUOTE || next === APOSTROPHE) {
      if (ENCODING_PREFIXES.includes(word)) return this.scanQuoted(text, start, end);
      const rawEnd = next === QUOTE && this.dialect.rawStrings && isRawPrefix(word) ? endOfRawString(text, end) : -1;
      if (rawEnd >= 0) {
        const suffixEnd = this.accept('string', text, start, this.endOfSuffix(text, rawEnd));
        if (source !== null) this.spelling = word + source.sliceWithSplices(end, suffixEnd);
        return suffixEnd;
      }
    }
    const operator = this.dialect.cplusplus ? operatorNamed(word) : undefined;
    this.kind = operator === undefined ? 'identifier' : 'punctuator';
    this.spelling = operator ?? (this.name = this.table.name(word)).text;
    return end;
  }

  /** As in compilers, a quote that is not closed takes the rest of its line. */
  private scanQuoted(text: string, start: number, quote: number): number {
    const end = endOfQuoted(text, quote);
    if (end < 0) return this.accept('other', text, start, endOfLine(text, quote));
    return this.accept(text[quote] === '"' ? 'string' : 'character', text, start, this.endOfSuffix(text, end));
  }

  private endOfSuffix(text: string, start: number): number {
    if (!this.dialect.cplusplus || !this.dialect.rawStrings) return start;
    LITERAL_SUFFIX.lastIndex = start;
    return LITERAL_SUFFIX.test(text) ? LITERAL_SUFFIX.lastIndex : start;
  }

  private accept(kind: TokenKind, text: string, start: number, end: number): number {
    this.kind = kind;
    this.spelling = text.slice(start, end);
    return end;
  }
}
