// Runs test files, each with the options of its `RUN:` lines. All of it happens in this process, which reads the
// system's headers once for all tests.
import { dirname, join, resolve } from 'node:path';
import { readTextFile } from '../../base/text-file.js';
import type { Compilation } from '../../project/compilation.js';
import { projectOfText } from '../../project/project.js';
import { readRunLines, type RunLine } from '../../report/verify/run-lines.js';
import { verify, type Message, type VerifyResult } from '../../report/verify/verify.js';
import { analyseTranslations, type Analysis } from '../analysis.js';
import { noClangOptions, takeClangOptions } from '../clang-options.js';
import type { Plugin } from '../plugins/plugin.js';
import { withRun } from '../run.js';
import { DEFAULT_CONFIG_NAME, settingsOf, type Wishes } from '../settings.js';
import { loadToolkit, type Toolkit } from '../toolkit.js';
import type { Translation } from '../translation.js';
import { Translator } from '../translator.js';
import { ancestorsOf, isFile } from '../../project/paths.js';
import { compileTest, definesTwice, groupTestFiles } from './test-files.js';

export interface VerifyRequest {
  readonly workingFolder: string;
  readonly wishes: Wishes;
  /** Added to those of the `RUN:` lines. They replace a `compile_flags.txt`. */
  readonly flags?: readonly string[];
  readonly prefixes?: readonly string[];
  readonly plugins?: readonly Plugin[];
  /** Files that exist in memory only, by absolute path. */
  readonly texts?: ReadonlyMap<string, string>;
}

/** The outcome of one `RUN:` line, or of a program that has none. */
export interface Verdict {
  readonly files: readonly string[];
  readonly line?: number;
  readonly result: VerifyResult;
  readonly analysis: Analysis;
  readonly notices: readonly string[];
  readonly statistics: ReadonlyMap<string, number>;
  readonly wantsStatistics: boolean;
}

interface Prepared {
  readonly toolkit: Toolkit;
  readonly translations: readonly Translation[];
  readonly wantsStatistics: boolean;
}

const NO_DIAGNOSTICS = /[\w-]+-no-diagnostics/g;

export class Verifier {
  private readonly translator = new Translator({ keepsComments: true });

  constructor(private readonly request: VerifyRequest) {}

  /** The files of a folder are one program, unless they have `RUN:` lines or two of them define the same function. */
  async findPrograms(paths: readonly string[]): Promise<string[][]> {
    const programs: string[][] = [];
    for (const { files, isCertain } of groupTestFiles(paths, this.request.workingFolder)) {
      const isOne = isCertain || files.length === 1 || !definesTwice((await this.prepare(files)).translations);
      programs.push(...(isOne ? [files] : files.map((file) => [file])));
    }
    return programs;
  }

  /** `files` are absolute, and make up one program. */
  async verify(files: readonly string[]): Promise<Verdict[]> {
    const scripts = files.map((file) => readRunLines(this.textOf(file), file));
    const runs = scripts.find((script) => script.length > 0) ?? [undefined];
    const verdicts: Verdict[] = [];
    for (const run of runs) verdicts.push(await this.verifyRun(files, run));
    return verdicts;
  }

  private textOf(file: string): string {
    return this.request.texts?.get(file) ?? readTextFile(file);
  }

  private async verifyRun(files: readonly string[], runLine: RunLine | undefined): Promise<Verdict> {
    const { toolkit, translations, wantsStatistics } = await this.prepare(files, runLine);
    const { analysis, statistics } = await withRun(toolkit, { staysInProcess: true }, async (run) => ({
      analysis: await analyseTranslations(translations, run, undefined, this.request.texts),
      statistics: run.statistics.values,
    }));
    const settings = { ...runLine?.settings, prefixes: this.request.prefixes ?? runLine?.settings.prefixes };
    const input = { diagnostics: analysis.diagnostics, problems: problemsOf(translations, analysis), settings };
    const comments = translations.flatMap((translation) => translation.comments);
    let result = verify({ ...input, comments });
    if (files.length > 1 && result.directives > 0) {
      // In a program of several files, `expected-no-diagnostics` speaks of its own file only.
      const others = comments.map((comment) => ({ ...comment, text: comment.text.replace(NO_DIAGNOSTICS, '') }));
      result = verify({ ...input, comments: others });
    }
    return { files, line: runLine?.line, result, analysis, notices: toolkit.notices, statistics, wantsStatistics };
  }

  private async prepare(files: readonly string[], runLine?: RunLine): Promise<Prepared> {
    const { workingFolder, wishes, plugins, texts } = this.request;
    const folder = dirname(files[0]);
    const fromFile = noClangOptions();
    const runFlags = takeClangOptions(runLine?.arguments ?? [], fromFile);
    const clang = structuredClone(wishes.clang ?? noClangOptions());
    clang.enable.push(...fromFile.enable);
    clang.disable.push(...fromFile.disable);
    clang.ignored.push(...fromFile.ignored);
    clang.configFiles.push(...fromFile.configFiles.map((file) => resolve(folder, file)));
    Object.assign(clang.config, { ...fromFile.config, ...clang.config });
    clang.disablesDefaults ||= fromFile.disablesDefaults || fromFile.enable.length > 0;
    const asksQuestions =
      !clang.disablesDefaults && files.some((file) => /\bclang_analyzer_\w+\s*\(/.test(this.textOf(file)));
    if (asksQuestions) clang.enable.push('debug.ExprInspection');

    const hasOwnRules = ancestorsOf(folder).some((path) => isFile(join(path, DEFAULT_CONFIG_NAME)));
    const configFolder = texts ? null : hasOwnRules ? folder : workingFolder;
    const toolkit = await loadToolkit(settingsOf({ ...wishes, clang }, workingFolder, configFolder), plugins);
    const translations = this.compile(files, runFlags).map((compilation) =>
      this.translator.translate(compilation, toolkit),
    );
    return { toolkit, translations, wantsStatistics: clang.wantsStatistics || fromFile.wantsStatistics };
  }

  private compile(files: readonly string[], runFlags: readonly string[]): readonly Compilation[] {
    const { workingFolder, flags, texts } = this.request;
    if (!texts) return compileTest(files, runFlags, flags, workingFolder);
    return projectOfText(Object.fromEntries(texts), [...runFlags, ...(flags ?? [])], workingFolder).compilations;
  }
}

/** Whatever was not analysed is an error, since a test must not pass for code that was never looked at. */
function problemsOf(translations: readonly Translation[], { coverage }: Analysis): Message[] {
  const gaps = coverage.gaps.filter(({ kind }) => kind !== 'over-budget' && kind !== 'template');
  return [
    ...translations.flatMap(({ problems }) => problems),
    ...gaps.map(({ file, line, column, reason }): Message => ({
      file,
      line,
      column,
      message: reason,
      severity: 'error',
    })),
  ];
}
