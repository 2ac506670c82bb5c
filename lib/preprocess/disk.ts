import { createHash } from 'node:crypto';
import { closeSync, constants, openSync, readSync, realpathSync } from 'node:fs';
import { normalize } from 'node:path';
import { statusOf } from '../base/file-status.js';
import { limitError, LIMITS } from './limits.js';

export interface DiskFile {
  readonly path: string;
  /** Equal for all links to one file. */
  readonly identity: string;
  /** Devices and pipes are never opened: reading one may block or never end. */
  readonly isRegular: boolean;
  readonly size: number;
}

/** Null for a folder, and where nothing can be found. */
export function findOnDisk(path: string): DiskFile | null {
  const status = statusOf(path);
  if (status === undefined || status.isDirectory()) return null;
  let tidy = normalize(path);
  // `link/..` is the parent of the link's target, which only the file system knows.
  if (path.includes('..') && statusOf(tidy)?.ino !== status.ino) tidy = realpathSync.native(path);
  const identity = Number.isSafeInteger(status.ino) && status.ino > 0 ? `${status.dev}:${status.ino}` : tidy;
  return { path: tidy, identity, isRegular: status.isFile(), size: status.size };
}

/** Reads no more than the size that the file claimed, since files under /proc claim none and may be endless. */
export function readBytes({ path, size }: DiskFile): Uint8Array {
  if (size > LIMITS.fileBytes.value) throw limitError(path, 'fileBytes');
  const bytes = Buffer.allocUnsafe(size);
  const descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    let filled = 0;
    for (let count = 1; filled < size && count > 0; filled += count) {
      count = readSync(descriptor, bytes, filled, size - filled, null);
    }
    return bytes.subarray(0, filled);
  } finally {
    closeSync(descriptor);
  }
}

/** The hash in `Preprocessed.filesRead`. */
export function hashContent(content: Uint8Array | string): string {
  return createHash('sha256').update(content).digest('hex');
}

export function isSystemError(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof Error && 'syscall' in error;
}
