import { posix } from 'node:path';
import type { Finding } from '../../base/finding.js';
import { countOf } from '../wording.js';
import { type Content, type Markup, markup } from './markup.js';
import type { Visit } from './visits.js';

interface Box {
  readonly kind: 'source' | 'function' | 'shared' | 'more' | 'sink';
  readonly title: string;
  readonly detail: string;
  readonly step: number;
}

const MAX_BOXES = 7;
const MAX_LABEL_CHARACTERS = 22;
const CHARACTER_WIDTH = 7.4;
const BOX_HEIGHT = 44;
const ARROW_LENGTH = 30;

/** The way of the data in one line: its source, the functions that it passes through, and the sink. */
export function diagramOf(finding: Finding, visits: readonly Visit[]): Content {
  if (finding.sources.length === 0) return undefined;
  const shapes: Markup[] = [];
  let left = 1;
  for (const box of shorten(boxesOf(finding, visits))) {
    if (shapes.length > 0) {
      shapes.push(markup`<path d="M${left + 3} ${BOX_HEIGHT / 2 + 1}h${ARROW_LENGTH - 7}m-6 -4l6 4l-6 4"/>`);
      left += ARROW_LENGTH;
    }
    const [title, detail] = [clip(box.title), clip(box.detail)];
    const width = Math.round(Math.max(title.length, detail.length * 0.9) * CHARACTER_WIDTH) + 22;
    shapes.push(markup`<a href="#step-${box.step}" class="${box.kind}"><title>${box.title}</title>
      <rect x="${left}" y="1" width="${width}" height="${BOX_HEIGHT}" rx="7"/>
      <text x="${left + width / 2}" y="20">${title}</text>
      <text x="${left + width / 2}" y="36" class="detail">${detail}</text></a>`);
    left += width;
  }
  return markup`<svg class="diagram" width="${left + 1}" viewBox="0 0 ${left + 1} ${BOX_HEIGHT + 2}"
    aria-label="The flow from the source to the sink">${shapes}</svg>`;
}

function boxesOf({ sources: [source], checker }: Finding, visits: readonly Visit[]): Box[] {
  const boxes: Box[] = [{ kind: 'source', title: source.name, detail: source.kind, step: 1 }];
  for (const [first] of visits) {
    const step = first.number;
    if (first.kind === 'shared') boxes.push({ kind: 'shared', title: 'shared state', detail: 'used later', step });
    if (boxes.at(-1)?.kind === 'function' && boxes.at(-1)?.title === first.function) continue;
    boxes.push({
      kind: 'function',
      title: first.function,
      detail: `${posix.basename(first.file)}:${first.line}`,
      step,
    });
  }
  return [...boxes, { kind: 'sink', title: checker.replace(/^.*\./, ''), detail: 'sink', step: visits.flat().length }];
}

function shorten(boxes: readonly Box[]): readonly Box[] {
  if (boxes.length <= MAX_BOXES) return boxes;
  const end = Math.floor(MAX_BOXES / 2);
  const middle = boxes.slice(end, -end);
  const shared = middle.find(({ kind }) => kind === 'shared');
  const count = countOf(middle.filter(({ kind }) => kind === 'function').length, 'function');
  const folded: Box = shared
    ? { ...shared, detail: `and ${count}` }
    : { ...middle[0], kind: 'more', title: '…', detail: count };
  return [...boxes.slice(0, end), folded, ...boxes.slice(-end)];
}

function clip(label: string): string {
  const characters = [...label];
  return characters.length > MAX_LABEL_CHARACTERS ? `…${characters.slice(1 - MAX_LABEL_CHARACTERS).join('')}` : label;
}
