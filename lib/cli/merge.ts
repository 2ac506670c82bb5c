import { settingsOf, type Wishes } from '../driver/settings.js';
import { loadToolkit } from '../driver/toolkit.js';
import { mergeReports } from '../report/merge.js';
import { readReport } from '../report/read.js';
import { coverageNotices } from '../report/summary.js';
import { Destination } from './destination.js';
import { printNotice } from './messages.js';
import type { OutputOptions, SelectionOptions } from './options.js';
import { writeBaseline } from './presenter.js';
import { statusOf } from './status.js';

export async function merge(files: string[], options: Wishes & OutputOptions & SelectionOptions): Promise<number> {
  // The rules have done their work, and may name checkers of plugins that are not loaded here.
  const toolkit = await loadToolkit(settingsOf(options, process.cwd(), null));
  const destination = new Destination(options, toolkit);
  const report = mergeReports(files.map((name) => ({ name, report: readReport(name) })));
  for (const notice of coverageNotices(report.coverage)) printNotice(notice);
  writeBaseline(report, options);
  destination.printClosing(report, await destination.write(report, { summaries: {}, notices: [] }));
  return statusOf(report, options.writeBaseline === undefined);
}
