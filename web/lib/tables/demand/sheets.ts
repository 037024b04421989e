/** Tells the sheets that hold demand from those with costs, settings or notes. */

import { sum } from '../../lists.ts';
import { at, filled, listOf, type Sheet } from '../cells.ts';
import { productField } from '../synonyms.ts';
import { glance, type Profile } from '../mapping/draft.ts';
import { meaningOf } from '../mapping/lexicon.ts';
import type { SheetKind } from '../mapping/sheets.ts';
import { isNumeric } from '../numbers.ts';
import { periodLikeness } from '../periods/calendars.ts';
import { holdsProducts } from '../products/propose.ts';
import { type Reading } from '../reading.ts';
import { headedByPeriod, periodScore } from './propose-labels.ts';
import { periodRank } from './propose-periods.ts';
import { type DemandTable } from './types.ts';

export function hasPeriods(sheet: Sheet): boolean {
  const columns = glance(sheet);
  if (!columns.some(({ numbers }) => numbers > 0.5)) return false;
  const headings = columns.flatMap((column) => (column.index && headedByPeriod(column)) || []);
  if (headings.length > 1 || headings.some((text) => periodLikeness(text) === 3)) return true;
  return columns.some(
    (column) => periodRank(column) >= 1 || (!column.index && periodScore(column.sample) === 3),
  );
}

/** One table may give costs and demand side by side, but a date alone is no demand. */
export function holdsOnlyProducts(sheet: Sheet): boolean {
  if (!holdsProducts(sheet)) return false;
  const columns = glance(sheet);
  const mayCount = ({ meaning, numbers, heading }: Profile) =>
    !productField(heading) &&
    (meaning.has('quantity', 'amount') || (meaning.unknown && numbers > 0.5));
  const measured =
    columns.some((column) => mayCount(column) || headedByPeriod(column)) ||
    periodScore(columns[0]?.sample ?? []) > 1;
  return !hasPeriods(sheet) || !measured;
}

const firstLine = ({ rows }: Sheet) =>
  filled(rows.find((row) => row.slice(1).some(isNumeric)) ?? at(rows, 0))
    .map(({ text }) => text)
    .join();

export const DEMAND_SHEET: SheetKind = {
  content: 'demand',
  tests: [
    (sheet) =>
      sheet.rows.slice(1, 200).some((row) => row.slice(1).some(isNumeric)) &&
      !holdsOnlyProducts(sheet),
    hasPeriods,
    ({ name }) => /demand|bedarf|nachfrage/i.test(name),
  ],
  // Sheets that start alike are versions of one table, and not its parts.
  together: (sheets) =>
    new Set(sheets.map(firstLine)).size < sheets.length
      ? []
      : [
          ['All of them, as parts of one table', { all_sheets: 'together' }],
          ['All of them, each as a product', { all_sheets: 'apart' }],
        ],
};

/** Fields under headings that nothing explains, such as h and K, would pass for periods. */
export function checkIsDemand(demand: DemandTable, reading: Reading) {
  const { period, period_names, products, mapping } = demand;
  const isSaidToBeTime = ([heading, role]: [string, string]) =>
    role === 'period' &&
    meaningOf(heading).has('period', 'date', 'day', 'week', 'month', 'quarter');
  if (Object.entries(mapping?.columns ?? {}).some(isSaidToBeTime)) return;
  const labels = period_names.map((text) => ({ text }));
  if (period || reading.options.bucket || periodScore(labels) > 1) return;
  if (labels.every(({ text }) => /\d/.test(text) || meaningOf(text).has('quantity', 'period')))
    return;
  const totals = labels.map((_, slot) => sum(products.map((product) => at(product.demand, slot))));
  const alike = labels.length > 1 && Math.max(...totals) < 3 * Math.min(...totals);
  const areCosts = labels.some(({ text }) => meaningOf(text).has('money', 'stock'));
  if (alike && !areCosts && labels.some(({ text }) => text.length > 2)) return;
  reading.ask(
    'kind',
    `Nothing in ${listOf(period_names)} names a time. What does the table hold?`,
    [
      ['Costs and other fields of products', { kind: 'products' }],
      ['Machines', { kind: 'machines' }],
      ['Routes', { kind: 'routes' }],
      ['Demand in such periods', { kind: 'demand' }],
    ],
  );
}
