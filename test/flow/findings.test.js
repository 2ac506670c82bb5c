import test from 'ava';
import { checkJson } from '../support/cli.js';
import { analyseProgram, placesOf, programFolder } from './support.js';

const SHARED_STATE = {
  'session.h': 'struct session { char request[64]; char greeting[64]; };',
  'reader.c': `#include "session.h"
    void on_read(struct session *session) { fgets(session->request, 64, stdin); }`,
  'writer.c': `#include "session.h"
    void on_write(struct session *session) { printf(session->greeting); printf(session->request); }
    void (*const write_callback)(struct session *) = on_write;`,
};

const THREE_CONFIDENCES = {
  ...SHARED_STATE,
  'direct.c': `void proved(void) { system(getenv("A")); }
    int guessed(const int *table) { return table[atoi(getenv("A"))]; }`,
};

/** Trusted work of about `count` statements, on the variable `sum`. */
function work(count) {
  return Array.from({ length: count }, (_, index) => `if (probe(${index})) sum ^= probe(sum);`).join('\n');
}

test('a flow through shared state says so, and its path has both halves', async (t) => {
  const { findings } = await analyseProgram(t, SHARED_STATE);
  t.like(findings, [{ file: 'writer.c', throughSharedState: true, sources: [{ file: 'reader.c', kind: 'stdin' }] }]);
  t.is(findings.length, 1);
  const [{ path }] = findings;
  t.like(path[0], { file: 'reader.c', message: 'Taint originated here' });
  t.deepEqual([...new Set(path.map(({ file }) => file))], ['reader.c', 'writer.c']);
  t.true(path.some(({ file, message }) => file === 'writer.c' && message.includes("'request'")));
});

test('a path that was proved comes before those that rest on a guess', async (t) => {
  const { findings } = await analyseProgram(t, THREE_CONFIDENCES);
  t.like(findings[0], { function: 'proved', confidence: 'high', throughSharedState: false });
  t.deepEqual(
    findings.map((finding) => `${finding.function} ${finding.confidence}`),
    ['proved high', 'guessed medium', 'on_write low'],
  );
});

test('--min-confidence hides the less certain findings', async (t) => {
  const cwd = programFolder(t, THREE_CONFIDENCES);
  const atLeast = async (level) => placesOf(await checkJson(['.', '--min-confidence', level, '--'], { cwd }));
  t.deepEqual(await atLeast('high'), ['direct.c proved']);
  t.deepEqual(await atLeast('medium'), ['direct.c guessed', 'direct.c proved']);
  t.is((await atLeast('low')).length, 3);
});

test('a callee that is too large to follow still gets its arguments, each with its checks', async (t) => {
  const result = await analyseProgram(t, {
    'large.c': `int probe(int); int table[8];
      int large(const char *command, const char *fixed, int checked) {
        int sum = 0;
        ${work(3000)}
        system(fixed);
        system(command);
        return sum + table[checked];
      }`,
    'main.c': `int large(const char *, const char *, int);
      int main(int argc, char **argv) {
        int slot = atoi(argv[2]);
        return slot < 0 || slot > 7 ? 1 : large(argv[1], "date", slot);
      }`,
  });
  t.like(result.findings, [{ function: 'large', line: 3007, sources: [{ file: 'main.c', kind: 'argv' }] }]);
  t.is(result.findings.length, 1);
});

test('a source behind much work reaches its callers, by its result and through its parameters', async (t) => {
  const result = await analyseProgram(t, {
    'relay.c': `int probe(int);
      int receive(char *line, char *banner, int *slot) {
        int sum = 0;
        ${work(1000)}
        fgets(line, 64, stdin);
        sprintf(banner, "%d", sum);
        *slot = getchar() & 7;
        return getchar();
      }`,
    'users.c': `int receive(char *, char *, int *); int table[8];
      #define RECEIVE char line[64], banner[64]; int slot; int code = receive(line, banner, &slot)
      void runs_line(void) { RECEIVE; system(line); }
      void runs_banner(void) { RECEIVE; system(banner); }
      int uses_slot(void) { RECEIVE; return table[slot]; }
      int uses_code(void) { RECEIVE; return table[code]; }`,
  });
  t.deepEqual(placesOf(result), ['users.c runs_line', 'users.c uses_code']);
  t.deepEqual(
    result.findings.map(({ path }) => path[0].file),
    ['relay.c', 'relay.c'],
  );
});

test('input behind a void pointer follows its struct to a caller that is too large to be an entry otherwise', async (t) => {
  const result = await analyseProgram(t, {
    'box.c': `int probe(int); struct box { void *content; };
      void fill(struct box *box) { char *line = malloc(64); fgets(line, 64, stdin); box->content = line; }
      void runs_content(void) { struct box box; int sum = 0; ${work(600)} fill(&box); system(box.content); }
      void runs_other(struct box *box) { system(box->content); }
      void (*const callback)(struct box *) = runs_other;`,
  });
  t.deepEqual(placesOf(result), ['box.c runs_content']);
});

test('a costly reader that is called many times keeps its range, for each width that it is asked for', async (t) => {
  const result = await analyseProgram(t, {
    'reader.c': `int probe(int); int table[256];
      static int next(int mask) { int sum = 0; ${work(40)} return getchar() & mask; }
      int narrow(void) { ${'next(0x7f);'.repeat(60)} next(0xfff); return table[next(0x7f)]; }
      int wide(void) { ${'next(0x7f); next(0xfff);'.repeat(30)} return table[next(0xfff)]; }`,
  });
  t.deepEqual(placesOf(result), ['reader.c wide']);
  t.is(result.coverage.functionsOverBudget, 0);
});

test('a pointer that every handed-off call leaves null is null in the callee', async (t) => {
  const program = (calls) => ({
    'large.c': `int probe(int);
      void large(const char *command, int *wanted) { int sum = 0; ${work(3000)} if (wanted) system(command); }`,
    'main.c': `void large(const char *, int *); int main(int argc, char **argv) { ${calls} }`,
  });
  t.deepEqual(placesOf(await analyseProgram(t, program('large(argv[1], NULL);'))), []);
  t.deepEqual(placesOf(await analyseProgram(t, program('large(argv[1], NULL); large(argv[2], &argc);'))), [
    'large.c large',
  ]);
});

test('the path of a shared pointer shows where it was stored', async (t) => {
  const { findings } = await analyseProgram(t, {
    'a.c': `char *command;
      void choose(void) { char *given = getenv("A");
        command = given; }
      void run(void) { system(command); }`,
  });
  t.like(findings[0].path, [{ kind: 'source' }, { line: 5, message: "Taint stored in 'command'" }, { kind: 'shared' }]);
});
