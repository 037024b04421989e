/** The parts of a saved workbook that have one column for each period. */

import { about, at, filled, nameKey, type Cell, type Sheet } from '../cells.ts';
import { noteEmptyCells } from '../demand/sums.ts';
import { isBlank, isNumeric, isRemark, readNumbers } from '../numbers.ts';
import { refuse } from '../options.ts';
import type { Reading } from '../reading.ts';
import { isTotalWord } from '../words.ts';
import { LITERAL, SHEETS } from './layout.ts';

export interface PeriodTable {
  periods: Cell[];
  rows: { labels: Cell[]; cells: Cell[]; values: number[] }[];
}

export const findSheet = (sheets: Sheet[], name: string) =>
  sheets.find((sheet) => nameKey(sheet.name) === nameKey(name));

export function sheetNamed(sheets: Sheet[], name: string): Sheet {
  return findSheet(sheets, name) ?? refuse(`The workbook has lost its sheet "${name}".`);
}

/** Exactly as it was saved, spaces and all. */
export function textIn({ value, text }: Cell): string | undefined {
  if (value === null) return undefined;
  if (typeof value !== 'string') return text;
  return value.startsWith(LITERAL) ? value.slice(1) : value;
}

/** Undefined for a product or period that goes by its position. */
export function nameIn(cell: Cell, index: number): string | undefined {
  return cell.value === index + 1 ? undefined : textIn(cell);
}

const isLiteral = ({ value }: Cell) => typeof value === 'string' && value.startsWith(LITERAL);

export const isEmpty = (cell: Cell) => isBlank(cell) && !isLiteral(cell);

/** As `readNumbers`. Where bad values are kept, one that is no number stays its text. */
export function readValues(cells: Cell[], sheet: Sheet, reading: Reading, mayBeNegative = false) {
  if (!reading.keepsBadValues) return readNumbers(cells, sheet, reading, mayBeNegative);
  const isNumber = (cell: Cell) => !isLiteral(cell) && (isBlank(cell) || isNumeric(cell));
  const valueOf = readNumbers(cells.filter(isNumber), sheet, reading, true);
  // The instance is checked later, by the core, which names the text at its field.
  return (cell: Cell) => (isNumber(cell) ? valueOf(cell) : (textIn(cell) as unknown as number));
}

export function periodTable(sheet: Sheet, labelCount: number, reading: Reading): PeriodTable {
  const isCorner = (cell: Cell) => nameKey(cell.text) === 'product';
  const header = sheet.rows.findIndex((row) => row.some(isCorner));
  if (header < 0) refuse(`The sheet "${sheet.name}" has lost its heading "Product".`);
  const head = at(sheet.rows, header);
  const corner = head.findIndex(isCorner);
  const body = sheet.rows.slice(header + 1);
  const columns = head.flatMap((title, index) => {
    if (index < corner + labelCount) return [];
    const cells = filled(body.map((row) => at(row, index)));
    const isValue = (cell: Cell) => isNumeric(cell) || isLiteral(cell) || /^[-#=]/.test(cell.text);
    const isNumbered = title.value === index - corner - labelCount + 1;
    const notes = cells.length > 0 && !isNumbered && !cells.some(isValue);
    if (notes || (isTotalWord(title.text) && textIn(title) === title.value)) {
      reading.note('left_out', about(title, 'was left out with its column: not a period.'));
      return [];
    }
    return title.value === null ? refuse(about(title, 'should name a period.')) : index;
  });
  const lines = body.map((row) => ({
    labels: row.slice(corner, corner + labelCount),
    cells: columns.map((index) => at(row, index)),
  }));
  const valueOf = readValues(
    lines.flatMap(({ cells }) => cells),
    sheet,
    reading,
  );
  return {
    periods: columns.map((index) => at(head, index)),
    rows: lines.map((line) => ({ ...line, values: line.cells.map((cell) => valueOf(cell) ?? 0) })),
  };
}

/** Each product's demand, whatever the order of the rows. */
export function rowsByProduct(names: Cell[], demand: PeriodTable, reading: Reading): number[][] {
  const left = new Set(demand.rows);
  const rows = names.map((name) => {
    const find = (same: (label: Cell) => boolean) =>
      [...left].find(({ labels }) => same(at(labels, 0)));
    const row =
      find((label) => label.value === name.value) ??
      find((label) => nameKey(label.text) === nameKey(name.text)) ??
      refuse(about(name, `has no row in the sheet "${SHEETS.demand}".`));
    left.delete(row);
    return row;
  });
  for (const { labels, cells } of left) {
    const label = at(labels, 0);
    if (!isTotalWord(label.text) && !isRemark([label, ...cells])) {
      refuse(about(label, `has no row in the sheet "${SHEETS.products}", or appears twice.`));
    }
    reading.note('left_out', about(label, 'was left out: a total, or no numbers.'));
  }
  noteEmptyCells(
    rows.flatMap(({ cells }) => cells.filter(isEmpty)),
    reading,
  );
  return rows.map(({ values }) => values);
}
