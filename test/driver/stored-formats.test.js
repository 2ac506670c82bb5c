// Files that an earlier release wrote, kept as they were. Every later release must read them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { checkJson, ROOT, taintscan } from '../support/cli.js';

const cwd = join(ROOT, 'testdata', 'stored', '1');
const SOURCE = ['server.c', '--config', 'rules.yaml'];
const FINDINGS = ['taint.ArrayIndex 7', 'taint.CommandInjection 8', 'taint.CustomSink 16'];

const named = ({ findings }) => findings.map(({ checker, line }) => `${checker} ${line}`).sort();

test('summaries and rules of version 1', async (t) => {
  t.deepEqual(named(await checkJson(['--summaries', 'summaries', '--config', 'rules.yaml'], { cwd })), FINDINGS);
});

for (const baseline of ['baseline.json', 'report.json']) {
  test(`${baseline} of version 1 still hides its findings`, async (t) => {
    const result = await checkJson([...SOURCE, '--baseline', baseline, '--'], { cwd });
    t.like(result, { status: 0, hidden: { inBaseline: FINDINGS.length } });
  });
}

test('a report of version 1 is merged whole', async (t) => {
  const { stdout } = await taintscan(['merge', 'report.json', '--format', 'json'], { cwd });
  const { findings, coverage } = JSON.parse(readFileSync(join(cwd, 'report.json'), 'utf8'));
  t.like(JSON.parse(stdout), { findings, coverage });
});

test('a map of version 1 is compared', async (t) => {
  t.like(await taintscan(['map', 'server.c', '--diff', 'map.json', '--'], { cwd }), { status: 0 });
});
