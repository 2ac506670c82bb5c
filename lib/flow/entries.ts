// Chooses the functions that paths start from.
import type { ProgramFlow } from './program-flow.js';
import { isMain, type DefinedFunction } from './program.js';

const MAX_HOISTED_CALLERS = 8;
/** What a call that is not on the way to a flow is reckoned to cost. */
const SIDE_CALL_COST = 60;

/** Each entry, with the functions below it that it covers. */
export type Entries = Map<DefinedFunction, Set<DefinedFunction>>;

/** Whether code that we cannot see may call it, at a time and with arguments that we do not know. */
export function isCalledFromOutside(flow: ProgramFlow, subject: DefinedFunction): boolean {
  const { graph } = flow;
  const hasOtherCaller = graph.callersOf(subject).some((caller) => caller !== subject);
  return !hasOtherCaller || isMain(subject) || graph.pointers.addressTaken.has(subject);
}

function hoistedCosts(flow: ProgramFlow, points: ReadonlySet<DefinedFunction>): Map<DefinedFunction, number> {
  const costs = new Map<DefinedFunction, number>();
  for (const component of flow.graph.components) {
    const leadsToPoint = (subject: DefinedFunction): boolean =>
      points.has(subject) || flow.graph.calleesOf(subject).some((callee) => costs.has(callee));
    if (!component.some(leadsToPoint)) continue;
    let cost = 0;
    for (const subject of component) {
      cost += subject.definition.flow.instructionCount;
      for (const { callee } of flow.graph.edgesOf(subject)) {
        cost += costs.get(callee as DefinedFunction) ?? Math.min(flow.effects.of(callee).cost, SIDE_CALL_COST);
      }
    }
    for (const subject of component) costs.set(subject, cost);
  }
  return costs;
}

/**
 * Paths start at a meeting point, or higher up where all its callers cost at most `maxCost`. Callers know more: how large a buffer
 * is, which object a pointer means, and whether a global has been filled yet.
 */
export function chooseEntries(flow: ProgramFlow, points: readonly DefinedFunction[], maxCost: number): Entries {
  const costs = hoistedCosts(flow, new Set(points));
  const entries: Entries = new Map();
  const climb = (subject: DefinedFunction, below: readonly DefinedFunction[], seen: Set<DefinedFunction>): void => {
    const callers = flow.graph.callersOf(subject).filter((caller) => caller !== subject && !below.includes(caller));
    // Library models mean nothing apart from the code that uses them.
    const isModel = subject.definition.origin === 'model';
    const isHoisted =
      callers.length > 0 &&
      !flow.taint.of(subject).isRelay &&
      (callers.length <= MAX_HOISTED_CALLERS || isModel) &&
      (isModel || callers.every((caller) => costs.get(caller)! <= maxCost));
    if (!isModel && (!isHoisted || isCalledFromOutside(flow, subject))) {
      const covered = entries.get(subject) ?? new Set();
      for (const callee of below) covered.add(callee);
      entries.set(subject, covered);
    }
    if (!isHoisted || seen.has(subject)) return;
    seen.add(subject);
    for (const caller of callers) climb(caller, [...below, subject], seen);
  };
  for (const point of points) climb(point, [], new Set());
  return entries;
}
