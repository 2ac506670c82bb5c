import type { FunctionBody } from '../../ir/unit.js';
import type { CheckedBody } from '../check/tree.js';
import { isAggregate, storedType, type Type } from '../types/type.js';
import type { Lowering } from './lowering.js';
import { lowerBlock } from './statements.js';
import { storeTo } from './values.js';

export function lowerBody(
  lowering: Lowering,
  { parameters, block, addressedLabels, suppressed }: CheckedBody,
  result: Type,
): FunctionBody {
  const { builder } = lowering;
  const parameterPlaces = parameters.map(({ at }) => builder.place(at));
  const registerNames: Record<number, string> = {};
  builder.registerCount = parameters.length;
  if (isAggregate(result)) lowering.result = builder.register();
  lowering.addressedLabels = addressedLabels;
  for (const [register, parameter] of parameters.entries()) {
    const { name, type, at } = parameter;
    if (isAggregate(type) && parameter.symbol !== '') {
      builder.emit({
        op: 'copy',
        at: builder.place(at),
        address: lowering.addressOf(parameter),
        from: register,
        size: lowering.types.roomFor(type),
      });
    } else if (isAggregate(type)) {
      lowering.operands.set(parameter, register);
      registerNames[register] = name;
    } else storeTo(lowering, lowering.addressOf(parameter), register, { type: storedType(type), at });
  }
  lowerBlock(lowering, block, () => undefined);
  lowering.mark('ScopeEnd', block.end);
  builder.terminate({ op: 'return', at: builder.place(block.end) });
  const ranges = suppressed.map(({ start, end }) => ({ from: builder.place(start), to: builder.place(end - 1) }));
  return {
    ...builder.finish(block.end),
    parameterPlaces,
    resultRegister: lowering.result,
    registerNames: Object.keys(registerNames).length > 0 ? registerNames : undefined,
    suppressed: ranges.length > 0 ? ranges : undefined,
  };
}
