// Structured bindings.
import { fieldValue, integer, variableValue } from '../check/build.js';
import { Variable } from '../check/entities.js';
import { lookUpMember } from '../check/lookup.js';
import { unknownField } from '../check/members.js';
import { subscript } from '../check/operators.js';
import type { Scope } from '../check/scope.js';
import type { Expr, Stmt } from '../check/tree.js';
import { initialiseVariable, localStatements } from '../check/variables.js';
import type { Name } from '../parse/ast.js';
import type { RecordInfo } from '../types/record.js';
import { referenceTo } from '../types/type.js';
import { NO_OVERLOADS, withAssociated } from './argument-lookup.js';
import { callOverloads } from './calls.js';
import { upcast } from './member-access.js';
import { AUTO } from './qualifiers.js';
import { standardType } from './standard-names.js';
import { typeArgument } from './template-arguments.js';

/** A pair is one too, but its members are simpler to reach. */
function isTupleLike(scope: Scope, record: RecordInfo): boolean {
  const size = scope.unit.probe(record.at, () =>
    standardType(scope, 'tuple_size', [typeArgument(record.type)], record.at),
  );
  return record.name !== 'pair' && size?.kind === 'record' && lookUpMember(size.record, 'value') !== undefined;
}

function classWithFields(record: RecordInfo): RecordInfo | undefined {
  return record.complete().fields.length > 0
    ? record
    : record.bases.map((base) => classWithFields(base.record)).find((found) => found);
}

function callGet(scope: Scope, object: Expr, record: RecordInfo, index: Expr): Expr {
  const { at } = index;
  const callee = { name: { text: 'get', at }, templateArguments: [{ kind: 'constant', value: index } as const], at };
  const member = lookUpMember(record, 'get');
  if (member?.kind === 'functions') return callOverloads(scope, { ...callee, overloads: member, object }, []);
  return callOverloads(scope, { ...callee, overloads: withAssociated(NO_OVERLOADS, 'get', [object]) }, [object]);
}

export function declareBindings(scope: Scope, whole: Variable, names: readonly Name[]): Stmt[] {
  const object = variableValue(whole);
  const record = object.type.kind === 'record' ? object.type.record : undefined;
  const usesGet = record && isTupleLike(scope, record);
  const owner = record && classWithFields(record);
  return names.flatMap(({ text, at }, position) => {
    const index = integer(position, scope.unit.types.size, at);
    if (usesGet) {
      const variable = new Variable(text, referenceTo(AUTO, true), at);
      initialiseVariable(scope, variable, { isDirect: false, values: [callGet(scope, object, record, index)] });
      scope.define(text, variable);
      return localStatements(scope, variable);
    }
    const field = owner?.fields.at(position) ?? unknownField(scope, object.type, `#${position}`);
    const value =
      object.type.kind === 'array'
        ? subscript(scope, object, index, at)
        : fieldValue(owner ? upcast(scope, object, owner) : object, field, at);
    scope.define(text, { kind: 'binding', value });
    return [];
  });
}
