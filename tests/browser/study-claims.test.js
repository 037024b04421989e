/** A study shows only what it has found, and only for the inputs on show. */

import { expect, test } from 'vitest';
import { button, example, field, openView, panel, tableIn, unfold } from './support/calculator.js';
import { linkTo, reads } from './support/plant.js';
import { useSite } from './support/site.js';

const visit = useSite();
const article = example('article');

const done = (page) => page.locator('[data-study="done"]').waitFor();
const visitStudy = (study, { instance = article, wait = done } = {}) =>
  visit({ ...linkTo(instance, { view: { study } }), wait });

test('a study that runs on new inputs neither shows nor saves its last results', async () => {
  const page = await visitStudy({ kind: 'simulate', runs: 1000 });
  await reads(page.locator('.study .sentence')).toContain('the planned 65,690');
  const files = [];
  page.on('download', (file) => files.push(file.suggestedFilename()));
  // Each button is pressed at the moment when the results turn old.
  await page.locator('.study').evaluate((study) => {
    const press = () => {
      if (study.dataset.study === 'done') return;
      for (const one of study.querySelectorAll('[aria-label^="Save as"]')) one.click();
    };
    new MutationObserver(press).observe(study, { attributeFilter: ['data-study'] });
  });
  await field(page, '/study/runs').fill('1000000');
  await field(page, '/machine/pm_cost').fill('0');
  await page.locator('.study progress').waitFor();
  expect(await page.locator('.study :is(.sentence, table, .study-files)').count()).toBe(0);
  await done(page);
  // Table 4's PM in every period costs 81,950, of which 8 PMs take 32,000.
  await reads(page.locator('.study .sentence')).toContain('the planned 49,950');
  expect(files).toEqual([]);
});

test('a stopped sweep speaks only of the range that it has covered', async () => {
  const study = { kind: 'sweep', input: 'pm_cost', from: 4000, to: 8000, points: 2500 };
  const wait = (page) => page.locator('progress:not([value="0"])').waitFor();
  const page = await visitStudy({ ...study, method: 'glpk' }, { wait });
  await button(page, 'Stop the study').click();
  await reads(page.locator('.study .sentence')).toMatch(
    /^It was stopped, and tells only of 4,000 to [4-7],[\d.]+\. There the best PM plan does not change\.$/,
  );
});

test('risk takes an own plan that is still as it opened', async () => {
  const page = await visit();
  await unfold(page, 'Try your own plan');
  await reads(panel(page, 'own-plan')).toContain('Your plan costs 81,950');
  await unfold(page, 'Risk');
  await reads(page.locator('.study .sentence')).toMatch(/^Your plan costs .* the planned 81,950/);
  await page.locator('#study-subject').selectOption('shown');
  await reads(page.locator('.study .sentence')).toContain('the planned 65,690');
});

test('lateness that is forbidden does not make a plan cheap', async () => {
  const products = article.products.map(({ backorder_cost, ...product }) => product);
  const machine = { ...article.machine, repair_time: 0.2, rate: 70 };
  const instance = { ...article, machine, products };
  const page = await visitStudy({ kind: 'simulate', runs: 2000 }, { instance });
  const [, ...rows] = await tableIn(page.locator('.study-part').first());
  const excess = rows.map((row) => Number(row[4].replaceAll(',', '')));
  expect(Math.min(...excess)).toBeGreaterThan(0);
  // The unit's 90, 8 months of holding at 40, and 8 setups of 1,000 over the demand.
  const due = products[0].demand.reduce((sum, demand) => sum + demand);
  const cost = (90 + 8 * 40 + 8000 / due).toFixed(1);
  await reads(page.locator('.study .notice')).toContain(`charged ${cost} for "A"`);
});

test("the core's messages write numbers as the page does", async () => {
  const products = article.products.map((product) => ({ ...product, unit_cost: -1234.5 }));
  const wait = (page) => page.locator('[aria-invalid]').first().waitFor();
  const page = await visit({ ...linkTo({ ...article, products }), locale: 'de-DE', wait });
  await reads(page.locator('.fault').first()).toContain('-1.234,5');
  await button(page, 'Examples').click();
  await page.getByRole('button', { name: /article/i }).click();
  await openView(page, 'Compare');
  await unfold(page, 'Try your own plan');
  await field(page, '/pm').fill('1');
  // In the second month: 50 × (1 - 0.09 × 0.75).
  await reads(page.getByRole('group', { name: 'Broken rules' })).toMatch(/machine has 46,625\./);
});
