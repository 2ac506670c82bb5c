import type { ProgramFunction } from '../../flow/program.js';
import type { Argument, Call } from '../../ir/instructions.js';
import type { State } from '../state.js';
import type { Site } from '../taint/trace.js';
import type { Value } from '../values.js';

export interface Passed extends Pick<Argument, 'type' | 'size' | 'isRecord'> {
  readonly value: Value;
}

/** One state at one call. Whatever handles it leaves a scalar result in `state.result`. */
export interface Invocation {
  readonly state: State;
  readonly site: Site;
  readonly arguments: readonly Passed[];
  readonly type: Call['type'];
  /** Where an aggregate result is built. */
  readonly result: { readonly address: Value; readonly size: number } | undefined;
}

export interface CallOutcome {
  readonly returned: State[];
  readonly thrown: State[];
}

/** Makes a call on behalf of a library function, which has a callback to run. */
export type Invoker = (callee: ProgramFunction, invocations: readonly Invocation[]) => CallOutcome;
