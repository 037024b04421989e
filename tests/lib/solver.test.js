import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { createSolver, InputError, SolverError } from '../../web/lib/node.ts';
import { article, articleText, cyclicalPlan } from './article.js';
import { casesOf, endless, hardInstance } from './cases.js';

const pathsOf = async (call) => {
  const error = await call.catch((error) => error);
  expect(error).toBeInstanceOf(InputError);
  return error.issues.map(({ path }) => path).sort();
};

/** Starts a search that never ends by itself, and waits for its first plan. */
async function startEndless(solver) {
  const stopper = new AbortController();
  let result;
  await new Promise((resolve, reject) => {
    const onProgress = ({ cost }) => cost !== null && resolve();
    result = solver.solve(hardInstance, { ...endless, onProgress, signal: stopper.signal });
    result.catch(reject);
  });
  return { result, stop: () => stopper.abort() };
}

describe.each([1, 2])('with %i worker(s)', (workers) => {
  let solver;
  beforeEach(async () => {
    solver = await createSolver({ workers });
  });
  afterEach(() => solver.close());

  test("the article's totals, from an object or from text", async () => {
    expect((await solver.solve(article())).cost.total).toBeCloseTo(65690);
    expect((await solver.solve(articleText, { policy: 'cyclical' })).cost.total).toBeCloseTo(66650);
    expect((await solver.evaluate(article(), cyclicalPlan)).cost.total).toBeCloseTo(66650);
    expect(await solver.saving(75, 100)).toEqual({ amount: 25, share: 0.25 });
  });

  test('compare reports each policy as it ends, the chosen one first', async () => {
    const order = [];
    const onResult = ({ policy }) => order.push(policy);
    const comparison = await solver.compare(article(), { policy: 'sequential', onResult });
    expect(order[0]).toBe('sequential');
    expect(order.sort()).toEqual(Object.keys(comparison).sort());
    expect(comparison.production_first.cost.total).toBeCloseTo(68450);
  });

  test('intervals reports the rows that it returns', async () => {
    const seen = [];
    const rows = await solver.intervals(article(), { onRow: (row) => seen.push(row) });
    expect(seen).toEqual(rows);
    expect(rows[0].total).toBeCloseTo(81950);
  });

  test('calls made at once each get their own answer', async () => {
    const cases = casesOf('experiment').slice(0, 12);
    const results = await Promise.all(cases.map(({ instance }) => solver.solve(instance)));
    results.forEach(({ cost }, at) => expect(cost.total).toBeCloseTo(cases[at].total.integrated));
  });

  test('an input error keeps its class and its paths, and the solver works on', async () => {
    const instance = article();
    instance.products[1].demand[3] = -1;
    expect(await pathsOf(solver.solve(instance))).toEqual(['/products/1/demand/3']);
    expect((await solver.solve(article())).status).toBe('optimal');
  });

  test('a stop gives the best plan so far', async () => {
    const { result, stop } = await startEndless(solver);
    stop();
    const { status, cost, lower_bound } = await result;
    expect(status).toBe('feasible');
    expect(lower_bound).toBeLessThan(cost.total);
  });

  test('a call aborted in the queue does not wait for those before it', async () => {
    const running = [];
    while (running.length < workers) running.push(await startEndless(solver));
    const stopper = new AbortController();
    const queued = solver.solve(hardInstance, { ...endless, signal: stopper.signal });
    stopper.abort();
    expect(['unknown', 'feasible']).toContain((await queued).status);
    for (const { result, stop } of running) {
      stop();
      expect((await result).status).toBe('feasible');
    }
  });

  test('a callback that throws stops the call with its error', async () => {
    const error = new RangeError('mine');
    const onProgress = () => {
      throw error;
    };
    await expect(solver.solve(hardInstance, { ...endless, onProgress })).rejects.toBe(error);
    expect((await solver.solve(article())).status).toBe('optimal');
  });

  test('close rejects running, queued and later calls', async () => {
    const { result } = await startEndless(solver);
    const queued = [1, 2].map(() => solver.solve(hardInstance, endless));
    solver.close();
    const outcomes = await Promise.allSettled([result, ...queued, solver.solve(article())]);
    for (const { reason } of outcomes) expect(reason).toBeInstanceOf(SolverError);
  });
});

describe('values that JSON cannot carry', async () => {
  const solver = await createSolver();

  test.each([NaN, Infinity, -Infinity, 5n, () => 1, Symbol(), new Date(0), new Map()])(
    '%s does not pass for "never late"',
    async (value) => {
      const instance = article();
      instance.products[0].backorder_cost = value;
      expect(await pathsOf(solver.solve(instance))).toEqual(['/products/0/backorder_cost']);
    },
  );

  test("they are listed together with the core's faults", async () => {
    const instance = article();
    instance.machine.lifetime = instance;
    instance.machine.pm_cost = -1;
    delete instance.products[0].demand[2];
    expect(await pathsOf(solver.solve(instance))).toEqual([
      '/machine/lifetime',
      '/machine/pm_cost',
      '/products/0/demand/2',
    ]);
  });

  test('a typed array is a list, an undefined field is absent, and sharing is no cycle', async () => {
    const instance = { ...article(), currency: undefined };
    const holding = new Array(8).fill(40);
    for (const product of instance.products) {
      product.demand = Float64Array.from(product.demand);
      product.holding_cost = holding;
    }
    expect((await solver.solve(instance, { gap: undefined })).cost.total).toBeCloseTo(65690);
  });

  test('a vast or deep value is refused before it is written out', async () => {
    const nest = (depth, wrap) => Array.from({ length: depth }).reduce(wrap, 1);
    await expect(solver.solve({ products: new Array(1e9) })).rejects.toThrow(/5 MB/);
    await expect(solver.solve(nest(30, (inner) => [inner, inner]))).rejects.toThrow(/5 MB/);
    await expect(solver.solve(nest(1e5, (inner) => [inner]))).rejects.toThrow(/32 deep/);
  });

  test.each([undefined, null, 7, [], Promise.resolve(), Buffer.from('{}')])(
    '%s is no instance',
    async (value) => expect(await pathsOf(solver.solve(value))).toEqual(['']),
  );

  test.each([
    ['cyclical', ''],
    [{ timeLimit: 1 }, '/timeLimit'],
    [{ time_limit: NaN }, '/time_limit'],
    [{ policy: 'best' }, '/policy'],
    [{ onProgress: true }, '/onProgress'],
    [{ onProgres() {} }, '/onProgres'],
    [{ signal: new AbortController() }, '/signal'],
  ])('the options %o are refused', async (options, path) => {
    expect(await pathsOf(solver.solve(article(), options))).toEqual([path]);
  });

  test.each([
    [{ workers: 0 }, '/workers'],
    [{ workers: 1.5 }, '/workers'],
    [{ policy: 'cyclical' }, '/policy'],
  ])('the settings %o are refused', async (settings, path) => {
    expect(await pathsOf(createSolver(settings))).toEqual([path]);
  });
});

test.each([1, 2])('messages write numbers in the locale, with %i workers', async (workers) => {
  const local = await createSolver({ workers, locale: 'de' });
  await expect(local.describe({ ...article(), period_length: -1234.5 })).rejects.toThrow(
    '-1.234,5',
  );
  local.close();
  await expect(createSolver({ locale: 'no such' })).rejects.toThrow('language tag');
});
