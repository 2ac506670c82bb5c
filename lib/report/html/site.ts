import type { Finding } from '../../base/finding.js';
import type { Report, ToolContext } from '../report.js';
import { SourceLines } from '../sources.js';
import { coverageBody } from './coverage-page.js';
import { findingBody } from './finding-page.js';
import { findingPageName, indexBody } from './index-page.js';
import { Listings } from './listing.js';
import { type Content, type Markup, markup } from './markup.js';
import { addPage, type Site } from './page.js';

/** The HTML report: static files that need no server and no network. `index.html` comes last. */
export function renderSite(report: Report, { root, checkers, version }: ToolContext): Site {
  const { findings } = report;
  const site: Site = new Map();
  const listings = new Listings(new SourceLines(root));
  const navigation = markup`<a id="up" href="index.html">Findings</a><a href="coverage.html">Coverage</a>`;
  findings.forEach((finding, index) => {
    const checker = checkers.find(({ name }) => name === finding.checker);
    addPage(site, findingPageName(index), {
      title: `${finding.checker} at ${finding.file}:${finding.line}`,
      navigation: [navigation, pager(index, findings.length)],
      body: findingBody(finding, checker, listings),
      assets: ['source.css', 'finding.js'],
    });
  });
  for (const { file, page } of listings.pages()) {
    addPage(site, page, {
      title: file,
      navigation,
      body: sourceBody(file, findings, listings),
      assets: ['source.css'],
    });
  }
  addPage(site, 'coverage.html', { title: 'Coverage', navigation, body: coverageBody(report, version) });
  addPage(site, 'index.html', {
    title: 'Findings',
    navigation,
    body: indexBody(report, checkers),
    assets: ['index.js'],
  });
  return site;
}

function pager(index: number, count: number): Markup {
  return markup`<span class="pager">
    ${index > 0 && markup`<a id="previous" href="${findingPageName(index - 1)}">Previous <kbd>p</kbd></a>`}
    <span class="muted">${index + 1} of ${count}</span>
    ${index + 1 < count && markup`<a id="next" href="${findingPageName(index + 1)}">Next <kbd>n</kbd></a>`}
  </span>`;
}

/** A whole file, with its findings under their lines. */
function sourceBody(file: string, findings: readonly Finding[], listings: Listings): Markup {
  const links = new Map<number, Content>();
  findings.forEach((finding, index) => {
    if (finding.file !== file) return;
    const link = markup`<div class="row"><i></i><code class="indent">${listings.indentation(finding)}</code>
      <a class="step sink" href="${findingPageName(index)}">${finding.message}</a></div>`;
    links.set(finding.line, [links.get(finding.line), link]);
  });
  const rows = Array.from({ length: listings.lineCount(file) }, (_, index) => [
    listings.row(file, index + 1, [], `L${index + 1}`),
    links.get(index + 1),
  ]);
  return markup`<main><h1>${file}</h1><div class="card listing">${rows}</div></main>`;
}
