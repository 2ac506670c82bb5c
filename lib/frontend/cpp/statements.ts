import { address, deref, integer, placeholder, unknown, variableValue } from '../check/build.js';
import { conditionOf, discarded, valueOf } from '../check/conversions.js';
import { describeDeclarator } from '../check/declarations.js';
import { resolveDeclarator, resolveSpecifiers } from '../check/declarators.js';
import { Variable } from '../check/entities.js';
import { checkExpression } from '../check/expressions.js';
import { initialValue } from '../check/initialisers.js';
import { binaryOperation, increment, prefixOperation } from '../check/operators.js';
import type { Scope } from '../check/scope.js';
import { checkBranch, checkStatement, contextOf, inBlock } from '../check/statements.js';
import type { CatchClause, Expr, Stmt } from '../check/tree.js';
import { declareLocal, initialiseVariable, localStatements } from '../check/variables.js';
import type * as Ast from '../parse/ast.js';
import type { Range } from '../parse/token-list.js';
import { decayed, pointerTo, referenceTo, type Type, VOID_POINTER, withoutReference } from '../types/type.js';
import { approximate } from './approximation.js';
import { NO_OVERLOADS, withAssociated } from './argument-lookup.js';
import { callMethod, callOverloads } from './calls.js';
import { deduceVariableType, isDeduced } from './deduction.js';
import { exceptionName } from './new-delete.js';
import { AUTO } from './qualifiers.js';

/** Also settles the result type of a function that was declared with `auto`. */
export function returnedValue(scope: Scope, value: Expr): Expr {
  const { entity } = contextOf(scope, value.at);
  if (isDeduced(entity.type.result))
    entity.type = { ...entity.type, result: deduceVariableType(scope, entity.type.result, [value], value.at) };
  const { result } = entity.type;
  if (result.kind === 'void') return discarded(value);
  const isLocal =
    value.kind === 'variable' &&
    value.variable.symbol === '' &&
    value.type.kind === 'record' &&
    result.kind === 'record';
  return initialValue(scope, result, isLocal ? { ...value, category: 'xvalue' } : value);
}

function hiddenVariable(scope: Scope, type: Type, value: Expr, into: Stmt[]): Expr {
  const variable = new Variable('', type, value.at);
  initialiseVariable(scope, variable, { isDirect: false, values: [value] });
  into.push(...localStatements(scope, variable));
  return variableValue(variable);
}

function declareFrom(
  scope: Scope,
  specifiers: Ast.Specifiers,
  declarator: Ast.Declarator,
  valueFor: (type: Type) => Expr,
): Stmt[] {
  const declared = resolveDeclarator(scope, resolveSpecifiers(scope, specifiers), declarator);
  return declareLocal(scope, describeDeclarator(specifiers, declarator, declared), {
    isDirect: false,
    values: [valueFor(declared.type)],
  });
}

function boundOf(scope: Scope, range: Expr, text: 'begin' | 'end', at: number): Expr {
  const { type } = range;
  if (type.kind === 'array') {
    const length = type.count ?? integer(type.length ?? 0, scope.unit.types.size, at);
    return text === 'begin' ? address(range, decayed(type)) : binaryOperation(scope, '+', range, length, at);
  }
  return (
    callMethod(scope, range, text, [], at) ??
    callOverloads(scope, { overloads: withAssociated(NO_OVERLOADS, text, [range]), name: { text, at }, at }, [range])
  );
}

export function checkRangeFor(outer: Scope, syntax: Ast.StatementOf<'rangeFor'>): Stmt {
  const { at, variable } = syntax;
  return inBlock(outer, at, at, (scope, into) => {
    if (syntax.initial) checkStatement(scope, syntax.initial, into);
    const range = hiddenVariable(scope, referenceTo(AUTO, true), checkExpression(scope, syntax.range), into);
    let condition = unknown(scope.unit.types.bool, at);
    let step: Expr | undefined;
    let element: Expr;
    if (range.type.kind === 'unknown')
      element = approximate(scope, { name: 'operator*', at, operands: [valueOf(scope, range)] });
    else {
      const [position, end] = (['begin', 'end'] as const).map((text) =>
        hiddenVariable(scope, AUTO, boundOf(scope, range, text, range.at), into),
      );
      condition = conditionOf(scope, binaryOperation(scope, '!=', position, end, at));
      step = increment(scope, '++', position, false, at);
      element = prefixOperation(scope, '*', position, range.at);
    }
    const body = inBlock(scope, at, at, (inner, round) => {
      round.push(
        ...declareFrom(inner, variable.specifiers, variable.declarators[0], () => element),
        checkBranch(inner, syntax.body),
      );
    });
    into.push({ kind: 'loop', at, syntax: 'ForStmt', condition, step, body });
  });
}

function checkHandler(outer: Scope, { at, parameter, body: syntax }: Ast.Handler): CatchClause {
  let exception = placeholder(VOID_POINTER, at);
  let typeName: string | undefined;
  const caught = (declared: Type): Expr => {
    const type = withoutReference(declared);
    typeName = exceptionName(type);
    exception = placeholder(pointerTo(type), at);
    return deref(exception);
  };
  const body = inBlock(outer, at, at, (scope, into) => {
    if (parameter) into.push(...declareFrom(scope, parameter.specifiers, parameter.declarator, caught));
    into.push(checkBranch(scope, syntax));
  });
  return { typeName, exception, body };
}

export function checkTry(scope: Scope, { at, body, handlers }: Ast.StatementOf<'try'>): Stmt {
  return {
    kind: 'try',
    at,
    body: checkBranch(scope, body),
    handlers: handlers.map((handler) => checkHandler(scope, handler)),
  };
}

/** `range` starts at the brace of the body, since member initialisers may stand between that and `try`. */
export function checkFunctionTryBlock(scope: Scope, range: Range): Stmt {
  return checkBranch(scope, scope.unit.parser.statement(range, scope, 'try'));
}
