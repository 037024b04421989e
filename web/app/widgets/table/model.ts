/** The plain model from which a table is shown, printed and copied. */

export type Cell = number | string | null;

/** A count of decimals, `percent` for a share, or `exact` for every digit. */
export type NumberStyle = number | 'percent' | 'exact';

export interface TableModel {
  title: string;
  head: string[];
  rows: Cell[][];
  /** A last row of totals. */
  foot?: Cell[];
  /** With 2, the first column names a group of rows and the second the row. Default 1. */
  rowHeads?: 1 | 2;
  /** By column. The default shows as many decimals as a number needs. */
  styles?: (NumberStyle | undefined)[];
  /** Columns of words, which are set flush left. */
  textColumns?: number[];
  /** Whether each row is a period, or so many of the first columns of figures. */
  periods?: 'rows' | { columns: number };
  /** Whether a cell calls for attention. */
  isAlert?: (row: Cell[], column: number) => boolean;
  /** Rows to stress, such as the best. */
  stressed?: number[];
}
