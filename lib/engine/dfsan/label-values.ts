// Converts between taint and the `dfsan_label` numbers that stand for it.
import { termOf } from '../conversions.js';
import { atomRange } from '../numbers/constraints.js';
import { NO_VALUES, onlyValue, TYPE_RANGES, unite, type Ranges } from '../numbers/ranges.js';
import { constantTerm } from '../numbers/terms.js';
import type { State } from '../state.js';
import { activeTaint } from '../taint/active.js';
import { doubted, LIKELY, PROVED, uniteTaint, type Label, type Taint } from '../taint/labels.js';
import { withStep } from '../taint/sources.js';
import type { Site } from '../taint/trace.js';
import { numberValue, type NumberValue, type Value } from '../values.js';
import { UNKNOWN_LABEL } from './label-table.js';

const MAX_CANDIDATES = 256n;
/** With more base labels in doubt, their combinations are not listed. */
const MAX_DOUBTFUL = 8;

/** Every number that the value can be on this path, unless there are too many. */
export function candidatesOf(state: State, value: Value): bigint[] | undefined {
  const ranges = state.rangeOf(termOf(state, value));
  const candidates: bigint[] = [];
  for (let index = 0; index < ranges.length; index += 2) {
    const [low, high] = [ranges[index], ranges[index + 1]];
    if (low < 0n || BigInt(candidates.length) + high - low >= MAX_CANDIDATES) return undefined;
    for (let candidate = low; candidate <= high; candidate++) candidates.push(candidate);
  }
  return candidates;
}

/** A number that is one of the candidates; any label, without them. */
export function oneOf(state: State, candidates: readonly bigint[] | undefined, taint?: Taint): NumberValue {
  const ranges = candidates?.reduce<Ranges>((all, one) => unite(all, [one, one]), NO_VALUES) ?? TYPE_RANGES.u32;
  const only = onlyValue(ranges);
  return numberValue(only === undefined ? state.symbols.fresh(ranges).term : constantTerm(only), taint);
}

/** Like `oneOf`, and counts the label as allocated on this path. */
export function labelValue(state: State, candidates: readonly bigint[] | undefined, taint?: Taint): NumberValue {
  for (const label of candidates ?? []) {
    const isNew = state.lastLabel !== undefined && label > state.lastLabel && state.run.labels.infoOf(label);
    if (isNew) state.lastLabel = Number(label);
  }
  return oneOf(state, candidates, taint);
}

function isCertain(state: State, { doubt, onlyIf }: Label): boolean {
  return doubt === PROVED && (!onlyIf || onlyValue(atomRange(state.constraints, onlyIf.selector)) !== undefined);
}

/**
 * The label of data with this taint. Taint from real input has no number, so the number carries it along as its own:
 * code that moves labels about, such as a custom wrapper, then moves that taint too.
 */
export function labelOfTaint(state: State, taint: Taint | undefined): NumberValue {
  const { labels, budget } = state.run;
  const active = activeTaint(state, taint);
  const own = labels.labelled(active) ?? [];
  const basesOf = (some: Taint): bigint[] => [...new Set(some.flatMap(({ source }) => labels.baseOf(source) ?? []))];
  const certain = basesOf(own.filter((label) => isCertain(state, label)));
  // Past its budget the engine steps over calls, and those may have moved any label anywhere.
  const doubtful = (budget.isOverrun ? labels.basesInUse : basesOf(own)).filter((base) => !certain.includes(base));
  const carried = labels.unlabelled(active);
  if (doubtful.length > MAX_DOUBTFUL || doubtful.includes(UNKNOWN_LABEL)) return oneOf(state, undefined, carried);
  const candidates = doubtful.reduce(
    (known, base) => [...known, ...known.map((label) => labels.unite([label, base]))],
    [labels.unite(certain)],
  );
  return labelValue(state, candidates, carried);
}

/** The taint that data gets when it is given this label at `site`. */
export function taintOfLabel(state: State, site: Site, label: Value): Taint | undefined {
  const { labels, sources } = state.run;
  const possible = candidatesOf(state, label)?.map((one) => labels.membersOf(one)) ?? [[], [UNKNOWN_LABEL]];
  let taint = withStep(label.taint, site, 'Taint propagated with its label');
  for (const base of new Set(possible.flat())) {
    const own = sources.taintFrom(site, 'custom', labels.nameOf(base));
    labels.register(own[0].source, base);
    taint = uniteTaint(taint, possible.every((members) => members.includes(base)) ? own : doubted(own, LIKELY));
  }
  return taint;
}
