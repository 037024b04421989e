// Selecting, copying, filling and searching in a grid.

import { expect, test } from 'vitest';
import { encodeLink } from '../../web/lib/link.ts';
import { instanceOn } from './exchange.js';
import { button, example, field, largeInstance, paste, words } from './support/calculator.js';
import { accessibilityFaults, useSite } from './support/site.js';

const visit = useSite();

const grid = (page, id = 'demand') => page.locator(`[data-grid="${id}"]`);
const cell = (page, product, period) => field(page, `/products/${product}/demand/${period}`);
const selected = (page, id) => words(grid(page, id).locator('.grid-selection > span'));
const demandOn = async (page) => (await instanceOn(page)).products.map(({ demand }) => demand);
const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

const open = (instance = example('article'), { view, ...settings } = {}) =>
  visit({
    address: `#${encodeLink({ instance, options: { time_limit: 0.05 }, view: { tab: 'data', ...view } })}`,
    permissions: ['clipboard-read', 'clipboard-write'],
    ...settings,
  });

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

async function pointAt(page, locator) {
  const { x, y, width, height } = await locator.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2, { steps: 3 });
}

test('Shift and the arrows select a block, which is copied, and cleared as one step', async () => {
  const page = await open();
  await cell(page, 0, 1).click();
  await press(page, 'Shift+ArrowRight', 'Shift+ArrowDown');
  expect(await selected(page)).toBe('4 cells selected, sum 91');
  expect(await grid(page).locator('[aria-selected="true"]').count()).toBe(4);
  await press(page, 'Control+c');
  await expect.poll(() => clipboard(page)).toBe('22\t22\n25\t22\n');
  await press(page, 'Delete');
  expect(await demandOn(page)).toEqual([
    [22, 0, 0, 22, 23, 22, 20, 20],
    [25, 0, 0, 25, 23, 22, 20, 20],
  ]);
  await button(page, 'Undo').click();
  expect(await instanceOn(page)).toEqual(example('article'));
  await expect.poll(() => selected(page)).toBe('');
});

test('a drag selects, and the buttons fill down and right', async () => {
  const page = await open();
  await pointAt(page, cell(page, 0, 0));
  await page.mouse.down();
  await pointAt(page, cell(page, 1, 1));
  await page.mouse.up();
  await button(page, 'Fill down').click();
  await cell(page, 1, 4).click();
  await cell(page, 1, 7).click({ modifiers: ['Shift'] });
  await button(page, 'Fill right').click();
  await button(page, 'Copy').and(grid(page).locator('button')).click();
  await expect.poll(() => clipboard(page)).toBe('23\t23\t23\t23\n');
  expect(await demandOn(page)).toEqual([
    [22, 22, 22, 22, 23, 22, 20, 20],
    [22, 22, 22, 25, 23, 23, 23, 23],
  ]);
});

test('a heading selects its line, and one value typed or pasted goes into all of it', async () => {
  const page = await open();
  await grid(page).getByRole('rowheader', { name: 'B' }).click();
  await page.keyboard.type('179');
  await press(page, 'Backspace', 'Control+Enter');
  await grid(page).getByRole('columnheader', { name: '3' }).click();
  await paste(page.locator('input:focus'), '5\r\n');
  await expect.poll(() => cell(page, 1, 2).inputValue()).toBe('5');
  expect(await demandOn(page)).toEqual([
    [22, 22, 5, 22, 23, 22, 20, 20],
    [17, 17, 5, 17, 17, 17, 17, 17],
  ]);
});

test('what is cut can be pasted elsewhere, with the decimal comma of the locale', async () => {
  const instance = { ...example('article'), whole_units: false };
  instance.products[0].demand[0] = 1.5;
  const page = await open(instance, { locale: 'de-DE' });
  await cell(page, 0, 0).click();
  await press(page, 'Shift+ArrowRight', 'Control+x');
  await expect.poll(() => clipboard(page)).toBe('1,5\t22\n');
  await press(page, 'End', 'ArrowLeft', 'Control+v');
  await expect.poll(() => cell(page, 0, 6).inputValue()).toBe('1,5');
  expect((await demandOn(page))[0]).toEqual([0, 0, 22, 22, 23, 22, 1.5, 22]);
});

test('filling passes over a cost that varies, and a copied name is no formula', async () => {
  const instance = example('article');
  Object.assign(instance.products[0], { name: '=1+1', setup_cost: 7 });
  instance.products[0].holding_cost = [1, 2, 3, 4, 5, 6, 7, 8];
  const page = await open(instance);
  await field(page, '/products/0/name').click();
  await press(page, 'Shift+ArrowDown', 'Control+c');
  await expect.poll(() => clipboard(page)).toBe("'=1+1\nB\n");
  await press(page, 'Control+a', 'Control+d');
  const { products } = await instanceOn(page);
  expect(products).toEqual([instance.products[0], { ...instance.products[1], setup_cost: 7 }]);
});

test('locked cells can be copied, and are not cleared', async () => {
  const view = { embed: { editable: ['/products/1/demand/0'] } };
  const page = await open(example('article'), { view });
  await cell(page, 0, 0).click();
  await press(page, 'Shift+ArrowRight');
  expect(await button(page, 'Clear').count()).toBe(0);
  await press(page, 'Shift+ArrowDown', 'Delete');
  expect(await selected(page)).toBe('4 cells selected, sum 69');
  expect(await cell(page, 1, 0).inputValue()).toBe('0');
});

test('a search leaves the rows of that name, and edits reach only those', async () => {
  const instance = largeInstance(12, 4);
  instance.products[3].name = 'Crème 5 kg';
  instance.products[9].name = 'CREME brûlée';
  const page = await open(instance);
  await page.getByLabel('Find by name in Demand').fill('creme');
  await grid(page).getByText('2 of 12 rows').waitFor();
  await press(page, 'Enter', 'Control+a', 'Delete', 'End');
  await paste(page.locator('input:focus'), '1\t2\n3\t4');
  await page.getByRole('button', { name: 'Paste it as it is, and lengthen' }).click();
  const expected = instance.products.map(({ demand }) => [...demand, demand[3]]);
  [expected[3], expected[9]] = [
    [0, 0, 0, 1, 2],
    [0, 0, 0, 3, 4],
  ];
  expect(await demandOn(page)).toEqual(expected);

  await page.getByLabel('Find by name in Demand').fill('no such thing');
  await grid(page).getByText('0 of 12 rows').waitFor();
});

test('a row stays while it is renamed, and a new product ends the search', async () => {
  const page = await open(largeInstance(12, 4));
  const search = page.getByLabel('Find by name in Product costs');
  await search.fill('p7');
  await field(page, '/products/6/name').click();
  await page.keyboard.type('Jam');
  expect(await field(page, '/products/6/name').inputValue()).toBe('Jam');
  await button(page, 'Add product').click();
  await page.locator('[data-path="/products/12/name"]:focus').waitFor();
  expect(await search.inputValue()).toBe('');
});

test('at 200 x 100, the headings stay, and a selection reaches cells out of view', async () => {
  const page = await open(largeInstance(200, 100));
  await cell(page, 1, 1).click();
  await press(page, 'Control+Shift+End');
  const frame = await grid(page).locator('.frame').boundingBox();
  const column = await grid(page).getByRole('columnheader', { name: '100' }).boundingBox();
  const row = await grid(page).getByRole('rowheader', { name: 'P200' }).boundingBox();
  expect(Math.abs(column.y - frame.y)).toBeLessThan(2);
  expect(Math.abs(row.x - frame.x)).toBeLessThan(2);
  // The cell with the focus is scrolled away.
  await grid(page)
    .locator('.frame')
    .evaluate((element) => element.scrollTo(0, 0));
  await cell(page, 0, 0).waitFor();
  await press(page, 'Delete');
  expect(await demandOn(page)).toEqual(
    largeInstance(200, 100).products.map(({ demand }, p) =>
      demand.map((value, t) => (p > 0 && t > 0 ? 0 : value)),
    ),
  );
});

test('a drag past the edge scrolls on', async () => {
  const page = await open(largeInstance(25, 52));
  const frame = await grid(page).locator('.frame').boundingBox();
  await pointAt(page, cell(page, 0, 0));
  await page.mouse.down();
  await page.mouse.move(frame.x + frame.width + 15, frame.y + 45, { steps: 3 });
  await expect.poll(() => selected(page), { timeout: 20_000 }).toMatch(/^52 cells/);
  await page.mouse.up();
});

test.each(['light', 'dark'])('axe finds nothing in a selection, in %s', async (colorScheme) => {
  const page = await open(largeInstance(12, 8), { colorScheme });
  await field(page, '/products/0/name').click();
  await press(page, 'Control+a');
  expect(await accessibilityFaults(page)).toEqual([]);
});
