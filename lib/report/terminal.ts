import { eastAsianWidth } from 'get-east-asian-width';
import picocolors from 'picocolors';

export type Palette = ReturnType<typeof picocolors.createColors>;

const TAB_WIDTH = 8;
/** A longer source line, as generated code has them, is cut to a window around the caret. */
const MAX_LINE_CHARACTERS = 160;
/** Control characters, line separators, and the marks that reorder text on the screen. */
const HARMFUL = /[\p{Cc}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/gu;
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/u;

export function wantsColour(stream: { readonly isTTY?: boolean }, environment: NodeJS.ProcessEnv): boolean {
  if (environment.NO_COLOR) return false;
  if (environment.FORCE_COLOR) return environment.FORCE_COLOR !== '0';
  return stream.isTTY === true && environment.TERM !== 'dumb';
}

export function paletteFor(colour: boolean): Palette {
  return picocolors.createColors(colour);
}

/** Spells out whatever a terminal would obey instead of showing, line ends included. */
export function printable(text: string): string {
  return text.replace(HARMFUL, (character) => {
    return `<U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}>`;
  });
}

/** A source line as it is shown, and the number of terminal cells before the character in `column`. */
export function layOutLine(line: string, column: number): { text: string; caret: number } {
  const characters = [...line.trimEnd()];
  const target = Math.min(Math.max(column - 1, 0), characters.length);
  const start = Math.max(0, Math.min(target - MAX_LINE_CHARACTERS / 2, characters.length - MAX_LINE_CHARACTERS));
  const end = Math.min(characters.length, start + MAX_LINE_CHARACTERS);
  let text = start > 0 ? '...' : '';
  let width = text.length;
  let caret = width;
  for (let index = start; index < end; index++) {
    const shown =
      characters[index] === '\t' ? ' '.repeat(TAB_WIDTH - (width % TAB_WIDTH)) : printable(characters[index]);
    text += shown;
    for (const character of shown) width += cellsOf(character);
    if (index < target) caret = width;
  }
  return { text: end < characters.length ? `${text}...` : text, caret };
}

function cellsOf(character: string): number {
  return ZERO_WIDTH.test(character) ? 0 : eastAsianWidth(character.codePointAt(0) ?? 0);
}
