import { DESTRUCTOR, type Name, type NamePart } from './ast.js';
import { looksLikeMacro } from './keywords.js';
import { readOperatorName } from './operator-names.js';
import type { TokenList } from './token-list.js';

/** `template` is one whose instances are functions or values. `dependent` cannot be known before instantiation. */
export type NameClass = 'type' | 'type-template' | 'template' | 'concept' | 'value' | 'dependent' | 'unknown';

/** What the grammar needs to know of the scope in which it parses. */
export interface NameOracle {
  classify(name: Name): NameClass;
}

export interface ReadName {
  readonly name: Name;
  readonly next: number;
}

export function startsName(list: TokenList, index: number): boolean {
  if (list.isName(index)) return true;
  if (!list.isCpp) return false;
  const text = list.text(index);
  if (text === '::') return list.text(index + 1) !== 'new' && list.text(index + 1) !== 'delete';
  return text === 'operator' || (text === 'decltype' && list.text(list.after(index + 1)) === '::');
}

/**
 * Reads a name with its qualifiers and template arguments. Without an oracle the name is a member's, whose class is
 * not known yet. The name of a pointer to member ends before `::*`.
 */
export function readName(list: TokenList, start: number, end: number, oracle?: NameOracle): ReadName {
  if (!list.isCpp) return { name: { text: list.text(start), at: start }, next: start + 1 };
  let qualifiers: NamePart[] | undefined;
  let index = start;
  if (list.text(index) === '::') {
    qualifiers = [{ text: '', at: index }];
    index++;
  }
  for (;;) {
    const saysTemplate = list.text(index) === 'template';
    if (saysTemplate) index++;
    let part: NamePart = { text: list.text(index), at: index };
    if (part.text === 'operator') ({ part, next: index } = readOperatorName(list, index, end));
    else if (part.text === 'decltype') {
      part = { ...part, operand: list.inside(index + 1) };
      index = list.after(index + 1);
    } else if (part.text === '~') {
      part = { text: DESTRUCTOR, at: index };
      index = list.text(index + 1) === 'decltype' ? list.after(index + 2) : index + 2;
    } else index++;

    const close = list.text(index) === '<' ? list.closingAngle(index, end) : 0;
    if (close > 0) {
      const nameClass = oracle?.classify({ ...part, qualifiers }) ?? 'unknown';
      if (saysTemplate || opensTemplateArguments(list, nameClass, index, close, !oracle)) {
        part = { ...part, templateArguments: { start: index + 1, end: close } };
        index = close + 1;
      }
    }
    if (index >= end || list.text(index) !== '::' || list.text(index + 1) === '*') {
      return { name: qualifiers ? { ...part, qualifiers } : part, next: index };
    }
    qualifiers = [...(qualifiers ?? []), part];
    index++;
  }
}

function opensTemplateArguments(
  list: TokenList,
  nameClass: NameClass,
  open: number,
  close: number,
  isMember: boolean,
): boolean {
  if (nameClass === 'value') return false;
  if (nameClass !== 'unknown' && nameClass !== 'dependent') return true;
  const following = list.text(close + 1);
  if (following === '::' || close === open + 1) return true;
  for (let index = open + 1; index < close - 1; index = list.after(index)) {
    if (['&&', '||', '?', '=', '=='].includes(list.text(index))) return false;
  }
  const first = list.keyword(open + 1)?.kind;
  if (first === 'basic' || first === 'flag' || first === 'typename') return true;
  if (list.text(close - 1) === '*' || list.text(close - 1) === '&') return true;
  // Nobody compares the result of a comparison, so only a comma leaves room for doubt: `f(a < b, c > d)`.
  if (list.find(',', open, close) === close)
    return !list.startsShift(close) || !list.isName(close + 2) || list.text(open - 2) === '::';
  return (
    (!isMember && !looksLikeMacro(list.text(open - 1))) ||
    list.text(open - 2) === '::' ||
    following === '(' ||
    following === '{' ||
    following === '&'
  );
}
