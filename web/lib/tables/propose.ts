/** The second step alone: from a table to the mapping that the reader would propose. */

import { at, type Sheet } from './cells.ts';
import { proposeDemand } from './demand/propose.ts';
import { DEMAND_SHEET, holdsOnlyProducts } from './demand/sheets.ts';
import { proposeLog } from './log/propose.ts';
import { isLog, LOG_SHEET } from './log/read.ts';
import { chooseSheets } from './mapping/sheets.ts';
import type { Question, ReadOptions, TableKind, TableOptions } from './options.ts';
import { proposeProducts } from './products/propose.ts';
import { PRODUCTS_SHEET } from './products/read.ts';
import { Reading } from './reading.ts';
import { openSheets, type TableSource } from './source.ts';

export interface ProposeOptions extends ReadOptions {
  /** Default: what the table seems to hold. */
  kind?: TableKind;
}

export interface Proposed {
  kind: TableKind;
  /** Whole, with the likeliest answer to the question. */
  mapping: TableOptions;
  /** The first thing about the columns and the rows that only the user knows. */
  question?: Question;
}

export function kindOf(sheets: Sheet[]): TableKind {
  if (isLog(sheets)) return 'log';
  return sheets.filter(({ hidden }) => !hidden).every(holdsOnlyProducts) ? 'products' : 'demand';
}

export async function proposeMapping(
  source: TableSource,
  options: ProposeOptions = {},
): Promise<Proposed> {
  const reading = new Reading(options);
  const sheets = await openSheets(source, reading);
  const { kind = kindOf(sheets), product_names: names = [] } = options;
  const sheet = at(
    chooseSheets(
      sheets,
      { demand: DEMAND_SHEET, products: PRODUCTS_SHEET, log: LOG_SHEET }[kind],
      reading,
    ),
    0,
  );
  const { mapping, question } =
    kind === 'log'
      ? proposeLog(sheet, reading)
      : (kind === 'demand' ? proposeDemand : proposeProducts)(sheet, names, reading);
  return { kind, mapping, ...(question && { question }) };
}
