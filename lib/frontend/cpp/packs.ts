// Expands parameter packs by reading the pattern once for each element.
import { integer, sequence } from '../check/build.js';
import { resolveParameter } from '../check/declarators.js';
import type { Entity, Pack, ParameterInfo } from '../check/entities.js';
import { checkExpression, checkRange } from '../check/expressions.js';
import { lookUp } from '../check/lookup.js';
import { assignment, binaryOperation } from '../check/operators.js';
import type { Scope } from '../check/scope.js';
import type { Expr } from '../check/tree.js';
import type * as Ast from '../parse/ast.js';
import { SourceError } from '../parse/source-error.js';
import type { Range } from '../parse/token-list.js';

/** The name by which the token at this index is looked up, unless it names a member of something. */
export function nameUsedAt({ unit: { list } }: Scope, index: number): string | undefined {
  if (list.text(index) === 'auto') return `auto ${index}`;
  return list.isName(index) && !['.', '->', '::'].includes(list.text(index - 1)) ? list.text(index) : undefined;
}

/** The pack, even where an enclosing expansion has bound its name to one element. */
export function packNamed(scope: Scope, name: string): Entity | undefined {
  const found = lookUp(scope, name);
  const entity = found?.scope.names?.get(`${name}...`) ?? found?.entity;
  if (entity?.kind === 'pack' || (entity?.kind === 'parameter' && entity.isPack)) return entity;
  return entity?.kind === 'type' && entity.type.kind === 'dependent' && entity.type.parameter?.isPack
    ? entity
    : undefined;
}

/** The packs that a pattern mentions, apart from those that it expands itself. */
function packsIn(scope: Scope, { start, end }: Range): Map<string, Entity> {
  const { list } = scope.unit;
  const found: [string, Entity][] = [];
  const itemStarts = [0];
  for (let index = start; index < end; index++) {
    const text = list.text(index);
    if (text === 'sizeof' && list.text(index + 1) === '...') index = list.after(index + 2) - 1;
    else if (['(', '[', '{'].includes(text) || (text === '<' && list.isName(index - 1))) itemStarts.push(found.length);
    else if ([')', ']', '}', '>'].includes(text) && itemStarts.length > 1) itemStarts.pop();
    else if (text === ',') itemStarts[itemStarts.length - 1] = found.length;
    else if (text === '...' && itemStarts.length > 1) found.length = itemStarts[itemStarts.length - 1];
    else {
      const name = nameUsedAt(scope, index);
      const pack = name === undefined ? undefined : packNamed(scope, name);
      if (name !== undefined && pack) found.push([name, pack]);
    }
  }
  return new Map(found);
}

/** One scope for each element; `dependent` if the elements are not known yet; undefined if no pack is mentioned. */
export function expansionScopes(scope: Scope, pattern: Range): Scope[] | 'dependent' | undefined {
  const found = [...packsIn(scope, pattern)];
  const packs = found.filter((entry): entry is [string, Pack] => entry[1].kind === 'pack');
  if (found.length === 0) return undefined;
  if (packs.length < found.length) return 'dependent';
  return Array.from({ length: Math.min(...packs.map(([, pack]) => pack.elements.length)) }, (_, index) => {
    const inner = scope.child('template');
    for (const [name, pack] of packs) {
      inner.define(name, pack.elements[index]);
      inner.define(`${name}...`, pack);
    }
    return inner;
  });
}

/** Calls `read` for a list item, or for each element if it ends in `...`. */
export function expandItem<Result>(scope: Scope, item: Range, read: (scope: Scope, range: Range) => Result): Result[] {
  if (scope.unit.list.text(item.end - 1) !== '...') return [read(scope, item)];
  const pattern = { start: item.start, end: item.end - 1 };
  return knownScopes(scope, pattern).map((inner) => read(inner, pattern));
}

function knownScopes(scope: Scope, pattern: Range): Scope[] {
  const scopes = expansionScopes(scope, pattern);
  if (!Array.isArray(scopes)) throw new SourceError(pattern.start, 'there is no pack to expand');
  return scopes;
}

export function expandExpression(scope: Scope, { range }: Ast.ExpressionOf<'expansion'>): Expr[] {
  // Read again, since what a name in the pattern is may differ between the elements.
  return knownScopes(scope, range).map((inner) => checkExpression(inner, scope.unit.parser.expression(range, inner)));
}

/** Undefined if the dots are those of a C variadic function. */
export function expandParameter(scope: Scope, syntax: Ast.TypedName): ParameterInfo[] | undefined {
  const { start, end } = syntax.range;
  const scopes = expansionScopes(scope, { start, end: syntax.declarator.name?.at ?? end });
  if (scopes !== 'dependent') return scopes?.map((inner) => ({ ...resolveParameter(inner, syntax), isFromPack: true }));
  const parameter = resolveParameter(scope, syntax);
  return [{ ...parameter, type: { kind: 'dependent', expansion: parameter.type }, isFromPack: true }];
}

export function checkFold(scope: Scope, { operator, left, right, at }: Ast.ExpressionOf<'fold'>): Expr {
  const isRightFold = left !== undefined && (!right || expansionScopes(scope, left) !== undefined);
  const [pattern, initial] = isRightFold ? [left, right] : [right, left];
  const operands = pattern ? knownScopes(scope, pattern).map((inner) => checkRange(inner, pattern)) : [];
  if (initial) operands.splice(isRightFold ? operands.length : 0, 0, checkRange(scope, initial));
  if (operands.length === 0)
    return operator === ',' ? sequence() : integer(Number(operator === '&&'), scope.unit.types.bool, at);
  const apply = /^([-+*/%&|^]|<<|>>)?=$/.test(operator) ? assignment : binaryOperation;
  if (isRightFold) return operands.reduceRight((result, operand) => apply(scope, operator, operand, result, at));
  return operands.reduce((result, operand) => apply(scope, operator, result, operand, at));
}
