/** Services and components on the page. */

import { expect, test } from 'vitest';
import { twoLines } from '../lib/plants.js';
import {
  button,
  example,
  field,
  panel,
  saved,
  solved,
  tableIn,
  unfold,
} from './support/calculator.js';
import { figure, linkTo, reads, savedInstance } from './support/plant.js';
import { useSite } from './support/site.js';

const visit = useSite();
const article = example('article');

test('a service gets its fields, its mark, its cost and the sawtooth, and goes again', async () => {
  const page = await visit();
  await button(page, 'Add a service').click();
  await field(page, '/machine/services/0/name').fill('Oil');
  await field(page, '/machine/services/0/age_kept').fill('1');
  await reads(page.locator('.trouble')).toMatch(/Age kept, Oil:/);
  await field(page, '/machine/services/0/age_kept').fill('0.5');
  // Free and instant, it is worth doing in every period.
  await field(page, '/machine/services/0/cost').fill('0');
  await field(page, '/machine/services/0/time').fill('0');
  await reads(page.locator('.answer')).toMatch(
    /in month 1, and a service in months 2, 3, 4, 5, 6, 7 and 8\./,
  );
  await reads(page.locator('.stops')).toMatch(/PM.*S1/);
  const rows = await tableIn(panel(page, 'pm-table'));
  expect(rows.slice(1, 4).map((row) => row.slice(1, 3))).toEqual([
    ['PM', '0.00'],
    ['Oil', '0.50'],
    ['Oil', '0.75'],
  ]);
  // The last period starts at 1 - 1/128, and lasts 1.
  const { bytes } = await saved(page, button(page, 'Save as SVG: Age of each unit'));
  expect(bytes.toString()).toContain('up to 1.99 months');

  await button(page, 'Month 2: S1 Oil').click();
  await reads(page.locator('.what-if')).toMatch(/Your what-ifs cost .* more/);
  await button(page, 'Clear what-ifs').click();
  await button(page, 'Remove Oil').click();
  expect(await savedInstance(page)).toEqual(article);
});

test('splitting changes no cost, and the diagram follows the stages', async () => {
  const page = await visit();
  await button(page, 'Split into components').click();
  await panel(page, 'states').waitFor();
  await solved(page);
  await figure(page).toBe('65,690');

  await page.getByRole('button', { name: 'Add one beside it' }).click();
  await page.getByRole('button', { name: 'Add a stage' }).click();
  const stages = () =>
    page.locator('.diagram > .stage').evaluateAll((all) => all.map((one) => one.children.length));
  expect(await stages()).toEqual([2, 1]);
  const isCut = (names) => names.map((name) => name.scrollWidth > name.clientWidth);
  expect(await page.locator('.block b').evaluateAll(isCut)).toEqual([false, false, false]);
  await field(page, '/machine/components/2/stage').fill('Stage 1');
  await expect.poll(stages).toEqual([3]);

  await button(page, 'Remove Component 3').click();
  await button(page, 'Remove Component 2').click();
  await button(page, 'Back to one piece').click();
  expect(await savedInstance(page)).toEqual(article);
});

test('components fold under their machine, and each has its own wear', async () => {
  const page = await visit(linkTo(twoLines()));
  expect(await page.locator('.lane.part').count()).toBe(3);
  await button(page, 'Components of New line').click();
  expect(await page.locator('.lane.part').count()).toBe(0);

  await page.getByLabel('Wear of').selectOption('New line: Filler');
  // 3 Γ(1.5)
  await reads(page.locator('.mean-life')).toMatch(/^2\.66 /);
  expect(await field(page, '/machines/1/components/2/pm_cost').inputValue()).toBe('1500');
});

test('the states add up to the capacity that is worked out by hand', async () => {
  const page = await visit(linkTo(twoLines()));
  await unfold(page, 'States of a machine');
  await reads(panel(page, 'states')).toMatch(
    /Pump A 0\.97375, Pump B 0\.97375 and Filler 0\.96556.*capacity 23\.629/,
  );
  const rows = await tableIn(panel(page, 'states'));
  expect(rows).toHaveLength(10);
  expect(rows[1].slice(1, 6)).toEqual(['up', 'up', 'up', '25', '0.91553']);
});
