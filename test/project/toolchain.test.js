import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import test from 'ava';
import { describeMachine, HOST_TRIPLE, targetOf } from '../../lib/project/bundled-machine.js';
import { bundledPredefines } from '../../lib/project/bundled-predefines.js';
import { loadProject, projectOfText } from '../../lib/project/project.js';
import { temporaryFolder, writeFiles } from '../support/folder.js';
import { findTool, testWith } from '../support/tools.js';

const compile = (name, ...flags) => projectOfText({ [name]: '' }, flags, process.cwd()).compilations[0];

/** A compiler that notes each call, and then behaves as gcc does. */
const spy = (log) => `#!/bin/sh\necho "$*" >> '${log}'\nexec '${findTool('gcc')}' "$@"\n`;

function loadCommands(tree, commands, searchPath = process.env.PATH) {
  const entries = commands.map((command, index) => ({ directory: tree, file: `src/${index}.c`, command }));
  writeFiles(tree, { 'build/compile_commands.json': JSON.stringify(entries) });
  const before = process.env.PATH;
  process.env.PATH = searchPath;
  try {
    return loadProject({ workingFolder: '/', paths: [], database: join(tree, 'build') });
  } finally {
    process.env.PATH = before;
  }
}

test('flags set the type sizes and the standard', (t) => {
  t.like(compile('a.c', '-m32', '-funsigned-char').target, { pointerSize: 4, longSize: 4, charIsSigned: false });
  t.like(compile('a.c', '-std=c89'), { standard: 1989, gnuExtensions: false });
  t.like(compile('a.c', '-std=gnu23'), { standard: 2023, gnuExtensions: true });
  t.like(compile('a.cc', '-std=c++11'), { standard: 2011, language: 'c++' });
  t.regex(compile('a.c', '-std=c++17').predefines, /__STDC_VERSION__/);
  t.regex(compile('a.c').predefines, /^#define __clang_analyzer__ 1\n(.*\n)*#define __taintscan__ 1$/m);
});

test("the bundled C++ library replaces the compiler's", (t) => {
  const { systemFolders } = compile('a.cc');
  t.regex(systemFolders[0], /config.include.cxx$/);
  t.false(systemFolders.some((folder) => folder.includes('c++')));
});

test('a cross compiler that is not installed gets its own sizes and no host headers', (t) => {
  const { compilations, notices } = loadCommands(temporaryFolder(t), ['/nowhere/powerpc-none-eabi-gcc-99 -c']);
  t.like(compilations[0].target, { pointerSize: 4, bigEndian: true, charIsSigned: false });
  t.true(compilations[0].systemFolders.every((folder) => folder.includes(join('config', 'include'))));
  t.regex(notices[0], /bundled macros and headers/);
});

test('with no compiler at all, the bundled macros are used', (t) => {
  t.regex(
    loadCommands(temporaryFolder(t), ['cc -c'], '').compilations[0].predefines,
    /^#define __SIZE_TYPE__ unsigned/m,
  );
});

testWith('clang-22')("the bundled type sizes equal clang's", (t) => {
  const triples = `${HOST_TRIPLE.replace('x64', 'x86_64')} i686-linux-gnu arm-none-eabi aarch64-linux-gnu riscv32-none-elf
    riscv64-linux-gnu powerpc64le-linux-gnu mipsel-linux-gnu s390x-linux-gnu x86_64-pc-windows-msvc wasm32 avr msp430`;
  for (const triple of triples.split(/\s+/)) {
    const text = execFileSync('clang-22', [`--target=${triple}`, '-w', '-E', '-dM', '-xc', '-'], { input: '' });
    const theirs = new Map(
      [...String(text).matchAll(/^#define (\w+) (.*)$/gm)].map(([, name, value]) => [name, value]),
    );
    t.deepEqual(targetOf(bundledPredefines(describeMachine(triple, []))), targetOf(theirs), triple);
  }
});

test('a compiler on PATH is asked once for each set of target flags, with those flags only', (t) => {
  const tools = temporaryFolder(t);
  const log = join(tools, 'log');
  writeFiles(tools, { 'gcc-99': spy(log) });
  const unsafe = '-fplugin=./x.so -B. -wrapper ./x -specs=x --sysroot=. -Xclang -load -Xclang x "-march=$(x)" -MD';
  const commands = [`gcc-99 -DA ${unsafe}`, 'gcc-99 -DB', 'gcc-99 -funsigned-char'];
  loadCommands(temporaryFolder(t), commands, tools + delimiter + process.env.PATH);
  t.is(readFileSync(log, 'utf8'), '-E -dM -v -x c -\n-funsigned-char -E -dM -v -x c -\n');
});

test('nothing in the analysed tree is run, however it is named', (t) => {
  const [tree, outside] = [temporaryFolder(t), temporaryFolder(t)];
  const log = join(outside, 'log');
  writeFiles(tree, { 'tools/gcc': spy(log), 'tools/cc': spy(log), 'tools/ccache': spy(log) });
  writeFiles(outside, { 'not-a-compiler': spy(log) });
  symlinkSync(join(tree, 'tools/gcc'), join(outside, 'gcc'));
  const names = ['tools/gcc', `${tree}/tools/gcc`, 'gcc', `${outside}/gcc`, 'not-a-compiler', 'tools/ccache gcc'];
  const searchPath = [join(tree, 'tools'), 'tools', outside, process.env.PATH].join(delimiter);
  const { compilations } = loadCommands(tree, names, searchPath);
  t.false(existsSync(log));
  t.true(compilations.every(({ predefines }) => predefines.includes('__GNUC__')));
});
