// The user's work survives a reload, a bad file, and a solver that cannot run.

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { savedInstance } from './exchange.js';
import {
  button,
  example,
  field,
  openFile,
  panel,
  solved,
  total,
  unfold,
  words,
} from './support/calculator.js';
import { storedLink } from './support/sharing.js';
import { useSite } from './support/site.js';

const visit = useSite();
const stored = (text) => (page) =>
  page.addInitScript((state) => localStorage.setItem('lotmaint', state), text);
const alerted = (page) => page.getByRole('alert').getByText('could not run').waitFor();

test('a reload keeps the work, a bad value too', async () => {
  const page = await visit();
  await field(page, '/products/0/unit_cost').fill('100');
  await field(page, '/machine/rate').fill('fast');
  await page.reload();
  await page.locator('.rate .fault').waitFor();
  expect(await field(page, '/machine/rate').inputValue()).toBe('fast');
  await field(page, '/machine/rate').fill('50');
  await solved(page);
  expect(await total(page)).toBe('67,420');
});

test('a change just before a slow reload is kept', async () => {
  const page = await visit({ address: storedLink('v1-optimum.json').hash });
  // The new page arrives only once the old one has moved its address on.
  const hasMoved = page.waitForEvent('console', (message) => message.text() === 'moved');
  const reloaded = page.waitForEvent('load');
  await page.route(visit.home(), (route) => hasMoved.then(() => route.continue()));
  await field(page, '/products/0/unit_cost').evaluate((box) => {
    const { replaceState } = history;
    history.replaceState = (...values) => {
      replaceState.apply(history, values);
      console.log('moved');
    };
    box.value = '100';
    box.dispatchEvent(new Event('input'));
    location.reload();
  });
  await reloaded;
  await solved(page);
  expect(await total(page)).toBe('67,420');
});

test('state that version 1 saved opens whole', async () => {
  const state = readFileSync(new URL('../data/state/version-1.json', import.meta.url), 'utf8');
  const page = await visit({ prepare: stored(state) });
  expect(await total(page)).toBe('66,650');
  expect(await page.locator('html').getAttribute('data-theme')).toBe('dark');
  expect(await page.getByLabel('Compare with').inputValue()).toBe('sequential');
  expect(await field(page, '/time_limit').inputValue()).toBe('30');
  await expect.poll(() => words(page.locator('.what-if'))).toContain('cost the same');
  await unfold(page, 'Try your own plan');
  await page.getByText('Your plan costs 65,690').waitFor();
  await button(page, 'One period more').click();
  expect(await field(page, '/products/1/demand/8').inputValue()).toBe('soon');
});

test.each([
  ['{"version":1,"work":{"draft":', 'is damaged'],
  ['{"version":99}', 'newer version'],
])('stored state %s is left as it is, with a message', async (state, message) => {
  const page = await visit({ prepare: stored(state) });
  expect(await total(page)).toBe('65,690');
  expect(await words(page.locator('.toast .notice'))).toContain(message);
  await field(page, '/machine/rate').fill('60');
  await page.getByText('Kept in this browser').waitFor();
  expect(await page.evaluate(() => localStorage.lotmaint)).toBe(state);
});

test('it works where storage throws', async () => {
  const refuse = () =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Denied', 'SecurityError');
      },
    });
  const page = await visit({ prepare: (fresh) => fresh.addInitScript(refuse) });
  await field(page, '/products/0/unit_cost').fill('100');
  await page.getByText('cannot keep your work').waitFor();
  await expect.poll(() => total(page)).toBe('67,420');
});

test('a file opens in any usual encoding, and saves as it was', async () => {
  const page = await visit();
  for (const [encoding, mark] of [
    ['utf8', '\ufeff'],
    ['utf16le', '\ufeff'],
    ['latin1', ''],
  ]) {
    const instance = { ...example('article'), name: `Größe [1, 2] ${encoding}` };
    await openFile(page, Buffer.from(mark + JSON.stringify(instance), encoding));
    await panel(page, 'summary').getByText(instance.name).waitFor();
    expect(await page.getByText('read as Windows-1252').count()).toBe(mark ? 0 : 1);
    const file = await savedInstance(page);
    expect(file.name).toBe(`größe-1-2-${encoding}.json`);
    expect(JSON.parse(file.bytes)).toEqual(instance);
  }
});

test('a file with a missing cost opens, with the cost marked', async () => {
  const page = await visit();
  const instance = example('article');
  delete instance.products[1].setup_cost;
  await openFile(page, instance);
  await expect
    .poll(() => field(page, '/products/1/setup_cost').getAttribute('aria-invalid'))
    .toBe('true');
});

test('a file that the fields cannot show is refused, and the work stays', async () => {
  const page = await visit();
  const text = JSON.stringify(example('seasonal-peak'));
  const files = [
    ['{\n  "machine": ,', /line 2/i],
    [text.replace('pm_cost', 'pm_cots'), /pm_cots/],
    [text.replace('"rate":', '"rate":1,"rate":'), /rate/],
    [' '.repeat(6e6), /5 MB/],
  ];
  for (const [content, message] of files) {
    await openFile(page, content);
    await page.getByRole('dialog').waitFor();
    expect(await words(page.getByRole('dialog'))).toMatch(message);
    await page.keyboard.press('Escape');
    await page.getByRole('dialog').waitFor({ state: 'hidden' });
  }
  expect(await total(page)).toBe('65,690');
});

test('without WebAssembly it says so, and the inputs can still be saved', async () => {
  const prepare = (page) => page.addInitScript(() => delete window.WebAssembly);
  const page = await visit({ prepare, wait: alerted });
  expect(await words(page.getByRole('alert'))).toContain('no WebAssembly');
  await field(page, '/machine/rate').fill('60');
  expect(JSON.parse((await savedInstance(page)).bytes).machine.rate).toBe(60);
});

test('a solver that fails to load can be tried again', async () => {
  const prepare = (page) => page.route('**/*.wasm', (route) => route.fulfill({ status: 503 }));
  const page = await visit({ prepare, wait: alerted });
  await page.unroute('**/*.wasm');
  await button(page, 'Try again').click();
  await solved(page);
  expect(await total(page)).toBe('65,690');
});

test('after the solver dies, the inputs are there and it solves again', async () => {
  const page = await visit();
  await page.workers()[0].evaluate(() => {
    self.postMessage = () => {
      self.reportError(new Error('Out of order'));
    };
  });
  await field(page, '/products/0/unit_cost').fill('100');
  await alerted(page);
  await button(page, 'Try again').click();
  await solved(page);
  expect(await total(page)).toBe('67,420');
});
