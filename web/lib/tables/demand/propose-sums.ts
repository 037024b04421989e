/** Asks before rows are added up that an unused column tells apart. */

import { about, at, groupsOf, listOf, nameKey, share, textsOf, type Cell } from '../cells.ts';
import { withoutClock } from '../dates.ts';
import { keyOf, taking, valuesIn, type Draft, type Profile } from '../mapping/draft.ts';
import { onlyEach, without } from '../mapping/filters.ts';
import { CALENDAR, meaningOf } from '../mapping/lexicon.ts';
import { checkMarks } from '../mapping/marks.ts';
import { columnLabel, columnName, rowNumber } from '../mapping/table.ts';
import { PERIOD_ROLES, type Answer } from '../options.ts';
import { calendarsOf } from '../periods/calendars.ts';
import { hasYear } from '../periods/labels.ts';
import { isTotalWord } from '../words.ts';
import { sumAmong } from './propose-checks.ts';
import { periodScore } from './propose-labels.ts';
import { otherDocuments } from './statuses.ts';

/** Its values are Forecast and Actual, or Units and Revenue, whatever its heading. */
function isVersion({ meaning, sample, variety, numbers }: Profile): boolean {
  const isMeasure = ({ text }: Cell) =>
    meaningOf(text).has('forecast', 'actual', 'planned', 'money', 'stock', 'quantity');
  if (meaning.has('version') || (meaning.has('forecast') && meaning.has('date', 'name', 'code')))
    return true;
  return (
    numbers < 0.5 &&
    variety <= 12 &&
    !meaning.has('status', 'note', 'product', 'order', 'customer', 'person', 'money') &&
    share(sample, isMeasure) >= 0.5
  );
}

const isIdentity = ({ meaning }: Profile) =>
  meaning.has('order', 'customer', 'line') &&
  !meaning.has('type', 'status', 'site', 'version', ...CALENDAR);

/** What differs between the lines of any export, and says nothing about whether they add up. */
function isIncidental(column: Profile): boolean {
  const { meaning, numbers, variety, sample } = column;
  if (
    isIdentity(column) ||
    meaning.has(
      'money',
      'amount',
      'quantity',
      'stock',
      'part',
      'note',
      'person',
      'name',
      'time',
      'status',
      'cancelled',
      'shift',
    )
  )
    return true;
  if (periodScore(sample) === 3) return true;
  const numbered =
    numbers > 0.5 || meaning.has('code') || sample.every(({ text }) => /\d$/.test(text));
  return numbered && variety > sample.length / 2;
}

const meansAll = (value: string) =>
  (/^\(?(all|alle|tous|todos|overall)\b/i.test(value) && value.length < 16) || isTotalWord(value);

function askToAdd(draft: Draft, column: Profile, rows: Cell[][]): void {
  const values = valuesIn(rows, column);
  const only = onlyEach(column, values);
  const but =
    values.length > 2 && values.length <= 8
      ? values.map((value) => without(draft, column, [value]))
      : [];
  const sum: Answer = ['Add them up', taking('sum', column)];
  const apart: Answer = ['Keep them apart, as products of their own', taking('variant', column)];
  const chosen = Object.values(draft.options.columns ?? {}).includes('period');
  const dates: Answer[] =
    !chosen && periodScore(column.sample) === 3
      ? [['It names the periods', { ...taking('period', column), layout: 'long' }]]
      : [];
  const message = `The column ${columnName(column)} tells apart rows that would be added up: ${listOf(values)}.`;
  draft.doubt(
    'combined_rows',
    message,
    isVersion(column) ? [...only, ...but, sum] : [...dates, sum, ...only, ...but, apart],
  );
}

/** Months with no year that come round again: a second year, or more lines of the same month. */
function checkSecondRound(draft: Draft, rows: Cell[][], apart: Profile[]): void {
  const [period, ...others] = draft.holders(...PERIOD_ROLES);
  if (
    !period ||
    others.length ||
    draft.options.repeats ||
    period.sample.some(({ text }) => hasYear(text))
  )
    return;
  const series = groupsOf(rows, (row) => keyOf(row, apart));
  const labels = series
    .map((lines) => lines.map((row) => at(row, period.index)))
    .find((cells) => cells.length > new Set(cells.map(({ text }) => nameKey(text))).size);
  if (!labels) return;
  const keys = labels.map(({ text }) => nameKey(text));
  const round = new Set(keys).size;
  const cycles =
    calendarsOf(at(labels, 0).text).some(({ cycle }) => cycle === round) &&
    keys.every((key, index) => key === keys[index % round]);
  const down = draft.parts.layout === 'down';
  const again = labels.find((_, index) => keys.indexOf(at(keys, index)) < index) ?? at(labels, 0);
  if (cycles) draft.parts.repeats = 'later';
  if (
    cycles
      ? down
      : !down || draft.holders('quantity').some(({ meaning }) => meaning.has('quantity', 'amount'))
  )
    return;
  draft.doubt('repeats', about(again, 'appears twice, and has no year.'), [
    ['It is a later period', { repeats: 'later' }],
    ['It is the same period: add up its demand', { repeats: 'sum' }],
  ]);
}

export function checkCombinedRows(draft: Draft, rows: Cell[][]): void {
  if (draft.doubtful || draft.has('outline')) return;
  const products = draft.holders('product', 'variant');
  const periods = draft.holders(...PERIOD_ROLES);
  const combined = (groups: Iterable<Cell[][]>, key: (row: Cell[]) => string) =>
    [...groups].flatMap((group) => groupsOf(group, key).filter(({ length }) => length > 1));
  const tellsApart = (groups: Cell[][][], { index }: Profile) =>
    groups.some((group) =>
      group.some((row) => nameKey(at(row, index).text) !== nameKey(at(at(group, 0), index).text)),
    );
  const ofProduct = combined([rows], (row) => keyOf(row, products));
  const ofPeriod = combined(ofProduct, (row) =>
    periods.map(({ index }) => withoutClock(at(row, index).text)).join('\n'),
  );
  const apart = [...draft.unused().filter(isIdentity), ...draft.holders('sum')];
  const alike = combined(ofPeriod, (row) => keyOf(row, apart));
  // The whole table stands there once for each of its few values.
  const stacks = (one: Profile) =>
    one.numbers < 0.5 &&
    !isIdentity(one) &&
    alike.length > 1 &&
    alike.length * one.variety >= rows.length * 0.8 &&
    alike.every((group) => valuesIn(group, one).length === one.variety);
  // A kind of row matters wherever it falls, a version or a site even between orders, and other
  // columns only where nothing else differs.
  const column = draft.unused().find((one) => {
    if (draft.keep.has(one.index)) return false;
    const ofRow = !one.meaning.has('customer', 'ship', 'person');
    if (isVersion(one) || (ofRow && one.meaning.has('site')))
      return tellsApart(draft.options.bucket ? ofProduct : ofPeriod, one);
    if (ofRow && one.meaning.has('type')) return tellsApart(ofProduct, one);
    return (!isIncidental(one) || stacks(one)) && tellsApart(alike, one);
  });
  // A list that was joined with another has an order's line once for each of its shipments.
  const quantities = draft.holders('quantity');
  const isLine = ({ meaning }: Profile) =>
    meaning.only('line', 'order', 'code') && meaning.has('line');
  const shipped =
    apart.some(({ meaning }) => meaning.only('order', 'code')) &&
    draft.unused().some(({ meaning }) => meaning.has('part') && meaning.has('quantity'));
  const [copy] =
    shipped || apart.some(isLine) ? combined(alike, (row) => keyOf(row, quantities)) : [];
  const totalsIn = (one: Profile) => {
    if (one.meaning.has('note') || one.numbers > 0.5 || isVersion(one)) return [];
    if (one.sample.some(({ text }) => meansAll(text)))
      return tellsApart(ofPeriod, one) ? valuesIn(rows, one).filter(meansAll) : [];
    return one.variety > 2 && one.variety < 30 ? textsOf(sumAmong(draft, rows, one)) : [];
  };
  const whole = draft.unused().find((one) => !draft.keep.has(one.index) && totalsIn(one).length);
  if (whole) {
    const all = totalsIn(whole);
    draft.doubt(
      'combined_rows',
      `Rows with ${listOf(all)} in ${columnLabel(whole)} may be the sum of the others.`,
      [without(draft, whole, all), ['Add them up all the same', taking('sum', whole)]],
    );
  } else if (copy && !draft.options.repeats && !(column && isVersion(column))) {
    draft.doubt(
      'repeats',
      `Row ${rowNumber(at(copy, 1))} may be a copy of row ${rowNumber(at(copy, 0))}.`,
      [
        ['Count such rows once', { repeats: 'once', ...taking('sum', ...apart) }],
        ['Add them up', { repeats: 'sum' }],
      ],
    );
  } else if (column) askToAdd(draft, column, rows);
  else
    checkSecondRound(draft, rows, [
      ...products,
      ...apart,
      ...draft.unused().filter(({ index }) => draft.keep.has(index)),
    ]);
  const customers = apart.filter(({ meaning }) => meaning.has('customer'));
  checkMarks(draft, rows, [...products, ...periods, ...customers], otherDocuments);
}
