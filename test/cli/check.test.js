import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { checkJson, run, TAINTSCAN, taintscan } from '../support/cli.js';
import { temporaryFolder } from '../support/folder.js';
import { injection, placesOf, TWO_FILES } from '../support/programs.js';
import { testWith } from '../support/tools.js';

const databaseOf = (files) => JSON.stringify(files.map((file) => ({ directory: '.', file, command: `cc -c ${file}` })));

test('the status is 0 for nothing found, and 1 for findings, which go to standard output', async (t) => {
  const cwd = temporaryFolder(t, TWO_FILES);
  t.like(await taintscan(['check', 'run.c', '--'], { cwd }), { status: 0, stderr: '' });
  const { status, stdout, stderr } = await taintscan(['check'], { cwd });
  t.is(status, 1);
  t.regex(stdout, /^run\.c:2:\d+: warning: Untrusted data is passed to a system call[^]*1 finding\. .* 2 files/);
  t.regex(stderr, /include folders are guessed/);
});

test('a file that cannot be analysed gives status 2, and the other findings', async (t) => {
  const files = { 'a.c': injection(), 'loop.c': '#include "loop.c"\n' };
  const cwd = temporaryFolder(t, { ...files, 'compile_commands.json': databaseOf(['a.c', 'gone.c', 'loop.c']) });
  const { status, findings, coverage, stderr } = await checkJson([], { cwd });
  t.deepEqual([status, placesOf(findings)], [2, ['a.c:2']]);
  t.like(coverage, { files: 3, filesFailed: 2 });
  t.regex(stderr, /gone\.c.*no such file\n.*loop\.c.*limit of 200/);
});

test('a missing header and an #error are notices', async (t) => {
  const cwd = temporaryFolder(t, { 'a.c': `${injection()}#include "config.h"\n#error unknown system\n` });
  const { status, coverage, stderr } = await checkJson(['a.c'], { cwd });
  t.deepEqual([status, coverage.missingHeaders], [1, ['config.h']]);
  t.regex(stderr, /a\.c:4:\d+: .*unknown system/);
});

test('with a database, paths choose the flows to report', async (t) => {
  const files = { ...TWO_FILES, 'other.c': injection('other') };
  const cwd = temporaryFolder(t, { ...files, 'compile_commands.json': databaseOf(Object.keys(files)) });
  const { findings, coverage } = await checkJson(['main.c'], { cwd });
  t.deepEqual([placesOf(findings), coverage.files], [['run.c:2'], 3]);
});

test("a parent folder's taintscan.yaml is read, beside --config", async (t) => {
  const cwd = temporaryFolder(t, {
    'taintscan.yaml': 'Sinks: [{ Name: put, Args: [0] }]',
    'src/more.yaml': 'Propagations: [{ Name: get, DstArgs: [-1] }]',
    'src/a.c': 'int get(void); void put(int);\nvoid f(void) { put(get()); }\n',
  });
  t.deepEqual(placesOf((await checkJson(['--config', 'more.yaml'], { cwd: join(cwd, 'src') })).findings), ['a.c:2']);
});

test('a baseline accepts the present findings only', async (t) => {
  const cwd = temporaryFolder(t, { 'a.c': injection(), 'b.c': injection('added') });
  t.is((await taintscan(['check', 'a.c', '--write-baseline', 'accepted.json'], { cwd })).status, 0);
  t.deepEqual(placesOf((await checkJson(['--baseline', 'accepted.json'], { cwd })).findings), ['b.c:2']);
});

test('-o writes each format whole, through a link too, and leaves nothing else', async (t) => {
  const cwd = temporaryFolder(t, { 'a.c': injection(), 'out/real.txt': 'old', 'out/site/finding-9.html': '' });
  symlinkSync('real.txt', join(cwd, 'out/link.txt'));
  for (const [format, name] of [
    ['text', 'link.txt'],
    ['sarif', 'new/a.sarif'],
    ['html', 'site'],
  ]) {
    t.like(await taintscan(['check', '--format', format, '-o', `out/${name}`], { cwd }), { status: 1, stdout: '' });
  }
  t.deepEqual(readdirSync(join(cwd, 'out')), ['link.txt', 'new', 'real.txt', 'site']);
  t.regex(readFileSync(join(cwd, 'out/real.txt'), 'utf8'), /^a\.c:2:/);
  t.is(JSON.parse(readFileSync(join(cwd, 'out/new/a.sarif'), 'utf8')).version, '2.1.0');
  t.deepEqual(
    [1, 9].map((number) => existsSync(join(cwd, `out/site/finding-${number}.html`))),
    [true, false],
  );
});

test('sources as people save them give the same finding', async (t) => {
  const text = (name) => `/* é */\n${injection(name)}`;
  const cwd = temporaryFolder(t, {
    'a b/ü.c': `\uFEFF${text('a')}`.replaceAll('\n', '\r\n'),
    'b.C': Buffer.from(`\uFEFF/* é */\nextern "C" { ${injection('b')} }`, 'utf16le'),
    'c.i': Buffer.from(text('c').replaceAll('\n', '\r').trimEnd(), 'latin1'),
  });
  const { findings } = await checkJson([], { cwd });
  t.deepEqual(
    findings.map(({ file, line, column }) => [file, line, column]),
    ['a b/ü.c', 'b.C', 'c.i'].map((file) => [file, 3, 16]),
  );
});

test('a closed pipe ends the run quietly', async (t) => {
  const cwd = temporaryFolder(t, { 'a.c': injection() });
  const child = spawn(process.execPath, [TAINTSCAN, 'check', '--no-cache', 'a.c', '--'], { cwd });
  child.stdout.destroy();
  const stderr = child.stderr.toArray();
  t.deepEqual([await once(child, 'close'), await stderr], [[1, null], []]);
});

testWith('script')('a terminal gets colour and a progress bar, unless NO_COLOR is set', async (t) => {
  const plugin = "Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 250); export default { name: 'slow' };";
  const cwd = temporaryFolder(t, { 'a.c': injection(), 'slow.mjs': plugin });
  const command = `'${process.execPath}' '${TAINTSCAN}' check --no-cache --load slow.mjs`;
  const onTerminal = (env) =>
    run('script', ['-qc', command, '/dev/null'], { cwd, env: { TERM: 'xterm', FORCE_COLOR: '', ...env } });
  const colour = '\u001b[1m';
  const { stdout } = await onTerminal({ NO_COLOR: '' });
  t.true(stdout.includes(colour));
  t.regex(stdout, /Reading .* 1\/1/);
  t.false((await onTerminal({ NO_COLOR: '1' })).stdout.includes(colour));
});

const MISTAKES = [
  [[], /Usage: taintscan/],
  [['chek'], /unknown command 'chek'\n\(Did you mean check\?\)/],
  [['check', '--stirct'], /unknown option '--stirct'/],
  [['check', '-j', '0'], /whole number from 1/],
  [['check', '--format', 'xml'], /no format "xml"/],
  [['check', '--enable', 'Divisr'], /no checker "Divisr"; did you mean "Divisor"/],
  [['check', '--shard', '3/2'], /--shard takes I\/N/],
  [['check', '-o', '.'], /needs a file/],
  [['check', '-o', 'a.c/report.txt'], /cannot write a\.c\/report\.txt/],
  [['check', '-o', 'a.c'], /would replace a source file/],
  [['check', '--write-baseline', 'a.c'], /would replace a source file/],
  [['check', '--config', 'bad.yaml'], /bad\.yaml:1:1: .*Sinks/],
  [['check', '-p', 'a.c'], /a\.c:1:1: invalid JSON/],
  [['check', 'missing\u001b[2J.c'], /missing<U\+001B>\[2J\.c: no such file/],
];
for (const [words, message] of MISTAKES) {
  test(`a mistake gives status 2 and no stack trace: ${JSON.stringify(words.join(' '))}`, async (t) => {
    const cwd = temporaryFolder(t, { 'a.c': injection(), 'bad.yaml': 'Sinkz: []' });
    const { status, stdout, stderr } = await taintscan(words, { cwd });
    t.deepEqual([status, stdout], [2, '']);
    t.regex(stderr, message);
    t.notRegex(stderr, /^\s+at /m);
  });
}

test('checkers and rules list what is in effect', async (t) => {
  const { stdout } = await taintscan(['checkers', '--disable', 'Divisor']);
  t.regex(stdout, /^taint\.CommandInjection +on .*CWE-78[^]*^taint\.Divisor +off/m);
  t.regex((await taintscan(['rules', 'system'])).stdout, /CommandInjection/);
});
