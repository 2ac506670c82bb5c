import type { UnitSummary } from '../flow/unit-summary.js';
import type { Comment, PreprocessorProblem } from '../preprocess/token.js';
import type { PluginOutput } from './plugins/actions.js';

/** All that is kept of one source file, as plain data. It is what workers send, and what is cached and sharded. */
export interface Translation {
  readonly file: string;
  /** Absent when the file failed. */
  readonly summary?: UnitSummary;
  readonly failure?: string;
  readonly missingHeaders: readonly string[];
  readonly problems: readonly PreprocessorProblem[];
  /** Only for `verify`. */
  readonly comments: readonly Comment[];
  readonly fromPlugins?: PluginOutput;
  /** Its key in the cache. */
  readonly digest?: string;
}

export function failedTranslation(file: string, failure: string): Translation {
  return { file, failure, missingHeaders: [], problems: [], comments: [] };
}
