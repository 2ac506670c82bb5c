import { symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import test from 'ava';
import { loadProject } from '../../lib/project/project.js';
import { temporaryFolder } from '../support/folder.js';

const DATABASE = JSON.stringify(
  ['a', 'b'].map((name) => ({ directory: '..', file: `src/${name}.c`, command: 'cc -DDB' })),
);
const SOURCES = { 'src/a.c': '', 'src/b.c': '' };

function describe(folder, request) {
  const project = loadProject({ workingFolder: folder, paths: [], ...request });
  const files = project.compilations.map(({ file, macros }) =>
    [relative(folder, file), ...macros.map(({ name }) => name)].join(' '),
  );
  return { ...project, files };
}

test('a database in build/ of a parent is found, and analysed whole', (t) => {
  const folder = temporaryFolder(t, {
    ...SOURCES,
    'build/compile_commands.json': DATABASE,
    'compile_flags.txt': '-DTXT',
  });
  const { files, focus } = describe(folder, { paths: ['src/a.c'] });
  t.deepEqual(files, ['src/a.c DB', 'src/b.c DB']);
  t.deepEqual(focus, [join(folder, 'src/a.c')]);
});

test('a file that the database lacks borrows flags, with a notice', (t) => {
  const folder = temporaryFolder(t, { ...SOURCES, 'src/new.c': '', 'build/compile_commands.json': DATABASE });
  const { files, notices } = describe(folder, { paths: ['src/new.c'] });
  t.true(files.includes('src/new.c DB'));
  t.regex(notices[0], /new\.c is not in the database/);
});

test('flags replace the database', (t) => {
  const folder = temporaryFolder(t, { ...SOURCES, 'build/compile_commands.json': DATABASE });
  t.like(describe(folder, { paths: ['src/a.c'], flags: ['-DMINE'] }), { files: ['src/a.c MINE'], focus: undefined });
});

test('compile_flags.txt holds one flag a line, relative to itself', (t) => {
  const folder = temporaryFolder(t, { ...SOURCES, 'compile_flags.txt': '-DTXT=a b\r\n\r\n-I\r\ninc\r\n-I more\r\n' });
  const [first] = loadProject({ workingFolder: join(folder, 'src'), paths: ['a.c'] }).compilations;
  t.deepEqual(first.macros, [{ name: 'TXT', value: 'a b' }]);
  t.deepEqual(first.includeFolders, [join(folder, 'inc'), join(folder, 'more')]);
});

test('several flags on a line of compile_flags.txt all count', (t) => {
  const flags = '-Wall -DON -I inc\n-DRUN="ls -l"\n-DLAST=n - 1\n';
  const folder = temporaryFolder(t, { ...SOURCES, 'compile_flags.txt': flags });
  const [first] = loadProject({ workingFolder: folder, paths: ['src/a.c'] }).compilations;
  t.deepEqual(
    first.macros.map(({ name, value }) => `${name}=${value}`),
    ['ON=1', 'RUN="ls -l"', 'LAST=n - 1'],
  );
  t.deepEqual(first.includeFolders, [join(folder, 'inc')]);
});

test('a bare folder gets guessed include folders that hide no system header', (t) => {
  const folder = temporaryFolder(t, {
    'src/a.c': '#include <app/api.h>\n#include "util.h"\n#include <stdio.h>\n',
    'include/app/api.h': '',
    'lib/util.h': '',
    'win32/stdio.h': '',
  });
  const { compilations, notices } = describe(folder);
  t.deepEqual(compilations[0].includeFolders, [join(folder, 'include')]);
  t.true(compilations[0].quoteFolders.includes(join(folder, 'lib')));
  t.regex(notices[0], /include folders are guessed/);
});

test('a folder yields each source once, whatever its links and names', (t) => {
  const names = ['a b/ü.c', 'b.C', 'c.c++', 'd.cxx', 'e.i', 'f.c'];
  const skipped = ['f.i', '.git/x.c', 'CMakeFiles/id.c', 'notes.txt'];
  const folder = temporaryFolder(t, Object.fromEntries([...names, ...skipped].map((name) => [name, ''])));
  symlinkSync('..', join(folder, 'a b/up'));
  symlinkSync('a b', join(folder, 'again'));
  symlinkSync('f.c', join(folder, 'g.c'));
  symlinkSync('nowhere', join(folder, 'broken.c'));
  t.deepEqual(describe(folder).files, names);
});

test('wrong paths are explained', (t) => {
  const folder = temporaryFolder(t, { 'notes.txt': '' });
  t.throws(() => describe(folder), { message: /nothing to analyse/ });
  t.throws(() => describe(folder, { paths: ['a.c'] }), { message: 'a.c: no such file or folder' });
  t.throws(() => describe(folder, { paths: ['notes.txt'] }), { message: /not named like a C or C\+\+ file/ });
  t.throws(() => describe(folder, { database: '.' }), { message: /holds neither compile_commands.json/ });
});
