import type { Bindings } from './macro-table.js';
import type { Products } from './output.js';

/** All that one inclusion of a header did. It does the same again whenever `reads` still holds. */
export interface Recording {
  /** Stands for the search path and the options. */
  readonly setting: object;
  readonly nextFolder: number | null;
  readonly reads: Bindings;
  readonly writes: Bindings;
  readonly products: Products;
  readonly steps: number;
  /** How deep its own includes went. */
  readonly depth: number;
}

/** A header behaves differently after different earlier includes, but in few ways. */
const MOST_FOR_ONE_HEADER = 16;
/** In array elements, of eight bytes each. */
const CAPACITY = 16_000_000;

function sizeOf({ reads, writes, products }: Recording): number {
  const { tokenCount, macroUses, comments, problems } = products;
  const lists = tokenCount + comments.length + problems.length;
  return 100 + 2 * (reads.names.length + writes.names.length) + 8 * macroUses.length + lists;
}

/** The recordings of each header, most recently used first, in bounded memory. */
export class Recordings {
  private readonly byHeader = new Map<object, Recording[]>();
  private size = 0;

  find(header: object, applies: (recording: Recording) => boolean): Recording | null {
    const recordings = this.byHeader.get(header) ?? [];
    const index = recordings.findIndex(applies);
    if (index > 0) recordings.unshift(...recordings.splice(index, 1));
    return index < 0 ? null : recordings[0];
  }

  add(header: object, recording: Recording): void {
    if (this.size > CAPACITY) {
      this.byHeader.clear();
      this.size = 0;
    }
    const recordings = [recording, ...(this.byHeader.get(header) ?? [])];
    if (recordings.length > MOST_FOR_ONE_HEADER) this.size -= sizeOf(recordings.pop() as Recording);
    this.byHeader.set(header, recordings);
    this.size += sizeOf(recording);
  }
}
