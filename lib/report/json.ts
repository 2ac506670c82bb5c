import type { Coverage } from '../base/coverage.js';
import type { Location } from '../base/location.js';
import { shareOfResolvedCalls } from './coverage.js';
import { type Candidate, HIDING_REASONS, type Report } from './report.js';

export const REPORT_VERSION = 1;

export function formatJson(report: Report): string {
  const { shard } = report;
  return stringify({
    version: REPORT_VERSION,
    findings: report.findings.map(findingToJson),
    hidden: Object.fromEntries(HIDING_REASONS.map((reason) => [reason, report.hidden[reason]])),
    coverage: coverageToJson(report.coverage),
    shard: shard && { ...shard, hiddenFindings: shard.hiddenFindings.map(findingToJson) },
  });
}

/** JSON escapes the C0 controls itself. A terminal also obeys DEL, the C1 controls and the marks that reorder text. */
export function stringify(document: object, indent: number = 2): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(document, null, indent).replace(/[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g, escape)}\n`;
}

export function coverageToJson(coverage: Coverage): object {
  return {
    files: coverage.files,
    filesFailed: coverage.filesFailed,
    functions: coverage.functions,
    functionsUnparsed: coverage.functionsUnparsed,
    functionsOverBudget: coverage.functionsOverBudget,
    missingHeaders: coverage.missingHeaders,
    calls: coverage.calls,
    callsResolved: coverage.callsResolved,
    callsResolvedShare: shareOfResolvedCalls(coverage),
    templatesApproximated: coverage.templatesApproximated,
    unmodelledFunctions: coverage.unmodelledFunctions,
    gaps: coverage.gaps.map((gap) => ({ kind: gap.kind, ...placeOf(gap), name: gap.name, reason: gap.reason })),
  };
}

// Every key is named, so that their order is fixed and nothing internal becomes part of the format by accident.
function findingToJson(finding: Candidate): object {
  return {
    checker: finding.checker,
    message: finding.message,
    ...placeOf(finding),
    function: finding.function,
    fingerprint: finding.fingerprint,
    confidence: finding.confidence,
    throughSharedState: finding.throughSharedState,
    ignored: finding.ignored,
    path: finding.path.map((step) => ({
      ...placeOf(step),
      message: step.message,
      kind: step.kind,
      function: step.function,
      macro: step.macro && { name: step.macro.name, expansion: step.macro.expansion },
    })),
    sources: finding.sources.map((source) => ({
      ...placeOf(source),
      kind: source.kind,
      name: source.name,
      bytes: source.bytes,
      opened: source.opened && placeOf(source.opened),
    })),
  };
}

function placeOf({ file, line, column }: Location): Location {
  return { file, line, column };
}
