/** What a grid shows, and reading and writing many of its cells at once. */

import type { Input } from '../input.ts';
import type { Button } from '../pieces.ts';

/** A `figure` follows from the other cells. The arrow keys reach it, and Tab does not. */
export type GridCell =
  { text: string } | { input: Input } | { button: Button } | { figure: string; isAlert?: boolean };

/** What reading and writing need of a cell. */
export type Slot = Pick<Input, 'value' | 'codec' | 'readonly'>;

export interface GridModel {
  id: string;
  label: string;
  /** One for each column. The first column stays in place, and names the row. */
  head: unknown[];
  rows: number;
  /** Whether the columns from 1 on are periods, which the page marks under the pointer. */
  byPeriod?: boolean;
  cell(row: number, column: number): GridCell;
  /** A row whose cells are one list, from column 1 on. Cell by cell, 20,000 would stall the page. */
  list?(row: number): Pick<Input, 'value' | 'codec' | 'set'> | undefined;
  /** Makes the edits as one step. */
  batch(edits: () => void): void;
  firstWidth: number;
  columnWidth: number;
}

export type Place = [row: number, column: number];

/** All four sides are inside it. */
export interface Block {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export const blockBetween = ([row, column]: Place, [toRow, toColumn]: Place): Block => ({
  top: Math.min(row, toRow),
  left: Math.min(column, toColumn),
  bottom: Math.max(row, toRow),
  right: Math.max(column, toColumn),
});

export const isIn = ({ top, left, bottom, right }: Block, [row, column]: Place) =>
  row >= top && row <= bottom && column >= left && column <= right;

const span = (first: number, last: number) =>
  Array.from({ length: last - first + 1 }, (_, step) => first + step);

function inputIn(grid: GridModel, row: number, column: number) {
  const cell = grid.cell(row, column);
  return 'input' in cell ? cell.input : undefined;
}

/** By row. Undefined for a cell that is no text box. */
export function slotsIn(grid: GridModel, { top, left, bottom, right }: Block) {
  return span(top, bottom).map((row) => {
    const list = grid.list?.(row);
    return span(left, right).map((column): Slot | undefined =>
      list && column > 0
        ? { value: (list.value as unknown[])[column - 1], codec: list.codec }
        : inputIn(grid, row, column),
    );
  });
}

/** As one step. `valueFor` counts from the block's corner. What cannot be edited is passed over. */
export function writeBlock(
  grid: GridModel,
  { top, left, bottom, right }: Block,
  valueFor: (slot: Slot, down: number, across: number) => unknown,
) {
  const columns = span(left, Math.min(right, grid.head.length - 1));
  grid.batch(() => {
    for (const row of span(top, Math.min(bottom, grid.rows - 1))) {
      const next = (slot: Slot, column: number) => valueFor(slot, row - top, column - left);
      const list = grid.list?.(row);
      if (list) {
        const old = list.value as unknown[];
        const values = old.map((value, at) =>
          at + 1 >= left && at + 1 <= (columns.at(-1) ?? 0)
            ? next({ value, codec: list.codec }, at + 1)
            : value,
        );
        if (values.some((value, at) => value !== old[at])) list.set(values);
        continue;
      }
      for (const column of columns) {
        const input = inputIn(grid, row, column);
        if (!input || input.readonly) continue;
        const value = next(input, column);
        if (value !== input.value) input.set(value);
      }
    }
  });
}

function rowName(grid: GridModel, row: number) {
  const cell = grid.cell(row, 0);
  if ('text' in cell) return cell.text;
  return 'input' in cell
    ? cell.input.codec.write(cell.input.value) || (cell.input.placeholder ?? '')
    : '';
}

const folded = (text: string) => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

/** The rows whose names hold each word, whatever the case and the accents. */
export function rowsNamed(grid: GridModel, query: string) {
  const words = folded(query).split(/\s+/);
  return span(0, grid.rows - 1).filter((row) => {
    const name = folded(rowName(grid, row));
    return words.every((word) => name.includes(word));
  });
}

export const withRows = (grid: GridModel, rows: number[]): GridModel => ({
  ...grid,
  rows: rows.length,
  cell: (row, column) => grid.cell(rows[row] ?? 0, column),
  list: (row) => grid.list?.(rows[row] ?? 0),
});
