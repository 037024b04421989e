// A browser that cannot run the calculator says so. Chromium stands in, with features taken away.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Linter } from 'eslint';
import { expect, test } from 'vitest';
import { words } from './support/calculator.js';
import { SITE } from './support/server.js';
import { ONE_FILE } from './support/sharing.js';
import { useSite } from './support/site.js';

const visit = useSite();

const REFUSAL =
  /It lacks JavaScript 2023, popovers\. Use Chrome or Edge 123, Firefox 125, Safari 17\.5/;

const age = (page) =>
  page.addInitScript(() => {
    delete Array.prototype.toSorted;
    delete HTMLElement.prototype.showPopover;
  });

/** Keeps the errors that a refusal throws from failing the test. */
const quiet = (page) => page.context().removeAllListeners('weberror');

async function alertAt(address, prepare) {
  const page = await visit({ address, prepare, wait: (opened) => opened.waitForLoadState() });
  const text = await words(page.getByRole('alert'));
  expect(await page.locator('.calculator').count()).toBe(0);
  return text;
}

const inOldBrowser = (page) => Promise.all([quiet(page), age(page)]);

const withMainScript = (answer) => (page) =>
  Promise.all([quiet(page), page.route(/(assets\/.*|lotmaint)\.js$/, answer)]);
const unparsable = (route) => route.fulfill({ contentType: 'text/javascript', body: 'a ?.? b' });

test.each([
  ['boot.js', 5],
  ['lotmaint.js', 2017],
])('%s parses as ECMAScript %i', (name, ecmaVersion) => {
  const languageOptions = { ecmaVersion, sourceType: 'script' };
  const code = readFileSync(join(SITE, name), 'utf8');
  expect(new Linter().verify(code, { languageOptions }, { allowInlineConfig: false })).toEqual([]);
});

test.each([
  ['the site', 'index.html'],
  ["a frame's page", 'embed.html'],
  ['the one-file page', ONE_FILE],
])('%s names what the browser lacks, and the versions that will do', async (_, address) => {
  expect(await alertAt(address, inOldBrowser)).toMatch(REFUSAL);
});

test('an element names them too', async () => {
  const html = `<script src="${visit.home()}lotmaint.js"></script><lotmaint-calculator></lotmaint-calculator>`;
  const course = await visit.otherOrigin({ files: { 'index.html': html }, headers: {} });
  expect(await alertAt(course, inOldBrowser)).toMatch(REFUSAL);
});

test.each(['index.html', 'embed.html'])(
  '%s names them where its main script cannot be parsed',
  async (address) => {
    const prepare = (page) => Promise.all([age(page), withMainScript(unparsable)(page)]);
    expect(await alertAt(address, prepare)).toMatch(REFUSAL);
  },
);

test.each([
  ['index.html', 'is cut short', unparsable],
  ['embed.html', 'does not arrive', (route) => route.abort()],
])('%s says so if its script %s', async (address, _, answer) => {
  expect(await alertAt(address, withMainScript(answer))).toContain('did not start');
});
