/** What a visitor does with tabs, and with the work that the browser keeps. */

import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { onTestFinished } from 'vitest';
import { button, saved, solved } from './calculator.js';
import { copiedLink } from './sharing.js';

/** Another tab of the same browser. */
export async function newTab(page, address) {
  const tab = await page.context().newPage();
  await tab.goto(address);
  await solved(tab);
  return tab;
}

/** Leaves the page as closing its tab does, and comes to `address` in a new one. */
export async function comeBack(page, address) {
  await page.goto('about:blank');
  return newTab(page, address);
}

/** The texts of the documents in the storage. */
export const storedDocuments = (page) =>
  page.evaluate(() =>
    Object.entries(localStorage)
      .filter(([key]) => key.startsWith('lotmaint.document.'))
      .sort()
      .map(([, text]) => text),
  );

/** The totals that Open lists, the latest first. */
export async function recentTotals(page) {
  await button(page, 'Open').click();
  await page.getByRole('heading', { name: 'Recent work' }).waitFor();
  const totals = await page.locator('.recent .kept-total').allInnerTexts();
  await button(page, 'Close').click();
  await page.getByRole('dialog').waitFor({ state: 'hidden' });
  return totals;
}

/** The address of the file that "Download as a page" gives. */
export async function downloadedPage(page) {
  const folder = mkdtempSync(join(tmpdir(), 'lotmaint-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  await copiedLink(page);
  const { name, bytes } = await saved(page, button(page, 'Download as a page'));
  writeFileSync(join(folder, name), bytes);
  return pathToFileURL(join(folder, name)).href;
}

/** Runs in the page. */
export function fillStorage() {
  for (let size = 2 ** 22, key = 0; size >= 1; key += 1) {
    try {
      localStorage.setItem(`filler${key}`, 'x'.repeat(size));
    } catch {
      size = Math.floor(size / 2);
    }
  }
}
