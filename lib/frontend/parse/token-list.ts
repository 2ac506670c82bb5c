import type { Location } from '../../base/location.js';
import type { MacroUse, Preprocessed, SourceFile, Token } from '../../preprocess/token.js';
import type { Compilation } from '../../project/compilation.js';
import { type Keyword, keywordsOf } from './keywords.js';
import { Pragmas } from './pragmas.js';

/** A half-open range of token indices. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

const MAX_EXPANSION_TOKENS = 60;

/** The arrays behind a list. Fresh memory is slow to get, so one file after another uses the same. */
export class TokenBuffers {
  readonly tokens: Token[] = [];
  readonly texts: string[] = [];
  /** For an opening bracket, the index of its partner; else 0. */
  partners = new Int32Array(0);
  /** Where each token of the source that is being appended has come to stand. */
  newIndices = new Int32Array(0);

  reserve(length: number): void {
    if (length <= this.partners.length) return;
    const { partners } = this;
    this.partners = new Int32Array(length);
    this.partners.set(partners);
    this.newIndices = new Int32Array(length);
  }
}

/** The tokens of one file without pragmas, with each bracket matched to its partner. */
export class TokenList {
  private length = 0;
  /** These may go on past `length`, with what an earlier file left. */
  private readonly tokens: Token[];
  private readonly texts: string[];
  readonly isCpp: boolean;
  readonly pragmas = new Pragmas();
  private readonly keywords: ReadonlyMap<string, Keyword>;

  /** In C++ each `>>` is held as two tokens, since it may close two lists. These are the first halves. */
  private readonly shifts = new Set<number>();
  private readonly macroUses: MacroUse[] = [];

  constructor(
    compilation: Compilation,
    private readonly buffers: TokenBuffers,
  ) {
    this.tokens = buffers.tokens;
    this.texts = buffers.texts;
    this.isCpp = compilation.language === 'c++';
    this.keywords = keywordsOf(compilation);
  }

  append(source: Preprocessed): Range {
    const start = this.length;
    // Splitting each `>>` at most doubles them.
    this.buffers.reserve(start + 2 * source.tokenCount + 1);
    const { newIndices } = this.buffers;
    let given = 0;
    for (const run of source.runs) {
      this.appendRun(run, given);
      given += run.length;
    }
    newIndices[given] = this.length;
    for (const use of source.macroUses) {
      this.macroUses.push({ name: use.name, start: newIndices[use.start], end: newIndices[use.end] });
    }
    if (!this.matchBrackets(start, false)) this.matchBrackets(start, true);
    return { start, end: this.length };
  }

  private appendRun(run: readonly Token[], given: number): void {
    const { tokens, texts } = this;
    const { newIndices } = this.buffers;
    let { length } = this;
    for (let index = 0; index < run.length; index++) {
      const token = run[index];
      let { text } = token;
      newIndices[given + index] = length;
      if (token.kind === 'pragma') this.pragmas.note(text, length);
      else if (text.length !== 13 || text !== '__extension__') {
        if (text.length === 2 && this.isCpp && text === '>>') {
          this.shifts.add(length);
          tokens[length] = token;
          texts[length++] = text = '>';
        }
        tokens[length] = token;
        texts[length++] = text;
      }
    }
    this.length = length;
  }

  /**
   * Says whether every brace was closed. If not, a second pass trusts the layout, so that a lost brace costs one
   * function: a `}` in the first column closes all that was opened since the last namespace.
   */
  private matchBrackets(start: number, trustsLayout: boolean): boolean {
    const { texts, length } = this;
    const { partners } = this.buffers;
    const open: number[] = [];
    partners.fill(0, start, length + 1);
    for (let index = start; index < length; index++) {
      const text = texts[index];
      if (text.length !== 1) continue;
      if (text === '(' || text === '[' || text === '{') open.push(index);
      else if (text === ')' || text === ']') {
        const last = open[open.length - 1];
        if (open.length > 0 && texts[last] === (text === ')' ? '(' : '[')) partners[open.pop() ?? last] = index;
      } else if (text === '}') {
        while (open.length > 0 && texts[open[open.length - 1]] !== '{') open.pop();
        if (trustsLayout && this.tokens[index].column === 1) {
          while (open.length > 1 && !this.opensNamespace(open[open.length - 2])) open.pop();
        }
        const last = open.pop();
        if (last !== undefined) partners[last] = index;
      }
    }
    return open.length === 0;
  }

  private opensNamespace(brace: number): boolean {
    return [brace - 1, brace - 2].some((index) => this.text(index) === 'namespace' || this.text(index) === '"C"');
  }

  text(index: number): string {
    return index >= 0 && index < this.length ? this.texts[index] : '';
  }

  kind(index: number): Token['kind'] {
    return index >= 0 && index < this.length ? this.tokens[index].kind : 'other';
  }

  keyword(index: number): Keyword | undefined {
    return this.kind(index) === 'identifier' ? this.keywords.get(this.texts[index]) : undefined;
  }

  /** Whether the token is an identifier and no keyword. */
  isName(index: number): boolean {
    return this.kind(index) === 'identifier' && !this.keywords.has(this.texts[index]);
  }

  startsShift(index: number): boolean {
    return this.shifts.has(index);
  }

  /** The index after this token, or after the whole group if it opens one. */
  after(index: number): number {
    return (this.buffers.partners[index] || index) + 1;
  }

  /** What stands between this opening bracket and its partner. */
  inside(index: number): Range {
    return { start: index + 1, end: this.buffers.partners[index] || index + 1 };
  }

  /** The first token with this text outside brackets, or `end`. */
  find(text: string, start: number, end: number): number {
    let index = start;
    while (index < end && this.texts[index] !== text) index = this.after(index);
    return Math.min(index, end);
  }

  /** Cuts at the commas outside brackets. With `hasTemplates`, `<` after a name is taken for a bracket. */
  split({ start, end }: Range, hasTemplates = this.isCpp): Range[] {
    const parts: Range[] = [];
    let from = start;
    for (let index = start; index < end; index = this.after(index)) {
      if (this.texts[index] === ',') {
        parts.push({ start: from, end: index });
        from = index + 1;
      } else if (hasTemplates && this.texts[index] === '<' && this.kind(index - 1) === 'identifier') {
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
      const text = this.texts[index];
      if (text === ';' || text === ')' || text === ']' || text === '}') break;
      if (text === '<' && this.kind(index - 1) === 'identifier') depth++;
      if (text !== '>') continue;
      if (--depth === 0) return index;
      innerClose = index;
    }
    // What looked like an inner list was a comparison, as in `enable_if<N < 3>::type`.
    return depth === 1 && this.text(innerClose + 1) === '::' && this.texts[open - 1].includes('_') ? innerClose : 0;
  }

  fileAt(index: number): SourceFile | undefined {
    return index >= 0 && index < this.length ? this.tokens[index].file : undefined;
  }

  textsIn({ start, end }: Range): string[] {
    return this.texts.slice(start, Math.min(end, this.length));
  }

  /** The last token stands in for those past the end. */
  nearest(index: number): Token {
    return this.tokens[Math.min(index, this.length - 1)];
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

  expansionOf({ start, end }: MacroUse): string {
    const shown = Math.min(end, start + MAX_EXPANSION_TOKENS);
    return this.spell({ start, end: shown }) + (shown < end ? ' …' : '');
  }
}
