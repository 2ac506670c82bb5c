// Writes a report in the chosen format, to the chosen place.
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError, messageOf } from '../base/errors.js';
import { writeWholeFile } from '../base/output-file.js';
import type { Format, Plugin, Result } from '../driver/plugins/plugin.js';
import type { Toolkit } from '../driver/toolkit.js';
import { packageVersion } from '../driver/version.js';
import { isFile, isFolder } from '../project/paths.js';
import { headerLanguageOf, languageOf } from '../project/source-files.js';
import { formatJson } from '../report/json.js';
import type { Report, ToolContext } from '../report/report.js';
import { summarise } from '../report/summary.js';
import { wantsColour } from '../report/terminal.js';
import { formatText } from '../report/text.js';
import { printNotice, printText } from './messages.js';
import type { OutputOptions, SelectionOptions } from './options.js';

const BUILT_IN_FORMATS = ['text', 'json', 'sarif', 'html'];
const NUMBERED_PAGE = /^(finding|source)-\d+\.html$/;

export function writeOutput(path: string | undefined, text: string): void {
  if (path === undefined || path === '-') process.stdout.write(text);
  else writeWholeFile(path, text);
}

export function checkOutputPath(format: string, output: string | undefined): void {
  if (output !== undefined && (format === 'html' ? isFile(output) : isFolder(output))) {
    throw new InputError(`cannot write ${output}: --format ${format} needs a ${format === 'html' ? 'folder' : 'file'}`);
  }
  refuseSourceAsOutput(output);
}

/** A forgotten name, as in `-o *.c`, must not cost the user a source file. */
function refuseSourceAsOutput(path: string | undefined): void {
  if (path !== undefined && (languageOf(path) ?? headerLanguageOf(path)) && isFile(path)) {
    throw new InputError(`cannot write ${path}: that would replace a source file`);
  }
}

/** Gives the path of the index page. */
export function writeSite(path: string | undefined, site: ReadonlyMap<string, string>): string {
  const folder = path ?? mkdtempSync(join(tmpdir(), 'taintscan-report-'));
  for (const [name, content] of site) writeWholeFile(join(folder, name), content);
  const stale = readdirSync(folder).filter((name) => NUMBERED_PAGE.test(name) && !site.has(name));
  for (const name of stale) rmSync(join(folder, name));
  return join(folder, 'index.html');
}

export function printAsText(report: Report): void {
  process.stdout.write(formatText(report, { root: process.cwd(), colour: wantsColour(process.stdout, process.env) }));
}

export class Destination {
  readonly format: string;
  private readonly path?: string;
  private readonly custom?: { readonly plugin: Plugin; readonly format: Format };

  /** Checks the choice at once, so that a mistake in it does not wait for the end of a long run. */
  constructor(
    { format = 'text', output, writeBaseline }: OutputOptions & Pick<SelectionOptions, 'writeBaseline'>,
    private readonly toolkit: Toolkit,
  ) {
    this.format = format;
    this.path = output === '-' ? undefined : output;
    const offered = toolkit.plugins.flatMap((plugin) => (plugin.formats ?? []).map((one) => ({ plugin, format: one })));
    const names = [...BUILT_IN_FORMATS, ...offered.map((one) => one.format.name)];
    if (!names.includes(format))
      throw new InputError(`there is no format "${format}"; choose from ${names.join(', ')}`);
    if (!BUILT_IN_FORMATS.includes(format)) this.custom = offered.find((one) => one.format.name === format);
    checkOutputPath(format, output);
    refuseSourceAsOutput(writeBaseline);
  }

  /** For HTML, gives the path of the index page. */
  async write(report: Report, extras: Pick<Result, 'summaries' | 'notices'>): Promise<string | undefined> {
    if (this.format === 'text' && this.path === undefined) {
      printAsText(report);
      return undefined;
    }
    const index = this.format === 'html' ? await this.writeSite(report) : undefined;
    if (index === undefined) writeOutput(this.path, await this.render(report, extras));
    return index;
  }

  /** The closing line, where the user has not seen it as a part of the report. */
  printClosing(report: Report, index: string | undefined): void {
    if (this.format !== 'text' || this.path !== undefined) printText(summarise(report));
    if (index !== undefined) printNotice(`the report is at ${index}`);
  }

  private context(): ToolContext {
    return { root: process.cwd(), checkers: this.toolkit.descriptions, version: packageVersion(), notify: printNotice };
  }

  private async render(report: Report, extras: Pick<Result, 'summaries' | 'notices'>): Promise<string> {
    if (this.format === 'json') return formatJson(report);
    if (this.format === 'sarif') return (await import('../report/sarif.js')).formatSarif(report, this.context());
    if (!this.custom) return formatText(report, { root: process.cwd(), colour: false });
    try {
      const text = this.custom.format.render({ findings: report.findings, coverage: report.coverage, ...extras });
      if (typeof text !== 'string') throw new Error('render() must return a string');
      return text;
    } catch (error) {
      printAsText(report);
      const { name } = this.custom.plugin;
      throw new InputError(
        `the plugin ${name} threw in the format ${this.format}, so the results are shown as text: ${messageOf(error)}`,
      );
    }
  }

  private async writeSite(report: Report): Promise<string> {
    const site = (await import('../report/html/site.js')).renderSite(report, this.context());
    return writeSite(this.path, site);
  }
}
