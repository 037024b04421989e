/** Times the reading of order lines up to the limit of 5 MB, in Node and on the page. */

import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readDemand } from '../dist/lib/node-tables.js';
import { launchChromium } from '../tests/browser/support/browsers.js';
import { fileChooser, solved } from '../tests/browser/support/calculator.js';
import { serve } from '../tests/browser/support/server.js';

const MEGABYTES = [1.25, 2.5, 5];

/** Invented lines of 47 products over a year, of which one in 50 is cancelled. */
function orders(megabytes) {
  let text = 'Order,Customer,Item,Order date,Required date,Qty,Amount,Status\n';
  const date = (day) => new Date(Date.UTC(2027, 0, day)).toISOString().slice(0, 10);
  for (let line = 0; text.length < megabytes * 1e6 - 100; line += 1) {
    const [day, quantity] = [1 + (line % 365), 1 + (line % 23)];
    const status = line % 50 === 49 ? 'Cancelled' : 'Open';
    text += `SO-${line},C${line % 311},P${line % 47},${date(day - 20)},${date(day)},${quantity},${quantity * 2.5},${status}\n`;
  }
  return text;
}

async function inNode(text) {
  const times = [];
  let rows;
  for (let run = 0; run < 3; run += 1) {
    globalThis.gc?.();
    const start = performance.now();
    ({ rows } = (await readDemand(text, { bucket: 'week' })).counts);
    times.push(performance.now() - start);
  }
  return { rows, time: times.toSorted((a, b) => a - b)[1] };
}

/** Runs in the page, and keeps the longest time between two frames. */
function watchFrames() {
  let last = performance.now();
  window.stall = 0;
  const frame = () => {
    window.stall = Math.max(window.stall, performance.now() - last);
    last = performance.now();
    requestAnimationFrame(frame);
  };
  requestAnimationFrame(frame);
}

/** The file comes from the disk, since the driver would stall the page to hand over its bytes. */
async function onPage(browser, url, path) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, locale: 'en-US' });
  page.setDefaultTimeout(120_000);
  await page.goto(url);
  await solved(page);
  const chooser = await fileChooser(page);
  await page.evaluate(watchFrames);
  const start = performance.now();
  await chooser.setFiles(path);
  // A search by role would itself stall the page.
  const inDialog = (text) => page.locator('dialog button', { hasText: text });
  await inDialog('Remove such products').click();
  await inDialog(/^\s*Import\s*$/).waitFor();
  const time = performance.now() - start;
  await page.waitForTimeout(500);
  const stall = await page.evaluate(() => window.stall);
  await page.close();
  return { time, stall };
}

const ms = (value) => `${value.toFixed(0)} ms`;
const folder = mkdtempSync(join(tmpdir(), 'lotmaint-'));
const [browser, server] = await Promise.all([launchChromium(), serve()]);
try {
  console.log('| CSV | rows | into weeks, in Node | to the preview, on the page | longest stall |');
  console.log('| --- | ---: | ---: | ---: | ---: |');
  for (const megabytes of MEGABYTES) {
    const [text, path] = [orders(megabytes), join(folder, 'orders.csv')];
    writeFileSync(path, text);
    const { rows, time } = await inNode(text);
    const page = await onPage(browser, server.url, path);
    const cells = [rows.toLocaleString('en'), ms(time), ms(page.time), ms(page.stall)];
    console.log(`| ${megabytes} MB | ${cells.join(' | ')} |`);
  }
} finally {
  rmSync(folder, { recursive: true });
  await Promise.all([browser.close(), server.close()]);
}
