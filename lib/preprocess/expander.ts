import { type Lexeme, numberLexeme, unexpandable, withSpace } from './lexeme.js';
import type { Lexer } from './lexer.js';
import { limitError, LIMITS } from './limits.js';
import { type BuiltinMacro, type Replacement, replacementOf } from './macro.js';
import type { MacroTable, Name } from './macro-table.js';
import { Substitution, type SubstitutionHost } from './substitution.js';

/** The file in which macros are being expanded. */
export interface ExpansionSite {
  /** The text after a macro's name, where its arguments may stand. `peek` does not look past a directive. */
  peek(): Lexeme | null;
  next(): Lexeme | null;
  expandBuiltin(name: string, operand: readonly Lexeme[], line: number, expander: Expander): Lexeme | null;
  complain(message: string, at: Lexeme): void;
  charge(steps: number): void;
}

/** Tokens that wait to be rescanned. */
interface Frame {
  readonly tokens: readonly Lexeme[];
  position: number;
  readonly macroName: Name | null;
}

/** Replaces macros, for one use in the text or for one directive. */
export class Expander implements SubstitutionHost {
  private readonly frames: Frame[] = [];
  /** Frames below this belong to the calls whose argument is being expanded. */
  private floor = 0;
  private nesting = 0;
  private steps = 0;
  private spaceIsPending = false;
  /** The line that `__LINE__` gives. */
  private line: number;

  constructor(
    readonly lexer: Lexer,
    private readonly table: MacroTable,
    private readonly site: ExpansionSite,
    private readonly origin: Lexeme,
    private readonly isCondition: boolean = false,
  ) {
    this.line = origin.line;
  }

  /** Appends the expansion of the macro at `origin`. False, with nothing appended, when it is not being called. */
  expandUse(output: Lexeme[]): boolean {
    if (!this.replace(this.origin, output)) return false;
    this.drain(output);
    return true;
  }

  /** Expands `tokens` as if nothing followed them. */
  expandAll(tokens: readonly Lexeme[]): readonly Lexeme[] {
    if (!this.isCondition && tokens.every(({ name }) => name === null || this.table.get(name) === undefined)) {
      return tokens;
    }
    if (++this.nesting > LIMITS.nesting.value) throw limitError(this.place(), 'nesting');
    const { floor, line, spaceIsPending } = this;
    const output: Lexeme[] = [];
    this.floor = this.frames.length;
    this.spaceIsPending = false;
    this.push(tokens, null);
    this.drain(output);
    this.floor = floor;
    this.line = line;
    this.spaceIsPending = spaceIsPending;
    this.nesting--;
    return output;
  }

  charge(steps: number): void {
    if ((this.steps += steps) > LIMITS.expansion.value) throw limitError(this.place(), 'expansion');
    this.site.charge(steps);
  }

  complain(message: string): void {
    this.site.complain(message, this.origin);
  }

  private place(): string {
    return `${this.origin.file.path}:${this.origin.line}`;
  }

  private push(tokens: readonly Lexeme[], macroName: Name | null): void {
    this.frames.push({ tokens, position: 0, macroName });
    if (macroName !== null) this.table.startExpanding(macroName);
  }

  private drain(output: Lexeme[]): void {
    for (let frame = this.currentFrame(); frame !== null; frame = this.currentFrame()) {
      const token = this.prepare(frame.tokens[frame.position++]);
      if (!this.replace(token, output)) output.push(token);
    }
  }

  /** A macro can be replaced again once the token after its expansion is wanted. */
  private currentFrame(): Frame | null {
    const { frames } = this;
    while (frames.length > this.floor) {
      const frame = frames[frames.length - 1];
      if (frame.position < frame.tokens.length) return frame;
      frames.pop();
      if (frame.macroName !== null) this.table.stopExpanding();
    }
    return null;
  }

  private prepare(token: Lexeme): Lexeme {
    const spaced = this.spaceIsPending ? withSpace(token, true) : token;
    this.spaceIsPending = false;
    return spaced.name !== null && spaced.name.isExpanding ? unexpandable(spaced) : spaced;
  }

  private peek(): Lexeme | null {
    const frame = this.currentFrame();
    return frame !== null ? frame.tokens[frame.position] : this.nesting === 0 ? this.site.peek() : null;
  }

  private next(): Lexeme | null {
    const frame = this.currentFrame();
    return frame !== null ? this.prepare(frame.tokens[frame.position++]) : this.nesting === 0 ? this.site.next() : null;
  }

  private replace(token: Lexeme, output: Lexeme[]): boolean {
    const { name } = token;
    if (name === null) return false;
    if (this.isCondition && this.nesting === 1 && name.text === 'defined') return this.replaceDefined(output);
    const macro = this.table.get(name);
    if (macro === undefined || macro.kind === 'marker') return false;
    if (token.line > 0 && (this.nesting > 0 || this.frames.length === 0)) this.line = token.line;
    if (macro.kind === 'builtin') return this.replaceBuiltin(token, macro, output);
    const replacement = replacementOf(macro, this.lexer);
    if (replacement.parameterCount !== null && this.peek()?.text !== '(') return false;
    const values = replacement.parameterCount === null ? [] : this.readArguments(name, replacement);
    if (values === null) return false;
    const tokens = replacement.tokens ?? new Substitution(this, replacement, values).apply();
    if (replacement.tokens !== null) this.charge(tokens.length + 1);
    this.push(tokens, name);
    this.spaceIsPending = token.followsSpace;
    return true;
  }

  private replaceDefined(output: Lexeme[]): boolean {
    const isParenthesised = this.peek()?.text === '(';
    if (isParenthesised) this.next();
    const operand = this.next();
    if (operand?.kind !== 'identifier' || (isParenthesised && this.next()?.text !== ')')) return false;
    output.push(numberLexeme(this.table.get(operand.name ?? this.table.name(operand.text)) === undefined ? 0 : 1));
    return true;
  }

  private replaceBuiltin(token: Lexeme, macro: BuiltinMacro, output: Lexeme[]): boolean {
    // A pragma in an argument takes effect where the argument ends up, if anywhere.
    if (token.text === '_Pragma' && this.nesting > 0) return false;
    if (macro.takesOperand && this.peek()?.text !== '(') return false;
    const values = macro.takesOperand ? this.splitArguments(token.text, 1) : [[]];
    if (values === null) return false;
    const result = this.site.expandBuiltin(token.text, values[0], this.line, this);
    if (result !== null) output.push(withSpace(result, token.followsSpace));
    return true;
  }

  private readArguments(name: Name, { parameterCount, isVariadic }: Replacement): Lexeme[][] | null {
    const expected = parameterCount ?? 0;
    const values = this.splitArguments(name.text, isVariadic ? expected : Infinity);
    if (values === null) return null;
    const required = isVariadic ? expected - 1 : expected;
    if (required === 0 && values.length === 1 && values[0].length === 0) return [];
    if (values.length < required || values.length > expected) {
      this.complain(`macro '${name.text}' takes ${required} arguments, but was given ${values.length}`);
    }
    return values;
  }

  /** Reads from `(` to the matching `)`. Commas after the first `most - 1` belong to the last argument. */
  private splitArguments(name: string, most: number): Lexeme[][] | null {
    this.next();
    let current: Lexeme[] = [];
    const values = [current];
    let depth = 0;
    let count = 0;
    for (let token = this.next(); token !== null; token = this.next(), count++) {
      if (token.kind === 'punctuator') {
        if (token.text === '(') {
          depth++;
        } else if (token.text === ')' && depth-- === 0) {
          this.charge(count);
          return values;
        } else if (token.text === ',' && depth === 0 && values.length < most) {
          values.push((current = []));
          continue;
        }
      }
      current.push(token);
    }
    this.complain(`unterminated call of macro '${name}'`);
    return null;
  }
}
