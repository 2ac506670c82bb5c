// Sorts a command's words before the option parser sees them, which knows neither clang's long options with one dash
// nor where a build command begins.
import type { Command } from 'commander';
import { noClangOptions, readClangOption } from '../driver/clang-options.js';
import type { Operands } from './options.js';

export interface SortedWords extends Operands {
  readonly ours: readonly string[];
}

export function sortWords(words: readonly string[], command: Command, endsAtOperand: boolean): SortedWords {
  const clang = noClangOptions();
  const ours: string[] = [];
  for (let at = 0; at < words.length;) {
    const word = words[at];
    if (word === '--') return { ours, clang, tail: words.slice(at + 1) };
    if (endsAtOperand && !word.startsWith('-')) return { ours, clang, tail: words.slice(at) };
    const taken = readClangOption(words, at, clang);
    const length = taken || (takesNextWord(word, command) ? 2 : 1);
    if (taken === 0) ours.push(...words.slice(at, at + length));
    at += length;
  }
  return { ours, clang };
}

function takesNextWord(word: string, { options }: Command): boolean {
  if (word.startsWith('--')) return options.some(({ long, required }) => required && long === word);
  // In a group such as `-ko`, the first letter that takes a value ends the group.
  const letters = word.startsWith('-') ? [...word.slice(1)] : [];
  const first = letters.findIndex((letter) =>
    options.some(({ short, required }) => required && short === `-${letter}`),
  );
  return first >= 0 && first === letters.length - 1;
}
