import test from 'ava';
import { InputError } from '../../lib/base/errors.js';
import { describeRules } from '../../lib/rules/describe.js';
import { parseUserFile } from '../../lib/rules/rule-file.js';
import { CHECKER_NAMES, identityOf, rulesWith } from './support.js';

const PROGRAM = [
  { identity: identityOf('decode(int, char *)'), hasBody: false },
  { identity: identityOf('report(const char *, ...)', { returns: 'void' }), hasBody: true },
  { identity: identityOf('db::put(Store *, int)', { role: 'method' }), hasBody: false },
  { identity: identityOf('db::put(Store *, int, char *)', { role: 'method' }), hasBody: false },
];

const CASES = [
  ['Propagations: [{ Name: decode, SrcArgs: [0], DstArgs: [1, -1] }]', undefined],
  ['Sinks: [{ Name: report, Args: [5] }]', undefined],
  ['Propagations: [{ Name: put, SrcArgs: [this], DstArgs: [1] }]', undefined],
  [
    'Propagations: [{ Name: decode, DstArgs: [0] }]',
    'cannot work: DstArgs has 0, but that argument (int) is passed by value',
  ],
  [
    'Sinks: [{ Name: decode, Args: [2] }]',
    'cannot work: Args has 2, but the function takes 2 arguments, counted from 0',
  ],
  ['Sinks: [{ Name: decode, Args: [this] }]', 'cannot work: Args has this, but the function has no object'],
  ['Sinks: [{ Name: decode, Args: [-1] }]', 'cannot work: Args has -1, and the result does not exist before the call'],
  ['Filters: [{ Name: report, Args: [-1] }]', 'cannot work: Args has -1, but the function returns nothing'],
  ['Validators: [{ Name: report, Args: [0] }]', 'cannot work: the function returns nothing'],
  ['Propagations: [{ Name: report, VariadicType: Dst }]', 'cannot work: VariadicType needs VariadicIndex'],
  ['Propagations: [{ Name: report, SrcArgs: [0] }]', 'does nothing: it has no DstArgs'],
  ['Filters: [{ Name: report, Args: [] }]', 'does nothing: Args is empty'],
  ['Sources: [{ Name: decode, Params: [1] }]', 'does nothing: the function has no body here'],
  ['Sinks: [{ Name: [report, decod], Args: [0] }]', "'decod' matched no function; did you mean 'decode'?"],
  ['Sinks: [{ Name: put, Scope: "sql::", Args: [0] }]', "'sql::put' matched no function; did you mean 'db::put'?"],
  ['Summaries: [{ Name: decode, Takes: char *text }]', 'never applied: its Takes does not fit'],
];

for (const [text, expected] of CASES) {
  test(`notices: ${text}`, (t) => {
    const notices = rulesWith(t, { 'a.yaml': `\n${text}` }).notices(PROGRAM);
    t.is(notices.length, expected === undefined ? 0 : 1);
    for (const { location, message } of notices) {
      t.true(message.includes(expected), message);
      t.is(location.line, 2);
    }
  });
}

test('a misspelled annotation gets a notice', (t) => {
  const identity = identityOf('run(char *)', { annotations: ['taint_sink:SQL_Injection'] });
  t.deepEqual(rulesWith(t).notices([{ identity, hasBody: false }]), [
    {
      message:
        "the taint_sink annotation of 'run' has the unknown checker 'SQL_Injection'; did you mean 'SqlInjection'?",
    },
  ]);
});

test('the listing shows what applies and from where', (t) => {
  const rules = rulesWith(t, { 'mine.yaml': 'Sinks:\n  - { Name: system, Scope: "os::", Args: [0] }' });
  t.regex(describeRules(rules), /mine\.yaml\n {2}Sinks: os::system\n/);
  t.regex(describeRules(rules), /posix-processes\.yaml \(built in\)\n {2}Sinks: /);

  const text = describeRules(rules, 'system');
  t.regex(
    text,
    /^# config.posix-processes\.yaml:\d+ \(built in\)\nSinks:\n {2}- Name: system\n {4}Args: \[0\]\n {4}Checker: CommandInjection\n/,
  );
  t.regex(text, /mine\.yaml:2\n/);
  t.notRegex(describeRules(rules, 'os::system'), /built in/);
  t.regex(describeRules(rules, '__builtin___memcpy_chk'), /^# __builtin___memcpy_chk is another spelling of memcpy\./);
  t.throws(() => describeRules(rules, 'sytem'), { instanceOf: InputError, message: /did you mean 'system'\?/ });
});

test('what the listing prints can be loaded as rules', (t) => {
  const rules = rulesWith(t);
  const sections = (name) =>
    parseUserFile('a.yaml', describeRules(rules, name), CHECKER_NAMES).map(({ section }) => section);
  t.deepEqual(sections('basename'), ['Summaries', 'Filters']);
  t.deepEqual(sections('operator new'), Array(4).fill('Summaries'));
  t.deepEqual(sections('recvmsg'), ['Summaries']);
});
