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
  readonly held: Int32Array;
  readonly written: Int32Array;
  toSink = 0;
  toFirmSink = 0;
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

  /** `relayed` replaces whatever arises inside the callee. */
  throughBody(edge: CallEdge, callee: TaintSummary, relayed: Ports | undefined): void {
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
    const delivered = (ports: Ports): Ports =>
      passed(ports) | (ports & ~PARAMETER_PORTS && (relayed ?? ports & ~PARAMETER_PORTS));
    this.toSink |= passed(callee.toSink);
    this.toFirmSink |= passed(callee.toFirmSink);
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
    this.toFirmSink |= portsAt(edge.library!.sinks);
    const amountAt = (end: End): number | undefined =>
      typeof end === 'number' ? edge.arguments[end]?.amount : undefined;
    for (const { buffer, factors, unit, data } of edge.library!.capacities) {
      const stated = factors.reduce<number>((product, factor) => product * (amountAt(factor) ?? 0), unit);
      if (stated > (amountAt(buffer) ?? Infinity)) this.toFirmSink |= portsAt(data);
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
