// dist/lotmaint.html, and what a published site must offer.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { preview } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { button, field, panel, saved, total, unfold, words } from './support/calculator.js';
import { downloadedPage } from './support/documents.js';
import { SITE } from './support/server.js';
import { copiedLink, lotsOf, lotsShown, ONE_FILE, storedLink } from './support/sharing.js';
import { useSite } from './support/site.js';

const visit = useSite();
const named = storedLink('v1-cyclical-names.json');

test('it is under 2 MB, and works from a file, offline, with no other request', async () => {
  expect(readFileSync(new URL(ONE_FILE)).length).toBeLessThan(2e6);
  const requests = [];
  const prepare = (page) => page.on('request', (request) => requests.push(request.url()));
  const page = await visit({ address: ONE_FILE + named.hash, offline: true, prepare });
  expect(await lotsShown(page)).toEqual(lotsOf(named.content.plan));
  await panel(page, 'capacity').getByRole('img').waitFor();
  // Parts that the site loads only when they are used.
  await unfold(page, 'Risk');
  await page.getByText('One run in twenty').waitFor();
  await button(page, 'Save').click();
  const workbook = await saved(page, page.getByRole('button', { name: /workbook/i }));
  expect(workbook.bytes.toString('latin1', 0, 2)).toBe('PK');
  await page.keyboard.press('Escape');
  expect(requests.filter((url) => !/^(blob|data):/.test(url))).toEqual([ONE_FILE]);

  await unfold(page, 'Licence');
  await unfold(page, 'Third-party notices');
  expect(await words(page.locator('footer'))).toMatch(/GNU GENERAL PUBLIC LICENSE.*GLPK 5\.0/);
  await copiedLink(page);
  await page.getByText('points to a file on this computer').waitFor();
});

test('a downloaded page holds the instance, its names as text, and can save itself again', async () => {
  const address = await downloadedPage(await visit({ address: named.hash }));
  const first = await visit({ address, offline: true });
  expect(await words(panel(first, 'summary'))).toContain('</script>');
  expect(await lotsShown(first)).toEqual(lotsOf(named.content.plan));

  await field(first, '/products/0/unit_cost').fill('100');
  await expect.poll(() => total(first)).toBe('€68,380');
  const second = await visit({ address: await downloadedPage(first), offline: true });
  expect(await total(second)).toBe('€68,380');
  await unfold(second, 'How it works');
  const source = second.getByRole('link', { name: 'Source code' });
  expect(await source.getAttribute('href')).toBe(`${visit.home()}lotmaint-source.tar.gz`);
  expect(await copiedLink(second)).toContain(`${visit.home()}#v1-`);
});

test("the site's folder opens from a file too", async () => {
  const address = pathToFileURL(join(SITE, 'index.html')).href + named.hash;
  expect(await total(await visit({ address }))).toBe('€66,650');
});

test("npm start's server sends the source archive as it is", async () => {
  const server = await preview({
    configFile: join(SITE, '../../vite.site.config.ts'),
    preview: { host: '127.0.0.1', port: 0 },
    logLevel: 'silent',
  });
  onTestFinished(() => server.close());
  const response = await fetch(`${server.resolvedUrls.local[0]}lotmaint-source.tar.gz`);
  const archive = readFileSync(join(SITE, 'lotmaint-source.tar.gz'));
  expect(archive.equals(Buffer.from(await response.arrayBuffer()))).toBe(true);
});
