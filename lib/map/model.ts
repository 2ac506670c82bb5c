import type { Coverage } from '../base/coverage.js';
import type { Location } from '../base/location.js';
import type { SourceKind } from '../base/source-kind.js';
import type { ByteRange } from './ranges.js';

/** A call or parameter through which a source's data enters the program. */
export interface MapOrigin extends Location {
  readonly name: string;
  /** The bytes of it that the program goes on to use. Null where their offsets are not known. */
  readonly ranges: readonly ByteRange[] | null;
}

/** One input: a stream, which stands where it is opened, or a call, parameter or label that delivers data. */
export interface MapSource extends Location {
  /** Holds no line number, so that two maps of changing code can be compared. */
  readonly id: string;
  readonly kind: SourceKind;
  readonly origins: readonly MapOrigin[];
}

/** A list holds up to two of these for a source: one with its known bytes, and one for data at unknown offsets. */
export interface MapUse {
  readonly source: string;
  readonly ranges: readonly ByteRange[] | null;
  /** Set where no path was followed all the way: the data came through shared state, or a call explored apart. */
  readonly indirect?: true;
}

export interface MapFunction {
  readonly id: string;
  readonly name: string;
  readonly file: string;
  readonly line: number;
  readonly handles: readonly MapUse[];
  readonly branchesOn: readonly MapUse[];
}

/** A call that sends input out of the program again. */
export interface MapOutput extends Location {
  /** `stdout`, `stderr`, `log`, `file`, `network`, `local-socket`, or `unknown`. */
  readonly channel: string;
  readonly name: string;
  /** The id of the function that makes the call. */
  readonly function: string;
  readonly receives: readonly MapUse[];
}

/** A named part of a sample input, with the ids of the functions that deal with it. */
export interface MapPart {
  readonly name: string;
  readonly type: string;
  /** How many parts enclose it. */
  readonly depth: number;
  readonly range: ByteRange;
  readonly handledBy: readonly string[];
  readonly branchedOnBy: readonly string[];
  /** The functions that are most specialised in parts of its type. */
  readonly specialists: readonly string[];
}

/** Which input reaches which code. */
export interface ProvenanceMap {
  readonly sources: readonly MapSource[];
  readonly functions: readonly MapFunction[];
  readonly outputs: readonly MapOutput[];
  /** Caller and callee, by id, for every call on a way to one of `functions`. */
  readonly calls: readonly (readonly [string, string])[];
  readonly parts?: readonly MapPart[];
  readonly coverage: Coverage;
}

/** The part of a map that can be compared with another's. */
export type MapUses = Pick<ProvenanceMap, 'functions' | 'outputs'>;

export const ROLES = ['handles', 'branchesOn'] as const;

export type Role = (typeof ROLES)[number];

export const ROLE_WORDS: Readonly<Record<Role, string>> = { handles: 'handles', branchesOn: 'branches on' };

export function usesOf(uses: readonly MapUse[], source: string): MapUse[] {
  return uses.filter((use) => use.source === source);
}

export function knownRanges(uses: readonly MapUse[]): ByteRange[] {
  return uses.flatMap(({ ranges }) => ranges ?? []);
}
