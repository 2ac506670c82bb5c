import { checkCast, checkFunctionalCast } from '../cpp/casts.js';
import { checkLambda } from '../cpp/lambdas.js';
import { checkCppName, memberPointerAccess, thisValue } from '../cpp/member-access.js';
import { checkDelete, checkNew, checkThrow } from '../cpp/new-delete.js';
import { userDefinedLiteral } from '../cpp/operators.js';
import { checkFold, expandExpression } from '../cpp/packs.js';
import type * as Ast from '../parse/ast.js';
import { SourceError } from '../parse/source-error.js';
import type { Range } from '../parse/token-list.js';
import { NULL_TYPE, UNKNOWN, VOID, VOID_POINTER } from '../types/type.js';
import { functionValue, integer, temporary, variableValue } from './build.js';
import { checkCall } from './calls.js';
import { evaluateInteger } from './constants.js';
import { forceConversion } from './conversions.js';
import { resolveTypedName, resolveTypeRange } from './declarators.js';
import { Variable } from './entities.js';
import { initialValue } from './initialisers.js';
import { characterLiteral, type Literal, numberLiteral, stringLiteral, stringOf } from './literals.js';
import { lookUp } from './lookup.js';
import { checkMember } from './members.js';
import {
  assignment,
  binaryOperation,
  conditionalOperation,
  increment,
  prefixOperation,
  sizeExpression,
  subscript,
} from './operators.js';
import type { Scope } from './scope.js';
import { checkSpecialForm } from './special-forms.js';
import { checkStatementExpression, labelNamed } from './statements.js';
import type { Designation, Expr, ListItem } from './tree.js';

const FUNCTION_NAMES: ReadonlySet<string> = new Set(['__func__', '__FUNCTION__', '__PRETTY_FUNCTION__']);
const ASSUMED_CONSTANTS: ReadonlyMap<string, number> = new Map(
  Object.entries({ NULL: 0, true: 1, false: 0, TRUE: 1, FALSE: 0 }),
);

export function checkRange(scope: Scope, range: Range): Expr {
  return checkExpression(scope, scope.unit.parser.expression(range, scope));
}

/** Also expands packs. */
export function checkExpressions(scope: Scope, expressions: readonly Ast.Expression[]): Expr[] {
  const checked: Expr[] = [];
  for (const expression of expressions) {
    if (expression.kind === 'expansion') checked.push(...expandExpression(scope, expression));
    else checked.push(checkExpression(scope, expression));
  }
  return checked;
}

function checkDesignator(scope: Scope, designator: Ast.Designator): Designation {
  if (designator.kind === 'field') return { name: designator.name };
  const index = (expression: Ast.Expression): number =>
    Number(evaluateInteger(scope, checkExpression(scope, expression)) ?? 0);
  const first = index(designator.first);
  return { first, last: designator.last ? index(designator.last) : first };
}

export function checkBraces(scope: Scope, range: Range): Expr & { kind: 'list' } {
  const items: ListItem[] = [];
  for (const { designators, value } of scope.unit.parser.elements(range, scope)) {
    if (value.kind === 'expansion')
      items.push(...expandExpression(scope, value).map((element) => ({ value: element })));
    else {
      const designations = designators?.map((designator) => checkDesignator(scope, designator));
      items.push({ designations, value: checkExpression(scope, value) });
    }
  }
  return { kind: 'list', type: VOID, category: 'value', at: range.start - 1, items };
}

/** An identifier that nothing declares: likely a macro or a variable from a missing header. */
export function undeclaredValue(scope: Scope, name: string, at: number): Expr {
  const { unit } = scope;
  if (FUNCTION_NAMES.has(name)) return stringOf(unit, scope.function?.entity.plainName ?? '', at);
  const assumed = ASSUMED_CONSTANTS.get(name);
  if (assumed !== undefined) return integer(assumed, name === 'NULL' ? NULL_TYPE : unit.types.int, at);
  unit.failIfProbing(at, `'${name}' is not declared`);
  const known = unit.builtins.names?.get(name) ?? unit.library(name)?.own(name);
  if (known?.kind === 'variable') return variableValue(known, at);
  const variable = new Variable(name, UNKNOWN, at);
  variable.symbol = name;
  variable.linkage = 'external';
  variable.isUndeclared = true;
  unit.builtins.define(name, variable);
  return variableValue(variable, at);
}

function checkName(scope: Scope, name: Ast.Name): Expr {
  if (scope.unit.isCpp) return checkCppName(scope, name);
  const entity = lookUp(scope, name.text)?.entity;
  if (entity?.kind === 'variable') return variableValue(entity, name.at);
  if (entity?.kind === 'functions') return functionValue(entity.functions[0], name.at);
  if (entity?.kind === 'constant') return { ...entity.value, at: name.at };
  return undeclaredValue(scope, name.text, name.at);
}

function withSuffix(scope: Scope, { value, suffix }: Literal): Expr {
  return suffix === '' ? value : userDefinedLiteral(scope, value, suffix);
}

function checkLiteral(scope: Scope, at: number): Expr {
  const { unit } = scope;
  const kind = unit.list.kind(at);
  if (kind === 'number') return withSuffix(scope, numberLiteral(unit, at));
  if (kind === 'character') return withSuffix(scope, characterLiteral(unit, at));
  const text = unit.list.text(at);
  if (text === 'this') return thisValue(scope, at);
  return text === 'true' || text === 'false'
    ? integer(Number(text === 'true'), unit.types.bool, at)
    : integer(0, NULL_TYPE, at);
}

function checkPrefix(scope: Scope, { operator, operand, at }: Ast.ExpressionOf<'prefix'>): Expr {
  const { types } = scope.unit;
  const isQualified = operator === '&' && operand.kind === 'name' && operand.name.qualifiers;
  const value = isQualified ? checkCppName(scope, operand.name, true) : checkExpression(scope, operand);
  if (isQualified && value.type.kind === 'memberPointer' && value.category === 'value') return value;
  if (operator === 'sizeof') return sizeExpression(scope, value.type, at);
  if (/alignof/i.test(operator)) return integer(types.alignOf(value.type), types.size, at);
  if (operator.startsWith('delete')) return checkDelete(scope, value, operator !== 'delete', at);
  return prefixOperation(scope, operator, value, at);
}

function checkCompoundLiteral(scope: Scope, { type, range }: Ast.ExpressionOf<'compoundLiteral'>): Expr {
  const value = initialValue(scope, resolveTypeRange(scope, type), checkBraces(scope, range));
  if (scope.unit.isCpp && value.type.kind !== 'array') return value;
  return { ...temporary(value), category: 'lvalue', isExtended: true, written: 'CompoundLiteralExpr' };
}

export function checkExpression(scope: Scope, expression: Ast.Expression): Expr {
  const { at } = expression;
  switch (expression.kind) {
    case 'name':
      return checkName(scope, expression.name);
    case 'literal':
      return checkLiteral(scope, at);
    case 'string':
      return withSuffix(scope, stringLiteral(scope.unit, expression.range));
    case 'braces':
      return checkBraces(scope, expression.range);
    case 'parentheses':
      return checkExpression(scope, expression.operand);
    case 'group':
      return checkRange(scope, expression.range);
    case 'chain': {
      let result = checkExpression(scope, expression.first);
      for (const { operator, right, at: operatorAt } of expression.rest) {
        const apply = operator === '.*' || operator === '->*' ? memberPointerAccess : binaryOperation;
        result = apply(scope, operator, result, checkExpression(scope, right), operatorAt);
      }
      return result;
    }
    case 'prefix':
      return checkPrefix(scope, expression);
    case 'postfix':
      return increment(scope, expression.operator, checkExpression(scope, expression.operand), true, at);
    case 'assignment': {
      const target = checkExpression(scope, expression.target);
      return assignment(scope, expression.operator, target, checkExpression(scope, expression.value), at);
    }
    case 'conditional': {
      const condition = checkExpression(scope, expression.condition);
      const whenTrue = expression.whenTrue && checkExpression(scope, expression.whenTrue);
      return conditionalOperation(scope, condition, whenTrue, checkExpression(scope, expression.whenFalse), at);
    }
    case 'call':
      return checkCall(scope, expression);
    case 'subscript':
      return subscript(scope, checkExpression(scope, expression.base), checkExpression(scope, expression.index), at);
    case 'member':
      return checkMember(scope, checkExpression(scope, expression.object), expression.isArrow, expression.name, at);
    case 'cast': {
      const type = resolveTypedName(scope, expression.type);
      const operand = checkExpression(scope, expression.operand);
      return scope.unit.isCpp
        ? checkCast(scope, 'cast', operand, type, at)
        : forceConversion(scope, operand, type, true);
    }
    case 'compoundLiteral':
      return checkCompoundLiteral(scope, expression);
    case 'statements':
      return checkStatementExpression(scope, expression.range);
    case 'special':
      return checkSpecialForm(scope, expression);
    case 'labelAddress': {
      const label = labelNamed(scope, expression.label, at);
      label.address ||= scope.function?.addressedLabels.push(label) ?? 0;
      return { kind: 'labelAddress', type: VOID_POINTER, category: 'value', at, label };
    }
    case 'type':
      return checkFunctionalCast(scope, expression, []);
    case 'lambda':
      return checkLambda(scope, expression);
    case 'new':
      return checkNew(scope, expression);
    case 'throw':
      return checkThrow(scope, expression.operand && checkExpression(scope, expression.operand), at);
    case 'fold':
      return checkFold(scope, expression);
    case 'expansion':
      throw new SourceError(at, 'a pack cannot be expanded here');
  }
}
