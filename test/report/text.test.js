import test from 'ava';
import { buildReport } from '../../lib/report/build.js';
import { formatJson } from '../../lib/report/json.js';
import { coverageNotices, summarise } from '../../lib/report/summary.js';
import { layOutLine, wantsColour } from '../../lib/report/terminal.js';
import { formatText } from '../../lib/report/text.js';
import { temporaryFolder } from '../support/folder.js';
import { at, COVERAGE, FILES, flow } from './samples.js';

const textOf = (root, diagnostics, colour = false) =>
  formatText(buildReport(diagnostics, COVERAGE, { root }), { root, colour });

test('a finding reads like a compiler warning, with its steps', (t) => {
  const root = temporaryFolder(t, FILES);
  t.deepEqual(textOf(root, [flow(root)]).split('\n'), [
    'src/run.c:2:3: warning: Untrusted data is passed to a system call [taint.CommandInjection]',
    '    2 |   system(command);',
    '      |   ^',
    'src/net.c:3:3: note: (1) Taint originated here: network data (recv)',
    '    3 |   recv(fd, line, 79, 0);',
    '      |   ^',
    "src/net.c:4:3: note: (2) Calling 'run'",
    '    4 |   run(line);',
    '      |   ^',
    "src/run.c:2:3: note: (3) Passed to 'system'",
    '',
    '1 finding. Analysed 7 functions in 2 files, 66.6% of calls resolved.',
    '',
  ]);
});

test('it names input bytes, shared state, other sources and doubt', (t) => {
  const root = temporaryFolder(t, FILES);
  const origin = { kind: 'file', name: 'fread', bytes: [22, 24], opened: at(root, 'wav.c:10:5') };
  const text = textOf(root, [
    flow(root, { origin, throughSharedState: true, confidence: 'medium' }),
    flow(root, { source: 'main.c:1:5', origin: { kind: 'env', name: 'getenv' }, confidence: 'low' }),
  ]);
  t.regex(text, /bytes 22 to 23 of the file opened at wav\.c:10 \(fread\)/);
  t.regex(text, /passes through shared state/);
  t.regex(text, /main\.c:1:5: note: Also reached by the environment \(getenv\)/);
  t.regex(text, /\(medium confidence\)/);
});

test('the caret stands right after tabs, wide characters, combining marks and in long lines', (t) => {
  t.deepEqual(layOutLine('a\tb', 3), { text: 'a       b', caret: 8 });
  t.is(layOutLine('漢字😀e\u0301x', 6).caret, 7);
  const { text, caret } = layOutLine(`${'a'.repeat(5000)}X${'b'.repeat(5000)}`, 5001);
  t.deepEqual([text[caret], text.length], ['X', 166]);
});

test('control characters in sources, names and messages reach no terminal', (t) => {
  const name = 'a\x1b[2J\n.c';
  const root = temporaryFolder(t, { [name]: 'f("\x1b]0;x\x07\u009b\u202e");' });
  const diagnostics = [flow(root, { sink: `${name}:1:1`, message: 'bad\r\x1b[31m\u009b', function: '\x08' })];
  const text = textOf(root, diagnostics);
  t.regex(text, /f\("<U\+001B>\]0;x<U\+0007><U\+009B><U\+202E>"\)/);
  for (const output of [text, formatJson(buildReport(diagnostics, COVERAGE, { root }))]) {
    t.notRegex(output.replaceAll('\n', ''), /[\p{Cc}\u202e]/u);
  }
});

test('colour is for terminals, unless NO_COLOR is set', (t) => {
  const root = temporaryFolder(t, FILES);
  t.true(textOf(root, [flow(root)], true).includes('\x1b[35mwarning:'));
  t.true(wantsColour({ isTTY: true }, {}));
  t.false(wantsColour({ isTTY: true }, { NO_COLOR: '1' }));
  t.false(wantsColour({}, {}));
});

test('a run never looks cleaner than it was', (t) => {
  const gap = (line) => ({ kind: 'unparsed', file: '/p/a.c', line, column: 1, name: 'f', reason: 'syntax error' });
  const gaps = [gap(3), gap(1), gap(2), gap(1)];
  const coverage = { ...COVERAGE, filesFailed: 1, functionsUnparsed: 3, missingHeaders: ['config.h'], gaps };
  const report = buildReport([], coverage, { root: '/p' });
  t.regex(summarise(report), /^No findings\. .*; 1 file failed, 3 functions not parsed, 1 header missing\.$/);
  t.deepEqual(coverageNotices(report.coverage, 1), [
    'a.c:1:1: function not parsed (f): syntax error',
    'function not parsed: 2 more, which --format json lists',
    'headers not found: config.h',
  ]);
  t.is(JSON.parse(formatJson(report)).coverage.callsResolvedShare, 0.6666);
});
