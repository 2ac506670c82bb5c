import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { findTool } from '../support/tools.js';

/** Opens `index.html` of a folder in headless Chromium. `problems` collects errors and requests to the network. */
export async function openSite(t, folder) {
  const browser = await chromium.launch({ executablePath: findTool('chromium') });
  t.teardown(() => browser.close());
  const page = await browser.newPage({ offline: true, colorScheme: 'light' });
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => problems.push(message.text()));
  page.on('request', (request) => /^(file|data):/.test(request.url()) || problems.push(request.url()));
  await page.goto(pathToFileURL(join(folder, 'index.html')).href);
  return { page, problems };
}
