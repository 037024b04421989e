/** Stored links, and what a reader sees of them. */

import { readdirSync, readFileSync } from 'node:fs';
import { button, panel, tableIn } from './calculator.js';

const LINKS = new URL('../../data/links/', import.meta.url);

export const ONE_FILE = new URL('../../../dist/lotmaint.html', import.meta.url).href;

export function storedLink(file) {
  const stored = JSON.parse(readFileSync(new URL(file, LINKS), 'utf8'));
  return { ...stored, file, hash: new URL(stored.link).hash };
}

export const storedLinks = (version) =>
  readdirSync(LINKS)
    .filter((file) => file.startsWith(version))
    .map(storedLink);

export const lotsOf = (plan) => plan.products.map(({ production }) => production);

/** Each product's lots, from the rows of the production table. */
export const lotsIn = (rows) =>
  rows.filter(([name]) => name.endsWith(' Lot')).map((row) => row.slice(1, -1).map(Number));

export const lotsShown = async (page) => lotsIn(await tableIn(panel(page, 'production-table')));

/** Opens the dialog of "Copy link", and returns the link in it. */
export async function copiedLink(page) {
  await button(page, 'Copy link').click();
  return page.getByLabel('The link', { exact: true }).inputValue();
}
