import type { Location } from '../../base/location.js';
import { compilePattern, DirectiveError } from './pattern.js';
import type { Severity } from './settings.js';

/** A comment in an active branch, with its delimiters. */
export interface SourceComment extends Location {
  readonly text: string;
}

/** Where a directive expects its diagnostic. `file` is as written, and `line` is left out for any line. */
export type Target =
  | { readonly kind: 'line'; readonly line: number }
  | { readonly kind: 'file'; readonly file: string; readonly line?: number }
  | { readonly kind: 'marker'; readonly name: string }
  | { readonly kind: 'anywhere' };

export interface Directive {
  /** The start of its comment, from which clang counts lines too. */
  readonly at: Location;
  readonly severity: Severity;
  readonly target: Target;
  readonly min: number;
  readonly max: number;
  readonly text: string;
  readonly pattern?: RegExp;
}

export interface Remark extends Location {
  readonly message: string;
}

export interface Directives {
  readonly expected: Directive[];
  /** The places of the `expected-no-diagnostics` directives. */
  readonly noDiagnostics: Location[];
  readonly markers: Map<string, Location[]>;
  readonly errors: Remark[];
}

/** A marker or a directive starts a word, or follows the comment's opening directly. */
const WORD = /(?<=^|\s|\/\/|\/\*)(?:#(?<marker>[\w-]+)|[A-Za-z][\w-]*)/g;
const DIRECTIVE = /^(?<prefix>.+?)-(?:(?<severity>error|warning|remark|note)(?<regex>-re)?|no-diagnostics)$/;

export function parseDirectives(comments: readonly SourceComment[], prefixes: readonly string[]): Directives {
  const directives: Directives = { expected: [], noDiagnostics: [], markers: new Map(), errors: [] };
  for (const comment of comments) parseComment(comment, prefixes, directives);
  return directives;
}

function parseComment(comment: SourceComment, prefixes: readonly string[], directives: Directives): void {
  const at = { file: comment.file, line: comment.line, column: comment.column };
  const cursor = new Cursor(comment.text.replace(/\\[ \t]*(\r\n|\r|\n)/g, ''));
  for (let word = cursor.find(WORD); word; word = cursor.find(WORD)) {
    const marker = word.groups?.marker;
    if (marker) directives.markers.set(marker, [...(directives.markers.get(marker) ?? []), at]);
    const name = DIRECTIVE.exec(word[0])?.groups;
    if (!name || !prefixes.includes(name.prefix)) continue;
    if (!name.severity) {
      directives.noDiagnostics.push(at);
      continue;
    }
    try {
      const target = readTarget(cursor, at.line);
      const [min, max] = readCount(cursor);
      const text = readText(cursor, Boolean(name.regex));
      const pattern = name.regex ? compilePattern(text) : undefined;
      directives.expected.push({ at, severity: name.severity as Severity, target, min, max, text, pattern });
    } catch (error) {
      if (!(error instanceof DirectiveError)) throw error;
      directives.errors.push({ ...at, message: `${word[0]}: ${error.message}` });
    }
  }
}

function readTarget(cursor: Cursor, ownLine: number): Target {
  if (!cursor.take(/@/y)) return { kind: 'line', line: ownLine };
  const marker = cursor.take(/#([\w-]+)/y);
  if (marker) return { kind: 'marker', name: marker[1] };
  if (cursor.take(/\*(:\*)?/y)) return { kind: 'anywhere' };
  const inFile = cursor.take(/([^\s{*][^{\n]*?):(\d+|\*)/y);
  if (inFile) return { kind: 'file', file: inFile[1], line: inFile[2] === '*' ? undefined : Number(inFile[2]) };
  const number = cursor.take(/([+-]?)\d+/y);
  const line = number ? Number(number[0]) + (number[1] ? ownLine : 0) : 0;
  if (line < 1) throw new DirectiveError("missing or invalid line number following '@'");
  return { kind: 'line', line };
}

function readCount(cursor: Cursor): [number, number] {
  const count = cursor.take(/\s*(\d+)(?:(\+)|(-)(\d*))?/y);
  if (!count) return [1, cursor.take(/\s*\+/y) ? Infinity : 1];
  const [, first, plus, dash, last] = count;
  if (dash && (last === '' || Number(last) < Number(first))) throw new DirectiveError("invalid range following '-'");
  return [Number(first), plus ? Infinity : Number(dash ? last : first)];
}

/** Plain text may open with more than two braces, and then ends at as many. Pairs inside it nest. */
function readText(cursor: Cursor, isPattern: boolean): string {
  const opening = cursor.take(isPattern ? /\s*(\{\{)/y : /\s*(\{{2,})/y)?.[1];
  if (!opening) throw new DirectiveError("cannot find start ('{{') of expected string");
  const closing = '}'.repeat(opening.length);
  const braces = new RegExp(`\\{{${opening.length}}|\\}{${opening.length}}`, 'g');
  const start = cursor.position;
  for (let depth = 1; depth > 0;) {
    const found = cursor.find(braces);
    if (!found) throw new DirectiveError(`cannot find end ('${closing}') of expected string`);
    depth += found[0] === closing ? -1 : 1;
  }
  return cursor.text.slice(start, cursor.position - closing.length).replaceAll('\\n', '\n');
}

class Cursor {
  position = 0;

  constructor(readonly text: string) {}

  /** Moves past the next match of a global expression. */
  find(expression: RegExp): RegExpExecArray | null {
    return this.take(new RegExp(expression));
  }

  /** Moves past a sticky expression, if it matches here. */
  take(expression: RegExp): RegExpExecArray | null {
    expression.lastIndex = this.position;
    const match = expression.exec(this.text);
    if (match) this.position = expression.lastIndex;
    return match;
  }
}
