// Reads what we need from a compiler's flags, and skips the rest.
import type { Language, MacroOption } from './compilation.js';

export interface InputFile {
  readonly path: string;
  /** From the `-x` before it. */
  readonly language?: Language | 'other';
}

/** Paths are as written. */
export interface Flags {
  readonly macros: MacroOption[];
  readonly forcedIncludes: string[];
  readonly quoteFolders: string[];
  readonly includeFolders: string[];
  readonly systemFolders: string[];
  readonly afterFolders: string[];
  /** The only flags that are ever passed to a compiler. */
  readonly targetFlags: string[];
  readonly inputs: InputFile[];
  language?: Language | 'other';
  standard?: string;
  triple?: string;
  sysroot?: string;
  output?: string;
  hasStandardFolders: boolean;
  /** False for `-E`, `-M` and queries such as `--version`. */
  compiles: boolean;
}

/** Flags that change predefined macros or type sizes. None can name a file or make a compiler run or load anything. */
const TARGET_FLAG =
  /^(-m(16|32|64|x32|thumb|arm|big-endian|little-endian|soft-float|hard-float|long-double-\d+)|-E[BL]|-m(arch|cpu|abi|fpu|float-abi|mcu)=[\w.+-]+|-f(no-)?((un)?signed-char|short-wchar|exceptions|rtti|char8_t|gnu89-inline)|-ffreestanding|-pthread)$/;
const NO_COMPILE_FLAG = /^(-E|-MM?|-###|--version|--help|-dump(version|fullversion|machine|specs)|--?print-.*)$/;

/** Flags that we skip, whose value is the next word. */
const SKIPPED_WITH_VALUE = new Set(
  `-MF -MT -MQ -MJ -Xlinker -Xassembler -Xanalyzer -arch -L -l -B -F -T -u -z -e -G --param -aux-info -dumpbase
  -dumpbase-ext -dumpdir -mllvm -wrapper -specs -install_name -framework -rpath -include-pch -iframework -imultilib
  -ivfsoverlay -isystem-after -gcc-toolchain -resource-dir --config --serialize-diagnostics -main-file-name -load -plugin
  -add-plugin -analyzer-config -analyzer-checker -analyzer-disable-checker -analyzer-max-loop`.split(/\s+/),
);

type Apply = (flags: Flags, value: string) => void;

/** Flags whose value is joined to them or is the next word. A longer name stands before its prefixes. */
const VALUE_FLAGS: readonly (readonly [names: readonly string[], apply: Apply])[] = [
  [['-I', '--include-directory'], (flags, value) => void (value !== '-' && flags.includeFolders.push(value))],
  [['-D', '--define-macro'], (flags, value) => flags.macros.push(parseDefinition(value))],
  [['-U', '--undefine-macro'], (flags, name) => flags.macros.push({ name, value: null })],
  [['-isystem', '-cxx-isystem', '-internal-isystem'], (flags, value) => flags.systemFolders.push(value)],
  [['-iquote'], (flags, value) => flags.quoteFolders.push(value)],
  [['-idirafter'], (flags, value) => flags.afterFolders.push(value)],
  [['-include', '--include', '-imacros'], (flags, value) => flags.forcedIncludes.push(value)],
  [['-isysroot', '--sysroot'], (flags, value) => (flags.sysroot = value)],
  [['-target', '--target', '-triple'], (flags, value) => (flags.triple = /^[\w.-]+$/.test(value) ? value : undefined)],
  [['-std=', '--std'], (flags, value) => (flags.standard = value)],
  [['-x', '--language'], (flags, value) => (flags.language = languageNamed(value))],
  [['-o', '--output'], (flags, value) => (flags.output = value)],
];

export function emptyFlags(): Flags {
  return {
    macros: [],
    forcedIncludes: [],
    quoteFolders: [],
    includeFolders: [],
    systemFolders: [],
    afterFolders: [],
    targetFlags: [],
    inputs: [],
    hasStandardFolders: true,
    compiles: true,
  };
}

/** `words` are the arguments of gcc or clang, without the compiler itself. */
export function parseGnuFlags(words: readonly string[], flags: Flags = emptyFlags()): Flags {
  const queue = words.flatMap(unwrap);
  for (let at = 0; at < queue.length; at++) {
    const word = queue[at];
    if (!word.startsWith('-') || word === '-') flags.inputs.push({ path: word, language: flags.language });
    else if (SKIPPED_WITH_VALUE.has(word)) at++;
    else if (TARGET_FLAG.test(word)) flags.targetFlags.push(word);
    else if (NO_COMPILE_FLAG.test(word)) flags.compiles = false;
    else if (word === '-ansi') flags.standard = 'ansi';
    else if (word === '-nostdinc' || word === '-nostdlibinc') flags.hasStandardFolders = false;
    else at += applyValueFlag(flags, word, queue.at(at + 1));
  }
  return flags;
}

/** Gives the number of further words that it used. */
function applyValueFlag(flags: Flags, word: string, next: string | undefined): number {
  for (const [names, apply] of VALUE_FLAGS) {
    for (const name of names) {
      if (word === name) {
        if (next !== undefined) apply(flags, next);
        return 1;
      }
      const prefix = name.startsWith('--') ? `${name}=` : name;
      if (word.startsWith(prefix)) {
        apply(flags, word.slice(prefix.length));
        return 0;
      }
    }
  }
  return 0;
}

/** Flags for the preprocessor may come wrapped. */
function unwrap(word: string): string[] {
  if (word === '-Xclang' || word === '-Xpreprocessor') return [];
  if (!word.startsWith('-Wp,')) return [word];
  const inner = word.split(',').slice(1);
  // In this form `-MD` takes the name of a file.
  return /^-MM?D$/.test(inner[0]) ? inner.slice(2) : inner;
}

export function parseDefinition(text: string): MacroOption {
  const equals = text.indexOf('=');
  if (equals < 0) return { name: text, value: '1' };
  // A compiler ends the definition at a line break.
  return { name: text.slice(0, equals), value: text.slice(equals + 1).replace(/[\r\n].*/s, '') };
}

function languageNamed(name: string): Flags['language'] {
  if (name === 'none') return undefined;
  if (name === 'c' || name === 'c-header' || name === 'cpp-output') return 'c';
  return name === 'c++' || name.startsWith('c++-') ? 'c++' : 'other';
}
