// Turns an analysis into what the user sees: notices, the selected findings, and a new baseline.
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { writeWholeFile } from '../base/output-file.js';
import type { Analysis } from '../driver/analysis.js';
import { formatBaseline, readBaseline } from '../report/baseline.js';
import { buildReport, type ReportOptions } from '../report/build.js';
import type { Report } from '../report/report.js';
import { coverageNotices } from '../report/summary.js';
import { printNotice, printText } from './messages.js';
import type { SelectionOptions, ShardOptions } from './options.js';

/** Reads the baseline at once, so that a mistake in it does not wait for the end of a long run. */
export function reportOptionsFor(options: SelectionOptions & ShardOptions): ReportOptions {
  const { minConfidence, exclude, shard } = options;
  const baseline = options.baseline === undefined ? undefined : readBaseline(options.baseline);
  return { root: process.cwd(), minConfidence, exclude, baseline, shard, notify: printNotice };
}

/** Prints all that goes to standard error before the findings. */
export function reportOf(analysis: Analysis, options: ReportOptions): Report {
  printDumps(analysis);
  for (const notice of analysis.notices) printNotice(notice);
  const report = buildReport(analysis.diagnostics, analysis.coverage, options);
  for (const notice of coverageNotices(report.coverage)) printNotice(notice);
  return report;
}

/** What debug checkers and plugins have to show. */
export function printDumps({ printed, graphs }: Analysis): void {
  for (const text of printed) printText(text);
  const folder = graphs.length > 0 ? mkdtempSync(join(tmpdir(), 'taintscan-graphs-')) : '';
  graphs.forEach(({ name, text }, index) => {
    const path = join(folder, `${index + 1}-${basename(name)}`);
    writeWholeFile(path, text);
    printNotice(`wrote ${path}`);
  });
}

export function writeBaseline(report: Report, { writeBaseline: path }: SelectionOptions): void {
  if (path === undefined) return;
  writeWholeFile(path, formatBaseline(report));
  printNotice(`wrote the baseline ${path}; with --baseline, only new findings count`);
}
