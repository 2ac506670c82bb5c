import { symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import test from 'ava';
import fc from 'fast-check';
import { Preprocessor } from '../../lib/preprocess/preprocessor.js';
import { temporaryFolder, writeFiles } from '../support/folder.js';
import { compilationOf, spellings, tokensOf } from './compilation.js';

function preprocessIn(folder, settings = {}) {
  const folders = Object.entries(settings).map(([key, names]) => [key, names.map((name) => join(folder, name))]);
  return new Preprocessor().preprocess(compilationOf(join(folder, 'main.c'), Object.fromEntries(folders)));
}

test('folders are searched in order, and include_next goes on from there', (t) => {
  const folder = temporaryFolder(t, {
    'main.c': '#include "near.h"\n#include <near.h>\n#include "chain.h"\n#include <sub\\win.h>',
    'near.h': 'beside',
    'quote/near.h': 'wrong',
    'user/near.h': 'angled',
    'user/sub/win.h': 'backslash',
    'quote/chain.h': 'quote\n#include_next <chain.h>',
    'user/chain.h': 'user\n#include_next <chain.h>',
    'system/chain.h': 'system __has_include_next(<chain.h>)',
    'first.h': 'forced',
  });
  const result = preprocessIn(folder, {
    forcedIncludes: ['first.h'],
    quoteFolders: ['quote'],
    includeFolders: ['system', 'user'],
    systemFolders: ['system'],
  });
  t.is(spellings(result).join(' '), 'forced beside angled quote user system 0 backslash');
  t.deepEqual(spellings({ runs: [tokensOf(result).filter((token) => token.file.isSystem)] }), ['system', '0']);
});

test('every file that mattered is listed, read or not', (t) => {
  const folder = temporaryFolder(t, {
    'main.c': '#include <a.h>\n#include "config.h"\n#if __has_include("probe.h")\n#endif',
    'second/a.h': '',
    'probe.h': '',
  });
  const result = preprocessIn(folder, { includeFolders: ['first', 'second'] });
  const names = (paths) => paths.map((path) => relative(folder, path));
  t.deepEqual(result.missingHeaders, ['config.h']);
  t.deepEqual(names(result.filesRead.map(({ path }) => path)), ['main.c', 'second/a.h']);
  t.deepEqual(names(result.pathsAbsent), ['first/a.h', 'config.h', 'first/config.h', 'second/config.h']);
  t.deepEqual(names(result.pathsPresent), ['probe.h']);
});

test('pragma once and .. see through links', (t) => {
  const folder = temporaryFolder(t, {
    'main.c': '#include "real/deep/once.h"\n#include "link/once.h"\n#include "link/../up.h"',
    'real/deep/once.h': '#pragma once\nonce',
    'real/up.h': 'right',
    'up.h': 'wrong',
  });
  symlinkSync(join(folder, 'real/deep'), join(folder, 'link'));
  t.deepEqual(spellings(preprocessIn(folder)), ['once', 'right']);
});

test('a guard that does not cover the whole file is no guard', (t) => {
  const twice = (name) => `#include "${name}"\n`.repeat(2);
  const folder = temporaryFolder(t, {
    'main.c': twice('whole.h') + twice('after.h') + twice('else.h'),
    'whole.h': '#if !defined(W)\n#define W\nwhole\n#endif',
    'after.h': '#ifndef A\n#define A\n#endif\nafter',
    'else.h': '#ifndef E\n#define E\n#else\nelse\n#endif',
  });
  t.deepEqual(spellings(preprocessIn(folder)), ['whole', 'after', 'after', 'else']);
});

test('pragma system_header marks the rest of a header', (t) => {
  const folder = temporaryFolder(t, { 'main.c': '#include "a.h"\nc', 'a.h': 'a\n#pragma GCC system_header\nb' });
  t.deepEqual(
    tokensOf(preprocessIn(folder)).map((token) => token.file.isSystem),
    [false, true, false],
  );
});

test('#embed', (t) => {
  const folder = temporaryFolder(t, {
    'main.c': `#embed "data" limit(1 + 1) prefix({) __suffix__(})
      #embed "empty" prefix(no) if_empty(none)
      __has_embed("data") __has_embed("empty") __has_embed("absent") __has_embed("data" unknown(1))`,
    data: 'ABC',
    empty: '',
  });
  t.is(spellings(preprocessIn(folder)).join(' '), '{ 65 , 66 } none 1 2 0 0');
});

test('a header that is included under the same macros gives the same token objects', (t) => {
  const folder = temporaryFolder(t, { 'a.h': '#define TWICE(x) x x\nTWICE(VALUE)' });
  const preprocessor = new Preprocessor();
  const firstToken = (before) =>
    preprocessor.preprocess(compilationOf(join(folder, 'main.c'), { text: `${before}\n#include "a.h"` })).runs[0][0];
  const original = firstToken('#define VALUE 1');
  t.is(firstToken('#define VALUE 2').text, '2');
  t.is(firstToken('#define UNRELATED\n#define VALUE 1'), original);
});

test('what a file gives never depends on the files before it', (t) => {
  const root = temporaryFolder(t);
  const name = fc.constantFrom('A', 'B', 'C');
  const lines = (firstHeader) => {
    const plain = fc.oneof(
      fc.tuple(name, fc.constantFrom('1', '0', 'A', 'B C')).map(([macro, body]) => `#define ${macro} ${body}`),
      fc.tuple(fc.constantFrom('#undef', 'text', '// note', '#error'), name).map((words) => words.join(' ')),
      fc.tuple(fc.constantFrom('push', 'pop'), name).map(([verb, macro]) => `#pragma ${verb}_macro("${macro}")`),
      fc.constantFrom('#pragma once', '__COUNTER__', '__BASE_FILE__', 'A B C', 'A B C', '#include "absent.h"'),
      { weight: 3, arbitrary: fc.integer({ min: firstHeader, max: 4 }).map((index) => `#include "${index}.h"`) },
    );
    const conditional = fc
      .tuple(name, plain, plain)
      .map(([macro, a, b]) => `#ifndef ${macro}\n${a}\n#else\n${b}\n#endif`);
    return fc.array(fc.oneof(plain, conditional), { maxLength: 5 }).map((all) => all.join('\n'));
  };
  const headers = fc.record({ '0.h': lines(1), '1.h': lines(2), '2.h': lines(3), '3.h': lines(4) });
  const property = fc.property(headers, fc.array(lines(0), { minLength: 8, maxLength: 8 }), (files, sources) => {
    writeFiles(root, files);
    const shared = new Preprocessor();
    sources.forEach((text, index) => {
      const compilation = compilationOf(join(root, `${index}.c`), { text });
      const [warm, cold] = [shared, new Preprocessor()].map((preprocessor) => {
        const result = preprocessor.preprocess(compilation, { comments: true });
        return JSON.stringify(result, (key, value) => (key === 'name' && typeof value !== 'string' ? 0 : value));
      });
      if (warm !== cold) throw new Error(`${warm}\n${cold}`);
    });
  });
  t.notThrows(() => fc.assert(property, { seed: 3, numRuns: 300 }));
});
