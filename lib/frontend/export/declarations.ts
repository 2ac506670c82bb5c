import type { FunctionEntity, Variable } from '../check/entities.js';
import { bodyOf } from '../check/function-body.js';
import type { Declared, Deferred, Scope } from '../check/scope.js';
import type { UnitState } from '../check/unit-state.js';
import { initialValueOf } from '../check/variables.js';
import { scopeNames } from '../lower/declarations.js';
import type { Piece } from '../parse/piece.js';
import type { Field, RecordInfo } from '../types/record.js';
import type { IntegerType } from '../types/type.js';
import type { Sketch } from './nodes.js';
import { StatementSketcher } from './statements.js';

const FUNCTION_KINDS: Readonly<Record<FunctionEntity['role'], string>> = {
  function: 'FunctionDecl',
  method: 'CXXMethodDecl',
  constructor: 'CXXConstructorDecl',
  destructor: 'CXXDestructorDecl',
};

export function sketchVariable(
  unit: UnitState,
  variable: Variable,
  scope?: Scope,
  isDefinition = variable.symbol === '' || variable.isDefined,
  at = variable.at,
): Sketch {
  const children = (): Sketch[] => {
    const value = isDefinition ? initialValueOf(variable) : undefined;
    return value ? new StatementSketcher(unit).expression(value) : [];
  };
  return {
    kind: 'VarDecl',
    at,
    name: variable.name,
    scope: scopeNames(scope),
    type: variable.type,
    isDefinition,
    declares: variable,
    children,
  };
}

export function sketchField(field: Field): Sketch {
  const { name, type, at, owner } = field;
  return { kind: 'FieldDecl', at, name, scope: scopeNames(owner.scope), type, isDefinition: true, declares: field };
}

export function sketchFunction(
  entity: FunctionEntity,
  isDefinition = !!entity.definition?.text,
  at = entity.definition?.at ?? entity.at,
): Sketch {
  const children = (): Sketch[] => {
    const body = isDefinition ? bodyOf(entity) : undefined;
    const parameters = body?.parameters.slice(entity.role === 'function' ? 0 : 1) ?? entity.parameters;
    return [
      ...parameters.map((each): Sketch => ({
        kind: 'ParmVarDecl',
        at: each.at,
        name: each.name,
        type: each.type,
        isDefinition,
        declares: each,
      })),
      ...(body ? new StatementSketcher(entity.scope.unit).statement(body.block) : []),
    ];
  };
  const kind = entity.owner && entity.role === 'function' ? FUNCTION_KINDS.method : FUNCTION_KINDS[entity.role];
  return {
    kind,
    at,
    name: entity.plainName,
    scope: entity.scopeNames ?? scopeNames(entity.scope),
    type: entity.type,
    isDefinition,
    declares: entity,
    children,
  };
}

function sketchRecord(record: RecordInfo, at: number, isDefinition: boolean): Sketch {
  const { unit, parent } = record.scope;
  const members = (): Sketch[] =>
    unit.isCpp ? sketchDeclarations(unit, record.complete().members) : record.complete().fields.map(sketchField);
  const kind = unit.isCpp ? 'CXXRecordDecl' : 'RecordDecl';
  return {
    kind,
    at,
    name: record.name,
    scope: scopeNames(parent),
    type: record.type,
    isDefinition,
    children: isDefinition ? members : undefined,
  };
}

function sketchEnum(type: IntegerType, at: number, scope: Scope): Sketch {
  const enumerators = [...(type.enumeration?.scope.names ?? [])].flatMap(([name, entity]): Sketch[] => {
    const value = entity.kind === 'constant' && entity.value.kind === 'integer' ? entity.value : undefined;
    return value
      ? [
          {
            kind: 'EnumConstantDecl',
            at: value.at,
            name,
            scope: scopeNames(scope),
            type: value.type,
            value: value.value,
            isDefinition: true,
          },
        ]
      : [];
  });
  const name = type.enumeration?.name.replace(/^\(.*/, '');
  return {
    kind: 'EnumDecl',
    at,
    name,
    scope: scopeNames(scope),
    type,
    isDefinition: true,
    children: () => enumerators,
  };
}

function sketchDeclared(declared: Declared, { scope, piece }: Deferred): Sketch[] {
  const { at } = declared;
  switch (declared.kind) {
    case 'function':
      return [sketchFunction(declared.entity, piece.body !== undefined, at)];
    case 'variable':
      return [
        sketchVariable(
          scope.unit,
          declared.variable,
          scope,
          declared.variable.isDefined && declared.variable.at === at,
          at,
        ),
      ];
    case 'field':
      return [sketchField(declared.field)];
    case 'typedef':
      return [
        {
          kind: 'TypedefDecl',
          at,
          name: declared.name,
          scope: scopeNames(scope),
          type: declared.type,
          isDefinition: true,
        },
      ];
    case 'tag':
      if (declared.type.kind === 'record') return [sketchRecord(declared.type.record, at, piece.tagBody !== undefined)];
      return declared.type.kind === 'integer' ? [sketchEnum(declared.type, at, scope)] : [];
  }
}

/** Templates are not looked into, since their names mean nothing until they are instantiated. */
function kindOfOpaque({ templateHeads, isFunction, kind, names }: Piece): string | undefined {
  if (!templateHeads) return kind === 'using' ? (names.length > 0 ? 'UsingDecl' : 'UsingDirectiveDecl') : undefined;
  if (kind !== 'declaration') return kind === 'using' ? 'TypeAliasTemplateDecl' : 'ConceptDecl';
  return isFunction ? 'FunctionTemplateDecl' : names.length > 0 ? 'VarTemplateDecl' : 'ClassTemplateDecl';
}

function sketchPiece(unit: UnitState, deferred: Deferred): Sketch[] {
  const { piece, scope } = deferred;
  const name = piece.names.at(0) ?? piece.tags?.at(0);
  if (name !== undefined && piece.qualifier === undefined) scope.own(name);
  unit.declare(deferred);
  const sketches = (unit.declared?.get(piece) ?? []).flatMap((declared) => sketchDeclared(declared, deferred));
  const kind = sketches.length === 0 ? kindOfOpaque(piece) : undefined;
  return kind
    ? [{ kind, at: piece.nameAt, name, scope: scopeNames(scope), isDefinition: !!(piece.body ?? piece.tagBody) }]
    : sketches;
}

/** `all` is in the order of the source, with each namespace before what it holds. */
export function sketchDeclarations(unit: UnitState, all: readonly Deferred[]): Sketch[] {
  const sketches: Sketch[] = [];
  for (let index = 0; index < all.length;) {
    const { piece, scope } = all[index];
    const first = ++index;
    if (piece.kind !== 'namespace' || !piece.body) {
      sketches.push(...sketchPiece(unit, all[first - 1]));
      continue;
    }
    while (index < all.length && all[index].piece.start < piece.body.end) index++;
    const members = all.slice(first, index);
    const name = scope.name.replace(/^\(.*/, '');
    sketches.push({
      kind: 'NamespaceDecl',
      at: piece.end - 1,
      name,
      scope: scopeNames(scope.parent),
      isDefinition: true,
      children: () => sketchDeclarations(unit, members),
    });
  }
  return sketches;
}
