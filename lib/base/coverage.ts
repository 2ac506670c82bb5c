import type { Location } from './location.js';

/** A function, declaration or file that was not analysed in full. */
export interface Gap extends Location {
  readonly kind: 'file-failed' | 'unparsed' | 'declaration-unparsed' | 'over-budget' | 'crashed' | 'template';
  /** Empty for a whole file. */
  readonly name: string;
  readonly reason: string;
}

/** How much of the program a run understood. */
export interface Coverage {
  readonly files: number;
  readonly filesFailed: number;
  /** Distinct function definitions outside system headers. */
  readonly functions: number;
  readonly functionsUnparsed: number;
  readonly functionsOverBudget: number;
  readonly missingHeaders: readonly string[];
  /** Call sites in those functions, and how many of them lead to a body or a model. */
  readonly calls: number;
  readonly callsResolved: number;
  /** Uses of templates that could not be instantiated, where taint passes from the arguments to the result. */
  readonly templatesApproximated: number;
  /** Functions with no body and no rule that received untrusted data. */
  readonly unmodelledFunctions: readonly string[];
  readonly gaps: readonly Gap[];
}
