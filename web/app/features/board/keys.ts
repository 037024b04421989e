/** Where a key leads on the board. */

import type { Mover, Row } from './model.ts';

/** The column of the rows' names. */
export const NAME = -1;

export interface Spot {
  row: number;
  column: number;
}

export const hasControl = (row: Row | undefined, column: number) =>
  Boolean(column === NAME ? row?.fold : row?.mover);

/** The first row from `start` on, in the direction `by`, with a button in that column. */
function seek(rows: Row[], start: number, by: number, column: number): Spot | undefined {
  for (let row = start; rows[row]; row += by) {
    if (hasControl(rows[row], column)) return { row, column };
  }
  return undefined;
}

export const firstSpot = (rows: Row[]) => seek(rows, 0, 1, 0) ?? seek(rows, 0, 1, NAME);

export function spotAfter(key: string, { row, column }: Spot, rows: Row[], periods: number) {
  const along = (to: number) =>
    to >= NAME && to < periods ? (seek(rows, row, -1, to) ?? seek(rows, row, 1, to)) : undefined;
  const moves: Record<string, () => Spot | undefined> = {
    ArrowUp: () => seek(rows, row - 1, -1, column),
    ArrowDown: () => seek(rows, row + 1, 1, column),
    ArrowLeft: () => along(column - 1),
    ArrowRight: () => along(column + 1),
    Home: () => along(0),
    End: () => along(periods - 1),
  };
  return moves[key]?.();
}

/** The nearest period in the key's direction that can take the mark at `from`. */
export function movedTo(key: string, mover: Mover, from: number, periods: number) {
  const by = { ArrowLeft: -1, ArrowRight: 1 }[key];
  if (!by || !mover.canTake(from)) return undefined;
  for (let to = from + by; to >= 0 && to < periods; to += by) {
    if (mover.canPut(to)) return to;
  }
  return undefined;
}
