import { declareUsing } from '../cpp/declarations.js';
import { checkRangeFor, checkTry, returnedValue } from '../cpp/statements.js';
import type * as Ast from '../parse/ast.js';
import { findAttribute, readAttributes } from '../parse/attributes.js';
import { blockItemEnd, nestedFunctionEnd } from '../parse/block-items.js';
import { outline } from '../parse/outline.js';
import { SourceError } from '../parse/source-error.js';
import type { Range } from '../parse/token-list.js';
import { isAggregate, unqualified, VOID } from '../types/type.js';
import { implicitBlock, statement, variableValue } from './build.js';
import { evaluateInteger, evaluateRange } from './constants.js';
import { conditionOf, convert, discarded, promoted, scalarOf, valueOf } from './conversions.js';
import { declare } from './declarations.js';
import { checkExpression } from './expressions.js';
import { initialValue } from './initialisers.js';
import { hashName } from './members.js';
import { declareNestedFunction } from './nested-functions.js';
import type { FunctionContext, Scope } from './scope.js';
import type { CaseLabel, Expr, Label, Stmt, StmtOf } from './tree.js';

export function contextOf(scope: Scope, at: number): FunctionContext {
  if (!scope.function) throw new SourceError(at, 'a statement stands outside a function');
  return scope.function;
}

export function labelNamed(start: Scope, name: string, at: number): Label {
  const context = contextOf(start, at);
  for (let scope: Scope | undefined = start; scope?.function === context; scope = scope.parent) {
    const local = scope.labels?.get(name);
    if (local) return local;
  }
  const label = context.labels.get(name) ?? { name, address: 0 };
  context.labels.set(name, label);
  return label;
}

/** Handles the items that the grammar is not asked about, and says whether this was one. */
function checkDirective(scope: Scope, range: Range): boolean {
  const { list } = scope.unit;
  if (list.keyword(range.start)?.kind !== 'statement') return false;
  const text = list.text(range.start);
  if (text === 'using' || text === 'namespace') declareUsing(scope, { start: range.start, end: range.end - 1 });
  else if (text === '__label__') {
    for (const { start } of list.split({ start: range.start + 1, end: range.end })) {
      (scope.labels ??= new Map()).set(list.text(start), { name: list.text(start), address: 0 });
    }
  } else return text.endsWith('_assert');
  return true;
}

export function checkBlockItems(scope: Scope, range: Range, into: Stmt[]): void {
  const { list, parser } = scope.unit;
  for (let start = range.start; start < range.end;) {
    const item = { start, end: blockItemEnd(list, start, range.end) };
    const attributes: Ast.Attribute[] = [];
    const first = readAttributes(list, start, attributes);
    if (findAttribute(attributes, 'suppress')) scope.function?.suppressed.push(item);

    if (
      list.text(item.end - 1) === '}' &&
      list.text(first) !== '{' &&
      nestedFunctionEnd(list, first, item.end) === item.end
    ) {
      declareNestedFunction(scope, contextOf(scope, first), outline(list, item)[0]);
    } else if (list.text(first) !== ';' && !checkDirective(scope, { start: first, end: item.end })) {
      checkStatement(scope, parser.statement(item, scope), into);
    }
    start = item.end;
  }
}

/** Checks statements in a scope of their own. */
export function inBlock(
  outer: Scope,
  at: number,
  end: number,
  fill: (scope: Scope, body: Stmt[]) => void,
): Stmt & { kind: 'block' } {
  const { blocks } = contextOf(outer, at);
  const block = implicitBlock([], at, end);
  blocks.push(block);
  try {
    fill(outer.child(), block.body);
  } finally {
    blocks.pop();
  }
  return block;
}

export function checkBranch(scope: Scope, syntax: Ast.Statement): Stmt {
  if (syntax.kind === 'expression') return statement(checkExpression(scope, syntax.value));
  if (syntax.kind !== 'block')
    return inBlock(scope, syntax.at, syntax.at, (inner, body) => checkStatement(inner, syntax, body));
  const block = inBlock(scope, syntax.at, syntax.range.end, (inner, body) =>
    checkBlockItems(inner, syntax.range, body),
  );
  block.isImplicit = false;
  return block;
}

export function checkStatementExpression(scope: Scope, range: Range): Expr {
  let result: Expr | undefined;
  const block = inBlock(scope, range.start - 1, range.end, (inner, body) => {
    checkBlockItems(inner, range, body);
    const last = body.at(-1);
    if (last?.kind !== 'expression' || last.value.type.kind === 'void') return;
    body.pop();
    const value = valueOf(inner, last.value);
    result = isAggregate(value.type) ? convert(inner, value, unqualified(value.type)) : value;
  });
  return { kind: 'statements', type: result?.type ?? VOID, category: 'value', at: block.at, block, result };
}

/** Adds the statements that the condition runs first, and gives its value. */
function checkCondition(scope: Scope, { initial, value }: Ast.Condition, into: Stmt[]): Expr {
  if (initial) checkStatement(scope, initial, into);
  if (value.kind !== 'declaration') return checkExpression(scope, value);
  into.push(...declare(scope, value));
  const variable = scope.own(value.declarators[0].name?.text ?? '');
  if (variable?.kind !== 'variable') throw new SourceError(value.at, 'a condition must declare a variable');
  return variableValue(variable);
}

function withCondition(
  scope: Scope,
  condition: Ast.Condition,
  at: number,
  use: (scope: Scope, value: Expr) => Stmt,
): Stmt {
  if (!condition.initial && condition.value.kind !== 'declaration')
    return use(scope, checkExpression(scope, condition.value));
  return inBlock(scope, at, at, (inner, body) => {
    const value = checkCondition(inner, condition, body);
    body.push(use(inner, value));
  });
}

/** In a loop, since a chain of `else if` can be thousands long. */
function checkIf(scope: Scope, first: Ast.StatementOf<'if'>): Stmt {
  const chain: StmtOf<'if'>[] = [];
  let rest: Ast.Statement | undefined = first;
  for (; rest?.kind === 'if' && !rest.isConstexpr && !rest.condition.initial; rest = rest.whenFalse) {
    const { value } = rest.condition;
    if (value.kind === 'declaration') break;
    const condition = conditionOf(scope, checkExpression(scope, value));
    chain.push({ kind: 'if', at: rest.at, condition, whenTrue: checkBranch(scope, rest.whenTrue) });
  }
  if (chain.length === 0) return checkScopedIf(scope, first);
  let last = rest && checkBranch(scope, rest);
  for (const link of chain.toReversed()) last = Object.assign(link, { whenFalse: last });
  return chain[0];
}

function checkScopedIf(outer: Scope, syntax: Ast.StatementOf<'if'>): Stmt {
  const { at } = syntax;
  return withCondition(outer, syntax.condition, at, (scope, value) => {
    const condition = conditionOf(scope, value);
    const known = syntax.isConstexpr ? evaluateInteger(scope, condition) : undefined;
    if (known !== undefined)
      return checkBranch(scope, (known ? syntax.whenTrue : syntax.whenFalse) ?? { kind: 'empty', at });
    return {
      kind: 'if',
      at,
      condition,
      whenTrue: checkBranch(scope, syntax.whenTrue),
      whenFalse: syntax.whenFalse && checkBranch(scope, syntax.whenFalse),
    };
  });
}

interface LoopSyntax {
  readonly at: number;
  readonly syntax: 'WhileStmt' | 'ForStmt';
  readonly condition?: Ast.Condition;
  readonly step?: Ast.Expression;
  readonly body: Ast.Statement;
}

function checkLoop(scope: Scope, { at, syntax, condition, step, body }: LoopSyntax): Stmt {
  const round = (inner: Scope): { step?: Expr; body: Stmt } => ({
    step: step && checkExpression(inner, step),
    body: checkBranch(inner, body),
  });
  if (!condition) return { kind: 'loop', at, syntax, ...round(scope) };
  if (condition.value.kind !== 'declaration') {
    return {
      kind: 'loop',
      at,
      syntax,
      condition: conditionOf(scope, checkExpression(scope, condition.value)),
      ...round(scope),
    };
  }
  // The variable is made anew in each round, so its test moves into the body.
  let next: Expr | undefined;
  const tested = withCondition(scope, condition, at, (inner, value) => {
    const checked = round(inner);
    next = checked.step;
    return {
      kind: 'if',
      at,
      condition: conditionOf(inner, value),
      whenTrue: checked.body,
      whenFalse: { kind: 'break', at },
      syntax,
    };
  });
  return { kind: 'loop', at, syntax, step: next, body: tested };
}

function checkSwitch(outer: Scope, syntax: Ast.StatementOf<'switch'>): Stmt {
  const { at } = syntax;
  const { switches } = contextOf(outer, at);
  return withCondition(outer, syntax.condition, at, (scope, tested) => {
    const value = promoted(scope, scalarOf(scope, tested));
    const labels: CaseLabel[] = [];
    switches.push({ type: value.type, labels });
    const body = checkBranch(scope, syntax.body);
    switches.pop();
    return { kind: 'switch', at, value, labels, body };
  });
}

function checkCase(scope: Scope, { at, value }: Ast.StatementOf<'case'>): Stmt {
  const { list, types } = scope.unit;
  const owner = contextOf(scope, at).switches.at(-1);
  if (!owner) throw new SourceError(at, 'a case label stands outside a switch');
  // A constant from a missing header gets a value of its own, the same everywhere.
  const bound = (start: number, end: number): bigint =>
    types.wrap(evaluateRange(scope, { start, end }) ?? BigInt(hashName(list.spell({ start, end })) >>> 2), owner.type);
  let label: CaseLabel = {};
  if (value) {
    const dots = list.find('...', value.start, value.end);
    const low = bound(value.start, dots);
    label = { values: { low, high: dots < value.end ? bound(dots + 1, value.end) : low } };
  }
  owner.labels.push(label);
  return { kind: 'case', at, label };
}

function checkReturn(scope: Scope, { at, value: syntax }: Ast.StatementOf<'return'>): Stmt {
  if (!syntax) return { kind: 'return', at };
  const value = checkExpression(scope, syntax);
  if (scope.unit.isCpp) return { kind: 'return', at, value: returnedValue(scope, value) };
  const { result } = contextOf(scope, at).entity.type;
  return { kind: 'return', at, value: result.kind === 'void' ? discarded(value) : initialValue(scope, result, value) };
}

export function checkStatement(scope: Scope, syntax: Ast.Statement, into: Stmt[]): void {
  if (syntax.kind === 'declaration') into.push(...declare(scope, syntax));
  else if (syntax.kind === 'case' || syntax.kind === 'label') {
    if (syntax.kind === 'case') into.push(checkCase(scope, syntax));
    else {
      const label = labelNamed(scope, syntax.name, syntax.at);
      label.blocks = [...contextOf(scope, syntax.at).blocks];
      into.push({ kind: 'label', at: syntax.at, label });
    }
    checkStatement(scope, syntax.body, into);
  } else if (syntax.kind !== 'empty') {
    const checked = checkPlainStatement(scope, syntax);
    if (scope.function?.lengths.length) into.push(...scope.function.lengths.splice(0));
    into.push(checked);
  }
}

function checkPlainStatement(
  scope: Scope,
  syntax: Exclude<Ast.Statement, { kind: 'declaration' | 'case' | 'label' | 'empty' }>,
): Stmt {
  const { at } = syntax;
  switch (syntax.kind) {
    case 'block':
    case 'expression':
      return checkBranch(scope, syntax);
    case 'if':
      return checkIf(scope, syntax);
    case 'while':
      return checkLoop(scope, { ...syntax, syntax: 'WhileStmt' });
    case 'do': {
      const body = checkBranch(scope, syntax.body);
      return {
        kind: 'loop',
        at,
        syntax: 'DoStmt',
        body,
        condition: conditionOf(scope, checkExpression(scope, syntax.condition)),
      };
    }
    case 'for':
      return inBlock(scope, at, at, (inner, body) => {
        if (syntax.initial) checkStatement(inner, syntax.initial, body);
        const { condition, step } = syntax;
        const declares = condition?.kind === 'group' && inner.unit.parser.isType(condition.range, inner);
        const value = declares ? inner.unit.parser.declaration(condition.range, inner, false) : condition;
        body.push(checkLoop(inner, { at, syntax: 'ForStmt', condition: value && { value }, step, body: syntax.body }));
      });
    case 'rangeFor':
      return checkRangeFor(scope, syntax);
    case 'switch':
      return checkSwitch(scope, syntax);
    case 'goto':
      return { kind: 'goto', at, label: labelNamed(scope, syntax.label, at) };
    case 'computedGoto':
      return { kind: 'computedGoto', at, target: scalarOf(scope, checkExpression(scope, syntax.target)) };
    case 'break':
    case 'continue':
      return { kind: syntax.kind, at };
    case 'return':
      return checkReturn(scope, syntax);
    case 'try':
      return checkTry(scope, syntax);
  }
}
