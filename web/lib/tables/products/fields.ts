/** Reads the cells of one field: numbers, "never late", and times with their unit. */

import type { Field } from '../../fields.ts';
import { timeRole } from '../../time/convert.ts';
import { inUnit, parseDuration, rounded, unitNamed, type TimeUnit } from '../../time/units.ts';
import { about, at, columnOf, filled, nameKey, type Cell, type Sheet } from '../cells.ts';
import { HEADER_ROWS } from '../mapping/header.ts';
import { columnLabel, type Column, type Roles } from '../mapping/table.ts';
import { MONEY_MULTIPLIERS } from '../multipliers.ts';
import { isBlank, readNumbers, splitUnit } from '../numbers.ts';
import { refuse, type Role } from '../options.ts';
import type { Reading } from '../reading.ts';
import { headingUnit } from '../synonyms.ts';
import { isNeverLate } from '../words.ts';
import { BY_PERIOD } from '../workbook/layout.ts';

/** Whether a cell stands for null, which only some fields may hold. */
export const meansNull = (field: Field | undefined, cell: Cell) =>
  field?.nullable === true && isNeverLate(cell.text);

/** A sheet of the saved workbook may come as a table of its own, and its lists as a calendar. */
const standsElsewhere = ({ text }: Cell) => nameKey(text) === BY_PERIOD;

export interface FieldColumn {
  field: Field;
  column: Column;
  /** The column that says, in each row, how many pieces the number is for. */
  pieces?: Column;
  /** The one that names its unit of time. */
  unit?: Column;
}

const isPerUnit = ({ name, unit = '' }: Field) => name === 'unit_time' || unit.includes('per unit');

/** Those of these fields that a column holds. */
export function fieldColumns(fields: Field[], roles: Roles): FieldColumn[] {
  const held = fields.flatMap((field) => {
    const column = roles.one(field.name as Role);
    return column ? { field, column } : [];
  });
  // A price unit is that of the price alone, where there is one.
  const priced = held.find(({ field }) => /^unit_(cost|time)$/.test(field.name))?.field;
  const units = roles.all('time_unit');
  return held.map(({ field, column }) => ({
    field,
    column,
    pieces: (priced ? field === priced : isPerUnit(field)) ? roles.one('price_unit') : undefined,
    unit: headingUnit(column.heading)
      ? undefined
      : (units.find(({ index }) => index > column.index) ?? units.at(-1)),
  }));
}

const PER_MANY = /(?:\b(?:per|for|je|pro|par|les|por) |\/ ?)(1[.,' ]?0+|hundred|thousand)\b/i;

/** The number of pieces that a heading such as "Cost per 100" gives its amounts for. */
function piecesIn({ field, column }: FieldColumn): number {
  const [, word = '1'] = (isPerUnit(field) && PER_MANY.exec(column.heading)) || [];
  return Number(word.replace(/\D/g, '')) || (/^h/i.test(word) ? 100 : 1000);
}

/** What its heading, or else a title above that, multiplies an amount of money by. */
function moneyScale({ field, column }: FieldColumn, { rows }: Sheet, reading: Reading): number {
  const [heading] = column.titles;
  if (!heading || !field.unit?.includes('{money}')) return 1;
  const above = rows.slice(0, HEADER_ROWS).filter((row) => at(row, 0).row < heading.row);
  for (const cell of [...column.titles, ...filled(above.flat())]) {
    const text = cell.text.replace(PER_MANY, '');
    const [factor] = MONEY_MULTIPLIERS.find(([, pattern]) => pattern.test(text)) ?? [];
    if (!factor) continue;
    const times = factor.toLocaleString('en');
    const rule =
      reading.options.money_scale ??
      reading.ask('money_scale', about(cell, 'may give the costs on another scale.'), [
        [`Convert all such costs: these by a factor of ${times}`, { money_scale: 'convert' }],
        ['Take them as they are', { money_scale: 'keep' }],
      ]);
    if (rule === 'keep') break;
    reading.note('unit', `Multiplied ${columnLabel(column)} by ${times}.`);
    return factor;
  }
  return 1;
}

/** The unit of time that a field's numbers count in, and what names it. */
export interface NamedUnit {
  unit: TimeUnit;
  by: 'heading' | 'cells';
}

export interface FieldValues {
  /** Undefined for an empty cell. */
  valueOf(field: FieldColumn, row: Cell[]): number | null | undefined;
  time_units: Record<string, NamedUnit>;
}

/** No instance counts in seconds, so they are read as minutes. */
const inSeconds = ({ field, column }: FieldColumn) =>
  timeRole(field) === 'time' && /[ ([](s|se[ck]s?|seconds?|sekunden)\b/i.test(column.heading);

/** A heading's unit must not pass in silence. One of time can be converted once the instance is known. */
function checkHeading(
  { field, column, pieces }: FieldColumn,
  isScaled: boolean,
  reading: Reading,
): TimeUnit | undefined {
  const title = filled(column.titles).at(-1);
  // A letter alone, such as h, is a symbol and no unit.
  if (!title || /^.(_.+)?$/.test(column.heading)) return undefined;
  const cell = { ...title, text: column.heading };
  if (/%|percent/i.test(cell.text)) refuse(about(cell, 'must be an amount, not a percentage.'));
  const per = piecesIn({ field, column });
  if (per > 1 || pieces) {
    const divisor = pieces ? columnLabel(pieces) : per;
    reading.note('unit', about(cell, `is divided by ${divisor}, to give the amount for one unit.`));
  }
  const says = (unit: string) =>
    reading.note('unit', about(cell, `names a unit: its numbers count in ${unit}s.`));
  if (inSeconds({ field, column })) {
    says('second');
    return 'minute';
  }
  // "Hours per week" counts in hours, and "Holding cost (h)" gives its symbol.
  const counted = cell.text.replace(/( (per|pro|je|par|por|an?) |\/).*/i, '');
  const unit =
    (timeRole(field) === 'time' && headingUnit(counted)) ||
    headingUnit(cell.text.replace(/\(h\)/i, ''));
  const other =
    !isScaled &&
    /\b(s|sec|seconds?|1?00+s?|thousands?|dozen|pallet|case)(?!\w)/iu.test(
      per > 1 ? cell.text.replace(PER_MANY, '') : cell.text,
    );
  if (unit && timeRole(field) && !other) {
    says(unit);
    return unit;
  }
  if (unit || other)
    reading.note(
      'unit',
      about(cell, "names a unit. Its numbers are taken as they are, in the instance's units."),
    );
  return undefined;
}

/** "90 min", "1 h 30 min" or a workbook's 1:30, as a number and its unit. */
function splitTime(cell: Cell, beside?: Cell): { bare: Cell; unit?: TimeUnit } {
  const { bare, unit } = splitUnit(cell);
  if (unitNamed(unit)) return { bare, unit: unitNamed(unit) };
  const clock = cell.text.replace(/^(?:1899-12-3[01] )?(\d+):(\d\d)(?::00)?$/, '$1 h $2 min');
  const sum = parseDuration(clock, (digits) => (/^\d+$/.test(digits) ? Number(digits) : undefined));
  return sum
    ? { bare: { ...cell, value: sum.amount }, unit: sum.unit }
    : { bare: cell, unit: unitNamed(beside?.text) };
}

/** All the cells are read together, since one may show the decimal mark of the others. */
export function readFields(
  fields: FieldColumn[],
  rows: Cell[][],
  sheet: Sheet,
  reading: Reading,
  mayBeNegative = fields.every(({ field }) => field.range === 'any'),
): FieldValues {
  const time_units: FieldValues['time_units'] = {};
  const parts = new Map<Cell, ReturnType<typeof splitTime>>();
  const scales = new Map<Column, number>();
  for (const one of fields) {
    const { field, column, pieces } = one;
    const given = rows.filter((row) => {
      const cell = at(row, column.index);
      return !isBlank(cell) && !meansNull(field, cell) && !standsElsewhere(cell);
    });
    const cells = columnOf(given, column.index);
    const split = cells.map((cell, line) =>
      timeRole(field) === 'time'
        ? splitTime(cell, at(given, line)[one.unit?.index ?? -1])
        : { bare: cell },
    );
    for (const bare of pieces ? columnOf(given, pieces.index) : []) parts.set(bare, { bare });
    scales.set(column, moneyScale(one, sheet, reading));
    const headed = checkHeading(one, scales.get(column) !== 1, reading);
    const unit = headed ?? split.find((one) => one.unit)?.unit;
    const bare = unit && !headed && split.find((one) => !one.unit && Number(one.bare.text) !== 0);
    if (bare) refuse(about(bare.bare, 'needs a unit of time, as other cells of its column have.'));
    if (unit)
      time_units[field.name] = {
        unit,
        by: inSeconds({ field, column }) || split.some((one) => one.unit) ? 'cells' : 'heading',
      };
    cells.forEach((cell, index) => parts.set(cell, at(split, index)));
  }
  const numberIn = readNumbers(
    [...parts.values()].map(({ bare }) => bare),
    sheet,
    reading,
    mayBeNegative,
  );
  return {
    time_units,
    valueOf({ field, column, pieces }, row) {
      const cell = at(row, column.index);
      const [part, wanted] = [parts.get(cell), time_units[field.name]?.unit];
      if (!part) return meansNull(field, cell) ? null : undefined;
      const per = (pieces && numberIn(at(row, pieces.index))) || piecesIn({ field, column });
      const scale = scales.get(column) ?? 1;
      const seconds = !part.unit && inSeconds({ field, column });
      const amount = rounded(((numberIn(part.bare) ?? 0) * scale) / per / (seconds ? 60 : 1));
      return part.unit && wanted ? inUnit({ amount, unit: part.unit }, wanted) : amount;
    },
  };
}
