import type * as Ast from '../parse/ast.js';
import { findAttribute } from '../parse/attributes.js';
import type { Range } from '../parse/token-list.js';
import { placeName } from '../types/spelling.js';
import type { TargetTypes } from '../types/target-types.js';
import { type Enumeration, type IntegerType, type Type, unqualified } from '../types/type.js';
import { integer } from './build.js';
import { evaluateRange } from './constants.js';
import { resolveTypeRange } from './declarators.js';
import { lookUpName, lookUpTag } from './lookup.js';
import { hashName } from './members.js';
import type { Scope } from './scope.js';

function holdsAll(types: TargetTypes, type: Type, values: Iterable<bigint>): boolean {
  for (const value of values) if (types.wrap(value, type) !== value) return false;
  return true;
}

/** As gcc chooses it: unsigned unless a value is negative, and no smaller than `int` unless packed. */
function underlyingType(types: TargetTypes, values: readonly bigint[], isPacked: boolean): IntegerType {
  const isSigned = values.some((value) => value < 0n);
  for (let rank = isPacked ? 1 : 3; rank < 5; rank++) {
    const type = types.integerOfRank(rank, isSigned);
    if (holdsAll(types, type, values)) return type;
  }
  return types.integerOfRank(5, isSigned);
}

/** Declares each enumerator as it is read, since the next may use it. */
function readEnumerators(scope: Scope, body: Range, fixed?: Type): Map<string, { value: bigint; at: number }> {
  const { list, types } = scope.unit;
  const values = new Map<string, { value: bigint; at: number }>();
  let value = 0n;
  for (const { start, end } of list.split(body)) {
    const name = list.text(start);
    const equals = list.find('=', start, end);
    // One whose value we cannot know still differs from the others.
    if (equals < end) value = evaluateRange(scope, { start: equals + 1, end }) ?? BigInt(hashName(name) >>> 2);
    const type = fixed ?? (holdsAll(types, types.int, [value]) ? types.int : underlyingType(types, [value], false));
    scope.define(name, { kind: 'constant', value: integer(value, type, start) });
    values.set(name, { value: value++, at: start });
  }
  return values;
}

export function resolveEnum(scope: Scope, syntax: Ast.EnumSyntax): Type {
  const { types, isCpp } = scope.unit;
  const { name, body, at } = syntax;
  const { home } = scope;
  const earlier =
    name &&
    (name.qualifiers
      ? lookUpName(scope, name)?.entity
      : body
        ? home.tags?.get(name.text)
        : lookUpTag(scope, name.text));
  const known = earlier?.kind === 'type' && earlier.type.kind === 'integer' ? earlier.type : undefined;
  if (known && !body) return known;

  const base = syntax.base ? unqualified(resolveTypeRange(scope, syntax.base)) : undefined;
  const fixed = base?.kind === 'integer' ? base : syntax.isScoped ? types.int : undefined;
  const enumeration: Enumeration = known?.enumeration ?? {
    name: name?.text ?? placeName(scope, 'enum', at),
    isScoped: syntax.isScoped,
    fitsInt: false,
    scope: scope.child('enum'),
  };
  const enumerators = body ? [...readEnumerators(enumeration.scope, body, fixed)] : [];
  const values = enumerators.map(([, { value }]) => value);
  const underlying = fixed ?? underlyingType(types, values, !!findAttribute(syntax.attributes, 'packed'));
  const type: Type = { ...underlying, alias: undefined, enumeration };
  enumeration.fitsInt = !fixed && holdsAll(types, types.int, values);
  if (name && !name.qualifiers) home.defineTag(name.text, { kind: 'type', type, at: known ? undefined : name.at });
  for (const [enumerator, { value, at: nameAt }] of enumerators) {
    const constant = integer(value, isCpp || !enumeration.fitsInt ? type : types.int, nameAt);
    constant.written = 'DeclRefExpr';
    enumeration.scope.define(enumerator, { kind: 'constant', value: constant });
    if (!syntax.isScoped) home.define(enumerator, { kind: 'constant', value: constant });
  }
  return type;
}
