/** The base of grids and tables: a scrolling <table> that renders only the cells in view. */

import { html, nothing } from 'lit';
import { markScrolledAcross, styled } from '../directives.ts';
import { paced, type Pace } from '../paced.ts';
import { ResizingElement } from '../resizing-element.ts';
import { scroller } from '../scroller.ts';

/** The style sheet gives each row this height. */
const ROW_HEIGHT = 30;
const ROWS_IN_VIEW = 15;
const OVERSCAN = 3;
/** Smaller tables are rendered whole, so that a browser's search and a screen reader see all. */
const WHOLE_CELLS = 700;
const WHOLE_COLUMNS = 14;
/** Smaller ones are also drawn at once. */
const UNPACED_CELLS = 200;
/** A text box costs as much to draw as this many cells of plain text. */
const BOX_COST = 3;

export interface Extent {
  label: string;
  rows: number;
  /** Counts the first column, which stays in place. */
  columns: number;
  firstWidth: number;
  columnWidth: number;
}

const range = (start: number, end: number) =>
  Array.from({ length: end - start }, (_, step) => start + step);

function windowOf(first: number, inView: number, least: number, count: number) {
  const size = inView + 2 * OVERSCAN;
  const start = Math.max(least, Math.min(first - OVERSCAN, count - size));
  return range(start, Math.min(count, start + size));
}

export abstract class WindowedTable extends ResizingElement {
  private firstRow = 0;
  private firstColumn = 0;
  private width = 800;
  private columnsDrawn = '';
  private hasMovedAcross = false;
  private revealedRow?: number;

  protected abstract get extent(): Extent;
  /** A grid's cells take the focus. In a table, the keyboard scrolls the frame itself. */
  protected abstract readonly isGrid: boolean;
  /** The table's sections, for these rows and columns. */
  protected abstract sections(rows: number[], columns: number[]): unknown;

  protected override resized(width: number) {
    this.width = width;
    if (this.isWindowed) this.requestUpdate();
  }

  private get isLarge() {
    const { rows, columns } = this.extent;
    return rows * columns > UNPACED_CELLS;
  }

  private get isWindowed() {
    const { rows, columns } = this.extent;
    return rows * columns > WHOLE_CELLS || columns > 60;
  }

  /** The cells of a row, which is drawn in its turn if the table is large. */
  protected cellsOf(row: number, columns: number[], draw: () => unknown, pace: Partial<Pace>) {
    const mayWait = this.isLarge && row !== this.revealedRow;
    const cells = mayWait ? columns.length * (this.isGrid ? BOX_COST : 1) : 0;
    const inputs = pace.inputs && [...pace.inputs, this.columnsDrawn];
    // Old cells must not stand under new headings.
    return paced({ inputs, cells, isUrgent: this.hasMovedAcross || pace.isUrgent }, draw);
  }

  protected get frame() {
    return this.querySelector<HTMLElement>('.frame');
  }

  protected scrollToTop() {
    this.firstRow = 0;
    this.frame?.scrollTo({ top: 0 });
  }

  /** The element of a cell, which is first rendered if it lies outside the window or waits. */
  protected reveal(row: number, column: number) {
    const find = (at = row) => this.querySelector(`[data-row="${at}"] > [data-column="${column}"]`);
    const waits = this.querySelector(`[data-row="${row}"][aria-busy]`) !== null;
    if (waits || !find()) {
      this.revealedRow = row;
      if (!waits) this.firstRow = row;
      if (column > 0 && !find(-1)) this.firstColumn = column;
      this.requestUpdate();
      this.performUpdate();
    }
    return find();
  }

  private readonly follow = (event: Event) => {
    markScrolledAcross(event.target as Element);
    if (!this.isWindowed) return;
    const { scrollTop, scrollLeft } = event.target as HTMLElement;
    this.firstRow = Math.floor(scrollTop / ROW_HEIGHT);
    this.firstColumn = 1 + Math.floor(scrollLeft / this.extent.columnWidth);
    this.requestUpdate();
  };

  protected override render() {
    const { label, rows, columns, firstWidth, columnWidth } = this.extent;
    const cutsColumns = this.isWindowed && columns > WHOLE_COLUMNS;
    const shownRows = this.isWindowed
      ? windowOf(this.firstRow, ROWS_IN_VIEW, 0, rows)
      : range(0, rows);
    const shownColumns = cutsColumns
      ? windowOf(this.firstColumn, Math.ceil(this.width / columnWidth), 1, columns)
      : range(1, columns);

    const columnsDrawn = shownColumns.join();
    this.hasMovedAcross = columnsDrawn !== this.columnsDrawn;
    this.columnsDrawn = columnsDrawn;

    // Padding stands in for the cells that are left out.
    const above = shownRows[0] ?? 0;
    const below = rows - above - shownRows.length;
    const left = (shownColumns[0] ?? 1) - 1;
    const right = columns - 1 - left - shownColumns.length;
    const padding = [
      above * ROW_HEIGHT,
      right * columnWidth,
      below * ROW_HEIGHT,
      left * columnWidth,
    ];
    const frame = html`<div
      class="frame"
      role="group"
      aria-label=${label}
      tabindex=${this.isGrid ? -1 : 0}
      @scroll=${this.follow}
      ${styled({ '--first-width': `${firstWidth}px`, '--column-width': `${columnWidth}px` })}
    >
      <div
        class=${cutsColumns ? 'sheet fixed' : 'sheet'}
        ${styled({
          padding: padding.map((size) => `${size}px`).join(' '),
          // Holds the scroll position while one window's cells give way to the next.
          'min-height': `${(rows + 1) * ROW_HEIGHT}px`,
          'min-width': cutsColumns ? `${firstWidth + (columns - 1) * columnWidth}px` : '0',
          '--table-width': `${firstWidth + shownColumns.length * columnWidth}px`,
        })}
      >
        <table
          role=${this.isGrid ? 'grid' : nothing}
          aria-multiselectable=${this.isGrid ? 'true' : nothing}
          aria-label=${label}
          aria-rowcount=${this.isWindowed ? -1 : nothing}
          aria-colcount=${this.isWindowed ? columns : nothing}
        >
          ${this.sections(shownRows, [0, ...shownColumns])}
        </table>
      </div>
    </div>`;
    return scroller('table', frame);
  }
}

/** The width in pixels that a cell needs for its longest text, within bounds. */
export const widthFor = (texts: readonly string[], least: number, most: number) =>
  Math.min(most, Math.max(least, ...texts.map((text) => 20 + Math.ceil(7.6 * text.length))));
