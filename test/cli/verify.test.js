import test from 'ava';
import { taintscan } from '../support/cli.js';
import { temporaryFolder } from '../support/folder.js';
import { injection, TWO_FILES } from '../support/programs.js';

const EXPECTATION = '// expected-warning@-1 {{Untrusted data is passed to a system call}}\n';

const verify = (t, files, ...words) => taintscan(['verify', '.', ...words], { cwd: temporaryFolder(t, files) });

test('a mismatch gives status 1 and names the test', async (t) => {
  const { status, stdout } = await verify(t, {
    'good.c': injection() + EXPECTATION,
    'bad.c': `${injection()}\n${EXPECTATION}`,
  });
  t.is(status, 1);
  t.regex(stdout, /^FAILED: bad\.c\n[^]*expected but not seen[^]*seen but not expected[^]*1 of 2 tests passed/);
});

test('the files of a folder are one program', async (t) => {
  const files = {
    'main.c': `${TWO_FILES['main.c']}// expected-no-diagnostics\n`,
    'run.c': TWO_FILES['run.c'] + EXPECTATION,
  };
  t.like(await verify(t, files), { status: 0, stdout: '1 of 1 test passed.\n' });
});

test('each RUN line is a test, with its own checkers, flags, rules and prefixes', async (t) => {
  const text = `// RUN: %clang_analyze_cc1 -analyzer-checker=alpha.security.taint,unix.Malloc -verify=on %s \\
// RUN:   -analyzer-config alpha.security.taint.TaintPropagation:Config=%S/rules.yaml -DVALUE='getchar()'
// RUN: %clang_analyze_cc1 -analyzer-checker=debug.ExprInspection -verify=off %s -DVALUE=0 -load ./plugin.mjs
// off-no-diagnostics
int getchar(void); void put(int);
int f(void) { put(VALUE); return 1 / (getchar() + 0); } // on-warning {{user-defined sink}} on-warning {{Division}}
`;
  const files = { 'a.c': text, 'rules.yaml': 'Sinks: [{ Name: put, Args: [0] }]', 'plugin.mjs': 'process.exit(9);' };
  const { status, stdout, stderr } = await verify(t, files);
  t.deepEqual([status, stdout], [0, '2 of 2 tests passed.\n']);
  t.regex(stderr, /does not have .*: unix\.Malloc$/m);
});

test('--prefix and the flags after -- apply, and a question turns its checker on', async (t) => {
  const files = {
    'a.c': 'void clang_analyzer_eval(int);\nvoid f(void) { clang_analyzer_eval(N == 2); } // mine-warning {{TRUE}}\n',
  };
  t.is((await verify(t, files, '--prefix', 'other,mine', '--', '-DN=2')).status, 0);
});

test('code that was not understood fails its test', async (t) => {
  t.is((await verify(t, { 'a.c': '// expected-no-diagnostics\nvoid f(void) { if ) ( ; }\n' })).status, 1);
});
