import type { Language } from './compilation.js';

export interface Standard {
  readonly year: number;
  readonly gnuExtensions: boolean;
}

interface Edition {
  readonly year: number;
  /** The first is the one that the most compilers know. */
  readonly names: readonly string[];
  /** The value of `__STDC_VERSION__` or `__cplusplus`; 0 for none. */
  readonly version: number;
}

const EDITIONS: Readonly<Record<Language, readonly Edition[]>> = {
  c: [
    { year: 1989, names: ['89', '90', '1990', '199409'], version: 0 },
    { year: 1999, names: ['99', '9x', '1999', '199x'], version: 199901 },
    { year: 2011, names: ['11', '1x', '2011'], version: 201112 },
    { year: 2017, names: ['17', '18', '2017', '2018'], version: 201710 },
    { year: 2023, names: ['2x', '23', '2y', '2024'], version: 202311 },
  ],
  'c++': [
    { year: 1998, names: ['98', '03'], version: 199711 },
    { year: 2011, names: ['11', '0x'], version: 201103 },
    { year: 2014, names: ['14', '1y'], version: 201402 },
    { year: 2017, names: ['17', '1z'], version: 201703 },
    { year: 2020, names: ['2a', '20'], version: 202002 },
    { year: 2023, names: ['2b', '23', '2c', '26'], version: 202302 },
  ],
};

export const DEFAULT_STANDARD: Standard = { year: 2017, gnuExtensions: true };

/** Reads the value of `-std=`. One for the other language is ignored, since flags may apply to a mixed project. */
export function parseStandard(name: string | undefined, language: Language): Standard | undefined {
  if (name === 'ansi') return { year: EDITIONS[language][0].year, gnuExtensions: false };
  const match = /^(gnu|c|iso9899:)(\+\+)?(\w+)$/.exec(name ?? '');
  if (!match || (match[2] !== undefined) !== (language === 'c++')) return undefined;
  const edition = EDITIONS[language].find(({ names }) => names.includes(match[3]));
  return edition && { year: edition.year, gnuExtensions: match[1] === 'gnu' };
}

function editionOf(standard: Standard, language: Language): Edition {
  return EDITIONS[language].find(({ year }) => year === standard.year) ?? EDITIONS[language][0];
}

export function standardFlag(standard: Standard, language: Language): string {
  const family = (standard.gnuExtensions ? 'gnu' : 'c') + (language === 'c++' ? '++' : '');
  return `-std=${family}${editionOf(standard, language).names[0]}`;
}

/** The standard that a compiler's macros announce. A draft's version lies below that of its final edition. */
export function standardOf(macros: ReadonlyMap<string, string>, language: Language): Standard {
  const announced = parseInt(macros.get(language === 'c' ? '__STDC_VERSION__' : '__cplusplus') ?? '0');
  const edition = EDITIONS[language].find(({ version }) => version >= announced);
  return { year: edition?.year ?? 2023, gnuExtensions: !macros.has('__STRICT_ANSI__') };
}

/** Makes `macros` announce this language and standard. */
export function announceStandard(macros: Map<string, string>, standard: Standard, language: Language): void {
  const { version } = editionOf(standard, language);
  macros.delete('__STDC_VERSION__');
  if (version > 0) macros.set(language === 'c' ? '__STDC_VERSION__' : '__cplusplus', `${version}L`);
  if (language === 'c++') macros.set('_GNU_SOURCE', '1');
  if (!standard.gnuExtensions) {
    macros.set('__STRICT_ANSI__', '1');
    for (const name of macros.keys()) if (/^[a-z]/.test(name)) macros.delete(name);
  }
}
