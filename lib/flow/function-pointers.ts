// Follows function addresses through parameters, results, members and globals, to resolve indirect calls.
import type { CallFlow, FlowNode, NamedNode } from './local-flow.js';
import { isDefined, type DefinedFunction, type Program, type ProgramFunction } from './program.js';

/** Somewhere that can hold the address of a function. */
class Holder {
  /** A bit for each function whose address is taken, so that a whole table of them moves in one step. */
  functions = 0n;
  /** Where addresses go from here. Worked out on demand, as these edges can form cycles. */
  next?: readonly Holder[];

  constructor(readonly findNext: () => Holder[]) {}
}

function addTo<K, V>(groups: Map<K, V[]>, key: K, value: V): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

/** The key under which the rest of the program knows a member or global of `owner`. */
export function keyOf(owner: ProgramFunction, named: NamedNode): string | undefined {
  if (named.kind === 'function') return undefined;
  return named.kind === 'field' ? named.name : owner.unit.globals.get(named.name)?.key;
}

export class FunctionPointers {
  readonly addressTaken = new Set<ProgramFunction>();
  private readonly shared = new Map<string, Holder>();
  /** Made only when an address arrives, since most functions never see one. */
  private readonly local = new Map<ProgramFunction, Map<FlowNode, Holder>>();
  private readonly readers = new Map<string, { reader: DefinedFunction; node: FlowNode }[]>();
  private readonly resultUses = new Map<ProgramFunction, { reader: DefinedFunction; node: FlowNode }[]>();
  private readonly bySignature = new Map<string, ProgramFunction[]>();
  private readonly overriders = new Map<string, ProgramFunction[]>();
  private readonly bits = new Map<ProgramFunction, bigint>();
  private readonly functionLists = new Map<bigint, readonly ProgramFunction[]>();
  private readonly pending = new Set<Holder>();

  constructor(program: Program) {
    const defined = program.functions.filter(isDefined);
    for (const subject of defined) this.index(subject);
    for (const { key, variable, unit } of program.globals) {
      for (const item of variable.initial ?? []) {
        if (!('value' in item) || typeof item.value === 'number' || item.value.kind !== 'function') continue;
        const held = unit.functions.get(item.value.symbol);
        // Virtual calls are resolved by the method that they name, not through the table.
        if (held && !held.declaration.overrides?.length) this.takeAddress(this.sharedHolder(item.key ?? key), held);
      }
    }
    for (const subject of defined) {
      for (const { kind, name, node } of subject.definition.flow.named) {
        const held = kind === 'function' ? subject.unit.functions.get(name) : undefined;
        if (held) this.takeAddress(this.localHolder(subject, node), held);
      }
    }
    for (const holder of this.pending) {
      this.pending.delete(holder);
      for (const next of (holder.next ??= holder.findNext())) this.put(next, holder.functions);
    }
    for (const taken of this.addressTaken) addTo(this.bySignature, taken.declaration.signature, taken);
  }

  functionsAt(owner: ProgramFunction, origins: readonly FlowNode[]): readonly ProgramFunction[] {
    const holders = this.local.get(owner);
    const held = origins.reduce((all, origin) => all | (holders?.get(origin)?.functions ?? 0n), 0n);
    const functions =
      this.functionLists.get(held) ??
      [...this.addressTaken].filter((taken) => held & this.bits.get(taken)!).sort((left, right) => left.id - right.id);
    this.functionLists.set(held, functions);
    return functions;
  }

  /** Virtual calls go by method; others by where addresses flow, and failing that by type. */
  targetsOf(caller: ProgramFunction, { callee, arguments: passed }: CallFlow): readonly ProgramFunction[] {
    if (typeof callee === 'string') {
      const target = caller.unit.functions.get(callee);
      return target ? [target] : [];
    }
    if (callee.method !== undefined) return this.overriders.get(callee.method) ?? [];
    const reached = this.functionsAt(caller, callee.origins);
    if (reached.length === 0) return this.bySignature.get(callee.signature) ?? [];
    return reached.filter(
      ({ declaration }) => declaration.isVariadic || declaration.parameters.length <= passed.length,
    );
  }

  private index(subject: DefinedFunction): void {
    for (const method of subject.declaration.overrides ?? []) addTo(this.overriders, method, subject);
    for (const named of subject.definition.flow.named) {
      const key = named.pointee === undefined ? undefined : keyOf(subject, named);
      if (key !== undefined) addTo(this.readers, key, { reader: subject, node: named.pointee! });
    }
    for (const { callee, result } of subject.definition.flow.calls) {
      const target = typeof callee === 'string' && result >= 0 ? subject.unit.functions.get(callee) : undefined;
      if (target?.declaration.returns === 'ptr') addTo(this.resultUses, target, { reader: subject, node: result });
    }
  }

  private takeAddress(holder: Holder, held: ProgramFunction): void {
    this.addressTaken.add(held);
    if (!this.bits.has(held)) this.bits.set(held, 1n << BigInt(this.bits.size));
    this.put(holder, this.bits.get(held)!);
  }

  private put(holder: Holder, functions: bigint): void {
    const united = holder.functions | functions;
    if (united === holder.functions) return;
    holder.functions = united;
    this.pending.add(holder);
  }

  private sharedHolder(key: string): Holder {
    let holder = this.shared.get(key);
    if (!holder) {
      const readers = this.readers.get(key) ?? [];
      holder = new Holder(() => readers.map(({ reader, node }) => this.localHolder(reader, node)));
      this.shared.set(key, holder);
    }
    return holder;
  }

  private localHolder(owner: DefinedFunction, node: FlowNode): Holder {
    const holders = this.local.get(owner) ?? new Map<FlowNode, Holder>();
    this.local.set(owner, holders);
    let holder = holders.get(node);
    if (!holder) holders.set(node, (holder = new Holder(() => this.nextHolders(owner, node))));
    return holder;
  }

  private nextHolders(owner: DefinedFunction, node: FlowNode): Holder[] {
    const { pointerStores, named, calls, result } = owner.definition.flow;
    const next: Holder[] = [];
    for (let index = 0; index < pointerStores.length; index += 2) {
      if (pointerStores[index] !== node) continue;
      const target = pointerStores[index + 1];
      const place = named.find((candidate) => candidate.node === target || candidate.pointee === target);
      const key = place && keyOf(owner, place);
      next.push(key === undefined ? this.localHolder(owner, target) : this.sharedHolder(key));
    }
    if (node === result) {
      for (const use of this.resultUses.get(owner) ?? []) next.push(this.localHolder(use.reader, use.node));
    }
    for (const call of calls) {
      call.arguments.forEach(({ origins }, position) => {
        if (!origins.includes(node)) return;
        for (const callee of this.staticTargets(owner, call)) {
          if (isDefined(callee) && position < callee.declaration.parameters.length) {
            next.push(this.localHolder(callee, position));
          }
        }
      });
    }
    return next;
  }

  /** An address passed to a call through a pointer is not followed: its calls are then resolved by type. */
  private staticTargets(owner: DefinedFunction, call: CallFlow): readonly ProgramFunction[] {
    return typeof call.callee === 'string' || call.callee.method !== undefined ? this.targetsOf(owner, call) : [];
  }
}
