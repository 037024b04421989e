/** Reads a table of products. */

import { MAX_PRODUCTS } from '../../fields.ts';
import {
  about,
  addresses,
  at,
  count,
  groupBy,
  groupsOf,
  knownNames,
  nameKey,
  place,
  textIn,
  type Cell,
  type Sheet,
} from '../cells.ts';
import { PRODUCT_FIELDS } from '../fields.ts';
import { keyOf, settled, valuesIn } from '../mapping/draft.ts';
import { onlyEach } from '../mapping/filters.ts';
import { meaningOf } from '../mapping/lexicon.ts';
import { askAboutEmpty, filterRows, noteColumns, Tally, type Mapped } from '../mapping/rows.ts';
import { chooseSheets, type SheetKind } from '../mapping/sheets.ts';
import { Roles, type Column, type Proposal } from '../mapping/table.ts';
import { bothValues, isRemark } from '../numbers.ts';
import { refuse, type Answer, type ReadOptions } from '../options.ts';
import { Reading } from '../reading.ts';
import { openSheets, type TableSource } from '../source.ts';
import { isTotalWord, mentionsTotal } from '../words.ts';
import { fieldColumns, readFields } from './fields.ts';
import { holdsProducts, proposeProducts } from './propose.ts';
import type { ProductRow, ProductsTable } from './types.ts';

export const PRODUCTS_SHEET: SheetKind = {
  option: 'products_sheet',
  content: 'products',
  tests: [holdsProducts, ({ name }) => /produ[ck]t|item|cost|artikel|kosten/i.test(name)],
};

export function checkProductCount(products: number): void {
  if (products > MAX_PRODUCTS) {
    refuse(`The table has ${count(products, 'product')}; the limit is ${MAX_PRODUCTS}.`);
  }
}

const STOCKS = ['initial_inventory', 'initial_backlog', 'safety_stock'] as const;

/** One row for each key. Rows of one key that differ in `values` are a question. */
export function oneRowEach(
  rows: Cell[][],
  keys: Column[],
  values: Column[],
  roles: Roles,
  tally: Tally,
  reading: Reading,
): Cell[][] {
  const { repeats } = reading.options;
  return groupsOf(rows, (row) => keyOf(row, keys)).map((group) => {
    const [first] = group;
    // A stock in two places adds up, even where the two are equal.
    const stocks = roles.all(...STOCKS);
    const held = group.filter((row) => stocks.some(({ index }) => bothValues(at(row, index))[0]));
    const rest = repeats === 'sum' ? values.filter((column) => !stocks.includes(column)) : values;
    const other =
      group.find((row) => keyOf(row, rest) !== keyOf(first, rest)) ??
      (repeats
        ? undefined
        : held.find(
            (row) => keyOf(row, roles.all('ignore')) !== keyOf(first, roles.all('ignore')),
          ));
    if (other && repeats !== 'first' && repeats !== 'last') {
      const apart = roles
        .all('ignore', 'filter')
        .filter((column) => keyOf(other, [column]) !== keyOf(first, [column]));
      const [column] = [
        ...apart.filter(({ heading }) => meaningOf(heading).has('site', 'version', 'date')),
        ...apart,
      ];

      const { index } = at(keys, 0);
      reading.ask(
        'repeats',
        about(
          at(other, index),
          `appears twice, with other values. ${place(at(first, index))} has it too.`,
        ),
        [
          ...(column ? onlyEach(column, valuesIn(rows, column), 'Only the rows with') : []),
          ...(stocks.length && !repeats
            ? [['Add up the stock of such rows', { repeats: 'sum' }] satisfies Answer]
            : []),
          ['Take the first row of each', { repeats: 'first' }],
          ['Take the last row of each', { repeats: 'last' }],
        ],
      );
    }
    const taken = at(group, repeats === 'last' ? -1 : 0);
    if (repeats === 'sum') tally.summed += group.length - 1;
    else for (const row of group) if (row !== taken) tally.leaveOut(row, 'a repeat');
    return taken;
  });
}

/** The last step, from the sheet and its mapping to the products. */
function applyMapping(
  { table, mapping }: Proposal,
  names: string[],
  reading: Reading,
): ProductsTable & Mapped {
  const roles = new Roles(table, mapping.columns);
  const key = roles.one('product') ?? refuse("The table needs a column of the products' names.");
  const fields = fieldColumns(PRODUCT_FIELDS, roles);
  const isKnown = knownNames(names);
  const tally = new Tally();
  tally.open(table, reading);
  noteColumns(roles, {}, mapping, reading);
  const listed = tally.sift(table.body, (row) => {
    const name = at(row, key.index);
    if (
      !isKnown(name) &&
      (name.text ? isTotalWord(name.text) : row.some(({ text }) => mentionsTotal(text)))
    )
      return 'a total';
    return isRemark(row) && 'no numbers';
  });
  const kept = filterRows(listed, table, mapping, tally);
  if (!kept.length) refuse('The table holds no costs.');
  askAboutEmpty(kept, key, 'name a product', mapping, reading);
  checkProductCount(new Set(kept.map((row) => nameKey(textIn(row, key)))).size);
  const rows = oneRowEach(
    kept,
    [key],
    fields.map(({ column }) => column),
    roles,
    tally,
    reading,
  );
  const adds = mapping.repeats === 'sum';
  const lines = groupBy(kept, (row) => keyOf(row, [key]));
  const values = readFields(fields, adds ? kept : rows, table.sheet, reading);
  const empty: Cell[] = [];
  const products = rows.map((row) => {
    const product: ProductRow = { name: textIn(row, key) };
    for (const one of fields) {
      const isStock = adds && STOCKS.some((name) => name === one.field.name);
      const value = isStock
        ? lines
            .get(keyOf(row, [key]))
            ?.reduce((sum, line) => sum + (values.valueOf(one, line) ?? 0), 0)
        : values.valueOf(one, row);
      // In a column of costs a dash may be nothing or no cost, so it changes nothing either.
      if (value === undefined) empty.push(at(row, one.column.index));
      else Object.assign(product, { [one.field.name]: value });
    }
    return product;
  });
  if (empty.length)
    reading.note(
      'empty_cells',
      `Changed nothing for ${count(empty.length, 'empty cell')} (${addresses(empty)}).`,
    );
  return {
    products,
    time_units: values.time_units,
    mapping,
    counts: tally.close(reading),
    notices: reading.notices,
  };
}

export function productsIn(
  sheets: Sheet[],
  names: string[],
  reading: Reading,
): ProductsTable & Mapped {
  const sheet = at(chooseSheets(sheets, PRODUCTS_SHEET, reading), 0);
  return applyMapping(settled(proposeProducts(sheet, names, reading)), names, reading);
}

export async function readProducts(
  source: TableSource,
  options: ReadOptions = {},
): Promise<ProductsTable & Mapped> {
  const reading = new Reading(options);
  return productsIn(await openSheets(source, reading), options.product_names ?? [], reading);
}
