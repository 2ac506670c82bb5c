import { execFileSync } from 'node:child_process';
import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import fc from 'fast-check';
import { decodeText } from '../../lib/base/decode.js';
import { InputError, LimitError } from '../../lib/base/errors.js';
import { Preprocessor } from '../../lib/preprocess/preprocessor.js';
import { temporaryFolder } from '../support/folder.js';
import { testWith } from '../support/tools.js';
import { compilationOf, preprocessText, spellings, tokensOf } from './compilation.js';

function preprocessFiles(t, files) {
  return new Preprocessor().preprocess(compilationOf(join(temporaryFolder(t, files), 'main.c')));
}

function places(result) {
  return tokensOf(result)
    .map(({ text, line, column }) => `${text}@${line}:${column}`)
    .join(' ');
}

const SAMPLE = 'a // ..\nb /* .. */ c\n\t#define M \\\n  d\nM e\\ \nf g';
const commented = (bytes) => Buffer.from(SAMPLE.replaceAll('..', bytes), 'latin1');
const utf16 = (text) => Buffer.from(text, 'utf16le');

for (const [form, content] of Object.entries({
  plain: SAMPLE,
  'UTF-8 with a mark': `\ufeff${SAMPLE.replaceAll('..', 'é😀')}`,
  'UTF-16': utf16(`\ufeff${SAMPLE.replaceAll('..', '表😀')}`),
  'big-endian UTF-16': utf16(`\ufeff${SAMPLE}`).swap16(),
  'UTF-16 without a mark': utf16(SAMPLE),
  'UTF-32': Buffer.from(Uint32Array.from(`\ufeff${SAMPLE}`, (character) => character.codePointAt(0)).buffer),
  'Latin-1': commented('\xe9\xfc'),
  'Shift-JIS with a backslash as a second byte': commented('\x89\xc2\x94\x5c'),
  CRLF: SAMPLE.replaceAll('\n', '\r\n'),
  CR: SAMPLE.replaceAll('\n', '\r'),
  'an end-of-file mark': `${SAMPLE}\n\x1a`,
})) {
  test(`lines and columns are right in: ${form}`, (t) => {
    t.is(places(preprocessFiles(t, { 'main.c': content })), 'a@1:1 b@2:1 c@2:12 d@5:1 ef@5:3 g@6:3');
  });
}

test('a trigraph is three columns wide', (t) => {
  t.is(places(preprocessText('??( a ??/\n b', { gnuExtensions: false })), '[@1:1 a@1:5 b@2:2');
});

test('UTF-8 and Latin-1 may be mixed', (t) => {
  t.is(decodeText(Buffer.from('\xc3\xa9l\xe9ment', 'latin1')), 'élément');
});

const chain = (length, lineAt) => Array.from({ length }, (_, index) => lineAt(index)).join('\n');
const nested = (open, depth) => `${open.repeat(depth)}1${')'.repeat(depth)}`;

const refuses = test.macro((t, files, message) => {
  t.throws(() => preprocessFiles(t, files), { instanceOf: LimitError, message });
});

test(
  'an include cycle',
  refuses,
  { 'main.c': '#include "a.h"', 'a.h': '#include "a.h"' },
  /a\.h: .* 200 nested includes/,
);
test(
  'exponentially many includes',
  refuses,
  Object.fromEntries(
    Array.from({ length: 60 }, (_, index) => [
      index ? `${index}.h` : 'main.c',
      `#include "${index + 1}.h"\n`.repeat(2),
    ]),
  ),
  /main\.c: .* steps to preprocess/,
);
test(
  'an exponential macro',
  refuses,
  { 'main.c': `${chain(60, (index) => `#define M${index} M${index + 1} M${index + 1}`)}\nM0` },
  /main\.c:61: .* steps to expand one macro/,
);
test(
  'an exponential string',
  refuses,
  { 'main.c': `#define S(x) #x\n#define T(x) S(x x)\n${nested('T(', 60)}` },
  /main\.c:3: .* steps to expand one macro/,
);
test(
  'deep macro arguments',
  refuses,
  { 'main.c': `#define F(x) x\n${nested('F(', 1100)}` },
  /main\.c:2: .* 400 nested/,
);
test('a deep condition', refuses, { 'main.c': `#if ${nested('(', 100_000)}\n#endif` }, /main\.c:1: .* 400 nested/);

test('a huge file is refused unread', (t) => {
  const file = join(temporaryFolder(t, { 'main.c': '' }), 'main.c');
  truncateSync(file, 65 * 1024 * 1024);
  t.throws(() => new Preprocessor().preprocess(compilationOf(file)), {
    instanceOf: LimitError,
    message: /bytes in a file/,
  });
});

test('a refusal does not affect the next file', (t) => {
  const preprocessor = new Preprocessor();
  const run = (text) => preprocessor.preprocess(compilationOf('/project/main.c', { text }));
  t.throws(() => run(`#define F(x) x\n#define M ${nested('F(', 1100)}\nM`), { instanceOf: LimitError });
  t.deepEqual(spellings(run('#define M 1\nM F(2)')), ['1', 'F', '(', '2', ')']);
});

testWith('mkfifo')('a pipe is never opened', (t) => {
  const folder = temporaryFolder(t, { 'main.c': '#include "pipe.c"\n#embed "pipe.c"\nafter' });
  execFileSync('mkfifo', [join(folder, 'pipe.c')]);
  const result = new Preprocessor().preprocess(compilationOf(join(folder, 'main.c')));
  t.deepEqual(spellings(result), ['after']);
  t.deepEqual(result.missingHeaders, ['pipe.c']);
  t.is(result.problems[0].message, "'pipe.c' is not a regular file");
  t.throws(() => new Preprocessor().preprocess(compilationOf(join(folder, 'pipe.c'))), { instanceOf: InputError });
});

test('generated code is within the limits', (t) => {
  t.is(preprocessText(`#define ALL(...) {__VA_ARGS__}\nALL(${'0,'.repeat(1_000_000)})`).tokenCount, 2_000_002);
  t.is(preprocessText(`#if ${'1+'.repeat(10_000)}1\n${nested('(', 100_000)}\n#endif`).tokenCount, 200_001);
  t.is(preprocessText(`${'#if 1\n'.repeat(100_000)}x\n${'#endif\n'.repeat(100_000)}`).tokenCount, 1);
  t.is(preprocessText(`${chain(20_000, (index) => `#define M${index} M${index + 1}`)}\nM0`).runs[0][0].text, 'M20000');
});

const FRAGMENTS = `# ## define if else elif endif undef line pragma defined _Pragma __VA_OPT__ __VA_ARGS__ __has_include
  F M x ( ) , ... < > ? : " ' R" /* */ // \\ 0 1' é`.split(/\s+/);

test('no text makes it throw', (t) => {
  const fragment = fc.constantFrom(...FRAGMENTS, ' ', '\n', '\n#', '\n#define F(x, ...) ', '\n#define M ', '\n#if ');
  const property = fc.property(fc.array(fragment, { size: 'medium' }), fc.boolean(), (fragments, isCxx) => {
    const tokens = tokensOf(preprocessText(fragments.join(''), isCxx ? { language: 'c++' } : {}, { comments: true }));
    return tokens.every((token) => token.line >= 1 && token.column >= 1);
  });
  t.notThrows(() => fc.assert(property, { seed: 4, numRuns: 3000 }));
});

test('splices and line ends change no token, and each token is where it says', (t) => {
  const word = fc.constantFrom('name', '0x1f', '"a b"', '>>=', "'c'", '/* x */', '\n', '\t');
  const splices = fc.array(fc.nat());
  const lineEnd = fc.constantFrom('\n', '\r\n', '\r');
  const property = fc.property(fc.array(word, { size: 'medium' }), splices, lineEnd, (words, offsets, end) => {
    const characters = [...words.join(' ')];
    for (const offset of offsets) characters.splice(offset % (characters.length + 1), 0, '\\\n');
    const lines = characters.join('').split('\n');
    const result = preprocessText(lines.join(end));
    t.deepEqual(spellings(result), spellings(preprocessText(words.join(' '))));
    return tokensOf(result).every(({ text, line, column }) => lines[line - 1][column - 1] === text[0]);
  });
  fc.assert(property, { seed: 5, numRuns: 500 });
});
