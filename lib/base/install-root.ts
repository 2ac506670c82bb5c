import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

function findRoot(folder: string): string {
  return existsSync(join(folder, 'package.json')) ? folder : findRoot(dirname(folder));
}

/** The folder that holds `config/` and `dist/`, whether we run from the sources or from the bundle. */
export const INSTALL_ROOT: string = findRoot(dirname(fileURLToPath(import.meta.url)));
