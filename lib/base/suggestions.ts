// What a misspelled word may have meant.
import type * as Levenshtein from 'fastest-levenshtein';
import { loadModule } from './load-module.js';

/** By default, a longer word may have more slips. */
export function closestTo(
  word: string,
  candidates: Iterable<string>,
  maxSlips: number = word.length < 4 ? 1 : Math.max(2, Math.floor(word.length / 3)),
): string | undefined {
  const { distance } = loadModule<typeof Levenshtein>('fastest-levenshtein');
  let best: string | undefined;
  let bound = maxSlips + 1;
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
