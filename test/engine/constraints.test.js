// Random arithmetic and assumptions on three small numbers, against every value that the three can have.
import test from 'ava';
import fc from 'fast-check';
import { DIFFERENCES, operate, test as testTerm, wrapInto } from '../../lib/engine/numbers/arithmetic.js';
import { assume } from '../../lib/engine/numbers/assume.js';
import { NO_CONSTRAINTS, rangeOf } from '../../lib/engine/numbers/constraints.js';
import { compute } from '../../lib/engine/numbers/operations.js';
import { contains } from '../../lib/engine/numbers/ranges.js';
import { Symbols } from '../../lib/engine/numbers/symbols.js';
import { constantTerm, subtract } from '../../lib/engine/numbers/terms.js';
import { scaled } from './seeds.js';

const VARIABLES = [
  [-4n, 3n],
  [0n, 7n],
  [-4n, 3n],
];
const OPERATORS = ['add', 'add', 'sub', 'sub', 'mul', 'div', 'rem', 'shl', 'shr', 'and', 'or', 'xor', 'min', 'max'];

/** A number picks one of the terms so far; a bigint is a constant. */
const operand = fc.oneof({ arbitrary: fc.nat(30), weight: 2 }, { arbitrary: fc.bigInt(-8n, 9n), weight: 1 });
const operands = { left: fc.nat(30), right: operand };
const comparison = fc.constantFrom(...Object.keys(DIFFERENCES));
const step = fc.oneof(
  { arbitrary: fc.record({ operator: fc.constantFrom(...OPERATORS), ...operands }), weight: 4 },
  { arbitrary: fc.record({ bits: fc.integer({ min: 1, max: 4 }), isSigned: fc.boolean(), ...operands }), weight: 2 },
  { arbitrary: fc.record({ tested: comparison, ...operands }), weight: 1 },
  { arbitrary: fc.record({ assumed: comparison, ...operands }), weight: 3 },
);

function exactly(operator, left, right) {
  if (operator === 'add' || operator === 'sub') return operator === 'add' ? left + right : left - right;
  const result = compute(operator, left, right);
  // Nothing is promised beyond the widest type.
  return result !== undefined && BigInt.asIntN(64, result) === result ? result : undefined;
}

/** Each world holds the values of the terms for one choice of the variables that the assumptions allow. */
class Path {
  symbols = new Symbols();
  constraints = NO_CONSTRAINTS;
  terms = VARIABLES.map((range) => this.symbols.fresh(range).term);
  worlds = Array.from({ length: 512 }, (_, bits) => VARIABLES.map(([low], at) => low + BigInt((bits >> (3 * at)) & 7)));

  isVetted = () => false;

  pick(choice) {
    const index = typeof choice === 'bigint' ? undefined : choice % this.terms.length;
    return index === undefined ? [constantTerm(choice), () => choice] : [this.terms[index], (world) => world[index]];
  }

  define(term, valueIn) {
    this.terms.push(term);
    this.worlds = this.worlds.map((world) => [...world, valueIn(world)]).filter((world) => world.at(-1) !== undefined);
  }

  run({ operator, bits, isSigned, tested, assumed, ...picked }) {
    const [[left, leftIn], [right, rightIn]] = [this.pick(picked.left), this.pick(picked.right)];
    const holdsIn = (world) => contains(DIFFERENCES[tested ?? assumed], leftIn(world) - rightIn(world));
    if (operator) {
      this.define(operate(this, operator, left, right), (world) => exactly(operator, leftIn(world), rightIn(world)));
    } else if (bits) {
      const low = isSigned ? -(1n << BigInt(bits - 1)) : 0n;
      const term = wrapInto(this, left, [low, low + (1n << BigInt(bits)) - 1n]);
      this.define(term, (world) => (isSigned ? BigInt.asIntN : BigInt.asUintN)(bits, leftIn(world)));
    } else if (tested) {
      this.define(testTerm(this, subtract(left, right), DIFFERENCES[tested]), (world) => BigInt(holdsIn(world)));
    } else if (this.worlds.some(holdsIn)) {
      this.worlds = this.worlds.filter(holdsIn);
      this.constraints = assume(this.constraints, subtract(left, right), DIFFERENCES[assumed]);
    }
  }
}

test('no possible assumption is refused, and each range covers each possible value', (t) => {
  const property = fc.property(fc.array(step, { minLength: 2, maxLength: 12, size: 'max' }), (steps) => {
    const path = new Path();
    for (const next of steps) {
      path.run(next);
      if (path.constraints === undefined) return false;
    }
    return path.terms.every((term, index) => {
      const values = [...new Set(path.worlds.map((world) => world[index]))];
      const range = rangeOf(path.constraints, term);
      const isAllowed = (value) => assume(path.constraints, term, [value, value]) !== undefined;
      return values.every((value) => contains(range, value)) && values.slice(0, 8).every(isAllowed);
    });
  });
  t.notThrows(() => fc.assert(property, { seed: 1, numRuns: scaled(1500) }));
});

test('assumptions that compare one variable with constants are exact', (t) => {
  const bound = fc.record({ assumed: comparison, left: fc.constant(0), right: fc.bigInt(-5n, 4n) });
  const property = fc.property(fc.array(bound, { maxLength: 5 }), fc.bigInt(-5n, 4n), (steps, value) => {
    const path = new Path();
    for (const next of steps) path.run(next);
    const isPossible = path.worlds.some(([first]) => first === value);
    return (assume(path.constraints, path.terms[0], [value, value]) !== undefined) === isPossible;
  });
  t.notThrows(() => fc.assert(property, { seed: 1, numRuns: scaled(300) }));
});

test('a relation between two variables decides the opposite comparison', (t) => {
  const path = new Path();
  path.run({ assumed: 'lt', left: 0, right: 1 });
  path.run({ assumed: 'le', left: 1, right: 2 });
  t.is(assume(path.constraints, subtract(path.terms[0], path.terms[2]), DIFFERENCES.ge), undefined);
});
