export type LexemeKind = 'comment' | 'string' | 'number' | 'word' | 'directive' | 'plain';

export interface Lexeme {
  readonly kind: LexemeKind;
  readonly text: string;
}

const PATTERNS: readonly (readonly [LexemeKind, RegExp])[] = [
  ['comment', /\/\/(?:.*\\\n)*.*|\/\*[^]*?(?:\*\/|$(?!\n))/],
  ['directive', /^[ \t]*#[ \t]*\w+(?:[ \t]*<[^>\n]*>)?/],
  ['string', /(?:u8|[uUL])?R"(?<fence>[^ ()\\\n]{0,16})\([^]*?\)\k<fence>"/],
  ['string', /(?:u8|[uUL])?(?:"[^"\\\n]*(?:\\[^][^"\\\n]*)*"|'[^'\\\n]*(?:\\.[^'\\\n]*)*')/],
  ['number', /\.?\d(?:[eEpP][+-]|'\w|[\w.])*/],
  ['word', /[A-Za-z_$][\w$]*/],
];
const LEXEME = new RegExp(PATTERNS.map(([, pattern], index) => `(?<p${index}>${pattern.source})`).join('|'), 'gm');

/** Splits each line of a C or C++ file just far enough to colour it, and to tell comments from strings. */
export function lexLines(lines: readonly string[]): Lexeme[][] {
  const source = lines.join('\n');
  const result: Lexeme[][] = [[]];
  const add = (kind: LexemeKind, text: string): void => {
    text.split('\n').forEach((part, index) => {
      if (index > 0) result.push([]);
      if (part !== '') result[result.length - 1].push({ kind, text: part });
    });
  };
  let position = 0;
  for (const match of source.matchAll(LEXEME)) {
    add('plain', source.slice(position, match.index));
    add(PATTERNS[PATTERNS.findIndex((_, index) => match.groups?.[`p${index}`] !== undefined)][0], match[0]);
    position = match.index + match[0].length;
  }
  add('plain', source.slice(position));
  return result;
}
