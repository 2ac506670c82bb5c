// A summary of each function, bottom-up: which ports feed which, and where untrusted data meets a sink.
import type { CallGraph } from './call-graph.js';
import { keyOf } from './function-pointers.js';
import { positionsOf } from './library-flow.js';
import type { FlowNode, Use } from './local-flow.js';
import { NEWS, portOf, SHARED, SOURCE, type Ports } from './ports.js';
import { isMain, type DefinedFunction, type Program, type ProgramFunction } from './program.js';
import { findRelays, relayKeys } from './relays.js';
import type { EffectAnalysis } from './side-effects.js';
import { Spread } from './spread.js';
import { ownerOf } from './member-uses.js';

/** Each field says whose data may get there: that of which parameters, of a source, or of shared state. */
export interface TaintSummary {
  /** A sink in the function or below it. */
  readonly toSink: Ports;
  /** The same, but for an index into an object of unknown size, which shared state is too doubtful for. */
  readonly toFirmSink: Ports;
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
  /** Its callers do not follow it to its sources: see `findRelays`. */
  readonly isRelay: boolean;
}

const NOTHING: TaintSummary = {
  toSink: 0,
  toFirmSink: 0,
  toShared: 0,
  toCondition: 0,
  toResult: 0,
  toParameter: [],
  toCaller: 0,
  fillsShared: false,
  isRelay: false,
};

/** The parameters whose data is untrusted on entry. */
export function sourceParameters(subject: ProgramFunction): number[] {
  const { parameters } = subject.declaration;
  if (isMain(subject)) return parameters.map((_, index) => index);
  return (subject.rules?.sources ?? []).flatMap((rule) => positionsOf(rule.parameters, subject, parameters.length));
}

function differsForCallers(summary: TaintSummary, old: TaintSummary): boolean {
  return (
    summary.toResult !== old.toResult ||
    summary.toParameter.some((ports, index) => ports !== (old.toParameter[index] ?? 0))
  );
}

/** Follows the data of some keys alone, as `NEWS`, and leaves the summaries as they are. */
interface Trial {
  readonly keys: ReadonlySet<string>;
  readonly summaries: Map<ProgramFunction, TaintSummary>;
}

export class TaintFlow {
  private readonly summaries: TaintSummary[];
  private readonly aliases = new Map<DefinedFunction, [FlowNode, FlowNode][]>();
  private readonly relays = new Map<ProgramFunction, readonly string[]>();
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
      const aliases = effects.aliasesIn(subject);
      this.aliases.set(subject, aliases);
      for (const named of subject.definition.flow.named) {
        const key = keyOf(subject, named);
        if (key !== undefined) this.addReaders(key, [subject]);
        // No fact will tell of such a member, so its data has to be followed with the object.
        if (named.owners && effects.members.isPayload(named.name))
          for (const owner of named.owners) aliases.push([named.node, owner]);
      }
    }
    graph.solve((subject) => this.update(subject));
    if (watched !== 'everything') this.chooseRelays();
  }

  private addReaders(key: string, readers: readonly DefinedFunction[]): void {
    if (!this.readers.has(key)) this.readers.set(key, []);
    this.readers.get(key)!.push(...readers);
  }

  /** Takes back from the callers of relays what they were told of sources, until a relay has been explored. */
  private chooseRelays(): void {
    const { graph } = this;
    const deliversInput = (subject: ProgramFunction): boolean => (this.of(subject).toCaller & SOURCE) !== 0;
    for (const relay of findRelays(graph, deliversInput)) {
      const keys = relayKeys(relay);
      this.relays.set(relay, keys);
      for (const key of keys) this.addReaders(key, graph.callersOf(relay));
    }
    const affected = new Set([...this.relays.keys()] as DefinedFunction[]);
    for (const subject of affected)
      if (deliversInput(subject)) for (const caller of graph.callersOf(subject)) affected.add(caller);
    for (const subject of affected) {
      const summary = this.of(subject);
      const toParameter = summary.toParameter.map((ports) => ports & ~SOURCE);
      this.summaries[subject.id] = {
        ...summary,
        toResult: summary.toResult & ~SOURCE,
        toParameter,
        isRelay: this.relays.has(subject),
      };
    }
    this.updateFrom(affected);
  }

  private updateFrom(pending: Set<DefinedFunction>): void {
    for (const subject of pending) {
      pending.delete(subject);
      if (this.update(subject)) for (const caller of this.graph.callersOf(subject)) pending.add(caller);
    }
  }

  /** What a call to a relay delivers where its summary says that it delivers anything. */
  private relayed(callee: ProgramFunction, trial: Trial | undefined): Ports | undefined {
    const keys = this.summaries[callee.id].isRelay ? this.relays.get(callee) : undefined;
    if (!keys) return undefined;
    const isNews = keys.some((key) => trial?.keys.has(key));
    return (keys.some((key) => this.hotKeys.has(key)) ? SOURCE : 0) | (isNews ? NEWS : 0);
  }

  of(subject: ProgramFunction): TaintSummary {
    return this.summaries[subject.id];
  }

  /** The functions that name a member or global. */
  private readersOf(key: string): readonly DefinedFunction[] {
    return this.readers.get(key) ?? [];
  }

  /** Notes members and globals that were found to hold untrusted data. The result does not depend on their order. */
  addSharedKeys(keys: Iterable<string>): void {
    const pending = new Set<DefinedFunction>();
    for (const key of [...keys].map(ownerOf)) {
      if (this.hotKeys.has(key)) continue;
      this.hotKeys.add(key);
      for (const reader of this.readersOf(key)) pending.add(reader);
    }
    this.updateFrom(pending);
  }

  /** The lowest functions in which data from a source can get to a sink or into shared state. */
  sourceMeetings(): DefinedFunction[] {
    return this.graph.defined.filter((subject) => (this.of(subject).toSink | this.of(subject).toShared) & SOURCE);
  }

  /** Likewise for the data in some members and globals, apart for where it is used and where it is only stored again. */
  meetingsOf(factKeys: ReadonlySet<string>): { uses: DefinedFunction[]; stores: DefinedFunction[] } {
    const keys = new Set([...factKeys].map(ownerOf));
    const trial: Trial = { keys, summaries: new Map() };
    const pending = new Set([...keys].flatMap((key) => this.readersOf(key)));
    for (const subject of pending) {
      pending.delete(subject);
      const summary = this.summarise(subject, trial);
      const old = trial.summaries.get(subject) ?? this.of(subject);
      trial.summaries.set(subject, summary);
      if (differsForCallers(summary, old)) for (const caller of this.graph.callersOf(subject)) pending.add(caller);
    }
    const where = (way: 'toFirmSink' | 'toShared'): DefinedFunction[] =>
      this.graph.defined.filter((subject) => (trial.summaries.get(subject)?.[way] ?? 0) & NEWS);
    return { uses: where('toFirmSink'), stores: where('toShared') };
  }

  private spread(subject: DefinedFunction, trial: Trial | undefined): Spread {
    const { named, variadic } = subject.definition.flow;
    const aliases = this.aliases.get(subject)!;
    const parameterCount = subject.declaration.parameters.length;
    const spread = new Spread(subject);
    for (let parameter = 0; parameter < parameterCount; parameter++) {
      spread.add(parameter, portOf(parameter, parameterCount));
    }
    spread.add(variadic, portOf(parameterCount, parameterCount));
    for (const parameter of sourceParameters(subject)) spread.add(parameter, SOURCE);
    if (this.hotKeys.size > 0) {
      for (const place of named) {
        const key = keyOf(subject, place) ?? '';
        if (this.hotKeys.has(key)) spread.add(place.node, trial?.keys.has(key) ? SHARED | NEWS : SHARED);
      }
    }
    do {
      spread.hasGrown = false;
      spread.throughCode();
      for (const [result, origin] of aliases) spread.write(origin, spread.written[result]);
      for (const edge of this.graph.edgesOf(subject)) {
        if (edge.callee.definition)
          spread.throughBody(
            edge,
            trial?.summaries.get(edge.callee) ?? this.summaries[edge.callee.id],
            this.relayed(edge.callee, trial),
          );
        if (edge.library) spread.throughRules(edge);
      }
    } while (spread.hasGrown);
    return spread;
  }

  private summarise(subject: DefinedFunction, trial?: Trial): TaintSummary {
    const { named, uses, result, variadic } = subject.definition.flow;
    const spread = this.spread(subject, trial);
    const usedAs = (use: Use): Ports => uses[use].reduce((ports, node) => ports | spread.held[node], 0);
    let { toSink, toFirmSink, toShared } = spread;
    if (this.watched === 'everything') toFirmSink |= spread.held.reduce((all, ports) => all | ports, 0);
    else {
      for (const use of this.watched) {
        if (use === 'openIndex') toSink |= usedAs(use);
        else toFirmSink |= usedAs(use);
      }
    }
    for (const place of named) {
      const written = spread.written[place.node] | spread.written[place.pointee ?? place.node];
      // Storing data where there already is some is no news.
      toShared |= written & NEWS && this.hotKeys.has(keyOf(subject, place) ?? '') ? written & ~NEWS : written;
    }
    // What a function of the program returns may point to shared memory.
    for (const edge of this.graph.edgesOf(subject)) {
      if (edge.callee.definition && edge.result >= 0) toShared |= spread.written[edge.result];
    }
    const toParameter = subject.declaration.parameters.map((_, parameter) => spread.written[parameter]);
    if (subject.declaration.isVariadic) toParameter.push(this.writtenToVariadic(subject, spread, variadic));
    const toResult = spread.held[result];
    const toCaller = toParameter.reduce((all, ports) => all | ports, toResult);
    const isRelay = this.relays.has(subject);
    // What a relay delivers is published, so it has to be explored for that alone.
    if (isRelay) toFirmSink |= toCaller & (SOURCE | NEWS);
    return {
      toSink: toSink | toFirmSink,
      toFirmSink,
      toShared,
      toCondition: spread.toCondition | usedAs('condition'),
      toResult,
      toParameter,
      toCaller,
      isRelay,
      fillsShared:
        (toShared & SOURCE) !== 0 || this.graph.calleesOf(subject).some((callee) => this.of(callee).fillsShared),
    };
  }

  private update(subject: DefinedFunction): boolean {
    const summary = this.summarise(subject);
    const old = this.summaries[subject.id];
    this.summaries[subject.id] = summary;
    return (
      summary.toSink !== old.toSink ||
      summary.toFirmSink !== old.toFirmSink ||
      summary.toShared !== old.toShared ||
      summary.toCondition !== old.toCondition ||
      summary.fillsShared !== old.fillsShared ||
      differsForCallers(summary, old)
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
