// What the debug checkers can see of the engine's insides. It is not exported from the package, and may change.
import type { Location } from '../base/location.js';
import type { CallEvent, Checker, Path, Value } from './api.js';

/** A call, as `Checker.onCall` and `Checker.afterCall` get it. */
export interface InspectedCall extends CallEvent {
  /** Such as `i32`, `u8`, `ptr` or `aggregate`. */
  readonly argumentTypes: readonly string[];
}

export interface Output {
  /** For standard error. */
  print(text: string): void;
  /** A Graphviz file. */
  draw(name: string, graph: Graph): void;
}

export interface Graph {
  /** Each node's lines of text. */
  readonly nodes: readonly (readonly string[])[];
  /** By index in `nodes`. */
  readonly edges: readonly (readonly [from: number, to: number])[];
}

/** More questions about a path. A `type` is one of `InspectedCall.argumentTypes`. */
export interface Inspection extends Pick<Output, 'print'> {
  explain(value: Value, type?: string): string;
  dump(value: Value, type?: string): string;
  /** Whether it stands for something unknown, and is no constant or address of a known object. */
  isSymbol(value: Value): boolean;
  denote(value: Value, name: string): void;
  /** Undefined if it is made of a symbol that was given no name. */
  express(value: Value, type: string): string | undefined;
  /** Makes the size of the object that `pointer` points to the result of the call. */
  returnExtentOf(pointer: Value): void;
  describeState(): string[];
  /** Counts one more path at this place, for `ExplorationView.tallies`. */
  tally(): void;
  watchSymbol(value: Value): void;
  /** Stops watching the symbols that the program can no longer get at, and says whether there were any. */
  collectSymbols(): boolean;
  /** The same where a path ends, and only the result and the globals are left. */
  collectSymbolsAtEnd(result: Value | undefined): boolean;
}

export interface BlockView {
  /** Its number in the function. Execution starts in block 0. */
  readonly id: number;
  readonly instructions: readonly string[];
  readonly terminator: string;
  readonly predecessors: readonly number[];
  readonly successors: readonly number[];
  /** The nearest block that every path to it passes. Absent for block 0, and for one that no path leads to. */
  readonly dominator: number | undefined;
  /** What may be read later, at its end. */
  readonly liveVariables: readonly string[];
  readonly liveExpressions: readonly string[];
}

export interface FunctionView {
  readonly name: string;
  readonly signature: string;
  readonly location: Location;
  readonly blocks: readonly BlockView[];
}

export interface ExplorationView {
  readonly entry: FunctionView;
  /** The entry's blocks that some path got to. */
  readonly reached: ReadonlySet<number>;
  readonly isOverBudget: boolean;
  /** Whether it was given up with paths left to follow. */
  readonly isCutOff: boolean;
  readonly tallies: readonly { readonly location: Location; readonly count: number }[];
  /** One node for each state at the start of each block. Empty unless a checker has `needsStateGraph`. */
  readonly stateGraph: Graph;
  report(location: Location, message: string): void;
}

export interface CallGraphView {
  /** Each function that is defined outside system headers, with the indices in `names` of those that it may call. */
  readonly callees: readonly (readonly number[])[];
  /** First those of `callees`, then the functions that are only called. */
  readonly names: readonly string[];
}

export interface DebugChecker extends Checker {
  readonly needsStateGraph?: boolean;
  /** Once for the whole program. */
  showCallGraph?(graph: CallGraphView, output: Output): void;
  /** After all paths from one function. */
  showExploration?(exploration: ExplorationView, output: Output): void;
}

/** The message of `clang_analyzer_hashDump`. The driver completes it, since the engine never sees source text. */
export const HASH_DUMP: string = 'hashed string';

export function defineDebugChecker(checker: DebugChecker): DebugChecker {
  return { isOffByDefault: true, ...checker };
}

export function inspect(path: Path): Inspection {
  return (path as Path & { readonly inspection: Inspection }).inspection;
}

export function typesOf(call: CallEvent): readonly string[] {
  return (call as InspectedCall).argumentTypes;
}
