/** On a phone, no number is cut, and what goes on past the edge says so. */

import { expect, test } from 'vitest';
import { example, panel } from './support/calculator.js';
import { linkTo } from './support/plant.js';
import { useSite } from './support/site.js';

const visit = useSite();
const PHONE = { viewport: { width: 375, height: 700 }, hasTouch: true, isMobile: true };

const article = example('article');
const withDemand = (due, periods) => ({
  ...article,
  machine: { ...article.machine, rate: 10 * due },
  products: article.products.map((product) => ({
    ...product,
    setup_cost: 1234567,
    demand: Array(periods).fill(due),
  })),
});

test.each([
  [388, 8],
  [888_888, 8],
  [388, 70],
])('a demand of %i over %i periods shows whole', async (due, periods) => {
  const page = await visit({
    ...linkTo(withDemand(due, periods), { view: { tab: 'data' } }),
    ...PHONE,
  });
  const boxes = page.locator('lotmaint-grid:visible td input');
  await boxes.first().waitFor();
  const cut = await boxes.evaluateAll((all) =>
    all.filter((box) => box.scrollWidth > box.clientWidth).map(({ value }) => value),
  );
  expect(cut).toEqual([]);
});

test('a timeline or a table has a mark at its edge for as long as there is more', async () => {
  const page = await visit({ ...linkTo(withDemand(388, 16)), ...PHONE });
  for (const id of ['timeline', 'pm-table']) {
    const part = panel(page, id).locator('.scroller');
    const isMarked = () =>
      part.evaluate((edge) => getComputedStyle(edge, '::after').content !== 'none');
    await part.scrollIntoViewIfNeeded();
    await expect.poll(isMarked).toBe(true);
    await part.evaluate(({ firstElementChild: frame }) => frame.scrollTo(frame.scrollWidth, 0));
    await expect.poll(isMarked).toBe(false);
  }
});
