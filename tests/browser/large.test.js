// Long solves and large tables.

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  button,
  chooseExample,
  field,
  largeInstance,
  openFile,
  openView,
  panel,
  showInputs,
  solved,
  total,
  unfold,
  words,
} from './support/calculator.js';
import { linkTo } from './support/plant.js';
import { useSite } from './support/site.js';

const visit = useSite();

/** One MILP of this size is far from proved in the time given, so only the test ends the solve. */
async function startLongSolve(page) {
  const cases = readFileSync(new URL('../data/cases/large.jsonl', import.meta.url), 'utf8');
  await openFile(page, JSON.parse(cases.split('\n')[0]).instance);
  await page.getByText('Opened instance.json').waitFor();
  await showInputs(page);
  await unfold(page, 'Advanced settings');
  await page.getByLabel('Method').selectOption('glpk');
  await field(page, '/time_limit').fill('600');
  await page.getByText(/Solving integrated · best so far/).waitFor();
}

/** With the usual time limit, a slow machine could find the search over before it presses Stop. */
const stopped = (instance) =>
  visit({
    ...linkTo(instance, { options: { time_limit: 600, gap: 0 } }),
    wait: (page) => button(page, 'Stop').click(),
  });

test('a long solve shows the best plan so far, stops, and can search longer', async () => {
  const page = await visit();
  await startLongSolve(page);
  await button(page, 'Stop').click();
  await solved(page);
  expect(await words(panel(page, 'summary'))).toMatch(/Within [\d.]+% of the best/);
  const first = Number((await total(page)).replaceAll(',', ''));

  await page.getByRole('button', { name: 'Search longer' }).click();
  await button(page, 'Stop').click();
  await solved(page);
  expect(Number((await total(page)).replaceAll(',', ''))).toBeLessThanOrEqual(first);
});

test('every policy has a first plan while the chosen one is still searched', async () => {
  const page = await visit();
  await startLongSolve(page);
  await expect
    .poll(() => words(page.locator('[data-policy="production_first"]')))
    .toMatch(/[\d,]{7} within/);
  await page.getByText(/Solving integrated/).waitFor();
});

test('the chosen policy comes first, and an edit drops the old work', async () => {
  const page = await visit();
  await startLongSolve(page);
  await page.getByRole('radio', { name: 'Maintenance first' }).check();
  await expect.poll(() => total(page)).toMatch(/\d/);
  await chooseExample(page, "The article's example");
  await solved(page);
  expect(await total(page)).toBe('65,690');
});

test('the parts of a large plant all follow an edit, and a new product takes the focus', async () => {
  const page = await stopped(largeInstance(60, 100));
  await openView(page, 'Data');
  await field(page, '/products/0/name').fill('Renamed');
  await page.locator('[data-grid="demand"] th', { hasText: 'Renamed' }).waitFor();
  await button(page, 'Add product').click();
  await expect
    .poll(() => page.locator('input:focus').getAttribute('data-path'))
    .toBe('/products/60/name');
});

test('200 products over 100 periods render a window, reach every cell, and print whole', async () => {
  const page = await stopped(largeInstance(200, 100));
  const grid = page.locator('[data-grid="demand"]');
  await showInputs(page);
  await field(page, '/products/2/demand/0').focus();
  expect(await grid.locator('input').count()).toBeLessThan(600);

  for (let step = 0; step < 22; step += 1) {
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('ArrowRight');
  }
  expect(await page.locator('input:focus').getAttribute('data-path')).toBe(
    '/products/24/demand/22',
  );
  await grid.locator('.frame').evaluate((frame) => frame.scrollTo(1e6, 1e6));
  expect(await field(page, '/products/199/demand/99').inputValue()).toBe('48');

  const printedCells = await page.locator('.calculator').evaluate((calculator) => {
    dispatchEvent(new Event('beforeprint'));
    return calculator.querySelectorAll('.printed[aria-label="Demand"] tbody td').length;
  });
  expect(printedCells).toBe(200 * 100);
});
