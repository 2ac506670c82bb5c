import { escapeQuotes, type Lexeme, makeLexeme, withSpace } from './lexeme.js';
import type { Lexer } from './lexer.js';
import type { Operand, Part, Replacement } from './macro.js';

export interface SubstitutionHost {
  readonly lexer: Lexer;
  expandAll(tokens: readonly Lexeme[]): readonly Lexeme[];
  charge(steps: number): void;
  complain(message: string): void;
}

/** Puts the arguments of one macro call into its body, and applies `#` and `##`. */
export class Substitution {
  private readonly expanded: (readonly Lexeme[] | undefined)[] = [];

  /** `values` lacks its last element when the variable arguments were left out, comma and all. */
  constructor(
    private readonly host: SubstitutionHost,
    private readonly replacement: Replacement,
    private readonly values: readonly (readonly Lexeme[])[],
  ) {}

  apply(parts: readonly Part[] = this.replacement.parts): Lexeme[] {
    const result: Lexeme[] = [];
    // An empty operand leaves `##` nothing to paste to, and hands its space on.
    let canPaste = false;
    let spaceIsPending = false;
    for (let index = 0; index < parts.length; index++) {
      const part = parts[index];
      const tokens = this.tokensOf(
        part,
        part.followsPaste || (index + 1 < parts.length && parts[index + 1].followsPaste),
      );
      this.host.charge(tokens.length + 1);
      if (!part.followsPaste) {
        canPaste = false;
        spaceIsPending ||= part.followsSpace;
      } else if (canPaste && this.isVariableArguments(part) && result[result.length - 1].text === ',') {
        // GNU C: `, ## __VA_ARGS__` drops the comma when there are no variable arguments, and pastes nothing.
        if (this.values.length !== this.replacement.parameterCount) result.pop();
        canPaste = false;
        spaceIsPending = tokens.length > 0 && tokens[0].followsSpace;
      }
      if (tokens.length === 0) continue;
      if (part.operand.kind === 'optional') spaceIsPending ||= tokens[0].followsSpace;
      if (canPaste) this.paste(result, tokens[0]);
      else result.push(withSpace(tokens[0], spaceIsPending));
      for (let rest = 1; rest < tokens.length; rest++) result.push(tokens[rest]);
      canPaste = true;
      spaceIsPending = false;
    }
    return result;
  }

  private isVariableArguments({ operand, isStringized }: Part): boolean {
    const { isVariadic, parameterCount } = this.replacement;
    return isVariadic && !isStringized && operand.kind === 'parameter' && operand.index + 1 === parameterCount;
  }

  private tokensOf({ operand, isStringized }: Part, isPasted: boolean): readonly Lexeme[] {
    const tokens = this.valueOf(operand, isPasted || isStringized);
    return isStringized ? [this.stringize(tokens)] : tokens;
  }

  private valueOf(operand: Operand, asWritten: boolean): readonly Lexeme[] {
    switch (operand.kind) {
      case 'token':
        return [operand.token];
      case 'parameter':
        return asWritten ? (this.values.at(operand.index) ?? []) : this.expandedValue(operand.index);
      case 'optional':
        return this.expandedValue((this.replacement.parameterCount ?? 0) - 1).length > 0
          ? this.apply(operand.parts)
          : [];
    }
  }

  private expandedValue(index: number): readonly Lexeme[] {
    return (this.expanded[index] ??= this.host.expandAll(this.values.at(index) ?? []));
  }

  private stringize(tokens: readonly Lexeme[]): Lexeme {
    let text = '';
    for (const token of tokens) {
      this.host.charge(token.text.length);
      if (token.followsSpace && text !== '') text += ' ';
      text += token.kind === 'string' || token.kind === 'character' ? escapeQuotes(token.text) : token.text;
    }
    return makeLexeme('string', `"${text}"`, null, false);
  }

  private paste(result: Lexeme[], right: Lexeme): void {
    const left = result[result.length - 1];
    const text = left.text + right.text;
    this.host.charge(text.length);
    const pasted = this.host.lexer.tokenizeFragment(text);
    if (pasted.length === 1) {
      result[result.length - 1] = withSpace(pasted[0], left.followsSpace);
    } else {
      this.host.complain(`pasting formed '${text}', an invalid preprocessing token`);
      result.push(right);
    }
  }
}
