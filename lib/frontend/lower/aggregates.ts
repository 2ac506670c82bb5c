// Builds values in memory.
import { UNION_KEY } from '../../ir/instructions.js';
import type * as Ir from '../../ir/instructions.js';
import { Variable } from '../check/entities.js';
import { fieldAt } from '../check/initialisers.js';
import { isStaticData, offsetOfElement } from '../check/static-values.js';
import type { Expr, ExprOf } from '../check/tree.js';
import type { UnitState } from '../check/unit-state.js';
import { isInStd } from '../cpp/standard-names.js';
import { Flag } from '../parse/keywords.js';
import type { Field } from '../types/record.js';
import { recordKey } from '../types/spelling.js';
import { isAggregate, qualified, type Type } from '../types/type.js';
import { lowerCall } from './calls.js';
import { lowerChoice } from './conditions.js';
import type { Lowering } from './lowering.js';
import { lowerBlock } from './statements.js';
import { lowerAddress, lowerEffect, lowerPrelude, lowerValue, storeTo } from './values.js';

/** A local table with more constant elements than this is copied from a global, as compilers do. */
const MAX_STORED_ELEMENTS = 64;

export function fieldKey({ owner, name, offset }: Field): string {
  return `${owner.isUnion ? UNION_KEY : ''}${recordKey(owner)}.${name || `(anonymous at ${offset})`}`;
}

/** The members of a library model have no key of their own, or one tainted string would taint them all. */
function isUnkeyed(unit: UnitState, { owner }: Field): boolean {
  return (
    unit.isCpp && owner.name !== 'pair' && owner.name !== 'tuple' && unit.isInModel(owner.at) && isInStd(owner.scope)
  );
}

function contentOf({ type }: Field): Ir.Field['holds'] {
  if (type.kind === 'array' || type.kind === 'unknown') return undefined;
  if (type.kind === 'record') return 'record';
  if (type.kind === 'pointer' && type.target.kind === 'record') return 'recordPointer';
  return type.kind === 'pointer' && type.target.kind === 'void' ? 'anyPointer' : 'scalar';
}

export function memberAddress(
  { builder, types, unit }: Lowering,
  base: Ir.Operand,
  field: Field,
  at: number,
): Ir.Operand {
  if (isUnkeyed(unit, field)) {
    if (field.offset === 0) return base;
    const index: Ir.Operand = { kind: 'integer', value: field.offset };
    return builder.produce({ op: 'index', at: builder.place(at), to: builder.register(), base, index, scale: 1 });
  }
  const size = field.isFlexible ? undefined : types.sizeOf(field.unitType ?? field.type);
  const member: Ir.Field = {
    op: 'field',
    at: builder.place(at),
    to: builder.register(),
    base,
    offset: field.offset,
    size,
    key: fieldKey(field),
    holds: contentOf(field),
  };
  return builder.produce(field.owner.isUnion ? { ...member, inUnion: true } : member);
}

/** An empty class is copied by doing nothing, since it may share its address with a neighbour. */
function bytesToWrite({ types }: Lowering, type: Type): number {
  return type.kind === 'record' && type.record.complete().isLaidOut ? type.record.dataSize : types.roomFor(type);
}

function zeroFill(lowering: Lowering, address: Ir.Operand, { type, at }: Expr): void {
  const size = bytesToWrite(lowering, type);
  if (size > 0) lowering.builder.emit({ op: 'zero', at: lowering.builder.place(at), address, size });
}

function copy(lowering: Lowering, address: Ir.Operand, from: Ir.Operand, size: number, at: number): void {
  if (size > 0) lowering.builder.emit({ op: 'copy', at: lowering.builder.notedPlace(at), address, from, size });
}

function lowerElements(lowering: Lowering, aggregate: ExprOf<'aggregate'>, base: Ir.Operand): void {
  const { builder, types, unit } = lowering;
  const { type } = aggregate;
  aggregate.elements.forEach((element, index) => {
    if (!element) return;
    const field = fieldAt(type, index);
    const [position, scale] =
      type.kind === 'array' ? [index, types.roomFor(type.element)] : [offsetOfElement(unit, aggregate, index), 1];
    const address = field
      ? memberAddress(lowering, base, field, element.at)
      : builder.produce({
          op: 'index',
          at: builder.place(element.at),
          to: builder.register(),
          base,
          index: { kind: 'integer', value: position },
          scale,
        });
    if (element.kind === 'aggregate') lowerElements(lowering, element, address);
    else lowerInto(lowering, element, address, { type: element.type, at: element.at, field });
  });
}

function lowerAggregate(lowering: Lowering, aggregate: ExprOf<'aggregate'>, address: Ir.Operand): void {
  const { type, at } = aggregate;
  if (aggregate.elements.length > MAX_STORED_ELEMENTS && isStaticData(lowering.unit, aggregate)) {
    const symbol = lowering.references.useTemporary(new Variable('', qualified(type, Flag.Const), at), aggregate);
    copy(lowering, address, { kind: 'global', symbol }, bytesToWrite(lowering, type), at);
  } else {
    zeroFill(lowering, address, aggregate);
    lowerElements(lowering, aggregate, address);
  }
}

/** Gives the object at `address` this value. */
export function lowerInto(
  lowering: Lowering,
  expr: Expr,
  address: Ir.Operand,
  target: Pick<Expr, 'type' | 'at'> & { field?: Field } = expr,
): void {
  if (!isAggregate(expr.type)) return storeTo(lowering, address, lowerValue(lowering, expr), target);
  if (expr.category !== 'value')
    return copy(lowering, address, lowerAddress(lowering, expr), bytesToWrite(lowering, expr.type), expr.at);
  switch (expr.kind) {
    case 'load': {
      const from = lowerAddress(lowering, expr.source);
      const size = bytesToWrite(lowering, expr.type);
      const available = expr.source.kind === 'string' ? bytesToWrite(lowering, expr.source.type) : size;
      if (available < size) zeroFill(lowering, address, expr);
      return copy(lowering, address, from, Math.min(size, available), expr.at);
    }
    case 'aggregate':
      return lowerAggregate(lowering, expr, address);
    case 'call':
      return void lowerCall(lowering, expr, address);
    case 'into':
      lowering.operands.set(expr.destination, address);
      return lowerEffect(lowering, expr.body);
    case 'conditional':
      return void lowerChoice(lowering, expr, undefined, (branch) => void lowerInto(lowering, branch, address));
    case 'sequence':
    case 'bind':
      return lowerInto(lowering, lowerPrelude(lowering, expr), address);
    case 'statements':
      return lowerBlock(lowering, expr.block, () => expr.result && lowerInto(lowering, expr.result, address));
    case 'throw':
      return lowerEffect(lowering, expr);
    default:
      return;
  }
}

export function lowerAggregateAssignment(lowering: Lowering, { target, value }: ExprOf<'assign'>): Ir.Operand {
  const from = lowerAddress(lowering, value.kind === 'load' ? value.source : value);
  const address = lowerAddress(lowering, target);
  copy(lowering, address, from, bytesToWrite(lowering, target.type), target.at);
  return address;
}
