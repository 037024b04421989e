/** Fits an instance to the length of a table's periods, and a table's times to the instance's unit. */

import type { Field } from '../../fields.ts';
import type { PlantInstance } from '../../instance.ts';
import {
  setPeriodLength,
  setTimeUnit,
  timeRole,
  unitOf,
  type Rescaled,
} from '../../time/convert.ts';
import {
  durationText,
  inUnit,
  MINUTES,
  roughly,
  TIME_UNITS,
  type Duration,
  type TimeUnit,
} from '../../time/units.ts';
import { listOf, quote, unique } from '../cells.ts';
import { UNIT_ANSWERS, type Answer } from '../options.ts';
import type { NamedUnit } from '../products/fields.ts';
import type { Reading } from '../reading.ts';
import { fieldLabel } from '../words.ts';

/** What a table's periods did to the instance. */
export interface NewLength {
  /** In the instance's time unit. */
  before: number;
  after: number;
  /** Each cost and time that is counted per period. */
  rescaled: Rescaled[];
}

/** A month of 30 days is a month. */
const isAbout = (a: number, b: number) => Math.abs(a / b - 1) < 0.02;

const USUAL: Duration[] = [
  ...TIME_UNITS.slice(2).map((unit) => ({ amount: 1, unit })),
  { amount: 2, unit: 'week' },
  { amount: 4, unit: 'week' },
];

function noteNewLength(
  { before, after, rescaled }: NewLength,
  period: Duration,
  unit: TimeUnit,
  reading: Reading,
): void {
  const labels = listOf(unique(rescaled.map(({ field }) => fieldLabel(field))));
  const follow = rescaled.length
    ? ` Multiplied by ${roughly(after / before)}, since they count per period: ${labels}.`
    : '';
  const [now, was] = [after, before].map((amount) => durationText({ amount, unit }));
  reading.note(
    'period_length',
    `The table's periods are ${durationText(period)} long, so a period is now ${now}, and no longer ${was}.${follow}`,
  );
}

/** A quarter is well said as 3 months and a week as 168 hours, but not as 0.229979 months. */
const isHandy = (length: number) => length >= 1 && length === Number(length.toPrecision(6));

function takeUnit(instance: PlantInstance, from: TimeUnit, to: TimeUnit, reading: Reading): void {
  setTimeUnit(instance, to, MINUTES[from] / MINUTES[to]);
  reading.note('time_unit', `Converted every time and rate from ${from}s to the table's ${to}s.`);
}

/** Changes the instance in place. */
export function followPeriod(
  instance: PlantInstance,
  period: Duration,
  reading: Reading,
): NewLength | undefined {
  const { new_length, time_unit } = reading.options;
  const before = typeof instance.period_length === 'number' ? instance.period_length : 1;
  const table = `The table's periods are ${durationText(period)} long`;
  if (new_length === 'keep' || !(before > 0)) return undefined;
  const unit = unitOf(instance) ?? time_unit;
  if (!unit && !instance.time_unit) {
    // Its numbers were made for some period, and nothing says that it was another.
    if (before === period.amount) instance.time_unit = period.unit;
    reading.note(
      'period_length',
      `${table}. The instance names no time unit, so its times, rates and costs are taken to fit such periods.`,
    );
    return undefined;
  }
  const keep: Answer = ["Keep the instance's length, and its costs", { new_length: 'keep' }];
  if (!unit) {
    return reading.ask(
      'new_length',
      `${table}, but the instance's time unit, ${quote(String(instance.time_unit))}, is not a known length of time.`,
      [keep, ...UNIT_ANSWERS],
    );
  }
  const after = inUnit(period, unit);
  if (isAbout(after, before)) return undefined;
  // A month of 160 hours is working time, to which the calendar says nothing.
  if (
    !new_length &&
    !USUAL.some(
      (usual) =>
        isAbout(inUnit(usual, unit), before) &&
        (MINUTES[unit] > MINUTES.hour || usual.unit !== 'day'),
    )
  ) {
    reading.ask(
      'new_length',
      `${table}, which is ${durationText({ amount: after, unit })}, but the instance's are ${durationText({ amount: before, unit })}.`,
      [
        keep,
        ["Take the table's length, and convert the costs per period", { new_length: 'convert' }],
        ["Take the table's length, and leave the costs per period", { new_length: 'set' }],
      ],
    );
  }
  const own = unitOf(instance);
  const takesUnit = own !== undefined && !isHandy(after);
  if (takesUnit) takeUnit(instance, own, period.unit, reading);
  const lengths = takesUnit
    ? { before: inUnit({ amount: before, unit }, period.unit), after: period.amount }
    : { before, after };
  const rescaled = setPeriodLength(instance, lengths.after, new_length !== 'set');
  const change = { ...lengths, rescaled };
  noteNewLength(change, period, takesUnit ? period.unit : unit, reading);
  return change;
}

/** What the numbers of a field, which count in `from`, are multiplied by to fit the instance. */
export function unitFactor(
  field: Field,
  named: NamedUnit | undefined,
  instance: PlantInstance,
  reading: Reading,
): number {
  const { heading_units, time_unit } = reading.options;
  if (!named || (heading_units === 'keep' && named.by === 'heading')) return 1;
  const [from, unit] = [named.unit, unitOf(instance) ?? time_unit];
  if (!unit) {
    return reading.ask(
      'time_unit',
      `${fieldLabel(field.name)} counts in ${from}s, but the instance's time unit is not known.`,
      [
        ...UNIT_ANSWERS,
        ...(named.by === 'heading'
          ? [['Take the numbers as they are', { heading_units: 'keep' }] satisfies Answer]
          : []),
      ],
    );
  }
  const ratio = MINUTES[from] / MINUTES[unit];
  const length = typeof instance.period_length === 'number' ? instance.period_length : 1;
  const role = timeRole(field);
  const factor = role === 'time' ? ratio : (role === 'rate' ? 1 : length) / ratio;
  const per = role === 'time' ? '' : 'per ';
  const change = `${quote(fieldLabel(field.name))} from ${per}${from} to ${per}${role === 'per_period' ? 'period' : unit}, by a factor of ${roughly(factor)}`;
  if (factor !== 1) reading.note('unit', `Converted ${change}.`);
  return factor;
}
