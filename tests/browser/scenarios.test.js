// Keeping and comparing scenarios. Plans and costs are those of the article's Tables 5 and 7.

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { optimalPlan } from '../lib/article.js';
import {
  button,
  example,
  field,
  openFile,
  openView,
  panel,
  saved,
  solved,
  tableIn,
  words,
} from './support/calculator.js';
import { fillStorage } from './support/documents.js';
import { figure, linkTo, reads } from './support/plant.js';
import { lotsOf, lotsShown } from './support/sharing.js';
import { accessibilityFaults, useSite } from './support/site.js';

const visit = useSite();

const fixture = (file) => JSON.parse(readFileSync(`tests/data/scenarios/${file}.json`, 'utf8'));
const THREE = fixture('version-1-three');
const NAMES = THREE.scenarios.map(({ name }) => name);

const inCompare = (settings) =>
  visit({ ...linkTo(example('article'), { view: { tab: 'compare' } }), ...settings });
const sentence = (page) => reads(page.locator('.comparison .sentence'));
const notes = (page) => reads(page.locator('.scenario-notes'));
const part = (page, title) => tableIn(page.locator(`[data-part="${title}"]`));
const names = (page) =>
  expect.poll(() =>
    page.locator('input.kept-name').evaluateAll((boxes) => boxes.map(({ value }) => value)),
  );

async function keep(page, name) {
  await solved(page);
  await page.getByLabel('Name of the new scenario').fill(name);
  await button(page, 'Keep as a scenario').click();
}

async function compare(page, before, now) {
  await page.locator('#scenario-0').selectOption({ label: before });
  await page.locator('#scenario-1').selectOption({ label: now });
}

async function withThree(settings) {
  const page = await visit(settings);
  await openFile(page, THREE, 'scenarios.json');
  await names(page).toEqual(NAMES);
  await compare(page, NAMES[0], NAMES[1]);
  // Table 5's 960, and 10 more on each of A's 173 units.
  await sentence(page).toMatch(/costs 68,380, which is 2,690 \(4\.1%\) more than As published/);
  return page;
}

test('a kept scenario is compared with each edit, outlasts a reload, and opens again', async () => {
  const page = await inCompare();
  await keep(page, 'Base');
  await sentence(page).toMatch(/the same as Base\. No input differs, and nothing moved/);
  await field(page, '/products/0/unit_cost').fill('100');
  await sentence(page).toMatch(
    /^Current plan costs 67,420, which is 1,730 \(2\.6%\) more than Base/,
  );
  await keep(page, 'base');
  await page.reload();
  await names(page).toEqual(['Base', 'base (2)']);
  await button(page, 'Open Base').click();
  await figure(page).toBe('65,690');
  await button(page, 'Undo').click();
  await figure(page).toBe('67,420');
});

test('it gives the inputs that differ, the cost by part, and what moved', async () => {
  const page = await withThree();
  expect((await part(page, 'Inputs that differ')).slice(1)).toEqual([
    ['Policy', '', 'Integrated', 'Fixed interval'],
    ['Unit cost', 'A', '90', '100'],
  ]);
  const costs = await part(page, 'Cost by part');
  expect(costs).toContainEqual(['PM', '8,000', '12,000', '4,000']);
  expect(costs.at(-1)).toEqual(['Total', '65,690', '68,380', '2,690']);
  expect((await part(page, 'Maintenance that moved')).slice(1)).toEqual([
    ['Machine 1', '7', 'nothing', 'PM'],
  ]);
  expect((await part(page, 'Lots that moved'))[1]).toEqual(['Lot of A', '4', '21', '22']);

  await compare(page, NAMES[0], NAMES[2]);
  await reads(page.locator('.comparison .notice')).toMatch(/horizons differ.*not proved best/);
  await button(page, `Open ${NAMES[0]}`).click();
  await solved(page);
  await openView(page, 'Plan');
  expect(await lotsShown(page)).toEqual(lotsOf(optimalPlan));
});

test("a comparison's link shows the same in another browser, and stores nothing unasked", async () => {
  const page = await withThree();
  const shown = await words(page.locator('.comparison'));
  await button(page, 'Share the comparison').click();
  const address = await page.getByLabel('The link', { exact: true }).inputValue();
  expect(address.length).toBeLessThan(1000);

  const other = await visit({ address });
  await reads(other.locator('.comparison')).toBe(shown);
  await names(other).toEqual([]);
  await button(other, "Keep the link's scenarios").click();
  await other.reload();
  await names(other).toEqual(NAMES.slice(0, 2));
});

test("a link's plan that breaks a rule gets no cost, and a newer comparison is named", async () => {
  const scenarios = structuredClone(THREE.scenarios.slice(0, 2));
  scenarios[0].plan.pm[3] = 0;
  const open = (version) =>
    visit(
      linkTo(example('article'), { view: { tab: 'compare', comparison: { version, scenarios } } }),
    );
  const page = await open(1);
  await reads(page.locator('.comparison .notice')).toMatch(/failed its check.*capacity/);
  expect(await part(page, 'Cost by part')).toEqual([]);
  await notes(await open(99)).toMatch(/newer version/);
});

test('one is renamed, removed and brought back, and a name stays text', async () => {
  const page = await withThree();
  const name = '<img src=x> & "B"';
  await page.getByLabel(`Name of ${NAMES[0]}`).fill(name);
  await page.keyboard.press('Enter');
  await sentence(page).toContain(`than ${name}`);
  await button(page, `Remove ${name}`).click();
  await names(page).toEqual(NAMES.slice(1));
  await button(page, 'Bring it back').click();
  await page.reload();
  await names(page).toEqual([name, ...NAMES.slice(1)]);
});

test('a double click on a bin removes one, and each that is removed comes back', async () => {
  const page = await withThree();
  await button(page, `Remove ${NAMES[0]}`).dblclick();
  await names(page).toEqual(NAMES.slice(1));
  await button(page, `Remove ${NAMES[1]}`).click();
  await names(page).toEqual(NAMES.slice(2));
  await button(page, 'Bring it back').first().click();
  await names(page).toEqual(NAMES.slice(1));
  await button(page, 'Bring it back').click();
  await names(page).toEqual(NAMES);
});

test('a reload keeps the pair that is compared', async () => {
  const page = await withThree();
  await page.reload();
  await sentence(page).toMatch(/costs 68,380, which is 2,690/);
});

test('two tabs share the list, and what cannot be read is left as it is', async () => {
  const page = await inCompare();
  await page.evaluate(() =>
    localStorage.setItem('lotmaint.scenario.x', '{"version":99,"scenarios":[]}'),
  );
  const [other] = await Promise.all([
    page.waitForEvent('popup'),
    page.evaluate(() => void open(location.href)),
  ]);
  await keep(other, 'Theirs');
  await keep(page, 'Ours');
  for (const tab of [page, other]) await names(tab).toEqual(['Theirs', 'Ours']);
  await notes(other).toMatch(/^1 scenario in this browser cannot be read/);
  expect(await page.evaluate(() => localStorage['lotmaint.scenario.x'])).toContain('"version":99');
});

test('full storage says so, and a removal makes room', async () => {
  const page = await withThree();
  await page.evaluate(fillStorage);
  await keep(page, 'Late');
  await notes(page).toMatch(/storage is full, so 1 scenario will last only as long as this tab/);
  await names(page).toEqual([...NAMES, 'Late']);
  await button(page, `Remove ${NAMES[2]}`).click();
  await notes(page).not.toMatch(/full/);
  await page.reload();
  await names(page).toEqual([...NAMES.slice(0, 2), 'Late']);
});

test('blocked storage says so, and a file keeps the scenarios', async () => {
  const block = () =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Denied', 'SecurityError');
      },
    });
  const page = await withThree({ prepare: (fresh) => fresh.addInitScript(block) });
  await notes(page).toMatch(/blocks its storage, so 3 scenarios/);
  const { bytes } = await saved(page, button(page, 'Save the file'));
  expect(JSON.parse(bytes)).toEqual(THREE);
});

test('an embed has no scenarios', async () => {
  const page = await visit(linkTo(example('article'), { view: { embed: {}, tab: 'compare' } }));
  expect(await panel(page, 'scenarios').count()).toBe(0);
});

test.each([
  ['light', 1440],
  ['dark', 390],
])('axe finds nothing, in %s at %i px', async (colorScheme, width) => {
  const page = await withThree({ colorScheme, viewport: { width, height: 844 } });
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
});
