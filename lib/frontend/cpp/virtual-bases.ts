// Virtual bases, in a layout of our own. A class that has any holds a row of links: whether it is the complete object,
// and then the distance to each virtual base. So one constructor and one destructor serve both cases.
import { address, deref, initialisation, integer, load, offsetBy, statement } from '../check/build.js';
import type { Scope } from '../check/scope.js';
import type { Expr, Stmt } from '../check/tree.js';
import type { RecordInfo } from '../types/record.js';
import { pointerTo } from '../types/type.js';

/** A class within a complete object. */
export interface Subobject {
  readonly record: RecordInfo;
  readonly offset: number;
}

function nonVirtualParts({ record, offset }: Subobject): Subobject[] {
  const bases = record.bases.filter(({ isVirtual }) => !isVirtual);
  return [
    { record, offset },
    ...bases.flatMap((base) => nonVirtualParts({ record: base.record, offset: offset + base.offset })),
  ];
}

export function subobjectsOf(record: RecordInfo): Subobject[] {
  return [{ record, offset: 0 }, ...record.complete().virtualBases].flatMap(nonVirtualParts);
}

function link(scope: Scope, object: Expr, { record, offset }: Subobject, index: number): Expr {
  const { difference } = scope.unit.types;
  return deref(
    offsetBy(address(object), offset + record.linksOffset + index * difference.size, pointerTo(difference), difference),
  );
}

export function isCompleteObject(scope: Scope, object: Expr, record: RecordInfo): Expr {
  return load(link(scope, object, { record, offset: 0 }, 0));
}

/** What the caller of a constructor does first. */
export function markCompleteness(scope: Scope, object: Expr, record: RecordInfo, isComplete: boolean): Expr {
  return initialisation(
    link(scope, object, { record, offset: 0 }, 0),
    integer(Number(isComplete), scope.unit.types.difference, object.at),
  );
}

export function distanceToVirtualBase(scope: Scope, object: Expr, record: RecordInfo, base: RecordInfo): Expr {
  return load(
    link(scope, object, { record, offset: 0 }, 1 + record.virtualBases.findIndex((each) => each.record === base)),
  );
}

export function setLinks(scope: Scope, object: Expr, whole: RecordInfo): Stmt[] {
  return subobjectsOf(whole).flatMap((part) =>
    part.record.virtualBases.map((base, index) => {
      const distance = integer(
        (whole.offsetOf(base.record) ?? 0) - part.offset,
        scope.unit.types.difference,
        object.at,
      );
      return statement(initialisation(link(scope, object, part, index + 1), distance));
    }),
  );
}
