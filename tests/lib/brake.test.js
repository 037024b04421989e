/** A search that is held and let go again, as the page does between turns. */

import { describe, expect, test } from 'vitest';
import { createSolver, SolverError } from '../../dist/lib/node.js';
import { Brake } from '../../web/lib/engine/brake.ts';
import { endless, hardInstance } from './cases.js';

/** Resolves once another search has reported this often, which shows that time has passed. */
async function anotherReports(times) {
  const stopper = new AbortController();
  const onProgress = () => (times -= 1) === 0 && stopper.abort();
  const solver = await createSolver();
  const signal = stopper.signal;
  return (await solver.solve(hardInstance, { ...endless, onProgress, signal })).stats.seconds;
}

describe.each([
  ['in this thread', 1],
  ['in a worker', 2],
])('%s', (_, workers) => {
  async function heldSearch() {
    const solver = await createSolver({ workers });
    const [brake, stopper, reports] = [new Brake(), new AbortController(), []];
    const options = { ...endless, signal: stopper.signal, onProgress: (p) => reports.push(p) };
    const result = solver.solveWithBrake(hardInstance, options, brake);
    await expect.poll(() => reports.length).toBeGreaterThan(3);
    brake.set(true);
    // A report may be on its way.
    await anotherReports(3);
    return { solver, brake, stopper, reports, result };
  }

  test('a held search stands still, and goes on with its plan and its bound', async () => {
    const { solver, brake, stopper, reports, result } = await heldSearch();
    const count = reports.length;
    await anotherReports(5);
    expect(reports).toHaveLength(count);

    brake.set(false);
    await expect.poll(() => reports.length).toBeGreaterThan(count);
    const [before, after] = reports.slice(count - 1);
    expect(after.lower_bound).toBeGreaterThanOrEqual(before.lower_bound);
    expect(after.cost).toBeLessThanOrEqual(before.cost);
    stopper.abort();
    await result;
    solver.close();
  });

  test('a stop ends it with its best plan', async () => {
    const { solver, stopper, reports, result } = await heldSearch();
    stopper.abort();
    expect((await result).cost.total).toBeLessThanOrEqual(reports.at(-1).cost);
    solver.close();
  });

  test('closing the solver ends it', async () => {
    const { solver, result } = await heldSearch();
    solver.close();
    await expect(result).rejects.toThrow(SolverError);
  });
});
