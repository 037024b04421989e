// The work as a list of documents. Each 10 on A's unit cost adds 1,730 to the article's 65,690.

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { savedAs } from './exchange.js';
import {
  button,
  chooseExample,
  example,
  field,
  openFile,
  openView,
  solved,
  unfold,
} from './support/calculator.js';
import {
  comeBack,
  downloadedPage,
  fillStorage,
  newTab,
  recentTotals,
  storedDocuments,
} from './support/documents.js';
import { figure, linkTo, reads } from './support/plant.js';
import { inEachBrowser, publish } from './support/reader.js';
import { copiedLink, storedLink } from './support/sharing.js';
import { accessibilityFaults, useSite } from './support/site.js';

const visit = useSite();
const theirs = storedLink('v1-false-claim.json').hash;
const standing = (page) => reads(page.locator('.standing'));

/** Waits until the plan is stored too. */
async function setUnitCost(page, cost) {
  const total = 65_690 + 173 * (cost - 90);
  await field(page, '/products/0/unit_cost').fill(String(cost));
  await expect.poll(async () => String(await storedDocuments(page))).toContain(`"total":${total}`);
}

async function withOwnWork(settings) {
  const page = await visit(settings);
  await setUnitCost(page, 100);
  return page;
}

async function lookAround(page) {
  await page.getByRole('radio', { name: 'Maintenance first' }).check();
  await button(page, 'Light or dark').click();
  await unfold(page, 'Try your own plan');
  await unfold(page, 'Risk');
  await openView(page, 'Data');
}

test("looking at a link, an example or one's own work writes no document", async () => {
  let page = await withOwnWork();
  const before = await storedDocuments(page);
  for (const look of [
    () => page.goto(visit.home() + theirs),
    async () => (page = await comeBack(page, visit.home() + theirs)),
    () => chooseExample(page, 'A seasonal peak'),
    () => undefined,
  ]) {
    await look();
    await lookAround(page);
    page = await comeBack(page, visit.home());
    await figure(page).toBe('67,420');
    expect(await storedDocuments(page)).toEqual(before);
  }
});

test('the first edit of a link makes a document, and undo goes on in the earlier one', async () => {
  const page = await withOwnWork();
  await page.goto(visit.home() + theirs);
  await figure(page).toBe('66,650');
  await setUnitCost(page, 110);
  expect(await recentTotals(page)).toEqual(['69,150', '67,420']);
  await button(page, 'Undo').click();
  await figure(page).toBe('66,650');
  await button(page, 'Undo').click();
  await setUnitCost(page, 120);
  expect(await recentTotals(page)).toEqual(['70,880', '66,650']);
});

test('an edit is kept though a link replaces it at once', async () => {
  const page = await visit();
  await field(page, '/products/0/unit_cost').evaluate((box, hash) => {
    box.value = '100';
    box.dispatchEvent(new Event('input'));
    location.hash = hash;
  }, theirs);
  await figure(page).toBe('66,650');
  await figure(await comeBack(page, visit.home())).toBe('67,420');
});

test('a bookmark of the site leads to the work, and one of an older state offers it', async () => {
  let page = await visit();
  expect(page.url()).toBe(visit.home());
  await setUnitCost(page, 100);
  const older = await copiedLink(page);
  await page.keyboard.press('Escape');
  await setUnitCost(page, 110);
  for (const [bookmark, total] of [
    [visit.home() + linkTo(example('article')).address, '65,690'],
    [older, '67,420'],
  ]) {
    page = await comeBack(page, bookmark);
    await figure(page).toBe(total);
    await button(page, 'Open the newer').click();
    await figure(page).toBe('69,150');
  }
  await setUnitCost(page, 120);
  // A link to the document as it stands is that document.
  page = await comeBack(page, await copiedLink(page));
  await setUnitCost(page, 130);
  expect(await recentTotals(page)).toEqual(['72,610']);
});

test('an idle tab writes nothing, and edits in two tabs are both kept', async () => {
  const page = await withOwnWork();
  const [idle, other] = [await newTab(page, visit.home()), await newTab(page, visit.home())];
  await setUnitCost(page, 110);
  await button(idle, 'Open the newer').waitFor();
  await lookAround(idle);
  await figure(await comeBack(idle, visit.home())).toBe('69,150');

  await setUnitCost(other, 120);
  await other.getByText('Both versions are kept').waitFor();
  await setUnitCost(page, 130);
  expect(await recentTotals(page)).toEqual(['72,610', '70,880']);
});

test('a downloaded page offers the edits that were made in it', async () => {
  const address = await downloadedPage(await visit({ address: theirs }));
  let page = await withOwnWork({ address });
  page = await comeBack(page, address);
  await openView(page, 'Data');
  page = await comeBack(page, address);
  await button(page, 'Open the newer').click();
  await figure(page).toBe('67,420');
});

test('Open lists the work, opens it, removes it and brings it back', async () => {
  const page = await withOwnWork({ viewport: { width: 375, height: 800 } });
  const name = '<b>Peak</b>';
  await openFile(page, { ...example('article'), name });
  await figure(page).toBe('65,690');
  await page.getByText('Saved to a file').waitFor();
  await button(page, 'Open').click();
  const list = page.getByRole('list', { name: 'Recent work' });
  await reads(list).toMatch(/^<b>Peak<.b> on show .* saved to a file .* browser only 67,420$/);
  expect(await accessibilityFaults(page)).toEqual([]);
  await button(page, `Remove ${name}`).dblclick();
  await reads(list).toMatch(/^Two products.* 67,420$/);
  await button(page, 'Bring it back').click();
  await list.getByRole('button', { name: /^Two products/ }).click();
  await figure(page).toBe('67,420');
  expect(await recentTotals(page)).toEqual(['65,690', '67,420']);
});

test('it asks for lasting storage, and says whether a file holds all the work', async () => {
  const spy = () =>
    isSecureContext && (navigator.storage.persist = async () => (window.hasAsked = true));
  let page = await visit({ prepare: (fresh) => fresh.addInitScript(spy) });
  expect(await page.evaluate(() => window.hasAsked)).toBeUndefined();
  await setUnitCost(page, 100);
  expect(await page.evaluate(() => window.hasAsked)).toBe(true);
  await standing(page).toMatch(/not in a file/);
  await savedAs(page, 'Instance (JSON)');
  await standing(page).toBe('Saved to a file');

  await field(page, '/machine/pm_cost').press('Alt+Enter');
  await standing(page).toMatch(/not in a file/);
  await savedAs(page, 'Instance (JSON)');
  page = await comeBack(page, visit.home());
  await standing(page).toMatch(/not in a file/);
  await savedAs(page, 'Your work');
  await standing(await comeBack(page, visit.home())).toBe('Saved to a file');
});

test('full storage drops no document, and the tab asks before it loses the work', async () => {
  const page = await withOwnWork();
  await page.evaluate(fillStorage);
  await chooseExample(page, "The article's example");
  await field(page, '/products/0/unit_cost').fill('110');
  await standing(page).toMatch(/^Not kept/);
  const asked = page.waitForEvent('dialog').then((dialog) => dialog.accept());
  await Promise.all([asked, page.reload()]);
  await standing(page).toMatch(/^Not kept/);
  await figure(page).toBe('69,150');
  expect(await recentTotals(page)).toEqual(['67,420']);
});

const stored = (name) => JSON.parse(readFileSync(`tests/data/storage/${name}.json`, 'utf8'));
const storing = ({ storage }) => ({
  prepare: (page) =>
    page.addInitScript((all) => location.host && Object.assign(localStorage, all), storage),
});

test.each(['single-work', 'documents'])('the storage %s opens whole, once', async (name) => {
  const fixture = stored(name);
  let page = await visit(storing(fixture));
  // The article's Table 5 has a PM in month 7 too, for 960 more.
  await reads(page.locator('.what-if')).toMatch(/cost 960 .* without them, 67,420/);
  expect(await page.locator('html').getAttribute('data-theme')).toBe('dark');
  await page.getByRole('slider', { name: 'PM cost' }).waitFor();
  await unfold(page, 'Try your own plan');
  expect(await field(page, '/pm').inputValue()).toBe('1, 4, 7');
  await button(page, 'Open Base').waitFor();

  page = await comeBack(page, visit.home() + fixture.bookmark);
  await button(page, 'Open the newer').click();
  await solved(page);
  await expect.poll(() => recentTotals(page)).toEqual(['68,380']);
});

inEachBrowser((reader) => {
  test('the bare address opens the work that was edited last', async () => {
    const home = await publish();
    await reader.open(home);
    await reader.fill('[data-path="/products/0/unit_cost"]', '100');
    await reader.seesTotal(67420);
    await reader.open(`${home}?link${theirs}`);
    await reader.seesTotal(66650);
    await reader.click('Data');
    await reader.open(home);
    await reader.seesTotal(67420);
    await reader.sees('.brand', 'Kept in this browser');
  });
});
