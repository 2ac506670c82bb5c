// Finds the bytes that a static object starts with.
import type { Field } from '../types/record.js';
import { isAggregate } from '../types/type.js';
import { isNumber } from './arithmetic.js';
import { evaluate } from './constants.js';
import { fieldAt } from './initialisers.js';
import type { Expr, ExprOf } from './tree.js';
import type { UnitState } from './unit-state.js';
import { initialValueOf } from './variables.js';

/** A number, a label, or the address of an object or function with a number of bytes added. */
export interface StaticScalar {
  readonly base: Expr;
  readonly addend: number;
}

function addressIn(unit: UnitState, target: Expr): StaticScalar | undefined {
  if (target.kind === 'deref') return staticScalar(unit, target.pointer);
  if (target.kind === 'member') {
    const object = addressIn(unit, target.object);
    return object && { base: object.base, addend: object.addend + target.field.offset };
  }
  const isStatic =
    target.kind === 'string' ||
    target.kind === 'function' ||
    (target.kind === 'variable' && target.variable.symbol !== '') ||
    (target.kind === 'temporary' && !target.cleanup && isStaticData(unit, target.value));
  return isStatic ? { base: target, addend: 0 } : undefined;
}

export function staticScalar(unit: UnitState, expr: Expr): StaticScalar | undefined {
  if (isNumber(expr) || expr.kind === 'labelAddress' || expr.kind === 'unknown') return { base: expr, addend: 0 };
  if (expr.kind === 'address') return addressIn(unit, expr.target);
  const value = evaluate(unit, expr);
  if (value) return staticScalar(unit, value);
  if (expr.kind === 'convert' && expr.type.kind !== 'float') return staticScalar(unit, expr.operand);
  if (expr.kind !== 'offset') return undefined;
  const pointer = staticScalar(unit, expr.pointer);
  const index = evaluate(unit, expr.index);
  return pointer && index?.kind === 'integer'
    ? { base: pointer.base, addend: pointer.addend + Number(index.value) * expr.scale }
    : undefined;
}

export function offsetOfElement(unit: UnitState, { type }: ExprOf<'aggregate'>, index: number): number {
  if (type.kind === 'array') return index * unit.types.roomFor(type.element);
  return fieldAt(type, index)?.offset ?? (type.kind === 'record' ? type.record.bases[index].offset : 0);
}

/** Calls `visit` with each scalar or string in an initialiser, or with an aggregate that it cannot look into. */
export function forEachLeaf(
  unit: UnitState,
  value: Expr,
  visit: (leaf: Expr, offset: number, field?: Field) => void,
  offset = 0,
  field?: Field,
): void {
  if (value.kind === 'aggregate') {
    value.elements.forEach((element, index) => {
      if (element)
        forEachLeaf(
          unit,
          element,
          visit,
          offset + offsetOfElement(unit, value, index),
          fieldAt(value.type, index) ?? field,
        );
    });
    return;
  }
  const source = value.kind === 'load' && isAggregate(value.type) ? value.source : undefined;
  const copied =
    source?.kind === 'temporary'
      ? source.value
      : source?.kind === 'variable' && !unit.isCpp
        ? initialValueOf(source.variable)
        : undefined;
  if (copied) forEachLeaf(unit, copied, visit, offset, field);
  else visit(value, offset, field);
}

/** Whether no code need run to make this value. */
export function isStaticData(unit: UnitState, value: Expr): boolean {
  let isStatic = true;
  forEachLeaf(unit, value, (leaf) => {
    isStatic &&= isAggregate(leaf.type)
      ? leaf.kind === 'load' && leaf.source.kind === 'string'
      : staticScalar(unit, leaf) !== undefined;
  });
  return isStatic;
}
