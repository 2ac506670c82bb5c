import test from 'ava';
import fc from 'fast-check';
import { forEachDifference, forEachEntry, lookUp, withEntry } from '../../lib/engine/int-map.js';

const SEED = { seed: 1, numRuns: 500 };
// Multiples of 512 share their low bits, and so make the tree deep.
const key = fc.oneof(fc.nat(40), fc.nat(40).map((number) => number * 512), fc.nat(2 ** 31 - 1)); // prettier-ignore
const edits = fc.array(fc.tuple(key, fc.option(fc.nat(2), { nil: undefined, freq: 3 })), {
  maxLength: 60,
  size: 'max',
});

function edited({ map, model }, changes) {
  const copy = new Map(model);
  for (const [number, value] of changes) {
    if (value === undefined) copy.delete(number);
    else copy.set(number, value);
  }
  return { map: changes.reduce((current, change) => withEntry(current, ...change), map), model: copy };
}

const EMPTY = { map: undefined, model: new Map() };
const byKey = (rows) => rows.toSorted(([left], [right]) => left - right);

test('holds what a Map does, and later edits leave it as it was', (t) => {
  const property = fc.property(edits, edits, (first, second) => {
    const before = edited(EMPTY, first);
    for (const { map, model } of [edited(before, second), before]) {
      const entries = [];
      forEachEntry(map, (value, number) => entries.push([number, value]));
      t.deepEqual(byKey(entries), byKey([...model]));
      t.true([...first, ...second].every(([number]) => lookUp(map, number) === model.get(number)));
    }
  });
  fc.assert(property, SEED);
});

test('visits exactly the keys in which two maps differ', (t) => {
  const property = fc.property(edits, edits, edits, (shared, first, second) => {
    const base = edited(EMPTY, shared);
    const [left, right] = [edited(base, first), edited(base, second)];
    const visited = [];
    forEachDifference(left.map, right.map, (one, other, number) => visited.push([number, one, other]));
    const keys = new Set([...left.model.keys(), ...right.model.keys()]);
    const rows = [...keys].map((number) => [number, left.model.get(number), right.model.get(number)]);
    t.deepEqual(byKey(visited), byKey(rows.filter(([, one, other]) => one !== other)));
  });
  fc.assert(property, SEED);
});
