// Periods, fields and the work itself go by the names that the user sees.

import { expect, test } from 'vitest';
import { encodeLink } from '../../web/lib/link.ts';
import { periodList } from '../../web/app/widgets/periods.ts';
import {
  button,
  example,
  field,
  largeInstance,
  openFile,
  panel,
  total,
  unfold,
  words,
} from './support/calculator.js';
import { useSite } from './support/site.js';

const visit = useSite();
const article = example('article');
const open = (content) => visit({ address: `#${encodeLink(content)}` });
const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug'];
const WEEKS = ['2027-W01', '2027-W02', '2027-W03'];

test.each([
  [MONTHS, '1, 4 7-8;', [1, 4, 7, 8], 'Jan, Apr, Jul, Aug'],
  [MONTHS, 'jan, Mar – 5, Jul-', [1, 3, 4, 5, 7], 'Jan, Mar, Apr, May, Jul'],
  [MONTHS, 'Janu, 5-3, 2-x, 9', ['Janu', '5-3', '2-x', 9], 'Janu, 5-3, 2-x, 9'],
  [WEEKS, '2027-W02-2027-W03', [2, 3], '2027-W02, 2027-W03'],
  [WEEKS, '2027-W04', ['2027-W04'], '2027-W04'],
  [['Week 1', 'Week 10', 'May 3, 2027'], 'May 3, 2027, week 10', [3, 2], 'May 3, 2027, Week 10'],
  [['Jan', 'Feb', 'Jan'], 'Jan, 3', ['Jan', 3], 'Jan, 3'],
  [['2', '3', '4'], '2, #2', [1, 2], '2, 3'],
])('periods named %j read %j', (names, typed, periods, shown) => {
  const list = periodList(names);
  expect(list.read(typed)).toEqual(periods);
  expect(list.write(periods)).toBe(shown);
  expect(list.read(shown)).toEqual(periods);
});

test('a period that could be another brings a notice', () => {
  expect(periodList(['Jan', 'Feb', 'Jan']).doubt('Jan')).toContain('#1 and #3');
  expect(periodList(['2', '3', '4']).doubt('2')).toContain('type #2');
  expect(periodList(['1', '2']).doubt('1-2')).toBeUndefined();
});

test('a list of periods takes their names', async () => {
  const page = await open({ instance: { ...article, period_names: MONTHS } });
  await unfold(page, 'PM rules');
  await field(page, '/machine/pm_required').pressSequentially('Apr, Jul');
  // Table 4 has this plan.
  await expect.poll(() => total(page), { timeout: 60_000 }).toBe('66,650');
});

test.each(['2027-W', 'Production week number '])(
  'headings like "%s01" stay distinct',
  async (stem) => {
    const period_names = Array.from({ length: 70 }, (_, t) => stem + `${t + 1}`.padStart(2, '0'));
    const instance = { ...largeInstance(3, 70), period_names };
    const page = await open({ instance, options: { time_limit: 0.2 } });
    const headings = page
      .locator('thead th')
      .filter({ hasText: stem })
      .or(page.locator(`.board-head .cell[title^="${stem}"]`));
    expect(await headings.count()).toBeGreaterThan(70);
    const cut = (all) => all.filter((cell) => cell.scrollWidth > cell.clientWidth).length;
    expect(await headings.evaluateAll(cut)).toBe(0);
  },
);

test('long product names keep the end that tells them apart', async () => {
  const products = article.products.map((product, p) => ({
    ...product,
    name: `Stainless steel mounting bracket with four holes, size ${p + 1}`,
  }));
  const page = await open({ instance: { ...article, products } });
  const ends = page.locator('th .row-name[title^="Stainless"] > :last-child');
  const shown = await ends.evaluateAll((all) =>
    all
      .filter(
        (end) =>
          end.getBoundingClientRect().right <= end.closest('th').getBoundingClientRect().right,
      )
      .map((end) => end.textContent.at(-1)),
  );
  expect(shown).toHaveLength(await ends.count());
  expect(new Set(shown)).toEqual(new Set(['1', '2']));
});

test('an error names a field as the page does', async () => {
  const page = await visit();
  await field(page, '/products/0/demand/0').fill('1.5');
  await expect
    .poll(() => words(page.locator('.trouble')))
    .toContain('switch off “Whole units only”');
});

test.each([
  [article.name, 'Orders 2027'],
  ['Line 4', 'Line 4'],
])('after an import, %j is titled %j, and the toast leaves', async (name, title) => {
  const address = `#${encodeLink({ instance: { ...article, name } })}`;
  const page = await visit({ address, prepare: (page) => page.clock.install() });
  await openFile(page, 'Period,A,B\n1,10,20\n2,30,5\n', 'Orders 2027.csv');
  await button(page, 'Import').click();
  await page.locator('.toast .notice').waitFor();
  await expect.poll(() => words(panel(page, 'summary').locator('h2'))).toContain(title);
  await page.clock.fastForward(10_000);
  await page.locator('.toast .notice').waitFor({ state: 'detached' });
});
