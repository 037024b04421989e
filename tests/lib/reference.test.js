import { beforeAll, describe, expect, test } from 'vitest';
import { createSolver } from '../../dist/lib/node.js';
import { checkSeed } from '../differential/check.js';
import { randomInstance } from '../differential/instances.js';
import { casesOf } from './cases.js';

// Far more than any case needs, so that a slow machine cannot fail a test.
const TIME_LIMIT = 100;
const ROUNDING = 1e-4; // The answers have four decimals.

let solver;
beforeAll(async () => {
  solver = await createSolver();
});

describe.each(['auto', 'glpk'])('%s gives the totals that HiGHS found', (method) => {
  test.each(['paper', 'textbook', 'experiment', 'options'])(
    '%s',
    { timeout: 300_000 },
    async (file) => {
      for (const { id, instance, total } of casesOf(file)) {
        for (const [policy, expected] of Object.entries(total)) {
          const result = await solver.solve(instance, { policy, method, time_limit: TIME_LIMIT });
          const label = `${id}, ${policy}`;
          expect(result.status, label).toBe(expected === null ? 'infeasible' : 'optimal');
          if (expected === null) continue;
          expect(Math.abs(result.cost.total - expected), label).toBeLessThan(
            ROUNDING + 1e-7 * expected,
          );
        }
      }
    },
  );
});

test(
  'medium cases are proved between the bound and the plan of CBC',
  { timeout: 300_000 },
  async () => {
    for (const { id, instance, best_known, lower_bound } of casesOf('medium')) {
      const result = await solver.solve(instance, { time_limit: TIME_LIMIT });
      expect(result.status, id).toBe('optimal');
      expect(result.cost.total, id).toBeLessThan(best_known * (1 + 1e-7) + ROUNDING);
      expect(result.cost.total, id).toBeGreaterThan(lower_bound - ROUNDING);
    }
  },
);

test('large cases that a limit cuts short stay within what CBC proved', async () => {
  for (const { id, instance, best_known, our_best, lower_bound } of casesOf('large')) {
    const result = await solver.solve(instance, { time_limit: 0.3 });
    expect(result.cost.total, id).toBeGreaterThan(lower_bound - ROUNDING);
    expect(result.lower_bound, id).toBeLessThan((best_known ?? our_best) + ROUNDING);
    expect((await solver.evaluate(instance, result)).feasible, id).toBe(true);
  }
});

test('a proved run gives the same plan however often it is interrupted', async () => {
  const { instance } = casesOf('medium').find(({ id }) => id === 'plant-10x12-3');
  const options = { time_limit: TIME_LIMIT };
  const dawdle = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
  const plain = await solver.solve(instance, options);
  const slowed = await solver.solve(instance, { ...options, onProgress: dawdle });
  expect({ ...slowed, stats: slowed.stats.nodes }).toEqual({ ...plain, stats: plain.stats.nodes });
});

// On each of these, GLPK's own bound passes a plan that exists.
test.each([16, 61, 1707, 12201, 36267])('no false proof on random instance %i', async (seed) => {
  expect((await checkSeed(solver, seed)).faults).toEqual([]);
});

/** The best plan's cost for each PM schedule that keeps the rules. */
async function costsBySchedule(instance) {
  const { pm_required, pm_forbidden } = instance.machine;
  const periods = instance.products[0].demand.map((_, t) => t + 1);
  const costs = [];
  for (let bits = 0; bits < 2 ** periods.length; bits++) {
    const hasPm = (t) => (bits >> (t - 1)) & 1;
    const rules = {
      pm_required: [...new Set([...pm_required, ...periods.filter(hasPm)])],
      pm_forbidden: [...new Set([...pm_forbidden, ...periods.filter((t) => !hasPm(t))])],
    };
    const fixed = { ...instance, machine: { ...instance.machine, ...rules } };
    const { cost } = await solver.solve(fixed, { gap: 0 }).catch((error) => {
      if (!error.issues) throw error;
      return {};
    });
    if (cost) costs.push(cost);
  }
  return costs;
}

// On each of these, a plan with far less maintenance all but ties on production.
test.each([6819, 10231, 20103, 28951, 32767, 40731])(
  'production first is proved on random instance %i',
  async (seed) => {
    const instance = randomInstance(seed);
    const costs = await costsBySchedule(instance);
    const least = Math.min(...costs.map(({ production }) => production));
    const ties = costs.filter(({ production }) => production <= least * (1 + 1e-9));
    const result = await solver.solve(instance, { policy: 'production_first' });
    expect(result.status).toBe('optimal');
    expect(result.cost.total / Math.min(...ties.map(({ total }) => total))).toBeCloseTo(1, 6);
  },
);

test('the three methods agree on random instances', { timeout: 300_000 }, async () => {
  let infeasible = 0;
  for (let seed = 1; seed <= 400; seed++) {
    const found = await checkSeed(solver, seed);
    expect(found.faults).toEqual([]);
    expect(found.unproved, `seed ${seed}`).not.toContain('branch_and_price');
    infeasible += Number(found.infeasible);
  }
  expect(infeasible).toBeGreaterThan(10);
});
