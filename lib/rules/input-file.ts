// Reading the files that a user names, and saying where they are wrong.
import { InputError } from '../base/errors.js';
import type { Location } from '../base/location.js';
import { readTextFile } from '../base/text-file.js';

/** The text of a file, with every line ending in a line feed. */
export function readText(file: string): string {
  return readTextFile(file).replace(/\r\n?/g, '\n');
}

export function errorAt({ file, line, column }: Location, cause: string): InputError {
  return new InputError(`${file}:${line}:${column}: ${cause}`);
}
