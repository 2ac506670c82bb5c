import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import test from 'ava';
import { TAINTSCAN } from '../support/cli.js';
import { testWith } from '../support/tools.js';
import { buildTree, makefileWith } from './build-tree.js';

const COMPILE = ['gcc', '-c', 'main.c', 'run.c'];

async function waitFor(condition) {
  while (!condition()) await sleep(20);
}

testWith('gcc')('a good build exits 0 with its findings, and 1 with --status-bugs', async (t) => {
  const tree = buildTree(t);
  const plain = await tree.build(['-o', 'reports', ...COMPILE]);
  t.is(plain.status, 0);
  t.regex(plain.stdout, /run\.c:2:\d+: warning/);
  t.is((await tree.build(['-o', 'reports', '--status-bugs', '--', ...COMPILE])).status, 1);
  const runs = readdirSync(join(tree.folder, 'reports'));
  t.deepEqual(
    runs.map((name) => existsSync(join(tree.folder, 'reports', name, 'index.html'))),
    [true, true],
  );
});

testWith('gcc')("scan-build's options choose checkers and files", async (t) => {
  const tree = buildTree(t);
  for (const words of [
    ['-disable-checker', 'optin.taint.GenericTaint'],
    ['--exclude', 'run.c'],
  ]) {
    t.is((await tree.build(['--status-bugs', ...words, ...COMPILE])).status, 0);
  }
});

testWith('gcc')("with JSON on standard output, the build's own output goes to standard error", async (t) => {
  const tree = buildTree(t);
  const words = ['--format', 'json', '--database', 'out/db.json', '-v', 'sh', '-c', `echo hello; ${COMPILE.join(' ')}`];
  const { stdout, stderr } = await tree.build(words);
  t.is(JSON.parse(stdout).findings.length, 1);
  t.regex(stderr, /^hello\n[^]*run\.c$/m);
  t.true(existsSync(join(tree.folder, 'out/db.json')));
});

testWith('gcc')('-V opens the report', async (t) => {
  const tree = buildTree(t, { browser: '#!/bin/sh\necho "$1" > draft && mv draft opened\n' });
  await tree.build(['-V', ...COMPILE], { BROWSER: join(tree.folder, 'browser') });
  await waitFor(() => existsSync(join(tree.folder, 'opened')));
  t.regex(readFileSync(readFileSync(join(tree.folder, 'opened'), 'utf8').trim(), 'utf8'), /CommandInjection/);
});

testWith('make', 'gcc')('a failed build gives status 2, and what it compiled is analysed', async (t) => {
  const tree = buildTree(t, { Makefile: `all: broken program\nbroken:\n\tfalse\n${makefileWith('')}` });
  const stopped = await tree.build(['make']);
  t.like(stopped, { status: 2, stdout: 'false\n' });
  const { status, stdout, stderr } = await tree.build(['-k', 'make']);
  t.is(status, 2);
  t.regex(stdout, /run\.c:2:\d+: warning/);
  t.regex(stderr, /the build failed: make exited with status 2/);
});

test('an empty build, a missing program and a broken database are errors', async (t) => {
  const tree = buildTree(t, { 'broken.json': '[{' });
  const cases = [
    [['true'], /nothing to analyse/],
    [['no-such-program'], /cannot run no-such-program: command not found/],
    [[], /give the build command/],
    [['--database', 'broken.json', 'true'], /broken\.json:1:3: invalid JSON/],
  ];
  for (const [words, message] of cases) {
    const { status, stdout, stderr } = await tree.build(words);
    t.deepEqual([status, stdout], [2, '']);
    t.regex(stderr, message);
  }
});

testWith('gcc')('a configure run has nothing to analyse, and is no error', async (t) => {
  const tree = buildTree(t, {
    configure: '#!/bin/sh\ncp run.c conftest.c; gcc -c conftest.c; command -v gcc > found\n',
  });
  t.is((await tree.build(['sh', '-c', './configure'])).status, 0);
  t.is((await tree.build(['./configure'])).status, 0);
  t.false(existsSync(join(tree.folder, 'compile_commands.json')));
  t.false(readFileSync(join(tree.folder, 'found'), 'utf8').includes('taintscan'));
});

testWith('gcc')("Ctrl-C stops the build's children, and leaves only whole files", async (t) => {
  const tree = buildTree(t);
  const script = 'gcc -c run.c; (echo ready; sleep 600) & sleep 600';
  const options = { cwd: tree.folder, env: { ...process.env, ...tree.env } };
  const child = spawn(process.execPath, [TAINTSCAN, 'build', 'sh', '-c', script], options);
  await once(child.stdout, 'data');
  await sleep(100);
  child.kill('SIGINT');
  // The pipes close only when every process that holds them has ended.
  t.deepEqual(await once(child, 'close'), [130, null]);
  t.deepEqual(tree.files(), ['run.c']);
  t.deepEqual(readdirSync(tree.home), ['taintscan']);
});
