import { stronglyConnected } from '../base/components.js';
import { libraryFlowOf, type LibraryFlow } from './library-flow.js';
import { NO_NODE, type ArgumentFlow, type CallFlow, type FlowNode } from './local-flow.js';
import { isDefined, type DefinedFunction, type Program, type ProgramFunction } from './program.js';
import { FunctionPointers } from './function-pointers.js';

/** A call with one of the functions that it may reach. */
export interface CallEdge {
  readonly callee: ProgramFunction;
  readonly arguments: readonly ArgumentFlow[];
  readonly result: FlowNode;
  /** What the callee's rules add to its body, or put in its place. */
  readonly library?: LibraryFlow;
  readonly isIndirect: boolean;
}

const NO_ARGUMENT: ArgumentFlow = { node: NO_NODE, origins: [] };

export class CallGraph {
  readonly defined: readonly DefinedFunction[];
  /** Groups of mutually recursive functions, callees first. */
  readonly components: readonly (readonly DefinedFunction[])[];
  readonly pointers: FunctionPointers;
  private readonly edges: CallEdge[][];
  private readonly callees: DefinedFunction[][];
  private readonly callers: DefinedFunction[][];
  private readonly libraryFlows = new Map<number, LibraryFlow>();

  constructor(program: Program) {
    this.defined = program.functions.filter(isDefined);
    this.pointers = new FunctionPointers(program);
    this.edges = program.functions.map(() => []);
    this.callees = program.functions.map(() => []);
    this.callers = program.functions.map(() => []);
    for (const caller of this.defined) {
      for (const call of caller.definition.flow.calls) this.addCall(caller, call);
      for (const callee of new Set(this.edges[caller.id].map((edge) => edge.callee))) {
        if (!isDefined(callee)) continue;
        this.callees[caller.id].push(callee);
        this.callers[callee.id].push(caller);
      }
    }
    this.components = stronglyConnected(this.defined, (caller) => this.callees[caller.id]);
  }

  edgesOf(caller: ProgramFunction): readonly CallEdge[] {
    return this.edges[caller.id];
  }

  calleesOf(caller: ProgramFunction): readonly DefinedFunction[] {
    return this.callees[caller.id];
  }

  callersOf(callee: ProgramFunction): readonly DefinedFunction[] {
    return this.callers[callee.id];
  }

  /** Updates each function, callees first, and again the callers of those for which `update` says something changed. */
  solve(update: (subject: DefinedFunction) => boolean): void {
    for (const component of this.components) {
      const members = new Set(component);
      const pending = new Set([...component].reverse());
      for (const subject of pending) {
        pending.delete(subject);
        if (!update(subject)) continue;
        for (const caller of this.callers[subject.id]) if (members.has(caller)) pending.add(caller);
      }
    }
  }

  private libraryFlow(callee: ProgramFunction, argumentCount: number): LibraryFlow | undefined {
    if (callee.definition && !callee.rules) return undefined;
    const key = callee.id * 2 ** 16 + argumentCount;
    const flow = this.libraryFlows.get(key) ?? libraryFlowOf(callee, argumentCount);
    this.libraryFlows.set(key, flow);
    return flow;
  }

  private addCall(caller: DefinedFunction, call: CallFlow): void {
    const edges = this.edges[caller.id];
    for (const callee of this.pointers.targetsOf(caller, call)) {
      const library = this.libraryFlow(callee, call.arguments.length);
      const isIndirect = typeof call.callee !== 'string';
      edges.push({ callee, arguments: call.arguments, result: call.result, library, isIndirect });
      if (callee.wrapper && callee.wrapper !== caller) {
        edges.push({ callee: callee.wrapper, arguments: call.arguments, result: call.result, isIndirect });
      }
      const argumentAt = (end: unknown): ArgumentFlow =>
        (typeof end === 'number' && call.arguments[end]) || NO_ARGUMENT;
      for (const callback of library?.callbacks ?? []) {
        for (const target of this.pointers.functionsAt(caller, argumentAt(callback.function).origins)) {
          edges.push({
            callee: target,
            arguments: callback.arguments.map(argumentAt),
            result: NO_NODE,
            isIndirect: true,
          });
        }
      }
    }
  }
}
