// Seeded mutation: the same seed and number always give the same input.
import { createHash } from 'node:crypto';

const NUMBERS = ['0', '-1', '255', '4294967296', '18446744073709551616', '1e999', '0x', '9'.repeat(400)];
const CHARACTERS = [...'\0\r\n\t\\"\'`#%&*@$!?:;,.<>()[]{}=|/-é😀\u2028\ufeff'];

/** Gives a function that draws a whole number below its argument. */
export function randomFor(seed, number) {
  let state = createHash('sha256').update(`${seed} ${number}`).digest().readUInt32LE(0) || 1;
  return (limit) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return limit > 0 ? (state >>> 0) % limit : 0;
  };
}

export function pick(random, items) {
  return items[random(items.length)];
}

function stretchOf(random, parts) {
  const start = random(parts.length);
  return parts.slice(start, start + 1 + random(pick(random, [1, 3, 20])));
}

/** Bytes, tokens or lines. Changing whole tokens and lines gets past the first checks of a parser. */
function splitter(random) {
  const pattern = pick(random, [/[^]/g, /\w+|\s+|[^]/g, /\w+|\s+|[^]/g, /[^\n]*\n|[^\n]+/g]);
  return (text) => text.match(pattern) ?? [];
}

function replacement(random, own, other) {
  switch (random(7)) {
    case 0:
      return [];
    case 1:
      return [Buffer.from(pick(random, CHARACTERS)).toString('latin1')];
    case 2:
      return [pick(random, NUMBERS)];
    case 3:
      return [
        stretchOf(random, own)
          .join('')
          .slice(0, 40)
          .repeat(pick(random, [2, 2, 30, 3000])),
      ];
    case 4:
      return stretchOf(random, other);
    default:
      return stretchOf(random, own);
  }
}

/** A few changes to one of `samples`, some of which bring in pieces of another. */
export function mutate(random, samples) {
  let text = pick(random, samples).toString('latin1');
  for (let changes = 1 + random(pick(random, [1, 4, 12])); changes > 0; changes--) {
    const split = splitter(random);
    const parts = split(text);
    const inserted = replacement(random, parts, split(pick(random, samples).toString('latin1')));
    parts.splice(random(parts.length + 1), pick(random, [0, 0, 1, 1, 1, 5]), ...inserted);
    text = parts.join('');
  }
  return Buffer.from(random(40) === 0 ? text.slice(0, random(text.length)) : text, 'latin1');
}
