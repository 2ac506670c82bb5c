import { InputError } from '../base/errors.js';

/** Half-open: `[10, 30]` is the bytes 10 to 29. */
export type ByteRange = readonly [number, number];

/** Sorted, with ranges that touch or overlap joined. */
export function uniteRanges(ranges: Iterable<ByteRange>): ByteRange[] {
  const united: [number, number][] = [];
  for (const [from, to] of [...ranges].sort((left, right) => left[0] - right[0])) {
    const last = united.at(-1);
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else if (from < to) united.push([from, to]);
  }
  return united;
}

export function intersectRanges(left: readonly ByteRange[], right: readonly ByteRange[]): ByteRange[] {
  return uniteRanges(
    left
      .flatMap(([from, to]) => right.map(([start, end]): ByteRange => [Math.max(from, start), Math.min(to, end)]))
      .filter(([from, to]) => from < to),
  );
}

export function subtractRanges(left: readonly ByteRange[], right: readonly ByteRange[]): ByteRange[] {
  const ends = [0, ...uniteRanges(right).flat(), Infinity];
  const rest = Array.from({ length: ends.length / 2 }, (_, index): ByteRange => [ends[2 * index], ends[2 * index + 1]]);
  return intersectRanges(left, rest);
}

export function sizeOfRanges(ranges: readonly ByteRange[]): number {
  return ranges.reduce((size, [from, to]) => size + to - from, 0);
}

/** Reads `10`, `10:30`, `10:`, `:30` or `:`, in decimal or with `0x`. */
export function parseRange(text: string): ByteRange {
  const match = /^(0x[\da-f]+|\d*)(?::(0x[\da-f]+|\d*))?$/i.exec(text);
  if (!match || text === '') throw new InputError(`'${text}' is not a byte range such as 10, 10:30, 10: or :30`);
  const from = Number(match[1]);
  const to = match[2] === undefined ? from + 1 : match[2] === '' ? Infinity : Number(match[2]);
  if (to <= from) throw new InputError(`the byte range '${text}' is empty: its end is the first byte that is left out`);
  return [from, to];
}

/** As in "bytes 0-3, 8, 22-23", with each last byte included. */
export function describeRanges(ranges: readonly ByteRange[] | null): string {
  if (ranges === null) return 'unknown offsets';
  const parts = ranges.map(([from, to]) => (to - from === 1 ? `${from}` : `${from}-${to - 1}`));
  return `${sizeOfRanges(ranges) === 1 ? 'byte' : 'bytes'} ${parts.join(', ')}`;
}
