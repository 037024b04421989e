// What the page claims of a plan. Costs are those of the article's Table 4.

import { expect, test } from 'vitest';
import { encodeLink } from '../../web/lib/link.ts';
import { cyclicalPlan } from '../lib/article.js';
import {
  button,
  example,
  field,
  openView,
  panel,
  tableIn,
  unfold,
  words,
} from './support/calculator.js';
import { accessibilityFaults, useSite } from './support/site.js';

const visit = useSite();
const article = example('article');
const open = (content) => visit({ address: `#${encodeLink({ instance: article, ...content })}` });
const reads = (locator) => expect.poll(() => words(locator), { timeout: 60_000 });
const planned = async (page) =>
  (await tableIn(panel(page, 'risk').locator('lotmaint-table').first()))
    .slice(1)
    .map((row) => row.slice(0, 2).join(' '));

test('"more than the optimum" is a share of the optimum', async () => {
  const page = await visit();
  await unfold(page, 'PM rules');
  await field(page, '/machine/pm_required').fill('1-8');
  await reads(page.locator('.figure')).toBe('81,950');
  await unfold(page, 'Try your own plan');
  await button(page, 'Copy the plan on show').click();
  await field(page, '/machine/pm_required').fill('');
  await reads(panel(page, 'own-plan')).toContain('16,260 (24.8%) more than the optimum');
});

test('within a loose gap, no card, what-if or sweep states a saving', async () => {
  const view = { study: { kind: 'sweep', input: 'pm_cost', values: [4000] } };
  const page = await open({ options: { gap: 0.2 }, view });
  await reads(panel(page, 'summary')).toContain('no difference is shown yet');
  expect(await words(panel(page, 'summary'))).not.toContain('That saves');
  await reads(page.locator('.readout')).toMatch(/Fixed interval [\d,]+ no difference shown yet/);
  await expect.poll(() => words(page.locator('.study .sentence'))).toContain('the best found');
  await expect.poll(() => words(page.locator('.study-status'))).toContain('not proved best');
  await openView(page, 'Plan');
  await reads(page.locator('[data-policy="cyclical"]')).toContain('no difference shown yet');
  await page.locator('.stop[data-period="7"]').click();
  await reads(page.locator('.what-if')).toMatch(/No difference is shown yet.* at most /);
});

test('a sweep gives the ends of a stretch as approximate', async () => {
  const page = await open({ view: { study: { kind: 'sweep', input: 'pm_cost' } } });
  await reads(page.locator('.study .sentence')).toMatch(/from about [\d,]+ to about 8,000/);
});

test("risk is about a link's plan, and then about the solver's", async () => {
  const page = await open({ plan: cyclicalPlan, view: { study: { kind: 'simulate', runs: 200 } } });
  await reads(page.locator('.study .sentence')).toMatch(/^The link's plan .* planned 66,650/);
  expect((await planned(page)).slice(0, 2)).toEqual([
    "The link's plan 66,650",
    'Integrated 65,690',
  ]);
  // The link's plan is measured as it is, and not as a search that may yet improve.
  await openView(page, 'Compare');
  await reads(page.locator('[data-policy="sequential"]')).toContain('+1,140');
  await openView(page, 'Explore');
  await button(page, 'Show the cheaper plan').click();
  await reads(page.locator('.study .sentence')).toMatch(/^Integrated .* planned 65,690/);
  expect(await planned(page)).toHaveLength(4);
});

test("risk is about the user's own plan while that is open", async () => {
  const page = await open({ options: { policy: 'sequential' } });
  await unfold(page, 'Try your own plan');
  await button(page, 'Copy the plan on show').click();
  await page.getByRole('radio', { name: 'Fixed interval' }).check();
  await unfold(page, 'Risk');
  await reads(page.locator('.study .sentence')).toMatch(/^Your plan .* planned 67,790/);
  await openView(page, 'Compare');
  await page.locator('#own-pm').fill('1, 9');
  await openView(page, 'Explore');
  await reads(page.locator('.study .notice.error')).toContain('Fix your plan');
  await page.locator('#study-subject').selectOption('shown');
  await reads(page.locator('.study .sentence')).toMatch(/^Fixed interval .* planned 66,650/);
});

test('unmet demand is in the first lines, and one click forbids it', async () => {
  // Making a unit costs 90, and owing it at the end only 1.
  const products = [
    { demand: [30], holding_cost: 1, setup_cost: 0, unit_cost: 90, backorder_cost: 1 },
  ];
  const page = await open({ instance: { machine: article.machine, products } });
  expect(await words(page.locator('.answer .sentence'))).toContain('30 units of demand unmet');
  expect(await accessibilityFaults(page)).toEqual([]);
  await button(page, 'Forbid unmet demand').click();
  // One PM, a quarter of a failure, and 30 units.
  await reads(page.locator('.figure')).toBe('6,950');
  expect(await words(panel(page, 'summary'))).not.toContain('unmet');
});

test("the symbols are the article's", async () => {
  const page = await visit();
  const symbols = ['CPR', 'TPR', 'CMR', 'TMR', 'Set', 'Λ'];
  expect(await page.locator('var').allTextContents()).toEqual(expect.arrayContaining(symbols));
  await unfold(page, 'How it works');
  await reads(panel(page, 'about')).toContain('The horizon H');
  const inFormulas = await page.locator('mi').allTextContents();
  expect(inFormulas).toEqual(expect.arrayContaining(symbols));
  expect(inFormulas).not.toContain('H');
});
