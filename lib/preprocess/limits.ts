import { LimitError } from '../base/errors.js';

/** Far above real code. docs/limits.md states each of them. */
export const LIMITS = {
  fileBytes: { value: 64 * 1024 * 1024, what: 'bytes in a file' },
  includeDepth: { value: 200, what: 'nested includes' },
  nesting: { value: 400, what: 'nested macro arguments or #if operators' },
  expansion: { value: 10_000_000, what: 'steps to expand one macro' },
  tokens: { value: 5_000_000, what: 'tokens in a file and its headers' },
  steps: { value: 100_000_000, what: 'steps to preprocess a file and its headers' },
} as const;

export function limitError(place: string, limit: keyof typeof LIMITS): LimitError {
  const { value, what } = LIMITS[limit];
  return new LimitError(`${place}: exceeds the limit of ${value.toLocaleString('en-US')} ${what}`);
}
