// Deduces template arguments, and `auto`, by matching a pattern against a type.
import { integer } from '../check/build.js';
import type { Template, TemplateArgument, TemplateParameter } from '../check/entities.js';
import type { Scope } from '../check/scope.js';
import type { Expr } from '../check/tree.js';
import { sameType, sameUnqualified } from '../types/equality.js';
import type { RecordInfo } from '../types/record.js';
import { spellArguments } from '../types/spelling.js';
import {
  decayed,
  type DependentType,
  qualified,
  qualifiersOf,
  referenceTo,
  type Type,
  UNKNOWN,
  unqualified,
  withoutReference,
} from '../types/type.js';
import { deduceClassArguments } from './class-deduction.js';
import { functionsOf, soleFunction } from './overloads.js';
import { AUTO, DECLTYPE_AUTO, declaredTypeOf } from './qualifiers.js';
import { standardType } from './standard-names.js';
import { type Bindings, DEPENDENT_VALUE, flatten, typeArgument } from './template-arguments.js';

/** Whether a part of it is yet to be deduced. */
export function isDeduced(type: Type): boolean {
  switch (type.kind) {
    case 'dependent':
      return true;
    case 'pointer':
    case 'reference':
      return isDeduced(type.target);
    case 'memberPointer':
      return isDeduced(type.owner) || isDeduced(type.target);
    case 'array':
      return type.lengthParameter !== undefined || isDeduced(type.element);
    case 'function':
      return isDeduced(type.result) || type.parameters.some(isDeduced);
    default:
      return false;
  }
}

function asArgument(type: Type): TemplateArgument {
  return type.kind === 'dependent' && type.expansion
    ? { kind: 'expansion', pattern: typeArgument(type.expansion) }
    : typeArgument(type);
}

function basesOf(record: RecordInfo): RecordInfo[] {
  return record.open().bases.flatMap((base) => [base.record, ...basesOf(base.record)]);
}

export class Deduction {
  constructor(
    private readonly scope: Scope,
    public bindings: Bindings = new Map(),
    /** The parameters whose arguments were written out. */
    private readonly fixed: ReadonlySet<TemplateParameter> = new Set(),
  ) {}

  private bind(parameter: TemplateParameter, value: TemplateArgument): boolean {
    const earlier = this.bindings.get(parameter);
    if (!earlier) this.bindings.set(parameter, value);
    if (!earlier || this.fixed.has(parameter)) return true;
    if (earlier.kind !== 'type' || value.kind !== 'type') return spellArguments([earlier]) === spellArguments([value]);
    // A type that we do not know is likely the one that the other argument has.
    if (earlier.type.kind === 'unknown') this.bindings.set(parameter, value);
    return earlier.type.kind === 'unknown' || value.type.kind === 'unknown' || sameType(earlier.type, value.type);
  }

  /** Keeps the bindings only if the attempt succeeds. */
  private attempt(match: () => boolean): boolean {
    const before = new Map(this.bindings);
    if (match()) return true;
    this.bindings = before;
    return false;
  }

  /** Matches a pattern against each item, and binds the packs in it to the lists of what they matched. */
  expansion<Item>(items: readonly Item[], match: (item: Item) => boolean): boolean {
    const outer = this.bindings;
    const lists = new Map<TemplateParameter, TemplateArgument[]>();
    for (const item of items) {
      this.bindings = new Map([...outer].filter(([parameter]) => !parameter.isPack));
      const matches = match(item);
      for (const [parameter, value] of this.bindings) {
        if (parameter.isPack) lists.set(parameter, [...(lists.get(parameter) ?? []), value]);
        else outer.set(parameter, value);
      }
      this.bindings = outer;
      if (!matches) return false;
    }
    return [...lists].every(([parameter, elements]) => this.bind(parameter, { kind: 'pack', elements }));
  }

  /** With `allowsRest`, arguments past the end of the patterns are ones that have defaults. */
  list(patterns: readonly TemplateArgument[], values: readonly TemplateArgument[], allowsRest = false): boolean {
    for (const [index, pattern] of patterns.entries()) {
      if (pattern.kind === 'expansion') {
        return this.expansion(values.slice(index), (value) =>
          this.argument(pattern.pattern, value.kind === 'expansion' ? value.pattern : value),
        );
      }
      if (index >= values.length || !this.argument(pattern, values[index])) return false;
    }
    return allowsRest || patterns.length === values.length;
  }

  private argument(pattern: TemplateArgument, value: TemplateArgument): boolean {
    if (value.kind === 'expansion') return false;
    if (pattern.kind === 'type') return value.kind === 'type' && this.type(pattern.type, value.type);
    if (pattern.kind === 'parameter') return pattern === DEPENDENT_VALUE || this.bind(pattern, value);
    return spellArguments([pattern]) === spellArguments([value]);
  }

  private instance({ template, arguments: patterns = [] }: DependentType, type: Type): boolean {
    const actual = type.kind === 'record' ? type.record.instanceOf : type.kind === 'dependent' ? type : undefined;
    if (!template || !actual?.template) return false;
    const matches = template.kind === 'parameter' ? this.bind(template, actual.template) : template === actual.template;
    const allowsRest = (actual.template as Template).parameters?.at(patterns.length)?.defaultValue !== undefined;
    return matches && this.list(patterns, flatten(actual.arguments ?? []), allowsRest);
  }

  /** `isLoose` is for the argument of a call, which may gain qualifiers or be converted to a base. */
  type(pattern: Type, type: Type, isLoose = false): boolean {
    const wanted = qualifiersOf(pattern);
    if (pattern.kind === 'dependent' && !pattern.template) {
      if (!pattern.parameter) return true;
      return (
        (isLoose || (wanted & ~qualifiersOf(type)) === 0) &&
        this.bind(pattern.parameter, typeArgument(unqualified(type, wanted)))
      );
    }
    if (!isLoose && pattern.kind !== 'array' && wanted !== qualifiersOf(type)) return false;
    if (!isDeduced(pattern)) return isLoose || sameUnqualified(pattern, type);
    switch (pattern.kind) {
      case 'dependent': {
        if (this.attempt(() => this.instance(pattern, type))) return true;
        const bases = isLoose && type.kind === 'record' ? basesOf(type.record) : [];
        return bases.some((base) => this.attempt(() => this.instance(pattern, base.type)));
      }
      case 'pointer':
        return type.kind === 'pointer' && this.type(pattern.target, type.target, isLoose);
      case 'reference':
        return (
          type.kind === 'reference' && type.isRvalue === pattern.isRvalue && this.type(pattern.target, type.target)
        );
      case 'memberPointer':
        return (
          type.kind === 'memberPointer' &&
          this.type(pattern.owner, type.owner) &&
          this.type(pattern.target, type.target, isLoose)
        );
      case 'array': {
        if (type.kind !== 'array' || !this.type(pattern.element, type.element, isLoose)) return false;
        if (!pattern.lengthParameter) return pattern.hasUnknownLength === true || pattern.length === type.length;
        const length = type.length === undefined ? undefined : integer(type.length, this.scope.unit.types.size, 0);
        const value = length ? ({ kind: 'constant', value: length } as const) : type.lengthParameter;
        return value !== undefined && this.bind(pattern.lengthParameter, value);
      }
      case 'function':
        return (
          type.kind === 'function' &&
          (pattern.objectQualifiers ?? 0) === (type.objectQualifiers ?? 0) &&
          this.type(pattern.result, type.result) &&
          this.list(pattern.parameters.map(asArgument), type.parameters.map(asArgument))
        );
      default:
        return false;
    }
  }

  private braces(pattern: Type, values: readonly Expr[]): boolean {
    const element =
      pattern.kind === 'dependent' && pattern.template?.name === 'initializer_list'
        ? pattern.arguments?.[0]
        : undefined;
    if (element?.kind === 'type') return values.every((value) => this.call(element.type, value));
    if (pattern.kind !== 'array') return true;
    const length = integer(values.length, this.scope.unit.types.size, 0);
    const fits = !pattern.lengthParameter || this.bind(pattern.lengthParameter, { kind: 'constant', value: length });
    return fits && values.every((value) => this.call(pattern.element, value));
  }

  /** From an argument of a call. */
  call(parameter: Type, argument: Expr): boolean {
    const pattern = withoutReference(parameter);
    if (!isDeduced(pattern)) return true;
    if (argument.kind === 'list')
      return this.braces(
        pattern,
        argument.items.map(({ value }) => value),
      );
    if (argument.kind === 'overloads') {
      const functions = functionsOf(argument);
      const isAnything = pattern.kind === 'dependent' && functions.length !== 1;
      return (
        isAnything ||
        functions.some((value) => this.attempt(() => this.call(parameter, value))) ||
        functions.length === 0
      );
    }
    const isBare = pattern.kind === 'dependent' && pattern.parameter !== undefined;
    if (argument.type.kind === 'unknown' && !isBare) return true;
    const isForwarding = parameter.kind === 'reference' && parameter.isRvalue && isBare && qualifiersOf(pattern) === 0;
    const type = isForwarding && argument.category === 'lvalue' ? referenceTo(argument.type) : argument.type;
    const isFixed =
      pattern.kind === 'pointer' &&
      pattern.target.kind === 'dependent' &&
      this.fixed.has(pattern.target.parameter ?? DEPENDENT_VALUE);
    const matches =
      parameter.kind === 'reference'
        ? this.type(pattern, type, true)
        : this.type(unqualified(pattern), decayed(type), true);
    return matches || isFixed || (this.fixed.size > 0 && this.isAllFixed(pattern));
  }

  /** A parameter whose template arguments were all written out takes whatever converts to it. */
  private isAllFixed(pattern: Type): boolean {
    if (pattern.kind === 'pointer' || pattern.kind === 'reference') return this.isAllFixed(pattern.target);
    if (pattern.kind === 'function')
      return [pattern.result, ...pattern.parameters].every((type) => this.isAllFixed(type));
    if (pattern.kind !== 'dependent') return true;
    if (pattern.parameter) return this.fixed.has(pattern.parameter);
    return (pattern.arguments ?? []).every((value) =>
      value.kind === 'type' ? this.isAllFixed(value.type) : value.kind !== 'parameter' || this.fixed.has(value),
    );
  }
}

function withAuto(pattern: Type, type: Type): Type {
  switch (pattern.kind) {
    case 'dependent':
      return qualified(type, qualifiersOf(pattern));
    case 'pointer':
      return { ...pattern, target: withAuto(pattern.target, type) };
    case 'reference':
      return referenceTo(withAuto(pattern.target, type), pattern.isRvalue);
    default:
      return pattern;
  }
}

/** The type of a variable or result that was declared with `auto`, or with a bare class template. */
export function deduceVariableType(scope: Scope, pattern: Type, values: readonly Expr[], at: number): Type {
  if (pattern.kind === 'dependent' && pattern.template?.kind === 'template') {
    return qualified(deduceClassArguments(scope, pattern.template, values, at), qualifiersOf(pattern));
  }
  let value = values.at(0);
  if (value?.kind === 'list') {
    const { items } = value;
    const isList = items.length !== 1 || ['=', ':'].includes(scope.unit.list.text(value.at - 1));
    if (isList)
      return standardType(scope, 'initializer_list', [typeArgument(decayed(items.at(0)?.value.type ?? UNKNOWN))], at);
    value = items[0].value;
  }
  if (value?.kind === 'overloads') value = soleFunction(scope, value);
  if (value && pattern === DECLTYPE_AUTO) return declaredTypeOf(value);
  const deduction = new Deduction(scope);
  const deduced =
    value &&
    deduction.call(pattern, value) &&
    AUTO.kind === 'dependent' &&
    AUTO.parameter &&
    deduction.bindings.get(AUTO.parameter);
  return withAuto(pattern, deduced && deduced.kind === 'type' ? deduced.type : UNKNOWN);
}
