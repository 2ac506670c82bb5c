import { declaredName, describeDeclarator } from '../check/declarations.js';
import { resolveDeclarator, resolveSpecifiers } from '../check/declarators.js';
import { FunctionEntity, type Template, type TemplateArgument } from '../check/entities.js';
import { createFunction, mergeDeclaration } from '../check/functions.js';
import type { Scope } from '../check/scope.js';
import type { Expr } from '../check/tree.js';
import { SourceError } from '../parse/source-error.js';
import { spellArguments } from '../types/spelling.js';
import { type FunctionType, qualifiersOf, type Type, unqualified, withoutReference } from '../types/type.js';
import { isSatisfied } from './constraints.js';
import { Deduction } from './deduction.js';
import { bindInOrder, type Bindings, completeArguments, patternScope, typeArgument } from './template-arguments.js';

/** Reads the template's declaration with its parameters as `scope` has them. */
function declareIn(template: Template, scope: Scope, values: readonly TemplateArgument[]): FunctionEntity {
  if (template.declare) return Object.assign(template.declare(scope), { instanceOf: { template, arguments: values } });
  const { piece } = template;
  const { specifiers, declarators } = scope.unit.parser.declaration(piece, scope, true);
  const declared =
    declarators.length === 1
      ? resolveDeclarator(scope, resolveSpecifiers(scope, specifiers), declarators[0])
      : undefined;
  if (declared?.type.kind !== 'function') throw new SourceError(piece.nameAt, `'${template.name}' is no function`);
  const origin = { flags: 0, hasCLinkage: false, piece };
  const syntax = { ...describeDeclarator(specifiers, declarators[0], declared, origin), type: declared.type };
  const entity = createFunction(scope, template.scope, declaredName(scope, specifiers, declarators[0]), syntax);
  entity.instanceOf = { template, arguments: values };
  mergeDeclaration(scope, entity, syntax);
  return entity;
}

/** The function with its template parameters standing for themselves. */
export function patternOf(template: Template): FunctionEntity | undefined {
  if (template.pattern === undefined) {
    const { textScope, parameters, piece } = template;
    template.pattern = null;
    const entity = textScope.unit.probe(piece.nameAt, () =>
      declareIn(template, patternScope(textScope, parameters), []),
    );
    template.pattern = entity ? { arguments: [], function: entity } : null;
  }
  return template.pattern?.function;
}

/** Undefined if the declaration makes no sense with these arguments. */
export function instantiateFunction(template: Template, bindings: Bindings): FunctionEntity | undefined {
  const { textScope, piece, parameters, instances } = template;
  const keyOf = (values: readonly (TemplateArgument | undefined)[]): string =>
    values.map((value) => (value ? spellArguments([value]) : '')).join();
  const deducedKey = keyOf(parameters.map((parameter) => bindings.get(parameter)));
  if (!instances.has(deducedKey)) {
    // An instance that needs itself to be declared does not fit.
    instances.set(deducedKey, null);
    const instance = textScope.unit.probe(piece.nameAt, () => {
      textScope.unit.admitInstance(deducedKey, piece.nameAt);
      const { values, scope } = completeArguments(template, bindings, piece.nameAt);
      if (piece.constraint && !isSatisfied(scope, piece.constraint)) return undefined;
      const entity = instances.get(keyOf(values)) ?? declareIn(template, scope, values);
      instances.set(keyOf(values), entity);
      return entity;
    });
    instances.set(deducedKey, instance ?? null);
  }
  const known = instances.get(deducedKey);
  return known instanceof FunctionEntity ? known : undefined;
}

/** Gives `written` with what the arguments add to it. */
export function deduceFromCall(
  scope: Scope,
  { parameters, isVariadic }: FunctionType,
  given: readonly Expr[],
  written: Bindings,
): Bindings | undefined {
  // Written arguments are only the start of a pack, which the call may add to.
  const deduction = new Deduction(scope, new Map(written), new Set(written.keys()));
  for (const [index, parameter] of parameters.entries()) {
    if (parameter.kind === 'dependent' && parameter.expansion) {
      const { expansion } = parameter;
      const rest = index === parameters.length - 1 ? given.slice(index) : [];
      return deduction.expansion(rest, (value) => deduction.call(expansion, value)) ? deduction.bindings : undefined;
    }
    if (index < given.length && !deduction.call(parameter, given[index])) return undefined;
  }
  return given.length <= parameters.length || isVariadic ? deduction.bindings : undefined;
}

export function instanceForCall(
  template: Template,
  written: readonly TemplateArgument[],
  given: readonly Expr[],
): FunctionEntity | undefined {
  const pattern = patternOf(template);
  const start = bindInOrder(template.parameters, written);
  const isShort = pattern?.parameters.some(
    ({ defaultValue, isFromPack }, index) => index >= given.length && !defaultValue && !isFromPack,
  );
  const bindings =
    pattern && start && !isShort ? deduceFromCall(template.textScope, pattern.type, given, start) : undefined;
  return bindings && instantiateFunction(template, bindings);
}

/** The instance for which `part` of the function's type is `type`. */
export function instanceForType(
  template: Template,
  written: readonly TemplateArgument[],
  part: (type: FunctionType) => Type,
  type: Type,
): FunctionEntity | undefined {
  const pattern = patternOf(template);
  const start = bindInOrder(template.parameters, written);
  if (!pattern || !start) return undefined;
  const deduction = new Deduction(template.textScope, start, new Set(start.keys()));
  return deduction.type(part(pattern.type), type, true) ? instantiateFunction(template, deduction.bindings) : undefined;
}

function orderedTypes(template: Template, count: number): Type[] {
  const parameters = patternOf(template)?.type.parameters ?? [];
  return parameters.filter((type, index) => index < count || (type.kind === 'dependent' && type.expansion));
}

function covers(general: readonly Type[], special: readonly Type[], scope: Scope): boolean {
  const stripped = (type: Type): TemplateArgument =>
    type.kind === 'dependent' && type.expansion
      ? { kind: 'expansion', pattern: stripped(type.expansion) }
      : typeArgument(unqualified(withoutReference(type)));
  return new Deduction(scope).list(general.map(stripped), special.map(stripped), special.length > general.length);
}

/** Partial ordering, for a call with `count` arguments. */
export function isMoreSpecialised(first: Template, second: Template, count: number): boolean {
  const [own, other] = [orderedTypes(first, count), orderedTypes(second, count)];
  if (!covers(other, own, first.scope)) return false;
  if (!covers(own, other, first.scope)) return true;
  const strictness = (types: readonly Type[]): number =>
    types.reduce(
      (sum, type) => sum + (type.kind === 'reference' ? Number(!type.isRvalue) + qualifiersOf(type.target) : 0),
      -types.length,
    );
  const constraints = ({ piece, parameters }: Template): number =>
    (piece.constraint ? piece.constraint.end - piece.constraint.start : 0) +
    parameters.filter(({ form, prefix }) => form === 'type' && prefix).length;
  return (strictness(own) - strictness(other) || constraints(first) - constraints(second)) > 0;
}
