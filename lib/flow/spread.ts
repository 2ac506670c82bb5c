import { RESULT } from '../rules/rule-set.js';
import type { CallEdge } from './call-graph.js';
import { INPUT, type End } from './library-flow.js';
import { NO_NODE, type FlowNode } from './local-flow.js';
import { PARAMETER_PORTS, portOf, SOURCE, type Ports } from './ports.js';
import type { DefinedFunction } from './program.js';
import type { TaintSummary } from './taint-flow.js';

/** Spreads ports over the nodes of one function, until nothing changes. */
export class Spread {
  /** What each node holds, and what was written to its memory. */
  readonly held: Ports[];
  readonly written: Ports[];
  toSink = 0;
  toFirmSink = 0;
  toShared = 0;
  toCondition = 0;
  hasGrown = false;
  /** What summaries have stored in globals by name, such as the string that `strtok` goes on with. */
  private libraryGlobals?: Map<string, Ports>;

  constructor(private readonly subject: DefinedFunction) {
    this.held = new Array<Ports>(subject.definition.flow.nodeCount).fill(0);
    this.written = this.held.slice();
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

  /** Along the function's own edges and writes. */
  throughCode(): void {
    const { held } = this;
    const { edges, writes } = this.subject.definition.flow;
    for (let index = 0; index < edges.length; index += 2) {
      if (held[edges[index]]) this.add(edges[index + 1], held[edges[index]]);
    }
    for (let index = 0; index < writes.length; index += 2) {
      if (writes[index] !== NO_NODE && held[writes[index]]) this.write(writes[index + 1], held[writes[index]]);
    }
  }

  /** `relayed` replaces whatever arises inside the callee. */
  throughBody(edge: CallEdge, callee: TaintSummary, relayed: Ports | undefined): void {
    const parameterCount = edge.callee.declaration.parameters.length;
    let entering = 0;
    for (let position = 0; position < edge.arguments.length; position++) {
      const ports = this.at(edge.arguments[position].node);
      if (ports === 0) continue;
      const port = portOf(position, parameterCount);
      entering |= port;
      if (callee.toSink & port) this.toSink |= ports;
      if (callee.toFirmSink & port) this.toFirmSink |= ports;
      if (callee.toShared & port) this.toShared |= ports;
      if (callee.toCondition & port) this.toCondition |= ports;
    }
    if ((callee.toCaller & (entering | ~PARAMETER_PORTS)) === 0) return;
    if (callee.toResult) this.add(edge.result, this.delivered(edge, callee.toResult, relayed));
    for (let position = 0; position < edge.arguments.length; position++) {
      const inCallee = callee.toParameter[Math.min(position, parameterCount)];
      const ports = inCallee && this.delivered(edge, inCallee, relayed);
      if (ports) for (const origin of edge.arguments[position].origins) this.write(origin, ports);
    }
  }

  /** What the callee's ports stand for in the caller. */
  private delivered(edge: CallEdge, ports: Ports, relayed: Ports | undefined): Ports {
    const parameterCount = edge.callee.declaration.parameters.length;
    let found = ports & ~PARAMETER_PORTS && (relayed ?? ports & ~PARAMETER_PORTS);
    for (let position = 0; position < edge.arguments.length; position++) {
      if (ports & portOf(position, parameterCount)) found |= this.at(edge.arguments[position].node);
    }
    return found;
  }

  private atEnds(edge: CallEdge, ends: readonly End[]): Ports {
    let ports = 0;
    for (const end of ends) {
      if (end === INPUT) ports |= SOURCE;
      else if (end === RESULT) ports |= this.at(edge.result);
      else if (typeof end === 'number') ports |= this.at(edge.arguments[end]?.node ?? NO_NODE);
      else ports |= this.libraryGlobals?.get(end) ?? 0;
    }
    return ports;
  }

  throughRules(edge: CallEdge): void {
    this.toFirmSink |= this.atEnds(edge, edge.library!.sinks);
    const amountAt = (end: End): number | undefined =>
      typeof end === 'number' ? edge.arguments[end]?.amount : undefined;
    for (const { buffer, factors, unit, data } of edge.library!.capacities) {
      const stated = factors.reduce<number>((product, factor) => product * (amountAt(factor) ?? 0), unit);
      if (stated > (amountAt(buffer) ?? Infinity)) this.toFirmSink |= this.atEnds(edge, data);
    }
    const scattered = this.atEnds(edge, edge.library!.scattered);
    const { pointerStores } = this.subject.definition.flow;
    for (let index = 0; scattered && index < pointerStores.length; index += 2)
      this.write(pointerStores[index], scattered);
    for (const { from, to } of edge.library!.transfers) {
      const ports = this.atEnds(edge, from);
      if (ports === 0) continue;
      if (to === RESULT) this.add(edge.result, ports);
      else if (typeof to === 'number')
        for (const origin of edge.arguments[to]?.origins ?? []) this.write(origin, ports);
      else {
        this.toShared |= ports;
        this.libraryGlobals ??= new Map();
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
