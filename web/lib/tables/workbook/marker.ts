/** The words by which a saved workbook is known. */

import { nameKey, type Cell, type Sheet } from '../cells.ts';
import { HEADER_ROWS } from '../mapping/header.ts';
import { MARKER } from './layout.ts';

export const isMarker = (cell: Cell) => nameKey(cell.text) === MARKER;
export const markerRow = (sheet: Sheet) =>
  sheet.rows.slice(0, HEADER_ROWS).findIndex((row) => row.some(isMarker));

export function isSavedWorkbook(sheets: Sheet[]): boolean {
  return sheets.some((sheet) => markerRow(sheet) >= 0);
}
