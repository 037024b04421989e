/** Times the built site in Chromium, from a local server. Prints a Markdown table. */

import { gzipSync } from 'node:zlib';
import { launchChromium } from '../tests/browser/support/browsers.js';
import {
  field,
  largeInstance,
  openFile,
  showInputs,
  solved,
} from '../tests/browser/support/calculator.js';
import { serve } from '../tests/browser/support/server.js';
import { lines } from './support/plants.js';

const LOADS = 5;
const EDITS = 40;
const KEYSTROKES = 30;
const LARGE = { '200 x 100': largeInstance(200, 100), '10 x 50 x 52': lines(10, 50, 52, 1) };

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const ms = (value) => `${value.toFixed(0)} ms`;

/** Runs in the page. `nextResult()` gives the time of the first frame with a complete answer. */
function installProbe() {
  window.nextResult = () =>
    new Promise((resolve) => {
      const check = () => {
        const root = document.querySelector('lotmaint-page')?.shadowRoot;
        // A task queued from a frame runs once that frame is painted.
        if (root?.querySelector('[data-state="solved"]'))
          setTimeout(() => resolve(performance.now()));
        else requestAnimationFrame(check);
      };
      requestAnimationFrame(check);
    });
  window.firstResult = window.nextResult();
}

async function open(browser, url) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, locale: 'en-US' });
  await page.addInitScript(installProbe);
  await page.goto(url);
  return page;
}

/** Counts every file that was asked for before the first result, in a fresh profile. */
async function measureLoad(browser, url) {
  const page = await open(browser, url);
  const time = await page.evaluate(() => window.firstResult);
  const requested = (before) =>
    performance
      .getEntriesByType('resource')
      .filter((entry) => entry.startTime < before)
      .map((entry) => entry.name);
  const files = new Set([
    url,
    ...page.workers().map((worker) => worker.url()),
    ...(await page.evaluate(requested, time)),
  ]);
  await page.close();
  let bytes = 0;
  for (const file of files) bytes += gzipSync(await (await fetch(file)).arrayBuffer()).length;
  return { time, bytes };
}

async function measureEdits(page) {
  const times = [];
  for (let edit = 0; edit < EDITS; edit += 1) {
    await page.waitForTimeout(150);
    const type = async (box, text) => {
      const start = performance.now();
      box.value = text;
      box.dispatchEvent(new Event('input'));
      return (await window.nextResult()) - start;
    };
    times.push(
      await field(page, `/products/0/demand/${edit % 8}`).evaluate(type, `${18 + (edit % 7)}`),
    );
  }
  return times;
}

/** The longest time between two frames, while `act` runs. */
async function longestStall(page, act) {
  await page.waitForTimeout(1000);
  await page.evaluate(() => {
    let last = performance.now();
    window.stall = 0;
    cancelAnimationFrame(window.watch);
    const frame = () => {
      const now = performance.now();
      window.stall = Math.max(window.stall, now - last);
      last = now;
      window.watch = requestAnimationFrame(frame);
    };
    window.watch = requestAnimationFrame(frame);
  });
  await act();
  return page.evaluate(() => window.stall);
}

/** Bursts of keys, and the pauses in which results land. */
async function type(page) {
  for (let key = 1; key <= KEYSTROKES; key += 1) {
    await page.keyboard.press(['Tab', '2', '7'][key % 3]);
    await page.waitForTimeout(key % 6 === 0 ? 1500 : 100);
  }
}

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
    const measured = Object.entries(await measureStalls(browser, server.url, instance));
    stalls.push(
      ...measured.map(([what, time]) => [`Longest stall at ${size}, ${what}`, ms(time), '100 ms']),
    );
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
