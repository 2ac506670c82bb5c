import type { Compilation } from '../project/compilation.js';

/** All that decides how text splits into tokens. */
export interface Dialect {
  readonly cplusplus: boolean;
  readonly trigraphs: boolean;
  readonly rawStrings: boolean;
  readonly digitSeparators: boolean;
  readonly spaceship: boolean;
}

export function dialectOf({ language, standard, gnuExtensions }: Compilation): Dialect {
  const cplusplus = language === 'c++';
  return {
    cplusplus,
    trigraphs: !gnuExtensions && standard < (cplusplus ? 2017 : 2023),
    rawStrings: cplusplus ? standard >= 2011 : gnuExtensions && standard >= 1999,
    digitSeparators: standard >= (cplusplus ? 2014 : 2023),
    spaceship: cplusplus && standard >= 2020,
  };
}
