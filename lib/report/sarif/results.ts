import type * as Sarif from 'sarif';
import type { CheckerInfo, Finding, PathStep } from '../../base/finding.js';
import { countOf, describeSource, SHARED_STATE_NOTE, stepsOf } from '../wording.js';
import { linkTo, plainText, type SarifPlaces } from './places.js';
import { levelOf } from './rules.js';

/** GitHub keeps this many locations of a result. */
const MAX_RELATED_LOCATIONS = 100;
const MAX_LINKED_SOURCES = 3;

const STEP_KINDS: Readonly<Partial<Record<PathStep['kind'], string[]>>> = {
  source: ['acquire', 'taint'],
  call: ['call', 'function'],
  return: ['return', 'function'],
  sink: ['danger'],
};

export interface ResultContext {
  readonly checkers: readonly CheckerInfo[];
  readonly places: SarifPlaces;
  readonly maxSteps: number;
}

export function resultOf(finding: Finding, { checkers, places, maxSteps }: ResultContext): Sarif.Result {
  const ruleIndex = checkers.findIndex(({ name }) => name === finding.checker);
  const level = levelOf(checkers[ruleIndex]);
  const sources = distinctSources(finding);
  const links = sources.slice(0, MAX_LINKED_SOURCES).map(({ text }, index) => linkTo(index + 1, text));
  const more = sources.length > links.length ? ` and ${sources.length - links.length} more` : '';
  const sentences = [
    plainText(finding.message),
    links.length > 0 && `It comes from ${links.join(', ')}${more}.`,
    finding.throughSharedState && `${SHARED_STATE_NOTE}.`,
  ];
  const logicalLocations = finding.function ? [{ fullyQualifiedName: finding.function, kind: 'function' }] : undefined;
  return {
    ruleId: finding.checker,
    ruleIndex,
    level: level === 'error' && finding.confidence === 'low' ? 'warning' : level,
    message: { text: sentences.filter(Boolean).join('\n') },
    locations: [{ ...places.locate(finding), logicalLocations }],
    // `primaryLocationLineHash` is left to GitHub's upload action, which computes it in its own way.
    partialFingerprints: { 'taintscanSink/v1': finding.fingerprint },
    codeFlows:
      finding.path.length > 0 ? [{ threadFlows: [{ locations: flowOf(finding, places, maxSteps) }] }] : undefined,
    relatedLocations: sources
      .slice(0, MAX_RELATED_LOCATIONS)
      .map(({ source, text }, index) => ({ id: index + 1, ...places.locate(source, text) })),
    properties: { confidence: finding.confidence, throughSharedState: finding.throughSharedState },
  };
}

/** GitHub refuses a result that repeats a related location, so each place comes once. */
function distinctSources({ sources }: Finding): { source: Finding['sources'][number]; text: string }[] {
  const byPlace = new Map<string, Finding['sources'][number]>();
  for (const source of sources) {
    const key = JSON.stringify([source.file, Math.max(source.line, 1), Math.max(source.column, 1)]);
    if (!byPlace.has(key)) byPlace.set(key, source);
  }
  return [...byPlace.values()].map((source) => ({ source, text: describeSource(source) }));
}

function flowOf(finding: Finding, places: SarifPlaces, maxSteps: number): Sarif.ThreadFlowLocation[] {
  return shorten(stepsOf(finding), maxSteps).map((step) => ({
    location: places.locate(step, step.message),
    kinds: STEP_KINDS[step.kind],
    importance: step.kind === 'source' || step.kind === 'sink' || step.kind === 'shared' ? 'essential' : 'important',
  }));
}

/** Drops the middle of a path, since its ends say the most. */
function shorten(steps: readonly PathStep[], limit: number): readonly PathStep[] {
  if (steps.length <= limit) return steps;
  const head = steps.slice(0, Math.ceil(limit / 2));
  const [resumed, ...tail] = steps.slice(head.length - limit);
  const message = `${resumed.message} (after ${countOf(steps.length - limit, 'step')} left out)`;
  return [...head, { ...resumed, message }, ...tail];
}
