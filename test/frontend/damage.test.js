// What cannot be understood must cost as little as possible, and be told.
import test from 'ava';
import { stepsOf, translateText } from '../support/translate.js';

const defined = (unit) => unit.functions.filter(({ origin }) => origin === 'user').map(({ symbol }) => symbol);
const gaps = (unit) => unit.gaps.map(({ kind, name, line }) => `${kind} ${name} ${line}`);
const callees = (unit, symbol) => stepsOf(unit, symbol, 'call').map(({ callee }) => callee.symbol);

test('a syntax error costs its function, and names its line', (t) => {
  const unit = translateText(
    'a.c',
    'int before(void) { return 1; }\nint bad(void) {\n  return 1 +;\n}\nint x y z = ;\nint after(void) { return 2; }',
  );
  t.deepEqual(defined(unit), ['before', 'after']);
  t.deepEqual(gaps(unit), ['unparsed bad 2', 'declaration-unparsed z 5']);
  t.regex(unit.gaps[0].reason, /^line 3: /);
});

test('a lost brace or parenthesis costs one function', (t) => {
  for (const body of ['if (x) { x++;', 'g(x;']) {
    const unit = translateText('a.c', `void bad(int x) {\n  ${body}\n}\nvoid good(void) {\n}\n`);
    t.deepEqual(defined(unit), ['good']);
    t.deepEqual(gaps(unit), ['unparsed bad 1']);
  }
});

test('a bad member costs only itself', (t) => {
  const unit = translateText(
    'a.cpp',
    'namespace n { struct S {\n int bad() { @ }\n int + broken;\n int value; int good() { return value; } }; }',
  );
  t.deepEqual(defined(unit), ['n::S::good()']);
  t.deepEqual(gaps(unit), ['unparsed bad 2', 'declaration-unparsed broken 3']);
});

test('code whose header is missing is still lowered', (t) => {
  const unit = translateText(
    'a.c',
    `#include "absent.h"
    DECLARE_THINGS(all)
    struct node { LIST_ENTRY(node) link; u16 port; char name[NAME_LENGTH]; int after; };
    EXPORT Result WINAPI handle(Request *request, Flags flags UNUSED) NOTHROW {
      Buffer *out = (Buffer *)allocate(sizeof(Buffer)), copy;
      struct node *each;
      LIST_FOREACH(each, &all, link) { notify(each->after); }
      switch (request->kind) { case KIND_A: case KIND_B: copy = *out; }
      printf("%" PRIu64, (Size)request->head.length, NEW(struct node));
      return strlen(request->name);
    }`,
  );
  t.deepEqual(defined(unit), ['handle']);
  t.deepEqual(callees(unit, 'handle'), ['allocate', 'notify', 'printf', 'strlen']);
  t.like(
    unit.declarations.find(({ name }) => name === 'strlen'),
    { returns: 'u64', isVariadic: false },
  );
  t.is(stepsOf(unit, 'handle', 'call')[2].arguments[0].value.text, '%u');
});

test('macros from a missing header are passed over where they break the grammar', (t) => {
  const c = translateText(
    'a.c',
    '#include "absent.h"\nint f(int n) { IF_LOG(log(n);) g("a" IF_B("b"), n IF_B(, &n)); return 0 IF_B(+ 1); }',
  );
  t.deepEqual(gaps(c), []);
  t.deepEqual(callees(c, 'f'), ['g']);
  const cpp = translateText(
    'a.cpp',
    '#include "absent.h"\nclass A : public Base { Q_OBJECT public: void f() { Map<Key, Value> m; add(new Item(m)); } signals: void g(); };',
  );
  t.deepEqual(defined(cpp), ['A::f()']);
  t.deepEqual(gaps(cpp), ['template Map 2']);
});

test('the C library is known without its headers', (t) => {
  const unit = translateText('a.c', 'void f(void) { ssize_t n = read(0, optarg, 1); wchar_t w; }');
  t.like(unit.functions[0].body.slots, [{ type: 'i64', size: 8 }, { type: 'i32' }]);
  t.like(stepsOf(unit, 'f', 'call')[0].arguments, [{ type: 'i32' }, { type: 'ptr', size: 1 }, { type: 'u64' }]);
});

test('the members of an unknown struct are distinct, and the same in every file', (t) => {
  const fields = (order) =>
    stepsOf(
      translateText('a.c', `void f(Thing *p) { ${order.map((name) => `p->${name} = 0;`).join('')} }`),
      'f',
      'field',
    ).map(({ key, offset }) => [key, offset]);
  const [first, second] = fields(['a', 'b']);
  t.deepEqual(fields(['b', 'a']), [second, first]);
  t.is(first[0], 'Thing.a');
  t.not(first[1], second[1]);
});

test('what C++ cannot resolve becomes an approximation', (t) => {
  const unit = translateText(
    'a.cpp',
    `template <class T> typename T::missing only(T);
    void Widget::draw(const lib::Canvas &canvas) { lib::List<int> items(canvas.size()); for (auto item : items) only(item); }`,
  );
  const approximated = unit.declarations.filter(({ isApproximation }) => isApproximation);
  t.deepEqual(defined(unit), ['Widget::draw(const lib::Canvas &)']);
  t.like(approximated[0], { name: 'size', scope: ['lib', 'Canvas'], role: 'method' });
  t.deepEqual(gaps(unit), ['template lib::List 2']);
  t.deepEqual(gaps(translateText('a.cpp', 'template <class T> typename T::missing only(T);\nvoid f() { only(1); }')), [
    'template only 2',
  ]);
});

test('a template that never ends is cut off', (t) => {
  const text =
    'template <int N> struct Up : Up<N + 1> {};\nint f() { return sizeof(Up<0>); }\ntemplate <class T> void grow(T t) { grow(&t); }\nvoid g() { grow(1); }';
  const unit = translateText('a.cpp', text);
  t.true(defined(unit).includes('g()'));
  t.not(unit.gaps.length, 0);
});

test('nesting beyond reason is a gap', (t) => {
  for (const name of ['a.c', 'a.cpp']) {
    for (const body of [
      `return ${'('.repeat(1e5)}1${')'.repeat(1e5)};`,
      '{'.repeat(1e5) + '}'.repeat(1e5),
      `int x = ${'{'.repeat(1e5)}${'}'.repeat(1e5)};`,
    ]) {
      const unit = translateText(name, `int deep(void) { ${body} }\nint main(void) {}`);
      t.deepEqual(gaps(unit), ['unparsed deep 1']);
      t.deepEqual(defined(unit), ['main']);
    }
  }
});

test('long switches, tables, sums and chains are lowered', (t) => {
  const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
  const unit = translateText(
    'a.c',
    `const int table[] = { ${many(200_000, (index) => (index % 2 ? -index : index))} };
    int cases(int x) { switch (x) { ${many(5000, (index) => `case ${index}: return ${index};`).join('')} } }
    int sum(int x) { return ${many(10_000, () => 'x').join('+')}; }
    int any(int x) { return ${many(10_000, (index) => `x == ${index}`).join('||')}; }
    int chain(int x) { ${many(5000, (index) => `if (x == ${index}) return 1;`).join(' else ')} }`,
  );
  t.deepEqual(unit.gaps, []);
  t.is(unit.globals[0].initial[0].values.at(-1), -199_999);
  t.is(stepsOf(unit, 'cases', 'switch')[0].cases.length, 5000);
  t.is(stepsOf(unit, 'sum', 'binary').length, 9999);
  t.is(stepsOf(unit, 'any', 'branch').length, 10_000);
  t.is(stepsOf(unit, 'chain', 'branch').length, 5000);
});

test('a struct that contains itself costs only the function that initialises one', (t) => {
  const unit = translateText('a.c', 'void f(void) { struct s { struct s inner; } one = {1}; }\nint main(void) {}');
  t.deepEqual(gaps(unit), ['unparsed f 1']);
  t.deepEqual(defined(unit), ['main']);
});

test('a declarator with thousands of pointers costs only its function', (t) => {
  const unit = translateText('a.c', `int ${'*'.repeat(6000)}deep(void) { return 0; }\nint main(void) {}`);
  t.deepEqual(defined(unit), ['main']);
  t.not(unit.gaps.length, 0);
});

test('thousands of errors in a row do not stall the parser', (t) => {
  const errors = 'auto [first, second, third] =}\n'.repeat(3000);
  const unit = translateText('a.cpp', `int before() { return 0; }\nvoid f() {}\n${errors}`);
  t.true(defined(unit).includes('before()'));
  t.not(unit.gaps.length, 0);
});

test('a class that is never closed does not come to enclose itself', (t) => {
  const unclosed = 'class Square : public Shape {\nSquare::Square(int side) : side(side) {}';
  t.true(defined(translateText('a.cpp', `int before() { return 0; }\n${unclosed}`)).includes('before()'));
});
