// Puts the uses that the explorations recorded together into a map.
import type { Coverage } from '../base/coverage.js';
import { compareLocations, compareText, type Location } from '../base/location.js';
import type { InputUse, Provenance } from '../flow/provenance.js';
import { relocateCoverage } from '../report/build.js';
import { displayLocation, formatLocation } from '../report/paths.js';
import { callsLeadingTo } from './call-graph.js';
import { groupBy } from './groups.js';
import type { MapFunction, MapOutput, MapSource, MapUse, ProvenanceMap } from './model.js';
import { isOfUnknownStream, nameFunctions, nameSources } from './names.js';
import { type ByteRange, uniteRanges } from './ranges.js';

/** Stands for code outside any function, which initialises globals. */
const START_UP = '(start-up)';

interface NamedUse extends InputUse {
  readonly functionId: string;
  readonly sourceId: string;
}

/** `isWanted` says of a file whether to list its functions. */
export function buildMap(
  provenance: Provenance,
  coverage: Coverage,
  root: string,
  isWanted: (file: string) => boolean,
): ProvenanceMap {
  const written = provenance.functions.toSorted((left, right) => compareLocations(left.location, right.location));
  const ids = nameFunctions(written, root);
  const idAt = (place: Location): string => ids.get(formatLocation(place)) ?? START_UP;
  const kept = withoutVagueRepeats(provenance.uses.filter((use) => idAt(use.function) !== START_UP));
  const sourceIds = nameSources(
    kept.map(({ source }) => source),
    (place) => {
      const enclosing = written.findLast(
        ({ location }) => location.file === place.file && compareLocations(location, place) <= 0,
      );
      return enclosing ? idAt(enclosing.location) : START_UP;
    },
  );
  const uses = kept
    .filter((use) => isWanted(use.function.file))
    .map((use) => ({ ...use, functionId: idAt(use.function), sourceId: sourceIds.get(use.source)! }));

  const usesById = groupBy(uses, (use) => use.functionId);
  const functions = [...groupBy(written, ({ location }) => idAt(location))]
    .filter(([id]) => usesById.has(id))
    .map(([id, [{ name, location }]]): MapFunction => {
      const inRole = (role: InputUse['role']): MapUse[] =>
        bySource(usesById.get(id)!.filter((use) => use.role === role));
      const { file, line } = displayLocation(location, root);
      return { id, name, file, line, handles: inRole('handles'), branchesOn: inRole('branchesOn') };
    });
  const calls = written.flatMap(({ location, callees }) =>
    callees.map((callee) => [idAt(location), idAt(callee)] as const),
  );
  const distinctCalls = sortedGroups(calls, (call) => call.join('\0')).map(([, [call]]) => call);
  return {
    sources: sourcesOf(uses, root),
    functions,
    outputs: outputsOf(uses, root),
    calls: callsLeadingTo(distinctCalls, [...usesById.keys()]),
    coverage: relocateCoverage(coverage, root),
  };
}

/**
 * A function may be explored both from its callers and by itself, when it knows neither its stream nor its position.
 * The second sighting of the same read then adds only doubt.
 */
function withoutVagueRepeats(uses: readonly InputUse[]): InputUse[] {
  const reads = groupBy(uses, ({ source }) => formatLocation(source));
  return [...reads.values()].flatMap((ofRead) => {
    const subjects = groupBy(ofRead, (use) => formatLocation(use.function));
    return [...subjects.values()].flatMap((own) => {
      const opened = own.filter(({ source }) => !isOfUnknownStream(source));
      const known = opened.length > 0 ? opened : own;
      const proved = known.filter(({ isProved }) => isProved);
      return known.filter((use) => use.isProved || use.bytes || !proved.some(({ role }) => role === use.role));
    });
  });
}

/** The known bytes, and null if there is also data at unknown offsets. */
function rangesOf(uses: readonly InputUse[]): (ByteRange[] | null)[] {
  const known = uses.flatMap(({ bytes = [] }) =>
    Array.from({ length: bytes.length / 2 }, (_, index): ByteRange => [bytes[2 * index], bytes[2 * index + 1]]),
  );
  return [...(known.length > 0 ? [uniteRanges(known)] : []), ...(uses.some(({ bytes }) => !bytes) ? [null] : [])];
}

function sortedGroups<T>(items: readonly T[], keyOf: (item: T) => string): [string, T[]][] {
  return [...groupBy(items, keyOf)].sort(([left], [right]) => compareText(left, right));
}

function bySource(uses: readonly NamedUse[]): MapUse[] {
  return sortedGroups(uses, (use) => use.sourceId).flatMap(([source, own]) =>
    rangesOf(own).map((ranges): MapUse => {
      const isProved = own.some((use) => use.isProved && Boolean(use.bytes) === Boolean(ranges));
      return isProved ? { source, ranges } : { source, ranges, indirect: true };
    }),
  );
}

function sourcesOf(uses: readonly NamedUse[], root: string): MapSource[] {
  return sortedGroups(uses, (use) => use.sourceId).map(([id, own]) => {
    const reads = [
      ...groupBy(
        own.toSorted((left, right) => compareLocations(left.source, right.source)),
        ({ source }) => formatLocation(source),
      ).values(),
    ];
    const origins = reads.flatMap((ofRead) => {
      const [{ source }] = ofRead;
      return rangesOf(ofRead).map((ranges) => ({ name: source.name, ...displayLocation(source, root), ranges }));
    });
    const [[{ source: first }]] = reads;
    return { id, kind: first.kind, ...displayLocation(first.opened ?? first, root), origins };
  });
}

function outputsOf(uses: readonly NamedUse[], root: string): MapOutput[] {
  const sent = uses.flatMap((use) => (use.output ? [{ ...use, output: use.output }] : []));
  return sortedGroups(sent, ({ output }) => `${formatLocation(output)} ${output.channel}`)
    .map(([, own]) => {
      const [{ output, functionId }] = own;
      return {
        channel: output.channel,
        name: output.name,
        function: functionId,
        ...displayLocation(output, root),
        receives: bySource(own),
      };
    })
    .sort(compareLocations);
}
