// Remembers which member holds the struct that a generic member is in, since that says what it is for.
import { ownedKey, type MemberUses } from '../../flow/member-uses.js';
import { UNION_KEY } from '../../ir/instructions.js';
import { cellsIn } from '../memory/object.js';
import type { Region } from '../memory/region.js';
import { constantOf } from '../numbers/terms.js';
import type { State } from '../state.js';
import type { Pointer, Value } from '../values.js';

export class Payloads {
  /** The keys of their facts, by region and offset; by region and member where the offset is not known. */
  private readonly factKeys = new Map<string, string>();
  /** For a struct that was copied out of a member, as an argument is, the key of that member. By region and offset. */
  private readonly copiedFrom = new Map<string, string>();

  constructor(private readonly members: MemberUses) {}

  /** The key of the facts about the member that `pointer` points to. `base` points to its struct. */
  noteMember(pointer: Pointer, base: Pointer): string {
    const { key } = pointer.member!;
    const owner = this.isPayload(key) ? this.ownerOf(base) : undefined;
    return owner === undefined ? key : this.remember(pointer.region, constantOf(pointer.offset) ?? key, owner, key);
  }

  /** After a struct has been assigned as a whole. */
  noteCopy(state: State, to: Value, from: Value, size: number): void {
    if (to.kind !== 'pointer' || from.kind !== 'pointer') return;
    const offset = constantOf(to.offset);
    if (offset === undefined) return;
    const owner = to.member ? this.ownerOf(to) : this.ownerOf(from);
    if (owner === undefined) this.copiedFrom.delete(`${to.region.id} ${offset}`);
    else if (!to.member) this.copiedFrom.set(`${to.region.id} ${offset}`, owner);
    else {
      for (const { start, key } of cellsIn(state.objectOf(to.region), Number(offset), Number(offset) + size)) {
        if (key !== undefined && this.isPayload(key)) this.remember(to.region, start, owner, key);
      }
    }
  }

  /** The key of the facts about a part of an object that has `key`. */
  factKeyAt(region: Region, start: number, key: string): string {
    if (this.factKeys.size === 0) return key;
    const owned = this.factKeys.get(`${region.id} ${start}`) ?? this.factKeys.get(`${region.id} ${key}`);
    return owned?.endsWith(key) ? owned : key;
  }

  private isPayload(key: string): boolean {
    return this.members.isPayload(key) && !key.startsWith(UNION_KEY);
  }

  private ownerOf({ region, offset, member }: Pointer): string | undefined {
    if (!member) return this.copiedFrom.get(`${region.id} ${constantOf(offset)}`);
    return member.isScalar || member.isVariant || this.members.isGeneric(member.key) ? undefined : member.key;
  }

  private remember(region: Region, place: bigint | number | string, owner: string, key: string): string {
    const owned = ownedKey(owner, key);
    this.factKeys.set(`${region.id} ${place}`, owned);
    return owned;
  }
}
