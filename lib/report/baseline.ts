import { compareText } from '../base/location.js';
import { COUNT, type DocumentFormat, listOf, objectOf, readDocument, TEXT } from './document.js';
import { stringify } from './json.js';
import type { Baseline, Report } from './report.js';

const BASELINE_VERSION = 1;
const BASELINE: DocumentFormat = {
  name: 'baseline',
  version: BASELINE_VERSION,
  schema: objectOf({ version: COUNT, findings: listOf(objectOf({ fingerprint: TEXT, file: TEXT })) }),
};

/** A JSON report has the same keys, so it serves as a baseline too. */
export function readBaseline(path: string): Baseline {
  const { findings } = readDocument<{ findings: Baseline }>(path, BASELINE);
  return findings.map(({ fingerprint, file }) => ({ fingerprint, file }));
}

/** Holds no line numbers, so that the file changes only when the findings do. */
export function formatBaseline(report: Report): string {
  const findings = [...report.findings, ...report.accepted]
    .map(({ file, function: name, checker, fingerprint }) => ({ file, function: name, checker, fingerprint }))
    .sort(
      (left, right) =>
        compareText(left.file, right.file) ||
        compareText(left.function, right.function) ||
        compareText(left.fingerprint, right.fingerprint),
    );
  return stringify({ version: BASELINE_VERSION, findings });
}
