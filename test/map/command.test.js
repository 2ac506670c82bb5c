import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { mapInput } from '../../lib/index.js';
import { ROOT, taintscan } from '../support/cli.js';
import { temporaryFolder, writeFiles } from '../support/folder.js';

const PICTURE = readFileSync(join(ROOT, 'testdata/map/picture.c'), 'utf8');
const map = (cwd, ...words) => taintscan(['map', 'picture.c', ...words, '--'], { cwd });
const rangesOf = (uses) => uses.map(({ ranges }) => ranges);

test('the manual shows what the example gives', async (t) => {
  const { stdout, status } = await map(temporaryFolder(t, { 'picture.c': PICTURE }));
  t.is(status, 0);
  t.true(readFileSync(join(ROOT, 'docs/map.md'), 'utf8').includes(stdout), stdout);
});

test('JSON and the library give the same map, with the origins of each source', async (t) => {
  const workingFolder = temporaryFolder(t, { 'picture.c': PICTURE });
  const json = JSON.parse((await map(workingFolder, '--format', 'json')).stdout);
  const { functions, sources } = await mapInput({ workingFolder, paths: ['picture.c'], flags: [], jobs: 1 });
  t.like(json, { version: 1, functions, sources });
  t.like(functions[1], {
    name: 'has_signature',
    file: 'picture.c',
    handles: [{ source: 'file@main', ranges: [[0, 4]] }],
  });
  t.like(sources[0].origins[0], {
    name: 'getc',
    line: 6,
    ranges: [
      [4, 5],
      [6, 7],
    ],
  });
});

test('--dataflow keeps what the bytes reach, and --diff sees through moved lines', async (t) => {
  const cwd = temporaryFolder(t, { 'picture.c': PICTURE });
  const { functions } = JSON.parse((await map(cwd, '--format', 'json', '--dataflow', '2:4')).stdout);
  t.deepEqual(
    functions.map(({ name }) => name),
    ['has_signature', 'main'],
  );
  await map(cwd, '--format', 'json', '-o', 'old.json');
  writeFiles(cwd, { 'picture.c': `\n\n${PICTURE.replace('"PIC1", 4', '"PIC", 3')}` });
  t.deepEqual((await map(cwd, '--diff', 'old.json')).stdout.split('\n'), [
    '- has_signature handles byte 3 of file@main',
    '- main branches on byte 3 of file@main',
    '2 differences.',
    '',
  ]);
});

test('--polyfile names the parts, and bad input gives status 2', async (t) => {
  const struc = [
    { name: 'picture', offset: 0, size: 20, subEls: [{ name: 'magic', type: 'magic', offset: 0, size: 4 }] },
  ];
  const cwd = temporaryFolder(t, {
    'picture.c': PICTURE,
    'good.json': JSON.stringify({ struc }),
    'bad.json': '{\n"struc": 1}',
  });
  t.regex(
    (await map(cwd, '--polyfile', 'good.json')).stdout,
    /magic, bytes 0-3\n.*\n.*\n.*specialists: has_signature\n/,
  );
  for (const [words, message] of [
    [['--polyfile', 'bad.json'], /bad\.json:2:10: not a PolyFile document: struc must be array/],
    [['--dataflow', 'x'], /not a byte range/],
    [['--source', 'stdin'], /the map has: file@main/],
    [['--format', 'sarif'], /choose from text, json, dot, html/],
  ]) {
    const { status, stderr } = await map(cwd, ...words);
    t.is(status, 2);
    t.regex(stderr, message);
  }
});

test('offsets follow the position in the stream, and are null where it is not known', async (t) => {
  const { functions, outputs } = await mapInput({
    workingFolder: ROOT,
    paths: ['testdata/map/positions.c'],
    flags: [],
    jobs: 1,
  });
  const source = readFileSync(join(ROOT, 'testdata/map/positions.c'), 'utf8');
  const expected = [...source.matchAll(/\/\/ branches on (.*)\n.*?(\w+)\(/g)].map(([, ranges, name]) => [
    name,
    JSON.parse(ranges),
  ]);
  const branching = functions.filter(({ branchesOn }) => branchesOn.length > 0);
  t.deepEqual(
    branching.map(({ name, branchesOn }) => [name, rangesOf(branchesOn)]),
    expected,
  );
  t.deepEqual(
    outputs.map(({ channel, receives }) => [channel, ...rangesOf(receives)]),
    [
      ['stdout', [[100, 104]]],
      ['stderr', [[200, 204]]],
      ['network', [[4, 8]]],
    ],
  );
});

test('an ABI list decides what calls do to labels', async (t) => {
  const words = ['--abi-list', 'abi-list.txt', 'abi.c', '--'];
  const cwd = join(ROOT, 'testdata/labels/Inputs');
  const verified = await taintscan(['verify', ...words], { cwd });
  t.is(verified.status, 0, verified.stdout);
  const notices = (await taintscan(['check', ...words], { cwd })).stderr.match(
    /abi\.c:\d+.*labelled data reaches '\w+'/g,
  );
  t.deepEqual(notices, ["abi.c:44:3: labelled data reaches 'native_plain'"]);
});

test('a finding names the bytes of the input', async (t) => {
  const code = PICTURE.replace('return is_landscape(width, height)', 'return width / height');
  const { stdout } = await taintscan(['check', 'a.c', '--'], { cwd: temporaryFolder(t, { 'a.c': code }) });
  t.regex(stdout, /byte 6 of the file opened at a\.c:24[^]*Also reached by byte 7 /);
});
