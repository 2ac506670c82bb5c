// Virtual tables: constant arrays of function addresses, one for each base that starts with a pointer to one.
import {
  address,
  deref,
  functionValue,
  implicitBlock,
  initialisation,
  integer,
  offsetBy,
  reinterpret,
  statement,
  storageOf,
} from '../check/build.js';
import { type FunctionEntity, Variable } from '../check/entities.js';
import { lookUpMember } from '../check/lookup.js';
import type { Scope } from '../check/scope.js';
import { contextOf } from '../check/statements.js';
import type { Expr, Stmt } from '../check/tree.js';
import { CONVERSION, DESTRUCTOR } from '../parse/ast.js';
import { Flag } from '../parse/keywords.js';
import { sameParameters, sameType } from '../types/equality.js';
import type { RecordInfo } from '../types/record.js';
import { recordKey } from '../types/spelling.js';
import { pointerTo, qualified, VOID_POINTER } from '../types/type.js';
import { forwardingFunction } from './forwarding.js';
import { isCompleteObject, type Subobject, subobjectsOf } from './virtual-bases.js';

function isOverriding(entity: FunctionEntity, base: FunctionEntity): boolean {
  return (
    entity.name === base.name &&
    sameParameters(entity.type, base.type) &&
    (entity.name !== CONVERSION || sameType(entity.type.result, base.type.result))
  );
}

function inheritedVirtuals(record: RecordInfo): FunctionEntity[] {
  return record.bases.flatMap((base) => [...base.record.virtuals, ...inheritedVirtuals(base.record)]);
}

function primaryBase(record: RecordInfo): RecordInfo | undefined {
  return record.bases.find((base) => base.record.isPolymorphic && !base.isVirtual)?.record;
}

export function assignVirtualSlots(record: RecordInfo): void {
  const inherited = inheritedVirtuals(record);
  const names = new Set(inherited.map(({ name }) => name));
  const declared = record.members.filter(
    ({ piece }) =>
      piece.isFunction && !piece.templateHeads && (piece.flags & Flag.Virtual || names.has(piece.names[0])),
  );
  const ownNames = new Set(declared.map(({ piece }) => piece.names[0]));
  if (names.has(DESTRUCTOR)) ownNames.add(DESTRUCTOR);
  const own = [...ownNames].flatMap((name) => {
    const entity = lookUpMember(record, name);
    return entity?.kind === 'functions'
      ? entity.functions.filter((each) => each.owner === record && each.role !== 'function')
      : [];
  });

  record.virtuals = [...(primaryBase(record)?.virtuals ?? [])];
  for (const entity of own) {
    if (!(entity.flags & Flag.Virtual) && !inherited.some((base) => isOverriding(entity, base))) continue;
    const replaced = record.virtuals.find((base) => isOverriding(entity, base));
    entity.slot = replaced?.slot ?? record.virtuals.length;
    entity.overrides = [entity, ...(replaced?.overrides ?? [])];
    record.virtuals[entity.slot] = entity;
  }
  record.isPolymorphic = record.virtuals.length > 0 || inherited.length > 0;
}

/** The paths from the complete object to each part of it that has a table pointer of its own. */
function tablePaths(path: readonly Subobject[], hasOwnPointer: boolean): (readonly Subobject[])[] {
  const { record, offset } = path[path.length - 1];
  const inner = record.bases
    .filter((base) => base.record.isPolymorphic && !base.isVirtual)
    .flatMap((base) =>
      tablePaths([...path, { record: base.record, offset: offset + base.offset }], base.record !== primaryBase(record)),
    );
  return hasOwnPointer ? [path, ...inner] : inner;
}

/** A virtual base's functions may be overridden by any class that shares it, so its path holds them all. */
function virtualTablePaths(whole: RecordInfo): (readonly Subobject[])[] {
  const parts = subobjectsOf(whole).sort(
    (left, right) => subobjectsOf(right.record).length - subobjectsOf(left.record).length,
  );
  return whole.virtualBases
    .filter(({ record }) => record.isPolymorphic)
    .flatMap((base) =>
      tablePaths(
        [...parts.filter(({ record }) => record.virtualBases.some((each) => each.record === base.record)), base],
        true,
      ),
    );
}

/** Moves `this` from a base to the class that overrides the base's function. */
function thunk(target: FunctionEntity, base: FunctionEntity, adjustment: number): FunctionEntity {
  const { types } = target.scope.unit;
  const entity = forwardingFunction(target, `${target.symbol} (thunk ${adjustment} for ${base.symbol})`, (scope) => {
    const { self = integer(0, VOID_POINTER, target.at) } = contextOf(scope, target.at);
    return offsetBy(self, adjustment, self.type, types.difference);
  });
  entity.overrides = base.overrides;
  return entity;
}

function entryFor(path: readonly Subobject[], base: FunctionEntity): FunctionEntity | undefined {
  const { offset } = path[path.length - 1];
  for (const outer of path) {
    const overrider = outer.record.virtuals.find(
      (entity) => entity.owner === outer.record && isOverriding(entity, base),
    );
    if (!overrider) continue;
    if (overrider.isPureVirtual) return undefined;
    return outer.offset === offset ? overrider : thunk(overrider, base, outer.offset - offset);
  }
  return base.isPureVirtual ? undefined : base;
}

function tableFor(path: readonly Subobject[]): Variable {
  const [{ record: whole }] = path;
  const { record, offset } = path[path.length - 1];
  const { supplied } = whole.scope.unit;
  const symbol = `(table of ${recordKey(whole)}${offset === 0 ? '' : ` at ${offset}`})`;
  const known = supplied.get(symbol);
  if (known instanceof Variable) return known;
  const type = { kind: 'array', element: qualified(VOID_POINTER, Flag.Const), length: record.virtuals.length } as const;
  const table = new Variable(symbol, type, whole.at);
  const elements = record.virtuals
    .map((base) => entryFor(path, base))
    .map((entity) => entity && address(functionValue(entity, whole.at)));
  Object.assign(table, {
    symbol,
    linkage: 'inline',
    isDefined: true,
    value: { kind: 'aggregate', type, category: 'value', at: whole.at, elements },
  });
  supplied.set(symbol, table);
  return table;
}

/** What the table pointer of the part at `offset` holds in an object of exactly this class. */
export function tableAddress(record: RecordInfo, offset: number, at: number): Expr {
  const paths = [...tablePaths([{ record: record.complete(), offset: 0 }], true), ...virtualTablePaths(record)];
  const path = paths.find((each) => each[each.length - 1].offset === offset) ?? paths[0];
  return address(storageOf(tableFor(path), at), VOID_POINTER);
}

export function tablePointerOf(scope: Scope, object: Expr, offset: number): Expr {
  const type = pointerTo(VOID_POINTER);
  return deref(reinterpret(offsetBy(object, offset, type, scope.unit.types.difference), type));
}

/** What a constructor or destructor does so that virtual calls reach this class. */
export function setTablePointers(scope: Scope, record: RecordInfo, self: Expr): Stmt[] {
  if (!record.complete().isPolymorphic) return [];
  const { at } = self;
  const set = (path: readonly Subobject[]): Stmt => {
    const { offset } = path[path.length - 1];
    return statement(initialisation(tablePointerOf(scope, self, offset), tableAddress(record, offset, at)));
  };
  const own = tablePaths([{ record, offset: 0 }], true).map(set);
  const shared = virtualTablePaths(record).map(set);
  if (shared.length === 0) return own;
  return [
    ...own,
    { kind: 'if', at, condition: isCompleteObject(scope, deref(self), record), whenTrue: implicitBlock(shared, at) },
  ];
}
