import { readFileSync, statSync } from 'node:fs';
import { decodeText } from './decode.js';
import { InputError, messageOf } from './errors.js';

/** Just under the longest string that Node can hold. */
const MAX_BYTES = 500 * 1024 * 1024;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'a part of the path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'no space left on the device',
  ELOOP: 'too many symbolic links',
};

/** Why a file operation failed, without Node's codes and system call names. */
export function fileErrorCause(error: unknown): string {
  return CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
}

/** Reads a regular file only, because a device or a pipe might never end. */
export function readTextFile(path: string): string {
  try {
    const status = statSync(path);
    if (!status.isFile()) throw new Error('it is not a regular file');
    if (status.size > MAX_BYTES) throw new Error(`it is over the limit of ${MAX_BYTES >> 20} MiB`);
    return decodeText(readFileSync(path));
  } catch (error) {
    throw new InputError(`cannot read ${path}: ${fileErrorCause(error)}`);
  }
}
