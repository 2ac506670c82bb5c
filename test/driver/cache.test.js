import { existsSync, readdirSync, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { hashOf, Store } from '../../lib/driver/cache/store.js';
import { checkJson } from '../support/cli.js';
import { temporaryFolder, writeFiles } from '../support/folder.js';
import { injection, placesOf, statisticsOf, TWO_FILES } from '../support/programs.js';

function cachedProject(t, files) {
  const cwd = temporaryFolder(t, files);
  const cache = temporaryFolder(t);
  const check = async (...words) => {
    const result = await checkJson(['--cache-dir', cache, '--stats', ...words], { cwd });
    return { ...result, places: placesOf(result.findings), counts: statisticsOf(result) };
  };
  /** Edits the project, and demands the same report as without the cache. */
  const checkAfter = async (edits, ...words) => {
    writeFiles(cwd, edits);
    const [cached, fresh] = await Promise.all([check(...words), checkJson(words, { cwd })]);
    t.is(cached.stdout, fresh.stdout);
    return cached;
  };
  return { cwd, cache, check, checkAfter };
}

test('an unchanged rerun does no work, and an edit only its own', async (t) => {
  const { check, checkAfter } = cachedProject(t, { ...TWO_FILES, 'a.c': injection('a'), 'z.c': injection('z') });
  const first = await check();
  t.like(await check(), { stdout: first.stdout, counts: { 'runs from the cache': 1, 'files translated': undefined } });
  const edited = await checkAfter({ 'a.c': `${injection('a').replace('X', 'Y')}void added(void) {}\n` });
  t.like(edited.counts, { 'files translated': 1, explorations: 1 });
});

test('results follow functions that an edit above them has moved', async (t) => {
  const source = (above, between) => `char line[64]; long read(int, void *, unsigned long); int system(const char *);
void trace(const char *, int); void unrelated(void) {${above}}
void fill(int from) { read(from, line, 63); }${between}
#define TRACED(call) (trace(__FILE__, __LINE__), call)
void use(void) { trace(__FILE__, __LINE__); TRACED(system(line)); }`;
  const { check, checkAfter } = cachedProject(t, { 'a.c': source('', '') });
  t.deepEqual((await check()).places, ['a.c:5']);
  t.like(await checkAfter({ 'a.c': source('\nint x = 1;\n', '\n') }), {
    places: ['a.c:8'],
    counts: { explorations: 0 },
  });
});

test('an edit to a callee, a global or a pointer reaches the entries that depend on it', async (t) => {
  const { check, checkAfter } = cachedProject(t, {
    'main.c': `int system(const char *), allowed(void); void set(void); extern int enabled; extern void (*handler)(const char *);
int main(int count, char **words) {
  if (allowed()) system(words[1]);
  set(); if (enabled) system(words[2]);
  handler(words[3]);
}
void ignore(const char *text) {}
void run(const char *text) { system(text); }`,
    'allowed.c': 'int allowed(void) { return 0; }',
    'enabled.c': 'int enabled = 0;',
    'handler.c': 'void ignore(const char *), run(const char *); void (*handler)(const char *) = ignore;',
    'writer.c': 'void set(void) {}',
  });
  t.deepEqual((await check()).places, []);
  t.deepEqual((await checkAfter({ 'allowed.c': 'int allowed(void) { return 1; }' })).places, ['main.c:3']);
  t.is((await checkAfter({ 'writer.c': 'extern int enabled; void set(void) { enabled = 1; }' })).places.length, 2);
  t.is(
    (await checkAfter({ 'handler.c': 'void run(const char *); void (*handler)(const char *) = run;' })).places.length,
    3,
  );
});

test('the key covers headers, missing headers, flags, rules and checkers', async (t) => {
  const source = `#include "a.h"\n#include <b.h>\n#if A || B || C\n${injection()}#endif\n`;
  const { check, checkAfter } = cachedProject(t, { 'a.c': source, 'a.h': '', 'second/b.h': '' });
  const flags = ['--', '-Ifirst', '-Isecond'];
  const count = async (edits, ...words) => (await checkAfter(edits, ...words)).places.length;
  t.deepEqual((await check(...flags)).places, []);
  t.is(await count({}, ...flags, '-DC'), 1);
  t.is(await count({ 'a.h': '#define A 1' }, ...flags), 1);
  t.is(await count({ 'a.h': '' }, ...flags), 0);
  t.is(await count({ 'first/b.h': '#define B 1' }, ...flags), 1);
  t.is(await count({}, '--disable', 'CommandInjection', ...flags), 0);
  t.is(await count({ 'taintscan.yaml': 'Filters: [{ Name: getenv, Args: [-1] }]' }, ...flags), 0);
});

test("the key covers a plugin's code and arguments", async (t) => {
  const plugin = `import word from './word.mjs';
export default ({ more }) => ({ name: 'p', actions: [{ name: 'a', run: (unit, { print }) => print(word + more) }] });`;
  const { cwd, check } = cachedProject(t, { 'a.c': '', 'p.mjs': plugin, 'word.mjs': "export default 'one';" });
  const printed = async (more) => (await check('--load', 'p.mjs', '--plugin-arg', `more=${more}`)).stderr;
  t.regex(await printed(1), /^one1$/m);
  t.regex(await printed(2), /^one2$/m);
  writeFiles(cwd, { 'word.mjs': "export default 'two';" });
  t.regex(await printed(2), /^two2$/m);
});

test('concurrent runs agree, and damaged entries are misses', async (t) => {
  const { cache, check } = cachedProject(t, TWO_FILES);
  const [first, ...others] = await Promise.all([check(), check(), check()]);
  for (const other of others) t.is(other.stdout, first.stdout);
  readdirSync(join(cache, 'v1')).forEach((name, index) => {
    const path = join(cache, 'v1', name);
    if (index % 2 === 0) truncateSync(path, 70);
    else writeFileSync(path, readFileSync(path, 'utf8').replace('run.c', 'ran.c').replace(/.$/, ' $&'));
  });
  t.like(await check(), { stdout: first.stdout, counts: { 'files translated': 2 } });
});

test('--no-cache writes nothing, and a cache that cannot be written is a notice', async (t) => {
  const cwd = temporaryFolder(t, { 'a.c': injection() });
  await checkJson(['--no-cache'], { cwd, env: { TAINTSCAN_NO_CACHE: '', XDG_CACHE_HOME: cwd } });
  t.false(existsSync(join(cwd, 'taintscan')));
  const { status, stderr } = await checkJson(['--cache-dir', 'a.c'], { cwd });
  t.is(status, 1);
  t.regex(stderr, /cannot write to the cache/);
});

test('trimming keeps the cache within its size, and leaves other files alone', (t) => {
  const folder = temporaryFolder(t, { 'v1/notes.txt': 'mine' });
  const store = new Store({ folder, maxBytes: 50_000 });
  for (let index = 0; index < 20; index++) store.write(hashOf(String(index)), JSON.stringify('x'.repeat(4000)));
  store.trim();
  const names = readdirSync(join(folder, 'v1'));
  t.true(names.includes('notes.txt') && names.length > 2);
  t.true(names.reduce((sum, name) => sum + statSync(join(folder, 'v1', name)).size, 0) <= 50_000);
});
