/** A mapping, which decides how a table is read, and the questions that ask for its parts. */

import { InputError } from '../errors.ts';
import type { Component, PlantMachine, Service } from '../instance.ts';
import { TIME_UNITS, type TimeUnit } from '../time/units.ts';
import type { ProductField } from './fields.ts';

export type { TimeUnit };

export const PLANT_KINDS = ['machines', 'services', 'routes', 'calendar'] as const;
export type PlantKind = (typeof PLANT_KINDS)[number];

/** The tables that can be read beside the demand. */
export const SIDE_TABLES = ['products', ...PLANT_KINDS] as const;
export type SideTable = (typeof SIDE_TABLES)[number];
export type TableKind = 'demand' | 'log' | SideTable;

/** The options that take one of a few words. */
export const OPTION_VALUES = {
  kind: ['demand', 'log', ...SIDE_TABLES],
  decimal: ['point', 'comma'],
  date_order: ['dmy', 'mdy', 'ymd'],
  layout: ['down', 'across', 'long'],
  fields: ['across', 'down'],
  all_sheets: ['together', 'apart'],
  bucket: ['day', 'week', 'month', 'quarter', 'year'],
  gaps: ['zero', 'skip'],
  odd_periods: ['skip', 'keep'],
  subtotals: ['skip', 'keep', 'only'],
  repeats: ['sum', 'first', 'last', 'later', 'once'],
  negatives: ['zero', 'carry', 'skip', 'flip'],
  running_totals: ['from_zero', 'from_first', 'keep'],
  mixed_units: ['convert', 'add'],
  leading_zeros: ['ignore', 'keep'],
  unlisted: ['keep', 'zero', 'remove'],
  align: ['position', 'name'],
  new_length: ['convert', 'set', 'keep'],
  heading_units: ['convert', 'keep'],
  money_scale: ['convert', 'keep'],
  time_unit: TIME_UNITS,
  meter_unit: TIME_UNITS,
} as const;

type WordOptions = {
  -readonly [Name in keyof typeof OPTION_VALUES]?: (typeof OPTION_VALUES)[Name][number];
};

export const PERIOD_ROLES = ['period', 'year', 'quarter', 'month', 'week', 'day'] as const;
export const DEMAND_ROLES = [
  'product',
  'variant',
  ...PERIOD_ROLES,
  'outline',
  'quantity',
  'deduction',
  'unit',
  'sum',
] as const;
export const LOG_ROLES = [
  'date',
  'year',
  'month',
  'clock',
  'event_date',
  'count',
  'meter',
  'age',
  'interval',
  'event',
  'machine',
  'order',
  'sum',
] as const;

type PlantRole =
  | Exclude<
      keyof (PlantMachine & Component & Service),
      'name' | 'components' | 'services' | 'lifetime'
    >
  | (
      | 'distribution'
      | 'shape'
      | 'scale'
      | 'mu'
      | 'sigma'
      | 'mean'
      | 'mean_life'
      | 'unit_time'
      | 'crews'
    )
  | ('component' | 'service' | 'route' | 'alternative' | 'input' | 'value')
  | ('price_unit' | 'time_unit');

/** What a column is read as. A field of the instance is a role too. */
export type Role =
  (typeof DEMAND_ROLES | typeof LOG_ROLES)[number] | ProductField | PlantRole | 'filter' | 'ignore';

/** Roles that several columns may have. */
export const SHARED_ROLES: Role[] = [
  'quantity',
  'value',
  'route',
  'alternative',
  'time_unit',
  'variant',
  'event_date',
  'count',
  'sum',
  'filter',
  'ignore',
];

/**
 * A mapping, or any part of one: the reader proposes the rest. It is plain JSON, and
 * docs/spreadsheets.md describes each part. A column goes by its heading or its letter.
 */
export interface TableOptions extends WordOptions {
  /** Counted from 1, as a spreadsheet shows them. */
  header_rows?: number[];
  columns?: Record<string, Role>;
  /** For a column, the only values whose rows are read. */
  keep?: Record<string, string[]>;
  /** For a column, the values whose rows are left out. */
  drop?: Record<string, string[]>;
  /** The columns in which an empty cell repeats the one above. */
  fill_down?: string[];
  /** The texts that stand for an empty cell among numbers, such as "n/a". */
  empty?: string[];
  /** The quantity of each row, where no column holds one. */
  each_row?: number;
  /** What each quantity is multiplied by, where the table counts in thousands. */
  multiply?: number;
  /** The first month of a fiscal year, from 1 to 12. */
  year_start?: number;
  /** The mappings of the tables that are read beside the main one. */
  of?: { [Kind in SideTable]?: TableOptions };
  encoding?: string;
  /** The sheet with the demand or the log. */
  sheet?: string;
  products_sheet?: string;
  quantity_column?: string;
  first_period?: string;
  /** The field that a calendar's numbers are, where it does not say. */
  input?: string;
  /** The rest is for a failure log. */
  start?: string;
  end?: string;
  machine?: string;
  failure_event?: string[];
  pm_event?: string[];
  end_event?: string[];
  ignore_event?: string[];
  hours_per_week?: number;
}

/** The parts that hold for one table alone. */
export const isOwnPart = (name: string) =>
  /^(sheet|all_sheets|header_rows|columns|keep|drop|fill_down|repeats|fields)$/.test(name);

export interface CallOptions extends TableOptions {
  /** A mapping from an earlier reading. The other options are laid over it. */
  mapping?: TableOptions;
}

export interface ReadOptions extends CallOptions {
  /** The instance's products, where they are known. They help to tell names from other labels. */
  product_names?: string[];
}

/** Something that was assumed or left out. It never stops the reading. */
export interface Notice {
  code: string;
  message: string;
}

export interface Choice {
  label: string;
  /** A part of a mapping. Lay it over the options of the call, and call again. */
  options: TableOptions;
  /** The same for the command, such as `--decimal comma`. */
  flag: string;
}

export interface Question {
  /** Names what is asked; stable, unlike the message. */
  code: string;
  message: string;
  choices: Choice[];
}

/** The table can be read in more than one way. */
export class AmbiguityError extends InputError {
  constructor(readonly question: Question) {
    super([{ path: '', message: question.message }]);
  }
}

/** A choice, as its label and the part of a mapping that it adds. */
export type Answer = [label: string, part: TableOptions];

export function flagName(option: string): string {
  // --input is the sweep's.
  if (option === 'input') return '--calendar-input';
  return `--${option === 'columns' ? 'column' : option.replaceAll('_', '-')}`;
}

function flagText(option: string, value: string): string {
  const plain = /^[\p{L}\p{N}_.,:=-]+$/u.test(value);
  return `${flagName(option)} ${plain ? value : `"${value.replace(/["$`\\]/g, '\\$&')}"`}`;
}

function flagValues(value: unknown): string[] {
  if (typeof value !== 'object' || Array.isArray(value)) return [value ?? []].flat().map(String);
  return Object.entries(value ?? {}).flatMap(([name, one]) =>
    flagValues(one).map((text) => `${name}=${text}`),
  );
}

/** The command's flags for a mapping, or for a part of one. */
export function flagsOf({ header_rows, of = {}, ...rest }: TableOptions, table?: string): string[] {
  const all = { header_rows: header_rows && (header_rows.join() || 'none'), ...rest };
  const prefix = (name: string) => (table && isOwnPart(name) ? `${table}:` : '');
  return [
    ...Object.entries(all).flatMap(([name, value]) =>
      flagValues(value).map((text) => flagText(name, prefix(name) + text)),
    ),
    ...Object.entries(of).flatMap(([kind, mapping]) => flagsOf(mapping, kind)),
  ];
}

/** Stops the reading with a question whose answers are values of one option. */
export function ask(
  option: keyof TableOptions,
  message: string,
  answers: [value: string, label: string][],
): never {
  const choices = answers.map(([value, label]) => ({
    label,
    options: { [option]: value },
    flag: flagText(option, value),
  }));
  throw new AmbiguityError({ code: option, message, choices });
}

const MOST_FAULTS = 20;

export function refuse(faults: string | string[]): never {
  const all = [faults].flat();
  const shown = all.slice(0, MOST_FAULTS);
  if (all.length > shown.length) shown.push(`And ${all.length - shown.length} more like these.`);
  throw new InputError(shown.map((message) => ({ path: '', message })));
}

export const UNIT_ANSWERS = TIME_UNITS.map((time_unit): Answer => [
  `Its times are in ${time_unit}s`,
  { time_unit },
]);
