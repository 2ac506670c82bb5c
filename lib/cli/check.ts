import { InputError } from '../base/errors.js';
import { analyseFiles, analyseTranslations, type Analysis } from '../driver/analysis.js';
import type { Toolkit } from '../driver/toolkit.js';
import { Destination } from './destination.js';
import { printNotice } from './messages.js';
import type { AnalysisOptions, Operands, ProjectOptions, ShardOptions } from './options.js';
import { reportOf, reportOptionsFor, writeBaseline } from './presenter.js';
import { projectFor, runWith, toolkitFor, withoutAnalyzerFlags } from './setup.js';
import { statusOf } from './status.js';

interface CheckOptions extends AnalysisOptions, ProjectOptions, ShardOptions {
  readonly summaries?: string;
}

interface Checked {
  readonly analysis: Analysis;
  readonly focus?: readonly string[];
}

export async function check(paths: string[], options: CheckOptions, given: Operands): Promise<number> {
  if (options.shard && options.writeBaseline !== undefined) {
    throw new InputError('a shard has only some of the findings: give --write-baseline to "merge"');
  }
  const operands = withoutAnalyzerFlags(given);
  const toolkit = await toolkitFor(options, operands);
  const destination = new Destination(options, toolkit);
  const reportOptions = reportOptionsFor(options);
  const { analysis, focus } = await (options.summaries === undefined
    ? checkSources(paths, options, operands, toolkit)
    : checkSummaries(options.summaries, paths, options, operands, toolkit));
  const report = reportOf(analysis, { ...reportOptions, paths: focus });
  writeBaseline(report, options);
  destination.printClosing(report, await destination.write(report, analysis));
  return statusOf(report, options.writeBaseline === undefined);
}

async function checkSources(
  paths: string[],
  options: CheckOptions,
  operands: Operands,
  toolkit: Toolkit,
): Promise<Checked> {
  const { compilations, focus } = projectFor(paths, options, operands);
  const analysis = await runWith(toolkit, options, operands, (run) => analyseFiles(compilations, run, options.shard));
  return { analysis, focus };
}

async function checkSummaries(
  folder: string,
  paths: string[],
  options: CheckOptions,
  operands: Operands,
  toolkit: Toolkit,
): Promise<Checked> {
  if (paths.length > 0 || options.buildPath !== undefined || operands.tail?.length) {
    throw new InputError('--summaries replaces paths, -p and compiler flags: give those to "summarize"');
  }
  const { readSummaries } = await import('../driver/summary-files.js');
  const { translations, focus, notices } = readSummaries(folder, toolkit);
  for (const notice of notices) printNotice(notice);
  const analysis = await runWith(toolkit, options, operands, (run) =>
    analyseTranslations(translations, run, options.shard),
  );
  return { analysis, focus };
}
