/** The next period's list, and the calendar file. */

import { describe, expect, test } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { icalendar } from '../../web/app/features/next/icalendar.ts';
import { twoLines } from '../lib/plants.js';
import { dragFile, dragOf } from './exchange.js';
import {
  button,
  example,
  field,
  openView,
  panel,
  saved,
  solved,
  words,
} from './support/calculator.js';
import { linkTo, reads, savedInstance } from './support/plant.js';
import { useSite } from './support/site.js';

const visit = useSite();
const article = example('article');
const MONTHS = Array.from({ length: 8 }, (_, t) => `2027-0${t + 1}`);

const card = (page, name) => panel(page, 'next').getByRole('region', { name, exact: true });
const unfolded = (text) => text.replaceAll('\r\n ', '').split('\r\n');
const valuesOf = (text, name) =>
  unfolded(text).flatMap((line) =>
    line.startsWith(`${name}:`) ? line.slice(name.length + 1) : [],
  );

/**
 * Each product has one machine, and stock costs more than a setup, so each lot is that week's order.
 * The oven can make 50 a week, less its repairs, so it makes 49 of the 60 trays and owes 11.
 */
const SHEETS = {
  Orders: `Sales order;Customer;Material;Order date;Delivery date;Order qty;Net value;Status
4711;North;Bolt;07.12.2026;05.01.2027;30;300,00;Open
4712;South;Bolt;08.12.2026;07.01.2027;12;120,00;Open
4713;South;Nut;08.12.2026;06.01.2027;25;125,00;Open
4714;West;Nut;09.12.2026;06.01.2027;99;495,00;Cancelled
4715;West;Shaft;14.12.2026;08.01.2027;18;900,00;Open
4716;North;Tray;14.12.2026;04.01.2027;60;720,00;Open
4717;North;Bolt;15.12.2026;13.01.2027;35;350,00;Open
4718;West;Shaft;15.12.2026;14.01.2027;20;1000,00;Open
4719;South;Tray;16.12.2026;15.01.2027;20;240,00;Open
4720;South;Nut;17.12.2026;19.01.2027;40;200,00;Open
4721;West;Shaft;18.12.2026;28.01.2027;22;1100,00;Open`,
  Materials: `Material;Holding cost;Backorder cost;Setup cost
Bolt;5;50;10
Nut;5;50;10
Shaft;5;50;10
Tray;5;50;10`,
  'Work centres': `Machine;Rate (per week);PM cost;PM time (h);Repair cost;MTTR (h);MTBF (days);Shape
Press;200;900;0;100;1;70;2
Lathe;100;900;0;100;1;70;2
Oven;50;900;0;100;1;70;2`,
  Routings: `Material;Machine
Bolt;Press
Nut;Press
Shaft;Lathe
Tray;Oven`,
};

function exportedWorkbook() {
  const cell = (text) => (/^\d+(,00)?$/.test(text) ? parseInt(text) : text);
  const sheets = Object.entries(SHEETS).map(([sheet, text]) => ({
    sheet,
    data: text.split('\n').map((line) => line.split(';').map(cell)),
  }));
  return writeXlsxFile(sheets).toBuffer();
}

test("goes from an ERP's export to next week's list in ten actions, and rolls forward", async () => {
  const page = await visit();
  const dialog = page.getByRole('dialog');
  const file = dragOf('export.xlsx', await exportedWorkbook());
  const press = (name) => () => dialog.getByRole('button', { name }).click();
  const actions = [
    () => page.locator('.figure').evaluate(dragFile, file),
    press(/^A week/),
    press('Remove such products'),
    press(/^Import$/),
    () => openView(page, 'Next week'),
  ];
  expect(actions.length).toBeLessThanOrEqual(10);
  for (const action of actions) await action();
  await solved(page);

  await reads(panel(page, 'next').locator('h2')).toBe('What to do in 2027-W01');
  await reads(card(page, 'Press')).toMatch(/% Bolt 42 Nut 25$/);
  await reads(card(page, 'Lathe')).toMatch(/% Shaft 18$/);
  await reads(card(page, 'Oven')).toMatch(/% Tray 49$/);
  await reads(card(page, 'Late')).toMatch(/Tray caught up in 2027-W02 11$/);

  await button(page, 'Roll forward').click();
  await reads(dialog).toContain('At the start of 2027-W02');
  await button(dialog, 'Roll forward').click();
  await reads(panel(page, 'next').locator('h2')).toBe('What to do in 2027-W02');
  await reads(card(page, 'Press')).toMatch(/% Bolt 35$/);
  await reads(card(page, 'Oven')).toMatch(/% Tray 31$/);
  await reads(panel(page, 'next')).toContain('Nothing will be late');
  await openView(page, 'Plan');
  await reads(panel(page, 'moved')).toContain('Nothing moved');
});

test('any period can be chosen, and a component is named with its action', async () => {
  const plant = twoLines();
  plant.machines[1].components[2].pm_required = [3];
  const page = await visit(linkTo(plant, { view: { tab: 'next' } }));
  await panel(page, 'next').getByRole('combobox').selectOption({ label: '3' });
  await reads(card(page, 'New line')).toContain('First: preventive maintenance on Filler');
  await reads(panel(page, 'calendar').locator('[data-period="3"]')).toContain(
    'PM on New line: Filler',
  );
});

describe('the calendar file', () => {
  const calendarFile = async (page, control = button(page, 'Save as iCalendar')) => {
    const text = (await saved(page, control)).bytes.toString();
    const columns = ['UID', 'DTSTART;VALUE=DATE', 'STATUS'].map((key) => valuesOf(text, key));
    return columns[0].map((_, event) => columns.map((column) => column[event]));
  };

  test("has the article's PMs, on the days that follow from the start date", async () => {
    const instance = { ...article, start_date: '2027-01-01' };
    const page = await visit(linkTo(instance, { view: { tab: 'next' } }));
    await reads(panel(page, 'calendar')).toMatch(/Jan 2027 PM Apr 2027 PM$/);
    const { name, bytes } = await saved(page, button(page, 'Save as iCalendar'));
    expect(name).toBe('two-products-eight-months-maintenance.ics');
    expect(valuesOf(bytes.toString(), 'DTSTART;VALUE=DATE')).toEqual(['20270101', '20270401']);
    expect(valuesOf(bytes.toString(), 'DTEND;VALUE=DATE')).toEqual(['20270102', '20270402']);
    expect(new Set(valuesOf(bytes.toString(), 'UID')).size).toBe(2);
  });

  test('asks for a start date, which names can only suggest', async () => {
    const link = linkTo({ ...article, period_names: MONTHS }, { view: { tab: 'next' } });
    const page = await visit(link);
    await button(page, 'Save as iCalendar').click();
    const date = page.getByLabel('On which day does 2027-01 start?');
    expect(await date.inputValue()).toBe('2027-01-01');
    // The months are those of a fiscal year.
    await date.fill('2026-10-01');
    const events = await calendarFile(page, button(page.getByRole('dialog'), 'Save'));
    expect(events.map(([, day]) => day)).toEqual(['20261001', '20270101']);
    expect(await savedInstance(page)).toMatchObject({
      start_date: '2026-10-01',
      period_names: MONTHS,
    });
  });

  test('moves the event of a moved PM, also after rolling, and cancels that of a dropped one', async () => {
    const machine = { ...article.machine, pm_required: [4, 7], max_pm: 3 };
    const instance = { ...article, start_date: '2027-01-01', machine };
    const page = await visit(linkTo(instance, { view: { tab: 'next' } }));
    const [, [april], [july]] = await calendarFile(page);
    await page.reload();
    await solved(page);
    await button(page, 'Roll forward').click();
    await reads(page.getByRole('dialog')).toContain('At the start of Feb 2027');
    await button(page.getByRole('dialog'), 'Roll forward').click();
    await reads(panel(page, 'next').locator('h2')).toContain('Feb 2027');
    const require = async (months, most) => {
      await openView(page, 'Data');
      await page.locator('[data-group="rules"]').evaluate((group) => (group.open = true));
      await field(page, '/machine/pm_required').fill(months);
      await field(page, '/machine/max_pm').fill(most);
      await openView(page, 'Next month');
      await solved(page);
      return calendarFile(page);
    };
    expect(await require('#4, #6', '2')).toEqual([
      [april, '20270501', 'CONFIRMED'],
      [july, '20270701', 'CONFIRMED'],
    ]);
    expect(await require('#6', '1')).toEqual([
      [april, '20270501', 'CANCELLED'],
      [july, '20270701', 'CONFIRMED'],
    ]);
  });

  test('escapes text and folds lines as RFC 5545 says', () => {
    const summary = `a;b,c\\d\r\nEND:VEVENT\u0000${'é😀'.repeat(40)}`;
    const file = icalendar([{ day: 0, subject: '', summary, description: '' }], 86_400_000);
    expect(valuesOf(file, 'SUMMARY')).toEqual([`a\\;b\\,c\\\\d\\nEND:VEVENT ${'é😀'.repeat(40)}`]);
    expect(valuesOf(file, 'END')).toEqual(['VEVENT', 'VCALENDAR']);
    expect(valuesOf(file, 'DTSTAMP')).toEqual(['19700102T000000Z']);
    const lines = file.split('\r\n');
    expect(lines.filter((line) => Buffer.byteLength(line) > 75 || !line.isWellFormed())).toEqual(
      [],
    );
  });
});

test('names stay text in the board, the list, the report and the calendar file', async () => {
  const name = '<img src=x>"];a,b\\';
  const page = await visit(
    linkTo({
      ...article,
      format: 2,
      name,
      start_date: '2027-01-01',
      machine: { ...article.machine, name },
      products: article.products.map((product, p) => ({ ...product, name: `${name}${p}` })),
    }),
  );
  const textOf = async (selector) => (await page.locator(selector).allTextContents()).join();
  await page.locator('.loads > button').click();
  await expect.poll(() => textOf('.board .lots')).toContain(`${name}1`);
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  expect(await textOf('[data-report="timeline"]')).toContain(`${name}1`);
  expect(await page.locator('img').count()).toBe(0);
  await page.evaluate(() => dispatchEvent(new Event('afterprint')));
  await openView(page, 'Next month');
  expect(await words(card(page, name))).toContain(`${name}0`);
  expect(await page.locator('img').count()).toBe(0);
  const { bytes } = await saved(page, button(page, 'Save as iCalendar'));
  expect(valuesOf(bytes.toString(), 'SUMMARY')[0]).toBe('PM on <img src=x>"]\\;a\\,b\\\\');
});
