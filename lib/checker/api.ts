// What a checker is, and all that it can ask. Built-in checkers and plugins use the same API.
import type { CheckerInfo } from '../base/finding.js';
import type { Location } from '../base/location.js';
import type { SourceKind } from '../base/source-kind.js';

/** A number or a pointer on one path. Only `Path` can say anything about it. */
export interface Value {
  readonly kind: 'number' | 'float' | 'pointer';
}

/** Why a value is untrusted. Given to `Path.report`, it becomes the finding's path. */
export interface Taint {
  readonly kinds: readonly SourceKind[];
}

export interface ParameterInfo {
  readonly name: string;
  readonly type: string;
  /** Also true of a reference. */
  readonly isPointer: boolean;
  readonly isReference: boolean;
  /** From `_Nonnull` and `_Nullable`. */
  readonly nullability?: 'nonnull' | 'nullable';
  /** From the `nonnull` attribute or a summary, or because it is a reference. */
  readonly mustNotBeNull: boolean;
}

export interface FunctionInfo {
  readonly name: string;
  /** With its namespaces and classes. */
  readonly qualifiedName: string;
  /** The object of a method comes first. */
  readonly parameters: readonly ParameterInfo[];
  readonly returnNullability?: 'nonnull' | 'nullable';
  readonly isMethod: boolean;
  readonly hasBody: boolean;
}

export interface CallEvent {
  readonly callee: FunctionInfo;
  /** The object of a method comes first. */
  readonly arguments: readonly Value[];
}

/** An argument that a `Sinks` rule names for this checker. */
export interface SinkEvent {
  readonly callee: string;
  /** The taint of the text that it points to or holds. */
  textTaint(): Taint | undefined;
  /** Its taint in any form: by value, behind a pointer or in a member. */
  anyTaint(): Taint | undefined;
}

/** A read or write at an untrusted offset. All are counted in the same unit, bytes or elements. */
export interface AccessEvent {
  /** What is accessed, as a message would name it. */
  readonly target: string;
  readonly offset: Value;
  /** The offset after the last unit that is touched. */
  readonly end: Value;
  /** Absent when the size of the object is unknown. */
  readonly extent?: Value;
}

/** A call that reads or writes an untrusted number of bytes. */
export interface BufferEvent {
  readonly callee: string;
  readonly size: Value;
  /** The bytes that each of its buffers has left, where known. */
  readonly rooms: readonly (Value | undefined)[];
}

/** A call that writes an untrusted string, with no limit, to a buffer whose size is known. */
export interface StringCopyEvent {
  /** Empty for a loop. */
  readonly callee: string;
  readonly target: string;
  /** In bytes, with the terminator. It has the string's taint. */
  readonly size: Value;
  readonly room: Value;
}

export interface AllocationEvent {
  /** Absent for a variable-length array. */
  readonly callee?: string;
  readonly size: Value;
  /** What the size would be if the arithmetic that gives it did not wrap around. */
  readonly exactSize: Value;
  readonly isOnStack: boolean;
}

/** Signed arithmetic on an untrusted number. */
export interface ArithmeticEvent {
  /** The exact result, which may lie outside the type. */
  readonly result: Value;
  readonly min: bigint;
  readonly max: bigint;
}

/** A pointer meets a type that is `_Nonnull` or `_Nullable`. Those of parameters and results are in `FunctionInfo`. */
export interface AnnotatedPointerEvent {
  readonly pointer: Value;
  readonly nullability: 'nonnull' | 'nullable';
  /** It is read from a variable or member of that type, is written to one, or is cast to the type. */
  readonly action: 'read' | 'write' | 'cast';
}

export interface ReportOptions {
  /** Set when the finding rests on an unknown, such as the size of a buffer. It lowers the confidence, and
   * is not reported at all for data that came through shared state. */
  readonly isGuess?: boolean;
}

/** One path through the program, at the point of an event. It is valid only during the listener's call. */
export interface Path {
  readonly location: Location;
  readonly function: FunctionInfo;
  /** How many calls below the function that the path started in. */
  readonly depth: number;

  /** The value's own taint, as far as it counts for this checker. For a pointer, that of its offset. */
  taintOf(value: Value): Taint | undefined;
  /** The taint of the string that a pointer points to. */
  taintOfText(pointer: Value): Taint | undefined;
  /** Clang's sense of the word: also true of an input stream, and of a pointer that input came by. */
  isTainted(value: Value): boolean;

  /** Bounds on a number; for a pointer, they tell whether it can be null. */
  rangeOf(value: Value): { readonly min: bigint; readonly max: bigint };
  canEqual(value: Value, constant: bigint): boolean;
  /** Undefined if it can be either. */
  isTrue(value: Value): boolean | undefined;
  /** The text that a pointer points to, if every character is known. */
  textAt(pointer: Value): string | undefined;

  /** Whether input can drive the number there. Trusted unknowns are taken to have harmless values. */
  inputCanExceed(value: Value, limit: Value | bigint, options?: { readonly trustsLengths?: boolean }): boolean;
  inputCanFallBelow(value: Value, limit: bigint): boolean;
  inputCanZero(value: Value): boolean;
  /** How many values input can choose among. */
  inputChoices(value: Value): bigint;
  /** Whether a constant, a trusted value or the amount of data at hand bounds it from above. */
  hasUpperCheck(value: Value): boolean;
  /** Whether it has an upper check and cannot be negative. */
  isChecked(value: Value): boolean;

  /** Goes on only where the value is true, or false. Returns false, and changes nothing, if it cannot be. */
  assume(value: Value, truth: boolean): boolean;
  /** What this checker noted of a value on this path: of a pointer's object, of a number, or of the path itself. */
  noteOf(value: Value | 'path'): string | undefined;
  /** Undefined removes the note. Paths with different notes are kept apart as long as the budget allows. */
  setNote(value: Value | 'path', note: string | undefined): void;

  report(message: string, taint?: Taint, options?: ReportOptions): void;
}

export interface Checker extends CheckerInfo {
  readonly isOffByDefault?: boolean;
  /** Present for a checker that follows taint. Without it, every function is explored. */
  readonly taint?: {
    /** The sources that count without `--strict`. By default, all but `local-socket`. */
    readonly kinds?: readonly SourceKind[];
    /** Text that cannot hold any of these characters is harmless. */
    readonly harmfulCharacters?: string;
    /** Text that was searched for this in vain is harmless. */
    readonly harmfulText?: string;
  };

  onSink?(event: SinkEvent, path: Path): void;
  onAccess?(event: AccessEvent, path: Path): void;
  onBufferUse?(event: BufferEvent, path: Path): void;
  onStringCopy?(event: StringCopyEvent, path: Path): void;
  onAllocation?(event: AllocationEvent, path: Path): void;
  onDivision?(event: { readonly divisor: Value }, path: Path): void;
  onArithmetic?(event: ArithmeticEvent, path: Path): void;
  /** An untrusted number says how long a loop or a sleep goes on. */
  onLoopBound?(event: { readonly bound: Value }, path: Path): void;

  /** At the start of the function that a path starts in. */
  onEntry?(event: { readonly parameters: readonly Value[] }, path: Path): void;
  /** Before a call. Returning true means that the checker has dealt with it, and it has no other effect. */
  onCall?(event: CallEvent, path: Path): boolean | undefined | void;
  afterCall?(event: CallEvent & { readonly result: Value | undefined }, path: Path): void;
  onReturn?(event: { readonly value: Value | undefined }, path: Path): void;
  onDereference?(event: { readonly pointer: Value }, path: Path): void;
  onAnnotatedPointer?(event: AnnotatedPointerEvent, path: Path): void;
  /** `syntax` is clang's name for the statement, such as `IfStmt`. `condition` has the taint of all that is tested. */
  onBranch?(event: { readonly syntax: string; readonly condition: Value }, path: Path): void;
  /** Each statement, and each scalar expression with its value. `syntax` is clang's name for it. */
  onNode?(event: { readonly syntax: string; readonly value: Value | undefined }, path: Path): void;
}

export function defineChecker(checker: Checker): Checker {
  return checker;
}
