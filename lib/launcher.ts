// Loads the bundle together with the bytecode that the build made of it. Compiling would take longer than a small file.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';
import type * as Entries from './entries.js';

const BUNDLE = fileURLToPath(new URL('bundle.js', import.meta.url));

/** Only the Node that made it can use it. Any other compiles the bundle as usual, as does one with other V8 flags. */
export const BYTECODE: string = `${BUNDLE}.${process.version}-${process.platform}-${process.arch}.bytecode`;

export function compileBundle(): Script {
  const cachedData = existsSync(BYTECODE) ? readFileSync(BYTECODE) : undefined;
  return new Script(readFileSync(BUNDLE, 'latin1'), { filename: BUNDLE, cachedData });
}

const loaded: { entries?: typeof Entries } = {};

/** Once for each process, so that a plugin that imports the library meets the classes that are running it. */
export function entries(): typeof Entries {
  return (loaded.entries ??= compileBundle().runInThisContext()(createRequire(BUNDLE), import.meta.url));
}
