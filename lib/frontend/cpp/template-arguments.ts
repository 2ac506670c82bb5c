// Reads the parameters and arguments of templates, and binds one to the other.
import { convertScalar, isNumber } from '../check/arithmetic.js';
import { integer, unknown } from '../check/build.js';
import { evaluate } from '../check/constants.js';
import { scalarOf } from '../check/conversions.js';
import { resolveTypeRange } from '../check/declarators.js';
import type { Template, TemplateArgument, TemplateParameter } from '../check/entities.js';
import { checkRange } from '../check/expressions.js';
import { lookUp, lookUpName } from '../check/lookup.js';
import type { Scope } from '../check/scope.js';
import { looksLikeMacro } from '../parse/keywords.js';
import { readName, startsName } from '../parse/names.js';
import { SourceError } from '../parse/source-error.js';
import { SpecifierReader } from '../parse/specifiers.js';
import type { Range } from '../parse/token-list.js';
import { isAggregate, isBool, type Type, unqualified } from '../types/type.js';
import { satisfiesConcept } from './constraints.js';
import { isDeduced } from './deduction.js';
import { expansionScopes, nameUsedAt } from './packs.js';
import { templateOf } from './qualifiers.js';

export type Bindings = Map<TemplateParameter, TemplateArgument>;

/** A value that depends on template parameters in a way from which nothing can be deduced. */
export const DEPENDENT_VALUE: TemplateParameter = { kind: 'parameter', name: '?', form: 'value', isPack: false };

function readParameter(scope: Scope, { start, end }: Range): TemplateParameter {
  const { list } = scope.unit;
  let equals = start;
  while (equals < end && list.text(equals) !== '=') {
    equals = list.after((list.text(equals) === '<' && list.closingAngle(equals, end)) || equals);
  }
  // The name may be inside a declarator, as in `int (&table)[N]`.
  const open = list.find('(', start, equals);
  const last =
    open < equals && ['*', '&'].includes(list.text(list.after(open) - 3)) && list.after(open) < equals
      ? list.after(open) - 2
      : equals - 1;
  const isNamed = last > start && list.isName(last) && list.text(last - 1) !== '::';
  const isPack = list.text(isNamed ? last - 1 : last) === '...';
  const prefix = { start, end: equals - Number(isNamed) - Number(isPack) };
  const common = { kind: 'parameter', name: isNamed ? list.text(last) : `(parameter ${start})`, isPack } as const;
  const defaultValue = equals < end ? { start: equals + 1, end } : undefined;
  if (list.text(start) === 'template') return { ...common, form: 'template', defaultValue };
  if (prefix.end === start + 1 && ['typename', 'class'].includes(list.text(start)))
    return { ...common, form: 'type', defaultValue };
  const isConcept = startsName(list, start) && list.text(prefix.end - 1) !== 'auto' && startsWithConcept(scope, prefix);
  return {
    ...common,
    form: isConcept ? 'type' : 'value',
    prefix: last === equals - 1 ? prefix : { start, end: equals },
    defaultValue,
  };
}

function startsWithConcept(scope: Scope, { start, end }: Range): boolean {
  const { name } = readName(scope.unit.list, start, end);
  return !name.qualifiers?.some((part) => part.templateArguments) && scope.classify(name) === 'concept';
}

export function readTemplateParameters(scope: Scope, head: Range): TemplateParameter[] {
  return scope.unit.list.split(head).map((range) => readParameter(scope, range));
}

/** The template parameters that `auto` among a function's parameters stands for. */
export function inventedParameters({ unit: { list } }: Scope, parameters: Range): TemplateParameter[] {
  return list.split(parameters).flatMap(({ start, end }): TemplateParameter[] => {
    const at = list.find('auto', start, list.find('=', start, end));
    if (list.text(at) !== 'auto') return [];
    return [{ kind: 'parameter', name: `auto ${at}`, form: 'type', isPack: list.find('...', start, end) < end }];
  });
}

/** A scope in which the parameters stand for themselves. */
export function patternScope(outer: Scope, parameters: readonly TemplateParameter[]): Scope {
  const scope = outer.child('template');
  scope.isDependent = true;
  for (const parameter of parameters) {
    scope.define(
      parameter.name,
      parameter.form === 'type' ? { kind: 'type', type: { kind: 'dependent', parameter } } : parameter,
    );
  }
  return scope;
}

export function boundScope(
  outer: Scope,
  parameters: readonly TemplateParameter[],
  values: readonly TemplateArgument[],
): Scope {
  const scope = outer.child('template');
  scope.isDependent = values.some(isDependentArgument);
  for (const [index, { name }] of parameters.entries()) if (index < values.length) scope.define(name, values[index]);
  return scope;
}

export function isDependentArgument(argument: TemplateArgument): boolean {
  if (argument.kind === 'pack') return argument.elements.some(isDependentArgument);
  return argument.kind === 'type'
    ? isDeduced(argument.type)
    : argument.kind === 'parameter' || argument.kind === 'expansion';
}

export function flatten(values: readonly TemplateArgument[]): TemplateArgument[] {
  return values.flatMap((value) => (value.kind === 'pack' ? value.elements : [value]));
}

export function typeArgument(type: Type): TemplateArgument {
  return { kind: 'type', type };
}

function mentionsParameter(scope: Scope, { start, end }: Range): boolean {
  const { list } = scope.unit;
  const isExpandedHere = list.textsIn({ start, end }).includes('...');
  for (let index = start; index < end; index++) {
    const name = nameUsedAt(scope, index);
    const entity = name === undefined ? undefined : lookUp(scope, name)?.entity;
    if (entity?.kind === 'parameter' || (entity?.kind === 'pack' && !isExpandedHere)) return true;
    if (entity?.kind === 'type' && isDeduced(entity.type)) return true;
  }
  return false;
}

function resolveValue(scope: Scope, range: Range): TemplateArgument {
  const { unit } = scope;
  if (mentionsParameter(scope, range)) {
    const entity = range.end === range.start + 1 ? lookUp(scope, unit.list.text(range.start))?.entity : undefined;
    return entity?.kind === 'parameter' ? entity : DEPENDENT_VALUE;
  }
  const written = checkRange(scope, range);
  const isObject = written.kind === 'variable' && written.variable.symbol !== '';
  if (isObject && isAggregate(written.type)) return { kind: 'constant', value: written };
  const expr = scalarOf(scope, written);
  const value = evaluate(unit, expr);
  if (value || isObject) return { kind: 'constant', value: value ? (isNumber(value) ? value : expr) : written };
  unit.addGap('template', range.start, unit.list.spell(range), 'the value of a template argument is not known');
  // A condition that we cannot work out is taken to hold, so that `enable_if` leaves a function to call.
  const isCondition = isBool(expr.type) || expr.type.kind === 'unknown';
  return {
    kind: 'constant',
    value: isCondition ? integer(1, unit.types.bool, range.start) : unknown(expr.type, range.start),
  };
}

/** Unlike elsewhere, `T(U)` is a function type here, and an undeclared name is more likely a type than not. */
function isTypeArgument(scope: Scope, range: Range): boolean {
  const { list, parser } = scope.unit;
  if (parser.isType(range, scope)) return true;
  const next = new SpecifierReader(list, scope, range.end).read(range.start, 'expression')?.next;
  if (next !== undefined)
    return list.text(next) === '(' && (list.text(next + 1) === ')' || parser.isType(list.inside(next), scope));
  if (!startsName(list, range.start)) return false;
  const { name, next: end } = readName(list, range.start, range.end, scope);
  return (
    end === range.end &&
    !looksLikeMacro(name.text) &&
    !scope.isDependent &&
    scope.classify(name) === 'unknown' &&
    name.text !== 'value'
  );
}

function resolveArgument(scope: Scope, range: Range, parameter?: TemplateParameter): TemplateArgument {
  const { list } = scope.unit;
  if (parameter?.form === 'value') return resolveValue(scope, range);
  if (parameter?.form !== 'type' && startsName(list, range.start)) {
    const { name, next } = readName(list, range.start, range.end, scope);
    const entity = next === range.end && !name.templateArguments ? lookUpName(scope, name)?.entity : undefined;
    const template = entity && (parameter || entity.kind !== 'type') ? templateOf(entity) : undefined;
    if (template) return template;
  }
  return parameter?.form === 'type' || isTypeArgument(scope, range)
    ? typeArgument(resolveTypeRange(scope, range))
    : resolveValue(scope, range);
}

export function resolveTemplateArguments(
  scope: Scope,
  range: Range,
  parameters: readonly TemplateParameter[],
): TemplateArgument[] {
  const { list } = scope.unit;
  const values: TemplateArgument[] = [];
  for (const item of list.split(range)) {
    const parameter = (): TemplateParameter | undefined =>
      parameters.find(({ isPack }, index) => isPack || index === values.length);
    const pattern = { start: item.start, end: item.end - 1 };
    const scopes = list.text(pattern.end) === '...' ? expansionScopes(scope, pattern) : undefined;
    if (scopes === 'dependent')
      values.push({ kind: 'expansion', pattern: resolveArgument(scope, pattern, parameter()) });
    else if (scopes) for (const inner of scopes) values.push(resolveArgument(inner, pattern, parameter()));
    else values.push(resolveArgument(scope, item, parameter()));
  }
  return values;
}

/** Pairs written arguments with parameters. A pack takes all that are left. */
export function bindInOrder(
  parameters: readonly TemplateParameter[],
  values: readonly TemplateArgument[],
): Bindings | undefined {
  const bindings: Bindings = new Map();
  for (const [index, parameter] of parameters.entries()) {
    if (index >= values.length) break;
    if (parameter.isPack) return bindings.set(parameter, { kind: 'pack', elements: values.slice(index) });
    bindings.set(parameter, values[index]);
  }
  return values.length <= parameters.length ? bindings : undefined;
}

function fitted(scope: Scope, parameter: TemplateParameter, value: TemplateArgument, at: number): TemplateArgument {
  if (value.kind === 'pack')
    return { kind: 'pack', elements: value.elements.map((element) => fitted(scope, parameter, element, at)) };
  if (scope.isDependent || isDependentArgument(value)) return value;
  const form = value.kind === 'constant' ? 'value' : value.kind;
  if (form !== parameter.form) throw new SourceError(at, `the argument for '${parameter.name}' is of the wrong kind`);
  if (!parameter.prefix) return value;
  if (value.kind !== 'constant') {
    if (!satisfiesConcept(scope, parameter.prefix, value))
      throw new SourceError(at, `'${parameter.name}' does not meet its constraint`);
    return value;
  }
  const type = unqualified(resolveTypeRange(scope, parameter.prefix));
  if (type.kind === 'pointer') return { kind: 'constant', value: scalarOf(scope, value.value) };
  return type.kind === 'integer'
    ? { kind: 'constant', value: convertScalar(scope.unit.types, value.value, type) }
    : value;
}

/** One argument for each parameter, with defaults filled in, and the scope in which they are bound. */
export function completeArguments(
  template: Template,
  bindings: Bindings,
  at: number,
): { values: TemplateArgument[]; scope: Scope } {
  const scope = template.textScope.child('template');
  scope.isDependent = [...bindings.values()].some(isDependentArgument);
  const values = template.parameters.map((parameter) => {
    const { defaultValue, isPack, name } = parameter;
    const given =
      bindings.get(parameter) ??
      (isPack
        ? { kind: 'pack' as const, elements: [] }
        : defaultValue && resolveArgument(scope, defaultValue, parameter));
    if (!given) throw new SourceError(at, `'${template.name}' has no argument for '${name}'`);
    const value = fitted(scope, parameter, given, at);
    scope.define(name, value);
    return value;
  });
  return { values, scope };
}
