import type { Target } from '../base/target.js';

export type Language = 'c' | 'c++';

/** A `-D` or a `-U`. `name` may carry a parameter list; a null `value` undefines it. */
export interface MacroOption {
  readonly name: string;
  readonly value: string | null;
}

/** All that is needed to read one source file, as plain data. Every path is absolute. */
export interface Compilation {
  readonly file: string;
  readonly directory: string;
  readonly language: Language;
  /** The year of the language standard: 1989, 1999, 2011, 2017, 2023; for C++ 1998, 2011, 2014 and so on. */
  readonly standard: number;
  readonly gnuExtensions: boolean;
  readonly target: Target;
  /** The compiler's predefined macros and ours, as `#define` lines. Equal for many files. */
  readonly predefines: string;
  /** Applied in order, after `predefines`. */
  readonly macros: readonly MacroOption[];
  readonly forcedIncludes: readonly string[];
  /** Searched in this order, the first for `"quoted"` names only. */
  readonly quoteFolders: readonly string[];
  readonly includeFolders: readonly string[];
  readonly systemFolders: readonly string[];
  /** The text of `file`, when it is not to be read from disk. */
  readonly text?: string;
}
