import type * as Ast from './ast.js';
import { ShapeReader } from './read-shape.js';
import type { Shape } from './tree-sitter.js';

export class StatementReader extends ShapeReader {
  statement(shape: Shape): Ast.Statement {
    const { children } = shape;
    const { at, source, range } = this.words[shape.start];
    const optional = (child?: Shape): Ast.Expression | undefined => child && this.expression(child);
    switch (shape.kind) {
      case 'declaration':
        return this.declaration(shape);
      case 'primitive_type':
      case 'placeholder_type_specifier':
        return this.declaration(shape, []);
      case 'init_statement':
        return this.statement(children[0]);
      case 'compound_statement':
        if (!range) break;
        return { kind: 'block', at, range };
      case 'expression_statement':
        return children.length > 0
          ? { kind: 'expression', at, value: this.expression(children[0]) }
          : { kind: 'empty', at };
      case 'if_statement':
        return this.ifChain(shape);
      case 'while_statement': {
        const kind = source === 'switch' ? 'switch' : 'while';
        return { kind, at, condition: this.condition(children[0]), body: this.statement(children[1]) };
      }
      case 'do_statement':
        return { kind: 'do', at, body: this.statement(children[0]), condition: this.expression(children[1]) };
      case 'for_statement':
        return this.forStatement(shape);
      case 'for_range_loop':
        return this.rangeFor(shape);
      case 'labeled_statement': {
        const body = this.statement(children[1]);
        if (!range) return body;
        if (source === 'case' || source === 'default')
          return { kind: 'case', at, value: source === 'case' ? range : undefined, body };
        return { kind: 'label', at, name: source, body };
      }
      case 'goto_statement':
        return { kind: 'goto', at, label: this.words[shape.start + 1].source };
      case 'break_statement':
        return { kind: 'break', at };
      case 'continue_statement':
        return { kind: 'continue', at };
      case 'return_statement':
        if (source === 'goto') return { kind: 'computedGoto', at, target: this.expression(children[0]) };
        return { kind: 'return', at, value: optional(children[0]) };
      case 'try_statement':
        return {
          kind: 'try',
          at,
          body: this.statement(children[0]),
          handlers: children.slice(1).map((handler) => ({
            at: this.words[handler.start].at,
            parameter: this.parameters(handler.children[0]).parameters[0],
            body: this.statement(handler.children[1]),
          })),
        };
    }
    throw this.unexpected(shape);
  }

  private ifChain(first: Shape): Ast.Statement {
    const chain: Shape[] = [];
    let rest: Shape | undefined = first;
    for (; rest?.kind === 'if_statement'; rest = rest.children.at(2)?.children[0]) chain.push(rest);
    const link = (whenFalse: Ast.Statement | undefined, { start, children }: Shape): Ast.Statement => {
      const { at } = this.words[start];
      const isConstexpr = this.list.text(at + 1) === 'constexpr';
      return {
        kind: 'if',
        at,
        condition: this.condition(children[0]),
        isConstexpr,
        whenTrue: this.statement(children[1]),
        whenFalse,
      };
    };
    return link(chain.slice(1).reduceRight(link, rest && this.statement(rest)), first);
  }

  private condition({ children }: Shape): Ast.Condition {
    const initial = children.length > 1 ? this.statement(children[0]) : undefined;
    const last = children[children.length - 1];
    if (last.kind !== 'declaration') return { initial, value: this.expression(last) };
    const value = this.declaration(last, [last.children[1]]);
    this.readInitialiser(value.declarators[0], last.children[1], last.children[2]);
    return { initial, value };
  }

  private forStatement(shape: Shape): Ast.Statement {
    const { words } = this;
    const parts = shape.children.slice(0, -1);
    let initial: Ast.Statement | undefined;
    let position = shape.start + 3;
    if (parts[0]?.start === shape.start + 2) {
      const [first] = parts.splice(0, 1);
      const isDeclaration = first.kind === 'declaration';
      const { at } = words[first.start];
      initial = isDeclaration ? this.declaration(first) : { kind: 'expression', at, value: this.expression(first) };
      position = isDeclaration ? first.end : first.end + 1;
    }
    const [condition] = parts[0]?.start === position ? parts.splice(0, 1) : [];
    return {
      kind: 'for',
      at: words[shape.start].at,
      initial,
      condition: condition && this.expression(condition),
      step: parts[0] && this.expression(parts[0]),
      body: this.statement(shape.children[shape.children.length - 1]),
    };
  }

  private rangeFor(shape: Shape): Ast.Statement {
    const [type, declarator, range, body] = shape.children.slice(-4);
    return {
      kind: 'rangeFor',
      at: this.words[shape.start].at,
      initial: shape.children.length > 4 ? this.statement(shape.children[0]) : undefined,
      variable: this.declaration(type, [declarator]),
      range: this.expression(range),
      body: this.statement(body),
    };
  }
}
