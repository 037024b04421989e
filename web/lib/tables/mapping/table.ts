/** A sheet under a mapping: its columns by name, their roles, and the rows below the header. */

import {
  at,
  columnLetters,
  filled,
  groupBy,
  listOf,
  nameKey,
  quote,
  unique,
  type Cell,
  type Sheet,
} from '../cells.ts';
import {
  refuse,
  type Question,
  type Role,
  type SideTable,
  type TableKind,
  type TableOptions,
} from '../options.ts';

export interface Column {
  index: number;
  /** How a mapping names it: its heading, or its letter where that is empty or not its own. */
  name: string;
  letter: string;
  heading: string;
  /** One for each header row. */
  titles: Cell[];
}

export interface Table {
  sheet: Sheet;
  columns: Column[];
  body: Cell[][];
  /** The number of rows above the header. */
  above: number;
  /** The rows that repeat the header. They are not in `body`. */
  repeats: Cell[][];
}

export interface Proposal {
  kind: TableKind;
  /** It is read beside the main table. */
  side?: SideTable;
  table: Table;
  /** Whole, with the likeliest answer to what is still open. */
  mapping: TableOptions;
  /** The roles that this kind of table has. */
  roles: readonly Role[];
  question?: Question;
}

export const rowNumber = (row: Cell[]) => at(row, 0).row + 1;

/** An upper heading spans the columns to its right, until the headings below it start again. */
function spread(head: Cell[][]): Cell[][] {
  const rows = head.map((row) => [...row]);
  for (let level = rows.length - 2; level >= 0; level--) {
    const row = at(rows, level);
    let [title, seen]: [Cell | undefined, Set<string>] = [undefined, new Set()];
    row.forEach((cell, index) => {
      const below = rows
        .slice(level + 1)
        .map((lower) => at(lower, index).text)
        .join('');
      if (cell.text) [title, seen] = [index || below === '' ? cell : undefined, new Set()];
      else if (title && below && !seen.has(below))
        row[index] = { ...cell, text: title.text, value: title.value };
      else title = undefined;
      seen.add(below);
    });
  }
  return rows;
}

export function tableOf(sheet: Sheet, headerRows: number[]): Table {
  const indexes = unique(headerRows)
    .sort((a, b) => a - b)
    .map((number) => {
      const index = sheet.rows.findIndex((row) => rowNumber(row) === number);
      return index < 0 ? refuse(`Row ${number} is empty, so it cannot be the header.`) : index;
    });
  const head = spread(indexes.map((index) => at(sheet.rows, index)));
  const columns = at(sheet.rows, 0).map(({ column }, index) => {
    const titles = head.map((row) => at(row, index));
    const heading = filled(titles)
      .map(({ text }) => text)
      .join(' / ');
    return { index, name: heading, letter: columnLetters(column), heading, titles };
  });
  const uses = groupBy(columns, ({ heading }) => nameKey(heading));
  for (const column of columns) {
    if (
      column.heading &&
      !column.heading.includes('=') &&
      uses.get(nameKey(column.heading))?.length === 1
    )
      continue;
    column.name = uses.has(nameKey(column.letter)) ? `column ${column.letter}` : column.letter;
  }
  const repeatsHead = (row: Cell[]) =>
    indexes.some((line) =>
      row.every(({ text }, index) => text === sheet.rows[line]?.[index]?.text),
    );
  const below = groupBy(sheet.rows.slice((indexes.at(-1) ?? -1) + 1), repeatsHead);
  return {
    sheet,
    columns,
    body: below.get(false) ?? [],
    above: indexes[0] ?? 0,
    repeats: below.get(true) ?? [],
  };
}

/** For messages. */
export function columnLabel({ heading, letter, name }: Column): string {
  if (!heading) return `column ${letter}`;
  return name === heading ? quote(heading) : `${quote(heading)} (column ${letter})`;
}

/** The same, after the word "column". */
export const columnName = (column: Column) =>
  column.heading ? columnLabel(column) : column.letter;

export const findColumn = (table: Table, name: string) => columnFinder(table)(name);

function columnFinder({ columns }: Table): (name: string) => Column | undefined {
  const names = new Map([
    ...columns.map((column) => [nameKey(column.letter), column] as const),
    ...columns.map((column) => [nameKey(`column ${column.letter}`), column] as const),
    ...columns.map((column) => [nameKey(column.name), column] as const),
  ]);
  return (name) => names.get(nameKey(name));
}

export function refuseColumn({ columns }: Table, name: string): never {
  return refuse(
    `The table has no column ${quote(name)}. It has ${listOf(columns.map((column) => column.name))}.`,
  );
}

/** The entries of a mapping's part, by column. `mayLack` excuses one whose column is not there. */
export function byColumn<Entry>(
  table: Table,
  entries: Record<string, Entry> = {},
  mayLack: (name: string, entry: Entry) => boolean = () => false,
): Map<Column, Entry> {
  const find = columnFinder(table);
  return new Map(
    Object.entries(entries).flatMap(([name, entry]) => {
      const column = find(name);
      if (column) return [[column, entry] as const];
      return mayLack(name, entry) ? [] : refuseColumn(table, name);
    }),
  );
}

/** The columns of each role. */
export class Roles {
  private readonly roles: Map<Column, Role>;

  constructor(
    private readonly table: Table,
    columns?: Record<string, Role>,
  ) {
    this.roles = byColumn(table, columns);
  }

  all(...roles: Role[]): Column[] {
    return this.table.columns.filter((column) =>
      roles.includes(this.roles.get(column) ?? 'ignore'),
    );
  }

  one(role: Role): Column | undefined {
    const [first, second] = this.all(role);
    if (first && second) {
      refuse(
        `Only one column can be the ${role}, not both ${columnLabel(first)} and ${columnLabel(second)}.`,
      );
    }
    return first;
  }
}
