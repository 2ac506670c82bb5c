// Most declarations of a header are of no use to a file. A stretch of them is scanned once for all files, and a
// declaration in it is scanned again only by a file that looks up one of its names.
import type { Passage } from './passage.js';
import type { Piece } from './piece.js';

/** Declarations that follow one another in a passage. */
export interface Stretch {
  length: number;
}

export interface Occurrence {
  readonly stretch: Stretch;
  /** Of the declaration, from the start of the stretch. */
  readonly offset: number;
}

const NOWHERE: readonly Occurrence[] = [];

export class StretchIndex {
  private readonly byPlace = new WeakMap<Passage, Map<number, Stretch>>();
  private readonly byName = new Map<string, Occurrence[]>();

  startingAt(passage: Passage, offset: number): Stretch | undefined {
    return this.byPlace.get(passage)?.get(offset);
  }

  begin(passage: Passage, offset: number): Stretch {
    const stretch = { length: 0 };
    this.byPlace.set(passage, (this.byPlace.get(passage) ?? new Map<number, Stretch>()).set(offset, stretch));
    return stretch;
  }

  /** Adds the `length` tokens that follow, which hold this piece. */
  extend(stretch: Stretch, { kind, names, tags }: Piece, length: number): void {
    const occurrence = { stretch, offset: stretch.length };
    for (const name of kind === 'nothing' ? [] : tags ? [...tags, ...names] : names) {
      if (!this.byName.get(name)?.push(occurrence)) this.byName.set(name, [occurrence]);
    }
    stretch.length += length;
  }

  occurrencesOf(name: string): readonly Occurrence[] {
    return this.byName.get(name) ?? NOWHERE;
  }
}
