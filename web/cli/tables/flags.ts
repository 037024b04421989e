/** The flags for tables. Each is a part of a mapping, with dashes. */

import { InvalidArgumentError, Option, type Command } from 'commander';
import { extname } from 'node:path';
import {
  flagName,
  isOwnPart,
  OPTION_VALUES,
  refuse,
  SIDE_TABLES,
  type SideTable,
  type TableOptions,
} from '../../lib/tables/options.ts';
import type { PlanFormat } from '../../lib/tables/plan.ts';

/** As commander parses them: `--date-order` is `dateOrder`. */
export interface MappingFlags {
  mapping?: string;
  showMapping?: boolean;
}

export interface TableFlags extends MappingFlags, Partial<Record<'demand' | SideTable, string>> {
  output?: string;
}

/** The files that the flags name. */
export const tableFiles = (flags: TableFlags) =>
  (['demand', ...SIDE_TABLES] as const).flatMap((kind) => flags[kind] ?? []);

type OptionName = Exclude<keyof TableOptions, 'of' | 'kind'>;
type Use = 'table' | 'log' | 'both';

const FLAGS: Record<OptionName, [use: Use, argument: string, help: string]> = {
  columns: ['both', 'name=role', "a column's role, by its heading or letter; may be repeated"],
  keep: ['both', 'name=value', 'read only the rows with this value; may be repeated'],
  drop: ['both', 'name=value', 'leave out the rows with this value; may be repeated'],
  fill_down: ['both', 'name', 'a column whose empty cells repeat the one above; may be repeated'],
  empty: ['table', 'text', 'a text among numbers that stands for an empty cell; may be repeated'],
  each_row: ['table', 'quantity', 'the demand of each row, where no column holds one'],
  multiply: ['table', 'factor', 'for demand that is given in thousands or the like'],
  header_rows: ['both', 'rows', 'such as 3, or 1,2, or none'],
  sheet: ['both', 'name', 'the sheet to read'],
  all_sheets: ['both', 'way', 'read all sheets as one table, or each as a product or machine'],
  products_sheet: ['table', 'name', 'the sheet of products'],
  encoding: ['both', 'name', 'of a text file that is not Unicode, such as windows-1250'],
  decimal: ['both', 'mark', 'the decimal mark in a number such as 1,234'],
  date_order: ['both', 'order', 'of day, month and year in a date such as 03/04/2027'],
  repeats: ['both', 'rule', 'for rows or columns that say the same thing twice'],
  layout: ['table', 'layout', 'periods down, across, or in rows of product, period, quantity'],
  fields: ['table', 'way', 'where a table of products or machines has the names of its fields'],
  quantity_column: ['table', 'name', 'the demand, among several columns or measures'],
  input: ['table', 'field', 'what the numbers of a calendar, or of a grid of routes, are'],
  bucket: ['table', 'length', 'sum the demand into such periods'],
  year_start: ['table', 'month', 'the first month of a fiscal year, from 1 to 12'],
  first_period: ['table', 'name', 'where periods without a year start'],
  gaps: ['table', 'rule', 'add missing periods with no demand, or skip them'],
  odd_periods: ['table', 'rule', 'for a label that is no period like the others'],
  subtotals: ['table', 'rule', 'for rows that are the sum of others'],
  negatives: ['table', 'rule', 'for returns that leave a demand below 0'],
  running_totals: ['table', 'rule', 'for quantities that are counted up over the periods'],
  mixed_units: ['table', 'rule', 'for rows of one product in several units'],
  leading_zeros: ['both', 'rule', 'whether 004711 and 4711 are one name'],
  unlisted: ['table', 'rule', 'for products that the demand table lacks'],
  align: ['table', 'rule', 'how per-period values and PM calendars follow a new horizon'],
  new_length: ['table', 'rule', "for periods of another length than the instance's"],
  heading_units: ['table', 'rule', 'for a heading that names a unit of time'],
  money_scale: ['table', 'rule', 'for costs in thousands, millions or cents'],
  time_unit: ['both', 'unit', "of a log's ages, or of an instance that names none"],
  start: ['log', 'date', 'when the machine was last as new, before the first PM of the log'],
  end: ['log', 'date', 'the end of observation; default: the last event'],
  machine: [
    'log',
    'name',
    'which machine of the log; "all" pools them, "each" fits them one by one',
  ],
  failure_event: ['log', 'text', 'an event that is a failure; may be repeated'],
  pm_event: ['log', 'text', 'an event that is a PM; may be repeated'],
  end_event: ['log', 'text', 'an event that ends the observation; may be repeated'],
  ignore_event: ['log', 'text', 'an event to leave out; may be repeated'],
  meter_unit: ['both', 'unit', "of a log's running time, or of a calendar's times"],
  hours_per_week: [
    'log',
    'hours',
    'how long the machine runs, to turn running hours into days or longer',
  ],
};

const NAMES = Object.keys(FLAGS) as OptionName[];

const isList = (name: string) => /^(fill_down|empty)$|_event$/.test(name);

export function addMappingOptions(command: Command, group: string, use: Use): Command {
  command
    .addOption(
      new Option(
        '--mapping <file>',
        'a mapping as JSON; the other flags are laid over it',
      ).helpGroup(group),
    )
    .addOption(
      new Option('--show-mapping', 'say on standard error how each table was read').helpGroup(
        group,
      ),
    );
  for (const name of NAMES) {
    const [usedBy, argument, help] = FLAGS[name];
    if (use !== 'both' && usedBy !== 'both' && usedBy !== use) continue;
    const words =
      name in OPTION_VALUES ? OPTION_VALUES[name as keyof typeof OPTION_VALUES] : undefined;
    const option = new Option(`${flagName(name)} <${argument}>`, help).helpGroup(group);
    if (words) option.choices(words);
    // A table's own flag may be given once more for each table beside it.
    if (isOwnPart(name) || isList(name))
      option.argParser((text, earlier?: string[]) => [...(earlier ?? []), text]);
    command.addOption(option);
  }
  return command;
}

export function addTableOptions(command: Command): Command {
  command
    .option('--demand <table>', 'take the demand and the periods from a CSV, TSV or XLSX file')
    .option('--products <table>', "take the products' costs from such a file")
    .option('--machines <table>', 'take machines and their components from such a file')
    .option('--services <table>', 'take their services from such a file')
    .option('--routes <table>', 'take from such a file where each product can be made')
    .option('--calendar <table>', 'take running times or other values by period from such a file');
  return addMappingOptions(command, 'Reading a table:', 'table');
}

export const addLogOptions = (command: Command) =>
  addMappingOptions(command, 'Reading the log:', 'log');

export function outputFormat(path: string): PlanFormat {
  const extension = extname(path).slice(1).toLowerCase();
  if (extension === 'xlsx' || extension === 'csv' || extension === 'json') return extension;
  throw new InvalidArgumentError('The name must end in .xlsx, .csv or .json.');
}

export function addOutputOption(command: Command): Command {
  return command.option(
    '-o, --output <file>',
    'also save the plan as .xlsx, .csv or .json',
    (path) => {
      outputFormat(path);
      return path;
    },
  );
}

function pairs(name: OptionName, texts: string[]): [string, string][] {
  return texts.map((text) => {
    const cut = text.indexOf('=');
    return cut > 0
      ? [text.slice(0, cut), text.slice(cut + 1)]
      : refuse(`${flagName(name)} needs ${FLAGS[name][1]}, not "${text}".`);
  });
}

/** The library checks what comes of it. */
function partOf(name: OptionName, texts: string[]): unknown {
  const last = texts.at(-1) ?? '';
  if (name === 'columns') return Object.fromEntries(pairs(name, texts));
  if (name === 'keep' || name === 'drop') {
    const all = pairs(name, texts);
    return Object.fromEntries(
      all.map(([column]) => [
        column,
        all.flatMap(([other, value]) => (other === column ? value : [])),
      ]),
    );
  }
  if (name === 'header_rows') return last === 'none' ? [] : last.split(',').map(Number);
  if (['year_start', 'hours_per_week', 'multiply', 'each_row'].includes(name)) return Number(last);
  return isList(name) ? texts : last;
}

export function tableOptions(flags: object): TableOptions {
  const sideOf = (name: OptionName, text: string) =>
    SIDE_TABLES.find((kind) => isOwnPart(name) && text.startsWith(`${kind}:`));
  const parts = (side?: string) =>
    NAMES.flatMap((name) => {
      const given = [
        Reflect.get(flags, new Option(flagName(name)).attributeName()) ?? [],
      ].flat() as string[];
      const texts = given
        .filter((text) => sideOf(name, text) === side)
        .map((text) => text.slice(side ? side.length + 1 : 0));
      return texts.length ? [[name, partOf(name, texts)] as const] : [];
    });
  const sides = SIDE_TABLES.flatMap((kind) =>
    parts(kind).length ? [[kind, Object.fromEntries(parts(kind))] as const] : [],
  );
  return {
    ...Object.fromEntries(parts()),
    ...(sides.length > 0 && { of: Object.fromEntries(sides) }),
  };
}
