// Clang's names for the nodes of the typed tree.
import type { Expr, Stmt } from './tree.js';

const EXPRESSIONS: Readonly<Record<Expr['kind'], string>> = {
  integer: 'IntegerLiteral',
  float: 'FloatingLiteral',
  string: 'StringLiteral',
  variable: 'DeclRefExpr',
  function: 'DeclRefExpr',
  placeholder: 'OpaqueValueExpr',
  unknown: 'RecoveryExpr',
  labelAddress: 'AddrLabelExpr',
  load: 'ImplicitCastExpr',
  address: 'ImplicitCastExpr',
  deref: 'UnaryOperator',
  member: 'MemberExpr',
  offset: 'BinaryOperator',
  convert: 'ImplicitCastExpr',
  unary: 'UnaryOperator',
  binary: 'BinaryOperator',
  compare: 'BinaryOperator',
  not: 'UnaryOperator',
  logical: 'BinaryOperator',
  conditional: 'ConditionalOperator',
  sequence: 'BinaryOperator',
  assign: 'BinaryOperator',
  initialise: 'BinaryOperator',
  call: 'CallExpr',
  statements: 'StmtExpr',
  aggregate: 'InitListExpr',
  temporary: 'MaterializeTemporaryExpr',
  into: 'CXXConstructExpr',
  bind: 'OpaqueValueExpr',
  repeat: 'ArrayInitLoopExpr',
  vaStart: 'CallExpr',
  vaArg: 'VAArgExpr',
  throw: 'CXXThrowExpr',
  trap: 'CallExpr',
  list: 'InitListExpr',
  overloads: 'UnresolvedLookupExpr',
};

const STATEMENTS: Readonly<Record<Stmt['kind'], string>> = {
  expression: 'Expr',
  block: 'CompoundStmt',
  declare: 'DeclStmt',
  defer: 'DeclStmt',
  if: 'IfStmt',
  loop: 'ForStmt',
  switch: 'SwitchStmt',
  case: 'CaseStmt',
  label: 'LabelStmt',
  goto: 'GotoStmt',
  computedGoto: 'IndirectGotoStmt',
  break: 'BreakStmt',
  continue: 'ContinueStmt',
  return: 'ReturnStmt',
  try: 'CXXTryStmt',
};

export function expressionName(expr: Expr): string {
  if (expr.written) return expr.written;
  if (expr.kind === 'convert' && expr.isExplicit) return 'CStyleCastExpr';
  if (expr.kind === 'assign' && expr.previous) return 'CompoundAssignOperator';
  if (expr.kind === 'bind') return expressionName(expr.body);
  // Reading a variable is not written, so it goes by the name of what is read.
  return expr.kind === 'load' ? expressionName(expr.source) : EXPRESSIONS[expr.kind];
}

export function statementName(statement: Stmt): string {
  if (statement.kind === 'expression') return expressionName(statement.value);
  if (statement.kind === 'case' && !statement.label.values) return 'DefaultStmt';
  return statement.kind === 'loop' ? statement.syntax : STATEMENTS[statement.kind];
}

function leftOperand(expr: Expr): Expr | undefined {
  switch (expr.kind) {
    case 'binary':
    case 'compare':
      return expr.left;
    case 'offset':
      return expr.pointer;
    case 'convert':
      return expr.operand;
    case 'logical':
    case 'sequence':
      return expr.operands.at(0);
    case 'conditional':
      return expr.condition;
    case 'assign':
      return expr.target;
    case 'load':
      return expr.source;
    case 'temporary':
      return expr.value;
    case 'bind':
      return expr.body;
    default:
      return undefined;
  }
}

/** The first token of an expression, whose own place is that of its operator. */
export function startOf(expr: Expr): number {
  let start = expr.at;
  for (let left = leftOperand(expr); left; left = leftOperand(left)) start = Math.min(start, left.at || start);
  return start;
}
