import { gzipSync } from 'node:zlib';
import type * as Sarif from 'sarif';
import { coverageToJson, stringify } from './json.js';
import type { Report, ToolContext } from './report.js';
import { plainText, SarifPlaces } from './sarif/places.js';
import { resultOf } from './sarif/results.js';
import { checkersFor, ruleOf } from './sarif/rules.js';
import { coverageNotices, describeGap } from './summary.js';
import { countOf, stepsOf } from './wording.js';

export interface SarifLimits {
  readonly results: number;
  readonly steps: number;
  readonly gzippedBytes: number;
}

/** What GitHub's code scanning accepts. */
const GITHUB_LIMITS: SarifLimits = { results: 25_000, steps: 1_000, gzippedBytes: 10_000_000 };
/** To save space, paths are cut down to this before any result is dropped. */
const FEWEST_STEPS = 8;
const MAX_NOTIFIED_GAPS = 200;
const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';

export function formatSarif(report: Report, context: ToolContext, limits: SarifLimits = GITHUB_LIMITS): string {
  let results = Math.min(report.findings.length, limits.results);
  let steps = limits.steps;
  for (;;) {
    const trims = describeTrims(report, results, steps);
    const text = stringify(logOf(report, context, { results, steps }, trims), 0);
    const excess = Buffer.byteLength(text) > limits.gzippedBytes ? gzipSync(text).length / limits.gzippedBytes : 0;
    if (excess <= 1 || results === 0) {
      for (const trim of trims) context.notify?.(trim);
      return text;
    }
    if (steps > FEWEST_STEPS) steps = Math.max(FEWEST_STEPS, Math.floor(steps / 5));
    else results = Math.floor((results * 0.95) / excess);
  }
}

function describeTrims({ findings }: Report, results: number, steps: number): string[] {
  const shortened = findings.slice(0, results).filter((finding) => stepsOf(finding).length > steps).length;
  const trims = [
    results < findings.length && `holds the ${results} most certain of ${countOf(findings.length, 'finding')}`,
    shortened > 0 && `has ${countOf(shortened, 'path')} cut to ${steps} steps`,
  ];
  return trims.filter(Boolean).map((trim) => `the SARIF report ${trim}, to stay inside GitHub's limits`);
}

function logOf(
  report: Report,
  { root, checkers: known, version }: ToolContext,
  kept: Omit<SarifLimits, 'gzippedBytes'>,
  trims: readonly string[],
): Sarif.Log {
  const { coverage, findings, hidden } = report;
  const places = new SarifPlaces(root);
  const checkers = checkersFor(findings, known);
  const toolExecutionNotifications = notificationsOf(report, places, trims);
  const run: Sarif.Run = {
    tool: { driver: { name: 'taintscan', version, semanticVersion: version, rules: checkers.map(ruleOf) } },
    columnKind: 'unicodeCodePoints',
    invocations: [{ executionSuccessful: coverage.filesFailed === 0, toolExecutionNotifications }],
    results: findings
      .slice(0, kept.results)
      .map((finding) => resultOf(finding, { checkers, places, maxSteps: kept.steps })),
    properties: { hidden, coverage: { ...coverageToJson(coverage), gaps: undefined } },
  };
  return { $schema: SCHEMA, version: '2.1.0', runs: [run] };
}

function notificationsOf({ coverage }: Report, places: SarifPlaces, trims: readonly string[]): Sarif.Notification[] {
  const gaps = coverage.gaps
    .toSorted((left, right) => Number(right.kind === 'file-failed') - Number(left.kind === 'file-failed'))
    .slice(0, MAX_NOTIFIED_GAPS);
  const unlisted = coverage.gaps.length - gaps.length;
  const notices = [
    ...trims,
    ...coverageNotices({ ...coverage, gaps: [] }),
    ...(unlisted > 0 ? [`${countOf(unlisted, 'more gap')} in the coverage, which --format json lists`] : []),
  ];
  return [
    ...notices.map((notice): Sarif.Notification => ({ level: 'warning', message: { text: plainText(notice) } })),
    ...gaps.map((gap): Sarif.Notification => ({
      level: gap.kind === 'file-failed' ? 'error' : 'warning',
      message: { text: plainText(describeGap(gap)) },
      locations: gap.file === '' ? undefined : [places.locate(gap)],
    })),
  ];
}
