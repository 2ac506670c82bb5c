// Where each kind of token ends. The lexer and the outline must agree on this.

export const NEWLINE = 0x0a;
export const QUOTE = 0x22;
export const APOSTROPHE = 0x27;
export const STAR = 0x2a;
export const DOT = 0x2e;
export const SLASH = 0x2f;
export const BACKSLASH = 0x5c;

const RAW_DELIMITER = /[^\s()\\]{0,16}\(/y;
const UNIVERSAL_CHARACTER = /\\(?:u[\da-fA-F]{4}|U[\da-fA-F]{8})/y;

export function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

/** Control characters count as blanks, and so do the invisible characters that editors leave behind. */
export function isBlank(code: number): boolean {
  return code <= 0x20 ? code !== NEWLINE : code >= 0xa0 && (code === 0xa0 || code === 0x3000 || code === 0xfeff);
}

export function isNamePart(code: number): boolean {
  if (code >= 0x61) return code <= 0x7a || (code >= 0x80 && !isBlank(code));
  return code >= 0x41 ? code <= 0x5a || code === 0x5f : isDigit(code) || code === 0x24;
}

export function endOfName(text: string, start: number): number {
  let position = start;
  while (position < text.length) {
    const code = text.charCodeAt(position);
    if (isNamePart(code)) {
      position++;
    } else {
      if (code !== BACKSLASH) break;
      UNIVERSAL_CHARACTER.lastIndex = position;
      if (!UNIVERSAL_CHARACTER.test(text)) break;
      position = UNIVERSAL_CHARACTER.lastIndex;
    }
  }
  return position;
}

export function endOfNumber(text: string, start: number, digitSeparators: boolean): number {
  let position = start + 1;
  for (; position < text.length; position++) {
    const code = text.charCodeAt(position);
    if (isNamePart(code) || code === DOT) continue;
    if ((code === 0x2b || code === 0x2d) && 'eEpP'.includes(text[position - 1])) continue;
    if (code !== APOSTROPHE || !digitSeparators || !isNamePart(text.charCodeAt(position + 1))) break;
  }
  return position;
}

export function endOfLine(text: string, start: number): number {
  const end = text.indexOf('\n', start);
  return end < 0 ? text.length : end;
}

/** -1 when the comment is never closed. */
export function endOfBlockComment(text: string, start: number): number {
  const close = text.indexOf('*/', start + 2);
  return close < 0 ? -1 : close + 2;
}

/** -1 when the literal is not closed on its line. */
export function endOfQuoted(text: string, start: number): number {
  const quote = text.charCodeAt(start);
  for (let position = start + 1; position < text.length; position++) {
    const code = text.charCodeAt(position);
    if (code === quote) return position + 1;
    if (code === NEWLINE) break;
    if (code === BACKSLASH && text.charCodeAt(position + 1) !== NEWLINE) position++;
  }
  return -1;
}

export function isRawPrefix(prefix: string): boolean {
  return prefix === 'R' || prefix === 'LR' || prefix === 'uR' || prefix === 'UR' || prefix === 'u8R';
}

/** -1 when no delimiter follows the quote at `start`. An unclosed raw string takes the rest of the text. */
export function endOfRawString(text: string, start: number): number {
  RAW_DELIMITER.lastIndex = start + 1;
  if (!RAW_DELIMITER.test(text)) return -1;
  const closer = `)${text.slice(start + 1, RAW_DELIMITER.lastIndex - 1)}"`;
  const close = text.indexOf(closer, RAW_DELIMITER.lastIndex);
  return close < 0 ? text.length : close + closer.length;
}
