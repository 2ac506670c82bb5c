import {
  APOSTROPHE,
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
  SLASH,
  STAR,
} from './characters.js';
import type { Dialect } from './dialect.js';
import type { Lexeme } from './lexeme.js';
import type { Definition } from './macro.js';

/** One directive, or all the lines between two. It is split into tokens only if it is ever active. */
export interface Piece {
  /** The directive's name (empty when it has none), or null for ordinary lines. */
  readonly directive: string | null;
  readonly start: number;
  /** Where the tokens begin, after a directive's name. Equal to `end` when there are none. */
  readonly bodyStart: number;
  readonly end: number;
  /** The start and end of each comment, in turn. */
  readonly comments: readonly number[];
  /** For a conditional directive, the index of its group's next one; `UNMATCHED` when it belongs to no group. */
  next: number;
  tokens: Lexeme[] | null;
  definition: Definition | null;
}

export const UNMATCHED = -1;

export interface Outline {
  readonly pieces: readonly Piece[];
  /** The macro of an `#ifndef` that surrounds the whole file. */
  readonly guard: string | null;
  readonly faults: readonly { readonly offset: number; readonly message: string }[];
}

const NO_COMMENTS: readonly number[] = [];
const LINE_END_OR_OPENER = /[\n/"']/g;
const GUARD_TEST = /^(?:ifndef\s+(\w+)|if\s*!\s*defined\s*(?:\(\s*(\w+)\s*\)|\s(\w+)))\s*(?:\/\/.*|\/\*[^*]*\*\/\s*)?$/;
const ALTERNATIVES: ReadonlySet<string | null> = new Set(['elif', 'elifdef', 'elifndef', 'else']);

/** Finds a file's directives and pairs its conditionals, so that an inactive group is skipped in one step. */
export function outlineOf(text: string, dialect: Dialect, keepsComments: boolean): Outline {
  const scanner = new LineScanner(text, dialect, keepsComments);
  const pieces = scanner.findPieces();
  const { faults } = scanner;
  const open: Piece[] = [];
  pieces.forEach((piece, index) => {
    const { directive } = piece;
    if (directive === 'if' || directive === 'ifdef' || directive === 'ifndef') {
      open.push(piece);
    } else if (directive === 'endif' || ALTERNATIVES.has(directive)) {
      const previous = open.pop();
      if (previous === undefined)
        return void faults.push({ offset: piece.start, message: `#${directive} without #if` });
      if (previous.directive === 'else' && directive !== 'endif') {
        faults.push({ offset: piece.start, message: `#${directive} after #else` });
      }
      previous.next = index;
      if (directive !== 'endif') open.push(piece);
    }
  });
  for (const piece of open) {
    piece.next = pieces.length;
    faults.push({ offset: piece.start, message: 'unterminated conditional directive' });
  }
  return { pieces, guard: faults.length === 0 ? findGuard(text, pieces) : null, faults };
}

function findGuard(text: string, pieces: readonly Piece[]): string | null {
  const matters = (piece: Piece): boolean => piece.directive !== null || piece.bodyStart < piece.end;
  const first = pieces.find(matters);
  if (first?.directive == null || first.next !== pieces.findLastIndex(matters)) return null;
  const match = GUARD_TEST.exec(`${first.directive} ${text.slice(first.bodyStart, first.end)}`);
  return match === null ? null : (match[1] ?? match[2] ?? match[3]);
}

class LineScanner {
  readonly faults: { offset: number; message: string }[] = [];
  private readonly pieces: Piece[] = [];
  private comments: number[] = [];

  constructor(
    private readonly text: string,
    private readonly dialect: Dialect,
    private readonly keepsComments: boolean,
  ) {}

  findPieces(): Piece[] {
    const { text } = this;
    let blockStart = 0;
    let firstToken = -1;
    for (let position = 0; position < text.length; position++) {
      position = this.skipBlanks(position);
      const code = position < text.length ? text.charCodeAt(position) : NEWLINE;
      if (code === NEWLINE) continue;
      const markLength = code === 0x23 ? 1 : code === 0x25 && text[position + 1] === ':' ? 2 : 0;
      if (markLength === 0 || text[position + markLength] === '#') {
        if (firstToken < 0) firstToken = position;
        position = this.endOfLogicalLine(position);
        continue;
      }
      this.addBlock(blockStart, firstToken, position);
      blockStart = position = this.addDirective(position, markLength);
      firstToken = -1;
    }
    this.addBlock(blockStart, firstToken, text.length);
    return this.pieces;
  }

  private addBlock(start: number, firstToken: number, end: number): void {
    if (firstToken >= 0 || this.comments.length > 0) this.add(null, start, firstToken < 0 ? end : firstToken, end);
  }

  private addDirective(start: number, markLength: number): number {
    const nameStart = this.skipBlanks(start + markLength);
    const nameEnd = isDigit(this.text.charCodeAt(nameStart)) ? nameStart : endOfName(this.text, nameStart);
    const bodyStart = this.skipBlanks(nameEnd);
    const end = this.endOfLogicalLine(bodyStart);
    this.add(this.text.slice(nameStart, nameEnd), start, bodyStart, end);
    return end;
  }

  private add(directive: string | null, start: number, bodyStart: number, end: number): void {
    const comments = this.comments.length === 0 ? NO_COMMENTS : this.comments;
    if (comments !== NO_COMMENTS) this.comments = [];
    this.pieces.push({ directive, start, bodyStart, end, comments, next: UNMATCHED, tokens: null, definition: null });
  }

  /** Skips comments too, and stops at the end of the line. */
  private skipBlanks(start: number): number {
    const { text } = this;
    let position = start;
    while (position < text.length) {
      const code = text.charCodeAt(position);
      const next = isBlank(code) ? position + 1 : code === SLASH ? this.skipComment(position) : position;
      if (next === position) break;
      position = next;
    }
    return position;
  }

  private skipComment(start: number): number {
    const { text } = this;
    const second = text.charCodeAt(start + 1);
    if (second !== SLASH && second !== STAR) return start;
    let end = second === SLASH ? endOfLine(text, start) : endOfBlockComment(text, start);
    if (end < 0) {
      this.faults.push({ offset: start, message: 'unterminated comment' });
      end = text.length;
    }
    if (this.keepsComments) this.comments.push(start, end);
    return end;
  }

  private endOfLogicalLine(start: number): number {
    const { text } = this;
    let position = start;
    for (;;) {
      LINE_END_OR_OPENER.lastIndex = position;
      if (!LINE_END_OR_OPENER.test(text)) return text.length;
      const found = LINE_END_OR_OPENER.lastIndex - 1;
      const code = text.charCodeAt(found);
      if (code === NEWLINE) return found;
      position = code === SLASH ? Math.max(this.skipComment(found), found + 1) : this.skipQuoted(position, found);
    }
  }

  /** The word before a quote can make it a digit separator or the start of a raw string. */
  private skipQuoted(boundary: number, quote: number): number {
    const { text, dialect } = this;
    let word = quote;
    while (word > boundary && (isNamePart(text.charCodeAt(word - 1)) || text.charCodeAt(word - 1) === DOT)) word--;
    if (text.charCodeAt(quote) === APOSTROPHE) {
      if (text.charCodeAt(word) === DOT) word++;
      const numberEnd = isDigit(text.charCodeAt(word)) ? endOfNumber(text, word, dialect.digitSeparators) : -1;
      if (numberEnd > quote) return numberEnd;
    } else if (dialect.rawStrings && isRawPrefix(text.slice(word, quote))) {
      const rawEnd = endOfRawString(text, quote);
      if (rawEnd >= 0) return rawEnd;
    }
    const end = endOfQuoted(text, quote);
    return end < 0 ? endOfLine(text, quote) : end;
  }
}
