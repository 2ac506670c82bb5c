// The debug checkers that print or draw. Those that report are tested by testdata/debug.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import test from 'ava';
import { analyseCode } from '../../lib/driver/library.js';
import { run, taintscan } from '../support/cli.js';
import { temporaryFolder } from '../support/folder.js';
import { statisticsOf } from '../support/programs.js';
import { testWith } from '../support/tools.js';

const LOOP = `int next(int);
int sum(int count) {
  int total = 0, unused = 1;
  while (count > 0)
    total += count-- > 3 ? next(count) : 1;
  return total;
}`;
const CALLS = `void put(const char *, int);
static int twice(int value) { put("a \\"b\\"", value); return 2 * value; }
void top(int flag) {
  if (flag)
    twice(4);
}`;

async function printed(checker, code) {
  const { notices } = await analyseCode(code, { enable: [`debug.${checker}`] });
  return notices.join('\n');
}

test('DumpCFG shows each block with its edges', async (t) => {
  const text = await printed('DumpCFG', LOOP);
  t.regex(text, /^sum\(int count\)\n \[B0 \(ENTRY\)\]\n/);
  t.regex(
    text,
    /\[B1\]\n {3}1: (%\d+) = count > 0\n {3}T: if \1 then B2 else B6 \(WhileStmt\)\n {3}Preds \(2\): B0 B5\n {3}Succs \(2\): B2 B6/,
  );
});

test('DumpDominators shows the nearest dominator of each block', async (t) => {
  const rows = '(0,0) (1,0) (2,1) (3,2) (4,2) (5,2) (6,1)'.split(' ');
  t.is(
    await printed('DumpDominators', LOOP),
    ['sum(int count)', 'Immediate dominance tree (Node#,IDom#):', ...rows].join('\n'),
  );
});

test('DumpLiveVars leaves out what is never read again', async (t) => {
  const text = await printed('DumpLiveVars', LOOP);
  t.true(text.includes('[ B0 (live variables at block exit) ]\n count\n total\n[ B1'));
  t.true(text.endsWith('[ B6 (live variables at block exit) ]'));
});

test('DumpLiveExprs shows the values of a conditional until they are used', async (t) => {
  t.regex(
    await printed('DumpLiveExprs', LOOP),
    /\[ B4 \(live expressions at block exit\) \]\n %\d+ = 1\n\[ B5 [^\n]*\n\[ B6/,
  );
});

test('DumpCallGraph lists the callees of each function', async (t) => {
  t.deepEqual((await printed('DumpCallGraph', CALLS)).split('\n'), [
    ' --- Call graph Dump ---',
    '  Function: < root > calls: twice top',
    '  Function: twice calls: put',
    '  Function: top calls: twice',
  ]);
});

test('DumpCalls indents by depth', async (t) => {
  const lines = (await printed('DumpCalls', CALLS)).split('\n');
  t.deepEqual(lines.slice(-4), ['twice(4 S32b)', ' put(&"a \\"b\\"", 4 S32b)', ' Returning void', 'Returning 8']);
});

test('DumpTraversal names each branch, and the end of each path', async (t) => {
  const lines = (await printed('DumpTraversal', CALLS)).split('\n');
  t.deepEqual(lines.slice(-4), ['--BEGIN FUNCTION--', '4 IfStmt', '--END FUNCTION--', '--END FUNCTION--']);
});

test('printState shows variables, memory, taint and constraints, and reports nothing', async (t) => {
  const code = `void clang_analyzer_printState(void); int getchar(void);
void show(int limit) { int x = 1, row[2]; row[1] = getchar(); if (limit > 2) clang_analyzer_printState(); }`;
  const { notices, findings } = await analyseCode(code, { enable: ['debug.ExprInspection'] });
  t.deepEqual(findings, []);
  t.regex(notices[0], /^ {4}x: 1 S32b$/m);
  t.regex(notices[0], /^ {4}row:\n {6}\[4\.\.8\]: .* \(tainted by getchar at line 2\)$/m);
  t.regex(notices[0], /^ {4}reg_\$0<limit>: \{ \[3, 2147483647\] \}$/m);
});

test('a function that is explored again is not dumped again', async (t) => {
  const code = `int getchar(void); int size, table[4];
void fill(void) { size = getchar(); }
int use(void) { return table[size]; }`;
  t.is((await printed('DumpDominators', code)).match(/^use\(/gm).length, 1);
});

async function graphsOf(t) {
  const folder = temporaryFolder(t, { 'calls.c': CALLS });
  const words = ['check', 'calls.c', '--enable', 'ViewCFG,ViewCallGraph,ViewExplodedGraph', '--'];
  const { stderr } = await taintscan(words, { cwd: folder, env: { TMPDIR: folder } });
  return new Map(
    [...stderr.matchAll(/wrote (.*\/\d+-(.*)\.dot)$/gm)].map(([, path, name]) => [name, resolve(folder, path)]),
  );
}

test('the views are files of nodes and edges', async (t) => {
  const graphs = await graphsOf(t);
  t.deepEqual([...graphs.keys()], ['call-graph', 'cfg-twice', 'exploded-graph-twice', 'cfg-top', 'exploded-graph-top']);
  const edgesOf = (name) => readFileSync(graphs.get(name), 'utf8').match(/n\d+ -> n\d+/g);
  t.deepEqual(edgesOf('call-graph'), ['n0 -> n2', 'n1 -> n0']);
  t.deepEqual(edgesOf('cfg-top'), ['n0 -> n1', 'n0 -> n2', 'n1 -> n2']);
  // The last block has a node for each of its two states.
  t.deepEqual(edgesOf('exploded-graph-top'), ['n0 -> n1', 'n1 -> n2', 'n0 -> n3', 'n2 -> n4']);
});

test('a huge exploded graph is cut short, and says so', async (t) => {
  const branches = Array.from({ length: 120 }, (_, index) => `if (next()) total += ${index};`).join('\n');
  const folder = temporaryFolder(t, {
    'wide.c': `int next(void); int wide(void) { int total = 0; ${branches} return total; }`,
  });
  const words = ['check', 'wide.c', '--enable', 'ViewExplodedGraph', '--'];
  const { stderr } = await taintscan(words, { cwd: folder, env: { TMPDIR: folder } });
  t.regex(readFileSync(resolve(folder, /wrote (.*)/.exec(stderr)[1]), 'utf8'), /\d+ more states are not shown/);
});

testWith('dot')('Graphviz reads the views', async (t) => {
  const { status, stderr } = await run('dot', ['-Tcanon', ...(await graphsOf(t)).values()]);
  t.deepEqual({ status, stderr }, { status: 0, stderr: '' });
});

test('dumps are the same for every number of workers, and from the cache', async (t) => {
  const folder = temporaryFolder(t, { 'loop.c': LOOP, 'calls.c': CALLS });
  const words = ['check', '.', '--enable', 'DumpCFG,DumpCalls,DumpCallGraph,DumpTraversal'];
  const dumps = async (...more) =>
    (await taintscan([...words, ...more, '--'], { cwd: folder, env: { TAINTSCAN_NO_CACHE: '' } })).stderr;
  const alone = await dumps('-j', '1', '--no-cache');
  t.regex(alone, /sum\(int count\)/);
  t.is(await dumps('-j', '3', '--cache-dir', 'cache'), alone);
  t.is(await dumps('--cache-dir', 'cache'), alone);
});

test('-analyzer-stats counts the work of the engine', async (t) => {
  const folder = temporaryFolder(t, { 'calls.c': CALLS });
  const result = await taintscan(['check', 'calls.c', '--enable', 'debug.Stats', '-analyzer-stats', '--'], {
    cwd: folder,
  });
  t.like(statisticsOf(result), { explorations: 2, 'functions inlined': 1, 'explorations over budget': 0 });
});
