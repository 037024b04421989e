/** A whole table on paper, in blocks of columns that fit across a landscape page. */

import { html, nothing } from 'lit';
import { periodTiers } from '../period-tiers.ts';
import type { TableModel } from './model.ts';
import { cellText, columnCount, sections } from './table.ts';

/** In pixels, at 8 pt. The width is that of US Letter, which is narrower than A4. */
const PAGE_WIDTH = 975;
const LETTER_WIDTH = 6.8;
const CELL_PADDING = 5;
/** Longer names and words wrap. */
const MOST_LETTERS = 22;
const LEAST_LETTERS = 3;

function widthOf(texts: string[]) {
  const lettersIn = (text: string) => text.length - (text.match(/[.,\s]/g)?.length ?? 0) / 2;
  const letters = texts.reduce((most, text) => Math.max(most, lettersIn(text)), LEAST_LETTERS);
  return CELL_PADDING + LETTER_WIDTH * Math.min(letters, MOST_LETTERS);
}

/** How many columns to a block: the fewest blocks of one size, of which each fits. */
function blockSize(widths: number[], room: number) {
  const fits = (size: number) =>
    widths.every(
      (_, at) => at % size > 0 || widths.slice(at, at + size).reduce((a, b) => a + b) <= room,
    );
  const sizes = widths.map((_, more) => Math.ceil(widths.length / (more + 1)));
  return sizes.find(fits) ?? 1;
}

/** The line above the periods' short names. `columns` count as in `sections`. */
function groupRow(groupOf: string[], columns: number[]) {
  const names = columns.map((column) => groupOf[column - 1] ?? '');
  const starts = [...names.keys()].filter((at) => names[at] !== names[at - 1]);
  const group = (start: number, at: number) =>
    html`<th colspan=${(starts[at + 1] ?? names.length) - start}><span>${names[start]}</span></th>`;
  return html`<tr class="groups">
    <td></td>
    ${starts.map(group)}
  </tr>`;
}

export function printedTable(whole: TableModel) {
  const heads = whole.rowHeads ?? 1;
  const periods = whole.periods === 'rows' ? 0 : (whole.periods?.columns ?? 0);
  const { groups, tails } = periodTiers(whole.head.slice(heads, heads + periods));
  const table = { ...whole, head: whole.head.toSpliced(heads, periods, ...tails) };
  const groupOf = groups.flatMap(({ name, count }) => Array<string>(count).fill(name));

  const widths = table.head.map((head, column) =>
    widthOf([
      ...head.split(' '),
      ...[...table.rows, table.foot ?? []].map((row) =>
        cellText(row[column], table.styles?.[column]),
      ),
    ]),
  );
  const room = widths.slice(0, heads).reduce((rest, width) => rest - width, PAGE_WIDTH);
  const columns = Array.from({ length: columnCount(table) - 1 }, (_, index) => index + 1);
  const size = blockSize(widths.slice(heads), room);
  const rows = [...table.rows.keys()];
  return columns
    .filter((_, index) => index % size === 0)
    .map((first) => {
      const block = columns.slice(first - 1, first - 1 + size);
      const above = groups.length > 0 ? groupRow(groupOf, block) : nothing;
      return html`<table class="printed ${periods ? 'by-period' : ''}" aria-label=${table.title}>
        ${sections(table, rows, [0, ...block], above)}
      </table>`;
    });
}
