import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import addFormats from 'ajv-formats';
import Ajv from 'ajv/dist/2020.js';
import test from 'ava';
import { buildReport } from '../../lib/report/build.js';
import { formatSarif } from '../../lib/report/sarif.js';
import { temporaryFolder } from '../support/folder.js';
import { at, CHECKERS, COVERAGE, division, FILES, flow } from './samples.js';

const SCHEMA = new URL('../assets/sarif-2.1.0.schema.json', import.meta.resolve('@microsoft/sarif-multitool-ts'));
const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(JSON.parse(readFileSync(SCHEMA)));

function sarifOf(t, root, diagnostics, { coverage = COVERAGE, limits } = {}) {
  const notices = [];
  const context = { root, checkers: CHECKERS, version: '1.2.3', notify: (notice) => notices.push(notice) };
  const text = formatSarif(buildReport(diagnostics, coverage, { root }), context, limits);
  const log = JSON.parse(text);
  t.true(validate(log), JSON.stringify(validate.errors));
  t.is(log.runs.length, 1);
  return { ...log.runs[0], text, notices };
}

const flowOf = (result) => result.codeFlows[0].threadFlows[0].locations.map(({ location }) => location);

test('a result has its rule, code flow, CWE tag, help and fingerprint', (t) => {
  const root = temporaryFolder(t, FILES);
  const { results, tool } = sarifOf(t, root, [flow(root), division(root)]);
  t.like(results, [{ level: 'error' }, { level: 'warning' }]);
  t.like(tool.driver.rules[results[0].ruleIndex], {
    id: 'taint.CommandInjection',
    help: { text: 'Text reaches a shell. Use `execv`.' },
    properties: { tags: ['security', 'external/cwe/cwe-078'], 'security-severity': '9.8' },
  });
  t.is(results[0].message.text, 'Untrusted data is passed to a system call\nIt comes from [network data (recv)](1).');
  t.deepEqual(
    flowOf(results[0]).map(({ physicalLocation }) => physicalLocation.region.startLine),
    [3, 4, 2],
  );
  t.deepEqual(Object.keys(results[0].partialFingerprints), ['taintscanSink/v1']);
});

test('positions start at 1, and no related location repeats', (t) => {
  const root = temporaryFolder(t, FILES);
  const diagnostics = [
    [0, 2],
    [2, 4],
  ].map((bytes) => flow(root, { sink: 'a.c:0:0', origin: { bytes } }));
  const [result] = sarifOf(t, root, diagnostics).results;
  t.deepEqual(result.locations[0].physicalLocation.region, { startLine: 1, startColumn: 1 });
  t.is(result.relatedLocations.length, 1);
});

test('paths are percent-encoded and start at the root of the repository', (t) => {
  const root = join(temporaryFolder(t, { '.git/HEAD': '' }), 'build');
  const { results, text } = sarifOf(t, root, [
    flow(root, { sink: '../my src/ü#[1]:%.c:1:1', source: '../../[x].h:1:1' }),
  ]);
  t.is(results[0].locations[0].physicalLocation.artifactLocation.uri, 'my%20src/%C3%BC%23%5B1%5D%3A%25.c');
  t.regex(flowOf(results[0])[0].physicalLocation.artifactLocation.uri, /^file:\/\/\/.*%5Bx%5D\.h$/);
  t.notRegex(text, /originalUriBaseIds|uriBaseId|primaryLocationLineHash/);
});

test('a message cannot become a link or an escape sequence', (t) => {
  const diagnostic = flow('/p', { checker: 'plugin.Own', message: '[a](b) {0} \x1b', path: [], sources: [] });
  t.is(sarifOf(t, '/p', [diagnostic]).results[0].message.text, '\\[a\\](b) {{0}} <U+001B>');
});

test('what was not analysed is in the notifications', (t) => {
  const gaps = [{ kind: 'file-failed', ...at('/p', 'a.c:0:0'), name: '', reason: 'too deep' }];
  const coverage = { ...COVERAGE, filesFailed: 1, missingHeaders: ['config.h'], gaps };
  t.like(sarifOf(t, '/p', [], { coverage }).invocations[0], {
    executionSuccessful: false,
    toolExecutionNotifications: [{ message: { text: 'headers not found: config.h' } }, { level: 'error' }],
  });
});

test('a path keeps 1,000 steps, its two ends among them', (t) => {
  const { path, ...rest } = flow('/p');
  const { results, notices } = sarifOf(t, '/p', [{ ...rest, path: [path[0], ...Array(1500).fill(path[1]), path[2]] }]);
  const messages = flowOf(results[0]).map(({ message }) => message.text);
  t.is(messages.length, 1000);
  t.regex(messages.join(), /^Taint originated.*502 steps left out.*Passed to 'system'$/);
  t.regex(notices.join(), /1 path cut to 1000 steps/);
});

test('a report keeps 25,000 results, and says so', (t) => {
  const many = Array.from({ length: 25_001 }, (_, index) => flow('/p', { sink: `a.c:${index + 1}:1`, path: [] }));
  const { results, invocations } = sarifOf(t, '/p', many);
  t.is(results.length, 25_000);
  t.regex(invocations[0].toolExecutionNotifications[0].message.text, /25000 most certain of 25,001 findings/);
});

test('a report stays under the gzipped size limit, and keeps the most certain results', (t) => {
  const many = Array.from({ length: 300 }, (_, index) => {
    const message = createHash('sha512').update(String(index)).digest('hex');
    return flow('/p', { sink: `a.c:${index + 1}:1`, message, confidence: index === 299 ? 'high' : 'low' });
  });
  const limits = { results: 25_000, steps: 1000, gzippedBytes: 10_000 };
  const { text, results, notices } = sarifOf(t, '/p', many, { limits });
  t.true(gzipSync(text).length <= 10_000 && results.length > 20);
  t.is(results[0].properties.confidence, 'high');
  t.regex(notices.join(), /most certain of 300 findings/);
});
