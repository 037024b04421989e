/** Read-only tables, all from one plain model, so that they can be shown, printed and copied. */

import { html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { define } from '../define.ts';
import { amount, exact, fixed, percent } from '../format.ts';
import { headingWidth, rowHeading } from './headings.ts';
import type { Cell, NumberStyle, TableModel } from './model.ts';
import { widthFor, WindowedTable } from './windowed.ts';

export function cellText(cell: Cell | undefined, style?: NumberStyle) {
  if (typeof cell !== 'number') return cell ?? '';
  if (style === 'percent') return percent(cell);
  if (style === 'exact') return exact(cell);
  return style === undefined ? amount(cell) : fixed(cell, style);
}

/** `rows` index the model's rows; `columns` count the row heads as one column. */
export function sections(
  table: TableModel,
  rows: number[],
  columns: number[],
  aboveHead?: unknown,
  drawRow = (_row: number, draw: () => unknown) => draw(),
) {
  const heads = table.rowHeads ?? 1;
  const shown = columns.slice(1).map((column) => column + heads - 1);
  const alignment = (column: number) => (table.textColumns?.includes(column) ? 'words' : '');
  const periods = table.periods === 'rows' ? 0 : (table.periods?.columns ?? 0);
  const periodOf = (column: number) => (column - heads < periods ? column - heads + 1 : nothing);
  const rowHead = (cells: Cell[]) =>
    heads === 1
      ? rowHeading(cellText(cells[0]))
      : html`<span class="pair"
          ><b>${rowHeading(cellText(cells[0]))}</b> <span>${cells[1]}</span></span
        >`;
  const line = (cells: Cell[]) =>
    html`<th scope="row">${rowHead(cells)}</th>
      ${repeat(
        shown,
        Number,
        (column) =>
          html`<td
            class=${table.isAlert?.(cells, column) ? 'alert' : cells[column] === 0 ? 'zero' : alignment(column)}
            data-column=${column}
            data-period=${periodOf(column)}
          >
            ${cellText(cells[column], table.styles?.[column])}
          </td>`,
      )}`;
  const rowClass = (row: number) => {
    const continues = heads === 2 && table.rows[row - 1]?.[0] === table.rows[row]?.[0];
    return `${continues ? 'continues' : ''} ${table.stressed?.includes(row) ? 'stressed' : ''}`;
  };

  return html`<thead>
      ${aboveHead}
      <tr>
        <th scope="col">${rowHead(table.head)}</th>
        ${shown.map(
          (column) =>
            html`<th scope="col" class=${alignment(column)} data-period=${periodOf(column)}>
              ${table.head[column]}
            </th>`,
        )}
      </tr>
    </thead>
    <tbody>
      ${repeat(
        rows,
        Number,
        (row) =>
          html`<tr
            class=${rowClass(row)}
            aria-rowindex=${row + 2}
            data-period=${table.periods === 'rows' ? row + 1 : nothing}
          >
            ${drawRow(row, () => line(table.rows[row] ?? []))}
          </tr>`,
      )}
    </tbody>
    ${
      table.foot
        ? html`<tfoot>
            <tr>
              ${line(table.foot)}
            </tr>
          </tfoot>`
        : nothing
    }`;
}

export const columnCount = (table: TableModel) => table.head.length - (table.rowHeads ?? 1) + 1;

const SECOND_HEAD_WIDTH = 78;

class TableView extends WindowedTable {
  @property({ attribute: false }) model!: TableModel;
  protected readonly isGrid = false;
  private widths = { firstWidth: 0, columnWidth: 0 };

  protected get extent() {
    const { model } = this;
    const rows = model.rows.length;
    return { label: model.title, rows, columns: columnCount(model), ...this.widths };
  }

  protected override willUpdate(changed: Map<string, unknown>) {
    if (!changed.has('model')) return;
    const { head, rows, foot = [], rowHeads = 1 } = this.model;
    const names = [head, ...rows].map((cells) => cellText(cells[0]));
    // A row's total, in the last column, is its longest number.
    const totals = [...rows, foot].map((cells) => cellText(cells.at(-1)));
    this.widths = {
      firstWidth: widthFor(names, 60, 130) + (rowHeads - 1) * SECOND_HEAD_WIDTH,
      columnWidth: Math.max(headingWidth(head.slice(rowHeads), 140), widthFor(totals, 52, 140)),
    };
  }

  protected sections(rows: number[], columns: number[]) {
    const { model } = this;
    return sections(model, rows, columns, nothing, (row, draw) =>
      this.cellsOf(row, columns, draw, { inputs: [model] }),
    );
  }
}

define('lotmaint-table', TableView);

/** Pass the same model object for as long as its content is the same: that skips the render. */
export const bareTable = (table: TableModel) =>
  html`<lotmaint-table .model=${table}></lotmaint-table>`;
