import { address, deref, integer, storageOf, unknown } from '../check/build.js';
import { valueOf } from '../check/conversions.js';
import { resolveTypeRange } from '../check/declarators.js';
import { Variable } from '../check/entities.js';
import { checkRange } from '../check/expressions.js';
import { stringOf } from '../check/literals.js';
import type { Scope } from '../check/scope.js';
import { typeOfOperand } from '../check/special-forms.js';
import type { Expr } from '../check/tree.js';
import type * as Ast from '../parse/ast.js';
import { Flag } from '../parse/keywords.js';
import { SourceError } from '../parse/source-error.js';
import type { Range } from '../parse/token-list.js';
import { spell } from '../types/spelling.js';
import { pointerTo, qualified, unqualified, withoutReference } from '../types/type.js';
import { checkCast } from './casts.js';
import { requirementsHold } from './constraints.js';
import { expandItem, packNamed } from './packs.js';
import { standardType } from './standard-names.js';
import { typeTrait } from './type-traits.js';

/** One object for each type. Which one a polymorphic object has is not known. */
function checkTypeid(scope: Scope, range: Range, at: number): Expr {
  const { unit } = scope;
  const info = qualified(standardType(scope, 'type_info', [], at), Flag.Const);
  const type = unqualified(withoutReference(typeOfOperand(scope, range)));
  if (type.kind === 'record' && type.record.complete().isPolymorphic && !unit.parser.isType(range, scope))
    return deref(unknown(pointerTo(info), at));
  const name = spell(type, 'exact');
  const variable = new Variable(`typeid(${name})`, info, at);
  const isModel = info.kind === 'record' && info.record.complete().fields.length === 1 && !info.record.isPolymorphic;
  const elements = isModel ? [valueOf(scope, stringOf(unit, name, at))] : [];
  Object.assign(variable, { symbol: variable.name, linkage: 'inline', isDefined: true });
  variable.value = { kind: 'aggregate', type: info, category: 'value', at, elements };
  return deref(address(storageOf(variable, at)));
}

export function checkCppSpecialForm(scope: Scope, { keyword, range, type, at }: Ast.ExpressionOf<'special'>): Expr {
  const { list, types } = scope.unit;
  if (keyword === 'requires') return integer(Number(requirementsHold(scope, type, range)), types.bool, at);
  if (type) return checkCast(scope, keyword, checkRange(scope, range), resolveTypeRange(scope, type), at);
  if (keyword === 'typeid') return checkTypeid(scope, range, at);
  if (keyword === 'noexcept') return integer(Number(checkRange(scope, range).kind !== 'throw'), types.bool, at);
  if (keyword === 'sizeof...') {
    const pack = packNamed(scope, list.text(range.start));
    if (pack?.kind !== 'pack') throw new SourceError(at, 'the operand is no pack');
    return integer(pack.elements.length, types.size, at);
  }
  const holds = typeTrait(
    scope,
    keyword,
    list.split(range).flatMap((item) => expandItem(scope, item, resolveTypeRange)),
    at,
  );
  return holds === undefined ? unknown(types.bool, at) : integer(Number(holds), types.bool, at);
}
