import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Sarif from 'sarif';
import type { Location } from '../../base/location.js';
import { displayPath } from '../paths.js';
import { printable } from '../terminal.js';

/** Names files from the root of the repository, because GitHub ignores `originalUriBaseIds`. */
export class SarifPlaces {
  private readonly repository: string;

  constructor(private readonly root: string) {
    this.repository = findRepository(root) ?? root;
  }

  locate({ file, line, column }: Location, message?: string): Sarif.Location {
    return {
      physicalLocation: {
        artifactLocation: { uri: this.uriOf(file) },
        region: { startLine: Math.max(line, 1), startColumn: Math.max(column, 1) },
      },
      ...(message !== undefined && { message: { text: plainText(message) } }),
    };
  }

  private uriOf(file: string): string {
    const path = displayPath(resolve(this.root, file), this.repository);
    if (isAbsolute(path)) return pathToFileURL(path).href.replace(/[[\]|^]/g, encodeURIComponent);
    // The round trip through UTF-8 replaces a lone surrogate, which cannot be percent-encoded.
    return Buffer.from(path).toString().split('/').map(encodeURIComponent).join('/');
  }
}

/** Keeps a SARIF viewer from reading `[text](target)` as a link, or `{0}` as a placeholder. */
export function plainText(text: string): string {
  const shown = printable(text).replace(/\{\d+\}/g, '{$&}');
  return shown.includes('](') ? escapeBrackets(shown) : shown;
}

export function linkTo(id: number, text: string): string {
  return `[${escapeBrackets(printable(text))}](${id})`;
}

function escapeBrackets(text: string): string {
  return text.replace(/[\\[\]]/g, '\\$&');
}

function findRepository(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? undefined : findRepository(dirname(folder));
}
