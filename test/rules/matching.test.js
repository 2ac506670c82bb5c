import test from 'ava';
import { loadRules } from '../../lib/rules/load.js';
import { CHECKER_NAMES, identityOf, plain, rulesWith } from './support.js';

const builtIn = loadRules({ configFiles: [], abiLists: [], checkerNames: CHECKER_NAMES });

const READ = 'read(int, void *, size_t)';
const CXX = { hasCLinkage: false };

/** Title, prototype, what else is known, whether it has a body, whether the built-in rules apply. */
const LOOK_ALIKES = [
  ['the C function', READ, {}, false, true],
  ['one without a prototype', 'read(...)', {}, false, true],
  ['one declared by hand in C++', READ, CXX, false, true],
  ['one declared by hand in std', 'std::system(const char *)', {}, false, true],
  ['an extern "C" one in a namespace', `io::${READ}`, { hasCLinkage: true }, false, true],
  ["a system header's inline wrapper", READ, { linkage: 'internal', inSystemHeader: true }, true, true],
  ['one whose types come from a missing header', 'read(handle_t, buffer_t, length_t)', {}, false, true],
  ['a bundled strlcpy', 'strlcpy(char *, const char *, size_t)', {}, true, true],
  ['a bundled getline', 'getline(char **, size_t *, FILE *)', {}, true, true],
  ['a replaced operator new', 'operator new(size_t)', CXX, true, true],
  ['a method', 'File::read(File *, void *, size_t)', { role: 'method' }, false, false],
  ['a static method', `File::${READ}`, {}, false, false],
  ['a static function', 'strlcpy(char *, const char *, size_t)', { linkage: 'internal' }, true, false],
  ['a C++ overload with a body', 'strlen(const char *)', CXX, true, false],
  ['an algorithm of std', 'std::remove(char *, char *, const char &)', {}, true, false],
  ['a function of std::filesystem', 'std::filesystem::remove(const path &)', {}, false, false],
  ['one with other parameters', 'send(const char *)', {}, false, false],
  ['one with a number for a pointer', 'system(int)', {}, false, false],
  ['one with a pointer for a number', 'read(struct device *, void *, size_t)', {}, false, false],
  ['one with a struct for a string', 'remove(struct node *)', {}, false, false],
  ["a textbook's getline", 'getline(char *, int)', {}, true, false],
  ['a definition on other pointers', 'index(table_t *, int)', {}, true, false],
  ["a project's own warn", 'warn(const char *, ...)', {}, true, false],
  ["a project's own log", 'log(const char *)', {}, true, false],
  ["a project's own _strdup", '_strdup(const char *)', {}, true, false],
  ["zlib's own sources", 'gzread(gzFile, void *, unsigned)', {}, true, false],
];

for (const [title, prototype, more, hasBody, applies] of LOOK_ALIKES) {
  test(`built-in rules ${applies ? 'match' : 'leave'} ${title}`, (t) => {
    t.is(builtIn.rulesFor(identityOf(prototype, more), hasBody) !== undefined, applies);
  });
}

test('other spellings have the rules of the plain function', (t) => {
  const pairs = [
    ['__builtin_memcpy(...)', 'memcpy(...)'],
    ['__builtin___memcpy_chk(void *, const void *, size_t, size_t)', 'memcpy(...)'],
    ['__pread64_chk(int, void *, size_t, off_t, size_t)', 'pread(...)'],
    ['__isoc99_sscanf(const char *, const char *, ...)', 'sscanf(...)'],
    ['fgets_unlocked(char *, int, FILE *)', 'fgets(...)'],
    ['fopen64(const char *, const char *)', 'fopen(...)'],
    ['_popen(const char *, const char *)', 'popen(...)'],
    ['_lseeki64(int, long long, int)', 'lseek(...)'],
  ];
  for (const [other, usual] of pairs) {
    const expected = builtIn.rulesFor(identityOf(usual), false);
    t.truthy(expected);
    t.deepEqual(builtIn.rulesFor(identityOf(other), false), expected, other);
  }
});

test('checked forms that shift their arguments have their own summaries', (t) => {
  const effectOf = (name) => plain(builtIn.rulesFor(identityOf(`${name}(...)`), false).summary.effects[0]);
  t.like(effectOf('__builtin___sprintf_chk'), { format: 3, arguments: 4 });
  t.like(effectOf('__vsnprintf_chk'), { format: 4, arguments: 5, inList: true });
  t.like(effectOf('__fgets_chk'), { capacity: { index: 2 }, input: { handle: { index: 3 } } });
});

test('overloads pick the summary that fits', (t) => {
  const summaryOf = (prototype) => builtIn.rulesFor(identityOf(prototype, CXX), false).summary;
  t.like(summaryOf('operator new[](size_t)'), { result: { kind: 'allocation' }, mayFail: undefined });
  t.like(summaryOf('operator new(size_t, const std::nothrow_t &)'), { result: { kind: 'allocation' }, mayFail: true });
  t.is(summaryOf('operator new(size_t, void *)').result.kind, 'value');
  t.is(summaryOf('std::abs(int)').result.kind, 'value');
  t.is(summaryOf('std::abs(double)').result.kind, 'number');
  t.true(summaryOf('wcscpy(wchar_t *, const wchar_t *)').wide);
  t.falsy(summaryOf('strcpy(char *, const char *)').wide);
});

test('the pieces of a scope match in order, and levels may be skipped', (t) => {
  const rules = rulesWith(t, {
    'a.yaml': `Sinks:
  - { Name: run, Args: [0] }
  - { Name: run, Scope: 'db::', Args: [1] }
  - { Name: 'db::Session::run', Args: [2] }
  - { Name: run, Scope: '::', Args: [3] }
  - { Name: 'Session::run', Scope: db, Args: [4] }`,
  });
  const matched = (name) =>
    rules.rulesFor(identityOf(`${name}(...)`), false).sinks.map((sink) => sink.arguments.indices[0]);
  t.deepEqual(matched('run'), [0, 3]);
  t.deepEqual(matched('dbx::run'), [0]);
  t.deepEqual(matched('Session::db::run'), [0, 1]);
  t.deepEqual(matched('app::db::v2::Session::run'), [0, 1, 2, 4]);
});

test("no built-in rule hides a user's", (t) => {
  const rules = rulesWith(t, { 'a.yaml': 'Sinks: [{ Name: [system, memcpy], Args: [0] }]' });
  const checkersOf = (prototype) => rules.rulesFor(identityOf(prototype), false).sinks.map(({ checker }) => checker);
  t.deepEqual(checkersOf('system(const char *)'), ['taint.CommandInjection', 'taint.CustomSink']);
  t.deepEqual(checkersOf('__builtin___memcpy_chk(...)'), ['taint.CustomSink']);
});

test("a user's summary replaces earlier ones and, unless it says otherwise, the body", (t) => {
  const rules = rulesWith(t, {
    'a.yaml': 'Summaries: [{ Name: [system, f], Returns: 1 }]',
    'b.yaml': 'ReplacesBody: false\nSummaries: [{ Name: f, Returns: 2 }]',
  });
  const resultOf = (prototype, hasBody) => rules.rulesFor(identityOf(prototype), hasBody).summary.result.value.value;
  t.deepEqual([resultOf('system(const char *)', false), resultOf('f()', false), resultOf('f()', true)], [1n, 2n, 1n]);
  t.is(rules.rulesFor(identityOf('system(const char *)'), false).sinks.length, 1);
});

test('format and alloc_size speak for a function with no body', (t) => {
  const format = (family, index) => ({ format: { family, index, firstArgument: index + 1 } });
  const sinksOf = (identity, hasBody = false) => plain(builtIn.rulesFor(identity, hasBody)?.sinks ?? []);
  const sink = [{ arguments: { indices: [1] }, checker: 'taint.FormatString' }];
  t.deepEqual(sinksOf(identityOf('say(int, const char *, ...)', format('gnu_printf', 1))), sink);
  t.deepEqual(
    sinksOf(identityOf('Log::say(Log *, int, const char *, ...)', { role: 'method', ...format('printf', 2) })),
    sink,
  );
  t.deepEqual(sinksOf(identityOf('say(int, const char *, ...)', format('printf', 1)), true), []);
  t.deepEqual(sinksOf(identityOf('stamp(int, const char *)', format('strftime', 1))), []);

  const { result } = builtIn.rulesFor(
    identityOf('xreallocarray(void *, size_t, size_t)', { allocSize: [1, 2] }),
    false,
  ).summary;
  t.like(result, { kind: 'allocation', factors: [{ index: 1 }, { index: 2 }], keeps: { index: 0 } });
});

test('annotations become rules with numbers of their own', (t) => {
  const identity = identityOf('f(const char *, char *, int)', { annotations: ['taint_filter:SqlInjection', 'other'] });
  identity.parameters[0].annotations = ['taint_source:network'];
  identity.parameters[1].annotations = ['taint_source'];
  identity.parameters[2].annotations = ['taint_sink'];
  const rules = builtIn.rulesFor(identity, true);
  t.deepEqual(plain(rules), {
    sinks: [{ arguments: { indices: [2] }, checker: 'taint.CustomSink' }],
    propagations: [{ to: { indices: [1] }, kind: 'custom' }],
    filters: [{ arguments: { indices: [-1] }, checkers: ['taint.SqlInjection'] }],
    validators: [],
    sources: [
      { parameters: { indices: [0] }, kind: 'network' },
      { parameters: { indices: [1] }, kind: 'custom' },
    ],
  });
  t.is(new Set([rules.sinks, rules.propagations, rules.filters, rules.sources].flat().map(({ id }) => id)).size, 5);

  const filler = identityOf('fill(const char *, char *)', { returns: 'void', annotations: ['taint_source'] });
  t.deepEqual(builtIn.rulesFor(filler, false).propagations[0].to, { indices: [1] });
});
