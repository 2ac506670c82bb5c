// Joins a file, its flags and its toolchain into a Compilation.
import { join, resolve } from 'node:path';
import type { Compilation, Language } from './compilation.js';
import type { Invocation } from './compile-command.js';
import { isCxxDriver } from './compiler-name.js';
import type { Flags } from './flags.js';
import { isFile, realPath, sourcePath } from './paths.js';
import { isPreprocessed, languageOf } from './source-files.js';
import { parseStandard } from './standard.js';
import { BUNDLED_HEADERS, DROPPED_MACROS, Toolchains, type Toolchain } from './toolchain.js';
import { TrustedCompilers } from './trusted-compilers.js';

/** The language in which `invocation` compiles `file`, if that is C or C++. */
export function languageIn({ compiler, directory, flags }: Invocation, file: string): Language | undefined {
  const input = flags.inputs.find(({ path, language }) => language && sourcePath(path, directory) === file);
  const isListed = compiler !== undefined && flags.inputs.some(({ language }) => language !== undefined);
  const stated = input?.language ?? (isListed ? undefined : flags.language);
  if (stated !== undefined) return stated === 'other' ? undefined : stated;
  const byName = languageOf(file);
  return byName !== undefined && isCxxDriver(compiler ?? '') ? 'c++' : byName;
}

export class CompilationBuilder {
  private readonly toolchains: Toolchains;
  private readonly realFolders = new Map<string, string>();

  /** No program under `trees` is ever run. */
  constructor(
    trees: readonly string[],
    private readonly notices: Set<string>,
  ) {
    this.toolchains = new Toolchains(new TrustedCompilers(trees), notices);
  }

  build(file: string, language: Language, invocation: Invocation): Compilation {
    const { compiler, directory, flags } = invocation;
    for (const word of invocation.unreadResponseFiles) {
      this.notices.add(`the response file ${resolve(directory, word.slice(1))} is missing, so its flags are too`);
    }
    const { triple, targetFlags } = flags;
    const standard = parseStandard(flags.standard, language);
    const toolchain = this.toolchains.get({ compiler, language, standard, triple, targetFlags });
    const folders = this.foldersOf(invocation, language, toolchain);
    const everyFolder = [directory, ...folders.quoteFolders, ...folders.includeFolders, ...folders.systemFolders];
    const isRaw = !isPreprocessed(file);
    return {
      file,
      directory,
      language,
      standard: toolchain.standard.year,
      gnuExtensions: toolchain.standard.gnuExtensions,
      target: toolchain.target,
      predefines: isRaw ? toolchain.predefines : '',
      macros: isRaw ? flags.macros.filter(({ name }) => !DROPPED_MACROS.includes(name)) : [],
      forcedIncludes: isRaw ? flags.forcedIncludes.map((name) => locate(name, everyFolder)) : [],
      ...folders,
    };
  }

  private foldersOf(
    { directory, flags }: Invocation,
    language: Language,
    toolchain: Toolchain,
  ): Pick<Compilation, 'quoteFolders' | 'includeFolders' | 'systemFolders'> {
    const sysroot = flags.sysroot === undefined ? '' : this.realFolder(flags.sysroot, directory);
    const absolute = (folders: readonly string[]): string[] =>
      folders.map((folder) =>
        this.realFolder(
          folder.replace(/^(=|\$SYSROOT)/, () => sysroot),
          directory,
        ),
      );
    const systemFolders = new Set([
      ...(language === 'c++' ? [join(BUNDLED_HEADERS, 'cxx')] : []),
      ...absolute(flags.systemFolders).filter((folder) => !/[\\/]include[\\/](.*[\\/])?c\+\+[\\/]/.test(folder)),
      join(BUNDLED_HEADERS, 'common'),
      ...standardFolders(toolchain, flags, sysroot),
      ...absolute(flags.afterFolders),
      join(BUNDLED_HEADERS, 'c'),
    ]);
    return {
      quoteFolders: [...new Set(absolute(flags.quoteFolders))],
      // A compiler ignores `-I` for a folder that is also a system folder.
      includeFolders: [...new Set(absolute(flags.includeFolders))].filter((folder) => !systemFolders.has(folder)),
      systemFolders: [...systemFolders],
    };
  }

  private realFolder(folder: string, directory: string): string {
    const key = `${directory}\0${folder}`;
    const real = this.realFolders.get(key) ?? realPath(folder, directory);
    this.realFolders.set(key, real);
    return real;
  }
}

/** A sysroot is applied here and not by the compiler, which would read its settings from that folder. */
function standardFolders({ folders }: Toolchain, flags: Flags, sysroot: string): readonly string[] {
  if (!flags.hasStandardFolders) return [];
  if (sysroot === '') return folders;
  const moved = folders.map((folder) => folder.replace(/^.*(?=\/usr\/(local\/)?include\b)/, () => sysroot));
  return [...moved, join(sysroot, 'usr', 'include'), join(sysroot, 'include')];
}

function locate(name: string, folders: readonly string[]): string {
  const candidates = folders.map((folder) => resolve(folder, name));
  return candidates.find(isFile) ?? candidates[0];
}
