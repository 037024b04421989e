/** The board. Costs are those of the article's Table 4, and lots those of its Table 7. */

import { describe, expect, test } from 'vitest';
import { periodTiers } from '../../web/app/widgets/period-tiers.ts';
import { articleTimes } from '../lib/plants.js';
import { button, example, field, largeInstance, panel, solved } from './support/calculator.js';
import { figure, linkTo, reads, savedInstance, yearOfOrders } from './support/plant.js';
import { inEachBrowser, publish } from './support/reader.js';
import { useSite } from './support/site.js';

const visit = useSite();
const article = example('article');
const TABLE_7 = {
  pm: [1, 0, 0, 1, 0, 0, 0, 0],
  products: [
    { production: [22, 21, 23, 21, 23, 22, 21, 20] },
    { production: [25, 25, 21, 26, 23, 22, 21, 19] },
  ],
};

const row = (page, name) => page.locator('.board').getByRole('group', { name, exact: true });
const cells = async (locator) =>
  (await locator.locator('.cell').allTextContents()).map((text) => text.trim());
const periodsOf = (locator) =>
  locator.evaluateAll((all) => all.map(({ dataset }) => Number(dataset.period)));
const stop = (page, period) => page.locator(`.stop[data-period="${period}"]`).first();
const rulesOn = async (page) => {
  const { machine } = await savedInstance(page);
  return [machine.pm_forbidden, machine.pm_required];
};

async function lift(page, from, to) {
  await stop(page, from).hover();
  await page.mouse.down();
  const { x, y, width, height } = await stop(page, to).boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2, { steps: 4 });
}

test('shows the load and the lots, and marks what is late', async () => {
  const page = await visit(linkTo(article, { plan: TABLE_7 }));
  // The example's first screen stays plain.
  expect(await page.locator('.lot').count()).toBe(0);
  await button(page, 'Load and lots of Machine 1').click();
  await solved(page);
  expect((await cells(row(page, 'Lots of A'))).map(Number)).toEqual(TABLE_7.products[0].production);
  // Each product's lots so far, against its demand so far.
  expect(await periodsOf(row(page, 'Lots of A').locator('.late'))).toEqual([2, 4, 5, 6]);
  expect(await periodsOf(row(page, 'Lots of B').locator('.late'))).toEqual([3]);
  expect(await cells(row(page, 'Late'))).toEqual(['', '1', '1', '1', '1', '1', '', '']);
  // 47 of 50 (1 - 0.02 - 0.09 / 4) = 47.875.
  expect((await cells(row(page, 'Load and lots of Machine 1')))[0]).toBe('98%');
});

test('puts lots under their machine, and marks overtime and shortfalls', async () => {
  const plant = articleTimes(2);
  Object.assign(plant.machines[1], { overtime_limit: 1, overtime_cost: 1 });
  plant.products[2].demand = plant.products[2].demand.with(0, 40);
  Object.assign(plant.products[0], { safety_stock: 500, shortfall_cost: 0.001 });
  const page = await visit(linkTo(plant));
  const names = await page.locator('.board-sheet > .board-row > .lane-name').allInnerTexts();
  expect(names.join().replace(/\s+/g, ' ')).toBe(
    'Line 1,Load and lots,A1,B1,Line 2,Load and lots,A2,B2',
  );
  // 65 units are due in a month that can make 47.
  expect(await periodsOf(row(page, 'Load and lots of Line 2').locator('.overtime'))).toContain(1);
  expect(await row(page, 'Load and lots of Line 1').locator('.overtime').count()).toBe(0);
  expect(await row(page, 'Below safety').locator('.short').count()).toBe(8);
});

describe('moving a PM', () => {
  test('by dragging is a priced what-if, and one step of undo', async () => {
    const page = await visit(linkTo(article, { options: { policy: 'cyclical' } }));
    await lift(page, 4, 5);
    await page.mouse.up();
    // A PM every four months, in place of every three.
    await reads(page.locator('.what-if')).toMatch(/cost 1,140 \(1.7%\) more .* 66,650/);
    expect(await rulesOn(page)).toEqual([[4], [5]]);
    await button(page, 'Undo').click();
    expect(await savedInstance(page)).toEqual(article);
  });

  test('by keyboard ends as a drag does, and going back leaves no what-if', async () => {
    const page = await visit();
    await stop(page, 4).focus();
    for (let step = 0; step < 2; step += 1) await page.keyboard.press('Shift+ArrowRight');
    expect(await periodsOf(page.locator('.stop:focus'))).toEqual([6]);
    expect(await field(page, '/machine/pm_forbidden').inputValue()).toBe('4');
    expect(await field(page, '/machine/pm_required').inputValue()).toBe('6');
    await solved(page);
    for (let step = 0; step < 2; step += 1) await page.keyboard.press('Shift+ArrowLeft');
    await figure(page).toBe('65,690');
    expect(await savedInstance(page)).toEqual(article);
  });

  test("through a period leaves that period's own rule in place", async () => {
    const machine = { ...article.machine, pm_forbidden: [5] };
    const page = await visit(linkTo({ ...article, machine }));
    await stop(page, 4).focus();
    for (let step = 0; step < 2; step += 1) await page.keyboard.press('Shift+ArrowRight');
    expect(await rulesOn(page)).toEqual([[4, 5], [6]]);
  });

  test('does nothing after Esc, onto or from the opening PM, or where rules are locked', async () => {
    const page = await visit();
    await lift(page, 4, 6);
    await page.locator('[data-drop]').waitFor();
    await page.keyboard.press('Escape');
    await page.mouse.up();
    await lift(page, 4, 1);
    await page.mouse.up();
    await lift(page, 1, 2);
    await page.mouse.up();
    expect(await savedInstance(page)).toEqual(article);

    const locked = await visit(linkTo(article, { view: { embed: { editable: ['demand'] } } }));
    await lift(locked, 4, 5);
    await locked.mouse.up();
    await stop(locked, 4).press('Shift+ArrowRight');
    expect(await locked.locator('.stop[aria-pressed="true"]').count()).toBe(0);
  });
});

test('a period is marked in every chart and table, from any of them', async () => {
  const page = await visit();
  const marked = (id) =>
    panel(page, id)
      .locator('[data-period]')
      .evaluateAll((all) => {
        const isMarked = (cell) => getComputedStyle(cell.cells?.[0] ?? cell).boxShadow !== 'none';
        return [...new Set(all.filter(isMarked).map(({ dataset }) => Number(dataset.period)))];
      });
  const band = (id) =>
    panel(page, id)
      .locator('.period-track')
      .evaluate((track) => {
        const { left, width } = getComputedStyle(track, '::before');
        return 1 + Math.round(parseFloat(left) / parseFloat(width));
      });
  const everywhere = async () => [
    ...(await Promise.all(['timeline', 'pm-table', 'production-table'].map(marked))).flat(),
    ...(await Promise.all(['timeline', 'capacity', 'stock'].map(band))),
  ];
  await stop(page, 3).hover();
  await expect.poll(() => everywhere()).toEqual([3, 3, 3, 3, 3, 3]);
  await stop(page, 5).press('ArrowRight');
  await expect.poll(() => everywhere()).toEqual([6, 6, 6, 6, 6, 6]);
  const chart = panel(page, 'capacity').locator('.plot');
  await chart.hover({ position: { x: (await chart.boundingBox()).width - 20, y: 50 } });
  await expect.poll(() => everywhere()).toEqual([8, 8, 8, 8, 8, 8]);
});

test('a year of weeks fits a laptop without scrolling', async () => {
  // This machine makes under 1,000 a week, so that no plan has a lot of four digits.
  const page = await visit(
    linkTo(yearOfOrders({ products: 12 }), { options: { time_limit: 0.3 } }),
  );
  await page.locator('.lots > [data-period="52"]').first().waitFor();
  const { scrollWidth, clientWidth } = await page
    .locator('.board')
    .evaluate(({ scrollWidth, clientWidth }) => ({ scrollWidth, clientWidth }));
  expect(scrollWidth).toBe(clientWidth);
});

test('at the limit of the format it draws a window, and reaches every cell', async () => {
  const instance = largeInstance(54, 366);
  const plan = {
    pm: instance.products[0].demand.map(() => 1),
    products: instance.products.map(({ demand }) => ({ production: demand })),
  };
  instance.machine.rate *= 2;
  const page = await visit(linkTo(instance, { plan, options: { time_limit: 0.1 } }));
  const board = page.locator('.board');
  expect(await board.locator('.cell').count()).toBeLessThan(4000);
  const leftOf = async (cell) => (await cell.boundingBox()).x;
  const headingOf = (period) => board.locator(`.board-head [data-period="${period}"]`);
  expect(await leftOf(stop(page, 20))).toBeCloseTo(await leftOf(headingOf(20)), 0);
  await stop(page, 1).press('End');
  expect(await periodsOf(page.locator('.stop:focus'))).toEqual([366]);
  await board.evaluate((sheet) => sheet.scrollTo(1e6, 1e6));
  const last = row(page, 'Lots of P54').locator('[data-period="366"]');
  await reads(last).toBe(String((53 + 365) % 50));
  expect(await leftOf(last)).toBeCloseTo(await leftOf(headingOf(366)), 0);
  expect(await periodsOf(page.locator('.stop:focus'))).toEqual([366]);
});

test.each([
  [['2027-01-25', '2027-02-01', '2027-02-08', '2027-02-15'], ['2027-01', '2027-02'], '25 01 08 15'],
  [['2027-W51', '2027-W52', '2027-W53', '+1'], ['2027', ''], 'W51 W52 W53 +1'],
  [['Jan 2027', 'Feb 2027'], [], 'Jan 2027 Feb 2027'],
  [['Spring', 'Summer'], [], 'Spring Summer'],
])('%j stand under %j', (names, groups, tails) => {
  const tiers = periodTiers(names);
  expect([tiers.groups.map(({ name }) => name), tiers.tails.join(' ')]).toEqual([groups, tails]);
});

inEachBrowser((reader) => {
  test('the board draws its lots, and takes a what-if', async () => {
    await reader.open(await publish());
    await reader.seesTotal(65690);
    await reader.click('Load and lots');
    await reader.sees('.board .lot', '25');
    await reader.click('Month 7: no PM');
    await reader.seesTotal(66650);
  });
});
