import type { Coverage, Gap } from '../base/coverage.js';
import { compareLocations, compareText } from '../base/location.js';

/** Sorts the lists of a coverage and drops their duplicates, so that it does not depend on the order of the work. */
export function normaliseCoverage(coverage: Coverage): Coverage {
  const gaps = coverage.gaps.toSorted(compareGaps);
  return {
    ...coverage,
    missingHeaders: [...new Set(coverage.missingHeaders)].sort(compareText),
    unmodelledFunctions: [...new Set(coverage.unmodelledFunctions)].sort(compareText),
    gaps: gaps.filter((gap, index) => index === 0 || compareGaps(gaps[index - 1], gap) !== 0),
  };
}

/** From 0 to 1, rounded down so that a run never looks more complete than it was. */
export function shareOfResolvedCalls({ calls, callsResolved }: Coverage): number {
  return calls === 0 ? 1 : Math.floor((callsResolved * 10_000) / calls) / 10_000;
}

/** The coverage of separate programs, taken together. */
export function addCoverage(parts: readonly Coverage[]): Coverage {
  return combine(parts, (counts) => counts.reduce((sum, count) => sum + count, 0));
}

/** The coverage of one run from that of its shards, which all saw the whole program but explored a part each. */
export function uniteCoverage(parts: readonly Coverage[]): Coverage {
  const united = combine(parts, (counts) => Math.max(...counts));
  const overBudget = united.gaps.filter(({ kind }) => kind === 'over-budget');
  const functions = new Set(overBudget.map(({ file, line, column }) => JSON.stringify([file, line, column])));
  return { ...united, functionsOverBudget: Math.max(united.functionsOverBudget, functions.size) };
}

function combine(parts: readonly Coverage[], join: (counts: number[]) => number): Coverage {
  const count = (figure: (part: Coverage) => number): number => join(parts.map(figure));
  return normaliseCoverage({
    files: count((part) => part.files),
    filesFailed: count((part) => part.filesFailed),
    functions: count((part) => part.functions),
    functionsUnparsed: count((part) => part.functionsUnparsed),
    functionsOverBudget: count((part) => part.functionsOverBudget),
    calls: count((part) => part.calls),
    callsResolved: count((part) => part.callsResolved),
    templatesApproximated: count((part) => part.templatesApproximated),
    missingHeaders: parts.flatMap((part) => part.missingHeaders),
    unmodelledFunctions: parts.flatMap((part) => part.unmodelledFunctions),
    gaps: parts.flatMap((part) => part.gaps),
  });
}

function compareGaps(left: Gap, right: Gap): number {
  return (
    compareLocations(left, right) ||
    compareText(left.kind, right.kind) ||
    compareText(left.name, right.name) ||
    compareText(left.reason, right.reason)
  );
}
