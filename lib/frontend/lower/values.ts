// Lowers expressions for their value, their address or their effect.
import type * as Ir from '../../ir/instructions.js';
import { expressionName } from '../check/node-names.js';
import type { Expr, ExprOf } from '../check/tree.js';
import { Flag } from '../parse/keywords.js';
import { isAggregate, qualifiersOf, type Type } from '../types/type.js';
import { lowerAggregateAssignment, lowerInto, memberAddress } from './aggregates.js';
import { lowerCall } from './calls.js';
import { lowerChoice, lowerRepeat, lowerTruthValue } from './conditions.js';
import { integerLiteral, type Lowering, UNKNOWN_OPERAND, ZERO } from './lowering.js';
import { lowerBlock } from './statements.js';

export function nullabilityOf(type: Type): Ir.Nullability | undefined {
  return type.nullability === 'unspecified' ? undefined : type.nullability;
}

export function constantOperand(expr: Expr): Ir.Operand {
  if (expr.kind === 'integer') return { kind: 'integer', value: integerLiteral(expr.value) };
  if (expr.kind === 'labelAddress') return { kind: 'integer', value: expr.label.address };
  if (expr.kind === 'string') return { kind: 'string', text: expr.text, width: expr.width };
  return expr.kind === 'float' && Number.isFinite(expr.value) ? { kind: 'float', value: expr.value } : UNKNOWN_OPERAND;
}

function convertOperand(
  lowering: Lowering,
  value: Ir.Operand,
  from: Ir.ScalarType,
  type: Ir.ScalarType,
  at: number,
): Ir.Operand {
  if (from === type) return value;
  const { builder } = lowering;
  if (type !== 'bool')
    return builder.produce({ op: 'convert', at: builder.place(at), to: builder.register(), from, type, value });
  const right: Ir.Operand = from[0] === 'f' ? { kind: 'float', value: 0 } : ZERO;
  return builder.produce({
    op: 'compare',
    at: builder.place(at),
    to: builder.register(),
    operator: 'ne',
    type: from,
    left: value,
    right,
  });
}

/** An object that is about to be read or written. */
type Accessed = Pick<Expr, 'type' | 'at'> & { readonly field?: ExprOf<'member'>['field'] };

function loadFrom(lowering: Lowering, address: Ir.Operand, { type, at, field }: Accessed): Ir.Operand {
  const { builder, types } = lowering;
  const unit = types.scalarOf(field?.unitType ?? type);
  const load: Ir.Load = { op: 'load', at: builder.notedPlace(at), to: builder.register(), type: unit, address };
  const isVolatile = (qualifiersOf(type) & Flag.Volatile) !== 0 || undefined;
  const isPlain = !field?.bits && !isVolatile && !type.nullability;
  const value = builder.produce(
    isPlain ? load : { ...load, bits: field?.bits, isVolatile, nullability: nullabilityOf(type) },
  );
  return convertOperand(lowering, value, unit, types.scalarOf(type), at);
}

export function storeTo(
  lowering: Lowering,
  address: Ir.Operand,
  operand: Ir.Operand,
  { type, at, field }: Accessed,
): void {
  const { builder, types } = lowering;
  const unit = types.scalarOf(field?.unitType ?? type);
  const value = convertOperand(lowering, operand, types.scalarOf(type), unit, at);
  const store: Ir.Store = { op: 'store', at: builder.notedPlace(at), type: unit, address, value };
  builder.emit(
    field?.bits || type.nullability ? { ...store, bits: field?.bits, nullability: nullabilityOf(type) } : store,
  );
}

function lowerAssignment(
  lowering: Lowering,
  expr: ExprOf<'assign'>,
  wants: 'value' | 'address' | 'effect',
): Ir.Operand {
  const { target, previous } = expr;
  if (isAggregate(target.type)) return lowerAggregateAssignment(lowering, expr);
  let value = previous ? UNKNOWN_OPERAND : lowerValue(lowering, expr.value);
  const address = lowerAddress(lowering, target);
  const before = previous ? loadFrom(lowering, address, target) : value;
  if (previous) {
    lowering.operands.set(previous, before);
    value = lowerValue(lowering, expr.value);
  }
  storeTo(lowering, address, value, target);
  if (wants !== 'value') return address;
  if (expr.isPostfix) return before;
  // A bit-field may not hold all of the value.
  return target.kind === 'member' && target.field.bits ? loadFrom(lowering, address, target) : value;
}

function lowerLoad(lowering: Lowering, source: Expr): Ir.Operand {
  switch (source.kind) {
    case 'assign':
      return lowerAssignment(lowering, source, 'value');
    case 'temporary':
      return lowerValue(lowering, source.value);
    // Reading inside the branches keeps the variables' addresses from being taken.
    case 'conditional':
      return lowerChoice(lowering, source, lowering.types.scalarOf(source.type), (branch) =>
        lowerLoad(lowering, branch),
      );
    case 'sequence':
    case 'bind':
      return lowerLoad(lowering, lowerPrelude(lowering, source));
    default:
      return loadFrom(lowering, lowerAddress(lowering, source), source);
  }
}

/** Runs all of a `sequence` or `bind` but the part that gives its result, and gives that part. */
export function lowerPrelude(lowering: Lowering, expr: ExprOf<'sequence'> | ExprOf<'bind'>): Expr {
  if (expr.kind === 'bind') {
    lowering.operands.set(expr.placeholder, lowerValue(lowering, expr.value));
    return expr.body;
  }
  for (let index = 0; index < expr.operands.length - 1; index++) lowerEffect(lowering, expr.operands[index]);
  return expr.operands.at(-1) ?? { kind: 'unknown', type: expr.type, category: 'value', at: expr.at };
}

function lowerBinary(lowering: Lowering, outermost: ExprOf<'binary'>): Ir.Operand {
  const { builder, types } = lowering;
  const spine = [outermost];
  for (let { left } = outermost; left.kind === 'binary'; left = left.left) spine.push(left);
  let value = lowerValue(lowering, spine[spine.length - 1].left);
  for (const expr of spine.reverse()) {
    const { operator } = expr;
    const right = lowerValue(lowering, expr.right);
    const at = operator === 'div' || operator === 'rem' ? builder.notedPlace(expr.at) : builder.place(expr.at);
    value = builder.produce({
      op: 'binary',
      at,
      to: builder.register(),
      operator,
      type: types.scalarOf(expr.left.type),
      left: value,
      right,
      isExact: expr.isExact,
    });
    if (expr !== outermost) lowering.mark(expressionName(expr), expr.at, value);
  }
  return value;
}

function lowerConversion(lowering: Lowering, { operand, type, at, isExplicit }: ExprOf<'convert'>): Ir.Operand {
  const { builder, types } = lowering;
  if (type.kind === 'void') {
    lowerEffect(lowering, operand);
    return UNKNOWN_OPERAND;
  }
  const value = lowerValue(lowering, operand);
  const from = types.scalarOf(operand.type);
  const nullability = isExplicit ? nullabilityOf(type) : undefined;
  if (!nullability) return convertOperand(lowering, value, from, types.scalarOf(type), at);
  return builder.produce({
    op: 'convert',
    at: builder.place(at),
    to: builder.register(),
    from,
    type: 'ptr',
    value,
    nullability,
  });
}

function computeValue(lowering: Lowering, expr: Expr): Ir.Operand {
  const { builder, types } = lowering;
  switch (expr.kind) {
    case 'load':
      return lowerLoad(lowering, expr.source);
    case 'placeholder':
      return lowering.operands.get(expr) ?? UNKNOWN_OPERAND;
    case 'address':
      return lowerAddress(lowering, expr.target);
    case 'offset': {
      const base = lowerValue(lowering, expr.pointer);
      const index = lowerValue(lowering, expr.index);
      const offset: Ir.Index = {
        op: 'index',
        at: builder.place(expr.at),
        to: builder.register(),
        base,
        index,
        scale: expr.scale,
      };
      return builder.produce(expr.length === undefined ? offset : { ...offset, length: expr.length });
    }
    case 'convert':
      return lowerConversion(lowering, expr);
    case 'unary': {
      const { operator } = expr;
      const value = lowerValue(lowering, expr.operand);
      return builder.produce({
        op: 'unary',
        at: builder.place(expr.at),
        to: builder.register(),
        operator,
        type: types.scalarOf(expr.type),
        value,
      });
    }
    case 'binary':
      return lowerBinary(lowering, expr);
    case 'compare':
    case 'not': {
      const first = expr.kind === 'not' ? expr.operand : expr.left;
      const left = lowerValue(lowering, first);
      const right = expr.kind === 'not' ? ZERO : lowerValue(lowering, expr.right);
      const operator = expr.kind === 'not' ? 'eq' : expr.operator;
      return builder.produce({
        op: 'compare',
        at: builder.place(expr.at),
        to: builder.register(),
        operator,
        type: types.scalarOf(first.type),
        left,
        right,
      });
    }
    case 'logical':
      return lowerTruthValue(lowering, expr);
    case 'conditional':
      return lowerChoice(lowering, expr, types.scalarOf(expr.type), (branch) => lowerValue(lowering, branch));
    case 'sequence':
    case 'bind':
      return lowerValue(lowering, lowerPrelude(lowering, expr));
    case 'assign':
      return lowerAssignment(lowering, expr, 'value');
    case 'call':
      return lowerCall(lowering, expr);
    case 'statements': {
      const { result } = expr;
      return lowerBlock(lowering, expr.block, () => (result ? lowerValue(lowering, result) : UNKNOWN_OPERAND));
    }
    case 'vaArg': {
      const list = lowerValue(lowering, expr.list);
      return builder.produce({
        op: 'vaArg',
        at: builder.place(expr.at),
        to: builder.register(),
        type: types.scalarOf(expr.type),
        list,
      });
    }
    case 'initialise':
    case 'repeat':
    case 'vaStart':
    case 'throw':
    case 'trap':
      lowerEffect(lowering, expr);
      return UNKNOWN_OPERAND;
    default:
      return constantOperand(expr);
  }
}

export function lowerValue(lowering: Lowering, expr: Expr): Ir.Operand {
  const value = computeValue(lowering, expr);
  if (lowering.wantsMarks && expr.type.kind !== 'void' && expr.kind !== 'placeholder' && expr.kind !== 'bind') {
    lowering.mark(expressionName(expr), expr.at, value);
  }
  return value;
}

function lowerTemporary(lowering: Lowering, { variable, value, cleanup, isExtended }: ExprOf<'temporary'>): Ir.Operand {
  const isStatic = isExtended && lowering.initialisesGlobal;
  if (isStatic) lowering.references.useTemporary(variable);
  const address = lowering.addressOf(variable);
  lowerInto(lowering, value, address);
  if (cleanup && !isStatic) lowering.cleanups.push(cleanup, !isExtended);
  return address;
}

export function lowerAddress(lowering: Lowering, expr: Expr): Ir.Operand {
  if (expr.category === 'value') {
    const address = lowering.allocate('', expr.type);
    lowerInto(lowering, expr, address);
    return address;
  }
  switch (expr.kind) {
    case 'variable':
      return lowering.addressOf(expr.variable);
    case 'function':
      return { kind: 'function', symbol: lowering.references.useFunction(expr.entity) };
    case 'deref':
      return lowerValue(lowering, expr.pointer);
    case 'member':
      return memberAddress(lowering, lowerAddress(lowering, expr.object), expr.field, expr.at);
    case 'temporary':
      return lowerTemporary(lowering, expr);
    case 'assign':
      return lowerAssignment(lowering, expr, 'address');
    case 'conditional':
      return lowerChoice(lowering, expr, 'ptr', (branch) => lowerAddress(lowering, branch));
    case 'sequence':
    case 'bind':
      return lowerAddress(lowering, lowerPrelude(lowering, expr));
    default:
      return computeValue(lowering, expr);
  }
}

export function lowerEffect(lowering: Lowering, expr: Expr): void {
  const { builder } = lowering;
  switch (expr.kind) {
    case 'assign':
      return void lowerAssignment(lowering, expr, 'effect');
    case 'initialise':
      return lowerInto(lowering, expr.value, lowerAddress(lowering, expr.target), expr.target);
    case 'conditional':
      return void lowerChoice(lowering, expr, undefined, (branch) => void lowerEffect(lowering, branch));
    case 'sequence':
    case 'bind':
      return lowerEffect(lowering, lowerPrelude(lowering, expr));
    case 'repeat':
      return lowerRepeat(lowering, expr);
    case 'vaStart':
      return builder.emit({ op: 'vaStart', at: builder.place(expr.at), list: lowerValue(lowering, expr.list) });
    case 'throw': {
      const exception = expr.exception && { address: lowerValue(lowering, expr.exception), types: expr.types };
      return builder.terminate({
        op: 'throw',
        at: builder.place(expr.at),
        exception,
        unwind: lowering.cleanups.landing(expr.at),
      });
    }
    case 'trap':
      return builder.terminate({ op: 'unreachable', at: builder.place(expr.at) });
    case 'variable':
    case 'function':
      return;
    default: {
      const isScalar = !isAggregate(expr.type) && expr.type.kind !== 'function';
      if (isScalar && expr.category === 'value') lowerValue(lowering, expr);
      else if (isScalar && expr.type.kind !== 'void' && !lowering.unit.isCpp) lowerLoad(lowering, expr);
      else lowerAddress(lowering, expr);
    }
  }
}
