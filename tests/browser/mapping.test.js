import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { instanceOn } from './exchange.js';
import {
  button,
  example,
  field,
  openFile,
  solved,
  tableIn,
  total,
  words,
} from './support/calculator.js';
import { linkTo } from './support/plant.js';
import { accessibilityFaults, useSite } from './support/site.js';

const visit = useSite();

const ORDERS = String(readFileSync(new URL('../../examples/tables/orders.csv', import.meta.url)));
const dialog = (page) => page.getByRole('dialog');
const choose = (page, name) => dialog(page).getByRole('button', { name }).click();
const says = (page, text) => expect.poll(() => words(dialog(page))).toMatch(text);
const demandShown = async (page) =>
  (await tableIn(dialog(page).locator('.outcome section'))).slice(1);

test('the mapping is shown and changed, and serves the next file with these headings', async () => {
  const page = await visit();
  await openFile(page, ORDERS, 'orders.csv');
  const menu = (heading) => dialog(page).getByLabel(`Read ${heading} as`);
  expect(await menu('Required date').inputValue()).toBe('period');
  await choose(page, /^A month/);
  await says(
    page,
    /137 in all.*Used 7 of 8 rows, 1 of them joined with others\. Left out 1: "Status" is "Cancelled"/,
  );
  expect(await demandShown(page)).toEqual([
    ['A', '22', '21', '23'],
    ['B', '25', '24', '22'],
  ]);
  expect(await accessibilityFaults(page)).toEqual([]);

  await dialog(page).getByLabel('Cancelled', { exact: true }).check();
  await says(page, /167 in all/);
  await menu('Order date').focus();
  await menu('Order date').selectOption('period');
  await expect
    .poll(() => demandShown(page))
    .toEqual([
      ['A', '22', '74'],
      ['B', '49', '22'],
    ]);
  expect(await menu('Required date').inputValue()).toBe('ignore');
  expect(await dialog(page).locator('select:focus').getAttribute('aria-label')).toBe(
    'Read Order date as',
  );
  await button(page, 'Import').click();

  await page.reload();
  await solved(page);
  await openFile(page, ORDERS.replace(',14,', ',15,'), 'later.csv');
  await says(page, /like the last file.*168 in all/);
  await choose(page, 'Start over');
  await says(page, /How long is a period/);
});

test('weeks over months show what becomes of each cost per period', async () => {
  const page = await visit();
  await openFile(page, 'Week,A,B\n1,5,6\n2,5,6', 'weeks.csv');
  await says(page, /A period becomes 1 week long.*Holding cost, A 40 9\.2/);
  await dialog(page).getByLabel('New periods').selectOption('set');
  await expect.poll(() => words(dialog(page))).not.toMatch(/Holding cost, A/);
  await button(page, 'Import').click();
  expect(await instanceOn(page)).toMatchObject({
    time_unit: 'week',
    period_length: 1,
    products: [{ holding_cost: 40 }, {}],
  });
});

test('a large table is read in a worker, which Cancel ends', async () => {
  const page = await visit();
  const started = page.waitForEvent('worker', (worker) => worker.url().startsWith('blob:'));
  const lines = Array.from(
    { length: 150_000 },
    (_, line) => `SO-${line},${'AB'[line % 2]},2027-0${(line % 9) + 1}-01,${line % 7}`,
  );
  await openFile(page, ['Order,Item,Due date,Qty', ...lines].join('\n'), 'large.csv');
  await dialog(page).getByRole('progressbar').waitFor();
  const worker = await started;
  await choose(page, 'Cancel');
  await expect.poll(() => page.workers().includes(worker)).toBe(false);
  expect(await instanceOn(page)).toEqual(example('article'));
});

test('a time takes a unit, and a new time unit can convert every time and rate', async () => {
  const page = await visit();
  await page.getByText('Names and units').click();
  await field(page, '/time_unit').fill('');
  await field(page, '/time_unit').pressSequentially('days');
  await button(page, 'Convert to days').click();
  await solved(page);
  expect(await total(page)).toBe('65,690');
  await field(page, '/machine/repair_time').fill('6 h');
  await field(page, '/machine/pm_time').fill('2 weeks');
  expect(await instanceOn(page)).toMatchObject({
    time_unit: 'days',
    period_length: 30.4375,
    machine: { pm_time: 14, repair_time: 0.25, lifetime: { scale: 60.875 } },
  });
});

test('a lifetime comes from a mean life and a shape', async () => {
  const page = await visit();
  await button(page, 'From a mean life').click();
  await dialog(page).getByLabel('Mean life').fill('1 year');
  await button(page, 'Use this lifetime').click();
  await dialog(page).waitFor({ state: 'hidden' });
  // The mean of a Weibull with the shape 2 is its scale times the root of pi, over 2.
  expect((await instanceOn(page)).machine.lifetime.scale).toBeCloseTo(24 / Math.sqrt(Math.PI), 3);
});

test('each machine of a log is fitted', async () => {
  const page = await visit();
  const lines = ['M1', 'M2'].flatMap((name, index) =>
    [0, 3, 9, 11].map((age) => `${age * (index + 1)},${age ? 'failure' : 'PM'},${name}`),
  );
  await openFile(page, ['Months in service,Event,Machine', ...lines].join('\n'), 'log.csv');
  await says(page, /Lifetime from log.csv/);
  await choose(page, /^The running time in all/);
  await choose(page, /^Each of them/);
  const shape = (3 / Math.log((11 / 3) * (11 / 9))).toFixed(0);
  await says(page, new RegExp(`M1 3 ${shape}.*M2 3 ${shape}`));
});

test("each machine's fit takes the end of observation, and goes into its running time", async () => {
  const { machine, ...rest } = example('article');
  const machines = [
    { ...machine, name: 'M1', running_time: 0.5 },
    { ...machine, name: 'M2' },
  ];
  const page = await visit(linkTo({ ...rest, format: 2, time_unit: 'week', machines }));
  const events = ['2027-01-01,PM', '2027-01-15,failure', '2027-02-05,failure'];
  const lines = machines.flatMap(({ name }) => events.map((event) => `${event},${name}`));
  await openFile(page, ['Date,Event,Machine', ...lines].join('\n'), 'log.csv');
  await choose(page, /^Each of them/);
  await dialog(page).getByLabel('End: observed until').fill('2027-03-12');
  await choose(page, 'Fit again');
  // Failures after 2 and 5 weeks, of 10.
  const scale = 10 / 2 ** (Math.log(100 / 10) / 2);
  await says(page, new RegExp(`M1 ages only while it runs.* ${(scale / 2).toFixed(2)} weeks`));
  await choose(page, 'Use these lifetimes');
  const scales = (await instanceOn(page)).machines.map(({ lifetime }) => lifetime.scale);
  expect(scales).toEqual([expect.closeTo(scale / 2, 4), expect.closeTo(scale, 4)]);
});
