/** The cells of a sheet, from whichever kind of file, and how messages point to them. */

import { MOST_CELLS, MOST_COLUMNS } from './limits.ts';

/** A date holds the sheet's wall-clock time as UTC. Null is an empty cell. */
export type Value = string | number | Date | null;

export interface Cell {
  value: Value;
  /** The value as tidy text: trimmed, on one line, empty for an empty cell. */
  text: string;
  /** Both count from 0. */
  row: number;
  column: number;
  sheet: string;
  /** How far a workbook's style indents it. */
  indent?: number;
  /** A workbook shows the number as a percentage. */
  percent?: boolean;
  /** It is empty because the cell above is merged over it. */
  merged?: boolean;
  /** Its sheet was turned, so its row is the file's column. */
  turned?: boolean;
}

/** What a workbook's formats add to a value. */
export type Look = Partial<Pick<Cell, 'text' | 'indent' | 'percent' | 'merged'>>;

export interface Sheet {
  /** Empty for a text file. */
  name: string;
  /** The rows and columns that hold anything. All rows have the same length. */
  rows: Cell[][];
  hidden?: boolean;
  /** The name of its sheet, where that holds other tables too. */
  partOf?: string;
  /** Of a text file. */
  delimiter?: string;
}

export function isoDate(time: number): string {
  return new Date(Math.round(time / 1000) * 1000)
    .toISOString()
    .replace(/(T00:00)?(:00)?\.000Z$/, '')
    .replace('T', ' ');
}

/** Most cells are this, and need none of the slow steps. */
const PLAIN = /^[!-~]+(?: [!-~]+){0,20}$/;

export function tidy(value: Value): string {
  if (value === null || value === '') return '';
  if (typeof value === 'string' && PLAIN.test(value)) return value;
  if (value instanceof Date) return Number.isNaN(+value) ? '#DATE!' : isoDate(+value);
  return String(value)
    .normalize('NFC')
    .replace(/[\u200b\u200e\u200f\ufeff]/g, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
}

/** Names with the same key are the same name. */
export function nameKey(name: string): string {
  return !name || PLAIN.test(name) ? name.toLowerCase() : foldedName(name);
}

const foldedName = cached((name) => tidy(name).normalize('NFKC').toUpperCase().toLowerCase());

export function knownNames(names: string[]): (cell: Cell) => boolean {
  const keys = new Set(names.map(nameKey));
  return (cell) => keys.has(nameKey(cell.text));
}

/** Drops empty rows and columns; each cell remembers where it stood. Undefined if too large. */
export function toSheet(
  name: string,
  values: (Value[] | undefined)[],
  lookOf?: (row: number, column: number) => Look | undefined,
): Sheet | undefined {
  const used = new Set<number>();
  const filledRows: [number, Value[]][] = [];
  for (const [row, cells = []] of values.entries()) {
    if (cells.length > MOST_COLUMNS) return undefined;
    let any = false;
    cells.forEach((value, column) => {
      if ((any && used.has(column)) || !tidy(value)) return;
      any = true;
      used.add(column);
    });
    if (any) filledRows.push([row, cells]);
  }
  if (filledRows.length * used.size > MOST_CELLS) return undefined;
  const columns = [...used].sort((a, b) => a - b);
  const rows = filledRows.map(([row, cells]) =>
    columns.map((column): Cell => {
      const value = cells[column] ?? null;
      const cell = { value, text: tidy(value), row, column, sheet: name };
      return lookOf ? Object.assign(cell, lookOf(row, column)) : cell;
    }),
  );
  return { name, rows };
}

/** The cell at an index that is known to be in the row. */
export function at<Item>(row: Item[], index: number): Item {
  const item = row[index < 0 ? row.length + index : index];
  if (item === undefined) throw new RangeError(`Nothing at index ${index}`);
  return item;
}

export const textIn = (row: Cell[], { index }: { index: number }) => at(row, index).text;

export const cellsIn = (row: Cell[], columns: { index: number }[]) =>
  columns.map(({ index }) => at(row, index));

export const unique = <Item>(items: Iterable<Item>) => [...new Set(items)];

export const namesOf = (items: { name: string }[]) => items.map(({ name }) => name);

export function columnOf(rows: Cell[][], index: number): Cell[] {
  return rows.map((row) => at(row, index));
}

export function transpose(rows: Cell[][]): Cell[][] {
  return (rows[0] ?? []).map((_, index) => columnOf(rows, index));
}

/** The sheet with its rows as columns. */
export function turn(sheet: Sheet): Sheet {
  const turned = (cell: Cell) => ({ ...cell, row: cell.column, column: cell.row, turned: true });
  return { ...sheet, rows: transpose(sheet.rows).map((row) => row.map(turned)) };
}

export function filled(cells: Cell[]): Cell[] {
  return cells.filter((cell) => cell.text);
}

/** The share of the filled cells that pass a test. */
export function share(cells: Cell[], test: (cell: Cell) => unknown): number {
  const some = filled(cells);
  return some.length ? some.filter(test).length / some.length : 0;
}

/** The first cell of each different text, by its key. */
export function distinct(cells: Cell[]): Map<string, Cell> {
  const firsts = new Map<string, Cell>();
  const seen = new Set<string>();
  for (const cell of cells) {
    if (seen.size === seen.add(cell.text).size) continue;
    const key = nameKey(cell.text);
    if (!firsts.has(key)) firsts.set(key, cell);
  }
  return firsts;
}

export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, [Item, ...Item[]]> {
  const groups = new Map<Key, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

export const groupsOf = <Item>(items: Iterable<Item>, keyOf: (item: Item) => unknown) => [
  ...groupBy(items, keyOf).values(),
];

/** A long table repeats few texts many times, so each is worked out once. */
export function cached<Result>(work: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    const known = results.get(text);
    if (known !== undefined || results.has(text)) return known as Result;
    if (results.size > 50_000) results.clear();
    const result = work(text);
    results.set(text, result);
    return result;
  };
}

/** The index of the highest score above 0, the first of equals; else -1. */
export function best(scores: number[]): number {
  const top = scores.reduce((a, b) => Math.max(a, b), 0);
  return top > 0 ? scores.indexOf(top) : -1;
}

export function columnLetters(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnLetters(Math.floor(column / 26) - 1) + letter;
}

export function quote(text: string): string {
  const line = tidy(text);
  return `"${line.length > 60 ? `${line.slice(0, 57)}...` : line}"`;
}

const inFile = ({ row, column, turned }: Cell) =>
  turned ? { row: column, column: row } : { row, column };

function address(cell: Cell): string {
  const { row, column } = inFile(cell);
  return `${columnLetters(column)}${row + 1}`;
}

export function place(cell: Cell): string {
  const { row, column } = inFile(cell);
  const spot = `${row + 1}, column ${column + 1} (${address(cell)})`;
  return cell.sheet ? `Sheet ${quote(cell.sheet)}, row ${spot}` : `Row ${spot}`;
}

/** A sentence about a cell: its place, its content, and then the rest. */
export function about(cell: Cell, rest: string): string {
  return `${place(cell)}: ${cell.text ? quote(cell.text) : 'the empty cell'} ${rest}`;
}

/** The different texts of these cells, in the order in which they first appear. */
export function textsOf(cells: Cell[]): string[] {
  return [...distinct(cells).values()].map(({ text }) => text);
}

export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;
}

/** The first few of a list of names, quoted. */
export function listOf(names: string[]): string {
  const shown = names.slice(0, 5).map(quote).join(', ');
  return names.length > 5 ? `${shown} and ${names.length - 5} more` : shown;
}

export function addresses(cells: Cell[]): string {
  const shown = cells.slice(0, 5).map(address);
  return shown.join(', ') + (cells.length > 5 ? ', ...' : '');
}
