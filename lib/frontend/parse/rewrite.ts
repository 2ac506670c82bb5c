// Turns tokens into words that the grammar cannot misread. Every name becomes `x`, every type `int`, and whatever the
// grammar gets wrong becomes one word that keeps its meaning on the side. Code of one shape thus gives one text.
import type { Attribute, Expression, FunctionSuffix, Name, Specifiers } from './ast.js';
import { readAttributes, startsAttribute } from './attributes.js';
import { labelEnd, macroHeadEnd } from './block-items.js';
import { rewriteCppForm, rewriteCppType } from './cpp-forms.js';
import { type NameClass, type NameOracle, readName, startsName } from './names.js';
import { looksLikeMacro } from './outline.js';
import { ParseError } from './source-error.js';
import { implicitSpecifiers, type Position, SpecifierReader } from './specifiers.js';
import type { Range, TokenList } from './token-list.js';

export type Mode = 'statement' | 'declaration' | 'member' | 'parameters' | 'expression';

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
    public text: string,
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
const CONTROL_KEYWORDS: ReadonlySet<string> = new Set(['if', 'while', 'for', 'switch', 'catch']);
const TYPE_TAKING_MACROS: ReadonlyMap<string, string> = new Map([
  ['va_arg', '__builtin_va_arg'],
  ['offsetof', '__builtin_offsetof'],
]);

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
  private readonly initialiserDepths: number[] = [];
  /** The bracket that the last `)` closed. */
  closed: Bracket = 'group';
  /** What the statement has declared so far, as the head of a `for` does. */
  private declared?: string[] = undefined;
  private isAfterCast = false;
  private readonly castDepths: number[] = [];

  constructor(
    readonly list: TokenList,
    private readonly scope: NameOracle,
    range: Range,
    readonly mode: Mode,
  ) {
    this.index = range.start;
    this.end = range.end;
    this.types = new SpecifierReader(list, this, range.end);
    this.isAtStart = mode !== 'expression' && mode !== 'parameters';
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

  run(): void {
    const { list } = this;
    if (this.mode === 'parameters') this.brackets.push('parameters');
    while (this.index < this.end) {
      if (this.isAtStart && this.rewriteStatementStart()) continue;
      const position = this.typePosition();
      if (position && this.rewriteType(position)) continue;
      if (list.isCpp && rewriteCppForm(this)) continue;
      const { index } = this;
      const kind = list.kind(index);
      if (startsName(list, index)) this.rewriteName();
      else if (kind === 'identifier') this.rewriteKeyword();
      else if (kind === 'string') this.rewriteString();
      else if (kind === 'number' || kind === 'character') this.addOperand({ kind: 'literal', at: index }, index + 1);
      else if (kind === 'punctuator') this.rewritePunctuator();
      else throw new ParseError(index, `stray '${list.text(index)}'`);
    }
  }

  private rewriteStatementStart(): boolean {
    const { list, index } = this;
    if (this.mode !== 'statement') return false;
    const afterLabel = labelEnd(list, index, this.end);
    if (afterLabel > 0) {
      this.add('x', index + 1).range = { start: index + 1, end: afterLabel - 1 };
      this.add(':', afterLabel);
      if (afterLabel === this.end) this.insert(';');
    } else if (list.text(index) === '{') {
      if (list.after(index) === index + 1) throw new ParseError(index, 'this brace is never closed');
      this.add('{', list.after(index)).range = list.inside(index);
      this.insert('}');
    } else if (macroHeadEnd(list, index) > 0 && this.isUndeclared(index)) {
      this.insert('while', '(');
      this.addSpecial('macro', index + 1);
      this.insert(')');
    } else return false;
    this.isAtStart = true;
    return true;
  }

  private isUndeclared(at: number): boolean {
    return this.classify({ text: this.list.text(at), at }) === 'unknown';
  }

  private typePosition(): Position | undefined {
    if (this.isAtStart) return this.mode === 'statement' ? 'statement' : 'declaration';
    const { text } = this.last;
    const { bracket } = this;
    if (text === '(' || text === ',') {
      if (bracket === 'parameters' || bracket === 'handler') return 'parameter';
      if (this.declaratorDepth >= 0) return undefined;
      if (text === '(' && bracket === 'group') return 'parenthesis';
      if (text === '(' && bracket === 'control')
        return this.list.isCpp || this.list.text(this.index - 2) === 'for' ? 'statement' : undefined;
    }
    if (!this.list.isCpp || this.declaratorDepth >= 0 || text === '.' || text === '->' || text === 'goto')
      return undefined;
    return 'expression';
  }

  private rewriteType(position: Position): boolean {
    const read = this.types.read(this.index, position);
    if (!read && position !== 'declaration') return false;
    const specifiers = read?.specifiers ?? implicitSpecifiers(this.index);
    const next = read?.next ?? this.index;
    if (this.list.isCpp && rewriteCppType(this, specifiers, next, position)) return true;
    if (position === 'parenthesis') this.castDepths.push(this.brackets.length);
    // The grammar allows no declaration as the body of `if` or of a loop, but does after a label.
    if (position === 'statement' && this.brackets.length === 0 && this.last.text !== '{') this.insert('x', ':');
    // In C++ `int (*x)()` could be a call, but `auto (*x)()` not.
    this.add(this.list.isCpp ? 'auto' : 'int', next).specifiers = specifiers;
    this.declaratorDepth = this.brackets.length;
    return true;
  }

  private rewriteName(): void {
    const { list, index, last } = this;
    const isMember = last.text === '.' || last.text === '->';
    const { name, next } = readName(list, index, this.end, isMember ? undefined : this);
    const following = list.text(next);
    if (this.declaratorDepth >= 0 && this.isAfterOperand) {
      // After a complete declarator, this can only be a macro that stands for an attribute.
      this.index = following === '(' ? list.after(next) : next;
    } else if (list.kind(next) === 'string' && next < this.end) this.rewriteString();
    else if (following === '(' && !isMember && this.declaratorDepth < 0 && this.takesTypes(name, next)) {
      this.addSpecial(TYPE_TAKING_MACROS.get(name.text) ?? 'macro', next);
    } else this.addName(name, next);
  }

  /** Whether this is the use of an undeclared macro with arguments that are no expressions. */
  private takesTypes(name: Name, open: number): boolean {
    const { list } = this;
    if (name.qualifiers || this.classify(name) !== 'unknown') return false;
    if (TYPE_TAKING_MACROS.has(name.text)) return true;
    return list.split(list.inside(open)).some(({ start, end }) => {
      if (start === end || list.text(end - 1) === '*' || list.find(';', start, end) < end) return true;
      if (list.kind(start) === 'punctuator') return end === start + 1 || (!list.isCpp && list.text(start) === '{');
      const read = new SpecifierReader(list, this, end).read(start, 'expression');
      return read !== undefined && !(list.isCpp && ['(', '{'].includes(list.text(read.next)));
    });
  }

  private rewriteString(): void {
    const { list, index: start } = this;
    let end = start + 1;
    // A name between literals is a macro from a missing header, such as PRIu64.
    while (end < this.end && (list.kind(end) === 'string' || list.isName(end))) end++;
    this.addOperand({ kind: 'string', at: start, range: { start, end } }, end);
  }

  private rewriteKeyword(): void {
    const { list, index } = this;
    const keyword = list.keyword(index);
    const text = list.text(index);
    if (keyword?.kind === 'attribute') this.rewriteAttributes();
    else if (keyword?.kind === 'flag') {
      this.last.flags |= keyword.flag;
      this.index++;
    } else if (keyword?.kind === 'literal') this.addOperand({ kind: 'literal', at: index }, index + 1);
    else if (keyword?.kind === 'asm') {
      const open = list.find('(', index, this.end);
      if (this.declaratorDepth >= 0) this.index = list.after(open);
      else this.addSpecial('asm', open);
    } else if (keyword?.kind === 'special') {
      if (text === 'sizeof' && !this.isTypeInParentheses(index + 1)) this.add('!');
      else if (list.text(index + 1) === '(') this.addSpecial(text, index + 1);
      else this.add('!');
    } else if (keyword?.kind === 'statement') this.rewriteStatementKeyword(text);
    else if (text.startsWith('__real') || text.startsWith('__imag')) this.add('!');
    else throw new ParseError(index, `unexpected '${text}'`);
  }

  private rewriteAttributes(): void {
    this.index = readAttributes(this.list, this.index, (this.last.attributes ??= []));
  }

  private isTypeInParentheses(open: number): boolean {
    const { list } = this;
    if (list.text(open) !== '(' || list.text(list.after(open)) === '{') return false;
    const { start, end } = list.inside(open);
    return startsType(list, this, { start, end });
  }

  private rewriteStatementKeyword(text: string): void {
    const { list, index } = this;
    if (text === 'goto' && list.text(index + 1) === '*') this.add('return', index + 2);
    else if (text === 'co_return') this.add('return');
    else if (CONTROL_KEYWORDS.has(text)) {
      // The grammar wants braces around the body of a switch, but not of a loop.
      this.add(text === 'switch' ? 'while' : text, list.text(index + 1) === 'constexpr' ? index + 2 : index + 1);
      if (list.text(this.index) === '(') this.openNested(text === 'catch' ? 'handler' : 'control');
    } else {
      this.add(text);
      this.isAtStart = text === 'else' || text === 'do' || text === 'try';
    }
  }

  private rewritePunctuator(): void {
    const { list, index, brackets } = this;
    const text = list.text(index);
    const endsDeclarator = this.declaratorDepth === brackets.length;
    switch (text) {
      case '(':
        return this.rewriteParenthesis();
      case '[':
        if (startsAttribute(list, index)) return this.rewriteAttributes();
        if (list.text(index + 1) === '*' && list.text(index + 2) === ']') this.index++;
        return this.openNested('square', '[');
      case ')':
      case ']':
        return this.close(text);
      case '{':
        if (endsDeclarator) this.add('=', index).source = '{';
        if (endsDeclarator) this.startInitialiser();
        this.addOperand({ kind: 'braces', at: index, range: list.inside(index) }, list.after(index));
        return;
      case ';':
        this.add(';');
        this.declaratorDepth = -1;
        this.initialiserDepths.length = 0;
        this.isAtStart = brackets.length === 0;
        return;
      case ',':
        this.add(',');
        if (this.initialiserDepths.at(-1) === brackets.length)
          this.declaratorDepth = this.initialiserDepths.pop() ?? -1;
        return;
      case '=':
      case ':': {
        const isBitField = text === ':' && endsDeclarator && this.mode === 'member';
        const needsName = endsDeclarator && this.last.text !== ']' && this.last.text !== ')' && !this.last.name;
        if (needsName) this.insert('x');
        this.add(isBitField ? '=' : text);
        if (endsDeclarator) this.startInitialiser();
        return;
      }
      case '&&':
        if (!this.isAfterOperand && this.declaratorDepth < 0 && list.isName(index + 1)) {
          this.addOperand({ kind: 'labelAddress', at: index, label: list.text(index + 1) }, index + 2);
          return;
        }
        break;
      case '^':
        if (this.declaratorDepth >= 0) return void this.add('*');
        // A block, as Apple's compilers have them, is passed over.
        if (!this.isAfterOperand) return this.addSpecial('macro', list.find('{', index, this.end));
        break;
      case '~':
        return void this.add('!');
    }
    this.add(text);
  }

  private startInitialiser(): void {
    this.initialiserDepths.push(this.declaratorDepth);
    this.declaratorDepth = -1;
  }

  private readonly outerDepths: number[] = [];

  /** Opens a bracket whose content is no part of the declarator around it. */
  openNested(bracket: Bracket, text = '('): void {
    this.outerDepths[this.brackets.length] = this.declaratorDepth;
    this.declaratorDepth = -1;
    this.open(bracket, text);
  }

  private rewriteParenthesis(): void {
    const { list, index } = this;
    const next = list.after(index);
    if (this.declaratorDepth >= 0) {
      if (this.isAfterOperand || !this.opensInnerDeclarator()) {
        const isInitialiser = !this.opensParameters();
        if (isInitialiser) {
          this.add('=', index).source = '(';
          this.insert('x');
          this.startInitialiser();
        }
        this.openNested(isInitialiser ? 'arguments' : 'parameters');
      } else if (next === index + 3 && list.isName(index + 1)) {
        // The grammar takes the name in `int (name)(char)` for the type of a parameter.
        const name = { text: list.text(++this.index), at: this.index };
        this.add('x', next).name = name;
      } else {
        this.outerDepths[this.brackets.length] = this.declaratorDepth;
        this.open('group');
      }
    } else if (this.isAfterOperand) this.openNested('arguments');
    else if (list.text(index + 1) === '{' && list.after(index + 1) === next - 1) {
      this.addOperand({ kind: 'statements', at: index, range: list.inside(index + 1) }, next);
    } else if (list.text(next) === '{' && next < this.end) {
      const literal = { type: list.inside(index), range: list.inside(next) };
      this.addOperand({ kind: 'compoundLiteral', at: index, ...literal }, list.after(next));
    } else this.openNested('group');
  }

  /** Tells the parenthesis of `int (*)[2]` and `int (name)` from that of the function type `int (char)`. */
  private opensInnerDeclarator(): boolean {
    const { list } = this;
    const first = readAttributes(list, this.index + 1);
    const keyword = list.keyword(first);
    if (['*', '&', '&&', '^', '(', '['].includes(list.text(first))) return true;
    if (keyword?.kind === 'flag') return list.text(first + 1) === '*';
    if (!startsName(list, first)) return false;
    const { name, next } = readName(list, first, this.end, this);
    if (
      list.text(next) === '::' ||
      (list.text(next) === '*' && looksLikeMacro(name.text) && this.isUndeclared(first))
    ) {
      if (list.text(next) === '*') list.texts[first] = '__cdecl';
      return true;
    }
    return list.text(next) !== '...' && (this.bracket !== 'parameters' || !this.classify(name).startsWith('type'));
  }

  /** Tells `T name(U)`, a function, from `T name(value)`, a variable. */
  private opensParameters(): boolean {
    const { list } = this;
    if (
      !list.isCpp ||
      this.mode === 'member' ||
      (this.brackets.length > 0 && this.bracket !== 'control') ||
      !this.last.name
    )
      return true;
    const range = list.inside(this.index);
    if (range.start === range.end || list.text(range.start) === '...') return true;
    if (this.mode === 'declaration' && list.text(range.end + 1) !== ';' && list.text(range.end + 1) !== ',')
      return true;
    return list
      .split(range)
      .every((part) => list.text(part.start) === '...' || startsType(list, this, part, this.mode));
  }

  private close(text: string): void {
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

/** Whether these tokens are a type or a parameter, not an expression. */
export function startsType(list: TokenList, oracle: NameOracle, range: Range, mode?: Mode): boolean {
  const position = mode === 'declaration' ? 'declaration' : 'parenthesis';
  const reader = new SpecifierReader(list, oracle, range.end);
  const read = reader.read(range.start, 'expression') ?? reader.read(range.start, position);
  if (!read || !list.isCpp || read.next >= range.end) return read !== undefined;
  const following = list.text(read.next);
  if (following !== '(') return following !== '{';
  const afterGroup = list.after(read.next);
  return afterGroup < range.end && (list.text(afterGroup) === '(' || list.text(afterGroup) === '[');
}
