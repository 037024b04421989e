/** Reads a bare block of numbers, to paste into a grid at a cell. */

import { MAX_BYTES } from '../fields.ts';
import { tidy, type Cell } from './cells.ts';
import { splitText } from './delimited.ts';
import { MOST_CELLS, TOO_LARGE, TOO_MANY_CELLS } from './limits.ts';
import { isBlank, isNumeric, readNumbers } from './numbers.ts';
import { refuse, type TableOptions } from './options.ts';
import { Reading } from './reading.ts';

function cellsOf(text: string, delimiter: string): Cell[][] {
  const { values } = splitText(text, delimiter);
  const width = values.reduce((most, row) => Math.max(most, row.length), 0);
  if (values.length * width > MOST_CELLS) refuse(TOO_MANY_CELLS);
  // Empty rows and columns stay: each stands for its place in the grid.
  return values.map((fields, row) =>
    Array.from({ length: width }, (_, column) => {
      const value = fields[column] ?? null;
      return { value, text: tidy(value), row, column, sheet: '' };
    }),
  );
}

const allNumbers = (rows: Cell[][]) =>
  rows.flat().every((cell) => isBlank(cell) || isNumeric(cell));

const withoutLastBreak = (text: string) => text.replace(/(\r\n?|\n)$/, '');

/** The text split so that it holds nothing but numbers, if it can be. */
function numbersIn(text: string) {
  if (text.length > MAX_BYTES) refuse(TOO_LARGE);
  if (!text.trim()) return undefined;
  const lines = withoutLastBreak(text);
  // A spreadsheet copies with tabs, so 1,5 alone on a line is one number and not two.
  for (const delimiter of lines.includes('\t') ? ['\t'] : [';', ',', ' ']) {
    const rows = cellsOf(
      delimiter === ' ' ? lines.replace(/^ +| +(?= |$)/gm, '') : lines,
      delimiter,
    );
    if (allNumbers(rows)) return { name: '', rows, delimiter };
  }
  return undefined;
}

/**
 * Rows of equal length, with null for an empty cell. Undefined if the text holds anything but
 * numbers: then it may be a whole table, for `importTable`.
 */
export function readBlock(
  text: string,
  options: TableOptions = {},
): (number | null)[][] | undefined {
  const sheet = numbersIn(text);
  if (!sheet) return undefined;
  const valueOf = readNumbers(sheet.rows.flat(), sheet, new Reading(options), true);
  return sheet.rows.map((row) => row.map(valueOf));
}

export type PastedCell = number | string | null;

/** Like `readBlock`, but words stay as text. So does the first column, if it holds names. */
export function readCells(text: string, options: TableOptions, hasNames = false): PastedCell[][] {
  const sheet = numbersIn(text) ?? {
    name: '',
    rows: cellsOf(withoutLastBreak(text), '\t'),
    delimiter: '\t',
  };
  const isValue = (cell: Cell) =>
    !(hasNames && cell.column === 0) && (isBlank(cell) || isNumeric(cell));
  const valueOf = readNumbers(sheet.rows.flat().filter(isValue), sheet, new Reading(options), true);
  return sheet.rows.map((row) => row.map((cell) => (isValue(cell) ? valueOf(cell) : cell.text)));
}
