// Instances that a file provides for other files: `template class Box<int>;` and `template <> void put(int) {...}`.
import { resolveDeclarator, resolveSpecifiers } from '../check/declarators.js';
import type { FunctionEntity } from '../check/entities.js';
import { lookUpName } from '../check/lookup.js';
import type { Deferred, Scope } from '../check/scope.js';
import type { Range } from '../parse/token-list.js';
import { sameParameters } from '../types/equality.js';
import type { RecordInfo } from '../types/record.js';
import { instanceForType } from './function-templates.js';
import { resolveTemplateArguments } from './template-arguments.js';

function methodsOf(record: RecordInfo): FunctionEntity[] {
  return record.complete().members.flatMap(({ piece }) => {
    const entity = piece.isFunction ? record.scope.own(piece.names[0]) : undefined;
    return entity?.kind === 'functions'
      ? entity.functions.filter(({ owner, special }) => owner === record && !special)
      : [];
  });
}

function instancesNamed(scope: Scope, range: Range): FunctionEntity[] {
  const { specifiers, declarators } = scope.unit.parser.declaration(range, scope, true);
  const base = resolveSpecifiers(scope, specifiers);
  const name = declarators.at(0)?.name;
  if (!name) return base.kind === 'record' ? methodsOf(base.record) : [];
  const found = lookUpName(scope, name);
  if (found?.entity.kind !== 'functions') return [];
  const { type } = resolveDeclarator(found.scope.record ? found.scope : scope, base, declarators[0]);
  if (type.kind !== 'function') return [];
  const written = name.templateArguments ? resolveTemplateArguments(scope, name.templateArguments, []) : [];
  const templates = found.entity.templates.filter(({ parameters }) => parameters.length > 0);
  const instances = templates.flatMap((template) => instanceForType(template, written, (whole) => whole, type) ?? []);
  return [...instances, ...found.entity.functions].filter((entity) => sameParameters(entity.type, type)).slice(0, 1);
}

export function provideInstances({ piece, scope }: Deferred): void {
  const isSpecialisation = piece.body && piece.templateHeads?.every(({ start, end }) => start === end);
  if (piece.kind !== 'instantiation' && !isSpecialisation) return;
  const { unit } = scope;
  const range = isSpecialisation ? piece : { start: piece.start + 1, end: piece.end };
  unit.roots.push(...(unit.probe(piece.start, () => instancesNamed(scope, range)) ?? []));
}
