// Concepts and `requires`.
import { evaluateRange } from '../check/constants.js';
import { resolveFunction, resolveTypeRange } from '../check/declarators.js';
import { type Template, type TemplateArgument, Variable } from '../check/entities.js';
import { checkRange } from '../check/expressions.js';
import { lookUpName } from '../check/lookup.js';
import type { Scope } from '../check/scope.js';
import { readName } from '../parse/names.js';
import type { Range } from '../parse/token-list.js';
import { VOID } from '../types/type.js';
import { typeWithCategory } from './qualifiers.js';
import { bindInOrder, completeArguments, resolveTemplateArguments, typeArgument } from './template-arguments.js';

/** A constraint whose value we cannot work out counts as met; one that makes no sense does not. */
export function isSatisfied(scope: Scope, constraint: Range): boolean {
  const { list } = scope.unit;
  const { start, end } = constraint;
  for (const operator of ['||', '&&']) {
    let index = start;
    while (index < end && list.text(index) !== operator)
      index = list.after((list.text(index) === '<' && list.closingAngle(index, end)) || index);
    if (index >= end) continue;
    const first = isSatisfied(scope, { start, end: index });
    return first === (operator === '||') ? first : isSatisfied(scope, { start: index + 1, end });
  }
  return scope.unit.probe(start, () => evaluateRange(scope, constraint) !== 0n) ?? false;
}

export function conceptHolds(concept: Template, values: readonly TemplateArgument[], at: number): boolean {
  const { piece, textScope } = concept;
  const bindings = bindInOrder(concept.parameters, values);
  const scope = bindings && textScope.unit.probe(at, () => completeArguments(concept, bindings, at).scope);
  return scope !== undefined && isSatisfied(scope, { start: piece.nameAt + 2, end: piece.end });
}

/** For `Concept<Rest...>` written before or after something that supplies the first argument. */
export function satisfiesConcept(scope: Scope, range: Range, first: TemplateArgument): boolean {
  const { name } = readName(scope.unit.list, range.start, range.end, scope);
  const concept = lookUpName(scope, name)?.entity;
  if (concept?.kind !== 'template') return true;
  const rest = name.templateArguments
    ? resolveTemplateArguments(scope, name.templateArguments, concept.parameters.slice(1))
    : [];
  return conceptHolds(concept, [first, ...rest], range.start);
}

function meetsRequirement(scope: Scope, { start, end }: Range): boolean {
  const { list } = scope.unit;
  const first = list.text(start);
  if (first === 'requires') return isSatisfied(scope, { start: start + 1, end });
  if (first === 'typename') return resolveTypeRange(scope, { start, end }).kind !== 'dependent';
  const expr = checkRange(scope, first === '{' ? list.inside(start) : { start, end });
  const arrow = first === '{' ? list.find('->', start, end) : end;
  return arrow === end || satisfiesConcept(scope, { start: arrow + 1, end }, typeArgument(typeWithCategory(expr)));
}

export function requirementsHold(outer: Scope, parameters: Range | undefined, body: Range): boolean {
  const { unit } = outer;
  const holds = unit.probe(body.start, () => {
    const scope = outer.child();
    const declared = parameters && resolveFunction(outer, VOID, unit.parser.parameters(parameters, outer)).parameters;
    for (const { name, type, at } of declared ?? []) scope.define(name, new Variable(name, type, at));
    for (let start = body.start; start < body.end;) {
      const end = unit.list.find(';', start, body.end);
      if (!meetsRequirement(scope, { start, end })) return false;
      start = end + 1;
    }
    return true;
  });
  return holds ?? false;
}
