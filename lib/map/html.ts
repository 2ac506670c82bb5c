import { type Content, type Markup, markup } from '../report/html/markup.js';
import { addPage, type Site, tableOf } from '../report/html/page.js';
import { describeShortfalls } from '../report/summary.js';
import {
  knownRanges,
  type MapFunction,
  type MapPart,
  type MapSource,
  type MapUse,
  type ProvenanceMap,
  usesOf,
} from './model.js';
import { type ByteRange, describeRanges, intersectRanges } from './ranges.js';
import { summariseMap } from './wording.js';

const MAX_CELLS = 16;

/** One page that sets each stretch of input beside the functions that use it. `sample` supplies the bytes to show. */
export function renderMapSite(map: ProvenanceMap, sample?: Uint8Array): Site {
  const site: Site = new Map();
  const body = markup`<main>
    <h1>Where the input goes</h1>
    <p class="${describeShortfalls(map.coverage) ? 'notice' : 'muted'}">${summariseMap(map)}</p>
    <p class="muted">Pick a function to see all the bytes that it uses.</p>
    ${map.sources.map((source) => sourceSection(source, map, sample))}
    ${tableOf('Parts of the sample', ['Part', 'Type', 'Offsets', 'Specialists'], (map.parts ?? []).map(partRow))}
    ${tableOf(
      'Functions',
      ['Function', 'Place'],
      map.functions.map(({ id, file, line }) => [chip(id), place(file, line)]),
    )}
  </main>`;
  addPage(site, 'index.html', { title: 'Map', navigation: undefined, body, assets: ['map.css', 'map.js'] });
  return site;
}

function sourceSection(source: MapSource, map: ProvenanceMap, sample: Uint8Array | undefined): Markup {
  const stretches = stretchesOf(source, map);
  const hasUnknown = source.origins.some(({ ranges }) => ranges === null);
  const rows = [...stretches, ...(hasUnknown ? [null] : [])].map((range) => {
    const touches = (uses: readonly MapUse[]): boolean =>
      usesOf(uses, source.id).some(({ ranges }) =>
        range ? intersectRanges(ranges ?? [], [range]).length > 0 : ranges === null,
      );
    const chips = (isListed: (entry: MapFunction) => boolean): Content =>
      map.functions.filter(isListed).map(({ id }) => chip(id));
    const outputs = map.outputs.filter(({ receives }) => touches(receives));
    const part = range && map.parts?.findLast(({ range: [from, to] }) => from <= range[0] && range[1] <= to);
    return markup`<tr>
      <td class="place">${describeRanges(range && [range])}${part ? markup`<small>${part.name}</small>` : ''}</td>
      <td class="bytes">${range ? cellsOf(range, sample) : ''}</td>
      <td>${chips(({ handles }) => touches(handles))}</td>
      <td>${chips(({ branchesOn }) => touches(branchesOn))}</td>
      <td>${outputs.map(({ channel, name, file, line }) => markup`<div>${channel} <small>${name}, ${file}:${line}</small></div>`)}</td>
    </tr>`;
  });
  return markup`<h2>${source.id} <span class="muted">${place(source.file, source.line)}</span></h2>
    <div class="card"><table class="input">
      <thead><tr><th>Offsets</th><th>Input</th><th>Handled by</th><th>Branched on by</th><th>Sent to</th></tr></thead>
      <tbody>${rows}</tbody>
    </table></div>`;
}

/** Cuts the input wherever a use or a part begins or ends. Unused stretches before the last used byte stay. */
function stretchesOf({ id }: MapSource, { functions, outputs, parts = [] }: ProvenanceMap): ByteRange[] {
  const uses = [
    ...functions.flatMap((entry) => [...entry.handles, ...entry.branchesOn]),
    ...outputs.flatMap(({ receives }) => receives),
  ];
  const used = knownRanges(usesOf(uses, id)).flat();
  const end = used.reduce((last, offset) => Math.max(last, offset), 0);
  const cuts = [...new Set([0, ...used, ...parts.flatMap(({ range }) => range)])].filter((cut) => cut <= end);
  cuts.sort((left, right) => left - right);
  return cuts.slice(1).map((to, index) => [cuts[index], to]);
}

function cellsOf([from, to]: ByteRange, sample: Uint8Array | undefined): Content {
  const cells = Array.from({ length: Math.min(to - from, MAX_CELLS) }, (_, index) => {
    const byte = sample?.[from + index];
    if (byte === undefined) return markup`<span>${from + index}</span>`;
    const character = byte > 0x20 && byte < 0x7f ? String.fromCharCode(byte) : '·';
    return markup`<span title="byte ${from + index}">${byte.toString(16).padStart(2, '0')}<small>${character}</small></span>`;
  });
  return [cells, to - from > MAX_CELLS && ' …'];
}

function partRow({ name, type, depth, range, specialists }: MapPart): Content[] {
  const offsets = range[0] < range[1] && describeRanges([range]);
  return [markup`<span style="margin-left: ${depth}em">${name}</span>`, type, offsets, specialists.map(chip)];
}

function chip(id: string): Markup {
  return markup`<button type="button" class="chip" aria-pressed="false">${id}</button>`;
}

function place(file: string, line: number): Markup {
  return markup`<span class="place">${file}:${line}</span>`;
}
