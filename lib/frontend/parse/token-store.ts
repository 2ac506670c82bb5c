import type { Token } from '../../preprocess/token.js';
import type { Compilation } from '../../project/compilation.js';
import { keywordsOf } from './keywords.js';
import { Passage } from './passage.js';
import { Spellings } from './spellings.js';
import { StretchIndex } from './stretches.js';

/** What the files of one dialect share, so that a header costs little after the first file that includes it. */
export class TokenStore {
  readonly isCpp: boolean;
  readonly spellings: Spellings;
  readonly stretches: StretchIndex = new StretchIndex();
  /** How many it has taken in, which bounds its memory. */
  tokenCount: number = 0;
  private readonly passages = new WeakMap<readonly Token[], Passage>();

  constructor(compilation: Compilation) {
    this.isCpp = compilation.language === 'c++';
    this.spellings = new Spellings(keywordsOf(compilation));
  }

  passageOf(run: readonly Token[]): Passage {
    let passage = this.passages.get(run);
    if (!passage) {
      this.passages.set(run, (passage = new Passage(run, this.spellings, this.isCpp)));
      this.tokenCount += run.length;
    }
    return passage;
  }
}
