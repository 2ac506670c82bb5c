import { join } from 'node:path';
import test from 'ava';
import { formatBaseline, readBaseline } from '../../lib/report/baseline.js';
import { buildReport } from '../../lib/report/build.js';
import { formatJson } from '../../lib/report/json.js';
import { summarise } from '../../lib/report/summary.js';
import { temporaryFolder, writeFiles } from '../support/folder.js';
import { COVERAGE, division, FILES, flow } from './samples.js';

const placesOf = ({ findings }) => findings.map(({ file, line }) => `${file}:${line}`);

function reportOn(t, files, sinks, options = {}) {
  const root = temporaryFolder(t, files);
  const diagnostics = sinks.map((sink) => flow(root, { sink }));
  return buildReport(diagnostics, COVERAGE, { root, ...options });
}

function baselineOf(t, report) {
  return readBaseline(join(temporaryFolder(t, { 'base.json': formatBaseline(report) }), 'base.json'));
}

test('files under the working folder are relative, and others absolute', (t) => {
  const root = temporaryFolder(t, FILES);
  const [finding] = buildReport([flow(root, { source: '../other.c:1:1' })], COVERAGE, { root }).findings;
  t.deepEqual([finding.file, finding.path[0].file], ['src/run.c', join(root, '../other.c')]);
});

test('the most certain findings come first, and the minimum confidence hides and counts the rest', (t) => {
  const root = temporaryFolder(t, FILES);
  const diagnostics = [flow(root, { confidence: 'low' }), division(root, { confidence: 'medium' })];
  t.deepEqual(placesOf(buildReport(diagnostics, COVERAGE, { root })), ['src/run.c:5', 'src/run.c:2']);
  const report = buildReport(diagnostics, COVERAGE, { root, minConfidence: 'medium' });
  t.deepEqual(placesOf(report), ['src/run.c:5']);
  t.regex(summarise(report), /^1 finding \(hidden: 1 below the minimum confidence\)\./);
});

test('a sink is reported once, with its best path and all its sources', (t) => {
  const root = temporaryFolder(t, FILES);
  const diagnostics = [flow(root, { source: 'a.c:1:1', confidence: 'low' }), flow(root), flow(root)];
  const { findings } = buildReport(diagnostics, COVERAGE, { root });
  t.like(findings, [{ confidence: 'high', sources: [{ file: 'src/net.c' }, { file: 'a.c' }] }]);
  t.deepEqual([findings.length, findings[0].sources.length], [1, 2]);
});

test('a fingerprint survives moved lines, reformatting and a moved checkout, but not other code', (t) => {
  const fingerprint = (file, text, line) =>
    reportOn(t, { [file]: text }, [`${file}:${line}:1`]).findings[0].fingerprint;
  const original = fingerprint('a.c', 'system(command);', 1);
  t.is(fingerprint('moved/a.c', '\r\n\r\n\tsystem( command ); // why\r\n', 3), original);
  t.not(fingerprint('a.c', 'system(other);', 1), original);
});

test('a baseline hides only as many equal findings as it holds, and those of its own file first', (t) => {
  const files = { 'a/x.c': 'system(c);\nsystem(c);', 'b/x.c': 'system(c);' };
  const baseline = baselineOf(t, reportOn(t, files, ['b/x.c:1:1']));
  const report = reportOn(t, files, ['a/x.c:1:1', 'a/x.c:2:1', 'b/x.c:1:1'], { baseline });
  t.deepEqual([placesOf(report), report.hidden.inBaseline], [['a/x.c:1', 'a/x.c:2'], 1]);
  t.is(new Set(baselineOf(t, report).map(({ fingerprint }) => fingerprint)).size, 3);
  t.deepEqual(placesOf(reportOn(t, files, ['a/x.c:2:1'], { baseline })), []);
});

test('a JSON report serves as a baseline', (t) => {
  const root = temporaryFolder(t, FILES);
  writeFiles(root, { 'old.json': formatJson(buildReport([flow(root)], COVERAGE, { root })) });
  const baseline = readBaseline(join(root, 'old.json'));
  t.deepEqual(placesOf(buildReport([flow(root), division(root)], COVERAGE, { root, baseline })), ['src/run.c:5']);
});

test('a bad baseline is refused with its place and cause', (t) => {
  const refuse = (text, message) =>
    t.throws(() => readBaseline(join(temporaryFolder(t, { 'b.json': text }), 'b.json')), { message });
  refuse('{"version": 2}', /b\.json:1:13: this baseline has version 2/);
  refuse(
    '{"version": 1,\n "findings": [{"file": "a", "fingerprint": 3}]}',
    /:2:44: .*findings\[0\]\.fingerprint must be/,
  );
  refuse('{"version": 1,\n oops', /b\.json:2:2: invalid JSON/);
  refuse('null', /the top level must be object/);
});

test('an ignore comment counts on the line and on the comment lines above it', (t) => {
  const lines = [
    'system(a); // taintscan-ignore CommandInjection: checked by the caller',
    'system(b);',
    '/* taintscan-ignore Divisor, taint.CommandInjection: a reason',
    '   on two lines */',
    'system(c);',
    'system("// taintscan-ignore CommandInjection: only a string");',
    '// taintscan-ignore CommandInjection: too far',
    '',
    'system(d);',
    'system(e); // taintscan-ignore Command: misspelled',
  ];
  const notices = [];
  const sinks = [1, 2, 5, 6, 9, 10].map((line) => `a.c:${line}:1`);
  const report = reportOn(t, { 'a.c': lines.join('\n') }, sinks, { notify: (notice) => notices.push(notice) });
  t.deepEqual([placesOf(report), report.hidden.ignored], [['a.c:2', 'a.c:6', 'a.c:9', 'a.c:10'], 2]);
  t.deepEqual(notices, [
    'a.c:10: the taintscan-ignore comment names Command, so it does not hide taint.CommandInjection',
  ]);
});

test('exclusion goes by the sink, and takes folders and globs', (t) => {
  const sinks = ['deps/z/a.c:1:1', 'src/deps/b.gen.c:1:1', 'x (1)/c.c:1:1'];
  const kept = (pattern) => placesOf(reportOn(t, {}, sinks, { exclude: [pattern] })).map((place) => place.at(0));
  t.deepEqual(kept('deps'), ['x']);
  t.deepEqual(kept('./deps/'), ['s', 'x']);
  t.deepEqual(kept('deps/**'), ['s', 'x']);
  t.deepEqual(kept('deps/*'), ['s', 'x']);
  t.deepEqual(kept('*.gen.c'), ['d', 'x']);
  t.deepEqual(kept('x (1)'), ['d', 's']);
  t.deepEqual(kept('src/net.c'), ['d', 's', 'x']);
});

test('with paths, a flow is shown if any step touches one', (t) => {
  const root = temporaryFolder(t, FILES);
  const shown = (path) => buildReport([flow(root)], COVERAGE, { root, paths: [join(root, path)] }).findings.length;
  t.deepEqual(['src/net.c', 'src', '.', '..', 'sr', 'src/other.c'].map(shown), [1, 1, 1, 1, 0, 0]);
});
