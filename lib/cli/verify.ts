import { relative } from 'node:path';
import { InputError } from '../base/errors.js';
import { splitList } from '../driver/clang-options.js';
import type { Wishes } from '../driver/settings.js';
import { Verifier, type Verdict } from '../driver/verify/verifier.js';
import { printable, wantsColour } from '../report/terminal.js';
import { formatFailure } from '../report/verify/failure.js';
import { countOf } from '../report/wording.js';
import { printError, printNotice } from './messages.js';
import type { Operands, WorkOptions } from './options.js';
import { printDumps } from './presenter.js';
import { printStatistics, withoutAnalyzerFlags } from './setup.js';
import { STATUS } from './status.js';

interface VerifyOptions extends Wishes, WorkOptions {
  readonly prefix?: string;
}

export async function verify(paths: string[], options: VerifyOptions, given: Operands): Promise<number> {
  const { tail: flags, clang } = withoutAnalyzerFlags(given);
  const prefixes = options.prefix === undefined ? undefined : splitList(options.prefix);
  const verifier = new Verifier({ workingFolder: process.cwd(), wishes: { ...options, clang }, flags, prefixes });
  const statuses: number[] = [];
  const noticed = new Set<string>();
  for (const files of await verifier.findPrograms(paths)) {
    try {
      for (const verdict of await verifier.verify(files)) {
        for (const notice of verdict.notices) if (!noticed.has(notice)) printNotice(notice);
        for (const notice of verdict.notices) noticed.add(notice);
        statuses.push(show(verdict));
        if (options.stats || verdict.wantsStatistics) printStatistics(verdict.statistics);
      }
    } catch (error) {
      // One test's broken rules must not hide the results of the others.
      if (!(error instanceof InputError)) throw error;
      printError(error.message);
      statuses.push(STATUS.error);
    }
  }
  const passed = statuses.filter((status) => status === STATUS.clean).length;
  process.stdout.write(`${passed} of ${countOf(statuses.length, 'test')} passed.\n`);
  return Math.max(...statuses);
}

function show({ files, line, result, analysis }: Verdict): number {
  printDumps(analysis);
  if (!result.passed) {
    const name =
      files.map((file) => relative('.', file)).join(', ') + (line === undefined ? '' : ` (RUN at line ${line})`);
    const failure = formatFailure(result, { root: process.cwd(), colour: wantsColour(process.stdout, process.env) });
    process.stdout.write(`FAILED: ${printable(name)}\n${failure}\n`);
  }
  return analysis.coverage.filesFailed > 0 ? STATUS.error : result.passed ? STATUS.clean : STATUS.findings;
}
