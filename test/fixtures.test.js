// Verifies every fixture under testdata/.
import test from 'ava';
import { Verifier } from '../lib/driver/verify/verifier.js';
import { formatFailure } from '../lib/report/verify/failure.js';
import { ROOT } from './support/cli.js';
import { listFixtures } from './support/fixtures.js';

const verifier = new Verifier({ workingFolder: ROOT, wishes: {} });
for (const [name, files] of listFixtures()) {
  test.serial(name, async (t) => {
    const verdicts = await verifier.verify(files);
    t.is(verdicts.map(({ result }) => formatFailure(result, { root: ROOT, colour: false })).join(''), '');
  });
}
