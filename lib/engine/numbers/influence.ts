// Sums up what input can do to a number, for when the path's constraints will no longer be at hand.
import { lookUp, type IntMap } from '../int-map.js';
import { rangeOf, type Constraints } from './constraints.js';
import { contains, intersect, interval, lowest, NOT_ZERO, smaller, unite, type Ranges } from './ranges.js';
import { canReachZero, highestReach, isChecked, lowestReach, type Vetting } from './reach.js';
import { dependsOnInput, isMeasure, type Influence, type Term } from './terms.js';

/** What has happened to an untrusted number, apart from comparisons. */
export interface Note {
  /** A function that we stepped over may have checked it. */
  readonly isVetted?: boolean;
  /** It gave an allocation its size, so it counts as checked wherever that object is used later. */
  readonly hasSized?: boolean;
  /** A validator passed it, for these checkers. */
  readonly cleanedFor?: readonly string[] | 'all';
}

/** What a path knows of its numbers. */
export interface Knowledge {
  readonly constraints: Constraints;
  /** By atom id. */
  readonly notes: IntMap<Note>;
}

/** Chains of deferred influences are kept this short, since working one out recurses through them. */
const MAX_DEFERRALS = 16;

export function influenceOn({ constraints, notes }: Knowledge, term: Term): Influence | undefined {
  if (!dependsOnInput(term)) return undefined;
  // Whoever uses it later no longer sees the object that it sized, nor the function that may have vetted it.
  const vetting: Vetting = {
    isVetted: ({ id }) => Boolean(lookUp(notes, id)?.isVetted ?? lookUp(notes, id)?.hasSized),
  };
  const range = rangeOf(constraints, term);
  const high = highestReach(constraints, term);
  const low = isMeasure(term) ? lowest(range) : lowestReach(constraints, term);
  const whole = intersect(range, interval(smaller(low, high), high));
  const reach = contains(whole, 0n) && !canReachZero(constraints, term) ? intersect(whole, NOT_ZERO) : whole;
  return {
    reach: reach.length > 0 ? reach : [lowest(range), lowest(range)],
    isMeasure: isMeasure(term),
    isChecked: isChecked(constraints, term, vetting),
    isSummary: true,
  };
}

/** For a number that may be either of two. A trusted one adds nothing to what input can do. */
export function joinInfluences(left: Influence | undefined, right: Influence | undefined): Influence | undefined {
  if (!left || !right || left === right) return left ?? right;
  return {
    reach: left.reach && right.reach && unite(left.reach, right.reach),
    isMeasure: left.isMeasure && right.isMeasure,
    isChecked: (left.isChecked || left.isMeasure) && (right.isChecked || right.isMeasure),
    isSummary: true,
  };
}

type Alternative = readonly [Knowledge, Term];

/** Most merged numbers never get near a sink, so the costly part is worked out only on demand. */
class DeferredInfluence implements Influence {
  readonly isSummary = true;
  readonly isMeasure: boolean;
  readonly isPicked: boolean;
  deferrals = 1;
  private worked: Influence | undefined;

  constructor(private alternatives: readonly Alternative[]) {
    this.isMeasure = alternatives.every(([, term]) => isMeasure(term));
    this.isPicked = alternatives.every(([, { parts }]) =>
      parts.every(({ atom }) => !atom.influence || atom.influence.isPicked),
    );
    for (const [, { parts }] of alternatives) {
      for (const { atom } of parts) {
        const below = atom.influence instanceof DeferredInfluence ? atom.influence.deferrals : atom.weight > 1 ? 4 : 0;
        this.deferrals = Math.max(this.deferrals, below + 1);
      }
    }
    if (this.deferrals > MAX_DEFERRALS) this.workOut();
  }

  get reach(): Ranges | undefined {
    return this.workOut().reach;
  }

  get isChecked(): boolean | undefined {
    return this.workOut().isChecked;
  }

  private workOut(): Influence {
    if (this.worked) return this.worked;
    this.worked = this.alternatives.map(([knowledge, term]) => influenceOn(knowledge, term)).reduce(joinInfluences)!;
    this.alternatives = [];
    this.deferrals = 0;
    return this.worked;
  }
}

/** The influence on a number that may be any of several, each on its own path. */
export function laterInfluence(alternatives: readonly Alternative[]): Influence | undefined {
  const untrusted = alternatives.filter(([, term]) => dependsOnInput(term));
  if (untrusted.length === 0) return undefined;
  return new DeferredInfluence(untrusted.map(([{ constraints, notes }, term]) => [{ constraints, notes }, term]));
}
