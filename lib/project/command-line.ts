// Splits command lines into words. Nothing is ever expanded or run.

/** `gnu` is the form of gcc's response files, where a backslash escapes any character, also inside quotes. */
export type Quoting = 'posix' | 'gnu' | 'windows';

const WHITESPACE = ' \t\r\n\f\v';

export function splitCommand(text: string, quoting: Quoting): string[] {
  const words: string[] = [];
  let word: string | undefined;
  let quote = '';
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '\\') {
      const escape = quoting === 'windows' ? windowsEscape(text, at) : unixEscape(text, at, quote, quoting);
      if (escape.text !== '') word = (word ?? '') + escape.text;
      at += escape.length - 1;
    } else if (character === quote) {
      const isDoubled = quoting === 'windows' && text[at + 1] === '"';
      if (isDoubled) word += text[++at];
      else quote = '';
    } else if (quote === '' && (character === '"' || (character === "'" && quoting !== 'windows'))) {
      quote = character;
      word ??= '';
    } else if (quote === '' && WHITESPACE.includes(character)) {
      if (word !== undefined) words.push(word);
      word = undefined;
    } else {
      word = (word ?? '') + character;
    }
  }
  if (word !== undefined) words.push(word);
  return words;
}

interface Escape {
  readonly text: string;
  readonly length: number;
}

function unixEscape(text: string, at: number, quote: string, quoting: Quoting): Escape {
  const next = text.at(at + 1);
  const isLiteral =
    next === undefined || (quoting === 'posix' && (quote === "'" || (quote === '"' && !'"\\$`\n'.includes(next))));
  if (isLiteral) return { text: '\\', length: 1 };
  return { text: next === '\n' ? '' : next, length: 2 };
}

/** On Windows, backslashes are special only in a run that ends at a quote. */
function windowsEscape(text: string, at: number): Escape {
  let count = 0;
  while (text[at + count] === '\\') count++;
  if (text[at + count] !== '"') return { text: '\\'.repeat(count), length: count };
  const halved = '\\'.repeat(count >> 1);
  return count % 2 === 0 ? { text: halved, length: count } : { text: `${halved}"`, length: count + 1 };
}
