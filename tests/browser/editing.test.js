import { expect, test } from 'vitest';
import { instanceOn } from './exchange.js';
import {
  button,
  example,
  field,
  openView,
  panel,
  paste,
  solved,
  total,
  unfold,
  words,
} from './support/calculator.js';
import { useSite } from './support/site.js';

const visit = useSite();
const focusedPath = (page) => page.locator('input:focus').getAttribute('data-path');

test('each edit solves again, keeps the focus, and is one step of undo', async () => {
  const page = await visit();
  const cost = field(page, '/products/0/unit_cost');
  await cost.focus();
  // All 173 units of A are still made, so 10 more on each adds 1,730.
  await page.keyboard.type('100');
  await solved(page);
  expect(await total(page)).toBe('67,420');
  expect(await focusedPath(page)).toBe('/products/0/unit_cost');

  await page.keyboard.press('Control+z');
  await expect.poll(() => total(page)).toBe('65,690');
  expect(await cost.inputValue()).toBe('90');
  await button(page, 'Redo').click();
  await expect.poll(() => total(page)).toBe('67,420');
});

test('edits that come faster than their answers end at the last one', async () => {
  const page = await visit();
  const editTwice = async (box, { texts, isTyped }) => {
    for (const text of texts) {
      if (isTyped) box.dispatchEvent(new Event('beforeinput'));
      box.value = text;
      box.dispatchEvent(new Event('input'));
      await Promise.resolve();
    }
  };
  const cost = field(page, '/products/0/unit_cost');
  // The page learns that answers come quickly.
  for (const text of ['91', '92']) {
    await cost.fill(text);
    await solved(page);
  }
  // A slider gives no warning before it moves.
  await cost.evaluate(editTwice, { texts: ['95', '100'], isTyped: false });
  await solved(page);
  expect(await total(page)).toBe('67,420');

  await page.locator('#horizon').evaluate(editTwice, { texts: ['7', '8'], isTyped: true });
  await solved(page);
  expect(await page.locator('.stop').count()).toBe(8);
});

test("a bad value is marked with the core's message, and the last result stays", async () => {
  const page = await visit();
  const time = field(page, '/machine/pm_time');
  await time.fill('-1');
  await field(page, '/products/1/demand/3').fill('many');
  await expect.poll(() => words(page.getByRole('alert'))).toContain('2 inputs need fixing');
  expect(await time.getAttribute('aria-invalid')).toBe('true');
  expect(await words(page.locator('.pm_time .fault'))).toMatch(/0 or more/);
  expect(await words(page.locator('[data-group="demand"] .fault'))).toContain(
    'Demand, product B, month 4:',
  );
  expect(await total(page)).toBe('65,690');
  expect(await words(panel(page, 'summary'))).toContain('Out of date');

  await time.fill('0,02');
  await field(page, '/products/1/demand/3').fill('25');
  await solved(page);
  expect(await words(page.getByRole('alert'))).toBe('');
  expect(await total(page)).toBe('65,690');
});

test('the grid moves by arrow keys, Enter and Tab, and Escape lets Tab leave it', async () => {
  const page = await visit();
  await field(page, '/products/0/demand/6').focus();
  const moves = [
    ['ArrowRight', '0/demand/7'],
    ['Tab', '1/demand/0'],
    ['ArrowUp', '0/demand/0'],
    ['ArrowLeft', '0/demand/0'],
    ['Enter', '1/demand/0'],
    ['Shift+Tab', '0/demand/7'],
  ];
  for (const [key, cell] of moves) {
    await page.keyboard.press(key);
    expect(await focusedPath(page), key).toBe(`/products/${cell}`);
  }
  await page.keyboard.press('Escape');
  await page.keyboard.press('Tab');
  expect(await page.locator('[data-group="machine"] :focus').count()).toBe(1);
});

test('a pasted block fills the grid, as one step of undo', async () => {
  const page = await visit();
  await paste(field(page, '/products/0/demand/6'), '1\t2\r\n3\t4\r\n');
  await expect.poll(() => field(page, '/products/1/demand/7').inputValue()).toBe('4');
  const { products } = await instanceOn(page);
  expect(products.map(({ demand }) => demand.slice(5))).toEqual([
    [22, 1, 2],
    [22, 3, 4],
  ]);
  await button(page, 'Undo').click();
  expect(await instanceOn(page)).toEqual(example('article'));
});

test('shortening the horizon and lengthening it again loses nothing', async () => {
  const page = await visit();
  await unfold(page, 'PM rules');
  await field(page, '/machine/pm_forbidden').fill('2, 7-8');
  await button(page, 'Vary PM cost by period').click();
  await field(page, '/machine/pm_cost/7').fill('9');
  const before = await instanceOn(page);
  expect(before.machine.pm_cost).toEqual([...Array(7).fill(4000), 9]);

  await field(page, '/horizon').fill('3');
  await solved(page);
  expect((await instanceOn(page)).machine).toMatchObject({
    pm_cost: [4000, 4000, 4000],
    pm_forbidden: [2],
  });
  await field(page, '/horizon').fill('10');
  await field(page, '/horizon').fill('8');
  expect(await instanceOn(page)).toEqual(before);
});

test('products are added, renamed, copied and removed, and names stay text', async () => {
  const page = await visit();
  const name = '<img src=x> & "Ω"';
  await button(page, 'Add product').click();
  await expect.poll(() => focusedPath(page)).toBe('/products/2/name');
  await page.keyboard.insertText(name);
  await solved(page);
  expect(await total(page)).toBe('65,690');
  expect(await words(panel(page, 'production-table'))).toContain(name);

  await button(page, 'Copy A').click();
  await button(page, 'Remove B').click();
  const { products } = await instanceOn(page);
  expect(products.map((product) => product.name)).toEqual(['A', 'A (2)', name]);
  expect(products[1].demand).toEqual(products[0].demand);
});

test('every field of the format can be set', async () => {
  const page = await visit();
  for (const title of ['PM rules', 'Names and units', 'Opening stock', 'Costs that vary'])
    await unfold(page, title);
  await page.getByLabel('Lifetime').selectOption('table');
  await page.getByLabel('Whole units only').uncheck();
  await page.getByLabel('Demand may stay unmet').uncheck();
  await page.getByRole('checkbox', { name: 'Holding' }).check();
  const typed = {
    '/currency': '€',
    '/period_length': '2',
    '/period_names/0': 'Jan',
    '/machine/lifetime/failures': '0,1; 0.5',
    '/machine/initial_age': '3',
    '/machine/max_pm': '2',
    '/machine/pm_required': '4',
    '/products/0/holding_cost/1': '41',
    '/products/1/initial_inventory': '1.5',
    '/products/1/capacity_use': '1.1',
    '/products/1/setup_time': '0.01',
  };
  for (const [path, text] of Object.entries(typed)) await field(page, path).fill(text);
  await solved(page);
  expect(await instanceOn(page)).toMatchObject({
    currency: '€',
    period_length: 2,
    period_names: ['Jan', '2', '3', '4', '5', '6', '7', '8'],
    whole_units: false,
    final_backlog: 'forbidden',
    machine: {
      lifetime: { distribution: 'table', failures: [0.1, 0.5] },
      initial_age: 3,
      max_pm: 2,
      pm_required: [4],
    },
    products: [
      { holding_cost: [40, 41, 40, 40, 40, 40, 40, 40] },
      { initial_inventory: 1.5, capacity_use: 1.1, setup_time: 0.01 },
    ],
  });
});

test('a host can hide and lock parts, conceal the optimum and set the theme', async () => {
  const page = await visit();
  const configure = (config) =>
    page
      .locator('lotmaint-page')
      .evaluate((element, change) => element.store.configure(change), config);
  await configure({
    hidden: ['costs', 'lifetime'],
    locked: ['demand', '/machine/pm_cost'],
    theme: 'dark',
  });
  await openView(page, 'Compare');
  expect(await page.locator('[data-panel="costs"], [data-group="lifetime"]').count()).toBe(0);
  expect(await field(page, '/products/0/demand/0').isEditable()).toBe(false);
  expect(await field(page, '/machine/pm_cost').isEditable()).toBe(false);
  expect(await field(page, '/machine/pm_time').isEditable()).toBe(true);
  expect(await button(page, 'Examples').count()).toBe(0);
  expect(
    await page.locator('.calculator').evaluate((node) => getComputedStyle(node).colorScheme),
  ).toBe('dark');

  await configure({ concealOptimum: true });
  await unfold(page, 'Try your own plan');
  await page.getByText('Your plan costs').waitFor();
  expect(await words(page.locator('.calculator'))).not.toMatch(/65,690|than the optimum/);
});
