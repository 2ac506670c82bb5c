import { existsSync, readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { INSTALL_ROOT } from '../base/install-root.js';
import { Preprocessor } from '../preprocess/preprocessor.js';
import type { Preprocessed } from '../preprocess/token.js';
import type { Compilation } from '../project/compilation.js';

const FOLDER = join(INSTALL_ROOT, 'config', 'include', 'c');

export interface LibraryText {
  readonly source: Preprocessed;
  readonly identifiers: ReadonlySet<string>;
}

/** The bundled C headers as one text, from which we take the declarations that a program lacks. */
export class CLibrary {
  private readonly texts = new Map<string, LibraryText>();

  textFor(compilation: Compilation): LibraryText {
    const key = `${compilation.language} ${compilation.predefines}`;
    let text = this.texts.get(key);
    if (!text) {
      const names = existsSync(FOLDER) ? readdirSync(FOLDER, { recursive: true, encoding: 'utf8' }) : [];
      const headers = names.filter((name) => name.endsWith('.h')).map((name) => name.replaceAll(sep, '/'));
      const source = new Preprocessor().preprocess({
        ...compilation,
        file: join(FOLDER, 'all.c'),
        text: headers
          .sort()
          .map((name) => `#include <${name}>\n`)
          .join(''),
        macros: [],
        forcedIncludes: [],
        quoteFolders: [],
        includeFolders: [],
        systemFolders: [FOLDER],
      });
      text = { source, identifiers: new Set(source.runs.flat().map((token) => token.text)) };
      this.texts.set(key, text);
    }
    return text;
  }
}
