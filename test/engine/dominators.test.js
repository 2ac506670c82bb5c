import test from 'ava';
import fc from 'fast-check';
import { immediateDominators } from '../../lib/ir/dominators.js';

function blocksOf(edges) {
  const target = (number) => number % edges.length;
  return edges.map(([whenTrue, whenFalse]) => ({
    instructions: [],
    terminator: { op: 'branch', condition: 0, whenTrue: target(whenTrue), whenFalse: target(whenFalse) },
  }));
}

function reachableWithout(blocks, removed) {
  const reached = new Set(removed === 0 ? [] : [0]);
  for (const id of reached) {
    const { whenTrue, whenFalse } = blocks[id].terminator;
    for (const next of [whenTrue, whenFalse]) if (next !== removed) reached.add(next);
  }
  return reached;
}

test('the dominators of a block are those without which it cannot be reached', (t) => {
  const graph = fc.array(fc.tuple(fc.nat(11), fc.nat(11)), { minLength: 1, maxLength: 12, size: 'max' }).map(blocksOf);
  const property = fc.property(graph, (blocks) => {
    const dominators = immediateDominators(blocks);
    const reachable = reachableWithout(blocks, undefined);
    return [...blocks.keys()].every((id) => {
      const chain = new Set();
      for (let next = dominators[id]; next !== undefined; next = dominators[next]) chain.add(next);
      const isNeeded = (other) => other !== id && reachable.has(id) && !reachableWithout(blocks, other).has(id);
      return [...blocks.keys()].every((other) => chain.has(other) === isNeeded(other));
    });
  });
  t.notThrows(() => fc.assert(property, { seed: 1, numRuns: 300 }));
});
