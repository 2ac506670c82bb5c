import { type CheckerInfo, CONFIDENCES, type Finding } from '../../base/finding.js';
import { compareText } from '../../base/location.js';
import type { Report } from '../report.js';
import { describeCoverage, describeHidden, describeShortfalls } from '../summary.js';
import { countOf, headlineOf, stepsOf } from '../wording.js';
import { type Markup, markup } from './markup.js';

const COLUMNS = ['Confidence', 'Checker', 'Finding', 'Place', 'Source', 'Steps'];

export function findingPageName(index: number): string {
  return `finding-${index + 1}.html`;
}

export function indexBody(report: Report, checkers: readonly CheckerInfo[]): Markup {
  const { findings, coverage } = report;
  const hidden = describeHidden(report);
  return markup`<main>
    <h1>${findings.length === 0 ? 'No findings' : countOf(findings.length, 'finding')}</h1>
    <p class="${describeShortfalls(coverage) ? 'notice' : 'muted'}">
      ${describeCoverage(coverage)} ${hidden && `Hidden: ${hidden}.`} <a href="coverage.html">See the coverage</a>
    </p>
    ${findings.length > 0 && [checkerTiles(findings, checkers), filters(findings), table(findings)]}
  </main>`;
}

function checkerTiles(findings: readonly Finding[], checkers: readonly CheckerInfo[]): Markup {
  const counts = new Map<string, number>();
  for (const { checker } of findings) counts.set(checker, (counts.get(checker) ?? 0) + 1);
  const tiles = [...counts]
    .sort(([leftName, left], [rightName, right]) => right - left || compareText(leftName, rightName))
    .map(([name, count]) => {
      const { summary, cwe } = checkers.find((checker) => checker.name === name) ?? {};
      return markup`<button type="button" class="card tile" data-checker="${name}" aria-pressed="false" title="${summary}">
        <b>${count}</b><span>${shortName(name)}<small>${cwe !== undefined && `CWE-${cwe}`}</small></span></button>`;
    });
  return markup`<div class="tiles">${tiles}</div>`;
}

function filters(findings: readonly Finding[]): Markup {
  const kinds = [...new Set(findings.flatMap(kindsOf))].sort(compareText);
  return markup`<div class="filters">
    <input id="search" type="search" placeholder="Search messages, files and functions along the path  ( / )" aria-label="Search">
    <select id="confidence" aria-label="Confidence">
      <option value="">Any confidence</option><option value="1">Medium or high</option><option value="2">High</option>
    </select>
    <select id="kind" aria-label="Source">
      <option value="">Any source</option>${kinds.map((kind) => markup`<option>${kind}</option>`)}
    </select>
    <output id="shown" class="muted"></output>
  </div>`;
}

function table(findings: readonly Finding[]): Markup {
  const headings = COLUMNS.map((title) => markup`<th scope="col"><button type="button">${title}</button></th>`);
  return markup`<div class="card"><table id="findings">
    <thead><tr>${headings}</tr></thead>
    <tbody>${findings.map(row)}</tbody>
  </table></div>`;
}

function row(finding: Finding, index: number): Markup {
  const { checker, confidence, message, file, line, sources, path } = finding;
  const rank = CONFIDENCES.indexOf(confidence);
  const along = new Set([checker, finding.fingerprint, ...path.flatMap((step) => [step.file, step.function])]);
  return markup`<tr data-checker="${checker}" data-rank="${rank}" data-kinds="${kindsOf(finding).join(' ')}"
    data-along="${[...along].join(' ')}">
    <td data-order="${CONFIDENCES.length - rank}"><span class="confidence ${confidence}">${confidence}</span></td>
    <td>${shortName(checker)}</td>
    <td><a href="${findingPageName(index)}">${headlineOf(message)}</a>
      ${finding.throughSharedState && markup`<span class="tag">shared state</span>`}</td>
    <td><span class="place">${file}:${line}</span> <small>${finding.function}</small></td>
    <td>${kindsOf(finding).join(', ')} <small>${sources[0]?.name}</small></td>
    <td>${stepsOf(finding).length}</td>
  </tr>`;
}

function kindsOf({ sources }: Finding): string[] {
  return [...new Set(sources.map(({ kind }) => kind))];
}

function shortName(checker: string): string {
  return checker.replace(/^taint\./, '');
}
