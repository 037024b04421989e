// Each way to reach the calculator, in Chromium, Firefox and WebKit.

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createSolver, encodeLink } from '../../dist/lib/node.js';
import { dragFile, dragOf } from './exchange.js';
import { inEachBrowser, publish } from './support/reader.js';
import { documentedPolicy } from './support/server.js';
import { lotsIn, lotsOf, ONE_FILE, storedLink } from './support/sharing.js';

const data = (name) => readFileSync(new URL(`../data/${name}`, import.meta.url));
const { content: stored } = storedLink('v1-cyclical-names.json');
// Without its choice of GLPK, whose comparison takes seconds in WebKit.
const named = {
  content: stored,
  hash: `#${encodeLink({ ...stored, options: { policy: 'cyclical' } })}`,
};

inEachBrowser((reader) => {
  const lotsShown = async () => lotsIn(await reader.rows('[data-panel="production-table"]'));

  async function solvesAnEdit() {
    await reader.seesTotal(65690);
    await reader.sees('[data-panel="capacity"] .canvas svg');
    // All 173 units of A are still made, so 10 more on each adds 1,730.
    await reader.fill('[data-path="/products/0/unit_cost"]', '100');
    await reader.seesTotal(67420);
  }

  async function showsTheLinkedPlan() {
    await reader.seesTotal(66650);
    expect(await lotsShown()).toEqual(lotsOf(named.content.plan));
  }

  test('the site loads, edits, solves and imports', async () => {
    await reader.open(await publish());
    await solvesAnEdit();
    const workbook = data('workbooks/format-1-libreoffice.xlsx');
    await reader.on('.figure', dragFile, dragOf('plan.xlsx', workbook));
    await reader.sees('dialog', 'A saved workbook');
    await reader.click('', 'dialog .primary');
    const { products } = JSON.parse(data('workbooks/every-field.json'));
    await reader.sees('[data-path="/products/0/name"]', products[0].name);
  });

  test('a link shows its plan, and one with no plan gets the same plan as in Node', async () => {
    const site = await publish();
    await reader.open(site + named.hash);
    await showsTheLinkedPlan();
    const { hash, content } = storedLink('v1-no-plan.json');
    await reader.open(site + hash);
    await reader.seesTotal(65690);
    // Optima tie, so this shows that every engine rounds alike.
    const results = await (await createSolver()).compare(content.instance);
    expect(await lotsShown()).toEqual(lotsOf(results.integrated));
  });

  test.each([
    ['embed.html', 'no header', {}],
    ['embed.html', 'the documented header', documentedPolicy],
    ['index.html', 'the documented header', documentedPolicy],
    ['lotmaint.html', 'no header', {}],
  ])('%s, sent with %s, works in a sandboxed frame', async (page, _, headers) => {
    await reader.openFrame((await publish({ headers })) + page + named.hash);
    await showsTheLinkedPlan();
  });

  test.each([
    ['the site', (site) => reader.open(site)],
    ['a sandboxed frame', (site) => reader.openFrame(`${site}embed.html`)],
  ])("with no header, %s runs its own host's scripts and no other's", async (_, open) => {
    const settings = { files: { 'probe.js': '' }, headers: {} };
    const [site, other] = [await publish(settings), await publish(settings)];
    await open(site);
    await reader.seesTotal(65690);
    const load = (src) =>
      new Promise((resolve) => {
        const [onload, onerror] = [() => resolve('ran'), () => resolve('blocked')];
        document.head.append(
          Object.assign(document.createElement('script'), { src, onload, onerror }),
        );
      });
    expect(await reader.run(load, `${site}probe.js`)).toBe('ran');
    expect(await reader.run(load, `${other}probe.js`)).toBe('blocked');
  });

  test('the element works on another origin', async () => {
    await reader.openCourse(
      `<script src="${await publish()}lotmaint.js" defer></script>
      <lotmaint-calculator></lotmaint-calculator>`,
    );
    await solvesAnEdit();
    const total = () => document.querySelector('lotmaint-calculator').result.cost.total;
    await expect.poll(() => reader.run(total)).toBe(67420);
  });

  test('the one-file page works from a file, with and without a link', async () => {
    await reader.open(ONE_FILE);
    await solvesAnEdit();
    await reader.open(ONE_FILE + named.hash);
    await showsTheLinkedPlan();
  });
});
