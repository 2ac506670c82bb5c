// Function definitions from before prototypes: `f(a, b) char *b; { ... }`.
import type * as Ast from '../parse/ast.js';
import type { Piece } from '../parse/piece.js';
import type { Type } from '../types/type.js';
import { type Declared, resolveDeclarator, resolveParameter, resolveSpecifiers } from './declarators.js';
import type { ParameterInfo } from './entities.js';
import type { Scope } from './scope.js';

function parameterName(
  scope: Scope,
  { specifiers: { type }, range }: Ast.TypedName,
  piece: Piece,
): Ast.Name | undefined {
  if (type.kind !== 'named' || range.end > range.start + 1) return undefined;
  return piece.oldStyle || scope.classify(type.name) !== 'type' ? type.name : undefined;
}

/** Undefined unless the piece is such a definition. */
export function resolveOldStyleDefinition(
  scope: Scope,
  declaration: Ast.Declaration,
  piece: Piece,
): Declared | undefined {
  const { list, parser, types } = scope.unit;
  const declarator = piece.body ? declaration.declarators.at(0) : undefined;
  const step = declarator?.steps.at(-1);
  if (!declarator || step?.kind !== 'function' || step.parameters.length === 0) return undefined;
  const names = step.parameters.flatMap((parameter) => parameterName(scope, parameter, piece) ?? []);
  if (names.length < step.parameters.length) return undefined;

  const declared = new Map<string, ParameterInfo>();
  const { start, end } = piece.oldStyle ?? { start: 0, end: 0 };
  for (let index = start; index < end; index = list.find(';', index, end) + 1) {
    const range = { start: index, end: list.find(';', index, end) };
    const { specifiers, declarators } = parser.declaration(range, scope, false);
    for (const each of declarators)
      declared.set(each.name?.text ?? '', resolveParameter(scope, { specifiers, declarator: each, range }));
  }
  const parameters = names.map(
    ({ text: name, at }) => declared.get(name) ?? { name, at, type: types.int, attributes: [] },
  );
  // Callers pass them promoted.
  const passed = (type: Type): Type =>
    type.kind === 'integer' ? types.promote(type) : type.kind === 'float' ? types.common(type, types.double) : type;
  const base = resolveSpecifiers(scope, declaration.specifiers);
  const { type: result } = resolveDeclarator(scope, base, { ...declarator, steps: declarator.steps.slice(0, -1) });
  return {
    type: {
      kind: 'function',
      result,
      parameters: parameters.map(({ type }) => passed(type)),
      isVariadic: false,
      hasPrototype: false,
    },
    parameters,
  };
}
