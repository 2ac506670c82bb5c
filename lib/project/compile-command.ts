import { isMsvcName, withoutLaunchers } from './compiler-name.js';
import { parseGnuFlags, type Flags } from './flags.js';
import { parseMsvcFlags } from './msvc-flags.js';
import { expandResponseFiles } from './response-files.js';

/** One entry of a compilation database. `directory` and `file` are absolute. */
export interface CompileCommand {
  readonly directory: string;
  readonly file: string;
  readonly arguments: readonly string[];
  readonly output?: string;
}

export interface Invocation {
  /** Absent when flags came without a command. */
  readonly compiler?: string;
  readonly directory: string;
  readonly flags: Flags;
  readonly unreadResponseFiles: readonly string[];
}

export function parseCommand(words: readonly string[], directory: string): Invocation {
  const [compiler, ...rest] = withoutLaunchers(words);
  const isMsvc = isMsvcName(compiler ?? '') || rest.includes('--driver-mode=cl');
  return { ...parseWords(rest, directory, isMsvc), compiler };
}

/** Flags with no compiler before them are gcc's, unless they are spelled as MSVC spells them. */
export function parseBareFlags(words: readonly string[], directory: string): Invocation {
  const looksLikeMsvc = (word: string, at: number): boolean =>
    /^\/(I|D|FI|std:|T[CP]$)/.test(word) && !/^--?(I|[a-z]+)$/.test(words[at - 1] ?? '');
  return parseWords(words, directory, words.some(looksLikeMsvc));
}

function parseWords(words: readonly string[], directory: string, isMsvc: boolean): Invocation {
  const expanded = expandResponseFiles(words, directory, isMsvc ? 'windows' : 'gnu');
  const flags = isMsvc ? parseMsvcFlags(expanded) : parseGnuFlags(expanded);
  // CMake names a module map for each C++20 file, which exists only after a build and holds nothing for us.
  const unreadResponseFiles = expanded.filter((word) => word.startsWith('@') && !word.endsWith('.modmap'));
  return { directory, flags, unreadResponseFiles };
}
