/** One start date, and the names and days that follow from it. Expected days are a calendar's. */

import { afterAll, expect, test } from 'vitest';
import { withLaterPeriods } from '../../web/app/state/names.ts';
import { decodeLink, encodeLink } from '../../web/lib/link.ts';
import { createSolver } from '../../web/lib/node.ts';
import {
  importTable,
  planTables,
  readWorkbook,
  writeWorkbook,
} from '../../web/lib/tables/index.ts';
import { article, optimalPlan } from './article.js';

const solver = await createSolver();
afterAll(() => solver.close());

const dated = (start_date, time_unit = 'month', period_length = 1) => ({
  ...article(),
  start_date,
  time_unit,
  period_length,
});

test.each([
  [['2027-11-01'], 'Nov 2027|Dec 2027|Jan 2028', '2028-01-01'],
  [['2027-10-01', 'quarter'], 'Q4 2027|Q1 2028|Q2 2028', '2028-04-01'],
  [['2026-12-21', 'Woche'], '2026-W52|2026-W53|2027-W01', '2027-01-04'],
  [['2028-02-27', 'hour', 24], '2028-02-27|2028-02-28|2028-02-29', '2028-02-29'],
  [['2027-01-03', 'week', 4], '2027-01-03|2027-01-31|2027-02-28', '2027-02-28'],
  [['2027-01-31'], '2027-01-31|2027-02-28|2027-03-31', '2027-03-31'],
  [['2027-01-04', 'shift'], '1|2|3', undefined],
])('%j names the periods %s, and two later it is %s', async (fields, names, later) => {
  const instance = dated(...fields);
  for (const input of [instance, JSON.stringify(instance)]) {
    const { period_names } = await solver.describe(input);
    expect(period_names.slice(0, 3).join('|')).toBe(names);
    const next = await solver.advance(input, await solver.solve(input), 2);
    expect([next.start_date, next.period_names[0]]).toEqual([later, names.split('|')[2]]);
  }
});

test.each(['2027-02-29', '1.3.2027', '2027-3-1', '0027-03-01', 20270301])(
  '%j is no start date',
  async (date) => {
    const { issues } = await solver.describe(dated(date)).catch((error) => error);
    expect(new Set(issues.map(({ path }) => path))).toEqual(new Set(['/start_date']));
  },
);

test('a start date survives a link and a workbook, and names the rows of a plan', async () => {
  const instance = dated('2027-11-01');
  const result = await solver.evaluate(instance, optimalPlan);
  expect(decodeLink(encodeLink({ instance })).instance).toEqual(instance);
  expect((await readWorkbook(await writeWorkbook(instance, result))).instance).toEqual(instance);
  expect(planTables(instance, result).pm.rows[2][0]).toBe('Jan 2028');
});

test.each([
  ['W8|W9', 'W10|W11'],
  ['Week 51|Week 52', 'Week 53|Week 54'],
  ['Week 51|Week 52', 'Week 1|Week 2', dated('2027-12-20', 'week')],
  ['Oct|Nov', 'Dec|Jan'],
  ['Sep 2027|Oct 2027', 'Nov 2027|Dec 2027'],
  ['November 2027', 'December 2027|January 2028'],
  ['Nov-27|Dec-27', 'Jan-28|Feb-28'],
  ['Q3 2027|Q4 2027', 'Q1 2028|Q2 2028'],
  ['2027-10|2027-11', '2027-12|2028-01'],
  ['2027-W19|2027-W20', '2027-W21|2027-W22'],
  ['2027-W51|2027-W52', '2028-W01|2028-W02'],
  ['2028-02-15|2028-02-22', '2028-02-29|2028-03-07'],
  ['2027-01-31|2027-02-28', '2027-03-31|2027-04-30'],
  ['25.01.2027|01.02.2027', '08.02.2027|15.02.2027'],
  ['Sep 2027|Okt 2027', '+1|+2'],
  ['Sep 2027|Okt 2027', 'Nov 2027|Dec 2027', dated('2027-09-01')],
  ['2027-11|2027-12', 'Apr 2028|May 2028', dated('2028-02-01')],
  ['Phase 1|Phase 2', 'Phase 3|Phase 4', dated('2027-09-01')],
  ['Spring|Summer', '+1|+2'],
])('after %s come %s', (names, later, instance = {}) => {
  expect(withLaterPeriods(instance, names.split('|'), 2).slice(-2).join('|')).toBe(later);
});

test.each([
  ['Month', 'Okt 2027|Nov 2027|Dez 2027', '2027-10-01'],
  ['Week', '2027-W20|2027-W21|2027-W22', '2027-05-17'],
  ['Quarter', 'Q2 2027|Q3 2027|Q4 2027', '2027-04-01'],
  ['Date', '2027-01-31|2027-02-28|2027-03-31', '2027-01-01'],
  ['Date', '2027-01-04|2027-01-11|2027-01-18', '2027-01-04'],
  ['Week ending', '2027-01-10|2027-01-17|2027-01-24', '2027-01-04'],
  ['Week', 'w/e 2027-01-08|w/e 2027-01-15|w/e 2027-01-22', '2027-01-02'],
  ['Week starting', '2027-01-10|2027-01-17|2027-01-24', '2027-01-10'],
  ['Date', '2027-01-10|2027-01-17|2027-01-24', undefined],
  ['Quarter', 'Q1 FY27|Q2 FY27|Q3 FY27', undefined],
  ['Period', '2027-P01|2027-P02|2027-P03', undefined],
  ['Fiscal period', '2027-01|2027-02|2027-03', undefined],
  ['Month', 'Jan|Feb|Mar', undefined],
])('a table by %s of %s starts on %s', async (heading, labels, start) => {
  const table = [`${heading},A,B`, ...labels.split('|').map((label) => `${label},5,7`)].join('\n');
  const { instance } = await importTable(table, dated('2020-06-01'));
  expect(instance.start_date).toBe(start);
});

test('months of a fiscal year start where the table shows that year to start', async () => {
  const table = 'Fiscal year,Month,A,B\n2027,Jan,1,2\n2027,Feb,3,4\n2027,Mar,5,6';
  const { instance } = await importTable(table, article(), { year_start: 4 });
  expect(instance.start_date).toBe('2028-01-01');
});
