// What a program's name says about it.

const COMPILER =
  /^(?:(.+)-)?(gcc|g\+\+|cc|c\+\+|clang|clang\+\+|icc|icpc|icx|icpx|c89|c99)(?:-?\d[\d.]*|-mp-[\d.]+)?(?:-posix|-win32)?$/;
const MSVC_COMPILER = /^(cl|clang-cl(-[\d.]+)?|icx-cl)$/i;
const LAUNCHER = /^(ccache|sccache|buildcache|distcc|icecc|gomacc|rewrapper|env|time|nice|compile)$/;
const ASSIGNMENT = /^[A-Za-z_]\w*=/;

/** The last part of a Unix or Windows path, without `.exe`. */
export function programName(path: string): string {
  return path.replace(/^.*[\\/]/s, '').replace(/\.exe$/i, '');
}

/** gcc, clang and the compilers that take their flags, with any cross prefix and version. */
export function isCompilerName(path: string): boolean {
  return COMPILER.test(programName(path));
}

export function isMsvcName(path: string): boolean {
  return MSVC_COMPILER.test(programName(path));
}

/** `g++` and its kind compile a `.c` file as C++. */
export function isCxxDriver(path: string): boolean {
  return /\+\+|^icp/.test(COMPILER.exec(programName(path))?.[2] ?? '');
}

/** The `arm-none-eabi` of `arm-none-eabi-gcc`. */
export function crossPrefixOf(path: string): string | undefined {
  return COMPILER.exec(programName(path))?.[1];
}

/** Drops `ccache`, `env A=b` and the like, so that the compiler comes first. */
export function withoutLaunchers(words: readonly string[]): readonly string[] {
  const start = words.findIndex((word) => !LAUNCHER.test(programName(word)) && !ASSIGNMENT.test(word));
  if (start < 0) return words;
  if (isCompilerName(words[start]) || isMsvcName(words[start])) return words.slice(start);
  // An unknown wrapper, such as libtool, names its compiler before the first flag of that compiler.
  for (let at = start + 1; at < words.length && !/^-[^-]/.test(words[at]); at++) {
    if (isCompilerName(words[at]) || isMsvcName(words[at])) return words.slice(at);
  }
  // `distcc -c a.c` stands for `cc`.
  return words[start].startsWith('-') ? ['cc', ...words.slice(start)] : words.slice(start);
}

/** A compiler cache may answer without ever calling the compiler. */
export function isCompilerCacheName(path: string): boolean {
  return /^(ccache|sccache|buildcache|distcc|icecc)$/.test(programName(path));
}
