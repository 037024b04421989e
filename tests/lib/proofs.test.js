/** Claims that a known plan would refute, rounding, and plans that a search must not fall behind. */

import { describe, expect, test } from 'vitest';
import { createSolver } from '../../dist/lib/node.js';
import { article } from './article.js';
import { casesOf, endless } from './cases.js';

const solver = await createSolver();
const patient = { time_limit: 100 };

/** A machine that never fails, and makes `rate` a period. */
const steady = (rate, products, rest = {}) => ({
  whole_units: false,
  machine: {
    rate,
    pm_cost: 0,
    pm_time: 0,
    repair_cost: 0,
    repair_time: 0,
    lifetime: { distribution: 'exponential', mean: 1 },
  },
  products: products.map((product) => ({ holding_cost: 1, setup_cost: 10, ...product })),
  ...rest,
});
const lotsOf = (result) => result.products.map(({ production }) => production);
const near = (values) => values.map((value) => expect.closeTo(value, 11));

describe.each(casesOf('false-claims'))('$id', ({ kind, instance, policy, witness }) => {
  test('its witness refutes no claim', async () => {
    const result = await solver.solve(instance, { policy, ...patient });
    const { feasible, cost } = await solver.evaluate(instance, witness);
    expect(result.status).toBe('optimal');
    expect((await solver.evaluate(instance, result)).violations).toEqual([]);
    // These pass a tiny capacity by a share that no rounding explains.
    expect(feasible).toBe(kind !== 'tolerance');
    if (!feasible) return;
    if (policy === 'sequential') {
      expect(result.cost.maintenance).toBeLessThanOrEqual(cost.maintenance * (1 + 1e-9));
    } else {
      expect(result.lower_bound).toBeLessThanOrEqual(cost.total * (1 + 1e-11));
    }
  });
});

describe.each([
  ['free lots', {}],
  ['a minimum lot', { min_lot: 1 }],
])('rounding, with %s', (_, rule) => {
  test.each([1, 3e-8, 1e4])('lots fill a capacity exactly, in units of %d', async (unit) => {
    const product = { demand: [0, 0, 10], capacity_use: 3 * unit, ...rule };
    const result = await solver.solve(steady(10 * unit, [product]), patient);
    expect(result.status).toBe('optimal');
    expect(lotsOf(result)).toEqual([near([10 / 3, 10 / 3, 10 / 3])]);
  });

  test('a plan leaves the allowance alone, though its bound counts it', async () => {
    const instance = steady(10, [
      { demand: [1, 7], holding_cost: 2, setup_cost: 0, ...rule },
      { demand: [1, 7], holding_cost: 3, setup_cost: 0 },
    ]);
    const result = await solver.solve(instance, patient);
    expect(result.status).toBe('optimal');
    expect(lotsOf(result)).toEqual([near([5, 3]), near([1, 7])]);
    const leaning = {
      pm: [1, 0],
      products: [{ production: [5 - 9e-7, 3 + 9e-7] }, { production: [1, 7] }],
    };
    const { feasible, cost } = await solver.evaluate(instance, leaning);
    expect(feasible).toBe(true);
    expect(result.lower_bound).toBeLessThan(cost.total);
  });

  test.each(['auto', 'glpk'])('%s takes the allowance where it spares a setup', async (method) => {
    const instance = steady(33.3333333, [{ demand: [0, 0, 0, 100], holding_cost: 0, ...rule }]);
    const result = await solver.solve(instance, { method, ...patient });
    expect(result).toMatchObject({ status: 'optimal', cost: { total: 30 } });
  });

  test.each([39.9, 39.899999999998])(
    'a stock of %d covers 24.1 and 15.8',
    async (initial_inventory) => {
      const instance = steady(50, [{ demand: [24.1, 15.8], initial_inventory, ...rule }]);
      const result = await solver.solve(instance, patient);
      expect(result.status).toBe('optimal');
      expect(lotsOf(result)).toEqual([[0, 0]]);
    },
  );
});

describe.each(casesOf('hard'))('$id', ({ instance, other_policy }) => {
  test('integrated comes to a plan that is no dearer than another policy', async () => {
    const most = (other_policy ?? Infinity) + 1e-4;
    const stopper = new AbortController();
    const onProgress = ({ cost }) => cost !== null && cost <= most && stopper.abort();
    const result = await solver.solve(instance, { ...endless, onProgress, signal: stopper.signal });
    expect(result.cost.total).toBeLessThanOrEqual(most);
  });
});

test('a start that breaks a rule is repaired, and not dropped', async () => {
  const instance = article();
  instance.machine.pm_forbidden = [7];
  // Its PMs are in 1, 4 and 7. Without the last, they are those of the article's optimum.
  const start = await solver.solve(article(), { policy: 'cyclical' });
  const result = await solver.solve(instance, { start, time_limit: 1e-9 });
  expect(result.pm).toEqual([1, 0, 0, 1, 0, 0, 0, 0]);
});

test('intervals that the time limit does not reach still get their row', async () => {
  const rows = await solver.intervals(article(), { time_limit: 1e-9 });
  expect(rows.map(({ interval }) => interval)).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
  expect(rows[2]).toMatchObject({ status: 'unknown', maintenance: 17500, total: null });
});
