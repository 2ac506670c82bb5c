import { join } from 'node:path';
import test from 'ava';
import { diffMaps, formatDiffText } from '../../lib/map/diff.js';
import { formatMapDot } from '../../lib/map/dot.js';
import { renderMapSite } from '../../lib/map/html.js';
import { formatMapJson } from '../../lib/map/json.js';
import { narrowMap } from '../../lib/map/narrow.js';
import { joinSample } from '../../lib/map/parts.js';
import { readPolyFile } from '../../lib/map/polyfile.js';
import { parseRange } from '../../lib/map/ranges.js';
import { readMap } from '../../lib/map/read.js';
import { openSite } from '../report/browser.js';
import { COVERAGE } from '../report/samples.js';
import { run } from '../support/cli.js';
import { temporaryFolder } from '../support/folder.js';
import { testWith } from '../support/tools.js';

const PLACE = { file: 'a.c', line: 1, column: 1 };
const uses = (...ranges) => ranges.map((range) => ({ source: 'in', ranges: range && [range] }));
const entry = (name, handles, branchesOn = []) => ({ id: name, name, file: 'a.c', line: 1, handles, branchesOn });

const MAP = {
  sources: [
    {
      id: 'in',
      kind: 'file',
      ...PLACE,
      origins: [[[0, 8]], null].map((ranges) => ({ name: 'fread', ...PLACE, ranges })),
    },
  ],
  functions: [
    entry('parse', uses([0, 8])),
    entry('check_magic', uses([0, 4]), uses([0, 4])),
    entry('compare', uses([0, 4])),
    entry('size', uses([4, 6])),
    entry('body', uses(null)),
  ],
  outputs: [{ channel: 'stdout', name: 'printf', function: 'size', ...PLACE, receives: uses([4, 6]) }],
  calls: [
    ['main', 'parse'],
    ['parse', 'check_magic'],
    ['check_magic', 'compare'],
    ['parse', 'size'],
    ['main', 'body'],
  ],
  coverage: COVERAGE,
};

const field = (name, offset, size, subEls = []) => ({ name, type: name, offset, size, subEls });
const DECODED = { ...field('decoded_content', 0, 99, [field('text', 0, 4)]), source: 'decoded:0' };
const SAMPLE = {
  length: 9,
  b64contents: Buffer.from('PIC1\x10\0\x20\0!').toString('base64'),
  struc: [
    {
      name: 'picture',
      offset: 0,
      subEls: [field('magic', 0, 4), field('width', 4, 2), field('height', 6, 2, [DECODED])],
    },
  ],
};

const saved = (t, text) => join(temporaryFolder(t, { 'saved.json': text }), 'saved.json');
const sampleOf = (t, document) => readPolyFile(saved(t, JSON.stringify(document)));

test('a byte range may be one byte, or open at either end', (t) => {
  t.deepEqual(['10', '10:30', '0x10:', ':4'].map(parseRange), [
    [10, 11],
    [10, 30],
    [16, Infinity],
    [0, 4],
  ]);
  for (const text of ['', 'a', '-1', '1:2:3', '5:5']) t.throws(() => parseRange(text), { message: /byte range/ });
});

test('narrowing keeps what the bytes reach and the calls that lead there, and counts what it cannot place', (t) => {
  const notices = [];
  const narrowed = narrowMap(MAP, { sources: [], bytes: [[5, 7]] }, (notice) => notices.push(notice));
  t.deepEqual(narrowed.functions, [entry('parse', uses([5, 7])), entry('size', uses([5, 6]))]);
  t.deepEqual(narrowed.calls, [
    ['main', 'parse'],
    ['parse', 'size'],
  ]);
  t.regex(notices.join(), /left out 1 function with input at unknown offsets/);
  t.deepEqual(narrowMap(MAP, { sources: [], bytes: [parseRange(':')] }), MAP);
});

test('a diff lists the bytes that were gained and lost', (t) => {
  const old = readMap(saved(t, formatMapJson(MAP)));
  t.deepEqual(diffMaps(old, MAP), []);
  const changed = { functions: MAP.functions.with(3, entry('size', uses([5, 8]), uses(null))), outputs: [] };
  t.deepEqual(formatDiffText(diffMaps(old, changed), false).split('\n'), [
    '- size handles byte 4 of in',
    '- size sends to stdout bytes 4-5 of in',
    '+ size handles bytes 6-7 of in',
    '+ size branches on unknown offsets of in',
    '4 differences.',
    '',
  ]);
});

test('a sample names its parts, and the specialists of each are the narrowest and outermost functions', (t) => {
  const notices = [];
  const { parts } = joinSample(MAP, sampleOf(t, SAMPLE), (notice) => notices.push(notice));
  t.like(parts, [
    { name: 'picture', range: [0, 9], specialists: ['check_magic', 'size'] },
    { handledBy: ['parse', 'check_magic', 'compare'], branchedOnBy: ['check_magic'], specialists: ['check_magic'] },
    { name: 'width', handledBy: ['parse', 'size'], branchedOnBy: [], specialists: ['size'] },
    { name: 'height', specialists: ['parse'] },
  ]);
  t.regex(notices.join(), /unknown offsets, in 1 function.*left out 2 parts of decoded data/);
});

test('a malformed sample is refused with its place and cause', (t) => {
  const refuse = (document, message) => t.throws(() => sampleOf(t, document), { message });
  refuse({}, /saved\.json:1:1: not a PolyFile document: .*'struc'/);
  refuse({ struc: [field('a', 0, 1, [field('b', -1, 1)])] }, /:1:\d\d: .*struc\[0\]\.subEls\[0\]\.offset must be >= 0/);
  refuse(
    {
      struc: Array(600)
        .fill()
        .reduce((inner) => [field('a', 0, 1, inner)], []),
    },
    /nested more than 500 deep/,
  );
});

testWith('dot')('Graphviz reads the graph, whatever the names', async (t) => {
  const functions = [...MAP.functions, entry('operator"" _x\\', uses(null))];
  const { stdout, stderr } = await run('dot', ['-Tjson0'], { input: formatMapDot({ ...MAP, functions }) });
  const { objects, edges } = JSON.parse(stdout);
  t.deepEqual([stderr, objects.length, edges.length], ['', 9, 12]);
});

testWith('chromium')('the HTML view sets bytes beside functions', async (t) => {
  const sample = sampleOf(t, SAMPLE);
  const site = renderMapSite(joinSample(MAP, sample), sample.contents);
  const { page, problems } = await openSite(t, temporaryFolder(t, Object.fromEntries(site)));
  await page.getByRole('button', { name: 'check_magic' }).first().click();
  t.deepEqual(await page.locator('.input tr:has([aria-pressed=true]) .bytes span').allTextContents(), [
    '50P',
    '49I',
    '43C',
    '311',
  ]);
  t.regex(await page.textContent('.input tbody tr:last-child'), /unknown offsets\s*body/);
  t.deepEqual(problems, []);
});
