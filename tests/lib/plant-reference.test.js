/** Plants against the answers of other solvers, and our methods against each other. */

import { describe, expect, test } from 'vitest';
import { createSolver } from '../../dist/lib/node.js';
import { checkSeed, FAMILIES } from '../differential/check.js';
import { casesOf } from './cases.js';
import { TWO_LINES_OPTIMUM, twoLines } from './plants.js';

// Far more than any case needs, so that a slow machine cannot fail a test.
const TIME_LIMIT = 100;
const ROUNDING = 1e-4; // The answers have four decimals.
const LONG = { timeout: 600_000 };

const solver = await createSolver();

async function expectTotals(cases, method) {
  for (const { id, instance, total } of cases) {
    for (const [policy, expected] of Object.entries(total)) {
      const result = await solver.solve(instance, { policy, method, time_limit: TIME_LIMIT });
      const label = `${id}, ${policy}`;
      expect.soft(result.status, label).toBe(expected === null ? 'infeasible' : 'optimal');
      if (expected === null || !result.cost) continue;
      expect
        .soft(Math.abs(result.cost.total - expected), label)
        .toBeLessThan(ROUNDING + 1e-7 * expected);
    }
  }
}

describe.each(['machines', 'maintenance', 'rules'])('%s', (file) => {
  const cases = casesOf(file);

  test('each total is the one that HiGHS and SCIP found', LONG, () => expectTotals(cases, 'auto'));

  test('GLPK finds it too, in every fifth case', LONG, () =>
    expectTotals(
      cases.filter((_, index) => index % 5 === 0),
      'glpk',
    ),
  );
});

test.each(['machines-sized', 'maintenance-sized', 'rules-sized', 'long'])(
  'cases of %s that a limit cuts short stay within what is known',
  async (file) => {
    for (const { id, instance, best_known, lower_bound } of casesOf(file)) {
      const stopper = new AbortController();
      // However slow the machine, the search runs until it has a plan.
      const onProgress = ({ cost, seconds }) => cost !== null && seconds > 0.3 && stopper.abort();
      const options = { time_limit: TIME_LIMIT, onProgress, signal: stopper.signal };
      const result = await solver.solve(instance, options);
      expect(result.cost.total, id).toBeGreaterThan((lower_bound ?? 0) * (1 - 1e-7) - ROUNDING);
      expect(result.lower_bound, id).toBeLessThan(best_known * (1 + 1e-7) + ROUNDING);
      expect((await solver.evaluate(instance, result)).violations, id).toEqual([]);
    }
  },
);

test('two lines with every kind of field have the known optimum', async () => {
  const { format, status, cost, machines } = await solver.solve(twoLines(), {
    time_limit: TIME_LIMIT,
  });
  expect({ format, status }).toEqual({ format: 2, status: 'optimal' });
  expect(cost.total).toBeCloseTo(TWO_LINES_OPTIMUM, 3);
  expect(cost.maintenance).toBeCloseTo(cost.pm + cost.service + cost.stop + cost.repair);
  expect(cost.production).toBeCloseTo(
    cost.setup + cost.unit + cost.holding + cost.backorder + cost.shortfall + cost.overtime,
  );
  expect(machines[1].periods.capacity[0]).toBeCloseTo(23.629, 3);
});

test('the three methods agree on random plants', LONG, async () => {
  const counts = { infeasible: 0, provedTwice: 0 };
  const seeds = Array.from({ length: 130 }, (_, index) => index + 1).filter(
    (seed) => FAMILIES.plant.kindOf(seed) !== 'a long horizon',
  );
  for (const seed of seeds) {
    const { faults, unproved, refused, infeasible } = await checkSeed(solver, seed, FAMILIES.plant);
    expect.soft(faults).toEqual([]);
    counts.infeasible += Number(infeasible);
    counts.provedTwice += Number(!infeasible && unproved.length + refused.length <= 1);
  }
  expect(counts.infeasible).toBeGreaterThan(5);
  expect(counts.provedTwice).toBeGreaterThan(seeds.length / 3);
});

// Lots in multiples stand beside fractional ones that fill the rest of a period.
test.each([1830, 3104])('random plant %i is proved, and the methods agree', async (seed) => {
  const { faults, unproved } = await checkSeed(solver, seed, FAMILIES.plant);
  expect(faults).toEqual([]);
  expect(unproved).not.toContain('branch_and_price');
});
