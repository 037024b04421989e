/** The days that an instance's periods cover. Days count from 1970, in no time zone. */

import { inUnit, unitNamed, type Duration } from './units.ts';

export const DAY = 86_400_000;

/** Months differ in length, so they are no number of days. */
export interface Step {
  count: number;
  of: 'day' | 'month';
}

export interface Calendar {
  start: number;
  step: Step;
}

/** The fields that date an instance. In a draft they may hold anything. */
export interface Dated {
  start_date?: unknown;
  time_unit?: unknown;
  period_length?: unknown;
}

export const dateOf = (day: number) => new Date(day * DAY);

export const isoDay = (day: number) => dateOf(day).toISOString().slice(0, 10);

export function dayOf(text: unknown): number | undefined {
  if (typeof text !== 'string' || !/^[1-9]\d{3}-\d\d-\d\d$/.test(text)) return undefined;
  const day = Date.parse(text) / DAY;
  return !Number.isNaN(day) && isoDay(day) === text ? day : undefined;
}

/** 0 for a Monday. */
export const weekdayOf = (day: number) => (dateOf(day).getUTCDay() + 6) % 7;

/** Beyond ten years a period, a horizon would leave the range of dates. */
const LONGEST = { day: 3660, month: 120 };

/** Undefined unless the length is whole days or months. */
export function stepOf({ amount, unit }: Duration): Step | undefined {
  const inMonths = ['month', 'quarter', 'year'].includes(unit);
  const steps = (inMonths ? (['month', 'day'] as const) : (['day', 'month'] as const)).flatMap(
    (of) => {
      const exact = inUnit({ amount, unit }, of);
      const count = Math.round(exact);
      return count > 0 && count <= LONGEST[of] && Math.abs(exact / count - 1) < 1e-4
        ? { count, of }
        : [];
    },
  );
  return steps[0];
}

export function periodStep({ time_unit, period_length = 1 }: Dated): Step | undefined {
  const unit = unitNamed(time_unit);
  return unit && stepOf({ amount: Number(period_length), unit });
}

export function calendarOf(instance: Dated): Calendar | undefined {
  const start = dayOf(instance.start_date);
  const step = start === undefined ? undefined : periodStep(instance);
  return start === undefined || !step ? undefined : { start, step };
}

/** Periods count from 0. One that would start on a day that its month lacks starts on the last. */
export function firstDay({ start, step }: Calendar, period: number): number {
  if (step.of === 'day') return start + period * step.count;
  const date = dateOf(start);
  const [year, month] = [date.getUTCFullYear(), date.getUTCMonth() + period * step.count];
  return Math.min(Date.UTC(year, month, date.getUTCDate()), Date.UTC(year, month + 1, 0)) / DAY;
}

/** The start of the day, week, month, quarter or year in which a day lies. */
export function startAround(day: number, { count, of }: Step): number {
  if (of === 'day') return count % 7 === 0 ? day - weekdayOf(day) : day;
  const month = dateOf(day).getUTCMonth();
  return Date.UTC(dateOf(day).getUTCFullYear(), month - (month % count)) / DAY;
}

/** With a later start. A start date that dates no periods cannot follow, and goes. */
export function movedOn<Held extends Dated>(instance: Held, periods: number): Held {
  const calendar = calendarOf(instance);
  const { start_date, ...undated } = instance;
  return calendar
    ? { ...instance, start_date: isoDay(firstDay(calendar, periods)) }
    : (undated as Held);
}
