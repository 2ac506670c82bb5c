import type { Attribute, Expression, FunctionSuffix, Name, Specifiers } from './ast.js';
import { readAttributes } from './attributes.js';
import type { NameClass, NameOracle } from './names.js';
import { ParseError } from './source-error.js';
import { SpecifierReader } from './specifiers.js';
import type { Range, TokenList } from './token-list.js';

export type Mode = 'statement' | 'declaration' | 'member' | 'parameters' | 'expression';

/** What the grammar sees, and what that stands for. */
export class Word {
  /** What the source has here, for operators and keywords. */
  source = '';
  expression?: Expression = undefined;
  name?: Name = undefined;
  specifiers?: Specifiers = undefined;
  /** The attributes that follow it. */
  attributes?: Attribute[] = undefined;
  /** The qualifiers that follow a `*`. */
  flags = 0;
  /** The inside of a block, or the value of a `case`. */
  range?: Range = undefined;
  suffix?: FunctionSuffix = undefined;
  isPack = false;

  constructor(
    readonly text: string,
    readonly at: number,
  ) {}
}

/** `control` follows `if`, `for` and the like. `group` is a cast or a parenthesised expression or declarator. */
export type Bracket = 'control' | 'handler' | 'parameters' | 'arguments' | 'group' | 'square';

const MAX_NESTING = 1000;
export const ASSIGNMENTS: ReadonlySet<string> = new Set([
  '=',
  '+=',
  '-=',
  '*=',
  '/=',
  '%=',
  '&=',
  '|=',
  '^=',
  '<<=',
  '>>=',
]);

/** The words so far, and what they tell about the token at `index`. */
export class Rewriter implements NameOracle {
  readonly words: Word[] = [];
  readonly brackets: Bracket[] = [];
  readonly types: SpecifierReader;
  index: number;
  readonly end: number;
  /** Whether a statement or declaration starts at `index`. */
  isAtStart: boolean;
  /** The depth of brackets at which declarators are being read, or -1 in an expression. */
  declaratorDepth = -1;
  /** The depths at which a declaration's initialiser is being read, after which a comma starts a declarator. */
  readonly initialiserDepths: number[] = [];
  /** The bracket that the last `)` closed. */
  closed: Bracket = 'group';
  /** What the statement has declared so far, as the head of a `for` does. */
  private declared?: string[] = undefined;
  /** The `declaratorDepth` outside each open bracket. */
  readonly outerDepths: number[] = [];
  private isAfterCast = false;
  /** The depths of the open brackets that start with a type. */
  readonly castDepths: number[] = [];

  constructor(
    readonly list: TokenList,
    private readonly scope: NameOracle,
    range: Range,
    readonly mode: Mode,
    /** Set for a second attempt at code that did not parse. */
    readonly dropsMacros: boolean,
  ) {
    this.index = range.start;
    this.end = range.end;
    this.types = new SpecifierReader(list, this, range.end);
    this.isAtStart = mode !== 'expression' && mode !== 'parameters';
    if (mode === 'parameters') this.brackets.push('parameters');
  }

  classify(name: Name): NameClass {
    return !name.qualifiers && this.declared?.includes(name.text) ? 'value' : this.scope.classify(name);
  }

  addName(name: Name, next: number): void {
    if (this.mode === 'statement' && this.declaratorDepth >= 0 && this.bracket !== 'parameters')
      (this.declared ??= []).push(name.text);
    this.addOperand({ kind: 'name', at: this.index, name }, next).name = name;
  }

  get last(): Word {
    return this.words[this.words.length - 1];
  }

  get bracket(): Bracket | undefined {
    return this.brackets.length > 0 ? this.brackets[this.brackets.length - 1] : undefined;
  }

  /** Whether an operator here would be a binary or postfix one. */
  get isAfterOperand(): boolean {
    const { text } = this.last;
    if (text === ')') return !this.isAfterCast && !this.isAtStart;
    return text === 'x' || text === 'true' || text === ']' || text === '++' || text === '--';
  }

  /** Adds a word and moves on to the token at `next`. */
  add(text: string, next = this.index + 1): Word {
    const word = new Word(text, this.index);
    word.source = next === this.index ? text : this.list.text(this.index);
    this.words.push(word);
    this.index = next;
    this.isAtStart = false;
    return word;
  }

  /** Adds words that stand for no tokens. */
  insert(...texts: string[]): void {
    const { isAtStart } = this;
    for (const text of texts) this.add(text, this.index);
    this.isAtStart = isAtStart;
  }

  /** `x` may be misread as a type where one can start, `true` not; but the grammar will not assign to `true`. */
  addOperand(expression: Expression, next: number): Word {
    const mayBeMisread = (this.isAtStart || this.last.text === '(') && this.declaratorDepth < 0;
    const word = this.add(mayBeMisread && !ASSIGNMENTS.has(this.list.text(next)) ? 'true' : 'x', next);
    word.expression = expression;
    return word;
  }

  addSpecial(keyword: string, open: number, type?: Range): void {
    const range = this.list.inside(open);
    this.addOperand({ kind: 'special', at: this.index, keyword, range, type }, this.list.after(open));
  }

  open(bracket: Bracket, text = '('): void {
    if (this.brackets.push(bracket) > MAX_NESTING) {
      throw new ParseError(this.index, `brackets are nested more than ${MAX_NESTING} deep`);
    }
    this.add(text);
  }

  isUndeclared(at: number): boolean {
    return this.classify({ text: this.list.text(at), at }) === 'unknown';
  }

  rewriteAttributes(): void {
    this.index = readAttributes(this.list, this.index, (this.last.attributes ??= []));
  }

  startInitialiser(): void {
    this.initialiserDepths.push(this.declaratorDepth);
    this.declaratorDepth = -1;
  }

  /** Opens a bracket whose content is no part of the declarator around it. */
  openNested(bracket: Bracket, text = '('): void {
    this.outerDepths[this.brackets.length] = this.declaratorDepth;
    this.declaratorDepth = -1;
    this.open(bracket, text);
  }

  close(text: string): void {
    const depth = this.brackets.length;
    this.closed = this.brackets.pop() ?? 'group';
    this.isAfterCast = this.castDepths.at(-1) === depth;
    if (this.isAfterCast) this.castDepths.pop();
    if (this.initialiserDepths.at(-1) === depth) this.initialiserDepths.pop();
    this.add(text);
    this.isAtStart = this.closed === 'control' || this.closed === 'handler';
    this.declaratorDepth = this.isAtStart ? -1 : (this.outerDepths[depth - 1] ?? -1);
  }
}
