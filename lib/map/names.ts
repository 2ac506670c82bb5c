// Ids for functions and sources. They hold no line numbers, so that they outlast edits.
import type { FindingSource } from '../base/finding.js';
import { compareLocations, type Location } from '../base/location.js';
import type { WrittenFunction } from '../flow/provenance.js';
import { displayPath, formatLocation } from '../report/paths.js';
import { groupBy } from './groups.js';

/** `NAME`, `NAME#2`, … for the distinct places, in their order in the source. */
function numbered(name: string, places: readonly Location[]): Map<string, string> {
  const keys = new Set(places.toSorted(compareLocations).map(formatLocation));
  return new Map([...keys].map((key, index) => [key, index === 0 ? name : `${name}#${index + 1}`]));
}

/** By the place of the definition. The instances of a template, and the copies of a header's function, share one. */
export function nameFunctions(functions: readonly WrittenFunction[], root: string): Map<string, string> {
  const ids = new Map<string, string>();
  for (const [name, namesakes] of groupBy(functions, (subject) => subject.name)) {
    const files = groupBy(
      namesakes.map(({ location }) => location),
      ({ file }) => displayPath(file, root),
    );
    for (const [file, places] of files) {
      for (const [place, id] of numbered(files.size > 1 ? `${file}:${name}` : name, places)) ids.set(place, id);
    }
  }
  return ids;
}

/** Whether it reads from a stream whose opening we did not see. */
export function isOfUnknownStream({ kind, opened }: FindingSource): boolean {
  return !opened && (kind === 'file' || kind === 'network' || kind === 'local-socket');
}

/** `enclosing` gives the id of the function that a place lies in. */
export function nameSources(
  sources: readonly FindingSource[],
  enclosing: (place: Location) => string,
): Map<FindingSource, string> {
  const stemOf = ({ kind, name, opened, ...place }: FindingSource): string => {
    if (opened) return `${kind}@${enclosing(opened)}`;
    if (kind === 'stdin' || kind === 'argv') return kind;
    return `${kind}:${name}@${enclosing(place)}`;
  };
  const ids = new Map<FindingSource, string>();
  for (const [stem, group] of groupBy(sources, stemOf)) {
    const isOne = stem === group[0].kind || isOfUnknownStream(group[0]);
    const names = numbered(stem, isOne ? [] : group.map((source) => source.opened ?? source));
    for (const source of group) ids.set(source, names.get(formatLocation(source.opened ?? source)) ?? stem);
  }
  return ids;
}
