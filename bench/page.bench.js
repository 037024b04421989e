/** Times the built site in Chromium, from a local server. Prints a Markdown table. */

import { launchChromium } from '../tests/browser/support/browsers.js';
import {
  field,
  largeInstance,
  openFile,
  showInputs,
  solved,
} from '../tests/browser/support/calculator.js';
import { serve } from '../tests/browser/support/server.js';
import {
  EDITS,
  LOADS,
  longestStall,
  measureEdits,
  measureLoad,
  median,
  open,
  type,
} from './support/page.js';
import { lines } from './support/plants.js';

const LARGE = { '200 x 100': largeInstance(200, 100), '10 x 50 x 52': lines(10, 50, 52, 1) };

/** One pause of a shared machine would decide a longest stall, so each is measured this often. */
const STALL_RUNS = 5;

const ms = (value) => `${value.toFixed(0)} ms`;

/** Points across the board, scrolls it both ways, then requires a PM and moves it. */
async function useBoard(page, { x, y, width }) {
  await page.mouse.move(x + 200, y + 100);
  await page.mouse.move(x + width - 50, y + 100, { steps: 40 });
  for (const turn of [
    [120, 0],
    [0, 120],
    [0, -120],
    [-120, 0],
  ]) {
    for (let notch = 0; notch < 10; notch += 1) {
      await page.mouse.wheel(...turn);
      await page.waitForTimeout(30);
    }
  }
  for (const key of ['ArrowRight', 'Enter', 'Shift+ArrowRight', 'Shift+ArrowRight']) {
    await page.keyboard.press(key);
    await page.waitForTimeout(1000);
  }
}

/** Playwright searches for an element on the page's thread, so each is found beforehand. */
async function measureStalls(browser, url, instance) {
  const page = await open(browser, url);
  await openFile(page, instance);
  await page.locator('.board .load[data-period="20"]').first().waitFor({ timeout: 120_000 });
  await page
    .locator('.lane-name[aria-expanded="false"]')
    .evaluateAll((folds) => folds.forEach((fold) => fold.click()));
  await page.locator('.stop').first().focus();
  const box = await page.locator('.board').boundingBox();
  const board = await longestStall(page, () => useBoard(page, box));

  const tabs = await page.locator('.views > button').elementHandles();
  const views = await longestStall(page, async () => {
    for (const tab of [...tabs.slice(1), tabs[0]]) {
      await tab.evaluate((button) => button.click());
      await page.waitForTimeout(1000);
    }
  });

  await showInputs(page);
  await field(page, '/products/0/demand/0').focus();
  const typing = await longestStall(page, () => type(page));
  await page.close();
  return { 'typing beside the board': typing, 'using the board': board, 'changing views': views };
}

const [browser, server] = await Promise.all([launchChromium(), serve()]);
try {
  const loads = [];
  for (let load = 0; load < LOADS; load += 1) loads.push(await measureLoad(browser, server.url));
  const page = await open(browser, server.url);
  await solved(page);
  const edits = await measureEdits(page);
  await page.close();
  const stalls = [];
  for (const [size, instance] of Object.entries(LARGE)) {
    const runs = [];
    while (runs.length < STALL_RUNS) runs.push(await measureStalls(browser, server.url, instance));
    for (const what of Object.keys(runs[0])) {
      const times = runs.map((run) => run[what]);
      const measured = `${ms(median(times))} (worst ${ms(Math.max(...times))})`;
      stalls.push([
        `Longest stall at ${size}, ${what}, median of ${STALL_RUNS}`,
        measured,
        '100 ms',
      ]);
    }
  }

  const kilobytes = Math.max(...loads.map(({ bytes }) => bytes)) / 1000;
  const rows = [
    [`The page, in Chromium ${browser.version()}`, 'measured', 'target'],
    ['---', '---:', '---:'],
    [
      `First result, median of ${LOADS} loads`,
      ms(median(loads.map(({ time }) => time))),
      '1000 ms',
    ],
    ['Loaded before it, gzipped', `${kilobytes.toFixed(0)} KB`, '600 KB'],
    [`Edit to all four policies on screen, median of ${EDITS}`, ms(median(edits)), '50 ms'],
    ['The slowest of those edits', ms(Math.max(...edits)), ''],
    ...stalls,
  ];
  console.log(rows.map((cells) => `| ${cells.join(' | ')} |`).join('\n'));
} finally {
  await Promise.all([browser.close(), server.close()]);
}
