import { type FunctionType, qualifiersOf, type Type } from './type.js';

export function sameType(left: Type, right: Type): boolean {
  return left === right || (qualifiersOf(left) === qualifiersOf(right) && sameUnqualified(left, right));
}

/** Ignores the outermost qualifiers only. */
export function sameUnqualified(left: Type, right: Type): boolean {
  if (left === right) return true;
  switch (left.kind) {
    case 'void':
    case 'null':
      return right.kind === left.kind;
    case 'integer':
      return right.kind === 'integer' && left.name === right.name && sameEnumeration(left, right);
    case 'float':
    case 'unknown':
      return right.kind === left.kind && left.name === right.name;
    case 'record':
      return right.kind === 'record' && left.record === right.record;
    case 'pointer':
      return right.kind === 'pointer' && sameType(left.target, right.target);
    case 'reference':
      return right.kind === 'reference' && left.isRvalue === right.isRvalue && sameType(left.target, right.target);
    case 'memberPointer':
      return right.kind === 'memberPointer' && sameType(left.owner, right.owner) && sameType(left.target, right.target);
    case 'array':
      return right.kind === 'array' && left.length === right.length && sameUnqualified(left.element, right.element);
    case 'function':
      return right.kind === 'function' && sameType(left.result, right.result) && sameParameters(left, right);
    case 'dependent':
      return right.kind === 'dependent' && left.parameter !== undefined && left.parameter === right.parameter;
  }
}

/** In C an enum is compatible with its underlying type. */
function sameEnumeration(
  { enumeration: left }: Type & { kind: 'integer' },
  { enumeration: right }: Type & { kind: 'integer' },
): boolean {
  return left === right || (!(left && right) && !(left ?? right)?.scope.unit.isCpp);
}

/** Whether two functions of one name and scope would be the same function. */
export function sameParameters(left: FunctionType, right: FunctionType): boolean {
  return (
    left.parameters.length === right.parameters.length &&
    left.isVariadic === right.isVariadic &&
    (left.objectQualifiers ?? 0) === (right.objectQualifiers ?? 0) &&
    left.objectReference === right.objectReference &&
    left.parameters.every((parameter, index) => sameUnqualified(parameter, right.parameters[index]))
  );
}
