/** Reads the cells of one field: numbers, "never late", and times with their unit. */

import type { Field } from '../../fields.ts';
import { timeRole } from '../../time/convert.ts';
import { inUnit, parseDuration, rounded, unitNamed, type TimeUnit } from '../../time/units.ts';
import { about, at, filled, nameKey, type Cell, type Sheet } from '../cells.ts';
import type { Column } from '../mapping/table.ts';
import { isBlank, readNumbers, splitUnit } from '../numbers.ts';
import { refuse } from '../options.ts';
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
function checkHeading({ field, column }: FieldColumn, reading: Reading): TimeUnit | undefined {
  const title = filled(column.titles).at(-1);
  if (!title) return undefined;
  const cell = { ...title, text: column.heading };
  if (/%|percent/i.test(cell.text)) refuse(about(cell, 'must be an amount, not a percentage.'));
  const says = (unit: string) =>
    reading.note('unit', about(cell, `names a unit: its numbers count in ${unit}s.`));
  if (inSeconds({ field, column })) {
    says('second');
    return 'minute';
  }
  // "Hours per week" counts in hours.
  const counted = cell.text.replace(/( (per|pro|je|par|por|an?) |\/).*/i, '');
  const unit = (timeRole(field) === 'time' && headingUnit(counted)) || headingUnit(cell.text);
  const other =
    /\b(s|sec|seconds?|k\p{Sc}|[kt]eur|1?00+s?|thousands?|dozen|pallet|case)(?!\w)/iu.test(
      cell.text,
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
function splitTime(cell: Cell): { bare: Cell; unit?: TimeUnit } {
  const { bare, unit } = splitUnit(cell);
  if (unitNamed(unit)) return { bare, unit: unitNamed(unit) };
  const clock = cell.text.replace(/^(?:1899-12-3[01] )?(\d+):(\d\d)(?::00)?$/, '$1 h $2 min');
  const sum = parseDuration(clock, (digits) => (/^\d+$/.test(digits) ? Number(digits) : undefined));
  return sum ? { bare: { ...cell, value: sum.amount }, unit: sum.unit } : { bare: cell };
}

/** All the cells are read together, since one may show the decimal mark of the others. */
export function readFields(
  fields: FieldColumn[],
  rows: Cell[][],
  sheet: Sheet,
  reading: Reading,
): FieldValues {
  const time_units: FieldValues['time_units'] = {};
  const parts = new Map<Cell, ReturnType<typeof splitTime>>();
  for (const { field, column } of fields) {
    const cells = rows
      .map((row) => at(row, column.index))
      .filter((cell) => !isBlank(cell) && !meansNull(field, cell) && !standsElsewhere(cell));
    const split = cells.map((cell) =>
      timeRole(field) === 'time' ? splitTime(cell) : { bare: cell },
    );
    const headed = checkHeading({ field, column }, reading);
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
    fields.every(({ field }) => field.range === 'any'),
  );
  return {
    time_units,
    valueOf({ field, column }, row) {
      const cell = at(row, column.index);
      const [part, wanted] = [parts.get(cell), time_units[field.name]?.unit];
      if (!part) return meansNull(field, cell) ? null : undefined;
      const amount = rounded(
        (numberIn(part.bare) ?? 0) / (!part.unit && inSeconds({ field, column }) ? 60 : 1),
      );
      return part.unit && wanted ? inUnit({ amount, unit: part.unit }, wanted) : amount;
    },
  };
}
