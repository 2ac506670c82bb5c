import { CONFIDENCES, type Diagnostic, type FindingSource } from '../base/finding.js';
import { compareLocations, compareText } from '../base/location.js';

/**
 * Keeps one diagnostic for each sink and checker: the one with the best path, and with the sources of them all.
 * The result depends neither on the order of the input nor on whether parts of it were coalesced before.
 */
export function coalesce<T extends Diagnostic>(diagnostics: readonly T[]): T[] {
  const groups = new Map<string, T[]>();
  for (const diagnostic of diagnostics) {
    const { checker, file, line, column, sources, message } = diagnostic;
    // Without a flow, the message is the whole answer: TRUE and FALSE at one place are two diagnostics.
    const key = JSON.stringify([checker, file, line, column, sources.length === 0 ? message : '']);
    const group = groups.get(key);
    if (group) group.push(diagnostic);
    else groups.set(key, [diagnostic]);
  }
  return [...groups.values()].map((group) => {
    const best = group.reduce((left, right) => (compareEvidence(left, right) <= 0 ? left : right));
    const others = group.flatMap(({ sources }) => sources).sort(compareSources);
    const sources = new Map([...best.sources.slice(0, 1), ...others].map((source) => [sourceKey(source), source]));
    return { ...best, sources: [...sources.values()] };
  });
}

/** The order of a report: the most certain first, then by place. */
export function compareFindings(left: Diagnostic, right: Diagnostic): number {
  return (
    compareConfidence(left, right) ||
    compareLocations(left, right) ||
    compareText(left.checker, right.checker) ||
    compareText(left.message, right.message) ||
    left.sources.length - right.sources.length
  );
}

function compareConfidence(left: Diagnostic, right: Diagnostic): number {
  return CONFIDENCES.indexOf(right.confidence) - CONFIDENCES.indexOf(left.confidence);
}

function compareEvidence(left: Diagnostic, right: Diagnostic): number {
  return (
    compareConfidence(left, right) ||
    Number(left.throughSharedState) - Number(right.throughSharedState) ||
    left.path.length - right.path.length ||
    compareText(evidenceKey(left), evidenceKey(right))
  );
}

function evidenceKey(diagnostic: Diagnostic): string {
  const steps = diagnostic.path.map((step) => [step.file, step.line, step.column, step.message, step.function]);
  return JSON.stringify([
    diagnostic.sources.slice(0, 1).map(sourceKey),
    steps,
    diagnostic.message,
    diagnostic.function,
  ]);
}

function compareSources(left: FindingSource, right: FindingSource): number {
  return (
    compareLocations(left, right) ||
    (left.bytes?.[0] ?? -1) - (right.bytes?.[0] ?? -1) ||
    compareText(sourceKey(left), sourceKey(right))
  );
}

function sourceKey({ file, line, column, kind, name, bytes, opened }: FindingSource): string {
  return JSON.stringify([file, line, column, kind, name, bytes, opened?.file, opened?.line, opened?.column]);
}
