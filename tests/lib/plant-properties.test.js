/** What must hold of any plant. Each test changes reference cases, whose totals other solvers found. */

import { describe, expect, test } from 'vitest';
import { createSolver } from '../../dist/lib/node.js';
import { casesOf } from './cases.js';
import { articleTimes, inLongForm, unitsIn } from './plants.js';

const solver = await createSolver();
const OPTIONS = { time_limit: 100 };
const SAMPLE = 8;
const slack = (total) => 2e-4 + 2e-7 * total;

/** The first feasible cases of a file that `fits`, each free to change. */
function sample(file, fits = () => true) {
  const cases = casesOf(file)
    .filter(({ total }) => total.integrated !== null)
    .map(({ id, instance, total }) => ({
      id,
      plant: inLongForm(instance),
      total: total.integrated,
    }))
    .filter(({ plant }) => fits(plant));
  expect(cases.length).toBeGreaterThanOrEqual(SAMPLE);
  return cases.slice(0, SAMPLE);
}

/** Infinity where there is no plan. */
async function optimum(plant) {
  const { status, cost } = await solver.solve(plant, OPTIONS);
  expect(['optimal', 'infeasible']).toContain(status);
  return cost?.total ?? Infinity;
}

/** For each case: -1 if `change` lowers its optimum, 1 if it raises it, else 0. */
async function effects(cases, change) {
  const signs = new Set();
  for (const { plant, total } of cases) {
    change(plant);
    const difference = (await optimum(plant)) - total;
    signs.add(Math.abs(difference) <= slack(total) ? 0 : Math.sign(difference));
  }
  return [...signs];
}

const several = ({ machines }) => machines.length > 1;
const mapSeries = (series, change) => (Array.isArray(series) ? series.map(change) : change(series));
const lengthOf = (plant) => plant.period_length ?? 1;
const inProducts = (change) => (plant) => plant.products.forEach(change);

describe('the optimum does not change', () => {
  test('with the order of machines', async () => {
    expect(
      await effects(sample('machines', several), ({ machines }) => machines.reverse()),
    ).toEqual([0]);
  });

  test('with the order of components', async () => {
    const cases = sample('maintenance', ({ machines }) =>
      machines.some(({ components }) => components?.length > 1),
    );
    const reverse = ({ machines }) => machines.forEach(({ components }) => components?.reverse());
    expect(await effects(cases, reverse)).toEqual([0]);
  });

  test.each(['options', 'maintenance'])(
    'when a machine of %s becomes its one component',
    async (file) => {
      const cases = sample(file, ({ machines }) => machines.some(({ components }) => !components));
      const split = (machine) => {
        if (machine.components) return machine;
        const { name, rate, running_time, stop_cost, overtime_limit, overtime_cost, ...wear } =
          machine;
        return {
          name,
          rate,
          running_time,
          stop_cost,
          overtime_limit,
          overtime_cost,
          components: [wear],
        };
      };
      expect(await effects(cases, (plant) => (plant.machines = plant.machines.map(split)))).toEqual(
        [0],
      );
    },
  );
});

test('machines that share no product and no crew cost the sum of their own optima', async () => {
  expect(await optimum(articleTimes(3))).toBeCloseTo(3 * 65690, 1);
  const setting = ({
    products,
    period_length = 1,
    whole_units = true,
    final_backlog = 'allowed',
  }) => [products[0].demand.length, period_length, whole_units, final_backlog].join();
  const waiting = new Map();
  let pairs = 0;
  for (const one of casesOf('options').filter(({ total }) => total.integrated !== null)) {
    const other = waiting.get(setting(one.instance));
    waiting.set(setting(one.instance), other ? undefined : one);
    if (!other || ++pairs > SAMPLE) continue;
    const parts = [one, other];
    const plant = {
      ...inLongForm(one.instance),
      machines: parts.map(({ id, instance }) => ({ ...instance.machine, name: id })),
      products: parts.flatMap(({ id, instance }) =>
        instance.products.map(({ name, ...product }) => ({
          ...product,
          routes: [{ machine: id }],
        })),
      ),
    };
    const sum = one.total.integrated + other.total.integrated;
    expect(Math.abs((await optimum(plant)) - sum), `${one.id} and ${other.id}`).toBeLessThan(
      slack(sum),
    );
  }
  expect(pairs).toBeGreaterThanOrEqual(SAMPLE);
});

const lacksRoute = ({ machines, products }) =>
  products.some(({ routes }) => routes?.length < machines.length);

test.each([
  [
    'another crew',
    'machines',
    (plant) => several(plant) && 'crews' in plant,
    (plant) => (plant.crews = mapSeries(plant.crews, (count) => count + 1)),
  ],
  [
    'another route',
    'machines',
    lacksRoute,
    ({ machines, products }) => {
      for (const { routes } of products) {
        const absent = machines.find(({ name }) =>
          routes?.every(({ machine }) => machine !== name),
        );
        if (absent) routes.push({ machine: absent.name });
      }
    },
  ],
  [
    'a service on offer',
    'machines',
    undefined,
    (plant) => (unitsIn(plant)[0].services = [{ cost: 5, time: 0, age_kept: 0.4 }]),
  ],
  [
    'overtime on offer',
    'machines',
    undefined,
    (plant) => {
      for (const machine of plant.machines)
        Object.assign(machine, { overtime_limit: 0.2 * lengthOf(plant), overtime_cost: 10 });
    },
  ],
])('%s lowers the optimum at times, and never raises it', async (_, file, fits, change) => {
  const signs = await effects(sample(file, fits), change);
  expect(signs).toContain(-1);
  expect(signs).not.toContain(1);
});

test.each([
  ['a minimum lot', inProducts((product) => (product.min_lot = 12))],
  ['a lot multiple', inProducts((product) => (product.lot_multiple = 4))],
  ['a hard safety stock', inProducts((product) => (product.safety_stock = 2))],
  [
    'a priced safety stock',
    inProducts((product) => Object.assign(product, { safety_stock: 5, shortfall_cost: 9 })),
  ],
  [
    'a greatest age',
    (plant) =>
      unitsIn(plant).forEach(
        (unit) => (unit.max_age = Math.min(unit.max_age ?? Infinity, 2 * lengthOf(plant))),
      ),
  ],
  ['no crew', (plant) => (plant.crews = 0)],
])('%s raises the optimum at times, and never lowers it', async (_, change) => {
  const signs = await effects(sample('machines'), change);
  expect(signs).toContain(1);
  expect(signs).not.toContain(-1);
});

test('a higher confidence raises the optimum at times, and never lowers it', async () => {
  const signs = await effects(
    sample('rules', (plant) => 'confidence' in plant),
    (plant) => (plant.confidence = 0.999),
  );
  expect(signs).toContain(1);
  expect(signs).not.toContain(-1);
});

/** Each list of numbers in a plan runs by period. */
function restOf({ machines, pm, products }, periods) {
  const decisions = ['machines', 'components', 'products', 'pm', 'service', 'production'];
  const plan = JSON.stringify(machines ? { machines } : { pm, products }, decisions);
  return JSON.parse(plan, (_, value) =>
    typeof value[0] === 'number' ? value.slice(periods) : value,
  );
}

test.each(['options', 'machines', 'maintenance', 'rules'])(
  'what is left of an optimal plan of %s is optimal for the instance that advance gives',
  async (file) => {
    for (const [index, { id, plant }] of sample(
      file,
      ({ products }) => products[0].demand.length > 2,
    ).entries()) {
      const periods = 1 + (index % 2);
      const result = await solver.solve(plant, OPTIONS);
      const next = await solver.advance(plant, result, periods);
      const rest = await solver.evaluate(next, restOf(result, periods));
      expect(rest.violations, id).toEqual([]);
      for (const list of ['failures', 'capacity', 'inventory', 'backorder']) {
        const before = result.periods[list].slice(periods);
        expect(rest.periods[list], `${id}, ${list}`).toEqual(
          before.map((value) => expect.closeTo(value, 6)),
        );
      }
      expect(Math.abs((await optimum(next)) - rest.cost.total), id).toBeLessThan(
        slack(result.cost.total),
      );
    }
  },
);
