// What `taintscan map` is made from. All of it is plain data.
import type { FindingSource } from '../base/finding.js';
import type { Location } from '../base/location.js';
import type { CallGraph } from './call-graph.js';
import { qualifiedName } from './program.js';

/** Something that a function does with the data of one source. */
export interface InputUse {
  /** Where the function is defined. */
  readonly function: Location;
  readonly role: 'handles' | 'branchesOn' | 'outputs';
  readonly source: FindingSource;
  /** The ends of half-open ranges of the input, ascending, where they are known. */
  readonly bytes?: readonly number[];
  /** False where the data came through shared state, or through a call that was not followed in place. */
  readonly isProved: boolean;
  readonly output?: Location & { readonly channel: string; readonly name: string };
}

export interface WrittenFunction {
  readonly name: string;
  readonly location: Location;
  readonly callees: readonly Location[];
}

export interface Provenance {
  readonly uses: readonly InputUse[];
  readonly functions: readonly WrittenFunction[];
}

/** The functions that the user wrote. A call through library models or implicit code counts as a direct one. */
export function writtenFunctions(graph: CallGraph): WrittenFunction[] {
  return graph.defined
    .filter(({ definition }) => definition.origin === 'user')
    .map((caller) => {
      const callees: Location[] = [];
      const reached = new Set(graph.calleesOf(caller));
      for (const callee of reached) {
        if (callee.definition.origin === 'user') callees.push(callee.definition.location);
        else for (const next of graph.calleesOf(callee)) reached.add(next);
      }
      return { name: qualifiedName(caller), location: caller.definition.location, callees };
    });
}
