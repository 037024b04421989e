/** The start date on the page. */

import { expect, test } from 'vitest';
import {
  button,
  example,
  field,
  openFile,
  openView,
  panel,
  solved,
  unfold,
} from './support/calculator.js';
import { linkTo, reads, savedInstance } from './support/plant.js';
import { useSite } from './support/site.js';

const visit = useSite();
const article = example('article');

test('a start date names the periods, and the names follow it through rolling and undo', async () => {
  const page = await visit(linkTo(article, { view: { tab: 'data' } }));
  await unfold(page, 'Names and units');
  const date = field(page, '/start_date');
  await date.fill('2027-03-01');
  await reads(panel(page, 'summary')).toContain('Mar 2027 and Jun 2027');
  await openView(page, 'Plan');
  await button(page, 'Roll forward').click();
  await field(page, '/rolled/added').fill('3');
  await reads(page.getByRole('dialog')).toContain('At the start of Apr 2027');
  await button(page.getByRole('dialog'), 'Roll forward').click();
  await panel(page, 'moved').waitFor();
  const rolled = await savedInstance(page);
  expect([rolled.start_date, ...rolled.period_names.slice(-4)]).toEqual([
    '2027-04-01',
    ...['Oct 2027', 'Nov 2027', 'Dec 2027', 'Jan 2028'],
  ]);
  await openView(page, 'Data');
  await page.locator('[data-group="general"]').evaluate((group) => (group.open = true));
  await date.fill('2027-09-01');
  expect((await savedInstance(page)).period_names[0]).toBe('Sep 2027');
  await button(page, 'Undo').click();
  await button(page, 'Undo').click();
  await solved(page);
  await page.reload();
  await solved(page);
  expect(await savedInstance(page)).toEqual({ ...article, start_date: '2027-03-01' });
});

test('an import sets the start date, and a longer horizon goes on through the weeks', async () => {
  const page = await visit();
  await openFile(page, 'Week,A,B\n2027-W19,5,6\n2027-W20,5,4\n', 'weeks.csv');
  await button(page.getByRole('dialog'), 'Import').click();
  await field(page, '/horizon').fill('4');
  expect(await savedInstance(page)).toMatchObject({
    start_date: '2027-05-10',
    period_names: ['2027-W19', '2027-W20', '2027-W21', '2027-W22'],
  });
});
