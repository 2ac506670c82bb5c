import { readdirSync } from 'node:fs';
import { join } from 'node:path';

const MAX_DEPTH = 3;
const MAX_FOLDERS = 2000;

export interface Folder {
  readonly path: string;
  readonly files: readonly string[];
}

/** `root` and the folders a few levels under it, nearest first: where build files are to be expected. */
export function foldersNear(root: string): Folder[] {
  const found: Folder[] = [];
  const queue = [{ path: root, depth: 0 }];
  for (const { path, depth } of queue) {
    try {
      const entries = readdirSync(path, { withFileTypes: true });
      found.push({ path, files: entries.filter((entry) => !entry.isDirectory()).map(({ name }) => name) });
      for (const entry of entries) {
        const isWanted = entry.isDirectory() && !/^(\.|node_modules$|CMakeFiles$)/.test(entry.name);
        if (isWanted && depth < MAX_DEPTH && queue.length < MAX_FOLDERS) {
          queue.push({ path: join(path, entry.name), depth: depth + 1 });
        }
      }
    } catch {
      // A folder that we may not read holds no build of ours.
    }
  }
  return found;
}
