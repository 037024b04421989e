/** A mapping while it is proposed: what the user has said, what the values show, what is open. */

import {
  at,
  columnOf,
  distinct,
  filled,
  nameKey,
  quote,
  share,
  textIn,
  textsOf,
  unique,
  type Cell,
  type Sheet,
} from '../cells.ts';
import { isBlank, isNumeric, splitUnit } from '../numbers.ts';
import {
  AmbiguityError,
  refuse,
  type Answer,
  type Question,
  type Role,
  type TableKind,
  type TableOptions,
} from '../options.ts';
import { periodOf } from '../periods/labels.ts';
import type { Reading } from '../reading.ts';
import { withGroups } from './groups.ts';
import { proposeHeader } from './header.ts';
import { meaningOf, type Meaning } from './lexicon.ts';
import { byColumn, columnName, tableOf, type Column, type Proposal, type Table } from './table.ts';

/** A column with what its heading and a sample of its values show. */
export interface Profile extends Column {
  meaning: Meaning;
  /** The cells of the sample that are not blank. */
  sample: Cell[];
  /** The share of them that are numbers. */
  numbers: number;
  /** How many different values the sample has. */
  variety: number;
}

const SAMPLE_CELLS = 40_000;
/** More choices than this help nobody. */
export const MOST_CHOICES = 50;

/** The first rows, which show the table's pattern, and others from all over it. */
function sampleOf(rows: Cell[][]): Cell[][] {
  const size = Math.max(20, Math.min(600, Math.floor(SAMPLE_CELLS / (rows[0]?.length ?? 1))));
  const step = Math.ceil((2 * rows.length) / size) | 1;
  return rows.length <= size
    ? rows
    : rows.filter((_, index) => index < size / 2 || index % step === 0);
}

function profileOf(column: Column, rows: Cell[][]): Profile {
  const sample = columnOf(rows, column.index).filter((cell) => !isBlank(cell));
  // An error of a formula stands where a number should, and must not hide its column.
  const numbers = share(
    sample,
    (cell) => isNumeric(splitUnit(cell).bare) || /^(#\p{L}|=|n\/?an?$)/iu.test(cell.text),
  );
  return {
    ...column,
    meaning: meaningOf(column.heading),
    sample,
    numbers,
    variety: distinct(sample).size,
  };
}

const lastTables = new WeakMap<Sheet, [header: string, Table]>();

/** A sheet is proposed anew after each answer, and mostly under the same header. */
function tableUnder(sheet: Sheet, header: number[]): Table {
  let last = lastTables.get(sheet);
  if (last?.[0] !== header.join())
    lastTables.set(sheet, (last = [header.join(), withGroups(tableOf(sheet, header))]));
  return last[1];
}

export class Draft {
  readonly table: Table;
  readonly columns: Profile[];
  readonly sample: Cell[][];
  readonly options: TableOptions;
  /** What is proposed beside the roles and the filters. */
  readonly parts: TableOptions = {};
  readonly keep: Map<number, string[]>;
  readonly drop: Map<number, string[]>;
  private readonly roles = new Map<number, Role>();
  private readonly allowed: readonly Role[];
  private question?: Question;

  constructor(
    private readonly kind: TableKind,
    sheet: Sheet,
    readonly reading: Reading,
    roles: readonly Role[],
  ) {
    const options = (this.options = reading.options);
    this.allowed = [...roles, 'filter', 'ignore'];
    this.parts.header_rows = options.header_rows ?? proposeHeader(sheet);
    this.table = tableUnder(sheet, this.parts.header_rows);
    if (!this.table.body.length) refuse('The table has a header, but no rows below it.');
    this.sample = sampleOf(this.table.body);
    this.columns = this.table.columns.map((column) => profileOf(column, this.sample));
    // Another sheet may have other columns, and next month's export has other months.
    const shared = () => options.all_sheets !== undefined;
    const mayLack = (name: string, role: Role) =>
      shared() ||
      role === 'ignore' ||
      !!periodOf(name.split(' / ').map((text) => ({ text }))).period;
    for (const [{ index }, role] of byColumn(this.table, options.columns, mayLack)) {
      if (!this.allowed.includes(role))
        refuse(`A column cannot be ${quote(role)} here, only ${this.allowed.join(', ')}.`);
      this.roles.set(index, role);
    }
    const filters = (given?: Record<string, string[]>) =>
      new Map(
        [...byColumn(this.table, given, shared)].map(([{ index }, values]) => [index, values]),
      );
    [this.keep, this.drop] = [filters(options.keep), filters(options.drop)];
  }

  roleOf({ index }: Column): Role | undefined {
    return this.roles.get(index);
  }

  set({ index }: Column, role: Role): void {
    this.roles.set(index, role);
  }

  holders(...roles: Role[]): Profile[] {
    return this.columns.filter((column) => roles.some((role) => role === this.roleOf(column)));
  }

  has(...roles: Role[]): boolean {
    return this.holders(...roles).length > 0;
  }

  /** The columns that have no role yet, and hold anything. */
  free(test: (column: Profile) => unknown = () => true): Profile[] {
    return this.columns.filter(
      (column) => !this.roleOf(column) && column.sample.length && test(column),
    );
  }

  /** The columns that are not read, whether the user has said so or not. */
  unused(): Profile[] {
    return this.columns.filter((column) =>
      ['ignore', 'filter', undefined].includes(this.roleOf(column)),
    );
  }

  /** Whether rows that agree in `by` agree in `column` too. */
  follows(column: Column, ...by: Column[]): boolean {
    const seen = new Map<string, string>();
    return this.sample.every((row) => {
      const key = keyOf(row, by);
      const value = nameKey(textIn(row, column));
      if (!key.trim() || !value) return true;
      if (!seen.has(key)) seen.set(key, value);
      return seen.get(key) === value;
    });
  }

  /** Whether two columns say the same in every row. */
  equal(a: Column, b: Column, read = (text: string) => text): boolean {
    return this.table.body.every((row) => read(textIn(row, a)) === read(textIn(row, b)));
  }

  /** The columns of the highest rank above 0. */
  leaders(rank: (column: Profile) => number, among = this.free()): Profile[] {
    const ranks = among.map(rank);
    const top = ranks.reduce((a, b) => Math.max(a, b), 0);
    return among.filter((_, index) => top > 0 && ranks[index] === top);
  }

  get doubtful(): boolean {
    return this.question !== undefined;
  }

  /** Only the first doubt is asked, since its answer may settle the others. */
  doubt(code: string, message: string, answers: Answer[]): void {
    if (answers.length) this.question ??= this.reading.question(code, message, answers);
  }

  /** A choice for each of these columns, with a few of its values. */
  offers(columns: Profile[], role: Role | ((column: Profile) => Role)): Answer[] {
    return columns
      .slice(0, MOST_CHOICES)
      .map((column) => [
        `Column ${columnName(column)}: ${textsOf(column.sample).slice(0, 3).map(quote).join(', ')}`,
        taking(typeof role === 'string' ? role : role(column), column),
      ]);
  }

  /** A number and a description of the same things make no difference. */
  readonly alike = (a: Column, b: Column) => this.follows(a, b) && this.follows(b, a);

  /**
   * Gives a role to the first of the rivals, and asks if another would read differently. The
   * question then offers the `lesser` columns too, since the ranking has not been borne out.
   */
  choose(
    role: Role,
    rivals: Profile[],
    what: string,
    same: (a: Profile, b: Profile) => boolean = (a, b) => this.equal(a, b),
    lesser: Profile[] = [],
  ): Profile | undefined {
    const [first, ...others] = rivals.slice(0, MOST_CHOICES);
    if (!first) return undefined;
    if (others.some((other) => !same(first, other))) {
      this.doubt(
        `${role}_column`,
        `More than one column could hold the ${what}.`,
        this.offers(unique([...rivals, ...lesser]), role),
      );
    }
    this.set(first, role);
    return first;
  }

  /** The mapping as far as it is known. */
  mapping(): TableOptions {
    const named = (filters: Map<number, string[]>) =>
      Object.fromEntries(
        [...filters].map(([index, values]) => [at(this.columns, index).name, values]),
      );
    const mapping: TableOptions = {
      ...this.options,
      ...this.parts,
      columns: Object.fromEntries(
        this.columns.map((column) => [column.name, this.roleOf(column) ?? 'ignore']),
      ),
      keep: named(this.keep),
      drop: named(this.drop),
    };
    delete mapping.quantity_column;
    for (const name of ['keep', 'drop', 'fill_down'] as const) {
      if (!Object.keys(mapping[name] ?? {}).length) delete mapping[name];
    }
    return mapping;
  }

  finish(): Proposal {
    const { kind, table, allowed, question } = this;
    const proposal = {
      kind,
      side: this.reading.side?.kind,
      table,
      mapping: this.mapping(),
      roles: allowed,
      question,
    };
    this.reading.watcher.propose?.(proposal);
    return proposal;
  }
}

/** A proposal that leaves nothing open. */
export function settled(proposal: Proposal): Proposal {
  if (proposal.question) throw new AmbiguityError(proposal.question);
  return proposal;
}

/** Equal for rows that agree in these columns. */
export function keyOf(row: Cell[], columns: Column[]): string {
  let key = '';
  for (const { index } of columns) key += `${nameKey(at(row, index).text)}\n`;
  return key;
}

export const valuesIn = (rows: Cell[][], { index }: Column) =>
  textsOf(filled(columnOf(rows, index)));

const glances = new WeakMap<Sheet, Profile[]>();

/** The columns of a sheet as they look with nothing said, to tell what kind of table it is. */
export function glance(sheet: Sheet): Profile[] {
  let columns = glances.get(sheet);
  if (!columns) {
    const top = { ...sheet, rows: sheet.rows.slice(0, 200).map((row) => row.slice(0, 100)) };
    const table = tableOf(top, proposeHeader(top));
    glances.set(sheet, (columns = table.columns.map((column) => profileOf(column, table.body))));
  }
  return columns;
}

/** The part of a mapping that gives these columns a role. */
export const taking = (role: Role, ...columns: Column[]): TableOptions => ({
  columns: Object.fromEntries(columns.map(({ name }) => [name, role])),
});
