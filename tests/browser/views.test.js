/** The views: what each holds, how a link names one, and how they do on a phone and by keyboard. */

import { describe, expect, test } from 'vitest';
import { decodeLink } from '../../web/lib/link.ts';
import {
  button,
  example,
  field,
  openView,
  panel,
  showInputs,
  solved,
  total,
  words,
} from './support/calculator.js';
import { figure, linkTo, reads, yearOfOrders } from './support/plant.js';
import { copiedLink } from './support/sharing.js';
import { accessibilityFaults, useSite } from './support/site.js';
import { twoLines } from '../lib/plants.js';

const visit = useSite();
const article = example('article');
const PHONE = { width: 390, height: 844 };
const QUICKLY = { options: { time_limit: 0.3 } };

const viewOn = (page) => words(page.getByRole('tab', { selected: true }));
const panelsOn = (page) =>
  page.locator('[data-panel]').evaluateAll((all) => all.map(({ dataset }) => dataset.panel));

test('each view has its own panels, and all have the answer', async () => {
  const page = await visit();
  for (const [view, has, lacks] of [
    ['Next month', 'next', 'timeline'],
    ['Data', 'summary', 'policies'],
    ['Compare', 'costs', 'capacity'],
    ['Explore', 'risk', 'costs'],
    ['Plan', 'timeline', 'risk'],
  ]) {
    await openView(page, view);
    expect(await panelsOn(page)).toContain(has);
    expect(await panelsOn(page)).not.toContain(lacks);
    expect(await total(page)).toBe('65,690');
  }
});

test('the bar takes the answer along once that has scrolled away', async () => {
  const page = await visit();
  const ticker = page.locator('.ticker');
  await ticker.waitFor({ state: 'hidden' });
  await panel(page, 'stock').scrollIntoViewIfNeeded();
  await ticker.waitFor();
  expect(await words(ticker)).toBe('Total 65,690 PM in months 1 and 4');
  expect((await ticker.boundingBox()).y).toBeGreaterThanOrEqual(0);
});

describe('in a link', () => {
  test('the view travels, outlasts a reload and an undo, and leaves the version at 1', async () => {
    const page = await visit();
    await openView(page, 'Data');
    await field(page, '/machine/pm_cost').fill('4001');
    await openView(page, 'Compare');
    await button(page, 'Undo').click();
    await solved(page);
    const link = await copiedLink(page);
    expect(link).toContain('#v1-');
    expect(await viewOn(await visit({ address: link }))).toBe('Compare');
    await page.reload();
    await openView(page, 'Plan');
    await solved(page);
    expect(decodeLink(await copiedLink(page)).view).toBeUndefined();
  });

  test.each([
    [{}, 'Plan'],
    [{ tab: 'of a later release' }, 'Plan'],
    [{ study: { kind: 'simulate' } }, 'Explore'],
    [{ study: { kind: 'simulate' }, tab: 'plan' }, 'Plan'],
  ])('%j opens %s', async (view, name) => {
    expect(await viewOn(await visit(linkTo(article, { view })))).toBe(name);
  });

  test('an embed is one column, and has the newer parts only where it names them', async () => {
    const page = await visit(linkTo(article, { view: { embed: {}, tab: 'data' } }));
    expect(await page.getByRole('tablist').count()).toBe(0);
    expect(await panelsOn(page)).toEqual(expect.arrayContaining(['timeline', 'costs', 'risk']));
    expect(await page.locator('.lot, [data-panel="next"]').count()).toBe(0);

    const embed = { show: ['timeline', 'lots', 'next'] };
    const newer = await visit(linkTo(article, { view: { embed } }));
    expect(await panelsOn(newer)).toEqual(['timeline', 'next']);
    expect(await newer.locator('.lot').count()).toBe(16);
  });
});

describe('the inputs', () => {
  test('stay beside the plan while they are edited, and can be put away', async () => {
    const page = await visit();
    await field(page, '/horizon').fill('20');
    await page.locator('.stop[data-period="20"]').waitFor();
    expect(await field(page, '/horizon').isVisible()).toBe(true);
    await button(page, 'Hide inputs').click();
    expect(await page.locator('.inputs').count()).toBe(0);
  });

  test('leave a year the whole width, and a fault leads to them', async () => {
    const page = await visit(linkTo(yearOfOrders(), QUICKLY));
    expect(await page.locator('.inputs').count()).toBe(0);
    await showInputs(page);
    await field(page, '/machine/pm_cost').fill('-1');
    await button(page, 'Hide inputs').click();
    await button(page, 'Go to the data').click();
    expect(await viewOn(page)).toBe('Data');
    expect(await field(page, '/machine/pm_cost').getAttribute('aria-invalid')).toBe('true');
  });
});

describe.each([
  ['the example', article],
  ['a year', yearOfOrders()],
  ['a plant', twoLines()],
])('with %s', (_, instance) => {
  test('a phone has the answer and the timeline on its first screen', async () => {
    const page = await visit({ ...linkTo(instance, QUICKLY), viewport: PHONE });
    for (const part of ['.figure', '.sentence', '.stop']) {
      const { y, height } = await page.locator(part).first().boundingBox();
      expect(y + height, part).toBeLessThanOrEqual(PHONE.height);
    }
  });

  test('the timeline is at most 10 stops of Tab away', async () => {
    const page = await visit(linkTo(instance, QUICKLY));
    const reached = page.locator('.stop:focus');
    for (let stops = 0; stops < 10 && (await reached.count()) === 0; stops += 1) {
      await page.keyboard.press('Tab');
    }
    expect(await reached.count()).toBe(1);
  });
});

test('the arrow keys reach each view', async () => {
  const page = await visit();
  for (const key of ['Tab', 'Tab', 'End', 'ArrowLeft', 'Enter']) await page.keyboard.press(key);
  await reads(page.getByRole('tab', { selected: true })).toBe('Compare');
  await figure(page).toBe('65,690');
});

test.each([
  ['light', { width: 1440, height: 900 }],
  ['dark', { width: 1440, height: 900 }],
  ['light', PHONE],
  ['dark', PHONE],
])('axe finds nothing in any view of a plant, %s at %j', async (colorScheme, viewport) => {
  // It has lots that are late, stock that is short, and overtime.
  const plant = yearOfOrders({ products: 6, weeks: 8, machines: 2, rate: 170 });
  const page = await visit({ ...linkTo(plant, QUICKLY), colorScheme, viewport });
  for (const mark of ['late', 'short', 'overtime']) {
    expect(await page.locator(`.board .${mark}`).count(), mark).toBeGreaterThan(0);
  }
  for (const view of ['Plan', 'Next week', 'Data', 'Compare', 'Explore']) {
    await openView(page, view);
    expect(await accessibilityFaults(page), view).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);
  }
});
