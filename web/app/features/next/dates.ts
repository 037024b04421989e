/** The day on which each period starts, where the periods' names tell it. */

import type { PlantInstance } from '../../../lib/instance.ts';
import { DAY } from '../../../lib/tables/dates.ts';
import { calendars, type Calendar } from '../../../lib/tables/periods/calendars.ts';
import { inUnit, unitNamed } from '../../../lib/time/units.ts';

/** What rolling forward calls the periods that it adds. */
const ADDED = /^\+\d+$/;
/** Months differ in length. */
const TOLERANCE = 0.15;

const monthStart = (month: number) => Date.UTC(Math.floor(month / 12), month % 12) / DAY;
const monthOf = (day: number) =>
  12 * new Date(day * DAY).getUTCFullYear() + new Date(day * DAY).getUTCMonth();

/** Days count from 1970. A week's `day` is its Thursday. */
const STARTS: Partial<Record<Calendar['kind'], (index: number, day: number) => number>> = {
  date: (_, day) => day,
  week: (_, day) => day - 3,
  month: monthStart,
  quarter: (index) => monthStart(3 * index),
};

function readWith(calendar: Calendar, names: string[], added: number) {
  const [start, dayOf] = [STARTS[calendar.kind], calendar.day];
  if (!start || !dayOf) return [];
  // Of several weeks in one period, as in "2027-W01–2027-W04", the first counts.
  const indices = names.map((name) => calendar.index(name.split('–')[0]?.trim() ?? '') ?? NaN);
  const step = (indices.at(-1) ?? NaN) - (indices.at(-2) ?? NaN);
  for (let more = 0; more < added; more += 1) indices.push((indices.at(-1) ?? NaN) + step);
  const days = indices.map((index) => start(index, dayOf(index)));
  if (!days.every((day, t) => day > (days[t - 1] ?? -Infinity))) return [];
  const areMonthEnds = days.length > 1 && days.every((day) => monthOf(day + 1) > monthOf(day));
  const areMonths = days.every((day, t) => monthOf(day) === monthOf(days[0] ?? 0) + t);
  return [areMonthEnds && areMonths ? days.map((day) => monthStart(monthOf(day))) : days];
}

/** In days since 1970. Undefined if a name is no date, or if the names can be read in two ways. */
export function periodStarts({ period_names = [], time_unit, period_length = 1 }: PlantInstance) {
  const names = period_names.slice(0, period_names.findLastIndex((name) => !ADDED.test(name)) + 1);
  if (names.length === 0) return undefined;
  const found = (['dmy', 'mdy', 'ymd'] as const)
    .flatMap((order) => calendars(order, names))
    .flatMap((calendar) => readWith(calendar, names, period_names.length - names.length));
  const readings = [...new Map(found.map((days) => [days.join(), days])).values()];
  if (readings.length < 2) return readings[0];
  // "03.2027" is a week or a month, and "01/02/2027" either of two days.
  const unit = unitNamed(time_unit);
  const length = unit ? inUnit({ amount: period_length, unit }, 'day') : NaN;
  const fitting = readings.filter((days) =>
    days.every(
      (day, t) => Math.abs(((days[t + 1] ?? day + length) - day) / length - 1) < TOLERANCE,
    ),
  );
  return fitting.length === 1 ? fitting[0] : undefined;
}
