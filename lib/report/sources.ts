import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { decodeText } from '../base/decode.js';
import type { Location } from '../base/location.js';

const MAX_FILE_BYTES = 64 * 1024 * 1024;

/** The lines of the files that findings name, each read once. A file that is gone has no lines. */
export class SourceLines {
  private readonly files = new Map<string, readonly string[]>();

  /** `texts` holds the files that exist only in memory, by absolute path. */
  constructor(
    private readonly root: string,
    private readonly texts?: ReadonlyMap<string, string>,
  ) {}

  of(file: string): readonly string[] {
    let lines = this.files.get(file);
    if (!lines) {
      const path = resolve(this.root, file);
      lines = splitLines(this.texts?.get(path) ?? readSource(path));
      this.files.set(file, lines);
    }
    return lines;
  }

  at({ file, line }: Location): string | undefined {
    return this.of(file)[line - 1];
  }
}

function splitLines(text: string): string[] {
  const lines = text.split(/\r\n|\r|\n/);
  if (lines.at(-1) === '') lines.pop();
  return lines;
}

function readSource(path: string): string {
  try {
    // A `#line` directive can name anything, and reading a device or a pipe would never end.
    const status = statSync(path);
    return status.isFile() && status.size <= MAX_FILE_BYTES ? decodeText(readFileSync(path)) : '';
  } catch {
    return '';
  }
}
