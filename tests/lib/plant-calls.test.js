/** The calls beside `solve` on a plant, against values worked out by hand. */

import { describe, expect, test } from 'vitest';
import { createSolver } from '../../dist/lib/node.js';
import { simulationTables, sweepTables } from '../../dist/lib/node-tables.js';
import { article, cyclicalPlan, optimalPlan } from './article.js';
import { articleTimes, TWO_LINES_OPTIMUM, twoLines } from './plants.js';

const solver = await createSolver({ workers: 1 });
const near = (values, digits = 9) => values.map((value) => expect.closeTo(value, digits));

const opening = { pm: [1, 0, 0, 0] };
const lots = (a, b) => [{ production: a }, { production: b }];

/** A tune-up in period 2 and a PM in period 4 on the press; the new line only opens with its PMs. */
const byHand = () => ({
  machines: [
    { pm: [0, 0, 0, 1], service: [0, 1, 0, 0], products: lots([22, 20, 10, 22], [0, 0, 0, 0]) },
    { components: [opening, opening, opening], products: lots([0, 0, 0, 0], [26, 20, 20, 0]) },
  ],
});

test('evaluate follows the formulas of the model', async () => {
  const { machines, cost, periods, products, violations } = await solver.evaluate(
    twoLines(),
    byHand(),
  );
  expect(violations).toEqual([]);
  // The press starts at 2, has its 3 halved, and runs for half of period 3. Its hazard is (x / 2)².
  const [press, line] = machines;
  expect(press.periods.age).toEqual([2, 1.5, 2.5, 0]);
  expect(press.periods.failures).toEqual(near([1.25, 1, 0.6875, 0.25]));
  expect(press.periods.capacity).toEqual(near([26.625, 27, 13.14375, 28.725]));
  const overtime = (26 - line.periods.capacity[0]) / 25;
  expect(line.periods.overtime[0]).toBeCloseTo(overtime, 6);
  expect(cost).toMatchObject({
    pm: 2500 + 400 + 400 + 1500,
    service: 600,
    stop: 300,
    setup: 4 * 1000 + 3 * 600,
  });
  // A stands at 0, -2, -14 and -14 against a safety stock of 3.
  expect(products[0].shortfall).toEqual([3, 5, 17, 17]);
  expect(cost.shortfall).toBe(42 * 60);
  expect(periods.crews).toEqual([0, 1, 0, 1]);
});

test('states lists each way in which the components can be up, and their mean', async () => {
  const { availability, states, mean_rate, capacity } = await solver.states(twoLines(), byHand(), {
    machine: 1,
    period: 1,
  });
  const [pump, filler] = [1 - 0.02 - 0.05 / 8, 1 - 0.03 - 0.04 / 9];
  expect(availability).toEqual(near([pump, pump, filler]));
  expect(new Set(states.map(({ up }) => up.join())).size).toBe(8);
  for (const { up, rate, probability } of states) {
    expect(rate).toBe(up[2] * Math.min(25, 15 * (up[0] + up[1])));
    const chances = up.map((isUp, at) => (isUp ? availability[at] : 1 - availability[at]));
    expect(probability).toBeCloseTo(chances[0] * chances[1] * chances[2], 12);
  }
  const mean = (pump ** 2 * 25 + 2 * pump * (1 - pump) * 15) * filler;
  expect([mean_rate, capacity]).toEqual(near([mean, mean]));
});

test('confidence plans on a number of failures that is seldom passed, and pays for the mean', async () => {
  // With a mean of 0.25, P(N <= 0) = 0.779 and P(N <= 1) = 0.974.
  const { periods, cost } = await solver.evaluate(
    { ...article(), format: 2, confidence: 0.95 },
    optimalPlan,
  );
  expect(periods.capacity[0]).toBeCloseTo(50 * (1 - 0.02 - 0.09));
  expect(cost.maintenance).toBeCloseTo(16500);
});

test('describe gives each machine and unit', async () => {
  expect(await solver.describe(twoLines())).toMatchObject({
    format: 2,
    crews: [1, 1, 1, 1],
    safety_stock: [
      [3, 3, 3, 3],
      [0, 0, 0, 0],
    ],
    machines: [
      {
        name: 'Old press',
        full_capacity: [30, 30, 15, 30],
        has_components: false,
        units: [{ services: ['Tune-up'], mean_life: expect.closeTo(Math.sqrt(Math.PI)) }],
      },
      {
        overtime_capacity: near([2.5, 2.5, 2.5, 2.5]),
        products: [0, 1],
        units: [{ name: 'Pump A', stage: 0 }, { stage: 0 }, { stage: 1, rate: [25, 25, 25, 25] }],
      },
    ],
  });
});

describe('advance', () => {
  test('cuts the series, and carries ages, stock and rules over', async () => {
    const plant = twoLines();
    Object.assign(plant.machines[0], { pm_required: [4], pm_forbidden: [1, 3], max_pm: 2 });
    plant.machines[1].components[2].max_pm = 3;
    expect(await solver.advance(plant, byHand(), 2)).toMatchObject({
      format: 2,
      period_names: ['3', '4'],
      machines: [
        {
          running_time: [0.5, 1],
          initial_age: 2.5,
          pm_required: [2],
          pm_forbidden: [1],
          max_pm: 2,
        },
        { components: [{ initial_age: 2 }, { initial_age: 2 }, { initial_age: 2, max_pm: 2 }] },
      ],
      products: [
        { demand: [22, 22], initial_backlog: 2 },
        { demand: [22, 25], initial_backlog: 4, routes: plant.products[1].routes },
      ],
    });
  });

  test('stays in format 1 until a backlog needs format 2', async () => {
    const formatAfter = async (periods) =>
      (await solver.advance(article(), optimalPlan, periods)).format;
    expect([await formatAfter(1), await formatAfter(2)]).toEqual([1, 2]);
  });
});

describe('start', () => {
  const stopped = { signal: AbortSignal.abort() };

  test('gives no dearer plan, however soon the search ends', async () => {
    const start = await solver.solve(twoLines(), { time_limit: 100 });
    const { cost } = await solver.solve(twoLines(), { start, time_limit: 1e-6 });
    expect(cost.total).toBeCloseTo(TWO_LINES_OPTIMUM, 3);
    const { cost: kept } = await solver.solve(article(), { start: cyclicalPlan, ...stopped });
    expect(kept.total).toBeLessThan(66650.01);
  });

  test('is only a hint where it is infeasible, or the policy forbids it', async () => {
    const overloaded = { ...optimalPlan, pm: [1, 0, 0, 0, 0, 0, 0, 0] };
    expect((await solver.solve(article(), { start: overloaded })).cost.total).toBeCloseTo(65690);
    const all = await solver.compare(article(), { start: optimalPlan });
    expect(Object.values(all).map(({ cost }) => cost.total)).toEqual(
      near([65690, 66650, 67790, 68450], 2),
    );
  });
});

describe("on two copies of the article's machine", () => {
  const plant = articleTimes(2);

  test('each policy costs twice its total', async () => {
    const all = await solver.compare(plant, { time_limit: 100 });
    expect(Object.values(all).map(({ cost }) => cost.total / 2)).toEqual(
      near([65690, 66650, 67790, 68450], 1),
    );
  });

  test('each interval does', async () => {
    const rows = await solver.intervals(plant, { time_limit: 100 });
    expect(rows[0].total).toBeCloseTo(2 * 81950, 1);
    expect(rows[2]).toMatchObject({
      total: expect.closeTo(2 * 66650, 1),
      machines: [{ pm: cyclicalPlan.pm }, { pm: cyclicalPlan.pm }],
    });
  });

  test('a sweep may change one machine alone', async () => {
    // One more for each of two PMs changes no plan.
    const settings = {
      input: 'pm_cost',
      values: [4000, 4001],
      policies: ['integrated'],
      time_limit: 100,
    };
    const one = await solver.sweep(plant, { ...settings, machine: 'Line 2' });
    const both = await solver.sweep(plant, settings);
    const totals = ({ points }) =>
      points.map(({ policies }) => policies.integrated.total - 2 * 65690);
    expect([...totals(one), ...totals(both)]).toEqual(near([0, 2, 0, 4], 1));
    expect(sweepTables(one, plant).stretches).toEqual({
      head: [
        expect.any(String),
        expect.any(String),
        'PM in periods, Line 1',
        'PM in periods, Line 2',
      ],
      rows: [[4000, 4001, '1 4', '1 4']],
    });
  });
});

test.each([
  [
    { input: 'pm_cost', machine: 'New line', component: 'Filler' },
    ({ machines }) => (machines[1].components[2].pm_cost = 7),
  ],
  [{ input: 'service_cost' }, ({ machines }) => (machines[0].services[0].cost = 7)],
  [{ input: 'crews' }, (plant) => (plant.crews = 7)],
  [
    { input: 'setup_cost', product: 'B' },
    ({ products: [, b] }) => (b.setup_cost = b.routes[1].setup_cost = 7),
  ],
])('a point of the sweep %o changes that alone', async (axis, change) => {
  const expected = twoLines();
  change(expected);
  const settings = { ...axis, mode: 'value', values: [7, 8] };
  expect(await solver.sweepInstance(twoLines(), settings, 0)).toEqual(expected);
});

test('each input that a sweep offers can be swept', async () => {
  const choices = await solver.sweepInputs(twoLines());
  expect(choices.map(({ input }) => input)).toEqual(
    expect.arrayContaining(['crews', 'stop_cost', 'age_kept', 'safety_stock', 'component_rate']),
  );
  for (const { input, mode, from, to } of choices) {
    for (const index of [0, 1, 2]) {
      const point = await solver.sweepInstance(
        twoLines(),
        { input, mode, from, to, points: 3 },
        index,
      );
      await expect(solver.describe(point), input).resolves.toMatchObject({ format: 2 });
    }
  }
});

test("a simulation draws each component's own failures", async () => {
  const runs = 20000;
  const simulation = await solver.simulate(twoLines(), { plan: byHand(), runs });
  const [{ units }] = simulation.plans;
  const expected = [
    [1.25, 1, 0.6875, 0.25],
    [1, 7, 19, 37].map((n) => n / 8),
    [1, 7, 19, 37].map((n) => n / 8),
    [1, 3, 5, 7].map((n) => n / 9),
  ];
  expect(units.map(({ name }) => name)).toEqual(['Old press', 'Pump A', 'Pump B', 'Filler']);
  for (const [index, means] of expected.entries()) {
    expect(units[index].expected_failures).toEqual(near(means));
    // A Poisson count's variance is its mean.
    const errors = means.map(
      (mean, t) => Math.abs(units[index].mean_failures[t] - mean) / Math.sqrt(mean / runs),
    );
    expect(Math.max(...errors)).toBeLessThan(4);
  }
  expect(units[1].mean_failures).not.toEqual(units[2].mean_failures);
  const { head, rows } = simulationTables(simulation, twoLines()).plans;
  expect(Object.fromEntries(head.map((title, at) => [title, rows[0][at]]))).toMatchObject({
    'PM in periods, Old press': '4',
    'Services in periods, Old press': 'Tune-up: 2',
    'PM in periods, New line: Filler': '1',
  });
});
