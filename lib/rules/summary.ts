// What a library function does, as the building blocks that the engine runs. Arguments are counted from 0.
import type { SourceKind } from '../base/source-kind.js';

/** A number or a pointer, computed from a call. Sums are exact: they do not wrap. Pointers move by bytes. */
export type Expression =
  | { readonly kind: 'constant'; readonly value: bigint }
  /** `THIS` is the object of a method. A call may lack the argument, or pass a number where a pointer is meant. */
  | { readonly kind: 'argument'; readonly index: number }
  | { readonly kind: 'result' }
  /** The size of one character of this function's strings: see `Summary.wide`. */
  | { readonly kind: 'characterSize' }
  | { readonly kind: 'pointerSize' }
  /** In characters. */
  | { readonly kind: 'length'; readonly of: Expression }
  | { readonly kind: 'load'; readonly address: Expression; readonly type: StoredType }
  /** The address of a global, such as `optarg` or `stdin`. */
  | { readonly kind: 'global'; readonly name: string }
  | { readonly kind: BinaryKind; readonly left: Expression; readonly right: Expression };

/** `equal` gives 0 or 1. `orElse` gives `left` unless that is zero or null. */
export type BinaryKind = 'add' | 'sub' | 'mul' | 'min' | 'max' | 'equal' | 'orElse';

export type RealFunction = 'sqrt' | 'pow' | 'floor' | 'ceil';

export type Endian = 'big' | 'little' | 'reversed';

export type StoredType = 'int' | 'unsigned' | 'long' | 'size' | 'pointer';

/** An open stream or descriptor, and the kind of its data when its origin is unknown. */
export interface StreamUse {
  /** Absent when the call always delivers data of `kind`. The handle -1 delivers nothing, as in an anonymous `mmap`. */
  readonly handle?: Expression;
  readonly kind: SourceKind;
  /** Where reading starts, for a call like `pread` that leaves the position alone. */
  readonly offset?: Expression;
  /** For a handle whose data is not the bytes of the file, as when it decompresses or decrypts. */
  readonly isTransformed?: boolean;
}

/** Where taint comes from: a number passes on its own, a pointer that of the string it points to. */
export interface Derivation {
  readonly from?: readonly Expression[];
  readonly input?: StreamUse;
  /** The only characters that text can hold, such as digits and dots for an address. */
  readonly alphabet?: string;
}

/** A value that a call returns, or stores through a pointer. */
export type Outcome =
  | { readonly kind: 'value'; readonly value: Expression }
  /**
   * An unknown number. A measure is an amount of data at hand, like the result of `read`. With `input`, it takes
   * `consumes` bytes from the stream.
   */
  | ({
      readonly kind: 'number';
      readonly min?: Expression;
      readonly max?: Expression;
      readonly isMeasure?: boolean;
      readonly consumes?: number;
      /** Calls with the same `from` give the same number, so that a check of one `ntohs(x)` holds for the next. */
      readonly isRepeatable?: boolean;
      /** What it is of `from`, where those are constants. */
      readonly computes?: RealFunction;
    } & Derivation)
  /** A pointer into the string at `of`, or at most `size` bytes on. Only characters of `past` lie before it. */
  | { readonly kind: 'inside'; readonly of: Expression; readonly size?: Expression; readonly past?: string }
  /** A pointer to a new string; with `depth` 2, to an array of pointers to new strings. */
  | ({
      readonly kind: 'string';
      readonly maxLength?: Expression;
      readonly depth?: number;
      /** Unless null, this is the outcome instead, as for `realpath`. An effect fills it. */
      readonly buffer?: Expression;
      /** Calls with the same `from` give the same string, as `getenv` does. */
      readonly isRepeatable?: boolean;
    } & Derivation)
  /** A pointer to a new object of unknown content. Pointers in it lead to data of the same taint. */
  | ({ readonly kind: 'object'; readonly size?: Expression } & Derivation)
  /** A pointer to as many new bytes as the product of `factors`. */
  | {
      readonly kind: 'allocation';
      readonly factors: readonly Expression[];
      readonly zeroed?: boolean;
      readonly onStack?: boolean;
      readonly keeps?: Expression;
    }
  /** A pointer to a new copy of a string, of at most `limit` characters. */
  | { readonly kind: 'duplicate'; readonly of: Expression; readonly limit?: Expression }
  /** A pointer into a copy of the whole object at `of`. If `isUnbounded`, to one of unknown size, which it may be already. */
  | { readonly kind: 'clone'; readonly of: Expression; readonly isUnbounded?: boolean }
  /** A pointer to a new string of these pieces. `size` counts characters, and a null piece is as many zeros. */
  | { readonly kind: 'join'; readonly pieces: readonly { readonly from: Expression; readonly size: Expression }[] }
  /**
   * Which of `count` elements, `stride` bytes apart, starts with the `size` bytes at `key`; with size 0, with a pointer
   * to an equal string. It is `count` if certainly none does, and -1 if the path does not decide it.
   */
  | {
      readonly kind: 'lookup';
      readonly in: Expression;
      readonly count: Expression;
      readonly stride: Expression;
      readonly key: Expression;
      readonly size: Expression;
    }
  /** A newly opened handle. Its kind is that of `like` where known, else by the socket `domain`, else `source`. */
  | { readonly kind: 'stream'; readonly source: SourceKind; readonly like?: Expression; readonly domain?: Expression }
  /** The order of two strings, or of `limit` characters; with `bytes`, terminators do not end it. */
  | {
      readonly kind: 'comparison';
      readonly left: Expression;
      readonly right: Expression;
      readonly limit?: Expression;
      readonly bytes?: boolean;
      readonly ignoreCase?: boolean;
    }
  /** A pointer to where `needle` occurs in the string (or `size` bytes) at `in`, or null. */
  | {
      readonly kind: 'search';
      readonly in: Expression;
      readonly needle: Expression;
      readonly as: 'character' | 'anyOf' | 'substring';
      readonly size?: Expression;
      readonly last?: boolean;
    }
  /** How many leading characters of `in` are in `set`, or with `complement` are not. */
  | { readonly kind: 'span'; readonly in: Expression; readonly set: Expression; readonly complement?: boolean }
  /**
   * Zero if the regular expression is found in the string; with `group`, if the whole string is the text of that group.
   * With `presumesSafe`, a pattern that is not known is taken to allow only harmless characters.
   */
  | {
      readonly kind: 'match';
      readonly in: Expression;
      readonly pattern: Expression;
      readonly group?: Expression;
      readonly presumesSafe?: boolean;
    }
  /** Non-zero exactly when `of` is in one of the inclusive ranges. */
  | { readonly kind: 'membership'; readonly of: Expression; readonly ranges: readonly (readonly [number, number])[] }
  /** `of` plus `by` when it is in one of the inclusive ranges, else `of` itself, as for `tolower`. */
  | {
      readonly kind: 'shift';
      readonly of: Expression;
      readonly ranges: readonly (readonly [number, number])[];
      readonly by: number;
    }
  /** Converts `size` bytes between the target's byte order and `endian`. */
  | { readonly kind: 'byteOrder'; readonly of: Expression; readonly size: number; readonly endian: Endian }
  /** Stores the wrapped result at `to`, and gives whether it overflowed. */
  | {
      readonly kind: 'overflow';
      readonly operator: 'add' | 'sub' | 'mul';
      readonly left: Expression;
      readonly right: Expression;
      readonly to: Expression;
    };

/** Where the arguments of a format are: from an index on, or in the `va_list` that is that argument. */
export interface FormatUse {
  readonly format: number;
  readonly arguments: number;
  readonly inList?: boolean;
}

/**
 * `size` counts bytes; `capacity` and `limit` count characters. Each of them is a demand on the buffer.
 * An effect on a null pointer does nothing.
 */
export type Effect = Action & {
  /** The effect is left out where this is known to be zero. */
  readonly guard?: Expression;
};

type Action =
  /** Overwrites `size` bytes, or the whole object if there is no size. Only `delivered` of them may be new. */
  | ({
      readonly kind: 'write';
      readonly to: Expression;
      readonly size?: Expression;
      readonly delivered?: Expression;
    } & Derivation)
  /** Writes a terminated string that fits `capacity` or `maxLength`; with neither, one of any length. */
  | ({
      readonly kind: 'writeString';
      readonly to: Expression;
      readonly capacity?: Expression;
      readonly maxLength?: Expression;
    } & Derivation)
  /** Reads `size` bytes, or a string if there is no size. With `output`, the data leaves the program. */
  | { readonly kind: 'read'; readonly from: Expression; readonly size?: Expression; readonly output?: OutputUse }
  | { readonly kind: 'copy'; readonly to: Expression; readonly from: Expression; readonly size: Expression }
  | { readonly kind: 'fill'; readonly to: Expression; readonly byte: Expression; readonly size: Expression }
  /** `limit` caps what is taken from the source (`strncat`); `capacity` is the room that it fills (`strlcpy`). */
  | {
      readonly kind: 'copyString';
      readonly to: Expression;
      readonly from: Expression;
      readonly append?: boolean;
      readonly limit?: Expression;
      readonly capacity?: Expression;
      /** Like `strncpy`, it leaves no terminator when the source fills the capacity. */
      readonly mayNotTerminate?: boolean;
    }
  /**
   * Formats into the buffer `to`, into a new string whose address is stored at `allocateAt` (or returned, when that
   * is the result), or to `output`. With no `Summary.result`, a numeric result is the length of the whole text.
   */
  | ({
      readonly kind: 'print';
      readonly to?: Expression;
      readonly capacity?: Expression;
      readonly allocateAt?: Expression;
      /** In SQLite's formats, `%z` is a string, and `%q`, `%Q` and `%w` are strings made safe for SQL. */
      readonly dialect?: 'sqlite';
      readonly output?: OutputUse;
    } & FormatUse)
  /** Scans the string `from`, or `input`. With `sized`, a size follows each string argument, as in `scanf_s`. */
  | ({
      readonly kind: 'scan';
      readonly from?: Expression;
      readonly input?: StreamUse;
      readonly sized?: boolean;
    } & FormatUse)
  /** Stores a scalar, unless `to` is null. */
  | { readonly kind: 'store'; readonly to: Expression; readonly type: StoredType; readonly value: Outcome }
  /** Calls a function that it was given, as `pthread_create` does, unless that is null. */
  | {
      readonly kind: 'call';
      readonly function: Expression;
      readonly arguments: readonly Expression[];
      /** Further arguments, which the library makes: the data that it hands to a read callback. */
      readonly made?: readonly Outcome[];
    }
  /** Moves a stream's position. `whence` is 0, 1 or 2 as for `fseek`; without `offset` the position is lost. */
  | { readonly kind: 'seek'; readonly handle: Expression; readonly offset?: Expression; readonly whence?: Expression }
  /** The string at `path` has no `..` or links left, so a test of its prefix makes it safe as a path. */
  | { readonly kind: 'canonicalPath'; readonly path: Expression }
  /** `index` picks one of `count` elements, as `[]` of a container does. */
  | { readonly kind: 'index'; readonly index: Expression; readonly count: Expression }
  /** Waits or repeats `count` times. */
  | { readonly kind: 'repeat'; readonly count: Expression }
  /** Execution goes on only where `condition` is not zero. */
  | { readonly kind: 'assume'; readonly condition: Expression };

export interface OutputUse {
  readonly handle?: Expression;
  /** For a call with no handle: `stdout`, `stderr` or `log`. */
  readonly channel?: string;
}

/** A call with a summary changes nothing but what its effects say. The result is computed before they run. */
export interface Summary {
  /** Its strings are made of `wchar_t`. */
  readonly wide?: boolean;
  readonly noReturn?: boolean;
  readonly nonNull: readonly number[];
  readonly result?: Outcome;
  /** Whether a pointer result may also be null. */
  readonly mayFail?: boolean;
  readonly effects: readonly Effect[];
}
