export const SEVERITIES = ['error', 'warning', 'remark', 'note'] as const;

export type Severity = (typeof SEVERITIES)[number];

/** What clang's `-verify=`, `-verify-ignore-unexpected` and `-analyzer-output=text` ask for. */
export interface VerifySettings {
  /** `expected` when left out or empty. */
  readonly prefixes?: readonly string[];
  readonly ignoreUnexpected?: readonly Severity[];
  /** Whether a file that expects any note must expect them all. */
  readonly everyNote?: boolean;
}
