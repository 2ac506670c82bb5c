import { resolve } from 'node:path';
import { InputError } from '../base/errors.js';
import { splitCommand, type Quoting } from './command-line.js';
import { isFile } from './paths.js';
import { readTextFile } from '../base/text-file.js';

const MAX_RESPONSE_FILES = 1000;

/** Replaces each `@file` by the words in it. One that does not exist stays, as it does for gcc. */
export function expandResponseFiles(words: readonly string[], directory: string, quoting: Quoting): string[] {
  let filesRead = 0;
  const expand = (word: string): string[] => {
    const path = word.startsWith('@') ? resolve(directory, word.slice(1)) : undefined;
    if (path === undefined || !isFile(path)) return [word];
    if (++filesRead > MAX_RESPONSE_FILES) {
      throw new InputError(`${path}: one command names more than ${MAX_RESPONSE_FILES} response files; is it a cycle?`);
    }
    return splitCommand(readTextFile(path), quoting).flatMap(expand);
  };
  return words.flatMap(expand);
}
