import { emptyFlags, parseDefinition, parseGnuFlags, type Flags } from './flags.js';
import { languageOf } from './source-files.js';

const VALUE_FLAG = /^[/-](external:I|imsvc|FI|I|D|U|Tc|Tp|std:|clang:)(.*)$/s;
const GNU_FLAG = /^(-m(32|64)|--target=.*|-f(un)?signed-char)$/;

/** `words` are the arguments of `cl` or `clang-cl`, which take both `/` and `-` before a flag. */
export function parseMsvcFlags(words: readonly string[]): Flags {
  const flags = emptyFlags();
  const forClang: string[] = [];
  for (let at = 0; at < words.length && !/^[/-]link$/.test(words[at]); at++) {
    const word = words[at];
    const match = VALUE_FLAG.exec(word);
    if (isSourcePath(word)) flags.inputs.push({ path: withForwardSlashes(word) });
    else if (match?.[1] === 'clang:') forClang.push(match[2]);
    else if (match) applyValueFlag(flags, match[1], match[2] === '' ? (words.at(++at) ?? '') : match[2]);
    else if (word === '-Xclang') forClang.push(words.at(++at) ?? '');
    else if (GNU_FLAG.test(word)) forClang.push(word);
    else applySwitch(flags, word.slice(1));
  }
  return parseGnuFlags(forClang, flags);
}

/** `/Users/a.c` is a file, not `/U` with a value. */
function isSourcePath(word: string): boolean {
  return languageOf(word) !== undefined && !/^(-|\/(T[cp]|F[a-zI]|D\w+[=#]))/.test(word);
}

export function withForwardSlashes(path: string): string {
  return path.replaceAll('\\', '/');
}

function applyValueFlag(flags: Flags, name: string, value: string): void {
  const path = withForwardSlashes(value);
  if (name === 'D') flags.macros.push(parseDefinition(value.replace(/^(\w+)#/, '$1=')));
  else if (name === 'U') flags.macros.push({ name: value, value: null });
  else if (name === 'I') flags.includeFolders.push(path);
  else if (name === 'FI') flags.forcedIncludes.push(path);
  else if (name === 'std:') flags.standard = value.replace(/latest|preview/, (word) => (word === 'latest' ? '23' : ''));
  else if (name === 'Tc' || name === 'Tp') flags.inputs.push({ path, language: name === 'Tc' ? 'c' : 'c++' });
  else flags.systemFolders.push(path);
}

function applySwitch(flags: Flags, name: string): void {
  if (name === 'TC' || name === 'TP') flags.language = name === 'TC' ? 'c' : 'c++';
  else if (name === 'J') flags.targetFlags.push('-funsigned-char');
  else if (name === 'X') flags.hasStandardFolders = false;
  else if (name === 'E' || name === 'EP' || name === 'P') flags.compiles = false;
}
