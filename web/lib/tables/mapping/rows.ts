/** The rows of a table that a mapping reads, with an account of all the others. */

import {
  about,
  at,
  count,
  filled,
  listOf,
  nameKey,
  quote,
  textIn,
  textsOf,
  type Cell,
} from '../cells.ts';
import type { Answer, TableOptions } from '../options.ts';
import type { Reading } from '../reading.ts';
import type { LeftOut, RowCounts } from './counts.ts';
import {
  byColumn,
  columnLabel,
  findColumn,
  rowNumber,
  type Column,
  type Roles,
  type Table,
} from './table.ts';

/** How a table was read. */
export interface Mapped {
  /** Whole. Given back as the option `mapping`, it reads the table the same way. */
  mapping: TableOptions;
  counts: RowCounts;
}

/** The mapping of a reading. Of several sheets, it has what they agree on. */
export function ofSheets(proposals: { mapping: TableOptions }[]): TableOptions {
  const [first = {}, ...others] = proposals.map(({ mapping }) => mapping);
  const agreed = ([name, value]: [string, unknown]) =>
    others.every((other) => JSON.stringify(Reflect.get(other, name)) === JSON.stringify(value));
  return Object.fromEntries(Object.entries(first).filter(agreed));
}

export class Tally {
  summed = 0;
  private rows = 0;
  private readonly reasons = new Map<string, LeftOut & { example: string }>();

  open({ body, above, repeats }: Table, reading: Reading): void {
    this.rows += body.length + repeats.length;
    for (const row of repeats) this.leaveOut(row, 'the header again');
    if (above) reading.note('title_rows', `Left out ${count(above, 'row')} above the header.`);
  }

  leaveOut(row: Cell[], reason: string): void {
    const entry = this.reasons.get(reason) ?? {
      reason,
      count: 0,
      rows: [],
      example: filled(row)[0]?.text ?? '',
    };
    this.reasons.set(reason, entry);
    if (++entry.count <= 20) entry.rows.push(rowNumber(row));
  }

  /** The rows for which there is no reason to leave them out. */
  sift(
    rows: Cell[][],
    reasonFor: (row: Cell[], index: number) => string | false | undefined,
  ): Cell[][] {
    return rows.filter((row, index) => {
      const reason = reasonFor(row, index);
      if (reason) this.leaveOut(row, reason);
      return !reason;
    });
  }

  /** One notice for each reason, however many rows it has. */
  close(reading: Reading): RowCounts {
    const left_out = [...this.reasons.values()].map(({ example, ...entry }) => {
      const numbers = entry.rows.slice(0, 5).join(', ') + (entry.count > 5 ? ', ...' : '');
      const what =
        entry.count > 1
          ? `${count(entry.count, 'row')} (${numbers})`
          : `row ${numbers} (${quote(example)})`;
      reading.note('left_out', `Left out ${what}: ${entry.reason}.`);
      return entry;
    });
    const used = left_out.reduce((rest, entry) => rest - entry.count, this.rows);
    return { rows: this.rows, used, summed: this.summed, left_out };
  }
}

/** `takes` says whether a row is a line of the group above it. */
export function fillDown(
  rows: Cell[][],
  table: Table,
  mapping: TableOptions,
  takes: (row: Cell[]) => boolean,
): Cell[][] {
  const columns = (mapping.fill_down ?? []).flatMap((name) => findColumn(table, name) ?? []);
  if (!columns.length) return rows;
  const last = new Map<Column, Cell>();
  const filters = columns.filter(({ name }) => mapping.columns?.[name] === 'filter');
  return rows.map((row) => {
    const whole = [...row];
    // What marks one order must not pass to the next.
    if (filters.some(({ index }) => at(row, index).text))
      for (const column of filters.slice(1)) last.delete(column);
    for (const column of columns) {
      const [cell, upper] = [at(row, column.index), last.get(column)];
      if (cell.text) last.set(column, cell);
      else if (upper && takes(row)) whole[column.index] = { ...upper, row: cell.row };
    }
    return whole;
  });
}

export function filterRows(
  rows: Cell[][],
  table: Table,
  mapping: TableOptions,
  tally: Tally,
): Cell[][] {
  const filters = (['keep', 'drop'] as const).flatMap((rule) =>
    [...byColumn(table, mapping[rule])].map(([column, values]) => {
      const keys = new Set(values.map(nameKey));
      const shown = values.length === 1 && !values[0] ? 'empty' : listOf(values);
      const reason = `${columnLabel(column)} is ${rule === 'keep' ? 'not ' : ''}${shown}`;
      return (row: Cell[]) =>
        keys.has(nameKey(textIn(row, column))) === (rule === 'drop') && reason;
    }),
  );
  return tally.sift(rows, (row) =>
    filters.reduce<string | false>((reason, filter) => reason || filter(row), false),
  );
}

/** Asks about the first empty cell in a column that every row needs. */
export function askAboutEmpty(
  rows: Cell[][],
  column: Column,
  need: string,
  mapping: TableOptions,
  reading: Reading,
  isEmpty = ({ text }: Cell) => !text,
  more: Answer[] = [],
): void {
  const empty = rows.map((row) => at(row, column.index)).filter(isEmpty);
  if (!empty.length) return;
  const { name } = column;
  const others = empty.length > 1 ? ` So should ${count(empty.length - 1, 'more cell')}.` : '';
  const dropped = new Map(Object.entries(mapping.drop ?? {})).get(name) ?? [];
  const repeat: Answer = ['Read it as the cell above it', { fill_down: [name] }];
  reading.ask('empty_cell', about(at(empty, 0), `should ${need}.${others}`), [
    ['Leave such rows out', { drop: { [name]: [...dropped, ...textsOf(empty)] } }],
    ...(mapping.fill_down?.includes(name) || empty[0]?.text ? [] : [repeat]),
    ...more,
  ]);
}

/** Where columns were passed over, the user is told which were taken. */
export function noteColumns(
  roles: Roles,
  taken: Record<string, Column | undefined>,
  { fill_down }: TableOptions,
  reading: Reading,
): void {
  if (fill_down?.length)
    reading.note(
      'fill_down',
      `Under ${listOf(fill_down)}, an empty cell is read as the one above it.`,
    );
  const unused = roles.all('ignore', 'filter', 'sum').filter(({ heading }) => heading);
  if (!unused.length) return;
  const read = Object.entries(taken).flatMap(([what, column]) =>
    column ? `the ${what} from ${columnLabel(column)}` : [],
  );
  const rest = `what stands under ${listOf(unused.map(({ heading }) => heading))}`;
  reading.note(
    'left_out',
    read.length ? `Read ${read.join(', ')}; left out ${rest}.` : `Left out ${rest}.`,
  );
}
