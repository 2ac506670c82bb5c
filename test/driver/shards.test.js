import { appendFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { checkJson, run, TAINTSCAN, taintscan } from '../support/cli.js';
import { temporaryFolder } from '../support/folder.js';
import { injection, TWO_FILES } from '../support/programs.js';
import { testWith } from '../support/tools.js';

/** Flows across files, through shared state, and from two sources to one sink; and gaps in the coverage. */
const PROJECT = {
  ...TWO_FILES,
  'a.c': injection('a'),
  'b.c': `${injection('b')}#include "missing.h"\nvoid unknown(char *); void c(void) { unknown(getenv("Y")); }\n`,
  'also.c': 'char *getenv(const char *); void run(const char *);\nvoid also(void) { run(getenv("Z")); }\n',
  'fill.c': 'char line[64]; long read(int, void *, unsigned long);\nvoid fill(int from) { read(from, line, 63); }\n',
  'use.c': 'extern char line[64]; int system(const char *);\nvoid use(void) { system(line); }\n',
};

testWith('parallel')('shards that GNU parallel runs merge into the single run, byte for byte', async (t) => {
  const cwd = temporaryFolder(t, PROJECT);
  const inParallel = (words, count) => {
    const command = [process.execPath, TAINTSCAN, ...words, '--shard', `{}/${count}`, '--no-cache'];
    const indices = Array.from({ length: count }, (_, index) => String(index + 1));
    return run('parallel', ['-q', ...command, ':::', ...indices], { cwd, env: { PARALLEL_HOME: temporaryFolder(t) } });
  };
  t.is((await inParallel(['summarize', '-o', 'summaries'], 2)).status, 0);
  await inParallel(['check', '--summaries', 'summaries', '--format', 'json', '-o', '{}.json'], 3);
  const single = await checkJson([], { cwd });
  t.is(single.findings.length, 4);
  const merge = (format) => taintscan(['merge', '3.json', '1.json', '2.json', '--format', format], { cwd });
  t.like(await merge('json'), { status: 1, stdout: single.stdout });
  t.is((await merge('sarif')).stdout, (await taintscan(['check', '--format', 'sarif'], { cwd })).stdout);
  t.true((await checkJson(['--summaries', 'summaries', '--shard', '1/3'], { cwd })).findings.length < 4);
});

test('functions that are over budget or crash in different shards add up to the single run', async (t) => {
  const plugin = `export default { name: 'p', checkers: [{ name: 'p.Fails', summary: '', onCall({ callee }) {
    if (callee.name === 'getenv') throw new Error('oops');
  } }] };`;
  const cwd = temporaryFolder(t, { ...PROJECT, 'p.mjs': plugin });
  const words = ['--load', 'p.mjs', '-analyzer-config', 'max-nodes=1'];
  const [single] = await Promise.all([
    checkJson(words, { cwd }),
    ...[1, 2].map((index) =>
      taintscan(['check', ...words, '--shard', `${index}/2`, '--format', 'json', '-o', `${index}.json`], { cwd }),
    ),
  ]);
  t.deepEqual([...new Set(single.coverage.gaps.map(({ kind }) => kind))].sort(), ['crashed', 'over-budget']);
  t.is((await taintscan(['merge', '1.json', '2.json', '--format', 'json'], { cwd })).stdout, single.stdout);
});

test('missing, foreign and damaged summaries are refused', async (t) => {
  const cwd = temporaryFolder(t, TWO_FILES);
  const summarize = (shard, ...flags) => taintscan(['summarize', '-o', 's', '--shard', shard, '--', ...flags], { cwd });
  const refuses = async (message) => {
    const { status, stderr } = await taintscan(['check', '--summaries', 's'], { cwd });
    t.is(status, 2);
    t.regex(stderr, message);
  };
  await summarize('1/2');
  await refuses(/lacks the summaries of shard 2\/2/);
  await summarize('2/2', '-DOTHER');
  await refuses(/not from one run/);
  rmSync(join(cwd, 's/summaries-2-of-2.jsonl'));
  appendFileSync(join(cwd, 's/summaries-1-of-2.jsonl'), '{');
  await refuses(/summaries-1-of-2\.jsonl is damaged/);
});
