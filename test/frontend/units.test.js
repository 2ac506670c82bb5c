// What a unit says beyond the behaviour of its code.
import { join } from 'node:path';
import test from 'ava';
import { unpackPlace } from '../../lib/ir/place.js';
import { temporaryFolder } from '../support/folder.js';
import { stepsOf, translateFile, translateText } from '../support/translate.js';

function declared(name, text, uses) {
  const unit = translateText(name, `${text}\nvoid *all[] = { ${uses.map((each) => `(void *)${each}`)} };`);
  return uses.map((each) => unit.declarations.find((declaration) => declaration.name === each));
}

test('declarations carry their attributes', (t) => {
  const [first, second, third, log, room, soft] = declared(
    'a.c',
    `_Noreturn void first(void); void second(void) __attribute__((__noreturn__)); [[gnu::pure]] int third(void) __asm__("other");
    void log(int level, const char *format, ...) __attribute__((format(__printf__, 2, 3), nonnull(2)));
    __attribute__((alloc_size(1, 2), annotate("taint_source"))) void *room(int, __attribute__((annotate("taint_sink"))) int);
    __attribute__((weak)) void soft(void) {}`,
    ['first', 'second', 'third', 'log', 'room', 'soft'],
  );
  t.true(first.noReturn && second.noReturn);
  t.like(third, { isPure: true, symbol: 'third', noReturn: undefined });
  t.deepEqual(log.format, { family: 'printf', index: 1, firstArgument: 2 });
  t.like(log.parameters, [
    { mustNotBeNull: undefined },
    { name: 'format', mustNotBeNull: true, pointsToConst: true, spelling: 'const char *' },
  ]);
  t.like(room, {
    allocSize: [0, 1],
    annotations: ['taint_source'],
    parameters: [{ annotations: undefined }, { annotations: ['taint_sink'] }],
  });
  t.is(soft.linkage, 'weak');
});

test('nullability comes from keywords and from regions', (t) => {
  const [plain, assumed] = declared(
    'a.c',
    'int *_Nullable plain(int *_Nonnull, int *);\n#pragma clang assume_nonnull begin\nint *assumed(int *, int *_Nullable, int **);\n#pragma clang assume_nonnull end',
    ['plain', 'assumed'],
  );
  const summary = ({ returnNullability, parameters }) => [
    returnNullability,
    ...parameters.map(({ nullability }) => nullability),
  ];
  t.deepEqual(summary(plain), ['nullable', 'nonnull', undefined]);
  t.deepEqual(summary(assumed), ['nonnull', 'nonnull', 'nullable', undefined]);
});

test('a function has the same symbol in every file, and extern "C" links with C', (t) => {
  const header = 'extern "C" int plain(int); namespace n { typedef const char *text; int over(text); int over(int); }';
  const user = translateText('a.cpp', `${header} int f() { return plain(n::over("") + n::over(1)); }`);
  const provider = translateText(
    'b.cpp',
    `${header} int plain(int) { return 0; } int n::over(const char *const) { return 0; }`,
  );
  t.deepEqual(
    stepsOf(user, 'f()', 'call').map(({ callee }) => callee.symbol),
    ['n::over(const char *)', 'n::over(int)', 'plain'],
  );
  t.deepEqual(
    provider.functions.map(({ symbol }) => symbol),
    ['plain', 'n::over(const char *)'],
  );
});

test('the functions of a header are lowered only when used or visible to other files', (t) => {
  const folder = temporaryFolder(t, {
    'a.h':
      'static inline int used(void) { return 1; }\nstatic inline int unused(void) { return 2; }\nint visible(void) { return 3; }',
    'a.c': '#include <stdio.h>\n#include "a.h"\nstatic int own(void) { return used(); }',
  });
  const unit = translateFile(join(folder, 'a.c'));
  t.deepEqual(unit.functions.map(({ symbol }) => symbol).sort(), ['own', 'used', 'visible']);
  t.deepEqual(unit.otherDefinitions, [{ file: join(folder, 'a.h'), line: 2, column: 19 }]);
  t.is(unit.declarations.length, 3);
});

test('members, rows and arguments are described', (t) => {
  const unit = translateText(
    'a.c',
    `typedef struct { int n; union { char c; }; char tail[1]; } Packet; int rows[2][5]; void take(void *);
    int f(Packet *p, int i) { take(p); p->c = p->tail[i]; return rows[i][p->n]; }`,
  );
  const fields = new Map(stepsOf(unit, 'f', 'field').map((field) => [field.key, field]));
  t.like(fields.get('Packet.n'), { offset: 0, size: 4 });
  t.like(fields.get('union Packet.c'), { inUnion: true });
  t.like(fields.get('Packet.tail'), { offset: 5, size: undefined });
  t.like(stepsOf(unit, 'f', 'index').slice(1), [
    { scale: 20, length: undefined },
    { scale: 4, length: 5 },
  ]);
  t.like(stepsOf(unit, 'f', 'call')[0].arguments[0], { size: 8, isRecord: true });
});

test('conditions branch directly, and dead code is dropped', (t) => {
  const unit = translateText(
    'a.c',
    'void g(int); void f(int a, int b) { while (a && !b) g(1); if (sizeof a < 2) g(2); do g(3); while (0); }',
  );
  t.deepEqual(
    stepsOf(unit, 'f', 'branch').map(({ syntax }) => syntax),
    ['WhileStmt', 'WhileStmt'],
  );
  t.deepEqual(stepsOf(unit, 'f', 'compare'), []);
  t.deepEqual(
    stepsOf(unit, 'f', 'call').map((call) => call.arguments[0].value.value),
    [1, 3],
  );
});

test('macros, suppressed statements and marks keep their places', (t) => {
  const text =
    '#define RUN(x) g(x + 1)\nvoid g(int);\nvoid f(int a) {\n  RUN(a);\n  [[clang::suppress]] { g(a);\n }\n}';
  const { macros, suppressed, files } = translateText('a.c', text).functions[0].body;
  t.like(macros, [{ name: 'RUN', expansion: 'g ( a + 1 )' }]);
  t.deepEqual(
    [suppressed[0].from, suppressed[0].to].map((place) => unpackPlace(place, files).line),
    [5, 6],
  );
  const marks = stepsOf(translateText('a.c', 'int f(int a) { return a + 1; }', { marks: true }), 'f', 'mark');
  t.deepEqual(
    marks.map(({ node }) => node),
    ['ReturnStmt', 'DeclRefExpr', 'IntegerLiteral', 'BinaryOperator'],
  );
});

test('a virtual call names its method, which overriders and thunks answer to', (t) => {
  const unit = translateText(
    'a.cpp',
    `struct A { virtual void a(); }; struct B { virtual void b(); }; struct C : A, B { void a() override {} void b() override {} };
    void call(B *b) { b->b(); } A *make() { return new C; }`,
  );
  const answering = (method) =>
    unit.declarations.filter(({ overrides }) => overrides?.includes(method)).map(({ symbol }) => symbol);
  t.like(stepsOf(unit, 'call(B *)', 'call')[0].callee, { kind: 'indirect', method: 'B::b()' });
  t.deepEqual(answering('A::a()').sort(), ['A::a()', 'C::a()']);
  t.deepEqual(answering('B::b()').sort(), ['B::b()', 'C::b() (thunk -8 for B::b())']);
  t.like(stepsOf(unit, 'make()', 'call')[0], {
    callee: { symbol: 'operator new' },
    arguments: [{ value: { value: 16 } }],
  });
});

test('sizes follow the target', (t) => {
  const text = 'struct s { char c; long long l; void *p; long n; } s; int is_signed = (char)-1 < 0;';
  const { globals } = translateText('a.c', text, { flags: ['-m32', '-funsigned-char'] });
  t.like(globals, [{ size: 20 }, { initial: [] }]);
});
