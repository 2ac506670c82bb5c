// The atomic builtins, as the loads and stores that one thread would see.
import { unqualified } from '../types/type.js';
import { address, choice, deref, integer, sequence, withValue } from './build.js';
import { convert, scalarOf, valueOf } from './conversions.js';
import { assignment, binaryOperation, dereference, prefixOperation } from './operators.js';
import type { Scope } from './scope.js';
import type { Expr } from './tree.js';

const OPERATORS: Readonly<Record<string, string>> = { add: '+', sub: '-', and: '&', or: '|', xor: '^', nand: '&' };

function expandAccess(
  scope: Scope,
  name: string,
  object: Expr,
  operands: readonly Expr[],
  at: number,
): Expr | undefined {
  const { types } = scope.unit;
  const truth = (value: number): Expr => integer(value, types.bool, at);
  const store = (target: Expr, value: Expr): Expr => assignment(scope, '=', target, value, at);
  const keeping = (value: Expr, use: (kept: Expr) => Expr): Expr =>
    value.type.kind === 'record' ? use(value) : withValue(convert(scope, value, unqualified(object.type)), use);
  const operation = name.replace(/^__(sync|atomic|c11_atomic)_/, '').replace(/_(n|\d+|strong|weak)$/, '');
  // The forms without `_n` take their values by address.
  const byAddress =
    name.startsWith('__atomic') &&
    name.endsWith(operation) &&
    /^(load|store|exchange|compare_exchange)$/.test(operation);
  const operand = (index: number): Expr => (byAddress ? dereference(scope, operands[index], at) : operands[index]);

  if (operation === 'load')
    return byAddress && operands.length > 1 ? store(operand(0), object) : valueOf(scope, object);
  if (operation === 'clear' || operation === 'lock_release') return store(object, truth(0));
  if (operation === 'test_and_set') return keeping(object, (before) => sequence(store(object, truth(1)), before));
  if (operands.length === 0) return undefined;
  if (operation === 'store' || operation === 'init') return store(object, operand(0));
  if (operation === 'exchange' || operation === 'lock_test_and_set') {
    return keeping(object, (before) =>
      sequence(store(object, operand(0)), byAddress ? store(operand(1), before) : before),
    );
  }
  if (operation.includes('compare') && operands.length > 1) {
    const expected = operation === 'compare_exchange' ? dereference(scope, operands[0], at) : operands[0];
    return keeping(object, (before) => {
      const whenUnequal = operation === 'compare_exchange' ? sequence(store(expected, before), truth(0)) : truth(0);
      const swapped = choice(
        binaryOperation(scope, '==', before, expected, at),
        sequence(store(object, operand(1)), truth(1)),
        whenUnequal,
      );
      return operation.startsWith('val') ? sequence(swapped, before) : swapped;
    });
  }
  const change = /^fetch_(?:and_)?(\w+)$|^(\w+?)_(?:and_)?fetch$/.exec(operation);
  const word = change?.[1] ?? change?.[2] ?? '';
  if (!(word in OPERATORS)) return undefined;
  return keeping(object, (before) => {
    const combined = binaryOperation(scope, OPERATORS[word], before, operands[0], at);
    const stored = store(object, word === 'nand' ? prefixOperation(scope, '~', combined, at) : combined);
    return change?.[1] ? sequence(stored, before) : valueOf(scope, stored);
  });
}

export function expandAtomic(scope: Scope, name: string, given: readonly Expr[], at: number): Expr | undefined {
  if (/fence$|synchronize$/.test(name)) return sequence();
  if (name.endsWith('lock_free')) return integer(1, scope.unit.types.bool, at);
  if (given.length === 0) return undefined;
  let isKnown = true;
  const expanded = withValue(address(dereference(scope, scalarOf(scope, given[0]), at)), (pointer) => {
    const access = expandAccess(scope, name, deref(pointer, at), given.slice(1), at);
    isKnown = access !== undefined;
    return access ?? pointer;
  });
  return isKnown ? expanded : undefined;
}
