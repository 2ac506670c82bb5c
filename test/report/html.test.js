import test from 'ava';
import { buildReport } from '../../lib/report/build.js';
import { renderSite } from '../../lib/report/html/site.js';
import { temporaryFolder } from '../support/folder.js';
import { testWith } from '../support/tools.js';
import { openSite } from './browser.js';
import { CHECKERS, COVERAGE, division, FILES, flow } from './samples.js';

function siteOf(root, diagnostics, coverage = COVERAGE) {
  return renderSite(buildReport(diagnostics, coverage, { root }), { root, checkers: CHECKERS, version: '1.2.3' });
}

testWith('chromium')('a reader filters and sorts, opens a finding and steps through it', async (t) => {
  const root = temporaryFolder(t, FILES);
  const injection = flow(root);
  injection.path[1].macro = { name: 'RUN', expansion: 'run ( line )' };
  const diagnostics = [injection, division(root, { confidence: 'low', origin: { kind: 'env' } })];
  const site = siteOf(root, diagnostics, { ...COVERAGE, missingHeaders: ['config.h'] });
  const { page, problems } = await openSite(t, temporaryFolder(t, Object.fromEntries(site)));
  const shown = () => page.locator('#findings tbody tr:visible td:nth-child(2)').allTextContents();

  await page.getByRole('button', { name: 'Checker' }).dblclick();
  t.deepEqual(await shown(), ['Divisor', 'CommandInjection']);
  await page.selectOption('#kind', 'env');
  t.deepEqual(await shown(), ['Divisor']);
  await page.selectOption('#confidence', 'High');
  t.deepEqual(await shown(), []);
  await page.selectOption('#kind', '');
  await page.selectOption('#confidence', '');
  await page.click('.tile[data-checker="taint.Divisor"]');
  t.deepEqual(await shown(), ['Divisor']);
  await page.click('.tile[data-checker="taint.Divisor"]');
  await page.fill('#search', 'SYSTEM serve');
  t.deepEqual(await shown(), ['CommandInjection']);

  await page.getByText('passed to a system call').click();
  await page.waitForSelector('#step-1.current');
  t.deepEqual(await page.locator('.excerpt header a').allTextContents(), ['src/net.c:3', 'src/run.c:2']);
  t.deepEqual(await page.locator('.diagram title').allTextContents(), ['recv', 'serve', 'run', 'CommandInjection']);
  t.deepEqual(await page.locator('mark').allTextContents(), ['recv', 'run', 'system']);
  t.is(await page.textContent('.fix'), 'Use execv.');
  for (const key of 'jjjk') await page.keyboard.press(key);
  t.regex(await page.textContent('.step.current'), /^2Calling 'run'/);
  await page.getByText('Expansion of').click();
  t.true(await page.getByText('run ( line )').isVisible());

  const background = () => page.evaluate('getComputedStyle(document.body).backgroundColor');
  const light = await background();
  await page.click('#theme');
  t.not(await background(), light);

  await page.goBack();
  t.deepEqual(await shown(), ['CommandInjection']);
  await page.getByText('See the coverage').click();
  t.is(await page.textContent('td'), 'config.h');
  t.deepEqual(problems, []);
});

test('source text, file names and messages stay text', (t) => {
  const trap = `"'><img src=x onerror=alert(1)>\x1b`;
  const root = temporaryFolder(t, { [`${trap}.c`]: `f("</script>"); /* ${trap} */ ${trap}` });
  const place = `${trap}.c:1:1`;
  const diagnostic = flow(root, {
    sink: place,
    source: place,
    checker: trap,
    message: trap,
    function: trap,
    origin: { name: trap },
  });
  diagnostic.path[0].macro = { name: trap, expansion: trap };
  const gaps = [{ kind: 'unparsed', file: trap, line: 1, column: 1, name: trap, reason: trap }];
  const site = siteOf(root, [diagnostic], { ...COVERAGE, missingHeaders: [trap], unmodelledFunctions: [trap], gaps });
  t.true(site.get('finding-1.html').includes('&lt;/script&gt;'));
  for (const [name, content] of site) {
    if (name.endsWith('.html')) t.false(content.includes('<img') || content.includes('\x1b'), name);
  }
});

test('a finding whose files are gone still shows its steps', (t) => {
  const page = siteOf('/nowhere', [flow('/nowhere')]).get('finding-1.html');
  t.is(page.match(/id="step-\d"/g).length, 3);
  t.notRegex(page, /source-\d/);
});
