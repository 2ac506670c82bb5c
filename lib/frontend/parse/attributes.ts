import type { Attribute } from './ast.js';
import type { Range, TokenList } from './token-list.js';

export function startsAttribute(list: TokenList, index: number): boolean {
  if (list.text(index) !== '[') return list.keyword(index)?.kind === 'attribute';
  return list.text(index + 1) === '[' && list.after(index + 1) === list.after(index) - 1;
}

/** Reads attributes in any spelling into `into`, and gives the index after the last. */
export function readAttributes(list: TokenList, start: number, into?: Attribute[]): number {
  let index = start;
  while (startsAttribute(list, index)) {
    const text = list.text(index);
    const open = text === '[' ? index : index + 1;
    if (into && /alignas/i.test(text)) into.push({ name: 'aligned', arguments: list.inside(open) });
    else if (into) readList(list, list.inside(text === '__declspec' ? open : open + 1), into);
    index = list.after(open);
  }
  return index;
}

function readList(list: TokenList, { start, end }: Range, into: Attribute[]): void {
  for (let index = start; index < end; index = list.after(index)) {
    const next = list.text(index + 1);
    if (list.kind(index) !== 'identifier' || next === '::' || next === ':') continue;
    const text = list.text(index);
    into.push({
      name: text.startsWith('__') && text.endsWith('__') ? text.slice(2, -2) : text,
      arguments: next === '(' ? list.inside(index + 1) : { start: index, end: index },
    });
  }
}

export function findAttribute(attributes: readonly Attribute[], name: string): Attribute | undefined {
  return attributes.length === 0 ? undefined : attributes.find((attribute) => attribute.name === name);
}
