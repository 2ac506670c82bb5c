// A summary of each function, bottom-up: which ports feed which, and where untrusted data meets a sink.
import { RESULT } from '../rules/rule-set.js';
import type { CallEdge, CallGraph } from './call-graph.js';
import { keyOf } from './function-pointers.js';
import { INPUT, positionsOf, type End } from './library-flow.js';
import { NO_NODE, type FlowNode, type Use } from './local-flow.js';
import { PARAMETER_PORTS, portOf, SHARED, SOURCE, type Ports } from './ports.js';
import { isMain, type DefinedFunction, type Program, type ProgramFunction } from './program.js';
import type { EffectAnalysis } from './side-effects.js';

/** Each field says whose data may get there: that of which parameters, of a source, or of shared state. */
export interface TaintSummary {
  /** A sink in the function or below it. */
  readonly toSink: Ports;
  /** A member or a global. */
  readonly toShared: Ports;
  /** A branch, which may vet it. */
  readonly toCondition: Ports;
  readonly toResult: Ports;
  /** What each parameter points to, with the variadic ones last. */
  readonly toParameter: readonly Ports[];
  /** The result, or what any parameter points to. */
  readonly toCaller: Ports;
  /** Whether it, or a function below it, leaves source data in a member or a global. */
  readonly fillsShared: boolean;
}

const NOTHING: TaintSummary = {
  toSink: 0,
  toShared: 0,
  toCondition: 0,
  toResult: 0,
  toParameter: [],
  toCaller: 0,
  fillsShared: false,
};

/** The parameters whose data is untrusted on entry. */
export function sourceParameters(subject: ProgramFunction): number[] {
  const { parameters } = subject.declaration;
  if (isMain(subject)) return parameters.map((_, index) => index);
  return (subject.rules?.sources ?? []).flatMap((rule) => positionsOf(rule.parameters, subject, parameters.length));
}

/** Spreads ports over the nodes of one function, until nothing changes. */
class Spread {
  /** What each node holds, and what was written to its memory. */
  readonly held: Int32Array;
  readonly written: Int32Array;
  toSink = 0;
  toShared = 0;
  toCondition = 0;
  hasGrown = false;
  /** What summaries have stored in globals by name, such as the string that `strtok` goes on with. */
  private readonly libraryGlobals = new Map<string, Ports>();

  constructor(private readonly subject: DefinedFunction) {
    this.held = new Int32Array(subject.definition.flow.nodeCount);
    this.written = new Int32Array(this.held.length);
  }

  at(node: FlowNode): Ports {
    return node === NO_NODE ? 0 : this.held[node];
  }

  add(node: FlowNode, ports: Ports): void {
    if (node === NO_NODE || (ports & ~this.held[node]) === 0) return;
    this.held[node] |= ports;
    this.hasGrown = true;
  }

  write(node: FlowNode, ports: Ports): void {
    if ((ports & ~this.written[node]) === 0) return;
    this.written[node] |= ports;
    this.held[node] |= ports;
    this.hasGrown = true;
  }

  throughBody(edge: CallEdge, callee: TaintSummary): void {
    const parameterCount = edge.callee.declaration.parameters.length;
    const passed = (ports: Ports): Ports => {
      let found = 0;
      if (ports & PARAMETER_PORTS) {
        for (let position = 0; position < edge.arguments.length; position++) {
          if (ports & portOf(position, parameterCount)) found |= this.at(edge.arguments[position].node);
        }
      }
      return found;
    };
    const delivered = (ports: Ports): Ports => passed(ports) | (ports & (SOURCE | SHARED));
    this.toSink |= passed(callee.toSink);
    this.toShared |= passed(callee.toShared);
    this.toCondition |= passed(callee.toCondition);
    this.add(edge.result, delivered(callee.toResult));
    edge.arguments.forEach(({ origins }, position) => {
      const ports = delivered(callee.toParameter[Math.min(position, parameterCount)] ?? 0);
      if (ports) for (const origin of origins) this.write(origin, ports);
    });
  }

  throughRules(edge: CallEdge): void {
    const portsAt = (ends: readonly End[]): Ports => {
      let ports = 0;
      for (const end of ends) {
        if (end === INPUT) ports |= SOURCE;
        else if (end === RESULT) ports |= this.at(edge.result);
        else if (typeof end === 'number') ports |= this.at(edge.arguments[end]?.node ?? NO_NODE);
        else ports |= this.libraryGlobals.get(end) ?? 0;
      }
      return ports;
    };
    this.toSink |= portsAt(edge.library!.sinks);
    const amountAt = (end: End): number | undefined =>
      typeof end === 'number' ? edge.arguments[end]?.amount : undefined;
    for (const { buffer, factors, unit, data } of edge.library!.capacities) {
      const stated = factors.reduce<number>((product, factor) => product * (amountAt(factor) ?? 0), unit);
      if (stated > (amountAt(buffer) ?? Infinity)) this.toSink |= portsAt(data);
    }
    const scattered = portsAt(edge.library!.scattered);
    const { pointerStores } = this.subject.definition.flow;
    for (let index = 0; scattered && index < pointerStores.length; index += 2)
      this.write(pointerStores[index], scattered);
    for (const { from, to } of edge.library!.transfers) {
      const ports = portsAt(from);
      if (ports === 0) continue;
      if (to === RESULT) this.add(edge.result, ports);
      else if (typeof to === 'number')
        for (const origin of edge.arguments[to]?.origins ?? []) this.write(origin, ports);
      else {
        this.toShared |= ports;
        this.hasGrown ||= (ports & ~(this.libraryGlobals.get(to) ?? 0)) !== 0;
        this.libraryGlobals.set(to, ports | (this.libraryGlobals.get(to) ?? 0));
        const global = this.subject.definition.flow.named.find(({ kind, name }) => kind === 'global' && name === to);
        if (global) this.write(global.node, ports);
      }
    }
    // Rules such as validators, and summaries such as that of `strcmp`, may vet what they are given.
    for (const { node } of edge.arguments) this.toCondition |= this.at(node);
  }
}

export class TaintFlow {
  private readonly summaries: TaintSummary[];
  private readonly aliases = new Map<DefinedFunction, [FlowNode, FlowNode][]>();
  private readonly hotKeys = new Set<string>();
  private readonly readers = new Map<string, DefinedFunction[]>();

  /** `watched` lists the operations that some checker treats as sinks. */
  constructor(
    program: Program,
    private readonly graph: CallGraph,
    effects: EffectAnalysis,
    private readonly watched: readonly Use[] | 'everything',
  ) {
    this.summaries = program.functions.map(() => NOTHING);
    for (const subject of graph.defined) {
      this.aliases.set(subject, effects.aliasesIn(subject));
      for (const named of subject.definition.flow.named) {
        const key = keyOf(subject, named);
        if (key !== undefined)
          this.readers
            .set(key, this.readers.get(key) ?? [])
            .get(key)!
            .push(subject);
      }
    }
    graph.solve((subject) => this.update(subject));
  }

  of(subject: ProgramFunction): TaintSummary {
    return this.summaries[subject.id];
  }

  /** The functions that name a member or global. */
  readersOf(key: string): readonly DefinedFunction[] {
    return this.readers.get(key) ?? [];
  }

  /** Notes members and globals that were found to hold untrusted data. The result does not depend on their order. */
  addSharedKeys(keys: Iterable<string>): void {
    const pending = new Set<DefinedFunction>();
    for (const key of keys) {
      if (this.hotKeys.has(key)) continue;
      this.hotKeys.add(key);
      for (const reader of this.readersOf(key)) pending.add(reader);
    }
    for (const subject of pending) {
      pending.delete(subject);
      if (this.update(subject)) for (const caller of this.graph.callersOf(subject)) pending.add(caller);
    }
  }

  private spread(subject: DefinedFunction): Spread {
    const { named, edges, writes, variadic } = subject.definition.flow;
    const parameterCount = subject.declaration.parameters.length;
    const spread = new Spread(subject);
    for (let parameter = 0; parameter < parameterCount; parameter++) {
      spread.add(parameter, portOf(parameter, parameterCount));
    }
    spread.add(variadic, portOf(parameterCount, parameterCount));
    for (const parameter of sourceParameters(subject)) spread.add(parameter, SOURCE);
    if (this.hotKeys.size > 0) {
      for (const place of named) if (this.hotKeys.has(keyOf(subject, place) ?? '')) spread.add(place.node, SHARED);
    }
    do {
      spread.hasGrown = false;
      for (let index = 0; index < edges.length; index += 2) spread.add(edges[index + 1], spread.held[edges[index]]);
      for (let index = 0; index < writes.length; index += 2) spread.write(writes[index + 1], spread.at(writes[index]));
      for (const [result, origin] of this.aliases.get(subject)!) spread.write(origin, spread.written[result]);
      for (const edge of this.graph.edgesOf(subject)) {
        if (edge.callee.definition) spread.throughBody(edge, this.summaries[edge.callee.id]);
        if (edge.library) spread.throughRules(edge);
      }
    } while (spread.hasGrown);
    return spread;
  }

  private update(subject: DefinedFunction): boolean {
    const { named, uses, result, variadic } = subject.definition.flow;
    const spread = this.spread(subject);
    const usedAs = (use: Use): Ports => uses[use].reduce((ports, node) => ports | spread.held[node], 0);
    let { toSink, toShared } = spread;
    if (this.watched === 'everything') toSink |= spread.held.reduce((all, ports) => all | ports, 0);
    else for (const use of this.watched) toSink |= usedAs(use);
    for (const { node, pointee } of named) toShared |= spread.written[node] | spread.written[pointee ?? node];
    // What a function of the program returns may point to shared memory.
    for (const edge of this.graph.edgesOf(subject)) {
      if (edge.callee.definition && edge.result >= 0) toShared |= spread.written[edge.result];
    }
    const toParameter = subject.declaration.parameters.map((_, parameter) => spread.written[parameter]);
    if (subject.declaration.isVariadic) toParameter.push(this.writtenToVariadic(subject, spread, variadic));
    const toResult = spread.held[result];
    const summary: TaintSummary = {
      toSink,
      toShared,
      toCondition: spread.toCondition | usedAs('condition'),
      toResult,
      toParameter,
      toCaller: toParameter.reduce((all, ports) => all | ports, toResult),
      fillsShared:
        (toShared & SOURCE) !== 0 || this.graph.calleesOf(subject).some((callee) => this.of(callee).fillsShared),
    };
    const old = this.summaries[subject.id];
    this.summaries[subject.id] = summary;
    return (
      summary.toSink !== old.toSink ||
      summary.toShared !== old.toShared ||
      summary.toCondition !== old.toCondition ||
      summary.toResult !== old.toResult ||
      summary.fillsShared !== old.fillsShared ||
      toParameter.some((ports, index) => ports !== (old.toParameter[index] ?? 0))
    );
  }

  /** Writes through variadic pointers land on the `va_list` that they were taken from. */
  private writtenToVariadic(subject: DefinedFunction, spread: Spread, variadic: FlowNode): Ports {
    const { writes } = subject.definition.flow;
    let ports = 0;
    for (let index = 0; index < writes.length; index += 2) {
      if (writes[index] === variadic) ports |= spread.written[writes[index + 1]] & ~spread.held[variadic];
    }
    return ports;
  }
}
