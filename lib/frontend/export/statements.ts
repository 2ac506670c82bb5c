// Shows the typed tree as it was written, leaving out the steps that the language adds.
import { expressionName, statementName } from '../check/node-names.js';
import type { Expr, ExprOf, Stmt } from '../check/tree.js';
import type { UnitState } from '../check/unit-state.js';
import { sketchField, sketchFunction, sketchVariable } from './declarations.js';
import type { Sketch } from './nodes.js';

function operandsOf(expr: Expr): (Expr | undefined)[] {
  switch (expr.kind) {
    case 'load':
      return [expr.source];
    case 'address':
      return [expr.target];
    case 'deref':
      return expr.written && expr.pointer.kind === 'offset'
        ? [expr.pointer.pointer, expr.pointer.index]
        : [expr.pointer];
    case 'offset':
      return [expr.pointer, expr.index];
    case 'convert':
    case 'unary':
    case 'not':
      return [expr.operand];
    case 'binary':
    case 'compare':
      return [expr.left, expr.right];
    case 'logical':
    case 'sequence':
      return expr.operands;
    case 'conditional':
      return [expr.condition, expr.whenTrue, expr.whenFalse];
    case 'assign':
      return expr.previous ? [expr.target] : [expr.target, expr.value];
    case 'initialise':
    case 'temporary':
      return [expr.value];
    case 'aggregate':
      return expr.elements;
    case 'into':
    case 'repeat':
      return [expr.body];
    case 'bind':
      return [expr.value, expr.body];
    case 'vaStart':
    case 'vaArg':
      return [expr.list];
    case 'throw':
      return [expr.exception];
    default:
      return [];
  }
}

function referenceTo(declaration: Sketch): Pick<Sketch, 'name' | 'scope' | 'refersTo'> {
  return { name: declaration.name, scope: declaration.scope, refersTo: () => declaration };
}

export class StatementSketcher {
  constructor(private readonly unit: UnitState) {}

  private expressions(operands: readonly (Expr | undefined)[]): Sketch[] {
    return operands.flatMap((operand) => (operand ? this.expression(operand) : []));
  }

  private isImplicit(expr: Expr): boolean {
    const text = this.unit.list.text(expr.at);
    if (expr.written) return false;
    if (expr.kind === 'convert') return !expr.isExplicit;
    if (expr.kind === 'deref') return text !== '*';
    if (expr.kind === 'offset') return text !== '+' && text !== '-';
    if (expr.kind === 'sequence') return text !== ',';
    return ['load', 'address', 'temporary', 'into', 'bind', 'initialise', 'repeat', 'placeholder'].includes(expr.kind);
  }

  private operatorOf(expr: Expr): string | undefined {
    if (!expressionName(expr).endsWith('Operator') || expr.kind === 'conditional') return undefined;
    if (expr.kind !== 'assign' || !expr.isPostfix) return this.unit.list.text(expr.at);
    const step = expr.value.kind === 'convert' ? expr.value.operand : expr.value;
    return (step.kind === 'offset' ? step.scale > 0 : step.kind === 'binary' && step.operator === 'add') ? '++' : '--';
  }

  private call(expr: ExprOf<'call'>): Sketch {
    const { at, type, callee } = expr;
    const entity = callee.kind === 'address' && callee.target.kind === 'function' ? callee.target.entity : undefined;
    const common = { at, type, ...(entity && referenceTo(sketchFunction(entity))) };
    if (!entity || entity.role === 'function')
      return { ...common, kind: 'CallExpr', children: () => this.expressions([callee, ...expr.arguments]) };
    const [object, ...given] = expr.arguments;
    if (entity.role === 'constructor')
      return { ...common, kind: 'CXXConstructExpr', type: entity.owner?.type, children: () => this.expressions(given) };
    const member = {
      ...common,
      kind: 'MemberExpr',
      type: entity.type,
      operator: object.kind === 'address' && object.target.kind !== 'deref' ? '.' : '->',
    };
    return {
      ...common,
      kind: 'CXXMemberCallExpr',
      children: () => [{ ...member, children: () => this.expression(object) }, ...this.expressions(given)],
    };
  }

  /** None for a step that has no operands and was not written. */
  expression(expr: Expr): Sketch[] {
    const { at, type } = expr;
    if (expr.kind === 'bind' && expr.body.kind === 'assign' && expr.body.previous)
      return this.compound(expr.body, expr.value);
    if (expr.kind === 'assign' && expr.previous && !expr.written) {
      const step = expr.value.kind === 'convert' ? expr.value.operand : expr.value;
      return this.compound(expr, operandsOf(step).at(1));
    }
    if (this.isImplicit(expr)) return this.expressions(operandsOf(expr));
    const common = { kind: expressionName(expr), at, type };
    switch (expr.kind) {
      case 'integer':
      case 'float':
        return [{ ...common, value: expr.value, name: common.kind === 'DeclRefExpr' ? this.unit.list.text(at) : '' }];
      case 'string':
        return [{ ...common, value: expr.text }];
      case 'variable':
        return expr.variable.name === ''
          ? []
          : [{ ...common, ...referenceTo(sketchVariable(this.unit, expr.variable)) }];
      case 'function':
        return [{ ...common, ...referenceTo(sketchFunction(expr.entity)) }];
      case 'member': {
        const { object, field } = expr;
        const isArrow = object.kind === 'deref' && !object.written && this.isImplicit(object);
        return field.name === ''
          ? this.expression(object)
          : [
              {
                ...common,
                ...referenceTo(sketchField(field)),
                operator: isArrow ? '->' : '.',
                children: () => this.expression(object),
              },
            ];
      }
      case 'call':
        return [this.call(expr)];
      case 'statements':
        return [{ ...common, children: () => [...this.statement(expr.block), ...this.expressions([expr.result])] }];
      default:
        return [
          {
            ...common,
            operator: this.operatorOf(expr),
            children: () => (common.kind === 'CXXThisExpr' ? [] : this.expressions(operandsOf(expr))),
          },
        ];
    }
  }

  private compound({ at, type, target }: ExprOf<'assign'>, amount?: Expr): Sketch[] {
    return [
      {
        kind: 'CompoundAssignOperator',
        at,
        type,
        operator: this.unit.list.text(at),
        children: () => this.expressions([target, amount]),
      },
    ];
  }

  private parts(statement: Stmt): Sketch[] {
    const statements = (...inner: (Stmt | undefined)[]): Sketch[] =>
      inner.flatMap((each) => (each ? this.statement(each) : []));
    switch (statement.kind) {
      case 'block':
        return statement.body.flatMap((each) => this.statement(each));
      case 'declare':
        return [sketchVariable(this.unit, statement.variable)];
      case 'if':
        return [...this.expression(statement.condition), ...statements(statement.whenTrue, statement.whenFalse)];
      case 'loop': {
        const head = this.expressions([statement.condition, statement.step]);
        return statement.syntax === 'DoStmt'
          ? [...statements(statement.body), ...head]
          : [...head, ...statements(statement.body)];
      }
      case 'switch':
        return [...this.expression(statement.value), ...statements(statement.body)];
      case 'computedGoto':
        return this.expression(statement.target);
      case 'return':
        return this.expressions([statement.value]);
      case 'try':
        return [
          ...statements(statement.body),
          ...statement.handlers.map(({ body }) => ({
            kind: 'CXXCatchStmt',
            at: body.at,
            children: () => statements(body),
          })),
        ];
      default:
        return [];
    }
  }

  statement(statement: Stmt): Sketch[] {
    if (statement.kind === 'expression') return this.expression(statement.value);
    if (statement.kind === 'defer' || (statement.kind === 'declare' && statement.variable.name === '')) return [];
    if (statement.kind === 'block' && statement.isImplicit) return this.parts(statement);
    const name = statement.kind === 'label' || statement.kind === 'goto' ? statement.label.name : '';
    const value = statement.kind === 'case' ? statement.label.values?.low : undefined;
    return [{ kind: statementName(statement), at: statement.at, name, value, children: () => this.parts(statement) }];
  }
}
