// Finds where a declaration ends and guesses the names that it declares. A name too many does no harm: it only makes
// a declaration be parsed that need not have been.
import { CONSTRUCTOR, DESTRUCTOR } from './ast.js';
import { readAttributes, startsAttribute } from './attributes.js';
import { ACCESS, Flag, looksLikeMacro } from './keywords.js';
import { readOperatorName } from './operator-names.js';
import { Piece } from './piece.js';
import type { Range, TokenList } from './token-list.js';

const FOLLOWS_DECLARED_NAME: ReadonlySet<string> = new Set([';', ',', '=', '[', ')', ':', '{', '}', '']);

/** The end of the constraint that follows `requires`. */
export function constraintEnd(list: TokenList, start: number, end: number): number {
  let index = start;
  for (;;) {
    if (list.text(index) === '!') index++;
    if (list.text(index) === 'requires') index = list.after(list.find('{', index, end));
    else if (list.text(index) === '(') index = list.after(index);
    else {
      do {
        index += list.text(index) === '::' ? 2 : 1;
        if (list.text(index) === '<') index = (list.closingAngle(index, end) || index) + 1;
        if (list.text(index - 1).startsWith('__') && list.text(index) === '(') index = list.after(index);
      } while (list.text(index) === '::');
    }
    if (list.text(index) !== '&&' && list.text(index) !== '||') return index;
    index++;
  }
}

export class PieceScanner {
  private index: number;
  private hasType = false;
  private hasParameters = false;
  private qualifier?: string = undefined;
  private qualifiedAt = 0;

  constructor(
    private readonly list: TokenList,
    private readonly piece: Piece,
    private readonly end: number,
    private readonly className?: string,
  ) {
    this.index = piece.start;
  }

  scan(): Piece {
    const { list, piece } = this;
    if (list.isCpp && this.scanCppIntroduction()) return piece;
    const first = list.keyword(this.index)?.kind;
    if (first === 'asm' || (first === 'statement' && list.text(this.index).endsWith('assert'))) {
      return this.finishAtSemicolon('nothing');
    }
    while (this.index < this.end) {
      const isFinished = list.kind(this.index) === 'identifier' ? this.scanWord() : this.scanPunctuator();
      if (isFinished) return piece;
    }
    piece.end = piece.next = this.end;
    return piece;
  }

  private finishAtSemicolon(kind: Piece['kind']): Piece {
    this.piece.kind = kind;
    this.piece.end = this.list.find(';', this.index, this.end);
    this.piece.next = this.piece.end + 1;
    return this.piece;
  }

  private finishAtBody(brace: number): true {
    const { list, piece } = this;
    if (piece.end === piece.start) piece.end = brace;
    piece.body = list.inside(brace);
    piece.next = list.after(brace);
    if (piece.tryBlock) {
      while (list.text(piece.next) === 'catch') piece.next = list.after(list.after(piece.next + 1));
      piece.tryBlock = { start: brace, end: piece.next };
    }
    return true;
  }

  /** Reads template heads, and the declarations that have a grammar of their own. Says whether that was all. */
  private scanCppIntroduction(): boolean {
    const { list, piece, end } = this;
    if (list.text(this.index) === 'extern' && list.text(this.index + 1) === 'template') {
      return !!this.finishAtSemicolon('nothing');
    }
    while (list.text(this.index) === 'template') {
      const close = list.text(this.index + 1) === '<' ? list.closingAngle(this.index + 1, end) : 0;
      if (close === 0) return !!this.finishAtSemicolon('instantiation');
      (piece.templateHeads ??= []).push({ start: this.index + 2, end: close });
      this.index = close + 1;
      if (list.text(this.index) === 'requires') {
        piece.constraint = { start: this.index + 1, end: constraintEnd(list, this.index + 1, end) };
        this.index = piece.constraint.end;
      }
      piece.start = piece.end = this.index;
    }

    const text = list.text(this.index);
    if (text === 'extern' && list.kind(this.index + 1) === 'string') {
      piece.kind = 'linkage';
      const inner = this.index + 2;
      if (list.text(inner) === '{') return this.finishAtBody(inner);
      piece.flags = Flag.Extern;
      piece.next = new PieceScanner(list, new Piece(inner), end).scan().next;
      piece.body = { start: inner, end: piece.next };
      return true;
    }
    if (text === 'namespace' || (text === 'inline' && list.text(this.index + 1) === 'namespace')) {
      const brace = list.find('{', this.index, end);
      if (list.text(this.index + 2) === '=' || brace === end) return !!this.finishAtSemicolon('namespace');
      piece.kind = 'namespace';
      return this.finishAtBody(brace);
    }
    if (text !== 'using' && text !== 'concept') return false;
    this.finishAtSemicolon(text);
    const isAlias = list.text(readAttributes(list, this.index + 2)) === '=';
    if (list.text(this.index + 1) === 'namespace' || list.text(this.index + 1) === 'enum') return true;
    piece.nameAt = isAlias ? this.index + 1 : piece.end - 1;
    const operator = isAlias ? piece.end : list.find('operator', this.index, piece.end);
    if (operator < piece.end) piece.names.push(readOperatorName(list, operator, piece.end).part.text);
    else if (!isAlias && list.text(piece.end - 2) === '::' && this.inheritsConstructors())
      piece.names.push(CONSTRUCTOR);
    else piece.names.push(list.text(piece.nameAt));
    return true;
  }

  private inheritsConstructors(): boolean {
    const { list, piece } = this;
    return list.find(list.text(piece.end - 1), piece.start, piece.end) < piece.end - 1;
  }

  private scanWord(): boolean {
    const { list, piece, index } = this;
    const keyword = list.keyword(index);
    if (!keyword) return this.scanName();
    if (list.text(index - 1) !== '::') this.qualifier = undefined;
    const startsType = keyword.kind === 'basic' || keyword.kind === 'record' || keyword.kind === 'enum';
    const isStorage = keyword.kind === 'flag' && keyword.flag & (Flag.Static | Flag.Extern | Flag.Typedef);
    if (this.hasParameters && (startsType || isStorage || ACCESS.has(list.text(index)))) {
      // A macro from a missing header, used without a semicolon.
      piece.end = piece.next = index;
      return true;
    }
    this.index++;
    this.hasType ||= startsType;
    if (keyword.kind === 'flag') {
      if (!this.hasParameters) piece.flags |= keyword.flag;
      const takesOperand = list.text(index) === '_Atomic' || keyword.flag === Flag.Explicit;
      if (takesOperand && list.text(this.index) === '(') this.index = list.after(this.index);
    } else if (keyword.kind === 'record' || keyword.kind === 'enum') this.index = this.scanTag(index, true);
    else if (keyword.kind === 'operator') {
      const { part, next } = readOperatorName(list, index, this.end);
      this.addFunction(part.text, index, list.find('(', next, this.end));
    } else if (list.text(index) === 'requires') this.index = constraintEnd(list, this.index, this.end);
    else if (list.text(index) === 'try') {
      piece.end = index;
      piece.tryBlock = piece;
    } else if (keyword.kind !== 'basic' && keyword.kind !== 'auto' && list.text(this.index) === '(') {
      this.index = list.after(this.index);
    }
    return false;
  }

  private scanName(): boolean {
    const { list, piece, index } = this;
    const text = list.text(index);
    let next = index + 1;
    if (list.isCpp && list.text(index - 1) !== '::' && list.text(index - 1) !== '~') this.qualifier = undefined;
    if (list.isCpp && list.text(next) === '<') next = (list.closingAngle(next, this.end) || index) + 1;
    const following = list.text(next);
    this.index = next;
    if (following === '::') {
      if (list.text(next + 1) === '*') return false;
      if (this.qualifier === undefined) this.qualifiedAt = index;
      this.qualifier = text;
      this.index++;
      return false;
    }
    if (this.hasParameters && !looksLikeMacro(piece.names[piece.names.length - 1] ?? '')) {
      if (following === '(') this.index = list.after(next);
    } else if (following === '(' && !this.opensDeclarator(next)) {
      const isSpecial =
        list.isCpp && text === (this.qualifier ?? this.className) && !(piece.flags & Flag.Friend && !this.qualifier);
      this.addFunction(list.text(index - 1) === '~' ? DESTRUCTOR : isSpecial ? CONSTRUCTOR : text, index, next);
      return !list.isCpp && this.scanOldStyleDefinition(next);
    } else if (following === ')' && list.text(index - 1) === '(' && list.text(next + 1) === '(') {
      this.addFunction(text, index, next + 1);
    } else if (FOLLOWS_DECLARED_NAME.has(following) || this.isDecoration(next)) this.addName(text, index);
    this.hasType ||= !looksLikeMacro(text);
    this.qualifier = undefined;
    return false;
  }

  private isDecoration(index: number): boolean {
    const { list } = this;
    if (list.kind(index) !== 'identifier') return false;
    const kind = list.keyword(index)?.kind;
    if (kind) return kind === 'attribute' || kind === 'asm';
    return this.hasType && looksLikeMacro(list.text(index));
  }

  /** Tells `T (*name)(int)` and `T (name)(int)` from `name(int)`. */
  private opensDeclarator(open: number): boolean {
    const { list } = this;
    const following = list.text(list.after(open));
    const first = list.text(open + 1);
    if (first === '*') return !list.isCpp || following === '(' || following === '[' || following === '=';
    return following === '(' || (following === '[' && !startsAttribute(list, list.after(open)));
  }

  private addName(text: string, at: number): void {
    const { piece } = this;
    if (piece.names.length === 0 || this.hasParameters) {
      piece.nameAt = at;
      piece.qualifier = this.qualifier;
      piece.qualifiedAt = this.qualifiedAt;
    }
    piece.names.push(text);
  }

  private addFunction(text: string, at: number, open: number): void {
    if (this.piece.names.length === 0) this.piece.isFunction = true;
    this.piece.parameters ??= open;
    this.addName(text, at);
    this.hasParameters = true;
    this.index = this.list.after(open);
  }

  private scanOldStyleDefinition(open: number): boolean {
    const { list, piece } = this;
    let first = this.index;
    while (list.text(first) === ')' || list.text(first) === '(') first = list.after(first);
    const kind = list.keyword(first)?.kind;
    if (list.kind(first) !== 'identifier' || kind === 'attribute' || kind === 'asm') return false;
    const names = list.split(list.inside(open));
    if (names.length === 0 || names.some(({ start, end }) => end > start + 1 || !list.isName(start))) return false;
    let index = first;
    for (let count = 0; count < names.length; count++) {
      const semicolon = list.find(';', index, this.end);
      const words = list.textsIn({ start: index, end: semicolon });
      if (!names.some(({ start }) => words.includes(list.text(start)))) return false;
      index = semicolon + 1;
      if (list.text(index) !== '{') continue;
      piece.end = first;
      piece.oldStyle = { start: first, end: index };
      return this.finishAtBody(index);
    }
    return false;
  }

  /** Notes the tag, and whatever else its body adds to the enclosing scope. Gives the index after it. */
  private scanTag(keyword: number, isOutermost: boolean): number {
    const { list, piece, end } = this;
    const isEnum = list.text(keyword) === 'enum';
    const isScoped = isEnum && list.keyword(keyword + 1)?.kind === 'record';
    let index = readAttributes(list, keyword + (isScoped ? 2 : 1));
    if (list.isCpp && looksLikeMacro(list.text(index)) && list.isName(index + 1)) {
      if (['{', ':', 'final'].includes(list.text(index + 2)) && list.text(index + 1) !== 'final') index++;
    }
    const first = index;
    let tagAt = index;
    let tag: string | undefined;
    let qualifier: string | undefined;
    while (list.isName(index)) {
      qualifier = tag;
      tagAt = index;
      tag = list.text(index++);
      if (list.isCpp && list.text(index) === '<') index = (list.closingAngle(index, end) || index) + 1;
      if (list.text(index) !== '::') break;
      index++;
    }
    if (list.isCpp && list.text(index) === 'final') index++;
    if (list.text(index) === ':' && (isEnum || list.isCpp)) {
      const brace = list.find('{', index, list.find(';', index, end));
      if (list.text(brace) === '{' || isEnum) index = brace;
    }
    const hasBody = list.text(index) === '{';
    if (tag !== undefined && (hasBody || list.text(index) === ';')) (piece.tags ??= []).push(tag);
    if (isOutermost && piece.tags && piece.names.length === 0) piece.nameAt = tagAt;
    if (!hasBody) return index;

    const body = list.inside(index);
    if (isOutermost) piece.tagBody ??= body;
    if (qualifier !== undefined) Object.assign(piece, { qualifier, qualifiedAt: first });
    if (isEnum && !isScoped) {
      for (const { start } of list.split(body, false)) piece.names.push(list.text(start));
    } else if (!isEnum && !list.isCpp) this.scanNestedTags(body);
    return list.after(index);
  }

  private scanNestedTags({ start, end }: Range): void {
    for (let index = start; index < end;) {
      const text = this.list.text(index);
      index = text === 'struct' || text === 'union' || text === 'enum' ? this.scanTag(index, false) : index + 1;
    }
  }

  private scanPunctuator(): boolean {
    const { list, piece, index } = this;
    const text = list.text(index);
    this.index = text === '(' && list.text(index - 1) !== ')' ? index + 1 : list.after(index);
    if (text === ';') {
      piece.end = index;
      piece.next = index + 1;
      return true;
    }
    if (text === '{' && (this.hasParameters || index === piece.start)) return this.finishAtBody(index);
    if (text === ',') this.hasParameters = false;
    else if (text === '->' && this.hasParameters) this.skipUntil(['{', ';', '=', 'requires', 'try']);
    else if (text === ':' && this.hasParameters && list.isCpp) return this.scanMemberInitialisers();
    else if (text === '=' || text === ':') this.skipUntil([',', ';']);
    return false;
  }

  private skipUntil(stops: readonly string[]): void {
    const { list } = this;
    while (this.index < this.end && !stops.includes(list.text(this.index))) {
      const opensArguments = list.isCpp && list.text(this.index) === '<' && list.isName(this.index - 1);
      this.index = list.after((opensArguments && list.closingAngle(this.index, this.end)) || this.index);
    }
  }

  private scanMemberInitialisers(): boolean {
    const { list, piece } = this;
    const start = this.index;
    let brace = list.find('{', start, this.end);
    while (brace < this.end && ![')', '}', '...'].includes(list.text(brace - 1))) {
      brace = list.find('{', list.after(brace), this.end);
    }
    if (brace === this.end) return false;
    if (piece.end === piece.start) piece.end = start - 1;
    piece.initialisers = { start, end: brace };
    return this.finishAtBody(brace);
  }
}
