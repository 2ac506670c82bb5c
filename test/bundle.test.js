// The other tests of the analysis import the sources, which the build rewrites.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { ROOT, run, taintscan } from './support/cli.js';

test('the bundle gives the answers of the fixtures too', async (t) => {
  const { status, stdout } = await taintscan(['verify', 'testdata/engine', 'testdata/cpp', 'testdata/program']);
  t.is(status, 0, stdout);
});

test('V8 accepts the bytecode of its own Node, and the bundle runs without it too', async (t) => {
  const script = `const { compileBundle, entries } = require('./dist/launcher.cjs');
console.log(compileBundle().cachedDataRejected, typeof entries().library.analyse);`;
  const answer = async (...flags) => (await run(process.execPath, [...flags, '-e', script])).stdout;
  const [bytecode] = readdirSync(join(ROOT, 'dist')).filter((name) => name.endsWith('.bytecode'));
  const isOwn = bytecode.includes(process.version);
  t.is(await answer(), `${isOwn ? false : undefined} function\n`);
  t.is(await answer('--no-opt'), `${isOwn ? true : undefined} function\n`);
});
