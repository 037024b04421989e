// The manual on the site, under a sub-path and its own CSP, and the ways into it from the page.

import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { encodeLink } from '../../web/lib/link.ts';
import { button, example, field, panel, solved, total, words } from './support/calculator.js';
import { inEachBrowser, publish } from './support/reader.js';
import { accessibilityFaults, useSite } from './support/site.js';

const visit = useSite({ headers: {} });
const read = (address, settings) =>
  visit({ address: `manual/${address}`, wait: (page) => page.waitForLoadState(), ...settings });

async function opened(page, act) {
  const [tab] = await Promise.all([page.context().waitForEvent('page'), act()]);
  await tab.waitForLoadState();
  return tab;
}
const target = (tab) => words(tab.locator(':target'));

test('a panel leads to its section by pointer and by F1, and the toolbar to the contents', async () => {
  const page = await visit();
  const link = panel(page, 'policies').getByRole('link', { name: 'Manual' });
  const opacity = () => link.evaluate((element) => getComputedStyle(element).opacity);
  await expect.poll(() => opacity()).toBe('0');
  await panel(page, 'policies').hover();
  await expect.poll(() => opacity()).toBe('1');
  expect(await target(await opened(page, () => link.click()))).toBe('Policies');

  const byKey = await opened(page, () => field(page, '/machine/lifetime/shape').press('F1'));
  expect(await target(byKey)).toBe('Lifetimes');
  const contents = await opened(page, () => button(page, 'Manual').click());
  expect(await words(contents.locator('h1'))).toBe('The lotmaint manual');
});

test('an embed, and a one-file page that knows no site, have no link to a manual', async () => {
  const embed = encodeLink({ instance: example('article'), view: { embed: {} } });
  for (const address of [`embed.html#${embed}`, 'lotmaint.html']) {
    const page = await visit({ address });
    expect(await page.locator('.to-manual').or(button(page, 'Manual')).count()).toBe(0);
  }
});

test('the search finds a section by keyboard, in spite of a slip', async () => {
  const page = await read('index.html');
  const box = page.getByRole('searchbox');
  await box.fill('<zzzzzz>');
  await page.getByText('No section has these words.').waitFor();
  await box.fill('exit staus');
  await page.getByRole('link', { name: 'The command › Exit status' }).waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
  await page.waitForURL(`${visit.home()}manual/command.html#exit-status`);
});

test.each(readdirSync('docs/course'))('the calculator of %s runs as it is set', async (file) => {
  const page = await read(`course/${file.replace('.md', '.html')}`);
  const calculator = page.locator('lotmaint-calculator');
  const setting = async (name) => (await calculator.getAttribute(name))?.split(' ');
  if (await setting('exercise')) await button(calculator, 'Show the optimum').click();
  await solved(calculator);
  expect(await page.locator('article').textContent()).toContain(await total(calculator));
  await expect
    .poll(() => calculator.getByRole('slider').count())
    .toBe((await setting('sliders'))?.length ?? 0);
});

test('on a dark phone the contents open from a button, and nothing is wider than the screen', async () => {
  const viewport = { width: 360, height: 740 };
  const page = await read('index.html', { viewport, colorScheme: 'dark' });
  await button(page, 'Contents').click();
  await page.locator('#contents').getByRole('link', { name: 'Command' }).click();
  await page.waitForURL(/command\.html$/);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);
  expect(await accessibilityFaults(page)).toEqual([]);
});

inEachBrowser((reader) => {
  test('a lesson solves beside its contents, and the search answers', async () => {
    await reader.open(`${await publish()}manual/course/lots.html`);
    await reader.seesTotal(6000);
    await reader.sees('#contents a', 'Wear alone');
    await reader.fill('[type="search"]', 'economic order');
    await reader.sees('#found a', 'Lots alone');
  });
});
