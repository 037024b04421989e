/** A table may have the names of its fields down a column, and a product or machine in each other. */

import { at, best, distinct, filled, transpose, turn, type Cell, type Sheet } from '../cells.ts';
import { productField } from '../synonyms.ts';
import { HEADER_ROWS } from './header.ts';
import { meaningOf } from './lexicon.ts';

type IsField = (heading: string) => unknown;

/** How many fields each of the first lines names. */
export const fieldsIn = (lines: Cell[][], isField: IsField) =>
  lines.slice(0, HEADER_ROWS).map((line) => line.filter((cell) => isField(cell.text)).length);

/** Each name counts once, since "Back order" may also be the status of many rows. */
export const fieldsDown = ({ rows }: Sheet, isField: IsField) =>
  fieldsIn(
    transpose(rows.slice(0, HEADER_ROWS)).map((column) => [...distinct(column).values()]),
    isField,
  );

/** Of a table of products. */
export function hasFieldsDown(sheet: Sheet): boolean {
  const across = fieldsIn(sheet.rows, productField);
  const header = sheet.rows[best(across)];
  if (!header) return false;
  const [most, side] = [Math.max(...across), Math.max(...fieldsDown(sheet, productField))];
  const named =
    header.findIndex(({ text }) => productField(text)) > 0 ||
    header.some(({ text }) => meaningOf(text).has('product'));
  return side > most || (most < 2 && !named);
}

/** Titles and the details of an export stand above the row of names, and would become columns. */
export function turned(sheet: Sheet, isField: IsField = productField): Sheet {
  const side = Math.max(best(fieldsDown(sheet, isField)), 0);
  const first = sheet.rows.findIndex((row) => isField(at(row, side).text));
  const above = sheet.rows.slice(0, Math.max(first, 0));
  const named = above.findIndex((row) =>
    meaningOf(at(row, side).text).only('product', 'machine', 'code', 'name'),
  );
  const start =
    named < 0 ? above.findLastIndex((row) => filled(row.slice(side + 1)).length) : named;
  const kept = sheet.rows.slice(Math.max(start, 0)).map((row) => row.slice(side));
  const { rows, ...rest } = turn({ ...sheet, rows: kept });
  // A column may have held nothing but a title.
  return { ...rest, rows: rows.filter((row) => filled(row).length) };
}
