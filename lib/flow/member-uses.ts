// How widely each member and global is used, which says whether a fact about one object is likely to hold for another.
import type { NamedNode } from './local-flow.js';
import type { DefinedFunction } from './program.js';

/** A member counts as generic when more functions than this name it, with each that writes it counted several times. */
const MAX_POPULARITY = 48;
const WRITER_WEIGHT = 4;
const MAX_WRAPPER_MEMBERS = 3;
const MAX_ACCESSOR_SIZE = 4;
const OWNER_MARK = '|';

interface Uses {
  readonly record: string;
  direct: number;
  /** The functions that get it through an accessor, such as `size()` or `data()`. */
  indirect: number;
  pointsToRecord: boolean;
}

export function isAccessor({ definition }: DefinedFunction): boolean {
  return definition.flow.instructionCount <= MAX_ACCESSOR_SIZE;
}

export class MemberUses {
  private readonly uses = new Map<string, Uses>();
  /** How many members of each struct the program names. */
  private readonly memberCounts = new Map<string, number>();

  /** For each function that names it. */
  note(key: string, named: NamedNode, isWritten: boolean, indirectUsers: number): void {
    let uses = this.uses.get(key);
    if (!uses) {
      const record = named.kind === 'field' ? key.slice(0, key.lastIndexOf('.')) : '';
      this.uses.set(key, (uses = { record, direct: 0, indirect: 0, pointsToRecord: false }));
      this.memberCounts.set(record, record ? (this.memberCounts.get(record) ?? 0) + 1 : Infinity);
    }
    uses.direct += named.isGeneric ? Infinity : isWritten ? WRITER_WEIGHT : 1;
    uses.indirect += indirectUsers;
    uses.pointsToRecord ||= Boolean(named.pointsToRecord);
  }

  pointsToRecord(key: string): boolean {
    return this.uses.get(key)?.pointsToRecord ?? false;
  }

  /** Whether it serves so many purposes that what one object holds in it says nothing of another. */
  isGeneric(key: string): boolean {
    const uses = this.uses.get(key);
    return uses !== undefined && uses.direct + (this.isInWrapper(uses) ? uses.indirect : 0) > MAX_POPULARITY;
  }

  /** Whether it is a generic member of a small struct, such as a view of a string, whose content is then the struct's. */
  isPayload(key: string): boolean {
    return this.isGeneric(key) && this.isInWrapper(this.uses.get(key)!);
  }

  private isInWrapper({ record }: Uses): boolean {
    return this.memberCounts.get(record)! <= MAX_WRAPPER_MEMBERS;
  }
}

/** Facts about a payload, such as `blob.data`, go by the member that holds its struct, such as `mail.subject`. */
export function ownedKey(owner: string, payload: string): string {
  return owner + OWNER_MARK + payload;
}

/** The member whose readers are to hear of a fact. */
export function ownerOf(key: string): string {
  return key.split(OWNER_MARK, 1)[0];
}
