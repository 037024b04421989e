// Each example of the gallery teaches what its card says.

import { afterAll, expect, test } from 'vitest';
import { createSolver } from '../../web/lib/node.ts';
import { example } from './support/calculator.js';

const solver = await createSolver();
afterAll(() => solver.close());

async function optimum(instance, policy = 'integrated') {
  const result = await solver.solve(instance, { policy, time_limit: 100 });
  expect(result.status).toBe('optimal');
  return { ...result, pms: result.pm.flatMap((pm, t) => (pm ? [t + 1] : [])) };
}

const withProducts = (instance, change) => ({
  ...instance,
  products: instance.products.map((product) => ({ ...product, ...change(product) })),
});

test('the seasonal peak pulls the PM forward', async () => {
  const peaked = example('seasonal-peak');
  const level = withProducts(peaked, ({ demand }) => ({
    demand: demand.map(() => demand.reduce((sum, due) => sum + due) / demand.length),
  }));
  const [withPeak, without] = [await optimum(peaked), await optimum(level)];
  expect(withPeak.pms).toHaveLength(without.pms.length);
  expect(withPeak.pms[1]).toBeLessThan(without.pms[1]);
});

test('the old machine is overdue for a PM, yet waits out the rush', async () => {
  expect((await optimum(example('old-machine'), 'sequential')).pms[0]).toBe(1);
  expect((await optimum(example('old-machine'))).pms[0]).toBeGreaterThan(2);
});

test('a PM falls in the shutdown, and stock is built ahead of it', async () => {
  const instance = example('shutdown');
  const shutdown = instance.machine.rate.indexOf(0);
  const { pm, periods } = await optimum(instance);
  expect(pm[shutdown]).toBe(1);
  expect(periods.inventory[shutdown - 1]).toBe(Math.max(...periods.inventory));
  expect(periods.inventory[shutdown - 1]).toBeGreaterThan(0);
});

test('setup times lead to fewer lots', async () => {
  const instance = example('setup-times');
  const timed = await optimum(instance);
  const instant = await optimum(withProducts(instance, () => ({ setup_time: 0 })));
  expect(timed.totals.setup).toBeLessThan(instant.totals.setup);
  expect(timed.warnings).toEqual([]);
});

test('the plant has twenty products over 26 weeks, and a plan', async () => {
  const search = new AbortController();
  const onProgress = ({ cost }) => cost !== null && search.abort();
  const plan = await solver.solve(example('plant'), {
    time_limit: 100,
    signal: search.signal,
    onProgress,
  });
  expect([plan.products.length, plan.pm.length]).toEqual([20, 26]);
});

const periodsOf = (list) => list.flatMap((done, t) => (done ? [t] : []));

async function best(instance) {
  const result = await solver.solve(instance, { time_limit: 100 });
  expect(result.status).toBe('optimal');
  return result;
}

test('the old and the new line take turns at their PMs, and cover for each other', async () => {
  const { machines } = await best(example('old-and-new'));
  for (const [line, other] of [machines, machines.toReversed()]) {
    const { used } = other.periods;
    const usual = used.filter((_, t) => !line.pm[t] && !other.pm[t]);
    expect(periodsOf(line.pm)).not.toEqual([]);
    for (const t of periodsOf(line.pm)) {
      expect(other.pm[t]).toBe(0);
      expect(used[t]).toBeGreaterThan(Math.min(...usual));
    }
  }
});

test('three lines want the quiet week, and one crew gives it to one', async () => {
  const { crews, ...free } = example('one-crew');
  const { demand } = free.products[0];
  const quiet = demand.indexOf(Math.min(...demand));
  const inQuietWeek = ({ machines }) => machines.filter(({ pm }) => pm[quiet]).length;
  const [without, withOne] = [await best(free), await best({ ...free, crews })];
  expect([inQuietWeek(without), inQuietWeek(withOne)]).toEqual([3, 1]);
  expect(withOne.machines.every(({ pm }) => pm.includes(1))).toBe(true);
});

test('services put the overhaul off', async () => {
  const instance = example('services');
  const served = await best(instance);
  const plain = await best({ ...instance, machine: { ...instance.machine, services: undefined } });
  const { demand } = instance.products[0];
  expect(periodsOf(served.pm)).toEqual([demand.indexOf(Math.min(...demand))]);
  expect(plain.pm).toContain(1);
  expect(served.pm.indexOf(1)).toBeGreaterThan(plain.pm.indexOf(1));
  expect(periodsOf(served.service)[0]).toBeLessThan(served.pm.indexOf(1));
  expect(served.cost.total).toBeLessThan(plain.cost.total);
});

test('a stop cost groups the PMs', async () => {
  const instance = example('stop-cost');
  const calendars = async (stop_cost) => {
    const { machines } = await best({ ...instance, machine: { ...instance.machine, stop_cost } });
    return new Set(machines[0].components.map(({ pm }) => periodsOf(pm).join()));
  };
  expect((await calendars(0)).size).toBe(3);
  const grouped = [...(await calendars(instance.machine.stop_cost))];
  expect(grouped).toHaveLength(1);
  expect(grouped[0]).not.toBe('');
});

test('stock is built just ahead of the PM, and overtime does the rest', async () => {
  const instance = example('overtime');
  const { safety_stock: safety, holding_cost: holding } = instance.products[0];
  const { pm, periods } = await best(instance);
  const t = pm.indexOf(1);
  expect(periods.inventory[t - 1]).toBeGreaterThan(safety);
  expect(periods.overtime[t]).toBeGreaterThan(0);
  // The first week has room to spare, but its stock would wait for longer than overtime costs.
  expect(periods.inventory[0]).toBe(safety);
  expect(periods.capacity[0] - periods.used[0]).toBeGreaterThan(1);
  expect(holding * t).toBeGreaterThan(instance.machine.overtime_cost / instance.machine.rate);
});
