/** Times as a planner has them: in the table's unit, in hours, and in days and shifts. */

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
import { accessibilityFaults, useSite } from './support/site.js';

const visit = useSite();
const article = example('article');
const weekly = { ...article, time_unit: 'week' };
const WEEKS_A_MONTH = 365.25 / 12 / 7;

const inDialog = (page, name) => button(page.getByRole('dialog'), name);
const fieldAt = (page, path) => page.locator(`[data-field="${path}"]`);

test('a weekly table puts the example in weeks, and no box shows more than six digits', async () => {
  const page = await visit();
  await openFile(page, 'Week,A,B\n2027-W19,5,6\n2027-W20,5,4\n', 'weeks.csv');
  await inDialog(page, 'Import').click();
  await solved(page);
  const { time_unit, period_length, machine } = await savedInstance(page);
  expect([time_unit, period_length]).toEqual(['week', 1]);
  expect(machine.rate).toBeCloseTo(50 / WEEKS_A_MONTH, 12);
  expect(machine.lifetime.scale).toBeCloseTo(2 * WEEKS_A_MONTH, 12);
  expect(await field(page, '/machine/rate').inputValue()).toBe('11.499');
  const texts = await page.locator('input').evaluateAll((all) => all.map(({ value }) => value));
  expect(texts.filter((text) => /[1-9](\.?\d){6}/.test(text))).toEqual([]);
});

test("an import's notices write numbers as the page does", async () => {
  const page = await visit({ locale: 'de-DE' });
  await openFile(page, 'Week,A,B\n2027-W19,5,6\n2027-W20,5,4\n', 'weeks.csv');
  await reads(page.getByRole('dialog')).toContain('no longer 4,348 weeks. Multiplied by 0,23,');
});

test('overtime takes and shows hours, and a bare number that is too long is queried', async () => {
  const page = await visit(linkTo(weekly));
  await unfold(page, 'Working calendar');
  await field(page, '/machine/overtime_cost').fill('50/h');
  await reads(fieldAt(page, '/machine/overtime_cost')).toContain('= 50 per h');
  await field(page, '/machine/overtime_limit').fill('84');
  await reads(page.locator('[data-group="machine"] .notice')).toContain(
    '84 weeks of overtime is longer',
  );
  expect(await accessibilityFaults(page)).toEqual([]);
  await button(page, 'I meant 84 hours').click();
  await reads(fieldAt(page, '/machine/overtime_limit')).toContain('= 84 h');
  const { machine } = await savedInstance(page);
  expect(machine).toMatchObject({ overtime_limit: 0.5, overtime_cost: 50 * 168 });
});

test("a plan's overtime is in hours", async () => {
  // 60 are due, and with no failures the week gives 50. The other 10 take a fifth of a week.
  const machine = { ...article.machine, initial_age: 0, repair_time: 0, overtime_limit: 0.5 };
  const products = [{ demand: [60], holding_cost: 1, setup_cost: 1 }];
  const page = await visit(linkTo({ format: 2, time_unit: 'week', machine, products }));
  await reads(page.locator('[data-panel]', { hasText: 'Maintenance plan' })).toMatch(
    /Overtime, hours.* 33\.6 /,
  );
  await openView(page, 'Next week');
  await reads(panel(page, 'next')).toContain('33.6 h of overtime');
});

test('Roll forward takes and shows an age in hours', async () => {
  const page = await visit(linkTo(weekly));
  await button(page, 'Roll forward').click();
  const [weeks, hours] = ['', '/hours'].map((end) =>
    field(page, `/rolled/machine/initial_age${end}`),
  );
  await expect.poll(() => hours.inputValue()).toBe('168');
  await weeks.fill('42 h');
  await expect.poll(() => hours.inputValue()).toBe('42');
  await hours.fill('84');
  await expect.poll(() => weeks.inputValue()).toBe('0.5');
  await inDialog(page, 'Roll forward').click();
  await panel(page, 'moved').waitFor();
  expect((await savedInstance(page)).machine.initial_age).toBe(0.5);
});

test('a shutdown in days and shifts keeps its week through Roll forward and undo', async () => {
  const page = await visit(linkTo({ ...weekly, start_date: '2027-01-04' }));
  const weeks = page.getByLabel('In weeks');
  const openCalendar = () => button(page, 'Type it as days and shifts').click();
  await unfold(page, 'Working calendar');
  await openCalendar();
  await page.getByLabel('Days a week').fill('7');
  await page.getByLabel('Shifts a day').fill('3');
  await button(page, 'Add weeks that differ').click();
  await weeks.fill('#4');
  await page.getByLabel('Days a week').last().fill('0');
  await button(page, 'Use this calendar').click();
  await solved(page);
  await button(page, 'Roll forward').click();
  await reads(page.getByRole('dialog')).toContain('At the start of 2027-W02');
  await inDialog(page, 'Roll forward').click();
  await panel(page, 'moved').waitFor();

  const runningTime = async () => {
    await openCalendar();
    await button(page, 'Use this calendar').click();
    return (await savedInstance(page)).machine.running_time;
  };
  expect(await runningTime()).toEqual([1, 1, 0, 1, 1, 1, 1]);
  await button(page, 'Undo').click();
  await button(page, 'Undo').click();
  expect(await runningTime()).toEqual([1, 1, 1, 0, 1, 1, 1, 1]);
});
