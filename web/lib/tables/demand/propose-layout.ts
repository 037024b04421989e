/** Proposes whether the periods of a table stand in its headings. */

import { at, listOf, quote, share, type Cell } from '../cells.ts';
import { Draft, type Profile } from '../mapping/draft.ts';
import { type Answer } from '../options.ts';
import { periodLikeness } from '../periods/calendars.ts';
import { headedByPeriod, isNumbering, periodScore, productRank } from './propose-labels.ts';
import { isOutline, periodRank } from './propose-periods.ts';
import type { Context, Layout } from './types.ts';

/** Three columns of labels or more leave no doubt, but 1, 2, 3 may be products as well as periods. */
function layoutByEvidence(context: Context): Layout {
  const { draft, isKnown } = context;
  const corner =
    draft.leaders((column) =>
      isNumbering(column) && !column.heading && draft.columns[1]?.numbers === 0 ? 0 : 1,
    )[0] ?? at(draft.columns, 0);
  const top = draft.columns.filter(
    (column) => column.index > corner.index && (column.numbers > 0.5 || !column.sample.length),
  );
  const titles = top.flatMap(({ titles }) => titles.at(-1) ?? []);
  const evidence = (periods: Cell[], products: Cell[], named: boolean) =>
    periodScore(periods) + 2.5 * share(products, isKnown) + (named ? 1.25 : 0);
  const lead =
    evidence(corner.sample, titles, periodRank(corner) > 0 && !corner.meaning.unknown) -
    evidence(
      titles,
      corner.sample,
      draft.columns.some((column) => productRank(column, context) >= 2),
    );
  const names = (cells: Cell[]) => listOf(cells.flatMap(({ text }) => text || []));
  if (!titles.length && draft.table.columns.every(({ heading }) => !heading)) askForHeader(draft);
  else if (Math.abs(lead) <= 0.7) {
    const long = draft.columns.length > 2 && corner.variety < corner.sample.length;
    draft.doubt('layout', 'The table does not show which labels are the periods.', [
      [`Periods run down: ${names(corner.sample)}`, { layout: 'down' }],
      [`Periods run across: ${names(titles)}`, { layout: 'across' }],
      ...(long
        ? [['Each row has a product, a period and a quantity', { layout: 'long' }] satisfies Answer]
        : []),
    ]);
  }
  return lead > 0 ? 'down' : 'across';
}

/** Whether the periods stand in the headings, as far as anything shows. */
export function runsAcross(context: Context): boolean {
  const { draft, isKnown } = context;
  const { layout } = draft.options;
  if (layout) return layout === 'across';
  if (draft.has('outline', 'period', 'quarter', 'month', 'week', 'day')) return false;
  const open = draft.columns.filter(
    (column) => (draft.roleOf(column) ?? 'quantity') === 'quantity',
  );
  const numeric = open.filter((column) => column.numbers > 0.5 || !column.sample.length);
  const titles = numeric.flatMap((column) => {
    const [period, title] = [headedByPeriod(column), column.titles.at(-1)];
    return period && title && !isKnown(title) ? { ...title, text: period } : [];
  });
  const dated = draft.free((column) => periodRank(column) > 0 || isOutline(column));
  const sure = titles.filter(({ text }) => periodLikeness(text) === 3).length;
  const ownPeriods = dated.some(
    (column) =>
      periodScore(column.sample) === 3 &&
      column.variety === column.sample.length &&
      column.meaning.has('date', 'month', 'week', 'period') &&
      !column.index,
  );
  if (sure > 1 && !(ownPeriods && sure < numeric.length)) return true;
  const hasProducts =
    draft.has('product') || draft.free().some((column) => productRank(column, context) >= 2);
  // "Week" in the corner may name the numbers to its right, and not the words below it.
  const inWords =
    dated.length > 0 &&
    dated.every(
      ({ sample }) => !sample.some(({ text }) => /\d/.test(text) || periodLikeness(text)),
    );
  if (titles.length > 2 && (hasProducts || inWords) && periodScore(titles) >= 2) return true;
  if (dated.some(({ meaning, sample }) => !meaning.unknown || periodScore(sample) === 3))
    return false;
  if (sure || isLongByValues(context)) return sure > 0;
  // A lone letter names a measure only beside a column of periods.
  const measured = numeric.some(
    ({ meaning, heading }) => heading.length > 1 && meaning.has('quantity', 'amount'),
  );
  if (hasProducts && measured && titles.length < 2) return false;
  return layoutByEvidence(context) === 'across';
}

/** Names that repeat beside two columns of numbers, with no heading to go by. */
function isLongByValues({ draft }: Context): boolean {
  const [names, ...others] = draft.columns.filter(({ numbers }) => numbers < 0.5);
  const repeats = ({ variety, sample }: Profile) => variety < sample.length;
  return (
    draft.columns.length === 3 &&
    !!names &&
    !others.length &&
    repeats(names) &&
    draft.columns.filter(headedByPeriod).length < 2
  );
}

export function askForHeader(draft: Draft): void {
  const { row, text } = at(at(draft.table.body, 0), 0);
  const header_rows = [row + 1];
  draft.doubt(
    'layout',
    `The table needs a header, but row ${row + 1} looks like data: ${quote(text)}.`,
    [
      [
        'It has none: each row is a product, and the periods run across',
        { header_rows: [], layout: 'across' },
      ],
      ['It has none: each row is a period', { header_rows: [], layout: 'down' }],
      [
        'It has none: each row has a product, a period and a quantity',
        { header_rows: [], layout: 'long' },
      ],
      ['It is the header, and its numbers are periods', { header_rows, layout: 'across' }],
      ['It is the header, and its numbers are products', { header_rows, layout: 'down' }],
    ],
  );
}
