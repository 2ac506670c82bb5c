// Finds the commands in a line of a recipe, without running any of it.
import { resolve } from 'node:path';
import { splitCommand } from '../command-line.js';
import { isFile } from '../paths.js';
import type { Call } from './shims.js';

const QUOTED = String.raw`\\.|'[^']*'|"(?:\\.|[^"\\])*"`;
const SUBSTITUTION = new RegExp(String.raw`(${QUOTED})|\x60[^\x60]*\x60|\$\([^()]*\)`, 'gs');
const PIECE = new RegExp(String.raw`((?:${QUOTED}|[^;&|()'"\\])+)|([()])`, 'gs');
const KEYWORD = /^(if|then|else|elif|do|exec|\{|!)$/;

/** automake's way to name a source that may be in another folder. */
const AUTOMAKE_SOURCE = /`test -f '([^']*)' \|\| echo '([^']*)'`/g;

/** Follows `cd`. What a command substitution would print is unknown, and left out. */
export function callsInLine(line: string, startFolder: string): Call[] {
  const plain = line
    .replace(AUTOMAKE_SOURCE, (_, file: string, prefix: string) => (isFile(resolve(startFolder, file)) ? '' : prefix))
    .replace(SUBSTITUTION, (_, quoted: string | undefined) => quoted ?? '');
  const calls: Call[] = [];
  const outerFolders: string[] = [];
  let directory = startFolder;
  for (const [, text, parenthesis] of plain.matchAll(PIECE)) {
    if (parenthesis === '(') outerFolders.push(directory);
    else if (parenthesis === ')') directory = outerFolders.pop() ?? directory;
    else {
      const words = commandWords(text);
      if (words[0] === 'cd') directory = resolve(directory, words[1] ?? '');
      else if (words.length > 0) calls.push({ directory, words });
    }
  }
  return calls;
}

function commandWords(text: string): string[] {
  const words = splitCommand(text, 'posix');
  while (KEYWORD.test(words[0] ?? '')) words.shift();
  const redirection = words.findIndex((word) => /^\d?[<>]/.test(word));
  return redirection < 0 ? words : words.slice(0, redirection);
}
