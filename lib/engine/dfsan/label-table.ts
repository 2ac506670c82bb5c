// What the numbers of type `dfsan_label` stand for, in one exploration.
import type { FindingSource } from '../../base/finding.js';
import { filterTaint, type Taint } from '../taint/labels.js';
import type { Value } from '../values.js';

/** A label that `dfsan_create_label` made, or a union of such labels. */
export interface LabelInfo {
  /** The base labels in it. */
  readonly members: readonly bigint[];
  /** The two labels that a union was first made from. */
  readonly parents?: readonly [bigint, bigint];
  readonly description?: { readonly text: string | undefined; readonly pointer: Value; readonly userData: Value };
}

/** The base label of data that was labelled with a number which we do not know. */
export const UNKNOWN_LABEL = -1n;

/**
 * Described labels and their unions are numbered from 1 as they are made, as in the older sanitizer. Any other number
 * is a mask, as in today's, and each of its bits is a base label.
 */
export class LabelTable {
  private readonly infos: LabelInfo[] = [];
  private readonly numbers = new Map<string, bigint>();
  private readonly bases = new Map<FindingSource, bigint>();

  get size(): number {
    return this.infos.length;
  }

  /** Whether any data has been labelled. */
  get isUsed(): boolean {
    return this.bases.size > 0;
  }

  /** The base labels that any data has been given. */
  get basesInUse(): bigint[] {
    return [...new Set(this.bases.values())];
  }

  infoOf(label: bigint): LabelInfo | undefined {
    return this.infos[Number(label) - 1];
  }

  /** Paths that make the same label at the same point of their history get the same number, so that they can merge. */
  create(history: string, description: LabelInfo['description']): bigint {
    return this.numbered(history, (label) => ({ members: [label], description }));
  }

  membersOf(label: bigint): readonly bigint[] {
    const members = this.infoOf(label)?.members;
    if (members) return members;
    const bits: bigint[] = [];
    for (let bit = 1n; bit <= label; bit <<= 1n) if (label & bit) bits.push(bit);
    return bits;
  }

  unite(labels: readonly bigint[]): bigint {
    return labels.reduce((left, right) => {
      if (!this.infoOf(left) && !this.infoOf(right)) return left | right;
      const members = [...new Set([...this.membersOf(left), ...this.membersOf(right)])].sort((a, b) => Number(a - b));
      const whole = [left, right].find((label) => this.membersOf(label).length === members.length);
      const parents = left < right ? ([left, right] as const) : ([right, left] as const);
      return whole ?? this.numbered(members.join(), () => ({ members, parents }));
    }, 0n);
  }

  nameOf(base: bigint): string {
    if (base === UNKNOWN_LABEL) return 'unknown label';
    const text = this.infoOf(base)?.description?.text;
    return text === undefined ? `label ${base}` : `label ${base} "${text}"`;
  }

  register(source: FindingSource, base: bigint): void {
    this.bases.set(source, base);
  }

  /** Undefined for a source of real input. */
  baseOf(source: FindingSource): bigint | undefined {
    return this.bases.get(source);
  }

  /** The part of a taint that the program put there through the sanitizer's interface. */
  labelled(taint: Taint | undefined): Taint | undefined {
    return this.isUsed ? filterTaint(taint, ({ source }) => this.bases.has(source)) : undefined;
  }

  /** The rest of it. */
  unlabelled(taint: Taint | undefined): Taint | undefined {
    return filterTaint(taint, ({ source }) => !this.bases.has(source));
  }

  private numbered(key: string, make: (label: bigint) => LabelInfo): bigint {
    const label = this.numbers.get(key) ?? BigInt(this.infos.push(make(BigInt(this.size + 1))));
    this.numbers.set(key, label);
    return label;
  }
}
