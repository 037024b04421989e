// The very lots come back from a reload, a workbook and a file. Costs are the article's.

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { decodeLink } from '../../web/lib/link.ts';
import { cyclicalPlan, optimalPlan } from '../lib/article.js';
import { twoLines } from '../lib/plants.js';
import { savedAs } from './exchange.js';
import {
  button,
  chooseExample,
  example,
  field,
  largeInstance,
  openFile,
  solved,
  words,
} from './support/calculator.js';
import { storedDocuments } from './support/documents.js';
import { figure, linkTo, reads } from './support/plant.js';
import { copiedLink, lotsOf, lotsShown } from './support/sharing.js';
import { accessibilityFaults, useSite } from './support/site.js';

const visit = useSite();

const fixture = (path) => JSON.parse(readFileSync(`tests/data/${path}.json`, 'utf8'));
const state = () => fixture('state/version-1-kept-plan');
/** It ties with the optimum, so the solver's own plan can be at most one of the two. */
const tied = { ...optimalPlan, products: state().work.linkedPlan.products };

const storing = (stored) => ({
  prepare: (page) =>
    page.addInitScript((text) => (localStorage.lotmaint ??= text), JSON.stringify(stored)),
});
const storedWith = (plan) => {
  const stored = state();
  Object.assign(stored.work.linkedPlan, plan);
  return storing(stored);
};
const showsLots = (page, plan) =>
  expect.poll(() => lotsShown(page), { timeout: 60_000 }).toEqual(lotsOf(plan));
const resultOn = async (page) => JSON.parse((await savedAs(page, 'Plan (JSON)')).bytes);

test.each([optimalPlan, tied])(
  'a kept plan shows, is proved, and goes at an edit',
  async (plan) => {
    const page = await visit(storedWith(plan));
    await showsLots(page, plan);
    expect(await words(page.locator('.verdict'))).toBe('Proved best');
    expect(await words(page.locator('.aside'))).toBe('');
    expect(decodeLink(page.url()).plan).toBeUndefined();
    expect(decodeLink(await copiedLink(page)).plan).toEqual({ ...plan, optimal: true });

    // As from the browser's history, in a new tab.
    await page.goto(page.url().replace('#', '?again#'));
    await showsLots(page, plan);
    await field(page, '/products/0/unit_cost').fill('100');
    await figure(page).toBe('67,420');
  },
);

test('the plan of a timed search outlasts a reload, and a closed tab', async () => {
  const page = await visit(linkTo(largeInstance(12, 16), { options: { time_limit: 0.3 } }));
  await field(page, '/machine/rate').fill('330');
  await expect.poll(async () => String(await storedDocuments(page))).toContain('"rate":330');
  await solved(page);
  const before = await resultOn(page);
  for (const leave of [() => page.reload(), () => page.goto(visit.home())]) {
    await leave();
    await solved(page);
    const after = await resultOn(page);
    expect([after.pm, lotsOf(after)]).toEqual([before.pm, lotsOf(before)]);
  }
  const { work } = JSON.parse((await storedDocuments(page))[0]);
  expect(lotsOf(work.linkedPlan)).toEqual(lotsOf(before));
});

test('a cheaper plan is offered, and takes over only from an unfinished search', async () => {
  const page = await visit(storedWith(cyclicalPlan));
  await figure(page).toBe('66,650');
  await reads(page.locator('.aside')).toMatch(/^This is the saved plan\. .* saves 960/);
  expect(await accessibilityFaults(page)).toEqual([]);

  const searching = await visit(storedWith({ ...cyclicalPlan, kept: 'searching' }));
  await figure(searching).toBe('65,690');
  expect(await words(searching.locator('.aside'))).toBe('');
});

test.each([optimalPlan, tied])('Clear what-ifs brings back the lots before them', async (plan) => {
  const page = await visit(linkTo(example('article'), { plan }));
  for (const period of [7, 6]) await page.locator(`.stop[data-period="${period}"]`).click();
  await page.reload();
  await button(page, 'Clear what-ifs').click();
  await figure(page).toBe('65,690');
  await solved(page);
  expect(await lotsShown(page)).toEqual(lotsOf(plan));
});

test('a kept plan that breaks a rule is not shown', async () => {
  const page = await visit(storedWith({ pm: [1, 0, 0, 0, 0, 0, 0, 0] }));
  await reads(page.locator('.aside')).toMatch(/saved plan failed its check.*capacity/);
  await figure(page).toBe('65,690');
});

test('a tab that only solves leaves the stored work of another alone', async () => {
  const page = await visit({ ...storing(state()), ...linkTo(example('seasonal-peak')) });
  await page.goto(`${visit.home()}?again`);
  await showsLots(page, tied);
});

test.each(['Workbook', 'Your work'])('%s brings back the lots that it saved', async (choice) => {
  for (const plan of [optimalPlan, tied]) {
    const page = await visit(storedWith(plan));
    const { name, bytes } = await savedAs(page, choice);
    await chooseExample(page, 'A seasonal peak');
    await openFile(page, bytes, name);
    if (choice === 'Workbook') await button(page, 'Import').click();
    await showsLots(page, plan);
    await reads(page.locator('.verdict')).toBe('Proved best');
  }
});

test("a plant's workbook brings back its actions and each machine's lots", async () => {
  const plan = fixture('plans/version-2-two-lines-decisions');
  const { name, bytes } = await savedAs(await visit(linkTo(twoLines(), { plan })), 'Workbook');
  const page = await visit();
  await openFile(page, bytes, name);
  await button(page, 'Import').click();
  await figure(page).not.toBe('65,690');
  await solved(page);
  expect(await resultOn(page)).toMatchObject(plan);
});

test('a work file of version 1 opens whole', async () => {
  const stored = fixture('scenarios/version-1-work');
  const page = await visit();
  await openFile(page, stored);
  await showsLots(page, tied);
  await solved(page);
  expect(JSON.parse((await savedAs(page, 'Your work')).bytes)).toEqual(stored);

  await openFile(page, { ...stored, version: 99 });
  await reads(page.getByRole('dialog')).toMatch(/newer version.*Your work is as it was/);
});

test('a plan alone opens for the inputs on show, with its policy, or is refused', async () => {
  const page = await visit();
  await openFile(page, { ...cyclicalPlan, policy: 'cyclical' }, 'plan.json');
  await showsLots(page, cyclicalPlan);
  expect(await page.getByRole('radio', { name: /Fixed interval/ }).isChecked()).toBe(true);
  await openFile(page, fixture('plans/version-2-two-lines-decisions'), 'plan.json');
  await reads(page.getByRole('dialog')).toMatch(/for other inputs/);
  await showsLots(page, cyclicalPlan);
});
