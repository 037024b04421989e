/** What the proposal and the reading of demand share. */

import type { Duration } from '../../time/units.ts';
import type { Cell } from '../cells.ts';
import type { Draft } from '../mapping/draft.ts';
import type { Mapped } from '../mapping/rows.ts';
import type { Notice, TableOptions } from '../options.ts';
import type { ProductsTable } from '../products/types.ts';

export type Layout = NonNullable<TableOptions['layout']>;

/** The optional parts are there in every table that was read, but a caller may build its own. */
export interface DemandTable extends Partial<Mapped> {
  layout: Layout;
  period_names: string[];
  products: { name: string; demand: number[] }[];
  /** Of one period, where the table shows it. */
  period?: Duration;
  /** The first period's first day, where the table leaves no doubt of it. */
  start_date?: string;
  /** What the table says of its products beside their demand. */
  costs?: ProductsTable;
  /** All the demand. */
  total?: number;
  notices: Notice[];
}

export interface Context {
  draft: Draft;
  /** Whether a cell names one of the instance's products. */
  isKnown: (cell: Cell) => boolean;
  /** Whether the caller would take a table of products instead. */
  mayBeProducts: boolean;
}
