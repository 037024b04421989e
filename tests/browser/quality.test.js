import { expect, test } from 'vitest';
import {
  button,
  field,
  openView,
  panel,
  solved,
  tableIn,
  total,
  unfold,
} from './support/calculator.js';
import { accessibilityFaults, useSite } from './support/site.js';

const visit = useSite();

async function unfoldAll(page) {
  await openView(page, 'Compare');
  for (const summary of await page.locator('summary').all()) await summary.click();
  await page.getByText('Your plan costs').waitFor();
  await panel(page, 'intervals').locator('table').waitFor();
  await panel(page, 'costs').getByRole('img').waitFor();
}

test.each([
  ['light', 1440],
  ['dark', 375],
])('meets WCAG 2.2 AA in the %s theme at %i px', async (colorScheme, width) => {
  const page = await visit({ colorScheme, viewport: { width, height: 900 } });
  await unfoldAll(page);
  await page.evaluate(() => scrollTo(0, 0));
  expect(await accessibilityFaults(page)).toEqual([]);
  await unfold(page, 'How it works');
  await expect.poll(() => page.locator('math').count()).toBeGreaterThan(5);
  await page.evaluate(() => scrollTo(0, 0));
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);

  await field(page, '/products/0/demand/0').fill('x');
  await page.locator('.status').getByText('Out of date').waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);

  await button(page, 'Examples').click();
  await page.getByRole('dialog').waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
});

test('an example is chosen by keyboard alone, and the focus comes back', async () => {
  const page = await visit();
  for (const key of ['Tab', 'ArrowRight', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
  await page.getByRole('dialog').waitFor();
  for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await panel(page, 'summary').getByText('A seasonal peak').waitFor();
  await solved(page);
  expect(await total(page)).toMatch(/^€/);
  expect(await page.locator('button:focus').innerText()).toBe('Examples');
});

test('prints a report of inputs, plan and charts, with no controls', async () => {
  const page = await visit({ colorScheme: 'dark' });
  await panel(page, 'capacity').getByRole('img').waitFor();
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await page.emulateMedia({ media: 'print' });
  expect(await page.locator('.button:visible, input[type="text"]:visible').count()).toBe(0);
  expect(await page.locator('.canvas svg:visible').count()).toBe(3);
  expect(await tableIn(page.locator('.report'))).toContainEqual(['PM cost', '4,000', 'per PM']);
  expect(await tableIn(page.locator('[data-report="production-table"]'))).toHaveLength(12);
  expect(
    await page.locator('.calculator').evaluate((node) => getComputedStyle(node).colorScheme),
  ).toBe('light');
});
