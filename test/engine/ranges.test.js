// Sets of integers, against the same sets written out.
import test from 'ava';
import fc from 'fast-check';
import { compute, operationRange } from '../../lib/engine/numbers/operations.js';
import * as sets from '../../lib/engine/numbers/ranges.js';
import { widenRange } from '../../lib/engine/paths/widening.js';
import { scaled } from './seeds.js';

const UNIVERSE = Array.from({ length: 129 }, (_, index) => BigInt(index - 64));
const OPERATORS = ['mul', 'div', 'rem', 'shl', 'shr', 'and', 'or', 'xor', 'min', 'max'];

function rangesOf(members) {
  const ends = [];
  for (const value of UNIVERSE.filter((candidate) => members.includes(candidate))) {
    if (ends.at(-1) === value - 1n) ends[ends.length - 1] = value;
    else ends.push(value, value);
  }
  return ends;
}

const piece = fc.tuple(fc.bigInt(-20n, 20n), fc.bigInt(0n, 9n));
const members = fc
  .array(piece, { minLength: 1, maxLength: 4 })
  .map((pieces) => UNIVERSE.filter((value) => pieces.some(([low, more]) => value >= low && value <= low + more)));
const type = fc.record({ bits: fc.integer({ min: 1, max: 6 }), isSigned: fc.boolean() }).map(({ bits, isSigned }) => {
  const low = isSigned ? -(1n << BigInt(bits - 1)) : 0n;
  const wrap = (value) => (isSigned ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value));
  return { range: [low, low + (1n << BigInt(bits)) - 1n], wrap };
});
const covers = (ranges, values) => values.every((value) => sets.contains(ranges, value));

function property(title, ...parts) {
  const body = parts.pop();
  test(title, (t) =>
    fc.assert(
      fc.property(...parts, (...values) => void body(t, ...values)),
      { seed: 1, numRuns: scaled(400) },
    ),
  );
}

property('union, intersection, complement and inclusion are exact', members, members, (t, left, right) => {
  const [first, second] = [rangesOf(left), rangesOf(right)];
  t.deepEqual(sets.unite(first, second), rangesOf([...left, ...right]));
  t.deepEqual(sets.intersect(first, second), rangesOf(left.filter((value) => right.includes(value))));
  t.true(UNIVERSE.every((value) => sets.contains(sets.complement(first), value) !== left.includes(value)));
  t.is(
    sets.isSubset(first, second),
    left.every((value) => right.includes(value)),
  );
});

property('scaling covers each product, and undoing it is exact', members, fc.bigInt(-5n, 5n), (t, values, factor) => {
  fc.pre(factor !== 0n);
  const products = values.map((value) => value * factor);
  t.true(covers(sets.scale(rangesOf(values), factor), products));
  t.deepEqual(
    sets.unscale(rangesOf(values), factor),
    rangesOf(UNIVERSE.filter((one) => values.includes(one * factor))),
  );
});

property(
  'wrapping into a type, and back, loses no value',
  members,
  members,
  type,
  (t, values, wanted, { range, wrap }) => {
    t.true(values.every((value) => value + sets.wrapOffset(value, range) === wrap(value)));
    const wrapped = sets.wrapRanges(rangesOf(values), range);
    t.true(covers(wrapped, values.map(wrap)) && sets.isSubset(wrapped, range));
    const images = wanted.map(wrap);
    const sources = values.filter((value) => images.includes(wrap(value)));
    t.true(covers(sets.unwrapRanges(rangesOf(images), range, rangesOf(values)), sources));
  },
);

property(
  'the range of an operation covers each result',
  fc.constantFrom(...OPERATORS),
  members,
  members,
  (t, operator, left, right) => {
    const results = left.flatMap((first) => right.flatMap((second) => compute(operator, first, second) ?? []));
    t.true(covers(operationRange(operator, rangesOf(left), rangesOf(right)), results));
  },
);

property('widening covers both ranges', members, members, members, (t, before, after, limits) => {
  t.true(covers(widenRange(rangesOf(before), rangesOf(after), [-32n, 31n], limits), [...before, ...after]));
});
