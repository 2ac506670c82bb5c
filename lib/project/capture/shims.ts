// Small shell scripts that stand first on PATH under the compilers' names, note each call and pass it on.
import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { basename, delimiter, join } from 'node:path';
import { splitCommand } from '../command-line.js';
import { isCompilerCacheName, isCompilerName } from '../compiler-name.js';
import { isFolder } from '../paths.js';
import { isExecutable } from '../trusted-compilers.js';

/** Names the folder for the records. Without it, a shim only passes the call on. */
export const RECORDS_VARIABLE = 'TAINTSCAN_CAPTURE';

/** Says that we, and not the user, set `CCACHE_RECACHE`. */
export const RECACHE_VARIABLE = 'TAINTSCAN_RECACHE';

const SHIM_FOLDER_PREFIX = 'taintscan-shims-';

export interface Call {
  readonly directory: string;
  readonly words: readonly string[];
}

/**
 * A record is fields that end in a null byte. Response files are copied into it, since a build may delete them.
 * Every shim folder comes off PATH, or else a shim and ccache would call each other forever.
 */
function shimScript(compiler: string): string {
  const script = `#!/bin/sh
if [ -d "$${RECORDS_VARIABLE}" ]; then
  {
    for word do
      case $word in
        @*) [ -f "\${word#@}" ] && printf '%s\\0' file "$word" "$(cat <"\${word#@}")" ;;
      esac
    done
    printf '%s\\0' call "$PWD" "$(($# + 1))" COMPILER "$@"
  } >>"$${RECORDS_VARIABLE}/$$"
fi
[ -n "$${RECACHE_VARIABLE}" ] && unset CCACHE_RECACHE
rest=$PATH: kept=
while [ -n "$rest" ]; do
  folder=\${rest%%:*} rest=\${rest#*:}
  case $folder in
    */${SHIM_FOLDER_PREFIX}*) ;;
    *) kept=$kept$folder: ;;
  esac
done
PATH=\${kept%:}
exec COMPILER "$@"
`;
  // The prefix keeps a variable that the build exports from being overwritten.
  return script.replace(/\b(word|rest|kept|folder)\b/g, 'taintscan_$1').replaceAll('COMPILER', () => compiler);
}

/** A folder with a shim for each compiler and compiler cache on `searchPath`. */
export function shimsFor(searchPath: string): string {
  const names = searchPath
    .split(delimiter)
    .filter((folder) => !folder.includes(SHIM_FOLDER_PREFIX))
    .flatMap((folder) => compilersIn(folder || '.'));
  const script = shimScript('"${0##*/}"');
  return install(new Map([...new Set(names)].sort().map((name) => [name, script])));
}

/** A shim for one compiler, which need not be on PATH. */
export function shimOf(compiler: string): string {
  const name = basename(compiler);
  return join(install(new Map([[name, shimScript(`'${compiler.replaceAll("'", "'\\''")}'`)]])), name);
}

function compilersIn(folder: string): string[] {
  try {
    const names = readdirSync(folder).filter((name) => isCompilerName(name) || isCompilerCacheName(name));
    return names.filter((name) => isExecutable(join(folder, name)));
  } catch {
    return [];
  }
}

/** Shims outlive the run, because a build that configures itself with CMake remembers their absolute paths. */
function install(scripts: ReadonlyMap<string, string>): string {
  const key = createHash('sha256')
    .update(JSON.stringify([...scripts]))
    .digest('hex')
    .slice(0, 12);
  const parent = join(process.env.XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'taintscan');
  const folder = join(parent, SHIM_FOLDER_PREFIX + key);
  if (isFolder(folder)) return folder;
  let draft: string;
  try {
    mkdirSync(parent, { recursive: true });
    draft = writeScripts(parent, scripts);
  } catch {
    return writeScripts(tmpdir(), scripts);
  }
  try {
    renameSync(draft, folder);
  } catch (error) {
    rmSync(draft, { recursive: true });
    if (!isFolder(folder)) throw error;
  }
  return folder;
}

function writeScripts(parent: string, scripts: ReadonlyMap<string, string>): string {
  const folder = mkdtempSync(join(parent, SHIM_FOLDER_PREFIX));
  for (const [name, script] of scripts) writeFileSync(join(folder, name), script, { mode: 0o755 });
  return folder;
}

export function readCalls(recordsFolder: string): Call[] {
  return readdirSync(recordsFolder).flatMap((name) => parseRecords(readFileSync(join(recordsFolder, name), 'utf8')));
}

function parseRecords(text: string): Call[] {
  const fields = text.split('\0').slice(0, -1);
  const responseFiles = new Map<string, string[]>();
  const calls: Call[] = [];
  while (fields.length >= 3) {
    const [kind, first, second] = fields.splice(0, 3);
    if (kind === 'file') {
      responseFiles.set(first, splitCommand(second, 'gnu'));
    } else if (fields.length >= Number(second)) {
      const words = fields.splice(0, Number(second)).flatMap((word) => responseFiles.get(word) ?? [word]);
      calls.push({ directory: first, words });
    }
  }
  return calls;
}
