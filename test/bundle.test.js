// The other tests of the analysis import the sources, which the build rewrites.
import test from 'ava';
import { run, taintscan } from './support/cli.js';

test('the bundle gives the answers of the fixtures too', async (t) => {
  const { status, stdout } = await taintscan(['verify', 'testdata/engine', 'testdata/cpp', 'testdata/program']);
  t.is(status, 0, stdout);
});

test('V8 accepts the bytecode, and the bundle runs where it does not', async (t) => {
  const script = `const { BYTECODE, compileBundle, entries } = require('./dist/launcher.cjs');
console.log(require('fs').existsSync(BYTECODE), compileBundle().cachedDataRejected, typeof entries().library.analyse);`;
  t.is((await run(process.execPath, ['-e', script])).stdout, 'true false function\n');
  t.is((await run(process.execPath, ['--no-opt', '-e', script])).stdout, 'true true function\n');
});
