import { isDeduced } from '../cpp/deduction.js';
import { objectPointerType } from '../cpp/function-declarations.js';
import { capturedThis } from '../cpp/lambdas.js';
import { findDefinition } from '../cpp/out-of-line.js';
import { constructorPrologue, destructorPrologue } from '../cpp/special-members.js';
import { checkFunctionTryBlock } from '../cpp/statements.js';
import { hasVariableSize, type Type, VOID } from '../types/type.js';
import { convertScalar } from './arithmetic.js';
import { integer, load, storageOf, variableValue } from './build.js';
import { resolveParameter } from './declarators.js';
import { type Definition, type FunctionEntity, Variable } from './entities.js';
import { FunctionContext, type Scope } from './scope.js';
import { checkBlockItems } from './statements.js';
import type { CheckedBody, Stmt } from './tree.js';

function hasUnknownLength(type: Type): boolean {
  if (type.kind === 'pointer') return hasUnknownLength(type.target);
  return (
    type.kind === 'array' && (type.hasUnknownLength === true || hasVariableSize(type) || hasUnknownLength(type.element))
  );
}

function declareParameters(scope: Scope, entity: FunctionEntity, definition: Definition, prologue: Stmt[]): Variable[] {
  const { types } = scope.unit;
  const packs = new Map(definition.packs?.map((name) => [name, [] as Variable[]]));
  for (const [name, elements] of packs) scope.define(name, { kind: 'pack', elements });
  return definition.parameters.map(({ name, at, type: declared, syntax, isFromPack }, index) => {
    // In `int rows[n][m]`, the lengths are only known now that the earlier parameters are.
    const type =
      syntax && !scope.unit.isCpp && hasUnknownLength(declared) ? resolveParameter(scope, syntax).type : declared;
    prologue.push(...(scope.function?.lengths.splice(0) ?? []));
    const variable = new Variable(name, type, at);
    if (isFromPack) packs.get(name)?.push(variable);
    else if (name !== '') scope.define(name, variable);

    const passed = entity.type.parameters[index] as Type | undefined;
    if (scope.unit.isCpp || !passed || types.scalarOf(passed) === types.scalarOf(type)) return variable;
    const arriving = new Variable(name, passed, at);
    prologue.push({ kind: 'declare', at, variable, value: convertScalar(types, load(storageOf(arriving)), type) });
    return arriving;
  });
}

function checkBody(entity: FunctionEntity, definition: Definition): CheckedBody {
  const { at, text } = definition;
  const scope = definition.scope.child();
  const context = (scope.function = new FunctionContext(entity));
  const block = {
    kind: 'block' as const,
    at: text?.body ? text.body.start - 1 : at,
    body: [] as Stmt[],
    end: text?.body?.end ?? at,
  };
  context.blocks.push(block);
  const parameters = declareParameters(scope, entity, definition, block.body);
  const values = parameters.map((parameter) => variableValue(parameter));
  if (entity.role !== 'function') {
    parameters.unshift(new Variable('this', objectPointerType(entity), at));
    context.self = load(storageOf(parameters[0]));
    context.thisValue = entity.owner?.isClosure ? capturedThis(context.self, entity.owner) : context.self;
  }

  if (definition.synthesise) block.body.push(...definition.synthesise(scope, values));
  else {
    if (entity.role === 'constructor') block.body.push(...constructorPrologue(scope, at, text?.initialisers));
    if (entity.role === 'destructor') block.body.push(...destructorPrologue(scope, block.end));
    if (text?.tryBlock) block.body.push(checkFunctionTryBlock(scope, text.tryBlock));
    else if (text?.body) checkBlockItems(scope, text.body, block.body);
  }
  if (isDeduced(entity.type.result)) entity.type = { ...entity.type, result: VOID };
  if (entity.symbol === 'main' && entity.type.result.kind === 'integer') {
    block.body.push({ kind: 'return', at: block.end, value: integer(0, entity.type.result, block.end) });
  }
  return { parameters, block, addressedLabels: context.addressedLabels, suppressed: context.suppressed };
}

/** Undefined if the function has no body here, or one that cannot be understood, which is then recorded as a gap. */
export function bodyOf(entity: FunctionEntity): CheckedBody | undefined {
  if (entity.body !== undefined) return entity.body ?? undefined;
  const { unit } = entity.scope;
  if (unit.isCpp) findDefinition(entity);
  const { definition } = entity;
  if (!definition) return undefined;
  entity.body = null;
  const { generation } = unit;
  unit.generation = entity.instanceOf || entity.owner?.instanceOf ? entity.generation : 0;
  try {
    entity.body = unit.withProbing(false, definition.at, () => checkBody(entity, definition));
  } catch (error) {
    unit.addFailure('unparsed', definition.at, entity.plainName, error);
  }
  unit.generation = generation;
  return entity.body ?? undefined;
}
