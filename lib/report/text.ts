import type { Finding, PathStep } from '../base/finding.js';
import type { Location } from '../base/location.js';
import { formatLocation } from './paths.js';
import type { Report } from './report.js';
import { SourceLines } from './sources.js';
import { summarise } from './summary.js';
import { layOutLine, type Palette, paletteFor, printable } from './terminal.js';
import { describeSource, SHARED_STATE_NOTE, stepsOf } from './wording.js';

export interface TextOptions {
  readonly root: string;
  readonly colour: boolean;
}

const MAX_OTHER_SOURCES = 5;
const MAX_EXPANSION_CHARACTERS = 200;

/** Findings as a compiler would print them, so that editors and CI problem matchers can read them. */
export function formatText(report: Report, { root, colour }: TextOptions): string {
  const printer = new FindingPrinter(new SourceLines(root), paletteFor(colour));
  const blocks = report.findings.map((finding) => printer.print(finding).join('\n'));
  return `${[...blocks, summarise(report)].join('\n\n')}\n`;
}

class FindingPrinter {
  constructor(
    private readonly sources: SourceLines,
    private readonly palette: Palette,
  ) {}

  print(finding: Finding): string[] {
    const { bold, dim, magenta } = this.palette;
    const message = printable(finding.message);
    const tags = `[${printable(finding.checker)}]`;
    const doubt = finding.confidence === 'high' ? '' : dim(` (${finding.confidence} confidence)`);
    return [
      `${this.place(finding)} ${bold(magenta('warning:'))} ${bold(message)}${doubt} ${tags}`,
      ...this.excerpt(finding),
      ...(finding.throughSharedState ? [this.note(finding, SHARED_STATE_NOTE)] : []),
      ...this.steps(finding),
      ...this.otherSources(finding),
    ];
  }

  private steps(finding: Finding): string[] {
    const steps = stepsOf(finding);
    if (steps.length === 1 && finding.sources.length === 0) return this.expansion(steps[0]);
    return steps.flatMap((step, index) => {
      const previous = steps[index - 1];
      const isShown = step.kind === 'sink' || (previous?.file === step.file && previous.line === step.line);
      const repeatsMacro = previous?.line === step.line && previous.macro?.expansion === step.macro?.expansion;
      return [
        this.note(step, `(${index + 1}) ${step.message === finding.message ? 'The data is used here' : step.message}`),
        ...(isShown ? [] : this.excerpt(step)),
        ...(repeatsMacro ? [] : this.expansion(step)),
      ];
    });
  }

  private expansion({ macro }: PathStep): string[] {
    if (!macro) return [];
    const { name, expansion } = macro;
    const cut = expansion.length > MAX_EXPANSION_CHARACTERS ? '...' : '';
    const text = `'${name}' expands to: ${expansion.slice(0, MAX_EXPANSION_CHARACTERS)}${cut}`;
    return [this.palette.dim(`      = ${printable(text)}`)];
  }

  private otherSources(finding: Finding): string[] {
    const others = finding.sources.slice(1);
    const lines = others
      .slice(0, MAX_OTHER_SOURCES)
      .map((source) => this.note(source, `Also reached by ${describeSource(source)}`));
    const rest = others.length - lines.length;
    return rest > 0 ? [...lines, this.note(finding, `And by ${rest} more, which --format json lists`)] : lines;
  }

  private note(location: Location, message: string): string {
    return `${this.place(location)} ${this.palette.bold(this.palette.cyan('note:'))} ${printable(message)}`;
  }

  private place(location: Location): string {
    return this.palette.bold(`${printable(formatLocation(location))}:`);
  }

  private excerpt(location: Location): string[] {
    const line = this.sources.at(location);
    if (line === undefined) return [];
    const { bold, dim, green } = this.palette;
    const { text, caret } = layOutLine(line, location.column);
    const number = String(location.line).padStart(5);
    return [
      `${dim(`${number} |`)} ${text}`,
      `${dim(`${' '.repeat(number.length)} |`)} ${' '.repeat(caret)}${bold(green('^'))}`,
    ];
  }
}
