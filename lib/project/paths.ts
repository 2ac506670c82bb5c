import { realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve, sep } from 'node:path';
import { statusOf } from '../base/file-status.js';

export function isFile(path: string): boolean {
  return statusOf(path)?.isFile() ?? false;
}

export function isFolder(path: string): boolean {
  return statusOf(path)?.isDirectory() ?? false;
}

/** Whether `path` is `folder` or lies under it. Both are absolute. */
export function isInside(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/** `folder` and its parents, nearest first. */
export function ancestorsOf(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestorsOf(parent)];
}

export function commonFolder(first: string, second: string): string {
  return ancestorsOf(first).find((folder) => isInside(second, folder)) ?? '';
}

/** Follows links as the system does, so `link/..` is the parent of the target. A missing path is only normalised. */
export function realPath(path: string, base = ''): string {
  try {
    return realpathSync.native(isAbsolute(path) || base === '' ? path : base + sep + path);
  } catch {
    return resolve(base, path);
  }
}

/** Keeps the last name even if it is a link, because quoted includes are looked up beside it. */
export function sourcePath(path: string, base: string): string {
  return join(realPath(dirname(path), base), basename(path));
}

/** The steps between two folders, up and then down. */
export function folderDistance(from: string, to: string): number {
  const depth = (path: string): number => path.split(sep).filter(Boolean).length;
  return depth(from) + depth(to) - 2 * depth(commonFolder(from, to));
}
