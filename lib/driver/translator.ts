// Takes one file through the preprocessor and the front end.
import { InputError, LimitError, messageOf } from '../base/errors.js';
import { summariseUnit } from '../flow/unit-summary.js';
import { Frontend } from '../frontend/frontend.js';
import { Preprocessor } from '../preprocess/preprocessor.js';
import type { Preprocessed } from '../preprocess/token.js';
import type { Compilation } from '../project/compilation.js';
import type { TranslationUnit } from '../syntax/tree.js';
import type { FileCache } from './cache/file-cache.js';
import { runSyntaxPlugins, wantsSyntax } from './plugins/actions.js';
import type { Toolkit } from './toolkit.js';
import { failedTranslation, type Translation } from './translation.js';

/** The failure of a file that was not tried, because it has more than `maxTokens`. */
export const TOO_LARGE = 'too large for this process';

export interface TranslatorOptions {
  readonly keepsComments?: boolean;
  readonly cache?: FileCache;
  readonly maxTokens?: number;
}

/** Remembers headers from one file to the next, so files must not change while it is in use. */
export class Translator {
  private preprocessor = new Preprocessor();
  private frontend = new Frontend();

  constructor(private readonly options: TranslatorOptions = {}) {}

  /** Never throws: whatever goes wrong costs this file only. */
  translate(compilation: Compilation, toolkit: Toolkit): Translation {
    const { keepsComments, cache, maxTokens = Infinity } = this.options;
    const { file } = compilation;
    try {
      const source = this.preprocessor.preprocess(compilation, { comments: keepsComments });
      if (source.tokenCount > maxTokens) return failedTranslation(file, TOO_LARGE);
      const translation = this.translateTokens(compilation, source, toolkit);
      return cache?.save(compilation, source, translation) ?? translation;
    } catch (error) {
      if (error instanceof InputError || error instanceof LimitError) {
        return failedTranslation(file, error.message.replace(`${file}: `, ''));
      }
      // Their caches may be half updated, and the next file must not depend on this one.
      this.preprocessor = new Preprocessor();
      this.frontend = new Frontend();
      return failedTranslation(file, `internal error: ${messageOf(error)}`);
    }
  }

  parse(compilation: Compilation): TranslationUnit {
    return this.frontend.syntaxOf(compilation, this.preprocessor.preprocess(compilation));
  }

  private translateTokens(compilation: Compilation, source: Preprocessed, toolkit: Toolkit): Translation {
    const { missingHeaders, problems, comments } = source;
    const summary = summariseUnit(this.frontend.translate(compilation, source, { marks: toolkit.needsMarks }));
    const fromPlugins = wantsSyntax(toolkit.plugins)
      ? runSyntaxPlugins(toolkit.plugins, this.frontend.syntaxOf(compilation, source), compilation.file)
      : undefined;
    return { file: compilation.file, summary, missingHeaders, problems, comments, fromPlugins };
  }
}
