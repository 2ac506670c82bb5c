// No answer of the engine may contradict what a compiled run of the same program saw.
import { temporaryFolder } from '../support/folder.js';
import { testWith } from '../support/tools.js';
import { compare, observe } from './compiled-runs.js';
import { randomProgram } from './random-program.js';
import { scaled } from './seeds.js';

const BATCH = 20;

for (let batch = 0; batch < scaled(2); batch++) {
  const first = batch * BATCH;
  testWith('gcc')(`the programs of the seeds from ${first} to ${first + BATCH - 1}`, (t) => {
    const programs = Array.from({ length: BATCH }, (_, index) => randomProgram(first + index));
    const results = observe(programs, temporaryFolder(t)).map((seen, index) => compare(programs[index], seen));
    t.deepEqual(
      results.flatMap(({ faults }, index) => faults.map((fault) => ({ seed: first + index, ...fault }))),
      [],
    );
    // An engine that knew nothing would contradict nothing.
    t.true(results.some(({ proved }) => proved > 0));
  });
}

testWith('gcc')('an answer that a run contradicts is noticed', (t) => {
  const program = (value) => ['int main(void) {', `int x = ${value};`, 'CHECK(x,  x);', 'return 0;', '}'];
  const [seen] = observe([program(1)], temporaryFolder(t));
  t.deepEqual(compare(program(1), seen).faults, []);
  t.regex(compare(program(2), seen).faults[0].fault, /is FALSE$/);
});
