import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { generateProject } from '../../bench/generate.js';
import { checkJson, TAINTSCAN, taintscan } from '../support/cli.js';
import { temporaryFolder } from '../support/folder.js';
import { injection, placesOf, statisticsOf } from '../support/programs.js';

const FILES = Object.fromEntries(['a', 'b', 'c'].map((name) => [`${name}.c`, injection(name)]));

/** A plugin that does `deed` while the worker reads b.c. */
const doingInB = (deed) =>
  `export default { name: 'p', actions: [{ name: 'a', run(unit) { if (unit.file.endsWith('b.c')) { ${deed} } } }] };`;

test('the output is the same for every -j, also when workers do all the work', async (t) => {
  const cwd = temporaryFolder(t, { 'idle.mjs': "export default { name: 'idle' };" });
  const { bugs } = generateProject(cwd, { lines: 12_000, seed: 3 });
  const single = await checkJson(['-j', '1', '--stats'], { cwd });
  t.is(single.findings.length, bugs);
  t.is(statisticsOf(single).workers, 0);
  for (const words of [
    ['-j', '3'],
    ['-j', '2', '--load', 'idle.mjs'],
  ]) {
    const several = await checkJson([...words, '--stats'], { cwd });
    t.is(several.stdout, single.stdout);
    t.true(statisticsOf(several).workers > 0);
  }
});

const DEATHS = {
  'was ended by SIGKILL': "process.kill(process.pid, 'SIGKILL');",
  'exited with status 0': 'process.exit(0);',
  'ran out of memory': 'for (const all = []; ; ) all.push(new Array(1e6).fill(0));',
};
for (const [cause, deed] of Object.entries(DEATHS)) {
  test(`a worker that ${cause} costs one file, which is named`, async (t) => {
    const cwd = temporaryFolder(t, { ...FILES, 'plugin.mjs': doingInB(deed) });
    const env = { NODE_OPTIONS: '--max-old-space-size=100' };
    const { status, findings, coverage, stderr } = await checkJson(['-j', '1', '--load', 'plugin.mjs'], { cwd, env });
    t.deepEqual([status, placesOf(findings), coverage.filesFailed], [2, ['a.c:2', 'c.c:2'], 1]);
    t.regex(stderr, new RegExp(`b\\.c.*its worker ${cause}`));
  });
}

test('a file too large for the heap does not end the run', async (t) => {
  const huge = Array.from({ length: 60_000 }, (_, index) => `int f${index}(int x) { return x * ${index} + 1; }\n`);
  const cwd = temporaryFolder(t, { 'a.c': injection(), 'huge.c': huge.join('') });
  const { status, findings, stderr } = await checkJson([], { cwd, env: { NODE_OPTIONS: '--max-old-space-size=48' } });
  t.deepEqual([status, placesOf(findings)], [2, ['a.c:2']]);
  t.regex(stderr, /huge\.c.*ran out of memory/);
});

test('no worker and no temporary file stays, after a run or after the main process is killed', async (t) => {
  const pause =
    "console.log('busy'); Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, +process.env.PAUSE);";
  const cwd = temporaryFolder(t, { ...FILES, 'plugin.mjs': doingInB(pause), 'tmp/.keep': '' });
  const env = { TMPDIR: join(cwd, 'tmp'), PAUSE: '1' };
  const words = ['check', '--no-cache', '-j', '1', '--load', 'plugin.mjs', '--'];
  t.like(await taintscan(words, { cwd, env }), { status: 1, stderr: 'busy\n' });
  const child = spawn(process.execPath, [TAINTSCAN, ...words], {
    cwd,
    env: { ...process.env, ...env, PAUSE: 'Infinity' },
  });
  await once(child.stderr, 'data');
  child.kill('SIGKILL');
  // The worker holds the pipe until it has ended too.
  await once(child, 'close');
  t.deepEqual(readdirSync(env.TMPDIR), ['.keep']);
});
