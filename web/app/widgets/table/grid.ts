/** An editable grid that moves as a spreadsheet does: arrow keys, Enter and Tab. */

import { html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { define } from '../define.ts';
import { textBox, type Input } from '../input.ts';
import { button, type Button } from '../pieces.ts';
import { rowHeading } from './headings.ts';
import { WindowedTable } from './windowed.ts';

export type GridCell = { text: string } | { input: Input } | { button: Button };

export interface GridModel {
  id: string;
  label: string;
  /** One for each column. The first column stays in place, and names the row. */
  head: unknown[];
  rows: number;
  cell(row: number, column: number): GridCell;
  firstWidth: number;
  columnWidth: number;
}

/** The detail of the event `grid-paste`: text of more than one cell, for the page to place. */
export interface GridPaste {
  grid: GridModel;
  /** The cell with the focus. Column 0 holds the rows' names. */
  row: number;
  column: number;
  text: string;
}

type Place = [row: number, column: number];

function placeOf(event: Event): Place {
  const cell = (event.target as HTMLElement).closest<HTMLElement>('[data-column]');
  return [Number(cell?.parentElement?.dataset.row), Number(cell?.dataset.column)];
}

/** Left and right move the caret first, and leave the cell only from its edge. */
function leavesText(target: EventTarget | null, direction: -1 | 1) {
  if (!(target instanceof HTMLInputElement)) return true;
  const { selectionStart: start, selectionEnd: end, value } = target;
  if (start === 0 && end === value.length) return true;
  return start === end && start === (direction < 0 ? 0 : value.length);
}

class Grid extends WindowedTable {
  @property({ attribute: false }) model!: GridModel;
  protected readonly focusesFrame = false;
  private active: Place = [0, 0];
  /** After Escape, Tab leaves the grid. */
  private released = false;

  protected get extent() {
    return { ...this.model, columns: this.model.head.length };
  }

  /** The first column that takes the focus. */
  private get firstStop() {
    return 'text' in this.model.cell(0, 0) ? 1 : 0;
  }

  focusCell(row: number, column: number) {
    const control = this.reveal(row, column)?.querySelector<HTMLElement>('input, button');
    control?.focus({ preventScroll: true });
    control?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  private destination(event: KeyboardEvent): Place | undefined {
    const [row, column] = placeOf(event);
    const last = this.model.head.length - 1;
    const step = event.shiftKey ? -1 : 1;
    const sideways = (direction: -1 | 1): Place | undefined =>
      !event.shiftKey && leavesText(event.target, direction)
        ? [row, column + direction]
        : undefined;
    switch (event.key) {
      case 'ArrowUp':
        return [row - 1, column];
      case 'ArrowDown':
        return [row + 1, column];
      case 'ArrowLeft':
        return sideways(-1);
      case 'ArrowRight':
        return sideways(1);
      case 'Enter':
        return event.target instanceof HTMLInputElement ? [row + step, column] : undefined;
      case 'Tab':
        if (this.released) return undefined;
        if (column + step > last) return [row + 1, this.firstStop];
        return column + step < this.firstStop ? [row - 1, last] : [row, column + step];
      default:
        return undefined;
    }
  }

  private readonly onKey = (event: KeyboardEvent) => {
    if (event.isComposing || event.altKey || event.ctrlKey || event.metaKey) return;
    const box = event.target instanceof HTMLInputElement ? event.target : undefined;
    if (event.key === 'F2') box?.setSelectionRange(box.value.length, box.value.length);
    const place = this.destination(event);
    if (event.key !== 'Shift') this.released = event.key === 'Escape';
    if (!place) return;

    const [row, column] = place;
    const { rows, head } = this.model;
    const isInside = row >= 0 && row < rows && column >= this.firstStop && column < head.length;
    if (isInside || event.key !== 'Tab') event.preventDefault();
    if (isInside) this.focusCell(row, column);
    else box?.select();
  };

  private readonly onFocus = (event: FocusEvent) => {
    this.active = placeOf(event);
    this.released = false;
    if (event.target instanceof HTMLInputElement) event.target.select();
    this.requestUpdate();
  };

  private readonly onPaste = (event: ClipboardEvent) => {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (!/[\t\r\n]/.test(text.trim())) return;
    event.preventDefault();
    const [row, column] = placeOf(event);
    const detail: GridPaste = { grid: this.model, row, column, text };
    this.dispatchEvent(new CustomEvent('grid-paste', { detail, bubbles: true }));
  };

  private cellView(row: number, column: number, isTabStop: boolean) {
    const cell = this.model.cell(row, column);
    if ('text' in cell) {
      return html`<th scope="row">${rowHeading(cell.text)}</th>`;
    }
    const tabIndex = isTabStop ? 0 : -1;
    return html`<td data-column=${column} class=${'button' in cell ? 'action' : nothing}>
      ${'input' in cell ? textBox({ ...cell.input, tabIndex }) : button({ ...cell.button, tabIndex })}
    </td>`;
  }

  protected sections(rows: number[], columns: number[]) {
    const [activeRow, activeColumn] = this.active;
    const stopRow = rows.includes(activeRow) ? activeRow : rows[0];
    const stops = columns.slice(this.firstStop);
    const stopColumn = stops.includes(activeColumn) ? activeColumn : stops[0];
    // Keyed, so that the cell with the focus stays the same element while the window moves.
    const line = (row: number) =>
      html`<tr data-row=${row} aria-rowindex=${row + 2}>
        ${repeat(columns, Number, (column) =>
          this.cellView(row, column, row === stopRow && column === stopColumn),
        )}
      </tr>`;
    return html`<thead>
        <tr>
          ${columns.map((column) => html`<th scope="col">${this.model.head[column]}</th>`)}
        </tr>
      </thead>
      <tbody @keydown=${this.onKey} @focusin=${this.onFocus} @paste=${this.onPaste}>
        ${repeat(rows, Number, line)}
      </tbody>`;
  }
}

define('lotmaint-grid', Grid);

export const gridView = (model: GridModel) =>
  html`<lotmaint-grid data-grid=${model.id} .model=${model}></lotmaint-grid>`;

/** Moves the focus to a cell of a grid in the calculator of `near`, once it has rendered. */
export function focusGridCell(near: EventTarget | null, id: string, row: number, column: number) {
  const root = (near as Node).getRootNode() as ShadowRoot;
  setTimeout(() => root.querySelector<Grid>(`[data-grid="${id}"]`)?.focusCell(row, column));
}
