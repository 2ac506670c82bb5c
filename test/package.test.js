// Installs the package outside the checkout, as users do.
import { cpSync, existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { ROOT, run, taintscan } from './support/cli.js';
import { temporaryFolder, writeFiles } from './support/folder.js';
import { injection } from './support/programs.js';
import { testWith } from './support/tools.js';

const STREAMS = `#include <stdio.h>
static void finish(FILE *log, int closes) { if (closes) fclose(log); }
void good(FILE *log) { finish(log, 0); fputs("x", log); }
void bad(FILE *log) { finish(log, 1); fputs("x", log); }
`;

const TYPED_USE = `import { analyseCode, defineChecker, type Result } from 'taintscan';
const checker = defineChecker({ name: 'a.B', summary: '', onDivision: ({ divisor }, path) => void path.taintOf(divisor) });
const result: Result = await analyseCode('', { plugins: [{ name: 'p', checkers: [checker] }] });
// @ts-expect-error: a line is a number
export const line: string = result.findings[0].line;
`;

/** Fails the test, with the program's own words, unless it succeeds. */
async function succeed(t, cwd, program, ...words) {
  const result = await run(program, words, { cwd });
  t.is(result.status, 0, `${program} ${words.join(' ')}\n${result.stdout}${result.stderr}`);
  return result;
}

/** A new repository with the checkout's files. Packing builds, which must not disturb the other tests. */
async function copyOfCheckout(t) {
  const folder = temporaryFolder(t);
  const { stdout } = await succeed(t, ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  const names = stdout.split('\0').filter((name) => name !== '' && existsSync(join(ROOT, name)));
  for (const name of names) cpSync(join(ROOT, name), join(folder, name));
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false'];
  for (const words of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'Copy']])
    await succeed(t, folder, 'git', ...words);
  return folder;
}

async function install(t, source) {
  const cwd = temporaryFolder(t, {
    'package.json': '{ "type": "module" }',
    'a.c': `#include <stdio.h>\n${injection()}`,
  });
  const { stderr } = await succeed(t, cwd, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source);
  t.notRegex(stderr, /peer|ERESOLVE|EBADENGINE/i);
  const check = (...words) => run(join(cwd, 'node_modules/.bin/taintscan'), ['check', '--no-cache', ...words], { cwd });
  const { status, stdout } = await check('a.c');
  t.is(status, 1);
  t.regex(stdout, /^a\.c:3:18: warning: Untrusted data is passed to a system call/);
  return { cwd, check };
}

const testWithGit = existsSync(join(ROOT, '.git')) ? testWith('git', 'npm') : test.skip;

testWithGit('installed from a git URL, it analyses a file', async (t) => {
  await install(t, `git+file://${await copyOfCheckout(t)}`);
});

testWithGit('installed from npm pack, it runs the example plugins and has types', async (t) => {
  const copy = await copyOfCheckout(t);
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'));
  const packed = (await succeed(t, copy, 'npm', 'pack', '--silent')).stdout.trim().split('\n').at(-1);
  const { cwd, check } = await install(t, join(copy, packed));
  writeFiles(cwd, { 'streams.c': STREAMS, 'use.ts': TYPED_USE });

  const listed = await check('streams.c', '--load', 'taintscan/examples/plugins/list-functions.js', '--');
  t.like(listed, {
    status: 0,
    stderr: ['finish', 'good', 'bad'].map((name) => `top-level function: ${name}\n`).join(''),
  });
  const checked = await check('streams.c', '--load', 'taintscan/examples/plugins/use-after-close.js');
  t.deepEqual(checked.stdout.match(/^.*warning.*/gm), [
    "streams.c:4:39: warning: Closed stream is passed to 'fputs' [example.UseAfterClose]",
  ]);
  t.is((await check('a.c', '--format', 'html', '-o', 'site')).status, 1);
  const compiler = join(ROOT, 'node_modules/typescript/bin/tsc');
  await succeed(t, cwd, process.execPath, compiler, '--noEmit', '--strict', '--module', 'nodenext', 'use.ts');
});

test('the example checker is under 60 lines', (t) => {
  t.true(readFileSync(join(ROOT, 'examples/plugins/use-after-close.js'), 'utf8').split('\n').length < 60);
});

test('the demo shows the three bugs of the example server', async (t) => {
  const { stdout } = await succeed(t, ROOT, process.execPath, 'scripts/demo.js');
  t.deepEqual(stdout.match(/(?<=\[taint\.)\w+/g), ['CommandInjection', 'ArrayIndex', 'FormatString']);
});

test('the benchmark times the stages on a generated project', async (t) => {
  const words = ['--import=tsx', 'bench/run.js', '--lines', '1000', '--no-clang', '--no-cache'];
  t.regex(
    (await succeed(t, ROOT, process.execPath, ...words)).stdout,
    /^Findings +1\n[^]*front end[^]*engine[^]*\d+ MiB$/m,
  );
});

test('--version gives the version of the package', async (t) => {
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  t.is((await taintscan(['--version'])).stdout, `${version}\n`);
});
