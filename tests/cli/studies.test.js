import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { encodeLink } from '../../web/lib/link.ts';
import { article, optimalPlan } from '../lib/article.js';
import { folder, lotmaint, save } from './lotmaint.js';

const plant = save('plant.json', { ...article(), time_unit: 'week' });
const read = (name) => readFileSync(join(folder, name), 'utf8');
const jsonOf = (...args) => JSON.parse(lotmaint([...args, '--json']).stdout);

// Failures after 2, 5 and 9 weeks, of 10.
const log = save(
  'log.csv',
  'Date,Event\n2027-01-01,PM\n2027-01-15,failure\n2027-02-05,failure\n2027-03-05,failure\n2027-03-12,PM\n',
);
const shape = 3 / Math.log(1000 / 90);
const scale = 10 / 3 ** (1 / shape);

test('fit says that the data is thin', () => {
  const { stdout, status } = lotmaint(['fit', log]);
  expect(stdout).toMatch(/no clear wear[^]*only 3 failures[^]*Shape +1\.246[^]*Scale \(days\)/);
  expect(status).toBe(0);
});

test("fit saves the instance with the lifetime, in the instance's unit", () => {
  expect(lotmaint(['fit', log, '--instance', plant, '-o', 'fitted.json']).status).toBe(0);
  const expected = JSON.parse(read(plant));
  Object.assign(expected.machine.lifetime, {
    shape: expect.closeTo(shape, 9),
    scale: expect.closeTo(scale, 9),
  });
  expect(JSON.parse(read('fitted.json'))).toEqual(expected);
});

test('fit completes an instance that has no lifetime yet', () => {
  const draft = JSON.parse(read(plant));
  delete draft.machine.lifetime;
  lotmaint(['fit', log, '--instance', save('draft.json', draft), '-o', 'draft.json']);
  expect(JSON.parse(read('draft.json')).machine.lifetime.scale).toBeCloseTo(scale, 9);
});

// The same failures, by a meter that gains 80 hours a week.
const metered = save(
  'meter.csv',
  'Running hours,Event\n0,PM\n160,failure\n400,failure\n720,failure\n800,PM\n',
);

test.each([
  ['dates', [log], 0.5],
  ['running hours', [metered, '--hours-per-week', '80'], 80 / 168],
])('a machine with a calendar gets a log of %s in its running time', (_, args, share) => {
  const instance = { ...JSON.parse(read(plant)), format: 2 };
  instance.machine.running_time = [0.6, 0.4, 0.6, 0.4, 0.6, 0.4, 0.6, 0.4];
  const file = save('shifts.json', instance);
  const { stderr } = lotmaint(['fit', ...args, '--instance', file, '-o', file]);
  expect(stderr).toContain('ages only while it runs');
  expect(JSON.parse(read(file)).machine.lifetime.scale).toBeCloseTo(share * scale, 9);
});

test('fit takes cycles as JSON', () => {
  const cycles = save('cycles.json', { cycles: [{ failures: [2, 5, 9], end: 10 }] });
  expect(jsonOf('fit', cycles).lifetime.scale).toBeCloseTo(scale, 9);
});

test('sweep prints and saves its points', () => {
  const args = ['--input', 'pm_cost', '--values', '3000,4000', '-o', 'sweep.csv'];
  const { stdout } = lotmaint(['sweep', plant, ...args]);
  expect(stdout).toMatch(/4,000 +65,690 +66,650 +1\.4% +67,790 +3\.1% +68,450 +4\.0% +1, 4/);
  expect(read('sweep.csv')).toContain('\r\n4000,65690,66650,67790,68450,');
});

test("a link gives a study's settings, and flags change them", () => {
  const linkTo = (study) => encodeLink({ instance: article(), view: { study } });
  const sweep = linkTo({ kind: 'sweep', input: 'rate', from: 50, to: 60, points: 9 });
  expect(jsonOf('sweep', sweep, '--points', '3').axes[0].values).toEqual([50, 55, 60]);
  expect(jsonOf('sweep', sweep, '--point', '8').machine.rate).toBe(60);
  const risk = linkTo({ kind: 'simulate', runs: 20, seed: 3 });
  expect(jsonOf('simulate', risk, '--seed', '4')).toMatchObject({ runs: 20, seed: 4 });
  const trial = linkTo({ kind: 'experiment', mean: 30, fluctuation: 0 });
  expect(jsonOf('experiment', trial, '--problem', '1').products[0].demand[0]).toBe(30);
});

test('simulate sets a plan beside a policy', () => {
  const args = ['--plan', save('plan.json', optimalPlan), '--policy', 'cyclical', '--runs', '100'];
  expect(lotmaint(['simulate', plant, ...args]).stdout).toMatch(
    /given +cyclical\nPlanned cost +65,690 +66,650\n/,
  );
});

test('experiment prints a trial as JSON', () => {
  const { trials } = jsonOf('experiment', '--mean', '24', '--fluctuation', '0.1', '--seed', '2');
  // Recomputed with HiGHS, on other draws.
  const near = (value) => expect.closeTo(value, -1);
  expect(trials).toMatchObject([
    { mean: 24, fluctuation: 0.1, problems: 1458, n1: near(73.4), n2: near(74.3), n3: near(91.4) },
  ]);
  expect(trials[0].mean_saving).toBeGreaterThan(2.5);
  expect(trials[0].mean_saving).toBeLessThan(5.5);
});

test.each([
  [['experiment', '--seed', '1.5'], '--seed: This must be a whole number'],
  [['experiment', '--jobs', '0'], '--jobs: '],
  [['simulate', plant, '--late-cost', '-1'], '--late-cost: '],
  [['simulate', plant, '-o', plant], 'is an input'],
  [['sweep', plant], 'This instance has pm_cost, '],
  [['sweep', plant, '--input', 'rate', '--second', 'shape', '--second-to', '0'], '--second-to: '],
  [['fit', log, '--confidence', '95'], '--confidence: '],
  [['fit', log, '--instance', plant, '--time-unit', 'day', '-o', 'no.json'], 'A fit in days'],
])('%j is refused', (args, message) => {
  expect(lotmaint(args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
