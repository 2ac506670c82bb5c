// A lambda is a class whose members are its captures, with the body as `operator()`.
import { address, deref, fieldStorage, functionValue, load, unknown } from '../check/build.js';
import { valueOf } from '../check/conversions.js';
import { resolveFunction } from '../check/declarators.js';
import { type Entity, FunctionEntity, type Member } from '../check/entities.js';
import { checkRange } from '../check/expressions.js';
import { bodyOf } from '../check/function-body.js';
import { overloadsIn } from '../check/functions.js';
import { lookUp } from '../check/lookup.js';
import { createRecord } from '../check/records.js';
import type { Scope } from '../check/scope.js';
import type { Expr } from '../check/tree.js';
import { valueFrom } from '../check/variables.js';
import type * as Ast from '../parse/ast.js';
import { Flag } from '../parse/keywords.js';
import { Piece } from '../parse/piece.js';
import type { Range } from '../parse/token-list.js';
import { layOut } from '../types/layout.js';
import { Field, type RecordInfo } from '../types/record.js';
import { placeName } from '../types/spelling.js';
import { referenceTo, type Type } from '../types/type.js';
import { resultTypeOf } from './calls.js';
import { deduceVariableType, isDeduced } from './deduction.js';
import { forwardingFunction } from './forwarding.js';
import { objectPointerType } from './function-declarations.js';
import { entityValue, thisValue } from './member-access.js';
import { nameUsedAt } from './packs.js';
import { AUTO } from './qualifiers.js';
import { checkArgumentsAt, copyOf } from './special-members.js';
import { inventedParameters, readTemplateParameters } from './template-arguments.js';
import { createTemplate } from './templates.js';

const CALL = 'operator()';

class Captures {
  readonly values: Expr[] = [];

  constructor(
    private readonly scope: Scope,
    private readonly closure: RecordInfo,
  ) {}

  private addField(name: string, type: Type, value: Expr): Member {
    const field = new Field(name, type, this.closure, value.at);
    this.closure.fields.push(field);
    this.values.push(value);
    return { kind: 'member', path: [field] };
  }

  private has(name: string): boolean {
    return this.closure.scope.names?.has(name) ?? false;
  }

  private capture(name: string, entity: Entity, home: Scope, byReference: boolean, at: number): Entity {
    const { scope } = this;
    if (entity.kind === 'pack') {
      return {
        kind: 'pack',
        elements: entity.elements.map((element, index) =>
          this.capture(`${name}#${index}`, element, home, byReference, at),
        ),
      };
    }
    const object = entityValue(scope, entity, { text: name, at }, home);
    const constant = object.kind === 'variable' && object.type.kind === 'integer' ? valueOf(scope, object) : undefined;
    if (constant?.kind === 'integer') return { kind: 'constant', value: constant };
    if (byReference || object.type.kind === 'function')
      return this.addField(name, referenceTo(object.type), address(object));
    const copy = copyOf(scope, object);
    return this.addField(name, copy.type, copy);
  }

  addThis(at: number, byCopy = false): void {
    const { scope, closure } = this;
    if (this.has('this') || !scope.function?.thisValue) return;
    const value = byCopy ? copyOf(scope, deref(thisValue(scope, at))) : thisValue(scope, at);
    closure.scope.define('this', this.addField('this', value.type, value));
  }

  /** Captures whatever the name needs: a local, or `this` for a member. */
  addName(name: string, byReference: boolean, at: number): void {
    const found = this.has(name) ? undefined : lookUp(this.scope, name);
    if (!found) return;
    const { entity, scope: home } = found;
    const sample = entity.kind === 'pack' ? entity.elements.at(0) : entity;
    const isLocal =
      sample?.kind === 'variable' ? sample.symbol === '' && !isDeduced(sample.type) : sample?.kind === 'binding';
    const isCaptured = sample?.kind === 'member' && sample.path[0].owner.isClosure;
    if (isLocal || isCaptured) this.closure.scope.define(name, this.capture(name, entity, home, byReference, at));
    else if (home.record && (entity.kind === 'member' || entity.kind === 'functions')) this.addThis(at);
  }

  /** One item between the brackets, other than a default. */
  addWritten({ start, end }: Range): void {
    const { scope } = this;
    const { list } = scope.unit;
    if (list.text(end - 1) === 'this' && end <= start + 2) return this.addThis(start, end > start + 1);
    const byReference = list.text(start) === '&';
    const at = start + Number(byReference);
    const name = list.text(at);
    if (at + 1 === end || list.text(at + 1) === '...') return this.addName(name, byReference, at);
    const given =
      list.text(at + 1) === '='
        ? { isDirect: false, values: [checkRange(scope, { start: at + 2, end })] }
        : checkArgumentsAt(scope, at + 1);
    const type = deduceVariableType(scope, byReference ? referenceTo(AUTO) : AUTO, given.values, at);
    this.closure.scope.define(name, this.addField(name, type, valueFrom(scope, type, given, at) ?? unknown(type, at)));
  }

  /** A default captures every local that the body names. One that the body declares anew is captured in vain. */
  addMentioned({ body, parameters }: Ast.ExpressionOf<'lambda'>, byReference: boolean): void {
    const { list } = this.scope.unit;
    const own = new Set(parameters && list.split(parameters).map(({ end }) => list.text(end - 1)));
    for (let index = body.start; index < body.end; index++) {
      const name = nameUsedAt(this.scope, index);
      if (list.text(index) === 'this') this.addThis(index);
      else if (name !== undefined && !own.has(name)) this.addName(name, byReference, index);
    }
  }
}

function declareCallOperator(
  scope: Scope,
  closure: RecordInfo,
  { parameters: range, suffix, body, at }: Ast.ExpressionOf<'lambda'>,
): FunctionEntity {
  const step = range
    ? scope.unit.parser.parameters(range, scope)
    : { kind: 'function' as const, parameters: [], isVariadic: false };
  const flags = suffix.flags & Flag.Mutable ? 0 : Flag.Const;
  const { type, parameters = [], packs } = resolveFunction(scope, AUTO, { ...step, suffix: { ...suffix, flags } });
  const entity = new FunctionEntity(CALL, type, closure.scope, at);
  Object.assign(entity, { role: 'method', owner: closure, linkage: 'inline', parameters });
  entity.definition = { at, scope, parameters, packs, text: { body } };
  return entity;
}

export function checkLambda(scope: Scope, syntax: Ast.ExpressionOf<'lambda'>): Expr {
  const { unit } = scope;
  const { list } = unit;
  const { at } = syntax;
  const name = placeName(scope, 'lambda', at);
  const closure = createRecord(scope, scope.function?.uniqueName(name) ?? name, 'struct', at);
  closure.isClosure = closure.isDefined = true;
  const captures = new Captures(scope, closure);
  const items = list.split(syntax.captures);
  const defaults = items.filter(({ start, end }) => end === start + 1 && ['=', '&'].includes(list.text(start)));
  for (const item of items) if (!defaults.includes(item)) captures.addWritten(item);
  if (defaults.length > 0) captures.addMentioned(syntax, list.text(defaults[0].start) === '&');
  layOut(closure, unit.types, {
    isPacked: false,
    maximumAlignment: 0,
    alignment: 0,
    isCpp: true,
    sharesPadding: false,
  });

  const written = syntax.templateParameters ? readTemplateParameters(scope, syntax.templateParameters) : [];
  const parameters = [...written, ...(syntax.parameters ? inventedParameters(scope, syntax.parameters) : [])];
  const overloads = overloadsIn(closure.scope, CALL);
  if (parameters.length > 0) {
    const template = createTemplate('function', CALL, closure.scope, parameters, new Piece(at));
    overloads.templates.push({ ...template, declare: (inner) => declareCallOperator(inner, closure, syntax) });
  } else {
    const entity = declareCallOperator(closure.scope, closure, syntax);
    overloads.functions.push(entity);
    // Its body is read now, while the names around it mean what they did here, and is analysed even if never called.
    if (bodyOf(entity) && !unit.isInSystemHeader(at) && !unit.isProbing) unit.roots.push(entity);
  }
  return {
    kind: 'aggregate',
    type: closure.type,
    category: 'value',
    at,
    elements: captures.values,
    written: 'LambdaExpr',
  };
}

/** What `this` means in the body of a lambda. */
export function capturedThis(self: Expr, closure: RecordInfo): Expr | undefined {
  const field = closure.fields.find(({ name }) => name === 'this');
  const storage = field && fieldStorage(deref(self), field);
  return storage && (storage.type.kind === 'pointer' ? load(storage) : address(storage));
}

/** The function pointer that a lambda with no captures converts to. */
export function closureFunction(closure: RecordInfo, at: number): Expr | undefined {
  const target =
    closure.isClosure && closure.fields.length === 0 ? overloadsIn(closure.scope, CALL).functions.at(0) : undefined;
  if (!target) return undefined;
  const result = resultTypeOf(target);
  const entity = forwardingFunction(target, `${target.symbol} (as a function)`, () =>
    unknown(objectPointerType(target), at),
  );
  entity.role = 'function';
  entity.type = { ...target.type, result, objectQualifiers: 0 };
  return address(functionValue(entity, at));
}
