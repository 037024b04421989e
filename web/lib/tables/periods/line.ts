/** Puts period labels on a line of equal steps, by the calendar that fits them best. */

import { DAY } from '../../time/calendar.ts';
import { MINUTES, type Duration, type TimeUnit } from '../../time/units.ts';
import { at, unique, type Cell } from '../cells.ts';
import { askDateOrder, monthOfDay, possibleOrders, type DateOrder } from '../dates.ts';
import type { TableOptions } from '../options.ts';
import { calendars, countedAs, plainLabel, type Calendar } from './calendars.ts';

/** A period's label. Its `text` is what a calendar reads, and `name` what the user sees. */
export interface Label extends Cell {
  name?: string;
}

/** A table's period labels. */
export interface Axis {
  labels: Label[];
  /** It lists each period once, in an order that means something. Else the labels are distinct. */
  inOrder: boolean;
  /** A label that comes again is a later period. */
  rounds?: boolean;
  /** The length of period that a heading names. */
  unit?: TimeUnit;
}

/** One calendar's view of the labels that it can read. */
export interface Line {
  calendar: Calendar;
  labels: Label[];
  /** For each label, its index in the calendar. */
  indexes: number[];
  length?: Duration;
  /** For each label, whole steps since the first period. */
  steps: number[];
  missing: number;
  repeats: number;
  nameAt(step: number): string;
}

export const ascending = (values: number[]) => unique(values).sort((a, b) => a - b);
export const gapsOf = (values: number[]) =>
  values.slice(1).map((value, i) => value - at(values, i));
const gcd = (a: number, b: number): number => (b ? gcd(b, a % b) : a);

/** Labels without a year: November, December, January is three months in a row. */
function unwrap(indexes: number[], cycle: number, inOrder: boolean, start?: number): number[] {
  const from = (first: number) => indexes.map((index) => (index < first ? index + cycle : index));
  let last = at(indexes, 0);
  const forward = indexes.map((index) => (last += (((index - last) % cycle) + cycle) % cycle));
  const span = last - at(indexes, 0);
  const sorted = ascending(indexes);
  // Over more than a year, only the order of the labels tells the years apart.
  if (inOrder && sorted.length < indexes.length && span < 2 * indexes.length) return forward;
  if (start !== undefined) return from(start);
  if (span < cycle && sorted.length === cycle) return forward;
  const gaps = gapsOf([at(sorted, -1) - cycle, ...sorted]);
  const widest = gaps.reduce((a, b) => Math.max(a, b));
  const shuffled = widest === cycle - sorted.length + 1 && indexes.join() !== sorted.join();
  return inOrder && span < cycle && !shuffled ? forward : from(at(sorted, gaps.indexOf(widest)));
}

/** Dates a month apart are not a fixed number of days apart, so they are counted in months. */
function monthsOf(days: number[]): number[] | undefined {
  const gaps = gapsOf(ascending(days));
  if (gaps.some((gap) => gap < 25) || gaps.every((gap) => gap === 28)) return undefined;
  const months = days.map(monthOfDay);
  return new Set(months).size === gaps.length + 1 ? months : undefined;
}

function stepLength(gaps: number[], kind: Calendar['kind']): number {
  const common = gaps.reduce((a, b) => gcd(a, b), 0);
  if (kind === 'month') return gaps.length > 1 && [3, 6, 12].includes(common) ? common : 1;
  if (!['date', 'serial', 'day'].includes(kind) || !common) return 1;
  if (common % 7) return 1;
  return gaps.length > 1 && common <= 28 ? common : 7;
}

function lengthOf(step: number, unit?: TimeUnit): Duration | undefined {
  if (unit === 'day' && step % 7 === 0) return { amount: step / 7, unit: 'week' };
  if (unit === 'month' && step % 12 === 0) return { amount: step / 12, unit: 'year' };
  if (unit === 'month' && step % 3 === 0) return { amount: step / 3, unit: 'quarter' };
  return unit && { amount: step, unit };
}

function lineOf(calendar: Calendar, axis: Axis, options: TableOptions): Line | undefined {
  const read = axis.labels.map((cell) => calendar.index(plainLabel(cell.text)));
  const labels = axis.labels.filter((_, index) => read[index] !== undefined);
  const own = read.filter((index) => index !== undefined);
  if (own.length <= axis.labels.length / 2) return undefined;
  const start = calendar.index(options.first_period ?? '');
  let indexes = calendar.cycle ? unwrap(own, calendar.cycle, axis.inOrder, start) : own;
  let { kind, name, unit } = calendar;
  const dated = kind === 'date' || kind === 'serial';
  // A time of day tells periods apart only where a table has several columns or rows for one day.
  const shifts = new Set(indexes.map(Math.floor)).size < new Set(indexes).size;
  if (shifts && axis.inOrder && !options.bucket) return undefined;
  indexes = indexes.map(Math.floor);
  const months = dated && monthsOf(indexes);
  if (months) {
    [indexes, kind, unit] = [months, 'month', 'month'];
    name = (month) => calendar.name(Date.UTC(Math.floor(month / 12), month % 12, 1) / DAY);
  }
  const sorted = ascending(indexes);
  const first = at(sorted, 0);
  const step = stepLength(gapsOf(sorted), kind);
  // One date alone does not show how long its period is.
  const shown = dated && sorted.length < 2 ? undefined : lengthOf(step, unit);
  return {
    calendar,
    labels,
    indexes: own.map(Math.floor),
    length: shown ?? (axis.unit && { amount: 1, unit: axis.unit }),
    steps: indexes.map((index) => (index - first) / step),
    missing: (at(sorted, -1) - first) / step + 1 - sorted.length,
    repeats: indexes.length - sorted.length,
    nameAt: (steps) => name(first + steps * step),
  };
}

const minutes = ({ length }: Line) => length && length.amount * MINUTES[length.unit];

/** The calendar that reads the most labels, with the fewest repeats, gaps and steps back. */
function bestLine(axis: Axis, order: DateOrder, options: TableOptions): Line | undefined {
  const texts = axis.labels.map(({ text }) => plainLabel(text));
  const stepsBack = ({ steps }: Line) =>
    Number(axis.inOrder && gapsOf(steps).some((gap) => gap < 0));
  const offHeading = ({ length }: Line) => Number(!!axis.unit && length?.unit !== axis.unit);
  const lines: Line[] = [];
  for (const calendar of [...calendars(order, texts, axis.unit), countedAs(at(texts, 0))]) {
    const line = lineOf(calendar, axis, options);
    // Bare numbers wrap around only where they fit perfectly: 11, 12, 1, 2.
    if (line && !(calendar.kind === 'number' && calendar.cycle && line.missing)) lines.push(line);
    if (calendar.kind === 'date' && line?.labels.length === texts.length) break;
  }
  // 10.2027 and 12.2027 are months or weeks, and only the heading can tell.
  const heeds = (line: Line) =>
    ['week', 'month'].includes(line.calendar.kind) ? offHeading(line) : 0;
  const compare = (a: Line, b: Line) =>
    b.labels.length - a.labels.length ||
    a.repeats - b.repeats ||
    (a.calendar.day && b.calendar.day ? heeds(a) - heeds(b) : 0) ||
    a.missing - b.missing ||
    stepsBack(a) - stepsBack(b) ||
    offHeading(a) - offHeading(b);
  return lines.sort(compare)[0];
}

export interface SettledLine {
  line?: Line;
  /** The dates can be read in two ways, so they are not rewritten. */
  asWritten?: boolean;
}

export function settledLine(axis: Axis, options: TableOptions): SettledLine {
  const dates = axis.labels.map((label) => ({ ...label, text: plainLabel(label.text) }));
  const orders = possibleOrders(dates, options);
  const [line, ...others] = orders.map((order) => bestLine(axis, order, options));
  if (line && others.length) {
    // 01/02 and 01/03 are neighbours as days and as months, so the demand is the same either way.
    const same = others.every((other) => other?.steps.join() === line.steps.join());
    if (!same || line.missing || options.bucket) return askDateOrder(dates, orders);
    const lines = [line, ...others.flatMap((other) => other ?? [])];
    const agreed = new Set(lines.map(minutes)).size === 1 ? line : undefined;
    const { length } = agreed ?? lines.find((one) => one.length?.unit === axis.unit) ?? {};
    return { line: { ...line, length }, asWritten: true };
  }
  if (
    options.date_order ||
    (line?.labels.length === dates.length && (!line.missing || line.calendar.kind === 'date'))
  )
    return { line };
  // Day and month without a year, such as 1/25, may fit only with the month first.
  const monthFirst = bestLine(axis, 'mdy', options);
  const fitsBetter = !monthFirst?.missing || monthFirst.labels.length > (line?.labels.length ?? 0);
  return { line: monthFirst?.calendar.kind === 'day' && fitsBetter ? monthFirst : line };
}
