import type { Token } from '../../preprocess/token.js';
import { BracketMatcher } from './brackets.js';
import type { Spellings } from './spellings.js';

const CLOSING_ANGLE = { text: '>', kind: 'punctuator' } as const;

/** One run of the preprocessor's tokens, in a form that holds wherever in a file it stands. */
export class Passage {
  /** Without pragmas. In C++ each `>>` is here twice, since it may close two lists. */
  readonly tokens: Token[] = [];
  readonly spellings: Int32Array;
  /** For an opening bracket, the distance to its partner; else 0. */
  readonly spans: Int32Array;
  /** The brackets whose partners may be in another passage. */
  readonly looseBrackets: number[] = [];
  readonly pragmas: { readonly text: string; readonly before: number }[] = [];
  /** The places in the run of the tokens that are left out, and of those that are here twice. */
  private readonly dropped: number[] = [];
  private readonly doubled: number[] = [];

  constructor(run: readonly Token[], spellings: Spellings, isCpp: boolean) {
    const { tokens } = this;
    const numbers: number[] = [];
    for (let index = 0; index < run.length; index++) {
      const token = run[index];
      if (token.kind === 'pragma' || token.text === '__extension__') {
        if (token.kind === 'pragma') this.pragmas.push({ text: token.text, before: tokens.length });
        this.dropped.push(index);
      } else if (isCpp && token.text === '>>') {
        this.doubled.push(index);
        tokens.push(token, token);
        numbers.push(spellings.numberOf(CLOSING_ANGLE), spellings.numberOf(CLOSING_ANGLE));
      } else {
        tokens.push(token);
        numbers.push(spellings.numberOf(token));
      }
    }
    this.spellings = new Int32Array(numbers);
    this.spans = new Int32Array(numbers.length);
    const matcher = new BracketMatcher(this.spans);
    for (let index = 0; index < tokens.length; index++) {
      const { kind, text } = tokens[index];
      if (kind === 'punctuator' && !matcher.add(index, text)) this.looseBrackets.push(index);
    }
    for (const index of matcher.open) this.looseBrackets.push(index);
  }

  /** Where a token of the run has come to stand. */
  placeOf(indexInRun: number): number {
    return indexInRun - countBelow(this.dropped, indexInRun) + countBelow(this.doubled, indexInRun);
  }
}

export function countBelow(ascending: readonly number[], limit: number): number {
  let low = 0;
  let high = ascending.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ascending[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
