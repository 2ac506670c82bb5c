// Functions that only pass their arguments on to another.
import { address, functionValue, load, statement } from '../check/build.js';
import { makeCall } from '../check/calls.js';
import { convert } from '../check/conversions.js';
import { FunctionEntity } from '../check/entities.js';
import type { Scope } from '../check/scope.js';
import type { Expr } from '../check/tree.js';
import { storedType } from '../types/type.js';

/** The parameters of the function that is being made, as arguments for one of the same type. */
export function forwardedArguments(scope: Scope, { type }: FunctionEntity, parameters: readonly Expr[]): Expr[] {
  return parameters.map((parameter, index) => {
    const declared = type.parameters[index];
    if (declared.kind === 'reference') return address(parameter);
    return declared.kind === 'record'
      ? convert(scope, { ...parameter, category: 'xvalue' }, declared)
      : load(parameter);
  });
}

/** A function like `target`, with no body yet. Says whether it is new. */
export function functionLike(target: FunctionEntity, symbol: string, home = target.scope): [FunctionEntity, boolean] {
  const { supplied } = home.unit;
  const known = supplied.get(symbol);
  if (known instanceof FunctionEntity) return [known, false];
  const entity = new FunctionEntity(target.name, target.type, home, target.at);
  Object.assign(entity, { symbol, role: target.role, owner: home.record, parameters: target.parameters });
  entity.linkage = target.linkage === 'internal' ? 'internal' : 'inline';
  supplied.set(symbol, entity);
  return [entity, true];
}

/** Calls `target` on the object that `objectFor` gives. */
export function forwardingFunction(
  target: FunctionEntity,
  symbol: string,
  objectFor: (scope: Scope) => Expr,
  isVirtual = false,
): FunctionEntity {
  const [entity, isNew] = functionLike(target, symbol);
  if (!isNew) return entity;
  const { at, parameters, type } = target;
  entity.definition = {
    at,
    scope: target.scope,
    parameters,
    synthesise: (scope, values) => {
      const given = [objectFor(scope), ...forwardedArguments(scope, target, values)];
      const value = makeCall(scope, address(functionValue(target, at)), storedType(type.result), given, at, isVirtual);
      return [type.result.kind === 'void' ? statement(value) : { kind: 'return', at, value }];
    },
  };
  return entity;
}
