// Follows `_Nullable` and `_Nonnull` along a path. Each nullability checker reports one kind of the misuses found here.
import type { Checker, ParameterInfo, Path, Value } from '../../lib/checker/api.js';

export interface Misuse {
  /** `nullable` is a pointer from an annotated place that the path has not shown to be null, or not to be. */
  readonly pointer: 'null' | 'nullable';
  /** `demand` is an argument that is a reference, or has the `nonnull` attribute. */
  readonly use: 'argument' | 'demand' | 'assignment' | 'return' | 'dereference';
  /** For an argument, `1st`, `2nd` and so on. */
  readonly position?: string;
  readonly parameter?: ParameterInfo;
}

/** What is noted of a pointer. */
const NULLABLE = 'nullable';
/** It is declared or cast `_Nonnull`, or has been reported already. */
const TRUSTED = 'trusted';
/** It is null only because a callee tested it, or returned null in a case that the caller may know cannot arise. */
const DEFENSIVE = 'defensive';
/** Of the path: once one promise is broken, no other can be relied on. */
const BROKEN = 'broken';

/** What is noted of a pointer that could be null or not when it was passed to the call that is running. */
function undecided({ depth }: Path): string {
  return `undecided at depth ${depth}`;
}

function ordinal(number: number): string {
  const isTeen = Math.floor(number / 10) % 10 === 1;
  return `${number}${(!isTeen && ['', 'st', 'nd', 'rd'][number % 10]) || 'th'}`;
}

function kindOf(pointer: Value, path: Path): Misuse['pointer'] | undefined {
  const note = path.noteOf(pointer);
  if (note === TRUSTED || note === DEFENSIVE || path.noteOf('path') === BROKEN) return undefined;
  const isPresent = path.isTrue(pointer);
  if (isPresent === false) return 'null';
  return isPresent === undefined && note === NULLABLE ? 'nullable' : undefined;
}

function annotate(pointer: Value, nullability: ParameterInfo['nullability'], path: Path): void {
  const note = path.noteOf(pointer);
  if (nullability && note !== NULLABLE && note !== TRUSTED) {
    path.setNote(pointer, nullability === 'nullable' ? NULLABLE : TRUSTED);
  }
}

/** The listeners of a checker that reports the misuses for which `messageFor` has a message. */
export function reportingMisuses(messageFor: (misuse: Misuse) => string | undefined): Partial<Checker> {
  function use(value: Value, how: Omit<Misuse, 'pointer'>, path: Path): void {
    // A null that no annotation speaks of is not these checkers' concern.
    const isDereference = how.use === 'dereference';
    const pointer = isDereference && path.noteOf(value) !== NULLABLE ? undefined : kindOf(value, path);
    if (!pointer) return;
    const message = messageFor({ ...how, pointer });
    if (message) path.report(message);
    if (pointer === 'null') path.setNote('path', BROKEN);
    else path.setNote(value, TRUSTED);
  }

  return {
    isOffByDefault: true,
    onEntry({ parameters }, path) {
      path.function.parameters.forEach(({ nullability }, index) => {
        annotate(parameters[index], nullability, path);
        // Code that copes with a caller's broken promise is free to break the function's own.
        if (nullability === 'nonnull') path.assume(parameters[index], true);
      });
    },
    onAnnotatedPointer({ pointer, nullability, action }, path) {
      if (action === 'cast') path.setNote(pointer, nullability === 'nullable' ? NULLABLE : TRUSTED);
      else if (action === 'read') annotate(pointer, nullability, path);
      else if (nullability === 'nonnull') use(pointer, { use: 'assignment' }, path);
    },
    onDereference({ pointer }, path) {
      use(pointer, { use: 'dereference' }, path);
    },
    onCall({ callee, arguments: passed }, path) {
      callee.parameters.slice(0, passed.length).forEach((parameter, index) => {
        const value = passed[index];
        if (!parameter.isPointer) return;
        const position = ordinal(callee.isMethod ? index : index + 1);
        if (callee.isMethod && index === 0) use(value, { use: 'dereference' }, path);
        else if (parameter.nullability === 'nonnull') use(value, { use: 'argument', position, parameter }, path);
        else if (parameter.mustNotBeNull) use(value, { use: 'demand', position, parameter }, path);
        else if (callee.hasBody && !path.noteOf(value) && path.isTrue(value) === undefined)
          path.setNote(value, undecided(path));
      });
    },
    afterCall({ callee, arguments: passed, result }, path) {
      for (const value of passed.filter((candidate) => path.noteOf(candidate) === undecided(path))) {
        path.setNote(value, path.isTrue(value) === false ? DEFENSIVE : undefined);
      }
      if (result?.kind !== 'pointer') return;
      if (!path.noteOf(result) && path.isTrue(result) === false) path.setNote(result, DEFENSIVE);
      annotate(result, callee.returnNullability, path);
    },
    onReturn({ value }, path) {
      if (value && path.function.returnNullability === 'nonnull') use(value, { use: 'return' }, path);
    },
  };
}
