/** A planner's rules on the page, and next week's plan from this week's. */

import { describe, expect, test } from 'vitest';
import { cyclicalPlan } from '../lib/article.js';
import { twoLines } from '../lib/plants.js';
import {
  button,
  example,
  field,
  openView,
  panel,
  solved,
  tableIn,
  unfold,
} from './support/calculator.js';
import { figure, linkTo, reads, savedInstance } from './support/plant.js';
import { lotsShown } from './support/sharing.js';
import { accessibilityFaults, useSite } from './support/site.js';

const visit = useSite();
const article = example('article');

describe('rules', () => {
  test('stay out of sight until they are asked for', async () => {
    const page = await visit();
    const paths = ['/products/0/lot_multiple', '/machine/overtime_limit', '/confidence'];
    for (const path of paths) expect(await field(page, path).isVisible()).toBe(false);
    await unfold(page, 'Safety stock, opening backlog, lot sizes');
    await field(page, paths[0]).fill('2.5');
    await reads(page.locator('.trouble')).toMatch(/Lot multiple, product A:/);
    await field(page, paths[0]).fill('12');
    await solved(page);
    expect((await lotsShown(page))[0].filter((lot) => lot % 12 !== 0)).toEqual([]);
  });

  test('show in the inputs and the charts of an instance that uses them', async () => {
    const page = await visit(linkTo(example('overtime')));
    expect(await field(page, '/products/0/safety_stock').isVisible()).toBe(true);
    expect(await field(page, '/machine/overtime_limit').isVisible()).toBe(true);
    await panel(page, 'capacity')
      .locator('title', { hasText: 'Made in overtime' })
      .first()
      .waitFor({ state: 'attached' });
    await panel(page, 'stock')
      .locator('title', { hasText: 'Safety stock: 10' })
      .first()
      .waitFor({ state: 'attached' });
    await openView(page, 'Compare');
    await reads(panel(page, 'costs')).toMatch(/Overtime/);
  });

  test('the risk panel prices a confidence, and plans on it', async () => {
    const page = await visit(linkTo(article, { view: { study: { kind: 'simulate' } } }));
    await page.getByLabel('Try', { exact: true }).selectOption('95% confidence');
    await button(page, 'Plan on 95% confidence').waitFor();
    const part = page.locator('.study-part', { hasText: 'Plan with a margin' });
    const [, now, tried] = await tableIn(part);
    expect(now[1]).toBe('65,690');
    // With one unit, 95% leaves 5% in each period, give or take the sampling error.
    expect(parseFloat(now.at(-1))).toBeGreaterThan(20);
    expect(parseFloat(tried.at(-1))).toBeLessThan(6);
    await button(page, 'Plan on 95% confidence').click();
    await figure(page).toBe(tried[1]);
    expect(await field(page, '/confidence').inputValue()).toBe('0.95');
  });

  test("a confidence is priced against the policy's own plan, and not against a link's", async () => {
    const view = { study: { kind: 'simulate' }, risk_confidence: '95% confidence' };
    const page = await visit(linkTo(article, { plan: cyclicalPlan, view }));
    await button(page, 'Plan on 95% confidence').waitFor();
    const [, now] = await tableIn(page.locator('.study-part', { hasText: 'Plan with a margin' }));
    expect(now.slice(0, 2)).toEqual(['Mean capacity (Integrated)', '65,690']);
  });
});

describe('rolling forward', () => {
  async function open(page, passed) {
    await button(page, 'Roll forward').click();
    await field(page, '/rolled/passed').fill(String(passed));
    await reads(page.locator('dialog')).toMatch(new RegExp(`start of \\w+ ${passed + 1},`));
  }
  const confirm = (page) => button(page.locator('dialog'), 'Roll forward').click();

  test('as planned moves nothing, and is one step of undo', async () => {
    const page = await visit();
    const lots = await lotsShown(page);
    await open(page, 5);
    // The last PM was at the start of month 4.
    expect(await field(page, '/rolled/machine/initial_age').inputValue()).toBe('2');
    expect(await accessibilityFaults(page)).toEqual([]);
    await confirm(page);
    await reads(panel(page, 'moved')).toMatch(/Nothing moved/);
    await solved(page);
    expect(await lotsShown(page)).toEqual(lots.map((row) => row.slice(5)));
    await button(page, 'Undo').click();
    expect(await savedInstance(page)).toEqual(article);
    expect(await panel(page, 'moved').count()).toBe(0);
  });

  test('takes corrections and new periods, and shows what moved', async () => {
    const page = await visit();
    await open(page, 2);
    await field(page, '/rolled/added').fill('2');
    await field(page, '/rolled/machine/initial_age').fill('-1');
    await confirm(page);
    await reads(page.locator('dialog .notice')).toMatch(/^Age at the start:/);
    await field(page, '/rolled/machine/initial_age').fill('20');
    await field(page, '/rolled/products/0/initial_backlog').fill('3');
    await confirm(page);
    await reads(panel(page, 'moved')).toMatch(/Machine 1 3 nothing PM/);
    const { period_names, machine, products } = await savedInstance(page);
    expect(period_names).toEqual(['3', '4', '5', '6', '7', '8', '9', '10']);
    expect([machine.initial_age, products[0].initial_backlog]).toEqual([20, 3]);
  });

  test('refuses the whole horizon, and rolls a plant', async () => {
    const page = await visit(linkTo(twoLines()));
    await button(page, 'Roll forward').click();
    await field(page, '/rolled/passed').fill('4');
    await reads(page.locator('dialog .notice')).toBe('From 1 to 3 periods can have passed.');
    await field(page, '/rolled/passed').fill('1');
    await expect
      .poll(() => field(page, '/rolled/machines/1/components/2/initial_age').inputValue())
      .toBe('1');
    await confirm(page);
    await reads(panel(page, 'moved')).toMatch(/Nothing moved/);
  });
});
