// Remembers which member holds the struct that a generic member is in, since that says what it is for.
import { ownedKey } from '../../flow/member-uses.js';
import { UNION_KEY } from '../../ir/instructions.js';
import type { Region } from '../memory/region.js';
import { constantOf } from '../numbers/terms.js';
import type { Run } from '../run.js';
import type { Member, Pointer } from '../values.js';

/** The key of the facts about the member that `pointer` points to. `owner` is the member that it was reached through. */
export function noteFactKey(run: Run, { region, offset, member }: Pointer, owner: Member | undefined): string {
  const { key } = member!;
  const { members } = run.flow.effects;
  if (!owner || owner.isScalar || owner.isVariant || key.startsWith(UNION_KEY)) return key;
  if (!members.isPayload(key) || members.isGeneric(owner.key)) return key;
  const owned = ownedKey(owner.key, key);
  run.payloadKeys.set(`${region.id} ${constantOf(offset) ?? key}`, owned);
  return owned;
}

/** The same for a part of an object that has `key`. */
export function factKeyAt({ payloadKeys }: Run, region: Region, start: number, key: string): string {
  if (payloadKeys.size === 0) return key;
  const owned = payloadKeys.get(`${region.id} ${start}`) ?? payloadKeys.get(`${region.id} ${key}`);
  return owned?.endsWith(key) ? owned : key;
}
