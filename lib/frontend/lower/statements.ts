import type * as Ir from '../../ir/instructions.js';
import { statementName } from '../check/node-names.js';
import { sizeExpression } from '../check/operators.js';
import type { Expr, Label, Stmt, StmtOf } from '../check/tree.js';
import { hasVariableSize, isAggregate } from '../types/type.js';
import { lowerInto } from './aggregates.js';
import { type Branches, lowerCondition } from './conditions.js';
import { type Destination, integerLiteral, type Lowering } from './lowering.js';
import { lowerEffect, lowerValue } from './values.js';

/** `finish` runs before the block's cleanups do. */
export function lowerBlock<Result>(lowering: Lowering, block: StmtOf<'block'>, finish: () => Result): Result {
  const { cleanups, blocks } = lowering;
  const { depth, conditionalDepth } = cleanups;
  cleanups.conditionalDepth = 0;
  blocks.push({ block, depth });
  for (const statement of block.body) lowerStatement(lowering, statement);
  const result = finish();
  blocks.pop();
  cleanups.popDownTo(depth);
  cleanups.conditionalDepth = conditionalDepth;
  return result;
}

function lowerFullValue(lowering: Lowering, expr: Expr): Ir.Operand {
  return lowering.cleanups.inFullExpression(() => lowerValue(lowering, expr));
}

function lowerFullEffect(lowering: Lowering, expr: Expr): void {
  lowering.cleanups.inFullExpression(() => lowerEffect(lowering, expr));
}

function lowerFullCondition(lowering: Lowering, condition: Expr, branches: Branches): void {
  if (!lowering.unit.isCpp) return lowerCondition(lowering, condition, branches);
  const { builder } = lowering;
  const inner = { ...branches, whenTrue: builder.block(), whenFalse: builder.block() };
  lowering.cleanups.inFullExpression(
    () => lowerCondition(lowering, condition, inner),
    (destroyTemporaries) => {
      for (const side of ['whenTrue', 'whenFalse'] as const) {
        builder.enter(inner[side], condition.at);
        destroyTemporaries();
        builder.jump(branches[side], condition.at);
      }
    },
  );
}

function lowerDeclaration(lowering: Lowering, { variable, value, at }: StmtOf<'declare'>): void {
  const { builder, types, unit } = lowering;
  const { type, name } = variable;
  if (type.kind === 'array' && hasVariableSize(type)) {
    const count = type.count
      ? lowerValue(lowering, type.count)
      : ({ kind: 'integer', value: type.length ?? 0 } as const);
    const elementSize = lowerValue(
      lowering,
      sizeExpression(
        unit.global,
        types.sizeOf(type.element) || hasVariableSize(type.element) ? type.element : types.size,
        at,
      ),
    );
    lowering.operands.set(
      variable,
      builder.produce({ op: 'stackArray', at: builder.place(at), to: builder.register(), name, count, elementSize }),
    );
  }
  const address = lowering.addressOf(variable);
  if (value) lowering.cleanups.inFullExpression(() => lowerInto(lowering, value, address, { type: value.type, at }));
}

function lowerIf(lowering: Lowering, first: StmtOf<'if'>): void {
  const { builder } = lowering;
  const end = builder.block();
  let statement: Stmt | undefined = first;
  while (statement?.kind === 'if') {
    const branches = {
      whenTrue: builder.block(),
      whenFalse: builder.block(),
      syntax: statement.syntax ?? 'IfStmt',
    } as const;
    lowerFullCondition(lowering, statement.condition, branches);
    builder.enter(branches.whenTrue, statement.at);
    lowerStatement(lowering, statement.whenTrue);
    builder.jump(end, statement.at);
    builder.enter(branches.whenFalse, statement.at);
    statement = statement.whenFalse;
    if (statement?.kind === 'if') lowering.mark('IfStmt', statement.at);
  }
  if (statement) lowerStatement(lowering, statement);
  builder.enter(end, first.at);
}

function lowerLoop(lowering: Lowering, { syntax, condition, step, body, at }: StmtOf<'loop'>): void {
  const { builder, breaks, continues } = lowering;
  const { depth } = lowering.cleanups;
  const [test, whenTrue, next, whenFalse] = [builder.block(), builder.block(), builder.block(), builder.block()];
  const lowerTest = (): void => {
    builder.enter(test, at);
    if (condition) lowerFullCondition(lowering, condition, { whenTrue, whenFalse, syntax });
  };
  if (syntax !== 'DoStmt') lowerTest();
  builder.enter(whenTrue, at);
  breaks.push({ block: whenFalse, depth });
  continues.push({ block: next, depth });
  lowerStatement(lowering, body);
  breaks.pop();
  continues.pop();
  builder.enter(next, at);
  if (step) lowerFullEffect(lowering, step);
  if (syntax === 'DoStmt') lowerTest();
  else builder.jump(test, at);
  builder.enter(whenFalse, at);
}

function lowerSwitch(lowering: Lowering, { value, labels, body, at }: StmtOf<'switch'>): void {
  const { builder, breaks } = lowering;
  const end = builder.block();
  const target = (label = labels.find(({ values }) => !values)): Ir.BlockId =>
    label ? lowering.destination(label).block : end;
  if (value.kind === 'integer') {
    builder.jump(
      target(labels.find(({ values }) => values && values.low <= value.value && value.value <= values.high)),
      at,
    );
  } else {
    const cases = labels.flatMap((label) =>
      label.values
        ? [{ low: integerLiteral(label.values.low), high: integerLiteral(label.values.high), target: target(label) }]
        : [],
    );
    builder.terminate({
      op: 'switch',
      value: lowerFullValue(lowering, value),
      at: builder.place(at),
      cases,
      otherwise: target(),
    });
  }
  breaks.push({ block: end, depth: lowering.cleanups.depth });
  lowerStatement(lowering, body);
  breaks.pop();
  builder.enter(end, at);
}

function leave(lowering: Lowering, destination: Destination | undefined, at: number): void {
  if (!destination) return;
  lowering.cleanups.runDownTo(destination.depth ?? lowering.cleanups.depth);
  lowering.builder.jump(destination.block, at);
}

function lowerGoto(lowering: Lowering, label: Label, at: number): void {
  const { block, depth } = lowering.destination(label);
  // A jump forwards ends the blocks that do not hold the label.
  const left =
    lowering.cleanups.depth === 0
      ? undefined
      : lowering.blocks.find((open) => label.blocks?.includes(open.block) === false);
  leave(lowering, { block, depth: depth ?? left?.depth }, at);
}

/** All go through one switch: an interpreter with a `goto *` in each of its cases is then one loop, and not hundreds. */
function lowerComputedGoto(lowering: Lowering, { target, at }: StmtOf<'computedGoto'>): void {
  const { builder } = lowering;
  const isFirst = !lowering.dispatch;
  const { block, address } = (lowering.dispatch ??= { block: builder.block(), address: builder.register() });
  builder.emit({
    op: 'move',
    at: builder.place(at),
    to: address,
    type: 'ptr',
    value: lowerFullValue(lowering, target),
  });
  builder.jump(block, at);
  if (!isFirst) return;
  const cases = lowering.addressedLabels.map((label) => ({
    low: label.address,
    high: label.address,
    target: lowering.destination(label).block,
  }));
  builder.enter(block, at);
  builder.terminate({ op: 'switch', value: address, at: builder.place(at), cases, otherwise: builder.block() });
}

function lowerReturn(lowering: Lowering, { value: expr, at }: StmtOf<'return'>): void {
  const { builder, cleanups, result } = lowering;
  let value: Ir.Operand | undefined;
  if (expr && result !== undefined) cleanups.inFullExpression(() => lowerInto(lowering, expr, result));
  else if (expr && (expr.type.kind === 'void' || isAggregate(expr.type))) lowerFullEffect(lowering, expr);
  else if (expr) value = lowerFullValue(lowering, expr);
  cleanups.runDownTo(0);
  builder.terminate({ op: 'return', at: builder.place(at), value });
}

function lowerTry(lowering: Lowering, { body, handlers, at }: StmtOf<'try'>): void {
  const { builder, cleanups } = lowering;
  const { depth } = cleanups;
  const [dispatch, end] = [builder.block(), builder.block()];
  cleanups.pushTry(dispatch);
  lowerStatement(lowering, body);
  cleanups.popDownTo(depth);
  builder.jump(end, at);
  builder.enter(dispatch, at);
  for (const { typeName, exception, body: handler } of handlers) {
    const place = builder.place(handler.at);
    const condition = builder.produce({ op: 'caught', at: place, to: builder.register(), typeName });
    const [whenTrue, whenFalse] = [builder.block(), builder.block()];
    if (typeName !== undefined)
      builder.terminate({ op: 'branch', at: place, condition, whenTrue, whenFalse, syntax: 'IfStmt' });
    builder.enter(whenTrue, at);
    lowering.operands.set(exception, condition);
    lowerStatement(lowering, handler);
    builder.jump(end, at);
    builder.enter(whenFalse, at);
  }
  builder.terminate({ op: 'throw', at: builder.place(at), unwind: cleanups.landing(at) });
  builder.enter(end, at);
}

function lowerStatement(lowering: Lowering, statement: Stmt): void {
  const { builder } = lowering;
  const { at } = statement;
  if (statement.kind === 'case' || statement.kind === 'label') {
    const destination = lowering.destination(statement.label);
    destination.depth = lowering.cleanups.depth;
    builder.enter(destination.block, at);
  }
  if (lowering.wantsMarks && statement.kind !== 'block' && statement.kind !== 'defer')
    lowering.mark(statementName(statement), at);
  switch (statement.kind) {
    case 'expression':
      return lowerFullEffect(lowering, statement.value);
    case 'block':
      lowerBlock(lowering, statement, () => undefined);
      return statement.isImplicit ? undefined : lowering.mark('ScopeEnd', statement.end);
    case 'declare':
      return lowerDeclaration(lowering, statement);
    case 'defer':
      return lowering.cleanups.push(statement.cleanup);
    case 'if':
      return lowerIf(lowering, statement);
    case 'loop':
      return lowerLoop(lowering, statement);
    case 'switch':
      return lowerSwitch(lowering, statement);
    case 'case':
    case 'label':
      return;
    case 'goto':
      return lowerGoto(lowering, statement.label, at);
    case 'computedGoto':
      return lowerComputedGoto(lowering, statement);
    case 'break':
      return leave(lowering, lowering.breaks.at(-1), at);
    case 'continue':
      return leave(lowering, lowering.continues.at(-1), at);
    case 'return':
      return lowerReturn(lowering, statement);
    case 'try':
      return lowerTry(lowering, statement);
  }
}
