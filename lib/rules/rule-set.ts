// The rules in effect, as the flow pass and the engine see them.
import type { Location } from '../base/location.js';
import type { SourceKind } from '../base/source-kind.js';
import type { Summary } from './summary.js';

/** In an argument list, the result of the call. */
export const RESULT = -1;

/** In an argument list, the object of a method. Argument 0 of a method is the first explicit one. */
export const THIS = -2;

/** Some arguments by index, and all from `rest` on. */
export interface Arguments {
  readonly indices: readonly number[];
  readonly rest?: number;
}

export interface Rule {
  /** Unique in the rule set, and the same in every process that loads the same files. */
  readonly id: number;
  readonly location: Location;
  readonly isBuiltIn: boolean;
}

/** With no `from`, the call is a source of `kind`. */
export interface Propagation extends Rule {
  readonly from?: Arguments;
  readonly to: Arguments;
  readonly kind: SourceKind;
}

/** Checkers go by their full names, as `taint.Divisor`. With no list, it cleans for all. */
export interface Filter extends Rule {
  readonly arguments: Arguments;
  readonly checkers?: readonly string[];
}

export interface Validator extends Filter {
  readonly when: 'zero' | 'nonzero';
}

export interface Sink extends Rule {
  readonly arguments: Arguments;
  readonly checker: string;
}

/** These parameters are untrusted on entry to the function. */
export interface ParameterSource extends Rule {
  readonly parameters: Arguments;
  readonly kind: SourceKind;
}

/** What an ABI list says of a function. `uninstrumented` means that it has no other category. */
export type AbiCategory = 'uninstrumented' | 'discard' | 'functional' | 'custom';

/** All that applies to one function. A `print` or `scan` effect makes its format a sink without a rule. */
export interface FunctionRules {
  readonly sinks: readonly Sink[];
  /** Stands in for the body, even if there is one. Without either, the call is still one to an unknown function. */
  readonly summary?: Summary & Rule;
  readonly propagations: readonly Propagation[];
  readonly filters: readonly Filter[];
  readonly validators: readonly Validator[];
  readonly sources: readonly ParameterSource[];
  readonly abi?: AbiCategory;
}

/** What matching needs to know of a function. An IR `Declaration` is one. */
export interface FunctionIdentity {
  readonly name: string;
  readonly scope: readonly string[];
  readonly hasCLinkage: boolean;
  readonly linkage: string;
  readonly role: string;
  readonly isVariadic: boolean;
  readonly returns?: string;
  readonly inSystemHeader?: boolean;
  readonly annotations?: readonly string[];
  readonly format?: { readonly family: string; readonly index: number; readonly firstArgument?: number };
  readonly allocSize?: readonly number[];
  readonly parameters: readonly {
    readonly type: string;
    readonly spelling: string;
    readonly pointsToConst?: boolean;
    readonly annotations?: readonly string[];
  }[];
}

export interface RuleSet {
  /** The rules from files, and those that the function's attributes imply. Undefined when there are none. */
  rulesFor(identity: FunctionIdentity, hasBody: boolean): FunctionRules | undefined;
  /** The kind of stream that a global such as `stdin` holds. */
  streamKindOf(global: string): SourceKind | undefined;
}
