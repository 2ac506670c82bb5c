import type { Dialect } from './dialect.js';

const COMMON = '[ ] ( ) { } . -> ++ -- & * + - ~ ! / % << >> < > <= >= == != ^ | && || ? : :: ; ... , # ## =';
const ASSIGNMENTS = '*= /= %= += -= <<= >>= &= ^= |=';

/** Other spellings of punctuators. The words are such only in C++. */
const ALTERNATIVES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    '<:': '[',
    ':>': ']',
    '<%': '{',
    '%>': '}',
    '%:': '#',
    '%:%:': '##',
    and: '&&',
    and_eq: '&=',
    bitand: '&',
    bitor: '|',
    compl: '~',
    not: '!',
    not_eq: '!=',
    or: '||',
    or_eq: '|=',
    xor: '^',
    xor_eq: '^=',
  }),
);

export interface Punctuator {
  readonly spelling: string;
  readonly meaning: string;
}

/** For each ASCII code, the punctuators that start with it, longest first. */
export function punctuatorsByFirstCharacter(dialect: Dialect): Punctuator[][] {
  const spellings = [
    ...`${COMMON} ${ASSIGNMENTS}`.split(' '),
    ...[...ALTERNATIVES.keys()].filter((spelling) => !/^[a-z]/.test(spelling)),
    ...(dialect.cplusplus ? ['.*', '->*'] : []),
    ...(dialect.spaceship ? ['<=>'] : []),
  ];
  const table = Array.from({ length: 128 }, (): Punctuator[] => []);
  for (const spelling of spellings.sort((left, right) => right.length - left.length)) {
    table[spelling.charCodeAt(0)].push({ spelling, meaning: ALTERNATIVES.get(spelling) ?? spelling });
  }
  return table;
}

export function operatorNamed(word: string): string | undefined {
  return word.length <= 6 ? ALTERNATIVES.get(word) : undefined;
}
