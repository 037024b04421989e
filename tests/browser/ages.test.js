/** Only a unit that was given with no age opens the plan with a PM. */

import { expect, test } from 'vitest';
import { button, field, openFile, solved } from './support/calculator.js';
import { reads, savedInstance } from './support/plant.js';
import { useSite } from './support/site.js';

const visit = useSite();

const ages = async (page) =>
  (await savedInstance(page)).machines.map(({ initial_age }) => initial_age);

test("an added machine is as new, and the board counts the article's opening PM", async () => {
  const page = await visit();
  await button(page, 'Add a machine').click();
  await field(page, '/crews').fill('1');
  await solved(page);
  expect(await ages(page)).toEqual([undefined, 0]);
  await reads(page.locator('.lane.crews')).toMatch(/^Crews in use 1\/1( [01]\/1){7}$/);
});

test("a table's machines are as new unless it gives their age", async () => {
  const page = await visit();
  const table = `Machine,Rate,PM cost,PM time,Repair cost,Repair time,Shape,Scale,Initial age
Press,30,4000,0.02,1000,0.09,2,2,
Lathe,30,4000,0.02,1000,0.09,2,2,
Mill,30,4000,0.02,1000,0.09,2,2,0.01`;
  await openFile(page, table, 'machines.csv');
  await button(page.getByRole('dialog'), 'Import').click();
  await field(page, '/crews').fill('1');
  await solved(page);
  expect(await ages(page)).toEqual([0, 0, 0.01]);
  await reads(page.locator('[data-panel="summary"]')).not.toMatch(/in months? 1\b/);
});
