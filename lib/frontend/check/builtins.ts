// The compiler's own functions. Those that are really syntax are expanded; the rest stay calls.
import type * as Ast from '../parse/ast.js';
import { isConst, pointerTo, type Type, UNKNOWN, VOID, VOID_POINTER } from '../types/type.js';
import { convertScalar, isNumber } from './arithmetic.js';
import { expandAtomic } from './atomics.js';
import { address, choice, deref, integer, load, sequence, unknown } from './build.js';
import { externalFunction, unprototyped } from './calls.js';
import { evaluate, evaluateInteger } from './constants.js';
import { conditionOf, convert, objectOf, scalarOf } from './conversions.js';
import type { FunctionEntity } from './entities.js';
import { checkExpression, checkExpressions } from './expressions.js';
import { stringOf } from './literals.js';
import { lookUp } from './lookup.js';
import type { Scope } from './scope.js';
import type { Expr } from './tree.js';

const PREFIX = '__builtin_';

function trap(at: number): Expr {
  return { kind: 'trap', type: VOID, category: 'value', at };
}

/** The address of a `va_list`, which is an array for us but may be a pointer in a preprocessed file. */
export function vaListOf(scope: Scope, list: Expr): Expr {
  const isDecayed = list.type.kind === 'pointer' && list.type.target.kind === 'record';
  return list.type.kind === 'array' || isDecayed ? scalarOf(scope, list) : address(objectOf(scope, list));
}

/** From the start of a variable or of one of its members, to the end of the variable or else of that member. */
function bytesLeftAt(scope: Scope, object: Expr, staysInMember: boolean): number | undefined {
  const { types } = scope.unit;
  if (object.kind === 'variable' || object.kind === 'string') return types.sizeOf(object.type);
  const whole = object.kind === 'member' ? bytesLeftAt(scope, object.object, false) : undefined;
  if (object.kind !== 'member' || whole === undefined) return undefined;
  return staysInMember ? types.sizeOf(object.type) : whole - object.field.offset;
}

function objectSize(scope: Scope, pointer: Expr, mode: Expr, at: number): Expr {
  const { types } = scope.unit;
  let value = scalarOf(scope, pointer);
  while (value.kind === 'convert') value = value.operand;
  const kind = evaluateInteger(scope, mode) ?? 0n;
  const size = value.kind === 'address' ? bytesLeftAt(scope, value.target, kind % 2n === 1n) : undefined;
  return integer(size ?? (kind < 2n ? types.wrap(-1n, types.size) : 0), types.size, at);
}

function expandChecked(scope: Scope, name: string, [first, second, third]: Expr[], at: number): Expr | undefined {
  const { unit } = scope;
  const { types } = unit;
  switch (name) {
    case 'va_start':
    case 'c23_va_start':
    case 'stdarg_start':
      return { kind: 'vaStart', type: VOID, category: 'value', at, list: vaListOf(scope, first) };
    case 'va_end':
    case 'prefetch':
      return sequence();
    case 'va_copy': {
      const list = (expr: Expr): Expr => deref(vaListOf(scope, expr));
      return { kind: 'initialise', type: VOID, category: 'value', at, target: list(first), value: load(list(second)) };
    }
    case 'expect':
    case 'expect_with_probability':
    case 'unpredictable':
      return convertScalar(types, scalarOf(scope, first), types.integerOfRank(4, true));
    case 'assume':
      return choice(conditionOf(scope, first), sequence(), trap(at));
    case 'assume_aligned':
      return convert(scope, first, VOID_POINTER);
    case 'launder':
      return scalarOf(scope, first);
    case 'addressof':
      return address(objectOf(scope, first));
    case 'constant_p': {
      const value = first.type.kind === 'record' ? undefined : scalarOf(scope, first);
      const isLiteral = value && (isNumber(value) || (value.kind === 'address' && value.target.kind === 'string'));
      return integer(Number(isLiteral ?? false), types.int, at);
    }
    case 'object_size':
    case 'dynamic_object_size':
      return objectSize(scope, first, second, at);
    case 'strlen': {
      const text = evaluate(unit, scalarOf(scope, first));
      const literal = text?.kind === 'address' && text.target.kind === 'string' ? text.target.text : undefined;
      return literal === undefined ? undefined : integer(literal.split('\0')[0].length, types.size, at);
    }
    case 'choose_expr':
      return evaluateInteger(scope, first) ? second : third;
    default:
      return undefined;
  }
}

function expandConstant(scope: Scope, name: string, at: number): Expr | undefined {
  const { unit } = scope;
  const { types } = unit;
  if (name === 'unreachable' || name === 'trap') return trap(at);
  if (name === 'is_constant_evaluated') return integer(0, types.bool, at);
  if (name === 'LINE') return integer(unit.list.location(at).line, types.int, at);
  if (name === 'FILE') return scalarOf(scope, stringOf(unit, '', at));
  if (name === 'FUNCTION') return scalarOf(scope, stringOf(unit, scope.function?.entity.name ?? '', at));
  const special = /^(?:huge_val|inf|nans?)([fl]?)$/.exec(name);
  // JSON has no infinities, so these stay unknown.
  if (special) return unknown(special[1] === 'f' ? types.float : special[1] ? types.longDouble : types.double, at);
  return undefined;
}

const EXPANDED =
  /^(va_(start|end|copy)|c23_va_start|stdarg_start|prefetch|expect\w*|unpredictable|assume\w*|launder|addressof|constant_p|\w*object_size|strlen|choose_expr)$/;
const LEAST_ARGUMENTS: Readonly<Record<string, number>> = {
  va_copy: 2,
  object_size: 2,
  dynamic_object_size: 2,
  choose_expr: 3,
};

export function expandBuiltin(scope: Scope, name: string, call: Ast.ExpressionOf<'call'>): Expr | undefined {
  const { at } = call;
  if (/^__(sync|atomic|c11_atomic)_/.test(name))
    return expandAtomic(scope, name, checkExpressions(scope, call.arguments), at);
  if (!name.startsWith(PREFIX)) return undefined;
  const bare = name.slice(PREFIX.length);
  if (!EXPANDED.test(bare) || call.arguments.length < (LEAST_ARGUMENTS[bare] ?? 1))
    return expandConstant(scope, bare, at);
  return expandChecked(
    scope,
    bare,
    call.arguments.map((argument) => checkExpression(scope, argument)),
    at,
  );
}

/** For the builtins that have no namesake in the C library. */
function builtinSignature(scope: Scope, name: string): Type[] | undefined {
  const { types } = scope.unit;
  const swap = /^bswap(\d+)$/.exec(name);
  if (swap) return [0, 1].map(() => types.integerOfSize(Number(swap[1]) / 8, false));
  const bits = /^(?:clz|ctz|clrsb|ffs|popcount|parity)(l*)$/.exec(name);
  if (bits) return [types.int, types.integerOfRank(3 + Math.min(bits[1].length, 2), false)];
  const overflow = /^([su])(?:add|sub|mul)(l*)_overflow$/.exec(name);
  if (overflow) {
    const operand = types.integerOfRank(3 + Math.min(overflow[2].length, 2), overflow[1] === 's');
    return [types.bool, operand, operand, pointerTo(operand)];
  }
  if (name.startsWith('alloca')) return [VOID_POINTER, types.size];
  if (/_overflow(_p)?$/.test(name)) return [types.bool];
  if (/_address$|_addr$|^operator_new$/.test(name)) return [VOID_POINTER];
  return /^(is|cpu_|signbit|fpclassify|classify_type|va_arg_pack)/.test(name) ? [types.int] : undefined;
}

/** A function of the C library, as the program declares it or else as our own headers do. */
export function libraryFunction({ unit }: Scope, name: string): FunctionEntity | undefined {
  const found = lookUp(unit.global, name)?.entity ?? unit.library(name)?.own(name);
  return found?.kind === 'functions' ? found.functions.find((entity) => entity.hasCLinkage) : undefined;
}

/** Declares `__builtin_name` with the type of `name`. */
export function builtinFunction(scope: Scope, name: string, at: number): FunctionEntity | undefined {
  if (!name.startsWith(PREFIX)) return undefined;
  const bare = name.slice(PREFIX.length);
  const [result, ...parameters] = builtinSignature(scope, bare) ?? [];
  if (result) {
    const type = {
      ...unprototyped(result),
      parameters,
      isVariadic: parameters.length === 0,
      hasPrototype: parameters.length > 0,
    };
    return externalFunction(scope, name, type, at);
  }
  const checked = /^__(\w+)_chk$/.exec(bare)?.[1];
  const model = libraryFunction(scope, checked ?? bare);
  if (!model) return externalFunction(scope, name, unprototyped(UNKNOWN), at);
  // A checking form of printf has its extra parameters before the format; the others have theirs at the end.
  const format = model.type.parameters.findLastIndex((type) => type.kind === 'pointer' && isConst(type.target));
  const kept = checked?.includes('printf') ? model.type.parameters.slice(0, format) : model.type.parameters;
  const entity = externalFunction(
    scope,
    name,
    checked ? { ...model.type, parameters: kept, isVariadic: true } : model.type,
    at,
  );
  if (!checked) entity.attributes.push(...model.attributes);
  return entity;
}
