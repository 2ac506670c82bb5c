// Hashes of what an exploration can learn about the program. They use names, since ids shift with every edit.
import { createHash } from 'node:crypto';
import type { SharedFact } from '../../flow/facts.js';
import { KeySet } from '../../flow/key-set.js';
import type { ProgramFlow } from '../../flow/program-flow.js';
import type { DefinedFunction, ProgramFunction } from '../../flow/program.js';
import { Anchors } from './anchors.js';
import { hashOf } from './store.js';
import { bodyHashOf } from './stored-translation.js';

/** Small enough that the sum over any set of keys stays exact. */
const WEIGHT_BYTES = 4;

/** An unnamed record goes by its place. Moving it must not change the key sets of all the functions above its users. */
const PLACE_IN_KEY = /:\d+:\d+(?=\))/g;

export class Fingerprints {
  /** Of all that is not a function: globals, start-up code, and what the functions that are called from outside write. */
  readonly shared: string;
  readonly anchors: Anchors;
  private readonly names: string[] = [];
  private readonly ids = new Map<string, number>();
  /** By bit of a `KeySet`. */
  private readonly lowWeights = new Float64Array(KeySet.BITS);
  private readonly highWeights = new Float64Array(KeySet.BITS);
  private readonly keySets = new Map<KeySet, string>();
  private readonly bodies = new Map<ProgramFunction, string>();
  private readonly outlines = new Map<ProgramFunction, string>();
  private uses = new Map<ProgramFunction, string>();
  private readonly factHashes = new Map<SharedFact, string>();
  private facts = new Map<string, SharedFact[]>();

  constructor(
    private readonly flow: ProgramFlow,
    followsMovedLines: boolean,
  ) {
    for (const subject of flow.program.functions) {
      let name = `${subject.definition ? subject.unit.file : ''} ${subject.declaration.symbol}`;
      while (this.ids.has(name)) name += "'";
      this.ids.set(name, subject.id);
      this.names.push(name);
    }
    const definitions = flow.graph.defined.map(({ id, definition }) => ({
      ...definition.location,
      name: this.names[id],
    }));
    this.anchors = new Anchors(followsMovedLines ? definitions : []);
    const occurrences = new Map<string, number>();
    for (const [key, number] of flow.effects.keyNumbers) {
      const name = key.replace(PLACE_IN_KEY, '');
      occurrences.set(name, (occurrences.get(name) ?? 0) + 1);
      const hash = createHash('sha256')
        .update(`${occurrences.get(name)} ${name}`)
        .digest();
      this.lowWeights[number % KeySet.BITS] += hash.readUIntLE(0, WEIGHT_BYTES);
      this.highWeights[number % KeySet.BITS] += hash.readUIntLE(WEIGHT_BYTES, WEIGHT_BYTES);
    }
    this.shared = this.hashShared();
  }

  nameOf(id: number): string {
    return this.names[id];
  }

  idOf(name: string): number | undefined {
    return this.ids.get(name);
  }

  /** New facts change the flow summaries. */
  startRound(facts: readonly SharedFact[]): void {
    this.uses = new Map();
    this.facts = new Map();
    for (const fact of facts) this.facts.set(fact.key, [...(this.facts.get(fact.key) ?? []), fact]);
  }

  /** Of an exploration that ran these functions and asked for the facts about these keys. */
  ofExploration(entered: readonly number[], factsRead: readonly string[]): string {
    const functions = entered.map((id) => this.ofUse(this.flow.program.functions[id]));
    const facts = factsRead.map((key) => this.facts.get(key)?.map((fact) => this.ofFact(fact)));
    return hashOf(functions.join(), JSON.stringify(facts));
  }

  private ofFact(fact: SharedFact): string {
    return remember(this.factHashes, fact, () => hashOf(JSON.stringify(this.anchors.toRelative(fact))));
  }

  /** Running a function reads its body, and looks at each function that it may call. */
  private ofUse(subject: ProgramFunction): string {
    return remember(this.uses, subject, () => {
      const seen = [...new Set([subject, ...this.flow.graph.edgesOf(subject).map(({ callee }) => callee)])];
      return hashOf(this.ofBody(subject), JSON.stringify(seen.map((one) => this.flow.taint.of(one))));
    });
  }

  private ofBody(subject: ProgramFunction): string {
    return remember(this.bodies, subject, () => {
      const { definition, unit } = subject;
      if (!definition) return this.ofOutline(subject);
      const { graph } = this.flow;
      const targets = definition.flow.calls.map((call) => graph.pointers.targetsOf(subject as DefinedFunction, call));
      const named = definition.flow.named.map(({ kind, name }) =>
        kind === 'global' ? unit.globals.get(name)?.key : this.names[unit.functions.get(name)?.id ?? -1],
      );
      const callees = [subject, ...graph.edgesOf(subject).map(({ callee }) => callee)];
      const links = [
        named,
        targets.map((list) => list.map(({ id }) => this.names[id])),
        callees.map((one) => this.ofOutline(one)),
      ];
      return hashOf(
        bodyHashOf(definition),
        JSON.stringify([this.anchors.toRelative(definition.location), definition.location.file, unit.target, links]),
      );
    });
  }

  /** What is known of a function without running it. Its rules follow from its declaration. */
  private ofOutline(subject: ProgramFunction): string {
    return remember(this.outlines, subject, () => {
      const { id, declaration, definition } = subject;
      const parts = [
        this.names[id],
        declaration,
        definition?.origin,
        definition?.flow.instructionCount,
        this.flow.effects.of(subject),
      ];
      return hashOf(
        JSON.stringify(parts, (_, value: unknown) => (value instanceof KeySet ? this.ofKeys(value) : value)),
      );
    });
  }

  /** A sum, so that it does not depend on how the keys are numbered. */
  private ofKeys(keys: KeySet): string {
    return remember(this.keySets, keys, () => `${keys.sum(this.lowWeights)} ${keys.sum(this.highWeights)}`);
  }

  private hashShared(): string {
    const { program, graph, effects } = this.flow;
    const globals = program.globals
      .filter(({ variable }) => variable.initial !== undefined || variable.size !== undefined)
      .map((global) => JSON.stringify([global.key, global.variable, effects.mayChange(global)]));
    const initialisers = program.units.flatMap((unit) => unit.initialisers).map((one) => this.ofOutline(one));
    const addressTaken = [...graph.pointers.addressTaken];
    const handlers = addressTaken.filter((subject) => graph.callersOf(subject).length === 0);
    const outsideWrites = this.ofKeys(KeySet.unite(handlers.map((handler) => effects.of(handler).writes)));
    const taken = addressTaken.map(({ id }) => this.names[id]);
    return hashOf(globals.sort().join(), initialisers.join(), taken.sort().join(), outsideWrites);
  }
}

function remember<Key>(known: Map<Key, string>, key: Key, compute: () => string): string {
  let value = known.get(key);
  if (value === undefined) known.set(key, (value = compute()));
  return value;
}
