// What each function may read and write, with all that it calls: what the engine needs to step over it.
import type { CallEdge, CallGraph } from './call-graph.js';
import { keyOf } from './function-pointers.js';
import { KeySet } from './key-set.js';
import { movesStream } from './library-flow.js';
import type { FlowNode } from './local-flow.js';
import { PARAMETER_PORTS, portOf, type Ports } from './ports.js';
import type { DefinedFunction, Program, ProgramFunction, ProgramGlobal } from './program.js';
import { isAccessor, MemberUses } from './member-uses.js';

/** The key for what the pointers in a member or global point to. */
export function pointeeKey(key: string): string {
  return `*${key}`;
}

export interface SideEffects {
  /** The members and globals that it names. */
  readonly touches: KeySet;
  readonly writes: KeySet;
  /** The pointer parameters through which it writes, other than to members. */
  readonly writesThrough: Ports;
  /** The parameters that its result may point into. */
  readonly resultAliases: Ports;
  readonly mayThrow: boolean;
  /** Whether it may take input, or move a stream's position. */
  readonly readsInput: boolean;
  /** False for a function such as `fatal`, which ends the program although it is not declared to. */
  readonly mayReturn: boolean;
  /** Instructions to run if every call were inlined. */
  readonly cost: number;
}

type Draft = { -readonly [Key in keyof SideEffects]: SideEffects[Key] };

/** More than any call can afford. Costs stop there, so that a small edit does not change those of all its callers. */
const MAX_COST = 50_000;
const RECURSION_FACTOR = 3;

export class EffectAnalysis {
  private readonly effects: Draft[];
  readonly keyNumbers = new Map<string, number>();
  readonly members = new MemberUses();
  private readonly changed = new Set<ProgramGlobal>();

  constructor(
    program: Program,
    private readonly graph: CallGraph,
  ) {
    const { EMPTY } = KeySet;
    this.effects = program.functions.map(() => {
      return {
        touches: EMPTY,
        writes: EMPTY,
        writesThrough: 0,
        resultAliases: 0,
        mayThrow: false,
        readsInput: false,
        mayReturn: true,
        cost: 0,
      };
    });
    graph.solve((subject) => this.updatePorts(subject));
    for (const component of graph.components) this.summariseComponent(component);
    for (const subject of graph.defined) this.findChangedGlobals(subject);

    for (const { variable, unit } of program.globals) {
      for (const item of variable.initial ?? []) {
        if ('value' in item && typeof item.value !== 'number' && item.value.kind === 'global') {
          this.change(unit.globals.get(item.value.symbol));
        }
      }
    }
  }

  of(subject: ProgramFunction): SideEffects {
    return this.effects[subject.id];
  }

  /** Undefined for a key that no function names. */
  numberOf(key: string): number | undefined {
    return this.keyNumbers.get(key);
  }

  /** Whether the program may write it, or lets its address get where we cannot follow. */
  mayChange(global: ProgramGlobal): boolean {
    const { isConst, isVolatile, initial } = global.variable;
    return !initial || Boolean(isVolatile) || (!isConst && this.changed.has(global)) || this.isWrittenConstant(global);
  }

  /** Pairs of a call's result and what it may point into. */
  aliasesIn(subject: DefinedFunction): [FlowNode, FlowNode][] {
    const aliases: [FlowNode, FlowNode][] = [];
    for (const edge of this.graph.edgesOf(subject)) {
      if (edge.result < 0) continue;
      const { resultAliases } = this.effects[edge.callee.id];
      edge.arguments.forEach(({ origins }, position) => {
        const port = portOf(position, edge.callee.declaration.parameters.length);
        if (resultAliases & port || edge.library?.aliases.includes(position)) {
          for (const origin of origins) aliases.push([edge.result, origin]);
        }
      });
    }
    return aliases;
  }

  /** A C++ constant may be built at start-up. */
  private isWrittenConstant(global: ProgramGlobal): boolean {
    return this.changed.has(global) && global.variable.initial?.length === 0;
  }

  private number(key: string): number {
    const number = this.keyNumbers.get(key) ?? this.keyNumbers.size;
    this.keyNumbers.set(key, number);
    return number;
  }

  private change(global: ProgramGlobal | undefined): void {
    if (global) this.changed.add(global);
  }

  private isWrittenBy(edge: CallEdge, position: number): boolean {
    const port = portOf(position, edge.callee.declaration.parameters.length);
    return (
      (this.effects[edge.callee.id].writesThrough & port) !== 0 ||
      (edge.library?.transfers.some(({ to }) => to === position) ?? false)
    );
  }

  private withAliases(subject: DefinedFunction, nodes: Set<FlowNode>): Set<FlowNode> {
    for (const [result, origin] of this.aliasesIn(subject).reverse()) if (nodes.has(result)) nodes.add(origin);
    return nodes;
  }

  private writtenNodes(subject: DefinedFunction): Set<FlowNode> {
    const { writes } = subject.definition.flow;
    const written = new Set<FlowNode>();
    for (let index = 1; index < writes.length; index += 2) written.add(writes[index]);
    for (const edge of this.graph.edgesOf(subject)) {
      edge.arguments.forEach(({ origins }, position) => {
        if (origins.length > 0 && this.isWrittenBy(edge, position)) for (const origin of origins) written.add(origin);
      });
    }
    return this.withAliases(subject, written);
  }

  private updatePorts(subject: DefinedFunction): boolean {
    const { pointerStores, result } = subject.definition.flow;
    const parameterCount = subject.declaration.parameters.length;
    const portsOf = (nodes: Set<FlowNode>): Ports => {
      let ports = 0;
      for (let parameter = 0; parameter < parameterCount; parameter++) {
        if (nodes.has(parameter)) ports |= portOf(parameter, parameterCount);
      }
      return ports;
    };
    const returned = new Set(
      pointerStores.filter((_, index) => index % 2 === 0 && pointerStores[index + 1] === result),
    );
    // Pointers among variadic arguments are written through a `va_list`, where we do not follow them.
    const variadic = subject.declaration.isVariadic ? portOf(parameterCount, parameterCount) : 0;
    const writesThrough = (portsOf(this.writtenNodes(subject)) | variadic) & PARAMETER_PORTS;
    const resultAliases = returned.size > 0 ? portsOf(this.withAliases(subject, returned)) : 0;
    const effects = this.effects[subject.id];
    const changes = writesThrough !== effects.writesThrough || resultAliases !== effects.resultAliases;
    effects.writesThrough = writesThrough;
    effects.resultAliases = resultAliases;
    return changes;
  }

  private summariseComponent(component: readonly DefinedFunction[]): void {
    const touched: number[] = [];
    const written: number[] = [];
    const callees = new Set<Draft>();
    let cost = 0;
    let readsInput = false;
    for (const subject of component) {
      const nodes = this.writtenNodes(subject);
      for (const named of subject.definition.flow.named) {
        const key = keyOf(subject, named);
        if (key === undefined) continue;
        touched.push(this.number(key));
        if (nodes.has(named.node)) written.push(this.number(key));
        this.members.note(
          key,
          named,
          nodes.has(named.node),
          isAccessor(subject) ? this.graph.callersOf(subject).length : 0,
        );
        if (named.pointee !== undefined && nodes.has(named.pointee)) written.push(this.number(pointeeKey(key)));
      }
      cost += subject.definition.flow.instructionCount;
      for (const { callee, library } of this.graph.edgesOf(subject)) {
        callees.add(this.effects[callee.id]);
        cost += this.effects[callee.id].cost;
        readsInput ||= this.effects[callee.id].readsInput || (library !== undefined && movesStream(callee, library));
        for (const { to } of library?.transfers ?? []) {
          const global = typeof to === 'string' ? subject.unit.globals.get(to) : undefined;
          if (global) written.push(this.number(global.key));
        }
      }
    }
    const isRecursive = component.length > 1 || this.graph.calleesOf(component[0]).includes(component[0]);
    const below = [...callees];
    const shared = {
      touches: KeySet.unite(new Set(below.map((callee) => callee.touches)), touched),
      writes: KeySet.unite(new Set(below.map((callee) => callee.writes)), written),
      mayThrow: below.some((callee) => callee.mayThrow) || component.some((subject) => subject.definition.flow.throws),
      readsInput,
      cost: Math.min(MAX_COST, isRecursive ? cost * RECURSION_FACTOR : cost),
    };
    for (const subject of component)
      Object.assign(this.effects[subject.id], shared, { mayReturn: this.mayReturn(subject) });
  }

  private mayReturn({ definition, unit }: DefinedFunction): boolean {
    const returns = (callee: ProgramFunction | undefined): boolean =>
      !callee ||
      (!callee.declaration.noReturn && !callee.rules?.summary?.noReturn && this.effects[callee.id].mayReturn);
    return definition.flow.alwaysCalls?.every((symbol) => returns(unit.functions.get(symbol))) ?? false;
  }

  private findChangedGlobals(subject: DefinedFunction): void {
    const { globals } = subject.unit;
    for (const symbol of subject.definition.flow.changedGlobals) this.change(globals.get(symbol));
    for (const call of subject.definition.flow.calls) {
      const callee = typeof call.callee === 'string' ? subject.unit.functions.get(call.callee) : undefined;
      const summary = callee?.rules?.summary;
      const edge = summary && this.graph.edgesOf(subject).find((candidate) => candidate.arguments === call.arguments);
      call.arguments.forEach((argument, position) => {
        if (!argument.globals) return;
        const isOnlyRead =
          edge?.library?.callbacks.length === 0
            ? !this.isWrittenBy(edge, position) && !edge.library.aliases.includes(position)
            : callee?.declaration.parameters[position]?.pointsToConst;
        if (!isOnlyRead) for (const symbol of argument.globals) this.change(globals.get(symbol));
      });
    }
  }
}
