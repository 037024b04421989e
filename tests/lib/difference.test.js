// Expected values are the article's, or follow by hand from the bounds given here.

import { afterAll, expect, test } from 'vitest';
import { createSolver, InputError } from '../../web/lib/node.ts';
import { sizeText } from '../../web/lib/studies/margins.ts';
import { article } from './article.js';

const solver = await createSolver();
afterAll(() => solver.close());

const search = (lower_bound, total, rest) => ({
  policy: 'integrated',
  status: 'feasible',
  lower_bound,
  cost: { total },
  ...rest,
});
const summary = ({ verdict, exact, least, most }) => [verdict, exact, least?.amount, most?.amount];

test('a saving is a share of what is given up, and an excess one of the base', async () => {
  const margin = { amount: 16260, share: 16260 / 81950, excess: 16260 / 65690 };
  expect(await solver.difference(65690, 81950)).toEqual({
    verdict: 'more',
    exact: true,
    least: margin,
    most: margin,
  });
  expect((await solver.difference(0, 5)).most).toEqual({ amount: 5, share: 1, excess: null });
});

const productionFirst = { policy: 'production_first' };
test.each([
  ['bounds that lie apart', search(90, 100), search(110, 120), true, ['more', false, 10, 30]],
  ['bounds that overlap', search(90, 100), search(95, 120), false, ['open', false, -5, 30]],
  ['a search that cannot lose', search(90, 100), search(95, 120), true, ['open', false, 0, 30]],
  ['a plan that beats the best found', search(90, 100), 95, true, ['open', false, 0, 5]],
  ['a plan at the bound', search(90, 100), 90, true, ['same', true, 0, 0]],
  ['a plan below the bound', search(90, 100), 80, false, ['less', false, -20, -10]],
  ['equal totals without proof', search(90, 100), search(90, 100), true, ['open', false, 0, 10]],
  ['a loose proof', search(95, 100, { status: 'optimal' }), 110, true, ['more', false, 10, 15]],
  [
    'a tight proof',
    search(99.99999, 100, { status: 'optimal' }),
    110,
    true,
    ['more', true, 10, 10],
  ],
  // Its total may rise when the search finds cheaper lots.
  [
    'production first',
    100,
    search(110, 120, productionFirst),
    true,
    ['more', false, 10, undefined],
  ],
])('%s', async (_, cost, other, nested, expected) => {
  expect(summary(await solver.difference(cost, other, { nested }))).toEqual(expected);
});

test('a comparison and a sweep have exact differences where all is proved', async () => {
  const { cyclical } = await solver.compare(article());
  const { points } = await solver.sweep(article(), { input: 'pm_cost', values: [4000] });
  for (const { difference } of [cyclical, points[0].policies.cyclical]) {
    expect(summary(difference)).toEqual(['more', true, expect.closeTo(960), expect.closeTo(960)]);
  }
});

test('with a loose gap, each range holds the true saving', async () => {
  const results = await solver.compare(article(), { gap: 0.2 });
  const savings = { cyclical: 960, sequential: 2100, production_first: 2760 };
  for (const [policy, saving] of Object.entries(savings)) {
    const { exact, least, most } = results[policy].difference;
    expect(exact).toBe(false);
    expect(least.amount).toBeLessThanOrEqual(saving);
    expect(most.amount).toBeGreaterThanOrEqual(saving);
  }
});

test('a range reads from its smaller end, and is rounded outward', async () => {
  const round = { trunc: Math.floor, expand: Math.ceil, halfExpand: Math.round };
  const text = async (...sides) =>
    sizeText(
      await solver.difference(...sides),
      ({ amount }, way) => `${round[way](Math.abs(amount))}`,
    );
  expect(await text(search(89.9, 100.1), 120)).toBe('19 to 31');
  expect(await text(search(90, 100), 80)).toBe('10 to 20');
  expect(await text(search(90, 100), 95)).toBe('at most 5');
  expect(await text(100, search(110, 120, productionFirst))).toBe('at least 10');
});

test.each([null, 'a', -1, { status: 'infeasible' }])('refuses %j as a cost', async (cost) => {
  await expect(solver.difference(cost, 1)).rejects.toThrow(InputError);
});
