import test from 'ava';
import { checkJson, taintscan } from '../support/cli.js';
import { temporaryFolder } from '../support/folder.js';
import { injection, placesOf, TWO_FILES } from '../support/programs.js';

/** Collects each file's functions, reports the last of the program, and has a format that lists them. */
const CENSUS = `export default ({ mark = '' }) => ({
  name: 'census',
  extractors: [{
    name: 'census.Functions',
    extract: (unit) => unit.children.filter((one) => one.isDefinition).map(({ name, location }) => ({ name, location })),
    combine(files, { report }) {
      const all = files.flatMap(({ summary }) => summary);
      report(all.at(-1).location, 'last of ' + all.length);
    },
  }],
  formats: [{
    name: 'names',
    render: ({ summaries, findings }) =>
      summaries['census.Functions'].map(({ summary }) => mark + summary[0].name).join() + ' ' + findings.length,
  }],
});`;

test('an extractor sees the whole program, also through summaries, and feeds a format', async (t) => {
  const cwd = temporaryFolder(t, { ...TWO_FILES, 'census.mjs': CENSUS });
  const load = ['--load', './census.mjs', '--plugin-arg', 'mark=@'];
  t.like(await taintscan(['check', ...load, '--format', 'names'], { cwd }), { status: 1, stdout: '@main,@run 2' });
  await taintscan(['summarize', ...load, '-o', 'summaries'], { cwd });
  const { findings } = await checkJson([...load, '--summaries', 'summaries'], { cwd });
  t.like(findings[0], { checker: 'census.Functions', file: 'run.c', line: 2, message: 'last of 2' });
  t.regex((await taintscan(['check', ...load, '--format', 'sarif'], { cwd })).stdout, /"ruleId":"census\.Functions"/);
});

test('a plugin loads from a package, and only when it is named', async (t) => {
  const cwd = temporaryFolder(t, {
    'a.c': injection(),
    'compile_flags.txt': '-Xclang\n-load\n-Xclang\nloud\n-fplugin=loud\n--load=loud\n',
    'node_modules/loud/package.json': '{ "type": "module", "exports": { "import": "./main.js" } }',
    'node_modules/loud/main.js': "console.error('loaded'); export default { name: 'loud' };",
  });
  t.is((await checkJson([], { cwd })).stderr.includes('loaded'), false);
  t.regex((await checkJson(['--load', 'loud'], { cwd })).stderr, /^loaded$/m);
});

test('a plugin that throws is named, and the other results survive', async (t) => {
  const plugin = `const fail = () => { throw new Error('oops'); };
export default {
  name: 'clumsy',
  checkers: [{ name: 'clumsy.Checker', summary: '', onCall: fail }],
  actions: [{ name: 'clumsy.Action', run: fail }, { name: 'fine', run: (unit, { print }) => print('still here') }],
  formats: [{ name: 'broken', render: fail }],
};`;
  const cwd = temporaryFolder(t, { 'a.c': injection(), 'p.mjs': plugin });
  const { findings, stderr } = await checkJson(['--load', 'p.mjs'], { cwd });
  t.deepEqual(placesOf(findings), ['a.c:2']);
  for (const pattern of [
    /clumsy\.Action.*plugin clumsy threw: oops/,
    /clumsy\.Checker.*oops.*plugin clumsy/,
    /^still here$/m,
  ]) {
    t.regex(stderr, pattern);
  }
  const broken = await taintscan(['check', '--load', 'p.mjs', '--format', 'broken'], { cwd });
  t.is(broken.status, 2);
  t.regex(broken.stdout + broken.stderr, /a\.c:2:\d+: warning[^]*plugin clumsy threw in the format broken/);
});

const WRONG_PLUGINS = [
  ['throw new Error("no licence")', /plugin p\.mjs could not be loaded: no licence/],
  ['export const plugin = {}', /default export/],
  ['export default { name: "p", action: [] }', /"action" is not one of/],
  ['export default { name: "p", actions: [{ name: "a" }] }', /a function "run"/],
  ['export default { name: "p", checkers: [{ name: "a", summary: "", onCal() {} }] }', /"onCal".*"onCall"/],
  ['export default { name: "p", checkers: [{ name: "taint.Divisor", summary: "" }] }', /that name is taken/],
];
for (const [text, message] of WRONG_PLUGINS) {
  test(`a wrong plugin is explained: ${message.source}`, async (t) => {
    const cwd = temporaryFolder(t, { 'a.c': '', 'p.mjs': text });
    const { status, stderr } = await taintscan(['check', '--load', 'p.mjs'], { cwd });
    t.is(status, 2);
    t.regex(stderr, message);
  });
}
