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
  tags?: string[];
  /** The body of the first of those. */
  tagBody?: Range;
  nameAt: number;
  isFunction = false;
  /** The parenthesis that opens a function's parameters. */
  parameters?: number;
  /** The class or namespace before the name, in a definition that stands outside it. */
  qualifier?: string;
  /** Where the name starts with all its qualifiers. */
  qualifiedAt = 0;
  /** The parameter list of each `template <...>`. */
  templateHeads?: Range[];
  constraint?: Range;
  body?: Range;
  /** A constructor's member initialisers. */
  initialisers?: Range;
  /** The declarations between an old-style parameter list and the body. */
  oldStyle?: Range;
  /** From the brace of the body to the end of the last handler, for a function that is one `try` block. */
  tryBlock?: Range;
  isPublic = true;

  constructor(public start: number) {
    this.end = this.next = this.nameAt = start;
  }
}
