import { statSync, type Stats } from 'node:fs';

/** Undefined for whatever cannot be reached, as well as for what is not there. */
export function statusOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}
