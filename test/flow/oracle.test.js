// The flow pass only saves work: an engine that starts everywhere and follows every call must find nothing more.
import test from 'ava';
import { Verifier } from '../../lib/driver/verify/verifier.js';
import { ROOT } from '../support/cli.js';
import { listFixtures } from '../support/fixtures.js';

/** Their checkers do not follow taint, so the flow pass never directs them. */
const UNDIRECTED_AREAS = /^(debug|labels|nullability)\b/;

const directed = new Verifier({ workingFolder: ROOT, wishes: {} });
const undirected = new Verifier({ workingFolder: ROOT, wishes: { flow: false } });

async function findingsOf(verifier, files) {
  const verdicts = await verifier.verify(files);
  return verdicts.flatMap(({ analysis }, run) =>
    analysis.diagnostics.map(({ file, line, column, checker }) => `run ${run} ${file}:${line}:${column} ${checker}`),
  );
}

for (const [name, files] of listFixtures().filter(([name]) => !UNDIRECTED_AREAS.test(name))) {
  test.serial(name, async (t) => {
    const found = new Set(await findingsOf(directed, files));
    const missed = (await findingsOf(undirected, files)).filter((finding) => !found.has(finding));
    t.deepEqual(missed, []);
  });
}
