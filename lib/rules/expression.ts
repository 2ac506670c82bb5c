// The expressions of a summary: a small part of C over the parameters' names.
import { suggestion } from '../base/suggestions.js';
import { THIS } from './rule-set.js';
import { type NamedParameter, parseType, pointeeOf } from './signature.js';
import type { BinaryKind, Expression, StoredType } from './summary.js';

export class ExpressionError extends Error {}

/** Keeps the parser's recursion, and the engine's, shallow. */
const TOKEN_LIMIT = 200;

const TOKEN = /\w+|[=!]=|\?\?|\S/g;

/** From the loosest to the tightest. */
const OPERATORS: readonly ReadonlyMap<string, BinaryKind>[] = [
  new Map([['??', 'orElse']]),
  new Map([
    ['==', 'equal'],
    ['!=', 'equal'],
  ]),
  new Map([
    ['+', 'add'],
    ['-', 'sub'],
  ]),
  new Map([['*', 'mul']]),
];

const KEYWORDS: ReadonlyMap<string, Expression> = new Map<string, Expression>([
  ['result', { kind: 'result' }],
  ['this', { kind: 'argument', index: THIS }],
  ['stdin', { kind: 'load', address: { kind: 'global', name: 'stdin' }, type: 'pointer' }],
]);

const FUNCTIONS = ['strlen', 'min', 'max', 'sizeof'];

export function parseExpression(text: string, parameters: readonly NamedParameter[]): Expression {
  return new Parser(text, parameters).whole();
}

/** What `address` points to, where the declared type of a parameter tells. */
export function pointeeAt(address: Expression, parameters: readonly NamedParameter[]): StoredType | undefined {
  if (address.kind === 'add' || address.kind === 'sub') return pointeeAt(address.left, parameters);
  return address.kind === 'argument' && address.index >= 0 ? pointeeOf(parameters[address.index]) : undefined;
}

class Parser {
  private readonly tokens: readonly string[];
  private position = 0;

  constructor(
    text: string,
    private readonly parameters: readonly NamedParameter[],
  ) {
    this.tokens = text.match(TOKEN) ?? [];
    if (this.tokens.length > TOKEN_LIMIT) throw new ExpressionError(`it passes the limit of ${TOKEN_LIMIT} tokens`);
  }

  whole(): Expression {
    const expression = this.binary(0);
    if (this.position < this.tokens.length) this.fail('an operator');
    return expression;
  }

  private binary(level: number): Expression {
    if (level === OPERATORS.length) return this.unary();
    let left = this.binary(level + 1);
    for (let kind; (kind = OPERATORS[level].get(this.tokens[this.position]));) {
      const isNegated = this.tokens[this.position++] === '!=';
      left = { kind, left, right: this.binary(level + 1) };
      if (isNegated) left = { kind, left, right: { kind: 'constant', value: 0n } };
    }
    return left;
  }

  private unary(): Expression {
    if (this.accept('&')) return { kind: 'global', name: this.word() };
    if (this.accept('*')) return this.load();
    if (!this.accept('-')) return this.primary();
    const right = this.unary();
    if (right.kind === 'constant') return { kind: 'constant', value: -right.value };
    return { kind: 'sub', left: { kind: 'constant', value: 0n }, right };
  }

  private load(): Expression {
    const cast = /^\( ([\w ]+(?: \*)+) \)/.exec(this.tokens.slice(this.position).join(' '));
    if (cast) this.position += cast[0].split(' ').length;
    const address = this.unary();
    const type = cast ? pointeeOf(parseType(cast[1])) : pointeeAt(address, this.parameters);
    if (type) return { kind: 'load', address, type };
    throw new ExpressionError("'*' needs a pointer to int, unsigned, long, size_t or a pointer, by 'Takes' or a cast");
  }

  private primary(): Expression {
    if (this.accept('(')) return this.closed(this.binary(0));
    const word = this.word();
    if (/^(?:0|[1-9]\d*|0x[\da-f]+)$/i.test(word)) return { kind: 'constant', value: BigInt(word) };
    if (this.accept('(')) return this.closed(this.call(word));
    const index = this.parameters.findIndex(({ name }) => name === word);
    const found = index >= 0 ? { kind: 'argument' as const, index } : KEYWORDS.get(word);
    if (found) return found;
    const names = this.parameters.map(({ name }) => name);
    if (names.length === 0) throw new ExpressionError(`unknown name '${word}'; 'Takes' names the parameters`);
    throw new ExpressionError(`unknown name '${word}'${suggestion(word, [...names, 'result'])}`);
  }

  private call(name: string): Expression {
    if (name === 'strlen') return { kind: 'length', of: this.binary(0) };
    if (name === 'min' || name === 'max') {
      const left = this.binary(0);
      if (!this.accept(',')) this.fail("','");
      return { kind: name, left, right: this.binary(0) };
    }
    if (name !== 'sizeof') throw new ExpressionError(`unknown function '${name}'${suggestion(name, FUNCTIONS)}`);
    if (this.accept('character')) return { kind: 'characterSize' };
    return this.accept('pointer') ? { kind: 'pointerSize' } : this.fail("'character' or 'pointer'");
  }

  private closed(expression: Expression): Expression {
    return this.accept(')') ? expression : this.fail("')'");
  }

  private word(): string {
    return /^\w/.test(this.tokens[this.position] ?? '')
      ? this.tokens[this.position++]
      : this.fail('a name or a number');
  }

  private accept(token: string): boolean {
    const matches = this.tokens[this.position] === token;
    if (matches) this.position++;
    return matches;
  }

  private fail(expected: string): never {
    const found = this.position < this.tokens.length ? `before '${this.tokens[this.position]}'` : 'at the end';
    throw new ExpressionError(`expected ${expected} ${found}`);
  }
}
