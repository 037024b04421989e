/** Reads a table of products: a name and any of the costs, the stock and the capacity use. */

import { fieldNamed, PRODUCT_COLUMNS, type ProductColumn } from '../fields.ts';
import type { Product } from '../instance.ts';
import {
  about,
  addresses,
  at,
  best,
  columnOf,
  count,
  filled,
  knownNames,
  nameKey,
  share,
  transpose,
  type Cell,
  type Sheet,
} from './cells.ts';
import { periodLikeness } from './demand/calendars.ts';
import { refuseRepeats } from './demand/periods.ts';
import { checkProductCount } from './demand/table.ts';
import { HEADER_ROWS, isRemark, noteLeftOut, tableAt } from './header.ts';
import { isNumeric, readNumbers, rounded } from './numbers.ts';
import { Reading, refuse, type Notice, type ReadOptions } from './options.ts';
import { chooseSheet, openSheets, type SheetKind, type TableSource } from './source.ts';
import {
  fieldLabel,
  isNeverLate,
  isPeriodWord,
  isProductWord,
  isTotalWord,
  productField as fieldBySynonym,
  wordKey,
} from './words.ts';

export type ProductRow = { name: string } & Partial<Pick<Product, ProductColumn>>;

export interface ProductsTable {
  /** A field is absent where its cell is empty. */
  products: ProductRow[];
  notices: Notice[];
}

const FIELDS_BY_KEY = new Map(PRODUCT_COLUMNS.map((field) => [wordKey(field), field]));

/** A field's own name is always a heading for it, so a new one needs no synonym. */
export const productField = (heading: string): ProductColumn | undefined =>
  fieldBySynonym(heading) ?? FIELDS_BY_KEY.get(wordKey(heading));

/** Whether a cell stands for null, which only some fields may hold. */
export const meansNull = (field: ProductColumn, cell: Cell) =>
  fieldNamed('product', field)?.nullable === true && isNeverLate(cell.text);

/** The rows with the fields across, turned if the table has them down, and its header's index. */
function findFields({ rows }: Sheet): { rows: Cell[][]; header: number } | undefined {
  const [across, down] = [rows, transpose(rows.slice(0, HEADER_ROWS))].map((lines) =>
    lines
      .slice(0, HEADER_ROWS)
      .map((line) => line.filter((cell) => productField(cell.text)).length),
  ) as [number[], number[]];
  const header = best(across);
  const side = best(down);
  if (header < 0) return undefined;
  const titles = at(rows, header).map(({ text }) => text);
  const plain =
    titles.findIndex(productField) > 0 || titles.some(isProductWord) || at(across, header) > 1;
  if ((down[side] ?? 0) <= at(across, header) && plain) return { rows, header };
  const first = rows.findIndex((row) => productField(at(row, side).text));
  const names = rows
    .slice(0, first)
    .findLastIndex(
      (row) => filled(row.slice(side + 1)).length && !productField(at(row, side).text),
    );
  const start = rows.findIndex((row) => isProductWord(at(row, side).text));
  return {
    rows: transpose(rows.slice(start >= 0 ? Math.min(start, first) : Math.max(names, 0))),
    header: side,
  };
}

export function holdsProducts(sheet: Sheet): boolean {
  return findFields(sheet) !== undefined;
}

/** One table may give costs and demand side by side. */
export function holdsOnlyProducts(sheet: Sheet): boolean {
  const found = findFields(sheet);
  return (
    !!found &&
    !at(found.rows, found.header)
      .slice(1)
      .some(({ text }) => periodLikeness(text) || isPeriodWord(text))
  );
}

const PRODUCTS_SHEET: SheetKind = {
  option: 'products_sheet',
  content: 'products',
  usualName: /produ[ck]t|item|cost|artikel|kosten/i,
  fits: holdsProducts,
};

/** A heading's unit is never converted, so one that suggests otherwise must not pass in silence. */
function checkUnit(title: Cell, reading: Reading): void {
  if (/%|percent/i.test(title.text)) refuse(about(title, 'must be an amount, not a percentage.'));
  if (
    /\b(s|sec|min|h|hrs?|(second|minute|hour|day|week|month|year)s?|k\p{Sc}|1?000s?|thousands?)(?!\w)/iu.test(
      title.text,
    )
  ) {
    reading.note(
      'unit',
      about(title, "names a unit. Its numbers are taken as they are, in the instance's units."),
    );
  }
}

export function productsIn(sheets: Sheet[], known: string[], reading: Reading): ProductsTable {
  const isKnown = knownNames(known);
  const sheet = chooseSheet(sheets, PRODUCTS_SHEET, reading);
  const found =
    findFields(sheet) ??
    refuse(
      `The table needs at least one of the headings ${PRODUCT_COLUMNS.map(fieldLabel).join(', ')}.`,
    );
  const { head, body } = tableAt(found.rows, found.header, reading);
  const columns = head.flatMap((title, index) => {
    const field = productField(title.text);
    return field ? { field, title, index } : [];
  });
  refuseRepeats(
    columns.map(({ title }) => title),
    columns.map(({ field }) => field),
  );
  for (const { title } of columns) checkUnit(title, reading);
  const key = best(
    head.map(({ text }, index) => {
      const cells = columnOf(body, index);
      if (productField(text) || (index && periodLikeness(text))) return 0;
      const plain = Number(!index || share(cells, isNumeric) < 0.5);
      return (isProductWord(text) ? 2 : plain) * (1 + 3 * share(cells, isKnown));
    }),
  );
  if (key < 0) refuse("The table needs a column of the products' names.");
  noteLeftOut(
    head.filter(
      (cell) => cell !== head[key] && !productField(cell.text) && !periodLikeness(cell.text),
    ),
    reading,
  );
  const rows = body.filter((row) => {
    const name = at(row, key);
    const total =
      !isKnown(name) && (name.text ? [name] : row).some(({ text }) => isTotalWord(text));
    const extra = total || isRemark(row);
    if (extra)
      reading.note('left_out', about(at(filled(row), 0), 'was left out: a total, or no numbers.'));
    return !extra;
  });
  if (!rows.length) refuse('The table holds no costs.');
  checkProductCount(rows.length);
  const names = columnOf(rows, key);
  const unnamed = names.filter((cell) => !cell.text);
  if (unnamed.length) refuse(unnamed.map((cell) => about(cell, 'should name a product.')));
  refuseRepeats(
    names,
    names.map((cell) => nameKey(cell.text)),
  );

  const cells = rows.flatMap((row) =>
    columns.flatMap(({ field, index }) => (meansNull(field, at(row, index)) ? [] : at(row, index))),
  );
  const valueOf = readNumbers(cells, sheet, reading);
  // In a column of costs a dash may be nothing or no cost, so it changes nothing either.
  const empty = cells.filter((cell) => valueOf(cell) === null);
  if (empty.length) {
    reading.note(
      'empty_cells',
      `Changed nothing for ${count(empty.length, 'empty cell')} (${addresses(empty)}).`,
    );
  }
  const products = rows.map((row) => {
    const product: ProductRow = { name: at(row, key).text };
    for (const { field, index } of columns) {
      const value = valueOf(at(row, index));
      if (value !== null) product[field] = rounded(value);
      else if (meansNull(field, at(row, index))) Object.assign(product, { [field]: null });
    }
    return product;
  });
  return { products, notices: reading.notices };
}

export async function readProducts(
  source: TableSource,
  options: ReadOptions = {},
): Promise<ProductsTable> {
  const reading = new Reading(options);
  return productsIn(await openSheets(source, reading), options.product_names ?? [], reading);
}
