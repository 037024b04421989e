/** Checks a mapping, which may come from a file, and lays one over another. */

import { isObject } from '../../json.ts';
import { quote } from '../cells.ts';
import { OPTION_VALUES, refuse, SHARED_ROLES, SIDE_TABLES, type TableOptions } from '../options.ts';

const isText = (value: unknown) => typeof value === 'string';
const isTexts = (value: unknown) => Array.isArray(value) && value.every(isText);
const isCount = (value: unknown) => Number.isInteger(value) && Number(value) > 0;
const each = (test: (value: unknown) => boolean) => (value: unknown) =>
  isObject(value) && Object.values(value).every(test);
const isSide = ([kind, mapping]: [string, unknown]) =>
  SIDE_TABLES.some((side) => side === kind) &&
  isObject(mapping) &&
  !mapping.of &&
  !!checked(mapping);

type Shape = [test: (value: unknown) => boolean, words: string];
const TEXT: Shape = [isText, 'text'];
const TEXTS: Shape = [isTexts, 'a list of texts'];
const AMOUNT: Shape = [(value) => Number.isFinite(value) && Number(value) > 0, 'a number above 0'];
const FILTER: Shape = [each(isTexts), 'an object with a list of texts for each column'];

const SHAPES: Record<Exclude<keyof TableOptions, keyof typeof OPTION_VALUES>, Shape> = {
  header_rows: [
    (rows) => Array.isArray(rows) && rows.length < 10 && rows.every(isCount),
    'a list of up to 9 row numbers',
  ],
  columns: [each(isText), 'an object with a role for each column'],
  keep: FILTER,
  drop: FILTER,
  fill_down: TEXTS,
  empty: TEXTS,
  multiply: AMOUNT,
  each_row: AMOUNT,
  year_start: [(month) => isCount(month) && Number(month) <= 12, 'a month from 1 to 12'],
  hours_per_week: [
    (hours) => typeof hours === 'number' && hours > 0 && hours <= 168,
    'above 0 and at most 168',
  ],
  of: [
    (of) => isObject(of) && Object.entries(of).every(isSide),
    `an object with mappings of ${SIDE_TABLES.join(', ')}`,
  ],
  encoding: TEXT,
  sheet: TEXT,
  products_sheet: TEXT,
  quantity_column: TEXT,
  first_period: TEXT,
  input: TEXT,
  start: TEXT,
  end: TEXT,
  machine: TEXT,
  failure_event: TEXTS,
  pm_event: TEXTS,
  end_event: TEXTS,
  ignore_event: TEXTS,
};

const CHECKS = new Map<string, Shape>([
  ...Object.entries(SHAPES),
  ...Object.entries<readonly unknown[]>(OPTION_VALUES).map(([name, values]): [string, Shape] => [
    name,
    [(value) => values.includes(value), `one of ${values.join(', ')}`],
  ]),
]);

/** The options that belong to a mapping. With `strict`, any other is a fault. */
export function checked(options: unknown, strict = true): TableOptions {
  if (!isObject(options)) refuse('A mapping must be an object.');
  const given = Object.entries(options).filter(([name, value]) => {
    const [test, words] = CHECKS.get(name) ?? [];
    if (!test && strict) refuse(`A mapping has no part ${quote(name)}.`);
    if (!test || value === undefined || value === null) return false;
    return test(value) || refuse(`The option ${name} must be ${words}.`);
  });
  return Object.fromEntries(given);
}

/** A column that takes a role takes it from the one that had it. */
export function overlay(under: TableOptions, over: TableOptions): TableOptions {
  const both = { ...under, ...over };
  if (under.columns && over.columns) {
    const taken = new Set(
      Object.values(over.columns).filter((role) => !SHARED_ROLES.includes(role)),
    );
    const kept = Object.entries(under.columns).filter(([, role]) => !taken.has(role));
    both.columns = { ...Object.fromEntries(kept), ...over.columns };
  }
  for (const name of ['keep', 'drop'] as const) {
    if (under[name] && over[name]) both[name] = { ...under[name], ...over[name] };
  }
  for (const kind of SIDE_TABLES) {
    const [lower, upper] = [under.of?.[kind], over.of?.[kind]];
    if (lower) both.of = { ...both.of, [kind]: overlay(lower, upper ?? {}) };
  }
  return both;
}
