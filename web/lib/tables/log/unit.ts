/** The time unit in which a log's ages are given. */

import type { PlantInstance } from '../../instance.ts';
import { unitOf } from '../../time/convert.ts';
import { MINUTES, type TimeUnit } from '../../time/units.ts';
import { quote } from '../cells.ts';
import { UNIT_ANSWERS } from '../options.ts';
import type { Reading } from '../reading.ts';

/** `own` is the unit of a log in running time, which keeps it unless another is wanted. */
export function chooseTimeUnit(
  instance: PlantInstance | undefined,
  own: TimeUnit | undefined,
  reading: Reading,
): TimeUnit {
  const stated = unitOf(instance);
  const unit = reading.options.time_unit ?? stated;
  if (stated && unit !== stated) {
    reading.note('time_unit', `Ages are in ${unit}s, but the instance counts in ${stated}s.`);
  }
  if (unit) return unit;
  if (instance) {
    // A scale in days, put into an instance in months, would give a wrong plan and no error.
    const label = typeof instance.time_unit === 'string' && instance.time_unit;
    const cause = label
      ? `time unit, ${quote(label)}, is not a known length of time`
      : 'time unit is not named';
    reading.ask('time_unit', `The instance's ${cause}.`, UNIT_ANSWERS);
  }
  if (!own) reading.note('time_unit_assumed', 'No time unit was given, so ages are in days.');
  return own ?? 'day';
}

const SHIFTS = [
  [168, 'Around the clock'],
  [120, 'Three shifts on five days'],
  [80, 'Two shifts on five days'],
  [40, 'One shift on five days'],
] as const;

/** How much running time, in the meter's unit, makes one `unit` of the calendar. */
export function runningPerUnit(own: TimeUnit, unit: TimeUnit, reading: Reading): number {
  const ratio = MINUTES[unit] / MINUTES[own];
  if (MINUTES[own] > MINUTES.hour || MINUTES[unit] <= MINUTES.hour) return ratio;
  const hours =
    reading.options.hours_per_week ??
    reading.ask(
      'hours_per_week',
      `The log counts running ${own}s, but ages are wanted in ${unit}s. How long does the machine run?`,
      SHIFTS.map(([hours_per_week, label]) => [
        `${label}: ${hours_per_week} hours a week`,
        { hours_per_week },
      ]),
    );
  reading.note('running_time', `Running ${own}s became ${unit}s at ${hours} hours a week.`);
  return (ratio * hours) / 168;
}
