// Initialises objects of class type: by constructor, from braces, or by default.
import {
  address,
  builtInPlace,
  deref,
  functionValue,
  initialisation,
  integer,
  load,
  sequence,
  withValue,
  zero,
} from '../check/build.js';
import { makeCall } from '../check/calls.js';
import { convert, objectOf } from '../check/conversions.js';
import type { FunctionEntity } from '../check/entities.js';
import { elementTypeAt, fieldAt, initialiseAggregate, initialValue, scalarFromList } from '../check/initialisers.js';
import { pointerOffset } from '../check/operators.js';
import type { Scope } from '../check/scope.js';
import type { Expr, ExprOf } from '../check/tree.js';
import { checkInitialiser, valueFrom } from '../check/variables.js';
import { CONSTRUCTOR } from '../parse/ast.js';
import { Flag } from '../parse/keywords.js';
import { sameUnqualified } from '../types/equality.js';
import type { RecordInfo } from '../types/record.js';
import { recordKey, spell, spellParameters } from '../types/spelling.js';
import {
  decayed,
  innermostElement,
  isAggregate,
  qualified,
  type RecordType,
  type Type,
  unqualified,
  VOID,
  withoutReference,
} from '../types/type.js';
import { approximate } from './approximation.js';
import { hasHiddenData, hasUserConstructor } from './classes.js';
import { explicitConversion } from './conversions.js';
import { forwardedArguments, functionLike } from './forwarding.js';
import { isTrivial, specialMembers } from './implicit-members.js';
import { forEachInArray, materialise } from './lifetime.js';
import { argumentsFor, bestCandidate, type Candidate, viableCandidates } from './overloads.js';
import { initialiseParts } from './special-members.js';
import { listElementType } from './standard-names.js';
import { markCompleteness } from './virtual-bases.js';

const MAX_FILLED_ELEMENTS = 16;

export function isAggregateClass(record: RecordInfo): boolean {
  return (
    !record.complete().isPolymorphic &&
    !record.isClosure &&
    record.virtualBases.length === 0 &&
    !hasUserConstructor(record) &&
    !hasHiddenData(record)
  );
}

export interface ConstructorOptions {
  readonly allowsExplicit?: boolean;
  readonly allowsUserConversion?: boolean;
  readonly takesList?: boolean;
}

export function findConstructor(
  scope: Scope,
  record: RecordInfo,
  values: readonly Expr[],
  options: ConstructorOptions,
): Candidate | undefined {
  const { allowsExplicit = true, allowsUserConversion = true, takesList } = options;
  const accepts = (entity: FunctionEntity): boolean => {
    const first = entity.type.parameters.at(0);
    return (
      (allowsExplicit || !(entity.flags & Flag.Explicit)) &&
      (!takesList || (!!first && !!listElementType(withoutReference(first))))
    );
  };
  return bestCandidate(
    viableCandidates(scope, specialMembers(record.complete(), CONSTRUCTOR), values, { accepts, allowsUserConversion }),
  );
}

function constructorCall(
  scope: Scope,
  type: Type,
  entity: FunctionEntity,
  given: readonly Expr[],
  at: number,
  startsZeroed = false,
): Expr {
  return builtInPlace(type, at, (object) => {
    const call = makeCall(scope, address(functionValue(entity, at)), VOID, [address(object), ...given], at);
    const marks =
      type.kind === 'record' && type.record.virtualBases.length > 0
        ? [markCompleteness(scope, object, type.record, true)]
        : [];
    return sequence(...(startsZeroed ? [initialisation(object, zero(type, at))] : []), ...marks, call);
  });
}

/** Makes a construction build a base; or with `keepsMark`, whatever the constructor that delegates to it builds. */
export function asSubobject(scope: Scope, value: Expr, keepsMark: boolean): Expr {
  const { type } = value;
  if (
    type.kind !== 'record' ||
    type.record.virtualBases.length === 0 ||
    value.kind !== 'into' ||
    value.body.kind !== 'sequence'
  )
    return value;
  const call = value.body.operands.slice(-1);
  return {
    ...value,
    body: sequence(
      ...(keepsMark ? [] : [markCompleteness(scope, deref(value.destination), type.record, false)]),
      ...call,
    ),
  };
}

/** For `using Base::Base`: a constructor of the class that passes its arguments to the base's. */
function inheritedConstructor(record: RecordInfo, inherited: FunctionEntity): FunctionEntity {
  const { at, parameters } = inherited;
  const [entity, isNew] = functionLike(
    inherited,
    `${recordKey(record)}::(inherited)${spellParameters(inherited.type, 'exact')}`,
    record.scope,
  );
  const base = record.pathTo(inherited.owner ?? record)?.at(0)?.record;
  if (!isNew || !base) return entity;
  const target = base === inherited.owner ? inherited : inheritedConstructor(base, inherited);
  entity.definition = {
    at,
    scope: record.scope,
    parameters,
    synthesise: (scope, values) =>
      initialiseParts(
        scope,
        at,
        new Map([[base, constructorCall(scope, base.type, target, forwardedArguments(scope, target, values), at)]]),
      ),
  };
  return entity;
}

/** With `zeroes`, what an implicit default constructor leaves alone becomes zero. */
export function construct(scope: Scope, type: RecordType, candidate: Candidate, at: number, zeroes = true): Expr {
  const { record } = type;
  const entity = candidate.entity.owner === record ? candidate.entity : inheritedConstructor(record, candidate.entity);
  const given = argumentsFor(scope, candidate, at);
  if (entity.special === 'default' && isTrivial(record, 'default')) return zero(type, at);
  if (entity.special && entity.special !== 'default' && isTrivial(record, 'copy')) return load(deref(given[0]), type);
  return constructorCall(scope, type, entity, given, at, zeroes && entity.special === 'default');
}

function listOf(values: readonly Expr[], at: number): ExprOf<'list'> {
  return { kind: 'list', type: VOID, category: 'value', at, items: values.map((value) => ({ value })) };
}

function approximateConstruction(scope: Scope, type: Type, values: readonly Expr[], at: number): Expr {
  const owner = spell(unqualified(type), 'exact');
  const isTemplate = type.kind === 'record' && specialMembers(type.record, CONSTRUCTOR).templates.length > 0;
  return approximate(scope, {
    name: type.kind === 'record' ? type.record.name : (owner.split('::').at(-1) ?? owner),
    owner,
    at,
    operands: values,
    result: type,
    isTemplate,
  });
}

/** `T object(values)`. With no values, the object is value-initialised. */
export function constructFrom(scope: Scope, type: Type, values: readonly Expr[], at: number): Expr {
  const only = values.length === 1 ? values[0] : undefined;
  if (type.kind === 'array')
    return initialValue(scope, type, only?.kind === 'list' || only?.kind === 'string' ? only : listOf(values, at));
  if (type.kind !== 'record') {
    if (values.length === 0) return zero(unqualified(type), at);
    if (!only) return approximateConstruction(scope, type, values, at);
    return only.type.kind === 'record' && type.kind !== 'reference'
      ? explicitConversion(scope, only, type)
      : initialValue(scope, type, only);
  }
  if (only?.category === 'value' && sameUnqualified(only.type, type)) return only;
  const candidate = findConstructor(scope, type.record, values, {});
  if (candidate) return construct(scope, type, candidate, at);
  if (only?.type.kind === 'record') return explicitConversion(scope, only, type);
  const isAggregateLike =
    type.record.isDefined && isAggregateClass(type.record) && scope.unit.compilation.standard >= 2020;
  return isAggregateLike
    ? initialiseAggregate(scope, type, listOf(values, at))
    : approximateConstruction(scope, type, values, at);
}

function filledArray(scope: Scope, type: Type, at: number, valueFor: (element: Type) => Expr): Expr {
  return builtInPlace(type, at, (array) =>
    forEachInArray(scope, array, (element) => initialisation(element, valueFor(element.type))),
  );
}

/** `T object;`. Undefined if that leaves the object as it is. */
export function defaultValue(scope: Scope, type: Type, at: number): Expr | undefined {
  const element = innermostElement(type);
  if (element.kind !== 'record' || isTrivial(element.record, 'default')) return undefined;
  if (type.kind === 'array')
    return filledArray(scope, type, at, (each) => defaultValue(scope, each, at) ?? zero(each, at));
  const candidate = findConstructor(scope, element.record, [], {});
  return candidate ? construct(scope, element, candidate, at, false) : approximateConstruction(scope, type, [], at);
}

/** A `std::initializer_list`: the address of a temporary array, and its length or its end. */
function initialiserList(scope: Scope, type: RecordType, element: Type, list: ExprOf<'list'>): Expr {
  const { at, items } = list;
  const array = { kind: 'array', element: qualified(element, Flag.Const), length: items.length } as const;
  const elements = items.map(({ value }) => initialValue(scope, element, value));
  const first = address(
    materialise(scope, { kind: 'aggregate', type: array, category: 'value', at, elements }),
    decayed(array),
  );
  const second = type.record.complete().fields.at(1)?.type;
  const length = integer(items.length, second?.kind === 'integer' ? second : scope.unit.types.size, at);
  const whole = (values: Expr[]): Expr => ({
    kind: 'aggregate',
    type,
    category: 'value',
    at,
    elements: values.slice(0, type.record.fields.length),
  });
  return second?.kind === 'pointer'
    ? withValue(first, (start) => whole([start, pointerOffset(scope, start, length, 1, at)]))
    : whole([first, length]);
}

/** The constructor that braces select: one that takes an initialiser list, if any fits. */
export function findListConstructor(
  scope: Scope,
  record: RecordInfo,
  list: ExprOf<'list'>,
  allowsExplicit: boolean,
): Candidate | undefined {
  const values = list.items.map(({ value }) => value);
  const asList = (): Candidate | undefined =>
    findConstructor(scope, record, [list], { allowsExplicit, takesList: true });
  const allowsUserConversion =
    !(values.length === 1 && values[0].kind === 'list' && list.items.length === 1) || allowsExplicit;
  const asArguments = (): Candidate | undefined =>
    findConstructor(scope, record, values, { allowsExplicit, allowsUserConversion });
  return values.length === 0 ? (asArguments() ?? asList()) : (asList() ?? asArguments());
}

/** The one element of braces that only copy an aggregate. */
export function copiedElement(record: RecordInfo, { items }: ExprOf<'list'>): Expr | undefined {
  const only = items.length === 1 && !items[0].designations ? items[0].value : undefined;
  return only?.type.kind === 'record' && only.type.record.pathTo(record) ? only : undefined;
}

export function initialiseFromList(scope: Scope, type: Type, list: ExprOf<'list'>): Expr {
  const values = list.items.map(({ value }) => value);
  if (type.kind === 'reference') {
    const isBound = values.length === 1 && sameUnqualified(values[0].type, type.target);
    return isBound
      ? convert(scope, values[0], type)
      : address(objectOf(scope, initialValue(scope, unqualified(type.target), list)));
  }
  if (type.kind !== 'record')
    return type.kind === 'unknown' || values.at(0)?.type.kind === 'record'
      ? constructFrom(scope, type, values, list.at)
      : scalarFromList(scope, type, list);
  const element = listElementType(type);
  if (element && !copiedElement(type.record, list)) return initialiserList(scope, type, element, list);
  if (isAggregateClass(type.record))
    return copiedElement(type.record, list) ? convert(scope, values[0], type) : initialiseAggregate(scope, type, list);
  const candidate = findListConstructor(scope, type.record, list, true);
  return candidate ? construct(scope, type, candidate, list.at) : approximateConstruction(scope, type, values, list.at);
}

function omittedValue(scope: Scope, aggregate: ExprOf<'aggregate'>, index: number, type: Type): Expr | undefined {
  const field = fieldAt(aggregate.type, index);
  const { at } = aggregate;
  if (field?.initialiser) return valueFrom(scope, type, checkInitialiser(field.owner.scope, field.initialiser), at);
  const element = innermostElement(type);
  return element.kind === 'record' && !isTrivial(element.record, 'default')
    ? initialValue(scope, type, listOf([], at))
    : undefined;
}

/** Gives the members that braces left out their default initialisers and constructors. */
export function fillOmitted(scope: Scope, aggregate: ExprOf<'aggregate'>): Expr {
  const { type, elements, at } = aggregate;
  const element = innermostElement(type);
  if (element.kind !== 'record' || isTrivial(element.record, 'default')) return aggregate;
  if (element.record.isUnion && type.kind === 'record' && elements.length > 0) return aggregate;
  if (type.kind === 'array' && elements.length === 0 && (type.length ?? 0) > MAX_FILLED_ELEMENTS) {
    return filledArray(scope, type, at, (each) => initialValue(scope, each, listOf([], at)));
  }
  const count = type.kind === 'array' ? (type.length ?? 0) : element.record.bases.length + element.record.fields.length;
  for (let index = 0; index < count; index++) {
    const given = elements[index];
    const elementType = elementTypeAt(type, index);
    if (given?.kind === 'aggregate' && isAggregate(given.type)) elements[index] = fillOmitted(scope, given);
    else if (!given && elementType) elements[index] = omittedValue(scope, aggregate, index, elementType);
  }
  return aggregate;
}
