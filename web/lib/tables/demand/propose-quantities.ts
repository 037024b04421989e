/** Proposes the columns that hold the demand, in each layout. */

import {
  about,
  at,
  cellsIn,
  filled,
  groupsOf,
  listOf,
  nameKey,
  namesOf,
  quote,
  textsOf,
} from '../cells.ts';
import { taking, type Draft, type Profile } from '../mapping/draft.ts';
import { CALENDAR, meaningOf } from '../mapping/lexicon.ts';
import { columnLabel, findColumn } from '../mapping/table.ts';
import { bothValues } from '../numbers.ts';
import { refuse, type Answer } from '../options.ts';
import { periodOf } from '../periods/labels.ts';
import { productField } from '../synonyms.ts';
import { isTotalWord, mentionsTotal } from '../words.ts';
import { productTitle } from './facts.ts';
import { chooseMeasure, measureRank } from './measures.ts';
import { headedByPeriod, isNumbering } from './propose-labels.ts';
import { askForHeader } from './propose-layout.ts';
import { areQuantityUnits } from './quantities.ts';
import { addsUp } from './subtotals.ts';
import type { Context } from './types.ts';

const eachAlone = (columns: Profile[]) =>
  columns.map((column) => ({ name: column.name, columns: [column] }));

/** Where several things are measured for each period or product, only one of them is the demand. */
function ofOneMeasure(
  draft: Draft,
  columns: Profile[],
  measureOf: (column: Profile) => string,
  labelOf: (column: Profile) => string,
): Profile[] {
  const groups = groupsOf(columns, (column) => nameKey(measureOf(column)));
  const measures = groups.map((some) => ({
    name: measureOf(some[0]) || 'with no name',
    columns: some,
  }));
  // Actuals up to today and a forecast from then on share no period.
  const overlap = new Set(columns.map((column) => nameKey(labelOf(column)))).size < columns.length;
  const money = measures.some(({ name }) => meaningOf(name).has('money'));
  return (measures.length > 1 && overlap) || money ? chooseMeasure(draft, measures) : columns;
}

function proposeUnit(draft: Draft): void {
  if (draft.has('unit')) return;
  const units = draft.free(
    ({ meaning, numbers, heading, sample }) =>
      numbers < 0.5 &&
      (/^units$/i.test(heading) ||
        (meaning.unknown && areQuantityUnits(textsOf(sample))) ||
        (meaning.has('unit') &&
          meaning.only('unit', 'code', 'amount', 'quantity', 'order', 'name', 'line', 'stock'))),
  );
  const [quantity] = draft.holders('quantity');
  const distance = ({ index }: Profile) => Math.abs(index - (quantity?.index ?? 0) - 0.4);
  const [nearest] = units.sort((a, b) => distance(a) - distance(b));
  if (nearest) draft.set(nearest, 'unit');
}

function setQuantities(draft: Draft, columns: Profile[]): void {
  if (draft.options.quantity_column !== undefined)
    for (const column of draft.holders('quantity')) draft.set(column, 'ignore');
  for (const column of columns) draft.set(column, 'quantity');
  proposeUnit(draft);
}

const isGiven = (draft: Draft) =>
  draft.has('quantity') && draft.options.quantity_column === undefined;

export function proposeLong({ draft }: Context): void {
  if (isGiven(draft) || draft.options.each_row) return proposeUnit(draft);
  // A column of quantities with faults in it must not lose to a column of prices without.
  const numeric = draft.free(
    ({ numbers, meaning, sample }) =>
      numbers > 0.5 ||
      (meaning.has('quantity') &&
        !meaning.has('unit', 'name', 'type', 'version', 'date') &&
        sample.some(({ text }) => /\d/.test(text))),
  );
  const columns = numeric.length
    ? numeric
    : draft.free(({ meaning }) => meaning.has('quantity', 'amount'));
  const measures = columns.filter((column) => columns.length < 2 || !isNumbering(column));
  // Demand may be split over columns, as by region or by size.
  const regions = measures.filter(
    (column) => column.meaning.knownOnly('customer', 'site') || headedByPeriod(column),
  );
  // Or actuals end in one column where the forecast starts in another.
  const units = measures.filter((column) => measureRank(column.meaning, column) >= 2);
  const inTurn = draft.sample.every((row) => filled(cellsIn(row, units)).length < 2);
  const parts = inTurn && units.length > 1 ? units : regions;
  const names = namesOf(parts);
  const all = taking('quantity', ...parts);
  const split: Answer[] = [
    [`The sum of ${listOf(names)}`, all],
    [`Each of ${listOf(names)} is a product`, { ...all, layout: 'down' }],
  ];
  const single: Answer = ['None: each row is one unit', { each_row: 1 }];
  const more = [
    ...(parts.length > 1 ? split : []),
    ...(measures.some(({ meaning }) => meaning.has('quantity')) ? [] : [single]),
  ];
  setQuantities(draft, chooseMeasure(draft, eachAlone(measures), more));
}

/** Whether a column is the sum of the others in every row. */
export function isSumColumn(draft: Draft, column: Profile, others: Profile[]): boolean {
  const parts = others.filter((other) => other !== column);
  return (
    parts.length > 1 &&
    draft.sample.every((row) =>
      addsUp(
        bothValues(at(row, column.index)),
        parts.map(({ index }) => bothValues(at(row, index))),
      ),
    )
  );
}

function askAboutUnnamed(draft: Draft, columns: Profile[], what: string): void {
  const unnamed = columns.find(({ heading, titles }) => !heading && titles.length);
  if (!unnamed) return;
  draft.doubt(
    'unnamed_column',
    about(at(unnamed.titles, -1), `should name the ${what} of the numbers below it.`),
    [[`Leave out ${columnLabel(unnamed)}`, taking('ignore', unnamed)]],
  );
}

const withNumbers = (draft: Draft) =>
  draft.columns.filter(
    (column) =>
      !draft.roleOf(column) && (column.sample.length ? column.numbers > 0 : column.heading),
  );

export function proposeAcross({ draft }: Context): void {
  const heading = ({ titles }: Profile) => periodOf(titles);
  const given = draft.holders('quantity');
  const isTotal = (column: Profile) =>
    column.titles.some(({ text }) => mentionsTotal(text)) &&
    !(headedByPeriod(column) && meaningOf(heading(column).measure).has('quantity'));
  const open = draft.columns.filter((column) => !draft.roleOf(column) && !isTotal(column));
  const dated = open.filter(
    (column) =>
      headedByPeriod(column) &&
      (column.numbers > 0 ||
        column.sample.length < 2 ||
        column.sample.some(({ text }) => /\d|^n\/?a$/i.test(text))),
  );
  let from = Math.min(...[...dated, ...given].slice(0, 1000).map(({ index }) => index));
  const isUnread = (column?: Profile) =>
    !!column && open.includes(column) && column.numbers > 0.5 && column.meaning.unknown;
  while (isUnread(draft.columns[from - 1])) from -= 1;
  const others = withNumbers(draft).filter(
    (column) => open.includes(column) && !dated.includes(column) && !isNumbering(column),
  );
  // What is overdue may be wanted as a period, and so may a label among the periods that no calendar reads.
  const odd = others.filter((column) =>
    from === Infinity
      ? column.numbers > 0.5 || !column.sample.length
      : column.numbers > 0.5 &&
        (column.meaning.only('late', 'due', 'quantity')
          ? column.meaning.has('late')
          : column.meaning.unknown && column.index >= from) &&
        !isSumColumn(draft, column, dated),
  );
  const measures = new Set(given.map((column) => heading(column).measure));
  const like =
    given.length && draft.options.quantity_column === undefined
      ? dated.filter((column) => measures.has(heading(column).measure))
      : undefined;
  const columns =
    like ??
    ofOneMeasure(
      draft,
      [...given, ...dated],
      (column) => heading(column).measure,
      (column) => heading(column).period ?? '',
    );
  askAboutUnnamed(draft, odd, 'period');
  // So many would make every label a period, with no question on the odd ones.
  if (dated.length && odd.length >= dated.length && !draft.options.odd_periods) {
    const names = namesOf(odd);
    draft.doubt(
      'odd_periods',
      `${listOf(names)} may be no periods like ${quote(at(dated, 0).name)}.`,
      [
        ['Leave them out', taking('ignore', ...odd)],
        ['Take every label as a period, in the order of the table', { odd_periods: 'keep' }],
      ],
    );
  }
  setQuantities(draft, [...columns, ...odd]);
}

export function proposeDown({ draft, isKnown }: Context): void {
  const known = ({ titles }: Profile) => titles.some(isKnown);
  const all = withNumbers(draft).filter(
    (column) =>
      known(column) ||
      ((column.numbers >= 0.5 || column.sample.length < 3) && !isNumbering(column)),
  );
  const isSum = (column: Profile) =>
    (!column.heading || mentionsTotal(column.heading)) &&
    [all, all.filter(({ meaning }) => meaning.unknown)].some((some) =>
      isSumColumn(draft, column, some),
    );
  const isLabel = ({ meaning, heading, sample }: Profile) =>
    !!productField(heading) ||
    meaning.only(
      ...CALENDAR,
      'code',
      'fiscal',
      'order',
      'note',
      'site',
      'customer',
      'version',
      'status',
      'line',
      'other',
      'hours',
    ) ||
    (!sample.length && !meaning.unknown);
  const open = all.filter(
    (column) =>
      known(column) ||
      !(
        isLabel(column) ||
        (all.length > 1 && column.titles.some(({ text }) => isTotalWord(text))) ||
        isSum(column)
      ),
  );
  const given = draft.holders('quantity');
  const isMeasure = ({ meaning }: Profile) =>
    meaning.only('quantity', 'amount', 'actual', 'planned', 'ordered', 'part', 'open', 'order');
  // "Date, Demand, Price" is one product, where "Date, Bolt, Nut" is two.
  const lone =
    ![...open, ...given].some(known) &&
    [...open, ...given].some(
      (column) =>
        isMeasure(column) || (open.length === 1 && column.meaning.only('money', 'amount')),
    );
  if (isGiven(draft) && (lone || !given.some(({ heading }) => heading))) return proposeUnit(draft);
  if (
    lone ||
    (draft.options.quantity_column !== undefined &&
      findColumn(draft.table, draft.options.quantity_column))
  ) {
    return setQuantities(draft, chooseMeasure(draft, eachAlone(open)));
  }
  if (!open.length && !given.length)
    refuse(`The table holds no demand. It has ${listOf(namesOf(draft.columns))}.`);
  const title = (column: Profile) => productTitle(column, draft.table);
  const products = open.filter(
    (column) =>
      known(column) ||
      !(
        column.meaning.only('money', 'amount', 'stock', 'unit', 'part') &&
        column.meaning.has('money', 'amount', 'stock')
      ),
  );
  const measures = new Set(given.map((column) => title(column).measure));
  const like = isGiven(draft)
    ? products.filter((column) => measures.has(title(column).measure))
    : undefined;
  askAboutUnnamed(draft, products, 'product');
  if (
    products.length > 1 &&
    !draft.options.layout &&
    products.every(({ titles }) => !titles.length)
  )
    askForHeader(draft);
  const chosen =
    like ??
    ofOneMeasure(
      draft,
      [...given, ...products],
      (column) => title(column).measure,
      (column) => title(column).name,
    );
  const names = new Set(chosen.map((column) => title(column).name));
  const lost = products.filter(
    (one) => !like && !title(one).measure && !names.has(title(one).name),
  );
  if (lost.length > 0) {
    draft.doubt('quantity_column', `${listOf(namesOf(lost))} may be the demand of more products.`, [
      ['Read them too', taking('quantity', ...chosen, ...lost)],
      ['Leave them out', taking('ignore', ...lost)],
    ]);
  }
  setQuantities(draft, chosen);
}
