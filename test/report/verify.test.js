import { join } from 'node:path';
import test from 'ava';
import { Preprocessor } from '../../lib/preprocess/preprocessor.js';
import { compilationsFor } from '../../lib/project/project.js';
import { formatFailure } from '../../lib/report/verify/failure.js';
import { readRunLines } from '../../lib/report/verify/run-lines.js';
import { verify } from '../../lib/report/verify/verify.js';
import { run } from '../support/cli.js';
import { temporaryFolder } from '../support/folder.js';
import { testWith } from '../support/tools.js';
import { at, flow } from './samples.js';

const HEADER = '\n#warning in header\n';
const TWICE = '#warning abc\n#warning abc\n';

/** Whether each file passes. They use `#warning`, so that clang can be asked about the very same files. */
const CASES = [
  [true, '// expected-warning@+1 {{b}}\n#warning abc'],
  [false, '// expected-warning@+1 {{x}}\n#warning abc'],
  [false, '// expected-warning {{abc}}\n#warning abc'],
  [false, '// expected-error@+1 {{abc}}\n#warning abc'],
  [true, '#error abc\n/*expected-error@-1{{abc}}*/'],
  [true, `${TWICE}// expected-warning@1 {{a}} expected-warning@2 {{c}}`],
  [true, '/*\n\n expected-warning@+3 {{abc}} */\n#warning abc'],
  [true, '#warning abc\n// \\\n expected-warning@-1 \\\n {{abc}}'],
  [true, `${TWICE}// expected-warning@* 2 {{abc}}`],
  [false, `${TWICE}// expected-warning@* {{abc}}`],
  [false, `${TWICE}// expected-warning@* 3+ {{abc}}`],
  [true, `${TWICE}// expected-warning@* + {{abc}}`],
  [true, `${TWICE}// expected-warning@* 1-2 {{abc}} expected-warning 0+ {{none}}`],
  [false, `${TWICE}// expected-warning@* 0-1 {{abc}}`],
  [false, `${TWICE}// expected-warning@* 3-2 {{abc}}`],
  [true, '#include "h.h"\n// expected-warning@h.h:2 {{in header}}'],
  [true, '#include "h.h"\n// expected-warning@h.h:* {{in header}}'],
  [true, '#include "h.h"\n// expected-warning@*:* {{in header}}'],
  [true, '#include "h.h"\n// expected-warning@* {{in header}}'],
  [true, '// expected-warning@#here {{abc}}\n\n/* #here */ #warning abc'],
  [false, '// expected-warning@#there {{abc}}\n/* #here */ #warning abc'],
  [false, '// expected-warning@#here {{abc}}\n/* #here */ #warning abc\n// #here'],
  [true, '#warning a.b 42\n// expected-warning-re@1 {{{{a|z}}.b {{[[:digit:]]+$}}}}'],
  [false, '#warning axb 42\n// expected-warning-re@1 {{a.b {{[0-9]+}}}}'],
  [false, '#warning abc\n// expected-warning-re@1 {{abc}}'],
  [true, '#warning a}}b\n// expected-warning@1 {{{a}}b}}}'],
  [true, '#warning a {{b}} c\n// expected-warning@1 {{a {{b}} c}}'],
  [false, '#warning abc\n// expected-warning@1 {{abc'],
  [false, '#warning abc\n// expected-warning@1 abc'],
  [false, '#warning abc\n// expected-warning@-9 {{abc}}'],
  [true, '// expected-no-diagnostics\n#if 0\n// expected-warning {{abc}}\n#endif'],
  [true, '// expected-no-diagnostics unexpected-warning {{abc}}\nchar *s = "// expected-warning {{abc}}";'],
  [false, '// expected-no-diagnostics\n#warning abc'],
  [false, '// expected-no-diagnostics\n#warning abc\n// expected-warning@-1 {{abc}}'],
  [false, 'int x;'],
  [true, `${TWICE}// a-warning@1 {{abc}} b-2-warning@2 {{abc}} expected-warning {{x}}`, '-verify=a,b-2'],
  [true, `${TWICE}// expected-warning@1 {{abc}}`, '-verify -verify-ignore-unexpected=warning'],
  [false, `${TWICE}// expected-warning@1 {{abc}}`, '-verify -verify-ignore-unexpected=note'],
];

function writeCase(t, text) {
  return join(temporaryFolder(t, { 'a.c': `${text}\n`, 'h.h': HEADER }), 'a.c');
}

test('directives follow the rules of -verify', (t) => {
  for (const [passes, text, flags = '-verify'] of CASES) {
    const file = writeCase(t, text);
    const { comments, problems } = new Preprocessor().preprocess(compilationsFor([file])[0], { comments: true });
    const [{ settings }] = readRunLines(`RUN: cc ${flags}`, file);
    t.is(verify({ comments, problems, diagnostics: [], settings }).passed, passes, text);
  }
});

testWith('clang-22')('clang gives the same verdicts', async (t) => {
  for (const [passes, text, flags = '-verify'] of CASES) {
    const { status } = await run('clang-22', ['-cc1', '-fsyntax-only', ...flags.split(' '), writeCase(t, text)]);
    t.is(status === 0, passes, text);
  }
});

const comment = (place, text) => ({ ...at('/p', place), text });
const WARNING = comment('src/run.c:2:30', '// expected-warning {{system call [taint.CommandInjection]}}');

test('an expected note must be a step, and all steps must be expected only on request', (t) => {
  const passes = (notes, everyNote) =>
    verify({ comments: [WARNING, WARNING, ...notes], diagnostics: [flow('/p'), flow('/p')], settings: { everyNote } })
      .passed;
  const origin = comment('src/net.c:3:30', '// expected-note {{Taint originated here}}');
  const rest = comment('src/net.c:4:30', '// expected-note {{Calling}} expected-note@run.c:2 {{Passed}}');
  t.true(passes([], true));
  t.true(passes([origin], false));
  t.false(passes([{ ...origin, line: 1 }], false));
  t.false(passes([origin], true));
  t.true(passes([origin, rest], true));
});

test('a failure shows what was expected and not seen, and the reverse', (t) => {
  const comments = [comment('a.c:1:1', '// expected-warning@+1 2 {{Division}} expected-note@#gone {{x}}')];
  t.deepEqual(
    formatFailure(verify({ comments, diagnostics: [flow('/p')] }), { root: '/p', colour: false }).split('\n'),
    [
      "a.c:1:1: error: use of undefined marker '#gone'",
      "error: 'warning' diagnostics expected but not seen:",
      '  a.c:2: Division (seen 0 of 2 times) (directive at a.c:1)',
      "error: 'warning' diagnostics seen but not expected:",
      '  src/run.c:2:3: Untrusted data is passed to a system call [taint.CommandInjection]',
      '',
    ],
  );
});

test('RUN lines are read into arguments', (t) => {
  const script = [
    '// DEFINE: %{check} = %clang_analyze_cc1 -analyzer-checker=core',
    '// RUN: rm -f %t && %{check} -verify=a,b %s \\',
    `// RUN:   -analyzer-config Config=%S/rules.yaml '-DX="a b"' -analyzer-output=text 2>&1 | FileCheck %s`,
    '// RUN: not %{check} -verify %s',
    '// RUN: %{check} %s > %t',
    '/* RUN: %clang --analyze -Xclang -verify %s -o %t -DY=$(date) */',
  ];
  t.deepEqual(readRunLines(script.join('\r\n'), '/my dir/a.c'), [
    {
      line: 2,
      arguments: ['-analyzer-checker=core', '-analyzer-config', 'Config=/my dir/rules.yaml', '-DX="a b"'],
      settings: { prefixes: ['a', 'b'], ignoreUnexpected: [], everyNote: true },
    },
    {
      line: 6,
      arguments: ['-DY=$(date)'],
      settings: { prefixes: ['expected'], ignoreUnexpected: [], everyNote: false },
    },
  ]);
});
