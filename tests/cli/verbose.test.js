import { expect, test } from 'vitest';
import { article } from '../lib/article.js';
import { hardInstance } from '../lib/cases.js';
import { lotmaint, save } from './lotmaint.js';

const plant = save('plant.json', article());

test('the log ends at the optimum, and standard output is as without it', () => {
  const { status, stdout, stderr } = lotmaint(['solve', plant, '--verbose']);
  expect([status, stdout]).toEqual([0, lotmaint(['solve', plant]).stdout]);
  expect(stderr).toMatch(/^ +Seconds +Nodes +Bound +Best plan +Gap\n/);
  expect(stderr).toMatch(/ 65,690\.00 +65,690\.00 +0\.000%\nStatus optimal after [\d.]+ s.*\.\n$/);
});

test('the last line has the time of each phase, and the rows count the nodes', () => {
  const { stdout, stderr } = lotmaint(['solve', plant, '--verbose', '--json']);
  const { phases, nodes } = JSON.parse(stdout).stats;
  const [last, status] = stderr.trimEnd().split('\n').slice(-2);
  expect(status.match(/[a-z] \d+\.\d{3} s(?=[,.])/g)).toHaveLength(Object.keys(phases).length);
  expect(last).toMatch(new RegExp(`^. +[\\d.]+ +${nodes} `));
});

test('in a long search the bound never falls, and a star marks each better plan', () => {
  const args = ['solve', save('hard.json', hardInstance), '--verbose', '--json'];
  const { stdout, stderr } = lotmaint([...args, '--gap', '0.005', '--time-limit', '60']);
  const rows = [...stderr.replaceAll(',', '').matchAll(/^(.) +[\d.]+ +\d+ +([\d.]+) +([\d.]+) /gm)];
  expect(rows.length).toBeGreaterThan(1);
  let [bound, best] = [0, Infinity];
  for (const row of rows) {
    expect(Number(row[2])).toBeGreaterThanOrEqual(bound);
    expect(row[1] === '*').toBe(Number(row[3]) < best);
    [bound, best] = row.slice(2).map(Number);
  }
  expect(best).toBeCloseTo(JSON.parse(stdout).cost.total, 1);
});

test('with no plan, the log still ends with the status', () => {
  const products = [{ demand: [1000], holding_cost: 1, setup_cost: 1 }];
  const none = save('none.json', { machine: article().machine, products });
  const { status, stderr } = lotmaint(['solve', none, '--verbose']);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^Status infeasible after /m)]);
});

test('a batch has no log', () => {
  const { status, stdout, stderr } = lotmaint(['solve', plant, plant, '--verbose']);
  expect([status, stdout, stderr]).toEqual([2, '', expect.stringContaining('--verbose')]);
});
