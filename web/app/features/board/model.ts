/** What the board's element draws. It knows nothing of plans. Periods count from 0. */

/** Lets a mark be dragged along its row, or moved by keyboard. */
export interface Mover {
  canTake(period: number): boolean;
  canPut(period: number): boolean;
  move(from: number, to: number): void;
}

export interface Row {
  /** Stays the same from one plan to the next, which keeps the focus in place. */
  key: string;
  /** Its classes. */
  kind: string;
  /** In pixels. */
  height: number;
  label: string;
  name: unknown;
  /** Makes its name a button that shows or hides the rows below. */
  fold?: { label: string; isOpen: boolean; toggle(): void };
  cell(period: number): unknown;
  /** Set where its cells are buttons. */
  mover?: Mover;
}

export interface BoardModel {
  periods: string[];
  /** The least, in pixels. */
  columnWidth: number;
  rows: Row[];
  /** These stay in sight at the bottom. */
  foot: Row[];
}
