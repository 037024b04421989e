/** How the page shares its searching among policies, cores and edits. */

import { afterEach, expect, test } from 'vitest';
import { Best } from '../../web/app/state/search/best.ts';
import { nextTurn } from '../../web/app/state/search/turns.ts';
import { Store } from '../../web/app/state/store.ts';
import { newWork, POLICIES } from '../../web/app/state/work.ts';
import { createSolver } from '../../web/lib/node.ts';
import { decisionsOf } from '../../web/lib/stored/plan.ts';
import { article } from './article.js';
import { endless, hardInstance } from './cases.js';

const stores = [];
afterEach(() => stores.splice(0).forEach((store) => store.close()));

/**
 * A page on real solvers, with a note of each search. On a `slow` machine, no sketch from nothing
 * gets past its first plan.
 */
function open(instance, { options = {}, cores = 2, slow = false } = {}) {
  const log = { sketches: [], searches: [], mostAtOnce: 0 };
  const running = () => log.searches.filter(({ brake, signal }) => !brake.held && !signal.aborted);
  async function create() {
    const solver = await createSolver();
    const sketch = async (input, own, brake) => {
      const entry = { ...own, brake };
      log.sketches.push(entry);
      const options = slow && !own.start ? { ...own, time_limit: 1e-9 } : own;
      return (entry.result = await solver.solveWithBrake(input, options, brake));
    };
    const solveWithBrake = (input, own, brake) => {
      if (!own.onProgress) return sketch(input, own, brake);
      log.searches.push({ ...own, brake });
      const onProgress = (progress) => {
        log.mostAtOnce = Math.max(log.mostAtOnce, running().length);
        own.onProgress(progress);
      };
      return solver.solveWithBrake(input, { ...own, onProgress }, brake);
    };
    return { ...solver, cores, solveWithBrake };
  }
  const store = new Store(newWork(instance, { options }), create);
  stores.push(store);
  store.open();
  return { store, log, running: () => running().map(({ policy }) => policy) };
}

const until = (condition) => expect.poll(condition, { timeout: 60_000 });
async function settled({ solving }) {
  await until(() => solving.running).toBe(false);
  expect([solving.failure, solving.issues]).toEqual([undefined, []]);
  return solving.settled.results;
}

const totals = (results) => POLICIES.slice(0, 3).map((policy) => results[policy].cost.total);
const lotsOf = ({ products }) => products.map(({ production }) => production);

test('a small instance is solved from nothing at each edit', async () => {
  const { store, log } = open({ ...article(), name: 'Before' });
  await settled(store);
  store.setField('/name', 'After');
  const results = await settled(store);
  expect(totals(results)).toEqual([65690, 66650, 67790]);
  expect(results.cyclical.saving.amount).toBe(960);
  expect(log.sketches.at(-1).start).toBeUndefined();
});

test('of tied optima, the one on show does not depend on what was typed before', async () => {
  // Once stock is free, a lot just in time is only as good as an earlier one.
  const withHolding = (holding_cost) => ({
    machine: article().machine,
    products: [{ demand: [0, 0, 0, 0, 0, 0, 0, 9], setup_cost: 100, holding_cost }],
  });
  const [dear, free] = [withHolding(1), withHolding(0)];
  const solver = await createSolver();
  const cold = await solver.solve(free);
  const tied = await solver.solve(free, { start: await solver.solve(dear) });
  expect(tied.cost.total).toBeCloseTo(cold.cost.total, 6);
  expect(lotsOf(tied)).not.toEqual(lotsOf(cold));

  const { store, log } = open(dear, { slow: true, options: { time_limit: 600 } });
  // A store that has been stopped has found the instance hard.
  store.solving.stop();
  await settled(store);
  store.edit({ draft: free });
  const { integrated } = await settled(store);
  expect(log.sketches.at(-1).start).toBeDefined();
  expect([integrated.status, lotsOf(integrated)]).toEqual(['optimal', lotsOf(cold)]);
});

test('after an edit, each policy starts from its last plan, the one on show first', async () => {
  const { store, log } = open(hardInstance, { options: { ...endless, policy: 'cyclical' } });
  await until(() => log.searches.length).toBeGreaterThan(2);
  store.solving.stop();
  const before = await settled(store);
  // With no plan of its own yet, a policy takes that of the one on show.
  const hinted = log.sketches.find(({ policy, start }) => policy === 'integrated' && start);
  const cyclical = log.sketches.filter(({ policy }) => policy === 'cyclical');
  expect(cyclical.map(({ result }) => decisionsOf(result))).toContainEqual(hinted.start);

  log.sketches.length = 0;
  store.setField('/name', 'The same plant');
  await until(() => log.sketches.length).toBe(4);
  expect(log.sketches[0].policy).toBe('cyclical');
  for (const { policy, start } of log.sketches) expect(start).toEqual(decisionsOf(before[policy]));
  store.solving.stop();
  const after = await settled(store);
  totals(after).forEach((total, at) => expect(total).toBeLessThanOrEqual(totals(before)[at]));
  expect(after.integrated.cost.total).toBe(Math.min(...totals(after)));
});

test('a last plan of another shape is left aside', async () => {
  const { store, log } = open(hardInstance, { options: endless });
  await until(() => log.searches.length).toBeGreaterThan(0);
  store.setInstance(article());
  expect(totals(await settled(store))).toEqual([65690, 66650, 67790]);
});

test('a link or a file that is opened starts from nothing, though the last plan would fit', async () => {
  const { store, log } = open(hardInstance, { options: endless });
  await until(() => log.searches.length).toBeGreaterThan(0);
  store.load(newWork({ ...hardInstance, name: 'From a link' }, { options: endless }));
  log.sketches.length = 0;
  await until(() => log.sketches.length).toBeGreaterThan(0);
  expect(log.sketches[0].start).toBeUndefined();
});

test.each([1, 2, 4])('on %i cores, as many policies search at once', async (cores) => {
  const { log } = open(hardInstance, { options: endless, cores });
  await until(() => log.mostAtOnce).toBe(cores);
  await until(() => log.searches.length).toBe(4);
  expect(log.searches[0].policy).toBe('integrated');
  expect(log.mostAtOnce).toBe(cores);
});

test("a large plant's searches leave the screen a core, and a user two, and then go on", async () => {
  const { store, log, running } = open(hardInstance, { options: endless });
  const { room } = store.solving;
  const whileClaiming = (claim) =>
    until(() => {
      room[claim]();
      return running();
    });
  await whileClaiming('claimForUser').toHaveLength(2);
  room.isLarge = true;
  await until(running).toHaveLength(1);
  await whileClaiming('claimForUser').toEqual([]);
  expect(log.sketches.at(-1).brake.held).toBe(true);
  // Drawing that never ends must not keep the user's claim alive.
  await whileClaiming('claimToDraw').toHaveLength(1);
  expect(log.sketches.at(-1).brake.held).toBe(false);
});

test('Stop holds the searches, and Search longer goes on with the very same', async () => {
  const { store, log, running } = open(hardInstance, { options: endless });
  await until(() => log.searches.length).toBeGreaterThan(1);
  store.solving.stop();
  const before = (await settled(store)).integrated;
  expect(running()).toEqual([]);

  store.searchLonger();
  await until(() => store.solving.progress?.gap ?? Infinity).toBeLessThan(before.gap);
  expect(running()).toContain('integrated');
  store.solving.stop();
  const after = (await settled(store)).integrated;
  expect(after.lower_bound).toBeGreaterThanOrEqual(before.lower_bound);
  expect(after.gap).toBeCloseTo(1 - after.lower_bound / after.cost.total, 12);
  expect(log.searches.filter(({ policy }) => policy === 'integrated')).toHaveLength(1);

  const old = [...log.searches];
  store.setField('/name', 'Edited');
  expect(running()).toEqual([]);
  await until(() => old.every(({ signal }) => signal.aborted)).toBe(true);
});

test('a policy that has had little time is searched once it is chosen', async () => {
  const { store, running } = open(hardInstance, { options: { time_limit: 2, gap: 0 }, cores: 1 });
  await settled(store);
  let jobSignal;
  store.jobs.need('intervals', [], (signal) => new Promise(() => (jobSignal = signal)));
  store.setPolicy('production_first');
  expect([store.solving.running, jobSignal.aborted]).toEqual([true, true]);
  await until(running).toEqual(['production_first']);
});

test('no long search starts once the time limit has passed', async () => {
  const { store, log } = open(hardInstance, { options: { time_limit: 1e-6 } });
  await settled(store);
  expect(log.searches).toEqual([]);
});

test.each([-1, 'soon'])('a time limit of %s is a fault at its field', async (time_limit) => {
  const { store } = open(article(), { options: { time_limit } });
  await until(() => store.solving.issues.map(({ path }) => path)).toEqual(['/time_limit']);
});

const standing = (policy, seconds, gaps, isDearer = false) => ({
  policy,
  seconds,
  isDearer,
  gaps: gaps.map((gap, at) => ({ seconds: (seconds * (at + 1)) / gaps.length, gap })),
});

test('the policy on show keeps a core, and the others share the rest by their time so far', () => {
  const all = POLICIES.map((policy, at) => standing(policy, 4 - at, []));
  expect(nextTurn(all, 'integrated', 0.01, 2)).toEqual(['integrated', 'production_first']);
  expect(nextTurn(all, 'cyclical', 0.01, 3)).toEqual([
    'cyclical',
    'production_first',
    'sequential',
  ]);
  expect(nextTurn(all, 'integrated', 0.01, 1)).toEqual(['integrated']);
  all[0].seconds = 7;
  expect(nextTurn(all, 'integrated', 0.01, 1)).toEqual(['production_first']);
});

test.each([
  ['is dearer, with the lesser gap', [0.02, 0.005], true, 0.01, false],
  ['is dearer, with the wider gap', [0.04, 0.02], true, 0.01, true],
  ['may yet be as cheap', [0.02, 0.005], false, 0.01, true],
  ['has stalled', [0.02, 0.019], false, 0.01, false],
  ['has stalled, but alone keeps a saving from being exact', [0.02, 0.019], true, 0, true],
])('a policy that %s', (_, gaps, isDearer, integratedGap, goesOn) => {
  const only = [standing('cyclical', 2, gaps, isDearer)];
  expect(nextTurn(only, 'integrated', integratedGap, 4)).toEqual(goesOn ? ['cyclical'] : []);
  expect(nextTurn(only, 'cyclical', integratedGap, 4)).toEqual(['cyclical']);
});

const found = (policy, maintenance, production, lower_bound) => ({
  policy,
  status: 'feasible',
  lower_bound,
  cost: { maintenance, production, total: maintenance + production },
});

test("one search's plan stands with another's bound", async () => {
  const best = new Best('total', 1e-9);
  best.take(found('integrated', 20, 80, 50), false);
  best.take(found('integrated', 20, 90, 95), true);
  const { cost, lower_bound, gap } = await best.bounded(await createSolver());
  expect([cost.total, lower_bound, gap]).toEqual([100, 95, 0.05]);
});

test('maintenance first takes less maintenance at any price, and drops the bound for more', async () => {
  const best = new Best('total', 1e-9);
  best.take(found('sequential', 20, 80, 99), false);
  best.take(found('sequential', 10, 100, 90), true);
  best.take(found('sequential', 20, 79.5, 99), false);
  const { cost, lower_bound } = await best.bounded(await createSolver());
  expect([cost.total, lower_bound]).toEqual([110, 90]);
});

test('production first breaks a tie by the total', () => {
  const best = new Best('production', 1e-9);
  for (const maintenance of [30, 10, 20]) best.take(found('production_first', maintenance, 80, 0));
  best.take(found('production_first', 0, 81, 0));
  expect(best.result.cost.total).toBe(90);
});
