import { isAbsolute, relative, resolve, sep } from 'node:path';
import type { Location } from '../base/location.js';

/** The name of a file in reports: relative with forward slashes under `root`, else absolute. */
export function displayPath(file: string, root: string): string {
  if (file === '') return file;
  const absolute = resolve(root, file);
  const inside = relative(root, absolute);
  const isOutside = inside === '..' || inside.startsWith(`..${sep}`) || isAbsolute(inside);
  return (isOutside ? absolute : inside || '.').replaceAll(sep, '/');
}

/** Copies only the place, so that the keys come in one order wherever the value came from. */
export function displayLocation({ file, line, column }: Location, root: string): Location {
  return { file: displayPath(file, root), line, column };
}

export function formatLocation({ file, line, column }: Location): string {
  return line > 0 ? `${file}:${line}:${column}` : file;
}
