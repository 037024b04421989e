/** Every link into and within the manual leads somewhere, on the site and in the repository. */

import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { expect, test, vi } from 'vitest';
import { markdown } from '../../scripts/manual/markdown.js';
import { addressOf, chapters, CONTENTS, MANUAL } from '../../scripts/manual/pages.js';
import { MANUAL_SECTIONS } from '../../web/app/shell/manual-sections.ts';
import { MANUAL_PAGES, PAGES } from './pages.js';

function htmlOf(file) {
  const text = readFileSync(file, 'utf8');
  return file.endsWith('.md') ? markdown.render(text) : text;
}

const linksIn = (file) =>
  [...htmlOf(file).matchAll(/<\w[^>]*? (?:href|src)="(?!https:)(.*?)"/g)].map(([, link]) => link);

function isDead(link, from) {
  const url = new URL(link, pathToFileURL(from));
  const file = fileURLToPath(url);
  // An address from the root would break under a sub-path.
  if (link.startsWith('/') || !existsSync(file)) return true;
  return url.hash !== '' && !htmlOf(file).includes(` id="${decodeURI(url.hash.slice(1))}"`);
}

const BUILT = MANUAL_PAGES.map((page) => `${MANUAL}/${addressOf(page)}`);

test.each([...PAGES, ...BUILT])('%s has no dead link', (page) => {
  const links = linksIn(page);
  expect(links).not.toEqual([]);
  expect(links.filter((link) => isDead(link, page))).toEqual([]);
});

test('the contents list each page once', () => {
  const listed = chapters().flatMap(({ pages }) => pages.map(({ address }) => address));
  const others = MANUAL_PAGES.filter((page) => page !== CONTENTS).map(addressOf);
  expect(listed.sort()).toEqual(others.sort());
});

test("the page's links lead to sections that exist", () => {
  const links = Object.values(MANUAL_SECTIONS);
  expect(links.filter((link) => isDead(link, `${MANUAL}/index.html`))).toEqual([]);
});

test('each panel and each group of inputs has its section', async () => {
  vi.stubGlobal('addEventListener', () => {});
  const { PANELS } = await import('../../web/app/shell/panels.ts');
  const { INPUT_GROUPS } = await import('../../web/app/shell/groups.ts');
  const ids = [...PANELS, ...INPUT_GROUPS].map(({ id }) => id);
  expect(Object.keys(MANUAL_SECTIONS).sort()).toEqual(ids.sort());
});
