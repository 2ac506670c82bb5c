import { scanPiece } from '../parse/outline.js';
import type { Stretch } from '../parse/stretches.js';
import type { Range } from '../parse/token-list.js';
import type { Deferred, Scope } from './scope.js';

/** From the start of a stretch to the end of the braces around it. */
export type Placement = Range & Pick<Deferred, 'hasCLinkage' | 'flags'>;

/** The stretches of declarations that stand in one namespace of one file. */
export class PlacedStretches {
  private readonly placements = new Map<Stretch, Placement[]>();
  private lastStart = -1;
  /** For each name, the start of the last stretch that has been searched for it. */
  private readonly searched = new Map<string, number>();
  /** By where they start. One may declare several names. */
  private readonly found = new Map<number, Deferred>();

  constructor(private readonly scope: Scope) {}

  add(stretch: Stretch, placement: Placement): void {
    if (!this.placements.get(stretch)?.push(placement)) this.placements.set(stretch, [placement]);
    this.lastStart = placement.start;
  }

  /** Hands the scope those declarations of the name that it has not had yet. */
  reveal(name: string): void {
    const searched = this.searched.get(name) ?? -1;
    if (searched === this.lastStart) return;
    this.searched.set(name, this.lastStart);
    for (const { stretch, offset } of this.scope.unit.list.store.stretches.occurrencesOf(name)) {
      for (const placement of this.placements.get(stretch) ?? []) {
        if (placement.start > searched) this.scope.defer(name, this.declarationAt(placement, offset));
      }
    }
  }

  private declarationAt({ start, end, hasCLinkage, flags }: Placement, offset: number): Deferred {
    const { scope } = this;
    let deferred = this.found.get(start + offset);
    if (!deferred) {
      const piece = scanPiece(scope.unit.list, { start: start + offset, end });
      deferred = { piece, scope, hasCLinkage, flags, isDeclared: false, record: undefined };
      this.found.set(start + offset, deferred);
    }
    return deferred;
  }
}
