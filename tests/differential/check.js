/** Solves one random instance with each method, and says where they contradict each other. */
import { horizonKindOf, randomHorizon } from './horizons.js';
import { kindOf, randomInstance } from './instances.js';
import { plantKindOf, randomPlant } from './plants.js';

const POLICIES = ['integrated', 'cyclical', 'sequential', 'production_first'];

// Two gaps of 1e-7, and rounding.
const above = (cost, other) => cost > other * (1 + 3e-7) + 1e-9;

function contradiction(result, other) {
  if (!other.cost) return undefined;
  if (result.status === 'infeasible') return `is infeasible, but ${other.method} has a plan`;
  // With two stages, only a proved plan is known to be one that the policy would take.
  const staged = ['production_first', ...(result.format === 2 ? ['sequential'] : [])];
  if (staged.includes(result.policy) && other.status !== 'optimal') return undefined;
  if (!above(result.lower_bound, other.cost.total)) return undefined;
  return `has the bound ${result.lower_bound}, but ${other.method} has a plan at ${other.cost.total}`;
}

/** What the evaluator holds against a result's plan. */
async function objection(solver, instance, result) {
  if (!result.cost) return undefined;
  const { violations, cost } = await solver.evaluate(instance, result);
  if (violations.length > 0) return `breaks a rule: ${violations[0].message}`;
  const differs = above(cost.total, result.cost.total) || above(result.cost.total, cost.total);
  return differs ? `says ${result.cost.total} for a plan that costs ${cost.total}` : undefined;
}

/** GLPK can take minutes to prove a tiny instance. Cut short, its plan and bound still count. */
export const FAMILIES = {
  machine: {
    make: randomInstance,
    kindOf,
    share: 0.84,
    limits: { branch_and_price: 60, glpk: 2, enumerate: 2 },
  },
  plant: {
    make: randomPlant,
    kindOf: plantKindOf,
    share: 0.15,
    limits: { branch_and_price: 10, glpk: 1, enumerate: 1 },
  },
  horizon: {
    make: randomHorizon,
    kindOf: horizonKindOf,
    share: 0.01,
    limits: { branch_and_price: 2, glpk: 1 },
  },
};

/** A second opinion may refuse a plant whose model is too large. That fault lies with `method`. */
const isRefusal = (error) => error.issues?.every(({ path }) => path === '/method');

export async function checkSeed(solver, seed, { make, limits } = FAMILIES.machine) {
  const instance = make(seed);
  const policy = POLICIES[seed % POLICIES.length];
  const results = [];
  const refused = [];
  for (const [method, time_limit] of Object.entries(limits)) {
    try {
      results.push(await solver.solve(instance, { policy, method, time_limit }));
    } catch (error) {
      if (method === 'branch_and_price' || !isRefusal(error)) {
        throw new Error(`seed ${seed}, ${policy}: ${method} failed. ${error.message}`, {
          cause: error,
        });
      }
      refused.push(method);
    }
  }
  const faults = [];
  for (const result of results) {
    const found = [
      await objection(solver, instance, result),
      ...results.map((other) => contradiction(result, other)),
    ];
    for (const fault of found.filter(Boolean)) {
      faults.push(`seed ${seed}, ${policy}: ${result.method} ${fault}`);
    }
  }
  const unproved = results
    .filter(({ status }) => status !== 'optimal' && status !== 'infeasible')
    .map(({ method }) => method);
  const phases = Object.keys(results[0].stats.phases);
  return { faults, unproved, refused, phases, infeasible: results[0].status === 'infeasible' };
}
