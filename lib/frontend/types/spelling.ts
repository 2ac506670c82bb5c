import { basename } from 'node:path';
import type { TemplateArgument } from '../check/entities.js';
import type { Scope } from '../check/scope.js';
import { Flag } from '../parse/keywords.js';
import type { RecordInfo } from './record.js';
import type { FunctionType, Type } from './type.js';

/** `written` keeps typedef names. `exact` is the same for equal types only. `bare` also drops qualifiers. */
export type Style = 'written' | 'exact' | 'bare';

/** Names something that has no name by its place, in a way that does not depend on where the checkout lies. */
export function placeName(scope: Scope, what: string, at: number): string {
  const { file, line, column } = scope.unit.list.location(at);
  return `(${what} at ${basename(file)}:${line}:${column})`;
}

/** What stands before the names that are declared in this scope, such as `std::vector<int>::`. */
export function scopePrefix(scope: Scope | undefined): string {
  if (!scope?.unit.isCpp || !scope.parent) return '';
  if (scope.record) return `${recordKey(scope.record)}::`;
  if (scope.kind === 'namespace') return scope.name ? `${scopePrefix(scope.parent)}${scope.name}::` : '';
  if (scope.function && scope.function !== scope.parent.function) return `${scope.function.entity.symbol}::`;
  return scopePrefix(scope.parent);
}

export function recordKey(record: RecordInfo): string {
  if (record.key !== undefined) return record.key;
  const { scope, instanceOf, container } = record;
  if (container) return recordKey(container);
  const name = record.name || placeName(scope, record.keyword, record.at);
  const key = instanceOf
    ? `${scopePrefix(instanceOf.template.scope)}${name}${spellArguments(instanceOf.arguments)}`
    : `${scopePrefix(scope.parent)}${name}`;
  return (record.key = key);
}

export function spellArguments(list: readonly TemplateArgument[]): string {
  return `<${list.map(spellArgument).join(', ')}>`;
}

function spellArgument(argument: TemplateArgument): string {
  switch (argument.kind) {
    case 'type':
      return spell(argument.type, 'exact');
    case 'constant': {
      const { value } = argument;
      if (value.kind === 'integer' || value.kind === 'float') return String(value.value);
      const target = value.kind === 'address' ? value.target : value;
      return target.kind === 'function'
        ? target.entity.symbol
        : target.kind === 'variable'
          ? target.variable.symbol
          : '?';
    }
    case 'template':
      return scopePrefix(argument.scope) + argument.name;
    case 'pack':
      return argument.elements.map(spellArgument).join(', ');
    case 'parameter':
      return argument.name;
    case 'expansion':
      return `${spellArgument(argument.pattern)}...`;
  }
}

function spellQualifiers(qualifiers = 0): string {
  return (qualifiers & Flag.Const ? 'const ' : '') + (qualifiers & Flag.Volatile ? 'volatile ' : '');
}

export function spellParameters(type: FunctionType, style: Style): string {
  const parameters = type.parameters.map((parameter) => spell(parameter, style));
  if (type.isVariadic && type.hasPrototype) parameters.push('...');
  const object = style === 'bare' ? '' : ` ${spellQualifiers(type.objectQualifiers)}${type.objectReference ?? ''}`;
  return `(${parameters.join(', ')})${object.trimEnd()}`;
}

/** As in a declaration of `inner`. */
export function spell(type: Type, style: Style, inner = ''): string {
  const qualifiers = style === 'bare' ? '' : spellQualifiers(type.qualifiers);
  const named = (name: string): string => `${qualifiers}${name}${inner === '' || inner[0] === '[' ? '' : ' '}${inner}`;
  const indirect = (sign: string, target: Type): string => {
    const text = `${sign}${qualifiers}${inner}`.trimEnd();
    const needsParentheses =
      (target.kind === 'array' || target.kind === 'function') && !(style === 'written' && target.alias);
    return spell(target, style, needsParentheses ? `(${text})` : text);
  };
  if (style === 'written' && type.alias) return named(type.alias);
  switch (type.kind) {
    case 'void':
      return named('void');
    case 'null':
      return named('nullptr_t');
    case 'integer': {
      const { enumeration } = type;
      if (enumeration?.scope.unit.isCpp) return named(scopePrefix(enumeration.scope.parent) + enumeration.name);
      return named(enumeration && style === 'written' ? `enum ${enumeration.name}` : type.name);
    }
    case 'float':
    case 'unknown':
      return named(type.name);
    case 'record':
      return named(
        (type.record.scope.unit.isCpp || style !== 'written' ? '' : `${type.record.keyword} `) + recordKey(type.record),
      );
    case 'pointer':
      return indirect('*', type.target);
    case 'reference':
      return indirect(type.isRvalue ? '&&' : '&', type.target);
    case 'memberPointer':
      return indirect(`${spell(type.owner, style)}::*`, type.target);
    case 'array':
      return spell(type.element, style, `${inner}[${type.length ?? ''}]`);
    case 'function':
      return spell(type.result, style, inner + spellParameters(type, style));
    case 'dependent':
      return named(type.parameter?.name ?? `${type.template?.name ?? '?'}${spellArguments(type.arguments ?? [])}`);
  }
}
