// Lowers the expressions that branch.
import type * as Ir from '../../ir/instructions.js';
import { truthOf } from '../check/arithmetic.js';
import type { Expr, ExprOf } from '../check/tree.js';
import { isBool } from '../types/type.js';
import { type Lowering, ONE, UNKNOWN_OPERAND, ZERO } from './lowering.js';
import { lowerEffect, lowerPrelude, lowerValue } from './values.js';

export interface Branches {
  readonly whenTrue: Ir.BlockId;
  readonly whenFalse: Ir.BlockId;
  readonly syntax: Ir.BranchSyntax;
}

/** Whether a conversion leaves zero, and only zero, as zero. */
function keepsTruth({ types }: Lowering, { operand, type }: ExprOf<'convert'>): boolean {
  if (operand.type.kind === 'float' || type.kind === 'float') return false;
  return (
    isBool(type) ||
    types.roomFor(type) >= types.roomFor(operand.type) ||
    ['compare', 'not', 'logical'].includes(operand.kind)
  );
}

function lowerLogical(lowering: Lowering, { operator, operands }: ExprOf<'logical'>, branches: Branches): void {
  const { builder, cleanups } = lowering;
  const { conditionalDepth } = cleanups;
  // Each operand of a loop's condition may leave the loop.
  const syntax = branches.syntax.endsWith('Stmt') && branches.syntax !== 'IfStmt' ? branches.syntax : 'BinaryOperator';
  for (const operand of operands.slice(0, -1)) {
    const next = builder.block();
    lowerCondition(
      lowering,
      operand,
      operator === '&&' ? { ...branches, whenTrue: next, syntax } : { ...branches, whenFalse: next, syntax },
    );
    builder.enter(next, operand.at);
    cleanups.conditionalDepth = conditionalDepth + 1;
  }
  lowerCondition(lowering, operands[operands.length - 1], branches);
  cleanups.conditionalDepth = conditionalDepth;
}

export function lowerCondition(lowering: Lowering, expr: Expr, branches: Branches): void {
  const { builder } = lowering;
  const { whenTrue, whenFalse, syntax } = branches;
  const truth = truthOf(expr);
  if (truth !== undefined) builder.jump(truth ? whenTrue : whenFalse, expr.at);
  else if (expr.kind === 'not')
    lowerCondition(lowering, expr.operand, { whenTrue: whenFalse, whenFalse: whenTrue, syntax });
  else if (expr.kind === 'logical') lowerLogical(lowering, expr, branches);
  else if (expr.kind === 'convert' && keepsTruth(lowering, expr)) lowerCondition(lowering, expr.operand, branches);
  else if (expr.kind === 'sequence' || expr.kind === 'bind')
    lowerCondition(lowering, lowerPrelude(lowering, expr), branches);
  else if (expr.kind === 'conditional')
    lowerChoice(lowering, expr, undefined, (branch) => void lowerCondition(lowering, branch, branches));
  else {
    const condition = lowerValue(lowering, expr);
    builder.terminate({ op: 'branch', at: builder.place(expr.at), condition, whenTrue, whenFalse, syntax });
  }
}

/** With a `type`, gives what the branch that ran gave. */
export function lowerChoice(
  lowering: Lowering,
  expr: ExprOf<'conditional'>,
  type: Ir.ScalarType | undefined,
  lowerBranch: (branch: Expr) => Ir.Operand | undefined,
): Ir.Operand {
  const { builder, cleanups } = lowering;
  const branches = { whenTrue: builder.block(), whenFalse: builder.block(), syntax: 'ConditionalOperator' } as const;
  const end = builder.block();
  const to = type && builder.register();
  lowerCondition(lowering, expr.condition, branches);
  cleanups.conditionalDepth++;
  for (const side of ['whenTrue', 'whenFalse'] as const) {
    builder.enter(branches[side], expr.at);
    const value = lowerBranch(expr[side]) ?? UNKNOWN_OPERAND;
    if (type && to !== undefined) builder.emit({ op: 'move', at: builder.place(expr.at), to, type, value });
    builder.jump(end, expr.at);
  }
  cleanups.conditionalDepth--;
  builder.enter(end, expr.at);
  return to ?? UNKNOWN_OPERAND;
}

export function lowerTruthValue(lowering: Lowering, expr: Expr): Ir.Operand {
  const { builder } = lowering;
  const branches = { whenTrue: builder.block(), whenFalse: builder.block(), syntax: 'BinaryOperator' } as const;
  const end = builder.block();
  const to = builder.register();
  lowerCondition(lowering, expr, branches);
  for (const side of ['whenTrue', 'whenFalse'] as const) {
    builder.enter(branches[side], expr.at);
    builder.emit({
      op: 'move',
      at: builder.place(expr.at),
      to,
      type: lowering.types.scalarOf(expr.type),
      value: side === 'whenTrue' ? ONE : ZERO,
    });
    builder.jump(end, expr.at);
  }
  builder.enter(end, expr.at);
  return to;
}

export function lowerRepeat(lowering: Lowering, { counter, count, body, at: token }: ExprOf<'repeat'>): void {
  const { builder } = lowering;
  const at = builder.place(token);
  const type = lowering.types.scalarOf(counter.type);
  const limit = lowerValue(lowering, count);
  const index = builder.produce({ op: 'move', at, to: builder.register(), type, value: ZERO });
  const [head, whenTrue, whenFalse] = [builder.block(), builder.block(), builder.block()];
  builder.enter(head, token);
  const condition = builder.produce({
    op: 'compare',
    at,
    to: builder.register(),
    operator: 'lt',
    type,
    left: index,
    right: limit,
  });
  builder.terminate({ op: 'branch', at, condition, whenTrue, whenFalse, syntax: 'ForStmt' });
  builder.enter(whenTrue, token);
  lowering.operands.set(counter, index);
  lowering.cleanups.inFullExpression(() => lowerEffect(lowering, body));
  builder.emit({ op: 'binary', at, to: index, operator: 'add', type, left: index, right: ONE });
  builder.jump(head, token);
  builder.enter(whenFalse, token);
}
