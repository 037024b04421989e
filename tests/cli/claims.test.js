// What the command claims of a plan. Costs are those of the article's Table 4.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { encodeLink } from '../../web/lib/link.ts';
import { article, cyclicalPlan } from '../lib/article.js';
import { folder, lotmaint, save } from './lotmaint.js';

const plant = save('plant.json', article());

test('within a loose gap, compare and sweep state no saving', () => {
  expect(lotmaint(['compare', plant, '--gap', '0.2']).stdout).toMatch(
    /cyclical .* no difference shown yet/,
  );
  const { stdout } = lotmaint([
    'sweep',
    plant,
    '--input',
    'pm_cost',
    '--values',
    '4000,4100',
    '--gap',
    '0.2',
  ]);
  expect(stdout).toMatch(/4,000 .* no difference shown yet/);
  expect(stdout).toContain('about 4,000');
  expect(stdout).toContain('Best PM plan found');
});

test("simulate takes a link's own plan, before the policies", () => {
  const link = encodeLink({ instance: article(), plan: cyclicalPlan });
  const { plans } = JSON.parse(lotmaint(['simulate', link, '--runs', '10', '--json']).stdout);
  expect(plans).toHaveLength(5);
  expect(plans[0]).toMatchObject({ policy: 'given', planned_cost: expect.closeTo(66650) });
});

test('a link to the optimum is simulated as the four policies are', () => {
  const link = lotmaint(['link', plant, '--base', 'https://example.org/']).stdout.trim();
  const run = (source) =>
    JSON.parse(lotmaint(['simulate', source, '--runs', '10', '--json']).stdout);
  expect(run(link)).toEqual(run(plant));
});

test('unmet demand follows the total', () => {
  // Making a unit costs 90, and owing it at the end only 1.
  const products = [
    { demand: [30], holding_cost: 1, setup_cost: 0, unit_cost: 90, backorder_cost: 1 },
  ];
  const short = save('short.json', { machine: article().machine, products });
  expect(lotmaint(['solve', short]).stdout).toMatch(
    /^Total cost.*\nUnmet at the end: 30 of 30 units/,
  );
  expect(lotmaint(['compare', short]).stdout).toContain('Unmet at the end');
});

test('a text too long for a cell is refused, and one that just fits comes back whole', () => {
  const saveAs = (length, file) =>
    lotmaint(['solve', save('long.json', { ...article(), name: 'n'.repeat(length) }), '-o', file]);
  const { status, stderr } = saveAs(32_768, 'over.xlsx');
  expect([status, existsSync(join(folder, 'over.xlsx'))]).toEqual([2, false]);
  expect(stderr).toMatch(/at most 32,767 characters.* row 2 of "Inputs" has 32,768/);
  saveAs(32_767, 'full.xlsx');
  expect(lotmaint(['solve', 'full.xlsx']).stdout.split('\n')[0]).toHaveLength(32_767);
});
