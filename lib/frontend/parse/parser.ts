import type * as Ast from './ast.js';
import type { NameOracle } from './names.js';
import { StatementReader } from './read-statement.js';
import { rewriteAll } from './rewrite.js';
import { type Mode, Rewriter, type Word } from './rewriter.js';
import { ParseError } from './source-error.js';
import { implicitSpecifiers, startsType } from './specifiers.js';
import type { Range, TokenList } from './token-list.js';
import type { Grammar, Shape } from './tree-sitter.js';

const BATCH_LENGTH = 32;

/** Parses a range of tokens as one construct, knowing what its names mean there. */
export class Parser {
  private dropsMacros = false;

  constructor(
    private readonly list: TokenList,
    private readonly grammar: Grammar,
  ) {}

  statement(range: Range, oracle: NameOracle, ...keyword: string[]): Ast.Statement {
    return this.withSecondAttempt(() => {
      const { reader, shape } = this.parse(this.rewrite(range, oracle, 'statement', ['{', ...keyword], ['}']));
      if (shape.children.length !== 1) throw this.errorAt(range.start);
      return reader.statement(shape.children[0]);
    });
  }

  /** A declaration without its semicolon, or the head of a function definition. */
  declaration(range: Range, oracle: NameOracle, isMember: boolean): Ast.Declaration {
    return this.withSecondAttempt(() => this.readDeclaration(range, oracle, isMember));
  }

  private readDeclaration(range: Range, oracle: NameOracle, isMember: boolean): Ast.Declaration {
    const words = this.rewrite(range, oracle, isMember ? 'member' : 'declaration', ['{'], [';', '}']);
    const { specifiers } = words[1];
    if (words.length === 3)
      return { kind: 'declaration', at: range.start, specifiers: implicitSpecifiers(range.start), declarators: [] };
    if (specifiers && words.length === 4) return { kind: 'declaration', at: range.start, specifiers, declarators: [] };
    const { reader, shape } = this.parse(words);
    if (shape.children.length !== 1 || shape.children[0].kind !== 'declaration') throw this.errorAt(range.start);
    return reader.declaration(shape.children[0]);
  }

  expression(range: Range, oracle: NameOracle): Ast.Expression {
    const words = this.rewrite(range, oracle, 'expression', ['return'], [';']);
    if (words.length === 3 && words[1].expression) return words[1].expression;
    const { reader, shape } = this.parse(words);
    if (shape.children.length !== 1) throw this.errorAt(range.start);
    return reader.expression(shape.children[0]);
  }

  /** What stands between the braces of an initialiser, or the parentheses of a call. */
  *elements({ start, end }: Range, oracle: NameOracle): Generator<Ast.ListElement> {
    // A long table goes in batches, which keeps memory small and lets their shapes repeat.
    for (let from = start; from < end;) {
      const to = this.batchEnd(from, end);
      const range = { start: from, end: to };
      yield* this.withSecondAttempt(() => this.batch(range, oracle));
      from = to + 1;
    }
  }

  private batchEnd(start: number, end: number): number {
    const { list } = this;
    let count = 0;
    for (let index = start; index < end; index = list.after(index)) {
      // After `<`, a comma may be one between template arguments.
      if (list.isCpp && list.text(index) === '<') return end;
      if (list.text(index) === ',' && ++count === BATCH_LENGTH) return index;
    }
    return end;
  }

  private batch(range: Range, oracle: NameOracle): Ast.ListElement[] {
    const words = this.rewrite(range, oracle, 'expression', ['int', 'x', '=', '{'], ['}', ';']);
    const plain: Ast.ListElement[] = [];
    // Tables are long and mostly hold one word to an element, which leaves nothing to parse.
    for (let index = 4; index < words.length - 2; index += 2) {
      const value = words[index].expression;
      if (!value || (words[index + 1].text !== ',' && index + 3 < words.length)) {
        const { reader, shape } = this.parse(words);
        return shape.children[1].children[1].children.map((element) => reader.listElement(element));
      }
      plain.push({ value });
    }
    return plain;
  }

  parameters(range: Range, oracle: NameOracle): Ast.FunctionStep {
    const { reader, shape } = this.parse(this.rewrite(range, oracle, 'parameters', ['int', 'x', '('], [')', ';']));
    const declarator = shape.children[1];
    if (declarator?.kind !== 'function_declarator') throw this.errorAt(range.start);
    return reader.parameters(declarator.children[1]);
  }

  type(range: Range, oracle: NameOracle): Ast.TypedName {
    const { parameters } = this.parameters(range, oracle);
    if (parameters.length !== 1) throw new ParseError(range.start, 'expected a type');
    return parameters[0];
  }

  isType(range: Range, oracle: NameOracle): boolean {
    return startsType(this.list, oracle, range);
  }

  /** Code that does not parse may do so without the macros whose header is missing. */
  private withSecondAttempt<Result>(read: () => Result): Result {
    const { dropsMacros } = this;
    try {
      this.dropsMacros = false;
      return read();
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      this.dropsMacros = true;
      return read();
    } finally {
      this.dropsMacros = dropsMacros;
    }
  }

  private rewrite(range: Range, oracle: NameOracle, mode: Mode, before: string[], after: string[]): Word[] {
    const rewriter = new Rewriter(this.list, oracle, range, mode, this.dropsMacros);
    rewriter.insert(...before);
    rewriteAll(rewriter);
    rewriter.insert(...after);
    return rewriter.words;
  }

  private parse(words: readonly Word[]): { reader: StatementReader; shape: Shape } {
    const root = this.grammar.parse(words.map((word) => word.text).join(' '));
    if (typeof root === 'number') throw this.errorAt(words[Math.min(root, words.length - 1)].at);
    if (root.children.length !== 1 || root.end !== words.length) throw this.errorAt(words[0].at);
    return { reader: new StatementReader(this.list, words), shape: root.children[0] };
  }

  private errorAt(at: number): ParseError {
    return new ParseError(at, `cannot parse the code at '${this.list.text(at)}'`);
  }
}
