import type { ProvenanceMap } from './model.js';
import { coverageToJson, stringify } from '../report/json.js';

export const MAP_VERSION = 1;

export function formatMapJson({ sources, functions, outputs, calls, parts, coverage }: ProvenanceMap): string {
  return stringifyRanges({
    version: MAP_VERSION,
    functions,
    sources,
    outputs,
    calls,
    parts,
    coverage: coverageToJson(coverage),
  });
}

/** Keeps each range on one line. A line break cannot stand inside a JSON string, so no string is touched. */
export function stringifyRanges(document: object): string {
  return stringify(document).replace(/\[\n\s*(\d+),\n\s*(\d+)\n\s*\]/g, '[$1, $2]');
}
