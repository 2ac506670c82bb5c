import { CONFIDENCES } from '../base/finding.js';
import { SOURCE_KINDS } from '../base/source-kind.js';
import { BYTE_RANGE, COUNT, type DocumentFormat, listOf, objectOf, PLACE, readDocument, TEXT } from './document.js';
import { REPORT_VERSION } from './json.js';
import { HIDING_REASONS, type Report } from './report.js';

const STEP = objectOf(
  { ...PLACE, message: TEXT, kind: TEXT, function: TEXT },
  { macro: objectOf({ name: TEXT, expansion: TEXT }) },
);
const SOURCE = objectOf(
  { ...PLACE, kind: { enum: SOURCE_KINDS }, name: TEXT },
  { bytes: BYTE_RANGE, opened: objectOf(PLACE) },
);
const FINDING = objectOf({
  checker: TEXT,
  message: TEXT,
  ...PLACE,
  function: TEXT,
  fingerprint: TEXT,
  confidence: { enum: CONFIDENCES },
  throughSharedState: { type: 'boolean' },
  path: listOf(STEP),
  sources: listOf(SOURCE),
});
const COVERAGE = objectOf({
  files: COUNT,
  filesFailed: COUNT,
  functions: COUNT,
  functionsUnparsed: COUNT,
  functionsOverBudget: COUNT,
  missingHeaders: listOf(TEXT),
  calls: COUNT,
  callsResolved: COUNT,
  templatesApproximated: COUNT,
  unmodelledFunctions: listOf(TEXT),
  gaps: listOf(objectOf({ kind: TEXT, ...PLACE, name: TEXT, reason: TEXT })),
});
const SHARD = objectOf({
  index: { type: 'integer', minimum: 1 },
  count: { type: 'integer', minimum: 1 },
  selection: objectOf({
    minConfidence: { enum: CONFIDENCES },
    exclude: listOf({ type: 'string', minLength: 1 }),
    paths: listOf(TEXT),
    baseline: listOf(objectOf({ fingerprint: TEXT, file: TEXT })),
  }),
  hiddenFindings: listOf(FINDING),
});
const HIDDEN = objectOf(Object.fromEntries(HIDING_REASONS.map((reason) => [reason, COUNT])));
const REPORT: DocumentFormat = {
  name: 'taintscan report',
  version: REPORT_VERSION,
  schema: objectOf({ version: COUNT, findings: listOf(FINDING), coverage: COVERAGE, hidden: HIDDEN }, { shard: SHARD }),
};

/** Reads what `--format json` wrote. */
export function readReport(path: string): Report {
  const { findings, coverage, hidden, shard } = readDocument<Omit<Report, 'accepted'>>(path, REPORT);
  return { findings, coverage, hidden, accepted: [], ...(shard && { shard }) };
}
