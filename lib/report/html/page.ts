import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { INSTALL_ROOT } from '../../base/install-root.js';
import { type Content, markup } from './markup.js';

/** The files of a report by name, all in one folder. */
export type Site = Map<string, string>;

export interface Page {
  readonly title: string;
  readonly navigation: Content;
  readonly body: Content;
  /** Files of `config/html`, besides the style sheet and the script that every page has. */
  readonly assets?: readonly string[];
}

const COMMON_ASSETS = ['page.css', 'page.js'];
/** A second guard behind the escaping: a page runs no script but those beside it, and loads nothing from elsewhere. */
const POLICY = "default-src 'none'; script-src 'self' file:; style-src 'self' file: 'unsafe-inline'; img-src data:";

/** Adds a page and the assets that it needs. */
export function addPage(site: Site, name: string, { title, navigation, body, assets = [] }: Page): void {
  const needed = [...COMMON_ASSETS, ...assets];
  for (const asset of needed) {
    if (!site.has(asset)) site.set(asset, readFileSync(join(INSTALL_ROOT, 'config', 'html', asset), 'utf8'));
  }
  const links = needed.map((asset) =>
    asset.endsWith('.css') ? markup`<link rel="stylesheet" href="${asset}">` : markup`<script src="${asset}"></script>`,
  );
  const page = markup`<!doctype html>
    <html lang="en">
    <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="${POLICY}">
      <title>${title} · taintscan</title>
      <link rel="icon" href="data:,">
      ${links}
    </head>
    <body>
      <header class="bar">
        <a class="brand" href="index.html">taintscan</a>
        <nav>${navigation}</nav>
        <button id="theme" type="button" title="Switch between light and dark">Theme</button>
      </header>
      ${body}
    </body>
    </html>
  `;
  site.set(name, page.source);
}

/** A titled table, or nothing where there are no rows. */
export function tableOf(title: string, headings: readonly string[], rows: readonly (readonly Content[])[]): Content {
  if (rows.length === 0) return undefined;
  return markup`<h2>${title} <span class="count">${rows.length}</span></h2>
    <div class="card"><table>
      <thead><tr>${headings.map((heading) => markup`<th scope="col">${heading}</th>`)}</tr></thead>
      <tbody>${rows.map((row) => markup`<tr>${row.map((cell) => markup`<td>${cell}</td>`)}</tr>\n`)}</tbody>
    </table></div>`;
}
