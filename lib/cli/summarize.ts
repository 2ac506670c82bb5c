import type { Wishes } from '../driver/settings.js';
import { isInShard, WHOLE } from '../driver/shard.js';
import { writeSummaries } from '../driver/summary-files.js';
import { translateFiles } from '../driver/translate-files.js';
import { countOf } from '../report/wording.js';
import { printError, printNotice } from './messages.js';
import type { Operands, ProjectOptions, ShardOptions, WorkOptions } from './options.js';
import { projectFor, runWith, toolkitFor, withoutAnalyzerFlags } from './setup.js';
import { STATUS } from './status.js';

interface SummarizeOptions extends Wishes, WorkOptions, ProjectOptions, ShardOptions {
  readonly output: string;
}

export async function summarize(paths: string[], options: SummarizeOptions, given: Operands): Promise<number> {
  const { shard = WHOLE } = options;
  const operands = withoutAnalyzerFlags(given);
  const toolkit = await toolkitFor(options, operands);
  const project = projectFor(paths, options, operands);
  const share = project.compilations.filter((_, position) => isInShard(position, shard));
  const translations = await runWith(toolkit, options, operands, (run) => translateFiles(share, run));
  const path = writeSummaries(options.output, { project, shard, translations }, toolkit);
  printNotice(`wrote ${path} with ${countOf(share.length, 'file')} of ${project.compilations.length}`);
  const failed = translations.filter(({ failure }) => failure !== undefined);
  for (const { file, failure } of failed) printError(`${file}: ${failure}`);
  return failed.length > 0 ? STATUS.error : STATUS.clean;
}
