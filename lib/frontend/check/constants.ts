// Evaluates constant expressions, calls of constexpr functions over scalars included.
import { Flag } from '../parse/keywords.js';
import type { Range } from '../parse/token-list.js';
import { isAggregate, isConst } from '../types/type.js';
import { binary, compare, convertScalar, isNumber, not, truthOf, unary } from './arithmetic.js';
import { integer, zero } from './build.js';
import { scalarOf } from './conversions.js';
import type { Variable } from './entities.js';
import { checkRange } from './expressions.js';
import { bodyOf } from './function-body.js';
import type { Scope } from './scope.js';
import type { Expr, ExprOf, Stmt } from './tree.js';
import type { UnitState } from './unit-state.js';
import { initialValueOf } from './variables.js';

const MAX_STEPS = 200_000;
const MAX_DEPTH = 400;

type Outcome = 'next' | 'break' | 'continue' | { readonly result?: Expr };
type Frame = Map<Variable | Expr, Expr>;

class Evaluator {
  private steps = 0;
  private depth = 0;
  private frame: Frame = new Map();

  constructor(private readonly unit: UnitState) {}

  /** A number, or an address that is known before the program runs. */
  value(expr: Expr): Expr | undefined {
    if (isNumber(expr)) return expr;
    if (++this.steps > MAX_STEPS || this.depth > MAX_DEPTH) return undefined;
    this.depth++;
    const value = this.compute(expr);
    this.depth--;
    return value;
  }

  private number(expr: Expr): Expr | undefined {
    const value = this.value(expr);
    return value && isNumber(value) ? value : undefined;
  }

  private test(expr: Expr): boolean | undefined {
    const value = this.value(expr);
    return value && (value.kind === 'address' || truthOf(value));
  }

  private compute(expr: Expr): Expr | undefined {
    const { types } = this.unit;
    const { type, at } = expr;
    switch (expr.kind) {
      case 'placeholder':
        return this.frame.get(expr);
      case 'load':
        return this.read(expr.source);
      case 'address':
        return this.addressOf(expr.target, expr);
      case 'offset': {
        const pointer = this.value(expr.pointer);
        const index = this.number(expr.index);
        if (!pointer || index?.kind !== 'integer') return undefined;
        if (pointer.kind === 'integer') return integer(pointer.value + index.value * BigInt(expr.scale), type, at);
        if (pointer.kind !== 'offset' || pointer.index.kind !== 'integer') return { ...expr, pointer, index };
        const bytes = pointer.index.value * BigInt(pointer.scale) + index.value * BigInt(expr.scale);
        return { ...pointer, index: integer(bytes, types.difference, at), scale: 1 };
      }
      case 'convert': {
        const operand = this.value(expr.operand);
        if (operand && isNumber(operand) && type.kind !== 'void') return convertScalar(types, operand, type);
        return type.kind === 'pointer' || type.kind === 'void' ? operand : undefined;
      }
      case 'unary':
      case 'not': {
        const operand = this.number(expr.operand);
        return operand && (expr.kind === 'not' ? not(types, operand, at) : unary(types, expr.operator, operand, at));
      }
      case 'binary':
      case 'compare': {
        const left = this.number(expr.left);
        const right = left && this.number(expr.right);
        if (!left || !right) return undefined;
        const result =
          expr.kind === 'binary'
            ? binary(types, expr.operator, left, right, type, at)
            : compare(types, expr.operator, left, right, at);
        return isNumber(result) ? result : undefined;
      }
      case 'logical':
        for (const operand of expr.operands) {
          const truth = this.test(operand);
          if (truth === undefined) return undefined;
          if (truth === (expr.operator === '||')) return integer(Number(truth), type, at);
        }
        return integer(Number(expr.operator === '&&'), type, at);
      case 'conditional': {
        const truth = this.test(expr.condition);
        return truth === undefined ? undefined : this.value(truth ? expr.whenTrue : expr.whenFalse);
      }
      case 'sequence':
        return expr.operands.reduce<Expr | undefined>(
          (last, operand) => last && this.value(operand),
          integer(0, types.int, at),
        );
      case 'bind':
        return this.bind(expr.placeholder, expr.value) ? this.value(expr.body) : undefined;
      case 'assign':
        return this.assign(expr);
      case 'call':
        return this.call(expr);
      default:
        return undefined;
    }
  }

  private bind(name: Variable | Expr, expr: Expr): boolean {
    const value = isAggregate(expr.type) ? expr : this.value(expr);
    if (value) this.frame.set(name, value);
    return value !== undefined;
  }

  /** The old spelling of `offsetof` takes the address of a member of the object at 0. */
  private addressOf(target: Expr, whole: Expr): Expr | undefined {
    if (target.kind === 'deref') return this.value(target.pointer);
    if (target.kind === 'temporary') return this.bind(target.variable, target.value) ? whole : undefined;
    if (target.kind === 'variable' || target.kind === 'string' || target.kind === 'function') {
      return { kind: 'address', type: whole.type, category: 'value', at: whole.at, target };
    }
    const base = target.kind === 'member' ? this.addressOf(target.object, whole) : undefined;
    if (target.kind !== 'member' || !base) return undefined;
    return base.kind === 'integer' ? integer(base.value + BigInt(target.field.offset), whole.type, whole.at) : whole;
  }

  /** The value of a scalar object, or the initialiser of an aggregate one. */
  private read(source: Expr): Expr | undefined {
    switch (source.kind) {
      case 'temporary':
        return this.frame.get(source.variable) ?? this.settle(source.value);
      case 'string':
        return source;
      case 'variable': {
        const { variable } = source;
        const isFixed = isConst(variable.type) || variable.type.kind === 'reference';
        return this.frame.get(variable) ?? (isFixed ? this.settle(initialValueOf(variable)) : undefined);
      }
      case 'member': {
        const object = this.read(source.object);
        const { bases, fields, isUnion } = source.field.owner;
        if (object?.kind !== 'aggregate' || isUnion) return undefined;
        return this.settle(
          object.elements[bases.length + fields.indexOf(source.field)] ?? zero(source.type, source.at),
        );
      }
      case 'deref':
        return this.readThrough(this.value(source.pointer), source);
      case 'conditional': {
        const truth = this.test(source.condition);
        return truth === undefined ? undefined : this.read(truth ? source.whenTrue : source.whenFalse);
      }
      default:
        return source.kind === 'assign' ? this.assign(source) : undefined;
    }
  }

  private settle(value: Expr | undefined): Expr | undefined {
    return value && (value.kind === 'aggregate' ? value : this.value(value));
  }

  private readThrough(pointer: Expr | undefined, { type, at }: Expr): Expr | undefined {
    const { types } = this.unit;
    const base = pointer?.kind === 'offset' ? pointer.pointer : pointer;
    const object = base?.kind === 'address' ? this.read(base.target) : undefined;
    if (object?.type.kind !== 'array' || (type.kind === 'array' && object.type.element.kind !== 'array')) {
      return base === pointer ? object : undefined;
    }
    const bytes =
      pointer?.kind === 'offset' && pointer.index.kind === 'integer' ? Number(pointer.index.value) * pointer.scale : 0;
    const index = bytes / types.roomFor(object.type.element);
    if (object.kind === 'string')
      return integer(types.wrap(BigInt(object.text.charCodeAt(index) || 0), type), type, at);
    return object.kind === 'aggregate' ? this.settle(object.elements[index] ?? zero(type, at)) : undefined;
  }

  private assign({ target, value, previous, isPostfix }: ExprOf<'assign'>): Expr | undefined {
    const before = target.kind === 'variable' ? this.frame.get(target.variable) : undefined;
    if (!before || target.kind !== 'variable') return undefined;
    if (previous) this.frame.set(previous, before);
    if (!this.bind(target.variable, value)) return undefined;
    return isPostfix ? before : this.frame.get(target.variable);
  }

  private call({ callee, arguments: given, type }: ExprOf<'call'>): Expr | undefined {
    const entity = callee.kind === 'address' && callee.target.kind === 'function' ? callee.target.entity : undefined;
    const isAllowed = entity && (entity.flags & Flag.Constexpr || entity.owner?.isClosure) && !isAggregate(type);
    const body = isAllowed ? bodyOf(entity) : undefined;
    if (!body) return undefined;
    const frame: Frame = new Map([...this.frame].filter(([name]) => 'symbol' in name && name.name === ''));
    for (const [index, parameter] of body.parameters.entries()) {
      const argument = given[index] as Expr | undefined;
      let value = argument && (argument.kind === 'temporary' ? this.read(argument) : this.value(argument));
      // A reference to one of the caller's variables becomes a reference to a copy, which is enough for reading.
      const referent =
        value?.kind === 'address' && value.target.kind === 'variable' ? value.target.variable : undefined;
      const held = referent && this.frame.get(referent);
      if (held && value?.kind === 'address') {
        value = { ...value, target: { ...value.target, kind: 'temporary', variable: parameter, value: held } as Expr };
      }
      if (value) frame.set(parameter, value);
    }
    const caller = this.frame;
    this.frame = frame;
    const outcome = this.run(body.block);
    this.frame = caller;
    return typeof outcome === 'object' ? outcome.result : undefined;
  }

  /** An object with no result means that the statement could not be run. */
  private run(statement: Stmt): Outcome {
    switch (statement.kind) {
      case 'block':
        for (const inner of statement.body) {
          const outcome = this.run(inner);
          if (outcome !== 'next') return outcome;
        }
        return 'next';
      case 'expression':
        return this.value(statement.value) ? 'next' : {};
      case 'declare':
        return this.bind(statement.variable, statement.value ?? zero(statement.variable.type, statement.at))
          ? 'next'
          : {};
      case 'if': {
        const truth = this.test(statement.condition);
        const branch = truth ? statement.whenTrue : statement.whenFalse;
        return truth === undefined ? {} : branch ? this.run(branch) : 'next';
      }
      case 'loop':
        for (let isFirst = statement.syntax === 'DoStmt'; ++this.steps < MAX_STEPS; isFirst = false) {
          const truth = isFirst || !statement.condition || this.test(statement.condition);
          if (!truth) return truth === undefined ? {} : 'next';
          const outcome = this.run(statement.body);
          if (outcome === 'break') return 'next';
          if (typeof outcome === 'object') return outcome;
          if (statement.step && !this.value(statement.step)) break;
        }
        return {};
      case 'break':
      case 'continue':
        return statement.kind;
      case 'return':
        return { result: statement.value && this.value(statement.value) };
      default:
        return {};
    }
  }
}

export function evaluate(unit: UnitState, expr: Expr): Expr | undefined {
  return isNumber(expr) ? expr : new Evaluator(unit).value(expr);
}

export function evaluateInteger(scope: Scope, expr: Expr): bigint | undefined {
  const value = evaluate(scope.unit, scalarOf(scope, expr));
  return value?.kind === 'integer' ? value.value : undefined;
}

export function evaluateRange(scope: Scope, range: Range): bigint | undefined {
  return evaluateInteger(scope, checkRange(scope, range));
}

/** The number that a constant variable holds. */
export function constantValueOf(unit: UnitState, variable: Variable): Expr | undefined {
  const initial = initialValueOf(variable);
  const value = initial && !isAggregate(initial.type) ? evaluate(unit, initial) : undefined;
  return value && isNumber(value) ? value : undefined;
}
