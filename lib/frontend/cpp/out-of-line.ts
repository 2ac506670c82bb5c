// Definitions that stand outside their class or namespace, and the search for a function's body.
import { declare, declaredName, describeDeclarator, isRoot } from '../check/declarations.js';
import { resolveDeclarator, resolveSpecifiers } from '../check/declarators.js';
import type { FunctionEntity, Template } from '../check/entities.js';
import { declareFunction, overloadsIn } from '../check/functions.js';
import { isScope, resolveQualifiers } from '../check/lookup.js';
import { createRecord } from '../check/records.js';
import type { Deferred, Scope } from '../check/scope.js';
import { declareGlobal, defineGlobal } from '../check/variables.js';
import type { Name } from '../parse/ast.js';
import { readName } from '../parse/names.js';
import type { Range } from '../parse/token-list.js';
import { sameParameters, sameType } from '../types/equality.js';
import type { RecordInfo } from '../types/record.js';
import { spell, spellArguments } from '../types/spelling.js';
import { Deduction, isDeduced } from './deduction.js';
import { instantiateFunction } from './function-templates.js';
import {
  bindInOrder,
  boundScope,
  flatten,
  patternScope,
  readTemplateParameters,
  resolveTemplateArguments,
} from './template-arguments.js';
import { createTemplate, declareTemplate, ownName } from './templates.js';

function qualifiedName({ piece, scope }: Deferred): Name {
  return readName(scope.unit.list, piece.qualifiedAt, piece.end, { classify: () => 'template' }).name;
}

/** The header that declares the class is missing, so its definitions must do. */
function inventClass(scope: Scope, name: string, at: number): Scope {
  const record = createRecord(scope.namespace, name, 'class', at);
  record.hasUnknownBase = true;
  scope.namespace.defineTag(name, { kind: 'type', type: record.type });
  return record.scope;
}

/** `outer` has the template parameters of the enclosing classes bound. `heads` are those that are left. */
function declareQualified(deferred: Deferred, outer: Scope, owner: Scope, heads: readonly Range[]): void {
  const { piece } = deferred;
  const { unit } = outer;
  const inner = owner.child('template');
  if (outer !== deferred.scope) inner.names = outer.names;
  const name = piece.names.at(0) ?? piece.tags?.at(0) ?? '';
  const existing = owner.own(name);
  const head = heads.at(-1);
  if (head && !piece.isFunction) return declareTemplate(inner, readTemplateParameters(inner, head), piece);
  if (head && (head.end > head.start || (existing?.kind === 'functions' && existing.templates.length > 0))) {
    overloadsIn(owner, `definition ${name}`).templates.push(
      createTemplate('function', name, inner, readTemplateParameters(inner, head), piece),
    );
    return;
  }

  // What stands before the name is not looked up in the class.
  const oracle = { classify: (each: Name) => (each.at < piece.qualifiedAt ? outer : inner).classify(each) };
  const declaration = unit.parser.declaration(piece, oracle, piece.body !== undefined);
  if (piece.tagBody) return void declare(inner, declaration, deferred);
  const { specifiers, declarators } = declaration;
  const base = resolveSpecifiers(outer, specifiers);
  for (const declarator of declarators) {
    const syntax = describeDeclarator(specifiers, declarator, resolveDeclarator(inner, base, declarator), deferred);
    const { type } = syntax;
    const own = declaredName(inner, specifiers, declarator);
    const earlier = owner.own(own);
    const entity =
      type.kind === 'function'
        ? declareFunction(inner, own, { ...syntax, type })
        : earlier?.kind === 'variable'
          ? earlier
          : declareGlobal(inner, own, syntax);
    const { at } = declarator;
    if ('isDefined' in entity) defineGlobal(inner, entity, syntax);
    if (outer === deferred.scope)
      unit.noteDeclared(
        piece,
        'isDefined' in entity ? { kind: 'variable', at, variable: entity } : { kind: 'function', at, entity },
      );
    if (isRoot(deferred.scope, piece) && outer === deferred.scope) unit.roots.push(entity);
  }
}

function isOfClassTemplate(deferred: Deferred): boolean {
  const head = deferred.piece.templateHeads?.at(0);
  return (
    head !== undefined &&
    head.end > head.start &&
    !!qualifiedName(deferred).qualifiers?.some((part) => part.templateArguments)
  );
}

/** A member of a class template is declared once for each instance, when that needs it. */
export function declareOutOfLine(deferred: Deferred): void {
  const { piece, scope } = deferred;
  if (isOfClassTemplate(deferred)) {
    if (piece.tags)
      scope.unit.outOfLine.set(piece.tags[0], [...(scope.unit.outOfLine.get(piece.tags[0]) ?? []), deferred]);
    return;
  }
  const name = qualifiedName(deferred);
  const owner = resolveQualifiers(scope, name);
  const isOfInstance = name.qualifiers?.some((part) => part.templateArguments);
  const heads = piece.templateHeads?.slice(isOfInstance ? 1 : 0) ?? [];
  declareQualified(
    deferred,
    scope,
    isScope(owner) ? owner : inventClass(scope, piece.qualifier ?? spell(owner, 'exact'), piece.nameAt),
    heads,
  );
}

function enclosingInstance(scope: Scope | undefined): RecordInfo | undefined {
  return scope && (enclosingInstance(scope.parent) ?? (scope.record?.instanceOf && scope.record));
}

function declareForInstance(deferred: Deferred, owner: Scope): void {
  const { piece, scope } = deferred;
  const instance = enclosingInstance(owner)?.instanceOf;
  const name = qualifiedName(deferred);
  const part = name.qualifiers?.find(({ templateArguments }) => templateArguments);
  const [head, ...rest] = piece.templateHeads ?? [];
  if (!instance || !part?.templateArguments || part.text !== instance.template.name) return;
  const parameters = readTemplateParameters(scope, head);
  const deduction = new Deduction(scope);
  const pattern = resolveTemplateArguments(
    patternScope(scope, parameters),
    part.templateArguments,
    instance.template.parameters,
  );
  if (!deduction.list(pattern, flatten(instance.arguments), true)) return;
  const values = parameters.map(
    (parameter) => deduction.bindings.get(parameter) ?? { kind: 'pack' as const, elements: [] },
  );
  declareQualified(deferred, boundScope(scope, parameters, values), owner, rest);
}

/** Declares whatever defines this member of `owner` outside it. */
export function findOutOfLineDefinition(owner: Scope, name: string): void {
  const { unit } = owner;
  const marker = `searched ${name}`;
  if (owner.names?.has(marker)) return;
  owner.define(marker, { kind: 'pack', elements: [] });
  for (const deferred of unit.outOfLine.get(name) ?? []) {
    const { piece } = deferred;
    if (!isOfClassTemplate(deferred)) unit.declare(deferred);
    else if (piece.qualifier === owner.record?.name) {
      try {
        unit.withProbing(false, piece.nameAt, () => declareForInstance(deferred, owner));
      } catch (error) {
        unit.addFailure(piece.body ? 'unparsed' : 'declaration-unparsed', piece.nameAt, name, error);
      }
    }
  }
}

/** What another declaration of the template, or an explicit specialisation, gives for the same instance. */
function twinIn(
  other: Template,
  entity: FunctionEntity,
  values: FunctionEntity['instanceOf'] & object,
): FunctionEntity | undefined {
  const { textScope, piece, parameters } = other;
  if (parameters.length > 0 && parameters.length !== values.arguments.length) return undefined;
  const range = parameters.length === 0 ? ownName(textScope, piece).templateArguments : undefined;
  const written =
    range &&
    textScope.unit.probe(piece.nameAt, () => resolveTemplateArguments(textScope, range, values.template.parameters));
  if (written && spellArguments(written) !== spellArguments(flatten(values.arguments).slice(0, written.length)))
    return undefined;
  const bindings =
    parameters.length === 0
      ? bindInOrder([], [])
      : new Map(parameters.map((parameter, index) => [parameter, values.arguments[index]]));
  const twin = bindings && instantiateFunction(other, bindings);
  if (!twin || !sameParameters(twin.type, entity.type)) return undefined;
  return [twin, entity].some(({ type }) => isDeduced(type.result)) || sameType(twin.type.result, entity.type.result)
    ? twin
    : undefined;
}

export function findDefinition(entity: FunctionEntity): void {
  const { scope, name, instanceOf } = entity;
  if (entity.isApproximation || entity.isUndeclared) return;
  if (!entity.definition || instanceOf || entity.owner?.instanceOf) findOutOfLineDefinition(scope, name);
  if (!instanceOf) return;
  const others = [name, `definition ${name}`].flatMap((key) => {
    const overloads = scope.names?.get(key);
    return overloads?.kind === 'functions' ? overloads.templates.filter((other) => other !== instanceOf.template) : [];
  });
  const specialisations = others.filter(({ parameters }) => parameters.length === 0);
  const definitions = others.filter(({ parameters, piece }) => parameters.length > 0 && piece.body);
  const twinsIn = (templates: Template[]): FunctionEntity[] =>
    templates.flatMap((other) => twinIn(other, entity, instanceOf) ?? []);
  // A specialisation that is only declared here is defined in another file.
  const special = twinsIn(specialisations);
  if (special.length > 0) entity.definition = special.find(({ definition }) => definition)?.definition;
  else entity.definition ??= twinsIn(definitions).at(0)?.definition;
}
