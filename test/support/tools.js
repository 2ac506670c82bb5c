import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import test from 'ava';

export function findTool(name) {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));
}

/**
 * Use as `testWith('cmake', 'ninja')('title', async (t) => …)`. Without one of the programs the test is skipped,
 * but in CI, which installs them all, it fails.
 */
export function testWith(...tools) {
  const missing = tools.filter((name) => findTool(name) === undefined).join(', ');
  if (missing === '') return test;
  if (process.env.CI === 'true') return (title) => test(title, (t) => t.fail(`not installed: ${missing}`));
  return (title, body) => test.skip(`${title} (needs ${missing})`, body);
}
