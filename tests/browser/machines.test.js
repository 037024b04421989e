/** Several machines on the page. Lines that share nothing each cost the article's 65,690. */

import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { articleTimes, twoLines } from '../lib/plants.js';
import {
  button,
  example,
  field,
  openFile,
  panel,
  saved,
  solved,
  tableIn,
  unfold,
  words,
} from './support/calculator.js';
import { figure, linkTo, reads, savedInstance, tab } from './support/plant.js';
import { copiedLink, lotsOf, lotsShown, storedLinks } from './support/sharing.js';
import { accessibilityFaults, useSite } from './support/site.js';

const visit = useSite();
const article = example('article');
const routesOf = ({ products }) =>
  products.map(({ routes }) => routes?.map(({ machine }) => machine));

describe('editing', () => {
  test('one machine shows nothing of a plant, and a second one comes and goes', async () => {
    const page = await visit();
    const ofPlant = page.locator(
      '.tab, .lane, [data-group="routes"], [data-group="crews"], [data-panel="age"]',
    );
    expect(await ofPlant.count()).toBe(0);

    await button(page, 'Add a machine').click();
    await reads(page.locator('.lanes')).toMatch(/Machine 1 PM.*Machine 2 PM.*Crews in use/);
    expect(await savedInstance(page)).toMatchObject({
      format: 2,
      machines: [article.machine, article.machine],
    });

    await button(page, 'Remove Machine 2').click();
    await figure(page).toBe('65,690');
    expect(await savedInstance(page)).toEqual(article);
  });

  test("a new name carries the routes along, even through another machine's name", async () => {
    const page = await visit(linkTo(articleTimes(2)));
    await tab(page, 'Line 2').click();
    const name = field(page, '/machines/1/name');
    await name.press('End');
    await name.press('Backspace');
    await name.pressSequentially('1');
    await reads(page.locator('.field.name .fault')).toMatch(/Another machine has that name/);
    expect(await name.inputValue()).toBe('Line 1');
    expect(await name.getAttribute('aria-invalid')).toBe('true');
    await name.pressSequentially('2');
    expect(routesOf(await savedInstance(page)).flat()).toEqual([
      'Line 1',
      'Line 1',
      'Line 12',
      'Line 12',
    ]);
    await button(page, 'Undo').click();
    expect(await savedInstance(page)).toEqual(articleTimes(2));

    await name.fill('Line 1');
    await name.blur();
    await reads(page.locator('.field.name .fault')).toMatch(/still “Line 2”/);
    expect(await name.inputValue()).toBe('Line 1');
  });

  test('removing a machine takes its routes, names what is left without one, and is undone', async () => {
    const page = await visit(linkTo(articleTimes(3)));
    await button(page, 'Remove Line 1').click();
    await reads(page.locator('.toast')).toMatch(/No machine is left for A1 and B1/);
    await reads(page.locator('[data-group="routes"] .fault')).toMatch(/Product A1:/);
    await button(page, 'Undo').click();
    await solved(page);
    await figure(page).toBe('197,070');
  });

  test('the routes of machines without names follow their new numbers', async () => {
    const products = article.products.map((product) => ({
      ...product,
      routes: [{ machine: '3' }],
    }));
    const { machine } = article;
    const page = await visit(linkTo({ machines: [machine, machine, machine], products }));
    await button(page, 'Remove Machine 1').click();
    expect(routesOf(await savedInstance(page))).toEqual([['2'], ['2']]);
  });

  test('the grid sets routes and their overrides', async () => {
    const page = await visit(linkTo(articleTimes(2)));
    await unfold(page, 'Costs and times that differ by machine');
    const units = article.products[0].demand.reduce((sum, due) => sum + due);
    await page.getByLabel('Unit cost, A1 on Line 1').fill('80');
    await figure(page).toBe((2 * 65_690 - 10 * units).toLocaleString('en'));
    await button(page, 'B1 on Line 2: no').click();
    const { products } = await savedInstance(page);
    expect(products[0].routes).toEqual([{ machine: 'Line 1', unit_cost: 80 }]);
    expect(products[1].routes).toBeUndefined();
  });

  test('faults show at their machine and their route', async () => {
    const instance = articleTimes(2);
    instance.machines[1].pm_cost = -1;
    instance.products[0].routes.push({ machine: 'Line 9' });
    const page = await visit();
    await openFile(page, instance);
    await reads(page.locator('.trouble')).toMatch(/PM cost, Line 2:/);
    await tab(page, 'needs fixing').click();
    await field(page, '/machines/1/pm_cost').and(page.locator('[aria-invalid]')).fill('4000');
    await reads(page.locator('[data-group="routes"] .fault')).toMatch(/product A1, on Line 9:/);
    await button(page, 'Remove the routes to unknown machines').click();
    await solved(page);
    await figure(page).toBe('131,380');
  });

  test('days and shifts become the running time', async () => {
    const page = await visit();
    await unfold(page, 'Working calendar');
    await button(page, 'Type it as days and shifts').click();
    await page.getByLabel('Days a week').fill('7');
    await page.getByLabel('Shifts a day').fill('4');
    await reads(page.locator('dialog')).toMatch(/4 shifts of 8 hours do not fit in a day/);
    await page.getByLabel('Shifts a day').fill('3');
    await button(page, 'Add months that differ').click();
    const exception = page.getByRole('group', { name: 'Exception 1' });
    await exception.getByLabel('In months').fill('2, 7-8');
    await exception.getByLabel('Days a week').fill('3.5');
    expect(await accessibilityFaults(page)).toEqual([]);
    await button(page, 'Use this calendar').click();
    expect((await savedInstance(page)).machine.running_time).toEqual([
      1, 0.5, 1, 1, 1, 1, 0.5, 0.5,
    ]);

    await page.reload();
    await button(page, 'Type it as days and shifts').click();
    expect(await exception.getByLabel('In months').inputValue()).toBe('2, 7, 8');
    expect(await exception.getByLabel('Days a week').inputValue()).toBe('3.5');
  });

  test('each machine shows the stored days and shifts that give its running time', async () => {
    const state = readFileSync('tests/data/state/version-2-calendars.json', 'utf8');
    const prepare = (page) =>
      page.addInitScript((text) => localStorage.setItem('lotmaint', text), state);
    const page = await visit({ prepare });
    const inUse = page.locator('.calendar-in-use');
    await reads(inUse).toBe('7 days × 1 shift × 12 hours');
    await tab(page, 'New').click();
    await reads(inUse).toBe('7 days × 3 shifts × 8 hours, but for 1 month');
    await button(page, 'Type it as days and shifts').click();
    await page.getByLabel('Shifts a day').first().fill('2');
    await button(page, 'Use this calendar').click();
    await reads(inUse).toMatch(/^7 days × 2 shifts/);
    await button(page, 'Undo').click();
    await reads(inUse).toMatch(/^7 days × 3 shifts/);
    await field(page, '/machines/1/running_time/0').fill('0.9');
    await inUse.waitFor({ state: 'detached' });
  });
});

describe('the answer', () => {
  test('names the PMs of few machines, and counts those of twenty', async () => {
    const page = await visit(linkTo(articleTimes(2)));
    await reads(page.locator('.answer')).toMatch(
      /^131,380 .*\(PM\) on Line 1 in months 1 and 4, and on Line 2 in months 1 and 4\. That saves 1,920/,
    );
    const large = await visit(linkTo(articleTimes(20), { options: { time_limit: 1 } }));
    await reads(large.locator('.answer')).toMatch(
      /Do \d+ PMs on 20 machines, starting in month 1\./,
    );
    expect(await button(large, 'Add a machine').getAttribute('aria-disabled')).toBe('true');
  });

  test('a what-if in one lane is priced, and changes no other', async () => {
    const page = await visit(linkTo(articleTimes(2)));
    await button(page, 'Line 1, month 4: PM').focus();
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await reads(page.locator('.what-if')).toMatch(/more than the optimum without them, 131,380/);
    const { machines } = await savedInstance(page);
    expect(machines.map(({ pm_forbidden }) => pm_forbidden)).toEqual([undefined, [4]]);
    await page.reload();
    await button(page, 'Clear what-ifs').click();
    await figure(page).toBe('131,380');
  });

  test('the crews have a lane, and a limit moves a PM', async () => {
    const page = await visit(linkTo(articleTimes(2)));
    await reads(page.locator('.lane.crews')).toBe('Crews in use 2 0 0 2 0 0 0 0');
    await field(page, '/crews').fill('1');
    await reads(page.locator('.lane.crews')).toMatch(/^Crews in use 2\/1( [01]\/1){7}$/);
  });

  test('the tables show the plant, or one machine', async () => {
    const page = await visit(linkTo(articleTimes(2)));
    expect((await tableIn(panel(page, 'pm-table')))[4].at(-1)).toBe('Line 1, Line 2');
    await panel(page, 'capacity').getByLabel('Show').selectOption('Line 2');
    await reads(panel(page, 'pm-table')).toMatch(/Availability/);
    expect((await tableIn(panel(page, 'pm-table')))[3].slice(0, 4)).toEqual(['3', '', '2', '1.25']);
    const rows = await tableIn(panel(page, 'production-table'));
    expect(rows.slice(1, -1).map(([name]) => name)).toEqual([
      'A2 Lot',
      'A2 Setup',
      'B2 Lot',
      'B2 Setup',
    ]);
    await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
    await reads(panel(page, 'production-table')).toMatch(/Only Line 2/);
  });
});

describe('a whole plant', () => {
  test.each(storedLinks('v2'))(
    '$file opens with its very lots',
    async ({ hash, content, total }) => {
      const page = await visit({ address: hash });
      await figure(page).toBe(Math.round(total).toLocaleString('en'));
      for (const [index, machine] of content.plan?.machines.entries() ?? []) {
        await panel(page, 'production-table').getByLabel('Show').selectOption(String(index));
        await expect.poll(() => lotsShown(page)).toEqual(lotsOf(machine));
      }
    },
  );

  test('comes back from a link and a reload, and saves its plan', async () => {
    const page = await visit(linkTo(twoLines()));
    await figure(page).toBe('35,663');
    const lots = await tableIn(panel(page, 'production-table'));
    const reader = await visit({ address: await copiedLink(page) });
    expect(await tableIn(panel(reader, 'production-table'))).toEqual(lots);
    expect(await words(reader.locator('.aside'))).toBe('');
    await reader.reload();
    await solved(reader);
    expect(await savedInstance(reader)).toEqual(twoLines());
    await button(reader, 'Save').click();
    const { bytes } = await saved(reader, reader.getByRole('button', { name: 'Plan (JSON)' }));
    expect(JSON.parse(bytes.toString()).cost.total).toBeCloseTo(35_663.1222, 3);
  });

  test('takes a plan of your own', async () => {
    const page = await visit(linkTo(twoLines()));
    await unfold(page, 'Try your own plan');
    await reads(page.locator('.own-verdict')).toMatch(/more than the optimum\. It keeps/);
    await button(page, 'Copy the plan on show').click();
    await reads(page.locator('.own-verdict')).toMatch(
      /35,663, which is the same as the optimum\. It keeps/,
    );
    await page.getByLabel('New line: Pump A: PM in periods').fill('1, 2');
    await page.getByLabel('New line: Pump B: PM in periods').fill('1, 2');
    await reads(page.locator('.own-verdict')).toMatch(/cannot be carried out.*crew/);
    await page.getByLabel('Your lot, B on New line, period 2').fill('many');
    await reads(panel(page, 'own-plan')).toMatch(/Lot of B on New line in period 2:/);
  });

  test('has its intervals, its sweep by machine and its risk', async () => {
    const page = await visit(linkTo(articleTimes(2)));
    await unfold(page, 'Every fixed interval');
    // Twice the 81,950 of the article's Table 4.
    await reads(panel(page, 'intervals')).toMatch(/163,900/);
    await unfold(page, 'Sensitivity');
    await page.getByLabel('Of machine').selectOption('Line 2');
    await page.locator('[data-study="done"]').waitFor();
    await page.getByRole('application').press('Home');
    // With free PMs, the article's machine costs 49,950.
    await reads(page.locator('.readout')).toMatch(
      /Line 1: PM in months 1 and 4; Line 2: .* Integrated 115,640/,
    );
    await unfold(page, 'Risk');
    await reads(page.locator('.study')).toMatch(/planned 131,380.*Failures by unit.*Line 2 8\.50/);
  });

  test('prints its inputs, and passes axe wide and narrow', async () => {
    const page = await visit(linkTo(twoLines()));
    await tab(page, 'New line').click();
    await unfold(page, 'Costs and times that differ by machine');
    await unfold(page, 'States of a machine');
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.setViewportSize({ width: 390, height: 844 });
    await page.emulateMedia({ colorScheme: 'dark' });
    expect(await accessibilityFaults(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
    expect(await page.locator('.report h2').allTextContents()).toEqual(
      expect.arrayContaining(['Old press: Tune-up', 'New line: Pump B', 'Routes', 'Whole plant']),
    );
  });

  test('in an embed, keeps what is locked', async () => {
    const embed = { editable: ['/machines/1/components/2/pm_cost'] };
    const page = await visit(linkTo(twoLines(), { view: { embed } }));
    expect(await page.getByRole('button', { name: /^(Add|Remove|Split|Roll)/ }).count()).toBe(0);
    await tab(page, 'New line').click();
    expect(await field(page, '/machines/1/components/0/pm_cost').isEditable()).toBe(false);
    await page.locator('.block', { hasText: 'Filler' }).click();
    await field(page, '/machines/1/components/2/pm_cost').fill('1600');
    await figure(page).not.toBe('35,663');
  });
});
