// Finds where each item of a block ends, so that it can be parsed with the names declared before it in force.
import { readAttributes } from './attributes.js';
import { looksLikeMacro } from './keywords.js';
import type { TokenList } from './token-list.js';

/** The index after the label that starts here, or 0 if none does. */
export function labelEnd(list: TokenList, start: number, end: number): number {
  const text = list.text(start);
  if (text !== 'case')
    return list.text(start + 1) === ':' && (text === 'default' || list.isName(start)) ? start + 2 : 0;
  let conditionals = 0;
  for (let index = start; index < end; index = list.after(index)) {
    if (list.text(index) === '?') conditionals++;
    else if (list.text(index) === ':' && conditionals-- === 0) return index + 1;
  }
  return 0;
}

/** The end of the statement or declaration that starts here. A label counts as an item of its own. */
export function blockItemEnd(list: TokenList, start: number, end: number): number {
  return labelEnd(list, start, end) || Math.min(statementEnd(list, start, end), end);
}

function statementEnd(list: TokenList, start: number, end: number): number {
  let index = start;
  while (index < end) {
    index = readAttributes(list, index);
    switch (list.text(index)) {
      case '{':
        return list.after(index);
      case 'if':
        index = statementEnd(list, list.after(list.text(index + 1) === '(' ? index + 1 : index + 2), end);
        if (list.text(index) !== 'else') return index;
        index++;
        break;
      case 'while':
      case 'for':
      case 'switch':
        index = list.after(index + 1);
        break;
      case 'do':
        return list.find(';', statementEnd(list, index + 1, end), end) + 1;
      case 'try':
        if (!list.isCpp) return list.find(';', index, end) + 1;
        index = list.after(index + 1);
        while (list.text(index) === 'catch') index = list.after(list.after(index + 1));
        return index;
      default: {
        if (macroStatementEnd(list, index) > 0) return list.after(index + 1);
        const next = labelEnd(list, index, end) || macroHeadEnd(list, index);
        if (next === 0) return nestedFunctionEnd(list, index, end) || list.find(';', index, end) + 1;
        index = next;
      }
    }
  }
  return end;
}

/** The end of the GNU C function definition that starts here, or 0. */
export function nestedFunctionEnd(list: TokenList, start: number, end: number): number {
  if (list.isCpp || list.keyword(start)?.kind === 'statement') return 0;
  for (
    let index = start + 1;
    index < end && list.text(index) !== ';' && list.text(index) !== '=';
    index = list.after(index)
  ) {
    const isParameterList = list.text(index) === '(' && index > start + 1 && list.isName(index - 1);
    if (isParameterList && list.text(list.after(index)) === '{') return list.after(list.after(index));
  }
  return 0;
}

/** The end of `NAME(...)` with no semicolon, where it is a statement by itself or holds statements. Or 0. */
export function macroStatementEnd(list: TokenList, start: number): number {
  if (list.text(start + 1) !== '(' || !list.isName(start) || !looksLikeMacro(list.text(start))) return 0;
  const { end } = list.inside(start + 1);
  const next = list.text(end + 1);
  if (next === ';' || next === '{' || /EACH|LOOP|FOR|ITER/.test(list.text(start))) return 0;
  return list.text(end - 1) === ';' || next === '}' || list.keyword(end + 1)?.kind === 'statement' ? end + 1 : 0;
}

/** The end of `NAME(...)` before a statement: a loop macro, such as `LIST_FOREACH`, whose header is missing. Or 0. */
export function macroHeadEnd(list: TokenList, start: number): number {
  if (list.text(start + 1) !== '(' || !list.isName(start)) return 0;
  const next = list.after(start + 1);
  if (list.text(next) === '{' || list.keyword(next)?.kind === 'statement') return next;
  return list.isName(next) && !(list.text(next + 1) === ';' || list.text(next + 1) === ',') ? next : 0;
}
