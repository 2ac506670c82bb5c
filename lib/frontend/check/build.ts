// Makes nodes of the typed tree. No rule of either language is applied here.
import { Flag } from '../parse/keywords.js';
import type { Field } from '../types/record.js';
import {
  pointerTo,
  qualified,
  qualifiersOf,
  storedType,
  type Type,
  UNKNOWN,
  unqualified,
  VOID,
} from '../types/type.js';
import { type FunctionEntity, Variable } from './entities.js';
import type { Category, Expr, ExprOf, Stmt } from './tree.js';

export function integer(value: bigint | number, type: Type, at: number): ExprOf<'integer'> {
  return { kind: 'integer', type, category: 'value', at, value: BigInt(value) };
}

export function unknown(type: Type, at: number): Expr {
  return { kind: 'unknown', type, category: 'value', at };
}

export function placeholder(type: Type, at: number): Expr {
  return { kind: 'placeholder', type, category: 'value', at };
}

export function load(source: Expr, type = unqualified(source.type)): Expr {
  return { kind: 'load', type, category: 'value', at: source.at, source };
}

export function address(target: Expr, type: Type = pointerTo(target.type)): Expr {
  return { kind: 'address', type, category: 'value', at: target.at, target };
}

export function deref(pointer: Expr, at = pointer.at, category: Category = 'lvalue'): Expr {
  return {
    kind: 'deref',
    type: pointer.type.kind === 'pointer' ? pointer.type.target : UNKNOWN,
    category,
    at,
    pointer,
  };
}

/** The same bits, seen as another type. */
export function reinterpret(operand: Expr, type: Type): Expr {
  if (operand.kind === 'integer') return { ...operand, type };
  return { kind: 'convert', type, category: 'value', at: operand.at, operand, isExplicit: false };
}

/** The object that lies `bytes` into another. */
export function objectAt(object: Expr, bytes: number, type: Type, indexType: Type): Expr {
  return deref(offsetBy(address(object), bytes, pointerTo(type), indexType), object.at, object.category);
}

export function offsetBy(pointer: Expr, bytes: number, type: Type, indexType: Type): Expr {
  if (bytes === 0) return reinterpret(pointer, type);
  const { at } = pointer;
  return { kind: 'offset', type, category: 'value', at, pointer, index: integer(bytes, indexType, at), scale: 1 };
}

/** The variable itself. For a reference, that is the pointer. */
export function storageOf(variable: Variable, at = variable.at): Expr {
  return { kind: 'variable', type: storedType(variable.type), category: 'lvalue', at, variable };
}

export function variableValue(variable: Variable, at = variable.at): Expr {
  const storage = storageOf(variable, at);
  return variable.type.kind === 'reference' ? deref(load(storage)) : storage;
}

export function functionValue(entity: FunctionEntity, at: number): Expr {
  return { kind: 'function', type: entity.type, category: 'lvalue', at, entity };
}

/** The member itself. For a reference, that is the pointer. */
export function fieldStorage(object: Expr, field: Field, at = object.at): Expr {
  const inherited = qualifiersOf(object.type) & (field.isMutable ? ~Flag.Const : ~0);
  const type = qualified(storedType(field.type), inherited);
  return { kind: 'member', type, category: object.category, at, object, field };
}

export function fieldValue(object: Expr, field: Field, at = object.at): Expr {
  const storage = fieldStorage(object, field, at);
  return field.type.kind === 'reference' ? deref(load(storage)) : storage;
}

export function temporary(value: Expr): ExprOf<'temporary'> {
  const { type, at } = value;
  return { kind: 'temporary', type, category: 'xvalue', at, variable: new Variable('', type, at), value };
}

export function sequence(...operands: Expr[]): Expr {
  if (operands.length === 1) return operands[0];
  const last = operands.at(-1);
  return {
    kind: 'sequence',
    type: last?.type ?? VOID,
    category: last?.category ?? 'value',
    at: operands[0]?.at ?? 0,
    operands,
  };
}

/** Computes a scalar once, for `use` to mention as often as it likes. */
export function withValue(value: Expr, use: (value: Expr) => Expr): Expr {
  if (value.kind === 'integer' || value.kind === 'placeholder') return use(value);
  const name = placeholder(value.type, value.at);
  const body = use(name);
  return { kind: 'bind', type: body.type, category: body.category, at: body.at, placeholder: name, value, body };
}

/** An aggregate that `build` makes, given the object to make it in. */
export function builtInPlace(type: Type, at: number, build: (object: Expr) => Expr): Expr {
  const destination = placeholder(pointerTo(unqualified(type)), at);
  return { kind: 'into', type, category: 'value', at, destination, body: build(deref(destination)) };
}

export function initialisation(target: Expr, value: Expr): Expr {
  return { kind: 'initialise', type: VOID, category: 'value', at: value.at, target, value };
}

export function choice(condition: Expr, whenTrue: Expr, whenFalse: Expr, at = condition.at): Expr {
  return { kind: 'conditional', type: whenTrue.type, category: whenTrue.category, at, condition, whenTrue, whenFalse };
}

export function zero(type: Type, at: number): Expr {
  if (type.kind === 'record' || type.kind === 'array')
    return { kind: 'aggregate', type, category: 'value', at, elements: [] };
  if (type.kind === 'float') return { kind: 'float', type, category: 'value', at, value: 0 };
  return type.kind === 'void' ? sequence() : integer(0, type, at);
}

export function statement(value: Expr): Stmt {
  return { kind: 'expression', at: value.at, value };
}

export function implicitBlock(body: Stmt[], at: number, end = at): Stmt & { kind: 'block' } {
  return { kind: 'block', at, body, end, isImplicit: true };
}
