import type { Operand, ScalarType } from '../../ir/instructions.js';
import { unknownValue } from '../conversions.js';
import { constantTerm } from '../numbers/terms.js';
import { refreshGlobal } from '../shared/import.js';
import type { State } from '../state.js';
import type { Site } from '../taint/trace.js';
import { pointerTo, type Value } from '../values.js';
import { constantOperand } from './constants.js';

/** `type` is what to make up if the operand is unknown, or a variable that was never set. */
export function evaluate(state: State, site: Site, operand: Operand, type: ScalarType = 'i64'): Value {
  const { frame } = site;
  if (typeof operand === 'number') {
    return (state.registers[operand] ??= unknownValue(state, frame.code.types[operand] ?? type));
  }
  if (operand.kind === 'slot') {
    const { name, size } = frame.code.body.slots[operand.slot];
    const extent = size === undefined ? undefined : constantTerm(size);
    return pointerTo((frame.slots[operand.slot] ??= state.run.regions.allocate('stack', name, extent)));
  }
  const value = constantOperand(state, frame.function.unit, operand) ?? unknownValue(state, type);
  if (operand.kind === 'global' && value.kind === 'pointer') refreshGlobal(state, site, value.region);
  return value;
}
