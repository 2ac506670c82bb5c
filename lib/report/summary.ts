import type { Coverage, Gap } from '../base/coverage.js';
import { shareOfResolvedCalls } from './coverage.js';
import { formatLocation } from './paths.js';
import { HIDING_REASONS, type HidingReason, type Report } from './report.js';
import { printable } from './terminal.js';
import { countOf, GAP_TITLES } from './wording.js';

const MAX_LISTED = 10;

const HIDDEN_BECAUSE: Readonly<Record<HidingReason, string>> = {
  outsidePaths: 'outside the given paths',
  excluded: 'in excluded files',
  ignored: 'ignored by comment',
  belowConfidence: 'below the minimum confidence',
  inBaseline: 'in the baseline',
};

/** The closing line of a run: what was found, what was hidden, and how much of the program was understood. */
export function summarise(report: Report): string {
  const { findings, shard } = report;
  const share = shard ? ` in shard ${shard.index}/${shard.count}` : '';
  const hidden = describeHidden(report);
  const found = findings.length === 0 ? 'No findings' : countOf(findings.length, 'finding');
  return `${found}${share}${hidden && ` (hidden: ${hidden})`}. ${describeCoverage(report.coverage)}`;
}

/** Empty when nothing is hidden. */
export function describeHidden({ hidden }: Report): string {
  return HIDING_REASONS.filter((reason) => hidden[reason] > 0)
    .map((reason) => `${hidden[reason]} ${HIDDEN_BECAUSE[reason]}`)
    .join(', ');
}

export function describeCoverage(coverage: Coverage): string {
  const size = `${countOf(coverage.functions, 'function')} in ${countOf(coverage.files, 'file')}`;
  const calls = coverage.calls > 0 ? `, ${percentOfResolvedCalls(coverage)} of calls resolved` : '';
  const shortfalls = describeShortfalls(coverage);
  return `Analysed ${size}${calls}${shortfalls && `; ${shortfalls}`}.`;
}

export function percentOfResolvedCalls(coverage: Coverage): string {
  return `${Math.floor(Math.round(shareOfResolvedCalls(coverage) * 10_000) / 10) / 10}%`;
}

/** Empty when the whole program was analysed. */
export function describeShortfalls(coverage: Coverage): string {
  const gapsOf = (kind: Gap['kind']): number => coverage.gaps.filter((gap) => gap.kind === kind).length;
  const shortfalls: [number, string, string][] = [
    [coverage.filesFailed, 'file', ' failed'],
    [coverage.functionsUnparsed, 'function', ' not parsed'],
    [gapsOf('declaration-unparsed'), 'declaration', ' not parsed'],
    [coverage.functionsOverBudget, 'function', ' over budget'],
    [gapsOf('crashed'), 'internal error', ''],
    [coverage.templatesApproximated, 'template', ' approximated'],
    [coverage.missingHeaders.length, 'header', ' missing'],
  ];
  return shortfalls
    .filter(([count]) => count > 0)
    .map(([count, noun, state]) => countOf(count, noun) + state)
    .join(', ');
}

export function describeGap(gap: Gap): string {
  const title = GAP_TITLES[gap.kind];
  return `${title}${gap.name && ` (${gap.name})`}: ${gap.reason.replace(`${title}: `, '')}`;
}

/** What was not analysed, for standard error. Each list is cut after `limit` entries, except that of failed files. */
export function coverageNotices(coverage: Coverage, limit: number = MAX_LISTED): string[] {
  const notices: string[] = [];
  for (const [kind, title] of Object.entries(GAP_TITLES)) {
    const gaps = coverage.gaps.filter((gap) => gap.kind === kind);
    const listed = kind === 'file-failed' ? gaps : gaps.slice(0, limit);
    for (const gap of listed) notices.push(`${formatLocation(gap)}: ${describeGap(gap)}`);
    if (listed.length < gaps.length) {
      notices.push(`${title}: ${gaps.length - listed.length} more, which --format json lists`);
    }
  }
  const list = (names: readonly string[]): string =>
    names.slice(0, limit).join(', ') + (names.length > limit ? ` and ${names.length - limit} more` : '');
  if (coverage.missingHeaders.length > 0) notices.push(`headers not found: ${list(coverage.missingHeaders)}`);
  if (coverage.unmodelledFunctions.length > 0) {
    notices.push(`untrusted data reached functions with no body and no rule: ${list(coverage.unmodelledFunctions)}`);
  }
  return notices.map(printable);
}
