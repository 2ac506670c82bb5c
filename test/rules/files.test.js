import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Ajv } from 'ajv';
import test from 'ava';
import { InputError } from '../../lib/base/errors.js';
import { loadRules } from '../../lib/rules/load.js';
import { parseUserFile } from '../../lib/rules/rule-file.js';
import { ROOT } from '../support/cli.js';
import { CHECKER_NAMES, identityOf, plain, rulesWith } from './support.js';

const CLANG_STYLE = `---
Propagations:
  - Name:     fetch
    DstArgs:  [-1] # the result
  - Name:          scan_fields
    VariadicType:  Dst
    VariadicIndex: 1
  - Name:          join_fields
    SrcArgs:       [1]
    DstArgs:       [0, -1]
    VariadicType:  Src
    VariadicIndex: 3
  - Name:          switched_off
    DstArgs:       [0]
    VariadicType:  None
    VariadicIndex: 1
Filters:
  - Name: scrub
    Scope: "text::"
    Args: [0]
Sinks:
  - Name: store
    Args: [0, 2]
...
`;

test("clang's keys keep their meanings", (t) => {
  const rules = rulesWith(t, { 'a.yaml': CLANG_STYLE });
  const of = (name) => plain(rules.rulesFor(identityOf(`${name}(...)`), false));
  t.deepEqual(of('fetch').propagations, [{ to: { indices: [-1] }, kind: 'custom' }]);
  t.deepEqual(of('scan_fields').propagations, [{ to: { indices: [], rest: 1 }, kind: 'custom' }]);
  t.like(of('join_fields').propagations, [{ from: { indices: [1], rest: 3 }, to: { indices: [0, -1] } }]);
  t.deepEqual(of('switched_off').propagations, [{ to: { indices: [0] }, kind: 'custom' }]);
  t.deepEqual(of('text::scrub').filters, [{ arguments: { indices: [0] } }]);
  t.deepEqual(of('store').sinks, [{ arguments: { indices: [0, 2] }, checker: 'taint.CustomSink' }]);
});

test('our keys, with short and full checker names', (t) => {
  const rules = rulesWith(t, {
    'a.yaml': `Version: 1
Sources: [{ Name: [f, g], Params: [1], Kind: network }]
Validators: [{ Name: f, Args: [0], When: zero, Checkers: [PathTraversal, taint.Environment] }]
Sinks: [{ Name: f, Args: [this], VariadicIndex: 2, Checker: Secrets }]
Streams: [{ Name: console, Kind: stdin }]`,
  });
  t.deepEqual(plain(rules.rulesFor(identityOf('f(...)'), true)), {
    sinks: [{ arguments: { indices: [-2], rest: 2 }, checker: 'example.Secrets' }],
    propagations: [],
    filters: [],
    validators: [{ arguments: { indices: [0] }, checkers: ['taint.PathTraversal', 'taint.Environment'], when: 'zero' }],
    sources: [{ parameters: { indices: [1] }, kind: 'network' }],
  });
  t.is(rules.rulesFor(identityOf('g(...)'), true).sources.length, 1);
  t.deepEqual(
    ['console', 'stdin', 'stdout'].map((name) => rules.streamKindOf(name)),
    ['stdin', 'stdin', undefined],
  );
});

test('empty files and sections load', (t) => {
  for (const text of ['', '# nothing yet\n', '---\n', 'Filters:\nSinks: []\nPropagations:\n  # - Name: f\n']) {
    t.deepEqual(parseUserFile('a.yaml', text, CHECKER_NAMES), []);
  }
});

test('encodings and line ends change neither a rule nor its place', (t) => {
  const text = '# caf\u00e9\nSinks:\n  - { Name: store, Args: [0] }\n';
  const files = {
    'bom.yaml': `\ufeff${text}`,
    'crlf.yaml': text.replaceAll('\n', '\r\n'),
    'cr.yaml': text.replaceAll('\n', '\r'),
    'latin1.yaml': Buffer.from(text, 'latin1'),
    'utf16.yaml': Buffer.from(`\ufeff${text}`, 'utf16le'),
    'utf16be.yaml': Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  };
  const { sinks } = rulesWith(t, files).rulesFor(identityOf('store(int)'), false);
  t.deepEqual(
    sinks.map(({ location }) => `${basename(location.file)}:${location.line}:${location.column}`),
    Object.keys(files).map((name) => `${name}:3:5`),
  );
  t.is(new Set(sinks.map(({ id }) => id)).size, sinks.length);
});

const summary = (lines) => `Summaries:\n  - Name: f\n    Takes: char *text, size_t size\n    ${lines}\n`;

const FAULTS = [
  ['Sink:\n  - Name: f', "1:1: unknown key 'Sink'; did you mean 'Sinks'?"],
  ['Sinks:\n  - Name: f\n    args: [0]', "3:5: unknown key 'args'; did you mean 'Args'?"],
  ['Sinks:\n  - { Nmae: f, Args: [0] }', "2:7: unknown key 'Nmae'; did you mean 'Name'?"],
  [
    'Sources:\n  - { Name: f, Params: [0], Colour: red }',
    "2:29: unknown key 'Colour'; expected one of: Name, Scope, Params, Kind",
  ],
  ['Sinks:\n  - Args: [0]', "2:5: an entry of 'Sinks' lacks the key 'Name'"],
  ['Sinks:\n  - Name: f', "2:5: an entry of 'Sinks' needs one of the keys Args, VariadicIndex"],
  ['Sinks:\n  Name: f', "2:3: 'Sinks' must be a list, not a mapping"],
  ['Sinks:\n  - f', "2:5: an entry of 'Sinks' must be a mapping of keys to values, not 'f'"],
  ['- Name: f', '1:1: the file must be a mapping of keys to values, not a list of 1'],
  ['Sinks:\n  - Name: f\n    Args: 0', "3:11: 'Args' must be a list of arguments such as [0, 2], not 0"],
  ['Sinks:\n  - Name: f()\n    Args: [0]', "2:11: 'Name' must be a function's name, or a list of them, not 'f()'"],
  [
    'Propagations:\n  - Name: f\n    DstArgs: [0, -2]',
    "3:18: an entry of 'DstArgs' must be an index from 0, -1 for the result, or 'this', not -2",
  ],
  [
    'Sources:\n  - { Name: f, Params: [0], Kind: netwrok }',
    "2:35: 'Kind' cannot be 'netwrok'; did you mean 'network'?",
  ],
  [
    'Sinks:\n  - { Name: f, Args: [0], Checker: SQLInjection }',
    "2:36: unknown checker 'SQLInjection'; did you mean 'SqlInjection'?",
  ],
  [
    'Filters:\n  - { Name: f, Args: [0], Checkers: [Environment, Pathtraversal] }',
    "2:51: unknown checker 'Pathtraversal'; did you mean 'PathTraversal'?",
  ],
  ['Version: 2\nRules: []', "1:10: 'Version' must be 1, the only version that this release reads, not 2"],
  ['Sinks: []\nSinks: []', '2:1: invalid YAML: duplicated mapping key'],
  ['Sinks:\n\t- Name: f', '2:1: invalid YAML: tab characters must not be used in indentation'],
  ['Sinks: &all [*all]', '1:14: this alias stands inside its own anchor'],
  [summary('Returns: sise + 1'), "4:14: in 'sise + 1': unknown name 'sise'; did you mean 'size'?"],
  [summary('Returns: min(size 1)'), "4:14: in 'min(size 1)': expected ',' before '1'"],
  [summary('Returns: size / 2'), "4:14: in 'size / 2': expected an operator before '/'"],
  [summary('Returns: result + 1'), "4:14: 'Returns' cannot use 'result'"],
  [
    summary('Returns: *text'),
    '4:19: invalid YAML: unidentified alias "text"; put quotes around an expression that starts with \'*\'',
  ],
  [summary('Returns: { Number: size }'), "4:24: 'Number' takes a range such as '-1..count' or '0..', or 'any'"],
  [summary('Returns: { Number: 9..1 }'), '4:24: the range 9..1 is empty'],
  [summary('Returns: { Numbr: any }'), "4:16: unknown building block 'Numbr'; did you mean 'Number'?"],
  [summary('Effects: { Write: text, Sise: size }'), "4:29: unknown key 'Sise'; did you mean 'Size'?"],
  [
    summary('Effects: { Write: text, Size: min(size, 8) }'),
    "4:45: unknown key '8)'; put quotes around an expression with a comma",
  ],
  [summary('Effects: [{ Copy: text, Size: size }]'), "4:15: an entry of 'Effects' lacks the key 'To'"],
  [
    summary('Effects: { Store: &optind , Value: 1 }'),
    "4:16: 'Store' must be an expression, not empty; put quotes around one that starts with '&'",
  ],
  [summary('Effects: { Store: text, Value: 1 }'), "4:23: 'Takes' does not tell what this points to; add 'Type'"],
  [summary('Effects: { Print: text }'), "4:23: 'Print' needs '...' or a va_list in 'Takes'"],
  [
    'Summaries:\n  - { Name: f, Takes: "char *, int n" }',
    "2:23: 'char *' is not a parameter such as 'const char *name'",
  ],
  [
    'Sinks:\n  - Name:\u00a0run\n    Args: [0]',
    '3:9: invalid YAML: bad indentation of a sequence entry; line 2 has a no-break space (U+00A0)',
  ],
];

for (const [text, message] of FAULTS) {
  test(`a fault has its place and cause: ${message}`, (t) => {
    t.throws(() => parseUserFile('a.yaml', text, CHECKER_NAMES), {
      instanceOf: InputError,
      message: `a.yaml:${message}`,
    });
  });
}

test('files that would exhaust us are refused by a stated limit', (t) => {
  const levels = Array.from({ length: 30 }, (_, n) => `l${n + 1}: &l${n + 1} [${Array(9).fill(`*l${n}`).join(', ')}]`);
  const refuses = (text, message) =>
    t.throws(() => parseUserFile('a.yaml', text, CHECKER_NAMES), { instanceOf: InputError, message });
  refuses(
    ['l0: &l0 [x]', ...levels].join('\n'),
    /^a\.yaml:6:\d+: aliases expand to more than the limit of 100000 values$/,
  );
  refuses(`Sinks: ${'['.repeat(100_000)}`, /^a\.yaml:1:\d+: .*\(100\)/);
  refuses(summary(`Returns: ${'('.repeat(100_000)}`), /the limit of 200 tokens$/);
});

test('a missing file is named', (t) => {
  const load = () => loadRules({ configFiles: ['absent.yaml'], abiLists: [], checkerNames: [] });
  t.throws(load, { instanceOf: InputError, message: /absent\.yaml: no such file/ });
});

test('the digest follows the text of the rules', (t) => {
  const digestOf = (index) => rulesWith(t, { 'a.yaml': `Sinks: [{ Name: f, Args: [${index}] }]` }).digest();
  t.is(digestOf(0), digestOf(0));
  t.not(digestOf(0), digestOf(1));
});

test('the schema is valid JSON Schema', (t) => {
  t.true(new Ajv().validateSchema(JSON.parse(readFileSync(join(ROOT, 'config', 'rules.schema.json'), 'utf8'))));
});

test("the manual's examples load, and it names every key of the schema", (t) => {
  const manual = ['rules.md', 'summaries.md'].map((page) => readFileSync(join(ROOT, 'docs', page), 'utf8')).join('\n');
  for (const [, text] of manual.matchAll(/```yaml\n(.*?)```/gs)) {
    t.true(parseUserFile('manual', text, CHECKER_NAMES).length > 0);
  }
  const schema = JSON.parse(readFileSync(join(ROOT, 'config', 'rules.schema.json'), 'utf8'));
  const keys = [schema, ...Object.values(schema.definitions)].flatMap(({ properties }) =>
    Object.keys(properties ?? {}),
  );
  t.deepEqual(
    keys.filter((key) => !new RegExp(`\`${key}[\`:]`).test(manual)),
    [],
  );
});
