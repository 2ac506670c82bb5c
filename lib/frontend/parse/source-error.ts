/** Code that we cannot make sense of. It costs one declaration or function, or rules out one template candidate. */
export class SourceError extends Error {
  constructor(
    /** The index of the token at fault. */
    readonly at: number,
    message: string,
  ) {
    super(message);
  }
}

/** Code that does not fit the grammar. */
export class ParseError extends SourceError {}
