import { existsSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { run } from '../support/cli.js';
import { temporaryFolder, writeFiles } from '../support/folder.js';
import { findTool, testWith } from '../support/tools.js';
import { buildTree, makefileWith } from './build-tree.js';

const BOTH = ['main.c', 'run.c'];
const GCC = findTool('gcc');
const CMAKE_LISTS = `cmake_minimum_required(VERSION 3.10)
project(program C)
add_executable(program main.c run.c)
target_compile_definitions(program PRIVATE [[TEXT="a $b c"]])
add_executable(unbuilt EXCLUDE_FROM_ALL unbuilt.c)
`;
const CMAKE_FILES = { 'CMakeLists.txt': CMAKE_LISTS, 'unbuilt.c': 'int main(void) { return 0; }\n' };

/** A folder for PATH in which these names lead to `target`. */
function linksTo(t, target, names) {
  const folder = temporaryFolder(t);
  for (const name of names) symlinkSync(target, join(folder, name));
  return folder;
}

testWith('gcc')('a plain compiler call gives an entry for each source', async (t) => {
  for (const compiler of ['gcc', GCC]) {
    const tree = buildTree(t);
    t.is((await tree.build([compiler, '-c', 'main.c', 'run.c'])).status, 0);
    t.deepEqual(
      tree.entries().map((entry) => entry.arguments.slice(1)),
      [
        ['-c', 'main.c'],
        ['-c', 'run.c'],
      ],
    );
  }
});

testWith('make', 'gcc')("a parallel, recursive make with its own CC, and the build's output unchanged", async (t) => {
  const tree = buildTree(t, {
    Makefile: `all: program\n\t$(MAKE) -C sub\n${makefileWith('CC = gcc')}`,
    'sub/Makefile': 'extra.o:\n',
    'sub/extra.c': 'int extra;\n',
  });
  await run('make', ['-j4'], { cwd: tree.folder });
  const expected = readFileSync(join(tree.folder, 'program'));
  for (const name of ['program', 'main.o', 'run.o', 'sub/extra.o']) rmSync(join(tree.folder, name));
  t.is((await tree.build(['make', '-j4'])).status, 0);
  t.deepEqual(tree.files(), [...BOTH, 'sub/extra.c']);
  t.true(readFileSync(join(tree.folder, 'program')).equals(expected));
});

testWith('make', 'gcc')('a cross prefix and a version glued onto the compiler', async (t) => {
  const tree = buildTree(t, { Makefile: makefileWith('CC = $(CROSS)gcc-99.1') });
  const PATH = linksTo(t, GCC, ['arm-acme-eabi-gcc-99.1']) + delimiter + process.env.PATH;
  t.is((await tree.build(['make', 'CROSS=arm-acme-eabi-'], { PATH })).status, 0);
  t.deepEqual(tree.files(), BOTH);
});

const CCACHE_FORMS = {
  'before the compiler': () => ['CC = ccache gcc'],
  'by its path': () => [`CC = ${findTool('ccache')} gcc`],
  "under the compiler's name": (links) => ['CC = gcc', { PATH: links + delimiter + process.env.PATH }],
  'put on PATH by the makefile': (links) => [`CC = gcc\nexport PATH := ${links}:$(PATH)`],
};
for (const [form, settingsFor] of Object.entries(CCACHE_FORMS)) {
  testWith(
    'make',
    'gcc',
    'ccache',
  )(`ccache ${form} neither loops nor hides a hit`, async (t) => {
    const [settings, env] = settingsFor(linksTo(t, findTool('ccache'), ['gcc']));
    const tree = buildTree(t, { Makefile: makefileWith(settings) });
    await run('make', [], { cwd: tree.folder, env: { ...tree.env, ...env } });
    t.is((await tree.build(['make', '-B'], env)).status, 0);
    t.deepEqual(tree.files(), BOTH);
  });
}

testWith('make', 'gcc')(
  "a compiler that make calls by its absolute path is recovered from make's listing",
  async (t) => {
    const recipe = `sub/extra.o:\n\t@cd sub && ${GCC} -DTEXT='"a; b"' \\\n\t  -c extra.c 2>/dev/null; true\n`;
    const tree = buildTree(t, {
      Makefile: `all: program sub/extra.o\n${recipe}${makefileWith(`CC = ${GCC}`)}`,
      'sub/extra.c': '',
    });
    t.is((await tree.build(['make'])).status, 0);
    t.deepEqual(tree.files(), [...BOTH, 'sub/extra.c']);
    t.deepEqual(tree.entries()[2].arguments, [GCC, '-DTEXT="a; b"', '-c', 'extra.c']);
  },
);

testWith('gcc')('calls that nothing can list get advice', async (t) => {
  const tree = buildTree(t);
  const none = await tree.build(['sh', '-c', `${GCC} -c main.c run.c`]);
  t.is(none.status, 2);
  t.regex(none.stderr, /nothing to analyse.*absolute path/);
  const some = await tree.build(['sh', '-c', `${GCC} -c run.c && gcc main.c run.o`]);
  t.regex(some.stderr, /compiles of run\.c were not seen.*--use-cc/);
});

for (const [generator, tool] of [
  ['Unix Makefiles', 'make'],
  ['Ninja', 'ninja'],
]) {
  testWith(
    'cmake',
    tool,
    'gcc',
  )(`CMake with ${generator}`, async (t) => {
    const tree = buildTree(t, CMAKE_FILES);
    t.is((await tree.build(['cmake', '-G', generator, '-B', 'out'])).status, 0);
    t.false(existsSync(join(tree.folder, 'compile_commands.json')));
    t.false(readFileSync(join(tree.folder, 'out/CMakeCache.txt'), 'utf8').includes(tree.home));
    for (const words of [
      ['-k', 'cmake', '--build', 'out'],
      [tool, '-C', 'out'],
    ]) {
      t.is((await tree.build(words)).status, 0);
      t.deepEqual(tree.files(), BOTH);
      t.true(tree.entries()[0].arguments.includes('-DTEXT="a $b c"'));
      rmSync(join(tree.folder, 'compile_commands.json'));
    }
  });
}

testWith(
  'cmake',
  'make',
  'gcc',
)('a script that configures and builds leaves out the probes, and a tree that builds', async (t) => {
  const tree = buildTree(t, CMAKE_FILES);
  t.is((await tree.build(['sh', '-c', 'cmake -B out && cmake --build out'])).status, 0);
  t.deepEqual(tree.entries().length, 2);
  t.is((await run('make', ['-C', 'out', 'unbuilt'], { cwd: tree.folder })).status, 0);
});

testWith(
  'autoreconf',
  'automake',
  'libtoolize',
  'make',
  'gcc',
)('autotools and libtool', async (t) => {
  const tree = buildTree(t, {
    'configure.ac':
      'AC_INIT([p], [1])\nAM_INIT_AUTOMAKE([foreign])\nAC_PROG_CC\nLT_INIT\nAC_CONFIG_FILES([Makefile])\nAC_OUTPUT\n',
    'Makefile.am':
      'lib_LTLIBRARIES = librun.la\nlibrun_la_SOURCES = run.c\nbin_PROGRAMS = p\np_SOURCES = main.c\np_LDADD = librun.la\n',
  });
  await run('autoreconf', ['-i'], { cwd: tree.folder });
  const { status, stdout } = await tree.build(['--format', 'json', 'sh', '-c', './configure && make']);
  t.is(status, 0);
  t.deepEqual(tree.files(), BOTH);
  t.like(JSON.parse(stdout), { coverage: { files: 2, functions: 2 }, findings: { length: 1 } });
  t.is((await run('make', ['clean', 'all'], { cwd: tree.folder })).status, 0);
});

testWith('make', 'gcc')('an incremental build is merged with the earlier database', async (t) => {
  const tree = buildTree(t, { Makefile: makefileWith(''), 'old.c': '' });
  await tree.build(['sh', '-c', 'make CFLAGS=-DFIRST program old.o']);
  rmSync(join(tree.folder, 'old.c'));
  rmSync(join(tree.folder, 'run.o'));
  const { stdout } = await tree.build(['--format', 'text', 'make', 'CFLAGS=-DSECOND']);
  t.deepEqual(
    tree.entries().map((entry) => entry.arguments[1]),
    ['-DFIRST', '-DSECOND'],
  );
  t.regex(stdout, /^run\.c:2:\d+: warning: Untrusted data is passed to a system call/m);
  t.is((await tree.build(['make'])).status, 0, 'with nothing to do, the earlier database is analysed');
});

testWith('gcc')('arguments reach the compiler and the database intact', async (t) => {
  const tree = buildTree(t, { 'a b/é.c': '' });
  const tools = temporaryFolder(t, { 'gcc-99': `#!/bin/sh\nprintf '%s\\0' "$@" > received\n` });
  const words = ['-DA="x  y"', "-DB='\n'", '', '-DC=$HOME `id` \\n %s *', '-c', 'a b/é.c'];
  await tree.build(['sh', '-c', 'gcc-99 "$@"', 'sh', ...words], { PATH: tools + delimiter + process.env.PATH });
  t.deepEqual(readFileSync(join(tree.folder, 'received'), 'utf8').split('\0').slice(0, -1), words);
  t.deepEqual(tree.entries()[0].arguments, ['gcc-99', ...words]);
});

testWith('gcc')('a response file that the build deletes is kept', async (t) => {
  const tree = buildTree(t);
  await tree.build(['sh', '-c', `echo "-DA 'run.c'" > flags; gcc -c @flags; rm flags; gcc -E main.c; gcc --version`]);
  t.deepEqual(
    tree.entries().map((entry) => entry.arguments),
    [['gcc', '-c', '-DA', 'run.c']],
  );
});

testWith('make', 'gcc')('--use-cc replaces the compiler of the makefile', async (t) => {
  const tree = buildTree(t, { Makefile: makefileWith('CC = false') });
  writeFiles(tree.home, { 'my tools/folder/wrapper': `#!/bin/sh\n: > used\nexec ${GCC} "$@"\n` });
  t.is((await tree.build(['--use-cc', join(tree.home, 'my tools/folder/wrapper'), 'make'])).status, 0);
  t.deepEqual(tree.files(), BOTH);
  t.true(existsSync(join(tree.folder, 'used')));
});
