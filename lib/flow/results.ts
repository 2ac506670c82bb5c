// Turns the explorations of a run into its diagnostics and its coverage.
import type { Coverage, Gap } from '../base/coverage.js';
import { CONFIDENCES, type Diagnostic, type FindingSource } from '../base/finding.js';
import { compareLocations, compareText, type Location } from '../base/location.js';
import type { Planner } from './planner.js';
import type { ProgramFlow } from './program-flow.js';
import { qualifiedName, type DefinedFunction } from './program.js';
import type { GraphFile, PlacedNotice } from './task.js';

export interface Results {
  readonly diagnostics: readonly Diagnostic[];
  /** Of the files that were linked; the caller knows of those that failed, and of missing headers. */
  readonly coverage: Omit<Coverage, 'files' | 'filesFailed' | 'missingHeaders'>;
  readonly notices: readonly string[];
  readonly graphs: readonly GraphFile[];
}

function placeKey({ file, line, column }: Location): string {
  return `${file}:${line}:${column}`;
}

function distinct<T>(items: readonly T[], keyOf: (item: T) => string): T[] {
  const byKey = new Map<string, T>();
  for (const item of items) if (!byKey.has(keyOf(item))) byKey.set(keyOf(item), item);
  return [...byKey.values()];
}

function isBetter(candidate: Diagnostic, known: Diagnostic): boolean {
  const certainty = CONFIDENCES.indexOf(candidate.confidence) - CONFIDENCES.indexOf(known.confidence);
  return certainty > 0 || (certainty === 0 && candidate.path.length < known.path.length);
}

/** One for each sink and checker, with the most certain path and every source. Others differ also by message. */
export function mergeDiagnostics(diagnostics: Iterable<Diagnostic>): Diagnostic[] {
  const merged = new Map<string, Diagnostic>();
  for (const diagnostic of diagnostics) {
    const detail = diagnostic.sources.length > 0 ? '' : diagnostic.message;
    const key = `${placeKey(diagnostic)} ${diagnostic.checker} ${detail}`;
    const known = merged.get(key) ?? diagnostic;
    const [best, other] = isBetter(diagnostic, known) ? [diagnostic, known] : [known, diagnostic];
    const sourceKey = (source: FindingSource): string => `${placeKey(source)} ${source.kind}`;
    merged.set(key, { ...best, sources: distinct([...best.sources, ...other.sources], sourceKey) });
  }
  return [...merged.values()];
}

function explorationGaps(planner: Planner): Gap[] {
  const gap = (entry: DefinedFunction, kind: Gap['kind'], reason: string): Gap => {
    return { ...entry.definition.location, kind, name: qualifiedName(entry), reason };
  };
  const gaps = planner.history.flatMap(({ entry, exploration }) => {
    if (exploration.failure) return gap(entry, 'crashed', exploration.failure);
    return exploration.isOverBudget ? gap(entry, 'over-budget', 'it used up its steps, and was finished coarsely') : [];
  });
  const unfinished = planner.unfinished.map((entry) => gap(entry, 'over-budget', 'a chain of flows was cut off here'));
  return [...gaps, ...unfinished];
}

/** One for each message, at the first place where it came up. */
export function explorationNotices(planner: Planner): PlacedNotice[] {
  const notices = planner.history.flatMap(({ exploration }) => exploration.ruleNotices ?? []);
  return distinct(notices, ({ message }) => message);
}

function countCalls(flow: ProgramFlow): Pick<Coverage, 'calls' | 'callsResolved'> {
  const written = flow.graph.defined.filter(({ definition }) => definition.origin === 'user');
  let calls = 0;
  let callsResolved = 0;
  for (const caller of distinct(written, ({ definition }) => placeKey(definition.location))) {
    for (const call of caller.definition.flow.calls) {
      const targets = flow.graph.pointers.targetsOf(caller, call);
      calls++;
      if (targets.some((target) => target.definition ?? target.rules)) callsResolved++;
    }
  }
  return { calls, callsResolved };
}

export function resultsOf(flow: ProgramFlow, planner: Planner): Results {
  const { summaries } = flow.program;
  const explorations = planner.history.map(({ exploration }) => exploration);
  const ofFiles = distinct(
    summaries.flatMap((summary) => summary.gaps),
    (gap) => `${placeKey(gap)} ${gap.kind}`,
  );
  // Only equal ones are dropped, so that those of the shards of a run add up to the same.
  const ofExplorations = distinct(explorationGaps(planner), (gap) => JSON.stringify(gap));
  const gaps = [...ofFiles, ...ofExplorations].sort(
    (left, right) => compareLocations(left, right) || compareText(left.kind, right.kind),
  );
  const ofKind = (...kinds: Gap['kind'][]): Gap[] => gaps.filter((gap) => kinds.includes(gap.kind));
  const definitions = summaries.flatMap((summary) => [
    ...summary.functions.filter(({ origin }) => origin === 'user').map(({ location }) => location),
    ...summary.otherDefinitions,
  ]);
  // A later round may explore an entry again, and would repeat its dumps.
  const firstOfEach = distinct(planner.history, ({ entry }) => String(entry.id));
  return {
    diagnostics: mergeDiagnostics(explorations.flatMap(({ diagnostics }) => diagnostics)),
    coverage: {
      functions: distinct([...definitions, ...ofKind('unparsed')], placeKey).length,
      functionsUnparsed: ofKind('unparsed').length,
      functionsOverBudget: distinct(ofKind('over-budget'), placeKey).length,
      ...countCalls(flow),
      templatesApproximated: ofKind('template').length,
      unmodelledFunctions: [...new Set(explorations.flatMap(({ unmodelled }) => unmodelled))].sort(compareText),
      gaps,
    },
    notices: firstOfEach.flatMap(({ exploration }) => exploration.notices),
    graphs: firstOfEach.flatMap(({ exploration }) => exploration.graphs ?? []),
  };
}
