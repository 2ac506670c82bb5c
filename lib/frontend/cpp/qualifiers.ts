// What the names of types and scopes stand for.
import { unknownTypeNamed } from '../check/declarators.js';
import type { Entity, Template, TemplateParameter } from '../check/entities.js';
import { checkExpression } from '../check/expressions.js';
import { isScope, lookUpBefore, lookUpIn, lookUpName, resolveQualifiers } from '../check/lookup.js';
import type { Scope } from '../check/scope.js';
import type { Expr } from '../check/tree.js';
import type { Name, NamePart } from '../parse/ast.js';
import type { Range } from '../parse/token-list.js';
import { scopePrefix, spell } from '../types/spelling.js';
import { referenceTo, type Type } from '../types/type.js';
import { resolveTemplateArguments } from './template-arguments.js';
import { instantiateType } from './templates.js';

const AUTO_PARAMETER: TemplateParameter = { kind: 'parameter', name: 'auto', form: 'type', isPack: false };
export const AUTO: Type = { kind: 'dependent', parameter: AUTO_PARAMETER };
export const DECLTYPE_AUTO: Type = { kind: 'dependent', parameter: { ...AUTO_PARAMETER, name: 'decltype(auto)' } };
/** A type that depends on template parameters in a way from which nothing can be deduced. */
export const DEPENDENT: Type = { kind: 'dependent' };

function namesTypeOrScope({ kind }: Entity): boolean {
  return kind !== 'variable' && kind !== 'functions' && kind !== 'member' && kind !== 'constant' && kind !== 'binding';
}

/** Inside a class template, its own name also names the template. */
export function templateOf(entity: Entity): Template | TemplateParameter | undefined {
  if (entity.kind === 'template' || entity.kind === 'parameter') return entity;
  return entity.kind === 'type' && entity.type.kind === 'record' ? entity.type.record.instanceOf?.template : undefined;
}

function typeOfEntity(scope: Scope, entity: Entity, part: NamePart): Type | undefined {
  if (entity.kind === 'pack') return DEPENDENT;
  const template = templateOf(entity);
  if (template && part.templateArguments) {
    const parameters = template.kind === 'template' ? template.parameters : [];
    return instantiateType(
      scope,
      template,
      resolveTemplateArguments(scope, part.templateArguments, parameters),
      part.at,
    );
  }
  // A template with no arguments has them deduced from the initialiser.
  return entity.kind === 'type' ? entity.type : template && { kind: 'dependent', template };
}

function missingMember(scope: Scope, owner: Scope | Type, { text, at, templateArguments }: NamePart): Type {
  if (!isScope(owner) && owner.kind === 'dependent') return DEPENDENT;
  const isKnown = isScope(owner)
    ? owner.kind !== 'namespace' && !owner.record?.hasUnknownBase
    : owner.kind !== 'unknown';
  const prefix = isScope(owner) ? scopePrefix(owner) : `${spell(owner, 'exact')}::`;
  if (isKnown) scope.unit.failIfProbing(at, `'${prefix}${text}' is no type`);
  if (templateArguments) scope.unit.addGap('template', at, prefix + text, 'the template is not declared');
  return { kind: 'unknown', name: prefix + text };
}

/** One step along `a::b::`. `current` is undefined for the first. */
export function resolveScopePart(scope: Scope, current: Scope | Type | undefined, part: NamePart): Scope | Type {
  if (part.text === '') return scope.unit.global;
  let type: Type | undefined;
  if (part.operand) type = scope.isDependent ? DEPENDENT : declaredType(scope, part.operand);
  else {
    let entity: Entity | undefined;
    if (!current) entity = lookUpBefore(scope, part, namesTypeOrScope)?.entity;
    else if (isScope(current)) entity = lookUpIn(current, part.text);
    if (entity?.kind === 'namespace') return entity.scope;
    type = entity && typeOfEntity(scope, entity, part);
  }
  type ??= current ? missingMember(scope, current, part) : { kind: 'unknown', name: part.text };
  if (type.kind === 'record') return type.record.open().scope;
  return type.kind === 'integer' && type.enumeration ? type.enumeration.scope : type;
}

export function resolveCppTypeName(scope: Scope, name: Name): Type {
  const found = name.qualifiers ? lookUpName(scope, name) : lookUpBefore(scope, name, namesTypeOrScope);
  const entity = found && (namesTypeOrScope(found.entity) ? found.entity : found.scope.tags?.get(name.text));
  const type = entity && typeOfEntity(scope, entity, name);
  if (type) return type;
  if (name.qualifiers) return missingMember(scope, resolveQualifiers(scope, name), name);
  if (scope.isDependent) return DEPENDENT;
  return name.templateArguments ? missingMember(scope, scope.unit.global, name) : unknownTypeNamed(scope, name.text);
}

/** The type that the variable or member was declared with. */
function entityType(expr: Expr): Type {
  const storage = expr.kind === 'deref' && expr.pointer.kind === 'load' ? expr.pointer.source : expr;
  return storage.kind === 'variable'
    ? storage.variable.type
    : storage.kind === 'member'
      ? storage.field.type
      : expr.type;
}

export function typeWithCategory({ type, category }: Expr): Type {
  return category === 'value' ? type : referenceTo(type, category === 'xvalue');
}

/** `decltype(auto)` of an expression. Its parentheses are gone by now, so a name counts as a name. */
export function declaredTypeOf(expr: Expr): Type {
  return expr.kind === 'variable' || expr.kind === 'member' ? entityType(expr) : typeWithCategory(expr);
}

export function declaredType(scope: Scope, range: Range): Type {
  const syntax = scope.unit.parser.expression(range, scope);
  const expr = checkExpression(scope, syntax);
  return syntax.kind === 'name' || syntax.kind === 'member' ? entityType(expr) : typeWithCategory(expr);
}
