// Real compilers check that the bundled headers are the C and C++ that they claim to be.
import { spawnSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/cli.js';
import { testWith } from '../support/tools.js';

const [C, CXX, COMMON] = ['c', 'cxx', 'common'].map((name) => join(ROOT, 'config', 'include', name));

function includesOfAll(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => statSync(join(folder, name)).isFile());
  return names.filter((name) => !name.startsWith('__')).map((name) => `#include <${name}>\n`);
}

function compiles(t, compiler, flags, input) {
  const { status, stderr } = spawnSync(compiler, ['-fsyntax-only', '-w', ...flags], { input, encoding: 'utf8' });
  t.is(status, 0, stderr);
}

testWith('gcc')('the C headers need no others', (t) => {
  const checks = `
    _Static_assert(sizeof(int64_t) == 8 && sizeof(UINT64_C(1)) == 8 && INT8_MIN == -128 && UINT_MAX == ~0u, "");
    _Static_assert(S_ISDIR(040755) && WEXITSTATUS(0x300) == 3 && sizeof(struct sockaddr_in) == 16, "");`;
  const all = [...includesOfAll(C), ...includesOfAll(COMMON)].join('');
  compiles(t, 'gcc', ['-nostdinc', '-isystem', C, '-isystem', COMMON, '-xc', '-'], all + checks);
});

testWith('g++')("the C++ headers compile on the system's C headers and on ours", (t) => {
  const all = includesOfAll(CXX).join('');
  compiles(t, 'g++', ['-std=c++17', '-nostdinc++', '-isystem', CXX, '-xc++', '-'], all);
  compiles(t, 'g++', ['-std=c++20', '-nostdinc', '-isystem', CXX, '-isystem', C, '-xc++', '-'], all);
});

testWith('g++')('the tests of the models are valid C++ under the models', (t) => {
  const folder = join(ROOT, 'testdata', 'stdlib');
  for (const name of readdirSync(folder)) {
    const standard = name === 'cxx20.cpp' ? '-std=c++20' : '-std=c++17';
    compiles(t, 'g++', [standard, '-nostdinc++', '-isystem', CXX, join(folder, name)]);
  }
});
