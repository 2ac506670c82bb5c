import { spawnSync } from 'node:child_process';
import { delimiter, dirname } from 'node:path';
import type { Language } from './compilation.js';
import { realPath } from './paths.js';

const TIMEOUT_MILLISECONDS = 20_000;

export interface CompilerAnswer {
  /** By name, with the parameter list of a function-like macro. */
  readonly macros: Map<string, string>;
  readonly folders: readonly string[];
}

/** Asks for the predefined macros and the search path. `program` must be trusted and `flags` allow-listed. */
export function queryCompiler(
  program: string,
  flags: readonly string[],
  language: Language,
  searchPath: readonly string[],
): CompilerAnswer | undefined {
  const { status, stdout, stderr } = spawnSync(program, [...flags, '-E', '-dM', '-v', '-x', language, '-'], {
    cwd: dirname(program),
    env: { ...process.env, PATH: searchPath.join(delimiter), LC_ALL: 'C' },
    input: '',
    encoding: 'utf8',
    timeout: TIMEOUT_MILLISECONDS,
  });
  if (status !== 0) return undefined;
  const definitions = stdout.matchAll(/^#define (\w+(?:\([^)]*\))?) ?(.*?)\r?$/gm);
  const macros = new Map([...definitions].map(([, name, value]) => [name, value]));
  const list = /^#include <\.\.\.> search starts here:$(.*)^End of search list/ms.exec(stderr)?.[1] ?? '';
  const folders = list
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.endsWith('(framework directory)'))
    .map((folder) => realPath(folder));
  return macros.size > 0 ? { macros, folders } : undefined;
}
