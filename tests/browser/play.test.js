// Stepping numbers with the arrow keys, and sliders.

import { expect, test } from 'vitest';
import { encodeLink } from '../../web/lib/link.ts';
import { button, example, field, solved, total } from './support/calculator.js';
import { accessibilityFaults, useSite } from './support/site.js';

const visit = useSite();
const marksOf = (page) =>
  page.locator('.stretches:not(.old) li').evaluateAll((all) => all.map(({ title }) => title));

test('the arrow keys step a number within its limits, and in a grid with Alt', async () => {
  const page = await visit();
  async function after(path, ...keys) {
    await field(page, path).focus();
    for (const key of keys) await page.keyboard.press(key);
    return field(page, path).inputValue();
  }
  expect(await after('/machine/pm_cost', 'ArrowUp')).toBe('4100');
  // The optimum has two PMs.
  await expect.poll(() => total(page)).toBe('65,890');
  expect(await after('/machine/pm_time', 'ArrowUp', 'Shift+ArrowUp')).toBe('0.031');
  expect(await after('/machine/repair_cost', 'Shift+ArrowDown', 'ArrowDown')).toBe('0');
  expect(await after('/machine/lifetime/shape', 'Shift+ArrowDown', 'Shift+ArrowDown')).toBe('1');
  expect(await after('/products/0/demand/0', 'Alt+ArrowDown', 'ArrowDown')).toBe('21');
});

test('the results follow a drag, which is one step of undo', async () => {
  const page = await visit();
  await field(page, '/machine/pm_cost').click();
  await button(page, 'Slider').click();
  const slider = page.getByRole('slider', { name: 'PM cost' });
  await slider.and(page.locator(':focus')).waitFor();
  const { x, y, width, height } = await slider.boundingBox();
  async function dragTo(end, expected) {
    await page.mouse.down();
    await page.mouse.move(x + end * width, y + height / 2, { steps: 8 });
    await expect.poll(() => total(page)).toBe(expected);
    await page.mouse.up();
  }
  await page.mouse.move(x + width / 2, y + height / 2);
  // Two PMs at 8,000, and then Table 4's first row without its eight PMs at 4,000.
  await dragTo(0.999, '73,690');
  await dragTo(0.001, '49,950');
  for (const value of ['8000', '4000']) {
    await button(page, 'Undo').click();
    await expect.poll(() => slider.inputValue()).toBe(value);
  }
  await page.locator('.stretches').waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  // The only step left is the slider itself.
  await button(page, 'Undo').click();
  await slider.waitFor({ state: 'detached' });
  expect(await button(page, 'Undo').isDisabled()).toBe(true);
});

test('a slider marks where the best PM plan changes, and a tie is no change', async () => {
  // Over four periods, one PM leaves 4 failures, two leave 2, three 1.5 and four 1. At 1,000 a
  // repair, a second PM pays below 2,000, and a third and a fourth below 500.
  const instance = {
    machine: { ...example('article').machine, pm_time: 0, repair_time: 0 },
    products: [{ demand: [1, 1, 1, 1], holding_cost: 1, setup_cost: 0 }],
  };
  const view = { sliders: ['/machine/pm_cost:0:4000:10'] };
  const page = await visit({ address: `#${encodeLink({ instance, view })}` });
  await expect
    .poll(() => marksOf(page))
    .toEqual([
      'From 0 to 500: PM in periods 1, 2, 3 and 4',
      'From 510 to 2,000: PM in periods 1 and 3',
      'From 2,010 to 4,000: PM in period 1',
    ]);
});

test("an embed names each of its author's sliders that it cannot make", async () => {
  const bad = ['/machine/pm_kost', '/products/0/demand', '/products/2/setup_cost', '/name', 'x'];
  const sliders = [...bad, '/machine/rate:9:1', '/machines/0/repair_cost'];
  const embed = { show: ['summary'], editable: [], sliders };
  const link = encodeLink({ instance: example('article'), view: { embed } });
  const page = await visit({ address: `#${link}` });
  await page.getByRole('slider').press('ArrowRight');
  await solved(page);
  // A step of 50 on each of the optimum's 8.5 failures.
  await expect.poll(() => total(page)).toBe('66,115');
  expect(await page.getByText('makes no slider').count()).toBe(6);
});
