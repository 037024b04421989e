import { afterAll, describe, expect, test } from 'vitest';
import { createSolver, InputError } from '../../web/lib/node.ts';
import { experimentTables, simulationTables, sweepTables } from '../../web/lib/tables/index.ts';
import { article, articleText, optimalPlan } from './article.js';

const solver = await createSolver({ workers: 1 });
const pooled = await createSolver({ workers: 3 });
afterAll(() => [solver, pooled].forEach((one) => one.close()));

const pathsOf = async (call) => {
  const error = await call.catch((error) => error);
  expect(error).toBeInstanceOf(InputError);
  return error.issues.map(({ path }) => path).sort();
};

/** Hooks that stop a study once it has done something. */
function stopEarly() {
  const stopper = new AbortController();
  return { signal: stopper.signal, onProgress: ({ done }) => done > 0 && stopper.abort() };
}

function changed(change) {
  const instance = article();
  change(instance);
  return instance;
}

describe('fitLifetime', () => {
  test('gives the closed form, as a lifetime that an instance takes', async () => {
    const { lifetime } = await solver.fitLifetime({ cycles: [{ failures: [9, 2, 5], end: 10 }] });
    const shape = 3 / Math.log(1000 / 90);
    expect(lifetime).toEqual({
      distribution: 'weibull',
      shape: expect.closeTo(shape, 10),
      scale: expect.closeTo(10 / 3 ** (1 / shape), 10),
    });
    const instance = changed(({ machine }) => (machine.lifetime = lifetime));
    expect((await solver.solve(instance)).status).toBe('optimal');
  });

  test.each([
    [{}, ['/cycles']],
    [{ cycles: [{ failures: [], end: 5 }] }, ['/cycles']],
    [{ cycles: [{ failures: [5], end: 5 }] }, ['/cycles']],
    [{ cycles: [{ failures: Array(100_001).fill(1), end: 5 }] }, ['/cycles']],
    [
      { cycles: [{ failures: [0, 1, 6, NaN], end: 5 }], confidence: 95 },
      ['/confidence', '/cycles/0/failures/0', '/cycles/0/failures/2', '/cycles/0/failures/3'],
    ],
  ])('refuses history %#', async (history, paths) => {
    expect(await pathsOf(solver.fitLifetime(history))).toEqual(paths);
  });
});

describe('simulate', () => {
  test('compares the four policies, the same in a worker', async () => {
    const simulation = await solver.simulate(article(), { runs: 2000, seed: 5 });
    expect(await pooled.simulate(articleText, { runs: 2000, seed: 5 })).toEqual(simulation);
    const planned = simulation.plans.map((plan) => Math.round(plan.planned_cost));
    expect(planned).toEqual([65690, 66650, 67790, 68450]);
    for (const { cost, histogram, excess, planned_cost } of simulation.plans) {
      expect(excess.amount).toBeCloseTo(cost.mean - planned_cost);
      expect(histogram).toHaveLength(simulation.bins.length - 1);
    }
    expect(simulationTables(simulation).periods.rows).toHaveLength(4 * 8);
  });

  test('takes a plan, and says which rule it breaks', async () => {
    const plan = { ...optimalPlan, pm: [1, 0, 0, 0, 0, 0, 0, 0] };
    const { plans } = await solver.simulate(article(), { plan, runs: 1 });
    expect(plans).toMatchObject([
      { policy: 'given', cost: { standard_error: null }, warnings: [{ code: 'broken_rule' }] },
    ]);
  });

  test('charges forbidden lateness at the late cost alone', async () => {
    const strict = changed(({ products }) => products.forEach((p) => delete p.backorder_cost));
    const run = async (late_cost) =>
      (await solver.simulate(strict, { policy: 'integrated', runs: 500, late_cost })).plans[0];
    const [free, charged] = [await run(0), await run(100)];
    expect(free.late_chance).toBeGreaterThan(0);
    expect(free.warnings).toMatchObject([{ code: 'late' }]);
    expect(free.mean_cost.backorder).toBe(0);
    expect(charged.mean_cost.backorder).toBeGreaterThan(0);
  });

  test('names the policies that have no plan', async () => {
    const idle = { ...changed(({ machine }) => (machine.rate = 0)), final_backlog: 'forbidden' };
    const simulation = await solver.simulate(idle, { policies: ['cyclical'] });
    expect(simulation).toMatchObject({ plans: [], without_plan: [{ status: 'infeasible' }] });
  });

  test('stops with the runs that are done', async () => {
    const settings = { runs: 1e6, ...stopEarly() };
    const long = changed(({ products }) => products.forEach((p) => (p.demand = Array(99).fill(1))));
    const lots = { production: Array(99).fill(1) };
    const plan = { pm: Array(99).fill(1), products: [lots, lots] };
    const { complete, runs } = await solver.simulate(long, { ...settings, plan });
    expect(complete).toBe(false);
    expect(runs).toBeGreaterThan(0);
  });

  test.each([
    [{ runs: 0, seed: 1.5, late_cost: -1 }, ['/late_cost', '/runs', '/seed']],
    [{ runs: 1e7, policies: ['best'], sed: 1 }, ['/policies/0', '/runs', '/sed']],
    [{ plan: { ...optimalPlan, pm: [1] } }, ['/plan/pm']],
  ])('refuses %j', async (settings, paths) => {
    expect(await pathsOf(solver.simulate(article(), settings))).toEqual(paths);
  });
});

describe('sweep', () => {
  const range = { input: 'pm_cost', from: 1000, to: 8000, points: 8 };

  test('has at each point what a plain solve gives', async () => {
    const sweep = await solver.sweep(article(), range);
    expect(sweep).toMatchObject({ complete: true, proved: true, axes: [{ current: 4000 }] });
    expect(sweep.points).toHaveLength(8);
    for (const { index, policies } of sweep.points) {
      const instance = changed(({ machine }) => (machine.pm_cost = 1000 * (index + 1)));
      expect(await solver.sweepInstance(articleText, range, index)).toEqual(instance);
      for (const [policy, { cost, pm }] of Object.entries(await solver.compare(instance))) {
        expect(policies[policy]).toMatchObject({ total: cost.total, pm });
      }
    }
    // At a PM cost of 3,000, the article's cyclical plan already beats its optimum.
    expect(sweep.stretches).toContainEqual(
      expect.objectContaining({ from: 4000, pm: optimalPlan.pm }),
    );
    expect(sweepTables(sweep).points.rows[3].slice(0, 3)).toEqual([4000, 65690, 66650]);
  });

  test('can vary every input that it lists, and open the point', async () => {
    const instance = changed(({ machine, products }) => {
      machine.initial_age = 1;
      machine.lifetime = { distribution: 'lognormal', mu: 0.5, sigma: 0.4 };
      machine.rate = [50, 50, 0, 60, 60, 60, 60, 60];
      products[0].backorder_cost = null;
    });
    const choices = await solver.sweepInputs(instance);
    expect(choices.map(({ input }) => input)).toEqual(expect.arrayContaining(['mu', 'rate']));
    for (const { input, mode, from, to } of choices) {
      const settings = { input, mode, from, to, points: 2, policies: ['integrated'] };
      const { points } = await solver.sweep(instance, settings);
      const { cost } = await solver.solve(await solver.sweepInstance(instance, settings, 1));
      expect(points[1].policies.integrated.total, input).toBe(cost?.total ?? null);
    }
  });

  test('gives one grid with any number of workers', async () => {
    const second = { input: 'demand', product: 'B', values: [0.9, 1, 1.1] };
    const settings = { ...range, second, policies: ['sequential'] };
    const sweep = await solver.sweep(article(), settings);
    expect(await pooled.sweep(article(), settings)).toEqual(sweep);
    const { values, policies } = sweep.points[8 + 3];
    expect(values).toEqual([4000, 1]);
    expect(policies.sequential.saving.share).toBeCloseTo((67790 - 65690) / 67790, 9);
  });

  test('after a stop, neither a tie nor a missing point counts as a change of plan', async () => {
    const settings = { input: 'pm_cost', from: 0, to: 2000, points: 500, policies: ['integrated'] };
    const stopper = new AbortController();
    const onProgress = ({ done }) => done >= 300 && stopper.abort();
    const cut = await pooled.sweep(article(), { ...settings, signal: stopper.signal, onProgress });
    const whole = await pooled.sweep(article(), settings);
    const starts = ({ stretches }) => stretches.map(({ from }) => from);
    const end = cut.stretches.at(-1).to;
    expect(starts(cut)).toEqual(starts(whole).filter((from) => from <= end));
  });

  test('stops with the points that are done', async () => {
    const sweep = await pooled.sweep(article(), { ...range, points: 2500, ...stopEarly() });
    expect(sweep).toMatchObject({ complete: false, proved: true });
    expect(sweep.points.length).toBeGreaterThan(0);
  });

  test('rejects with the error of a callback', async () => {
    const onProgress = ({ done }) => expect(done, 'mine').toBe(0);
    await expect(solver.sweep(article(), { ...range, onProgress })).rejects.toThrow('mine');
  });

  test.each([
    [undefined, ['/input']],
    [{ input: 'mu' }, ['/input']],
    [{ ...range, from: -1, points: 2.5 }, ['/from', '/points']],
    [{ ...range, to: 500 }, ['/to']],
    [{ ...range, values: [1] }, ['/values']],
    [{ input: 'demand', product: 'C', to: 1e9 }, ['/product', '/to']],
    [{ input: 'shape', from: 1, to: 1000 }, ['/input']],
    [{ ...range, second: { input: 'pm_cost' } }, ['/second/input']],
    [{ ...range, second: { input: 'rate', points: 400 } }, ['/points']],
  ])('refuses %j', async (settings, paths) => {
    expect(await pathsOf(solver.sweep(article(), settings))).toEqual(paths);
  });

  test('asks before it flattens an input that varies', async () => {
    const instance = changed(({ machine }) => (machine.pm_cost = [1, 2, 3, 4, 5, 6, 7, 8]));
    expect(await pathsOf(solver.sweep(instance, range))).toEqual(['/mode']);
  });
});

describe('experiment', () => {
  const settings = { mean: 23, fluctuation: 0.2, seed: 4 };

  test('runs a trial, the same with any number of workers', async () => {
    const experiment = await pooled.experiment(settings);
    expect(await solver.experiment(settings)).toEqual(experiment);
    expect(experiment).toMatchObject({ complete: true, proved: true });
    const [trial] = experiment.trials;
    expect(trial).toMatchObject({ problems: 1458, published: { n1: 41.7 } });
    // Recomputed with HiGHS, on other draws.
    for (const [share, recomputed] of Object.entries({ n1: 42.2, n2: 40.7, n3: 78.4 })) {
      expect(Math.abs(trial[share] - recomputed)).toBeLessThan(4);
    }
    expect(experimentTables(experiment).problems.rows).toHaveLength(1458);

    const outcome = trial.outcomes.find(({ saving_cyclical }) => saving_cyclical > 0);
    const instance = await solver.experimentInstance({ ...settings, problem: outcome.problem });
    for (const policy of ['integrated', 'cyclical', 'sequential']) {
      const { cost } = await solver.solve(instance, { policy, method: 'glpk' });
      expect(outcome[policy]).toBeCloseTo(cost.total, 2);
    }
  });

  test('stops with the problems that are done', async () => {
    const { complete, trials } = await solver.experiment(stopEarly());
    expect(complete).toBe(false);
    expect(trials).toHaveLength(8);
    expect(trials[0].problems).toBeGreaterThan(0);
    expect(trials[7]).toMatchObject({ problems: 0, n1: null });
  });

  test('refuses bad settings', async () => {
    const call = solver.experiment({ mean: 0, fluctuation: 20, seed: -1, onProgress: 1 });
    expect(await pathsOf(call)).toEqual(['/fluctuation', '/mean', '/onProgress', '/seed']);
    expect(await pathsOf(solver.experimentInstance({ problem: 1459 }))).toEqual(['/problem']);
  });
});
