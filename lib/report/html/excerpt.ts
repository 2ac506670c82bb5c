import { countOf } from '../wording.js';
import type { Listings } from './listing.js';
import { type Content, type Markup, markup } from './markup.js';
import type { NumberedStep, Visit } from './visits.js';

const CONTEXT_BEFORE = 4;
const CONTEXT_AFTER = 2;
/** Fewer lines than this are shown, since the control that unfolds them takes room too. */
const FEWEST_FOLDED = 4;
/** Beyond this, the page links to the whole file instead of holding the lines. */
const MOST_FOLDED = 120;

/** The source that a visit runs through, with each step under its line. */
export function excerptOf(visit: Visit, listings: Listings): Markup {
  const [first] = visit;
  const body = listings.lineCount(first.file) > 0 ? linesOf(visit, listings) : visit.map((step) => bubbleOf(step, ''));
  return markup`${first.kind === 'shared' && markup`<p class="later">Later, from another entry point</p>`}
    <section class="card excerpt">
      <header><b>${first.function}</b> ${listings.link(first)}</header>
      <div class="listing">${body}</div>
    </section>`;
}

function linesOf(visit: Visit, listings: Listings): Content[] {
  const { file } = visit[0];
  const count = listings.lineCount(file);
  const rows = (from: number, to: number): Markup[] =>
    Array.from({ length: Math.min(to, count) - from + 1 }, (_, index) => listings.row(file, from + index));
  const between = (from: number, to: number): Content => {
    const [start, end] = [from + CONTEXT_AFTER, to - CONTEXT_BEFORE];
    if (end - start + 1 < FEWEST_FOLDED) return rows(from, to);
    const label = countOf(end - start + 1, 'line');
    const fold =
      end - start < MOST_FOLDED
        ? markup`<details class="fold"><summary>${label}</summary>${rows(start, end)}</details>`
        : markup`<div class="fold">${listings.link({ file, line: start, column: 1 }, label)}</div>`;
    return [rows(from, start - 1), fold, rows(end + 1, to)];
  };
  const content: Content[] = [];
  let next = Math.max(1, visit[0].line - CONTEXT_BEFORE);
  for (const line of new Set(visit.map((step) => step.line))) {
    const steps = visit.filter((step) => step.line === line);
    const columns = steps.map(({ column }) => column);
    content.push(between(next, line - 1), listings.row(file, line, columns));
    content.push(steps.map((step) => bubbleOf(step, listings.indentation(step))));
    next = line + 1;
  }
  return [...content, rows(next, next + CONTEXT_AFTER - 1)];
}

function bubbleOf({ number, kind, message, macro }: NumberedStep, indentation: string): Markup {
  const expansion =
    macro &&
    markup`<details class="macro"><summary>Expansion of <code>${macro.name}</code></summary>
      <code>${macro.expansion}</code></details>`;
  return markup`<div class="row"><i></i><code class="indent">${indentation}</code>
    <div class="step ${kind}" id="step-${number}"><b class="badge">${number}</b><div>${message}${expansion}</div></div></div>`;
}
