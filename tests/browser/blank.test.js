// From nothing to a first plan.

import { expect, test } from 'vitest';
import { instanceOn } from './exchange.js';
import { button, example, paste, words } from './support/calculator.js';
import { figure, reads } from './support/plant.js';
import { accessibilityFaults, useSite } from './support/site.js';

const visit = useSite();

async function begin(settings) {
  const page = await visit(settings);
  // A Wednesday. The next week starts on 4 January, and is the year's first.
  await page.clock.setFixedTime(new Date(2026, 11, 30, 12));
  await button(page, 'New').click();
  return [page, page.getByRole('dialog')];
}

const box = (dialog, label) => dialog.getByLabel(label, { exact: true });
const isAt = (dialog, step) => reads(dialog.locator('[aria-current="step"]')).toBe(step);

async function goOn(dialog, step) {
  await button(dialog, 'Next').click();
  await isAt(dialog, step);
}

/** It runs half the week, 84 hours, and with no wear breaks down once in 168 of them. */
async function describeMachine(dialog) {
  const answers = {
    'Units an hour': '10',
    'Hours a week': '84',
    'A PM costs': '500',
    'A PM stops it for': '21',
    'A repair costs': '60',
    'A repair stops it for': '630 min',
    'First breakdown after': '168',
  };
  for (const [label, text] of Object.entries(answers)) await box(dialog, label).fill(text);
  await dialog.getByLabel('As it wears').selectOption({ label: 'No more often' });
}

async function finishWithCosts(dialog, first, costs) {
  await goOn(dialog, 'Machine');
  await describeMachine(dialog);
  await goOn(dialog, 'Costs');
  await paste(box(dialog, `Setup, ${first}`), costs);
  await expect.poll(() => box(dialog, `Holding, ${first}`).inputValue()).not.toBe('');
  await button(dialog, 'Make the plan').click();
  await dialog.waitFor({ state: 'hidden' });
}

test('typed answers give a plan that holds nothing else, as one step of undo', async () => {
  const [page, dialog] = await begin();
  await box(dialog, 'Periods to plan').fill('2');
  await box(dialog, 'Name of product 2').fill('Jam');
  await box(dialog, 'Demand, Jam, week 2027-W01').fill('100');
  await box(dialog, 'Demand, Jam, week 2027-W02').fill('30');
  await finishWithCosts(dialog, 'Jam', '70\t2');
  // No PM, one breakdown in the two weeks, one lot, and 30 units kept for a week.
  await figure(page).toBe(String(60 + 70 + 30 * 2));
  expect(await instanceOn(page)).toEqual({
    format: 2,
    time_unit: 'week',
    start_date: '2027-01-04',
    machine: {
      rate: 1680,
      running_time: 0.5,
      pm_cost: 500,
      pm_time: 0.125,
      repair_cost: 60,
      repair_time: 0.0625,
      lifetime: { distribution: 'weibull', shape: 1, scale: 1 },
      initial_age: 0,
    },
    products: [{ name: 'Jam', demand: [100, 30], setup_cost: 70, holding_cost: 2 }],
  });
  await button(page, 'Undo').click();
  expect(await instanceOn(page)).toEqual(example('article'));
});

test('a pasted block makes the grid grow, and may hold fractions', async () => {
  const [page, dialog] = await begin();
  const rows = ['A', 'B', 'C', 'D'].map((name) => [name, 9, 0.5, ...Array(8).fill(4)]);
  await paste(box(dialog, 'Name of product 1'), rows.map((row) => row.join('\t')).join('\n'));
  await expect.poll(() => box(dialog, 'Demand, D, week 2027-W10').inputValue()).toBe('4');
  await finishWithCosts(dialog, 'A', '70\t2\n'.repeat(4));
  const { products, whole_units } = await instanceOn(page);
  expect(products.map(({ name, demand }) => [name, ...demand])).toEqual(rows);
  expect(whole_units).toBe(false);
});

test.each(['\t', ', '])('codes pasted among the names are names, split by %j', async (mark) => {
  const [, dialog] = await begin();
  const rows = [
    ['4711', 10, 15],
    ['0815', 20, 25],
  ];
  await paste(box(dialog, 'Name of product 1'), rows.map((row) => row.join(mark)).join('\n'));
  const cells = () =>
    dialog
      .getByRole('grid')
      .locator('input')
      .evaluateAll((all) => all.map(({ value }) => value));
  await expect.poll(cells).toEqual([...rows.flat().map(String), '', '', '']);
});

test('a file brings its products and its months, and nothing of the example', async () => {
  const [page, dialog] = await begin();
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(dialog, 'Take it from a file').click(),
  ]);
  const buffer = Buffer.from('Item;2027-01;2027-02;2027-03\nBolt;5;6;7\nNut;1;0;2\n');
  await chooser.setFiles({ name: 'orders.csv', mimeType: 'text/csv', buffer });
  await button(dialog, 'Import').click();
  await finishWithCosts(dialog, 'Bolt', '70\t2\n80\t3');
  const { time_unit, machine, products } = await instanceOn(page);
  // A month is 730.5 hours.
  expect([time_unit, machine.rate, machine.running_time]).toEqual(['month', 7305, 0.5]);
  expect(products).toEqual([
    { name: 'Bolt', demand: [5, 6, 7], setup_cost: 70, holding_cost: 2 },
    { name: 'Nut', demand: [1, 0, 2], setup_cost: 80, holding_cost: 3 },
  ]);
});

test.each([
  ['light', 1440],
  ['dark', 390],
])('faults show in place, and closing loses nothing: %s, %i px', async (colorScheme, width) => {
  const [page, dialog] = await begin({ colorScheme, viewport: { width, height: 844 } });
  const refusal = async (label, reason) => {
    await button(dialog, label).click();
    await reads(dialog.locator('.fault').first()).toMatch(reason);
    expect(await accessibilityFaults(page)).toEqual([]);
  };
  await refusal('Next', /at least one/);
  await box(dialog, 'Demand, 1, week 2027-W01').fill('soon');
  await reads(dialog.locator('.fault')).toMatch(/Demand, product 1, week 2027-W01.*number/);
  await box(dialog, 'Demand, 1, week 2027-W01').fill('5');
  await goOn(dialog, 'Machine');

  await refusal('Next', /Type a number/);
  expect(await dialog.locator('.fault').count()).toBe(8);
  await describeMachine(dialog);
  await box(dialog, 'Hours a week').fill('200');
  await expect
    .poll(() => dialog.locator('.fault').allInnerTexts())
    .toEqual([expect.stringMatching(/168 hours/)]);
  await page.keyboard.press('Escape');
  expect(await words(page.locator('.figure'))).toBe('65,690');
  await button(page, 'New').click();
  await box(dialog, 'Hours a week').fill('80');
  await goOn(dialog, 'Costs');
  await refusal('Make the plan', /Holding, product 1/);
});
