/** A saved workbook gives its plan back, or says why not. */

import readXlsxFile from 'read-excel-file/universal';
import { expect, test } from 'vitest';
import { createSolver } from '../../../dist/lib/node.js';
import { writeWorkbook } from '../../../web/lib/tables/index.ts';
import { Session } from '../../../web/lib/tables/session.ts';
import { cyclicalPlan, optimalPlan } from '../article.js';
import { twoLines } from '../plants.js';
import { article, file, workbook } from './helpers.js';

const solver = await createSolver({ workers: 1 });
const plantPlan = () => JSON.parse(file('tests/data/plans/version-2-two-lines-decisions.json'));

const savedWith = async (instance, plan) =>
  writeWorkbook(instance, await solver.evaluate(instance, plan));

async function opened(source) {
  const request = { source, instance: article(), said: { options: {} } };
  return (await new Session(() => undefined).run(request)).imported;
}

async function edited(bytes, edit) {
  const read = await readXlsxFile(bytes.buffer);
  const sheets = Object.fromEntries(read.map(({ sheet, data }) => [sheet, data]));
  edit(sheets);
  return workbook(sheets);
}

test('the policy and the claim come back with the decisions', async () => {
  const priced = await solver.evaluate(article(), cyclicalPlan);
  const { feasible, violations, ...plan } = priced;
  const result = { ...plan, status: 'optimal', policy: 'cyclical', lower_bound: 66650, gap: 0 };
  const { saved } = await opened(await writeWorkbook(article(), result));
  expect(saved).toEqual({ plan: { ...cyclicalPlan, optimal: true }, policy: 'cyclical' });
});

test('a plant comes back with its services, also once its sheets are sorted', async () => {
  const bytes = await savedWith(twoLines(), plantPlan());
  const sorted = await edited(bytes, (sheets) => {
    for (const name of ['PM plan', 'Production plan', 'Lots by machine'])
      sheets[name].push(...sheets[name].splice(1).reverse(), [], ['Total']);
  });
  for (const source of [bytes, sorted])
    expect((await opened(source)).saved.plan).toEqual({ ...plantPlan(), optimal: false });
});

test.each([
  ['Total', 'Period'],
  ['same', 'SAME'],
  ['', '=1+1'],
  ['2', '1'],
])('products named %j and %j keep their own lots', async (...names) => {
  const instance = {
    ...article(),
    period_names: ['Period', 'x', 'x', '1', '2026-01-05', 'Total', 'a', 'b'],
  };
  instance.products.forEach((product, index) => (product.name = names[index]));
  const { saved } = await opened(await savedWith(instance, optimalPlan));
  expect(saved.plan).toEqual({ ...optimalPlan, optimal: false });
});

test('the first release’s workbook gives one plan, as saved and through LibreOffice', async () => {
  const open = (name) => opened(file(`tests/data/workbooks/${name}.xlsx`));
  const [ours, theirs] = [await open('format-1'), await open('format-1-libreoffice')];
  const sheets = await readXlsxFile(
    new Uint8Array(file('tests/data/workbooks/format-1.xlsx')).buffer,
  );
  const costs = sheets.find(({ sheet }) => sheet === 'Costs').data;
  for (const { instance, saved } of [ours, theirs]) {
    const { cost } = await solver.evaluate(instance, saved.plan);
    expect(cost.total).toBeCloseTo(costs.find(([label]) => label === 'Total')[1], 6);
  }
});

test.each([
  ['another demand', (sheets) => (sheets.Demand[1][1] = 30), /another demand of "A"/],
  ['a lost row', (sheets) => sheets['Production plan'].pop(), /no row for "B", "8"/],
  ['a word for a lot', (sheets) => (sheets['Production plan'][1][3] = 'many'), /not a number/],
  ['a lost sheet', (sheets) => delete sheets['PM plan'], /lost its sheet "PM plan"/],
])('with %s, the inputs open without the plan', async (_, edit, reason) => {
  const imported = await opened(await edited(await savedWith(article(), optimalPlan), edit));
  expect(imported.saved).toBeUndefined();
  expect(imported.instance.products).toHaveLength(2);
  expect(imported.notices.map(({ message }) => message).join()).toMatch(reason);
});
