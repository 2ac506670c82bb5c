import { type Lexeme, withSpace } from './lexeme.js';
import type { Lexer } from './lexer.js';
import type { Name } from './macro-table.js';

/** What a name can stand for. Equal definitions are one object, so comparing two is comparing identities. */
export type Macro = DefinedMacro | BuiltinMacro | Marker;

export interface DefinedMacro {
  readonly kind: 'defined';
  /** What follows the name. Most macros are never used, so it is parsed on demand. */
  readonly text: string;
  replacement: Replacement | null;
}

export interface BuiltinMacro {
  readonly kind: 'builtin';
  readonly takesOperand: boolean;
}

/** State that is kept under names no program can spell, so that it is replayed as macros are. */
export interface Marker {
  readonly kind: 'marker';
  /** For `#pragma push_macro`: the saved macro, and the marker for those saved before it. */
  readonly saved?: Macro;
  readonly below?: Macro;
}

export interface Definition {
  readonly name: Name;
  readonly macro: DefinedMacro;
}

export type Operand =
  | { readonly kind: 'token'; readonly token: Lexeme }
  | { readonly kind: 'parameter'; readonly index: number }
  | { readonly kind: 'optional'; readonly parts: readonly Part[] };

/** One element of a macro's body, with the `#` and `##` that stand before it. */
export interface Part {
  readonly operand: Operand;
  readonly followsSpace: boolean;
  readonly isStringized: boolean;
  readonly followsPaste: boolean;
}

export interface Replacement {
  /** Null for an object-like macro. The variable arguments count as one parameter. */
  readonly parameterCount: number | null;
  readonly isVariadic: boolean;
  readonly parts: readonly Part[];
  /** The body itself, when nothing in it is substituted or pasted. */
  readonly tokens: readonly Lexeme[] | null;
  readonly fault: string | null;
}

export function replacementOf(macro: DefinedMacro, lexer: Lexer): Replacement {
  return (macro.replacement ??= new ReplacementParser(lexer.tokenizeFragment(macro.text)).parse());
}

class ReplacementParser {
  private readonly parameters = new Map<string, number>();
  private isFunctionLike = false;
  private isVariadic = false;
  private position = 0;
  private fault: string | null = null;

  constructor(private readonly tokens: readonly Lexeme[]) {}

  parse(): Replacement {
    const { tokens } = this;
    this.isFunctionLike = tokens.length > 0 && tokens[0].text === '(' && !tokens[0].followsSpace;
    if (this.isFunctionLike) this.parseParameters();
    const body = tokens.slice(this.position);
    const parts = this.parseParts(false);
    const isLiteral = parts.length === body.length && parts.every((part) => part.operand.kind === 'token');
    if (body.length > 0) body[0] = withSpace(body[0], false);
    return {
      parameterCount: this.isFunctionLike ? this.parameters.size : null,
      isVariadic: this.isVariadic,
      parts: isLiteral ? [] : parts,
      tokens: isLiteral ? body : null,
      fault: this.fault,
    };
  }

  private parseParameters(): void {
    this.position = 1;
    if (this.accept(')')) return;
    do {
      const token = this.tokens.at(this.position);
      const isNamed = token?.kind === 'identifier';
      if (isNamed) this.position++;
      this.isVariadic = this.accept('...');
      const name = isNamed ? token.text : '__VA_ARGS__';
      if (!isNamed && !this.isVariadic) this.fault ??= 'invalid token in macro parameter list';
      else if (this.parameters.has(name)) this.fault ??= `duplicate macro parameter name '${name}'`;
      else this.parameters.set(name, this.parameters.size);
    } while (!this.isVariadic && this.accept(','));
    if (!this.accept(')')) this.fault ??= "missing ')' in macro parameter list";
  }

  private parseParts(insideOptional: boolean): Part[] {
    const parts: Part[] = [];
    let followsPaste = false;
    let depth = 0;
    while (this.position < this.tokens.length) {
      const token = this.tokens[this.position++];
      if (token.text === '##') {
        if (parts.length === 0) this.fault ??= "'##' cannot start a macro's body";
        followsPaste = parts.length > 0;
        continue;
      }
      if (token.text === '(') depth++;
      if (token.text === ')' && --depth < 0 && insideOptional) return parts;
      const isStringized = this.isFunctionLike && token.text === '#' && this.position < this.tokens.length;
      const operand = this.parseOperand(isStringized ? this.tokens[this.position++] : token, insideOptional);
      if (isStringized && operand.kind === 'token') this.fault ??= "'#' is not followed by a macro parameter";
      parts.push({ operand, followsSpace: token.followsSpace && parts.length > 0, isStringized, followsPaste });
      followsPaste = false;
    }
    if (followsPaste) this.fault ??= "'##' cannot end a macro's body";
    if (insideOptional) this.fault ??= "missing ')' after __VA_OPT__";
    return parts;
  }

  private parseOperand(token: Lexeme, insideOptional: boolean): Operand {
    const index = this.parameters.get(token.text);
    if (index !== undefined) return { kind: 'parameter', index };
    if (this.isVariadic && !insideOptional && token.text === '__VA_OPT__' && this.accept('(')) {
      return { kind: 'optional', parts: this.parseParts(true) };
    }
    return { kind: 'token', token };
  }

  private accept(text: string): boolean {
    if (this.tokens.at(this.position)?.text !== text) return false;
    this.position++;
    return true;
  }
}
