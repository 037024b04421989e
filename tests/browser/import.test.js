import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { dragFile, dragOf, instanceOn } from './exchange.js';
import {
  button,
  example,
  field,
  openFile,
  paste,
  solved,
  tableIn,
  total,
  words,
} from './support/calculator.js';
import { accessibilityFaults, useSite } from './support/site.js';

const visit = useSite();

const dialog = (page) => page.getByRole('dialog');
const choose = (page, name) => dialog(page).getByRole('button', { name }).click();
const demandOn = async (page) => (await instanceOn(page)).products.map(({ demand }) => demand);
const holds = (page, path, text) => expect.poll(() => field(page, path).inputValue()).toBe(text);
const sample = (name) => readFileSync(new URL(`../../examples/tables/${name}`, import.meta.url));

const GERMAN = Buffer.from(
  'Absatzplan;;;\r\n;;;\r\nMonat; a ;B;Gehäuse\r\nJan 27;10;20;1\r\nFeb 27;;21;2\r\nMär 27;12;22;3\r\nSumme;22;63;6\r\n',
  'latin1',
);

test('a file is previewed, imported with its new costs marked, and undone', async () => {
  const scripts = [];
  const prepare = (page) => page.on('request', (request) => scripts.push(request.url()));
  const page = await visit({ prepare });
  const parsers = () => scripts.filter((url) => /\/dialogs-/.test(url));
  expect(parsers()).toHaveLength(0);

  await openFile(page, GERMAN, 'absatz.csv');
  await button(page, 'Import').waitFor();
  expect(parsers()).toHaveLength(1);
  expect((await tableIn(dialog(page).locator('.outcome'))).slice(1)).toEqual([
    ['a', '10', '0', '12'],
    ['B', '20', '21', '22'],
    ['Gehäuse', '1', '2', '3'],
  ]);
  expect(await words(dialog(page))).toMatch(/Adds "Gehäuse".*Costs are missing.*empty/);
  expect(await total(page)).toBe('65,690');

  await button(page, 'Import').click();
  await page.locator('[data-path="/products/2/holding_cost"][aria-invalid]:focus').waitFor();
  expect((await demandOn(page))[0]).toEqual([10, 0, 12]);

  await openFile(page, 'Product,Holding cost,Setup cost\ngehäuse,€2.50,€100\n', 'costs.csv');
  await button(page, 'Import').click();
  await solved(page);
  await holds(page, '/products/2/holding_cost', '2.5');
  await button(page, 'Undo').click();
  await button(page, 'Undo').click();
  expect(await instanceOn(page)).toEqual(example('article'));
});

test('a dropped file asks where it is ambiguous, by keyboard, and Back asks again', async () => {
  const page = await visit();
  const text = 'Week;A;B\n1;1,250;7\n2;3;8\n';
  await page.locator('.figure').evaluate(dragFile, dragOf('weeks.csv', text, ['dragover']));
  await page.getByText('Drop the file to open it').waitFor();
  await page.locator('.figure').evaluate(dragFile, dragOf('weeks.csv', text));
  await choose(page, /^1\.25:/);
  await dialog(page).getByLabel('Allow fractions').waitFor();
  await choose(page, 'Back');
  await page.locator('.step:focus', { hasText: 'can mean 1250 or 1.25' }).waitFor();
  for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
  await button(page, 'Import').press('Enter');
  expect(await demandOn(page)).toEqual([
    [1250, 3],
    [7, 8],
  ]);
});

test('a file that cannot be read says where and why, and changes nothing', async () => {
  const page = await visit();
  const files = [
    ['plan.csv', 'Month,A,B\nJan,1,2\nFeb,lots,4\nMar,5,6\n', /Row 3, column 2 .*lots/],
    ['old.xls', Buffer.from('d0cf11e0a1b11ae1', 'hex'), /old Excel file.*Save it as/],
    ['huge.csv', '1,'.repeat(3e6), /5 MB/],
  ];
  for (const [name, content, message] of files) {
    await openFile(page, content, name);
    await dialog(page).getByText(message).waitFor();
    await choose(page, 'Cancel');
  }
  expect(await instanceOn(page)).toEqual(example('article'));
});

test('a pasted table is previewed, and rows of costs are filled in place', async () => {
  const page = await visit();
  await paste(field(page, '/products/1/demand/3'), '\tQ1\tQ2\r\nB\t3\t4\r\nA\t1\t2\r\n');
  await button(page, 'Import').click();
  expect(await demandOn(page)).toEqual([
    [1, 2],
    [3, 4],
  ]);
  await paste(field(page, '/products/1/demand/1'), 'b\t1\t2\nA\t7\t8\n');
  await button(page, 'Import').click();
  expect(await instanceOn(page)).toMatchObject({
    period_names: ['Q1', 'Q2'],
    products: [{ demand: [7, 8] }, { demand: [1, 2] }],
  });
  await paste(field(page, '/products/0/name'), '007\t€ 1,5\tnever late\n1.200\t2\tsoon\n');
  await holds(page, '/products/1/backorder_cost', 'soon');
  const { products } = await instanceOn(page);
  expect(products.map((one) => [one.name, one.holding_cost, one.backorder_cost])).toEqual([
    ['007', 1.5, undefined],
    ['1.200', 2, 'soon'],
  ]);
});

test('a pasted block is never cut or misread in silence', async () => {
  const page = await visit();
  await paste(field(page, '/products/0/demand/6'), '1,000\t4\n2\t5\n3\t6\n');
  await choose(page, /^1000:/);
  await choose(page, /Turn its columns into rows, and lengthen the horizon to 9/);
  expect((await demandOn(page)).map((demand) => demand.slice(5))).toEqual([
    [22, 1000, 2, 3],
    [22, 4, 5, 6],
  ]);
  await button(page, 'Undo').click();
  expect(await instanceOn(page)).toEqual(example('article'));
});

test.each([
  ['en-US', '4,000', 4000, 'read as 4000. If you meant 4,'],
  ['en-US', '4.000', 4, 'read as 4. If you meant 4000,'],
  ['de-DE', '4,000', 4, 'read as 4. If you meant 4000,'],
  ['de-DE', '1.125', 1125, 'read as 1125. If you meant 1,1250,'],
])('in %s, a typed %s is %d, and the page says so', async (locale, typed, value, said) => {
  const page = await visit({ locale });
  await field(page, '/machine/pm_cost').fill(typed);
  await field(page, '/machine/pm_time').fill('0,5');
  expect(await words(page.locator('.toast'))).toContain(said);
  expect((await instanceOn(page)).machine).toMatchObject({ pm_cost: value, pm_time: 0.5 });
  await field(page, '/machine/pm_cost').fill('4000');
  await page.locator('.toast .notice').waitFor({ state: 'detached' });
});

test('a pasted log is fitted in the unit of the instance, up to the given end', async () => {
  const page = await visit();
  const unnamed = { ...example('article'), time_unit: undefined };
  await openFile(page, unnamed);
  await page.getByText('Opened instance.json').waitFor();
  await button(page, 'Fit to a failure log').click();
  const log = 'Date\tEvent\n2025-01-01\tPM\n2025-01-15\tfailure\n2025-01-22\tbreakdown\n';
  await page.getByLabel('Rows of the log').fill(log);
  await button(page, 'Fit').click();
  await choose(page, 'weeks');
  await page.getByLabel('observed until').fill('2025-01-29');
  await button(page, 'Fit again').click();

  // One cycle of 4 weeks, with failures at 2 and 3.
  const shape = 2 / (Math.log(4 / 2) + Math.log(4 / 3));
  await dialog(page)
    .getByRole('cell', { name: shape.toFixed(2), exact: true })
    .waitFor();
  expect(await words(dialog(page))).toMatch(/no clear wear.*too thin/);
  await button(page, 'Use this lifetime').click();
  const { machine, time_unit } = await instanceOn(page);
  expect(time_unit).toBe('week');
  expect(machine.lifetime.shape).toBeCloseTo(shape, 4);
  expect(machine.lifetime.scale).toBeCloseTo(4 / 2 ** (1 / shape), 4);
  await button(page, 'Undo').click();
  expect(await instanceOn(page)).toEqual(unnamed);
});

test.each([
  ['light', 1440],
  ['dark', 375],
])('the dialogs meet WCAG 2.2 AA in the %s theme at %i px', async (colorScheme, width) => {
  const page = await visit({ colorScheme, viewport: { width, height: 800 } });
  async function check(shown) {
    await shown.waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
    expect(await dialog(page).evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
    await page.keyboard.press('Escape');
  }
  await openFile(page, GERMAN, 'absatz.csv');
  await check(button(page, 'Import'));
  await openFile(page, sample('failures.csv'), 'failures.csv');
  await check(dialog(page).getByRole('img', { name: /observed/ }));
  await button(page, 'Fit to a failure log').click();
  await check(button(page, 'Choose a file'));
  await button(page, 'Save').click();
  await check(dialog(page));
});
