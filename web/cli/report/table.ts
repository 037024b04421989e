/** Lays out columns by their width on a terminal, where 製 takes two cells and an accent none. */

import stringWidth from 'string-width';
import { asText } from '../terminal.ts';
import { columnFormat } from './numbers.ts';

export interface Column {
  cells: string[];
  align: 'left' | 'right';
}

export function textColumn(title: string, cells: string[]): Column {
  return { cells: [title, ...cells], align: 'left' };
}

export function figureColumn(title: string, cells: string[]): Column {
  return { cells: [title, ...cells], align: 'right' };
}

export function numberColumn(title: string, values: (number | undefined)[]): Column {
  const format = columnFormat(values.filter((value) => value !== undefined));
  return figureColumn(
    title,
    values.map((value) => (value === undefined ? '' : format(value))),
  );
}

export function tick(decision: number): string {
  return decision ? 'yes' : '-';
}

/** The first column sets the number of rows. */
export function tableLines(columns: Column[]): string[] {
  const padded = columns.map(({ cells, align }) => {
    const texts = cells.map(asText).map((text) => ({ text, width: stringWidth(text) }));
    const widest = Math.max(...texts.map(({ width }) => width));
    const pad = ({ text, width } = { text: '', width: 0 }) =>
      align === 'left' ? text + ' '.repeat(widest - width) : ' '.repeat(widest - width) + text;
    return (row: number) => pad(texts[row]);
  });
  return (columns[0]?.cells ?? []).map((_, row) =>
    padded
      .map((cell) => cell(row))
      .join('  ')
      .trimEnd(),
  );
}
