import type { Diagnostic } from '../base/finding.js';
import { type Lexeme, lexLines } from './lexemes.js';
import type { SourceLines } from './sources.js';

const KEYWORD = 'taintscan-ignore';
const DIRECTIVE = /taintscan-ignore(?![\w-])[ \t]*([\w.]+(?:[ \t]*,[ \t]*[\w.]+)*)?/g;

/** Finds the `taintscan-ignore Checker: reason` comments on a finding's line and on the comment lines above it. */
export class IgnoreComments {
  private readonly files = new Map<string, readonly (readonly Lexeme[])[]>();

  constructor(
    private readonly sources: SourceLines,
    private readonly notify: (notice: string) => void,
  ) {}

  covers({ file, line, checker }: Diagnostic): boolean {
    const directives = commentsFor(this.lexemesOf(file), line).flatMap((comment) => [...comment.matchAll(DIRECTIVE)]);
    const names = directives.flatMap(([, list]) => list?.split(',') ?? []).map((name) => name.trim());
    if (names.some((name) => `.${checker}.`.includes(`.${name}.`))) return true;
    if (directives.length > 0) {
      const named = names.length > 0 ? `names ${names.join(', ')}` : 'names no checker';
      this.notify(`${file}:${line}: the ${KEYWORD} comment ${named}, so it does not hide ${checker}`);
    }
    return false;
  }

  private lexemesOf(file: string): readonly (readonly Lexeme[])[] {
    let lexemes = this.files.get(file);
    if (!lexemes) {
      const lines = this.sources.of(file);
      lexemes = lines.some((line) => line.includes(KEYWORD)) ? lexLines(lines) : [];
      this.files.set(file, lexemes);
    }
    return lexemes;
  }
}

function commentsFor(lines: readonly (readonly Lexeme[])[], line: number): string[] {
  let first = line - 1;
  while (holdsOnlyComments(lines[first - 1] ?? [])) first--;
  return lines
    .slice(first, line)
    .flat()
    .filter(({ kind }) => kind === 'comment')
    .map(({ text }) => text);
}

function holdsOnlyComments(line: readonly Lexeme[]): boolean {
  const visible = line.filter(({ text }) => text.trim() !== '');
  return visible.length > 0 && visible.every(({ kind }) => kind === 'comment');
}
