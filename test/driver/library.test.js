import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import * as library from '../../lib/index.js';
import { ROOT, run } from '../support/cli.js';
import { temporaryFolder } from '../support/folder.js';
import { injection, placesOf, TWO_FILES } from '../support/programs.js';

const { analyse, analyseCode, defineChecker, InputError, match, parseCode, verifyCode } = library;

const zeroDivision = defineChecker({
  name: 'test.Zero',
  summary: 'A divisor is zero.',
  onDivision({ divisor }, path) {
    if (path.isTrue(divisor) === false) path.report('Division by zero');
  },
});

test('the library exports these values and no others', (t) => {
  const names = 'InputError analyse analyseCode defineChecker definePlugin mapInput match parseCode verifyCode';
  t.deepEqual(Object.keys(library).sort(), names.split(' '));
});

test('analyse reads a database', async (t) => {
  const entries = Object.keys(TWO_FILES).map((file) => ({ directory: '..', file, arguments: ['cc'] }));
  const workingFolder = temporaryFolder(t, { ...TWO_FILES, 'out/compile_commands.json': JSON.stringify(entries) });
  const { findings, coverage } = await analyse({ workingFolder, database: 'out' });
  t.deepEqual([placesOf(findings), coverage.files], [['run.c:2'], 2]);
  await t.throwsAsync(analyse({ workingFolder, database: 'gone' }), { instanceOf: InputError });
});

test('a slip in the arguments is refused, and never gives a clean result', async (t) => {
  const slips = [
    [() => analyse('src'), /options must be an object/],
    [() => analyse({ path: ['a.c'] }), /unknown option 'path'; did you mean 'paths'/],
    [() => analyse({ minConfidence: 'hgh' }), /'minConfidence' must be one of/],
    [() => analyse({ workingFolder: join(ROOT, 'gone') }), /gone is not a folder/],
    [() => library.mapInput({ jobs: 0 }), /'jobs' must be a whole number/],
    [() => analyseCode(), /code must be a string/],
    [() => verifyCode('', { enable: 'taint' }), /'enable' must be an array of strings/],
    [() => parseCode('', { flags: '-DON' }), /'flags' must be an array of strings/],
  ];
  for (const [call, message] of slips) await t.throwsAsync(call, { instanceOf: InputError, message });
});

test('analyseCode needs no file, and takes flags, a language and comments', async (t) => {
  const code = `#if ON\n${injection()}#endif\n`;
  t.deepEqual(placesOf((await analyseCode(code, { flags: ['-DON'] })).findings), ['input.c:3']);
  t.deepEqual((await analyseCode(code)).findings, []);
  const cxx = '#include <cstdlib>\n#include <string>\nvoid f() { std::system(std::string(std::getenv("X")).c_str()); }';
  t.deepEqual(placesOf((await analyseCode(cxx, { fileName: 'a.cpp' })).findings), ['a.cpp:3']);
  const ignored = `${cxx} // taintscan-ignore CommandInjection: a test`;
  t.deepEqual((await analyseCode(ignored, { fileName: 'a.cpp' })).findings, []);
});

test("verifyCode tests a plugin's checker", async (t) => {
  const options = { plugins: [{ name: 'test', checkers: [zeroDivision] }] };
  const code = (divisor) =>
    `int f(int x) { return x == 0 ? 1 / ${divisor} : 0; } // expected-warning {{Division by zero}}`;
  t.deepEqual(await verifyCode(code('x'), options), { passed: true, failure: '' });
  const { passed, failure } = await verifyCode(code('(x + 1)'), options);
  t.false(passed);
  t.regex(failure, /expected but not seen:\n +input\.c:1: Division by zero/);
});

test('parseCode gives a tree for the matchers', async (t) => {
  const unit = await parseCode('#include <stdio.h>\nvoid f(void) { puts("x"); }');
  const caller = match.hasAncestor(match.bind('caller', match.functionDecl(match.isInMainFile())));
  const [{ node, bindings }] = match.findAll(unit, match.callExpr(caller));
  t.deepEqual([node.name, node.declaration.isInSystemHeader, bindings.get('caller').name], ['puts', true, 'f']);
});

test("the manual's examples run", async (t) => {
  const manual = readFileSync(join(ROOT, 'docs/library.md'), 'utf8');
  const examples = [...manual.matchAll(/^```js\n([^]*?)^```/gm)].map(([, code]) => code);
  t.true(examples.length > 0);
  for (const code of examples) {
    const { status, stderr } = await run(process.execPath, ['--input-type=module'], { input: code });
    t.is(status, 0, stderr);
  }
});
