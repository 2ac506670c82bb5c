// What odd files and the limits mean for a whole run.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { checkJson } from '../support/cli.js';
import { temporaryFolder } from '../support/folder.js';

const sourceOf = (name) =>
  `#include <stdlib.h>\n#define RUN(text) \\\n  system(text)\nvoid ${name}(void) {\n\t/* é */ RUN(getenv("A"));\n}`;

function places({ findings }) {
  return findings.map(({ file, line, column }) => `${file}:${line}:${column}`).sort();
}

test('a finding stands at the same place however its file was saved', async (t) => {
  const files = {
    'bom.c': `\ufeff${sourceOf('bom')}`,
    'cr.cxx': sourceOf('cr').replaceAll('\n', '\r'),
    'crlf.C': sourceOf('crlf').replaceAll('\n', '\r\n'),
    'latin.c++': Buffer.from(sourceOf('latin'), 'latin1'),
    'mit ümlaut.c': sourceOf('umlaut'),
    'unicode.c': Buffer.from(`\ufeff${sourceOf('unicode')}`, 'utf16le'),
  };
  const result = await checkJson([...Object.keys(files), '--'], { cwd: temporaryFolder(t, files) });
  t.deepEqual(
    places(result),
    Object.keys(files).map((name) => `${name}:5:10`),
  );
});

test("a compiler's output is reported at the lines of its source, also through a link", async (t) => {
  const preprocessed = '# 1 "a.c"\nint system(const char *);\n# 7 "a.c"\nint main(int c, char **v) { system(v[1]); }\n';
  const cwd = temporaryFolder(t, { 'real.i': preprocessed });
  symlinkSync(join(cwd, 'real.i'), join(cwd, 'link.i'));
  t.deepEqual(places(await checkJson(['link.i', '--'], { cwd })), ['a.c:7:29']);
});

test('a file past a limit is named, and costs only itself', async (t) => {
  const cwd = temporaryFolder(t, { 'cycle.c': '#include "cycle.c"\n', 'good.c': sourceOf('good') });
  const result = await checkJson(['cycle.c', 'good.c', '--'], { cwd });
  t.is(result.status, 2);
  t.regex(result.stderr, /cycle\.c.*limit of 200 nested includes/);
  t.is(result.coverage.filesFailed, 1);
  t.deepEqual(places(result), ['good.c:5:10']);
});

test('the bundled headers serve where there is no compiler', async (t) => {
  const cwd = temporaryFolder(t, {
    'a.c': sourceOf('plain'),
    'b.cpp':
      '#include <iostream>\nvoid typed() {\n  std::string line;\n  std::cin >> line;\n  system(line.c_str());\n}',
  });
  const result = await checkJson(['a.c', 'b.cpp', '--'], { cwd, env: { PATH: '' } });
  t.deepEqual(result.coverage.missingHeaders, []);
  t.deepEqual(places(result), ['a.c:5:10', 'b.cpp:5:3']);
});
