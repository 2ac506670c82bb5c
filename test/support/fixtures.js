import { dirname, join, relative, sep } from 'node:path';
import { readTextFile } from '../../lib/base/text-file.js';
import { listFolder } from '../../lib/project/source-files.js';
import { ROOT } from './cli.js';

const TESTDATA = join(ROOT, 'testdata');
const DIRECTIVE = /\w-(warning|error|note|no-diagnostics)\b/;

/**
 * The fixtures under testdata/, as `[name, files]`. A source directly in an area, such as testdata/engine/a.c, is a
 * program by itself. So is each folder below an area. Those without a directive are inputs of other tests.
 */
export function listFixtures() {
  const programs = new Map();
  for (const file of listFolder(TESTDATA).sources) {
    const parts = relative(TESTDATA, file).split(sep);
    if (parts.includes('Inputs')) continue;
    const name = relative(TESTDATA, parts.length > 2 ? dirname(file) : file);
    programs.set(name, [...(programs.get(name) ?? []), file]);
  }
  return [...programs].filter(([, files]) => files.some((file) => DIRECTIVE.test(readTextFile(file))));
}
