// What we know of the command that the user put after `taintscan build`.
import { basename, join, resolve } from 'node:path';
import { isFile } from '../paths.js';

export type BuildTool = 'make' | 'ninja' | 'cmake-build' | 'configure' | 'other';

export interface BuildCommand {
  readonly words: readonly string[];
  readonly tool: BuildTool;
  /** Where the tool's build files are. */
  readonly folder: string;
}

const CONFIGURE_SCRIPT = /^(configure|Configure|config|autogen(\.sh)?|bootstrap(\.sh)?|autoreconf)$/;

export function describeBuild(words: readonly string[], workingFolder: string): BuildCommand {
  const tool = toolOf(words);
  const folders = tool === 'cmake-build' ? valuesOf(words, '--build') : valuesOf(words, '-C', '--directory');
  return { words, tool, folder: resolve(workingFolder, ...(tool === 'other' ? [] : folders)) };
}

function toolOf(words: readonly string[]): BuildTool {
  const [name, second = ''] = words.map((word) => basename(word));
  if (/^g?make$/.test(name)) return 'make';
  if (/^(ninja|ninja-build|samu)$/.test(name) || (name === 'meson' && second === 'compile')) return 'ninja';
  if (name === 'cmake') {
    if (words.includes('--build')) return 'cmake-build';
    return words.some((word) => /^(--workflow|--install|-P|-E)$/.test(word)) ? 'other' : 'configure';
  }
  const script = /^(ba|da)?sh$/.test(name) ? second : name;
  return CONFIGURE_SCRIPT.test(script) || (name === 'meson' && second === 'setup') ? 'configure' : 'other';
}

function valuesOf(words: readonly string[], ...names: readonly string[]): string[] {
  return words.flatMap((word, at) => {
    if (names.includes(words[at - 1]) && !word.startsWith('-')) return [word];
    const prefix = names
      .map((name) => (name.startsWith('--') ? `${name}=` : name))
      .find((name) => word.startsWith(name));
    return prefix === undefined || word === prefix ? [] : [word.slice(prefix.length)];
  });
}

/** The command with its tool's option to go on after an error, if it has one. */
export function keepingGoing({ words, tool, folder }: BuildCommand): readonly string[] | undefined {
  const [program, ...rest] = words;
  if (tool === 'make') return [program, '-k', ...rest];
  if (tool === 'ninja' && basename(program) !== 'meson') return [program, '-k', '0', ...rest];
  const native = isFile(join(folder, 'build.ninja')) ? ['-k', '0'] : isFile(join(folder, 'Makefile')) ? ['-k'] : [];
  if (tool !== 'cmake-build' || native.length === 0) return undefined;
  return [...words, ...(words.includes('--') ? [] : ['--']), ...native];
}
