import { BYTE_RANGE, COUNT, type DocumentFormat, listOf, objectOf, readDocument, TEXT } from '../report/document.js';
import { MAP_VERSION } from './json.js';
import type { MapUses } from './model.js';

const USES = listOf(objectOf({ source: TEXT, ranges: { type: ['array', 'null'], items: BYTE_RANGE } }));
const MAP: DocumentFormat = {
  name: 'taintscan map',
  version: MAP_VERSION,
  schema: objectOf({
    version: COUNT,
    functions: listOf(objectOf({ id: TEXT, name: TEXT, file: TEXT, handles: USES, branchesOn: USES })),
    outputs: listOf(objectOf({ channel: TEXT, name: TEXT, function: TEXT, file: TEXT, receives: USES })),
  }),
};

/** Reads as much of what `map --format json` wrote as a comparison needs. */
export function readMap(path: string): MapUses {
  return readDocument(path, MAP);
}
