import { describeCoverage } from '../report/summary.js';
import { countOf } from '../report/wording.js';
import type { MapUse, ProvenanceMap } from './model.js';
import { describeRanges } from './ranges.js';

/** As in "bytes 0-3 and unknown offsets", for the uses of one source. */
export function describeUses(uses: readonly MapUse[]): string {
  return uses.map(({ ranges, indirect }) => describeRanges(ranges) + (indirect ? ' (indirect)' : '')).join(' and ');
}

/** The closing line of `map`. */
export function summariseMap({ sources, functions, outputs, coverage }: ProvenanceMap): string {
  const reached = `${countOf(functions.length, 'function')} and ${countOf(outputs.length, 'output')}`;
  const flows =
    sources.length === 0 ? 'No input is used' : `Input from ${countOf(sources.length, 'source')} reaches ${reached}`;
  return `${flows}. ${describeCoverage(coverage)}`;
}
