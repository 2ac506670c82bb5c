// Deduces the arguments of a class template from an initialiser, as in `std::pair p(1, 2)`.
import { resolveDeclarator, resolveSpecifiers } from '../check/declarators.js';
import type { Template } from '../check/entities.js';
import type { Scope } from '../check/scope.js';
import type { Expr } from '../check/tree.js';
import { CONSTRUCTOR } from '../parse/ast.js';
import { outline } from '../parse/outline.js';
import type { Piece } from '../parse/piece.js';
import { decayed, type FunctionType, type Type, unqualified } from '../types/type.js';
import { deduceFromCall } from './function-templates.js';
import {
  completeArguments,
  flatten,
  patternScope,
  readTemplateParameters,
  typeArgument,
} from './template-arguments.js';
import { instantiateType } from './templates.js';

function signatureOf(scope: Scope, piece: Piece): FunctionType | undefined {
  const { specifiers, declarators } = scope.unit.parser.declaration(piece, scope, true);
  const { type } = resolveDeclarator(scope, resolveSpecifiers(scope, specifiers), declarators[0]);
  return type.kind === 'function' ? type : undefined;
}

function fromGuide(guide: Template, values: readonly Expr[], at: number): Type | undefined {
  const signature = signatureOf(patternScope(guide.textScope, guide.parameters), guide.piece);
  const bindings = signature && deduceFromCall(guide.textScope, signature, values, new Map());
  if (bindings?.size === 0 && guide.parameters.length > 0) return undefined;
  return bindings && signatureOf(completeArguments(guide, bindings, at).scope, guide.piece)?.result;
}

function fromConstructor(template: Template, piece: Piece, values: readonly Expr[], at: number): Type | undefined {
  const { textScope, parameters } = template;
  const own = piece.templateHeads ? readTemplateParameters(textScope, piece.templateHeads[0]) : [];
  const signature = signatureOf(patternScope(textScope, [...parameters, ...own]), piece);
  const bindings = signature && deduceFromCall(textScope, signature, values, new Map());
  if (!bindings || (values.length > 0 && !parameters.some((parameter) => bindings.has(parameter)))) return undefined;
  return instantiateType(textScope, template, flatten(completeArguments(template, bindings, at).values), at);
}

export function deduceClassArguments(scope: Scope, template: Template, given: readonly Expr[], at: number): Type {
  const { unit } = scope;
  const first = given.at(0);
  const elements = given.length === 1 && first?.kind === 'list' ? first.items.map(({ value }) => value) : given;
  const only = elements.length === 1 ? elements[0].type : undefined;
  if (only?.kind === 'record' && only.record.instanceOf?.template === template) return unqualified(only);

  const { tagBody } = template.piece;
  const members = tagBody ? outline(unit.list, tagBody, { name: template.name, isPublic: true }) : [];
  const constructors = members.filter(({ names }) => names[0] === CONSTRUCTOR);
  for (const values of elements === given ? [given] : [given, elements]) {
    const attempts = [
      ...template.guides.map((guide) => () => fromGuide(guide, values, at)),
      ...constructors.map((piece) => () => fromConstructor(template, piece, values, at)),
    ];
    for (const attempt of attempts) {
      const type = unit.probe(at, attempt);
      if (type?.kind === 'record') return type;
    }
  }
  // As for an aggregate whose members have the parameters' types, in order.
  const count = template.parameters.some(({ isPack }) => isPack) ? undefined : template.parameters.length;
  return instantiateType(
    scope,
    template,
    elements.slice(0, count).map(({ type }) => typeArgument(decayed(type))),
    at,
  );
}
