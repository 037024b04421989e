// Links in the page. Plans and costs are those of the article's Tables 4 to 7.

import { expect, test } from 'vitest';
import { decodeLink, encodeLink } from '../../web/lib/link.ts';
import {
  button,
  example,
  field,
  largeInstance,
  panel,
  saved,
  solved,
  total,
  words,
} from './support/calculator.js';
import { copiedLink, lotsOf, lotsShown, storedLink, storedLinks } from './support/sharing.js';
import { accessibilityFaults, useSite } from './support/site.js';

const visit = useSite();
const optimum = storedLink('v1-optimum.json');
const falseClaim = storedLink('v1-false-claim.json');
const open = (content, settings) => visit({ address: `#${encodeLink(content)}`, ...settings });
const verdict = (page) => words(page.locator('.verdict'));
const finding = (page) => words(page.locator('.aside'));
const inAddress = (page) => decodeLink(page.url());

test.each(storedLinks('v1'))(
  '$file opens with its very lots',
  async ({ hash, content, ...link }) => {
    const page = await visit({ address: hash });
    expect((await total(page)).replace(/\D/g, '')).toBe(String(link.total));
    expect(await words(panel(page, 'summary'))).toContain(content.instance.name);
    if (content.plan) expect(await lotsShown(page)).toEqual(lotsOf(content.plan));
    expect(inAddress(page).instance).toEqual(content.instance);
  },
);

test('each of two tied optima shows as it was stored, and is proved', async () => {
  // A and B cost the same, so they may swap which of them is late in months 2 and 3.
  const swapped = structuredClone(optimum.content);
  const [a, b] = lotsOf(swapped.plan);
  [a[1], a[2], b[1], b[2]] = [22, 22, 24, 22];
  for (const content of [optimum.content, swapped]) {
    const page = await open(content);
    expect(await lotsShown(page)).toEqual(lotsOf(content.plan));
    expect(await verdict(page)).toBe('Proved best');
    expect(decodeLink(await copiedLink(page)).plan).toEqual(content.plan);
  }
});

test('a false claim does not count, and the cheaper plan is offered', async () => {
  const page = await visit({ address: falseClaim.hash });
  expect(await verdict(page)).toBe('Within 1.5% of the best');
  expect(await finding(page)).toMatch(/cheaper one, at 65,690, which saves 960/);
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(decodeLink(await copiedLink(page)).plan.optimal).toBe(false);
  await page.keyboard.press('Escape');

  await button(page, 'Show the cheaper plan').click();
  await expect.poll(() => total(page)).toBe('65,690');
  expect(await verdict(page)).toBe('Proved best');
  await button(page, 'Undo').click();
  await expect.poll(() => total(page)).toBe('66,650');
});

test('a claim that the solver has no time to prove does not count', async () => {
  const page = await open({ ...optimum.content, options: { method: 'glpk', time_limit: 1e-6 } });
  expect(await lotsShown(page)).toEqual(lotsOf(optimum.content.plan));
  expect(await verdict(page)).toMatch(/^Within/);
  expect(await finding(page)).toContain('has not proved it again');
});

test.each(['cyclical', 'sequential', 'production_first'])(
  'the integrated optimum does not pass as a %s plan',
  async (policy) => {
    const page = await open({ ...optimum.content, options: { policy } });
    expect(await finding(page)).toContain('does not follow the policy');
    expect(await verdict(page)).not.toContain('Proved');
  },
);

test.each([
  ['breaks a rule', { pm: [1, 0, 0, 0, 0, 0, 0, 0] }, /capacity/],
  ['has the wrong length', { pm: [1] }, /8/],
])('a plan that %s is not shown', async (_, change, reason) => {
  const page = await open({ ...optimum.content, plan: { ...optimum.content.plan, ...change } });
  expect(await finding(page)).toContain('failed its check');
  expect(await finding(page)).toMatch(reason);
  expect(await total(page)).toBe('65,690');
});

test('the address follows typing, adds no history, and drops the plan', async () => {
  const page = await visit({ address: falseClaim.hash });
  const steps = await page.evaluate(() => history.length);
  await field(page, '/products/0/unit_cost').fill('');
  await field(page, '/products/0/unit_cost').pressSequentially('100');
  await page.getByRole('radio', { name: 'Maintenance first' }).check();
  await expect.poll(() => inAddress(page).options).toEqual({ policy: 'sequential' });
  expect(inAddress(page).instance.products[0].unit_cost).toBe(100);
  expect(inAddress(page).plan).toBeUndefined();
  expect(await page.evaluate(() => history.length)).toBe(steps);
  // 10 more on each of A's 173 units.
  expect(await total(await visit({ address: page.url() }))).toBe('69,520');
});

test('a link opens over earlier work, in this tab or a later one, and undo brings it back', async () => {
  const page = await visit();
  await field(page, '/products/0/unit_cost').fill('100');
  await expect.poll(() => total(page)).toBe('67,420');
  for (const before of [() => undefined, () => page.goto('about:blank')]) {
    await before();
    await page.goto(visit.home() + falseClaim.hash);
    await expect.poll(() => total(page)).toBe('66,650');
    await button(page, 'Undo').click();
    await expect.poll(() => total(page)).toBe('67,420');
    await expect.poll(() => inAddress(page).instance.products[0].unit_cost).toBe(100);
  }
});

test.each([
  ['cut', optimum.hash.slice(0, -20), 'cut short'],
  ['cut at its start', '#v', 'cut off'],
  ['changed', optimum.hash.replace('2Yv', '2Yw'), 'damaged'],
  ['newer', optimum.hash.replace('v1', 'v3'), 'newer version'],
  ['no instance', `#${encodeLink({ instance: { machine: 1 } })}`, 'cannot show'],
])('a link that is %s says so', async (_, address, message) => {
  const page = await visit({ address });
  expect(await words(page.getByRole('dialog'))).toContain(message);
  expect(new URL(page.url()).hash).toBe(address);
  await page.reload();
  expect(await words(page.getByRole('dialog'))).toContain(message);
});

test('reloads keep what the address cannot hold', async () => {
  const page = await visit();
  await button(page, 'One period fewer').click();
  await page.reload();
  await solved(page);
  await page.reload();
  await field(page, '/products/1/demand/6').fill('7');
  await button(page, 'One period more').click();
  expect(await field(page, '/products/1/demand/7').inputValue()).toBe('20');
});

test('a link survives a wrap, percent-encoding and a closing bracket', async () => {
  const { hash } = falseClaim;
  const address = `#v1%2D${hash.slice(4, 70)}%0D%0A%20${hash.slice(70)}).`;
  expect(await total(await visit({ address }))).toBe('66,650');
});

test('Copy link puts a short link on the clipboard, and offers a QR code', async () => {
  const page = await visit({ permissions: ['clipboard-read', 'clipboard-write'] });
  const link = await copiedLink(page);
  await page.getByText('Copied.').waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(link);
  expect(new URL(link).hash).toMatch(/^#v1-[0-9A-Za-z]{1,496}$/);
  expect(decodeLink(link).instance).toEqual(example('article'));
  expect(lotsOf(decodeLink(link).plan)).toEqual(await lotsShown(page));
  expect(await accessibilityFaults(page)).toEqual([]);
  const { bytes } = await saved(page, button(page, 'Save the QR code'));
  expect(String(bytes)).toContain(await page.locator('.qr > svg path').getAttribute('d'));
});

test('a long link comes with a warning and the file, and no QR code', async () => {
  const instance = largeInstance(150, 2);
  instance.products.forEach((product, index) => (product.holding_cost = Math.sqrt(index + 2)));
  const page = await open({ instance, options: { time_limit: 0.1 } });
  await solved(page);
  await copiedLink(page);
  expect(await words(page.getByRole('dialog'))).toContain('some apps cut links past 2,000');
  await page.getByText('too long for a QR code').waitFor();
  expect(await page.locator('.qr').count()).toBe(0);
  expect(JSON.parse((await saved(page, button(page, 'Save the file'))).bytes)).toMatchObject(
    instance,
  );
});
