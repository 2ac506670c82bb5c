import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { Preprocessor } from '../../lib/preprocess/preprocessor.js';
import { ROOT } from '../support/cli.js';
import { testWith } from '../support/tools.js';
import { compilationOf, gccSettings, gccSpellings, preprocessText, spellings } from './compilation.js';

const test = testWith('gcc');

test('our own C files give the tokens of gcc -E', (t) => {
  const settings = gccSettings();
  const preprocessor = new Preprocessor();
  const files = ['test/preprocess/sources', 'testdata', 'examples'].flatMap((folder) =>
    readdirSync(ROOT).includes(folder.split('/')[0])
      ? readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(ROOT, folder, name))
      : [],
  );
  for (const file of files.filter((name) => name.endsWith('.c'))) {
    const compilation = compilationOf(file, settings);
    const result = preprocessor.preprocess(compilation);
    if (file.includes('sources')) t.deepEqual(result.problems, [], file);
    if (result.problems.length === 0) t.deepEqual(spellings(result), gccSpellings(compilation), file);
  }
});

/** Runs the samples as one file, since starting gcc costs more than preprocessing. */
function agreesWithGcc(t, arbitrary, seed) {
  const samples = fc.sample(arbitrary, { seed, numRuns: 1500 });
  const valid = samples.filter((text) => preprocessText(text).problems.length === 0);
  t.true(valid.length > samples.length / 4);
  const compilation = compilationOf('/project/main.c', { text: valid.join('\n@\n') });
  // Compilers differ in the spaces that an empty expansion leaves inside a string.
  const split = (tokens) =>
    tokens
      .map((text) => text.replaceAll(' ', ''))
      .join(' ')
      .split('@');
  const expected = split(gccSpellings(compilation));
  const actual = split(spellings(new Preprocessor().preprocess(compilation)));
  valid.forEach((text, index) => t.is(actual[index], expected[index], text));
}

function sequence(...atoms) {
  const { item } = fc.letrec((tie) => ({
    item: fc.oneof(
      { maxDepth: 3 },
      { weight: 3, arbitrary: fc.constantFrom('A', 'B', 'F', 'G', 'x', '1', '+', ...atoms) },
      fc.tuple(fc.constantFrom('F', 'G', 'S', ''), tie('list')).map(([name, inner]) => `${name}(${inner})`),
      fc.tuple(tie('list'), tie('list')).map(([first, second]) => `G(${first}, ${second})`),
    ),
    list: fc.array(tie('item'), { maxLength: 2 }).map((items) => items.join(' ')),
  }));
  return fc.array(item, { maxLength: 4 }).map((items) => items.join(' '));
}

test('random macros expand as in gcc', (t) => {
  const ofF = sequence('p', 'p', '#p', 'p ## p', 'x ## p');
  const ofG = sequence('p', '__VA_ARGS__', '__VA_OPT__(p B)', '#__VA_ARGS__');
  const program = fc
    .tuple(sequence(), sequence(), ofF, ofG, sequence(), sequence())
    .map(([a, b, f, g, first, second]) =>
      [`#define A ${a}`, `#define B ${b}`, `#define F(p) ${f}`, `#define G(p, ...) ${g}`, '#define S(...) #__VA_ARGS__']
        .concat(`${first} ${second} ;`, '#undef A', '#undef B', '#undef F', '#undef G')
        .join('\n'),
    );
  agreesWithGcc(t, program, 1);
});

test('random conditions have the value that gcc gives them', (t) => {
  const operator = fc.constantFrom(...'+ - * / % << >> < > <= >= == != & | ^ && ||'.split(' '));
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom('0', '1', '2u', '7', '63', '077', '0x7fffffffffffffff', '0x8000000000000000', "'a'", 'name'),
      fc.tuple(fc.constantFrom('-', '~', '!'), tie('expression')).map(([sign, inner]) => `${sign}(${inner})`),
      fc.tuple(tie('expression'), operator, tie('expression')).map((parts) => parts.join(' ')),
      fc.tuple(tie('expression'), tie('expression'), tie('expression')).map(([a, b, c]) => `(${a} ? ${b} : ${c})`),
    ),
  }));
  const tests = (value) => [`(${value}) < 0`, `(${value}) & 1`, `(${value}) > 5`];
  agreesWithGcc(
    t,
    expression.map((value) => tests(value).reduce((text, test) => `${text}#if ${test}\nyes\n#else\nno\n#endif\n`, '')),
    2,
  );
});
