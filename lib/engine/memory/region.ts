import type { ProgramFunction, ProgramGlobal } from '../../flow/program.js';
import { TYPE_RANGES, type Ranges } from '../numbers/ranges.js';
import type { Symbols } from '../numbers/symbols.js';
import type { Atom, Origin, Term } from '../numbers/terms.js';
import type { Stream } from '../taint/streams.js';
import type { MemoryObject } from './object.js';

/** `symbolic` is whatever an unknown pointer points to; `arguments` holds the variadic arguments of a call. */
export type RegionKind = 'stack' | 'heap' | 'global' | 'symbolic' | 'literal' | 'function' | 'arguments';

const NOT_NULL: Ranges = [1n, (1n << 63n) - 1n];

export interface RegionDetails {
  readonly extent?: Term;
  readonly global?: ProgramGlobal;
  readonly function?: ProgramFunction;
  /** Where the pointer to a symbolic region came from. */
  readonly pointer?: Origin;
  readonly isNeverNull?: boolean;
  readonly isConstant?: boolean;
  readonly isPrivate?: boolean;
}

/** Offset 0 of the region that has this alias may be offset `distance` of `region`. */
export interface Alias {
  readonly region: Region;
  readonly distance: Term;
}

/** One object in memory. What it holds differs from path to path, and is kept in the state. */
export class Region {
  readonly id: number;
  readonly address: Atom;
  /** Its size in bytes, if known. */
  readonly extent: Term | undefined;
  readonly global: ProgramGlobal | undefined;
  readonly function: ProgramFunction | undefined;
  readonly pointer: Origin | undefined;
  readonly isConstant: boolean;
  /** Whether it exists, or holds anything, only on the paths whose state has it. */
  readonly isPrivate: boolean;
  /** What it holds until a path writes to it. */
  readonly initial: MemoryObject;
  stream: Stream | undefined = undefined;
  /** For one that a fact has filled, the version of its content then. */
  importedAt: number | undefined = undefined;
  /** The object that it began as a copy of. */
  original: Region | undefined = undefined;
  /** The objects that it may be, and the regions that may be it: see aliases.ts. */
  standsFor: readonly Alias[] | undefined = undefined;
  standIns: readonly Alias[] | undefined = undefined;

  constructor(
    symbols: Symbols,
    readonly kind: RegionKind,
    readonly name: string,
    initial: (region: Region) => MemoryObject,
    details: RegionDetails,
  ) {
    const mayBeNull = (kind === 'heap' || kind === 'symbolic') && !details.isNeverNull;
    this.address = symbols.fresh(mayBeNull ? TYPE_RANGES.ptr : NOT_NULL, undefined, { kind: 'address', region: this });
    this.id = this.address.id;
    this.extent = details.extent;
    this.global = details.global;
    this.function = details.function;
    this.pointer = details.pointer;
    this.isConstant = details.isConstant ?? false;
    this.isPrivate = details.isPrivate ?? (kind !== 'global' && kind !== 'symbolic');
    this.initial = initial(this);
  }
}
