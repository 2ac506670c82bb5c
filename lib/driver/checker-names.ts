// Decides which checkers run, from our names and from clang's.
import { InputError } from '../base/errors.js';
import { closestTo } from '../base/suggestions.js';

export interface CheckerChoice {
  /** Checkers or packages. */
  readonly enable: readonly string[];
  readonly disable: readonly string[];
  /** Names from clang's options, where one that we lack is no error. */
  readonly fromClang: readonly string[];
  /** False in a `RUN:` line that names checkers, since clang then runs only those. */
  readonly keepsDefaults: boolean;
  readonly strict: boolean;
}

export interface NamedChecker {
  readonly name: string;
  readonly isOffByDefault?: boolean;
}

const GENERIC_TAINT = ['taint.CommandInjection', 'taint.FormatString', 'taint.BufferSize', 'taint.CustomSink'];

/** Before `optin.taint` existed, clang's core checkers reported tainted divisors and sizes whenever taint was on. */
const OLD_TAINT = [...GENERIC_TAINT, 'taint.Divisor', 'taint.AllocSize'];

const CLANG_ALIASES: ReadonlyMap<string, readonly string[]> = new Map([
  ['optin.taint', OLD_TAINT],
  ['optin.taint.GenericTaint', GENERIC_TAINT],
  ['optin.taint.TaintedAlloc', ['taint.AllocSize']],
  ['optin.taint.TaintedDiv', ['taint.Divisor']],
  ['optin.taint.TaintPropagation', []],
  ['alpha.security.taint', OLD_TAINT],
  ['alpha.security.taint.TaintPropagation', OLD_TAINT],
  ['alpha.security.taint.GenericTaint', GENERIC_TAINT],
  ['security.ArrayBound', ['taint.ArrayIndex']],
  ['alpha.security.ArrayBound', ['taint.ArrayIndex']],
  ['alpha.security.ArrayBoundV2', ['taint.ArrayIndex']],
]);

const CLANG_PACKAGE =
  /^(alpha|apiModeling|core|cplusplus|deadcode|debug|experimental|fuchsia|nullability|optin|osx|security|unix|valist|webkit)(\.|$)/;
const MAX_TYPO_DISTANCE = 2;

/** The more exact name wins, so `--disable taint --enable Divisor` leaves one. At a tie, off wins. */
export function chooseCheckers<Checker extends NamedChecker>(
  checkers: readonly Checker[],
  choice: CheckerChoice,
  notify: (notice: string) => void,
): Checker[] {
  const names = checkers.map(({ name }) => name);
  const lacking = new Set<string>();
  const weigh = (given: readonly string[]): Map<string, number> => {
    const weights = new Map<string, number>();
    for (const name of given) {
      const meant = checkersMeantBy(name, names);
      if (meant === undefined && (choice.fromClang.includes(name) || isClangsAlone(name, names))) lacking.add(name);
      else if (meant === undefined) throw unknownChecker(name, names);
      for (const one of meant ?? []) weights.set(one, Math.max(weights.get(one) ?? 0, 1 / (meant?.length ?? 1)));
    }
    return weights;
  };
  const [on, off] = [weigh(choice.enable), weigh(choice.disable)];
  const wanted = [...lacking].filter((name) => choice.enable.includes(name));
  if (wanted.length > 0)
    notify(`taintscan does not have these checkers of clang, and skips them: ${wanted.join(', ')}`);
  return checkers.filter(({ name, isOffByDefault }) => {
    if (on.has(name) || off.has(name)) return (on.get(name) ?? 0) > (off.get(name) ?? 0);
    return (choice.keepsDefaults && !isOffByDefault) || (choice.strict && name.startsWith('taint.'));
  });
}

/** By its full name, its package, the last part of its name, or clang's name for it. */
function checkersMeantBy(given: string, names: readonly string[]): readonly string[] | undefined {
  const whole = given.replace(/\.\*$/, '');
  const direct = names.filter((name) => name === whole || name.startsWith(`${whole}.`));
  if (direct.length > 0) return direct;
  const byLastPart = names.filter((name) => name.endsWith(`.${whole}`));
  return CLANG_ALIASES.get(whole) ?? (byLastPart.length > 0 ? byLastPart : undefined);
}

function isClangsAlone(given: string, names: readonly string[]): boolean {
  return CLANG_PACKAGE.test(given) && closestTo(given, names, MAX_TYPO_DISTANCE) === undefined;
}

function unknownChecker(given: string, names: readonly string[]): InputError {
  const closest = closestTo(given, [...names, ...names.flatMap((name) => name.split('.'))]);
  const hint = closest ? `did you mean "${closest}"?` : '"taintscan checkers" lists them';
  return new InputError(`there is no checker "${given}"; ${hint}`);
}
