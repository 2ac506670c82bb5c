// The compiler's questions about types, such as `__is_base_of`.
import { convert } from '../check/conversions.js';
import { assignment } from '../check/operators.js';
import type { Scope } from '../check/scope.js';
import { sameType } from '../types/equality.js';
import { innermostElement, referenceTo, type Type } from '../types/type.js';
import { constructFrom, isAggregateClass } from './construction.js';
import { exampleOf } from './conversions.js';
import { isTrivial, type Operation } from './implicit-members.js';

const TRIVIAL_OPERATIONS: Readonly<Record<string, readonly Operation[]>> = {
  is_trivial: ['default', 'copy', 'assign', 'destructor'],
  is_pod: ['default', 'copy', 'assign', 'destructor'],
  is_trivially_copyable: ['copy', 'assign', 'destructor'],
  is_trivially_constructible: ['default'],
  is_trivially_assignable: ['assign'],
  is_trivially_destructible: ['destructor'],
  has_trivial_constructor: ['default'],
  has_trivial_copy: ['copy'],
  has_trivial_assign: ['assign'],
  has_trivial_destructor: ['destructor'],
};

/** Undefined for a question that we do not know. */
export function typeTrait(
  scope: Scope,
  keyword: string,
  [first, ...rest]: readonly Type[],
  at: number,
): boolean | undefined {
  const name = keyword.slice(2).replace('nothrow_', '');
  const record = first.kind === 'record' ? first.record : undefined;
  const example = (type: Type): ReturnType<typeof exampleOf> => exampleOf(referenceTo(type, true), at);
  const compiles = (attempt: () => unknown): boolean => scope.unit.probe(at, attempt) !== undefined;
  if (name in TRIVIAL_OPERATIONS) {
    const element = innermostElement(first);
    return (
      element.kind !== 'record' || TRIVIAL_OPERATIONS[name].every((operation) => isTrivial(element.record, operation))
    );
  }
  switch (name) {
    case 'is_same':
    case 'is_same_as':
      return sameType(first, rest[0]);
    case 'is_base_of':
      return !!record && rest[0].kind === 'record' && rest[0].record.pathTo(record) !== undefined;
    case 'is_class':
      return !!record && !record.open().isUnion;
    case 'is_union':
      return !!record?.open().isUnion;
    case 'is_enum':
      return first.kind === 'integer' && !!first.enumeration;
    case 'is_function':
    case 'is_array':
    case 'is_pointer':
    case 'is_reference':
    case 'is_void':
      return `is_${first.kind}` === name;
    case 'is_empty':
      return record?.complete().dataSize === 0;
    case 'is_polymorphic':
      return !!record?.complete().isPolymorphic;
    case 'is_abstract':
      return !!record?.complete().virtuals.some(({ isPureVirtual }) => isPureVirtual);
    case 'has_virtual_destructor':
      return !!record?.complete().virtuals.some(({ role }) => role === 'destructor');
    case 'is_aggregate':
      return first.kind === 'array' || (!!record && isAggregateClass(record));
    case 'is_final':
      return false;
    case 'is_standard_layout':
    case 'is_literal_type':
    case 'is_destructible':
      return !record?.complete().isPolymorphic || name === 'is_destructible';
    case 'is_convertible':
    case 'is_convertible_to':
      if (first.kind === 'void' || rest[0].kind === 'void') return first.kind === rest[0].kind;
      return compiles(() => convert(scope, example(first), rest[0]));
    case 'is_constructible':
      return compiles(() => constructFrom(scope, first, rest.map(example), at));
    case 'is_assignable':
      return compiles(() => assignment(scope, '=', example(first), example(rest[0]), at));
    default:
      return undefined;
  }
}
