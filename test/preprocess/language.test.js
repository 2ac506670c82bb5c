import test from 'ava';
import { preprocessText, spellings, tokensOf } from './compilation.js';

const CXX = { language: 'c++', standard: 2020 };

const gives = test.macro((t, text, expected, settings) => {
  const result = preprocessText(text, settings);
  t.deepEqual(result.problems, []);
  t.is(spellings(result).join(' '), expected);
});

test('digraphs', gives, '%:define J(a) a %:%: a\n<% J(x) <: :> %>', '{ xx [ ] }');
test('trigraphs in strict modes', gives, '??=define A ??( ??/\n??)\nA', '[ ]', { gnuExtensions: false });
test('no trigraphs in GNU modes', gives, '"what??!"', '"what??!"');
test('no trigraphs in C23', gives, '"what??!"', '"what??!"', { gnuExtensions: false, standard: 2023 });
test('digit separators', gives, "#if 1'000 == 1000 /* ' \n#else\n*/\n0xF'F\n#endif", "0xF'F", CXX);
test('no digit separators before C23', gives, "1'0'", "1 '0'");
test('named operators', gives, '#if true and not false\na bitor b\n#endif', 'a | b', CXX);
test('C++ punctuators', gives, 'v<::n> a<=>b p->*m', 'v < :: n > a <=> b p ->* m', CXX);
test('literal suffixes, but not macros', gives, '#define PRI "d"\n"a"sv "b"_km "%"PRI', '"a"sv "b"_km "%" "d"', CXX);
test('a raw string keeps its splices', gives, 'u8R"(a\\\nb)"', 'u8R"(a\\\nb)"', CXX);
test('names beyond ASCII', gives, '#define größe 1\ngröße \\u00e9t\\u00e9', '1 \\u00e9t\\u00e9');
test('an undefined macro call in a condition is 0', gives, '#if ABSENT(1, (2)) || 1\nkept\n#endif', 'kept');
test('feature tests', gives, '__has_feature(c_atomic) __has_feature(address_sanitizer) __has_extension(x)', '1 0 0');
test('attribute tests', gives, '__has_cpp_attribute(nodiscard) __has_cpp_attribute(clang::suppress)', '201907 1', CXX);
test('-D and -U apply in order, after the predefined macros', gives, 'A B F(2)', 'A 3 2 + 1', {
  predefines: '#define A 1\n#define B 2\n',
  macros: [
    { name: 'A', value: null },
    { name: 'B', value: '3' },
    { name: 'F(x)', value: 'x + 1' },
  ],
});

function places(result) {
  return tokensOf(result).map(({ text, file, line, column }) => `${text}@${file.path}:${line}:${column}`);
}

test('tokens from a macro stand at its outermost use', (t) => {
  const result = preprocessText('#define IN(x) x;\n#define OUT(x) IN(x)\na OUT(\n  b) c IN');
  t.deepEqual(
    places(result).map((place) => place.replace('/project/main.c:', '')),
    ['a@3:1', 'b@3:3', ';@3:3', 'c@4:6', 'IN@4:8'],
  );
  t.deepEqual(result.macroUses, [{ name: 'OUT', start: 1, end: 3 }]);
});

test('line markers move tokens and mark system headers', (t) => {
  const text = '# 1 "a.c"\n# 7 "/usr/s.h" 1 3\ns\n# 2 "a.c" 2\na\n# 2 "a.c" 3 4\nb\n#line 9 "g.y"\nc';
  const result = preprocessText(text, { file: '/project/a.i', macros: [{ name: 'a', value: 'again' }] });
  t.deepEqual(places(result), ['s@/usr/s.h:7:1', 'a@/project/a.c:2:1', 'b@/project/a.c:2:1', 'c@/project/g.y:9:1']);
  t.deepEqual(
    tokensOf(result).map((token) => token.file.isSystem),
    [true, false, false, false],
  );
});

test('comments come from active branches only, and only when asked for', (t) => {
  const text = '// a\\\nb\n#if 0\n/* no */\n#else // c\nx /* d */\n#define M // e\n#endif';
  t.deepEqual(
    preprocessText(text, {}, { comments: true }).comments.map(({ text, line, column }) => [text, line, column]),
    [
      ['// a\\\nb', 1, 1],
      ['// c', 5, 7],
      ['/* d */', 6, 3],
      ['// e', 7, 11],
    ],
  );
  t.deepEqual(preprocessText(text).comments, []);
});

for (const [text, message] of [
  ['#error stop   here', '#error stop here'],
  ['#include <absent.h>', "'absent.h' file not found"],
  ['#include', '#include expects "FILENAME" or <FILENAME>'],
  ['#frobnicate', 'invalid preprocessing directive #frobnicate'],
  ['#endif', '#endif without #if'],
  ['#if 1', 'unterminated conditional directive'],
  ['#if 1 / 0\n#endif', 'division by zero in preprocessor expression'],
  ['#if 1 +\n#endif', 'expected a value in preprocessor expression'],
  ['#define', '#define needs a macro name'],
  ['#define F(a, a)', "duplicate macro parameter name 'a'"],
  ['#define F(a) #b', "'#' is not followed by a macro parameter"],
  ['#define F(a) a ## +\nF(x)', "pasting formed 'x+', an invalid preprocessing token"],
  ['#define F(a)\nF(1, 2)', "macro 'F' takes 1 arguments, but was given 2"],
  ['#line x', 'a line directive needs a line number and may name a file'],
]) {
  test(`goes on after: ${message}`, (t) => {
    const result = preprocessText(`${text}\nafter`);
    t.deepEqual(
      result.problems.map((problem) => problem.message),
      [message],
    );
    t.is(tokensOf(result).at(-1).text, 'after');
  });
}
