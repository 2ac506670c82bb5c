import { CONVERSION, type NamePart } from './ast.js';
import type { TokenList } from './token-list.js';

/** Reads the name that starts with the keyword `operator`. */
export function readOperatorName(list: TokenList, at: number, end: number): { part: NamePart; next: number } {
  const text = list.text(at + 1);
  const named = (spelling: string, length: number): { part: NamePart; next: number } => ({
    part: { text: `operator${spelling}`, at },
    next: at + 1 + length,
  });
  if (text === 'new' || text === 'delete') {
    return list.text(at + 2) === '[' ? named(` ${text}[]`, 3) : named(` ${text}`, 1);
  }
  if (text === '(') return named('()', 2);
  if (text === '[') return named('[]', 2);
  if (text === '""') return named(`""${list.text(at + 2)}`, 2);
  if (list.startsShift(at + 1)) return named('>>', 2);
  if (text === 'co_await' || (list.kind(at + 1) !== 'identifier' && text !== '::')) return named(text, 1);

  let next = at + 1;
  while (next < end && !['(', ';', ')', ','].includes(list.text(next))) {
    if (list.keyword(next)?.kind === 'typeof') next = list.after(next + 1);
    else next = (list.text(next) === '<' ? list.closingAngle(next, end) || next : next) + 1;
  }
  return { part: { text: CONVERSION, at, operand: { start: at + 1, end: next } }, next };
}
