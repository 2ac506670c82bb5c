const WORDS = 256;
const BITS = WORDS * 32;

/**
 * A set of members and globals, by number. It has a fixed size, so that memory grows linearly with the program;
 * in a large program some keys share a bit, which only over-approximates.
 */
export class KeySet {
  static readonly BITS: number = BITS;
  static readonly EMPTY: KeySet = new KeySet(new Int32Array(WORDS));

  private constructor(private readonly words: Int32Array) {}

  /** Gives one of `sets` itself when it already holds everything. */
  static unite(sets: Iterable<KeySet>, keys: Iterable<number> = []): KeySet {
    let united = KeySet.EMPTY;
    let isOwn = false;
    const own = (): Int32Array => {
      if (!isOwn) united = new KeySet(united.words.slice());
      isOwn = true;
      return united.words;
    };
    for (const set of sets) {
      if (united.includes(set)) continue;
      if (!isOwn && set.includes(united)) united = set;
      else {
        const words = own();
        for (let index = 0; index < WORDS; index++) words[index] |= set.words[index];
      }
    }
    for (const key of keys) if (!united.has(key)) own()[(key % BITS) >> 5] |= 1 << key;
    return united;
  }

  has(key: number | undefined): boolean {
    return key !== undefined && (this.words[(key % BITS) >> 5] & (1 << key)) !== 0;
  }

  /** `weights` has one for each bit. */
  sum(weights: Float64Array): number {
    let sum = 0;
    for (let index = 0; index < WORDS; index++) {
      for (let word = this.words[index]; word !== 0; word &= word - 1)
        sum += weights[index * 32 + 31 - Math.clz32(word & -word)];
    }
    return sum;
  }

  private includes(other: KeySet): boolean {
    if (other === this || other === KeySet.EMPTY) return true;
    for (let index = 0; index < WORDS; index++) if (other.words[index] & ~this.words[index]) return false;
    return true;
  }
}
