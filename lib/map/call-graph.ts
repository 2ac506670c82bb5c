import type { ProvenanceMap } from './model.js';

type Calls = ProvenanceMap['calls'];

/** The calls that lead, directly or not, to one of the functions. */
export function callsLeadingTo(calls: Calls, functions: readonly string[]): Calls {
  const callers = neighbours(calls.map(([caller, callee]) => [callee, caller]));
  const leading = reach(functions, callers);
  return calls.filter(([, callee]) => leading.has(callee));
}

/** Answers whether every chain of calls to one function passes through another. */
export class CallDominators {
  private readonly callees: ReadonlyMap<string, readonly string[]>;
  private readonly roots: string[];
  private readonly reachableWithout = new Map<string, ReadonlySet<string>>();

  constructor(calls: Calls, functions: readonly string[]) {
    this.callees = neighbours(calls);
    const called = new Set(calls.filter(([caller, callee]) => caller !== callee).map(([, callee]) => callee));
    const all = [...new Set([...functions, ...calls.flat()])];
    this.roots = all.filter((name) => !called.has(name));
    // Functions that only call each other could each be entered from outside.
    const reached = reach(this.roots, this.callees);
    this.roots.push(...all.filter((name) => !reached.has(name)));
  }

  strictlyDominates(dominator: string, name: string): boolean {
    let reachable = this.reachableWithout.get(dominator);
    if (!reachable) {
      reachable = reach(this.roots, new Map([...this.callees, [dominator, []]]));
      this.reachableWithout.set(dominator, reachable);
    }
    return !reachable.has(name);
  }
}

function neighbours(edges: Calls): Map<string, string[]> {
  const targets = new Map<string, string[]>();
  for (const [from, to] of edges) {
    if (!targets.has(from)) targets.set(from, []);
    targets.get(from)?.push(to);
  }
  return targets;
}

function reach(starts: readonly string[], next: ReadonlyMap<string, readonly string[]>): Set<string> {
  const reached = new Set(starts);
  for (const name of reached) for (const other of next.get(name) ?? []) reached.add(other);
  return reached;
}
