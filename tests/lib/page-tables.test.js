/** What the page's tables say of a plant, without a browser. */

import { expect, test } from 'vitest';
import { pmTable } from '../../web/app/features/plan/pm-table.ts';
import { intervalTable } from '../../web/app/features/plan/tables.ts';
import { stretchTable } from '../../web/app/features/studies/sweep-words.ts';
import { createSolver } from '../../web/lib/node.ts';
import { article } from './article.js';
import { articleTimes, twoLines } from './plants.js';

const solver = await createSolver();
const answerTo = async (instance) => ({ instance, description: await solver.describe(instance) });

test("after a sweep's first plan, a plant has a row only for each unit that changes", async () => {
  const instance = articleTimes(2);
  const settings = { input: 'pm_cost', machine: 'Line 2', values: [4000, 1e6] };
  const sweep = await solver.sweep(instance, { ...settings, policies: ['integrated'] });
  expect(stretchTable(sweep, instance).rows).toEqual([
    ['A', 4000, 4000, 'Line 1', 'PM in months 1 and 4'],
    [null, null, null, 'Line 2', 'PM in months 1 and 4'],
    ['B', 1e6, 1e6, 'Line 2', 'PM in month 1'],
  ]);
});

test('two plans that differ only in the kind of service read differently', () => {
  const services = ['Oil', 'Belt'].map((name) => ({ name, cost: 1, time: 0, age_kept: 0.5 }));
  const instance = { ...article(), machine: { ...article().machine, services } };
  const stretches = [1, 2].map((kind) => ({
    from: kind,
    to: kind,
    machines: [{ pm: [1, 0, 0, 0, 0, 0, 0, 0], service: [0, 0, kind, 0, 0, 0, 0, 0] }],
  }));
  expect(stretchTable({ stretches }, instance).rows.map((row) => row.at(-1))).toEqual([
    'PM in month 1, Oil in month 3',
    'PM in month 1, Belt in month 3',
  ]);
});

test('an interval with no plan says why', async () => {
  const { head, rows } = intervalTable(
    await solver.intervals(twoLines()),
    await answerTo(twoLines()),
  );
  expect(head[1]).toBe('Any PM in');
  expect(rows[0].at(-1)).toMatch(/^no plan\. In period 2 the plan needs 4 maintenance crews/);
});

test('overtime names its unit, as it stands among units of output', async () => {
  const instance = { ...twoLines(), time_unit: 'week' };
  const { head } = pmTable(await solver.solve(instance), await answerTo(instance));
  expect(head).toContain('Overtime, hours');
});
