/** A fault in what the user gave us. It is shown as a message without a stack trace, and gives status 2. */
export class InputError extends Error {}

/** A source file passed one of the stated limits. It costs that file only. */
export class LimitError extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
