// What the use of a pointer says about whether it is null.
import type { ProgramFunction } from '../../flow/program.js';
import type { Convert, Load, Store } from '../../ir/instructions.js';
import type { Invocation } from '../calls/invocation.js';
import { NOT_ZERO } from '../numbers/ranges.js';
import type { State } from '../state.js';
import type { Site } from '../taint/trace.js';
import { presenceOf, type Value } from '../values.js';

const ACTIONS = { load: 'read', store: 'write', convert: 'cast' } as const;

/** A program that goes on after using a pointer had no null there. Taint gains too little from that to pay for it. */
export function assumePresent(state: State, pointer: Value | undefined): void {
  if (state.run.isExhaustive && pointer?.kind === 'pointer') state.assume(presenceOf(pointer), NOT_ZERO);
}

/** After a call: its object, and the references that went in and came out, were not null. */
export function assumeReferencesPresent(
  { declaration }: ProgramFunction,
  { state, arguments: passed }: Invocation,
): void {
  declaration.parameters.forEach(({ isReference }, index) => {
    if (isReference || (index === 0 && declaration.role !== 'function')) assumePresent(state, passed[index]?.value);
  });
  if (declaration.returnsReference) assumePresent(state, state.result);
}

/** Shows the checkers a pointer whose type is annotated, and gives the pointer to go on with. */
export function annotated(state: State, site: Site, instruction: Load | Store | Convert, pointer: Value): Value {
  const { nullability, op } = instruction;
  if (!nullability) return pointer;
  // Inside a call, a parameter is whatever the caller passed. Its annotation counts where paths start.
  const { code, function: subject } = site.frame;
  const address = op === 'convert' ? undefined : instruction.address;
  const name = typeof address === 'object' && address.kind === 'slot' && code.body.slots[address.slot].name;
  if (subject.declaration.parameters.some((parameter) => parameter.name === name)) return pointer;
  return state.run.listeners.annotatedPointer(state, site, { pointer, nullability, action: ACTIONS[op] });
}
