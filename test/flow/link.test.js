import test from 'ava';
import { analyseProgram, placesOf } from './support.js';

const CALLS_RUN = 'void run(const char *); int main(void) { run(getenv("A")); }';
const RUNS = 'void run(const char *text) { system(text); }';
const PRINTS = 'void run(const char *text) { puts(text); }';
const WEAK = '__attribute__((weak)) ';

const finds = test.macro(async (t, files, places) => t.deepEqual(placesOf(await analyseProgram(t, files)), places));

test('a call reaches the definition in another file', finds, { 'main.c': CALLS_RUN, 'run.c': RUNS }, ['run.c run']);

test(
  'a static function is not seen from another file',
  finds,
  { 'main.c': CALLS_RUN, 'run.c': `static ${RUNS} void keep(void) { run("date"); }` },
  [],
);

test(
  'a static function hides an external one of its name',
  finds,
  { 'main.c': `static ${PRINTS} ${CALLS_RUN}`, 'run.c': RUNS },
  [],
);

test('a weak definition is used when it is alone', finds, { 'main.c': CALLS_RUN, 'a.c': WEAK + RUNS }, ['a.c run']);

test('a strong definition replaces a weak one', finds, { 'main.c': CALLS_RUN, 'a.c': WEAK + RUNS, 'z.c': PRINTS }, []);

test(
  'a strong definition replaces a weak one in the calling file',
  finds,
  { 'main.c': `${WEAK}${PRINTS} ${CALLS_RUN}`, 'z.c': RUNS },
  ['z.c run'],
);

test('an inline function of a header is one function, with the sources of all its callers', async (t) => {
  const result = await analyseProgram(t, {
    'run.h': `inline ${RUNS}`,
    'a.c': '#include "run.h"\nvoid first(void) { run(getenv("A")); }',
    'b.c': '#include "run.h"\nextern void run(const char *); void second(void) { run(getenv("B")); }',
  });
  t.deepEqual(placesOf(result), ['run.h run']);
  t.deepEqual(result.findings[0].sources.map(({ file }) => file).sort(), ['a.c', 'b.c']);
  t.is(result.coverage.functions, 3);
});

test(
  'each of several mains has untrusted arguments',
  finds,
  {
    'a.c': 'int main(int argc, char **argv) { return system(argv[1]); }',
    'b.c': 'int main(int argc, char **argv) { return printf(argv[1]); }',
  },
  ['a.c main', 'b.c main'],
);

test(
  'of two definitions of a name, a file means the nearer one',
  finds,
  {
    'client/main.c': CALLS_RUN,
    'client/run.c': RUNS,
    'server/main.c': 'void run(const char *); int main(void) { run("date"); }',
    'server/run.c': RUNS,
  },
  ['client/run.c run'],
);

test(
  'static globals of one name are apart',
  finds,
  {
    'a.c': 'static char *text; void fill(void) { text = getenv("A"); } void first(void) { system(text); }',
    'b.c': 'static char *text; void reset(void) { text = "date"; } void second(void) { system(text); }',
  },
  ['a.c first'],
);

const GUARDED = 'extern int allows; void run(void) { if (allows) system(getenv("A")); }';

test('a global that nothing writes keeps its first value', finds, { 'a.c': GUARDED, 'b.c': 'int allows;' }, []);

test(
  'a global that another file writes may have any value',
  finds,
  { 'a.c': GUARDED, 'b.c': 'int allows; void allow(void) { allows = 1; }' },
  ['a.c run'],
);

test(
  'a global whose address is given away may have any value',
  finds,
  { 'a.c': GUARDED, 'b.c': 'int allows; void add_option(int *); void start(void) { add_option(&allows); }' },
  ['a.c run'],
);

test('a global that no file defines may have any value', finds, { 'a.c': GUARDED }, ['a.c run']);
