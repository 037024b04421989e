/** The studies on the page. Expected values are the article's, or follow from a closed form. */

import { describe, expect, test } from 'vitest';
import { decodeLink, encodeLink } from '../../web/lib/link.ts';
import {
  button,
  example,
  field,
  largeInstance,
  panel,
  saved,
  solved,
  tableIn,
  total,
  unfold,
  words,
} from './support/calculator.js';
import { accessibilityFaults, useSite } from './support/site.js';

const visit = useSite();
const article = example('article');
const PATIENT = { timeout: 60_000 };

const done = (page) => page.locator('[data-study="done"]').waitFor();
const setting = (page, path) => field(page, `/study${path}`);
const note = (page, id) => page.locator(`#study-${id}-note`);
const points = (page) => page.getByRole('application', { name: 'Points of the chart' });
const table = (page, title) =>
  tableIn(page.locator('.study-part', { has: page.getByRole('heading', { name: title }) }));
const reads = (locator) => expect.poll(() => words(locator), PATIENT);

function visitStudy(study, { instance = article, ...settings } = {}) {
  const link = encodeLink({ instance, view: { study } });
  return visit({ address: `#${link}`, wait: done, ...settings });
}

async function csv(page, name) {
  const { bytes } = await saved(page, button(page, `Save as CSV: ${name}`));
  return bytes
    .toString()
    .trim()
    .split('\r\n')
    .map((line) => line.split(','));
}

async function svg(page, title) {
  const file = (await saved(page, button(page, `Save as SVG: ${title}`))).bytes.toString();
  expect(file).not.toContain('var(');
  return file;
}

describe('sensitivity', () => {
  test("loads when opened, and reads the article's costs at the instance's own point", async () => {
    const scripts = [];
    const page = await visit({
      prepare: (page) => page.on('request', (sent) => scripts.push(sent.url())),
    });
    const loaded = () => scripts.join(' ').match(/\b(sweep|risk|experiment)-/g);
    expect(loaded()).toBeNull();
    await unfold(page, 'Sensitivity');
    await done(page);
    expect(new Set(loaded())).toEqual(new Set(['sweep-']));

    await reads(page.locator('.readout')).toMatch(
      /PM cost 4,000: PM in months 1 and 4 .*65,690.*66,650 1\.4%.*67,790 3\.1%.*68,450/,
    );
    // Table 4's PM in every period costs 81,950, of which 8 PMs take 32,000.
    await points(page).press('Home');
    await reads(page.locator('.readout')).toMatch(/PM cost 0: .* Integrated 49,950/);
    const plans = await table(page, 'Where the best PM plan changes');
    expect(plans.at(-1).slice(2)).toEqual(['8,000', 'PM in months 1 and 4']);
    expect(await svg(page, 'Total cost by PM cost')).toContain(': 1, 4<');
    expect((await csv(page, 'Points'))[11].slice(0, 3)).toEqual(['4000', '65690', '66650']);
  });

  test('keeps its settings in the link and over a reload, and follows the instance', async () => {
    const page = await visitStudy({ kind: 'sweep', input: 'repair_cost', from: 500, to: 1500 });
    await setting(page, '/points').fill('3');
    await reads(page.locator('.study-status')).toContain('3 points, every plan proved');
    await expect
      .poll(() => decodeLink(page.url()).view.study, PATIENT)
      .toMatchObject({ kind: 'sweep', input: 'repair_cost', from: 500, to: 1500, points: 3 });
    await page.reload();
    await reads(page.locator('.readout')).toMatch(/Repair cost 1,000: .* Integrated 65,690/);
    await field(page, '/machine/pm_cost').fill('0');
    await reads(page.locator('.readout')).toContain('Integrated 49,950');
  });

  test("opens a heat map's point by keyboard and by click, and undo goes back", async () => {
    const page = await visitStudy({
      kind: 'sweep',
      input: 'pm_cost',
      points: 3,
      second: { input: 'repair_cost', points: 3 },
    });
    const inputs = () =>
      Promise.all(
        ['pm_cost', 'repair_cost'].map((key) => field(page, `/machine/${key}`).inputValue()),
      );
    expect(await svg(page, 'Saving against planning maintenance first, %')).toContain('>3.1<');

    await points(page).press('ArrowLeft');
    await page.keyboard.press('Enter');
    await expect.poll(inputs, PATIENT).toEqual(['0', '1000']);
    await solved(page);
    expect(await total(page)).toBe('49,950');
    await done(page);
    expect(await points(page).evaluate((map) => map.matches(':focus'))).toBe(true);

    // The map has kept its ranges, though the instance has moved.
    const { width } = await points(page).boundingBox();
    await points(page).click({ position: { x: width - 5, y: 5 } });
    await expect.poll(inputs, PATIENT).toEqual(['8000', '2000']);
    await button(page, 'Undo').click();
    await button(page, 'Undo').click();
    await expect.poll(inputs, PATIENT).toEqual(['4000', '1000']);
  });

  test("shows a link's bad settings at their fields, and Reset clears them", async () => {
    const study = {
      kind: 'sweep',
      input: 'pm_cost',
      from: -1,
      points: '<img src=x>',
      colour: 1,
      second: { input: 'luck' },
    };
    const page = await visitStudy(study, {
      wait: (page) => page.locator('[data-study="failed"]').waitFor(),
    });
    await reads(note(page, 'from')).toContain('0 or more');
    await reads(note(page, 'points')).toContain('<img src=x>');
    await reads(note(page, 'second-input')).toContain('There is no input "luck"');
    await reads(page.locator('.study .notice')).toContain('There is no field "colour"');
    expect(await accessibilityFaults(page)).toEqual([]);
    await button(page, "Reset the study's settings").click();
    await reads(page.locator('.study-status')).toContain('21 points, every plan proved');
    await setting(page, '/points').fill('5000');
    await reads(note(page, 'points')).toContain('2,500');
    expect(await page.locator('.study .stale .readout').count()).toBe(1);
  });

  test('marks the points that have no plan', async () => {
    const instance = { ...article, final_backlog: 'forbidden' };
    const page = await visitStudy({ kind: 'sweep', input: 'rate', values: [10, 50] }, { instance });
    expect((await table(page, 'Where the best PM plan changes'))[1]).toEqual([
      '–',
      '10',
      '10',
      'No plan',
    ]);
  });
});

describe('risk', () => {
  test('sets the simulated cost against the planned one, for each policy', async () => {
    const page = await visitStudy({ kind: 'simulate' });
    await reads(page.locator('.study .sentence')).toMatch(
      /standard error.* above the planned 65,690/,
    );
    const costs = await table(page, 'Total cost');
    expect(costs.slice(1).map((row) => row[1])).toEqual(['65,690', '66,650', '67,790', '68,450']);
    // One failure leaves too little for the first lots: 1 - exp(-0.25) = 22.1%. All share the draw.
    const [, ...first] = (await table(page, 'Chance of a shortfall'))[1];
    expect(Math.abs(parseFloat(first[0]) - 22.1)).toBeLessThan(1.5);
    expect(new Set(first).size).toBe(1);
    expect(await svg(page, 'Distribution of total cost')).toContain('Maintenance first');
    expect(await csv(page, 'Periods')).toHaveLength(1 + 4 * 8);
  });

  test('says when a product that may never be late is late, and prices that on request', async () => {
    const products = article.products.with(0, { ...article.products[0], backorder_cost: null });
    const instance = {
      ...article,
      machine: { ...article.machine, repair_time: 0.2, rate: 70 },
      products,
    };
    const page = await visitStudy({ kind: 'simulate', runs: 2000 }, { instance });
    await reads(page.locator('.study .notice')).toContain('may not be late is late');
    const mean = async () => Number((await table(page, 'Total cost'))[1][2].replaceAll(',', ''));
    const usual = await mean();
    await setting(page, '/late_cost').fill('1000');
    await reads(page.locator('.study .notice')).toContain('charged 1,000');
    expect(await mean()).toBeGreaterThan(usual);
    await setting(page, '/seed').fill('1.5');
    await reads(note(page, 'seed')).toContain('whole');
  });

  test('can be stopped, and keeps the runs so far', async () => {
    const instance = largeInstance(10, 100);
    instance.machine = {
      ...instance.machine,
      rate: 5000,
      lifetime: { distribution: 'exponential', mean: 2 },
    };
    const wait = (page) => page.locator('progress:not([value="0"])').waitFor();
    const page = await visitStudy({ kind: 'simulate', runs: 1_000_000 }, { instance, wait });
    await button(page, 'Stop the study').click();
    await reads(page.locator('.study-status')).toMatch(/Stopped after [\d,]+ runs/);
    expect(await table(page, 'Total cost')).toHaveLength(5);
  });
});

describe('the experiment', () => {
  test('shows ours beside the published values, and opens a problem', async () => {
    const page = await visitStudy({ kind: 'experiment', mean: 23, fluctuation: 0.2 });
    const [, row] = await table(page, 'Ours beside the published values');
    expect([row[0], row[2], row[4], row[6]]).toEqual(['23 ± 20%', '41.7', '31.4', '62.8']);
    await reads(page.locator('.study')).toContain('Our levels differ from the published ones');
    expect(await svg(page, 'Mean saving at each level of a factor')).toContain('Repair time');
    expect(await csv(page, 'Problems')).toHaveLength(1 + 1458);

    await page.locator('#study-level-pm_cost').selectOption('6000');
    const listed = await page.locator('.outcomes b').allTextContents();
    await button(page, 'Open in the calculator').click();
    await button(page, 'See its plan').click();
    await solved(page);
    expect(await field(page, '/machine/pm_cost').inputValue()).toBe('6000');
    const totals = await page.locator('.policy-total').allTextContents();
    expect(totals.slice(0, 3).map((text) => text.trim())).toEqual(listed);
  });

  test('shows progress, stops, and says that its figures are partial', async () => {
    const page = await visit();
    await unfold(page, "The article's experiment");
    await reads(page.locator('.study-status')).toMatch(/[1-9][\d,]* of 11,664 problems/);
    await button(page, 'Stop the study').press('Enter');
    await reads(page.locator('.study')).toMatch(/Stopped after .* only the problems solved/);
    await page.keyboard.press('Enter');
    await page.locator('progress').waitFor();
    await unfold(page, 'Risk');
    await reads(panel(page, 'risk')).toContain('10,000 runs, every plan proved');
  });
});

test.each([
  { kind: 'sweep', input: 'demand' },
  { kind: 'sweep', input: 'demand', points: 5, second: { input: 'shape', points: 5 } },
  { kind: 'simulate' },
  { kind: 'experiment', mean: 23 },
])('%j fits a phone, and is accessible in both themes', async (study) => {
  const page = await visitStudy(study, { viewport: { width: 375, height: 700 } });
  await page.locator('.study .canvas svg').first().waitFor();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    expect(await accessibilityFaults(page)).toEqual([]);
  }
});

test('an embed, which is one column, points to its study', async () => {
  const view = { study: { kind: 'simulate' }, embed: {} };
  const page = await visit({ address: `#${encodeLink({ instance: example('article'), view })}` });
  await button(page, 'Go to the study').click();
  expect(await page.locator('details[data-panel="risk"] > summary:focus').count()).toBe(1);
});
