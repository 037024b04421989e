/** Probes of a page in Chromium. They also fit the pages of earlier releases. */

import { gzipSync } from 'node:zlib';
import { field } from '../../tests/browser/support/calculator.js';

export const LOADS = 5;
export const EDITS = 40;
const KEYSTROKES = 30;

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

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

export async function open(browser, url) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, locale: 'en-US' });
  await page.addInitScript(installProbe);
  await page.goto(url);
  return page;
}

/** Counts every file that was asked for before the first result, in a fresh profile. */
export async function measureLoad(browser, url) {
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

export async function measureEdits(page) {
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
export async function longestStall(page, act) {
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
export async function type(page) {
  for (let key = 1; key <= KEYSTROKES; key += 1) {
    await page.keyboard.press(['Tab', '2', '7'][key % 3]);
    await page.waitForTimeout(key % 6 === 0 ? 1500 : 100);
  }
}
