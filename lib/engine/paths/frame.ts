import type { DefinedFunction } from '../../flow/program.js';
import type { Region } from '../memory/region.js';
import type { Site } from '../taint/trace.js';
import type { Code } from './code.js';

/** One activation of a function. All the paths that enter it together share it. */
export interface Frame {
  readonly function: DefinedFunction;
  readonly code: Code;
  readonly caller: Site | undefined;
  readonly depth: number;
  /** Made on first use. */
  readonly slots: (Region | undefined)[];
  /** The variadic arguments. */
  readonly arguments: Region | undefined;
}

/** How many activations of the function are under way. A model that user code enters again is not recursing. */
export function activationsOf(subject: DefinedFunction, innermost: Frame): number {
  let count = 0;
  for (let frame: Frame | undefined = innermost; frame; frame = frame.caller?.frame) {
    if (subject.definition.origin === 'model' && frame.function.definition.origin === 'user') break;
    if (frame.function === subject) count++;
  }
  return count;
}
