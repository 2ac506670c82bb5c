// The work that the planner hands to the engine and what comes back. All of it is plain data.
import type { Diagnostic } from '../base/finding.js';
import type { Location } from '../base/location.js';
import type { Handoff, Shape, SharedFact } from './facts.js';
import type { InputUse } from './provenance.js';

/** Explore all paths from the start of one function. */
export interface Task {
  readonly function: number;
  /** Untrusted arguments that callers handed off. */
  readonly arguments?: readonly (Shape | null)[];
  /** The positions of the pointers that were null in every call that was handed off. */
  readonly nulls?: readonly number[];
  /** The functions below it whose own flows it is to cover, so that it must follow calls to them. */
  readonly covers: readonly number[];
  /** It is only for what other explorations have passed on: the flows from its own sources are dealt with. */
  readonly isFollowUp?: boolean;
}

export interface Round {
  readonly tasks: readonly Task[];
  /** Everything that is known of shared state so far. */
  readonly facts: readonly SharedFact[];
}

export interface PlacedNotice {
  readonly location: Location;
  readonly message: string;
}

/** A Graphviz file from a debug checker. */
export interface GraphFile {
  readonly name: string;
  readonly text: string;
}

export interface Exploration {
  readonly diagnostics: readonly Diagnostic[];
  readonly facts: readonly SharedFact[];
  /** The keys whose facts it asked for, whether or not there were any. */
  readonly factsRead: readonly string[];
  readonly handoffs: readonly Handoff[];
  /** The functions whose bodies it ran, the entry included. */
  readonly entered: readonly number[];
  /** Those of `Task.covers` that it had to step over at least once. */
  readonly skipped: readonly number[];
  /** Functions with no body and no rule that received untrusted data. */
  readonly unmodelled: readonly string[];
  /** Messages for standard error: dumps of debug checkers, and plugins that threw. */
  readonly notices: readonly string[];
  readonly graphs?: readonly GraphFile[];
  /** Calls whose effect on labelled data an ABI list leaves open. */
  readonly ruleNotices?: readonly PlacedNotice[];
  /** Only when the engine was asked to record them. */
  readonly uses?: readonly InputUse[];
  readonly steps: number;
  readonly isOverBudget: boolean;
  /** Why it stopped early, if it crashed. */
  readonly failure?: string;
}
