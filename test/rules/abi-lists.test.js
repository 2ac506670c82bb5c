import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { InputError } from '../../lib/base/errors.js';
import { parseAbiList } from '../../lib/rules/abi-list.js';
import { abiListOfLibrary } from '../../lib/rules/elf-exports.js';
import { run } from '../support/cli.js';
import { temporaryFolder } from '../support/folder.js';
import { testWith } from '../support/tools.js';
import { identityOf, plain, rulesWith } from './support.js';

const LIST = `# A vendor's library
fun:vendor_*=uninstrumented
fun:vendor_hash=functional
  fun:vendor_log_[a-z]=discard
fun:vendor_{copy,move}=custom
fun:pure=functional
fun:odd=functionl
src:vendor/*=uninstrumented
[address|memory]
fun:vendor_other=discard
[data*]
fun:db::run=uninstrumented
`;

test('a function has the strongest category that its lines give', (t) => {
  const rules = rulesWith(t, { 'abi.txt': LIST });
  const categoryOf = (name, hasBody = false) => rules.rulesFor(identityOf(`${name}(int)`), hasBody)?.abi;
  t.deepEqual(
    ['vendor_hash', 'vendor_log_a', 'vendor_log_1', 'vendor_move', 'vendor_other', 'db::run', 'pure', 'odd'].map(
      (name) => categoryOf(name),
    ),
    ['functional', 'discard', 'uninstrumented', 'custom', 'uninstrumented', 'uninstrumented', 'functional', undefined],
  );
  t.deepEqual([categoryOf('vendor_hash', true), categoryOf('pure', true)], ['functional', undefined]);
  t.like(plain(rules.rulesFor(identityOf('pure(int)'), false).propagations), [
    { from: { rest: 0 }, to: { indices: [-1] } },
  ]);
  t.like(rules.notices([]), [
    {
      location: { line: 7 },
      message: "this line does nothing: unknown category 'functionl'; did you mean 'functional'?",
    },
  ]);
});

test('a malformed line has its place and cause', (t) => {
  const faults = {
    memcpy: "2:1: expected a line such as 'fun:NAME=uninstrumented'",
    ' func:f=discard': "2:2: unknown prefix 'func'; did you mean 'fun'?",
    'fun:=discard': "2:5: expected a name or a pattern after 'fun:'",
    'fun:f[a-=discard': "2:6: '[' is not closed",
    'fun:f[z-a]=discard': "2:7: the range 'z-a' runs backwards",
    [`fun:${'f*'.repeat(40_000)}=discard`]: '2:1: the line exceeds the limit of 10000 characters',
    '[dataflow': "2:10: expected ']' at the end of the section's name",
  };
  for (const [line, message] of Object.entries(faults)) {
    t.throws(() => parseAbiList('abi.txt', `\n${line}\n`), { instanceOf: InputError, message: `abi.txt:${message}` });
  }
});

testWith('clang-22')("clang's own list loads", async (t) => {
  const folder = (await run('clang-22', ['-print-resource-dir'], {})).stdout.trim();
  const rules = rulesWith(t, { 'abi.txt': readFileSync(join(folder, 'share', 'dfsan_abilist.txt')) });
  const categoryOf = (name) => rules.rulesFor(identityOf(`${name}(...)`), false).abi;
  t.deepEqual(['tolower', 'malloc', 'memcpy', 'a64l'].map(categoryOf), [
    'functional',
    'discard',
    'custom',
    'uninstrumented',
  ]);
});

const LIBRARY = `
int imported(int);
int table[4];
static int local(int x) { return imported(x); }
__attribute__((visibility("hidden"))) int hidden(int x) { return local(x); }
__attribute__((weak)) int replaceable(void) { return 0; }
int exported(int x) { return hidden(x); }
`;
const EXPORTS = ['fun:exported=uninstrumented', 'fun:replaceable=uninstrumented', ''];
const linesOf = (file) => abiListOfLibrary(file).split('\n').slice(1);

if (process.platform === 'linux') {
  testWith('gcc', 'ar')('a library gives the list of its exported functions', async (t) => {
    const cwd = temporaryFolder(t, { 'a.c': LIBRARY, 'script.so': 'GROUP ( libc.so.6 )' });
    await run('gcc', ['-fPIC', '-c', 'a.c'], { cwd });
    await run('gcc', ['-shared', '-s', '-o', 'liba.so', 'a.o'], { cwd });
    await run('ar', ['rc', 'liba.a', 'a.o'], { cwd });
    for (const name of ['a.o', 'liba.so', 'liba.a']) t.deepEqual(linesOf(join(cwd, name)), EXPORTS, name);

    writeFileSync(join(cwd, 'short.so'), readFileSync(join(cwd, 'liba.so')).subarray(0, 2000));
    const faults = { 'short.so': /damaged or cut short/, 'a.c': /not an ELF library$/, 'script.so': /a linker script/ };
    for (const [name, message] of Object.entries(faults)) {
      t.throws(() => abiListOfLibrary(join(cwd, name)), { instanceOf: InputError, message });
    }
  });
}

testWith('clang-22')('32-bit and big-endian objects are read too', async (t) => {
  const cwd = temporaryFolder(t, { 'a.c': LIBRARY });
  for (const target of ['i686-linux-gnu', 'powerpc-linux-gnu', 's390x-linux-gnu']) {
    await run('clang-22', [`--target=${target}`, '-c', 'a.c', '-o', `${target}.o`], { cwd });
    t.deepEqual(linesOf(join(cwd, `${target}.o`)), EXPORTS, target);
  }
});
