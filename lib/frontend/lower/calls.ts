import type * as Ir from '../../ir/instructions.js';
import type { FunctionEntity } from '../check/entities.js';
import { startOf } from '../check/node-names.js';
import type { Expr, ExprOf } from '../check/tree.js';
import { spell } from '../types/spelling.js';
import { isAggregate, type Type } from '../types/type.js';
import { type Lowering, UNKNOWN_OPERAND } from './lowering.js';
import { lowerAddress, lowerValue } from './values.js';

export function passedType({ types }: Pick<Lowering, 'types'>, type: Type): Ir.ScalarType | 'aggregate' {
  return isAggregate(type) ? 'aggregate' : types.scalarOf(type);
}

/** What a pointer pointed to before it became a `void *`. */
function pointeeOf(pointer: Expr): Type | undefined {
  const target = pointer.type.kind === 'pointer' ? pointer.type.target : undefined;
  if (target?.kind !== 'void') return target?.kind === 'function' ? undefined : target;
  return pointer.kind === 'convert' ? pointeeOf(pointer.operand) : undefined;
}

function lowerArgument(lowering: Lowering, expr: Expr): Ir.Argument {
  const type = passedType(lowering, expr.type);
  const value = type === 'aggregate' ? lowerAddress(lowering, expr) : lowerValue(lowering, expr);
  const at = lowering.builder.place(startOf(expr));
  const object = type === 'aggregate' ? expr.type : pointeeOf(expr);
  if (!object) return { value, type, at };
  const size = type === 'aggregate' ? lowering.types.roomFor(object) : lowering.types.sizeOf(object);
  return { value, type, size, isRecord: object.kind === 'record', at };
}

function namedFunction(callee: Expr): FunctionEntity | undefined {
  if (callee.kind !== 'address') return undefined;
  const { target } = callee;
  return target.kind === 'function'
    ? target.entity
    : target.kind === 'deref'
      ? namedFunction(target.pointer)
      : undefined;
}

function virtualCallee(lowering: Lowering, entity: FunctionEntity, object: Ir.Operand, token: number): Ir.Callee {
  const { builder } = lowering;
  const at = builder.place(token);
  const base = builder.produce({ op: 'load', at, to: builder.register(), type: 'ptr', address: object });
  const index: Ir.Operand = { kind: 'integer', value: entity.slot ?? 0 };
  const address = builder.produce({
    op: 'index',
    at,
    to: builder.register(),
    base,
    index,
    scale: lowering.types.target.pointerSize,
  });
  const target = builder.produce({ op: 'load', at, to: builder.register(), type: 'ptr', address });
  return {
    kind: 'indirect',
    target,
    signature: spell(entity.type, 'bare'),
    method: lowering.references.useFunction(entity),
  };
}

/** `destination` is where an aggregate result goes. */
export function lowerCall(lowering: Lowering, expr: ExprOf<'call'>, destination?: Ir.Operand): Ir.Operand {
  const { builder, references } = lowering;
  const entity = namedFunction(expr.callee);
  const target = entity ? UNKNOWN_OPERAND : lowerValue(lowering, expr.callee);
  const given = expr.arguments.map((argument) => lowerArgument(lowering, argument));
  let callee: Ir.Callee;
  if (entity && expr.isVirtual) callee = virtualCallee(lowering, entity, given[0].value, expr.at);
  else if (entity) callee = { kind: 'direct', symbol: references.useFunction(entity) };
  else
    callee = {
      kind: 'indirect',
      target,
      signature: spell(expr.callee.type.kind === 'pointer' ? expr.callee.type.target : expr.callee.type, 'bare'),
    };

  const type = expr.type.kind === 'void' ? 'void' : passedType(lowering, expr.type);
  const to = type === 'void' || type === 'aggregate' ? undefined : builder.register();
  const result =
    type === 'aggregate'
      ? { address: destination ?? lowering.allocate('', expr.type), size: lowering.types.roomFor(expr.type) }
      : undefined;
  const cannotThrow =
    entity &&
    (entity.isNoexcept ||
      entity.role === 'destructor' ||
      (entity.hasCLinkage && lowering.unit.isInSystemHeader(entity.at)));
  const unwind = cannotThrow ? undefined : lowering.cleanups.landing(expr.at);
  builder.emit({ op: 'call', at: builder.notedPlace(expr.at), callee, arguments: given, to, type, result, unwind });
  return to ?? UNKNOWN_OPERAND;
}
