/** Tells the column of products from the other labels of a table. */

import { filled, share, type Cell } from '../cells.ts';
import { keyOf, type Draft, type Profile } from '../mapping/draft.ts';
import { GROUPS } from '../mapping/groups.ts';
import { CALENDAR } from '../mapping/lexicon.ts';
import { PERIOD_ROLES } from '../options.ts';
import { periodLikeness } from '../periods/calendars.ts';
import { periodOf } from '../periods/labels.ts';
import { isTotalWord, mentionsTotal } from '../words.ts';
import type { Context, Layout } from './types.ts';

/** How strongly a run of labels reads as periods, from 0 to 3. */
export function periodScore(cells: Pick<Cell, 'text'>[]): number {
  const labels = cells
    .filter(({ text }) => text)
    .slice(0, 60)
    .filter(({ text }) => !mentionsTotal(text));
  const scores = labels.map((cell) => periodLikeness(cell.text));
  if (scores.filter((score) => score === 3).length > labels.length / 2) return 3;
  if (scores.filter(Boolean).length <= labels.length / 2) return 0;
  const numbers = labels.map(({ text }) => Number(text.replace(/^\p{L} ?/u, '')));
  const counts = numbers.filter(
    (number, index) => number === (numbers[index - 1] ?? NaN) + 1,
  ).length;
  const plain = labels.every(({ text }) => /^\d/.test(text));
  return (plain && numbers.includes(1) && numbers.includes(2)) ||
    (counts > 1 && counts > labels.length / 2)
    ? 2
    : 1;
}

export const headedByPeriod = ({ titles }: Profile) => periodOf(titles).period;

/** 1, 2, 3 or 0, 1, 2 down the side, under no heading of its own. */
export function isNumbering({ heading, sample }: Profile): boolean {
  const counts = sample
    .slice(0, 10)
    .every(({ text }, row) => Number(text) - Number(sample[0]?.text) === row);
  return (
    counts &&
    Number(sample[0]?.text) < 2 &&
    /^(|#|no\.?|nr\.?|row|index|id|pos\.?|s\.? ?no\.?|unnamed: 0)$/i.test(heading)
  );
}

/** From 2 up, the heading or the instance vouches for it. */
export function productRank(column: Profile, { isKnown }: Pick<Context, 'isKnown'>): number {
  const { meaning, sample, numbers, titles, index, heading } = column;
  if (titles.some(isKnown) || (numbers > 0.5 && headedByPeriod(column))) return 0;
  const named =
    meaning.has('product') &&
    meaning.only('product', 'code', 'name', 'order', 'line', 'amount', 'customer');
  const words = numbers <= 0.5;
  const known =
    words || named || (!index && !meaning.has(...CALENDAR))
      ? share(
          sample.filter(({ text }) => !isTotalWord(text)),
          isKnown,
        )
      : 0;
  const bonus = known >= 0.5 ? 4 + known : 0;
  // The positions of an order, 10, 20, 30, are often headed "Item" too.
  if (named && !words && sample.every(({ text }) => /^0*(\d|\d\d?0)$/.test(text)))
    return 2.1 + bonus;
  if (named && !words && meaning.has('order')) return 2.1 + bonus;
  if (named) return (meaning.has('customer') ? 2.5 : meaning.has('name') ? 4 : 5) + bonus;
  if (!words || periodScore(sample) === 3)
    return isNumbering(column)
      ? 0
      : bonus || Number(meaning.has('code') && meaning.knownOnly('code')) * 0.5;
  if (meaning.has('product'))
    return (meaning.has('attribute', 'type', 'status', 'unit', 'person', 'site') ? 0.8 : 3) + bonus;
  if (heading === GROUPS) return 0.5 + bonus;
  if (meaning.only('name', 'code')) return 2 + bonus;
  if (meaning.knownOnly('name', 'code')) return 1 + bonus;
  return (meaning.has('note', 'unit', 'status', 'order', 'money', ...CALENDAR) ? 0 : 0.6) + bonus;
}

/** A report names each group on a line of its own, above its rows and in a column of its own. */
function headsGroups({ sample }: Draft, { index, heading, numbers }: Profile): boolean {
  const lines = sample.filter((row) => row[index]?.text && !mentionsTotal(row[index].text));
  return (
    !heading &&
    numbers < 0.5 &&
    lines[0] === sample[0] &&
    lines.every((row) => filled(row).length === 1)
  );
}

function askForProducts(draft: Draft, columns: Profile[]): void {
  draft.doubt('product_column', 'No heading says which column names the products.', [
    ...draft.offers(columns, 'product'),
    ['None: the columns of numbers are the products', { layout: 'down' }],
  ]);
}

/** Words, or numbers of one length that come again. Quantities seldom look like that. */
function mayNameProducts({ meaning, sample, numbers, variety }: Profile): boolean {
  const length = sample[0]?.text.length;
  const isCode = ({ text }: Cell) => /^\d{3,}$|^\d.*\p{L}$/u.test(text);
  const isAlike = (cell: Cell) => isCode(cell) && cell.text.length === length;
  return (
    variety > 1 &&
    meaning.knownOnly('code', 'name', 'attribute', 'product', 'version') &&
    periodScore(sample) < 3 &&
    (numbers <= 0.5 || (variety < sample.length && sample.every(isAlike)))
  );
}

/** Before lines are added up with no regard to their product, asks if a column names it. */
export function checkNoProducts({ draft, isKnown }: Context): void {
  const periods = draft.holders(...PERIOD_ROLES);
  const times = new Set(draft.sample.map((row) => keyOf(row, periods)));
  const isSummed = draft.options.bucket ?? times.size < draft.sample.length;
  if (!isSummed || !periods.length || draft.columns.some(({ titles }) => titles.some(isKnown)))
    return;
  const columns = draft.free(mayNameProducts);
  if (columns.length > 0) askForProducts(draft, columns);
}

/** With `either`, a table may also have a column of numbers for each product. Says if it has found one. */
export function proposeProduct(context: Context, layout: Layout | 'either'): boolean {
  const { draft } = context;
  if (draft.has('product')) return true;
  if (draft.has('outline')) return false;
  const rank = (column: Profile) =>
    Math.max(
      productRank(column, context),
      layout !== 'across' && headsGroups(draft, column) ? 2.2 : 0,
    );
  const rivals = draft.leaders(rank);
  const [first] = rivals;
  const labels = draft.free((column) => rank(column) > 0);
  if (layout === 'either') {
    const periods = draft.holders(...PERIOD_ROLES);
    const splits = labels.filter((column) => !draft.follows(column, ...periods));
    const numeric = draft.free((column) => column.numbers > 0.5 && !labels.includes(column));
    if (!first || numeric.some(({ titles }) => titles.some(context.isKnown))) return false;
    if (rank(first) < 2.1) {
      // Prices and stocks beside one column of numbers are no further products.
      const isOneSeries =
        numeric.filter(({ meaning }) => !meaning.has('money', 'stock')).length < 2;
      const repeats =
        first.variety > 1 &&
        first.variety < first.sample.length &&
        isOneSeries &&
        (first.meaning.unknown || rank(first) >= 1);
      const described = rank(first) === 2 && first.numbers < 0.5 && isOneSeries;
      if (!splits.length && !repeats && !described) return false;
      const sure =
        rank(first) >= 1 && splits.includes(first) && (numeric.length === 1 || rank(first) === 2);
      if (
        !sure ||
        splits.some((other) => !draft.alike(first, other) && rank(other) >= rank(first))
      ) {
        askForProducts(draft, [...new Set([...splits, ...labels])]);
      }
    }
  } else if (!first) {
    const corner = draft
      .free()
      .find(
        (column) => !headedByPeriod(column) && !(layout === 'across' && column.meaning.has('year')),
      );
    if (corner && (!corner.index || layout === 'long')) draft.set(corner, 'product');
    return draft.has('product');
  } else if (
    rank(first) < 2 &&
    labels.some((other) => rank(other) > 0.5 && !draft.alike(first, other))
  ) {
    const unique = labels.filter(
      ({ variety, sample }) => variety === sample.length && sample.length > first.sample.length / 2,
    );
    if (layout === 'across' && unique.length === 1)
      return !!draft.choose('product', unique, 'products');
    draft.doubt(
      'product_column',
      'No heading says which column names the products.',
      draft.offers(labels, 'product'),
    );
  }
  return !!draft.choose('product', rivals, 'products', draft.alike);
}
