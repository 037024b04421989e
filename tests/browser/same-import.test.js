/** The page, the command and the library read a table alike. */

import { expect, test } from 'vitest';
import { decodeLink } from '../../web/lib/link.ts';
import { importTable, mergeTables, readDemand } from '../../web/lib/tables/index.ts';
import { lotmaint, save } from '../cli/lotmaint.js';
import { button, example, openFile } from './support/calculator.js';
import { savedInstance } from './support/plant.js';
import { useSite } from './support/site.js';

const visit = useSite();
const article = example('article');

const ORDERS = `Product,Month,Demand,Holding cost per year,Setup cost
A,2027-01,20,24,700
A,2027-02,21,24,700
B,2027-01,22,36,800
B,2027-02,23,36,800`;
const COSTS = [
  { holding_cost: 2, setup_cost: 700 },
  { holding_cost: 3, setup_cost: 800 },
];

test.each([
  ['--products', 'Product,Holding cost per year,Setup cost\nA,24,700\nB,36,800'],
  ['--demand', ORDERS],
])('a table for %s gives its costs, per period', async (flag, table) => {
  const { name, ...imported } = (await importTable(table, article)).instance;
  expect(imported.products).toMatchObject(COSTS);

  const run = lotmaint(['link', save('plant.json', article), flag, save('table.csv', table)]);
  expect(decodeLink(run.stdout).instance).toEqual({ ...imported, name });

  const page = await visit();
  await openFile(page, table, 'table.csv');
  await button(page.getByRole('dialog'), 'Import').click();
  expect({ ...(await savedInstance(page)), name }).toEqual({ ...imported, name });
});

test('so do readDemand with mergeTables, and a mapping that the command has saved', async () => {
  const demand = await readDemand(ORDERS);
  expect(mergeTables(article, { demand }).instance.products).toMatchObject(COSTS);
  const mapping = JSON.parse(lotmaint(['mapping', save('table.csv', ORDERS), '--json']).stdout);
  expect((await importTable(ORDERS, article, { mapping })).instance.products).toMatchObject(COSTS);
});
