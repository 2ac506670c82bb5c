import type { BitRange } from '../../ir/instructions.js';
import type { FunctionEntity, Template, TemplateArgument } from '../check/entities.js';
import type { Deferred, Scope } from '../check/scope.js';
import type { Initialiser } from '../parse/ast.js';
import type { RecordType, Type } from './type.js';

export class Field {
  offset = 0;
  /** For a bit-field, the width that was declared, and then its place in the unit at `offset`. */
  bitWidth?: number = undefined;
  bits?: BitRange = undefined;
  /** For a packed bit-field that does not fit a unit of its own type. */
  unitType?: Type = undefined;
  alignment = 0;
  isPacked = false;
  isMutable = false;
  /** Whether it may be used beyond its declared size. */
  isFlexible = false;
  initialiser?: Initialiser = undefined;

  constructor(
    /** Empty for padding, and for an anonymous struct or union. */
    readonly name: string,
    readonly type: Type,
    readonly owner: RecordInfo,
    readonly at: number,
  ) {}
}

export interface BaseClass {
  readonly record: RecordInfo;
  readonly isVirtual: boolean;
  offset: number;
}

/** A struct, union or class. Its body is read when a member is first looked up, and laid out when its size is needed. */
export class RecordInfo {
  readonly type: RecordType = { kind: 'record', record: this };
  readonly fields: Field[] = [];
  readonly bases: BaseClass[] = [];
  /** The classes that have been seen to have it as a direct base. */
  readonly derived: RecordInfo[] = [];
  /** Direct or not, with their places in a complete object. */
  readonly virtualBases: BaseClass[] = [];
  /** Where the links to those start. */
  linksOffset = 0;
  /** Holds the members. */
  scope!: Scope;
  /** The name that is the same in every file, once it has been asked for. */
  key?: string = undefined;
  size = 0;
  alignment = 1;
  /** The size without the padding at the end, where a derived class may put its members. */
  dataSize = 0;
  /** False when a member's type is unknown, so that the offsets are only our own. */
  isExact = true;
  /** Whether its body has been seen. */
  isDefined = false;
  isLaidOut = false;
  private readBody?: () => void = undefined;
  private layOut?: () => void = undefined;

  members: readonly Deferred[] = [];
  /** The functions of its primary virtual table. */
  virtuals: FunctionEntity[] = [];
  isPolymorphic = false;
  isClosure = false;
  hasUnknownBase = false;
  /** The record whose anonymous member it is. */
  container?: RecordInfo = undefined;
  instanceOf?: { readonly template: Template; readonly arguments: readonly TemplateArgument[] } = undefined;
  /** What has been worked out about its special members, by question. */
  readonly traits = new Map<string, boolean>();

  constructor(
    /** Empty if it has neither a tag nor a typedef name. */
    public name: string,
    public keyword: string,
    readonly at: number,
  ) {}

  get isUnion(): boolean {
    return this.keyword === 'union';
  }

  whenOpened(readBody: () => void): void {
    this.readBody = readBody;
  }

  whenCompleted(layOut: () => void): void {
    this.layOut = layOut;
  }

  open(): this {
    const { readBody } = this;
    this.readBody = undefined;
    readBody?.();
    return this;
  }

  complete(): this {
    const { layOut } = this.open();
    this.layOut = undefined;
    layOut?.();
    return this;
  }

  /** The bases that lead from this class to `base`: none if it is this class, undefined if it is no base. */
  pathTo(base: RecordInfo): BaseClass[] | undefined {
    if (base === this) return [];
    for (const direct of this.open().bases) {
      const rest = direct.record.pathTo(base);
      if (rest) return [direct, ...rest];
    }
    return undefined;
  }

  /** In a complete object of this class. */
  offsetOf(base: RecordInfo): number | undefined {
    const placeOf = (step: BaseClass): number =>
      this.virtualBases.find(({ record }) => record === step.record)?.offset ?? 0;
    return this.complete()
      .pathTo(base)
      ?.reduce((sum, step) => (step.isVirtual ? placeOf(step) : sum + step.offset), 0);
  }
}
