// Reads a run of declaration specifiers. Where the run ends depends on which names are types, which the grammar
// cannot know, so it gets the whole run as the one word `int`.
import type { Attribute, EnumSyntax, Name, RecordSyntax, Specifiers, TypeSyntax } from './ast.js';
import { readAttributes, startsAttribute } from './attributes.js';
import { Flag, looksLikeMacro } from './keywords.js';
import { type NameOracle, readName, startsName } from './names.js';
import type { Range, TokenList } from './token-list.js';

/** What may stand here besides a type. It settles what an undeclared name is taken for. */
export type Position = 'declaration' | 'parameter' | 'statement' | 'parenthesis' | 'expression';

export interface ReadSpecifiers {
  readonly specifiers: Specifiers;
  readonly next: number;
}

const FOLLOWS_TYPE: ReadonlySet<string> = new Set(['*', '(', ')', ',', '[', ';', ':', '}', '^']);
const FOLLOWS_DECLARATOR: ReadonlySet<string> = new Set([';', '=', ',', '[', '(', '{', ':']);
const NONE: TypeSyntax = { kind: 'none' };
const ANY_TEMPLATE: NameOracle = { classify: () => 'type-template' };

export function implicitSpecifiers(at: number): Specifiers {
  return { at, flags: 0, type: NONE, attributes: [] };
}

export class SpecifierReader {
  constructor(
    private readonly list: TokenList,
    private readonly oracle: NameOracle,
    private readonly end: number,
  ) {}

  read(start: number, position: Position): ReadSpecifiers | undefined {
    const { list } = this;
    const attributes: Attribute[] = [];
    let type: TypeSyntax | undefined;
    let words: string[] | undefined;
    let flags = 0;
    let hasFlags = false;
    let index = start;
    const take = (read: { type: TypeSyntax; next: number }): void => {
      type = read.type;
      index = read.next;
    };

    while (index < this.end) {
      const keyword = list.keyword(index);
      const hasType = type !== undefined || words !== undefined;
      if (keyword?.kind === 'flag') {
        const isAtomicType = list.text(index) === '_Atomic' && list.text(index + 1) === '(';
        if (isAtomicType) take(this.readTypeof(index));
        else if (keyword.flag === Flag.Explicit && list.text(index + 1) === '(') index = list.after(index + 1);
        else index++;
        flags |= keyword.flag;
        hasFlags = true;
      } else if (keyword?.kind === 'basic') {
        (words ??= []).push(keyword.word);
        index++;
      } else if (startsAttribute(list, index)) index = readAttributes(list, index, attributes);
      else if (keyword?.kind === 'auto') type ??= { kind: 'auto', isDecltype: false, at: index };
      else if (hasType && !(type?.kind === 'auto' && keyword)) {
        if (!this.isStrayMacro(index)) break;
        index++;
      } else if (keyword?.kind === 'record') take(this.readRecord(index));
      else if (keyword?.kind === 'enum') take(this.readEnum(index));
      else if (keyword?.kind === 'typename') {
        const { name, next } = readName(list, index + 1, this.end, ANY_TEMPLATE);
        take({ type: { kind: 'named', name }, next });
      } else if (startsName(list, index)) {
        const read = this.readNamedType(index, hasFlags && position !== 'parameter' ? 'declaration' : position);
        if (!read) break;
        index = read.next;
        type = read.type;
      } else if (keyword?.kind === 'typeof') take(this.readTypeof(index));
      else break;
      if (keyword?.kind === 'auto') index++;
    }

    if (words && (!type || type.kind === 'auto')) type = { kind: 'basic', words };
    if (!type && !hasFlags) return undefined;
    return { specifiers: { at: start, flags, type: type ?? NONE, attributes }, next: index };
  }

  /** As in `int WINAPI main()`, when the header that defines `WINAPI` is missing. */
  private isStrayMacro(index: number): boolean {
    const { list } = this;
    const isBeforeDeclarator = index + 1 < this.end && (list.isName(index + 1) || list.text(index + 1) === '*');
    if (!isBeforeDeclarator || !list.isName(index)) return false;
    return looksLikeMacro(list.text(index)) || !looksLikeMacro(list.text(index + 1));
  }

  /** Gives no `type` for a name that is to be skipped. */
  private readNamedType(start: number, position: Position): { type?: TypeSyntax; next: number } | undefined {
    const { list, end } = this;
    if (!list.isCpp && list.kind(start + 1) !== 'identifier' && !FOLLOWS_TYPE.has(list.text(start + 1))) {
      if (start + 1 < end) return undefined;
    }
    const { name, next } = readName(list, start, end, this.oracle);
    if (list.text(next) === '::' || (position === 'declaration' && this.isConstructor(name, next))) return undefined;
    const nameClass = this.oracle.classify(name);
    const type: TypeSyntax = { kind: 'named', name };
    if (nameClass === 'type' || nameClass === 'type-template') return { type, next };
    if (nameClass === 'concept') return list.keyword(next)?.kind === 'auto' ? { next } : undefined;
    if (nameClass !== 'unknown' && nameClass !== 'dependent') {
      const isOldStyleParameter = position === 'parameter' && !list.isCpp;
      return isOldStyleParameter || (next < end && list.isName(next) && position !== 'expression')
        ? { type, next }
        : undefined;
    }
    if (name.text.startsWith('(') || name.text.startsWith('operator')) return undefined;
    if (next < end && list.text(next) === '(' && position !== 'parenthesis' && position !== 'expression') {
      return this.readMacroCall(name, next, position);
    }
    if (next < end && !name.qualifiers && (this.startsKnownType(next) || this.isBeforeUnknownType(name, next)))
      return { next };
    return this.isUsedAsType(name, next, position) ? { type, next } : undefined;
  }

  /** Tells `EXPORT Result name` from `DWORD name UNUSED`. */
  private isBeforeUnknownType({ text }: Name, next: number): boolean {
    const { list } = this;
    if (!looksLikeMacro(text) || !list.isName(next) || next + 1 >= this.end) return false;
    return (
      list.text(next + 1) === '*' ||
      (list.isName(next + 1) && (!looksLikeMacro(list.text(next + 1)) || list.isName(next + 2)))
    );
  }

  private isConstructor(name: Name, next: number): boolean {
    const { list } = this;
    if (!list.isCpp || list.text(next) !== '(') return false;
    const following = list.text(list.after(next));
    if (following === '(' || (following === '[' && !startsAttribute(list, list.after(next)))) return false;
    return !name.qualifiers || name.qualifiers[name.qualifiers.length - 1].text === name.text;
  }

  /** An undeclared `NAME(...)` that stands for a type, as `LIST_ENTRY(node) link` does, or for an attribute. */
  private readMacroCall(name: Name, open: number, position: Position): { type?: TypeSyntax; next: number } | undefined {
    const { list } = this;
    const next = list.after(open);
    if (next >= this.end || !looksLikeMacro(name.text)) {
      return list.text(open + 1) === '*' && list.text(next) === '('
        ? { type: { kind: 'named', name }, next: open }
        : undefined;
    }
    if (this.startsKnownType(next) && list.keyword(next)?.kind !== 'flag') return { next };
    const isPointer = list.text(next) === '*' && position !== 'statement';
    if (!list.isName(next) && !isPointer) return undefined;
    if (list.text(next + 1) === '(' && this.startsKnownType(open + 1)) {
      return { type: { kind: 'typeof', keyword: 'typeof', operand: list.inside(open) }, next };
    }
    return { type: { kind: 'named', name: { ...name, text: list.spell({ start: name.at, end: next }) } }, next };
  }

  private startsKnownType(index: number): boolean {
    const { list } = this;
    const keyword = list.keyword(index);
    if (keyword?.kind === 'flag') return keyword.flag > Flag.Volatile || this.startsKnownType(index + 1);
    if (keyword) return keyword.kind === 'basic' || keyword.kind === 'record' || keyword.kind === 'enum';
    if (!list.isName(index) || FOLLOWS_DECLARATOR.has(list.text(index + 1)) || index + 1 >= this.end) return false;
    return this.oracle.classify(readName(list, index, this.end, this.oracle).name).startsWith('type');
  }

  private isUsedAsType(name: Name, next: number, position: Position): boolean {
    const { list } = this;
    if (position === 'parameter') return true;
    if (next >= this.end) return false;
    if (list.isName(next) || list.keyword(next)?.kind === 'flag' || list.text(next) === 'operator') return true;
    let index = next;
    while (['*', '&', '&&', 'const'].includes(list.text(index))) index++;
    const following = list.text(index);
    if (index > next) {
      if (position === 'declaration' || following === ')' || following === ',' || index >= this.end) return true;
      // In `if (FLAG && test(x))`, nothing is declared.
      if (list.text(name.at - 1) === '(' && list.text(index + 1) === '(') return false;
      return position === 'statement' && list.isName(index) && FOLLOWS_DECLARATOR.has(list.text(index + 1));
    }
    if (position !== 'parenthesis' || following !== ')') return false;
    const after = list.text(index + 1);
    if (list.kind(index + 1) !== 'punctuator') return index + 1 < this.end;
    return ['(', '!', '~', '{'].includes(after) || (name.text.endsWith('_t') && ['*', '&', '-'].includes(after));
  }

  private readTypeof(start: number): { type: TypeSyntax; next: number } {
    const { list } = this;
    const next = list.after(start + 1);
    if (list.text(start + 2) === 'auto' && next === start + 4) {
      return { type: { kind: 'auto', isDecltype: true, at: start }, next };
    }
    return { type: { kind: 'typeof', keyword: list.text(start), operand: list.inside(start + 1) }, next };
  }

  private readTag(start: number, attributes: Attribute[]): { name?: Name; next: number } {
    const { list } = this;
    let index = readAttributes(list, start, attributes);
    const isBeforeTag = list.isName(index + 1) && list.text(index + 1) !== 'final';
    const opensBody = list.text(index + 2) === '{' || list.text(index + 2) === ':' || list.text(index + 2) === 'final';
    if (isBeforeTag && opensBody && looksLikeMacro(list.text(index))) index++;
    return startsName(list, index) ? readName(list, index, this.end, ANY_TEMPLATE) : { next: index };
  }

  private readBody(start: number, attributes: Attribute[]): { body?: Range; next: number } {
    const { list } = this;
    if (start >= this.end || list.text(start) !== '{') return { next: start };
    return { body: list.inside(start), next: readAttributes(list, list.after(start), attributes) };
  }

  private readRecord(at: number): { type: RecordSyntax; next: number } {
    const { list, end } = this;
    const attributes: Attribute[] = [];
    const { name, next: afterName } = this.readTag(at + 1, attributes);
    let index = afterName;
    let bases: Range | undefined;
    if (list.isCpp && list.text(index) === 'final' && ['{', ':'].includes(list.text(index + 1))) index++;
    if (list.isCpp && list.text(index) === ':' && list.find('{', index, end) < end) {
      bases = { start: index + 1, end: list.find('{', index, end) };
      index = bases.end;
    }
    const { body, next } = this.readBody(index, attributes);
    const standsAlone = list.text(next) === ';' && list.text(at - 1) !== 'friend';
    return { type: { kind: 'record', keyword: list.text(at), at, name, bases, body, attributes, standsAlone }, next };
  }

  private readEnum(at: number): { type: EnumSyntax; next: number } {
    const { list, end } = this;
    const attributes: Attribute[] = [];
    const isScoped = list.keyword(at + 1)?.kind === 'record';
    const { name, next: afterName } = this.readTag(at + (isScoped ? 2 : 1), attributes);
    let index = afterName;
    let base: Range | undefined;
    if (
      list.text(index) === ':' &&
      (list.text(index + 1) === '::' || this.startsKnownType(index + 1) || list.isName(index + 1))
    ) {
      base = { start: index + 1, end: list.find('{', index, list.find(';', index, end)) };
      index = base.end;
    }
    const { body, next } = this.readBody(index, attributes);
    return { type: { kind: 'enum', at, name, isScoped, base, body, attributes }, next };
  }
}

/** Whether these tokens are a type or a parameter, not an expression. */
export function startsType(
  list: TokenList,
  oracle: NameOracle,
  range: Range,
  position: Position = 'parenthesis',
): boolean {
  const reader = new SpecifierReader(list, oracle, range.end);
  const read = reader.read(range.start, 'expression') ?? reader.read(range.start, position);
  if (!read || !list.isCpp || read.next >= range.end) return read !== undefined;
  const following = list.text(read.next);
  if (following !== '(') return following !== '{';
  const afterGroup = list.after(read.next);
  return afterGroup < range.end && (list.text(afterGroup) === '(' || list.text(afterGroup) === '[');
}
