import type { Location } from '../../base/location.js';
import type { MacroUse, Preprocessed, SourceFile, Token } from '../../preprocess/token.js';
import { BracketMatcher } from './brackets.js';
import type { Keyword } from './keywords.js';
import { countBelow, type Passage } from './passage.js';
import { Pragmas } from './pragmas.js';
import type { TokenStore } from './token-store.js';

/** A half-open range of token indices. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

const MAX_EXPANSION_TOKENS = 60;
const FILE_AND_LINE = /"([^"]+)" , \d+/g;

/** A passage, and the index of its first token. */
export interface PlacedPassage extends Range {
  readonly passage: Passage;
}

function grown(array: Int32Array, length: number): Int32Array {
  const larger = new Int32Array(length);
  larger.set(array);
  return larger;
}

/** The tokens of one file without pragmas, with each bracket matched to its partner. */
export class TokenList {
  readonly isCpp: boolean;
  readonly pragmas = new Pragmas();
  private length = 0;
  private readonly passages: PlacedPassage[] = [];
  private readonly passageStarts: number[] = [];
  private lastPassage: PlacedPassage | undefined = undefined;
  /** For each token, as in a passage. */
  private spellings: Int32Array = new Int32Array(0);
  private spans: Int32Array = new Int32Array(0);
  /** By spelling. */
  private readonly texts: readonly string[];
  private readonly kinds: readonly Token['kind'][];
  private readonly keywords: readonly (Keyword | undefined)[];
  private readonly macroUses: MacroUse[] = [];

  constructor(readonly store: TokenStore) {
    this.isCpp = store.isCpp;
    ({ texts: this.texts, kinds: this.kinds, keywords: this.keywords } = store.spellings);
  }

  append({ runs, macroUses }: Preprocessed): Range {
    const start = this.length;
    const placed = runs.map((run): PlacedPassage => {
      const passage = this.store.passageOf(run);
      return { passage, start: this.length, end: (this.length += passage.tokens.length) };
    });
    this.spellings = grown(this.spellings, this.length);
    this.spans = grown(this.spans, this.length);
    const matcher = new BracketMatcher(this.spans);
    for (const each of placed) this.place(each, matcher);
    if (matcher.open.length > 0) this.matchByLayout(start);
    this.placeMacroUses(macroUses, runs, placed);
    return { start, end: this.length };
  }

  private place(placed: PlacedPassage, matcher: BracketMatcher): void {
    const { passage, start, end } = placed;
    for (const { text, before } of passage.pragmas) this.pragmas.note(text, start + before);
    if (start === end) return;
    this.passages.push(placed);
    this.passageStarts.push(start);
    this.spellings.set(passage.spellings, start);
    this.spans.set(passage.spans, start);
    for (const offset of passage.looseBrackets) matcher.add(start + offset, this.text(start + offset));
  }

  private placeMacroUses(uses: readonly MacroUse[], runs: Preprocessed['runs'], placed: PlacedPassage[]): void {
    let [run, runStart] = [0, 0];
    // The uses come in order.
    const placeOf = (index: number): number => {
      while (run < runs.length && index >= runStart + runs[run].length) runStart += runs[run++].length;
      return run < runs.length ? placed[run].start + placed[run].passage.placeOf(index - runStart) : this.length;
    };
    for (const { name, start, end } of uses) this.macroUses.push({ name, start: placeOf(start), end: placeOf(end) });
  }

  /** So that a lost brace costs one function: a `}` in the first column closes all since the last namespace. */
  private matchByLayout(start: number): void {
    const matcher = new BracketMatcher(this.spans.fill(0, start));
    const { open } = matcher;
    for (let index = start; index < this.length; index++) {
      const text = this.text(index);
      if (text === '}' && this.nearest(index).column === 1) {
        while (open.length > 1 && !this.opensNamespace(open[open.length - 2])) matcher.abandon();
      }
      matcher.add(index, text);
    }
  }

  private opensNamespace(brace: number): boolean {
    return [brace - 1, brace - 2].some((index) => this.text(index) === 'namespace' || this.text(index) === '"C"');
  }

  text(index: number): string {
    return index >= 0 && index < this.length ? this.texts[this.spellings[index]] : '';
  }

  kind(index: number): Token['kind'] {
    return index >= 0 && index < this.length ? this.kinds[this.spellings[index]] : 'other';
  }

  keyword(index: number): Keyword | undefined {
    return index >= 0 && index < this.length ? this.keywords[this.spellings[index]] : undefined;
  }

  /** Whether the token is an identifier and no keyword. */
  isName(index: number): boolean {
    return this.kind(index) === 'identifier' && this.keywords[this.spellings[index]] === undefined;
  }

  /** Whether it is the first half of a `>>`. */
  startsShift(index: number): boolean {
    if (this.text(index) !== '>' || this.nearest(index).text !== '>>') return false;
    let first = index;
    while (this.text(first - 1) === '>' && this.nearest(first - 1).text === '>>') first--;
    return (index - first) % 2 === 0;
  }

  /** The index after this token, or after the whole group if it opens one. */
  after(index: number): number {
    return index + (this.spans[index] || 0) + 1;
  }

  /** What stands between this opening bracket and its partner. */
  inside(index: number): Range {
    return { start: index + 1, end: index + (this.spans[index] || 1) };
  }

  /** The first token with this text outside brackets, or `end`. */
  find(text: string, start: number, end: number): number {
    let index = start;
    while (index < end && this.text(index) !== text) index = this.after(index);
    return Math.min(index, end);
  }

  /** Cuts at the commas outside brackets. With `hasTemplates`, `<` after a name is taken for a bracket. */
  split({ start, end }: Range, hasTemplates = this.isCpp): Range[] {
    const parts: Range[] = [];
    let from = start;
    for (let index = start; index < end; index = this.after(index)) {
      if (this.text(index) === ',') {
        parts.push({ start: from, end: index });
        from = index + 1;
      } else if (hasTemplates && this.text(index) === '<' && this.kind(index - 1) === 'identifier') {
        index = this.closingAngle(index, end) || index;
      }
    }
    if (from < end) parts.push({ start: from, end });
    return parts;
  }

  /** The `>` that would close this `<` as a list of template arguments, or 0. */
  closingAngle(open: number, end: number): number {
    let depth = 1;
    let innerClose = 0;
    for (let index = open + 1; index < end; index = this.after(index)) {
      const text = this.text(index);
      if (text === ';' || text === ')' || text === ']' || text === '}') break;
      if (text === '<' && this.kind(index - 1) === 'identifier') depth++;
      if (text !== '>') continue;
      if (--depth === 0) return index;
      innerClose = index;
    }
    // What looked like an inner list was a comparison, as in `enable_if<N < 3>::type`.
    return depth === 1 && this.text(innerClose + 1) === '::' && this.text(open - 1).includes('_') ? innerClose : 0;
  }

  fileAt(index: number): SourceFile | undefined {
    return index >= 0 && index < this.length ? this.nearest(index).file : undefined;
  }

  textsIn({ start, end }: Range): string[] {
    return Array.from(this.spellings.subarray(start, end), (spelling) => this.texts[spelling]);
  }

  /** The last token stands in for those past the end. */
  nearest(index: number): Token {
    const inside = Math.min(index, this.length - 1);
    const { passage, start } = this.passageAt(inside);
    return passage.tokens[inside - start];
  }

  passageAt(index: number): PlacedPassage {
    const last = this.lastPassage;
    if (last && index >= last.start && index < last.end) return last;
    return (this.lastPassage = this.passages[countBelow(this.passageStarts, index + 1) - 1]);
  }

  location(index: number): Location {
    const { file, line, column } = this.nearest(index);
    return { file: file.path, line, column };
  }

  spell(range: Range): string {
    return this.textsIn(range).join(' ');
  }

  /** The use of a macro that this token came out of. */
  macroUseAt(index: number): MacroUse | undefined {
    let low = 0;
    let high = this.macroUses.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.macroUses[middle].end <= index) low = middle + 1;
      else high = middle;
    }
    return low < this.macroUses.length && this.macroUses[low].start <= index ? this.macroUses[low] : undefined;
  }

  /** The place that `assert` and its like pass on is left unexpanded, so that the text is the same wherever it stands. */
  expansionOf({ start, end }: MacroUse): string {
    const shown = Math.min(end, start + MAX_EXPANSION_TOKENS);
    const text = this.spell({ start, end: shown }).replace(FILE_AND_LINE, (both, path: string) =>
      path === this.fileAt(start)?.path ? '__FILE__ , __LINE__' : both,
    );
    return shown < end ? `${text} …` : text;
  }
}
