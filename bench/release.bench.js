/**
 * Each timed row that an earlier release has, on both builds in turn. A row counts with its best
 * run, which is the least disturbed.
 *
 *   --release FOLDER   a checkout of the release, after `npm run build`
 *   --only solver,studies,page
 */
import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { encodeLink } from '../dist/lib/node.js';
import { launchChromium } from '../tests/browser/support/browsers.js';
import { field, largeInstance, panel, solved } from '../tests/browser/support/calculator.js';
import { serve } from '../tests/browser/support/server.js';
import { casesOf } from '../tests/lib/cases.js';
import { flags, geometricMean, row, runSections, table, time } from './support/measure.js';
import { longestStall, measureEdits, measureLoad, median, open, type } from './support/page.js';
import { timed } from './support/peers.js';
import { plant } from './support/plants.js';

const HEAD = ['row', 'the release', 'this version', 'ratio'];
const FOLDERS = [flags.release, fileURLToPath(new URL('..', import.meta.url))];
const [{ instance: ARTICLE }] = casesOf('paper');

const startSolvers = () =>
  Promise.all(
    FOLDERS.map(async (folder) =>
      (await import(pathToFileURL(resolve(folder, 'dist/lib/node.js')))).createSolver(),
    ),
  );

/** The least seconds that `measure` gives for each of two builds. */
async function bestOf(runs, builds, measure) {
  const best = [Infinity, Infinity];
  for (let run = 0; run < runs; run += 1) {
    for (const side of run % 2 ? [1, 0] : [0, 1]) {
      best[side] = Math.min(best[side], await measure(builds[side]));
    }
  }
  return best;
}

const compare = (label, [before, now]) =>
  row(label, time(before), time(now), (now / before).toFixed(2));
const meanOf = (pairs) => [0, 1].map((side) => geometricMean(pairs.map((pair) => pair[side])));
const timing = (act) => async (solver) => (await timed(() => act(solver))).seconds;

async function solver() {
  table('The solver, against the release', ...HEAD);
  const solvers = await startSolvers();
  const race = async (runs, instances, options) => {
    const pairs = [];
    for (const instance of instances) {
      pairs.push(
        await bestOf(
          runs,
          solvers,
          timing((one) => one.solve(instance, options)),
        ),
      );
    }
    return pairs;
  };
  const instancesOf = (name) => casesOf(name).map(({ instance }) => instance);
  compare('experiment, all 60', meanOf(await race(20, instancesOf('experiment'))));
  const medium = await race(7, instancesOf('medium'));
  casesOf('medium').forEach(({ id }, at) => compare(id, medium[at]));
  compare('medium, all 10', meanOf(medium));
  for (const [products, periods] of [
    [20, 24],
    [200, 24],
    [20, 240],
  ]) {
    const plants = [1, 2, 3, 4, 5].map((seed) => plant(products, periods, seed));
    compare(
      `to a gap of 1% at ${products} x ${periods}`,
      meanOf(await race(7, plants, { gap: 0.01 })),
    );
  }
  for (const file of ['machines', 'maintenance', 'rules']) {
    compare(`small plants: ${file}`, meanOf(await race(5, instancesOf(file))));
  }
  compare('the example', meanOf(await race(500, [ARTICLE])));
  compare('the example with glpk', meanOf(await race(7, [ARTICLE], { method: 'glpk' })));
}

async function studies() {
  table('Studies, against the release', ...HEAD);
  const solvers = await startSolvers();
  const range = { input: 'pm_cost', from: 1000, to: 8000, points: 50 };
  const grid = { ...range, points: 21, second: { input: 'repair_time', points: 21 } };
  for (const [label, runs, study] of [
    [
      '10,000 simulated runs',
      15,
      (one) => one.simulate(ARTICLE, { runs: 10_000, policy: 'integrated' }),
    ],
    ['a sweep of 50 points', 15, (one) => one.sweep(ARTICLE, range)],
    ['a sweep of 21 x 21 points', 5, (one) => one.sweep(ARTICLE, grid)],
    ["the article's experiment", 2, (one) => one.experiment()],
  ]) {
    compare(label, await bestOf(runs, solvers, timing(study)));
  }
  for (const one of solvers) one.close();
}

async function editTime(page) {
  await solved(page);
  return median(await measureEdits(page));
}

async function typingStall(page) {
  // By a link, which every release opens in the same way.
  const link = encodeLink({ instance: largeInstance(200, 100) });
  await page.evaluate((fragment) => (location.hash = fragment), link);
  await panel(page, 'production-table')
    .getByText('P1', { exact: true })
    .first()
    .waitFor({ state: 'attached', timeout: 120_000 });
  // Only later versions put the inputs away.
  await page
    .locator('.inputs-switch button')
    .evaluateAll((all) => all.forEach((one) => one.click()));
  await field(page, '/products/0/demand/0').focus();
  return longestStall(page, () => type(page));
}

async function page() {
  table('The page, against the release', ...HEAD);
  const browser = await launchChromium();
  const servers = await Promise.all(
    FOLDERS.map((folder) => serve({ folder: resolve(folder, 'dist/site') })),
  );
  const onNewPage =
    (measure) =>
    async ({ url }) => {
      const fresh = await open(browser, url);
      return (await measure(fresh).finally(() => fresh.close())) / 1000;
    };
  try {
    const load = async ({ url }) => (await measureLoad(browser, url)).time / 1000;
    compare('first result', await bestOf(9, servers, load));
    compare('an edit on screen', await bestOf(3, servers, onNewPage(editTime)));
    compare(
      'longest stall while typing at 200 x 100',
      await bestOf(2, servers, onNewPage(typingStall)),
    );
  } finally {
    await Promise.all([browser, ...servers].map((one) => one.close()));
  }
}

if (flags.release) await runSections({ solver, studies, page });
else console.log('Nothing to compare with. Name a built checkout with --release FOLDER.');
