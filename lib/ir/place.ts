import type { Location } from '../base/location.js';

/** A location packed into one number. Its file is an index into the `files` of the function that holds it. */
export type Place = number;

const COLUMNS = 2 ** 16;
const LINES = 2 ** 24;

export function packPlace(fileIndex: number, line: number, column: number): Place {
  return (fileIndex * LINES + Math.min(line, LINES - 1)) * COLUMNS + Math.min(column, COLUMNS - 1);
}

export function unpackPlace(place: Place, files: readonly string[]): Location {
  const row = Math.floor(place / COLUMNS);
  return { file: files[Math.floor(row / LINES)], line: row % LINES, column: place % COLUMNS };
}
