// What constructors and destructors do around their bodies, and the bodies of defaulted functions.
import { not } from '../check/arithmetic.js';
import {
  address,
  builtInPlace,
  choice,
  implicitBlock,
  sequence,
  deref,
  fieldStorage,
  initialisation,
  integer,
  load,
  statement,
  unknown,
} from '../check/build.js';
import { conditionOf, convert } from '../check/conversions.js';
import type { FunctionEntity } from '../check/entities.js';
import { checkBraces } from '../check/expressions.js';
import { lookUpMember } from '../check/lookup.js';
import { assignment, binaryOperation, subscript } from '../check/operators.js';
import type { Scope } from '../check/scope.js';
import { contextOf } from '../check/statements.js';
import type { Expr, Stmt } from '../check/tree.js';
import { checkInitialiser, type Given, valueFrom } from '../check/variables.js';
import { readName } from '../parse/names.js';
import { SourceError } from '../parse/source-error.js';
import type { Range } from '../parse/token-list.js';
import type { BaseClass, Field, RecordInfo } from '../types/record.js';
import { innermostElement, type Type, UNKNOWN, unqualified } from '../types/type.js';
import { asSubobject, constructFrom } from './construction.js';
import { isDeduced } from './deduction.js';
import { specialKindOf } from './function-declarations.js';
import { isTrivial } from './implicit-members.js';
import { destruction, forEachInArray } from './lifetime.js';
import { upcast } from './member-access.js';
import { expandItem } from './packs.js';
import { resolveCppTypeName } from './qualifiers.js';
import { isCompleteObject, setLinks } from './virtual-bases.js';
import { setTablePointers } from './virtuals.js';

/** The values that a constructor gives to bases and members; under the class itself, those it delegates with. */
export type Initialisers = Map<RecordInfo | Field, Given | Expr>;

/** The object that the current member function works on. */
function ownObject(scope: Scope, at: number): { record: RecordInfo; self: Expr; object: Expr } | undefined {
  const { entity, self } = contextOf(scope, at);
  return entity.owner && self && { record: entity.owner.complete(), self: { ...self, at }, object: deref(self, at) };
}

/** The arguments in parentheses or braces that start at `open`. */
export function checkArgumentsAt(scope: Scope, open: number): Given {
  const { list } = scope.unit;
  const braces = checkBraces(scope, list.inside(open));
  return list.text(open) === '{'
    ? { isDirect: false, values: [braces] }
    : { isDirect: true, values: braces.items.map(({ value }) => value) };
}

function readInitialisers(outer: Scope, record: RecordInfo, range: Range, unplaced: Stmt[]): Initialisers {
  const { list } = outer.unit;
  const initialisers: Initialisers = new Map();
  for (const item of list.split(range)) {
    expandItem(outer, item, (scope, { start, end }) => {
      const { name, next } = readName(list, start, end, { classify: () => 'template' });
      const member = name.qualifiers ? undefined : lookUpMember(record, name.text);
      const type = member?.kind === 'member' || !record.isDefined ? undefined : resolveCppTypeName(scope, name);
      const target = member?.kind === 'member' ? member.path.at(-1) : type?.kind === 'record' ? type.record : undefined;
      const given = checkArgumentsAt(scope, next);
      if (target) initialisers.set(target, given);
      else unplaced.push(statement(constructFrom(scope, UNKNOWN, given.values, start)));
    });
  }
  return initialisers;
}

function initialiseObject(
  scope: Scope,
  target: Expr,
  type: Type,
  given: Given | Expr | undefined,
  adapt = (value: Expr): Expr => value,
): Stmt[] {
  const value = given && 'kind' in given ? given : valueFrom(scope, type, given, given?.values.at(0)?.at ?? target.at);
  return value ? [statement(initialisation(target, adapt(value)))] : [];
}

function initialiseFields(scope: Scope, object: Expr, record: RecordInfo, initialisers: Initialisers): Stmt[] {
  // A default initialiser sees the class, not the constructor's parameters.
  const classScope = record.scope.child();
  classScope.function = scope.function;
  const isChosen = record.fields.some((field) => initialisers.has(field));
  return record.fields.flatMap((field) => {
    const { name, type, initialiser } = field;
    const storage = fieldStorage(object, field);
    const given = initialisers.get(field);
    if (!given && name === '')
      return type.kind === 'record' ? initialiseFields(scope, storage, type.record, initialisers) : [];
    if (!given && record.isUnion && (isChosen || !initialiser)) return [];
    return initialiseObject(scope, storage, type, given ?? (initialiser && checkInitialiser(classScope, initialiser)));
  });
}

export function initialiseParts(scope: Scope, at: number, initialisers: Initialisers): Stmt[] {
  const own = ownObject(scope, at);
  if (!own) return [];
  const { record, self, object } = own;
  if (initialisers.has(record))
    return initialiseObject(scope, object, record.type, initialisers.get(record), (value) =>
      asSubobject(scope, value, true),
    );
  const initialiseBase = ({ record: base }: BaseClass): Stmt[] =>
    initialiseObject(scope, upcast(scope, object, base), base.type, initialisers.get(base), (value) =>
      asSubobject(scope, value, false),
    );
  const shared = [...setLinks(scope, object, record), ...record.virtualBases.flatMap(initialiseBase)];
  const ifComplete: Stmt[] =
    shared.length === 0
      ? []
      : [{ kind: 'if', at, condition: isCompleteObject(scope, object, record), whenTrue: implicitBlock(shared, at) }];
  return [
    ...ifComplete,
    ...record.bases.filter(({ isVirtual }) => !isVirtual).flatMap(initialiseBase),
    ...setTablePointers(scope, record, self),
    ...initialiseFields(scope, object, record, initialisers),
  ];
}

export function constructorPrologue(scope: Scope, at: number, range?: Range): Stmt[] {
  const record = ownObject(scope, at)?.record;
  const unplaced: Stmt[] = [];
  const initialisers = record && range ? readInitialisers(scope, record, range, unplaced) : new Map();
  return [...unplaced, ...initialiseParts(scope, at, initialisers)];
}

/** The bases and members of an object, in the order in which they are built. */
function partsOf(scope: Scope, object: Expr, record: RecordInfo): Expr[] {
  const fields = record.fields.filter(({ name, bitWidth }) => name !== '' || bitWidth === undefined);
  const bases = [...record.virtualBases, ...record.bases.filter(({ isVirtual }) => !isVirtual)];
  return [
    ...bases.map((base) => upcast(scope, object, base.record)),
    ...fields.map((field) => fieldStorage(object, field)),
  ];
}

export function destructorPrologue(scope: Scope, at: number): Stmt[] {
  const own = ownObject(scope, at);
  if (!own || own.record.isUnion) return [];
  const { object, record } = own;
  const cleanups = partsOf(scope, object, record).flatMap((part, index) => {
    const cleanup = destruction(scope, part);
    return cleanup && index < record.virtualBases.length
      ? choice(isCompleteObject(scope, object, record), cleanup, sequence())
      : (cleanup ?? []);
  });
  return [
    ...setTablePointers(scope, own.record, own.self),
    ...cleanups.map((cleanup): Stmt => ({ kind: 'defer', at, cleanup })),
  ];
}

function elementOf(scope: Scope, array: Expr, index: Expr): Expr {
  return { ...subscript(scope, array, index, array.at), category: array.category };
}

function isPlainData(type: Type, operation: 'copy' | 'assign'): boolean {
  const element = innermostElement(type);
  return element.kind !== 'record' || isTrivial(element.record, operation);
}

/** A copy of an object of any type, arrays included. */
export function copyOf(scope: Scope, source: Expr): Expr {
  const type = unqualified(source.type);
  if (isPlainData(type, 'copy')) return load(source);
  if (type.kind !== 'array') return constructFrom(scope, type, [source], source.at);
  return builtInPlace(type, source.at, (array) =>
    forEachInArray(scope, array, (element, index) =>
      initialisation(element, copyOf(scope, elementOf(scope, source, index))),
    ),
  );
}

function assignPart(scope: Scope, target: Expr, source: Expr): Expr {
  if (isPlainData(target.type, 'assign')) return initialisation(target, load(source));
  if (target.type.kind !== 'array') return assignment(scope, '=', target, source, target.at);
  return forEachInArray(scope, target, (element, index) => assignPart(scope, element, elementOf(scope, source, index)));
}

/** A defaulted `==` or `<=>`: the first pair of parts that differs gives the result. */
function compareParts(scope: Scope, entity: FunctionEntity, left: Expr, right: Expr, at: number): Stmt[] {
  const { types } = scope.unit;
  if (isDeduced(entity.type.result)) entity.type = { ...entity.type, result: types.int };
  const { result } = entity.type;
  const operator = entity.name.slice('operator'.length);
  const returning = (value: Expr): Stmt => ({ kind: 'return', at, value: convert(scope, value, result) });
  if (left.type.kind !== 'record' || (operator !== '==' && operator !== '<=>'))
    return [returning(unknown(types.int, at))];
  const others = partsOf(scope, right, left.type.record.complete());
  const tests = partsOf(scope, left, left.type.record).map((part, index): Stmt => {
    const isEqual =
      part.type.kind === 'array' ? unknown(types.bool, at) : binaryOperation(scope, '==', part, others[index], at);
    const outcome =
      operator === '==' ? integer(0, types.bool, at) : binaryOperation(scope, operator, part, others[index], at);
    return { kind: 'if', at, condition: not(types, conditionOf(scope, isEqual), at), whenTrue: returning(outcome) };
  });
  return [...tests, returning(integer(Number(operator === '=='), types.int, at))];
}

function synthesise(scope: Scope, entity: FunctionEntity, [first, second]: readonly Expr[], at: number): Stmt[] {
  const kind = specialKindOf(entity);
  const own = ownObject(scope, at);
  if (!kind && !(own ? first : second)) throw new SourceError(at, `'${entity.plainName}' cannot be defaulted`);
  if (!own || !kind) return compareParts(scope, entity, own?.object ?? first, own ? first : second, at);
  const { record, object } = own;
  if (kind === 'default') return constructorPrologue(scope, at);
  if (kind === 'destructor') return destructorPrologue(scope, at);
  const source: Expr = kind.startsWith('move') ? { ...first, category: 'xvalue' } : first;
  const sources = partsOf(scope, source, record);
  const done: Stmt[] = kind.endsWith('assign') ? [{ kind: 'return', at, value: address(object) }] : [];
  if (record.isUnion) return [statement(initialisation(object, load(source))), ...done];
  if (kind.endsWith('assign'))
    return [
      ...partsOf(scope, object, record).map((part, index) => statement(assignPart(scope, part, sources[index]))),
      ...done,
    ];
  const copies: Initialisers = new Map();
  for (const part of sources) {
    if (part.kind === 'member') copies.set(part.field, copyOf(scope, part));
    else if (part.type.kind === 'record') copies.set(part.type.record, copyOf(scope, part));
  }
  return initialiseParts(scope, at, copies);
}

/** Gives an implicit or defaulted function its body. */
export function supplyDefinition(scope: Scope, entity: FunctionEntity, at: number): void {
  entity.definition = {
    at,
    scope,
    parameters: entity.parameters,
    synthesise: (inner, values) => synthesise(inner, entity, values, at),
  };
}
