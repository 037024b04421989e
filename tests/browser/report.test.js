/** What comes out of the printer. */

import { expect, test } from 'vitest';
import { example, largeInstance, openView, panel, tableIn } from './support/calculator.js';
import { linkTo, yearOfOrders } from './support/plant.js';
import { lotsShown } from './support/sharing.js';
import { useSite } from './support/site.js';

const visit = useSite();
const QUICKLY = { options: { time_limit: 0.5 } };
/** US Letter in landscape, within the margins, in CSS pixels. */
const PAPER_WIDTH = 980;

/** The width and the height of each page. */
async function pagesOf(page, format) {
  const pdf = (await page.pdf({ format, landscape: true })).toString('latin1');
  return [...pdf.matchAll(/\/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]/g)].map((box) =>
    box.slice(1).map(Number),
  );
}

async function layOutForPaper(page) {
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await page.emulateMedia({ media: 'print' });
  await page.setViewportSize({ width: PAPER_WIDTH, height: 700 });
}

/** Runs in the page. In points, with a chart's type as it is scaled. */
function smallestType(calculator) {
  const sizes = [...calculator.querySelectorAll('*')]
    .filter((node) =>
      [...node.childNodes].some((child) => child.nodeType === 3 && child.data.trim()),
    )
    .filter((node) => node.getClientRects().length > 0)
    .map((node) => parseFloat(getComputedStyle(node).fontSize) * (node.getScreenCTM?.().a ?? 1));
  return Math.round(Math.min(...sizes) * 75) / 100;
}

test.each([
  ['one machine', 'Plan', yearOfOrders()],
  ['three machines', 'Data', yearOfOrders({ machines: 3 })],
])('25 x 52 on %s prints from %s on six pages, in 8 pt or more', async (_, view, instance) => {
  const page = await visit(linkTo(instance, QUICKLY));
  await panel(page, 'capacity').getByRole('img').waitFor();
  await openView(page, view);
  for (const format of ['A4', 'Letter']) {
    const pages = await pagesOf(page, format);
    expect(pages.length).toBeGreaterThan(2);
    expect(pages.length, format).toBeLessThanOrEqual(6);
  }
  await layOutForPaper(page);
  // A browser shrinks a page that is too wide.
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PAPER_WIDTH);
  expect(await page.locator('.calculator').evaluate(smallestType)).toBeGreaterThanOrEqual(8);
  expect(await page.locator('h2:visible').first().innerText()).toMatch(/^Orders 2027/);
  expect(await page.locator('.printed[aria-label="Demand"] tbody td').count()).toBe(25 * 52);
});

test("the report's plan has the lots that are on show, and the paper is landscape", async () => {
  const page = await visit();
  const lots = await lotsShown(page);
  const pdf = (await page.pdf({ preferCSSPageSize: true })).toString('latin1');
  const [width, height] = /\/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]/.exec(pdf).slice(1).map(Number);
  expect(width).toBeGreaterThan(height);
  await layOutForPaper(page);
  const [, maintenance, , a, b] = await tableIn(page.locator('[data-report="timeline"]'));
  expect(maintenance).toEqual(['Maintenance', 'PM', '', '', 'PM', '', '', '', '']);
  expect([a, b].map((row) => row.slice(1).map(Number))).toEqual(lots);
});

test.each([
  ['a plant', yearOfOrders({ machines: 3, weeks: 8 })],
  ['200 products', largeInstance(200, 2)],
])("the next period's list for %s prints on one page", async (_, instance) => {
  const page = await visit(linkTo(instance, { ...QUICKLY, view: { tab: 'next' } }));
  for (const format of ['A4', 'Letter']) expect(await pagesOf(page, format)).toHaveLength(1);
  await layOutForPaper(page);
  expect(await page.locator('.job-lines li:visible').count()).toBeGreaterThan(20);
  expect(await page.locator('.calculator').evaluate(smallestType)).toBeGreaterThanOrEqual(8);
});

test('an embed prints the panels that it shows, and its inputs', async () => {
  const embed = { show: ['machine', 'timeline', 'production-table'] };
  const page = await visit(linkTo(example('article'), { view: { embed } }));
  await layOutForPaper(page);
  expect(await tableIn(panel(page, 'production-table'))).toHaveLength(12);
  expect((await tableIn(panel(page, 'timeline'))).map(([name]) => name)).toEqual([
    'Month',
    'Maintenance',
  ]);
  expect(await tableIn(page.locator('.report'))).toContainEqual(['PM cost', '4,000', 'per PM']);
});
