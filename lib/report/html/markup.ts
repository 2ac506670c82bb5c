import { printable } from '../terminal.js';

/** HTML that is safe to put in a page. Only `markup` makes it, so no other text can ever become a tag. */
class Markup {
  constructor(readonly source: string) {}
}

export type { Markup };

export type Content = Markup | string | number | false | undefined | readonly Content[];

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** A template tag that escapes every value but its own results. A line break and its indentation are only layout. */
export function markup(literals: TemplateStringsArray, ...values: readonly Content[]): Markup {
  const parts = literals.map((literal, index) => literal.replace(/\n\s*/g, '\n') + render(values[index]));
  return new Markup(parts.join(''));
}

function render(content: Content): string {
  if (content === false || content === undefined) return '';
  if (content instanceof Markup) return content.source;
  if (typeof content === 'object') return content.map(render).join('');
  const shown = String(content).split('\t').map(printable).join('\t');
  return shown.replace(/[&<>"']/g, (character) => ENTITIES[character]);
}
