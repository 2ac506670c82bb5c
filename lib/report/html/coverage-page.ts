import type { Report } from '../report.js';
import { describeHidden, describeShortfalls, percentOfResolvedCalls } from '../summary.js';
import { GAP_TITLES } from '../wording.js';
import { type Markup, markup } from './markup.js';
import { tableOf } from './page.js';

export function coverageBody(report: Report, version: string): Markup {
  const { coverage } = report;
  const shortfalls = describeShortfalls(coverage);
  const hidden = describeHidden(report);
  const figures: [number | string, string][] = [
    [coverage.files, 'files'],
    [coverage.filesFailed, 'files failed'],
    [coverage.functions, 'functions'],
    [coverage.functionsUnparsed, 'functions not parsed'],
    [coverage.functionsOverBudget, 'functions over budget'],
    [percentOfResolvedCalls(coverage), 'of calls resolved'],
  ];
  const gaps = coverage.gaps.map(({ kind, file, line, name, reason }) => [
    GAP_TITLES[kind],
    markup`<span class="place">${file}${line > 0 && `:${line}`}</span>`,
    markup`<code>${name}</code>`,
    reason,
  ]);
  const names = (list: readonly string[]): Markup[][] => list.map((name) => [markup`<code>${name}</code>`]);
  return markup`<main>
    <h1>Coverage</h1>
    <p class="${shortfalls ? 'notice' : 'muted'}">
      ${shortfalls ? `Flows may have been missed: ${shortfalls}.` : 'Every file and function was analysed.'}
      ${hidden && `Findings hidden: ${hidden}.`}
    </p>
    <div class="tiles">${figures.map(([figure, label]) => markup`<div class="card tile"><b>${figure}</b>${label}</div>`)}</div>
    ${tableOf('Not analysed in full', ['What', 'Place', 'Name', 'Reason'], gaps)}
    ${tableOf('Missing headers', ['Build the project first, or add the folder with -I'], names(coverage.missingHeaders))}
    ${tableOf(
      'Functions with no body and no rule that received untrusted data',
      ['Their results are trusted until a rule in taintscan.yaml says otherwise'],
      names(coverage.unmodelledFunctions),
    )}
    <p class="muted">taintscan ${version}</p>
  </main>`;
}
