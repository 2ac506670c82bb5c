// Runs the typed tree of a constant expression, with the constexpr functions that it calls.
import { Flag } from '../parse/keywords.js';
import { isAggregate, isBool, isConst, type Type } from '../types/type.js';
import { binary, compare, convertScalar, isNumber, not, unary } from './arithmetic.js';
import { address, integer, zero } from './build.js';
import type { Variable } from './entities.js';
import { bodyOf } from './function-body.js';
import { offsetOfElement } from './static-values.js';
import type { Expr, ExprOf, Stmt, StmtOf } from './tree.js';
import type { UnitState } from './unit-state.js';
import { initialValueOf } from './variables.js';

const MAX_STEPS = 200_000;
const MAX_DEPTH = 600;

/** An object's scalars by offset. Those that are absent are zero. */
interface Storage {
  cells?: Map<number, Value>;
  /** The variable, function or string, if it is static. Its cells are filled when it is first read. */
  readonly origin?: Expr;
}

/** With no storage, it is a plain number, as in the old spelling of `offsetof`. */
interface Pointer {
  readonly kind: 'pointer';
  readonly storage?: Storage;
  readonly offset: number;
}

type Value = Expr | Pointer;
type Outcome = 'next' | 'break' | 'continue' | { readonly result: Value | undefined };

/** Thrown as it is, since most attempts end this way and an Error would be slow to make. */
const NOT_CONSTANT = Symbol('not constant');

function fail(): never {
  throw NOT_CONSTANT;
}

function moved(pointer: Pointer, bytes: number): Pointer {
  return { ...pointer, offset: pointer.offset + bytes };
}

function fresh(): Pointer {
  return { kind: 'pointer', storage: { cells: new Map() }, offset: 0 };
}

export class Evaluator {
  private steps = 0;
  private depth = 0;
  /** Where each local is, and what each placeholder stands for. */
  private frame = new Map<Variable | Expr, Value>();
  /** Where the current function builds an aggregate result. */
  private destination?: Pointer;
  private readonly statics = new Map<object, Storage>();

  constructor(private readonly unit: UnitState) {}

  constant(expr: Expr): Expr | undefined {
    try {
      const value = this.value(expr);
      if (value.kind !== 'pointer') return value;
      if (!value.storage) return integer(value.offset, expr.type, expr.at);
      return value.storage.origin && value.offset === 0 ? address(value.storage.origin, expr.type) : undefined;
    } catch (error) {
      if (error !== NOT_CONSTANT) throw error;
      return undefined;
    }
  }

  private value(expr: Expr): Value {
    if (isNumber(expr)) return expr;
    if (++this.steps > MAX_STEPS || ++this.depth > MAX_DEPTH) fail();
    const value =
      expr.category !== 'value'
        ? this.locate(expr)
        : isAggregate(expr.type)
          ? this.build(expr, fresh())
          : this.compute(expr);
    this.depth--;
    return value;
  }

  private number(expr: Expr): Expr {
    const value = this.value(expr);
    return value.kind !== 'pointer' ? value : value.storage ? fail() : integer(value.offset, expr.type, expr.at);
  }

  private pointer(expr: Expr): Pointer {
    const value = this.value(expr);
    return value.kind === 'pointer'
      ? value
      : value.kind === 'integer'
        ? { kind: 'pointer', offset: Number(value.value) }
        : fail();
  }

  private test(expr: Expr): boolean {
    const value = this.value(expr);
    return value.kind === 'pointer'
      ? !!value.storage || value.offset !== 0
      : isNumber(value) && Number(value.value) !== 0;
  }

  /** Two pointers into one object count as their offsets. */
  private operands({ left, right, kind, at }: ExprOf<'binary'> | ExprOf<'compare'>): [Expr, Expr] {
    if (left.type.kind !== 'pointer') return [this.number(left), this.number(right)];
    const [first, second] = [this.pointer(left), this.pointer(right)];
    const isSame = first.storage === second.storage;
    if (!isSame && kind === 'binary') fail();
    return [integer(isSame ? first.offset : 1, left.type, at), integer(isSame ? second.offset : 0, left.type, at)];
  }

  /** The part of a sequence, choice or binding that gives its result, once the rest has run. */
  private enter(expr: Expr): Expr | undefined {
    if (expr.kind === 'conditional') return this.test(expr.condition) ? expr.whenTrue : expr.whenFalse;
    if (expr.kind === 'bind') this.frame.set(expr.placeholder, this.value(expr.value));
    if (expr.kind !== 'sequence') return expr.kind === 'bind' ? expr.body : undefined;
    for (const operand of expr.operands.slice(0, -1)) this.value(operand);
    return expr.operands.at(-1) ?? integer(0, expr.type, expr.at);
  }

  private compute(expr: Expr): Value {
    const { types } = this.unit;
    const { type, at } = expr;
    switch (expr.kind) {
      case 'placeholder':
        return this.frame.get(expr) ?? fail();
      case 'load':
        return this.read(this.locate(expr.source), type, at);
      case 'address':
        return this.locate(expr.target);
      case 'offset':
        return moved(this.pointer(expr.pointer), this.pointer(this.number(expr.index)).offset * expr.scale);
      case 'convert':
        if (isBool(type)) return integer(Number(this.test(expr.operand)), type, at);
        return type.kind === 'pointer' || type.kind === 'void'
          ? this.value(expr.operand)
          : convertScalar(types, this.number(expr.operand), type);
      case 'unary':
        return unary(types, expr.operator, this.number(expr.operand), at);
      case 'not':
        return not(types, integer(Number(this.test(expr.operand)), type, at), at);
      case 'binary': {
        const result = binary(types, expr.operator, ...this.operands(expr), type, at);
        return isNumber(result) ? result : fail();
      }
      case 'compare':
        return compare(types, expr.operator, ...this.operands(expr), at);
      case 'logical':
        return integer(
          Number(expr.operands[expr.operator === '&&' ? 'every' : 'some']((operand) => this.test(operand))),
          type,
          at,
        );
      case 'assign':
        return this.assign(expr).value;
      case 'initialise':
        return this.build(expr.value, this.locate(expr.target));
      case 'call':
        return this.call(expr);
      default:
        return this.value(this.enter(expr) ?? fail());
    }
  }

  private staticStorage(identity: object, origin: Expr): Pointer {
    const storage = this.statics.get(identity) ?? { origin };
    this.statics.set(identity, storage);
    return { kind: 'pointer', storage, offset: 0 };
  }

  private locate(expr: Expr): Pointer {
    switch (expr.kind) {
      case 'variable': {
        const local = this.frame.get(expr.variable);
        return local?.kind === 'pointer' ? local : this.staticStorage(expr.variable, expr);
      }
      case 'string':
      case 'function':
        return this.staticStorage(expr.kind === 'function' ? expr.entity : expr, expr);
      case 'deref':
        return this.pointer(expr.pointer);
      case 'member':
        return expr.field.bits ? fail() : moved(this.locate(expr.object), expr.field.offset);
      case 'temporary':
        return this.build(expr.value, fresh());
      case 'assign':
        return this.assign(expr).target;
      default:
        return this.pointer(this.enter(expr) ?? fail());
    }
  }

  private cellsOf({ storage }: Pointer): Map<number, Value> {
    if (storage?.cells) return storage.cells;
    const origin = storage?.origin ?? fail();
    const whole = fresh();
    if (origin.kind === 'string' && origin.type.kind === 'array') {
      const { element } = origin.type;
      const cells = this.cellsOf(whole);
      for (let index = 0; index < origin.text.length; index++) {
        cells.set(
          index * origin.width,
          integer(this.unit.types.wrap(BigInt(origin.text.charCodeAt(index)), element), element, origin.at),
        );
      }
    } else {
      const variable = origin.kind === 'variable' ? origin.variable : fail();
      const isFixed =
        variable.type.kind === 'reference' ||
        (isConst(variable.type) && !((variable.type.qualifiers ?? 0) & Flag.Volatile));
      this.build((isFixed && initialValueOf(variable)) || fail(), whole);
    }
    return Object.assign(storage ?? fail(), { cells: this.cellsOf(whole) }).cells;
  }

  private read(pointer: Pointer, type: Type, at: number): Value {
    const value = this.cellsOf(pointer).get(pointer.offset) ?? zero(type, at);
    return value.kind === 'pointer' ? value : convertScalar(this.unit.types, value, type);
  }

  private write(pointer: Pointer, value: Value): void {
    if (pointer.storage?.origin) fail();
    this.cellsOf(pointer).set(pointer.offset, value);
  }

  /** Gives the object at `target` this value. */
  private build(expr: Expr, target: Pointer): Pointer {
    if (!isAggregate(expr.type)) this.write(target, this.value(expr));
    else if (expr.kind === 'load' || expr.category !== 'value') {
      this.copy(this.locate(expr.kind === 'load' ? expr.source : expr), target, expr.type);
    } else if (expr.kind === 'aggregate') {
      expr.elements.forEach(
        (element, index) => element && this.build(element, moved(target, offsetOfElement(this.unit, expr, index))),
      );
    } else if (expr.kind === 'into') {
      this.frame.set(expr.destination, target);
      this.value(expr.body);
    } else if (expr.kind === 'call') this.call(expr, target);
    else this.build(this.enter(expr) ?? fail(), target);
    return target;
  }

  private copy(source: Pointer, target: Pointer, type: Type): void {
    const size = this.unit.types.roomFor(type);
    const within = (pointer: Pointer): [number, Value][] =>
      [...this.cellsOf(pointer)].filter(([offset]) => offset >= pointer.offset && offset < pointer.offset + size);
    const copied = within(source);
    for (const [offset] of within(target)) this.cellsOf(target).delete(offset);
    for (const [offset, value] of copied) this.write(moved(target, offset - source.offset), value);
  }

  private assign({ target: place, value: expr, previous, isPostfix, type, at }: ExprOf<'assign'>): {
    target: Pointer;
    value: Value;
  } {
    const target = this.locate(place);
    if (target.storage?.origin) fail();
    if (isAggregate(type)) {
      this.copy(this.build(expr, fresh()), target, type);
      return { target, value: target };
    }
    const before = this.read(target, type, at);
    if (previous) this.frame.set(previous, before);
    const value = this.value(expr);
    this.write(target, value);
    return { target, value: isPostfix ? before : value };
  }

  private call({ callee, arguments: given, type, at, isVirtual }: ExprOf<'call'>, destination?: Pointer): Value {
    const named = this.pointer(callee).storage?.origin;
    const entity = named?.kind === 'function' && !isVirtual ? named.entity : fail();
    const body =
      (entity.flags & Flag.Constexpr || entity.owner?.isClosure || entity.special ? bodyOf(entity) : undefined) ??
      fail();
    const frame = new Map<Variable | Expr, Value>();
    for (const [index, parameter] of body.parameters.entries())
      frame.set(parameter, this.build(given.at(index) ?? fail(), fresh()));
    const caller = { frame: this.frame, destination: this.destination };
    Object.assign(this, { frame, destination });
    const outcome = this.run(body.block);
    Object.assign(this, caller);
    return (typeof outcome === 'object' ? outcome.result : undefined) ?? integer(0, type, at);
  }

  private runAll(statements: readonly Stmt[]): Outcome {
    for (const statement of statements) {
      const outcome = this.run(statement);
      if (outcome !== 'next') return outcome;
    }
    return 'next';
  }

  private runLoop({ syntax, condition, body, step }: StmtOf<'loop'>): Outcome {
    for (let isFirst = syntax === 'DoStmt'; isFirst || !condition || this.test(condition); isFirst = false) {
      const outcome = ++this.steps > MAX_STEPS ? fail() : this.run(body);
      if (outcome === 'break') break;
      if (typeof outcome === 'object') return outcome;
      if (step) this.value(step);
    }
    return 'next';
  }

  private runSwitch({ value: expr, labels, body }: StmtOf<'switch'>): Outcome {
    const tested = this.number(expr);
    const value = tested.kind === 'integer' ? tested.value : fail();
    const label =
      labels.find(({ values }) => values && values.low <= value && value <= values.high) ??
      labels.find(({ values }) => !values);
    const statements = body.kind === 'block' ? body.body : fail();
    const start = statements.findIndex((each) => each.kind === 'case' && each.label === label);
    const outcome = label ? this.runAll(start < 0 ? fail() : statements.slice(start)) : 'next';
    return outcome === 'break' ? 'next' : outcome;
  }

  private run(statement: Stmt): Outcome {
    switch (statement.kind) {
      case 'block':
        return this.runAll(statement.body);
      case 'expression':
        this.value(statement.value);
        return 'next';
      case 'declare':
        this.frame.set(statement.variable, statement.value ? this.build(statement.value, fresh()) : fresh());
        return 'next';
      case 'if': {
        const branch = this.test(statement.condition) ? statement.whenTrue : statement.whenFalse;
        return branch ? this.run(branch) : 'next';
      }
      case 'loop':
        return this.runLoop(statement);
      case 'switch':
        return this.runSwitch(statement);
      case 'case':
        return 'next';
      case 'break':
      case 'continue':
        return statement.kind;
      case 'return': {
        const { value } = statement;
        return { result: value && (this.destination ? this.build(value, this.destination) : this.value(value)) };
      }
      default:
        return fail();
    }
  }
}
