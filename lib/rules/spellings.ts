// The other names under which compilers and C libraries offer a function.

export interface Spelling {
  readonly name: string;
  /** How many parameters the declared function may have beyond those of `name`. */
  readonly extra: number;
  /** A project may give a function of its own such a name, like `read64` or `_open`. */
  readonly isGuess: boolean;
}

/** Applied in order, each to the outcome of those before. */
const REWRITES: readonly { pattern: RegExp; extra?: number; isGuess?: boolean }[] = [
  { pattern: /^__builtin_(.+)$/ },
  { pattern: /^__isoc(?:99|23)_(.+)$/ },
  // A checked form that takes the object's size anywhere but last has a summary of its own.
  { pattern: /^__(.+)_chk$/, extra: 1 },
  { pattern: /^__?(.+)$/, isGuess: true },
  { pattern: /^(.+)_(?:unlocked|nolock)$/, isGuess: true },
  { pattern: /^(.+?)i?64$/, isGuess: true },
];

/** The names to look a function up by, its own first: `__builtin___memcpy_chk`, `__memcpy_chk`, `memcpy`. */
export function spellingsOf(name: string): Spelling[] {
  const spellings: Spelling[] = [{ name, extra: 0, isGuess: false }];
  for (const { pattern, extra = 0, isGuess = false } of REWRITES) {
    const last = spellings[spellings.length - 1];
    const match = pattern.exec(last.name);
    if (match) spellings.push({ name: match[1], extra: last.extra + extra, isGuess: last.isGuess || isGuess });
  }
  return spellings;
}
