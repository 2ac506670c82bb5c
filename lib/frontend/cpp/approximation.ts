// Stands in for what cannot be resolved, so that the function around it is still analysed.
import { address, functionValue, reinterpret } from '../check/build.js';
import { makeCall } from '../check/calls.js';
import { objectOf, valueOf } from '../check/conversions.js';
import { FunctionEntity } from '../check/entities.js';
import type { Scope } from '../check/scope.js';
import type { Expr } from '../check/tree.js';
import { spell, spellParameters } from '../types/spelling.js';
import { type FunctionType, pointerTo, type Type, UNKNOWN } from '../types/type.js';

export interface Approximated {
  readonly name: string;
  readonly at: number;
  readonly operands: readonly Expr[];
  readonly result?: Type;
  /** The class or namespace that it is in. */
  readonly owner?: string;
  /** Whether the first operand is the object of a method. */
  readonly isMethod?: boolean;
  /** Whether a template was among the candidates. */
  readonly isTemplate?: boolean;
}

function passed(scope: Scope, operand: Expr): Expr[] {
  if (operand.kind === 'list') return operand.items.flatMap(({ value }) => passed(scope, value));
  if (operand.kind === 'overloads' || operand.type.kind === 'void') return [];
  // A value of unknown type may well hold an address, behind which the data lies.
  if (operand.type.kind === 'unknown') return [reinterpret(valueOf(scope, operand), pointerTo(operand.type))];
  return [operand.type.kind === 'record' ? address(objectOf(scope, operand)) : valueOf(scope, operand)];
}

function withoutTemplateArguments(name: string): string {
  const shorter = name.replace(/<[^<>]*>/g, '');
  return shorter === name ? name : withoutTemplateArguments(shorter);
}

/** A call of a function with no body, through which taint passes from the operands to the result. */
export function approximate(
  scope: Scope,
  { name, at, operands, result = UNKNOWN, owner, isMethod, isTemplate }: Approximated,
): Expr {
  const { unit } = scope;
  unit.failIfProbing(at, `nothing named '${name}' fits`);
  if (isTemplate) unit.addGap('template', at, name, 'no instance of the template fits this use');
  const values = operands.flatMap((operand) => passed(scope, operand));
  const parameters = values.slice(isMethod ? 1 : 0).map(({ type }) => type);
  const type: FunctionType = { kind: 'function', result, parameters, isVariadic: false, hasPrototype: true };
  const entity = new FunctionEntity(name, type, unit.global, at);
  entity.isApproximation = true;
  entity.role = isMethod ? 'method' : 'function';
  entity.scopeNames = owner ? withoutTemplateArguments(owner).split('::') : [];
  entity.symbol = `${owner ? `${owner}::` : ''}${name}${spellParameters(type, 'exact')} (approximated as ${spell(result, 'exact')})`;
  return makeCall(scope, address(functionValue(entity, at)), result, values, at);
}
