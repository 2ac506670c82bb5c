// Gathers what explorations publish, and notices when something is new enough to explore again for.
import {
  isRefinement,
  isSamePlace,
  joinHandoffs,
  joinParts,
  leastOf,
  MAX_HOPS,
  type Handoff,
  type Shape,
  type ShapePart,
  type SharedFact,
} from './facts.js';
import type { MemberUses } from './member-uses.js';

const MAX_FACTS_PER_KEY = 12;

function magnitudeOf(bound: bigint | number): number {
  return bound > 2 ** 30 ? 3 : bound > 2 ** 16 ? 2 : bound > 2 ** 8 ? 1 : 0;
}

/** What about a shape could make a difference to a checker. A slightly wider range, or one more source, would not. */
function traitsOf(shape: Shape, place: string): string[] {
  if (shape.kind === 'pointer')
    return shape.parts.flatMap((part) => traitsOf(part.shape, `${place}>${part.key ?? ''}`));
  const traits = shape.labels.map(
    ({ source, cleanedFor, excluded }) => `${source.kind} ${cleanedFor.join()} ${excluded === '0'}`,
  );
  if (shape.kind === 'bytes') traits.push(`length ${magnitudeOf(shape.maxLength ?? Infinity)}`);
  else {
    traits.push(`high ${magnitudeOf(BigInt(shape.high))}`);
    if (BigInt(shape.low) < 0n) traits.push('negative');
    if (shape.mayBeZero) traits.push('zero');
    if (!shape.isChecked) traits.push('unchecked');
  }
  return traits.map((trait) => `${place} ${trait}`);
}

/** Behind a pointer to a struct, these are the text at the end of some object, and no struct that was read in. */
function isEndlessBytes(shape: Shape): boolean {
  const isEndless = ({ end, shape: inner }: ShapePart): boolean =>
    inner.kind === 'bytes' && end === undefined && inner.maxLength === undefined;
  return shape.kind === 'pointer' && shape.parts.some(isEndless);
}

export interface News {
  readonly keys: Set<string>;
  /** Those of `keys` whose data may still be followed into further shared state. */
  readonly spreadingKeys: Set<string>;
  /** By id. */
  readonly callees: Set<number>;
}

export class FactTable {
  private readonly facts = new Map<string, SharedFact[]>();
  private readonly handedOff = new Map<number, Handoff>();
  private readonly traits = new Set<string>();
  private news: News = { keys: new Set(), spreadingKeys: new Set(), callees: new Set() };

  constructor(private readonly members: MemberUses) {}

  get all(): SharedFact[] {
    return [...this.facts.values()].flat();
  }

  argumentsOf(callee: number): readonly (Shape | null)[] | undefined {
    return this.handedOff.get(callee)?.arguments;
  }

  nullsOf(callee: number): readonly number[] | undefined {
    return this.handedOff.get(callee)?.nulls;
  }

  /** What has been learnt since the last call. */
  takeNews(): News {
    const { news } = this;
    this.news = { keys: new Set(), spreadingKeys: new Set(), callees: new Set() };
    return news;
  }

  learn(fact: SharedFact): void {
    if (this.members.pointsToRecord(fact.key) && isEndlessBytes(fact.part.shape)) return;
    if (!this.members.isGeneric(fact.key)) this.add(fact);
    else if (fact.global !== undefined) this.add({ ...fact, isConfined: true });
  }

  private add(fact: SharedFact): void {
    const { key, global } = fact;
    const known = this.facts.get(key) ?? [];
    this.facts.set(key, known);
    const index = known.findIndex((other) => other.global === global && isSamePlace(other.part, fact.part));
    if (index < 0 && known.length >= MAX_FACTS_PER_KEY) return;
    const part = index < 0 ? fact.part : joinParts(known[index].part, fact.part);
    known[index < 0 ? known.length : index] = { ...fact, part };
    if (isRefinement(part.shape) || !this.hasNewTraits(part.shape, `${key} ${global ?? ''}`)) return;
    this.news.keys.add(key);
    if (leastOf(fact.part.shape, 'hops') + 1 < MAX_HOPS) this.news.spreadingKeys.add(key);
  }

  handOff(handoff: Handoff): void {
    const callee = handoff.function;
    const known = this.handedOff.get(callee);
    const joined = known ? joinHandoffs(known, handoff) : handoff;
    this.handedOff.set(callee, joined);
    joined.arguments.forEach((shape, index) => {
      const hasGrown = shape && shape !== known?.arguments[index];
      if (hasGrown && this.hasNewTraits(shape, `${callee}#${index}`)) this.news.callees.add(callee);
    });
    if (known && joined.nulls.length < known.nulls.length) this.news.callees.add(callee);
  }

  private hasNewTraits(shape: Shape, place: string): boolean {
    const { size } = this.traits;
    for (const trait of traitsOf(shape, place)) this.traits.add(trait);
    return this.traits.size > size;
  }
}
