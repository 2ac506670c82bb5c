import type { Token, TokenKind } from '../../preprocess/token.js';
import type { Keyword } from './keywords.js';

/** Numbers each distinct text of a token, so that what is asked of tokens all the time is worked out once. */
export class Spellings {
  readonly texts: string[] = [];
  readonly kinds: TokenKind[] = [];
  readonly keywords: (Keyword | undefined)[] = [];
  private readonly numbers = new Map<string, number>();

  constructor(keywords: ReadonlyMap<string, Keyword>) {
    for (const [text, keyword] of keywords) this.add(text, 'identifier', keyword);
  }

  numberOf({ text, kind }: Pick<Token, 'text' | 'kind'>): number {
    const number = this.numbers.get(text);
    // Dialects differ on a few, such as a number with a `'` in it.
    return number !== undefined && this.kinds[number] === kind ? number : this.add(text, kind, undefined);
  }

  private add(text: string, kind: TokenKind, keyword: Keyword | undefined): number {
    this.numbers.set(text, this.texts.length);
    this.kinds.push(kind);
    this.keywords.push(keyword);
    return this.texts.push(text) - 1;
  }
}
