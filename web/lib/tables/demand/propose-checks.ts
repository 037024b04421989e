/** Asks about what would pass for demand, but may be something else. */

import { sum } from '../../lists.ts';
import {
  about,
  at,
  cellsIn,
  columnOf,
  filled,
  groupBy,
  groupsOf,
  listOf,
  quote,
  textsOf,
  unique,
  type Cell,
} from '../cells.ts';
import { keyOf, taking, type Draft, type Profile } from '../mapping/draft.ts';
import { without } from '../mapping/filters.ts';
import { CALENDAR, meaningOf, MEASURES } from '../mapping/lexicon.ts';
import { columnLabel, rowNumber, type Column } from '../mapping/table.ts';
import { MULTIPLIERS } from '../multipliers.ts';
import { bothValues, isNumeric } from '../numbers.ts';
import { PERIOD_ROLES, type Answer } from '../options.ts';
import { isTotalWord, mentionsTotal } from '../words.ts';
import { namesMeasure, splitMeasure } from './facts.ts';
import { isSumColumn } from './propose-quantities.ts';
import type { Context } from './types.ts';

const ALL_PRODUCTS: Answer = ['All of them are products', { subtotals: 'keep' }];

/** "Working days" and "Last year" name no product, though "Capacity 5 l" may. */
function isFigure({ text }: Cell): boolean {
  const meaning = meaningOf(text);
  const common = [...CALENDAR, ...MEASURES, 'other', 'changed', 'hours', 'open', 'shift'] as const;
  if (/\b(avg|average)\b/i.test(text)) return true;
  return (
    meaning.only(...common) &&
    meaning.has('other', 'changed', 'money', 'stock', 'hours', 'shift', 'day')
  );
}

/** What follows the last total was not summed with the products above it. */
function strangersAmong(labels: Cell[], totals: Cell[], along: 'row' | 'column'): Cell[] {
  const last = totals.at(-1);
  const closes = last && isTotalWord(last.text) && labels.some((cell) => cell[along] < last[along]);
  return labels.filter((cell) => isFigure(cell) || (closes && cell[along] > last[along]));
}

/** Rows that are not filled in like the others: assumptions after the last empty row, or ratios. */
function oddRows(rows: Cell[][], quantities: Column[]): Cell[][] {
  const start = rows.findLastIndex(
    (row, line) => line > 0 && rowNumber(row) > rowNumber(at(rows, line - 1)) + 1,
  );
  const numbersIn = (row: Cell[]) =>
    filled(cellsIn(row, quantities)).map((cell) => bothValues(cell)[0]);
  const isPlain = (row: Cell[]) =>
    numbersIn(row).length > quantities.length / 2 && numbersIn(row).every(Number.isInteger);
  const odd = rows.length > 1000 ? [] : rows.filter((row) => !isPlain(row));
  if (start > 0 && odd[0] && rows.indexOf(odd[0]) >= start) return rows.slice(start);
  const isRatio = (row: Cell[]) =>
    numbersIn(row).every((value) => value < 2) && numbersIn(row).some((value) => value % 1);
  return odd.length < rows.length ? odd.filter(isRatio) : [];
}

/** Among a column for each product: their sum, a year, a count of the rows, or marks of 0 and 1. */
function oddColumns(draft: Draft, rows: Cell[][], columns: Profile[]): Profile[] {
  if (columns.length < 2 || rows.length < 2) return [];
  const numbersIn = ({ index }: Profile) =>
    filled(columnOf(rows.slice(0, 600), index)).map((cell) => bothValues(cell)[0]);
  const isYears = (numbers: number[]) =>
    numbers.every((one) => one > 2000 && one < 2100 && Math.abs(one - at(numbers, 0)) < 3);
  const isCount = (numbers: number[]) =>
    numbers.length > 3 &&
    numbers.every((one, row) => !row || one === 1 || one === at(numbers, row - 1) + 1);
  const isMarks = (numbers: number[]) => numbers.includes(1) && numbers.every((one) => one <= 1);
  const isLabel = (column: Profile) =>
    [isYears, isCount, isMarks].some((test) => column.sample.length && test(numbersIn(column)));
  const labels = columns.filter(isLabel);
  const sums = columns.slice(0, 3).concat(columns.slice(-1));
  return [
    ...(labels.length <= columns.length / 2 ? labels : []),
    ...sums.filter((column) => isSumColumn(draft, column, columns)),
  ];
}

/** The value of a column whose rows are, in every period, the sum of two others or more. */
export function sumAmong(draft: Draft, rows: Cell[][], product: Column): Cell[] {
  const [quantity] = draft.holders('quantity');
  const periods = draft.holders(...PERIOD_ROLES);
  const total = (some: Cell[][]) =>
    sum(some.map((row) => bothValues(at(row, quantity?.index ?? 0))[0] || 0));
  const isHalf = (part: Cell[][], whole: number) =>
    whole > 0 && Math.abs(2 * total(part) - whole) < 1e-6;
  const products = groupsOf(rows, (row) => keyOf(row, [product]));
  const whole = quantity && products.length > 2 ? total(rows) : 0;
  const half = products.find((own) => isHalf(own, whole));
  const own = new Set(half);
  const byPeriod = half ? groupsOf(rows, (row) => keyOf(row, periods)) : [];
  return half &&
    byPeriod.length > 1 &&
    byPeriod.every(
      (some) =>
        !total(some) ||
        isHalf(
          some.filter((row) => own.has(row)),
          total(some),
        ),
    )
    ? [at(half[0], product.index)]
    : [];
}

/** "Bolt forecast" and "Bolt stock" are two measures of one product. */
function checkMeasures(draft: Draft, labels: Cell[], product: Column): void {
  const parts = textsOf(labels).map((text) => ({ text, split: splitMeasure(text) }));
  const measures = groupBy(parts, ({ split }) => split[1] ?? '');
  if (measures.has('') || new Set(parts.map(({ split }) => split[0])).size === parts.length) return;
  draft.doubt('quantity_column', 'Each product has several rows. Which is its demand?', [
    ...[...measures].map(([measure, some]): Answer => [
      `The rows ${quote(measure)}`,
      { keep: { [product.name]: some.map(({ text }) => text) } },
    ]),
    ALL_PRODUCTS,
  ]);
}

/** A row of capacities, a column of cumulative demand or a family's sum looks like a product. */
export function checkStrangers({ draft, isKnown }: Context, rows: Cell[][]): void {
  const [product] = draft.holders('product');
  const { layout } = draft.parts;
  if (draft.options.subtotals === 'keep') return;
  const quantities = draft.holders('quantity').filter(({ name }) => !draft.options.columns?.[name]);
  const titleOf = ({ titles }: { titles: Cell[] }) => filled(titles).slice(-1);
  const inColumn = (rows: Cell[][]) => (product ? rows.map((row) => at(row, product.index)) : []);

  const [labels = [], all = []] = product
    ? [inColumn(rows), inColumn(draft.table.body)]
    : [quantities, draft.columns].map((some) => (layout === 'down' ? some.flatMap(titleOf) : []));
  if (product && !labels.some(isKnown)) checkMeasures(draft, labels, product);
  const totals = all.filter(({ text }) => layout !== 'long' && mentionsTotal(text));
  const suspects =
    product && layout === 'long'
      ? sumAmong(draft, rows, product)
      : [
          ...strangersAmong(labels, totals, product ? 'row' : 'column'),
          ...(product
            ? inColumn(oddRows(rows, draft.holders('quantity')))
            : oddColumns(draft, rows, layout === 'down' ? quantities : []).flatMap(titleOf)),
        ];
  const leaveOut = (cells: Cell[]): Answer => {
    if (product) return without(draft, product, textsOf(cells));
    const columns = quantities.filter(({ titles }) => titles.some((one) => cells.includes(one)));
    return [`Leave out ${listOf(textsOf(cells))}`, taking('ignore', ...columns)];
  };
  // A planning sheet has the demand of one product among its other figures.
  const demands = labels.filter(({ text }) => namesMeasure(text) || /^d(_?t)?$/.test(text));
  if (
    layout !== 'long' &&
    demands.length &&
    textsOf(labels).length > 1 &&
    !labels.some(isKnown) &&
    !draft.options.drop &&
    !draft.options.columns
  ) {
    draft.doubt('quantity_column', `${listOf(textsOf(labels))} may be figures of one product.`, [
      ...demands
        .slice(0, 10)
        .map((cell): Answer => [
          `The demand is ${quote(cell.text)}`,
          leaveOut(labels.filter(({ text }) => text !== cell.text))[1],
        ]),
      ALL_PRODUCTS,
    ]);
  }
  const strangers = unique(suspects).filter((cell) => cell.text && !isKnown(cell));
  if (!strangers.length || (strangers.length === labels.length && !draft.options.columns)) return;
  draft.doubt('subtotals', about(at(strangers, 0), 'may be something other than a product.'), [
    leaveOut(strangers),
    ...(strangers.length > 1 ? strangers.slice(0, 10).map((cell) => leaveOut([cell])) : []),
    ALL_PRODUCTS,
  ]);
}

/** The titles and headings that may say what the numbers count, followed by `more`. */
export function captionsOf(draft: Draft, more: Cell[]): Cell[] {
  const { sheet, above } = draft.table;
  return [
    ...sheet.rows.slice(0, above).flat(),
    ...(draft.parts.layout === 'long' ? [] : at(draft.columns, 0).titles),
    ...draft.holders('quantity').flatMap(({ titles }) => titles),
    ...more,
  ].filter((cell) => !isNumeric(cell));
}

/** A title or a heading may say that the numbers are thousands. */
export function checkMultiplier(draft: Draft): void {
  if (draft.options.multiply) return;
  const texts = captionsOf(draft, draft.holders('unit')[0]?.sample.slice(0, 1) ?? []);
  for (const [multiply, pattern] of MULTIPLIERS) {
    const cell = texts.find(({ text }) => pattern.test(text));
    if (!cell) continue;
    draft.doubt('multiply', about(cell, 'may say that the numbers are not single units.'), [
      [`Multiply them by ${multiply.toLocaleString('en')}`, { multiply }],
      ['Take them as they are', { multiply: 1 }],
    ]);
  }
}

/** What was cancelled of each line may or may not be taken off its quantity already. */
export function checkDeduction(draft: Draft, rows: Cell[][]): void {
  if (draft.doubtful || draft.parts.layout !== 'long' || draft.has('deduction')) return;
  const column = draft
    .free()
    .find(
      ({ meaning, numbers }) =>
        numbers > 0.5 && meaning.has('cancelled') && meaning.has('quantity'),
    );
  if (!column) return;
  const cell = columnOf(rows, column.index).find((one) => bothValues(one)[0]);
  if (!cell) return;
  draft.doubt('deduction', about(cell, `stands under ${columnLabel(column)}.`), [
    ['Take such numbers off the demand', taking('deduction', column)],
    ['The demand is without them already', taking('ignore', column)],
  ]);
}
