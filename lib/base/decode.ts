import { Buffer, isAscii, isUtf8 } from 'node:buffer';

type ByteOrder = 'little' | 'big';

/** A well-formed UTF-8 sequence of two to four bytes, in text that was read as Latin-1. */
const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;

/** A Shift-JIS lead byte that is no letter in Latin-1, before a byte that Western text would not put there. */
const SHIFT_JIS_SIGN = /[\x81-\x9f][\x5c\x80-\xfc]|\x83[\x40-\x7e]/;

const SNIFFED_BYTES = 256;

/**
 * Turns a file as someone saved it into text, without its byte-order mark. Line ends are left as they are.
 * UTF-8, UTF-16 and UTF-32 are read exactly. Other bytes are Shift-JIS where they look like it (its second bytes
 * include the backslash, which would splice lines), and otherwise Latin-1, so that each is one column wide.
 */
export function decodeText(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (startsWith(buffer, [0xef, 0xbb, 0xbf])) return decodeBytes(buffer.subarray(3));
  if (startsWith(buffer, [0xff, 0xfe, 0, 0])) return decodeUtf32(buffer.subarray(4), 'little');
  if (startsWith(buffer, [0, 0, 0xfe, 0xff])) return decodeUtf32(buffer.subarray(4), 'big');
  if (startsWith(buffer, [0xff, 0xfe])) return decodeUtf16(buffer.subarray(2), 'little');
  if (startsWith(buffer, [0xfe, 0xff])) return decodeUtf16(buffer.subarray(2), 'big');
  const order = unmarkedUtf16Order(buffer);
  return order === null ? decodeBytes(buffer) : decodeUtf16(buffer, order);
}

function startsWith(buffer: Buffer, mark: readonly number[]): boolean {
  return mark.every((byte, index) => buffer[index] === byte);
}

/** Mostly ASCII text in UTF-16 has a zero in every other byte. */
function unmarkedUtf16Order(buffer: Buffer): ByteOrder | null {
  const length = Math.min(buffer.length, SNIFFED_BYTES);
  if (buffer.length % 2 !== 0 || length < 2) return null;
  const zeros = [0, 0];
  for (let index = 0; index < length; index++) if (buffer[index] === 0) zeros[index % 2]++;
  const [even, odd] = zeros;
  if (Math.max(even, odd) * 4 < length || Math.min(even, odd) * 16 > length) return null;
  return odd > even ? 'little' : 'big';
}

function decodeUtf16(buffer: Buffer, order: ByteOrder): string {
  const units = buffer.subarray(0, buffer.length - (buffer.length % 2));
  return (order === 'little' ? units : Buffer.from(units).swap16()).toString('utf16le');
}

function decodeUtf32(buffer: Buffer, order: ByteOrder): string {
  let text = '';
  for (let offset = 0; offset + 4 <= buffer.length; offset += 4) {
    const point = order === 'little' ? buffer.readUInt32LE(offset) : buffer.readUInt32BE(offset);
    text += String.fromCodePoint(point <= 0x10ffff ? point : 0xfffd);
  }
  return text;
}

function decodeBytes(buffer: Buffer): string {
  if (isAscii(buffer)) return buffer.toString('latin1');
  if (isUtf8(buffer)) return buffer.toString('utf8');
  const latin1 = buffer.toString('latin1');
  const japanese = SHIFT_JIS_SIGN.test(latin1.replace(UTF8_SEQUENCE, '')) ? decodeShiftJis(buffer) : null;
  // A file that several people edited may hold both UTF-8 and Latin-1.
  return japanese ?? latin1.replace(UTF8_SEQUENCE, decodeSequence);
}

function decodeSequence(sequence: string): string {
  const bytes = Buffer.from(sequence, 'latin1');
  return isUtf8(bytes) ? bytes.toString('utf8') : sequence;
}

function decodeShiftJis(buffer: Buffer): string | null {
  try {
    return new TextDecoder('shift_jis', { fatal: true }).decode(buffer);
  } catch {
    return null;
  }
}
