import type { Range } from './token-list.js';

/** One declaration. Its range leaves out template heads, a function's body and the closing semicolon. */
export class Piece implements Range {
  kind: 'declaration' | 'namespace' | 'linkage' | 'using' | 'concept' | 'instantiation' | 'nothing' = 'declaration';
  end: number;
  /** Where the next piece starts. */
  next: number;
  /** The storage classes and function specifiers. */
  flags = 0;
  readonly names: string[] = [];
  /** The structs, unions, classes and enums that it defines or announces. */
  tags?: string[] = undefined;
  /** The body of the first of those. */
  tagBody?: Range = undefined;
  nameAt: number;
  isFunction = false;
  /** The parenthesis that opens a function's parameters. */
  parameters?: number = undefined;
  /** The class or namespace before the name, in a definition that stands outside it. */
  qualifier?: string = undefined;
  /** Where the name starts with all its qualifiers. */
  qualifiedAt = 0;
  /** The parameter list of each `template <...>`. */
  templateHeads?: Range[] = undefined;
  constraint?: Range = undefined;
  body?: Range = undefined;
  /** A constructor's member initialisers. */
  initialisers?: Range = undefined;
  /** The declarations between an old-style parameter list and the body. */
  oldStyle?: Range = undefined;
  /** From the brace of the body to the end of the last handler, for a function that is one `try` block. */
  tryBlock?: Range = undefined;
  isPublic = true;

  constructor(public start: number) {
    this.end = this.next = this.nameAt = start;
  }
}
