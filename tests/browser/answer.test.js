// Expected costs are the article's (its Tables 4 and 6), or follow from them by hand.

import { expect, test } from 'vitest';
import {
  button,
  field,
  openView,
  panel,
  saved,
  solved,
  tableIn,
  total,
  unfold,
  words,
} from './support/calculator.js';
import { useSite } from './support/site.js';

const visit = useSite();
const column = (rows, index) => rows.slice(1).map((row) => row[index]);

test("opens on the article's example, solved", async () => {
  const page = await visit();
  expect(await total(page)).toBe('65,690');
  const summary = await words(panel(page, 'summary'));
  expect(summary).toContain('Proved best');
  expect(summary).toContain('in months 1 and 4');
  expect(summary).toContain('960 (1.4%) against the best fixed interval');
  expect(summary).toContain('2,100 (3.1%) against planning maintenance first');
  expect(await page.locator('.policy-total').allTextContents()).toEqual([
    '65,690',
    '66,650',
    '67,790',
    '68,450',
  ]);

  // Λ(x) = (x / 2)^2, so a period that starts at age a has (2a + 1) / 4 failures.
  const maintenance = await tableIn(panel(page, 'pm-table'));
  expect(column(maintenance, 1)).toEqual(['PM', '', '', 'PM', '', '', '', '', '2']);
  expect(column(maintenance, 3)).toEqual([
    '0.25',
    '0.75',
    '1.25',
    '0.25',
    '0.75',
    '1.25',
    '1.75',
    '2.25',
    '8.50',
  ]);
  const production = await tableIn(panel(page, 'production-table'));
  expect(production[1]).toEqual([
    'A Demand',
    '22',
    '22',
    '22',
    '22',
    '23',
    '22',
    '20',
    '20',
    '173',
  ]);
  expect(production.at(-1).at(-1)).toBe('355');
  await openView(page, 'Compare');
  expect(column(await tableIn(panel(page, 'costs')), 1)).toEqual([
    '8,000',
    '8,500',
    '16,500',
    '16,000',
    '31,950',
    '40',
    '1,200',
    '49,190',
    '65,690',
  ]);
  // A Weibull mean is scale * Gamma(1 + 1 / shape), here the root of pi.
  expect(await words(page.locator('.mean-life'))).toBe('1.77 months');
});

test('choosing a policy shows its plan', async () => {
  const page = await visit();
  await page.getByRole('radio', { name: 'Fixed interval' }).check();
  expect(await total(page)).toBe('66,650');
  expect(await words(panel(page, 'summary'))).toContain('in months 1, 4 and 7');
  await page.keyboard.press('ArrowRight');
  expect(await total(page)).toBe('67,790');
});

test('a what-if is priced against the optimum, and can be cleared', async () => {
  const page = await visit();
  await button(page, 'Month 7: no PM').click();
  // Table 4's plan with PMs in 1, 4 and 7 keeps this rule, so the cost is at most its 66,650.
  await expect
    .poll(() => words(page.locator('.what-if')))
    .toMatch(/cost 960 \(1.5%\) more than the optimum without them, 65,690/);
  expect(await button(page, 'Month 7: PM required').getAttribute('aria-pressed')).toBe('true');
  await button(page, 'Clear what-ifs').click();
  await expect.poll(() => total(page)).toBe('65,690');

  await button(page, 'Month 4: PM').click();
  await solved(page);
  expect(await field(page, '/machine/pm_forbidden').inputValue()).toBe('4');
  expect((await tableIn(panel(page, 'pm-table')))[4][1]).toBe('');
});

test("shows the article's Table 4", async () => {
  const page = await visit();
  await unfold(page, 'Every fixed interval');
  await expect
    .poll(async () => column(await tableIn(panel(page, 'intervals')), 4))
    .toEqual(['81,950', '68,230', '66,650', '67,790', '72,850', '79,520', '85,290', '86,150']);
});

test("prices the user's own plan, and names the rules that it breaks", async () => {
  const page = await visit();
  const verdict = () => words(panel(page, 'own-plan'));
  await unfold(page, 'Try your own plan');
  // It starts from the first row of the article's Table 4.
  await expect.poll(verdict).toMatch(/costs 81,950, .* It keeps every rule/);
  await page.locator('#own-pm').fill('1');
  await expect.poll(verdict).toContain('But it cannot be carried out');

  // The article's Table 5.
  await page.locator('#own-pm').fill('1, 4, 7');
  const lots = [
    [22, 21, 23, 22, 22, 23, 20, 20],
    [25, 25, 21, 25, 24, 21, 21, 20],
  ];
  for (const [p, row] of lots.entries()) {
    for (const [t, lot] of row.entries())
      await field(page, `/products/${p}/production/${t}`).fill(`${lot}`);
  }
  await expect
    .poll(verdict)
    .toContain('costs 66,650, which is 960 (1.5%) more than the optimum. It keeps every rule.');

  await page.locator('#own-pm').fill('1, 9');
  await expect.poll(verdict).toContain('"9" is no period from 1 to 8');
  await button(page, 'Copy the plan on show').click();
  await expect.poll(verdict).toContain('costs 65,690, which is the same as the optimum');
});

test('an infeasible instance says why, beside the answer', async () => {
  const page = await visit();
  await field(page, '/products/0/backorder_cost').fill('');
  await field(page, '/products/0/demand/0').fill('410');
  await expect.poll(() => total(page)).toBe('No plan is possible');
  expect(await words(panel(page, 'summary'))).toMatch(/410 .* at most 47/);
  expect(await panel(page, 'pm-table').count()).toBe(0);
});

test('a warning stands beside the answer', async () => {
  const page = await visit();
  await page.getByLabel('Lifetime').selectOption('exponential');
  await panel(page, 'summary').locator('.notice.warning').first().waitFor();
  expect(await words(panel(page, 'summary'))).toContain('in month 1.');
});

test('a chart saves as an SVG file that stands alone', async () => {
  const page = await visit();
  const { name, bytes } = await saved(
    page,
    panel(page, 'capacity').getByRole('button', { name: 'Save as SVG' }),
  );
  expect(name).toBe('capacity-demand-and-production.svg');
  const svg = bytes.toString();
  expect(svg).toMatch(/^<svg xmlns="http:\/\/www.w3.org\/2000\/svg"/);
  expect(svg).toContain('Capacity, fixed interval');
  expect(svg.match(/<circle/g)).toHaveLength(16);
  expect(svg).not.toContain('var(');
});

test("writes numbers in the reader's locale", async () => {
  const page = await visit({ locale: 'de-DE' });
  expect(await total(page)).toBe('65.690');
  expect(await field(page, '/machine/pm_time').inputValue()).toBe('0,02');
});
