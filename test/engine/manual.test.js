// Each checker has a fixture and an entry in the manual, and the manual's examples do what it says.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import test from 'ava';
import { BUILT_IN_CHECKERS } from '../../checkers/index.js';
import { defineChecker } from '../../lib/checker/api.js';
import { analyseCode, verifyCode } from '../../lib/driver/library.js';
import { ROOT } from '../support/cli.js';

const PRELUDE = `#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
typedef struct sqlite3 sqlite3;
typedef struct sqlite3_stmt sqlite3_stmt;
int sqlite3_exec(sqlite3 *, const char *, int (*)(void *, int, char **, char **), void *, char **);
int sqlite3_prepare_v2(sqlite3 *, const char *, int, sqlite3_stmt **, const char **);
int sqlite3_bind_text(sqlite3_stmt *, int, const char *, int, void (*)(void *));
int sqlite3_step(sqlite3_stmt *), sqlite3_finalize(sqlite3_stmt *);
#line 1
`;

const read = (...path) => readFileSync(join(ROOT, ...path), 'utf8');
const examplesIn = (text) => [...text.matchAll(/^```(?:c|js)\n(.*?)^```/gms)].map(([, code]) => code);
const isDebug = ({ name }) => name.startsWith('debug.');
const entries = new Map(
  [...read('docs/checkers.md').matchAll(/^### (\S+)\n(.*?)(?=^##|$(?!\n))/gms)].map(([, name, text]) => [name, text]),
);

test('the manual has the checkers that exist, and no others', (t) => {
  const names = (checkers) => checkers.map(({ name }) => name).sort();
  t.deepEqual([...entries.keys()].sort(), names(BUILT_IN_CHECKERS.filter((checker) => !isDebug(checker))));
  const described = new Set(read('docs/debug-checks.md').match(/\bdebug\.[A-Z]\w+/g));
  t.deepEqual([...described].sort(), names(BUILT_IN_CHECKERS.filter(isDebug)));
});

test('each checker is listed, and has a fixture of its own name', async (t) => {
  const files = readdirSync(join(ROOT, 'checkers'), { recursive: true }).filter((file) => file.endsWith('.ts'));
  for (const file of files) {
    const { default: checker } = await import(pathToFileURL(join(ROOT, 'checkers', file)));
    if (!checker) continue;
    t.true(BUILT_IN_CHECKERS.includes(checker), `${file} is missing from checkers/index.ts`);
    if (isDebug(checker)) continue;
    const area = dirname(file) === '.' ? 'checkers' : dirname(file);
    const fixture = readdirSync(join(ROOT, 'testdata', area)).find(
      (name) => name.split('.')[0] === basename(file, '.ts'),
    );
    t.regex(fixture ? read('testdata', area, fixture) : '', /expected-warning/, `${file} has no fixture`);
  }
});

for (const { name, cwe, isOffByDefault } of BUILT_IN_CHECKERS.filter((checker) => entries.has(checker.name))) {
  test(`${name}: the example is reported, and its fix is not`, async (t) => {
    const entry = entries.get(name);
    const [flawed, fixed] = examplesIn(entry);
    const findingsOf = async (code) => (await analyseCode(PRELUDE + code, { enable: [name] })).findings;
    const lines = flawed.split('\n');
    const marked = lines.findIndex((line) => line.includes(' // '));
    const message = lines[marked].split(' // ')[1];
    t.deepEqual(
      (await findingsOf(flawed)).map((found) => [found.checker, found.line, found.message.slice(0, message.length)]),
      [[name, marked + 1, message]],
    );
    t.deepEqual(await findingsOf(fixed), []);
    t.true(entry.includes(`CWE-${cwe}.`));
    if (name.startsWith('taint.')) t.is(entry.includes('Off by default'), Boolean(isOffByDefault));
  });
}

test('the example of the debug checks passes', async (t) => {
  t.deepEqual(await verifyCode(examplesIn(read('docs/debug-checks.md'))[0]), { passed: true, failure: '' });
});

test('the example of the checker API finds what it says', async (t) => {
  const source = examplesIn(read('docs/writing-checkers.md'))[0].replace(/^.*export default/s, 'return');
  const plugin = { name: 'example', checkers: [new Function('defineChecker', source)(defineChecker)] };
  const code = `int getchar(void);
int odd(void) { return 7 % (getchar() | 1); } // expected-warning {{Untrusted divisor may be negative}}
int even(void) { return 7 % (getchar() + 2); }`;
  t.deepEqual(await verifyCode(code, { plugins: [plugin] }), { passed: true, failure: '' });
});
