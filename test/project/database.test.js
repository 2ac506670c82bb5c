import { symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import test from 'ava';
import { InputError } from '../../lib/base/errors.js';
import { loadProject } from '../../lib/project/project.js';
import { temporaryFolder } from '../support/folder.js';

function load(t, entries, files = {}) {
  const filled = entries.map((entry) => ({ directory: '.', file: 'a.c', ...entry }));
  const folder = temporaryFolder(t, { 'compile_commands.json': JSON.stringify(filled), ...files });
  const project = loadProject({ workingFolder: folder, paths: [] });
  const local = (paths) => paths.filter((path) => path.startsWith(folder)).map((path) => relative(folder, path));
  return { ...project, first: project.compilations[0], folder, local };
}

const definitions = ({ macros }) => macros.map(({ name, value }) => `${name}=${value}`);

test('a command is split once, and arguments never', (t) => {
  const { compilations } = load(t, [
    { command: String.raw`cc -DA=\"x\" "-DB=1 + 2" -D C -UD -c a.c` },
    { file: 'b.c', arguments: ['cc', '-DA="x y"', "-DB='c'", '-DF(x)=x', '-c', 'b.c'] },
  ]);
  t.deepEqual(definitions(compilations[0]), ['A="x"', 'B=1 + 2', 'C=1', 'D=null']);
  t.deepEqual(definitions(compilations[1]), ['A="x y"', "B='c'", 'F(x)=x']);
});

test('response files are expanded against the directory, also when nested', (t) => {
  const files = { 'out/one.rsp': '-DA "-I../my inc"\r\n@two.rsp', 'out/two.rsp': '\uFEFF-DB=2' };
  const { first, local } = load(t, [{ directory: 'out', command: 'cc @one.rsp -c a.c' }], files);
  t.deepEqual(definitions(first), ['A=1', 'B=2']);
  t.deepEqual(local(first.includeFolders), ['my inc']);
});

test('a missing response file gets a notice, and a cycle an error', (t) => {
  t.regex(load(t, [{ command: 'cc @gone.rsp a.c' }]).notices[0], /gone\.rsp is missing/);
  t.throws(() => load(t, [{ command: 'cc @a.rsp a.c' }], { 'a.rsp': '@a.rsp' }), { message: /a\.rsp: .*cycle/ });
});

test('file and -I resolve against the directory, and that against the database', (t) => {
  const entry = { directory: 'lib', file: '../../src/a.c', command: 'cc -I.. -iquote q -isystem s -idirafter z a.c' };
  const folder = temporaryFolder(t, { 'out/compile_commands.json': JSON.stringify([entry]) });
  const [first] = loadProject({ workingFolder: '/', paths: [], database: join(folder, 'out') }).compilations;
  t.is(first.file, join(folder, 'src/a.c'));
  t.deepEqual([first.includeFolders, first.quoteFolders], [[join(folder, 'out')], [join(folder, 'out/lib/q')]]);
  t.is(first.systemFolders[0], join(folder, 'out/lib/s'));
  t.is(first.systemFolders.at(-2), join(folder, 'out/lib/z'));
});

test('a linked database resolves against the folder that it really is in', (t) => {
  const entry = { directory: '.', file: '../a.c', command: 'cc -c ../a.c' };
  const folder = temporaryFolder(t, { 'out/compile_commands.json': JSON.stringify([entry]) });
  symlinkSync('out/compile_commands.json', join(folder, 'compile_commands.json'));
  t.is(loadProject({ workingFolder: folder, paths: [] }).compilations[0].file, join(folder, 'a.c'));
});

test("libtool's two entries merge, and real variants stay", (t) => {
  const { compilations } = load(t, [
    { command: 'cc -DX -c a.c -fPIC -DPIC -o .libs/a.o' },
    { command: 'cc -DX -c a.c -o a.o' },
    { command: 'cc -DY -c a.c -o other.o' },
  ]);
  t.deepEqual(compilations.map(definitions), [['X=1', 'PIC=1'], ['Y=1']]);
});

test('launchers and flags that we do not need are skipped', (t) => {
  const flags = '-fconserve-stack --param a=b -MF -Dno.d -Wp,-MD,x.d -Wp,-DW=1,-D_FORTIFY_SOURCE=2 -O2 -o -Dno.o';
  const { first, notices } = load(t, [{ command: `env A=b /usr/bin/ccache gcc ${flags} -Xclang -DX -c a.c` }]);
  t.deepEqual([definitions(first), notices], [['W=1', 'X=1'], []]);
  t.notRegex(first.predefines, /__OPTIMIZE__|_FORTIFY_SOURCE/);
});

test('-include looks in the directory, then in the include folders', (t) => {
  const files = { 'one.h': '', 'inc/one.h': '', 'inc/two.h': '' };
  const { first, local } = load(t, [{ command: 'cc -include one.h --include=two.h -Iinc a.c' }], files);
  t.deepEqual(local(first.forcedIncludes), ['one.h', 'inc/two.h']);
});

test("MSVC's spellings and type sizes", (t) => {
  const command = String.raw`C:\VC\bin\cl.exe /nologo /Isub\inc /D A#2 -DB /UC /FIpre.h /external:Iext /std:c++20 /J /TP /Fosub\a.obj /c sub\a.c`;
  const { first, local } = load(t, [{ command, file: 'sub\\a.c' }], { 'pre.h': '' });
  t.deepEqual(definitions(first), ['A=2', 'B=1', 'C=null']);
  const paths = [first.file, ...first.includeFolders, ...first.forcedIncludes, ...first.systemFolders];
  t.deepEqual(local(paths), ['sub/a.c', 'sub/inc', 'pre.h', 'ext']);
  t.like(first, { language: 'c++', standard: 2020, target: { longSize: 4, wcharSize: 2, charIsSigned: false } });
  t.regex(first.predefines, /^#define _WIN32 1$/m);
});

test('the language comes from -x, the compiler or the name, and others are skipped', (t) => {
  const { compilations, notices } = load(t, [
    { file: 'a.c', command: 'g++ -c a.c' },
    { file: 'b.C', command: 'gcc -c b.C' },
    { file: 'c.inc', command: 'gcc -x c -c c.inc' },
    { file: 'd.c', command: 'gcc -c d.c -x c++ e.c' },
    { file: 'f.S', command: 'gcc -c f.S' },
    { file: 'g.c', command: 'gcc -x objective-c -c g.c' },
  ]);
  t.deepEqual(
    compilations.map(({ language }) => language),
    ['c++', 'c++', 'c', 'c'],
  );
  t.deepEqual(notices, ['skipped 2 of 6 database entries: not C or C++']);
});

test('a database in UTF-16 or with a byte-order mark loads', (t) => {
  const text = `\uFEFF${JSON.stringify([{ directory: '.', file: 'é.c', command: 'cc é.c' }])}`;
  for (const encoding of ['utf8', 'utf16le']) {
    const { first, local } = load(t, [], { 'compile_commands.json': Buffer.from(text, encoding) });
    t.deepEqual(local([first.file]), ['é.c']);
  }
});

const BROKEN = [
  ['', /:1:1: the file is empty/],
  ['[\n  {"file": "a.c" "directory": "."}\n]', /:2:18: invalid JSON: comma expected/],
  ['[{"file": "a.c"},\n', /:2:1: invalid JSON: the file ends too early/],
  ['[{"file": "a.c"},\n]', /:2:1: invalid JSON: a comma follows the last item/],
  ['// generated\n[]', /:1:1: invalid JSON: comments are not allowed/],
  ['[\n<<<<<<< HEAD\n]', /:2:1: invalid JSON: a merge conflict/],
  ['{}', /:1:1: .* must be an array/],
  ['[]', /nothing to analyse/],
  ['[\n 7]', /:2:2: an entry must be an object/],
  ['[{"directory": ".", "command": "cc"}]', /:1:2: this entry has no "file"/],
  ['[{"directory": ".", "file": "a.c"}]', /neither "command" nor "arguments"/],
  ['[{"directory": ".", "file": "a.c",\n"arguments": "cc a.c"}]', /:2:14: "arguments" must be an array/],
  ['['.repeat(100_000), /invalid JSON/],
];
for (const [text, message] of BROKEN) {
  test(`a broken database is explained: ${message.source}`, (t) => {
    t.throws(() => load(t, [], { 'compile_commands.json': text }), { instanceOf: InputError, message });
  });
}
