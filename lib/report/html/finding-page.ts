import { posix } from 'node:path';
import type { CheckerInfo, Finding } from '../../base/finding.js';
import { cweAddress, describeSource, headlineOf, SHARED_STATE_NOTE, stepsOf } from '../wording.js';
import { diagramOf } from './diagram.js';
import { excerptOf } from './excerpt.js';
import type { Listings } from './listing.js';
import { type Content, type Markup, markup } from './markup.js';
import { type NumberedStep, visitsOf } from './visits.js';

export function findingBody(finding: Finding, checker: CheckerInfo | undefined, listings: Listings): Markup {
  const visits = visitsOf(stepsOf(finding));
  const cwe = checker?.cwe !== undefined && markup`<a href="${cweAddress(checker.cwe)}">CWE-${checker.cwe}</a>`;
  return markup`<main class="finding">
    <div class="heading">
      <h1>${headlineOf(finding.message)}</h1>
      <p class="facts">
        <span class="tag">${finding.checker}</span> ${cwe}
        <span class="confidence ${finding.confidence}">${finding.confidence} confidence</span>
        <span>${listings.link(finding)}${finding.function && markup` in <code>${finding.function}</code>`}</span>
      </p>
      ${diagramOf(finding, visits)}
      ${finding.throughSharedState && markup`<p class="notice">${SHARED_STATE_NOTE}.</p>`}
    </div>
    <aside>
      <h2>Steps <span class="keys"><kbd>j</kbd> next <kbd>k</kbd> back</span></h2>
      <ol class="steps">${visits.flat().map(stepItem)}</ol>
      ${checker?.fix && markup`<h2>How to fix it</h2><p class="fix">${withCodeSpans(checker.fix)}</p>`}
      ${otherSources(finding, listings)}
      <h2>If it is harmless</h2>
      <p>Put this on or above the line:</p>
      <code class="copy">// taintscan-ignore ${finding.checker.replace(/^taint\./, '')}: reason</code>
      <p class="muted">Fingerprint <code>${finding.fingerprint}</code></p>
    </aside>
    <div class="excerpts">${visits.map((visit) => excerptOf(visit, listings))}</div>
  </main>`;
}

function stepItem({ number, kind, message, file, line, function: name }: NumberedStep): Markup {
  return markup`<li><a class="${kind}" href="#step-${number}"><b class="badge">${number}</b>
    <span>${headlineOf(message)}<small>${name} · ${posix.basename(file)}:${line}</small></span></a></li>`;
}

function otherSources({ sources }: Finding, listings: Listings): Content {
  const items = sources
    .slice(1)
    .map((source) => markup`<li>${describeSource(source)}<br>${listings.link(source)}</li>`);
  return items.length > 0 && markup`<h2>Also reached by</h2><ul class="sources">${items}</ul>`;
}

function withCodeSpans(text: string): Content {
  return text.split(/`([^`]*)`/).map((part, index) => (index % 2 === 0 ? part : markup`<code>${part}</code>`));
}
