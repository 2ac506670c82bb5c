import type { LinkedUnit } from '../../flow/program.js';
import type { Operand } from '../../ir/instructions.js';
import type { State } from '../state.js';
import { constantValue, floatValue, pointerTo, type Value } from '../values.js';

const SMALL_INTEGERS: readonly Value[] = Array.from({ length: 257 }, (_, value) => constantValue(value));

/** The value of an operand that needs no frame. Undefined if it is unknown. */
export function constantOperand(state: State, unit: LinkedUnit, operand: Operand): Value | undefined {
  if (typeof operand === 'number') return undefined;
  const { regions } = state.run;
  switch (operand.kind) {
    case 'integer': {
      const { value } = operand;
      const isSmall = typeof value === 'number' && value >= 0 && value < SMALL_INTEGERS.length;
      return isSmall ? SMALL_INTEGERS[value] : constantValue(BigInt(value));
    }
    case 'float':
      // JSON has no infinity and no NaN.
      return floatValue(operand.value ?? undefined);
    case 'string':
      return pointerTo(regions.literal(operand.text, operand.width));
    case 'global': {
      const global = unit.globals.get(operand.symbol);
      return global && pointerTo(regions.global(global));
    }
    case 'function': {
      const subject = unit.functions.get(operand.symbol);
      return subject && pointerTo(regions.function(subject));
    }
    default:
      return undefined;
  }
}
