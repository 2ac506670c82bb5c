// What one file leaves in the front end's stores must not show in the next.
import { join } from 'node:path';
import test from 'ava';
import { Frontend } from '../../lib/frontend/frontend.js';
import { Preprocessor } from '../../lib/preprocess/preprocessor.js';
import { compilationsFor } from '../../lib/project/project.js';
import { temporaryFolder } from '../support/folder.js';

const FILES = {
  'common.h': `struct Early; typedef long count; enum { FIRST = 1, SECOND };
int twice(int), twice(char *); struct Early { count n; }; extern Early early;
#ifdef WIDE
typedef long long unit;
#else
typedef char unit;
#endif
inline int sizeOfUnit() { return sizeof(unit) + SECOND; }
`,
  'plain.cpp': '#include "common.h"\nint plain() { return twice(sizeOfUnit()) + early.n; }',
  'wide.cpp': '#define WIDE\n#include "common.h"\nint wide(char *p) { return twice(p) + sizeOfUnit(); }',
  'nested.cpp':
    'namespace inner {\n#include "common.h"\n}\nchar count; int nested() { return inner::early.n + count; }',
  'both.cpp': `namespace a {\n#include "common.h"\n}\n#define WIDE\nnamespace b {\n#include "common.h"\n}
int both() { return a::sizeOfUnit() + b::sizeOfUnit(); }`,
  'idle.cpp': '#include "common.h"\nint idle() { return 0; }',
};

function translateAll(compilations) {
  const [preprocessor, frontend] = [new Preprocessor(), new Frontend()];
  return compilations.map((one) => frontend.translate(one, preprocessor.preprocess(one), { marks: false }));
}

test('a file gives the same unit whichever files came before it', (t) => {
  const folder = temporaryFolder(t, FILES);
  const sources = Object.keys(FILES).filter((name) => name.endsWith('.cpp'));
  const compilations = compilationsFor(
    sources.map((name) => join(folder, name)),
    [],
  );
  const alone = compilations.flatMap((one) => translateAll([one]));
  t.deepEqual(alone.map(({ functions }) => functions.length).sort(), [1, 1, 2, 2, 3]);
  t.deepEqual(translateAll(compilations), alone);
  t.deepEqual(translateAll(compilations.toReversed()).reverse(), alone);
});
