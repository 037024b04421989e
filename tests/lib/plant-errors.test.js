/** A faulty plant is refused with its place, and an infeasible one is given its cause. */

import { describe, expect, test } from 'vitest';
import { createSolver, InputError } from '../../dist/lib/node.js';
import { times } from '../support/random.js';
import { article, optimalPlan } from './article.js';
import { articleTimes, twoLines } from './plants.js';

const solver = await createSolver();

async function issuesOf(call) {
  const error = await call.then(
    () => undefined,
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(InputError);
  return error.issues;
}

function changed(instance, change) {
  change(instance);
  return instance;
}

const press = (plant) => plant.machines[0];
const line = (plant) => plant.machines[1];
const copies = (count, part) => times(count, (index) => ({ ...part, name: `Copy ${index}` }));

test.each([
  [
    'an unknown machine in a route',
    (plant) => (plant.products[1].routes[0].machine = 'Old pres'),
    '/products/1/routes/0/machine',
    /Old press/,
  ],
  [
    'two routes to one machine',
    (plant) => (plant.products[1].routes[1].machine = 'Old press'),
    '/products/1/routes/1/machine',
    /already/,
  ],
  [
    'no route',
    (plant) => (plant.products[1].routes = []),
    '/products/1/routes',
    /empty|at least one/,
  ],
  [
    'two machines of one name',
    (plant) => plant.machines.push(press(plant)),
    '/machines/2/name',
    /Old press/,
  ],
  [
    'both machine and machines',
    (plant) => (plant.machine = press(plant)),
    expect.stringMatching(/^\/machines?$/),
    /machines/,
  ],
  [
    'a 21st machine',
    (plant) => plant.machines.push(...copies(19, press(plant))),
    '/machines',
    /20/,
  ],
  ['a 41st unit', (plant) => plant.machines.push(...copies(13, line(plant))), '/machines', /40/],
  [
    'a fifth service',
    (plant) => (press(plant).services = copies(5, press(plant).services[0])),
    '/machines/0/services/4',
    /\b(4|four)\b/,
  ],
  [
    'a ninth component',
    (plant) => (line(plant).components = copies(9, line(plant).components[2])),
    '/machines/1/components/8',
    /\b(8|eight)\b/,
  ],
  [
    'a service that keeps no age',
    (plant) => (press(plant).services[0].age_kept = 0),
    '/machines/0/services/0/age_kept',
    /PM/,
  ],
  [
    'a service that keeps all age',
    (plant) => (press(plant).services[0].age_kept = 1),
    '/machines/0/services/0/age_kept',
    /below 1/,
  ],
  [
    'a wear field beside components',
    (plant) => (line(plant).pm_cost = 5),
    '/machines/1/pm_cost',
    /component/,
  ],
  [
    'a running time past the period',
    (plant) => (press(plant).running_time[2] = 1.5),
    '/machines/0/running_time/2',
    /period/,
  ],
  ['half a crew', (plant) => (plant.crews = 1.5), '/crews', /whole/],
  [
    'half a pallet of whole units',
    (plant) => (plant.products[1].lot_multiple = 2.5),
    '/products/1/lot_multiple',
    /whole/,
  ],
  ['a confidence in percent', (plant) => (plant.confidence = 95), '/confidence', /0\.999/],
])('%s is refused', async (_, change, path, message) => {
  const issues = await issuesOf(solver.solve(changed(twoLines(), change)));
  expect(issues).toEqual([{ path, message: expect.stringMatching(message) }]);
});

test('a plant past 60,000 routes times periods is refused', async () => {
  const product = { ...article().products[0], name: undefined, demand: times(100, () => 1) };
  const plant = { machines: copies(20, article().machine), products: times(31, () => product) };
  expect(await issuesOf(solver.solve(plant))).toEqual([
    { path: '/products', message: expect.stringMatching(/60,?000/) },
  ]);
});

describe('the format', () => {
  const withCrews = { ...article(), crews: 1 };

  test('is 2 where none is named and a field needs it', async () => {
    const result = await solver.solve({ ...withCrews, format: undefined });
    expect(result).toMatchObject({
      format: 2,
      pm: optimalPlan.pm,
      machines: [{ pm: optimalPlan.pm }],
    });
  });

  test('must not be 1 then', async () => {
    const [{ message }] = await issuesOf(solver.solve({ ...withCrews, format: 1 }));
    expect(message).toMatch(/format.*\b2\b/);
  });

  test('gives the result of one machine every field of format 1', async () => {
    const first = await solver.solve(article());
    const second = await solver.solve({ ...article(), format: 2 });
    expect(first.format).toBe(1);
    expect(second).toMatchObject({ ...first, format: 2, stats: { nodes: first.stats.nodes } });
  });
});

test.each([
  [
    'two PMs that need the only crew',
    changed({ ...articleTimes(2), crews: 1 }, ({ machines }) =>
      machines.forEach((machine) => (machine.pm_required = [3])),
    ),
    [/crew/, /period 3/i, /Line 1/, /Line 2/],
  ],
  [
    'a greatest age that forbidden PMs put out of reach',
    changed(articleTimes(2), (plant) =>
      Object.assign(line(plant), { max_age: 2, pm_forbidden: [2, 3] }),
    ),
    [/Line 2/, /\bage\b|old/],
  ],
  [
    'a minimum lot that no period can hold',
    changed(articleTimes(1), ({ products }) =>
      Object.assign(products[1], { min_lot: 60, backorder_cost: null }),
    ),
    [/B1/, /period 1/i, /minimum lot|min_lot/i],
  ],
  [
    'a hard safety stock that cannot be reached',
    changed(
      articleTimes(1),
      ({ products }) => (products[0].safety_stock = [0, 90, 0, 0, 0, 0, 0, 0]),
    ),
    [/A1/, /period 2/i, /safety.stock/i],
  ],
])('%s is named as the cause', async (_, plant, words) => {
  const { status, message } = await solver.solve(plant);
  expect(status).toBe('infeasible');
  for (const word of words) expect(message).toMatch(word);
});

describe('a plan', () => {
  const none = () => times(8, () => 0);
  const lots = (own) =>
    [0, 1].flatMap((owner) =>
      optimalPlan.products.map(({ production }) => ({
        production: owner === own ? [...production] : none(),
      })),
    );
  const twice = () => ({
    machines: [0, 1].map((own) => ({ pm: [...optimalPlan.pm], products: lots(own) })),
  });

  test("that is the article's on each of two machines costs twice its optimum", async () => {
    const { violations, cost } = await solver.evaluate(articleTimes(2), twice());
    expect(violations).toEqual([]);
    expect(cost.total).toBeCloseTo(2 * 65690);
  });

  test.each([
    [{ code: 'crews', period: 4 }, (plant) => (plant.crews = 1)],
    [{ code: 'max_age', machine: 1, period: 8 }, (plant) => (line(plant).max_age = 4.5)],
    [
      { code: 'route', machine: 0, product: 1, period: 1 },
      ({ products }) => (products[1].routes[0].machine = 'Line 2'),
    ],
    [
      { code: 'min_lot', machine: 1, product: 3, period: 8 },
      ({ products }) => (products[3].min_lot = 20),
    ],
    [
      { code: 'lot_multiple', machine: 0, product: 0, period: 2 },
      ({ products }) => (products[0].lot_multiple = 2),
    ],
    [
      { code: 'safety_stock', product: 2, period: 8 },
      ({ products }) => (products[2].safety_stock = none().fill(1, 7)),
    ],
  ])('breaks the rule %o', async (violation, change) => {
    const { feasible, violations } = await solver.evaluate(
      changed(articleTimes(2), change),
      twice(),
    );
    expect(feasible).toBe(false);
    expect(violations[0]).toMatchObject(violation);
    expect(new Set(violations.map(({ code }) => code)).size).toBe(1);
  });

  test.each([0, 8, 1.5, -1, '2', undefined])(
    'cannot advance by %s of 8 periods',
    async (periods) => {
      const [{ path }] = await issuesOf(solver.advance(articleTimes(2), twice(), periods));
      expect(path).toBe('/periods');
    },
  );

  test('cannot advance where it breaks a rule', async () => {
    const [{ message }] = await issuesOf(
      solver.advance({ ...articleTimes(2), crews: 1 }, twice(), 5),
    );
    expect(message).toMatch(/crew/);
  });

  test.each([
    ["one machine's", optimalPlan],
    ['a machine short', { machines: twice().machines.slice(1) }],
    ['a period short', changed(twice(), ({ machines }) => machines[1].pm.pop())],
    [
      'a service that is not offered',
      changed(twice(), ({ machines }) => (machines[0].service = none().fill(1, 7))),
    ],
  ])('of another shape, %s, is refused by each call', async (_, plan) => {
    const plant = articleTimes(2);
    expect(await issuesOf(solver.evaluate(plant, plan))).not.toEqual([]);
    expect(await issuesOf(solver.advance(plant, plan, 1))).not.toEqual([]);
    const [{ path }] = await issuesOf(solver.solve(plant, { start: plan }));
    expect(path).toMatch(/^\/start/);
  });
});
