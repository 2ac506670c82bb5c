// Joins the grammar's tree with the words that it was made from.
import type * as Ast from './ast.js';
import type { Word } from './rewriter.js';
import { ParseError } from './source-error.js';
import type { TokenList } from './token-list.js';
import type { Shape } from './tree-sitter.js';

export class ShapeReader {
  constructor(
    protected readonly list: TokenList,
    protected readonly words: readonly Word[],
  ) {}

  protected unexpected(shape: Shape): ParseError {
    const { at } = this.words[shape.start];
    return new ParseError(at, `cannot parse the code at '${this.list.text(at)}'`);
  }

  expression(shape: Shape): Ast.Expression {
    const { words } = this;
    const { children } = shape;
    const first = words[shape.start];
    const { at } = first;
    switch (shape.kind) {
      case 'identifier':
      case 'true':
        if (!first.expression) break;
        return first.expression;
      case 'parenthesized_expression':
        return { kind: 'parentheses', at, operand: this.expression(children[0]) };
      case 'binary_expression':
        return this.chain(shape);
      case 'comma_expression':
        return this.commas(shape);
      case 'unary_expression':
      case 'pointer_expression':
        return belowAssignment({ kind: 'prefix', at, operator: first.source, operand: this.expression(children[0]) });
      case 'update_expression': {
        const operand = this.expression(children[0]);
        if (children[0].start > shape.start)
          return belowAssignment({ kind: 'prefix', at, operator: first.source, operand });
        return postfix(operand, words[shape.end - 1].source);
      }
      case 'assignment_expression': {
        const { source: operator, at: operatorAt } = words[children[0].end];
        const value = this.expression(children[1]);
        if (operator === 'throw') return { kind: 'throw', at, operand: value };
        if (operator === 'co_yield') return { kind: 'prefix', at, operator, operand: value };
        return { kind: 'assignment', at: operatorAt, operator, target: this.expression(children[0]), value };
      }
      case 'conditional_expression':
        return {
          kind: 'conditional',
          at: words[children[0].end].at,
          condition: this.expression(children[0]),
          whenTrue: children.length === 3 ? this.expression(children[1]) : undefined,
          whenFalse: this.expression(children[children.length - 1]),
        };
      case 'call_expression':
        return { kind: 'call', at, callee: this.expression(children[0]), arguments: this.expressions(children[1]) };
      case 'subscript_expression': {
        const index = children[1].kind === 'subscript_argument_list' ? children[1].children.at(-1) : children[1];
        if (!index) break;
        return { kind: 'subscript', at, base: this.expression(children[0]), index: this.expression(index) };
      }
      case 'field_expression': {
        const { name } = words[children[1].start];
        if (!name) break;
        const isArrow = words[children[0].end].text === '->';
        return { kind: 'member', at, object: this.expression(children[0]), isArrow, name };
      }
      case 'cast_expression':
        return belowAssignment({
          kind: 'cast',
          at,
          type: this.typedName(children[0]),
          operand: this.expression(children[1]),
        });
      case 'parameter_pack_expansion':
        return {
          kind: 'expansion',
          at,
          pattern: this.expression(children[0]),
          range: { start: at, end: words[shape.end - 1].at },
        };
    }
    throw this.unexpected(shape);
  }

  expressions(shape: Shape): Ast.Expression[] {
    return shape.children.map((child) => this.expression(child));
  }

  private operation(at: number, right: Shape): Ast.Operation {
    return { operator: this.words[at].source, at: this.words[at].at, right: this.expression(right) };
  }

  private chain(shape: Shape): Ast.Expression {
    const rest: Ast.Operation[] = [];
    let left = shape;
    for (; left.kind === 'binary_expression'; left = left.children[0]) {
      rest.push(this.operation(left.children[0].end, left.children[1]));
    }
    const chain = {
      kind: 'chain',
      at: this.words[shape.start].at,
      first: this.expression(left),
      rest: rest.reverse(),
    } as const;
    return this.list.isCpp && rest.some(isMemberOperation) ? regroupMemberPointers(chain) : chain;
  }

  private commas(shape: Shape): Ast.Expression {
    const rest: Ast.Operation[] = [];
    for (let node = shape; node.kind === 'comma_expression'; node = node.children[1]) {
      const [left, right] = node.children;
      rest.push(this.operation(left.end, right.kind === 'comma_expression' ? right.children[0] : right));
    }
    return { kind: 'chain', at: this.words[shape.start].at, first: this.expression(shape.children[0]), rest };
  }

  listElement(shape: Shape): Ast.ListElement {
    if (shape.kind !== 'initializer_pair') return { value: this.expression(shape) };
    const designators = shape.children.slice(0, -1).map((designator): Ast.Designator => {
      if (!designator.kind.startsWith('subscript'))
        return { kind: 'field', name: this.words[designator.end - 1].source };
      const [first, last] = this.expressions(designator);
      return { kind: 'index', first, last };
    });
    return { designators, value: this.expression(shape.children[shape.children.length - 1]) };
  }

  private specifiers(shape: Shape): Ast.Specifiers {
    const { specifiers } = this.words[shape.start];
    if (!specifiers) throw this.unexpected(shape);
    return specifiers;
  }

  declaration(shape: Shape, declarators = shape.children.slice(1)): Ast.Declaration {
    const specifiers = this.specifiers(shape);
    return {
      kind: 'declaration',
      at: specifiers.at,
      specifiers,
      declarators: declarators.map((declarator) => this.declarator(declarator, specifiers.at)),
    };
  }

  typedName(shape: Shape): Ast.TypedName {
    const specifiers = this.specifiers(shape);
    const declarator = this.declarator(shape.children[1], specifiers.at);
    const { isPack, range } = this.words[shape.start];
    if (range) declarator.initialiser = { style: 'copy', value: { kind: 'group', at: range.start, range } };
    if (isPack) declarator.isPack = true;
    return {
      specifiers,
      declarator,
      range: { start: specifiers.at, end: range ? range.start - 1 : this.words[shape.end].at },
    };
  }

  protected declarator(outermost: Shape | undefined, at: number): Ast.Declarator {
    const { words } = this;
    const declarator: Ast.Declarator = { at, name: undefined, steps: [], attributes: [], initialiser: undefined };
    const noteAttributes = ({ attributes }: Word): void =>
      void (attributes && declarator.attributes.push(...attributes));
    for (let shape = outermost; shape;) {
      const first = words[shape.start];
      const children: readonly Shape[] = shape.children;
      const inner = children.length > 0 && children[0].start === shape.start ? children[0] : undefined;
      switch (shape.kind) {
        case 'identifier':
          noteAttributes(first);
          if (first.range) declarator.bindings = this.list.split(first.range).map((part) => this.plainName(part.start));
          else declarator.name = first.name;
          declarator.at = first.name?.at ?? at;
          return declarator;
        case 'init_declarator':
          this.readInitialiser(declarator, children[0], children[1]);
          shape = inner;
          break;
        case 'parenthesized_declarator':
        case 'abstract_parenthesized_declarator':
          noteAttributes(first);
          noteAttributes(words[shape.end - 1]);
          shape = children[0];
          break;
        case 'pointer_declarator':
        case 'abstract_pointer_declarator':
          noteAttributes(first);
          if (first.source[0] === '&') declarator.steps.push({ kind: 'reference', isRvalue: first.source === '&&' });
          else declarator.steps.push({ kind: 'pointer', flags: first.flags, memberOf: first.name });
          shape = children[0];
          break;
        case 'array_declarator':
        case 'abstract_array_declarator': {
          noteAttributes(words[shape.end - 1]);
          const length = children[inner ? 1 : 0];
          declarator.steps.push({ kind: 'array', length: length && this.expression(length) });
          shape = inner;
          break;
        }
        case 'function_declarator':
        case 'abstract_function_declarator':
          noteAttributes(words[shape.end - 1]);
          declarator.steps.push(this.parameters(children[children.length - 1]));
          shape = children.length > 1 ? inner : undefined;
          break;
        default:
          throw this.unexpected(shape);
      }
    }
    return declarator;
  }

  private plainName(at: number): Ast.Name {
    return { text: this.list.text(at), at };
  }

  protected readInitialiser(declarator: Ast.Declarator, target: Shape, value: Shape): void {
    const { source, at } = this.words[target.end];
    if (source === '(' && value.kind !== 'call_expression') throw this.unexpected(value);
    if (source === '(')
      declarator.initialiser = { style: 'direct', arguments: this.expressions(value.children[1]), at };
    else if (source === ':') {
      const width = this.expression(value);
      declarator.bitWidth = width.kind === 'assignment' ? width.target : width;
      if (width.kind === 'assignment') declarator.initialiser = { style: 'copy', value: width.value };
    } else declarator.initialiser = { style: source === '{' ? 'list' : 'copy', value: this.expression(value) };
  }

  parameters(shape: Shape): Ast.FunctionStep {
    const parameters = shape.children.filter((child) => child.kind !== 'variadic_parameter');
    return {
      kind: 'function',
      parameters: parameters.map((parameter) => this.typedName(parameter)),
      isVariadic: this.words[shape.end - 2].text === '...',
      suffix: this.words[shape.end - 1].suffix,
    };
  }
}

function isMemberOperation({ operator }: Ast.Operation): boolean {
  return operator === '.*' || operator === '->*';
}

/** The grammar got `%` for `.*`, which in truth binds tighter and may be assigned to. */
function regroupMemberPointers(chain: Ast.ExpressionOf<'chain'>): Ast.Expression {
  const last = chain.rest[chain.rest.length - 1];
  if (last.right.kind === 'assignment') {
    return {
      ...last.right,
      target: regroupMemberPointers({ ...chain, rest: chain.rest.with(-1, { ...last, right: last.right.target }) }),
    };
  }
  const rest: Ast.Operation[] = [];
  for (const operation of chain.rest) {
    const previous = rest.at(-1);
    if (!previous || !isMemberOperation(operation) || isMemberOperation(previous)) rest.push(operation);
    else
      rest[rest.length - 1] = {
        ...previous,
        right: { kind: 'chain', at: previous.right.at, first: previous.right, rest: [operation] },
      };
  }
  return { ...chain, rest };
}

/** The grammar reads `++x = y` as `++(x = y)`. */
function belowAssignment(outer: Ast.ExpressionOf<'prefix'> | Ast.ExpressionOf<'cast'>): Ast.Expression {
  const { operand } = outer;
  return operand.kind === 'assignment' ? { ...operand, target: { ...outer, operand: operand.target } } : outer;
}

/** The grammar reads `-x++` as `(-x)++`. */
function postfix(operand: Ast.Expression, operator: string): Ast.Expression {
  if (operand.kind === 'prefix' || operand.kind === 'cast')
    return { ...operand, operand: postfix(operand.operand, operator) };
  return { kind: 'postfix', at: operand.at, operator, operand };
}
