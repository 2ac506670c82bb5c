// Keywords and builtins that are written like calls, but whose operands are not all expressions.
import { checkCppSpecialForm } from '../cpp/special-forms.js';
import type * as Ast from '../parse/ast.js';
import { SourceError } from '../parse/source-error.js';
import type { Range } from '../parse/token-list.js';
import { sameType, sameUnqualified } from '../types/equality.js';
import { decayed, isAggregate, pointerTo, type Type, UNKNOWN, unqualified, withoutReference } from '../types/type.js';
import { convertScalar } from './arithmetic.js';
import { address, deref, integer, reinterpret, sequence, unknown } from './build.js';
import { vaListOf } from './builtins.js';
import { evaluate } from './constants.js';
import { objectOf, valueOf } from './conversions.js';
import { resolveTypeRange } from './declarators.js';
import { checkRange } from './expressions.js';
import { checkMember } from './members.js';
import { assignment, sizeExpression, subscript } from './operators.js';
import type { Scope } from './scope.js';
import type { Expr } from './tree.js';

/** The type that these tokens name, or that of the expression they are. */
export function typeOfOperand(scope: Scope, range: Range): Type {
  return scope.unit.parser.isType(range, scope) ? resolveTypeRange(scope, range) : checkRange(scope, range).type;
}

function checkGeneric(scope: Scope, [controlling, ...associations]: Range[], at: number): Expr {
  const { list } = scope.unit;
  const type = decayed(typeOfOperand(scope, controlling));
  const choices = associations.map(({ start, end }) => {
    const colon = list.find(':', start, end);
    return {
      type: list.text(start) === 'default' ? undefined : resolveTypeRange(scope, { start, end: colon }),
      start: colon + 1,
      end,
    };
  });
  const chosen =
    choices.find((choice) => choice.type && sameType(choice.type, type)) ??
    choices.find((choice) => !choice.type) ??
    choices[0];
  return chosen ? checkRange(scope, chosen) : unknown(UNKNOWN, at);
}

function checkOffsetof(scope: Scope, type: Type, { start, end }: Range, at: number): Expr {
  const { list, types } = scope.unit;
  if (types.sizeOf(type) === undefined) return unknown(types.size, at);
  let object = deref(integer(0, pointerTo(type), at));
  for (let index = start; index < end; index = list.after(index)) {
    if (list.text(index) === '[') object = subscript(scope, object, checkRange(scope, list.inside(index)), at);
    else if (list.isName(index)) object = checkMember(scope, object, false, { text: list.text(index), at: index }, at);
  }
  const offset = convertScalar(types, address(object), types.size);
  return evaluate(scope.unit, offset) ?? offset;
}

/** The outputs of an `asm` statement get values that we cannot know. */
function checkAssembly(scope: Scope, range: Range, at: number): Expr {
  const { list } = scope.unit;
  const effects: Expr[] = [];
  for (let index = range.start; index < range.end; index = list.after(index)) {
    if (!/^"[=+]/.test(list.text(index)) || list.text(index + 1) !== '(') continue;
    const output = checkRange(scope, list.inside(index + 1));
    const isOverwritten = list.text(index)[1] === '=' && !isAggregate(output.type);
    if (isOverwritten) effects.push(assignment(scope, '=', output, unknown(unqualified(output.type), at), at));
  }
  return sequence(...effects, sequence());
}

export function checkSpecialForm(scope: Scope, form: Ast.ExpressionOf<'special'>): Expr {
  const { keyword, range, at } = form;
  const { list, types } = scope.unit;
  const pair = (): [Range, Range] => {
    const [first, second] = list.split(range);
    if (!second) throw new SourceError(at, `'${keyword}' needs two operands`);
    return [first, second];
  };
  switch (keyword) {
    case 'sizeof':
      return sizeExpression(scope, withoutReference(typeOfOperand(scope, range)), at);
    case '_Alignof':
    case 'alignof':
    case '__alignof':
    case '__alignof__':
      return integer(types.alignOf(withoutReference(typeOfOperand(scope, range))), types.size, at);
    case '_Generic':
      return checkGeneric(scope, list.split(range), at);
    case '__builtin_va_arg': {
      const type = unqualified(resolveTypeRange(scope, pair()[1]));
      const source = vaListOf(scope, checkRange(scope, pair()[0]));
      const next: Expr = {
        kind: 'vaArg',
        type: isAggregate(type) ? pointerTo(type) : type,
        category: 'value',
        at,
        list: source,
      };
      return isAggregate(type) ? deref(next) : next;
    }
    case '__builtin_offsetof':
      return checkOffsetof(scope, resolveTypeRange(scope, pair()[0]), pair()[1], at);
    case '__builtin_types_compatible_p': {
      const [left, right] = pair().map((operand) => resolveTypeRange(scope, operand));
      return integer(Number(sameUnqualified(left, right)), types.int, at);
    }
    case '__builtin_bit_cast': {
      const source = address(objectOf(scope, checkRange(scope, pair()[1])));
      return valueOf(scope, deref(reinterpret(source, pointerTo(resolveTypeRange(scope, pair()[0])))));
    }
    case 'asm':
      return checkAssembly(scope, range, at);
    case 'macro':
    case '__builtin_convertvector':
      return objectOf(scope, unknown(UNKNOWN, at));
    default:
      return checkCppSpecialForm(scope, form);
  }
}
