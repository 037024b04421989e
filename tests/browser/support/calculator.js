/** What a visitor does with the calculator. `page` is a Playwright page, frame or locator. */

import { readFileSync } from 'node:fs';

export const example = (name) =>
  JSON.parse(readFileSync(new URL(`../../../examples/${name}.json`, import.meta.url), 'utf8'));

export const field = (page, path) => page.locator(`input[data-path="${path}"]`);
export const panel = (page, id) => page.locator(`[data-panel="${id}"]`);
export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const total = (page) => page.locator('.figure').textContent();
export const words = async (locator) => (await locator.innerText()).replace(/\s+/g, ' ').trim();

/** Waits until the answer belongs to the inputs, and is complete and drawn. */
export const solved = (page) =>
  page.locator('.calculator[data-state="solved"]:not(:has([aria-busy]))').waitFor();

/** Waits for the parts that are still being loaded, or wait for a frame. It may be solving still. */
export const drawn = (place) =>
  place.locator('[aria-busy="true"]').first().waitFor({ state: 'detached' });

export async function openView(page, name) {
  await page.getByRole('tab', { name, exact: true }).click();
  await drawn(page);
}

/** A long horizon opens without its inputs beside the plan. */
export const showInputs = (page) => button(page, 'Show inputs').click();

const VIEW_OF_FOLD = [
  [/^(Every fixed interval|Try your own plan)/, 'Compare'],
  [/^(Sensitivity|Risk|The article's experiment|How it works)/, 'Explore'],
  [/^States of a machine/, 'Plan'],
];

/** Goes to the fold's view first, where the calculator has views. */
export async function unfold(page, title) {
  const view = VIEW_OF_FOLD.find(([titles]) => titles.test(title))?.[1];
  if (view && (await page.getByRole('tablist', { name: 'Views' }).count()) > 0) {
    await openView(page, view);
  }
  await page.locator('summary', { hasText: title }).click();
  await drawn(page);
}

/** The texts of a table's cells, by row. */
export async function tableIn(locator) {
  await drawn(locator);
  return locator
    .locator('table:visible tr')
    .evaluateAll((rows) =>
      rows.map((row) => [...row.cells].map((cell) => cell.textContent.replace(/\s+/g, ' ').trim())),
    );
}

export async function chooseExample(page, title) {
  await button(page, 'Examples').click();
  await page.getByRole('button', { name: title }).click();
}

export async function fileChooser(page) {
  await button(page, 'Open').click();
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Choose a file' }).click(),
  ]);
  return chooser;
}

/** Opens a file through the toolbar. `content` is bytes, text, or an object to save as JSON. */
export async function openFile(page, content, name = 'instance.json') {
  const isRaw = typeof content === 'string' || content instanceof Uint8Array;
  const buffer = Buffer.from(isRaw ? content : JSON.stringify(content));
  await (await fileChooser(page)).setFiles({ name, mimeType: 'application/octet-stream', buffer });
}

/** The name and the bytes of the file that a click on `control` saves. */
export async function saved(page, control) {
  const [download] = await Promise.all([page.waitForEvent('download'), control.click()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

export const paste = (locator, text) =>
  locator.evaluate((target, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    const init = { clipboardData, bubbles: true, cancelable: true, composed: true };
    target.dispatchEvent(new ClipboardEvent('paste', init));
  }, text);

/** An invented instance of any size. Product p's demand in period t is (p + t) % 50, from 0. */
export function largeInstance(products, periods) {
  return {
    machine: { ...example('article').machine, rate: 30 * products, repair_time: 0.02 },
    products: Array.from({ length: products }, (_, p) => ({
      name: `P${p + 1}`,
      demand: Array.from({ length: periods }, (_, t) => (p + t) % 50),
      holding_cost: 1 + (p % 3),
      backorder_cost: 20,
      setup_cost: 100 + 10 * (p % 17),
    })),
  };
}
