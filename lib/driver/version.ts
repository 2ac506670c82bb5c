import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { INSTALL_ROOT } from '../base/install-root.js';

export function packageVersion(): string {
  return (JSON.parse(readFileSync(join(INSTALL_ROOT, 'package.json'), 'utf8')) as { version: string }).version;
}

/** Tells apart two builds of one version, such as two commits. The build writes the hash of the bundle. */
export function buildIdentity(): string {
  const path = join(INSTALL_ROOT, 'dist', 'bundle-hash.txt');
  return `${packageVersion()}+${existsSync(path) ? readFileSync(path, 'utf8') : ''}`;
}
