// Small functions are explored finely. These must get the same answers when other code has used that budget up.
import { join } from 'node:path';
import test from 'ava';
import { readTextFile } from '../../lib/base/text-file.js';
import { verifyCode } from '../../lib/index.js';
import { ROOT } from '../support/cli.js';

const FIXTURES = ['conversions', 'packets', 'split-strings', 'text-parsing', 'trusted-text'];
const PADDING = Array.from({ length: 150 }, (_, index) => `if (other_work(${index})) done ^= other_work(done);`);
const FIRST_LINE_OF_ENTRY = /^(?!static )\w.*?\) \{/gm;

for (const name of FIXTURES) {
  test.serial(name, async (t) => {
    const code = readTextFile(join(ROOT, 'testdata', 'engine', `${name}.c`));
    const padded = code.replace(FIRST_LINE_OF_ENTRY, `$& int other_work(int), done = 0; ${PADDING.join(' ')}`);
    t.not(padded, code);
    t.is((await verifyCode(padded)).failure, '');
  });
}
