import { join } from 'node:path';
import test from 'ava';
import fc from 'fast-check';
import { buildReport } from '../../lib/report/build.js';
import { formatJson } from '../../lib/report/json.js';
import { mergeReports } from '../../lib/report/merge.js';
import { readReport } from '../../lib/report/read.js';
import { temporaryFolder, writeFiles } from '../support/folder.js';
import { at, COVERAGE, division, FILES, flow } from './samples.js';

const confidences = fc.constantFrom('low', 'medium', 'high');

function shardsOf(root, count, { coverage = COVERAGE, ...options } = {}) {
  return Array.from({ length: count }, (_, index) => ({
    name: `${index + 1}.json`,
    report: buildReport([], coverage, { root, shard: { index: index + 1, count }, ...options }),
  }));
}

test('merged shards equal the single run, byte for byte, whatever is hidden', (t) => {
  const root = temporaryFolder(t, { 'a.c': 'f(x);\nf(x);\ng(x); // taintscan-ignore taint: why\n', 'v/a.c': 'f(x);' });
  const work = fc.record({
    shard: fc.integer({ min: 1, max: 3 }),
    sink: fc.constantFrom('a.c:1:1', 'a.c:2:1', 'a.c:3:1', 'v/a.c:1:1'),
    source: fc.constantFrom('in.c:1:1', 'in.c:2:1', 'other.c:1:1'),
    confidence: confidences,
    throughSharedState: fc.boolean(),
  });
  const baseline = buildReport([flow(root, { sink: 'a.c:1:1' })], COVERAGE, { root }).findings;
  const filters = fc.record(
    {
      minConfidence: confidences,
      exclude: fc.constant(['v']),
      paths: fc.constant(['in.c']),
      baseline: fc.constant(baseline),
    },
    { requiredKeys: [] },
  );
  const run = (items, options) => {
    const gapOf = ({ source }) => ({ kind: 'over-budget', ...at(root, source), name: 'f', reason: 'steps' });
    const sources = items.map(({ source }) => source);
    const figures = {
      gaps: items.map(gapOf),
      functionsOverBudget: new Set(sources).size,
      unmodelledFunctions: sources,
    };
    const diagnostics = items.map((item) => flow(root, item));
    return formatJson(buildReport(diagnostics, { ...COVERAGE, ...figures }, { root, ...options }));
  };
  const property = fc.property(fc.array(work), filters, (items, options) => {
    const parts = [3, 1, 2].map((index) => {
      const own = items.filter(({ shard }) => shard === index);
      writeFiles(root, { 'part.json': run(own, { ...options, shard: { index, count: 3 } }) });
      return { name: 'part.json', report: readReport(join(root, 'part.json')) };
    });
    t.is(formatJson(mergeReports(parts)), run(items.toReversed(), options));
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test('shards that are missing, repeated or of different runs are refused', (t) => {
  const [first, second, third] = shardsOf('/p', 3);
  const refuse = (parts, message) => t.throws(() => mergeReports(parts), { message });
  refuse([first, third], /shard 2\/3 is missing/);
  refuse([first, second, third, first], /both shard 1\/3/);
  refuse([first, shardsOf('/p', 2)[1]], /one of 3 and of 2/);
  refuse([first, shardsOf('/p', 3, { minConfidence: 'high' })[1]], /filters or baselines differ/);
  refuse([first, shardsOf('/p', 3, { coverage: { ...COVERAGE, files: 9 } })[1]], /different programs/);
  refuse([first, { name: 'all.json', report: buildReport([], COVERAGE, { root: '/p' }) }], /all\.json is not/);
});

test('reports of separate programs add up', (t) => {
  const root = temporaryFolder(t, FILES);
  const part = (...diagnostics) => ({ name: 'a', report: buildReport(diagnostics, COVERAGE, { root }) });
  const { findings, coverage } = mergeReports([part(flow(root)), part(flow(root), division(root))]);
  t.deepEqual([findings.length, coverage.functions], [2, 14]);
});

test('a damaged report is refused with its place and cause', (t) => {
  const root = temporaryFolder(t, FILES);
  const json = formatJson(buildReport([flow(root)], COVERAGE, { root }));
  writeFiles(root, { 'r.json': json.replace('"high"', '"sure"') });
  t.throws(() => readReport(join(root, 'r.json')), {
    message: /r\.json:12:21: not a taintscan report: findings\[0\]\.confidence .*\(low, medium, high\)/,
  });
});
