import type { Ranges } from './ranges.js';
import { Atom, type Influence, type Origin } from './terms.js';

const UNKNOWN: Origin = { kind: 'unknown' };

/** A number that input sets freely. */
export const FREE_INPUT: Influence = {};
export const MEASURE: Influence = { isMeasure: true };

/** Makes the atoms of one exploration. Ids count from its start, so results do not depend on what ran before. */
export class Symbols {
  private count = 0;
  private readonly interned = new Map<string, Atom>();

  nextId(): number {
    return this.count++;
  }

  fresh(range: Ranges, influence?: Influence, origin: Origin = UNKNOWN, weight: number = 1): Atom {
    return new Atom(this.count++, range, origin, influence, weight);
  }

  /** The same atom for the same key, so that a check on one computation holds for its repetition. */
  intern(key: string, make: () => Atom): Atom {
    let atom = this.interned.get(key);
    if (!atom) this.interned.set(key, (atom = make()));
    return atom;
  }
}
