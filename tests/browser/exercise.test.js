// An exercise, from the author's dialog to the link that a student hands in.

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { decodeLink, encodeLink } from '../../web/lib/link.ts';
import { button, field, panel, tableIn, words } from './support/calculator.js';
import { figure, reads } from './support/plant.js';
import { inEachBrowser, publish } from './support/reader.js';
import { accessibilityFaults, useSite } from './support/site.js';

const visit = useSite();
const HANDED_IN = JSON.parse(
  readFileSync(new URL('../data/embeds/version-1-handed-in.json', import.meta.url), 'utf8'),
);
const { embed } = HANDED_IN.content.view;
const rowOf = (rows, name) => rows.find(([first]) => first === name)?.slice(1);

test.each(['frame', 'element'])('an exercise works as the %s comes', async (form) => {
  const author = await visit();
  await button(author, 'Embed').click();
  await author.getByLabel('Exercise mode').check();
  await author.getByLabel('Task').fill(embed.task);
  await author.getByLabel('Slider: Repair cost').check();
  await author.getByLabel('Embed as').selectOption(form);
  const snippet = await author.getByLabel('The snippet', { exact: true }).inputValue();

  const address = await visit.otherOrigin({ files: { 'index.html': snippet }, headers: {} });
  const host = await visit({ address, wait: (page) => page.waitForLoadState() });
  const page = form === 'frame' ? host.frameLocator('iframe') : host;
  // The article's Table 4, with a PM in every month.
  await page.getByText('Your plan costs 81,950. It keeps every rule.').waitFor();
  expect(await page.locator('.task-text').innerText()).toBe(embed.task);
  expect(await page.locator('.notice, .alert, .stretches').count()).toBe(0);
  for (const path of ['/machine/lifetime/shape', '/products/0/setup_cost', '/machine/pm_cost']) {
    expect(await field(page, path).isEditable(), path).toBe(false);
  }
  // Eight months at the age of 0 bring 2 failures.
  await page.getByRole('slider', { name: 'Repair cost' }).fill('2000');
  await page.getByText('Your plan costs 83,950').waitFor();

  await button(page, 'PM in month 2').click();
  await field(page, '/products/0/production/2').fill('20');
  const rows = () => tableIn(page.locator('[data-grid="own-lots"]'));
  // 50 × (1 - 0.09 × 0.75)
  await expect.poll(async () => rowOf(await rows(), 'Capacity')[1]).toBe('46.63');
  await expect.poll(async () => rowOf(await rows(), 'Stock of A')[2]).toBe('-2');
  expect(await page.locator('.derived.alert').allInnerTexts()).toEqual(['47']);

  const verdict = page.locator('.own-verdict .sentence');
  await button(page, 'Check my plan').scrollIntoViewIfNeeded();
  const top = () => verdict.evaluate((node) => node.offsetTop);
  const before = await top();
  await button(page, 'Check my plan').click();
  await reads(verdict).toContain('than the optimum');
  expect(await page.locator('[data-panel]').count()).toBe(1);
  await button(page, 'Show the optimum').click();
  await panel(page, 'pm-table').waitFor();
  expect(await top()).toBe(before);
});

test('an exercise shows the optimum, whichever policy its author had on show', async () => {
  const author = await visit();
  await author.getByRole('radio', { name: /Fixed interval/ }).check();
  await figure(author).toBe('66,650');
  await button(author, 'Embed').click();
  await author.getByLabel('Exercise mode').check();
  await button(author, 'Check my plan').waitFor();
  const snippet = await author.getByLabel('The snippet', { exact: true }).inputValue();
  const { options, plan } = decodeLink(/#v1-\w+/.exec(snippet)[0]);
  expect([options?.policy, plan.pm]).toEqual([undefined, [1, 0, 0, 1, 0, 0, 0, 0]]);

  const { link } = JSON.parse(
    readFileSync('tests/data/embeds/version-1-exercise-of-a-policy.json'),
  );
  for (const page of [author.locator('.preview'), await visit({ address: new URL(link).hash })]) {
    await button(page, 'Show the optimum').click();
    await figure(page).toBe('65,690');
  }
});

test('a plan that was handed in opens, and prints blank and with its key', async () => {
  const page = await visit({ address: new URL(HANDED_IN.link).hash, colorScheme: 'dark' });
  await page.getByText('Your plan costs 66,650. It keeps every rule.').waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.evaluate(() => (window.print = () => dispatchEvent(new Event('beforeprint'))));
  async function printed(name) {
    await button(page, name).click();
    await page.locator('.worksheet').waitFor({ state: 'attached' });
    await page.emulateMedia({ media: 'print' });
    const sheet = { text: await words(page.locator('.calculator')), rows: await tableIn(page) };
    await page.emulateMedia({ media: 'screen' });
    await page.evaluate(() => dispatchEvent(new Event('afterprint')));
    return sheet;
  }

  const blank = await printed('Print the worksheet');
  expect(blank.text).toContain('Is <b>1 & 4</b> "best"?');
  expect(blank.text).not.toMatch(/65,690|66,650/);
  expect(blank.rows).toContainEqual(['PM cost', '4,000', 'per PM']);
  expect(rowOf(blank.rows, 'Capacity')).toEqual(Array(8).fill(''));

  await button(page, 'Show the optimum').click();
  const key = await printed('Print the answer key');
  expect(key.text).toContain('PM in months 1 and 4, and costs 65,690. It is proved best.');
  expect(rowOf(key.rows, 'Age')).toEqual(['0', '1', '2', '0', '1', '2', '3', '4']);
});

inEachBrowser((reader) => {
  const focused = () =>
    reader.run(() => {
      const node = document.querySelector('lotmaint-page').shadowRoot.activeElement;
      return node?.getAttribute('aria-label') ?? (node?.id || node?.textContent.trim());
    });

  async function tabTo(name) {
    for (let stops = 0; stops < 40 && (await focused()) !== name; stops += 1) {
      await reader.press('Tab');
    }
    expect(await focused()).toBe(name);
  }

  test('an exercise is done in a sandboxed frame, by keyboard alone', async () => {
    const { instance } = HANDED_IN.content;
    const link = encodeLink({ instance, view: { embed } });
    await reader.openFrame(`${await publish()}embed.html#${link}`);
    await reader.sees('.own-verdict', 'It keeps every rule');
    await tabTo('Go to your plan');
    await reader.press('Enter');
    await expect.poll(focused).toBe('own-pm');

    // The article's Table 5: PMs in months 1, 4 and 7.
    await reader.press('Tab');
    for (const month of [2, 3, 4, 5, 6, 7, 8]) {
      await reader.press('ArrowRight', ...(month % 3 === 1 ? [] : ['Enter']));
    }
    const { lots } = HANDED_IN.content.view.own_plan;
    for (const lot of lots.flat()) {
      await reader.press('Tab');
      await reader.type(String(lot));
    }
    await tabTo('Check my plan');
    await reader.press('Enter');
    await reader.sees('.own-verdict', '960');
    await tabTo('Show the optimum');
    await reader.press('Enter');
    await reader.seesTotal(65690);

    await tabTo('Hand in');
    await reader.press('Enter');
    await reader.sees('dialog', 'opens the exercise with your plan');
    const [handedIn] = await reader.texts('dialog textarea');
    expect(decodeLink(handedIn)).toEqual(HANDED_IN.content);
  });
});
