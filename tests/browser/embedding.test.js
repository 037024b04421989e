// Frames and elements in a course page, which a second server gives another origin.

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { decodeLink, encodeLink } from '../../web/lib/link.ts';
import {
  button,
  example,
  field,
  largeInstance,
  openView,
  panel,
  solved,
  total,
  words,
} from './support/calculator.js';
import { linkTo } from './support/plant.js';
import { NO_WORKERS_CSP } from './support/server.js';
import { copiedLink, lotsOf, lotsShown, storedLink } from './support/sharing.js';
import { accessibilityFaults, useSite } from './support/site.js';

const visit = useSite();
const stored = (name) => readFileSync(new URL(`../data/embeds/${name}`, import.meta.url), 'utf8');
const onSite = (text) => text.replace('https://example.org/lotmaint/', visit.home());
const loaded = (page) => page.waitForLoadState();
const isLocked = async (box) => !(await box.isEditable());

async function course(body, { headers = {}, ...settings } = {}) {
  const address = await visit.otherOrigin({ files: { 'index.html': body }, headers });
  return visit({ address, wait: loaded, ...settings });
}

async function sandboxed(address) {
  const page = await course(
    `<script>addEventListener('message', ({ data }) => (window.message = data))</script>
    <iframe sandbox="allow-scripts" width="900" height="2500" src="${address}"></iframe>`,
  );
  const frame = page.frameLocator('iframe');
  await solved(frame);
  return { page, frame };
}

test.each(['frame', 'element'])("the dialog's %s snippet does as its preview", async (form) => {
  const author = await visit();
  await button(author, 'Embed').click();
  await author.getByLabel('Embed as').selectOption(form);
  await author.getByLabel('Theme').selectOption('dark');
  await author.getByLabel('Policies', { exact: true }).first().uncheck();
  await author.getByLabel('Demand: editable').uncheck();
  expect(await words(author.getByRole('dialog'))).toContain('teaching aid and no exam lock');
  await solved(author.locator('.preview'));
  expect(await accessibilityFaults(author)).toEqual([]);

  const snippet = await author.getByLabel('The snippet', { exact: true }).inputValue();
  // Quarto's `embed-resources` would pack any other `src` into the document.
  expect(snippet).not.toMatch(/(?<!data-external="1") src=/);

  const page = await course(snippet);
  const embedded = form === 'frame' ? page.frameLocator('iframe') : page;
  for (const place of [author.locator('.preview'), embedded]) {
    await solved(place);
    expect(await total(place)).toBe('65,690');
    expect(await place.locator('.calculator').getAttribute('data-theme')).toBe('dark');
    expect(await panel(place, 'policies').count()).toBe(0);
    expect(await isLocked(field(place, '/products/0/demand/0'))).toBe(true);
    // The optimum has two PMs.
    await field(place, '/machine/pm_cost').fill('4001');
    await expect.poll(() => total(place)).toBe('65,692');
  }
  expect(await field(author, '/machine/pm_cost').first().inputValue()).toBe('4000');

  const [full] = await Promise.all([
    page.context().waitForEvent('page'),
    button(embedded, 'Open in the full calculator').click(),
  ]);
  await button(full, 'Examples').waitFor();
  await expect.poll(() => total(full)).toBe('65,692');
  await button(embedded, 'Start again').click();
  await expect.poll(() => total(embedded)).toBe('65,690');
});

const snippetIn = (author) => author.getByLabel('The snippet', { exact: true }).inputValue();
const carried = async (author) => decodeLink(/#v1-\w+/.exec(await snippetIn(author))[0]);

test('an embed carries only what it uses, and says what readers can get', async () => {
  const comparison = JSON.parse(stored('../scenarios/version-1-three.json'));
  const study = { kind: 'simulate' };
  const own_plan = { pm: [1, 5], lots: [] };
  const view = { tab: 'plan', comparison, study, own_plan, overlay: 'cyclical' };
  const author = await visit(linkTo(example('article'), { view, note: 'private' }));
  expect(decodeLink(await copiedLink(author)).view.comparison).toBeUndefined();
  await author.keyboard.press('Escape');
  await openView(author, 'Compare');

  await button(author, 'Embed').click();
  await author.getByText('Readers can get the hidden ones too').waitFor();
  const { instance, plan, ...rest } = await carried(author);
  expect(rest).toEqual({ view: { overlay: 'cyclical', embed: expect.anything() } });
  await author.getByRole('checkbox', { name: /^Risk/ }).check();
  await author.getByRole('checkbox', { name: 'Try your own plan' }).check();
  await expect.poll(async () => (await carried(author)).view).toMatchObject({ study, own_plan });
  await author.getByLabel('Exercise mode').check();
  await expect.poll(async () => Object.keys((await carried(author)).view)).toEqual(['embed']);
  expect(await snippetIn(author)).toContain(' allow="clipboard-write" ');
});

test('the dialog remembers its sliders, and adds those that the page has gained', async () => {
  const author = await visit(linkTo(example('article'), { view: { sliders: ['/machine/rate'] } }));
  await button(author, 'Embed').click();
  await author.getByLabel('Slider: Repair cost').check();
  await author.getByRole('checkbox', { name: 'Slider: Production rate' }).uncheck();
  await button(author, 'Close').click();
  await author.locator('.preview').waitFor({ state: 'detached' });
  await field(author, '/machine/pm_cost').press('Alt+Enter');
  await button(author, 'Embed').click();
  expect((await carried(author)).view.embed.sliders).toEqual([
    '/machine/repair_cost',
    expect.stringContaining('/machine/pm_cost'),
  ]);
});

test('a version 1 frame is an exercise that hides the optimum until it is asked for', async () => {
  const { link, content } = JSON.parse(stored('version-1-frame.json'));
  const { frame } = await sandboxed(onSite(link));
  await frame.getByText('Your plan costs').waitFor();
  expect(await words(frame.locator('.calculator'))).not.toMatch(/65,690|than the optimum/);
  expect(await frame.locator('.calculator').getAttribute('data-theme')).toBe('dark');
  expect(await isLocked(field(frame, '/machine/pm_cost'))).toBe(false);
  expect(await isLocked(field(frame, '/machine/rate'))).toBe(true);
  expect(await button(frame, 'Check my plan').isDisabled()).toBe(true);

  await field(frame, '/pm').fill('1-8');
  await button(frame, 'Check my plan').click();
  await frame.getByText('Your plan costs 81,950, which is 16,260').waitFor();
  await button(frame, 'Show the optimum').click();
  await expect.poll(() => lotsShown(frame)).toEqual(lotsOf(content.plan));
  await button(frame, 'Start again').click();
  await panel(frame, 'summary').waitFor({ state: 'detached' });
});

test('any link works in a bare sandbox, which reports its height and hands out a link', async () => {
  const { hash, content } = storedLink('v1-false-claim.json');
  const { page, frame } = await sandboxed(visit.home() + hash);
  expect(await lotsShown(frame)).toEqual(lotsOf(content.plan));
  await expect
    .poll(async () => {
      const { height } = await frame.locator('body').boundingBox();
      const message = await page.evaluate(() => window.message);
      return [message?.type, message?.height - Math.ceil(height)];
    })
    .toEqual(['lotmaint-height', 0]);

  await button(frame, 'Open in the full calculator').click();
  const link = await frame.getByLabel('The link', { exact: true }).inputValue();
  expect(decodeLink(link).instance).toEqual(content.instance);
  await button(frame, 'Copy the link').click();
  await frame.getByText('Copy it by hand').waitFor();
});

test('resize.js makes a frame grow and shrink with its content', async () => {
  const { link } = JSON.parse(stored('version-1-frame.json'));
  const page = await course(
    `<iframe sandbox="allow-scripts" width="900" src="${onSite(link)}"></iframe>
    <script src="${visit.home()}resize.js"></script>`,
  );
  const frame = page.frameLocator('iframe');
  const spare = () =>
    frame.locator('body').evaluate((body) => Math.abs(innerHeight - body.offsetHeight));
  for (const name of ['Show the optimum', 'Start again']) {
    await button(frame, name).click();
    await expect.poll(spare).toBeLessThanOrEqual(1);
  }
});

test("an embed's link in a tab of its own leaves the reader's work alone", async () => {
  const page = await visit();
  await field(page, '/products/0/unit_cost').fill('100');
  await page.goto(onSite(JSON.parse(stored('version-1-frame.json')).link));
  await field(page, '/machine/pm_cost').fill('1');
  await page.goto(visit.home());
  await expect.poll(() => total(page)).toBe('67,420');
});

test('version 1 elements take their instances, stay apart and leave the host alone', async () => {
  const page = await course(onSite(stored('version-1-elements.html')), {
    headers: { 'Content-Type': 'text/html; charset=windows-1252' },
  });
  const address = page.url();
  const totals = () =>
    page.evaluate(() =>
      Object.fromEntries(
        Object.entries(window.results).map(([id, all]) => [id, all.map((one) => one.cost.total)]),
      ),
    );
  // Each 10 on A's unit cost adds 1,730.
  const first = { attribute: [65690], child: [65690], link: [66650], property: [69150] };
  await expect.poll(totals).toEqual(first);
  await field(page.locator('#attribute'), '/products/0/unit_cost').fill('100');
  await expect.poll(totals).toEqual({ ...first, attribute: [65690, 67420] });

  const { plan } = storedLink('v1-cyclical-names.json').content;
  expect(await lotsShown(page.locator('#link'))).toEqual(lotsOf(plan));
  expect(await words(page.locator('#child .embed-footer'))).toContain('lotmaint · Source code');
  expect(await isLocked(field(page.locator('#child'), '/products/0/unit_cost'))).toBe(true);
  expect(await page.locator('#property .figure').count()).toBe(0);
  const styleOf = (selector, name) =>
    page.locator(selector).evaluate((node, key) => getComputedStyle(node)[key], name);
  expect(await styleOf('body > .notice', 'display')).toBe('block');
  expect(await styleOf('#child .sentence', 'color')).not.toBe('rgb(200, 0, 100)');
  expect(page.url()).toBe(address);
  expect(
    await page.evaluate(() => [localStorage.length, document.adoptedStyleSheets.length]),
  ).toEqual([0, 0]);
});

test('an element, as a module under a strict policy, names faults and recovers', async () => {
  const site = await visit.otherOrigin({ headers: { 'Access-Control-Allow-Origin': '*' } });
  const policy = `default-src 'self'; script-src ${site} 'wasm-unsafe-eval'; worker-src blob:`;
  const page = await course(
    `<script type="module" src="${site}lotmaint.js"></script>
    <lotmaint-calculator><script type="application/json">{ "machine": , }</script></lotmaint-calculator>`,
    { headers: { 'Content-Security-Policy': policy } },
  );
  const element = page.locator('lotmaint-calculator');
  const alert = () => words(element.getByRole('alert'));
  const set = (instance) => element.evaluate((node, value) => (node.instance = value), instance);
  await expect.poll(alert).toMatch(/line 1/i);
  await set(storedLink('v1-optimum.json').link.slice(0, -9));
  await expect.poll(alert).toContain('cut short');
  await set({ ...example('article'), nmae: 'x' });
  await expect.poll(alert).toContain('nmae');
  await set(example('article'));
  await expect.poll(() => element.evaluate((node) => node.result?.cost.total)).toBe(65690);
});

test.each(['index.html', 'embed.html'])('%s solves and stops with no workers', async (name) => {
  const policy = NO_WORKERS_CSP;
  const site = await visit.otherOrigin({ headers: { 'Content-Security-Policy': policy } });
  const page = await visit({ address: site + name, blocked: /worker/i });
  expect(await total(page)).toBe('65,690');
  expect(page.workers()).toEqual([]);

  const slow = { instance: largeInstance(30, 52), options: { time_limit: 3000, gap: 0 } };
  await page.goto(`${site}${name}#${encodeLink(slow)}`);
  await button(page, 'Stop').click();
  await solved(page);
  expect(await button(page, 'Stop').count()).toBe(0);
});
