/** The second step alone: from a table to the mapping that the reader would propose. */

import { at, type Sheet } from './cells.ts';
import { proposeDemand } from './demand/propose.ts';
import { DEMAND_SHEET, holdsOnlyProducts } from './demand/sheets.ts';
import { proposeLog } from './log/propose.ts';
import { isLog, LOG_SHEET } from './log/sheets.ts';
import { chooseSheets, type SheetKind } from './mapping/sheets.ts';
import type { Proposal } from './mapping/table.ts';
import type { Question, TableKind, TableOptions } from './options.ts';
import { plantKindOf, type Known } from './plant/kinds.ts';
import { proposePlant } from './plant/propose.ts';
import { plantSheet, type PlantOptions } from './plant/read.ts';
import { proposeProducts } from './products/propose.ts';
import { PRODUCTS_SHEET } from './products/read.ts';
import { Reading } from './reading.ts';
import { openSheets, type TableSource } from './source.ts';

export interface ProposeOptions extends PlantOptions {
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

export function kindOf(sheets: Sheet[], known: Known = { products: [], machines: [] }): TableKind {
  if (isLog(sheets)) return 'log';
  const shown = sheets.filter(({ hidden }) => !hidden);
  const [kind, ...others] = shown.map(
    (sheet) => plantKindOf(sheet, known) ?? (holdsOnlyProducts(sheet) ? 'products' : 'demand'),
  );
  return kind && others.every((other) => other === kind) ? kind : 'demand';
}

function propose(kind: TableKind, sheets: Sheet[], known: Known, reading: Reading): Proposal {
  const sheet = (sheetKind: SheetKind) => at(chooseSheets(sheets, sheetKind, reading), 0);
  if (kind === 'log') return proposeLog(sheet(LOG_SHEET), reading);
  if (kind === 'demand') return proposeDemand(sheet(DEMAND_SHEET), known.products, reading);
  if (kind === 'products') return proposeProducts(sheet(PRODUCTS_SHEET), known.products, reading);
  return proposePlant(kind, sheet(plantSheet(kind, known)), known, reading);
}

export async function proposeMapping(
  source: TableSource,
  options: ProposeOptions = {},
): Promise<Proposed> {
  const reading = new Reading(options);
  const sheets = await openSheets(source, reading);
  const known = { products: options.product_names ?? [], machines: options.machine_names ?? [] };
  const { kind, mapping, question } = propose(
    reading.options.kind ?? kindOf(sheets, known),
    sheets,
    known,
    reading,
  );
  return { kind, mapping, ...(question && { question }) };
}
