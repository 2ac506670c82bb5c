/** A fault in a directive. It fails the verification of its file. */
export class DirectiveError extends Error {}

const POSIX_CLASSES: Readonly<Record<string, string>> = {
  alnum: 'A-Za-z0-9',
  alpha: 'A-Za-z',
  blank: ' \\t',
  cntrl: '\\x00-\\x1f\\x7f',
  digit: '0-9',
  graph: '!-~',
  lower: 'a-z',
  print: ' -~',
  punct: '!-/:-@\\[-`{-~',
  space: '\\s',
  upper: 'A-Z',
  xdigit: '0-9A-Fa-f',
};

/** The text of a `-re` directive is literal, except for POSIX regular expressions between `{{` and `}}`. */
export function compilePattern(text: string): RegExp {
  const parts = text.split(/\{\{(.*?)\}\}(?!\})/s);
  if (parts.length === 1) throw new DirectiveError(`cannot find start of regex ('{{') in ${text}`);
  const source = parts.map((part, index) => (index % 2 === 0 ? escape(part) : `(?:${translate(part)})`)).join('');
  try {
    return new RegExp(source, 's');
  } catch {
    throw new DirectiveError(`invalid regular expression in ${text}`);
  }
}

function escape(literal: string): string {
  return literal.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

function translate(expression: string): string {
  return expression.replace(/\[:(\w+):\]/g, (whole, name: string) => POSIX_CLASSES[name] ?? whole);
}
