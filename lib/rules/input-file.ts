// Reading the files that a user names, and saying where they are wrong.
import { createRequire } from 'node:module';
import type * as Levenshtein from 'fastest-levenshtein';
import { InputError } from '../base/errors.js';
import type { Location } from '../base/location.js';
import { readTextFile } from '../base/text-file.js';

/** Loads a dependency on first use. Most runs need none of them, and start-up time counts. */
export const loadModule: <Module>(name: string) => Module = createRequire(import.meta.url);

/** The text of a file, with every line ending in a line feed. */
export function readText(file: string): string {
  return readTextFile(file).replace(/\r\n?/g, '\n');
}

export function errorAt({ file, line, column }: Location, cause: string): InputError {
  return new InputError(`${file}:${line}:${column}: ${cause}`);
}

export function closestTo(word: string, candidates: Iterable<string>): string | undefined {
  const { distance } = loadModule<typeof Levenshtein>('fastest-levenshtein');
  let best: string | undefined;
  let bound = word.length < 4 ? 2 : Math.max(3, Math.floor(word.length / 3) + 1);
  for (const candidate of candidates) {
    const gap = distance(word.toLowerCase(), candidate.toLowerCase());
    if (gap < bound) [best, bound] = [candidate, gap];
  }
  return best;
}

/** The end of a message about an unknown word: the nearest known one, or else all of them. */
export function suggestion(word: string, candidates: readonly string[]): string {
  const closest = closestTo(word, candidates);
  if (closest !== undefined) return `; did you mean '${closest}'?`;
  return candidates.length === 0 ? '' : `; expected one of: ${candidates.join(', ')}`;
}
