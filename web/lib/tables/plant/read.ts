/** Reads a table of machines, services or routes, or a calendar. */

import { about, at, filled, groupBy, quote, textIn, type Cell, type Sheet } from '../cells.ts';
import { settled } from '../mapping/draft.ts';
import { meaningOf } from '../mapping/lexicon.ts';
import {
  askAboutEmpty,
  fillDown,
  filterRows,
  noteColumns,
  ofSheets,
  Tally,
  type Mapped,
} from '../mapping/rows.ts';
import { chooseSheets, type SheetKind } from '../mapping/sheets.ts';
import { Roles, type Column, type Proposal } from '../mapping/table.ts';
import { isBlank, isRemark } from '../numbers.ts';
import { refuse, type Notice, type PlantKind, type ReadOptions } from '../options.ts';
import { joinParts, periodOf, relabel } from '../periods/labels.ts';
import { fieldColumns, readFields, type FieldColumn, type NamedUnit } from '../products/fields.ts';
import { oneRowEach } from '../products/read.ts';
import { Reading } from '../reading.ts';
import { openSheets, type TableSource } from '../source.ts';
import { isNo, isTotalWord } from '../words.ts';
import {
  FIELD_IN,
  PLANT_FIELDS,
  PLANT_KEYS,
  plantKindOf,
  type KeyRole,
  type Known,
} from './kinds.ts';
import { proposePlant } from './propose.ts';

/** One value of one field. With no `field`, the row only says that its keys belong together. */
export interface Setting extends Partial<Record<KeyRole, string>> {
  field?: string;
  value?: number | string | number[] | null;
  /** In a calendar. */
  period?: string;
  time_unit?: NamedUnit;
}

export interface PlantTable extends Mapped {
  kind: PlantKind;
  settings: Setting[];
  notices: Notice[];
}

const isMarked = (cell: Cell) => !isBlank(cell) && !isNo(cell.text);

function periodsIn(cell: Cell): number[] {
  if (/^none$/i.test(cell.text)) return [];
  return cell.text.split(/ ?[;,] ?| (?=\d)(?<=\d )/).flatMap((part) => {
    const [, from, to = from] =
      /^(\d{1,3})(?: ?[-–] ?(\d{1,3}))?$/.exec(part) ??
      refuse(about(cell, 'must list periods by number, such as 2; 5-6.'));
    return Array.from({ length: Number(to) - Number(from) + 1 }, (_, step) => Number(from) + step);
  });
}

/** The settings of one field, whose cells stand in `column` of these rows. */
function settingsOf(
  one: FieldColumn,
  rows: Cell[][],
  keysOf: (row: Cell[]) => Setting,
  sheet: Sheet,
  reading: Reading,
): Setting[] {
  const { field, column } = one;
  const numbers = ['number', 'whole', 'series'].includes(field.type)
    ? readFields([one], rows, sheet, reading)
    : undefined;
  return rows.flatMap((row): Setting[] => {
    const [cell, keys] = [at(row, column.index), keysOf(row)];
    let value: Setting['value'] = field.type === 'choice' ? cell.text.toLowerCase() : cell.text;
    if (numbers) value = numbers.valueOf(one, row);
    else if (field.type === 'periods')
      value = keys.period === undefined ? cell.text && periodsIn(cell) : Number(isMarked(cell));
    return value === undefined || value === ''
      ? []
      : [{ ...keys, field: field.name, value, time_unit: numbers?.time_units[field.name] }];
  });
}

/** The cells under `value` columns, as one column for each input that the rows name. */
function valueSettings(
  { table, mapping }: Proposal,
  roles: Roles,
  rows: Cell[][],
  keysOf: (row: Cell[]) => Setting,
  reading: Reading,
): Setting[] {
  const [input, period, columns] = [roles.one('input'), roles.one('period'), roles.all('value')];
  if (!columns.length) return [];
  if (!input && !mapping.input)
    reading.note(
      'input',
      'The table does not say what its numbers are, so they are read as running times.',
    );
  const whole = mapping.input ?? periodOf(at(columns, 0).titles).measure;
  return [...groupBy(rows, (row) => (input ? textIn(row, input) : whole))].flatMap(
    ([heading, some]) => {
      const title = relabel(at(some[0], input?.index ?? 0), { text: heading });
      const field =
        FIELD_IN.calendar(heading) ??
        (input || mapping.input
          ? refuse(about(title, 'is no input that varies by period.'))
          : FIELD_IN.calendar('running time'));
      const owners = new Map<Cell[], Setting>();
      for (const row of some) {
        for (const { index, titles, heading: name } of columns) {
          const label = periodOf(titles).period ?? name;
          owners.set([at(row, index)], {
            ...(period ? (input ? {} : { machine: name }) : { period: label }),
            ...keysOf(row),
          });
        }
      }
      const column = { ...at(columns, 0), index: 0, titles: [title], heading };
      return field
        ? settingsOf(
            { field, column },
            [...owners.keys()],
            (row) => owners.get(row) ?? {},
            table.sheet,
            reading,
          )
        : [];
    },
  );
}

/** The numbers under a machine's name, whose unit the corner of the table may give. */
function routeSettings(
  { table, mapping: { input = 'route' } }: Proposal,
  column: Column,
  rows: Cell[][],
  keysOf: (row: Cell[]) => Setting,
  reading: Reading,
): Setting[] {
  if (input === 'route') return [];
  const field = FIELD_IN.routes(input) ?? refuse(`A route has no field ${quote(input)}.`);
  const { titles, heading } = at(table.columns, 0);
  const marked = rows.filter((row) => isMarked(at(row, column.index)));
  const keys = (row: Cell[]) => ({ ...keysOf(row), machine: column.heading });
  return settingsOf(
    { field, column: { ...column, titles, heading } },
    marked,
    keys,
    table.sheet,
    reading,
  );
}

function settingsIn(
  kind: PlantKind,
  proposal: Proposal,
  tally: Tally,
  reading: Reading,
): Setting[] {
  const { table, mapping } = proposal;
  const roles = new Roles(table, mapping.columns);
  const keys = PLANT_KEYS[kind].flatMap((role) =>
    roles.all(role).map((column) => ({ role, column })),
  );
  const fields = fieldColumns(PLANT_FIELDS[kind], roles);
  const [period, year] = [roles.one('period'), roles.one('year')];
  tally.open(table, reading);
  noteColumns(roles, {}, mapping, reading);
  const lines = tally.sift(
    table.body,
    (row) => (isTotalWord(at(filled(row), 0).text) && 'a total') || (isRemark(row) && 'no numbers'),
  );
  let rows = filterRows(
    fillDown(lines, table, mapping, () => true),
    table,
    mapping,
    tally,
  );
  for (const { role, column } of keys) {
    if (kind !== 'calendar' && role !== 'component')
      askAboutEmpty(rows, column, `name a ${role}`, mapping, reading);
  }
  if (period) askAboutEmpty(rows, period, 'name the period', mapping, reading);
  const columnsOf = (some: { column: Column }[]) => some.map(({ column }) => column);
  if (kind !== 'calendar' && keys.length)
    rows = oneRowEach(rows, columnsOf(keys), columnsOf(fields), roles, tally, reading);
  // Only its heading tells week 10.2027 from month 10.2027.
  const weekly = period && meaningOf(period.heading).has('week');
  const marked = (label: string) =>
    weekly && /^\d\d?([./]\d{4})?$/.test(label) ? `W${label}` : label;
  const keysOf = (row: Cell[]): Setting => ({
    ...Object.fromEntries(
      keys.flatMap(({ role, column }) =>
        textIn(row, column) ? [[role, textIn(row, column)]] : [],
      ),
    ),
    ...(period && {
      period: joinParts({
        period: marked(textIn(row, period)),
        year: year && textIn(row, year),
      }).text,
    }),
  });
  const marks = roles.all('route');
  const listed = rows.flatMap((row) =>
    marks.length
      ? marks.flatMap(({ index, heading }) =>
          isMarked(at(row, index)) ? { ...keysOf(row), machine: heading } : [],
        )
      : [
          keysOf(row),
          ...filled(roles.all('alternative').map(({ index }) => at(row, index))).map(
            ({ text }) => ({ ...keysOf(row), machine: text }),
          ),
        ],
  );
  return [
    ...(kind === 'calendar' ? [] : listed),
    ...fields.flatMap((one) => settingsOf(one, rows, keysOf, table.sheet, reading)),
    ...valueSettings(proposal, roles, rows, keysOf, reading),
    ...marks.flatMap((column) => routeSettings(proposal, column, rows, keysOf, reading)),
  ];
}

export const plantSheet = (kind: PlantKind, known: Known): SheetKind => ({
  content: kind,
  tests: [(sheet: Sheet) => plantKindOf(sheet, known) === kind],
  together: () => [['All of them', { all_sheets: 'together' }]],
});

export function plantIn(
  kind: PlantKind,
  sheets: Sheet[],
  known: Known,
  reading: Reading,
): PlantTable {
  const proposals = chooseSheets(sheets, plantSheet(kind, known), reading).map((sheet) =>
    settled(proposePlant(kind, sheet, known, reading)),
  );
  const tally = new Tally();
  const settings = proposals.flatMap((proposal) => settingsIn(kind, proposal, tally, reading));
  if (!settings.length) refuse(`The table holds no ${kind}.`);
  return {
    kind,
    settings,
    mapping: ofSheets(proposals),
    counts: tally.close(reading),
    notices: reading.notices,
  };
}

export interface PlantOptions extends ReadOptions {
  /** The instance's machines, where they are known. A table with a column for each needs them. */
  machine_names?: string[];
}

export async function readPlant(
  source: TableSource,
  kind: PlantKind,
  options: PlantOptions = {},
): Promise<PlantTable> {
  if (!Object.hasOwn(PLANT_KEYS, kind))
    refuse(`The kind must be one of ${Object.keys(PLANT_KEYS).join(', ')}.`);
  const reading = new Reading(options);
  const known = { products: options.product_names ?? [], machines: options.machine_names ?? [] };
  return plantIn(kind, await openSheets(source, reading), known, reading);
}
