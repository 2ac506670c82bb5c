// Objects on the heap, thrown ones included.
import { binary, convertScalar } from '../check/arithmetic.js';
import { choice, deref, initialisation, integer, reinterpret, sequence, withValue } from '../check/build.js';
import { callFunction } from '../check/calls.js';
import { convert, discarded, scalarOf } from '../check/conversions.js';
import { resolveTypeRange } from '../check/declarators.js';
import { FunctionEntity } from '../check/entities.js';
import { checkBraces, checkRange } from '../check/expressions.js';
import { lookUp, lookUpMember } from '../check/lookup.js';
import { sizeExpression } from '../check/operators.js';
import type { Scope } from '../check/scope.js';
import type { Expr } from '../check/tree.js';
import { type Given, valueFrom } from '../check/variables.js';
import type * as Ast from '../parse/ast.js';
import { spell } from '../types/spelling.js';
import { decayed, pointerTo, type Type, VOID, VOID_POINTER } from '../types/type.js';
import { callCandidate } from './calls.js';
import { defaultValue } from './construction.js';
import { deduceVariableType, isDeduced } from './deduction.js';
import { destruction, forEachElement } from './lifetime.js';
import { bestCandidate, viableCandidates } from './overloads.js';
import { checkArgumentsAt } from './special-members.js';
import { subobjectsOf } from './virtual-bases.js';

/** The global `operator new` and its relatives, which have no body and are known by their plain names. */
export function allocationFunction({ unit }: Scope, name: string, at: number): FunctionEntity {
  const known = unit.supplied.get(name);
  if (known instanceof FunctionEntity) return known;
  const [result, parameter] = name.includes('new') ? [VOID_POINTER, unit.types.size] : [VOID, VOID_POINTER];
  const entity = new FunctionEntity(
    name,
    { kind: 'function', result, parameters: [parameter], isVariadic: false, hasPrototype: true },
    unit.builtins,
    at,
  );
  entity.symbol = name;
  entity.isNoexcept = entity.isUndeclared = true;
  unit.supplied.set(name, entity);
  return entity;
}

/** Calls the class's own allocation function, or a placement form, or else the global one. */
function callAllocator(
  scope: Scope,
  name: string,
  type: Type,
  [first, ...placement]: readonly Expr[],
  at: number,
): Expr {
  const own = type.kind === 'record' ? lookUpMember(type.record, name) : undefined;
  const isNothrow =
    placement.length === 1 && placement[0].type.kind === 'record' && placement[0].type.record.name === 'nothrow_t';
  if (!own && placement.length === 1 && decayed(placement[0].type).kind === 'pointer')
    return scalarOf(scope, placement[0]);
  const overloads = own ?? (placement.length > 0 && !isNothrow ? lookUp(scope.unit.global, name)?.entity : undefined);
  const candidate =
    overloads?.kind === 'functions'
      ? bestCandidate(viableCandidates(scope, overloads, [first, ...placement], {}))
      : undefined;
  return candidate
    ? callCandidate(scope, candidate, at)
    : callFunction(scope, allocationFunction(scope, name, at), [first], at);
}

function initialiseArray(scope: Scope, pointer: Expr, element: Type, count: Expr, given: Given | undefined): Expr {
  const { at } = pointer;
  const first = given?.values.at(0);
  const listed = first?.kind === 'list' ? first.items.length : 0;
  if (given && (count.kind === 'integer' || listed > 0)) {
    const type: Type = { kind: 'array', element, length: count.kind === 'integer' ? Number(count.value) : listed };
    return initialisation(deref(reinterpret(pointer, pointerTo(type))), valueFrom(scope, type, given, at) ?? pointer);
  }
  const value = defaultValue(scope, element, at);
  return value ? forEachElement(scope, pointer, count, (each) => initialisation(each, value)) : sequence();
}

export function checkNew(scope: Scope, syntax: Ast.ExpressionOf<'new'>): Expr {
  const { types, list } = scope.unit;
  const { at } = syntax;
  const given = syntax.initialiser === undefined ? undefined : checkArgumentsAt(scope, syntax.initialiser);
  let type = resolveTypeRange(scope, syntax.type);
  let count: Expr | undefined;
  if (syntax.count) {
    const lengths: Type[] = [];
    for (let open = syntax.count.end + 1; list.text(open) === '['; open = list.after(open)) {
      const length = scalarOf(scope, checkRange(scope, list.inside(open)));
      lengths.unshift({
        kind: 'array',
        element: type,
        length: length.kind === 'integer' ? Number(length.value) : undefined,
      });
    }
    type = lengths.reduce((element, array) => ({ ...array, element }), type);
    const first = given?.values.at(0);
    const isOpen = syntax.count.start === syntax.count.end;
    count = isOpen
      ? integer(first?.kind === 'list' ? first.items.length : 0, types.size, at)
      : scalarOf(scope, checkRange(scope, syntax.count));
  } else if (type.kind === 'array')
    [type, count] = [type.element, type.count ?? integer(type.length ?? 0, types.size, at)];
  const element = isDeduced(type) ? deduceVariableType(scope, type, given?.values ?? [], at) : type;
  const placement = syntax.placement ? checkBraces(scope, syntax.placement).items.map(({ value }) => value) : [];

  const create = (length?: Expr): Expr => {
    const one = sizeExpression(scope, element, at);
    const size = !length
      ? one
      : one.kind === 'integer' && one.value === 1n
        ? length
        : binary(types, 'mul', length, one, types.size, at);
    const memory = callAllocator(
      scope,
      length ? 'operator new[]' : 'operator new',
      syntax.isGlobal ? VOID : element,
      [size, ...placement],
      at,
    );
    return withValue(reinterpret(memory, pointerTo(element)), (pointer) => {
      if (length) return sequence(initialiseArray(scope, pointer, element, length, given), pointer);
      const value = valueFrom(scope, element, given, at);
      return value ? sequence(initialisation(deref(pointer, at), value), pointer) : pointer;
    });
  };
  const result = count ? withValue(convertScalar(types, count, types.size), create) : create();
  result.written = 'CXXNewExpr';
  return result;
}

/** The elements of an array are not destroyed, since their number is not kept. */
export function checkDelete(scope: Scope, operand: Expr, isArray: boolean, at: number): Expr {
  const result = withValue(scalarOf(scope, operand), (pointer) => {
    const object = deref(pointer, at);
    const destroy = isArray ? undefined : destruction(scope, object, true);
    const release = discarded(
      callAllocator(
        scope,
        isArray ? 'operator delete[]' : 'operator delete',
        object.type,
        [reinterpret(pointer, VOID_POINTER)],
        at,
      ),
    );
    return destroy ? choice(pointer, sequence(destroy, release), sequence(), at) : release;
  });
  result.written = 'CXXDeleteExpr';
  return result;
}

/** The name by which a handler asks for a type. */
export function exceptionName(type: Type): string {
  return spell(type, 'bare');
}

function catchableAs(type: Type): { name: string; offset: number }[] {
  if (type.kind === 'record')
    return subobjectsOf(type.record).map(({ record, offset }) => ({ name: exceptionName(record.type), offset }));
  const bases =
    type.kind === 'pointer' && type.target.kind === 'record' ? subobjectsOf(type.target.record).slice(1) : [];
  return [type, ...bases.map(({ record }) => pointerTo(record.type))].map((each) => ({
    name: exceptionName(each),
    offset: 0,
  }));
}

export function checkThrow(scope: Scope, operand: Expr | undefined, at: number): Expr {
  const thrown = { kind: 'throw', type: VOID, category: 'value', at } as const;
  if (!operand) return { ...thrown, types: [] };
  const type = decayed(operand.type);
  const size = integer(scope.unit.types.roomFor(type), scope.unit.types.size, at);
  const memory = reinterpret(
    callFunction(scope, allocationFunction(scope, 'operator new', at), [size], at),
    pointerTo(type),
  );
  const exception = withValue(memory, (pointer) =>
    sequence(initialisation(deref(pointer), convert(scope, operand, type)), pointer),
  );
  return { ...thrown, exception, types: catchableAs(type) };
}
