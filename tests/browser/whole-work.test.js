// Nothing that the user has made falls off on the way. Costs are those of the article's Table 5.

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { savedAs } from './exchange.js';
import {
  button,
  example,
  field,
  openFile,
  openView,
  solved,
  unfold,
} from './support/calculator.js';
import { figure, linkTo, reads, savedInstance } from './support/plant.js';
import { copiedLink } from './support/sharing.js';
import { useSite } from './support/site.js';

const visit = useSite();
const slider = (page) => page.getByRole('slider', { name: 'PM cost' });
const valueIn = (page, path) => expect.poll(() => field(page, path).inputValue());

/** The example with a slider, an own plan, and the what-if of a PM in month 7. */
async function withAllParts(instance = example('article')) {
  const page = await visit(linkTo(instance));
  await field(page, '/machine/pm_cost').press('Alt+Enter');
  await page.locator('.stop[data-period="7"]').click();
  await unfold(page, 'Try your own plan');
  await page.getByText('Your plan costs').waitFor();
  await field(page, '/pm').fill('1, 4, 7');
  await field(page, '/products/1/production/2').fill('19');
  await openView(page, 'Plan');
  await solved(page);
  return page;
}

async function hasOwnPlan(page, pms = '1, 4, 7', lotPath = '/products/1/production/2') {
  await openView(page, 'Compare');
  await page.locator('[data-panel="own-plan"]').waitFor();
  if ((await page.locator('[data-panel="own-plan"][open]').count()) === 0) {
    await unfold(page, 'Try your own plan');
  }
  await valueIn(page, '/pm').toBe(pms);
  await valueIn(page, lotPath).toBe('19');
}

async function clearsToNoRule(page) {
  await openView(page, 'Plan');
  await button(page, 'Clear what-ifs').click();
  expect((await savedInstance(page)).machine.pm_required).toBeUndefined();
}

async function hasAllParts(page) {
  await slider(page).waitFor();
  await hasOwnPlan(page);
  await clearsToNoRule(page);
}

async function opened(content, name) {
  const page = await visit();
  await openFile(page, content, name);
  return page;
}

test.each(
  Object.entries({
    'a file': async (page) => opened((await savedAs(page, 'Your work')).bytes),
    'a link': async (page) => visit({ address: await copiedLink(page) }),
    async 'a scenario'(page) {
      await openView(page, 'Compare');
      await button(page, 'Keep as a scenario').click();
      await button(page, 'Open Scenario 1').click();
      await page.getByText('Opened “Scenario 1”').waitFor();
      return page;
    },
    async "a click on the sweep's chart"(page) {
      await unfold(page, 'Sensitivity');
      await reads(page.locator('.study-status')).toContain('every plan proved');
      await page
        .getByRole('application', { name: 'Points of the chart' })
        .click({ position: { x: 150, y: 80 } });
      await page.getByText('Now in the calculator').waitFor();
      return page;
    },
  }),
)('the own plan, the sliders and the what-ifs outlast %s', async (_, pass) => {
  await hasAllParts(await pass(await withAllParts()));
});

test('a work file of version 2 opens whole, with the periods that were cut off', async () => {
  const page = await opened(readFileSync('tests/data/scenarios/version-2-work.json'));
  await hasAllParts(page);
  await button(page, 'One period more').click();
  await valueIn(page, '/products/0/demand/8').toBe('33');
});

test("a work file's instance counts, where a program has changed it", async () => {
  const stored = JSON.parse(readFileSync('tests/data/scenarios/version-2-work.json', 'utf8'));
  stored.scenarios[0].instance.machine.rate = 60;
  await valueIn(await opened(stored), '/machine/rate').toBe('60');
});

test('undo takes back the removal of a slider', async () => {
  const page = await visit(linkTo(example('article'), { view: { sliders: ['/machine/pm_cost'] } }));
  await page.getByRole('button', { name: 'Remove the slider' }).click();
  await slider(page).waitFor({ state: 'detached' });
  await button(page, 'Undo').click();
  await slider(page).waitFor();
});

test('an import keeps the what-ifs and the own plan', async () => {
  const page = await withAllParts();
  await openFile(page, 'Product,Setup cost\nB,1000\nA,1001', 'costs.csv');
  await button(page, 'Import').click();
  // A is made in each of the eight months.
  await figure(page).toBe('66,658');
  await hasAllParts(page);
});

test('Roll forward moves the what-ifs and the own plan with their periods', async () => {
  const page = await withAllParts({ ...example('article'), period_names: [...'abcdefgh'] });
  await button(page, 'Roll forward').click();
  await button(page.getByRole('dialog'), 'Roll forward').click();
  await page.getByText('The plan now starts').waitFor();
  expect((await savedInstance(page)).machine.pm_required).toEqual([6]);
  await hasOwnPlan(page, 'd, g', '/products/1/production/1');
  await clearsToNoRule(page);
});

test('a typed rule leaves a what-if a what-if', async () => {
  const page = await visit();
  await page.locator('.stop[data-period="7"]').click();
  await unfold(page, 'PM rules');
  await field(page, '/machine/pm_forbidden').fill('2');
  await button(page, 'Clear what-ifs').click();
  const { machine } = await savedInstance(page);
  expect([machine.pm_required, machine.pm_forbidden]).toEqual([undefined, [2]]);
});

test('going back to a lifetime brings its numbers back', async () => {
  const page = await visit();
  const choice = page.locator('select:has(option[value="gamma"])');
  await field(page, '/machine/lifetime/scale').fill('7');
  await choice.selectOption('exponential');
  await field(page, '/machine/lifetime/mean').fill('9');
  await choice.selectOption('weibull');
  await valueIn(page, '/machine/lifetime/scale').toBe('7');
  await choice.selectOption('exponential');
  await valueIn(page, '/machine/lifetime/mean').toBe('9');
});

async function typeThenDeleteAndUndo(page, box, text, cell) {
  await box.selectText();
  await page.keyboard.type(text);
  await cell.click();
  await page.keyboard.press('Shift+ArrowRight');
  await page.keyboard.press('Delete');
  await page.keyboard.press('Control+z');
}

test('in New, undo takes back a Delete and leaves the horizon', async () => {
  const page = await visit();
  await button(page, 'New').click();
  const dialog = page.getByRole('dialog');
  const [horizon, cell] = [field(dialog, '/horizon'), field(dialog, '/products/0/demand/0')];
  await cell.fill('5');
  await typeThenDeleteAndUndo(page, horizon, '12', cell);
  await expect.poll(() => cell.inputValue()).toBe('5');
  expect(await horizon.inputValue()).toBe('12');
});

test('in any other dialog, undo changes no box but the one that has the focus', async () => {
  const page = await visit();
  await button(page, 'Roll forward').click();
  const added = field(page, '/rolled/added');
  await typeThenDeleteAndUndo(
    page,
    added,
    '12',
    field(page, '/rolled/products/0/initial_inventory'),
  );
  expect(await added.inputValue()).toBe('12');
});

test('a workbook opens with its bad values, each in its field', async () => {
  const page = await opened(
    readFileSync('tests/data/workbooks/format-1-bad-values.xlsx'),
    'a.xlsx',
  );
  await button(page, 'Import').click();
  await valueIn(page, '/machine/rate').toBe('fast');
  await valueIn(page, '/products/0/demand/2').toBe('-5');
  await valueIn(page, '/products/1/demand/7').toBe('soon');
  await field(page, '/machine/rate').and(page.locator('[aria-invalid]')).waitFor();
});
