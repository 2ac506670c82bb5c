import { spawn } from 'node:child_process';
import { constants } from 'node:os';
import { join, resolve } from 'node:path';
import { InputError } from '../base/errors.js';
import { analyseFiles } from '../driver/analysis.js';
import type { Toolkit } from '../driver/toolkit.js';
import { captureBuild, ESCAPE_ADVICE, type Capture } from '../project/capture/capture.js';
import { isFile } from '../project/paths.js';
import { projectOfCommands } from '../project/project.js';
import type { ReportOptions } from '../report/build.js';
import { countOf } from '../report/wording.js';
import { Destination, printAsText } from './destination.js';
import { printError, printNotice, printText } from './messages.js';
import type { AnalysisOptions, Operands } from './options.js';
import { reportOf, reportOptionsFor, writeBaseline } from './presenter.js';
import { runWith, toolkitFor } from './setup.js';
import { STATUS, statusOf } from './status.js';

interface BuildOptions extends AnalysisOptions {
  readonly database: string;
  readonly keepGoing?: boolean;
  readonly verbose?: number;
  readonly view?: boolean;
  readonly statusBugs?: boolean;
  readonly useCc?: string;
  readonly 'useC++'?: string;
}

/** What is checked before the build starts. */
interface Plan {
  readonly toolkit: Toolkit;
  readonly destination: Destination;
  readonly reportOptions: ReportOptions;
}

/** A shell reports a command that a signal ended with this plus the signal's number. */
const SIGNAL_STATUS = 128;

export async function build(_: string[], options: BuildOptions, operands: Operands): Promise<number> {
  const words = operands.tail ?? [];
  if (words.length === 0) throw new InputError('give the build command, as in "taintscan build make"');
  const { format = 'html' } = options;
  const toolkit = await toolkitFor(options, operands);
  const output = format === 'html' ? folderForThisRun(options.output) : options.output;
  const plan = {
    toolkit,
    destination: new Destination({ ...options, format, output }, toolkit),
    reportOptions: reportOptionsFor(options),
  };

  const capture = await captureBuild({
    words,
    workingFolder: process.cwd(),
    database: resolve(options.database),
    keepGoing: options.keepGoing ?? false,
    cCompiler: options.useCc,
    cxxCompiler: options['useC++'],
    keepsOutputFree: format !== 'html' && format !== 'text' && (output ?? '-') === '-',
    notify: printNotice,
  });
  if (capture.interruption) return SIGNAL_STATUS + constants.signals[capture.interruption];
  const status =
    capture.commands.length > 0 ? await analyse(capture, plan, options, operands) : explainNothing(capture);
  if (capture.failure === undefined) return status;
  const rest = capture.commands.length > 0 ? '; only what it compiled was analysed' : '';
  printError(`the build failed: ${words[0]} ${capture.failure}${rest}`);
  return STATUS.error;
}

/** Like scan-build, each run gets a folder of its own under the one that `-o` names. */
function folderForThisRun(parent: string | undefined): string | undefined {
  if (parent === undefined || isFile(parent)) return parent;
  const now = new Date();
  const local = new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString();
  return join(parent, `${local.slice(0, 19).replace('T', '-').replaceAll(':', '')}-${process.pid}`);
}

function explainNothing({ wasConfigure, failure }: Capture): number {
  if (failure !== undefined) return STATUS.error;
  if (wasConfigure) {
    printNotice('a configure run has nothing to analyse; now run the build, as in "taintscan build make"');
    return STATUS.clean;
  }
  printError(
    `nothing to analyse: the build compiled no C or C++ file. If it was up to date, clean it first. ${ESCAPE_ADVICE}`,
  );
  return STATUS.error;
}

async function analyse(capture: Capture, plan: Plan, options: BuildOptions, operands: Operands): Promise<number> {
  const { recorded, commands } = capture;
  const { verbose = 0 } = options;
  printNotice(`recorded ${countOf(recorded.length, 'compile')}; ${options.database} now holds ${commands.length}`);
  if (verbose > 0) {
    for (const { file, arguments: words } of recorded)
      printText(verbose > 1 ? `${file}: ${words.join(' ')}` : file, '  ');
  }
  const project = projectOfCommands(commands, process.cwd());
  for (const notice of project.notices) printNotice(notice);
  const work = { ...options, stats: options.stats || verbose > 1 };
  const analysis = await runWith(plan.toolkit, work, operands, (run) => analyseFiles(project.compilations, run));
  const report = reportOf(analysis, plan.reportOptions);
  writeBaseline(report, options);
  const index = await plan.destination.write(report, analysis);
  if (index === undefined) {
    plan.destination.printClosing(report, index);
  } else {
    printAsText(report);
    printNotice(`the report is at ${index}`);
    if (options.view) await openInBrowser(resolve(index));
  }
  return statusOf(report, options.statusBugs === true && options.writeBaseline === undefined);
}

function openInBrowser(page: string): Promise<void> {
  const browser = process.env.BROWSER || (process.platform === 'darwin' ? 'open' : 'xdg-open');
  return new Promise((done) => {
    const child = spawn(browser, [page], { stdio: 'ignore', detached: true });
    child.on('spawn', done).on('error', () => {
      printNotice(`cannot start ${browser}; set BROWSER to the program that should show the report`);
      done();
    });
  });
}
