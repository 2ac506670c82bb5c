// Verifies every fixture under testdata/. A source directly in an area, such as testdata/engine/a.c, is a program by
// itself. So is each folder below an area.
import { dirname, join, relative, sep } from 'node:path';
import test from 'ava';
import { Verifier } from '../lib/driver/verify/verifier.js';
import { listFolder } from '../lib/project/source-files.js';
import { formatFailure } from '../lib/report/verify/failure.js';
import { readTextFile } from '../lib/base/text-file.js';
import { ROOT } from './support/cli.js';

const TESTDATA = join(ROOT, 'testdata');
const DIRECTIVE = /\w-(warning|error|note|no-diagnostics)\b/;

const programs = new Map();
for (const file of listFolder(TESTDATA).sources) {
  const parts = relative(TESTDATA, file).split(sep);
  if (parts.includes('Inputs')) continue;
  const name = relative(TESTDATA, parts.length > 2 ? dirname(file) : file);
  programs.set(name, [...(programs.get(name) ?? []), file]);
}

const verifier = new Verifier({ workingFolder: ROOT, wishes: {} });
for (const [name, files] of programs) {
  // The others are inputs of other tests.
  if (!files.some((file) => DIRECTIVE.test(readTextFile(file)))) continue;
  test.serial(name, async (t) => {
    const verdicts = await verifier.verify(files);
    t.is(verdicts.map(({ result }) => formatFailure(result, { root: ROOT, colour: false })).join(''), '');
  });
}
