// A function that delivers input after much work is explored once, and its callers are told what it delivers.
import type { CallGraph } from './call-graph.js';
import { qualifiedName, type DefinedFunction, type ProgramFunction } from './program.js';

/** The most instructions that each caller is made to run on its way to a source. */
const MAX_SOURCE_COST = 1200;
const RECURSION_FACTOR = 3;

/** The key under which a relay's result is published; with a position, what it writes through that parameter. */
export function relayKey(relay: DefinedFunction, position?: number): string {
  return `${qualifiedName(relay)}(${position ?? ''})@${relay.definition.location.file}`;
}

export function isRelayKey(key: string): boolean {
  return /\(\d*\)@/.test(key);
}

export function relayKeys(relay: DefinedFunction): string[] {
  return [relayKey(relay), ...relay.declaration.parameters.map((_, position) => relayKey(relay, position))];
}

export function findRelays(
  graph: CallGraph,
  deliversInput: (subject: ProgramFunction) => boolean,
): Set<DefinedFunction> {
  const relays = new Set<DefinedFunction>();
  const costs = new Map<ProgramFunction, number>();
  for (const component of graph.components) {
    // Those that call one another are met in the order of a depth-first search, so callees mostly come first.
    for (const subject of component.filter(deliversInput).reverse()) {
      let cost = subject.definition.flow.instructionCount * (component.length > 1 ? RECURSION_FACTOR : 1);
      for (const { callee } of graph.edgesOf(subject)) cost += costs.get(callee) ?? 0;
      if (cost > MAX_SOURCE_COST && subject.definition.origin === 'user') relays.add(subject);
      else costs.set(subject, cost);
    }
  }
  return relays;
}
